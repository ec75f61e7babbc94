//! Converts a value between two units, which may go by everyday names.

use caraway::Error;
use caraway::spicelib::{convrt, eqstr, prompt, tkvrsn};

const ALIASES: [(&str, &str); 6] = [
    ("meter", "METERS"),
    ("klicks", "KM"),
    ("kilometer", "KM"),
    ("kilometers", "KM"),
    ("secs", "SECONDS"),
    ("miles", "STATUTE_MILES"),
];

fn main() -> caraway::Result<()> {
    println!("Unit conversion with {}\n", tkvrsn("TOOLKIT"));
    let Some(from) = prompt("From Units : ")? else { return Ok(()) };
    let Some(value) = prompt("From Value : ")? else { return Ok(()) };
    let value = value.trim().parse().map_err(|_| Error::user(format!("'{value}' is no number")))?;
    let Some(to) = prompt("To Units   : ")? else { return Ok(()) };

    let (from, to) = (standard_name(&from), standard_name(&to));
    println!("{:12.6} {to}", convrt(value, from, to)?);
    Ok(())
}

/// `eqstr` ignores case and blanks.
fn standard_name(unit: &str) -> &str {
    ALIASES.iter().find(|(alias, _)| eqstr(alias, unit)).map_or(unit, |(_, name)| name)
}

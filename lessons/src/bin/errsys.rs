//! Signals an error under whichever action you choose, to show what each does.

use caraway::spicelib::{Spice, prompt};

const QUESTION: &str = "Set error condition (DEFAULT, REPORT, ABORT, RETURN, IGNORE): ";

fn main() -> caraway::Result<()> {
    let spice = Spice::with_default_action();
    let _module = spice.check_in("ERRSYS");
    println!("Default error state: {}", spice.erract("GET", "")?);

    loop {
        println!("Current error state: {}", spice.erract("GET", "")?);
        let Some(action) = prompt(QUESTION)? else { return Ok(()) };
        // Here the action deals with errors, so the results are not needed. DEFAULT and ABORT end
        // the program, and RETURN reports only the first error, since nothing calls `reset`.
        let _ = spice.erract("SET", &action).and_then(|_| go_wrong(&spice));
        println!(
            "{}",
            if spice.failed() { "Error signal noted." } else { "No error signal noted." }
        );
    }
}

fn go_wrong(spice: &Spice) -> caraway::Result<()> {
    let _module = spice.check_in("DOERR");
    spice.setmsg("This went wrong on purpose. It carries a double #, an int #, and a string #.");
    // Each fills the first marker that is left.
    spice.errdp("#", 186_282.397);
    spice.errint("#", 666);
    spice.errch("#", "A STRING");
    spice.sigerr("OOPS(SOMETHINGBAD)")
}

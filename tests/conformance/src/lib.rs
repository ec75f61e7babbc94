//! What the comparisons under `tests/` share. Run them with `cargo xtask conformance`.

mod sets;
mod states;

use caraway_testing::Tally;

pub use sets::Toolkits;
pub use states::{StateQuestion, share_for_type};

/// Requires both sides to succeed, giving their answers, or to fail with one short code.
pub fn same_outcome<A, B>(
    tally: &mut Tally,
    ours: caraway_error::Result<A>,
    theirs: Result<B, String>,
    case: impl Fn() -> String,
) -> Option<(A, B)> {
    match (ours, theirs) {
        (Ok(ours), Ok(theirs)) => return Some((ours, theirs)),
        (Ok(_), Err(code)) => tally.check(false, || format!("{}: only CSPICE gave {code}", case())),
        (Err(error), Ok(_)) => tally.check(false, || format!("{}: only we gave {error}", case())),
        (Err(error), Err(code)) => {
            tally.check(error.code() == code, || format!("{}: {error}, not {code}", case()));
        }
    }
    None
}

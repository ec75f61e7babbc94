//! Times Caraway beside its peers in one process, and checks that the answers agree.
//!
//! It uses only the public API and Cargo's default release profile, as a user's crate would.

mod rows;
mod table;
mod timing;

use caraway_testing::Cspice;

use table::Table;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    let mut table = Table::new(std::env::args().nth(1));
    // The calling thread is the whole pool, so every row runs on one core unless it says otherwise.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    for rows in rows::ALL {
        rows(&mut table, &Cspice::lock())?;
    }
    table.finish();
    Ok(())
}

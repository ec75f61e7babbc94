use std::path::{Path, PathBuf};

/// The top of the checkout.
pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("tests/support").to_owned()
}

/// The meta-kernel of the bundled set. CSPICE needs [`Cspice::load_set`](crate::Cspice::load_set).
pub fn bundled_meta_kernel() -> PathBuf {
    repository().join("kernels/data/bundled.tm")
}

/// A path relative to the folder of kernel sets given to `cargo xtask conformance`, such as
/// `../reference`. Without it the check is reported as skipped.
pub fn shared_folder(relative: &str) -> Option<PathBuf> {
    let found = std::env::var_os("CARAWAY_KERNEL_SETS")
        .and_then(|sets| Path::new(&sets).join(relative).canonicalize().ok());
    if found.is_none() {
        println!("SKIPPED: needs {relative} in a folder of kernel sets");
    }
    found
}

/// The `set.tm` of one kernel set. Without it the check is reported as skipped.
pub fn kernel_set(name: &str) -> Option<PathBuf> {
    shared_folder(&format!("{name}/set.tm"))
}

/// Every kernel set's folder, in name order.
pub fn kernel_sets() -> Vec<PathBuf> {
    let Some(sets) = shared_folder(".") else { return Vec::new() };
    let entries = sets.read_dir().expect("a readable folder of kernel sets");
    let mut folders: Vec<PathBuf> =
        entries.flatten().map(|entry| entry.path()).filter(|path| path.is_dir()).collect();
    folders.sort();
    folders
}

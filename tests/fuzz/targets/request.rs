#![no_main]

use std::sync::LazyLock;
use std::time::Duration;

use caraway::gf::CancelToken;
use caraway_fuzz::KERNELS;
use caraway_wgc::{Catalog, Limits, Request, calculate_with};

/// With no kernel root, so no file on this machine is opened.
static CATALOG: LazyLock<Catalog> = LazyLock::new(|| {
    let mut kernels = KERNELS.clone();
    let camera = include_str!("../../../crates/wgc/tests/wgc/camera.ti");
    kernels.load_bytes("camera", camera).expect("a valid instrument");
    Catalog::new().with_set("fuzz", kernels)
});

const LIMITS: Limits =
    Limits::new().rows(50).steps(500).run_time(Duration::from_millis(50)).single_threaded();

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(request) = caraway::pool::decode_text(bytes).parse::<Request>() else { return };
    let Ok(kernels) = CATALOG.kernels_for(&request) else { return };
    if let Ok(table) = calculate_with(&request, &kernels, &LIMITS, &CancelToken::new()) {
        assert!(table.rows().len() <= 50);
        table.to_json(None);
    }
});

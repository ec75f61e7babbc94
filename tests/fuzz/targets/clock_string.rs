#![no_main]

use std::sync::LazyLock;

use caraway::time::SpacecraftClock;

static CLOCK: LazyLock<SpacecraftClock> =
    LazyLock::new(|| caraway_fuzz::KERNELS.spacecraft_clock(-99).expect("the clock is defined"));

libfuzzer_sys::fuzz_target!(|text: &str| {
    _ = CLOCK.parse(text).and_then(|epoch| CLOCK.format(epoch));
    _ = CLOCK.parse_count(text).and_then(|ticks| CLOCK.format_count(ticks));
    if let Ok(ticks) = CLOCK.encode(text) {
        assert_eq!(CLOCK.decode(ticks).and_then(|text| CLOCK.encode(&text)).ok(), Some(ticks));
    }
});

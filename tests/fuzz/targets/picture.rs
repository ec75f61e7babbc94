#![no_main]

use caraway::Epoch;
use caraway_fuzz::KERNELS;

libfuzzer_sys::fuzz_target!(|input: (f64, &str)| {
    let (et, picture) = input;
    // The second is within a leap second.
    for et in [et, 536_500_868.5, -6e10] {
        _ = KERNELS.format_time(Epoch::from_et(et), picture);
    }
});

#![no_main]

use caraway::time::Picture;
use caraway_fuzz::KERNELS;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let epoch = KERNELS.parse_time(text);
    assert!(epoch.as_ref().map_or(true, |epoch| epoch.et().is_finite()));
    _ = epoch.and_then(|epoch| KERNELS.format_time(epoch, Picture::like(text)?.as_str()));
    _ = caraway::Kernels::new()
        .set_variables_from_text("input", format!("\\begindata\nA = @{text}\n"));
});

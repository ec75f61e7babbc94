#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| caraway_fuzz::binary_kernel(
    &["DAFETF", " 'NAIF/DAF'"],
    bytes
));

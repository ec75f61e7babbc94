#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| caraway_fuzz::text_kernel(bytes));

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| caraway_fuzz::binary_kernel(
    &["DAF/", "NAIF/DAF"],
    bytes
));
libfuzzer_sys::fuzz_mutator!(|bytes: &mut [u8], size: usize, most: usize, seed: u32| {
    caraway_fuzz::mutate_words(bytes, size, most, seed)
});

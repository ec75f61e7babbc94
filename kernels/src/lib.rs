//! The kernels that Caraway bundles. Not a public API: use `caraway::Kernels::bundled`.
//!
//! The same files are in this crate's `data` folder, where `bundled.tm` loads them into any
//! SPICE toolkit.
#![forbid(unsafe_code)]

/// Aligned so that the ephemeris is read in place as doubles.
#[repr(C, align(8))]
struct Aligned<T: ?Sized>(T);

static EPHEMERIS: &Aligned<[u8]> = &Aligned(*include_bytes!("../data/de440-1980-2050.bsp"));

/// Each file's name and contents, in load order.
pub fn files() -> [(&'static str, &'static [u8]); 3] {
    [
        ("leapseconds.tls", include_bytes!("../data/leapseconds.tls")),
        ("constants.tpc", include_bytes!("../data/constants.tpc")),
        ("de440-1980-2050.bsp", &EPHEMERIS.0),
    ]
}

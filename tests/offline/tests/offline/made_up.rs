//! Small kernels whose answers are known by construction.

use caraway::{Epoch, Error, Kernels};
use caraway_daf::{Array, Daf, DafKind};

/// A type 2 segment in which `body` sits still at `x` km from `center`, in J2000.
pub(crate) fn still(body: i32, center: i32, span: [f64; 2], x: f64) -> Array {
    let (middle, radius) = (0.5 * (span[0] + span[1]), 0.5 * (span[1] - span[0]));
    let words = vec![middle, radius, x, 0.0, 0.0, span[0], 2.0 * radius, 5.0, 1.0];
    Array::new("still", span, &[body, center, 1, 2], words)
}

pub(crate) fn spk(segments: impl IntoIterator<Item = Array>) -> Vec<u8> {
    let mut daf = Daf::new("made-up.bsp", DafKind::Spk, "made up");
    daf.arrays.extend(segments);
    daf.to_bytes().unwrap()
}

pub(crate) fn kernels_with(segments: impl IntoIterator<Item = Array>) -> Kernels {
    let mut kernels = Kernels::new();
    kernels.load_bytes("made-up.bsp", spk(segments)).unwrap();
    kernels
}

pub(crate) fn text(data: &str) -> String {
    format!("KPL/PCK\n\\begindata\n{data}\n\\begintext\n")
}

pub(crate) fn x_of(kernels: &Kernels, target: i32, observer: i32, et: f64) -> caraway::Result<f64> {
    Ok(kernels.trajectory(target, observer)?.state(Epoch::from_et(et))?.position_km().x())
}

#[track_caller]
pub(crate) fn assert_error(error: Error, code: &str, mentions: &[&str]) {
    assert_eq!(error.code(), format!("SPICE({code})"), "{error}");
    for words in mentions {
        assert!(error.message().contains(words), "'{words}' is not in: {error}");
    }
}

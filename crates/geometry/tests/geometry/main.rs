//! Geometry on the bundled kernels, against mathematics and values recorded from CSPICE.
#![allow(clippy::unwrap_used)]

mod properties;
mod recorded;
mod refusals;

use caraway::geometry::{Observation, Target};
use caraway::{Aberration, Epoch, Kernels};

const EPOCH: Epoch = Epoch::from_et(7e8);

/// The Earth, with these radii if any are given, from the Moon.
fn earth(radii: Option<[f64; 3]>, aberration: Aberration) -> Observation {
    let mut kernels = Kernels::bundled();
    if let Some(radii) = radii {
        kernels.set_variable("BODY399_RADII", radii.to_vec()).unwrap();
    }
    let earth = Target::ellipsoid(&kernels, "EARTH", "IAU_EARTH").unwrap();
    earth.seen_from("MOON").unwrap().corrected(aberration)
}

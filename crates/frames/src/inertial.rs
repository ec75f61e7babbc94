//! The 21 inertial frames. The figures are those in NAIF's Frames Required Reading.

use std::sync::LazyLock;

use caraway_error::{Result, error};
use caraway_math::Axis::{self, X, Y, Z};
use caraway_math::Matrix3;
use caraway_math::constants::RADIANS_PER_ARCSECOND;

use crate::FrameId;
use crate::fixed::orthonormalised;
use Definition::{Rows, Turns};

/// The rotation from an earlier frame in the table to this one.
enum Definition {
    /// A product of frame rotations, by angles in arcseconds.
    Turns(&'static [(f64, Axis)]),
    Rows([[f64; 3]; 3]),
}

// Places in the table.
const J2000: usize = 0;
const B1950: usize = 1;
const FK4: usize = 2;

const DEGREE: f64 = 3600.0;

/// In order of ID code, from 1.
#[rustfmt::skip]
const FRAMES: [(&str, usize, Definition); 21] = [
    ("J2000", J2000, Turns(&[])),
    ("B1950", J2000, Turns(&[(1152.84248596724, Z), (-1002.26108439117, Y), (1153.0406620033, Z)])),
    ("FK4", B1950, Turns(&[(0.525, Z)])),
    ("DE-118", B1950, Turns(&[(0.53155, Z)])),
    ("DE-96", B1950, Turns(&[(0.4107, Z)])),
    ("DE-102", B1950, Turns(&[(0.1359, Z)])),
    ("DE-108", B1950, Turns(&[(0.4775, Z)])),
    ("DE-111", B1950, Turns(&[(0.5880, Z)])),
    ("DE-114", B1950, Turns(&[(0.5529, Z)])),
    ("DE-122", B1950, Turns(&[(0.5316, Z)])),
    ("DE-125", B1950, Turns(&[(0.5754, Z)])),
    ("DE-130", B1950, Turns(&[(0.5247, Z)])),
    ("GALACTIC", FK4, Turns(&[(327.0 * DEGREE, Z), (62.6 * DEGREE, X), (282.25 * DEGREE, Z)])),
    ("DE-200", J2000, Turns(&[])),
    ("DE-202", J2000, Turns(&[])),
    // Mars's pole at right ascension 317.681 and declination 52.886 degrees.
    ("MARSIAU", J2000, Turns(&[(37.114 * DEGREE, X), (47.681 * DEGREE, Z)])),
    ("ECLIPJ2000", J2000, Turns(&[(84381.448, X)])),
    ("ECLIPB1950", B1950, Turns(&[(84404.836, X)])),
    ("DE-140", J2000, Rows([
        [ 0.9999256765384668,  0.0111817701197967,  0.0048589521583895],
        [-0.0111817701797229,  0.9999374816848701, -0.0000271545195858],
        [-0.004858952020483,  -0.0000271791849815,  0.9999881948535965],
    ])),
    ("DE-142", J2000, Rows([
        [ 0.9999256765402605,  0.0111817697320531,  0.0048589526815484],
        [-0.0111817697907755,  0.9999374816892126, -0.000027154769317],
        [-0.0048589525464121, -0.0000271789392288,  0.9999881948510477],
    ])),
    ("DE-143", J2000, Rows([
        [ 0.9999256765435852,  0.0111817743077255,  0.0048589414674762],
        [-0.0111817743300355,  0.9999374816382505, -0.0000271622115251],
        [-0.0048589414161348, -0.0000271713942366,  0.9999881949053349],
    ])),
];

static TO_J2000: LazyLock<[Matrix3; FRAMES.len()]> = LazyLock::new(|| {
    let mut to_j2000 = [Matrix3::IDENTITY; FRAMES.len()];
    for (index, (_, base, definition)) in FRAMES.iter().enumerate() {
        let from_base = match *definition {
            Turns(turns) => turns.iter().fold(Matrix3::IDENTITY, |product, &(angle, axis)| {
                product * Matrix3::frame_rotation(axis, angle * RADIANS_PER_ARCSECOND)
            }),
            Rows(rows) => orthonormalised(rows.into()),
        };
        to_j2000[index] = to_j2000[*base] * from_base.transpose();
    }
    to_j2000
});

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    FRAMES.iter().map(|frame| frame.0)
}

pub(crate) fn to_j2000(frame: FrameId) -> Result<Matrix3> {
    let index = usize::try_from(frame.code()).ok().and_then(|code| code.checked_sub(1));
    index.and_then(|index| TO_J2000.get(index).copied()).ok_or_else(|| {
        error!(InvalidKernel, "IRFNOTREC", "{frame} is not a built-in inertial frame (1 to 21)")
    })
}

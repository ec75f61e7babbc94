//! The CSPICE calls that several comparisons need.

use std::f64::consts::TAU;

use caraway_testing::{Cspice, Text, cspice};

use crate::{Expected, numbers};

pub(crate) type Vector = [f64; 3];

pub(crate) const CAMERA: &str = "CASSINI_ISS_NAC";

/// WebGeocalc's name for each system, CSPICE's, and its columns with their places in CSPICE's order.
type System = (&'static str, &'static str, [(&'static str, usize); 3]);

pub(crate) const SYSTEMS: [System; 8] = [
    ("RECTANGULAR", "RECTANGULAR", [("X", 0), ("Y", 1), ("Z", 2)]),
    ("RA_DEC", "LATITUDINAL", [("RIGHT_ASCENSION", 1), ("DECLINATION", 2), ("RANGE", 0)]),
    ("LATITUDINAL", "LATITUDINAL", [("LONGITUDE", 1), ("LATITUDE", 2), ("RADIUS", 0)]),
    ("CYLINDRICAL", "CYLINDRICAL", [("LONGITUDE", 1), ("Z", 2), ("RADIUS", 0)]),
    ("SPHERICAL", "SPHERICAL", [("LONGITUDE", 2), ("COLATITUDE", 1), ("RADIUS", 0)]),
    ("PLANETODETIC", "GEODETIC", [("LONGITUDE", 0), ("LATITUDE", 1), ("ALTITUDE", 2)]),
    ("PLANETOGRAPHIC", "PLANETOGRAPHIC", [("LONGITUDE", 0), ("LATITUDE", 1), ("ALTITUDE", 2)]),
    // Counterclockwise and toward +Z.
    ("AZ_EL", "LATITUDINAL", [("AZIMUTH", 1), ("ELEVATION", 2), ("RANGE", 0)]),
];

pub(crate) fn et(c: &Cspice, time: &str) -> f64 {
    let mut et = 0.0;
    cspice!(c, str2et_c(time, &mut et)).unwrap();
    et
}

pub(crate) fn state(
    c: &Cspice,
    [target, frame, abcorr, observer]: [&str; 4],
    et: f64,
) -> ([f64; 6], f64) {
    let (mut state, mut light_time) = ([0.0; 6], 0.0);
    cspice!(c, spkezr_c(target, et, frame, abcorr, observer, &mut state, &mut light_time)).unwrap();
    (state, light_time)
}

pub(crate) fn halves(state: [f64; 6]) -> [Vector; 2] {
    [0, 3].map(|first| std::array::from_fn(|i| state[first + i]))
}

/// Which way, and whether, light time moves the target's epoch.
pub(crate) fn sign(abcorr: &str) -> f64 {
    match abcorr {
        "NONE" => 0.0,
        _ if abcorr.starts_with('X') => 1.0,
        _ => -1.0,
    }
}

pub(crate) fn turned(c: &Cspice, vector: Vector, [from, to]: [&str; 2], et: f64) -> Vector {
    let (mut matrix, mut turned) = ([0.0; 9], [0.0; 3]);
    cspice!(c, pxform_c(from, to, et, &mut matrix)).unwrap();
    cspice!(c, mxv_c(&matrix, &vector, &mut turned)).unwrap();
    turned
}

/// A J2000 direction as Cassini sees it, or aims at it.
pub(crate) fn aberrated(c: &Cspice, vector: Vector, is_sent: bool, et: f64) -> Vector {
    let [_, velocity] = halves(state(c, ["CASSINI", "J2000", "NONE", "SSB"], et).0);
    let (routine, mut bent) = (if is_sent { "stlabx_c" } else { "stelab_c" }, [0.0; 3]);
    c.call::<()>(routine, (&vector, &velocity, &mut bent)).unwrap();
    bent
}

pub(crate) fn from_sky(c: &Cspice, ra_deg: f64, dec_deg: f64) -> Vector {
    let mut vector = [0.0; 3];
    cspice!(c, radrec_c(1.0, ra_deg.to_radians(), dec_deg.to_radians(), &mut vector)).unwrap();
    vector
}

pub(crate) fn constants<const N: usize>(c: &Cspice, body: &str, item: &str) -> [f64; N] {
    let mut values = [0.0; N];
    cspice!(c, bodvrd_c(body, item, N as i32, &mut 0, &mut values)).unwrap();
    values
}

/// The camera's boresight and corners.
pub(crate) fn field_of_view(c: &Cspice) -> (Vector, [Vector; 4]) {
    let (mut boresight, mut corners) = ([0.0; 3], [[0.0; 3]; 4]);
    let (shape, frame) = (&mut Text::new(40), &mut Text::new(40));
    cspice!(c, getfov_c(-82360, 4, 40, 40, shape, frame, &mut boresight, &mut 0, &mut corners))
        .unwrap();
    (boresight, corners)
}

/// The coordinates of `state` in the system that WebGeocalc calls `name`, and their rates.
pub(crate) fn coordinates(
    c: &Cspice,
    name: &str,
    body: &str,
    state: [f64; 6],
) -> [Vec<Expected>; 2] {
    let (_, system, columns) = SYSTEMS.into_iter().find(|system| system.0 == name).unwrap();
    let mut all = [0.0; 6];
    if let "GEODETIC" | "PLANETOGRAPHIC" = system {
        // `xfmsta` refuses triaxial bodies, whose first and third radii serve.
        let ([equatorial, _, polar], [point, velocity]) =
            (constants(c, body, "RADII"), halves(state));
        let (shape, [x, y, z], mut slopes) = (1.0 - polar / equatorial, point, [0.0; 9]);
        let [longitude, latitude, altitude, rates @ ..] = &mut all;
        if system == "GEODETIC" {
            cspice!(c, recgeo_c(&point, equatorial, shape, longitude, latitude, altitude)).unwrap();
            cspice!(c, dgeodr_c(x, y, z, equatorial, shape, &mut slopes)).unwrap();
        } else {
            cspice!(c, recpgr_c(body, &point, equatorial, shape, longitude, latitude, altitude))
                .unwrap();
            cspice!(c, dpgrdr_c(body, x, y, z, equatorial, shape, &mut slopes)).unwrap();
        }
        cspice!(c, mxv_c(&slopes, &velocity, rates)).unwrap();
    } else {
        cspice!(c, xfmsta_c(&state, "RECTANGULAR", system, " ", &mut all)).unwrap();
    }
    if let "RA_DEC" | "AZ_EL" = name {
        all[1] = all[1].rem_euclid(TAU);
    }
    [0, 3].map(|first| {
        let column = |(id, index): (&str, usize)| {
            let is_length = ["X", "Y", "Z", "RANGE", "RADIUS", "ALTITUDE"].contains(&id);
            let value =
                if is_length { all[first + index] } else { all[first + index].to_degrees() };
            numbers(&if first == 0 { id.into() } else { format!("D_{id}_DT") }, &[value])
        };
        columns.map(column).concat()
    })
}

pub(crate) fn place(c: &Cspice, name: &str, body: &str, [x, y, z]: Vector) -> Vec<Expected> {
    let [place, _] = coordinates(c, name, body, [x, y, z, 0.0, 0.0, 0.0]);
    place
}

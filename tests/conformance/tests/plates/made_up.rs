//! A DSK that CSPICE writes, with segments in every coordinate system and in several frames.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::path::Path;

use caraway::files::{SpkData, SpkSegment, SpkWriter};
use caraway::{BodyId, Epoch, Kernels};
use caraway_testing::{Cell, Cspice, Tally, cspice};

use crate::{Question, define_frame};

const DSK: &str = "made-up.bds";
const BODY: i32 = 499;
const SITE: i32 = 499_001;
const ALWAYS: [f64; 2] = [-1e9, 1e9];
const GLOBE: [f64; 6] = [-PI, PI, -FRAC_PI_2, FRAC_PI_2, 0.0, 200.0];

/// A lumpy globe of about `radius`.
fn globe(radius: f64) -> (Vec<[f64; 3]>, Vec<[i32; 3]>) {
    let (rings, meridians) = (15, 24);
    let mut vertices = Vec::new();
    for ring in 1..=rings {
        for meridian in 0..meridians {
            let down = PI * f64::from(ring) / f64::from(rings + 1);
            let east = TAU * f64::from(meridian) / f64::from(meridians) + 0.01;
            let r = radius * (1.0 + 0.15 * (3.0 * east + radius).sin() * (4.0 * down).sin());
            vertices.push([
                r * down.sin() * east.cos(),
                r * down.sin() * east.sin(),
                r * down.cos(),
            ]);
        }
    }
    vertices.extend([[0.0, 0.0, radius], [0.0, 0.0, -radius]]);
    let (id, poles) = (|ring, m: i32| ring * meridians + m % meridians + 1, rings * meridians + 1);
    let mut plates = Vec::new();
    for m in 0..meridians {
        plates.push([poles, id(0, m), id(0, m + 1)]);
        plates.push([poles + 1, id(rings - 1, m + 1), id(rings - 1, m)]);
        for ring in 0..rings - 1 {
            plates.push([id(ring, m), id(ring + 1, m), id(ring + 1, m + 1)]);
            plates.push([id(ring, m), id(ring + 1, m + 1), id(ring, m + 1)]);
        }
    }
    (vertices, plates)
}

/// Every segment holds a whole globe, so that its bounds alone say what counts.
fn write(
    c: &Cspice,
    file: i32,
    surface: i32,
    frame: &str,
    system: i32,
    bounds: [f64; 6],
    span: [f64; 2],
) {
    let (vertices, plates) = globe(if frame == "SITE" { 20.0 } else { 100.0 + f64::from(surface) });
    let (vertex_count, plate_count) = (vertices.len() as i32, plates.len() as i32);
    let (mut work, mut doubles, mut integers) = (vec![0; 400_000], [0.0; 10], vec![0; 600_000]);
    cspice!(
        c,
        dskmi2_c(
            vertex_count,
            &vertices,
            plate_count,
            &plates,
            3.0,
            2,
            200_000,
            100_000,
            200_000,
            true,
            600_000,
            &mut work,
            &mut doubles,
            &mut integers
        )
    )
    .unwrap();
    let spheroid = [100.0, 0.1, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
    let [a, b, d, e, f, g] = bounds;
    cspice!(
        c,
        dskw02_c(
            file,
            BODY,
            surface,
            2,
            frame,
            system,
            &spheroid,
            a,
            b,
            d,
            e,
            f,
            g,
            span[0],
            span[1],
            vertex_count,
            &vertices,
            plate_count,
            &plates,
            &doubles,
            &integers
        )
    )
    .unwrap();
}

/// Writes the DSK in `folder`, and loads it in both toolkits.
pub(crate) fn load(c: &Cspice, folder: &Path) -> Kernels {
    let mut kernels = Kernels::new();
    define_frame(c, &mut kernels, "TURNED", [1_400_001, BODY], "IAU_MARS");
    define_frame(c, &mut kernels, "SITE", [1_400_002, SITE], "TURNED");
    let [spk, dsk] = ["site.bsp", DSK].map(|name| folder.join(name));
    let data = SpkData::chebyshev_positions(0, Epoch::from_et(-1e9), 2e9, &[60.0, -70.0, 40.0]);
    let (mut writer, fixed) = (SpkWriter::new(), kernels.frame_id("IAU_MARS").unwrap());
    writer.add(&SpkSegment::new(BodyId::new(SITE), BodyId::MARS, fixed, data)).unwrap();
    writer.save(&spk).unwrap();

    let mut file = 0;
    cspice!(c, dskopn_c(&*dsk, "made up", 0, &mut file)).unwrap();
    for (surface, frame, system, bounds, span) in [
        (1, "IAU_MARS", 1, [0.0, PI, -FRAC_PI_2, FRAC_PI_2, 50.0, 200.0], ALWAYS),
        (1, "IAU_MARS", 1, [PI, TAU, -FRAC_PI_2, 0.3, 50.0, 200.0], ALWAYS),
        (1, "IAU_MARS", 1, [-PI, 0.0, 0.3, FRAC_PI_2, 50.0, 200.0], ALWAYS),
        (2, "IAU_MARS", 1, [2.0, -1.0, -1.0, 0.5, 80.0, 120.0], ALWAYS),
        (3, "IAU_MARS", 3, [-60.0, 130.0, -130.0, 40.0, -130.0, 130.0], ALWAYS),
        (4, "IAU_MARS", 4, [-2.0, 1.5, -0.4, 1.2, -30.0, 40.0], ALWAYS),
        (5, "TURNED", 1, GLOBE, ALWAYS),
        (6, "SITE", 3, [-30.0, 30.0, -30.0, 30.0, -30.0, 30.0], ALWAYS),
        (7, "IAU_MARS", 1, GLOBE, [100.0, 200.0]),
    ] {
        write(c, file, surface, frame, system, bounds, span);
    }
    // Left unsorted, the file's records alternate between integers and doubles.
    cspice!(c, dskcls_c(file, false)).unwrap();
    for path in [&spk, &dsk] {
        c.load(path).unwrap();
        kernels.load(path).unwrap();
    }
    kernels
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn every_coordinate_system_and_frame() {
    let (c, folder) = (Cspice::lock(), tempfile::tempdir().unwrap());
    let (kernels, dsk) = (load(&c, folder.path()), folder.path().join(DSK));
    let lists: [&[i32]; 9] = [&[1], &[2], &[3], &[4], &[5], &[6], &[1, 6], &[2, 3, 4, 7], &[]];
    let mut tally = Tally::new("DSK type 2, made up");
    for surfaces in lists {
        for (frame, et) in [("IAU_MARS", 0.0), ("TURNED", 200.0)] {
            Question { body: "MARS", frame, surfaces, et }.compare(&c, &kernels, &mut tally, 600);
        }
    }
    let mut listed = Cell::integers(20);
    cspice!(c, dsksrf_c(&*dsk, BODY, &mut listed)).unwrap();
    let ours: Vec<i32> = kernels.surfaces(BODY).unwrap().iter().map(|id| id.code()).collect();
    tally.equal(&ours[..], listed.values(), || "dsksrf".to_owned());
}

//! Plate models, on a cube whose DSK is put together by hand.

use caraway::files::ByteOrder;
use caraway::shapes::{PlateModel, SurfaceId};
use caraway::{BodyId, Epoch, KernelKind, Kernels, Vector3};
use caraway_testing::Random;

use crate::made_up::{assert_error, text};

const NOW: Epoch = Epoch::J2000;
#[rustfmt::skip]
const PLATES: [[i32; 3]; 12] = [
    [2, 4, 8], [2, 8, 6], [1, 7, 3], [1, 5, 7], [3, 7, 8], [3, 8, 4],
    [1, 2, 6], [1, 6, 5], [5, 6, 8], [5, 8, 7], [1, 4, 2], [1, 3, 4],
];
/// The file record, the comments, the directory, the doubles and the integers.
const RECORDS: usize = 5;

/// Surface 7 of Phobos: a cube from -10 to 10 km, of which `bounds` in x, y and z count.
pub(crate) fn cube(order: ByteOrder, bounds: [f64; 6]) -> Vec<u8> {
    let ordered = |little: &[u8]| match order {
        ByteOrder::Big => little.iter().rev().copied().collect(),
        _ => little.to_vec(),
    };
    let of_integers = |all: &[i32]| all.iter().flat_map(|x| ordered(&x.to_le_bytes())).collect();
    let corner = |id: i32| [1, 2, 4].map(|bit| if id & bit == 0 { -10.0 } else { 10.0 });
    let doubles = [
        &[7.0, 401.0, 2.0, 2.0, 10021.0, 3.0][..],
        &[0.0; 10],
        &bounds,
        &[-100.0, 100.0, -10.0, 10.0, -10.0, 10.0, -10.0, 10.0, 0.0, 0.0, 0.0, 1.0],
        &(0..8).flat_map(corner).collect::<Vec<f64>>(),
    ]
    .concat();
    let list = [-1_000_000, 4, 4, -1, -1, 11, 46, 0, 58, 0, 0];
    let integers = [&list[..], &[8, 12], &[0; 8], PLATES.as_flattened()].concat();
    let name = format!("DAS/DSK {:60}", "cube").into_bytes();
    let records: [Vec<u8>; RECORDS] = [
        [name, of_integers(&[0, 0, 1, 8]), order.name().into()].concat(),
        b"A cube.\0".to_vec(),
        of_integers(&[0, 0, 0, 0, 1, 58, 1, 57, 2, 1, 1]),
        doubles.iter().flat_map(|x| ordered(&x.to_le_bytes())).collect(),
        of_integers(&integers),
    ];
    records.iter().flat_map(|record| record.iter().copied().chain([0; 1024]).take(1024)).collect()
}

pub(crate) const WHOLE: [f64; 6] = [-10.0, 10.0, -10.0, 10.0, -10.0, 10.0];

fn loaded(bytes: Vec<u8>) -> caraway::Result<(Kernels, PlateModel)> {
    let mut kernels = Kernels::new();
    kernels.load_bytes("cube.bds", bytes)?;
    kernels.plate_model("PHOBOS", "IAU_PHOBOS").map(|model| (kernels, model))
}

#[test]
fn both_byte_orders_give_the_cube() {
    for order in [ByteOrder::Little, ByteOrder::Big] {
        let (kernels, model) = loaded(cube(order, WHOLE)).unwrap();
        let file = &kernels.loaded()[0];
        assert_eq!((file.kind(), file.byte_order()), (KernelKind::Dsk, Some(order)));
        assert_eq!(file.comments().unwrap(), "A cube.\n");
        assert_eq!(file.native_copy().to_bytes().unwrap(), cube(ByteOrder::NATIVE, WHOLE));
        assert_eq!(kernels.bodies_with_plates(), [BodyId::new(401)]);

        let hit = model.intercept(NOW, [50.0, 6.0, 1.0], [-4.0, 0.0, 0.0]).unwrap().unwrap();
        assert!(hit.point_km().distance_to([10.0, 6.0, 1.0].into()) < 1e-14);
        assert_eq!((hit.normal(), hit.plate_id(), hit.segment().number()), (Vector3::X, 1, 1));
        let top = model.point_at(NOW, 0.0, 2f64.atan()).unwrap().point_km();
        assert!(top.distance_to([5.0, 0.0, 10.0].into()) < 1e-13);
        assert_eq!(model.normal_at(NOW, top).unwrap(), Vector3::Z);
        assert_eq!(model.bounding_radii_km(NOW).unwrap().map(f64::round), [0.0, 17.0]);
    }
}

#[test]
fn no_ray_slips_through_an_edge_or_a_corner() {
    let ((_, model), mut random) =
        (loaded(cube(ByteOrder::Little, WHOLE)).unwrap(), Random::seeded(3));
    for _ in 0..20_000 {
        let along = random.between(-10.0, 10.0);
        // A corner, an edge, and the diagonal that splits a face.
        let aim = random.pick(&[[10.0, 10.0, 10.0], [10.0, 10.0, along], [10.0, along, along]]);
        let outwards = Vector3::from([(); 3].map(|()| random.between(0.1, 1.0)));
        let range = 10f64.powf(random.between(-3.0, 9.0));
        let vertex = Vector3::from(aim) + outwards * range;
        // Near the far rim of a face the same rounding is a true miss.
        if along.abs() < 9.99 {
            let hit = model.intercept(NOW, vertex, -outwards).unwrap().expect("a hit");
            assert!(hit.point_km().distance_to(aim.into()) < 1e-14 * (100.0 + range));
        }
    }
}

#[test]
fn only_outer_faces_within_the_bounds_and_the_span_count() {
    let (_, model) =
        loaded(cube(ByteOrder::Little, [-10.0, 10.0, 0.0, 10.0, -10.0, 10.0])).unwrap();
    let meets = |et, vertex: [f64; 3]| {
        model.intercept(Epoch::from_et(et), vertex, -Vector3::X).unwrap().is_some()
    };
    assert!(meets(100.0, [50.0, 1.0, 0.0]));
    assert!(!meets(101.0, [50.0, 1.0, 0.0]) && !meets(0.0, [50.0, -1.0, 0.0]));
    // CSPICE widens each pair of bounds by 1e-8 of the distance between them.
    assert!(meets(0.0, [50.0, -0.99e-7, 0.0]) && !meets(0.0, [50.0, -1.01e-7, 0.0]));
    assert!(!meets(0.0, [0.0, 1.0, 0.0]) && !meets(0.0, [-50.0, 1.0, 0.0]));
    assert_error(model.normal_at(NOW, [9.0, 1.0, 0.0]).unwrap_err(), "POINTOFFSURFACE", &[]);
    assert_error(model.normal_at(NOW, [10.0, -1.0, 0.0]).unwrap_err(), "POINTNOTINSEGMENT", &[]);
    assert_error(model.point_at(NOW, -1.0, 0.0).unwrap_err(), "POINTNOTFOUND", &[]);
    assert_error(model.intercept(NOW, Vector3::X, Vector3::ZERO).unwrap_err(), "ZEROVECTOR", &[]);
    assert_error(model.intercept(NOW, [f64::NAN; 3], Vector3::X).unwrap_err(), "INVALIDVALUE", &[]);
}

#[test]
fn surfaces_go_by_name_or_id() {
    let (mut kernels, _) = loaded(cube(ByteOrder::Little, WHOLE)).unwrap();
    let names = "NAIF_SURFACE_NAME = 'Cube v1'\nNAIF_SURFACE_CODE = 7\nNAIF_SURFACE_BODY = 401";
    kernels.load_bytes("names.tf", text(names)).unwrap();
    assert_eq!(kernels.surfaces("PHOBOS").unwrap(), [SurfaceId::new(7)]);
    assert_eq!(kernels.surface_name(SurfaceId::new(7), 401).unwrap(), Some("Cube v1"));
    let model = kernels.plate_model("PHOBOS", "IAU_PHOBOS").unwrap();
    assert!(model.clone().with_surfaces(["cube  V1"]).is_ok());
    assert_error(
        model.clone().with_surfaces(["Cube v2"]).unwrap_err(),
        "IDCODENOTFOUND",
        &["Cube v1"],
    );
    assert_error(model.with_surfaces([8]).unwrap_err(), "DSKDATANOTFOUND", &["[7]"]);
    assert_error(kernels.plate_model("MARS", "IAU_MARS").unwrap_err(), "NODSKSEGMENTS", &["MARS"]);
    assert_error(kernels.plate_model("PHOBOS", "IAU_MARS").unwrap_err(), "INVALIDFRAME", &[]);
}

#[test]
fn damage_gives_a_finite_point_or_names_the_file() {
    let (sound, mut random, mut refusals) = (cube(ByteOrder::Little, WHOLE), Random::seeded(8), 0);
    for _ in 0..6000 {
        let mut bytes = sound.clone();
        for _ in 0..random.integer(1, 3) {
            let (start, words) = random.pick(&[(68, 6), (2048, 14), (3072, 116), (4096, 57)]);
            let value = random.pick(&[0, 1, 2, 3, 4, -1, 300, i32::MAX, i32::MIN, 0x7ff0_0000]);
            bytes[start + 4 * random.index(words)..][..4].copy_from_slice(&value.to_le_bytes());
        }
        if random.chance(0.05) {
            bytes.truncate(8 + random.index(bytes.len() - 8));
        }
        let mut kernels = Kernels::new();
        let errors = match kernels.load_bytes("cube.bds", bytes) {
            Ok(()) => {
                let file = &kernels.loaded()[0];
                assert!(file.comments().is_some() && file.native_copy().to_bytes().is_ok());
                file.check()
            }
            Err(error) => vec![error],
        };
        refusals += usize::from(!errors.is_empty());
        errors.iter().for_each(|error| assert!(error.message().contains("cube.bds"), "{error}"));
        if let Ok(model) = kernels.plate_model("PHOBOS", "IAU_PHOBOS") {
            let hits = [
                model.point_at(NOW, 0.3, 0.2).ok(),
                model.intercept(NOW, [50.0; 3], [-1.0; 3]).ok().flatten(),
            ];
            for point in hits.iter().flatten().map(|hit| hit.point_km()) {
                assert!(
                    point.is_finite()
                        && model.normal_at(NOW, point).ok().is_none_or(Vector3::is_finite)
                );
            }
        }
    }
    assert!(refusals > 2000, "only {refusals} were noticed");
}

//! What the definitions require.

use caraway::geometry::{
    Cuts, FramePoint, OccultationKind, OccultationState, OutlineLocus, Shadow, SubPointMethod,
    TangentLocus, Target, TargetPair, Visibility,
};
use caraway::{Aberration, Epoch, FrameLocus, Kernels, Vector3};
use caraway_testing::Random;

use crate::{EPOCH, earth};

const LOPSIDED: Option<[f64; 3]> = Some([30_000.0, 20_000.0, 9000.0]);

fn rays_about(center: Vector3, reach_km: f64, count: usize) -> Vec<Vector3> {
    let mut random = Random::seeded(1);
    (0..count).map(|_| center + Vector3::from(random.array(reach_km))).collect()
}

/// An intercept, taken as a target of its own, appears along the ray.
#[test]
fn intercepts_lie_on_their_rays() {
    // At the end of the ephemeris, the target's motion cannot be sampled on both sides.
    let data = Kernels::bundled().trajectory("EARTH", "SSB").unwrap().coverage().unwrap();
    let last = data.span().unwrap().end();
    for (aberration, epoch) in
        [(Aberration::CN_S, EPOCH), (Aberration::XCN_S, EPOCH), (Aberration::CN, last)]
    {
        // A body this large is over a second across.
        let view =
            earth(if epoch == last { Some([3.3e5, 2e5, 1e5]) } else { LOPSIDED }, aberration);
        let kernels = view.target().kernels();
        let rays =
            rays_about(view.trajectory().position(epoch).unwrap().position_km(), 25_000.0, 50);
        let hits = view.rays_in("J2000").unwrap().intercepts(epoch, &rays).unwrap();
        assert!(hits.iter().flatten().count() > 10);
        for (ray, hit) in rays.iter().zip(hits).filter_map(|(ray, hit)| Some((ray, hit?))) {
            let point = FramePoint::new(kernels, "EARTH", "IAU_EARTH", hit.point_km()).unwrap();
            let path = kernels.trajectory(&point, "MOON").unwrap().corrected(aberration);
            assert!(path.position(epoch).unwrap().position_km().angle_to(*ray) < 1e-10);
            let path = path.in_frame("IAU_EARTH").unwrap().frame_evaluated_at(FrameLocus::Target);
            let line = path.position(epoch).unwrap().position_km();
            assert!(line.distance_to(hit.from_observer_km()) < 1e-4);
        }
    }
}

#[test]
fn batches_give_the_bits_of_single_calls() {
    let view = earth(LOPSIDED, Aberration::CN_S);
    let epochs: Vec<Epoch> = (0..300).map(|minutes| EPOCH + 60.0 * f64::from(minutes)).collect();
    let below = |&epoch| view.sub_observer_point(epoch, SubPointMethod::NearPoint).unwrap();
    let singly: Vec<_> = epochs.iter().map(below).collect();
    assert_eq!(view.sub_observer_points(&epochs, SubPointMethod::NearPoint).unwrap(), singly);

    let lighting = view.lit_by("SUN").unwrap();
    let points: Vec<Vector3> = singly.iter().map(|below| below.point_km()).collect();
    let singly: Vec<_> = points.iter().map(|&p| lighting.illumination(EPOCH, p).unwrap()).collect();
    assert_eq!(lighting.illuminations(EPOCH, &points).unwrap(), singly);

    let camera = view.rays_in("J2000").unwrap();
    let rays = rays_about(view.trajectory().position(EPOCH).unwrap().position_km(), 25_000.0, 1000);
    let singly: Vec<_> = rays.iter().map(|&ray| camera.intercept(EPOCH, ray).unwrap()).collect();
    assert_eq!(camera.intercepts(EPOCH, &rays).unwrap(), singly);
}

#[test]
fn outlines_and_tangent_points_graze() {
    let view = earth(LOPSIDED, Aberration::NONE);
    let kernels = view.target().kernels();
    let normal = |point: Vector3| view.target().normal_at(EPOCH, point).unwrap();
    let cuts = Cuts::new(Vector3::Z, 12).corrected_at(OutlineLocus::Ellipsoid);
    for point in view.limb(EPOCH, &cuts).unwrap().concat() {
        assert!(normal(point.point_km()).dot(point.from_observer_km().unit()).abs() < 1e-14);
    }

    let sun = kernels.trajectory("SUN", "EARTH").unwrap().in_frame("IAU_EARTH").unwrap();
    let sun = sun.position(EPOCH).unwrap().position_km();
    let (radius, lighting) =
        (kernels.ellipsoid("SUN").unwrap().longest_radius_km(), view.lit_by("SUN").unwrap());
    for (shadow, height) in [(Shadow::Umbral, -radius), (Shadow::Penumbral, radius)] {
        let mut points = lighting.terminator(EPOCH, shadow, &cuts).unwrap().concat();
        points.extend(lighting.terminator_ring(EPOCH, shadow, 12).unwrap());
        assert_eq!(points.len(), 24);
        for point in points.iter().map(|point| point.point_km()) {
            assert!((normal(point).dot(sun - point) - height).abs() < 1e-6);
        }
    }

    let center = view.trajectory().position(EPOCH).unwrap().position_km();
    let ray = center + center.unit_cross(Vector3::X) * 50_000.0;
    let tangent =
        view.rays_in("J2000").unwrap().tangent_point(EPOCH, ray, TangentLocus::Tangent).unwrap();
    let below = tangent.surface_point();
    let up = normal(below.point_km());
    assert!((below.point_km() + up * tangent.altitude_km()).distance_to(tangent.point_km()) < 1e-8);
    assert!(up.dot((tangent.point_km() - below.observer_km()).unit()).abs() < 1e-14);
}

/// From as far beyond the Moon as the Earth is before it.
#[test]
fn occultations_pass_through_each_kind() {
    use OccultationKind::*;
    use OccultationState::*;
    let mut kernels = Kernels::bundled();
    let beyond =
        kernels.trajectory("MOON", "EARTH").unwrap().position(EPOCH).unwrap().position_km();
    for (radii, aside_km, expected) in [
        // The Earth is 6,378 km by 6,357 km; halfway there, half of that covers it.
        ([3300.0, 3200.0, 3250.0], 0.0, FirstInFront(Full)),
        ([3100.0, 1000.0, 2000.0], 0.0, FirstInFront(Annular)),
        ([3100.0, 3000.0, 3050.0], 3000.0, FirstInFront(Partial)),
        ([3100.0, 3000.0, 3050.0], 14_000.0, Clear),
    ] {
        kernels.set_variable("BODY301_RADII", radii.to_vec()).unwrap();
        let place = beyond + beyond.unit_cross(Vector3::Z) * aside_km;
        let observer = FramePoint::new(&kernels, "MOON", "J2000", place).unwrap();
        let [moon, earth] =
            ["MOON", "EARTH"].map(|b| Target::ellipsoid(&kernels, b, format!("IAU_{b}")).unwrap());
        let state = |a, b| TargetPair::new(a, b, &observer).unwrap().occultation(EPOCH).unwrap();
        assert_eq!(state(&moon, &earth), expected);
        assert_eq!(state(&earth, &moon).code(), -expected.code());
    }
}

#[test]
fn a_notch_is_out_of_view() {
    let mut kernels = Kernels::new();
    let text = "\\begindata\nINS-1_FOV_FRAME = 'J2000'\nINS-1_FOV_SHAPE = 'POLYGON'\n\
        INS-1_BORESIGHT = (0 0 1)\nINS-1_FOV_BOUNDARY = (-1 -1 1, 1 -1 1, 1 1 1, 0 0 1, -1 1 1)\n";
    kernels.set_variables_from_text("camera", text).unwrap();
    for ray in rays_about(Vector3::ZERO, 1.0, 2000) {
        let [x, y] = [ray.x() / ray.z(), ray.y() / ray.z()];
        let expected = ray.z() > 0.0 && x.abs() < 1.0 && -1.0 < y && y < x.abs();
        let visibility = Visibility::of_ray(&kernels, ray, "J2000", -1).unwrap();
        assert_eq!(visibility.is_in_view(EPOCH).unwrap(), expected, "{ray:?}");
    }
}

//! Bad questions get CSPICE's short codes, and never a panic or a number.

use caraway::geometry::{
    Cuts, FramePoint, Shadow, SubPointMethod, TangentLocus, Target, TargetPair,
};
use caraway::{Aberration, Epoch, Kernels, Result, Vector3};

use crate::{EPOCH, earth};

fn code<T>(result: Result<T>) -> String {
    result.err().map_or_else(|| "no error".to_owned(), |error| error.code().to_owned())
}

#[test]
fn short_codes() {
    let (kernels, view) = (Kernels::bundled(), earth(None, Aberration::XLT));
    let (near, cuts) = (SubPointMethod::NearPoint, Cuts::new(Vector3::Z, 4));
    let [moon, sun] = ["MOON", "SUN"].map(|body| Target::point(&kernels, body).unwrap());
    let (lighting, engulfed) = (view.lit_by("SUN").unwrap(), earth(Some([5e5; 3]), Aberration::LT));
    for (found, expected) in [
        (code(Target::ellipsoid(&kernels, "MOON", "IAU_MOOM")), "NOFRAME"),
        (code(Target::ellipsoid(&kernels, "MOON", "IAU_EARTH")), "INVALIDFRAME"),
        (code(Target::sphere(&kernels, "MARS BARYCENTER")), "KERNELVARNOTFOUND"),
        (code(Target::plates(&kernels, "MOON", "IAU_MOON")), "NOLOADEDDSKFILES"),
        (code(moon.seen_from("EARTH").unwrap().sub_observer_point(EPOCH, near)), "INVALIDMETHOD"),
        (code(view.target().seen_from(399).unwrap().limb(EPOCH, &cuts)), "BODIESNOTDISTINCT"),
        (code(view.rays_in("J2000").unwrap().intercept(EPOCH, [0.0; 3])), "ZEROVECTOR"),
        (code(view.limb(EPOCH, &cuts.roll_step_rad(0.0))), "INVALIDROLLSTEP"),
        (code(view.limb(EPOCH, &Cuts::new(Vector3::Z, usize::MAX))), "INVALIDCOUNT"),
        (code(lighting.sub_source_point(EPOCH, near)), "NOTSUPPORTED"),
        (code(lighting.terminator(EPOCH, Shadow::Umbral, &cuts)), "INVALIDOPTION"),
        (code(engulfed.limb(EPOCH, &cuts)), "DEGENERATECASE"),
        (code(engulfed.angular_size_rad(EPOCH)), "INSIDEBODY"),
        (code(TargetPair::new(&moon, &sun, 399).unwrap().occultation(EPOCH)), "INVALIDSHAPECOMBO"),
        (
            code(TargetPair::new(engulfed.target(), &sun, 301).unwrap().occultation(EPOCH)),
            "NOTDISJOINT",
        ),
    ] {
        assert_eq!(found, format!("SPICE({expected})"));
    }
}

#[test]
fn numbers_that_are_not_finite() {
    for aberration in [Aberration::NONE, Aberration::CN_S] {
        let view = earth(None, aberration);
        let (rays, lighting) = (view.rays_in("J2000").unwrap(), view.lit_by("SUN").unwrap());
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            for (epoch, vector) in [(Epoch::from_et(bad), [1.0; 3]), (EPOCH, [1.0, bad, 1.0])] {
                assert!(rays.intercept(epoch, vector).is_err());
                assert!(rays.tangent_point(epoch, vector, TangentLocus::Surface).is_err());
                assert!(lighting.illumination(epoch, vector).is_err());
                assert!(view.limb(epoch, &Cuts::new(vector, 2)).is_err());
            }
            assert!(view.target().surface_point(EPOCH, bad, 0.0).is_err());
            assert!(FramePoint::new(view.target().kernels(), 399, "J2000", [bad; 3]).is_err());
        }
    }
}

/// A direction's length means nothing, however extreme.
#[test]
fn huge_and_tiny_directions() {
    let view = earth(None, Aberration::CN_S);
    let (rays, center) =
        (view.rays_in("J2000").unwrap(), view.trajectory().position(EPOCH).unwrap());
    let hit =
        |length| rays.intercept(EPOCH, center.position_km().unit() * length).unwrap().unwrap();
    for length in [1e-300, f64::MAX] {
        assert!(hit(length).point_km().distance_to(hit(1.0).point_km()) < 1e-6);
    }
}

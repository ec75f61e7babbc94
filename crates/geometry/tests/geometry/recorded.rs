//! Values recorded from CSPICE N0067.

use caraway::geometry::{
    FramePoint, SkyTrack, SolarLongitude, SubPointMethod, Sundial, SurfacePoint, Target,
};
use caraway::{Aberration, Kernels};

use crate::{EPOCH, earth};

#[track_caller]
fn assert_seen(found: SurfacePoint, point: [f64; 3], et: f64, line: [f64; 3]) {
    assert!(found.point_km().distance_to(point.into()) < 1e-5, "{found:?}");
    assert!((found.epoch().et() - et).abs() < 3e-7, "{found:?}");
    assert!(found.from_observer_km().distance_to(line.into()) < 1e-4, "{found:?}");
}

#[test]
fn surface_points() {
    assert_seen(
        earth(None, Aberration::CN_S).sub_observer_point(EPOCH, SubPointMethod::NearPoint).unwrap(),
        [-3034.688203462564, 5214.35786229584, 2062.3050913755806],
        699999998.6873807,
        [187165.49485600268, -321597.41107483057, -128050.63420979572],
    );
    let sunlit = earth(None, Aberration::LT_S).lit_by("SUN").unwrap();
    assert_seen(
        sunlit.sub_source_point(EPOCH, SubPointMethod::Intercept).unwrap(),
        [3516.6264932633535, 5293.58769489029, -538.4606405864607],
        699999998.674237,
        [193716.4063203112, -321517.8513795735, -130651.08829165254],
    );
    let rays = earth(None, Aberration::XCN_S).rays_in("J2000").unwrap();
    assert_seen(
        rays.intercept(EPOCH, [-228_800.0, -296_000.0, -126_600.0]).unwrap().unwrap(),
        [-2185.101831054876, 4912.713430938639, 3419.4154847006002],
        700000001.3135711,
        [187989.2837049663, -321993.7832204941, -126717.97588663455],
    );
}

#[test]
fn angles_and_times() {
    let kernels = Kernels::bundled();
    let moon = Target::ellipsoid(&kernels, "MOON", "IAU_MOON").unwrap().seen_from("EARTH").unwrap();
    let lighting = moon.corrected(Aberration::LT_S).lit_by("SUN").unwrap();
    let light = lighting.illumination(EPOCH, [1737.4, 0.0, 0.0]).unwrap();
    assert!(light.is_visible() && !light.is_lit());
    let season = SolarLongitude::on(&kernels, "EARTH").unwrap().corrected(Aberration::LT_S);
    let site = FramePoint::new(&kernels, "EARTH", "IAU_EARTH", [4000.0, 1000.0, 4800.0]).unwrap();
    let sky =
        SkyTrack::of("MOON", &site).unwrap().corrected(Aberration::CN_S).state(EPOCH).unwrap();
    for (found, recorded) in [
        (light.phase_rad(), 1.9671648052710773),
        (light.incidence_rad(), 2.0254723246132986),
        (light.emission_rad(), 0.058334333163528464),
        (season.angle_rad(EPOCH).unwrap(), 6.0693094455643095),
        (sky.coordinates().azimuth_rad(), 1.1454687169180415),
        (sky.coordinates().elevation_rad(), 0.06101704579450453),
    ] {
        assert!((found - recorded).abs() < 1e-9, "{found} is not {recorded}");
    }
    let on_venus = Sundial::on(&kernels, "VENUS").unwrap().local_time(EPOCH, 1.0).unwrap();
    assert_eq!(on_venus.to_twelve_hour_string(), "06:59:07 A.M.");
}

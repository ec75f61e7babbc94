//! The built-in quantities on the bundled kernels.

use std::f64::consts::PI;

use caraway::coordinates::CoordinateSystem;
use caraway::files::Excerpt;
use caraway::geometry::{FramePoint, OccultationKind, SkyTrack, Target, TargetPair};
use caraway::gf::{
    Component, Coordinate, Distance, IlluminationAngle, Occultation, PhaseAngle, Quantity,
    RangeRate, RayHits, Relation, Search, Separation,
};
use caraway::{Aberration, Epoch, Kernels, Result, Window};

const EPOCH: Epoch = Epoch::from_et(7e8);

fn ellipsoid(kernels: &Kernels, body: &str) -> Result<Target> {
    Target::ellipsoid(kernels, body, format!("IAU_{body}"))
}

fn ends(window: &Window) -> Vec<f64> {
    window.iter().flat_map(|&interval| <[f64; 2]>::from(interval)).collect()
}

#[test]
fn eclipses_are_as_recorded_from_cspice() -> Result<()> {
    use OccultationKind::*;
    let kernels = Kernels::bundled();
    let lunar = [795198785.3296853, 795203259.599063, 795211947.7225552, 795216417.1672512];
    for (front, observer, kind, start, recorded) in [
        ("MOON", "EARTH", Any, 7.6e8, &[765869752.4447033, 765874867.0417413][..]),
        ("EARTH", "MOON", Full, 7.9e8, &lunar[1..3]),
        ("EARTH", "MOON", Partial, 7.9e8, &lunar),
    ] {
        let pair =
            TargetPair::new(&ellipsoid(&kernels, front)?, &ellipsoid(&kernels, "SUN")?, observer)?;
        let eclipse = Occultation::of(&pair.corrected(Aberration::LT), kind)?;
        let window = Window::from_et([[start, start + 1e7]])?;
        for search in [Search::within(&window), Search::within(&window).step_seconds(1800.0)] {
            let found = ends(&search.when(&eclipse)?);
            assert_eq!(found.len(), recorded.len());
            assert!(found.iter().zip(recorded).all(|(a, b)| (a - b).abs() < 2e-6), "{found:?}");
        }
    }
    Ok(())
}

#[test]
fn rates_are_slopes_and_batches_match_single_calls() -> Result<()> {
    let (kernels, how) = (Kernels::bundled(), Aberration::CN_S);
    let moon = kernels.trajectory("MOON", "EARTH")?.corrected(how);
    let lighting = ellipsoid(&kernels, "MOON")?.seen_from("EARTH")?.corrected(how).lit_by("SUN")?;
    let spheres = [Target::sphere(&kernels, "MOON")?, Target::sphere(&kernels, "SUN")?];
    let site = FramePoint::new(&kernels, "EARTH", "IAU_EARTH", [4000.0, 1000.0, 4800.0])?;
    let point = [1000.0, 1200.0, 760.0];
    let quantities: [&dyn Quantity; 9] = [
        &Distance::of(&moon),
        &RangeRate::of(&moon),
        &Separation::of(&TargetPair::new(&spheres[0], &spheres[1], "EARTH")?.corrected(how))?,
        &PhaseAngle::of(&lighting)?,
        &IlluminationAngle::phase(&lighting, point)?,
        &IlluminationAngle::incidence(&lighting, point)?,
        &IlluminationAngle::emission(&lighting, point)?,
        &Coordinate::of_position(
            &moon,
            kernels.planetographic_system("EARTH")?,
            Component::Latitude,
        )?,
        &Coordinate::in_sky(&SkyTrack::of("MOON", &site)?.corrected(how), Component::Elevation)?,
    ];
    let epochs = [-20.0, -10.0, 0.0, 10.0, 20.0].map(|seconds| EPOCH + seconds);
    for (index, quantity) in quantities.into_iter().enumerate() {
        let (mut values, mut rates) = ([0.0; 5], [0.0; 5]);
        quantity.values(&epochs, &mut values)?;
        quantity.rates(&epochs, &mut rates)?;
        assert_eq!(epochs.map(|epoch| quantity.value(epoch).ok()), values.map(Some));
        assert_eq!(epochs.map(|epoch| quantity.rate(epoch).ok().flatten()), rates.map(Some));
        let slope = (8.0 * (values[3] - values[1]) - (values[4] - values[0])) / 120.0;
        assert!((slope / rates[2] - 1.0).abs() < 2e-5, "{index}: {slope} against {}", rates[2]);
    }
    Ok(())
}

#[test]
fn a_longitude_is_extreme_at_its_branch_cut() -> Result<()> {
    let moon = Kernels::bundled().trajectory("MOON", "EARTH")?;
    let longitude =
        Coordinate::of_position(&moon, CoordinateSystem::Latitudinal, Component::Longitude)?;
    let two_months = Window::from_et([[0.0, 60.0 * 86_400.0]])?;
    let find = |relation| Search::within(&two_months).find(&longitude, relation);
    let passes = find(Relation::Equal(PI))?;
    assert_eq!(passes.len(), 2);
    for relation in [Relation::Min, Relation::Max] {
        let found = ends(&find(relation)?);
        assert!(
            found.len() == 4 && found.iter().zip(ends(&passes)).all(|(a, b)| (a - b).abs() < 2e-6)
        );
    }
    assert_eq!(find(Relation::NearMax(0.5))?, find(Relation::Above(PI - 0.5))?);
    assert_eq!(find(Relation::NearMin(7.0))?, two_months);
    Ok(())
}

#[test]
fn an_intercept_is_searched_right_up_to_the_limb() -> Result<()> {
    let kernels = Kernels::bundled();
    let day = Window::between(EPOCH - 43_200.0, EPOCH + 43_200.0)?;
    for aberration in [Aberration::NONE, Aberration::LT, Aberration::CN_S] {
        let view = ellipsoid(&kernels, "EARTH")?.seen_from("MOON")?.corrected(aberration);
        let (rays, ray) =
            (view.rays_in("J2000")?, view.trajectory().position(EPOCH)?.position_km());
        let hits = ends(&Search::within(&day).when(&RayHits::along(&rays, ray)?)?);
        let is_hit =
            |et: f64| rays.intercept(Epoch::from_et(et), ray).is_ok_and(|hit| hit.is_some());
        assert_eq!(
            [hits[0] - 1e-5, hits[0] + 1e-5, hits[1] - 1e-5, hits[1] + 1e-5].map(is_hit),
            [false, true, true, false]
        );
        let radius =
            Coordinate::of_intercept(&rays, ray, CoordinateSystem::Latitudinal, Component::Radius)?;
        let found = ends(&Search::within(&day).find(&radius, Relation::Above(6000.0))?);
        assert!(found.len() == 2 && found.iter().zip(&hits).all(|(a, b)| (a - b).abs() < 2e-6));
    }
    Ok(())
}

#[test]
fn a_range_rate_can_be_searched_over_exactly_its_coverage() -> Result<()> {
    let moon = Kernels::bundled().trajectory("MOON", "EARTH")?;
    let end = moon.coverage()?.intervals()[0].end();
    let search = |until| {
        let window = Window::between(end - 27.0 * 86_400.0, until)?;
        Search::within(&window).step_seconds(86_400.0).find(&RangeRate::of(&moon), Relation::Max)
    };
    assert_eq!(search(end)?.len(), 1);
    assert!(search(end + 1e-3).is_err_and(|error| error.code() == "SPICE(SPKINSUFFDATA)"));
    Ok(())
}

#[test]
fn a_gap_between_steps_is_an_error() -> Result<()> {
    let bundled = Kernels::bundled();
    let with_gap = Window::from_et([[7e8, 7.004e8], [7.004e8 + 100.0, 7.01e8]])?;
    let mut kernels = Kernels::new();
    kernels
        .load_bytes("cut.bsp", bundled.excerpt(&Excerpt::new().during(&with_gap))?.to_bytes()?)?;
    kernels.set_variable("BODY301_RADII", vec![1737.4; 3])?;
    let pair = TargetPair::new(
        &Target::sphere(&kernels, "MOON")?,
        &Target::point(&kernels, "SUN")?,
        "EARTH",
    )?;
    let lighting = Target::point(&kernels, "MOON")?.seen_from("EARTH")?.lit_by("SUN")?;
    let whole = Window::from_et([[7e8, 7.01e8]])?;
    let search = Search::within(&whole).step_seconds(86_400.0);
    for found in [
        search.when(&Occultation::of(&pair, OccultationKind::Any)?),
        search.find(&Separation::of(&pair)?, Relation::Min),
        search.find(&PhaseAngle::of(&lighting)?, Relation::Min),
    ] {
        assert!(found.is_err_and(|error| error.code() == "SPICE(SPKINSUFFDATA)"));
    }
    Ok(())
}

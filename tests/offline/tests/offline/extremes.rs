//! Whatever numbers go in, what comes out is an error or is finite.

use std::fmt::Debug;

use caraway::almanac::{Almanac, Atmosphere, Horizon, Site, Star};
use caraway::geometry::{Cuts, FramePoint, SubPointMethod, Sundial, TangentLocus, Target};
use caraway::gf::{Distance, Relation, Search};
use caraway::orbits::{ConicElements, propagate};
use caraway::time::UtcFormat;
use caraway::{Aberration, Epoch, Kernels, Result, StateVector, Window};
use caraway_testing::Random;

const EXTREMES: [f64; 12] = [
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    0.0,
    -0.0,
    5e-324,
    1e-200,
    1e18,
    1e200,
    -1e200,
    f64::MAX,
    f64::MIN,
];

/// Runs `calls` on lists of ordinary numbers with extreme ones among them. Each call must also
/// succeed at least once, or it would prove nothing.
fn sweep<const N: usize>(calls: impl Fn([f64; 8]) -> [(&'static str, Result<String>); N]) {
    let mut random = Random::seeded(9);
    let (mut answered, mut faults) = ([false; N], [const { None }; N]);
    for _ in 0..300 {
        let numbers = std::array::from_fn(|_| {
            if random.chance(0.3) { random.pick(&EXTREMES) } else { random.between(0.1, 2.0) }
        });
        for (index, (call, outcome)) in calls(numbers).into_iter().enumerate() {
            let Ok(answer) = outcome else { continue };
            answered[index] = true;
            if answer.split(|c: char| !c.is_alphabetic()).any(|word| ["NaN", "inf"].contains(&word))
            {
                faults[index] = Some(format!("{call} with {numbers:?} gave {answer}"));
            }
        }
    }
    let faults: Vec<_> = faults.into_iter().flatten().collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert_eq!(answered, [true; N]);
}

/// `Debug` shows every number in an answer.
fn shown<T: Debug>(call: impl FnOnce() -> Result<T>) -> Result<String> {
    call().map(|answer| format!("{answer:?}"))
}

macro_rules! calls {
    ($($call:expr),+ $(,)?) => { [$((stringify!($call), shown(|| $call))),+] };
}

#[test]
fn states_and_rotations() -> Result<()> {
    let kernels = Kernels::bundled();
    let moon = kernels.trajectory("MOON", "EARTH")?;
    let seen = moon.clone().in_frame("IAU_MOON")?.corrected(Aberration::LT_S);
    let spin = kernels.transformation("J2000", "IAU_MOON")?;
    sweep(|[a, b, c, d, e, f, g, _]| {
        let [epoch, other] = [a, b].map(Epoch::from_et);
        let point = || FramePoint::new(&kernels, "EARTH", "IAU_EARTH", [b, c, d]);
        calls![
            moon.states(&[epoch, other]),
            seen.state(epoch),
            spin.state_transform(epoch),
            spin.rotation_between(epoch, other),
            kernels
                .trajectory("MOON", point()?.moving([e, f, g], Epoch::J2000)?)?
                .corrected(Aberration::LT_S)
                .state(epoch),
        ]
    });
    Ok(())
}

#[test]
fn windows_and_searches() -> Result<()> {
    let distance = Distance::of(&Kernels::bundled().trajectory("MOON", "EARTH")?);
    sweep(|[a, b, c, d, e, ..]| {
        let window = || Window::from_et([[-a, b]]);
        calls![
            window()?.expanded(c, d),
            window()?.contracted(c, d),
            window()?.with_gaps_filled(c)?.longer_than(d),
            Search::within(&window()?).find(&distance, Relation::LocalMin),
            Search::within(&window()?)
                .step_seconds(c)
                .tolerance_seconds(d)
                .find(&distance, Relation::Above(e)),
        ]
    });
    Ok(())
}

#[test]
fn geometry() -> Result<()> {
    let kernels = Kernels::bundled();
    let moon = Target::ellipsoid(&kernels, "MOON", "IAU_MOON")?;
    let seen = moon.seen_from("EARTH")?.corrected(Aberration::LT_S);
    let (lighting, rays) = (seen.lit_by("SUN")?, seen.rays_in("J2000")?);
    let sundial = Sundial::on(&kernels, "MOON")?;
    sweep(|[a, b, c, d, e, ..]| {
        let (epoch, vector) = (Epoch::from_et(a), [b, c, d]);
        calls![
            seen.sub_observer_point(epoch, SubPointMethod::NearPoint),
            seen.limb(epoch, &Cuts::new(vector, 3).roll_step_rad(e)),
            lighting.illumination(epoch, vector),
            rays.intercept(epoch, vector),
            rays.tangent_point(epoch, vector, TangentLocus::Tangent),
            moon.normal_at(epoch, moon.surface_point(epoch, b, c)?),
            sundial.local_time(epoch, b),
        ]
    });
    Ok(())
}

#[test]
fn almanac() {
    let almanac = Almanac::new(&Kernels::bundled());
    sweep(|[a, b, c, d, e, f, g, h]| {
        let (epoch, window) = (Epoch::from_et(a), || Window::from_et([[-a, b]]));
        let local =
            || almanac.at(Site::from_degrees(c, d)?.at_height_m(e)?.with_ut1_minus_utc_s(f)?);
        let star = || {
            Star::from_degrees(b, c)?
                .with_proper_motion_mas_per_year(d, e)?
                .with_parallax_mas(f)?
                .with_radial_velocity_km_s(g)
        };
        calls![
            local()?.place("MOON", epoch),
            local()?.sidereal_time_rad(epoch),
            local()?.rise_and_set("SUN", &window()?),
            // Its range is infinite by design when it has no parallax.
            almanac
                .place(star()?.at_epoch(Epoch::from_et(h)), epoch)
                .map(|place| (place.of_date().right_ascension_rad(), place.elongation_rad())),
            almanac.moon_phases(&window()?),
            Atmosphere::new(a, b).map(|air| air.refracted_rad(0.1)),
            Horizon::at_altitude_deg(a)?.seen_from_height_m(b),
        ]
    });
}

#[test]
fn times() {
    let kernels = Kernels::bundled();
    sweep(|[a, ..]| {
        let epoch = Epoch::from_et(a);
        calls![
            kernels.format_time(epoch, "YYYY-DOY HR:MN:SC.### JULIAND.## SP2000.# ::RND"),
            kernels.format_utc(epoch, UtcFormat::JulianDate, 3),
            kernels.date_time_at(epoch, kernels.time_defaults()),
            kernels.parse_time(&format!("JD {a}")),
        ]
    });
}

#[test]
fn orbits() {
    sweep(|[a, b, c, d, e, f, g, h]| {
        let state = StateVector::from([a, b, c, d, e, f]);
        calls![
            ConicElements::new(a, b, c)?.with_mean_anomaly(d, e)?.state_at_et(f),
            propagate(state, g, h),
        ]
    });
}

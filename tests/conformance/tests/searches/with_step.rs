//! Every quantity with every relation, and every condition, at the step that CSPICE has.

use caraway::geometry::SubPointMethod;
use caraway::gf::Relation;
use caraway::{Aberration, Epoch};
use caraway_conformance::Toolkits;
use caraway_testing::Random;

use crate::agreement::{Trial, value};
use crate::questions::{COORDINATES, Event, KINDS, Number, Sight};

pub(crate) const DAY: f64 = 86_400.0;
pub(crate) const PLATES: &str = "DSK/UNPRIORITIZED";
pub(crate) const CASSINI_POINTING: [f64; 2] = [415_060_000.0, 415_130_000.0];

fn coordinates() -> impl Iterator<Item = [&'static str; 2]> {
    COORDINATES.into_iter().flat_map(|(system, names)| names.map(|name| [system, name]))
}

/// Each relation, with values that the quantity takes within `span`.
pub(crate) fn relations(
    both: &Toolkits,
    (sight, number): (Sight, Number),
    [start, end]: [f64; 2],
    random: &mut Random,
) -> [Relation; 10] {
    let quantity = sight.quantity(both, number).ok();
    let samples = (0..200).filter_map(|_| value(quantity.as_deref()?, random.between(start, end)));
    let mut values: Vec<f64> = samples.take(8).collect();
    values.resize(8, values.first().copied().unwrap_or(0.0));
    values.sort_by(f64::total_cmp);
    let (low, middle, high) = (values[2], values[4], values[5]);
    let adjustment = 0.1 * (values[7] - values[0]);
    use Relation::*;
    [
        Below(low),
        Above(high),
        Equal(middle),
        Between(low, high),
        LocalMin,
        LocalMax,
        Min,
        Max,
        NearMin(adjustment),
        NearMax(adjustment),
    ]
}

fn with_every_relation(
    both: &Toolkits,
    trial: &mut Trial,
    ([target, observer], step, span): ([&'static str; 2], f64, [f64; 2]),
    numbers: impl IntoIterator<Item = Number>,
) {
    let mut random = Random::seeded(step as u64);
    for number in numbers {
        for index in 0..10 {
            let sight = Sight { target, observer, aberration: random.pick(Aberration::ALL) };
            let relation = relations(both, (sight, number), span, &mut random)[index];
            trial.find(both, (sight, number), relation, step, span);
        }
    }
}

pub(crate) fn scalars(
    other: &'static str,
    point: [f64; 3],
) -> impl Iterator<Item = Number> + Clone {
    let separations = ["POINT", "SPHERE"].map(|shape| Number::Separation(other, shape));
    let angles = ["PHASE", "INCIDENCE", "EMISSION"].map(|angle| Number::Illumination(angle, point));
    [Number::Distance, Number::RangeRate, Number::Phase]
        .into_iter()
        .chain(separations)
        .chain(angles)
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn ranges_and_angles() {
    let mut trial = Trial::new("gfdist, gfrr, gfpa, gfsep, gfilum", true);
    if let Some(both) = Toolkits::with_set("bundled") {
        let scene = (["MOON", "EARTH"], 0.5 * DAY, [7e8, 7e8 + 70.0 * DAY]);
        with_every_relation(
            &both,
            &mut trial,
            scene,
            scalars("SUN", [1000.0, 1200.0, 760.0]).cycle().take(16),
        );
    }
    if let Some(both) = Toolkits::with_set("cassini-2013") {
        let scene = (["ENCELADUS", "CASSINI"], 1800.0, [4.14e8, 4.14e8 + 4.0 * DAY]);
        with_every_relation(
            &both,
            &mut trial,
            scene,
            scalars("TITAN", [100.0, -200.0, 113.0]).cycle().take(16),
        );
    }
    trial.finish(200);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coordinates_of_positions() {
    let mut trial = Trial::new("gfposc", true);
    if let Some(both) = Toolkits::with_set("bundled") {
        let scene = (["MOON", "EARTH"], 7200.0, [2e8, 2e8 + 7.0 * DAY]);
        with_every_relation(
            &both,
            &mut trial,
            scene,
            coordinates().map(|names| Number::Position("EARTH", names)),
        );
        // The Earth only sways in the Moon's sky, to either side of longitude 0.
        let scene = (["EARTH", "MOON"], DAY, [2e8, 2e8 + 60.0 * DAY]);
        with_every_relation(
            &both,
            &mut trial,
            scene,
            coordinates().map(|names| Number::Position("MOON", names)),
        );
    }
    trial.finish(400);
}

/// On an ellipsoid, an altitude is only rounding.
fn surface_coordinates() -> impl Iterator<Item = [&'static str; 2]> {
    coordinates().filter(|&[_, name]| name != "ALTITUDE")
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coordinates_of_sub_points() {
    let Some(both) = Toolkits::with_set("cassini-2013") else { return };
    let mut trial = Trial::new("gfsubc", true);
    let methods = [SubPointMethod::NearPoint, SubPointMethod::Intercept].into_iter().cycle();
    let numbers =
        surface_coordinates().zip(methods).map(|(names, method)| Number::SubPoint(method, names));
    with_every_relation(
        &both,
        &mut trial,
        (["SATURN", "CASSINI"], 3000.0, [4.1435e8, 4.1445e8]),
        numbers,
    );
    trial.finish(150);
}

/// A ray from the observer that is fixed among the stars, and sweeps across the target once an
/// orbit, `aside_km` from its centre.
pub(crate) fn ray_across(
    both: &Toolkits,
    [target, observer]: [&str; 2],
    et: f64,
    aside_km: f64,
) -> [f64; 3] {
    let state =
        both.kernels.trajectory(target, observer).unwrap().state(Epoch::from_et(et)).unwrap();
    (state.position_km() + state.position_km().unit_cross(state.velocity_km_s()) * aside_km).into()
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coordinates_of_intercepts() {
    let Some(both) = Toolkits::with_set("cassini-2013") else { return };
    let (mut trial, span) = (Trial::new("gfsntc", true), [4.14e8, 4.14e8 + 130_000.0]);
    let bodies = ["SATURN", "ENCELADUS"];
    let ray = ray_across(&both, bodies, span[0] + 2000.0, 25_000.0);
    let numbers = surface_coordinates().map(|names| Number::Intercept("J2000", ray, names));
    with_every_relation(&both, &mut trial, (bodies, 1000.0, span), numbers);
    trial.finish(100);
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn occultations() {
    let Some(both) = Toolkits::with_set("phobos") else { return };
    let (mut trial, mut random) = (Trial::new("gfoclt", true), Random::seeded(6));
    let [solid, point] = ["ELLIPSOID", "POINT"];
    let shapes = [[solid, solid], [solid, point], [point, solid], [point, point], [PLATES, solid]];
    for [target, other] in [["PHOBOS", "MARS"], ["MARS", "PHOBOS"]] {
        for ([front, back], kind) in
            shapes.into_iter().flat_map(|pair| KINDS.map(|kind| (pair, kind)))
        {
            if front == PLATES && (target != "PHOBOS" || kind.0 != "ANY") {
                continue;
            }
            let sight =
                Sight { target, observer: "DEIMOS", aberration: random.pick(Aberration::ALL) };
            let start = random.between(-8.9e8, -8.7e8);
            let span = [start, start + DAY];
            trial.when(&both, (sight, Event::Hides(front, other, back, kind)), 20.0, span, &[span]);
        }
    }
    for &aberration in Aberration::ALL {
        let span = [-8.8e8, -8.8e8 + 60.0 * DAY];
        let sight = Sight { target: "PHOBOS", observer: "MARS", aberration };
        let near = sight.find(
            &both,
            Number::Separation("DEIMOS", "SPHERE"),
            Relation::Below(0.0),
            5000.0,
            &[span],
        );
        for [start, end] in near.unwrap() {
            let span = [start - 5.0, end + 5.0];
            trial.when(
                &both,
                (sight, Event::Hides(PLATES, "DEIMOS", point, KINDS[0])),
                0.5,
                span,
                &[span],
            );
        }
    }
    trial.finish(40);
}

/// Instruments, and a star near the camera's axis at `et`.
pub(crate) fn cassini_cameras(
    both: &mut Toolkits,
    et: f64,
    random: &mut Random,
) -> ([&'static str; 6], [f64; 3]) {
    both.set_four_fields("CASSINI_ISS_NAC", random.between(0.02, 0.4));
    let camera = both.kernels.transformation("CASSINI_ISS_NAC", "J2000").unwrap();
    let [x, y] = random.array(0.002);
    let star = camera.rotation(Epoch::from_et(et)).unwrap() * caraway::Vector3::new(x, y, 1.0);
    (["-1", "-2", "-3", "-4", "CASSINI_ISS_NAC", "CASSINI_ISS_WAC"], star.into())
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn fields_of_view() {
    let Some(mut both) = Toolkits::with_set("cassini-2013") else { return };
    let (mut trial, mut random) = (Trial::new("gftfov and gfrfov", true), Random::seeded(7));
    for target in ["SATURN", "ENCELADUS", "SATURN"] {
        let et = random.between(CASSINI_POINTING[0], CASSINI_POINTING[1]);
        let span = [(et - 3000.0).max(CASSINI_POINTING[0]), (et + 3000.0).min(CASSINI_POINTING[1])];
        let (instruments, star) = cassini_cameras(&mut both, et, &mut random);
        for instrument in instruments {
            let in_view = |shape| Event::InView(shape, instrument);
            for event in
                [in_view("POINT"), in_view("ELLIPSOID"), Event::RayInView(star, instrument)]
            {
                let sight =
                    Sight { target, observer: "CASSINI", aberration: random.pick(Aberration::ALL) };
                trial.when(&both, (sight, event), 3.0, span, &[span]);
            }
        }
    }
    trial.finish(30);
}

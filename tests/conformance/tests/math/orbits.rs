use std::f64::consts::{PI, TAU};

use caraway_spicelib as spice;
use caraway_testing::{Random, cspice};

use crate::compare::{Output, Sweep};

const GM: f64 = 398_600.435;

fn any_eccentricity(random: &mut Random) -> f64 {
    let near_one = 10_f64.powf(random.between(-9.0, -1.0));
    let (ellipse, hyperbola) = (random.between(0.0, 0.95), 10_f64.powf(random.between(0.02, 2.0)));
    random.pick(&[0.0, ellipse, ellipse, 1.0 - near_one, 1.0, 1.0 + near_one, hyperbola])
}

/// An orbit that passes periapsis at ET 0.
fn any_orbit(random: &mut Random, eccentricity: f64) -> [f64; 8] {
    let [node, argument] = [(); 2].map(|()| random.between(0.0, TAU));
    [random.between(7e3, 5e4), eccentricity, random.between(0.0, PI), node, argument, 0.0, 0.0, GM]
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn two_body_motion_at_every_eccentricity() {
    let (mut sweep, mut random) = Sweep::start("two-body motion", 1e-11);
    sweep.floor = 0.0;
    for _ in 0..10_000 {
        let eccentricity = any_eccentricity(&mut random);
        let mut elements = any_orbit(&mut random, eccentricity);
        let start = spice::conics(elements, random.between(-3e4, 3e4)).unwrap();
        let dt = random.pick(&[-1.0, 1.0]) * 10_f64.powf(random.between(-3.0, 6.0));
        let mut theirs = [0.0; 6];
        let outcome = cspice!(sweep.c, prop2b_c(GM, &start, dt, &mut theirs));
        let theirs = outcome.map(|()| theirs.chunks(3).map(<[f64]>::to_vec).collect());
        let ours = spice::prop2b(GM, start, dt).numbers();
        sweep.judge(ours, theirs, || format!("prop2b({start:?}, {dt}), e = {eccentricity}"));

        if !(0.95..1.05).contains(&eccentricity) || eccentricity == 1.0 {
            (elements[5], elements[6]) = (random.between(-7.0, 7.0), random.between(-1e5, 1e5));
        }
        compare!(sweep, conics(elements, dt) => [6]);
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn osculating_elements() {
    let (mut sweep, mut random) = Sweep::start("osculating elements", 1e-11);
    let special = [
        [1.0, 0.0, 0.0, 0.0, 1.0, 0.0],
        [0.0, 1.0, 0.0, -1.0, 0.0, 0.0],
        [0.0, 1.0, 0.0, 1.0, 0.0, 0.0],
        [0.0, 0.0, 1.0, 0.0, 1.0, 0.0],
        [0.0, 1.0, 0.0, 1.1, 0.1, 0.0],
        [0.0, 1.0, 0.0, -1.1, 0.1, 1e-11],
    ];
    let mut cases: Vec<_> = special.into_iter().map(|state| (state, 1.0)).collect();
    for _ in 0..5000 {
        // Elsewhere, periapsis or the semi-major axis is poorly determined by a state.
        let choices = [random.between(0.01, 0.99), 1.0, random.between(1.01, 30.0)];
        let eccentricity = random.pick(&choices);
        let mut elements = any_orbit(&mut random, eccentricity);
        elements[2] = random.pick(&[elements[2], elements[2], 0.0, PI]);
        cases.push((spice::conics(elements, random.between(-1e5, 1e5)).unwrap(), GM));
    }
    for (state, gm) in cases {
        // Far out on a hyperbola, CSPICE's mean anomaly magnifies rounding by the square of the
        // distance in periapsis distances. The math crate's own tests hold ours to the true value.
        let [x, y, z, ..] = state;
        let distance = spice::vnorm([x, y, z]) / spice::oscelt(state, 5.0, gm).unwrap()[0];
        sweep.tolerance = 1e-11 + 4.0 * f64::EPSILON * distance * distance;
        let mut theirs = [0.0; 20];
        let outcome = cspice!(sweep.c, oscltx_c(&state, 5.0, gm, &mut theirs));
        let each =
            |count: usize, values: [f64; 20]| values[..count].iter().map(|&x| vec![x]).collect();
        let ours = spice::oscltx(state, 5.0, gm).numbers();
        sweep.judge(ours, outcome.map(|()| each(11, theirs)), || format!("oscltx({state:?})"));
        let outcome = cspice!(sweep.c, oscelt_c(&state, 5.0, gm, &mut theirs));
        let ours = spice::oscelt(state, 5.0, gm).numbers();
        sweep.judge(ours, outcome.map(|()| each(8, theirs)), || format!("oscelt({state:?})"));
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn equinoctial_elements() {
    let (mut sweep, mut random) = Sweep::start("equinoctial elements", 1e-11);
    for _ in 0..5000 {
        let size = random.pick(&[0.0, 0.01, 0.7]);
        let ([h, k], [p, q]) = (random.array(size), random.array(3.0 * size));
        let ([apse_rate, node_rate], rate) = (random.array(1e-7), random.between(1e-6, 1e-4));
        let elements = [
            random.between(-1e3, 1e5),
            h,
            k,
            random.between(-7.0, 7.0),
            p,
            q,
            apse_rate,
            rate,
            node_rate,
        ];
        let ([et, epoch], [ra, dec]) = (random.array(1e9), random.array(1.5));
        let mut theirs = [0.0; 6];
        let outcome = cspice!(sweep.c, eqncpv_c(et, epoch, &elements, ra, dec, &mut theirs));
        let theirs = outcome.map(|()| theirs.chunks(3).map(<[f64]>::to_vec).collect());
        sweep.floor = 0.0;
        let ours = spice::eqncpv(et, epoch, elements, ra, dec).numbers();
        sweep.judge(ours, theirs, || format!("eqncpv({et}, {epoch}, {elements:?}, {ra}, {dec})"));
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn impossible_orbits() {
    let (mut sweep, _) = Sweep::start("impossible orbits", 1e-11);
    let circle = [1.0, 0.0, 0.0, 0.0, 1.0, 0.0];
    for (gm, state) in [
        (0.0, circle),
        (-1.0, circle),
        (1.0, [0.0, 0.0, 0.0, 0.0, 1.0, 0.0]),
        (1.0, [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]),
        (1.0, [1.0, 0.0, 0.0, 2.0, 0.0, 0.0]),
    ] {
        compare!(sweep, prop2b(gm, state, 1.0) => [6]);
        compare!(sweep, oscelt(state, 0.0, gm) => [8]);
        compare!(sweep, oscltx(state, 0.0, gm) => [20]);
    }
    for dt in [0.0, 1e300] {
        compare!(sweep, prop2b(1.0, circle, dt) => [6]);
    }
    for dt in [1e20, -1e100, 1e300, 1.7e308] {
        compare!(sweep, prop2b(1.0, [1.0, 0.0, 0.0, 0.0, 2.0, 0.0], dt) => [6]);
    }
    for [rp, e, gm] in [[0.0, 0.5, 1.0], [1.0, -0.1, 1.0], [1.0, 0.5, 0.0], [-1.0, -1.0, -1.0]] {
        compare!(sweep, conics([rp, e, 0.0, 0.0, 0.0, 0.0, 0.0, gm], 1.0) => [6]);
    }
}

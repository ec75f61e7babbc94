//! Every SPK type on a small made-up segment: its states, its excerpts, and what damage does.

use caraway::files::Excerpt;
use caraway::{Epoch, Interval, Kernels, Window};
use caraway_daf::Array;
use caraway_testing::{Random, distance, norm};

use crate::made_up::{assert_error, kernels_with, spk};

const SPAN: [f64; 2] = [0.0, 1000.0];
const GM: f64 = 398_600.0;
const RADIUS: f64 = 7000.0;
/// Each axis is this multiple of one cubic.
const AXES: [f64; 3] = [1.0, -2.0, 0.5];

/// The cubic and its first three derivatives.
fn cubic(t: f64) -> [f64; 4] {
    [9e3 + t * (3.0 + t * (2e-3 + 1e-6 * t)), 3.0 + t * (4e-3 + 3e-6 * t), 4e-3 + 6e-6 * t, 6e-6]
}

fn derivatives(t: f64, orders: &[usize]) -> Vec<f64> {
    orders.iter().flat_map(|&order| AXES.map(|scale| scale * cubic(t)[order])).collect()
}

fn on_cubic(t: f64) -> Vec<f64> {
    derivatives(t, &[0, 1])
}

fn on_circle(t: f64) -> Vec<f64> {
    let speed = (GM / RADIUS).sqrt();
    let (sin, cos) = (speed / RADIUS * t).sin_cos();
    vec![RADIUS * cos, RADIUS * sin, 0.0, -speed * sin, speed * cos, 0.0]
}

/// The Chebyshev coefficients of a derivative of the cubic, from its Taylor series.
fn series(middle: f64, radius: f64, order: usize, scale: f64) -> [f64; 4] {
    let [a, b, c, d] = [0, 1, 2, 3].map(|power| {
        let derivative = cubic(middle).get(order + power).copied().unwrap_or(0.0);
        scale * derivative * radius.powi(power as i32) / [1.0, 1.0, 2.0, 6.0][power]
    });
    [a + c / 2.0, b + 0.75 * d, c / 2.0, d / 4.0]
}

fn chebyshev_record(middle: f64, radius: f64, orders: usize) -> Vec<f64> {
    let of_order = |order| AXES.map(|scale| series(middle, radius, order, scale)).concat();
    [middle, radius].into_iter().chain((0..orders).flat_map(of_order)).collect()
}

fn each(times: &[f64], record: impl Fn(f64) -> Vec<f64>) -> Vec<f64> {
    times.iter().flat_map(|&time| record(time)).collect()
}

fn difference_line(end: f64, capacity: usize) -> Vec<f64> {
    let mut line = vec![end];
    line.extend((1..=capacity).map(|step| 50.0 * step as f64));
    line.extend(AXES.iter().flat_map(|scale| [scale * cubic(end)[0], scale * cubic(end)[1]]));
    for scale in AXES {
        line.extend([scale * cubic(end)[2], scale * cubic(end)[3] * 50.0]);
        line.extend(vec![0.0; capacity - 2]);
    }
    line.extend([capacity, capacity - 1, 2, 3].map(|order| order as f64));
    line
}

fn with_subtype(times: &[f64], subtype: f64) -> Vec<f64> {
    let orders: &[usize] = if subtype == 0.0 { &[0, 1, 1, 2] } else { &[0, 1] };
    let window = if subtype == 1.0 { 8.0 } else { 2.0 };
    [&each(times, |t| derivatives(t, orders)), times, &[subtype, window, times.len() as f64]]
        .concat()
}

fn generic(constants: &[f64], references: &[f64], packet: impl Fn(f64) -> Vec<f64>) -> Vec<f64> {
    let packets = each(references, |time| [vec![time], packet(time)].concat());
    let (shared, count) = (constants.len(), references.len());
    let (at, size) = (shared + packets.len(), packets.len() / count - 1);
    let metadata =
        [0, shared, at + count, 0, 3, at, count, 0, 0, 0, shared, count, 0, 0, size, 1, 17];
    [constants, &packets, references, &metadata.map(|item| item as f64)].concat()
}

type Truth = fn(f64) -> Vec<f64>;

/// Segments whose states are known exactly.
fn exact() -> Vec<(i32, Vec<f64>, Truth)> {
    let even: Vec<f64> = (0..=10).map(|step| 100.0 * f64::from(step)).collect();
    let uneven = [0.0, 90.0, 250.0, 300.0, 480.0, 500.0, 640.0, 800.0, 930.0, 1000.0];
    let (middles, ends) = ([125.0, 375.0, 625.0, 875.0], &uneven[1..]);
    let chebyshev = |orders: usize| {
        let directory = vec![0.0, 250.0, 2.0 + 12.0 * orders as f64, 4.0];
        [each(&middles, |middle| chebyshev_record(middle, 125.0, orders)), directory].concat()
    };
    let rates =
        |t| AXES.map(|s| [&series(t, 337.5, 1, s)[..], &[s * cubic(t)[0]]].concat()).concat();
    let rate_directory = vec![1.0, 1.0, 2_451_545.0, 0.0, 1.0 / 128.0, 15.0, 2.0];
    let parts = [(&uneven[..4], 0.0), (&uneven[3..8], 1.0), (&uneven[7..], 2.0)];
    let [a, b, c] = parts.map(|(times, subtype)| with_subtype(times, subtype));
    let pointers =
        [0, a.len(), a.len() + b.len(), a.len() + b.len() + c.len()].map(|at| at as f64 + 1.0);
    let piecewise = [&a, &b, &c, &[0.0, 300.0, 800.0, 1000.0][..], &pointers, &[1.0, 3.0]].concat();
    let (rate, pole) = ((GM / RADIUS.powi(3)).sqrt(), std::f64::consts::FRAC_PI_2);
    let conic =
        [0.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, RADIUS, 0.0, 3.0, 0.0, 0.0, 1.0, GM, 1e-3, 6378.0];
    vec![
        (1, [&each(ends, |end| difference_line(end, 15)), ends, &[9.0]].concat(), on_cubic),
        (2, chebyshev(1), on_cubic),
        (3, chebyshev(2), on_cubic),
        (5, [&each(&uneven, on_circle), &uneven[..], &[GM, 10.0]].concat(), on_circle),
        (8, [each(&even, on_cubic), vec![0.0, 100.0, 4.0, 11.0]].concat(), on_cubic),
        (9, [&each(&uneven, on_cubic), &uneven[..], &[3.0, 10.0]].concat(), on_cubic),
        (12, [each(&even, on_cubic), vec![0.0, 100.0, 1.0, 11.0]].concat(), on_cubic),
        (13, [&each(&uneven, on_cubic), &uneven[..], &[2.0, 10.0]].concat(), on_cubic),
        (14, generic(&[4.0], &[0.0, 500.0], |t| chebyshev_record(t + 250.0, 250.0, 2)), on_cubic),
        (15, conic.to_vec(), on_circle),
        (17, vec![0.0, RADIUS, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, rate, 0.0, -pole, pole], on_circle),
        (18, with_subtype(&uneven, 0.0), on_cubic),
        (18, with_subtype(&uneven, 1.0), on_cubic),
        (19, piecewise, on_cubic),
        (20, [each(&[337.5, 1012.5], rates), rate_directory].concat(), on_cubic),
        (21, [&each(ends, |end| difference_line(end, 20)), ends, &[20.0, 9.0]].concat(), on_cubic),
    ]
}

/// A low and a high orbit from two-line elements, and a precessing one, with CSPICE N0067's states
/// at ET 300.
fn recorded() -> [(i32, Vec<f64>, [f64; 6]); 3] {
    let sets = |motion: f64| {
        let elements = |et: f64| {
            vec![0.0, 0.0, 1e-4, 0.9, 1.0, 0.01, 2.0, 3.0 + motion * (et / 60.0), motion, et]
        };
        generic(&caraway::orbits::TleOrbit::WGS_72, &[0.0, 900.0], elements)
    };
    let conic =
        [-5e4, 0.0, 0.6, 0.8, 1.0, 0.0, 0.0, 9e3, 0.2, 0.0, 0.0, 0.0, 1.0, GM, 1e-3, 6378.0];
    [
        (
            10,
            sets(0.06),
            [
                5461.371546974789,
                1362.9917753860068,
                -4859.660475994487,
                1.1736640419730597,
                6.458595959708002,
                3.1501071762385213,
            ],
        ),
        (
            10,
            sets(0.00875),
            [
                17998.67259661113,
                -1135.2107042970288,
                -19867.705654185633,
                1.3043921739605946,
                3.4705231983964993,
                0.9787310915860588,
            ],
        ),
        (
            15,
            conic.to_vec(),
            [
                -10617.34032181395,
                -2593.1468753391387,
                2111.662384914402,
                1.9814842063969118,
                -4.029036038795112,
                2.9899007112945757,
            ],
        ),
    ]
}

fn every_segment() -> Vec<(i32, Vec<f64>)> {
    let recorded = recorded().into_iter().map(|case| (case.0, case.1));
    exact().into_iter().map(|case| (case.0, case.1)).chain(recorded).collect()
}

fn segment(data_type: i32, words: Vec<f64>) -> Array {
    Array::new("made up", SPAN, &[-1, 399, 1, data_type], words)
}

fn with_leap_seconds(bytes: Vec<u8>) -> Kernels {
    let mut kernels = Kernels::new();
    kernels.load_bytes("made-up.bsp", bytes).unwrap();
    let leap_seconds = include_bytes!("../../../../kernels/data/leapseconds.tls");
    kernels.load_bytes("leapseconds.tls", leap_seconds).unwrap();
    kernels
}

fn state(kernels: &Kernels, et: f64) -> caraway::Result<[f64; 6]> {
    Ok(kernels.trajectory(-1, 399)?.state(Epoch::from_et(et))?.into())
}

#[track_caller]
fn assert_close(ours: [f64; 6], expected: &[f64], share: f64, data_type: i32) {
    for (ours, expected) in ours.chunks(3).zip(expected.chunks(3)) {
        let error = distance(ours, expected);
        assert!(error <= share * norm(expected), "type {data_type}: {ours:?}, not {expected:?}");
    }
}

#[test]
fn each_type_gives_the_motion_that_it_was_made_from() {
    for (data_type, words, truth) in exact() {
        let kernels = kernels_with([segment(data_type, words)]);
        assert!(kernels.loaded()[0].check().is_empty());
        for et in (0..=200).map(|step| 5.0 * f64::from(step)) {
            assert_close(state(&kernels, et).unwrap(), &truth(et), 1e-13, data_type);
        }
        assert_error(state(&kernels, 1000.001).unwrap_err(), "SPKINSUFFDATA", &[]);
    }
}

#[test]
fn perturbed_orbits_agree_with_cspice() {
    for (data_type, words, expected) in recorded() {
        let kernels = with_leap_seconds(spk([segment(data_type, words)]));
        assert_close(state(&kernels, 300.0).unwrap(), &expected, 1e-11, data_type);
    }
}

#[test]
fn only_a_high_orbit_waits_for_leap_seconds() {
    let [low, high, _] = recorded();
    assert_close(state(&kernels_with([segment(10, low.1)]), 300.0).unwrap(), &low.2, 1e-11, 10);
    let mut kernels = with_leap_seconds(spk([segment(10, high.1)]));
    assert!(state(&kernels, 300.0).is_ok());
    kernels.unload("leapseconds.tls").unwrap();
    assert_error(state(&kernels, 300.0).unwrap_err(), "NOLEAPSECONDS", &["made-up.bsp"]);
}

#[test]
fn an_excerpt_of_each_type_gives_the_same_bits() {
    for (data_type, words) in every_segment() {
        let whole = with_leap_seconds(spk([segment(data_type, words)]));
        for [from, to] in [[0.0, 90.0], [300.0, 300.0], [310.0, 800.0], [950.0, 1000.0]] {
            let excerpt = Excerpt::new().during(&Window::from_et([[from, to]]).unwrap());
            let part = with_leap_seconds(whole.excerpt(&excerpt).unwrap().to_bytes().unwrap());
            for et in (0..=10).map(|step| from + (to - from) * f64::from(step) / 10.0) {
                assert_eq!(
                    state(&part, et).unwrap(),
                    state(&whole, et).unwrap(),
                    "type {data_type}"
                );
            }
            assert_error(state(&part, to + 1.0).unwrap_err(), "SPKINSUFFDATA", &[]);
        }
    }
}

#[test]
fn damage_to_each_type_gives_a_finite_state_or_names_the_segment() {
    let hostile =
        [f64::NAN, f64::INFINITY, -1.0, 0.0, 0.5, 1.0, 2.0, 33.0, 2e9, 1e19, -1e300, 1e-320];
    let (mut random, sound) = (Random::seeded(7), with_leap_seconds(spk([])));
    let window = Window::from_et([[260.0, 700.0]]).unwrap();
    for (data_type, words) in every_segment() {
        let mut refusals = 0;
        for _ in 0..400 {
            let mut words = words.clone();
            for _ in 0..random.integer(1, 3) {
                // Counts and addresses are at the end.
                let reach = random.pick(&[4, 20, usize::MAX]).min(words.len());
                let at = words.len() - 1 - random.index(reach);
                words[at] = random.pick(&hostile);
            }
            if random.chance(0.1) {
                words.drain(..=random.index(words.len()));
            }
            let mut kernels = sound.clone();
            kernels.load_bytes("damaged.bsp", spk([segment(data_type, words)])).unwrap();
            let mut errors = kernels.loaded()[2].check();
            for et in [0.0, 300.0, 512.0, 1000.0] {
                match state(&kernels, et) {
                    Ok(state) => assert!(state.iter().all(|x| x.is_finite())),
                    Err(error) => errors.push(error),
                }
            }
            let trajectory = kernels.trajectory(-1, 399).unwrap();
            errors.extend(trajectory.breaks(Interval::from_et(0.0, 1000.0).unwrap()).err());
            errors.extend(kernels.excerpt(&Excerpt::new().during(&window)).err());
            refusals += usize::from(!errors.is_empty());
            for error in errors {
                assert!(
                    error.message().contains("damaged.bsp, segment 1"),
                    "type {data_type}: {error}"
                );
            }
        }
        assert!(refusals > 100, "type {data_type} noticed only {refusals} of 400");
    }
}

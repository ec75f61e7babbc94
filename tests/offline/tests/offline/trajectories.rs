//! Priority, chains, batches and missing data.

use caraway::gf::{Distance, Relation, Search};
use caraway::{Aberration, Epoch, Kernels, Window};
use caraway_testing::Random;

use crate::made_up::{assert_error, kernels_with, spk, still, text, x_of};

#[test]
fn the_later_file_wins_then_the_later_segment_with_both_ends_included() {
    let mut kernels = kernels_with([still(-1, 0, [0.0, 9.0], 1.0), still(-1, 0, [2.0, 7.0], 2.0)]);
    let before = kernels.trajectory(-1, 0).unwrap();
    kernels.load_bytes("later", spk([still(-1, 0, [4.0, 5.0], 3.0)])).unwrap();
    for (et, x) in
        [(0.0, 1.0), (2.0, 2.0), (4.0, 3.0), (5.0, 3.0), (5f64.next_up(), 2.0), (9.0, 1.0)]
    {
        assert_eq!(x_of(&kernels, -1, 0, et).unwrap(), x);
    }
    assert_eq!(before.state(Epoch::from_et(4.0)).unwrap().position_km().x(), 2.0);
    assert_error(x_of(&kernels, -1, 0, 9f64.next_up()).unwrap_err(), "SPKINSUFFDATA", &["covered"]);
}

#[test]
fn chains_meet_at_the_nearest_common_centre() {
    let chain = (1..=40).map(|n| still(-n, -n - 1, [0.0, 9.0], 1.0));
    let kernels = kernels_with(chain.chain([still(-100, -31, [0.0, 9.0], 0.25)]));
    for (target, observer, x) in
        [(-1, -41, 40.0), (-41, -1, -40.0), (-1, -100, 29.75), (-7, -7, 0.0)]
    {
        assert_eq!(x_of(&kernels, target, observer, 1.0).unwrap(), x);
    }
}

#[test]
fn a_centre_without_data_is_not_passed_over_and_a_loop_ends() {
    let kernels = kernels_with([still(-1, 0, [0.0, 9.0], 1.0), still(-1, -2, [0.0, 9.0], 2.0)]);
    assert_error(x_of(&kernels, -1, 0, 1.0).unwrap_err(), "SPKINSUFFDATA", &["body -2, which"]);
    let kernels = kernels_with([still(-1, -2, [0.0, 9.0], 1.0), still(-2, -1, [0.0, 9.0], -1.0)]);
    assert_error(x_of(&kernels, -1, 0, 1.0).unwrap_err(), "SPKINSUFFDATA", &["loops"]);
}

#[test]
fn a_segment_in_another_frame_is_turned() {
    let mut segment = still(-1, 399, [-9.0, 9.0], 1000.0);
    segment.integers[2] = 10013;
    let mut kernels = kernels_with([segment]);
    let fixed = kernels.trajectory(-1, 399).unwrap().in_frame("IAU_EARTH").unwrap();
    assert_eq!(fixed.state(Epoch::J2000).unwrap().position_km().x(), 1000.0);

    // The prime meridian starts a quarter turn past the node, which is at right ascension 90°.
    let spin = "BODY399_POLE_RA = (0 0 0)\nBODY399_POLE_DEC = (90 0 0)\nBODY399_PM = (90 86400 0)";
    kernels.load_bytes("spin", text(spin)).unwrap();
    let state = kernels.trajectory(-1, 399).unwrap().state(Epoch::J2000).unwrap();
    let expected = [-1000.0, 0.0, 0.0, 0.0, -1000.0 * 1f64.to_radians(), 0.0];
    approx::assert_abs_diff_eq!(<[f64; 6]>::from(state)[..], expected[..], epsilon = 1e-12);
}

#[test]
fn a_batch_gives_the_bits_of_single_calls_on_any_threads() {
    let (kernels, mut random) = (Kernels::bundled(), Random::seeded(4));
    let mut epochs: Vec<Epoch> = (0..4500).map(|n| Epoch::from_et(600.0 * f64::from(n))).collect();
    epochs.extend((0..203).map(|_| Epoch::from_et(random.between(-5e8, 1.5e9))));
    let pools = [1, 3].map(|n| rayon::ThreadPoolBuilder::new().num_threads(n).build().unwrap());
    for &aberration in Aberration::ALL {
        for (target, frame) in [("MOON", "J2000"), ("VENUS", "ECLIPJ2000"), ("MOON", "IAU_SUN")] {
            let trajectory = kernels.trajectory(target, "EARTH").unwrap().in_frame(frame).unwrap();
            let trajectory = trajectory.corrected(aberration);
            let states: Vec<_> =
                epochs.iter().map(|&epoch| trajectory.state(epoch).unwrap()).collect();
            let positions: Vec<_> =
                epochs.iter().map(|&t| trajectory.position(t).unwrap()).collect();
            for pool in &pools {
                assert!(pool.install(|| trajectory.states(&epochs)).unwrap() == states);
                assert!(pool.install(|| trajectory.positions(&epochs)).unwrap() == positions);
            }
        }
    }
}

#[test]
fn bad_questions_name_the_cause_and_the_remedy() {
    let kernels = Kernels::bundled();
    assert_error(kernels.trajectory("EATRH", 301).unwrap_err(), "IDCODENOTFOUND", &["EARTH"]);
    let moon = kernels.trajectory("MOON", "EARTH").unwrap();
    assert_error(moon.clone().in_frame("J200").unwrap_err(), "UNKNOWNFRAME", &["J2000"]);
    assert_error(x_of(&kernels, 499, 399, 0.0).unwrap_err(), "SPKINSUFFDATA", &["MARS BARYCENTER"]);
    assert_error(x_of(&kernels, 301, 399, 2e9).unwrap_err(), "SPKINSUFFDATA", &["MOON", "2051"]);
    assert_error(x_of(&Kernels::new(), 301, 399, 0.0).unwrap_err(), "NOLOADEDFILES", &[]);
    assert_eq!(x_of(&Kernels::new(), 399, 399, 0.0).unwrap(), 0.0);
    for et in [f64::NAN, f64::INFINITY] {
        assert_error(moon.state(Epoch::from_et(et)).unwrap_err(), "INVALIDEPOCH", &[]);
        let batch = moon.states(&[Epoch::J2000, Epoch::from_et(et)]);
        assert_error(batch.unwrap_err(), "INVALIDEPOCH", &[]);
    }
}

#[test]
fn damaged_data_is_an_error_not_a_number() {
    let kernels = kernels_with([still(-1, 0, [0.0, 9.0], f64::NAN)]);
    assert_error(x_of(&kernels, -1, 0, 1.0).unwrap_err(), "BADSEGMENT", &["made-up.bsp"]);
}

#[test]
fn a_search_fails_on_a_gap_that_its_steps_would_miss() {
    let kernels = kernels_with([still(-1, 0, [0.0, 41.0], 1.0), still(-1, 0, [42.0, 99.0], 1.0)]);
    for aberration in [Aberration::NONE, Aberration::LT] {
        let probe = kernels.trajectory(-1, 0).unwrap().corrected(aberration);
        let search = |window: &Window| {
            Search::within(window)
                .step_seconds(10.0)
                .find(&Distance::of(&probe), Relation::Above(0.5))
        };
        let across = Window::from_et([[5.0, 95.0]]).unwrap();
        assert_error(search(&across).unwrap_err(), "SPKINSUFFDATA", &[]);
        let covered = probe.coverage().unwrap();
        assert_eq!((covered.len(), &search(&covered).unwrap()), (2, &covered));
    }
}

#[test]
fn coverage_allows_for_light_time() {
    let ten_light_seconds = 10.0 * caraway::constants::SPEED_OF_LIGHT_KM_S;
    let kernels = kernels_with([
        still(-1, 0, [0.0, 99.0], ten_light_seconds),
        still(-2, 0, [-50.0, 80.0], 0.0),
    ]);
    let probe = kernels.trajectory(-1, -2).unwrap();
    for (aberration, expected) in [
        (Aberration::NONE, [0.0, 80.0]),
        (Aberration::CN, [10.0, 80.0]),
        (Aberration::XLT_S, [0.0, 79.0]),
    ] {
        let covered = probe.clone().corrected(aberration).coverage().unwrap();
        let ends = <[f64; 2]>::from(covered.span().unwrap());
        approx::assert_abs_diff_eq!(ends[..], expected[..], epsilon = 1e-5);
    }
}

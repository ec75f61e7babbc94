//! Windows against sampled membership, and sets against the standard library's.
#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;

use caraway_time::Epoch;
use caraway_windows::cells::Cell;
use caraway_windows::{Interval, Window};
use fastrand::Rng;

/// Whole-number ends on a short line, so that touching and single instants are common.
fn random_pairs(rng: &mut Rng) -> Vec<[f64; 2]> {
    let pair = |rng: &mut Rng| {
        let start = f64::from(rng.i32(0..30));
        [start, start + f64::from(rng.i32(0..5))]
    };
    (0..rng.usize(0..8)).map(|_| pair(rng)).collect()
}

fn window(pairs: &[[f64; 2]]) -> Window {
    Window::from_et(pairs.iter().copied()).unwrap()
}

fn covers(pairs: &[[f64; 2]], et: f64) -> bool {
    pairs.iter().any(|&[start, end]| start <= et && et <= end)
}

fn half_steps() -> impl Iterator<Item = f64> {
    (-10..80).map(|half| f64::from(half) / 2.0)
}

fn assert_holds_just(window: &Window, wanted: impl Fn(f64) -> bool) {
    assert!(window.intervals().windows(2).all(|pair| pair[0].end().et() < pair[1].start().et()));
    for et in half_steps() {
        assert_eq!(window.contains(Epoch::from_et(et)), wanted(et), "{et} in {window:?}");
    }
}

#[test]
fn algebra_agrees_with_membership() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let (p, q) = (random_pairs(&mut rng), random_pairs(&mut rng));
        let (a, b) = (window(&p), window(&q));
        assert_holds_just(&a, |t| covers(&p, t));
        assert_holds_just(&a.union(&b), |t| covers(&p, t) || covers(&q, t));
        assert_holds_just(&a.intersection(&b), |t| covers(&p, t) && covers(&q, t));
        // The closure of the difference: a point stays if it or a point beside it is left.
        let left = |t: f64| covers(&p, t) && !covers(&q, t);
        assert_holds_just(&a.difference(&b), |t| left(t) || left(t - 0.25) || left(t + 0.25));
        let near = |t: f64| (-4..=2).any(|half| covers(&p, t + f64::from(half) / 2.0));
        assert_holds_just(&a.expanded(1.0, 2.0).unwrap(), near);
        let deep = |t: f64| (-2..=4).all(|half| covers(&p, t + f64::from(half) / 2.0));
        assert_holds_just(&a.contracted(1.0, 2.0).unwrap(), deep);
        assert_eq!(a.is_subset_of(&b), !half_steps().any(left));
        assert_eq!(a.is_subset_of(&b), a.iter().all(|&interval| b.includes(interval)));
    }
}

#[test]
fn inserting_one_by_one_is_collecting() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..3000 {
        let pairs = random_pairs(&mut rng);
        let (mut built, mut cell) = (Window::new(), Cell::new());
        for &pair in &pairs {
            built.insert(pair.try_into().unwrap());
            cell.insert_interval(pair.try_into().unwrap()).unwrap();
        }
        assert_eq!(built, window(&pairs));
        assert_eq!(cell, Cell::from(&built));
    }
}

#[test]
fn thresholds_include_their_limit() {
    let two = window(&[[1.0, 3.0], [5.0, 8.0]]);
    assert_eq!(two.longer_than(2.0).unwrap(), window(&[[5.0, 8.0]]));
    assert_eq!(two.with_gaps_filled(2.0).unwrap(), window(&[[1.0, 8.0]]));
    assert_eq!(two.ends(), window(&[[3.0, 3.0], [8.0, 8.0]]));
    let summary = two.summary().unwrap();
    assert_eq!((summary.mean_s(), summary.standard_deviation_s()), (2.5, 0.5));
    assert_eq!((summary.shortest_index(), summary.longest_index()), (0, 1));
}

/// CSPICE's `wncomd` gives [6, 9] here.
#[test]
fn a_complement_stays_inside_its_span() {
    let span = Interval::from_et(6.0, 7.0).unwrap();
    assert_eq!(window(&[[0.0, 4.0], [9.0, 13.0]]).complement_within(span), span.into());
}

#[test]
fn nan_and_reversed_ends_are_refused() {
    for [start, end] in [[2.0, 1.0], [f64::NAN, 1.0], [0.0, f64::NAN], [0.0, f64::INFINITY]] {
        assert_eq!(Interval::from_et(start, end).unwrap_err().code(), "SPICE(BADENDPOINTS)");
    }
    let one = window(&[[1.0, 3.0]]);
    assert!(one.expanded(f64::NAN, 0.0).is_err());
    assert!(one.with_gaps_filled(f64::NAN).is_err());
    assert!(one.longer_than(f64::NAN).is_err());
    assert!(Cell::new().push(f64::NAN).is_err());
}

/// Quadratic algebra would need hours for this.
#[test]
fn a_million_intervals_combine() {
    let comb = |offset: f64| {
        let starts = (0..1_000_000).map(|i| 4.0 * f64::from(i) + offset);
        Window::from_et(starts.map(|start| [start, start + 2.0])).unwrap()
    };
    let (a, b) = (comb(0.0), comb(1.0));
    assert_eq!(a.union(&b).duration_s(), 3e6);
    assert_eq!(a.intersection(&b).duration_s(), 1e6);
    assert_eq!(a.difference(&b).duration_s(), 1e6);
}

#[test]
fn sets_agree_with_the_standard_library() {
    let mut rng = Rng::with_seed(3);
    let mut random = || {
        let items: Vec<i32> = (0..rng.usize(0..9)).map(|_| rng.i32(0..12)).collect();
        let mut cell = Cell::new();
        items.iter().for_each(|&item| cell.push(item).unwrap());
        assert_eq!(cell.is_set(), items.is_sorted_by(|a, b| a < b));
        (cell.to_set(), BTreeSet::from_iter(items))
    };
    let same = |ours: Cell<i32>, theirs: BTreeSet<i32>| {
        assert!(ours.is_set() && ours.as_slice().iter().eq(&theirs));
    };
    for _ in 0..3000 {
        let ((mut a, mut p), (b, q)) = (random(), random());
        same(a.union(&b).unwrap(), &p | &q);
        same(a.intersection(&b).unwrap(), &p & &q);
        same(a.difference(&b).unwrap(), &p - &q);
        same(a.symmetric_difference(&b).unwrap(), &p ^ &q);
        assert_eq!(a.is_subset_of(&b).unwrap(), p.is_subset(&q));
        assert_eq!(a.contains(4).unwrap(), !p.insert(4));
        a.insert(4).unwrap();
        a.remove(7).unwrap();
        p.remove(&7);
        same(a, p);
    }
}

#[test]
fn a_full_cell_refuses_and_stays_as_it_was() {
    let mut cell = Cell::bounded(2);
    cell.insert_interval(Interval::from_et(1.0, 2.0).unwrap()).unwrap();
    let refusals =
        [cell.push(0.0), cell.insert(0.0), cell.insert_interval([5.0, 6.0].try_into().unwrap())];
    assert_eq!(
        refusals.map(|refusal| refusal.unwrap_err().code().to_owned()),
        ["SPICE(CELLTOOSMALL)", "SPICE(SETEXCESS)", "SPICE(WINDOWEXCESS)"]
    );
    assert_eq!(cell.as_slice(), [1.0, 2.0]);
}

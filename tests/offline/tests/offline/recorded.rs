//! Agreement with answers that `cargo xtask record` took from CSPICE.

use approx::assert_abs_diff_eq;
use caraway::gf::{Distance, Relation, Search};
use caraway::{Aberration, Epoch, Kernels, Window};
use caraway_testing::{Tally, distance, norm, ulps};

fn rows<const N: usize>(table: &str) -> impl Iterator<Item = [&str; N]> {
    table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>().try_into().unwrap())
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(' ').map(|number| number.parse().unwrap()).collect()
}

fn epoch(text: &str) -> Epoch {
    Epoch::from_et(text.parse().unwrap())
}

#[test]
fn states() {
    let (kernels, mut tally) = (Kernels::bundled(), Tally::new("recorded states"));
    for row in rows(include_str!("../../recorded/states.tsv")) {
        let [target, observer, frame, correction, et, expected] = row;
        let trajectory = kernels.trajectory(target, observer).unwrap().in_frame(frame).unwrap();
        let state = trajectory.corrected(correction.parse().unwrap()).state(epoch(et)).unwrap();
        let (ours, expected, case) =
            (<[f64; 6]>::from(state), numbers(expected), || format!("{row:?}"));
        let share = if frame.starts_with("IAU") { 2e-10 } else { 1e-13 };
        let slack = if correction == "NONE" { [0.0; 2] } else { [1e-5, 1e-8] };
        for (part, slack) in [0..3, 3..6].into_iter().zip(slack) {
            let allowed = share * norm(&expected[part.clone()]) + slack;
            tally.within(distance(&ours[part.clone()], &expected[part]), allowed, case);
        }
        tally.within(state.light_time_s() - expected[6], 1e-10, case);
    }
}

#[test]
fn rotations() {
    let (kernels, mut tally) = (Kernels::bundled(), Tally::new("recorded rotations"));
    for [from, to, et, expected] in rows(include_str!("../../recorded/rotations.tsv")) {
        let ours = kernels.transformation(from, to).unwrap().state_transform(epoch(et)).unwrap();
        let error = distance(ours.to_array().as_flattened(), &numbers(expected));
        tally.within(error, 2e-10, || format!("{from} to {to}"));
    }
}

#[test]
fn times() {
    let (kernels, mut tally) = (Kernels::bundled(), Tally::new("recorded times"));
    for [text, et, shown] in rows(include_str!("../../recorded/times.tsv")) {
        let error = kernels.parse_time(text).unwrap() - epoch(et);
        tally.within(error, ulps(2.0, epoch(et).et()).max(1e-9), || text.into());
        let ours = kernels.format_time(epoch(et), "YYYY-DOY HR:MN:SC.###### ::RND").unwrap();
        tally.equal(&*ours, shown, || text.into());
    }
}

#[test]
fn distance_searches_with_and_without_a_step() {
    let moon = Kernels::bundled().trajectory("MOON", "EARTH").unwrap().corrected(Aberration::LT_S);
    let year = Window::from_et([[8.52e8, 8.836e8]]).unwrap();
    for [relation, value, adjustment, ends] in rows(include_str!("../../recorded/distances.tsv")) {
        let (value, adjustment) = (value.parse().unwrap(), adjustment.parse().unwrap());
        let relation = match relation {
            "<" => Relation::Below(value),
            ">" => Relation::Above(value),
            "=" => Relation::Equal(value),
            "LOCMIN" => Relation::LocalMin,
            "LOCMAX" => Relation::LocalMax,
            "ABSMIN" => Relation::Min,
            _ => Relation::NearMax(adjustment),
        };
        // Light time is taken off an epoch that is rounded to 1.2e-7 s, so a corrected distance
        // moves in steps of 4e-6 km, which the Moon takes up to 1e-3 s to cover at these levels.
        let tolerance = match relation {
            Relation::LocalMin | Relation::LocalMax | Relation::Min => 2e-6,
            _ => 1e-3,
        };
        for search in [Search::within(&year), Search::within(&year).step_seconds(86_400.0)] {
            let found = search.find(&Distance::of(&moon), relation).unwrap();
            let found: Vec<f64> =
                found.iter().flat_map(|&interval| <[f64; 2]>::from(interval)).collect();
            assert_abs_diff_eq!(found[..], numbers(ends)[..], epsilon = tolerance);
        }
    }
}

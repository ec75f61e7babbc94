//! Segments that CSPICE writes from made-up data, for every type and the corners of each.

use caraway_testing::{Cspice, Random, cspice};

use crate::segments::Types;
use crate::two_line::{CONSTANTS, random_elements};

const GM: f64 = 398_600.0;
const START: f64 = 6.3e8;

type Outcome = Result<(), String>;

/// A tilted circle, with its acceleration.
pub(crate) fn circling(et: f64) -> [[f64; 3]; 3] {
    let (radius, rate) = (42_000.0, (GM / 42_000f64.powi(3)).sqrt());
    let (sin, cos) = (rate * (et - START)).sin_cos();
    let at = |a: f64, b: f64, size: f64| [a * size, 0.8 * b * size, 0.6 * b * size];
    [at(cos, sin, radius), at(-sin, cos, radius * rate), at(-cos, -sin, radius * rate * rate)]
}

pub(crate) fn uneven_times(random: &mut Random, start: f64, count: usize) -> Vec<f64> {
    (0..count).map(|i| start + 600.0 * i as f64 + random.between(0.0, 200.0).round()).collect()
}

/// Rough enough that a wrong choice of window shows.
pub(crate) fn packets(random: &mut Random, times: &[f64], size: usize) -> Vec<f64> {
    let mut packet = |&et| {
        let [p, v, a] = circling(et);
        let words = [p, v, v, a].concat().into_iter().take(size);
        words.map(|word| word * (1.0 + random.between(-1e-7, 1e-7))).collect::<Vec<_>>()
    };
    times.iter().flat_map(&mut packet).collect()
}

pub(crate) fn series(random: &mut Random, count: usize, terms: usize) -> Vec<f64> {
    let sizes = (0..count * terms).map(|i| 1e4 * 0.2f64.powi((i % terms) as i32));
    sizes.map(|size| size * random.between(0.5, 1.0)).collect()
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn every_type() {
    let c = Cspice::lock();
    let required = "1 2 3 5 8 9 10 12 13 14 15 17 18.0 18.1 19.0 19.1 19.2 20 21";
    let mut types = Types::new(&c, &required.split(' ').collect::<Vec<_>>());
    let folder = tempfile::tempdir().unwrap();
    let writers: [fn(&Cspice, i32, &mut Random) -> Outcome; 8] =
        [differences, chebyshev, sampled, two_line, precessing, equinoctial, windowed, piecewise];
    for round in 0..24 {
        for (index, write) in writers.iter().enumerate() {
            let (path, mut handle) = (folder.path().join(format!("{index}-{round}.bsp")), 0);
            cspice!(c, spkopn_c(&*path, "made up", 0, &mut handle)).unwrap();
            write(&c, handle, &mut types.random).unwrap();
            cspice!(c, spkcls_c(handle)).unwrap();
            types.compare_file(&c, &path);
        }
    }
}

/// Around the hundreds, where directories change.
fn record_count(random: &mut Random) -> usize {
    random.pick(&[30, 99, 100, 101, 200, 231])
}

fn differences(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    for capacity in [15, random.pick(&[15, 20, 25])] {
        let count = record_count(random);
        let (ends, mut lines) = (uneven_times(random, START, count), Vec::new());
        for &end in &ends {
            lines.push(end);
            lines.extend(
                (1..=capacity).map(|step| 400.0 * f64::from(step) + random.between(0.0, 99.0)),
            );
            let [p, v, _] = circling(end);
            lines.extend((0..3).flat_map(|axis| [p[axis], v[axis]]));
            lines.extend((0..3 * capacity).map(|_| random.between(-1e-4, 1e-4)));
            let orders = [(); 3].map(|()| f64::from(random.integer(2, capacity - 1)));
            lines.push(orders.into_iter().fold(0.0, f64::max) + 1.0);
            lines.extend(orders);
        }
        let (first, last, n, size) =
            (START - 300.0, ends[count - 1], count as i32, 4 * capacity + 11);
        if capacity == 15 {
            cspice!(
                c,
                spkw01_(&file, &-1, &399, "J2000", &first, &last, "x", &n, &lines, &ends, 5, 1)
            )?;
        }
        cspice!(
            c,
            spkw21_(&file, &-1, &399, "J2000", &first, &last, "x", &n, &size, &lines, &ends, 5, 1)
        )?;
    }
    Ok(())
}

fn chebyshev(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    let (count, degree) = (record_count(random), random.integer(0, 18));
    let (n, terms, last) = (count as i32, degree as usize + 1, START + 700.0 * count as f64);
    let data = series(random, 6 * count, terms);
    cspice!(c, spkw02_c(file, -1, 399, "J2000", START, last, "x", 700.0, n, degree, &data, START))?;
    cspice!(c, spkw03_c(file, -1, 399, "J2000", START, last, "x", 700.0, n, degree, &data, START))?;

    let starts = uneven_times(random, START, count + 1);
    let mut packets = Vec::new();
    for (ends, series) in starts.windows(2).zip(data.chunks(6 * terms)) {
        packets.extend([ends[0].midpoint(ends[1]), (ends[1] - ends[0]) / 2.0].iter().chain(series));
    }
    let packets: Vec<f64> = packets;
    cspice!(c, spk14b_c(file, "x", -1, 399, "J2000", starts[0], starts[count], degree))?;
    cspice!(c, spk14a_c(file, n, &packets, &starts))?;
    cspice!(c, spk14e_c(file))?;

    let (days, fraction) = (random.pick(&[0.25, 4.0, 32.0, 0.3]), random.pick(&[0.0, 0.5, -0.123]));
    let [first, last] = [0.0, days * count as f64].map(|t| (7000.0 + fraction + t) * 86_400.0);
    let (rates, day) = (series(random, 3 * count, terms + 1), 2_458_545.0);
    cspice!(
        c,
        spkw20_c(
            file,
            -1,
            399,
            "J2000",
            first + 1e-6,
            last - 1e-6,
            "x",
            days,
            n,
            degree,
            &rates,
            1.5e4,
            86_400.0,
            day,
            fraction
        )
    )
}

fn sampled(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    let count = record_count(random);
    let (n, times) = (count as i32, uneven_times(random, START, count));
    let (first, last, states) = (times[0], times[count - 1], packets(random, &times, 6));
    let (degree, odd) = (random.integer(1, 27), 2 * random.integer(0, 13) + 1);
    cspice!(
        c,
        spkw05_c(file, -1, 399, "J2000", first - 9e3, last + 9e3, "x", GM, n, &states, &times)
    )?;
    cspice!(c, spkw09_c(file, -1, 399, "J2000", first, last, "x", degree, n, &states, &times))?;
    cspice!(c, spkw13_c(file, -1, 399, "J2000", first, last, "x", odd, n, &states, &times))?;

    let times: Vec<f64> = (0..n).map(|i| START + 612.5 * f64::from(i)).collect();
    let (last, states) = (times[count - 1], packets(random, &times, 6));
    cspice!(
        c,
        spkw08_c(file, -1, 399, "J2000", START, last, "x", degree, n, &states, START, 612.5)
    )?;
    cspice!(c, spkw12_c(file, -1, 399, "J2000", START, last, "x", odd, n, &states, START, 612.5))
}

fn two_line(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    let (count, elements) = (random.pick(&[1, 2, 100, 101]), random_elements(random));
    let epochs: Vec<f64> = (0..count).map(|i| elements[9] + 40_000.0 * f64::from(i)).collect();
    let sets: Vec<f64> = epochs.iter().flat_map(|&et| [&elements[..9], &[et]].concat()).collect();
    let (first, last) = (epochs[0] - 1e5, epochs[epochs.len() - 1] + 1e5);
    cspice!(
        c,
        spkw10_c(file, -1, 399, "J2000", first, last, "x", &CONSTANTS, count, &sets, &epochs)
    )
}

fn precessing(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    for flag in [0.0, 1.0, 2.0, 3.0] {
        let [pole, other, body_pole] = [(); 3].map(|()| caraway::Vector3::from(random.array(1.0)));
        let [pole, periapsis, body_pole] =
            [pole, pole.cross(other), body_pole].map(|v| v.to_array());
        let (latus, eccentricity) =
            (random.between(6e3, 3e4), random.pick(&[0.0, 0.1, 0.7, 1.0, 1.6]));
        cspice!(
            c,
            spkw15_c(
                file,
                -1,
                399,
                "J2000",
                START - 2e5,
                START + 2e5,
                "x",
                START,
                &pole,
                &periapsis,
                latus,
                eccentricity,
                flag,
                &body_pole,
                GM,
                1.08e-3,
                6378.0
            )
        )?;
    }
    Ok(())
}

fn equinoctial(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    let [h, k, mean, p, q, ra, dec] = random.array(0.6);
    let elements = [2e4, h, k, mean, p, q, 3e-7, 2.2e-4, -2e-7];
    cspice!(
        c,
        spkw17_c(file, -1, 399, "J2000", START - 1e6, START + 1e6, "x", START, &elements, ra, dec)
    )
}

/// A degree that gives the subtype an even window.
fn degree_for(random: &mut Random, subtype: i32) -> i32 {
    if subtype == 1 { 2 * random.integer(0, 7) + 1 } else { 4 * random.integer(0, 3) + 3 }
}

fn packet_size(subtype: i32) -> usize {
    if subtype == 0 { 12 } else { 6 }
}

fn windowed(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    for subtype in 0..2 {
        let count = random.pick(&[2, 3, 5, 100, 101, 150]);
        let (times, degree) = (uneven_times(random, START, count), degree_for(random, subtype));
        let data = packets(random, &times, packet_size(subtype));
        cspice!(
            c,
            spkw18_c(
                file,
                subtype,
                -1,
                399,
                "J2000",
                times[0],
                times[count - 1],
                "x",
                degree,
                count as i32,
                &data,
                &times
            )
        )?;
    }
    Ok(())
}

fn piecewise(c: &Cspice, file: i32, random: &mut Random) -> Outcome {
    let intervals = random.pick(&[1, 3, 99, 100, 101]);
    let [mut counts, mut subtypes, mut degrees] = [(); 3].map(|()| Vec::<i32>::new());
    let (mut data, mut epochs, mut bounds) = (Vec::new(), Vec::new(), vec![START]);
    for interval in 0..intervals as usize {
        let (subtype, padding) = (random.integer(0, 2), random.index(3));
        let count = random.pick(&[2, 3, 12, 101]) + 2 * padding;
        let mut times = uneven_times(random, 0.0, count);
        let shift = bounds[interval] - times[padding];
        times.iter_mut().for_each(|time| *time += shift);
        bounds.push(times[count - 1 - padding]);
        data.extend(packets(random, &times, packet_size(subtype)));
        epochs.extend(times);
        counts.push(count as i32);
        subtypes.push(subtype);
        degrees.push(degree_for(random, subtype));
    }
    let (last, prefers_later) = (bounds[bounds.len() - 1], random.integer(0, 1));
    cspice!(
        c,
        spkw19_(
            &file,
            &-1,
            &399,
            "J2000",
            &START,
            &last,
            "x",
            &intervals,
            &counts,
            &subtypes,
            &degrees,
            &data,
            &epochs,
            &bounds,
            &prefers_later,
            5,
            1
        )
    )
}

//! Our SPK writer against CSPICE's: the same words from good input, the same refusal of bad.

use std::path::Path;

use caraway::files::{SpkData, SpkSegment, SpkWriter};
use caraway::{BodyId, Epoch, FrameId, StateVector};
use caraway_conformance::same_outcome;
use caraway_daf::{Access, Daf, read_file};
use caraway_testing::{Cspice, Random, Tally, Text, cspice};

use crate::made_up::{packets, series, uneven_times};
use crate::segments::Types;

#[derive(Debug)]
struct Case {
    data_type: i32,
    bodies: [i32; 2],
    name: String,
    span: [f64; 2],
    degree: i32,
    step: f64,
    gm: f64,
    times: Vec<f64>,
}

impl Case {
    /// Sound, or with one fault.
    fn random(random: &mut Random) -> Self {
        let data_type = random.pick(&[2, 3, 5, 8, 9, 12, 13]);
        let count = random.pick(&[30, 100, 101, 200]);
        let times = uneven_times(random, 6.3e8, count);
        let last = if matches!(data_type, 5 | 9 | 13) {
            times[count - 1]
        } else {
            times[0] + 600.1 * 29.0
        };
        let (bodies, name, span) = ([-9, 399], "made up".to_owned(), [times[0], last]);
        let degree = 2 * random.integer(0, 13) + 1;
        let mut case = Self { data_type, bodies, name, span, degree, step: 600.1, gm: 4e5, times };
        match random.index(28) {
            0 => case.name = "n".repeat(41),
            1 => case.name = "tab\tbed".to_owned(),
            2 => case.span.reverse(),
            3 => case.span[1] = case.span[0],
            4 => case.span[0] -= 1.0,
            5 => case.span[1] += 1e6,
            6 => case.degree = random.pick(&[0, 4, 28, 29]),
            7 => case.step = random.pick(&[0.0, -1.0]),
            8 => case.gm = 0.0,
            9 => case.times[7] = case.times[6],
            10 => (case.degree, _) = (27, case.times.drain(1..count - 1)),
            // CSPICE checks these only for types 12 and 13. We always do.
            11 if data_type >= 12 => case.bodies[0] = 399,
            12 if data_type >= 12 => case.bodies[0] = 0,
            _ => {}
        }
        case
    }

    fn ours(&self, values: &[f64]) -> caraway::Result<SpkWriter> {
        let &Self { step, gm, .. } = self;
        let (degree, epochs) =
            (self.degree as usize, self.times.iter().map(|&et| Epoch::from_et(et)));
        let states = values.as_chunks::<6>().0.iter().map(|&state| StateVector::from(state));
        let (epochs, states): (Vec<_>, Vec<_>) = (epochs.collect(), states.collect());
        let data = match self.data_type {
            2 => SpkData::chebyshev_positions(degree, epochs[0], step, values),
            3 => SpkData::chebyshev_states(degree, epochs[0], step, values),
            5 => SpkData::two_body(gm, &epochs, &states),
            8 => SpkData::lagrange_evenly(degree, epochs[0], step, &states),
            9 => SpkData::lagrange(degree, &epochs, &states),
            12 => SpkData::hermite_evenly(degree, epochs[0], step, &states),
            _ => SpkData::hermite(degree, &epochs, &states),
        };
        let ([body, center], [first, last]) =
            (self.bodies.map(BodyId::new), self.span.map(Epoch::from_et));
        let segment = SpkSegment::new(body, center, FrameId::J2000, data);
        let mut writer = SpkWriter::new().comments("First line.\n\n  Third line.").overwrite(true);
        writer.add(&segment.named(&self.name).span(first, last)).map(|()| writer)
    }

    fn theirs(&self, c: &Cspice, path: &Path, values: &[f64]) -> Result<(), String> {
        let &Self { bodies: [body, center], span: [first, last], degree, step, gm, .. } = self;
        let (name, times, n, start) =
            (&*self.name, &self.times, self.times.len() as i32, self.times[0]);
        let (mut file, routine) = (0, format!("spkw{:02}_c", self.data_type));
        cspice!(c, spkopn_c(path, "made up", 0, &mut file))?;
        macro_rules! write_with {
            ($($rest:expr),*) => {
                c.call::<()>(&routine, (file, body, center, "J2000", first, last, name, $($rest),*))
            };
        }
        let written = match self.data_type {
            2 | 3 => write_with!(step, n, degree, values, start),
            5 => write_with!(gm, n, values, times),
            8 | 12 => write_with!(degree, n, values, start, step),
            _ => write_with!(degree, n, values, times),
        };
        cspice!(c, dafcls_c(file)).and(written)
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn writer() {
    let (c, folder) = (Cspice::lock(), tempfile::tempdir().unwrap());
    let (mut types, mut tally) = (Types::new(&c, &[]), Tally::new("SPK writer"));
    let [our_path, their_path] = ["ours.bsp", "theirs.bsp"].map(|name| folder.path().join(name));
    for round in 0..900 {
        let case = Case::random(&mut types.random);
        let values = match case.data_type as usize {
            kind @ (2 | 3) => series(
                &mut types.random,
                3 * (kind - 1) * case.times.len(),
                case.degree as usize + 1,
            ),
            _ => packets(&mut types.random, &case.times, 6),
        };
        let theirs = case.theirs(&c, &their_path, &values);
        let shown = || format!("{:.150}", format!("{case:?}"));
        if let Some((ours, ())) = same_outcome(&mut tally, case.ours(&values), theirs, shown) {
            ours.save(&our_path).unwrap();
            let [ours, theirs] = [&our_path, &their_path].map(|path| {
                let daf = Daf::parse("", &read_file(path, Access::Copy).unwrap()).unwrap();
                let array = &daf.arrays[0];
                (array.name.clone(), array.span, array.integers.clone(), array.words().to_vec())
            });
            tally.check(ours == theirs, shown);
            if round % 10 == 0 && case.span[0] < case.span[1] {
                types.compare_file(&c, &our_path);
                tally.equal(
                    comments(&c, &our_path).join("|"),
                    "First line.||  Third line.".into(),
                    shown,
                );
            }
        }
        std::fs::remove_file(&their_path).unwrap();
    }
}

fn comments(c: &Cspice, path: &Path) -> Vec<String> {
    let (mut file, mut count, mut lines) = (0, 0, Text::new(10 * 80));
    cspice!(c, dafopr_c(path, &mut file)).unwrap();
    cspice!(c, dafec_c(file, 10, 80, &mut count, &mut lines, &mut 0)).unwrap();
    cspice!(c, dafcls_c(file)).unwrap();
    lines.rows(80, count as usize)
}

//! Finding a segment among 100 and among 100,000.

use std::ops::Range;

use caraway::files::{CkWriter, PointingSeries};
use caraway::files::{SpkData, SpkSegment, SpkWriter};
use caraway::frames::PointingRequest;
use caraway::{BodyId, Epoch, FrameId, Kernels, Quaternion, Vector3};
use caraway_testing::Random;

use crate::table::heading;
use crate::timing::{quickest, shown};
use crate::{Result, Table};

const QUERIES: usize = 200_000;
/// For a thousand times the segments.
const MOST_GROWTH: f64 = 3.0;

/// An SPK in which body -1 has a segment for each of these seconds.
pub(crate) fn one_segment_a_second(starts: Range<u32>) -> Result<Vec<u8>> {
    let mut writer = SpkWriter::new();
    for start in starts.map(|start| Epoch::from_et(start.into())) {
        let data = SpkData::chebyshev_positions(0, start, 1.0, &[1.0, 2.0, 3.0]);
        writer.add(&SpkSegment::new(BodyId::new(-1), BodyId::EARTH, FrameId::J2000, data))?;
    }
    Ok(writer.to_bytes()?)
}

fn kernels_with(segments: u32) -> Result<Kernels> {
    let (mut writer, mut kernels) = (CkWriter::new(), Kernels::new());
    let turn = [0.1, 0.2].map(|angle| Quaternion::from_axis_angle(Vector3::X, angle));
    for start in (0..segments).map(f64::from) {
        writer.add(&PointingSeries::new(-1000, FrameId::J2000, &[start, start + 1.0], &turn))?;
    }
    kernels.load_bytes("many.bc", writer.to_bytes()?)?;
    kernels.load_bytes("many.bsp", one_segment_a_second(0..segments)?)?;
    Ok(kernels)
}

/// Seconds for a state and for a pointing: in order, at random in 100 segments spread through the
/// file, which times the look-up alone, and at random in all, which mostly times the memory.
fn times_among(segments: u32) -> Result<Vec<f64>> {
    let (kernels, mut random) = (kernels_with(segments)?, Random::seeded(1));
    let (probe, request) = (kernels.trajectory(-1, "EARTH")?, PointingRequest::new(-1000));
    let at_random: Vec<f64> = (0..QUERIES).map(|_| random.between(0.0, segments.into())).collect();
    let mut in_order = at_random.clone();
    in_order.sort_by(f64::total_cmp);
    let spacing = f64::from(segments / 100);
    let in_a_hundred =
        at_random.iter().map(|time| (time / spacing).floor() * spacing + time.fract()).collect();
    let mut times = Vec::new();
    for instants in [in_order, in_a_hundred, at_random] {
        let states =
            quickest(|| instants.iter().all(|&et| probe.state(Epoch::from_et(et)).is_ok()));
        let pointings = quickest(|| {
            instants.iter().all(|&ticks| matches!(kernels.pointing(&request, ticks), Ok(Some(_))))
        });
        if !(states.1 && pointings.1) {
            return Err("a made-up segment was not found".into());
        }
        times.extend([states.0, pointings.0].map(|time| time / QUERIES as f64));
    }
    Ok(times)
}

pub(crate) fn table(table: &mut Table) -> Result {
    if !table.wants("look-up") {
        return Ok(());
    }
    heading(&["One query", "Among 100 segments", "Among 100,000"]);
    let orders = ["in order", "at random in 100 of them", "at random in all"];
    let names = orders
        .iter()
        .flat_map(|order| ["A state", "A pointing"].map(|what| format!("{what}, {order}")));
    for ((name, few), many) in names.zip(times_among(100)?).zip(times_among(100_000)?) {
        println!("| {name} | {} | {} |", shown(few), shown(many));
        table.require(&name, many <= MOST_GROWTH * few);
    }
    Ok(())
}

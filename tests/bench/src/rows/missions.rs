//! Spacecraft states, plate models, and how costs grow with the number of segments and files.

use caraway::files::{SpkData, SpkSegment, SpkWriter};
use caraway::{BodyId, Epoch, FrameId, Kernels, Vector3};
use caraway_testing::{Cspice, Random, bundled_meta_kernel, distance, shared_folder};

use super::evenly;
use super::states::{compare, singly};
use crate::table::{Row, worst};
use crate::timing::{quickest, shown};
use crate::{Result, Table};

const COUNT: usize = 20_000;

pub(super) fn spacecraft(table: &mut Table, c: &Cspice) -> Result {
    for (name, file) in [
        ("Spacecraft state, type 1", "cassini-example/030201AP_SK_SM546_T45_s.bsp"),
        ("Spacecraft state, type 13, GMAT", "gmat-written/GEOSat.bsp"),
        ("Spacecraft state, type 13, Spitzer", "misc-spk/spitzer.bsp"),
        ("Spacecraft state, type 21", "hera/didymos_hor_200101_300101_v01.bsp"),
    ] {
        let Some(path) = shared_folder(file) else { continue };
        let mut kernels = Kernels::new();
        kernels.load(&path)?;
        c.load(&path)?;
        let segment = kernels.loaded()[0].segments().pop().ok_or("no segments")?;
        let (center, [first, last]) = segment.center().zip(segment.span_et()).ok_or("no SPK")?;
        let trajectory = kernels.trajectory(segment.object(), center)?;
        let epochs = evenly(first, (last - first) / COUNT as f64, COUNT);
        let row = Row { name, target: 8.0, items: COUNT };
        compare(table, c, row, (&trajectory, "J2000"), &epochs, singly)?;
    }
    Ok(())
}

pub(super) fn rays(table: &mut Table, c: &Cspice) -> Result {
    let Some(path) = shared_folder("lesson-remote-sensing/phoebe_64q.bds") else { return Ok(()) };
    let (mut kernels, mut random) = (Kernels::new(), Random::seeded(1));
    kernels.load(&path)?;
    c.load(&path)?;
    c.load(bundled_meta_kernel().with_file_name("constants.tpc"))?;
    let phoebe = kernels.plate_model("PHOEBE", "IAU_PHOEBE")?;
    let mut ray = |_| {
        let vertex = Vector3::from(random.array(1.0)).unit() * 2000.0;
        (vertex.to_array(), (Vector3::from(random.array(80.0)) - vertex).to_array())
    };
    let (vertices, directions): (Vec<_>, Vec<_>) = (0..COUNT).map(&mut ray).unzip();
    let dskxv = c.routine("dskxv_c");
    table.compare(
        Row { name: "Rays at Phoebe's 49,152 plates, at random", target: 10.0, items: COUNT },
        || {
            let cast = |(&vertex, &direction): (&[f64; 3], &[f64; 3])| {
                let hit = phoebe.intercept(Epoch::J2000, vertex, direction)?;
                Ok(hit.map_or([0.0; 3], |hit| hit.point_km().to_array()))
            };
            vertices.iter().zip(&directions).map(cast).collect::<caraway::Result<Vec<_>>>()
        },
        || {
            let (mut points, mut found) = (vec![[0.0; 3]; COUNT], vec![0; COUNT]);
            let (body, frame, count) = (c"PHOEBE", c"IAU_PHOEBE", COUNT as i32);
            let rays = (&vertices, &directions);
            dskxv.call::<()>((
                false,
                body,
                0,
                &0,
                0.0,
                frame,
                count,
                rays.0,
                rays.1,
                &mut points,
                &mut found,
            ));
            let kept = |(point, found)| if found == 0 { [0.0; 3] } else { point };
            points.into_iter().zip(found).map(kept).collect::<Vec<_>>()
        },
        |ours, theirs| worst(ours, theirs, |a, b| distance(a, b) / 1e-5),
    )
}

/// An SPK with a segment for each of these seconds.
fn seconds(starts: std::ops::Range<u32>) -> Result<SpkWriter> {
    let mut writer = SpkWriter::new();
    for start in starts.map(|start| Epoch::from_et(start.into())) {
        let data = SpkData::chebyshev_positions(0, start, 1.0, &[1.0, 2.0, 3.0]);
        writer.add(&SpkSegment::new(BodyId::new(-1), BodyId::EARTH, FrameId::J2000, data))?;
    }
    Ok(writer)
}

/// Look-up must not take three times as long for a thousand times the segments.
pub(super) fn many_segments(table: &mut Table, _: &Cspice) -> Result {
    const NAME: &str = "States in order among 100,000 SPK segments";
    if !table.wants(NAME) {
        return Ok(());
    }
    let time_among = |segments: u32| -> Result<f64> {
        let mut kernels = Kernels::new();
        kernels.load_bytes("many.bsp", seconds(0..segments)?.to_bytes()?)?;
        let trajectory = kernels.trajectory(-1, "EARTH")?;
        let epochs = evenly(f64::from(segments / 2 - 50), 100.0 / COUNT as f64, COUNT);
        let (time, states) = quickest(|| singly(&trajectory, &epochs));
        Ok(time / states?.len() as f64)
    };
    let (few, many) = (time_among(100)?, time_among(100_000)?);
    println!("| {NAME} | {} ({} among 100) | | | under 3 times as long |", shown(many), shown(few));
    table.require(NAME, many < 3.0 * few);
    Ok(())
}

/// Each file must not cost twice as much when there are ten times as many.
pub(super) fn many_files(table: &mut Table, _: &Cspice) -> Result {
    const NAME: &str = "Loading 10,000 SPKs, each";
    if !table.wants(NAME) {
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    let path = |index: u32| folder.path().join(format!("{index}.bsp"));
    for index in 0..10_000 {
        std::fs::write(path(index), seconds(index..index + 1)?.to_bytes()?)?;
    }
    let time_for = |files: u32| -> Result<f64> {
        let (time, state) = quickest(|| {
            let mut kernels = Kernels::new();
            (0..files).try_for_each(|index| kernels.load(path(index)))?;
            kernels.trajectory(-1, "EARTH")?.state(Epoch::J2000)
        });
        Ok(state.map(|_| time / f64::from(files))?)
    };
    let (few, many) = (time_for(1000)?, time_for(10_000)?);
    println!("| {NAME} | {} ({} for 1,000) | | | under twice as long |", shown(many), shown(few));
    table.require(NAME, many < 2.0 * few);
    Ok(())
}

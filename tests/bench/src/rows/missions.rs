//! Spacecraft states, plate models, and how costs grow with the number of segments and files.

use caraway::{Epoch, Kernels, Vector3};
use caraway_testing::{Cspice, Random, bundled_meta_kernel, distance, shared_folder};

use super::evenly;
use super::states::{compare, singly};
use crate::table::{Row, worst};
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

//! Observation geometry, and searches for eclipses.

use caraway::geometry::{OccultationKind, SubPointMethod, SurfacePoint, Target, TargetPair};
use caraway::gf::{Occultation, Search};
use caraway::{Aberration, Epoch, Kernels, Vector3, Window};
use caraway_testing::{Cell, Cspice, distance, kernel_set};

use super::searches::excess;
use super::{START, YEAR, evenly, with_full_de440};
use crate::table::{Row, worst};
use crate::timing::quickest;
use crate::{Result, Table};

const EPOCHS: usize = 2000;
const PIXELS_A_SIDE: usize = 1024;
/// CSPICE casts one ray in this many. It is odd, so that they spread over every column.
const SAMPLING: usize = 61;

pub(super) fn sub_points(table: &mut Table, c: &Cspice) -> Result {
    let moon = Target::ellipsoid(&with_full_de440(c)?, "MOON", "IAU_MOON")?;
    let view = moon.seen_from("EARTH")?.corrected(Aberration::CN_S);
    let (epochs, subpnt) = (evenly(START, 60.0, EPOCHS), c.routine("subpnt_c"));
    table.compare(
        Row { name: "Sub-observer point on the Moon, CN+S, single", target: 8.0, items: EPOCHS },
        || {
            let below = |&epoch| view.sub_observer_point(epoch, SubPointMethod::NearPoint);
            epochs.iter().map(below).collect::<caraway::Result<Vec<_>>>()
        },
        || {
            let below = |epoch: &Epoch| {
                let (mut point, method) = ([0.0; 3], c"NEAR POINT/ELLIPSOID");
                let (frame, et, line) = (c"IAU_MOON", epoch.et(), &mut [0.0; 3]);
                subpnt.call::<()>((
                    method, c"MOON", et, frame, c"CN+S", c"EARTH", &mut point, &mut 0.0, line,
                ));
                point
            };
            epochs.iter().map(below).collect::<Vec<_>>()
        },
        |ours, theirs| worst(ours, theirs, |a, b| distance(&a.point_km().to_array(), b) / 1e-5),
    )
}

/// Phoebe from Cassini near closest approach, filling about half of the image.
pub(super) fn images(table: &mut Table, c: &Cspice) -> Result {
    let Some(set) = kernel_set("lesson-remote-sensing") else { return Ok(()) };
    let mut kernels = Kernels::new();
    kernels.load(&set)?;
    c.load_set(&set)?;
    let (epoch, camera) = (kernels.parse_time("2004-06-11 19:32")?, "CASSINI_ISS_NAC");
    let phoebe = kernels.trajectory("PHOEBE", "CASSINI")?.in_frame(camera)?;
    let center = phoebe.corrected(Aberration::CN_S).position(epoch)?.position_km();
    let offset = |index: usize| (index as f64 / PIXELS_A_SIDE as f64 - 0.5) * 260.0;
    let pixel = |index| {
        center + Vector3::new(offset(index % PIXELS_A_SIDE), offset(index / PIXELS_A_SIDE), 0.0)
    };
    let pixels: Vec<Vector3> = (0..PIXELS_A_SIDE * PIXELS_A_SIDE).map(pixel).collect();

    let sincpt = c.routine("sincpt_c");
    for (kind, shape, target, body) in [
        ("ellipsoid", c"ELLIPSOID", 30.0, Target::ellipsoid(&kernels, "PHOEBE", "IAU_PHOEBE")?),
        ("DSK", c"DSK/UNPRIORITIZED", 10.0, Target::plates(&kernels, "PHOEBE", "IAU_PHOEBE")?),
    ] {
        let name = format!(
            "Image intercepts, 1024 by 1024, CN+S, {kind}, per ray (CSPICE: 1 ray in {SAMPLING})"
        );
        if !table.wants(&name) {
            continue;
        }
        let rays = body.seen_from("CASSINI")?.corrected(Aberration::CN_S).rays_in(camera)?;
        let (our_time, ours) = quickest(|| rays.intercepts(epoch, &pixels));
        let cast = |pixel: &Vector3| {
            let (mut point, mut found, ray) = ([0.0; 3], 0, &pixel.to_array());
            let (et, frame, line) = (epoch.et(), c"IAU_PHOEBE", &mut [0.0; 3]);
            sincpt.call::<()>((
                shape,
                c"PHOEBE",
                et,
                frame,
                c"CN+S",
                c"CASSINI",
                c"CASSINI_ISS_NAC",
                ray,
                &mut point,
                &mut 0.0,
                line,
                &mut found,
            ));
            (found != 0).then_some(point)
        };
        let (their_time, theirs) =
            quickest(|| pixels.iter().step_by(SAMPLING).map(cast).collect::<Vec<_>>());
        let ours: Vec<_> = ours?.into_iter().step_by(SAMPLING).collect();
        let excess = worst(&ours, &theirs, |&ours, &theirs| intercept_excess(&body, ours, theirs));
        let times = [our_time, their_time * pixels.len() as f64 / theirs.len() as f64];
        table.record("CSPICE", Row { name: &name, target, items: pixels.len() }, times, excess)?;
    }
    Ok(())
}

/// A slanting ray's intercept slides by more than the ray moves.
fn intercept_excess(body: &Target, ours: Option<SurfacePoint>, theirs: Option<[f64; 3]>) -> f64 {
    let (Some(ours), Some(theirs)) = (ours, theirs) else {
        return if ours.is_none() && theirs.is_none() { 0.0 } else { f64::INFINITY };
    };
    let normal = body.normal_at(ours.epoch(), ours.point_km());
    let cosine = normal.map_or(1.0, |normal| normal.dot(ours.from_observer_km().unit()));
    ours.point_km().distance_to(theirs.into()) * cosine / 1e-5
}

pub(super) fn eclipses(table: &mut Table, c: &Cspice) -> Result {
    let rows = [
        ("A year of solar eclipses, step 180 s", 30.0, Some(180.0)),
        ("A year of solar eclipses, no step (CSPICE: 180 s)", 500.0, None),
    ];
    if !rows.iter().any(|(name, ..)| table.wants(name)) {
        return Ok(());
    }
    let kernels = with_full_de440(c)?;
    let moon = Target::ellipsoid(&kernels, "MOON", "IAU_MOON")?;
    let sun = Target::ellipsoid(&kernels, "SUN", "IAU_SUN")?;
    let pair = TargetPair::new(&moon, &sun, "EARTH")?.corrected(Aberration::LT);
    let span = [START, START + YEAR];
    let (window, gfoclt) = (Window::from_et([span])?, c.routine("gfoclt_c"));
    let (their_time, theirs) = quickest(|| {
        let (mut within, mut found) = (Cell::window(2, &[span]), Cell::doubles(100));
        let shape = "ELLIPSOID";
        gfoclt.call::<()>((
            "ANY",
            "MOON",
            shape,
            "IAU_MOON",
            "SUN",
            shape,
            "IAU_SUN",
            "LT",
            "EARTH",
            180.0,
            &mut within,
            &mut found,
        ));
        found
    });
    for (name, target, step) in rows {
        let search = step.into_iter().fold(Search::within(&window), Search::step_seconds);
        let (our_time, ours) =
            quickest(|| search.when(&Occultation::of(&pair, OccultationKind::Any)?));
        let row = Row { name, target, items: 1 };
        table.record("CSPICE", row, [our_time, their_time], excess(&ours?, &theirs))?;
    }
    Ok(())
}

//! Numbers on plates, which CSPICE can work out but cannot search on.

use caraway::Aberration;
use caraway::coordinates::CoordinateSystem;
use caraway::geometry::SubPointMethod;
use caraway::gf::{Component, Coordinate, IlluminationAngle, Quantity, Relation, Search};
use caraway_conformance::Toolkits;
use caraway_testing::{Tally, cspice};

use crate::questions::{spans, window};
use crate::with_step::{DAY, PLATES};

/// CSPICE's value passes the level within 10 µs of each instant that we find.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn levels_are_crossed_where_we_say() -> caraway::Result<()> {
    let Some(both) = Toolkits::with_set("phobos") else { return Ok(()) };
    let (c, mut tally, day) = (&both.c, Tally::new("plates"), window(vec![[-8.8e8, -8.8e8 + DAY]]));
    let view = both.target("PHOBOS", PLATES)?.seen_from("MARS")?.corrected(Aberration::NONE);
    let (frame, ray, system) = ("IAU_PHOBOS", [-1.0, 0.0, 0.0], CoordinateSystem::Rectangular);
    let site = view.target().surface_point(day.intervals()[0].start(), 0.3, 0.2)?.to_array();
    let theirs = |routine: usize, et: f64| {
        let (mut point, mut angle, line) = ([0.0; 3], 0.0, &mut [0.0; 3]);
        match routine {
            0 => cspice!(
                c,
                subpnt_c(
                    "INTERCEPT/DSK/UNPRIORITIZED",
                    "PHOBOS",
                    et,
                    frame,
                    "NONE",
                    "MARS",
                    &mut point,
                    &mut 0.0,
                    line
                )
            ),
            1 => cspice!(
                c,
                sincpt_c(
                    PLATES, "PHOBOS", et, frame, "NONE", "MARS", frame, &ray, &mut point, &mut 0.0,
                    line, &mut 0
                )
            ),
            _ => cspice!(
                c,
                ilumin_c(
                    PLATES, "PHOBOS", et, frame, "NONE", "MARS", &site, &mut 0.0, line, &mut 0.0,
                    &mut angle, &mut 0.0
                )
            ),
        }
        .unwrap();
        if routine < 2 { point[1] } else { angle - 1.0 }
    };
    let quantities: [(&dyn Quantity, f64); 3] = [
        (
            &Coordinate::of_sub_observer_point(
                &view,
                SubPointMethod::Intercept,
                system,
                Component::Y,
            )?,
            0.0,
        ),
        (&Coordinate::of_intercept(&view.rays_in(frame)?, ray, system, Component::Y)?, 0.0),
        (&IlluminationAngle::incidence(&view.lit_by("SUN")?, site)?, 1.0),
    ];
    for (routine, (quantity, level)) in quantities.into_iter().enumerate() {
        let found =
            Search::within(&day).step_seconds(10.0).find(quantity, Relation::Equal(level))?;
        tally.check(!found.is_empty(), || format!("routine {routine} never crosses"));
        for [et, _] in spans(&found) {
            let product = theirs(routine, et - 1e-5) * theirs(routine, et + 1e-5);
            tally.check(product < 0.0, || format!("routine {routine} at {et:?}"));
        }
    }
    Ok(())
}

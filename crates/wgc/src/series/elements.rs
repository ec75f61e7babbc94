//! OSCULATING_ELEMENTS.

use caraway::orbits::ConicElements;
use caraway::{BodyId, FrameId, Kernels, Result};

use crate::calculation::Job;
use crate::request::invalid;
use crate::{Column, Table};

/// Frames of date, which turn only by precession and nutation, are ten times slower than this.
const FASTEST_SPIN_RAD_S: f64 = 2e-10;

const COLUMNS: [(&str, &str, &str); 10] = [
    ("Perifocal distance", "km", "PERIFOCAL_DISTANCE"),
    ("Eccentricity", "", "ECCENTRICITY"),
    ("Inclination", "deg", "INCLINATION"),
    ("Ascending node longitude", "deg", "ASCENDING_NODE_LONGITUDE"),
    ("Argument of periapse", "deg", "ARGUMENT_OF_PERIAPSE"),
    ("Mean anomaly", "deg", "MEAN_ANOMALY_AT_EPOCH"),
    ("Orbiting body range", "km", "ORBITING_BODY_RANGE"),
    ("Orbiting body speed", "km/s", "ORBITING_BODY_SPEED"),
    ("Period", "s", "PERIOD"),
    ("GM", "km^3/s^2", "GM"),
];

pub(crate) fn osculating_elements(job: &Job<'_>) -> Result<Table> {
    let Job { fields, kernels, .. } = *job;
    let (body, center) = (fields.body("orbitingBody")?, fields.body("centerBody")?);
    let kinds = [("CENTER", Some(false)), ("CENTER_ORBITER", Some(true)), ("CUSTOM", None)];
    let gm = match fields.choice_or_first("gmType", &kinds)? {
        Some(false) => gm(kernels, center)?,
        Some(true) => gm(kernels, center)? + gm(kernels, body)?,
        None => fields.number("gmValue")?,
    };
    let frame = fields.frame("referenceFrame")?;
    let path = kernels.trajectory(body, center)?.in_frame(frame)?;
    let turn = kernels.transformation(FrameId::J2000, frame)?;

    let columns = COLUMNS.map(|(name, units, output_id)| Column::number(name, units, output_id));
    job.tabulate(columns, |epoch, row| {
        if turn.state_transform(epoch)?.angular_velocity_rad_s().norm() > FASTEST_SPIN_RAD_S {
            return Err(fields.refuse("referenceFrame", "a frame that does not rotate"));
        }
        let state = path.state(epoch)?;
        let orbit = ConicElements::from_state(state.vector(), epoch.et(), gm)?;
        let angles = [
            orbit.inclination_rad(),
            orbit.ascending_node_rad(),
            orbit.argument_of_periapsis_rad(),
            orbit.mean_anomaly_rad(),
        ];
        row.add_all([orbit.periapsis_km(), orbit.eccentricity()]);
        row.add_all(angles.map(f64::to_degrees));
        row.add_all([state.position_km().norm(), state.velocity_km_s().norm()]);
        row.add(orbit.period_s());
        row.add(gm);
        Ok(())
    })
}

fn gm(kernels: &Kernels, body: BodyId) -> Result<f64> {
    match kernels.body_constant(body, "GM")? {
        &[gm] => Ok(gm),
        _ => Err(invalid(format!("The GM of {} is not one number", kernels.body_label(body)))),
    }
}

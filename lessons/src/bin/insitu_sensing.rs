//! Where the Sun and Phoebe lay, and which way the gas streamed, for Cassini's mass spectrometer.

use caraway::geometry::{SubPointMethod, Target};
use caraway::{Aberration, Result};
use caraway_lessons::{mission_kernels, show, show_place, show_vector};

const KERNELS: &str = "naif0008.tls, cas00084.tsc, 981005_PLTEPH-DE405S.bsp, 020514_SE_SAT105.bsp, \
    030201AP_SK_SM546_T45.bsp, sat128.bsp, cas_v37.tf, 04135_04171pc_psiv2.bc and \
    cpck05Mar2004.tpc";
const INSTRUMENT: &str = "CASSINI_INMS";

fn main() -> Result<()> {
    let kernels = mission_kernels(KERNELS)?;
    // Measurements come tagged with the spacecraft's own clock.
    let epoch = kernels.spacecraft_clock("CASSINI")?.parse("1465674964.105")?;
    show("Seconds past J2000", [epoch.et()]);
    println!("UTC {}", kernels.format_time(epoch, "YYYY-MM-DD HR:MN:SC.### ::RND")?);

    let cassini = kernels.trajectory("CASSINI", "SUN")?.in_frame("ECLIPJ2000")?.state(epoch)?;
    show_vector("Cassini from the Sun in ECLIPJ2000, km", cassini.position_km());
    show_vector("Its velocity, km/s", cassini.velocity_km_s());

    let sun = kernels.trajectory("SUN", "CASSINI")?.in_frame(INSTRUMENT)?;
    let sun = sun.corrected(Aberration::LT_S).position(epoch)?;
    show_vector("Toward the Sun, for the instrument", sun.position_km().unit());

    let view = Target::ellipsoid(&kernels, "PHOEBE", "IAU_PHOEBE")?.seen_from("CASSINI")?;
    let below = view.sub_observer_point(epoch, SubPointMethod::NearPoint)?;
    let from_phoebe = kernels.transformation("IAU_PHOEBE", INSTRUMENT)?.rotation(epoch)?;
    show_place("Point below Cassini, lon, lat", below.point_km());
    show_vector("Toward it, for the instrument", from_phoebe * below.from_observer_km().unit());

    // Only the axes are turned. A state in the instrument's frame would add the spacecraft's spin.
    let velocity = kernels.trajectory("CASSINI", "PHOEBE")?.state(epoch)?.velocity_km_s();
    let from_j2000 = kernels.transformation("J2000", INSTRUMENT)?.rotation(epoch)?;
    show_vector("Motion past Phoebe, for the instrument", from_j2000 * velocity.unit());
    Ok(())
}

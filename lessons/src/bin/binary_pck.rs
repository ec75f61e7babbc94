//! How much the measured orientations of the Moon and the Earth differ from the IAU's formulas.

use caraway::geometry::{SubPointMethod, Target};
use caraway::{Aberration, Epoch, Kernels, Result};
use caraway_lessons::{mission_kernels, show, show_place};

const KERNELS: &str = "naif0008.tls, pck00008.tpc, de414_2000_2020.bsp, moon_060721.tf, \
    moon_pa_de403_1950-2198.bpc, earth_000101_070725_070503.bpc, earthstns_itrf93_050714.bsp and \
    earth_topo_050714.tf";

fn main() -> Result<()> {
    let kernels = mission_kernels(KERNELS)?;
    let epoch = kernels.parse_time("2007 JAN 1")?;

    // MOON_ME is what IAU_MOON approximates. MOON_PA, the principal axes, is another frame.
    compare(&kernels, epoch, ["MOON", "EARTH"], ["IAU_MOON", "MOON_ME"])?;
    compare(&kernels, epoch, ["MOON", "EARTH"], ["MOON_ME", "MOON_PA"])?;
    compare(&kernels, epoch, ["EARTH", "MOON"], ["IAU_EARTH", "ITRF93"])?;

    // A station's frame has X north, Y west and Z up, and rests on ITRF93.
    let moon = kernels.trajectory("MOON", "DSS-13")?.in_frame("DSS-13_TOPO")?;
    let moon = moon.corrected(Aberration::LT_S).position(epoch)?.position_km();
    let azimuth = (-moon.y()).atan2(moon.x()).to_degrees().rem_euclid(360.0);
    show("Moon from DSS-13, azimuth, elevation", [azimuth, moon.unit().z().asin().to_degrees()]);
    Ok(())
}

/// Finds the point of `body` below `other` in two frames, and how far apart that puts it on a map.
fn compare(
    kernels: &Kernels,
    epoch: Epoch,
    [body, other]: [&str; 2],
    frames: [&str; 2],
) -> Result<()> {
    let below = |frame| {
        let view = Target::ellipsoid(kernels, body, frame)?.seen_from(other)?;
        let point = view
            .corrected(Aberration::LT_S)
            .sub_observer_point(epoch, SubPointMethod::NearPoint)?;
        show_place(&format!("Below {other} in {frame}, lon, lat"), point.point_km());
        Ok::<_, caraway::Error>(point.point_km())
    };
    let [first, second] = frames;
    let apart = below(first)?.distance_to(below(second)?);
    let (_axis, angle) = kernels.transformation(first, second)?.rotation(epoch)?.to_axis_angle()?;
    show(&format!("{first} to {second}, km, degrees"), [apart, angle.to_degrees()]);
    println!();
    Ok(())
}

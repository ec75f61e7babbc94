//! When the Goldstone antenna DSS-14 could see Mars Express, over four days of May 2004.

use caraway::coordinates::CoordinateSystem;
use caraway::geometry::{OccultationKind, Target, TargetPair};
use caraway::gf::{Component, Coordinate, Occultation, Relation, Search};
use caraway::{Aberration, Kernels, Result, Window};
use caraway_lessons::mission_kernels;

const KERNELS: &str = "naif0008.tls, pck00008.tpc, de405xs.bsp, earthstns_itrf93_050714.bsp, \
    earth_topo_050714.tf, earth_000101_060525_060303.bpc and ORMM__040501000000_00076XS.BSP";
const LOWEST_ELEVATION_DEG: f64 = 6.0;

fn main() -> Result<()> {
    let kernels = mission_kernels(KERNELS)?;
    let (start, end) =
        (kernels.parse_time("2004 MAY 2 TDB")?, kernels.parse_time("2004 MAY 6 TDB")?);

    // The station's frame has Z up, so latitude in it is elevation. No search here needs a step.
    let in_sky = kernels.trajectory("MEX", "DSS-14")?.in_frame("DSS-14_TOPO")?;
    let in_sky = in_sky.corrected(Aberration::CN_S);
    let elevation =
        Coordinate::of_position(&in_sky, CoordinateSystem::Latitudinal, Component::Latitude)?;
    let high_enough = Relation::Above(LOWEST_ELEVATION_DEG.to_radians());
    let risen = Search::within(&Window::between(start, end)?).find(&elevation, high_enough)?;
    print(&kernels, "Risen", &risen)?;

    // The second search need only look within what the first found.
    let mars = Target::ellipsoid(&kernels, "MARS", "IAU_MARS")?;
    let pair = TargetPair::new(&mars, &Target::point(&kernels, "MEX")?, "DSS-14")?;
    let behind_mars = Occultation::of(&pair.corrected(Aberration::CN), OccultationKind::Any)?;
    let hidden = Search::within(&risen).when(&behind_mars)?;
    print(&kernels, "Hidden", &hidden)?;

    print(&kernels, "Visible", &risen.difference(&hidden))
}

fn print(kernels: &Kernels, label: &str, window: &Window) -> Result<()> {
    let written = |epoch| kernels.format_time(epoch, "YYYY MON DD HR:MN:SC.### TDB ::TDB ::RND");
    for interval in window {
        println!("{label:<8} {} to {}", written(interval.start())?, written(interval.end())?);
    }
    println!();
    Ok(())
}

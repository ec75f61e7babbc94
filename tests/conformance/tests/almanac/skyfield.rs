//! Skyfield on DE440.

use std::f64::consts::PI;

use caraway::almanac::{
    AlignmentKind, Almanac, ApsisKind, Atmosphere, CulminationKind, LunarEclipseKind, LunarNode,
    Site, Star,
};
use caraway::constants::RADIANS_PER_ARCSECOND;
use caraway::coordinates::Latitudinal;
use caraway::{Epoch, Kernels};
use caraway_testing::{Tally, ask_skyfield};

use crate::{same_events, years};

fn arcseconds_apart(a: [f64; 2], b: &[f64]) -> f64 {
    let direction = |angles: &[f64]| Latitudinal::new(1.0, angles[0], angles[1]).to_rectangular();
    direction(&a).angle_to(direction(b)) / RADIANS_PER_ARCSECOND
}

#[test]
#[ignore = "needs Skyfield: cargo xtask conformance"]
fn places() -> caraway::Result<()> {
    let almanac = Almanac::new(&Kernels::bundled());
    let star = Star::from_degrees(269.452_076, 4.693_392)?
        .with_proper_motion_mas_per_year(-798.71, 10_337.77)?
        .with_parallax_mas(545.4)?
        .with_radial_velocity_km_s(-110.6)?;
    let [mut angles, mut refraction, mut light] =
        ["places", "refraction", "lighting"].map(|name| Tally::new(format!("Skyfield {name}")));
    for row in ask_skyfield("places") {
        let (code, epoch, case) =
            (row[0] as i32, Epoch::from_et(row[1]), || format!("{:?}", &row[..2]));
        let site = Site::from_degrees(row[2], row[3])?
            .at_height_m(1500.0)?
            .with_ut1_minus_utc_s(row[4])?;
        let local = almanac.at(site)?;
        let (sky, seen) = match code {
            0 => (almanac.place(star, epoch)?, local.place(star, epoch)?),
            _ => (almanac.place(code, epoch)?, local.place(code, epoch)?),
        };
        let ours: [[f64; 3]; 7] = [
            sky.astrometric().into(),
            sky.apparent().into(),
            sky.of_date().into(),
            sky.ecliptic().into(),
            sky.galactic().into(),
            [0.0, seen.azimuth_rad(), seen.altitude_rad()],
            [0.0, seen.hour_angle_rad(), seen.sky().of_date().declination_rad()],
        ];
        for (index, ([_, a, b], theirs)) in ours.into_iter().zip(row[5..].chunks(2)).enumerate() {
            angles.within(arcseconds_apart([a, b], theirs), 0.01, || {
                format!("pair {index} of {}", case())
            });
        }
        let sidereal =
            arcseconds_apart([local.sidereal_time_rad(epoch)?, 0.0], &[row[19] * PI / 12.0, 0.0]);
        angles.within(sidereal, 0.01, case);

        if seen.altitude_rad() > 0.0 {
            // Skyfield stops iterating at 0.1 arcsecond, and takes its pressure from the height.
            let air = Atmosphere::new(10.0, 1010.0 * (-1500f64 / 9100.0).exp())?;
            refraction.within(
                (air.refracted_rad(seen.altitude_rad()) - row[20]) / RADIANS_PER_ARCSECOND,
                0.2,
                case,
            );
        }
        if let Some(fraction) = sky.illuminated_fraction() {
            light.within(fraction - row[21], 1e-4, case);
        }
        if !row[22].is_nan() {
            // Skyfield puts the Sun at the barycentre, up to 3% of Mercury's distance away.
            let allowed = if code == 199 { 0.25 } else { 0.05 };
            light.within(sky.magnitude().unwrap() - row[22], allowed, case);
        }
    }
    Ok(())
}

fn compare(question: &str, tolerance_s: f64, ours: impl IntoIterator<Item = (Epoch, i32)>) {
    let theirs: Vec<_> =
        ask_skyfield(question).iter().map(|row| (Epoch::from_et(row[0]), row[1] as i32)).collect();
    let ours: Vec<_> = ours.into_iter().collect();
    same_events(&mut Tally::new(format!("Skyfield {question}")), &ours, &theirs, tolerance_s);
}

#[test]
#[ignore = "needs Skyfield: cargo xtask conformance"]
fn events() -> caraway::Result<()> {
    let kernels = Kernels::bundled();
    let (almanac, years) = (Almanac::new(&kernels), |first, end| years(&kernels, first, end));
    compare(
        "phases",
        1.0,
        almanac.moon_phases(&years(2015, 2030))?.iter().map(|e| (e.epoch(), e.kind() as i32)),
    );
    compare(
        "seasons",
        1.0,
        almanac.seasons(&years(1980, 2050))?.iter().map(|e| (e.epoch(), e.kind() as i32)),
    );

    // Skyfield's nodes are those of the apparent Moon, which is 1.3 light seconds late.
    let nodes = almanac.lunar_nodes(&years(2020, 2024))?;
    compare(
        "nodes",
        1.0,
        nodes.iter().map(|e| (e.epoch() + 1.3, (e.kind() == LunarNode::Ascending).into())),
    );
    let mars = almanac.conjunctions("MARS", "SUN", &years(2000, 2030))?;
    compare(
        "conjunctions",
        1.0,
        mars.iter().map(|e| (e.epoch(), (e.kind() == AlignmentKind::Opposition).into())),
    );
    let sydney =
        almanac.at(Site::from_degrees(-33.0, 151.0)?)?.culminations("MOON", &years(2020, 2021))?;
    compare(
        "culminations",
        1.0,
        sydney.iter().map(|e| (e.epoch(), (e.kind() == CulminationKind::Upper).into())),
    );

    // Skyfield locates an extremum to a second.
    let elongations = almanac.greatest_elongations("MERCURY", &years(2020, 2024))?;
    compare("elongations", 2.0, elongations.iter().map(|e| (e.epoch(), e.angle_rad() as i32)));
    let apsides = almanac.apsides("MOON", "EARTH", &years(2020, 2024))?;
    let perigees = apsides.iter().filter(|apsis| apsis.kind() == ApsisKind::Periapsis);
    compare("perigees", 2.0, perigees.map(|apsis| (apsis.epoch(), apsis.distance_km() as i32)));
    Ok(())
}

#[test]
#[ignore = "needs Skyfield: cargo xtask conformance"]
fn lunar_eclipses() -> caraway::Result<()> {
    let (kernels, mut tally) = (Kernels::bundled(), Tally::new("Skyfield lunar eclipses"));
    let found = Almanac::new(&kernels).lunar_eclipses(&years(&kernels, 1980, 2050))?;
    // Skyfield's Moon is geometric, and it locates a peak to a second.
    let ours: Vec<_> = found.iter().map(|eclipse| (eclipse.epoch() - 1.3, ())).collect();
    let rows = ask_skyfield("lunar-eclipses");
    same_events(
        &mut tally,
        &ours,
        &rows.iter().map(|row| (Epoch::from_et(row[0]), ())).collect::<Vec<_>>(),
        2.0,
    );
    // Its radii are not the Canon's, so magnitudes and contacts are checked against published ones in
    // the plain tests. It calls the eclipse of 2015 April 4 partial, which was total for five minutes.
    let kinds = [LunarEclipseKind::Penumbral, LunarEclipseKind::Partial, LunarEclipseKind::Total];
    for (eclipse, row) in found.iter().zip(rows) {
        let is_april_2015 = (row[0] - 481_420_882.0).abs() < 10.0;
        let kind = if is_april_2015 { LunarEclipseKind::Total } else { kinds[row[1] as usize] };
        tally.equal(eclipse.kind(), kind, || eclipse.epoch().to_string());
    }
    Ok(())
}

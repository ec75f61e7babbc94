//! Tables from the US Naval Observatory, and Espenak and Meeus's solar eclipses.

use std::collections::BTreeMap;

use caraway::almanac::{Almanac, ApsisKind, Crossing, LocalAlmanac, MoonPhase, Site};
use caraway::coordinates::Latitudinal;
use caraway::{Epoch, Kernels, Window};
use caraway_testing::{Tally, shared_folder};

use crate::{same_events, years};

fn table(name: &str) -> Option<Vec<Vec<String>>> {
    let text = std::fs::read_to_string(shared_folder(&format!("../reference/{name}"))?).unwrap();
    Some(text.lines().map(|line| line.split_whitespace().map(Into::into).collect()).collect())
}

#[test]
#[ignore = "needs published tables: cargo xtask conformance"]
fn usno_phases() {
    let Some(rows) = table("usno-moon-phases.txt") else { return };
    let (kernels, mut tally) = (Kernels::bundled(), Tally::new("USNO phases"));
    let kinds = [MoonPhase::New, MoonPhase::FirstQuarter, MoonPhase::Full, MoonPhase::LastQuarter];
    // The table has one year in ten.
    for year in (1980..=2025).step_by(10) {
        let listed = rows.iter().filter(|row| row[1].starts_with(&year.to_string()));
        let theirs: Vec<_> = listed
            .map(|row| {
                (kernels.parse_time(&row[1]).unwrap(), kinds[row[0].parse::<usize>().unwrap()])
            })
            .collect();
        let ours = Almanac::new(&kernels).moon_phases(&years(&kernels, year, year + 1)).unwrap();
        same_events(
            &mut tally,
            &ours.iter().map(|e| (e.epoch(), e.kind())).collect::<Vec<_>>(),
            &theirs,
            45.0,
        );
    }
}

#[test]
#[ignore = "needs published tables: cargo xtask conformance"]
fn usno_seasons_and_apsides() {
    let Some(rows) = table("usno-seasons.txt") else { return };
    let kernels = Kernels::bundled();
    let (almanac, window) = (Almanac::new(&kernels), years(&kernels, 1980, 2026));
    let listed = |ending: &[&str]| -> Vec<(Epoch, String)> {
        let rows = rows.iter().filter(|row| ending.iter().any(|ending| row[1].ends_with(ending)));
        let events = rows.map(|row| (kernels.parse_time(&row[0]).unwrap(), row[1].to_lowercase()));
        events.filter(|(epoch, _)| window.contains(*epoch)).collect()
    };
    let last_word = |kind: String| kind.rsplit(' ').next().unwrap().to_owned();
    let seasons = almanac.seasons(&window).unwrap();
    let ours: Vec<_> =
        seasons.iter().map(|event| (event.epoch(), last_word(event.kind().to_string()))).collect();
    same_events(&mut Tally::new("USNO seasons"), &ours, &listed(&["Equinox", "Solstice"]), 45.0);

    let name =
        |kind| if kind == ApsisKind::Periapsis { "perihelion" } else { "aphelion" }.to_owned();
    let apsides = almanac.apsides("EARTH", "SUN", &window).unwrap();
    let ours: Vec<_> = apsides.iter().map(|apsis| (apsis.epoch(), name(apsis.kind()))).collect();
    same_events(&mut Tally::new("USNO apsides"), &ours, &listed(&["helion"]), 45.0);
}

#[test]
#[ignore = "needs published tables: cargo xtask conformance"]
fn usno_rises_and_sets() {
    let Some(rows) = table("usno-rise-set.txt") else { return };
    let kernels = Kernels::bundled();
    let mut lists: BTreeMap<(&str, [i32; 3]), Vec<_>> = BTreeMap::new();
    for row in &rows {
        let key = [&row[1], &row[2], &row[3][..4]].map(|number| number.parse().unwrap());
        let kind = if row[4] == "r" { Crossing::Rise } else { Crossing::Set };
        lists.entry((&row[0], key)).or_default().push((kernels.parse_time(&row[3]).unwrap(), kind));
    }
    for ((body, [longitude, latitude, year]), mut theirs) in lists {
        if !(1980..=2049).contains(&year) {
            continue;
        }
        theirs.sort_by(|a, b| a.0.et().total_cmp(&b.0.et()));
        let site = Site::from_degrees(latitude.into(), longitude.into()).unwrap();
        let local = Almanac::new(&kernels).at(site).unwrap();
        let found = local.rise_and_set(body, &years(&kernels, year, year + 1)).unwrap();
        let ours: Vec<_> =
            found.events().iter().map(|event| (event.epoch(), event.kind())).collect();
        let mut tally =
            Tally::new(format!("USNO {body} at {latitude} N in {year}, {} events", theirs.len()));
        if latitude.abs() < 80 {
            same_events(&mut tally, &ours, &theirs, 60.0);
        } else {
            judge_by_altitude(&mut tally, (&kernels, &local, body), &ours, &theirs);
        }
    }
}

/// Near a pole a body climbs only arcseconds a minute. Every event must still be there, and within
/// a minute of the table's time the limb must be on the horizon to a tenth of an arcminute, the
/// precision of the conventions (USNO fixes the Sun's radius at 16').
fn judge_by_altitude(
    tally: &mut Tally,
    (kernels, local, body): (&Kernels, &LocalAlmanac, &str),
    ours: &[(Epoch, Crossing)],
    theirs: &[(Epoch, Crossing)],
) {
    let radius = kernels.ellipsoid(body).unwrap().longest_radius_km();
    let limb_arcminutes = |epoch| {
        let place = local.place(body, epoch).unwrap();
        (place.altitude_rad() + (radius / place.sky().apparent().range_km()).asin()).to_degrees()
            * 60.0
            + 34.0
    };
    same_events(tally, ours, theirs, 3600.0);
    for (&(our_epoch, _), &(epoch, kind)) in ours.iter().zip(theirs) {
        if (our_epoch - epoch).abs() > 60.0 {
            let (late, high) = (our_epoch - epoch, limb_arcminutes(epoch));
            println!(
                "{body} {kind} at {epoch}: ours is {late:.0} s later; the limb was {high:.4}' up"
            );
        }
        let nearest = epoch + (our_epoch - epoch).clamp(-60.0, 60.0);
        tally.within(limb_arcminutes(nearest), 0.1, || {
            format!("{kind} at {epoch}, ours {} s later", our_epoch - epoch)
        });
    }
}

#[test]
#[ignore = "needs published tables: cargo xtask conformance"]
fn espenak_solar_eclipses() {
    let Some(rows) = table("espenak-solar-eclipses.tsv") else { return };
    let (kernels, mut tally) =
        (Kernels::bundled(), Tally::new("Espenak and Meeus's solar eclipses"));
    let (rows, almanac) = (&rows[2..], Almanac::new(&kernels));
    let found = almanac.solar_eclipses(&years(&kernels, 2001, 2050)).unwrap();
    let initial = |kind: &str| kind.to_uppercase().chars().next();
    let ours: Vec<_> = found
        .iter()
        .map(|eclipse| (eclipse.epoch(), initial(&eclipse.kind().to_string())))
        .collect();
    let time = |row: &[String]| kernels.parse_time(&format!("{} TT", row[..4].join(" "))).unwrap();
    same_events(
        &mut tally,
        &ours,
        &rows.iter().map(|row| (time(row), initial(&row[5]))).collect::<Vec<_>>(),
        2.0,
    );

    for (eclipse, row) in found.iter().zip(rows) {
        let number = |column: usize| {
            let size: f64 = row[column].trim_end_matches(char::is_alphabetic).parse().unwrap();
            if row[column].ends_with(['S', 'W']) { -size } else { size }
        };
        // The table has four decimals, and its Moon is the centre of figure, up to 0.6 km off.
        tally.within(eclipse.gamma() - number(6), 2e-4, || format!("gamma of {row:?}"));
        tally.within(eclipse.magnitude() - number(7), 4e-4, || format!("magnitude of {row:?}"));

        let place = eclipse.place();
        let site = Site::from_degrees(
            place.latitude_rad().to_degrees(),
            place.longitude_rad().to_degrees(),
        );
        let there = almanac.at(site.unwrap()).unwrap();
        if eclipse.gamma().abs() > 0.997 {
            // The axis misses the Earth. The table's places then differ from ours by up to 0.2 degree,
            // by a convention that it does not state, so ours is checked to lie on the Earth's limb.
            let altitude = there.place("SUN", eclipse.epoch()).unwrap().altitude_rad();
            tally.within(altitude.to_degrees(), 0.01, || format!("the Sun's altitude at {row:?}"));
            continue;
        }
        // The table's Earth has turned by its own forecast of delta T.
        let our_delta_t = kernels.leap_seconds().unwrap().tdb_minus_utc_s(eclipse.epoch());
        let longitude = number(9) - (number(4) - our_delta_t) * 360.0 / 86_164.0;
        let theirs = Latitudinal::new(1.0, longitude.to_radians(), number(8).to_radians());
        let ours = Latitudinal::new(1.0, place.longitude_rad(), place.latitude_rad());
        let apart = ours.to_rectangular().angle_to(theirs.to_rectangular()).to_degrees();
        tally.within(apart, 0.1, || format!("place of {row:?}"));

        let around = Window::between(time(row) - 600.0, time(row) + 600.0).unwrap();
        let local = there.solar_eclipses(&around).unwrap()[0];
        tally.within(local.epoch() - time(row), 2.0, || format!("local time of {row:?}"));
        tally.within(local.magnitude() - number(7), 4e-4, || format!("local magnitude of {row:?}"));
    }
}

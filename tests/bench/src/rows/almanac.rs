//! The almanac, beside Skyfield.

use caraway::almanac::{Almanac, Event, Site};
use caraway::{Epoch, Kernels, Window};
use caraway_testing::{Cspice, ask_skyfield};

use super::with_full_de440;
use crate::table::{Row, worst};
use crate::timing::quickest;
use crate::{Result, Table};

pub(super) fn rows(table: &mut Table, c: &Cspice) -> Result {
    let kernels = with_full_de440(c)?;
    let year = years(&kernels, "2024-01-01", "2025-01-01")?;
    compare(table, "A year of sunrises and sunsets", "time-sunrises", || {
        let site = Almanac::new(&kernels).at(Site::from_degrees(40.0, -75.0)?)?;
        Ok(site.rise_and_set("SUN", &year)?.events().iter().map(Event::epoch).collect())
    })?;
    let fifty = years(&kernels, "1980-01-01", "2030-01-01")?;
    compare(table, "50 years of Moon phases", "time-phases", || {
        Ok(Almanac::new(&kernels).moon_phases(&fifty)?.iter().map(Event::epoch).collect())
    })
}

fn years(kernels: &Kernels, from: &str, to: &str) -> caraway::Result<Window> {
    Window::between(kernels.parse_time(from)?, kernels.parse_time(to)?)
}

fn compare(
    table: &mut Table,
    name: &str,
    question: &str,
    ours: impl Fn() -> caraway::Result<Vec<Epoch>>,
) -> Result {
    if !table.wants(name) {
        return Ok(());
    }
    let ((our_time, ours), theirs) = (quickest(ours), ask_skyfield(question).concat());
    // Skyfield fixes the Sun's radius at 16', which moves a sunrise by up to 2 s.
    let excess = worst(&ours?, &theirs[1..], |ours, theirs| (ours.et() - theirs) / 2.5);
    table.record("Skyfield", Row { name, target: 20.0, items: 1 }, [our_time, theirs[0]], excess)
}

//! Every day of the years in which calendars part or a leap second falls.

use caraway_testing::Tally;
use caraway_time::{Calendar, TimeDefaults};

use crate::{Sides, same_text, same_time};

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn days_around_the_reform_and_leap_seconds_match() {
    let mut sides = Sides::new();
    let (mut read, mut written) = (Tally::new("days read"), Tally::new("days written"));
    for calendar in [Calendar::Gregorian, Calendar::Julian, Calendar::Mixed] {
        sides.set_defaults(TimeDefaults::new().with_calendar(calendar));
        for year in [1500, 1582, 1583, 1700, 2015, 2016, 2017] {
            let by_month = (0..12 * 31).map(|at| format!("{year} {} {}", at / 31 + 1, at % 31 + 1));
            let dates = by_month.chain((1..=366).map(|day| format!("{year}-{day}//")));
            for date in dates {
                for time in ["6:00", "23:59:60.5", "15:59:60.5 PST", "5:29:60.5 UTC+5:30"] {
                    let text = format!("{date} {time}");
                    let theirs = sides.str2et(&text);
                    let case = || format!("{text}, {calendar}");
                    same_time(&mut read, sides.parse(&text), theirs.clone(), case);
                    let Ok(et) = theirs else { continue };
                    let picture = "YYYY.### MM.### DD DOY WKD HR:MN:SC.#";
                    let (ours, theirs) = (sides.format(et, picture), sides.timout(et, picture));
                    same_text(&mut written, ours, theirs, case);
                }
            }
        }
    }
}

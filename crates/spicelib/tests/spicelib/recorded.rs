//! The conventions that this layer adds to the typed API, against answers recorded from CSPICE.

use caraway_error::Result;
use caraway_spicelib::*;
use caraway_windows::cells::Cell;

fn code<T>(outcome: Result<T>) -> Option<String> {
    outcome.err().map(|error| error.code().to_owned())
}

#[test]
fn one_fault_has_the_code_that_each_routine_gives_it() {
    let (x, y) = ([1.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
    let odd = Cell::from_items([1.0, 2.0, 3.0]).unwrap();
    for (ours, recorded) in [
        (code(nearpt(x, 0.0, 1.0, 1.0)), "BADAXISLENGTH"),
        (code(npedln(0.0, 1.0, 1.0, x, y)), "INVALIDAXISLENGTH"),
        (code(edlimb(0.0, 1.0, 1.0, x)), "DEGENERATECASE"),
        (code(recgeo(x, 0.0, 0.0)), "VALUEOUTOFRANGE"),
        (code(drdgeo(0.0, 0.0, 0.0, 0.0, 0.0)), "BADRADIUS"),
        (code(twovec(x, 4, y, 1)), "BADINDEX"),
        (code(m2eul(ident(), 4, 1, 2)), "BADAXISNUMBERS"),
        (code(wncard(&odd)), "INVALIDSIZE"),
        (code(wnsumd(&odd)), "INVALIDCARDINALITY"),
        (code(wnvald(9, 3, &mut odd.clone())), "UNMATCHENDPTS"),
        (code(convrt(1.0, "", "M")), "EMPTYSTRING"),
        (code(convrt(1.0, "DAYS", "M")), "INCOMPATIBLEUNITS"),
    ] {
        assert_eq!(ours, Some(format!("SPICE({recorded})")));
    }
}

#[test]
fn outputs_come_in_cspices_order_and_count_from_zero() {
    let window = Cell::from_items([1.0, 3.0, 4.0, 6.0, 7.0, 7.0, 9.0, 9.0]).unwrap();
    assert_eq!(wnsumd(&window).unwrap(), Some((4.0, 1.0, 1.0, 4, 0)));
    assert_eq!(wnfetd(&window, 1).unwrap(), (4.0, 6.0));
    assert_eq!((lastnb("a\t "), lastnb("  ")), (Some(1), None));
    assert_eq!(recsph([-1.0, 0.0, 0.0]), (1.0, halfpi(), pi()));
    assert_eq!(convrt(1.0, "AU", "m").unwrap(), 149_597_870_613.688_87);
    assert_eq!(
        oscltx([0.0, 1.0, 0.0, 1.0, 0.0, 0.0], 0.0, 1.0).unwrap(),
        [1.0, 0.0, pi(), 0.0, 0.0, 1.5 * pi(), 0.0, 1.0, 1.5 * pi(), 1.0, twopi()]
    );
}

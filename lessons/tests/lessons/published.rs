//! The figures that NAIF publishes with its "Other Stuff" lessons, to the last digit.

use caraway_testing::kernel_set;

use crate::{assert_prints, lesson};

pub(crate) const KPOOL: &str = "load: 4 | META | TEXT | SPK | TEXT | unload: 3 | unload: 0";

pub(crate) const KERVAR: &str = "template: 6
    | BODY699_RING1_NAME | 1 Of type: C | A Ring
    | BODY699_RING1 | 5 Of type: N | 122170.000000 | 136780.000000 | 0.100000 | 0.100000 | 0.500000
    | BODY699_RING1_1_NAME | Encke Gap
    | BODY699_RING1_1 | 133405.000000 | 133730.000000 | 0.000000 | 0.000000 | 0.000000
    | BODY699_RING2_NAME | Cassini Division
    | BODY699_RING2 | 117580.000000 | 122170.000000 | 0.000000 | 0.000000 | 0.000000
    | EXAMPLE_TIMES | 134094896.789000 | 134094896.789000 | 134094896.789753";

pub(crate) const XTIC: &str = "100989360.974561 | Sat Mar 15 01:34:56 PDT 2003
    | Sat Mar 15 01:34 03 (2452713.85760 JDUTC) | 01:34:56.789 A.M. PDT March 15, 2003
    | 100.000000";

pub(crate) const WIN: &str = "6 | 8
    | 1 2003 JAN 02 00:03:30.000 2003 JAN 02 04:43:29.000
      2 2003 JAN 05 12:00:00.000 2003 JAN 05 12:45:00.000
      3 2003 JAN 06 00:30:00.000 2003 JAN 06 02:18:01.000
    | 25980.000009 | 8660.000003 | 5958.550217 | interval: 2 | interval : 1";

pub(crate) const COORD: &str = "369340.815193 | 203.643686 | -4.979010
    | 369340.815193 | -156.356314 | -4.979010 | 369340.815193 | -156.356314 | 94.979010
    | 369340.815193 | 70.986950 | -4.989675 | 369340.815193 | 70.986950 | 94.989675
    | 362962.836755 | 70.986950 | -4.990249";

const ADERR: &str = "-291584.616595 -266693.402359 -76095.647558
    | 0.643439 -0.666066 -0.301310 | 1.342311
    | 234536077.419136 -132584383.595569 -63102685.706191
    | 30.961373 28.932996 13.113031 | 923.001080
    | -1451304742.838526 -4318174144.406321 -918251433.587357
    | 35.079843 3.053138 -0.036762 | 15501.258293
    | SPICE(SPKINSUFFDATA) | SPICE(IDCODENOTFOUND)
    | -80970027.540532 -139655772.573898 -53860125.958201
    | 31.166910 -27.001056 -12.316514 | 567.655074";

#[test]
#[ignore = "needs the lesson's kernels: cargo xtask conformance"]
fn with_the_lessons_own_kernels() {
    let Some(set) = kernel_set("lesson-other-stuff") else { return };
    assert_prints(&lesson!("kpool", [&set], ""), KPOOL);
    assert_prints(&lesson!("kervar", [&set], ""), KERVAR);
    assert_prints(&lesson!("coord", [&set], "Feb 3 2002 TDB\n"), COORD);
    assert_prints(&lesson!("xtic", [&set], ""), XTIC);
    assert_prints(&lesson!("win", [&set], ""), WIN);
    let targets = "Moon\nMars\nPluto barycenter\nPuck\nCasper\nVenus\n";
    assert_prints(&lesson!("aderr", [&set], targets), ADERR);
}

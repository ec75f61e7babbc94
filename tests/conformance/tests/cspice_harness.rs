//! The harness reaches CSPICE, and sees its errors.

use caraway_testing::{Cell, Cspice, cspice};

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn values_cells_and_errors_cross_to_cspice() {
    let c = Cspice::lock();
    assert_eq!(cspice!(c, vnorm_c(&[3.0, 4.0, 12.0]) -> f64), Ok(13.0));
    let mut window = Cell::window(8, &[[1.0, 2.0]]);
    cspice!(c, wninsd_c(2.0, 3.0, &mut window)).unwrap();
    assert_eq!(window.intervals(), [[1.0, 3.0]]);
    assert_eq!(cspice!(c, wninsd_c(2.0, 1.0, &mut window)), Err("SPICE(BADENDPOINTS)".into()));
}

use std::ffi::c_void;
use std::path::Path;

use crate::cspice::{Routine, library};

/// Kilometres, seconds and NAIF's codes, as CALCEPH's manual numbers them.
const UNITS: i32 = 2 + 8 + 32;

/// An ephemeris opened by IMCCE's CALCEPH library, which is a peer in the benchmark.
pub struct Calceph {
    ephemeris: *mut c_void,
    compute: Routine,
}

impl Calceph {
    /// Opens `path` and has CALCEPH prefetch it, which is its quickest way. `None` if the library
    /// was not built.
    pub fn open(path: &Path) -> Option<Self> {
        let library = library("CARAWAY_CALCEPH")?;
        let ephemeris: *mut c_void = Routine::of(library, "calceph_open").call((path,));
        assert!(!ephemeris.is_null(), "CALCEPH opens {}", path.display());
        assert_eq!(Routine::of(library, "calceph_prefetch").call::<i32>((ephemeris,)), 1);
        Some(Self { ephemeris, compute: Routine::of(library, "calceph_compute_unit") })
    }

    /// The geometric state in J2000.
    #[inline]
    pub fn state(&self, target: i32, center: i32, et: f64) -> [f64; 6] {
        let (days, mut state) = ((et / 86_400.0) as i64 as f64, [f64::NAN; 6]);
        let (whole, fraction) = (2_451_545.0 + days, (et - days * 86_400.0) / 86_400.0);
        self.compute.call::<i32>((
            self.ephemeris,
            whole,
            fraction,
            target,
            center,
            UNITS,
            &mut state,
        ));
        state
    }
}

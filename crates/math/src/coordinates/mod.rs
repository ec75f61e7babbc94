//! Coordinate systems: a type for the points of each, and [`CoordinateSystem`] for rates,
//! Jacobians and a choice made at run time.
//!
//! Lengths are named as kilometres, but any one unit serves. An angle that is undefined, such as
//! longitude on the Z axis, is given as zero.
//!
//! ```
//! # use caraway_math::{Vector3, coordinates::{Geodetic, Latitudinal, Spheroid}};
//! let point = Vector3::new(4000.0, 0.0, 5000.0);
//! let wgs84 = Spheroid::new(6378.137, 1.0 / 298.257223563)?;
//! let geodetic = Geodetic::from_rectangular(point, wgs84)?;
//! assert!(geodetic.latitude_rad() > Latitudinal::from_rectangular(point).latitude_rad());
//! assert!(geodetic.to_rectangular(wgs84).distance_to(point) < 1e-11);
//! # Ok::<(), caraway_error::Error>(())
//! ```

/// Declares a type of three named coordinates, in SPICE's order.
macro_rules! coordinates {
    ($(#[$about:meta])* $name:ident { $($(#[$meaning:meta])* $field:ident),+ $(,)? }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name {
            $($field: f64),+
        }

        impl $name {
            /// The point with these coordinates, which may lie outside their usual ranges.
            #[inline]
            pub const fn new($($field: f64),+) -> Self {
                Self { $($field),+ }
            }

            $(
                $(#[$meaning])*
                #[inline]
                pub const fn $field(self) -> f64 {
                    self.$field
                }
            )+
        }

        impl From<[f64; 3]> for $name {
            #[inline]
            fn from([$($field),+]: [f64; 3]) -> Self {
                Self { $($field),+ }
            }
        }

        impl From<$name> for [f64; 3] {
            #[inline]
            fn from(point: $name) -> Self {
                [$(point.$field),+]
            }
        }
    };
}

mod geodetic;
mod horizon;
mod polar;
mod rates;
mod system;

pub use geodetic::{Geodetic, LongitudeSense, Planetographic, Spheroid};
pub use horizon::{AzimuthElevation, AzimuthSense, ElevationSense};
pub use polar::{Cylindrical, Latitudinal, RaDec, Spherical};
pub use system::CoordinateSystem;

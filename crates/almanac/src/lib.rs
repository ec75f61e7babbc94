//! The questions that people ask of the sky, one call each. Not a public API: use
//! `caraway::almanac`.
//!
//! Precession, nutation and the Earth's rotation angle come from the `sofars` crate, whose routines
//! derive from software provided by the IAU's SOFA Board. Caraway is not software provided or
//! endorsed by SOFA.
#![forbid(unsafe_code)]

/// Declares a result type whose private fields are each read by a method of the same name.
macro_rules! record {
    ($(#[$about:meta])* $name:ident { $($(#[$doc:meta])* $field:ident: $type:ty,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name {
            $(pub(crate) $field: $type,)*
        }

        impl $name {
            $($(#[$doc])* pub fn $field(&self) -> $type { self.$field })*
        }
    };
}

/// Declares a kind of event, and the words that it is displayed as.
macro_rules! kinds {
    ($(#[$about:meta])* $name:ident { $($(#[$doc:meta])* $kind:ident = $words:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $kind,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self { $(Self::$kind => $words,)* })
            }
        }
    };
}

mod alignments;
mod almanac;
mod atmosphere;
mod cycles;
mod earth;
mod eclipses;
mod finding;
mod grid;
mod horizon;
mod lagrange;
mod local;
mod magnitude;
mod place;
mod rising;
mod site;
mod spin;
mod star;
mod target;
mod view;

pub use alignments::{Alignment, AlignmentKind, Elongation, ElongationSide};
pub use almanac::Almanac;
pub use atmosphere::Atmosphere;
pub use cycles::{Apsis, ApsisKind, Event, LunarNode, MoonPhase, Season};
pub use eclipses::{
    LocalSolarEclipse, LunarEclipse, LunarEclipseKind, SolarEclipse, SolarEclipseKind, Transit,
};
pub use horizon::{Horizon, Twilight};
pub use local::{LocalAlmanac, LocalPlace};
pub use place::{Libration, SkyPlace};
pub use rising::{Crossing, Crossings, Culmination, CulminationKind};
pub use site::Site;
pub use star::Star;
pub use target::ToSkyObject;

use std::fmt;

/// The NAIF ID code of a planet, moon, barycentre, spacecraft, instrument or site.
///
/// ```
/// # use caraway_bodies::BodyId;
/// assert_eq!(BodyId::new(301), BodyId::MOON);
/// assert_eq!(BodyId::EARTH.code(), 399);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(transparent))]
pub struct BodyId(i32);

impl BodyId {
    /// The solar system's centre of mass.
    pub const SOLAR_SYSTEM_BARYCENTER: Self = Self(0);
    /// The Sun.
    pub const SUN: Self = Self(10);
    /// The centre of mass of Mercury's system.
    pub const MERCURY_BARYCENTER: Self = Self(1);
    /// Mercury.
    pub const MERCURY: Self = Self(199);
    /// The centre of mass of Venus's system.
    pub const VENUS_BARYCENTER: Self = Self(2);
    /// Venus.
    pub const VENUS: Self = Self(299);
    /// The centre of mass of the Earth and the Moon.
    pub const EARTH_BARYCENTER: Self = Self(3);
    /// The Earth.
    pub const EARTH: Self = Self(399);
    /// The Moon.
    pub const MOON: Self = Self(301);
    /// The centre of mass of Mars's system.
    pub const MARS_BARYCENTER: Self = Self(4);
    /// Mars.
    pub const MARS: Self = Self(499);
    /// The centre of mass of Jupiter's system.
    pub const JUPITER_BARYCENTER: Self = Self(5);
    /// Jupiter.
    pub const JUPITER: Self = Self(599);
    /// The centre of mass of Saturn's system.
    pub const SATURN_BARYCENTER: Self = Self(6);
    /// Saturn.
    pub const SATURN: Self = Self(699);
    /// The centre of mass of Uranus's system.
    pub const URANUS_BARYCENTER: Self = Self(7);
    /// Uranus.
    pub const URANUS: Self = Self(799);
    /// The centre of mass of Neptune's system.
    pub const NEPTUNE_BARYCENTER: Self = Self(8);
    /// Neptune.
    pub const NEPTUNE: Self = Self(899);
    /// The centre of mass of Pluto's system.
    pub const PLUTO_BARYCENTER: Self = Self(9);
    /// Pluto.
    pub const PLUTO: Self = Self(999);

    /// The body with this code. It need not have a name.
    #[inline]
    pub const fn new(code: i32) -> Self {
        Self(code)
    }

    /// NAIF's integer code.
    #[inline]
    pub const fn code(self) -> i32 {
        self.0
    }
}

impl From<i32> for BodyId {
    #[inline]
    fn from(code: i32) -> Self {
        Self(code)
    }
}

impl From<BodyId> for i32 {
    #[inline]
    fn from(body: BodyId) -> Self {
        body.0
    }
}

impl fmt::Display for BodyId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

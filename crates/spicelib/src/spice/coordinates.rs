//! The coordinate conversions that need a body's constants.

use caraway_error::{Result, bail, error};
use caraway_kernel_set::{Kernels, ToBody};
use caraway_math::coordinates::{CoordinateSystem, Latitudinal, Spheroid};
use caraway_math::{StateVector, Vector3};

use super::Spice;
use crate::arguments::{choice, triple, vector, with_code};

impl Spice {
    /// The planetographic longitude, latitude and altitude of a point, on the spheroid with the
    /// equatorial radius `re` and the flattening `f`.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)`; `SPICE(VALUEOUTOFRANGE)` unless `re` is positive and `f` less than
    /// 1; `SPICE(MISSINGDATA)` or `SPICE(INVALIDOPTION)` if longitude has no sense on the body.
    pub fn recpgr(&self, body: &str, rectan: [f64; 3], re: f64, f: f64) -> Result<(f64, f64, f64)> {
        self.ask("recpgr", &[body], |kernels| {
            planetographic(kernels, body, re, f)?.coordinates(vector(rectan)).map(triple)
        })
    }

    /// The point with these planetographic coordinates.
    ///
    /// # Errors
    /// As for [`recpgr`](Self::recpgr).
    pub fn pgrrec(
        &self,
        body: &str,
        lon: f64,
        lat: f64,
        alt: f64,
        re: f64,
        f: f64,
    ) -> Result<[f64; 3]> {
        self.ask("pgrrec", &[body], |kernels| {
            Ok(planetographic(kernels, body, re, f)?.point([lon, lat, alt]).into())
        })
    }

    /// The derivatives of rectangular coordinates by planetographic ones.
    ///
    /// # Errors
    /// As for [`recpgr`](Self::recpgr).
    pub fn drdpgr(
        &self,
        body: &str,
        lon: f64,
        lat: f64,
        alt: f64,
        re: f64,
        f: f64,
    ) -> Result<[[f64; 3]; 3]> {
        self.ask("drdpgr", &[body], |kernels| {
            let system = planetographic(kernels, body, re, f)?;
            Ok(system.jacobian_to_rectangular([lon, lat, alt]).into())
        })
    }

    /// The derivatives of planetographic coordinates by rectangular ones.
    ///
    /// # Errors
    /// As for [`recpgr`](Self::recpgr), and `SPICE(POINTONZAXIS)`.
    pub fn dpgrdr(
        &self,
        body: &str,
        x: f64,
        y: f64,
        z: f64,
        re: f64,
        f: f64,
    ) -> Result<[[f64; 3]; 3]> {
        self.ask("dpgrdr", &[body], |kernels| {
            let system = planetographic(kernels, body, re, f)?;
            Ok(system.jacobian_from_rectangular(vector([x, y, z]))?.into())
        })
    }

    /// The point of a body's ellipsoid at a planetocentric longitude and latitude.
    ///
    /// # Errors
    /// `SPICE(KERNELVARNOTFOUND)` if the body has no radii, or if they are malformed.
    pub fn srfrec(&self, body: i32, lon: f64, lat: f64) -> Result<[f64; 3]> {
        self.ask("srfrec", &[], |kernels| {
            let up = Latitudinal::new(1.0, lon, lat).to_rectangular();
            let point = kernels.ellipsoid(body)?.intercept(Vector3::ZERO, up)?;
            let no_direction = || error!(InvalidInput, "INVALIDVALUE", "{lon}, {lat} is no place");
            Ok(point.ok_or_else(no_direction)?.into())
        })
    }

    /// Converts a state among the systems `RECTANGULAR`, `CYLINDRICAL`, `LATITUDINAL`, `SPHERICAL`,
    /// `GEODETIC` and `PLANETOGRAPHIC`. Only the last two use `body`.
    ///
    /// # Errors
    /// `SPICE(COORDSYSNOTREC)`; `SPICE(INVALIDSTATE)` if it crosses the Z axis;
    /// `SPICE(NOTSUPPORTED)` if the body's equator is not round; or if its constants are missing.
    pub fn xfmsta(
        &self,
        istate: [f64; 6],
        icosys: &str,
        ocosys: &str,
        body: &str,
    ) -> Result<[f64; 6]> {
        self.ask("xfmsta", &[icosys, ocosys, body], |kernels| {
            // Right ascension is only for searches.
            let named = |name| choice(name, &SYSTEMS[1..], "SPICE(COORDSYSNOTREC)");
            let (from, to) = (named(icosys)?, named(ocosys)?);
            if from == to {
                return Ok(istate);
            }
            let (from, to) = (from.on(kernels, body)?, to.on(kernels, body)?);
            let given = StateVector::from(istate);
            let state = from.state(given.position().into(), given.velocity().into());
            let (coordinates, rates) = to.state_coordinates(state)?;
            Ok(StateVector::new(coordinates.into(), rates.into()).into())
        })
    }
}

/// A coordinate system that may still need a body.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum System {
    Plain(CoordinateSystem),
    Geodetic,
    Planetographic,
}

pub(super) const SYSTEMS: [(&str, System); 7] = [
    ("RA/DEC", System::Plain(CoordinateSystem::RaDec)),
    ("RECTANGULAR", System::Plain(CoordinateSystem::Rectangular)),
    ("CYLINDRICAL", System::Plain(CoordinateSystem::Cylindrical)),
    ("LATITUDINAL", System::Plain(CoordinateSystem::Latitudinal)),
    ("SPHERICAL", System::Plain(CoordinateSystem::Spherical)),
    ("GEODETIC", System::Geodetic),
    ("PLANETOGRAPHIC", System::Planetographic),
];

impl System {
    pub(super) fn on(self, kernels: &Kernels, body: impl ToBody) -> Result<CoordinateSystem> {
        if let Self::Plain(system) = self {
            return Ok(system);
        }
        let [x, y, _] = kernels.ellipsoid(&body)?.radii_km();
        if x != y {
            let label = kernels.body_label(kernels.body_id(&body)?);
            bail!(Unsupported, "NOTSUPPORTED", "{label} is no spheroid: its radii are {x} and {y}");
        }
        match self {
            Self::Geodetic => Ok(CoordinateSystem::Geodetic(kernels.spheroid(body)?)),
            _ => kernels.planetographic_system(body),
        }
    }
}

fn planetographic(kernels: &Kernels, body: &str, re: f64, f: f64) -> Result<CoordinateSystem> {
    let body = kernels.body_id(body)?;
    let spheroid = Spheroid::new(re, f).map_err(with_code("SPICE(VALUEOUTOFRANGE)"))?;
    Ok(CoordinateSystem::Planetographic(spheroid, kernels.longitude_sense(body)?))
}

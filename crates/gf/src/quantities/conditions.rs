//! Conditions on what covers what. Their margins are roughly angles, in radians.

use caraway_error::Result;
use caraway_geometry::{Needs, OccultationKind, Rays, Sightline, TargetPair, Visibility};
use caraway_math::Vector3;
use caraway_time::Epoch;
use caraway_windows::Window;

use crate::quantity::fill;
use crate::{Condition, Quantity};

/// The first of a pair of targets hides the second.
///
/// ```
/// use caraway::geometry::{OccultationKind, Target, TargetPair};
/// use caraway::gf::{Occultation, Search};
/// use caraway::{Aberration, Kernels, Window};
///
/// let kernels = Kernels::bundled();
/// let earth = Target::ellipsoid(&kernels, "EARTH", "IAU_EARTH")?;
/// let sun = Target::sphere(&kernels, "SUN")?;
/// let pair = TargetPair::new(&earth, &sun, "MOON")?.corrected(Aberration::LT);
/// let year = Window::between(kernels.parse_time("2025-01-01")?, kernels.parse_time("2026-01-01")?)?;
/// let total = Search::within(&year).when(&Occultation::of(&pair, OccultationKind::Full)?)?;
/// assert_eq!(total.len(), 2); // the lunar eclipses of March and September
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias("gfoclt", "gfocce", "eclipse", "transit"))]
pub struct Occultation(Margin<(TargetPair, OccultationKind)>);

impl Occultation {
    /// True while the first target hides this much of the second.
    ///
    /// # Errors
    /// `SPICE(INVALIDSHAPECOMBO)` for shapes that [`TargetPair::occultation`] refuses, and
    /// `SPICE(BADTYPESHAPECOMBO)` for a point with any kind but [`OccultationKind::Any`].
    pub fn of(pair: &TargetPair, kind: OccultationKind) -> Result<Self> {
        let needs = pair.occultation_needs(kind)?;
        Ok(Self(Margin { line: pair.sightline(&needs), needs, of: (pair.clone(), kind) }))
    }
}

/// A target or a ray is in an instrument's field of view.
#[derive(Clone, Debug)]
#[doc(alias("gftfov", "gfrfov", "gffove"))]
pub struct InView(Margin<Visibility>);

impl InView {
    /// True while [`Visibility::is_in_view`] is.
    ///
    /// # Errors
    /// If the target's frame is badly defined.
    pub fn of(visibility: &Visibility) -> Result<Self> {
        Ok(Self(Margin { needs: visibility.needs()?, line: None, of: visibility.clone() }))
    }
}

/// A ray from the observer meets the target.
#[derive(Clone, Debug)]
pub struct RayHits(Margin<(Rays, Vector3)>);

impl RayHits {
    /// True while [`Rays::intercept`] finds a point along `direction`.
    ///
    /// # Errors
    /// `SPICE(BODIESNOTDISTINCT)` if the target is the observer.
    pub fn along(rays: &Rays, direction: impl Into<Vector3>) -> Result<Self> {
        let (direction, needs) = (direction.into(), rays.needs()?);
        let line = rays.sightline(direction, &needs);
        Ok(Self(Margin { needs, line, of: (rays.clone(), direction) }))
    }

    pub(super) fn point(&self, epoch: Epoch) -> Result<Vector3> {
        let (rays, direction) = &self.0.of;
        rays.expected_intercept(epoch, *direction)
    }
}

/// A number that is positive where a condition holds.
trait Signed: Sync {
    fn at(&self, epoch: Epoch) -> Result<f64>;

    fn at_each(&self, epochs: &[Epoch], values: &mut [f64]) -> Result<()> {
        fill(epochs, values, |epoch| self.at(epoch))
    }
}

impl Signed for (TargetPair, OccultationKind) {
    fn at(&self, epoch: Epoch) -> Result<f64> {
        self.0.margin(epoch, self.1)
    }

    fn at_each(&self, epochs: &[Epoch], values: &mut [f64]) -> Result<()> {
        self.0.margins(epochs, self.1, values)
    }
}

impl Signed for Visibility {
    fn at(&self, epoch: Epoch) -> Result<f64> {
        self.margin(epoch)
    }
}

impl Signed for (Rays, Vector3) {
    fn at(&self, epoch: Epoch) -> Result<f64> {
        self.0.margin(epoch, self.1)
    }
}

#[derive(Clone, Debug)]
struct Margin<T> {
    of: T,
    needs: Needs,
    /// There with plates, for which only the sign of the margin means anything.
    line: Option<Sightline>,
}

impl<T: Signed> Quantity for Margin<T> {
    fn value(&self, epoch: Epoch) -> Result<f64> {
        self.of.at(epoch)
    }

    fn values(&self, epochs: &[Epoch], values: &mut [f64]) -> Result<()> {
        self.of.at_each(epochs, values)
    }

    breaks_and_coverage!();
}

macro_rules! condition {
    ($($name:ident),+) => {$(
        impl Condition for $name {
            fn holds(&self, epoch: Epoch) -> Result<bool> {
                Ok(self.0.value(epoch)? > 0.0)
            }

            fn margin(&self) -> Option<&dyn Quantity> {
                self.0.line.is_none().then_some(&self.0)
            }

            fn sightline(&self) -> Option<&Sightline> {
                self.0.line.as_ref()
            }

            fn check_coverage(&self, window: &Window) -> Result<()> {
                self.0.needs.check_coverage(window)
            }
        }
    )+};
}
condition!(Occultation, InView, RayHits);

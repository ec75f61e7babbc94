use caraway_bodies::BodyId;
use caraway_error::Result;
use caraway_kernel_set::{Kernels, ToBody, Trajectory};
use caraway_math::Aberration;

/// The sky from the Earth's centre. [`at`](Self::at) gives it from a site.
///
/// Each search returns the events whose moment lies in its window, in order.
///
/// ```
/// use caraway::almanac::{Almanac, MoonPhase};
/// use caraway::{Kernels, Window};
///
/// let kernels = Kernels::bundled();
/// let january = Window::between(kernels.parse_time("2020-01-01")?, kernels.parse_time("2020-02-01")?)?;
/// let phases = Almanac::new(&kernels).moon_phases(&january)?;
/// assert_eq!(phases[1].kind(), MoonPhase::Full);
/// assert_eq!(kernels.format_time(phases[1].epoch(), "MON DD HR:MN")?, "JAN 10 19:21");
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Almanac {
    pub(crate) kernels: Kernels,
}

impl Almanac {
    /// An almanac on these kernels, as they are now.
    pub fn new(kernels: &Kernels) -> Self {
        Self { kernels: kernels.clone() }
    }

    /// The barycentre that the almanac uses for a planet whose centre is in no loaded SPK, or
    /// `None` if it uses the body itself. DE440 alone has no centres from Mars outwards.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)` for an unknown name.
    pub fn stand_in(&self, body: impl ToBody) -> Result<Option<BodyId>> {
        let code = self.kernels.body_id(body)?.code();
        // The Earth is 4,700 km from its barycentre, which is too far to pass for it.
        let is_planet = (199..=999).contains(&code) && code % 100 == 99 && code != 399;
        let is_loaded =
            |code: i32| self.kernels.body_coverage(code).map(|covered| !covered.is_empty());
        Ok((is_planet && !is_loaded(code)? && is_loaded(code / 100)?)
            .then(|| BodyId::new(code / 100)))
    }

    /// The body whose ephemeris serves for this one.
    pub(crate) fn located(&self, body: impl ToBody) -> Result<BodyId> {
        let body = self.kernels.body_id(body)?;
        Ok(self.stand_in(body)?.unwrap_or(body))
    }

    /// Where a body appears from the Earth's centre.
    pub(crate) fn apparent(&self, body: impl ToBody) -> Result<Trajectory> {
        Ok(self.kernels.trajectory(self.located(body)?, BodyId::EARTH)?.corrected(Aberration::LT_S))
    }
}

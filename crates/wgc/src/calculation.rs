//! From a request to the code that answers it.

use std::time::Instant;

use caraway::gf::CancelToken;
use caraway::{Kernels, Result};

use crate::limits::require_wanted;
use crate::request::{Fields, TimeForm};
use crate::{Limits, Request, Table, search, series};

type Calculation = fn(&Job<'_>) -> Result<Table>;

const CALCULATIONS: [(&str, Calculation); 24] = [
    ("STATE_VECTOR", series::state_vector),
    ("ANGULAR_SEPARATION", series::angular_separation),
    ("ANGULAR_SIZE", series::angular_size),
    ("FRAME_TRANSFORMATION", series::frame_transformation),
    ("ILLUMINATION_ANGLES", series::illumination_angles),
    ("PHASE_ANGLE", series::phase_angle),
    ("POINTING_DIRECTION", series::pointing_direction),
    ("SUB_SOLAR_POINT", series::sub_solar_point),
    ("SUB_OBSERVER_POINT", series::sub_observer_point),
    ("SURFACE_INTERCEPT_POINT", series::surface_intercept),
    ("TANGENT_POINT", series::tangent_point),
    ("OSCULATING_ELEMENTS", series::osculating_elements),
    ("GF_COORDINATE_SEARCH", search::coordinate),
    ("GF_ANGULAR_SEPARATION_SEARCH", search::angular_separation),
    ("GF_DISTANCE_SEARCH", search::distance),
    ("GF_SUB_POINT_SEARCH", search::sub_point),
    ("GF_OCCULTATION_SEARCH", search::occultation),
    ("GF_SURFACE_INTERCEPT_POINT_SEARCH", search::surface_intercept),
    ("GF_TARGET_IN_INSTRUMENT_FOV_SEARCH", search::target_in_view),
    ("GF_RAY_IN_FOV_SEARCH", search::ray_in_view),
    ("GF_RANGE_RATE_SEARCH", search::range_rate),
    ("GF_PHASE_ANGLE_SEARCH", search::phase_angle),
    ("GF_ILLUMINATION_ANGLES_SEARCH", search::illumination_angle),
    ("TIME_CONVERSION", series::time_conversion),
];

/// Answers `request` from `kernels`, within the default [`Limits`].
///
/// The request's own list of kernels is for [`Catalog::kernels_for`](crate::Catalog::kernels_for).
///
/// # Errors
/// `SPICE(INVALIDREQUEST)` for a parameter that is missing or makes no sense, `SPICE(TOOMANYROWS)`,
/// `SPICE(TOOMANYSTEPS)` or `SPICE(TIMELIMIT)` past a limit, or the toolkit's own error. There is
/// never part of a table.
pub fn calculate(request: &Request, kernels: &Kernels) -> Result<Table> {
    calculate_with(request, kernels, &Limits::new(), &CancelToken::new())
}

/// Like [`calculate`], within `limits` and until `cancel` is cancelled. A search that runs out of
/// time cancels it too.
///
/// # Errors
/// As for [`calculate`], and `SPICE(CANCELLED)`.
pub fn calculate_with(
    request: &Request,
    kernels: &Kernels,
    limits: &Limits,
    cancel: &CancelToken,
) -> Result<Table> {
    let started = Instant::now();
    let fields = request.fields(kernels);
    let calculation = fields.choice("calculationType", &CALCULATIONS)?;
    calculation(&Job { fields, kernels, time: TimeForm::input(fields)?, limits, cancel, started })
}

/// What every calculation is given.
pub(crate) struct Job<'a> {
    pub(crate) fields: Fields<'a>,
    pub(crate) kernels: &'a Kernels,
    /// Times come out in the form in which they went in.
    pub(crate) time: TimeForm,
    pub(crate) limits: &'a Limits,
    pub(crate) cancel: &'a CancelToken,
    pub(crate) started: Instant,
}

impl Job<'_> {
    /// Fails once the calculation is out of time or cancelled.
    pub(crate) fn carry_on(&self) -> Result<()> {
        if self.started.elapsed() >= self.limits.run_time {
            return Err(self.limits.out_of_time());
        }
        require_wanted(self.cancel)
    }
}

use caraway_error::Result;

use crate::Vector3;
use crate::checks::{direction_of, require_finite};

/// The point nearest to `point` on the line through `origin` along `direction`, and the distance
/// between the two.
///
/// # Errors
/// `SPICE(ZEROVECTOR)` if `direction` is zero, and `SPICE(INVALIDVALUE)` if a vector is not finite.
#[inline]
#[doc(alias = "nplnpt")]
pub fn nearest_point_on_line(
    origin: Vector3,
    direction: Vector3,
    point: Vector3,
) -> Result<(Vector3, f64)> {
    let (direction, offset) = (direction_of(direction, "line's direction")?, point - origin);
    require_finite(offset.to_array(), "offset of the point from the line's origin")?;
    let nearest = origin + direction * offset.dot(direction);
    Ok((nearest, nearest.distance_to(point)))
}

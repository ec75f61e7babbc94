//! The sliding-window interpolation of types 5 and 6.

use caraway_daf::count;
use caraway_error::{Result, bail};
use caraway_math::{Quaternion, Vector3};
use smallvec::SmallVec;

use super::data::Attitude;
use crate::segment::damaged;

/// CSPICE writes polynomials of degree 23 at most.
const USUAL_NODES: usize = 24;
const LARGEST_WINDOW: usize = 128;

#[derive(Debug)]
pub(super) struct Scheme {
    seconds_per_tick: f64,
    /// Hermite if the records hold derivatives, and Lagrange if not.
    has_derivatives: bool,
    /// If not, it comes from the quaternion's derivative.
    has_angular_velocity: bool,
    window: usize,
}

impl Scheme {
    pub(super) fn decode(seconds_per_tick: f64, subtype: f64, window: f64) -> Result<Self> {
        if ![0.0, 1.0, 2.0, 3.0].contains(&subtype) {
            bail!(Unsupported, "NOTSUPPORTED", "its subtype is {subtype}, not one of 0 to 3");
        }
        let window = count(window, LARGEST_WINDOW, "window size")?;
        if window == 0 || !(seconds_per_tick > 0.0 && seconds_per_tick.is_finite()) {
            return Err(damaged("its window size or clock rate is not positive"));
        }
        let (has_derivatives, has_angular_velocity) = (subtype % 2.0 == 0.0, subtype >= 2.0);
        Ok(Self { seconds_per_tick, has_derivatives, has_angular_velocity, window })
    }

    pub(super) fn record_size(&self) -> usize {
        (if self.has_angular_velocity { 7 } else { 4 }) * self.copies()
    }

    fn copies(&self) -> usize {
        1 + usize::from(self.has_derivatives)
    }

    /// Interpolates within one interval, whose records are at `times`. `is_first` says that no
    /// records come before them.
    pub(super) fn attitude<'a>(
        &self,
        times: &[f64],
        is_first: bool,
        record: impl Fn(usize) -> &'a [f64],
        ticks: f64,
    ) -> Result<Attitude> {
        // Near an end the window is cut short, not shifted; but a rate takes two records.
        let after = times.partition_point(|&time| time < ticks).max(is_first.into());
        let half = self.window.div_ceil(2);
        let window = after.saturating_sub(half)..(after + half).max(2).min(times.len());

        let mut nodes = SmallVec::<[Node; USUAL_NODES]>::new();
        let mut previous = Attitude::from_record(record(window.start)).quaternion;
        for index in window {
            let mut node = self.node(record(index), times[index] - ticks);
            let quaternion = Attitude::from_record(&node.value).quaternion;
            let is_flipped = quaternion.dot(previous) < 0.0;
            if is_flipped && self.has_derivatives {
                bail!(InvalidKernel, "BADQUATSIGN", "neighbouring quaternions have opposite signs");
            }
            previous = if is_flipped { -quaternion } else { quaternion };
            node.value[..4].copy_from_slice(&<[f64; 4]>::from(previous));
            nodes.extend(std::iter::repeat_n(node, self.copies()));
        }
        let Node { value, slope, .. } = neville(&mut nodes);
        let mut attitude = Attitude::from_record(&value);
        if !self.has_angular_velocity {
            let (q, rate) = (attitude.quaternion, Attitude::from_record(&slope).quaternion);
            attitude.angular_velocity = angular_velocity(q, rate) / self.seconds_per_tick;
        }
        Ok(attitude)
    }

    fn node(&self, record: &[f64], offset: f64) -> Node {
        let mut node = Node { offset, value: [0.0; 7], slope: [0.0; 7] };
        let (quaternion, rates) = record.split_at(4 * self.copies());
        for (components, part) in [(0, quaternion), (4, rates)] {
            let (values, slopes) = part.split_at(part.len() / self.copies());
            node.value[components..][..values.len()].copy_from_slice(values);
            for (slot, per_second) in node.slope[components..].iter_mut().zip(slopes) {
                *slot = per_second * self.seconds_per_tick;
            }
        }
        node
    }
}

/// That of a rotation whose quaternion, of any length, changes at `rate`.
fn angular_velocity(quaternion: Quaternion, rate: Quaternion) -> Vector3 {
    (quaternion.conjugate() * rate).vector() * (-2.0 / quaternion.dot(quaternion))
}

/// A record, placed by its time less the wanted time.
#[derive(Clone, Copy)]
struct Node {
    offset: f64,
    value: [f64; 7],
    slope: [f64; 7],
}

/// The value and slope at offset zero, by Neville's scheme. A node given twice also fixes the
/// slope there, which makes it Hermite interpolation.
fn neville(nodes: &mut [Node]) -> Node {
    for level in 1..nodes.len() {
        for index in 0..nodes.len() - level {
            let (left, right, far) = (nodes[index], nodes[index + 1], nodes[index + level].offset);
            let (near, node) = (left.offset, &mut nodes[index]);
            for i in 0..7 {
                if level == 1 && far == near {
                    node.value[i] -= near * left.slope[i];
                    continue;
                }
                // Single values are polynomials of degree zero, whatever slopes came with them.
                let slopes =
                    if level == 1 { 0.0 } else { far * left.slope[i] - near * right.slope[i] };
                node.value[i] = (far * left.value[i] - near * right.value[i]) / (far - near);
                node.slope[i] = (slopes + (right.value[i] - left.value[i])) / (far - near);
            }
        }
    }
    nodes[0]
}

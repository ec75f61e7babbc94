//! A short cut for the commonest path: one moving link, with constant rotations on either side.

use caraway_math::Matrix3;

use crate::system::Mount;
use crate::transform::Transform;
use crate::{Ephemeris, FrameId, FrameSystem};

#[derive(Clone, Copy, Debug)]
pub(crate) struct OneLink {
    /// The frame that moves relative to its parent.
    frame: FrameId,
    /// From the lower end of the path to that frame.
    below: Option<Matrix3>,
    /// From its parent to the upper end.
    above: Option<Matrix3>,
    goes_down: bool,
}

impl OneLink {
    pub(crate) fn between(system: &FrameSystem, from: &Mount, to: &Mount) -> Option<Self> {
        let upward = |lower: &Mount, upper: &Mount, goes_down| {
            let parent = system.node(system.sound_link(lower.anchor)?.sole_parent()?)?;
            let parent = Some(system.mount_of(parent)).filter(|p| p.anchor == upper.anchor)?;
            let above = upper
                .rotation
                .map(|down| parent.rotation.map_or(down.transpose(), |up| down.transpose() * up));
            let above = above.or(parent.rotation);
            Some(Self { frame: lower.anchor, below: lower.rotation, above, goes_down })
        };
        upward(from, to, false).or_else(|| upward(to, from, true))
    }

    /// `None` on any failure, which the general way then explains.
    #[inline]
    pub(crate) fn at<T: Transform>(
        &self,
        system: &FrameSystem,
        et: f64,
        ephemeris: &dyn Ephemeris,
    ) -> Option<T> {
        let link = system.sound_link(self.frame).filter(|_| et.is_finite())?;
        let mut transform = link.at::<T>(system, et, ephemeris).ok()??.transform;
        if let Some(below) = self.below {
            transform = transform.after(below);
        }
        if let Some(above) = self.above {
            transform = transform.then(above);
        }
        transform.is_sound().then(|| if self.goes_down { transform.inverted() } else { transform })
    }
}

//! A slowly changing vector, interpolated for a search.

use std::sync::OnceLock;

use caraway_math::Vector3;
use caraway_math::constants::SECONDS_PER_DAY;
use caraway_time::Epoch;
use caraway_windows::Window;

/// This gives the Earth's pole to 0.05 arcsecond and the Sun to 0.3, or 0.02 s in a sunrise.
pub(crate) const NODE_SPACING_S: f64 = 4.0 * SECONDS_PER_DAY;
/// Some 11,000 years. Beyond that nothing is interpolated.
const MOST_NODES: f64 = 1e6;

/// Values at fixed epochs, each worked out when a search first comes near it.
#[derive(Debug)]
pub(crate) struct Grid {
    first_node: f64,
    nodes: Vec<OnceLock<Option<Vector3>>>,
}

impl Grid {
    pub(crate) fn over(window: &Window) -> Self {
        let [start, end] = window.span().map_or([0.0; 2], Into::into);
        let count = ((end - start) / NODE_SPACING_S).min(MOST_NODES) as usize + 6;
        Self {
            first_node: (start / NODE_SPACING_S).floor() - 1.0,
            nodes: vec![OnceLock::new(); count],
        }
    }

    /// Lagrange's cubic through the four nearest nodes, if `function` has a value at each.
    #[inline]
    pub(crate) fn at(
        &self,
        epoch: Epoch,
        function: impl Fn(Epoch) -> Option<Vector3>,
    ) -> Option<Vector3> {
        let place = epoch.et() * (1.0 / NODE_SPACING_S) - self.first_node - 1.0;
        let first = place as usize;
        let nodes = self.nodes.get(first..)?.first_chunk::<4>().filter(|_| place >= 0.0)?;
        let t = place - first as f64;
        let (outer, inner) = (t * (t - 1.0) * (1.0 / 6.0), (t + 1.0) * (t - 2.0) * 0.5);
        let weights = [-outer * (t - 2.0), inner * (t - 1.0), -inner * t, outer * (t + 1.0)];
        let mut sum = Vector3::ZERO;
        for (offset, (node, weight)) in nodes.iter().zip(weights).enumerate() {
            let node_epoch =
                || Epoch::from_et((self.first_node + (first + offset) as f64) * NODE_SPACING_S);
            sum += (*node.get_or_init(|| function(node_epoch())))? * weight;
        }
        Some(sum)
    }
}

//! A route worked out beforehand, for the span of time that a pair of bodies is likeliest to need.

use crate::{J2000, Node, SegmentIndex, Sum};

/// A spacecraft at one planet seen from another's moon has five.
const MOST_LINKS: usize = 6;

/// A short route that is all in J2000. Outside its span the index is searched as usual.
#[derive(Clone, Copy, Debug)]
pub struct Shortcut {
    links: [u32; MOST_LINKS],
    count: u8,
    target_links: u8,
    valid: [f64; 2],
}

impl Shortcut {
    /// One that never applies.
    pub const NONE: Self =
        Self { links: [0; MOST_LINKS], count: 0, target_links: 0, valid: [1.0, -1.0] };

    /// Whether it applies at every one of `epochs`, which are then all finite.
    #[inline]
    pub fn holds_at(&self, epochs: &[f64]) -> bool {
        // With no early exit, this loop is vectorised.
        epochs.iter().fold(true, |all, &et| all & (self.valid[0] <= et) & (et <= self.valid[1]))
    }
}

impl SegmentIndex {
    /// The route in the middle of the target's first span, which for a planet is its only one.
    #[inline]
    pub fn shortcut(&self, target: Node, observer: Node) -> Shortcut {
        let first_span = self.spans(target).next().or_else(|| self.spans(observer).next());
        let middle =
            first_span.map(|([start, end], _)| 0.5 * start + 0.5 * end).filter(|et| et.is_finite());
        let Some(Ok(route)) = middle.map(|et| self.route(target, observer, et)) else {
            return Shortcut::NONE;
        };
        let Sum { links, target_links } = route.sum();
        if !(1..=MOST_LINKS).contains(&links.len())
            || links.iter().any(|link| link.segment.frame != J2000)
        {
            return Shortcut::NONE;
        }
        Shortcut {
            links: std::array::from_fn(|place| links.get(place).map_or(0, |link| link.number)),
            count: links.len() as u8,
            target_links: target_links as u8,
            valid: route.valid.map(|end| end.clamp(f64::MIN, f64::MAX)),
        }
    }

    /// Has `add_up` work with a shortcut's links. The shortcut must be this index's, and hold.
    #[inline(always)]
    pub fn follow<T>(&self, shortcut: &Shortcut, add_up: impl FnOnce(Sum<'_>) -> T) -> T {
        let numbers = &shortcut.links[..usize::from(shortcut.count)];
        let mut links = [&self.links()[0]; MOST_LINKS];
        for (link, &number) in links.iter_mut().zip(numbers) {
            *link = &self.links()[number as usize];
        }
        add_up(Sum { links: &links[..numbers.len()], target_links: shortcut.target_links.into() })
    }
}

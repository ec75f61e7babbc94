//! Finding something worth looking at in any set of kernels.

use caraway::constants::SECONDS_PER_DAY;
use caraway::{Aberration, BodyId, Epoch, FrameId, Interval, Kernels, Window};

use crate::catalog::instruments;

const SUN: BodyId = BodyId::new(10);
const EARTH: BodyId = BodyId::new(399);
/// Noon on 6 February 2027: an eclipse of the Sun, for sets that cover it.
const FAVOURITE: Epoch = Epoch::from_et(855_187_200.0);
const HALF_SPAN_S: f64 = 30.0 * SECONDS_PER_DAY;
const MOST_OBSERVERS_TRIED: usize = 8;
const MOST_TARGETS_TRIED: usize = 200;

/// An observer and a sunlit target, at a time for which there is data.
pub(super) struct Scene {
    pub(super) observer: BodyId,
    pub(super) target: BodyId,
    pub(super) instrument: Option<BodyId>,
    pub(super) span: Interval,
    /// The target's radius over its distance.
    size: f64,
}

impl Scene {
    /// A spacecraft's view of the largest thing in its sky, or else the Earth's or another body's.
    pub(super) fn find(kernels: &Kernels) -> Option<Self> {
        let bodies = kernels.bodies_with_ephemeris();
        let mut observers = bodies.clone();
        observers
            .sort_by_key(|&body| (body.code() >= 0, body != EARTH, body.code().unsigned_abs()));
        observers.into_iter().take(MOST_OBSERVERS_TRIED).find_map(|observer| {
            let camera = camera(kernels, observer);
            let targets = bodies.iter().filter(|&&body| body != observer && body != SUN);
            let solid = targets.filter(|&&body| kernels.ellipsoid(body).is_ok());
            let scenes = solid.take(MOST_TARGETS_TRIED).filter_map(|&target| {
                let with = |camera| Self::new(kernels, observer, target, camera);
                with(camera.as_ref()).or_else(|| with(None))
            });
            scenes.max_by(|a, b| a.size.total_cmp(&b.size))
        })
    }

    /// The Moon from the Earth, whether or not there is data.
    pub(super) fn stock() -> Self {
        let span = Interval::new(FAVOURITE - HALF_SPAN_S, FAVOURITE + HALF_SPAN_S);
        let span = span.expect("finite ends, in order");
        Self { observer: EARTH, target: BodyId::new(301), instrument: None, span, size: 0.0 }
    }

    fn new(
        kernels: &Kernels,
        observer: BodyId,
        target: BodyId,
        camera: Option<&(BodyId, Window)>,
    ) -> Option<Self> {
        let seen =
            |body, from| Some(kernels.trajectory(body, from).ok()?.corrected(Aberration::CN_S));
        let path = seen(target, observer)?.in_frame(kernels.body_frame(target).ok()?).ok()?;
        let mut covered = path.coverage().ok()?;
        for sunlight in [seen(SUN, target)?, seen(SUN, observer)?] {
            covered = covered.intersection(&sunlight.coverage().ok()?);
        }
        if let Some((_, pointed)) = camera {
            covered = covered.intersection(pointed);
        }
        let longest = covered.iter().max_by(|a, b| a.duration_s().total_cmp(&b.duration_s()))?;
        let around = if longest.contains(FAVOURITE) { FAVOURITE } else { middle(*longest) };
        // A margin at each end leaves room for light time and for rounding the dates.
        let margin = longest.duration_s() / 20.0;
        let start = (longest.start() + margin).et().max(around.et() - HALF_SPAN_S);
        let end = (longest.end() - margin).et().min(around.et() + HALF_SPAN_S);
        let span = Interval::from_et(start, end).ok()?;
        let range = path.position(middle(span)).ok()?.position_km().norm();
        let size = kernels.ellipsoid(target).ok()?.longest_radius_km() / range;
        let instrument = camera.map(|&(instrument, _)| instrument);
        (size < 1.0).then_some(Self { observer, target, instrument, span, size })
    }
}

pub(super) fn middle(span: Interval) -> Epoch {
    span.start() + span.duration_s() / 2.0
}

/// One of a spacecraft's instruments, and when its pointing is known.
fn camera(kernels: &Kernels, spacecraft: BodyId) -> Option<(BodyId, Window)> {
    instruments(kernels).into_iter().find_map(|instrument| {
        let field = kernels.field_of_view(instrument).ok()?;
        let frame = kernels.frame_info(field.frame_name()).ok()?;
        if frame.center() != spacecraft {
            return None;
        }
        let pointed = kernels.transformation(frame.id(), FrameId::J2000).ok()?.coverage().ok()?;
        (pointed.duration_s() > 0.0).then_some((instrument, pointed))
    })
}

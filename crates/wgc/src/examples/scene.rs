//! Finding something worth looking at in any set of kernels.

use caraway::constants::SECONDS_PER_DAY;
use caraway::{Aberration, BodyId, Epoch, FrameId, Interval, Kernels, Window};

use crate::catalog::{bodies, instruments, orbits};

const SUN: BodyId = BodyId::new(10);
const EARTH: BodyId = BodyId::new(399);
/// Noon on 6 February 2027: an eclipse of the Sun, for sets that cover it.
const FAVOURITE: Epoch = Epoch::from_et(855_187_200.0);
const HALF_SPAN_S: f64 = 30.0 * SECONDS_PER_DAY;
const MOST_OBSERVERS_TRIED: usize = 8;
const MOST_TARGETS_TRIED: usize = 200;

/// An observer and a target, at a time for which there is data.
pub(super) struct Scene {
    pub(super) observer: BodyId,
    pub(super) target: BodyId,
    pub(super) instrument: Option<BodyId>,
    pub(super) aberration: Aberration,
    pub(super) span: Interval,
}

impl Scene {
    /// The fullest view that `kernels` offer. With no ephemeris, it is the Moon from the Earth.
    pub(super) fn find(kernels: &Kernels) -> Self {
        Self::best_lit(kernels).or_else(|| Self::any_orbit(kernels)).unwrap_or_else(|| {
            let span = Interval::new(FAVOURITE - HALF_SPAN_S, FAVOURITE + HALF_SPAN_S);
            Self::bare(EARTH, BodyId::new(301), span.expect("finite ends, in order"))
        })
    }

    fn bare(observer: BodyId, target: BodyId, span: Interval) -> Self {
        Self { observer, target, instrument: None, aberration: Aberration::NONE, span }
    }

    /// A spacecraft's view of the largest thing in its sky, or else the Earth's or another body's.
    fn best_lit(kernels: &Kernels) -> Option<Self> {
        let bodies = bodies(kernels);
        let mut observers = bodies.clone();
        observers
            .sort_by_key(|&body| (body.code() >= 0, body != EARTH, body.code().unsigned_abs()));
        observers.into_iter().take(MOST_OBSERVERS_TRIED).find_map(|observer| {
            let camera = camera(kernels, observer);
            let targets = bodies.iter().filter(|&&body| body != observer && body != SUN);
            let solid = targets.filter(|&&body| kernels.ellipsoid(body).is_ok());
            let scenes = solid.take(MOST_TARGETS_TRIED).filter_map(|&target| {
                let with = |camera| Self::lit(kernels, observer, target, camera);
                with(camera.as_ref()).or_else(|| with(None))
            });
            scenes.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(scene, _)| scene)
        })
    }

    /// The scene, if the target has a shape and sunlight, with its radius over its distance.
    fn lit(
        kernels: &Kernels,
        observer: BodyId,
        target: BodyId,
        camera: Option<&(BodyId, Window)>,
    ) -> Option<(Self, f64)> {
        let aberration = Aberration::LT_S;
        let seen = |body, from| Some(kernels.trajectory(body, from).ok()?.corrected(aberration));
        let path = seen(target, observer)?.in_frame(kernels.body_frame(target).ok()?).ok()?;
        let mut covered = path.coverage().ok()?;
        for sunlight in [seen(SUN, target)?, seen(SUN, observer)?] {
            covered = covered.intersection(&sunlight.coverage().ok()?);
        }
        if let Some((_, pointed)) = camera {
            covered = covered.intersection(pointed);
        }
        let (span, instrument) = (span_in(&covered)?, camera.map(|&(instrument, _)| instrument));
        let range = path.position(middle(span)).ok()?.position_km().norm();
        let size = kernels.ellipsoid(target).ok()?.longest_radius_km() / range;
        (size < 1.0).then_some((Self { observer, target, instrument, aberration, span }, size))
    }

    /// The view from any body of the centre that its ephemeris is given from.
    fn any_orbit(kernels: &Kernels) -> Option<Self> {
        orbits(kernels).into_iter().take(MOST_TARGETS_TRIED).find_map(|codes| {
            let [observer, target] = codes.map(BodyId::new);
            let path = kernels.trajectory(target, observer).ok()?;
            let span = span_in(&path.coverage().ok()?)?;
            let is_apart = !path.state(middle(span)).ok()?.position_km().is_zero();
            is_apart.then_some(Self::bare(observer, target, span))
        })
    }
}

/// Up to two months from the longest interval, clear of its ends so that dates may be rounded.
fn span_in(covered: &Window) -> Option<Interval> {
    let longest = covered.iter().max_by(|a, b| a.duration_s().total_cmp(&b.duration_s()))?;
    let margin = longest.duration_s() / 20.0;
    let room = Interval::new(longest.start() + margin, longest.end() - margin).ok()?;
    let around = if room.contains(FAVOURITE) { FAVOURITE } else { middle(room) };
    room.intersection(Interval::new(around - HALF_SPAN_S, around + HALF_SPAN_S).ok()?)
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

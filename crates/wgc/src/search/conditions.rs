//! The searches for occultations and for what is in a field of view.

use caraway::geometry::{OccultationKind, Target, Visibility};
use caraway::gf::{Condition, InView, Occultation};
use caraway::{Aberration, Result, Window};

use super::Scope;
use crate::Table;
use crate::calculation::Job;
use crate::request::{FixedRays, STELLAR, Shape};

const SHAPES: [(&str, Shape); 3] =
    [("POINT", Shape::Point), ("ELLIPSOID", Shape::Ellipsoid), ("DSK", Shape::Plates)];

const KINDS: [(&str, OccultationKind); 4] = [
    ("ANY", OccultationKind::Any),
    ("FULL", OccultationKind::Full),
    ("ANNULAR", OccultationKind::Annular),
    ("PARTIAL", OccultationKind::Partial),
];

/// With no step, each passage across the sphere round a plate model is sampled this many times.
const STEPS_IN_A_PASSAGE: f64 = 1000.0;
/// Room for light times that differ over the body.
const SPHERE_MARGIN: f64 = 1.01;

pub(crate) fn target_in_view(job: &Job<'_>) -> Result<Table> {
    let view = job.fields.observation(job.fields.choice("shape", &SHAPES[..2])?)?;
    when(job, &InView::of(&Visibility::of_target(&view, job.fields.body("instrument")?)?)?)
}

pub(crate) fn ray_in_view(job: &Job<'_>) -> Result<Table> {
    let fields = job.fields;
    let (frame, direction) = FixedRays::read_one(fields)?;
    let ray = Visibility::of_ray(job.kernels, direction, frame, fields.body("instrument")?)?;
    let ray = match fields.choice("aberrationCorrection", &STELLAR)? {
        Aberration::NONE => ray,
        stellar => ray.corrected_for(fields.body("observer")?, stellar)?,
    };
    when(job, &InView::of(&ray)?)
}

fn when(job: &Job<'_>, condition: &dyn Condition) -> Result<Table> {
    let scope = Scope::read(job)?;
    scope.tabulate(|| scope.search().when(condition))
}

pub(crate) fn occultation(job: &Job<'_>) -> Result<Table> {
    let fields = job.fields;
    let shapes = [fields.choice("shape1", &SHAPES)?, fields.choice("shape2", &SHAPES)?];
    let targets = [
        fields.target(shapes[0], "target1", "frame1")?,
        fields.target(shapes[1], "target2", "frame2")?,
    ];
    let kind = fields.choice("occultationType", &KINDS)?;
    let hidden = Occultation::of(&fields.pair(&targets[0], &targets[1])?, kind)?;
    let scope = Scope::read(job)?;
    scope.tabulate(|| match shapes.iter().position(|&shape| shape == Shape::Plates) {
        Some(plates) if scope.step_s.is_none() => {
            let mut found = Window::new();
            for passage in passages(&scope, &targets, plates)? {
                let step_s = Some(passage.duration_s().max(1e-3) / STEPS_IN_A_PASSAGE);
                found.extend(Scope { job, window: passage.into(), step_s }.search().when(&hidden)?);
            }
            Ok(found)
        }
        _ => scope.search().when(&hidden),
    })
}

/// Plates give a search nothing smooth to follow, but a sphere that holds them does. These are the
/// times when the occultation would happen if that sphere took the place of `targets[plates]`.
fn passages(scope: &Scope<'_>, targets: &[Target; 2], plates: usize) -> Result<Window> {
    let Job { fields, kernels, .. } = *scope.job;
    let (body, frame) = (targets[plates].body(), fields.frame(["frame1", "frame2"][plates])?);
    let model = kernels.plate_model(body, frame)?;
    let mut radius = 0.0_f64;
    for epoch in scope.window.iter().flat_map(|interval| [interval.start(), interval.end()]) {
        radius = radius.max(SPHERE_MARGIN * model.bounding_radii_km(epoch)?[1]);
    }
    let mut rounded = kernels.clone();
    rounded.set_variable(&format!("BODY{}_RADII", body.code()), vec![radius; 3])?;
    let target = |index: usize| match index == plates {
        true => Target::ellipsoid(&rounded, body, frame),
        false => Target::point(&rounded, targets[index].body()),
    };
    let pair = fields.pair(&target(0)?, &target(1)?)?;
    scope.search().when(&Occultation::of(&pair, OccultationKind::Any)?)
}

//! Limbs and terminators.

use caraway::geometry::{Cuts, OutlineLocus, OutlineMethod, Shadow, SurfacePoint};
use caraway_conformance::same_outcome;
use caraway_testing::{Random, Tally, cspice};

use crate::scene::{PLATES, Scene, Seen, each_scene};

const CUTS: usize = 3;
const ROOM: usize = 32;
const SHADOWS: [(&str, Shadow); 2] = [("UMBRAL", Shadow::Umbral), ("PENUMBRAL", Shadow::Penumbral)];
const METHODS: [(&str, OutlineMethod); 2] =
    [("TANGENT", OutlineMethod::Tangent), ("GUIDED", OutlineMethod::Guided)];

#[derive(Default)]
struct Outline {
    counts: [i32; ROOM],
    points: [[f64; 3]; ROOM],
    epochs: [f64; ROOM],
    lines: [[f64; 3]; ROOM],
}

/// Compares a limb, or with a `shadow` a terminator, by every method and locus.
fn compare(scene: &Scene, shadow: Option<(&str, Shadow)>, random: &mut Random, tally: &mut Tally) {
    let Scene { both, target, shape, frame, observer, correction, et, epoch, .. } = *scene;
    let far = if shadow.is_some() { "SUN" } else { observer };
    let far = both.kernels.trajectory(far, target).unwrap().position(epoch).unwrap().position_km();
    let (reference, roll) = (random.array::<3>(1.0), random.between(-2.0, 2.0));
    let (step, tolerance) = (scene.radius() / far.norm() / 8.0, (1e-7 / far.norm()).max(3e-16));
    let on_ellipsoid = if shadow.is_some() { "ELLIPSOID TERMINATOR" } else { "ELLIPSOID LIMB" };
    for (word, method) in METHODS {
        for (place, locus) in
            [("CENTER", OutlineLocus::Center), (on_ellipsoid, OutlineLocus::Ellipsoid)]
        {
            let cuts = Cuts::new(reference, CUTS).roll_step_rad(roll).method(method);
            let cuts = cuts.corrected_at(locus).plate_search_rad(step, tolerance);
            let words =
                shadow.map_or(String::new(), |(word, _)| format!("{word}/")) + word + "/" + shape;
            let (mut outline, count, room) = (Outline::default(), CUTS as i32, ROOM as i32);
            let Outline { counts, points, epochs, lines } = &mut outline;
            // With LT, CSPICE starts each cut from the last one's light time and stops short, up to a
            // km off for Saturn. We converge, so its CN is the answer to expect.
            let converged = correction.replace("LT", "CN");
            let correction = if locus == OutlineLocus::Center { correction } else { &converged };
            let find = |cuts: Cuts| match shadow {
                None => scene.view.limb(epoch, &cuts),
                Some((_, shadow)) => scene.view.lit_by("SUN")?.terminator(epoch, shadow, &cuts),
            };
            let theirs = match shadow {
                None => cspice!(
                    both.c,
                    limbpt_c(
                        &*words, target, et, frame, correction, place, observer, &reference, roll,
                        count, step, tolerance, room, counts, points, epochs, lines
                    )
                ),
                Some(_) => cspice!(
                    both.c,
                    termpt_c(
                        &*words, "SUN", target, et, frame, correction, place, observer, &reference,
                        roll, count, step, tolerance, room, counts, points, epochs, lines
                    )
                ),
            };
            let ours = find(cuts);
            let what = format!("{words} {place}");
            let Some((ours, ())) = same_outcome(tally, ours, theirs, || scene.case(&what)) else {
                continue;
            };
            let counts: Vec<i32> = ours.iter().map(|cut| cut.len() as i32).collect();
            tally.equal(&counts[..], &outline.counts[..CUTS], || scene.case(&what));
            for (index, &point) in ours.iter().flatten().enumerate() {
                let Outline { points, epochs, lines, .. } = &outline;
                let seen = Seen { point: points[index], et: epochs[index], line: lines[index] };
                // Where a point's light time happens to be the centre's, CSPICE stops before it has moved the
                // stellar aberration from the centre to the point.
                let mut point = point;
                if locus != OutlineLocus::Center && correction.contains('S') {
                    let central =
                        find(cuts.corrected_at(OutlineLocus::Center)).unwrap().concat()[index];
                    let error = |point: &SurfacePoint| {
                        point.from_observer_km().distance_to(seen.line.into())
                    };
                    point = if error(&central) < error(&point) { central } else { point };
                }
                let is_grazed = shape == PLATES && method == OutlineMethod::Tangent;
                let conditioning =
                    if is_grazed { slide(scene, point, seen, shadow.is_some()) } else { 1.0 };
                scene.compare(tally, &what, (point, seen), conditioning);
            }
        }
    }
}

/// How far a grazing ray's intercept slides for each km that the ray moves across.
fn slide(scene: &Scene, ours: SurfacePoint, theirs: Seen, is_sunlight: bool) -> f64 {
    let sun = scene.both.kernels.trajectory("SUN", scene.target).unwrap().in_frame(scene.frame);
    let sun = sun.unwrap().position(ours.epoch()).unwrap().position_km();
    let ray = if is_sunlight { sun } else { ours.from_observer_km() };
    let normals = [ours.point_km(), theirs.point.into()]
        .map(|point| scene.view.target().normal_at(ours.epoch(), point).unwrap());
    normals.map(|normal| 1.0 / normal.dot(ray.unit()).abs()).into_iter().fold(1.0, f64::max)
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn limbs() {
    each_scene("limbpt", 6, |scene, random, tally| compare(scene, None, random, tally));
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn terminators() {
    each_scene("termpt", 4, |scene, random, tally| {
        SHADOWS.into_iter().for_each(|shadow| compare(scene, Some(shadow), random, tally));
    });
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn terminator_rings() {
    each_scene("edterm", 6, |scene, random, tally| {
        let Scene { both, target, frame, observer, correction, et, epoch, .. } = *scene;
        let ((word, shadow), count) = (random.pick(&SHADOWS), random.index(8));
        let (mut there, mut from, mut points) = (0.0, [0.0; 3], [[0.0; 3]; ROOM]);
        let theirs = cspice!(
            both.c,
            edterm_c(
                word,
                "SUN",
                target,
                et,
                frame,
                correction,
                observer,
                count as i32,
                &mut there,
                &mut from,
                &mut points
            )
        );
        let ours = scene.view.lit_by("SUN").unwrap().terminator_ring(epoch, shadow, count);
        let Some((ours, ())) = same_outcome(tally, ours, theirs, || scene.case(word)) else {
            return;
        };
        tally.equal(ours.len(), count, || scene.case(word));
        for (ours, point) in ours.into_iter().zip(points) {
            let line = std::array::from_fn(|axis| point[axis] - from[axis]);
            scene.compare(tally, word, (ours, Seen { point, et: there, line }), 1.0);
        }
    });
}

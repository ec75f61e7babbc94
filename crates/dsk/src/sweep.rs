//! Proving that every ray of a beam meets a mesh, or that none does.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use caraway_math::Vector3;

use crate::box_tree::BoxTree;
use crate::plate::{self, ShearedRay};
use crate::{Beam, Mesh};

/// Crossings closer than this share of a beam's length are one, at an edge between plates.
const SAME_CROSSING: f64 = 1e-9;

/// The plates at which a surface may end: those at an open edge, or not within the bounds.
#[derive(Debug)]
pub(crate) struct Rim {
    plates: Vec<usize>,
    /// `None` for a closed surface.
    tree: Option<BoxTree>,
}

impl Rim {
    pub(crate) fn of(mesh: &Mesh, is_in_bounds: impl Fn(Vector3) -> bool) -> Self {
        // Round a vertex that plates surround, each neighbour comes next as often as it comes last.
        // Vertices go by place, since many models repeat them along their seams.
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        let place = |vertex: &[f64; 3]| hasher.hash_one(vertex.map(|x| (x + 0.0).to_bits()));
        let places: Vec<u64> = mesh.vertices().iter().map(place).collect();
        let mut balances = HashMap::<u64, u64>::new();
        for corners in mesh.plates() {
            let [a, b, c] = corners.map(|corner| places[corner as usize]);
            for [last, this, next] in [[a, b, c], [b, c, a], [c, a, b]] {
                let balance = balances.entry(this).or_default();
                *balance = balance.wrapping_add(next).wrapping_sub(last);
            }
        }
        let is_inner: Vec<bool> = (mesh.vertices().iter().zip(&places))
            .map(|(&vertex, place)| balances.get(place) == Some(&0) && is_in_bounds(vertex.into()))
            .collect();
        let is_on_rim = |&plate: &usize| {
            let [a, b, c] = mesh.corner_points(plate);
            mesh.plates()[plate].iter().any(|&corner| !is_inner[corner as usize])
                || !is_in_bounds((a + b + c) * (1.0 / 3.0))
        };
        let plates: Vec<usize> = (0..mesh.plates().len()).filter(is_on_rim).collect();
        let extent_of = |index: usize| mesh.extent_of(plates[index]);
        let tree =
            (!plates.is_empty()).then(|| BoxTree::new(mesh.extent(), plates.len(), &extent_of));
        Self { plates, tree }
    }

    fn may_touch(&self, mesh: &Mesh, beam: &Beam) -> bool {
        let touches = |index: usize| may_touch_plate(mesh, beam, self.plates[index]);
        self.tree.as_ref().is_some_and(|tree| tree.any_near(beam, touches))
    }
}

/// True only if no ray of the beam meets the outer face of a plate.
pub(crate) fn always_misses(mesh: &Mesh, beam: &Beam) -> bool {
    let may_enter = |plate| beam.may_face(mesh.normal(plate)) && may_touch_plate(mesh, beam, plate);
    !mesh.tree().any_near(beam, may_enter)
}

/// True only if every ray of the beam meets the outer face of a plate.
///
/// Between a point before an entry and a point after it, a ray's entries outnumber its exits. That
/// holds for as long as neither point passes through a plate and the ray does not pass the rim.
pub(crate) fn always_hits(mesh: &Mesh, rim: &Rim, beam: &Beam) -> bool {
    let crossings = [&[(0.0, false)], &crossings(mesh, beam)[..], &[(1.0, false)]].concat();
    let is_clear = |share: f64| {
        let ball = beam.part([share; 2]);
        !mesh.tree().any_near(&ball, |plate| may_touch_plate(mesh, &ball, plate))
    };
    crossings.windows(3).any(|three| {
        let (entry, is_entry) = three[1];
        let shares = [three[0].0, three[2].0].map(|neighbour| 0.5 * (neighbour + entry));
        is_entry && shares.into_iter().all(is_clear) && !rim.may_touch(mesh, &beam.part(shares))
    })
}

fn may_touch_plate(mesh: &Mesh, beam: &Beam, plate: usize) -> bool {
    let corners = mesh.corner_points(plate);
    beam.may_touch(|point| plate::distance(point, corners))
}

/// The shares of its length at which the beam's axis crosses plates, in order, and whether inwards.
fn crossings(mesh: &Mesh, beam: &Beam) -> Vec<(f64, bool)> {
    let (direction, length) = (beam.ends[1] - beam.ends[0]).unit_and_norm();
    let entry = mesh.extent().entry(beam.ends[0], direction, length);
    let Some(entry) = entry.filter(|_| length > 0.0) else { return Vec::new() };
    let (start, limit) = (beam.ends[0] + direction * entry, length - entry);
    let (ray, mut found) = (ShearedRay::new(start, direction), Vec::new());
    mesh.tree().along(start, direction, limit, |plate| {
        let [a, b, c] = mesh.corners(plate);
        for (corners, is_entry) in [([a, b, c], true), ([a, c, b], false)] {
            let distance = ray.distance_to(corners).filter(|km| (0.0..=limit).contains(km));
            found.extend(distance.map(|km| ((entry + km) / length, is_entry)));
        }
        limit
    });
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found.dedup_by(|later, earlier| later.1 == earlier.1 && later.0 - earlier.0 < SAME_CROSSING);
    found
}

//! The vertices and plates of a type 2 segment.

use std::sync::OnceLock;

use caraway_error::{Result, bail};
use caraway_math::Vector3;

use crate::box_tree::BoxTree;
use crate::extent::Extent;
use crate::plate::{self, ShearedRay};

/// A set of triangular plates.
#[derive(Debug)]
pub struct Mesh {
    vertices: Vec<[f64; 3]>,
    plates: Vec<[u32; 3]>,
    extent: Extent,
    /// The file's own index, a grid of voxels, is several times slower and is not read.
    tree: OnceLock<BoxTree>,
}

/// A point on a plate.
#[derive(Clone, Copy, Debug)]
pub struct Hit {
    /// How far it is from the ray's vertex, or from the point asked about.
    pub distance: f64,
    /// Where it is.
    pub point: Vector3,
    /// The plate's outward unit normal.
    pub normal: Vector3,
    /// The plate, counted from 0.
    pub plate: usize,
}

impl Mesh {
    /// From coordinates that must lie in `extent`, and corners counted from 1.
    pub(crate) fn new(coordinates: &[f64], corners: &[i32], extent: Extent) -> Result<Self> {
        let vertices = coordinates.as_chunks().0.to_vec();
        if let Some(index) = vertices.iter().position(|&vertex| !extent.contains(vertex)) {
            bail!(
                InvalidKernel,
                "BADSEGMENT",
                "vertex {} is at {:?}, outside the stated range: the file is damaged",
                index + 1,
                vertices[index]
            );
        }
        if let Some(at) = corners.iter().position(|&id| id < 1 || id as usize > vertices.len()) {
            bail!(
                InvalidKernel,
                "BADVERTEXINDEX",
                "plate {} uses vertex {} of {}: the file is damaged",
                at / 3 + 1,
                corners[at],
                vertices.len()
            );
        }
        let plates = corners.as_chunks().0.iter().map(|ids| ids.map(|id| id as u32 - 1)).collect();
        Ok(Self { vertices, plates, extent, tree: OnceLock::new() })
    }

    /// The vertices.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// Each plate's vertices, counted from 0.
    pub fn plates(&self) -> &[[u32; 3]] {
        &self.plates
    }

    /// The outward unit normal of a plate, which must exist.
    #[inline]
    pub fn normal(&self, plate: usize) -> Vector3 {
        plate::normal(self.corner_points(plate))
    }

    #[inline]
    pub(crate) fn corner_points(&self, plate: usize) -> [Vector3; 3] {
        self.corners(plate).map(|&corner| corner.into())
    }

    #[inline]
    pub(crate) fn corners(&self, plate: usize) -> [&[f64; 3]; 3] {
        let [a, b, c] = self.plates[plate];
        [&self.vertices[a as usize], &self.vertices[b as usize], &self.vertices[c as usize]]
    }

    pub(crate) fn extent(&self) -> &Extent {
        &self.extent
    }

    #[inline]
    pub(crate) fn extent_of(&self, plate: usize) -> Extent {
        Extent::around(self.corners(plate).map(|&corner| corner))
    }

    #[inline]
    pub(crate) fn tree(&self) -> &BoxTree {
        let extent_of = |plate| self.extent_of(plate);
        self.tree.get_or_init(|| BoxTree::new(&self.extent, self.plates.len(), &extent_of))
    }

    /// The first wanted point within `limit` on a ray that starts inside the extent.
    pub(crate) fn first_hit(
        &self,
        vertex: Vector3,
        direction: Vector3,
        mut limit: f64,
        is_wanted: impl Fn(Vector3) -> bool,
    ) -> Option<Hit> {
        let ray = ShearedRay::new(vertex, direction);
        let mut nearest = None;
        self.tree().along(vertex, direction, limit, |plate| {
            if let Some(distance) = ray.distance_to(self.corners(plate))
                && (0.0..limit).contains(&distance)
                && is_wanted(vertex + direction * distance)
            {
                (limit, nearest) = (distance, Some(plate));
            }
            limit
        });
        nearest.map(|plate| self.hit(plate, vertex + direction * limit, limit))
    }

    /// The plate with an area that is nearest to `point`, if one is within `limit`.
    pub(crate) fn nearest(&self, point: Vector3, mut limit: f64) -> Option<Hit> {
        let mut nearest = None;
        self.tree().around(point, limit, |plate| {
            let distance = plate::distance(point, self.corner_points(plate));
            if distance < limit && !self.normal(plate).is_zero() {
                (limit, nearest) = (distance, Some(plate));
            }
        });
        nearest.map(|plate| self.hit(plate, point, limit))
    }

    #[inline]
    fn hit(&self, plate: usize, point: Vector3, distance: f64) -> Hit {
        Hit { distance, point, normal: self.normal(plate), plate }
    }
}

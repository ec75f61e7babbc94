//! One segment of a DSK, as users see it.

use std::fmt;
use std::sync::Arc;

use caraway_bodies::BodyId;
use caraway_daf::Das;
use caraway_dsk::Segment;
use caraway_error::{Result, bail};
use caraway_frames::FrameId;
use caraway_math::Vector3;

use crate::SurfaceId;

/// The triangular plates that make up part or all of one surface.
///
/// Plates and vertices have IDs that count from 1, as in SPICE.
#[derive(Clone)]
pub struct PlateSegment(pub(crate) Arc<Segment>);

impl PlateSegment {
    pub(crate) fn all_in(das: &Arc<Das>) -> Result<Vec<Self>> {
        Ok(Segment::all_in(das)?.into_iter().map(Arc::new).map(Self).collect())
    }

    /// The name of its file.
    pub fn file(&self) -> &str {
        &self.0.das.file
    }

    /// Its place in that file, from 1.
    pub fn number(&self) -> usize {
        self.0.number
    }

    /// The body.
    pub fn body(&self) -> BodyId {
        BodyId::new(self.0.body)
    }

    /// The surface.
    pub fn surface(&self) -> SurfaceId {
        SurfaceId::new(self.0.surface)
    }

    /// The frame of its vertices, which are measured from that frame's centre.
    pub fn frame(&self) -> FrameId {
        FrameId::new(self.0.frame)
    }

    /// The descriptor as NAIF lays it out: surface, body, data class, type, frame, coordinate
    /// system, ten parameters of that system, three pairs of bounds, and the first and last times.
    #[doc(alias = "dskgd")]
    pub fn descriptor(&self) -> [f64; 24] {
        self.0.descriptor
    }

    /// The vertices, in order of ID.
    ///
    /// # Errors
    /// If the segment is damaged or not of type 2.
    #[doc(alias("dskv02", "dskz02"))]
    pub fn vertices_km(&self) -> Result<impl ExactSizeIterator<Item = Vector3>> {
        Ok(self.0.mesh()?.vertices().iter().map(|&vertex| vertex.into()))
    }

    /// The IDs of each plate's vertices, anticlockwise as seen from outside, in order of plate ID.
    ///
    /// # Errors
    /// If the segment is damaged or not of type 2.
    #[doc(alias = "dskp02")]
    pub fn plates(&self) -> Result<impl ExactSizeIterator<Item = [usize; 3]>> {
        Ok(self.0.mesh()?.plates().iter().map(|plate| plate.map(|index| index as usize + 1)))
    }

    /// The outward unit normal of a plate.
    ///
    /// # Errors
    /// `SPICE(INDEXOUTOFRANGE)` if there is no such plate, or if the segment is damaged.
    #[doc(alias = "dskn02")]
    pub fn normal(&self, plate_id: usize) -> Result<Vector3> {
        let mesh = self.0.mesh()?;
        let count = mesh.plates().len();
        if !(1..=count).contains(&plate_id) {
            bail!(InvalidInput, "INDEXOUTOFRANGE", "plates run from 1 to {count}, not {plate_id}");
        }
        Ok(mesh.normal(plate_id - 1))
    }
}

impl fmt::Debug for PlateSegment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, segment {}", self.file(), self.number())
    }
}

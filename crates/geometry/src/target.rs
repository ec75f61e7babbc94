//! A body and the shape that it is given.

use caraway_bodies::BodyId;
use caraway_error::{Error, Result, Trace, bail, error};
use caraway_frames::FrameId;
use caraway_kernel_set::{Kernels, PlateModel, ToBody, ToFrame, ToPlace, ToSurface};
use caraway_math::Vector3;
use caraway_math::coordinates::Latitudinal;
use caraway_time::Epoch;

use crate::place::{Located, finite};
use crate::surface::{Surface, shrunk};

/// As in CSPICE, the share of its own length by which a point may be off an ellipsoid, for each km
/// of the longest radius.
const ON_SURFACE: f64 = 1e-7;

/// Something to look at: a body with a shape, which is a point, a sphere, an ellipsoid or plates.
///
/// It owns the kernels that it was made from, as does all that is prepared from it.
///
/// ```
/// use caraway::geometry::{SubPointMethod, Target};
/// use caraway::{Aberration, Epoch, Kernels};
///
/// let moon = Target::ellipsoid(&Kernels::bundled(), "MOON", "IAU_MOON")?;
/// let view = moon.seen_from("EARTH")?.corrected(Aberration::CN_S);
/// let below = view.sub_observer_point(Epoch::J2000, SubPointMethod::NearPoint)?;
/// assert!(below.point_km().x() > 1700.0); // the near side
/// # Ok::<(), caraway::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Target {
    pub(crate) kernels: Kernels,
    pub(crate) place: Located,
    pub(crate) shape: Shape,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Point,
    Sphere(f64),
    Surface(Box<Surface>),
}

impl Target {
    /// A body's centre, or a [`FramePoint`](crate::FramePoint), with no size.
    ///
    /// # Errors
    /// `SPICE(IDCODENOTFOUND)` for an unknown name.
    pub fn point(kernels: &Kernels, place: impl ToPlace) -> Result<Self> {
        Self::new(kernels, place, Shape::Point).within("Target::point")
    }

    /// The sphere with the longest of a body's three radii. It needs no frame.
    ///
    /// # Errors
    /// As for [`Kernels::ellipsoid`].
    pub fn sphere(kernels: &Kernels, body: impl ToBody) -> Result<Self> {
        let radius = kernels.ellipsoid(&body).within("Target::sphere")?.longest_radius_km();
        Self::new(kernels, body, Shape::Sphere(radius))
    }

    /// A body's reference ellipsoid, whose axes are those of `frame`.
    ///
    /// # Errors
    /// `SPICE(NOFRAME)` for an unknown frame, `SPICE(INVALIDFRAME)` if it is not centred on the
    /// body, or as for [`Kernels::ellipsoid`].
    pub fn ellipsoid(kernels: &Kernels, body: impl ToBody, frame: impl ToFrame) -> Result<Self> {
        let prepare = || {
            let body = kernels.body_id(body)?;
            let target = Self::with_surface(kernels, body, known_frame(kernels, frame)?, None)?;
            target.surface()?.ellipsoid()?;
            Ok(target)
        };
        prepare().within("Target::ellipsoid")
    }

    /// A body's surface as all the loaded DSKs give it, in `frame`.
    ///
    /// # Errors
    /// `SPICE(NOFRAME)` for an unknown frame, or as for [`Kernels::plate_model`].
    #[doc(alias = "DSK")]
    pub fn plates(kernels: &Kernels, body: impl ToBody, frame: impl ToFrame) -> Result<Self> {
        let prepare = || {
            let (body, frame) = (kernels.body_id(body)?, known_frame(kernels, frame)?);
            Self::with_surface(kernels, body, frame, Some(kernels.plate_model(body, frame)?))
        };
        prepare().within("Target::plates")
    }

    /// Keeps only the plates of these surfaces, by name or ID. An empty list keeps all.
    ///
    /// # Errors
    /// `SPICE(INVALIDMETHOD)` unless the shape is [`plates`](Self::plates), or as for
    /// [`PlateModel::with_surfaces`].
    pub fn with_surfaces(mut self, surfaces: impl IntoIterator<Item: ToSurface>) -> Result<Self> {
        if let Shape::Surface(surface) = &mut self.shape
            && let Some(plates) = surface.plates.take()
        {
            surface.plates = Some(plates.with_surfaces(surfaces)?);
            return Ok(self);
        }
        bail!(InvalidInput, "INVALIDMETHOD", "only plates have surfaces to choose from")
    }

    /// The body, or the one that a point moves with.
    pub fn body(&self) -> BodyId {
        self.place.body()
    }

    /// The body-fixed frame of an ellipsoid or of plates.
    pub fn frame(&self) -> Option<FrameId> {
        self.surface().ok().map(Surface::frame)
    }

    /// The kernels as they were when this was prepared.
    pub fn kernels(&self) -> &Kernels {
        &self.kernels
    }

    /// The outermost point of the surface at a planetocentric longitude and latitude, in km. The
    /// epoch only chooses among DSK segments.
    ///
    /// # Errors
    /// `SPICE(INVALIDMETHOD)` for a point or a sphere, or as for [`PlateModel::point_at`].
    #[doc(alias("latsrf", "srfrec"))]
    pub fn surface_point(
        &self,
        epoch: Epoch,
        longitude_rad: f64,
        latitude_rad: f64,
    ) -> Result<Vector3> {
        let surface = self.surface()?;
        if let Some(plates) = &surface.plates {
            return Ok(plates.point_at(epoch, longitude_rad, latitude_rad)?.point_km());
        }
        let up = Latitudinal::new(1.0, longitude_rad, latitude_rad).to_rectangular();
        Ok(finite(up, "direction")? / shrunk(up, surface.ellipsoid()?.radii_km()).norm())
    }

    /// The outward unit normal at a point of the surface.
    ///
    /// # Errors
    /// `SPICE(INVALIDMETHOD)` for a point or a sphere, `SPICE(POINTNOTONSURFACE)` for a point off
    /// the ellipsoid, or as for [`PlateModel::normal_at`].
    #[doc(alias = "srfnrm")]
    pub fn normal_at(&self, epoch: Epoch, point_km: impl Into<Vector3>) -> Result<Vector3> {
        let (surface, point) = (self.surface()?, finite(point_km.into(), "point")?);
        if surface.plates.is_none() {
            let ellipsoid = surface.ellipsoid()?;
            let allowed = ON_SURFACE * ellipsoid.longest_radius_km().max(1.0);
            if (shrunk(point, ellipsoid.radii_km()).norm() - 1.0).abs() >= allowed {
                let point = point.to_array();
                bail!(InvalidInput, "POINTNOTONSURFACE", "{point:?} km is not on the ellipsoid");
            }
        }
        surface.normal_at(epoch, point)
    }

    fn new(kernels: &Kernels, place: impl ToPlace, shape: Shape) -> Result<Self> {
        Ok(Self { kernels: kernels.clone(), place: Located::new(kernels, &place)?, shape })
    }

    fn with_surface(
        kernels: &Kernels,
        body: BodyId,
        frame: FrameId,
        plates: Option<PlateModel>,
    ) -> Result<Self> {
        require_centered(kernels, frame, body)?;
        let from_j2000 = kernels.transformation(FrameId::J2000, frame)?;
        let surface = Surface { from_j2000, reference: kernels.ellipsoid(body), plates };
        Self::new(kernels, body, Shape::Surface(Box::new(surface)))
    }

    pub(crate) fn label(&self) -> String {
        self.kernels.body_label(self.body())
    }

    #[inline]
    pub(crate) fn surface(&self) -> Result<&Surface> {
        match &self.shape {
            Shape::Surface(surface) => Ok(surface),
            _ => Err(self.no_surface()),
        }
    }

    pub(crate) fn has_plates(&self) -> bool {
        matches!(&self.shape, Shape::Surface(surface) if surface.plates.is_some())
    }

    pub(crate) fn is_point(&self) -> bool {
        matches!(self.shape, Shape::Point)
    }

    /// Whether it looks the same however it is turned.
    pub(crate) fn is_round(&self) -> bool {
        !self.has_plates() && self.radii(Epoch::J2000).is_ok_and(|[inner, outer]| inner == outer)
    }

    /// The radii of spheres about the centre that lie within the shape and that hold it.
    #[inline]
    pub(crate) fn radii(&self, epoch: Epoch) -> Result<[f64; 2]> {
        Ok(match &self.shape {
            Shape::Point => [0.0; 2],
            Shape::Sphere(radius) => [*radius; 2],
            // Plates need not enclose anything.
            Shape::Surface(surface) if surface.plates.is_some() => {
                [0.0, surface.outer_radius(epoch)?]
            }
            Shape::Surface(surface) => {
                let ellipsoid = surface.ellipsoid()?;
                [ellipsoid.shortest_radius_km(), ellipsoid.longest_radius_km()]
            }
        })
    }

    #[cold]
    fn no_surface(&self) -> Error {
        let body = self.label();
        error!(
            InvalidInput,
            "INVALIDMETHOD", "this needs a surface; make {body} an ellipsoid or a plate model"
        )
    }
}

/// SPICE's geometry routines have a code of their own for an unknown frame.
pub(crate) fn known_frame(kernels: &Kernels, frame: impl ToFrame) -> Result<FrameId> {
    let id = kernels.frame_info(frame).map(|info| info.id());
    id.map_err(|error| recoded(error, "SPICE(UNKNOWNFRAME)", "SPICE(NOFRAME)"))
}

pub(crate) fn recoded(error: Error, from: &str, to: &'static str) -> Error {
    if error.code() == from {
        Error::new(error.kind(), to, error.message().to_owned())
    } else {
        error
    }
}

pub(crate) fn require_centered(kernels: &Kernels, frame: FrameId, body: BodyId) -> Result<()> {
    let info = kernels.frame_info(frame)?;
    if info.center() != body {
        let [center, body] = [info.center(), body].map(|body| kernels.body_label(body));
        let name = info.name();
        bail!(InvalidInput, "INVALIDFRAME", "{name} is centred on {center}, not on {body}");
    }
    Ok(())
}

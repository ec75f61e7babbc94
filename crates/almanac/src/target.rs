use caraway_bodies::BodyId;
use caraway_error::Result;
use caraway_kernel_set::{Kernels, Sealed, ToBody};

use crate::Star;

/// Something in the sky: any way to name a body, or a [`Star`].
///
/// It cannot be implemented outside Caraway.
pub trait ToSkyObject {
    #[doc(hidden)]
    fn to_sky_object(&self, kernels: &Kernels, _: Sealed) -> Result<Target>;
}

/// Not exported, though the sealed trait's method must name it.
#[derive(Clone, Copy, Debug)]
#[allow(unreachable_pub)]
pub enum Target {
    Body(BodyId),
    Star(Star),
}

impl<T: ToBody> ToSkyObject for T {
    fn to_sky_object(&self, kernels: &Kernels, _: Sealed) -> Result<Target> {
        self.to_body(kernels, Sealed).map(Target::Body)
    }
}

impl ToSkyObject for Star {
    fn to_sky_object(&self, _: &Kernels, _: Sealed) -> Result<Target> {
        Ok(Target::Star(*self))
    }
}

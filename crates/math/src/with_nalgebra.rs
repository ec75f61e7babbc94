//! Conversions to and from nalgebra's types.

use crate::{Matrix3, Quaternion, StateTransform, StateVector, Vector3};

macro_rules! both_ways {
    ($ours:ty, $theirs:ty, |$a:ident| $out:expr, |$b:ident| $back:expr) => {
        impl From<$ours> for $theirs {
            fn from($a: $ours) -> Self {
                $out
            }
        }

        impl From<$theirs> for $ours {
            fn from($b: $theirs) -> Self {
                $back
            }
        }
    };
}

both_ways!(Vector3, nalgebra::Vector3<f64>, |v| v.to_array().into(), |v| <[f64; 3]>::from(v)
    .into());
both_ways!(StateVector, nalgebra::Vector6<f64>, |s| s.to_array().into(), |s| <[f64; 6]>::from(s)
    .into());
// nalgebra's nested arrays are columns, and ours are rows.
both_ways!(Matrix3, nalgebra::Matrix3<f64>, |m| m.transpose().to_array().into(), |m| {
    <[[f64; 3]; 3]>::from(m.transpose()).into()
});
both_ways!(StateTransform, nalgebra::Matrix6<f64>, |t| Self::from(t.to_array()).transpose(), |t| {
    <[[f64; 6]; 6]>::from(t.transpose()).into()
});
// Both follow Hamilton, so the same four numbers turn vectors the same way.
both_ways!(
    Quaternion,
    nalgebra::Quaternion<f64>,
    |q| Self::new(q.scalar(), q.vector().x(), q.vector().y(), q.vector().z()),
    |q| [q.w, q.i, q.j, q.k].into()
);

//! How Rust values cross to C.

use std::ffi::{CStr, CString, c_char, c_void};
use std::fmt;
use std::path::Path;

/// A value that can be handed to CSPICE.
pub trait Argument {
    /// What C receives.
    type Raw: Copy;
    /// What must stay alive during the call.
    type Owner;
    /// Converts the value.
    fn lower(self) -> (Self::Raw, Self::Owner);
}

/// Implements [`Argument`] for a type that needs nothing kept alive.
macro_rules! argument {
    ([$($generics:tt)*] $rust:ty => $raw:ty, |$value:ident| $lowered:expr) => {
        impl<$($generics)*> $crate::cspice::Argument for $rust {
            type Raw = $raw;
            type Owner = ();
            #[inline]
            fn lower(self) -> ($raw, ()) {
                let $value = self;
                ($lowered, ())
            }
        }
    };
}
pub(super) use argument;

argument!([] f64 => f64, |x| x);
argument!([] i32 => i32, |x| x);
argument!([] bool => i32, |x| i32::from(x));
argument!([] &f64 => *const f64, |x| x);
argument!([] &i32 => *const i32, |x| x);
argument!([] &mut f64 => *mut f64, |x| x);
argument!([] &mut i32 => *mut i32, |x| x);
argument!([] &CStr => *const c_char, |x| x.as_ptr());
argument!([] &mut Text => *mut u8, |x| x.0.as_mut_ptr());
argument!([T] *const T => *const T, |x| x);
argument!([T] *mut T => *mut T, |x| x);
argument!([T] &[T] => *const T, |x| x.as_ptr());
argument!([T] &mut [T] => *mut T, |x| x.as_mut_ptr());
argument!([T] &Vec<T> => *const T, |x| x.as_ptr());
argument!([T] &mut Vec<T> => *mut T, |x| x.as_mut_ptr());
argument!([T, const N: usize] &[T; N] => *const T, |x| x.as_ptr());
argument!([T, const N: usize] &mut [T; N] => *mut T, |x| x.as_mut_ptr());

impl Argument for &str {
    type Raw = *const c_char;
    type Owner = CString;
    fn lower(self) -> (*const c_char, CString) {
        let owner = CString::new(self).expect("no NUL in a string for CSPICE");
        (owner.as_ptr(), owner)
    }
}

impl Argument for &Path {
    type Raw = *const c_char;
    type Owner = CString;
    fn lower(self) -> (*const c_char, CString) {
        self.to_str().expect("a UTF-8 path").lower()
    }
}

/// A tuple of arguments.
pub trait Arguments {
    /// Calls `routine` with them.
    ///
    /// # Safety
    /// `routine` must be a C function that takes these arguments and returns an `R`.
    unsafe fn pass_to<R>(self, routine: *const c_void) -> R;
}

macro_rules! tuples {
    (@one $($name:ident)*) => {
        impl<$($name: Argument),*> Arguments for ($($name,)*) {
            #[inline]
            #[allow(non_snake_case)]
            unsafe fn pass_to<R>(self, routine: *const c_void) -> R {
                let ($($name,)*) = self;
                $(let $name = $name.lower();)*
                // SAFETY: the caller vouches for the prototype.
                unsafe {
                    let routine: unsafe extern "C" fn($($name::Raw),*) -> R =
                        std::mem::transmute(routine);
                    routine($($name.0),*)
                }
            }
        }
    };
    () => { tuples!(@one); };
    ($first:ident $($rest:ident)*) => { tuples!(@one $first $($rest)*); tuples!($($rest)*); };
}
tuples!(A B C D E F G H I J K L M N O P Q S T U V W X Y Z AA AB AC);

/// A buffer for a string, or an array of strings, that CSPICE reads or fills.
pub struct Text(Vec<u8>);

impl Text {
    /// Room for `capacity` bytes, the final NUL included.
    pub fn new(capacity: usize) -> Self {
        Self(vec![0; capacity])
    }

    /// A C array of strings, each `width` bytes.
    pub fn from_rows(rows: &[impl AsRef<str>], width: usize) -> Self {
        let mut text = Self::new(rows.len().max(1) * width);
        for (slot, row) in text.0.chunks_mut(width).zip(rows) {
            slot[..row.as_ref().len()].copy_from_slice(row.as_ref().as_bytes());
        }
        text
    }

    /// The first `count` strings of an array whose rows are `width` bytes.
    pub fn rows(&self, width: usize, count: usize) -> Vec<String> {
        self.0.chunks(width).take(count).map(until_nul).collect()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&until_nul(&self.0))
    }
}

pub(super) fn until_nul(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.split(|&byte| byte == 0).next().unwrap_or_default()).into_owned()
}

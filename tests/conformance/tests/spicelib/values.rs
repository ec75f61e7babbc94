//! Arguments on their way to both sides, and answers in a form that can be compared.

use std::cell::Cell as Counter;
use std::path::Path;

use caraway::cells::Cell;
use caraway_testing::Text;
use caraway_testing::cspice::Argument;

/// The room for a string that CSPICE writes.
pub(crate) const WIDTH: i32 = 256;

pub(crate) fn text() -> Text {
    Text::new(WIDTH as usize)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fault {
    Empty,
    Blank,
    Unknown,
    /// In lower case, with blanks around it.
    Respelt,
}

/// Spoils one of the strings that pass through it, counted from 0.
#[derive(Default)]
pub(crate) struct Spoiler {
    pub(crate) spoils: Option<(usize, Fault)>,
    pub(crate) seen: Counter<usize>,
}

impl Spoiler {
    pub(crate) fn word<'a>(&self, word: &'a str) -> &'a str {
        let index = self.seen.replace(self.seen.get() + 1);
        match self.spoils.filter(|&(which, _)| which == index) {
            None => word,
            Some((_, Fault::Empty)) => "",
            Some((_, Fault::Blank)) => " ",
            Some((_, Fault::Unknown)) => "NOSUCH",
            Some((_, Fault::Respelt)) => format!(" {} ", word.to_lowercase()).leak(),
        }
    }
}

/// An argument of ours, which CSPICE can be given too.
pub(crate) trait Input: Sized {
    fn for_c(&self) -> impl Argument;

    fn through(self, _: &Spoiler) -> Self {
        self
    }
}

impl Input for &str {
    fn for_c(&self) -> impl Argument {
        *self
    }

    fn through(self, spoiler: &Spoiler) -> Self {
        spoiler.word(self)
    }
}

macro_rules! inputs {
    ($([$($generics:tt)*] $kind:ty: |$value:ident| $for_c:expr;)*) => {$(
        impl<$($generics)*> Input for $kind {
            fn for_c(&self) -> impl Argument {
                let $value = self;
                $for_c
            }
        }
    )*};
}

inputs! {
    [] f64: |x| *x;
    [] i32: |x| *x;
    [] bool: |x| *x;
    [] usize: |x| *x as i32;
    [] char: |x| *x as i32;
    [] &Path: |x| *x;
    [const N: usize] [f64; N]: |x| x;
}

/// CSPICE's found flag.
#[derive(Default)]
pub(crate) struct Found(i32);

impl Argument for &mut Found {
    type Raw = *mut i32;
    type Owner = ();
    fn lower(self) -> (*mut i32, ()) {
        (&raw mut self.0, ())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Part {
    /// Vectors that share a tolerance.
    Numbers(Vec<Vec<f64>>),
    /// What must be equal.
    Text(String),
    Absent,
}

pub(crate) trait Answer {
    fn add_to(self, parts: &mut Vec<Part>);

    fn parts(self) -> Vec<Part>
    where
        Self: Sized,
    {
        let mut parts = Vec::new();
        self.add_to(&mut parts);
        if parts.contains(&Part::Absent) { vec![Part::Absent] } else { parts }
    }
}

macro_rules! answers {
    ($($($kind:ty),+ => |$value:ident| $parts:expr;)*) => {$($(
        impl Answer for $kind {
            fn add_to(self, parts: &mut Vec<Part>) {
                let $value = self;
                parts.extend($parts);
            }
        }
    )+)*};
}

fn singly(numbers: &[f64]) -> Part {
    Part::Numbers(numbers.iter().map(|&number| vec![number]).collect())
}

fn rows<const N: usize>(rows: &[[f64; N]]) -> Part {
    Part::Numbers(rows.iter().map(|row| row.to_vec()).collect())
}

answers! {
    () => |_x| None::<Part>;
    i32, u32, usize, char, String, &str, Text => |x| [Part::Text(x.to_string())];
    bool => |x| [Part::Text(i32::from(x).to_string())];
    Vec<i32>, Vec<usize>, Vec<String> => |x| [Part::Text(format!("{x:?}"))];
    Cell<i32> => |x| [Part::Text(format!("{:?}", x.as_slice()))];
    caraway_testing::Cell<i32> => |x| [Part::Text(format!("{:?}", x.values()))];
    Found => |x| (x.0 == 0).then_some(Part::Absent);
    f64 => |x| [singly(&[x])];
    Vec<f64>, [f64; 10], [f64; 24] => |x| [singly(&x)];
    Cell<f64> => |x| [singly(x.as_slice())];
    caraway_testing::Cell<f64> => |x| [singly(x.values())];
    [f64; 3] => |x| [rows(&[x])];
    [f64; 6] => |x| x.as_chunks::<3>().0.iter().map(|&half| rows(&[half]));
    [[f64; 3]; 3], Vec<[f64; 3]>, [[f64; 6]; 6] => |x| [rows(&x)];
}

impl<T: Answer> Answer for Option<T> {
    fn add_to(self, parts: &mut Vec<Part>) {
        match self {
            Some(answer) => answer.add_to(parts),
            None => parts.push(Part::Absent),
        }
    }
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Answer, $($rest: Answer),*> Answer for ($first, $($rest,)*) {
            #[allow(non_snake_case)]
            fn add_to(self, parts: &mut Vec<Part>) {
                let ($first, $($rest,)*) = self;
                $first.add_to(parts);
                $($rest.add_to(parts);)*
            }
        }
        tuples!($($rest)*);
    };
}
tuples!(A B C D E F G H);

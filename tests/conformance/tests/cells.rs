//! Cells, sets and windows, through the porting layer.
#![allow(clippy::unwrap_used)]

use std::fmt::Debug;

use caraway_conformance::same_outcome;
use caraway_spicelib as spice;
use caraway_testing::cspice::Argument;
use caraway_testing::{Cell as TheirCell, Cspice, Random, Tally, cspice};
use caraway_windows::cells::{Cell, Element};

const OPERATORS: [&str; 11] = ["=", "<>", "<=", "<", ">=", ">", "&", "~", "= ", "==", ""];

fn agree<T: PartialEq + Debug>(
    tally: &mut Tally,
    ours: caraway_error::Result<T>,
    theirs: Result<T, String>,
    case: impl Fn() -> String,
) {
    if let Some((ours, theirs)) = same_outcome(tally, ours, theirs, &case) {
        tally.equal(ours, theirs, case);
    }
}

type Change<I, T> = fn(I, &mut Cell<T>) -> caraway_error::Result<()>;

/// One kind of cell: `I` is what routines take, `T` what we store, and `C` what CSPICE stores.
struct Kind<I, T, C> {
    suffix: char,
    items: [I; 6],
    new: fn(usize) -> TheirCell<C>,
    read: fn(&TheirCell<C>) -> Vec<T>,
    append: Change<I, T>,
    insert: Change<I, T>,
    remove: Change<I, T>,
    element: fn(I, &Cell<T>) -> caraway_error::Result<bool>,
}

impl<I: Argument + Copy + Debug, T: Element, C> Kind<I, T, C> {
    /// A small cell that has been through the same random changes in both toolkits.
    fn any_cell(
        &self,
        c: &Cspice,
        tally: &mut Tally,
        random: &mut Random,
    ) -> (Cell<T>, TheirCell<C>) {
        let mut cells = (Cell::bounded(4), (self.new)(4));
        let (ours, theirs) = &mut cells;
        let name = |routine: &str| format!("{routine}{}_c", self.suffix);
        for _ in 0..random.index(9) {
            let (item, before) = (random.pick(&self.items), format!("{ours:?}"));
            let (step, n) = (random.index(12), random.index(ours.len() + 1));
            let case = || format!("step {step} with {item:?} or {n} on {before}");
            let (a, b) = match step {
                0 | 1 => ((self.append)(item, ours), c.call(&name("appnd"), (item, &mut *theirs))),
                2 => ((self.remove)(item, ours), c.call(&name("remov"), (item, &mut *theirs))),
                // CSPICE does not notice when shortening a cell makes it a set; we do.
                3 if ours.is_set() => {
                    (spice::scard(n, ours), c.call("scard_c", (n as i32, &mut *theirs)))
                }
                4 => (spice::scard(9, ours), c.call("scard_c", (9, &mut *theirs))),
                5 => (spice::valid(4, n, ours), c.call("valid_c", (4, n as i32, &mut *theirs))),
                _ => ((self.insert)(item, ours), c.call(&name("insrt"), (item, &mut *theirs))),
            };
            agree(tally, a, b, case);
            tally.equal(ours.as_slice(), &(self.read)(theirs), case);
            let found = flag(c.call(&name("elem"), (item, &mut *theirs)));
            agree(tally, (self.element)(item, ours), found, case);
            tally.equal(Ok(spice::card(ours) as i32), c.call("card_c", (&mut *theirs,)), case);
            tally.equal(Ok(spice::size(ours) as i32), c.call("size_c", (&mut *theirs,)), case);
        }
        cells
    }

    fn compare(&self, name: &str) {
        let (c, tally, mut random) = (Cspice::lock(), &mut Tally::new(name), Random::seeded(1));
        for _ in 0..1500 {
            let [(a, p), (b, q)] = &mut [(); 2].map(|()| self.any_cell(&c, tally, &mut random));
            let case = || format!("{a:?} and {b:?}");
            for (routine, ours) in [
                ("union_c", spice::union(a, b)),
                ("inter_c", spice::inter(a, b)),
                ("diff_c", spice::diff(a, b)),
                ("sdiff_c", spice::sdiff(a, b)),
            ] {
                let mut out = (self.new)(8);
                let theirs =
                    c.call(routine, (&mut *p, &mut *q, &mut out)).map(|()| (self.read)(&out));
                agree(tally, ours.map(|cell| cell.as_slice().to_vec()), theirs, || {
                    routine.to_owned() + &case()
                });
            }
            for op in OPERATORS {
                let theirs = flag(cspice!(c, set_c(&mut *p, op, &mut *q) -> i32));
                agree(tally, spice::set(a, op, b), theirs, || op.to_owned() + &case());
            }
            let mut small = (self.new)(2);
            let theirs = cspice!(c, copy_c(&mut *p, &mut small));
            if theirs.is_ok() {
                tally.equal(spice::copy(a).as_slice(), &(self.read)(&small), case);
            }
            agree(tally, Cell::bounded(2).copy_from(a), theirs, case);
            let theirs = cspice!(c, valid_c(1, 2, &mut *p));
            agree(tally, spice::valid(1, 2, a), theirs, || "valid".into());
            spice::ssize(3, b);
            cspice!(c, ssize_c(3, &mut *q)).unwrap();
            let theirs = (cspice!(c, size_c(&mut *q) -> i32), (self.read)(q).len());
            tally.equal((Ok(spice::size(b) as i32), b.len()), theirs, || "ssize".into());
        }
    }
}

fn flag(theirs: Result<i32, String>) -> Result<bool, String> {
    theirs.map(|flag| flag != 0)
}

fn numbers<T: Copy + Default>(cell: &TheirCell<T>) -> Vec<T> {
    cell.values().to_vec()
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn cells_and_sets() {
    let integers = Kind {
        suffix: 'i',
        items: [-7, 0, 1, 2, 3, 399],
        new: TheirCell::integers,
        read: numbers,
        append: spice::appndi,
        insert: spice::insrti,
        remove: spice::removi,
        element: spice::elemi,
    };
    integers.compare("cells of integers");
    let doubles = Kind {
        suffix: 'd',
        items: [-7.5, -0.0, 0.0, 1e-9, 3.0, 1e300],
        new: TheirCell::doubles,
        read: numbers,
        append: spice::appndd,
        insert: spice::insrtd,
        remove: spice::removd,
        element: spice::elemd,
    };
    doubles.compare("cells of doubles");
    let strings = Kind {
        suffix: 'c',
        items: ["MARS", "MARS  ", " MARS", "mars", "MARS 2", "IO"],
        new: |size| TheirCell::characters(size, 12),
        // CSPICE stores trailing blanks, though it too ignores them.
        read: |cell| cell.strings().iter().map(|item| item.trim_end().to_owned()).collect(),
        append: spice::appndc,
        insert: spice::insrtc,
        remove: spice::removc,
        element: spice::elemc,
    };
    strings.compare("cells of strings");
}

type Windows = (Cell<f64>, TheirCell<f64>);

/// Whole-number ends, so that touching and single instants are common; some pairs are reversed,
/// and some do not fit.
fn any_window(c: &Cspice, tally: &mut Tally, random: &mut Random) -> Windows {
    let (mut ours, mut theirs) = (Cell::bounded(8), TheirCell::doubles(8));
    for _ in 0..random.index(8) {
        let left = f64::from(random.integer(0, 20));
        let (right, before) = (left + f64::from(random.integer(-1, 4)), format!("{ours:?}"));
        let case = || format!("wninsd({left}, {right}, {before})");
        let outcome = cspice!(c, wninsd_c(left, right, &mut theirs));
        agree(tally, spice::wninsd(left, right, &mut ours), outcome, case);
        tally.equal(ours.as_slice(), theirs.values(), case);
    }
    (ours, theirs)
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn windows_made_from_windows() {
    let (c, tally, mut random) =
        (Cspice::lock(), &mut Tally::new("window algebra"), Random::seeded(2));
    for _ in 0..4000 {
        let [(a, mut p), (b, mut q)] = [(); 2].map(|()| any_window(&c, tally, &mut random));
        let [x, y] = [(); 2].map(|()| f64::from(random.integer(-2, 4)));
        let left = f64::from(random.integer(-2, 20));
        // CSPICE keeps a single instant that lies on an end of the window's intervals.
        let right = left + random.pick(&[-1.0, 1.0, 3.0, 10.0]);
        let side = random.pick(b"LlRrX");
        let mut check =
            |routine: &str,
             ours: caraway_error::Result<Cell<f64>>,
             call: &mut dyn FnMut(&mut TheirCell<f64>) -> Result<(), String>| {
                let mut out = TheirCell::window(20, a.endpoint_pairs().unwrap());
                let theirs = call(&mut out).map(|()| numbers(&out));
                let case = || format!("{routine}: {a:?}, {b:?}, {x}, {y}, {left}, {right}");
                agree(tally, ours.map(|cell| cell.as_slice().to_vec()), theirs, case);
            };
        let changed = |change: &dyn Fn(&mut Cell<f64>) -> caraway_error::Result<()>| {
            let mut copy = spice::copy(&a);
            change(&mut copy).map(|()| copy)
        };
        check("wnunid", spice::wnunid(&a, &b), &mut |out| {
            cspice!(c, wnunid_c(&mut p, &mut q, out))
        });
        check("wnintd", spice::wnintd(&a, &b), &mut |out| {
            cspice!(c, wnintd_c(&mut p, &mut q, out))
        });
        check("wndifd", spice::wndifd(&a, &b), &mut |out| {
            cspice!(c, wndifd_c(&mut p, &mut q, out))
        });
        check("wncomd", spice::wncomd(left, right, &a), &mut |out| {
            // If the span lies inside a gap, CSPICE's answer runs on past it to the gap's end.
            let mut overlong = TheirCell::doubles(20);
            cspice!(c, wncomd_c(left, right, &mut p, &mut overlong))?;
            cspice!(c, wnintd_c(&mut overlong, &mut TheirCell::window(2, &[[left, right]]), out))
        });
        check("wnexpd", changed(&|w| spice::wnexpd(x, y, w)), &mut |w| {
            cspice!(c, wnexpd_c(x, y, w))
        });
        check("wncond", changed(&|w| spice::wncond(x, y, w)), &mut |w| {
            cspice!(c, wncond_c(x, y, w))
        });
        check("wnfild", changed(&|w| spice::wnfild(x, w)), &mut |w| cspice!(c, wnfild_c(x, w)));
        check("wnfltd", changed(&|w| spice::wnfltd(x, w)), &mut |w| cspice!(c, wnfltd_c(x, w)));
        check("wnextd", changed(&|w| spice::wnextd(side.into(), w)), &mut |w| {
            cspice!(c, wnextd_c(i32::from(side), w))
        });
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn questions_about_windows() {
    let (c, tally, mut random) =
        (Cspice::lock(), &mut Tally::new("window queries"), Random::seeded(3));
    for _ in 0..4000 {
        let [(mut a, mut p), (b, mut q)] = [(); 2].map(|()| any_window(&c, tally, &mut random));
        let (x, n) = (f64::from(random.integer(0, 44)) / 2.0, random.index(5));
        let (y, shown) = (x + f64::from(random.integer(0, 3)), format!("{a:?}, {b:?}"));
        let case = || format!("{shown}, {x}, {y}, {n}");
        agree(tally, spice::wnelmd(x, &a), flag(cspice!(c, wnelmd_c(x, &mut p) -> i32)), case);
        agree(
            tally,
            spice::wnincd(x, y, &a),
            flag(cspice!(c, wnincd_c(x, y, &mut p) -> i32)),
            case,
        );
        for op in OPERATORS {
            let theirs = flag(cspice!(c, wnreld_c(&mut p, op, &mut q) -> i32));
            agree(tally, spice::wnreld(&a, op, &b), theirs, || op.to_owned() + &case());
        }
        let (mut left, mut right) = (0.0, 0.0);
        let theirs = cspice!(c, wnfetd_c(&mut p, n as i32, &mut left, &mut right));
        agree(tally, spice::wnfetd(&a, n), theirs.map(|()| (left, right)), case);

        if !a.is_empty() && random.chance(0.1) {
            spice::scard(1, &mut a).unwrap();
            cspice!(c, scard_c(1, &mut p)).unwrap();
        }
        agree(
            tally,
            spice::wncard(&a),
            cspice!(c, wncard_c(&mut p) -> i32).map(|n| n as usize),
            case,
        );
        let (mut total, mut mean, mut spread, mut short, mut long) = (0.0, 0.0, 0.0, 0, 0);
        let theirs =
            cspice!(c, wnsumd_c(&mut p, &mut total, &mut mean, &mut spread, &mut short, &mut long));
        match same_outcome(tally, spice::wnsumd(&a), theirs, case) {
            Some((Some(ours), ())) => {
                tally.equal(
                    (ours.0, ours.1, ours.3 as i32, ours.4 as i32),
                    (total, mean, short, long),
                    case,
                );
                tally.within(ours.2 - spread, 1e-13, case);
            }
            Some((None, ())) => tally.equal(-1, short, case),
            None => {}
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn windows_made_from_raw_endpoints() {
    let (c, tally, mut random) = (Cspice::lock(), &mut Tally::new("wnvald"), Random::seeded(4));
    for _ in 0..4000 {
        let pairs = [(); 4].map(|()| {
            let left = random.integer(0, 20);
            [left, left + random.pick(&[-1, 0, 0, 1, 1, 2, 2, 3, 3, 7])].map(f64::from)
        });
        let mut ours = Cell::from_items(pairs.concat()).unwrap();
        let (mut theirs, size, n) =
            (TheirCell::window(8, &pairs), random.pick(&[4, 8, 8]), random.index(9));
        let outcome =
            cspice!(c, wnvald_c(size as i32, n as i32, &mut theirs)).map(|()| numbers(&theirs));
        let ours = spice::wnvald(size, n, &mut ours).map(|()| ours.as_slice().to_vec());
        agree(tally, ours, outcome, || format!("wnvald({size}, {n}, {pairs:?})"));
    }
}

//! What files hold, and writing them.

use std::path::Path;

use caraway::cells::Cell as OurCell;
use caraway::spicelib::{Spice, axisar, m2q};
use caraway_testing::{Cell, cspice, kernel_sets, shared_folder};

use crate::both::*;
use crate::values::{Found, WIDTH, text};

type Lister = fn(&Spice, &Path, &mut OurCell<i32>) -> caraway::Result<()>;

fn same_objects(both: &mut Both, file: &Path, room: usize) {
    let listers: [(&str, Lister); 5] = [
        ("spkobj_c", |spice, file, ids| spice.spkobj(file, ids)),
        ("ckobj_c", |spice, file, ids| spice.ckobj(file, ids)),
        ("pckfrm_c", |spice, file, ids| spice.pckfrm(file, ids)),
        ("dskobj_c", |spice, file, ids| spice.dskobj(file, ids)),
        ("dsksrf_c", |spice, file, ids| spice.dsksrf(file, 609, ids)),
    ];
    for (routine, ours) in listers {
        both.compare(
            &format!("{routine}({}) with room for {room}", file.display()),
            &[EXACT],
            |spice, _| {
                let mut ids = OurCell::bounded(room);
                ids.insert(77)?;
                ours(spice, file, &mut ids).map(|()| ids)
            },
            |c, _| {
                let mut ids = Cell::integers(room);
                cspice!(c, insrti_c(77, &mut ids))?;
                match routine {
                    "dsksrf_c" => c.call::<()>(routine, (file, 609, &mut ids)),
                    _ => c.call::<()>(routine, (file, &mut ids)),
                }
                .map(|()| ids)
            },
        );
    }
}

/// Compares a routine that adds to a window which already holds an interval.
macro_rules! same_cover {
    ($both:expr, $room:expr, $tolerance:expr, $name:ident($($input:expr),*)) => {{
        use $crate::values::Input;
        $both.compare(
            &format!("{}{:?}", stringify!($name), ($($input),*)),
            &[$tolerance],
            |spice, s| {
                let mut cover = OurCell::bounded($room);
                caraway::spicelib::wninsd(-9e9, -8e9, &mut cover)?;
                spice.$name($($input.through(s),)* &mut cover).map(|()| cover)
            },
            |c, s| {
                let mut cover = Cell::window($room, &[[-9e9, -8e9]]);
                let routine = concat!(stringify!($name), "_c");
                c.call::<()>(routine, ($($input.through(s).for_c(),)* &mut cover))?;
                Ok(cover)
            },
        )
    }};
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn coverage() {
    let Some(mut both) = Both::with_set("coverage", "lesson-remote-sensing") else { return };
    let ck = Path::new("04135_04171pc_psiv2.bc");
    let others = [
        "020514_SE_SAT105.bsp",
        "../lesson-binary-pck/earth_000101_070725_070503.bpc",
        "phoebe_64q.bds",
        "set.tm",
        "nosuch",
        " ",
        "",
    ];
    for file in others.map(Path::new).into_iter().chain([ck]) {
        same_objects(&mut both, file, 100);
        same_objects(&mut both, file, 1);
        for (id, room) in [(609, 100), (3000, 100), (-82000, 100), (609, 2), (3000, 2)] {
            same_cover!(both, room, EXACT, spkcov(file, id));
            same_cover!(both, room, EXACT, pckcov(file, id));
            same_cover!(both, room, EXACT, ckcov(file, id, false, "SEGMENT", 0.0, "SCLK"));
        }
    }
    for tol in [0.0, 512.0, -1.0] {
        same_cover!(both, 9000, EXACT, ckcov(ck, -82000, true, "INTERVAL", tol, "SCLK"));
        same_cover!(both, 9000, EPOCH, ckcov(ck, -82000, false, "SEGMENT", tol, "TDB"));
    }
    same!(both, [EXACT], kclear());
    for id in [-82000, -5000] {
        same_cover!(both, 9000, EPOCH, ckcov(ck, id, false, "SEGMENT", 0.0, "TDB"));
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn labels_of_every_file() {
    if shared_folder(".").is_none() {
        return;
    }
    let mut both = Both::empty("labels");
    for entry in kernel_sets().iter().flat_map(|set| set.read_dir().unwrap()) {
        let file = entry.unwrap().path();
        both.compare(
            &file.to_string_lossy(),
            &[EXACT],
            |spice, _| spice.getfat(&file),
            |c, _| {
                let (mut arch, mut kind) = (text(), text());
                cspice!(c, getfat_c(&*file, WIDTH, WIDTH, &mut arch, &mut kind))
                    .map(|()| (arch, kind))
            },
        );
    }
}

/// Each side writes its own file, under one handle apiece, and then CSPICE reads both.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn writing_spks() {
    let (mut both, folder) = (Both::empty("writing SPKs"), tempfile::tempdir().unwrap());
    let [ours, theirs] = ["ours.bsp", "theirs.bsp"].map(|name| folder.path().join(name));
    let (h, mut k) = (both.spice.spkopn(&ours, "Name").unwrap(), 0);
    cspice!(both.c, spkopn_c(&*theirs, "Name", 0, &mut k)).unwrap();
    both.compare("spkcls", &[EXACT], |spice, _| spice.spkcls(h), |c, _| cspice!(c, spkcls_c(k)));

    let epochs = [0.0, 10.0, 25.0, 30.0, 47.0];
    let states = epochs.map(|t| [7e3 + t * t, 7.5 * t, 100.0 - t, 2.0 * t, 7.5, -1.0]);
    let series: [f64; 36] = std::array::from_fn(|i| 1e3 / (1.0 + i as f64));
    macro_rules! segment {
        ($name:ident($body:expr, $last:expr; $($our:expr),*) [$($their:expr),*]) => {
            both.compare(
                &format!("{}({}, {})", stringify!($name), $body, $last),
                &[EXACT],
                |spice, s| {
                    spice.$name(h, $body, 399, s.word("B1950"), 1.0, $last, s.word("ID"), $($our),*)
                },
                |c, s| {
                    let routine = concat!(stringify!($name), "_c");
                    let (frame, id) = (s.word("B1950"), s.word("ID"));
                    c.call::<()>(routine, (k, $body, 399, frame, 1.0, $last, id, $($their),*))
                },
            )
        };
    }
    for (last, degree) in [(39.0, 3_usize), (39.0, 30), (0.5, 3), (99.0, 3)] {
        let d = degree as i32;
        if degree == 3 {
            segment!(spkw02(-2, last; 10.0, 2, &series, -0.5) [10.0, 4, 2, &series, -0.5]);
            segment!(spkw03(-3, last; 20.0, 2, &series, -0.5) [20.0, 2, 2, &series, -0.5]);
            segment!(spkw05(-5, last; 4e5, &states, &epochs) [4e5, 5, &states, &epochs]);
        }
        segment!(spkw08(-8, last; degree, &states, -0.5, 10.0) [d, 5, &states, -0.5, 10.0]);
        segment!(spkw09(-9, last; degree, &states, &epochs) [d, 5, &states, &epochs]);
        segment!(spkw12(-12, last; degree, &states, -0.5, 10.0) [d, 5, &states, -0.5, 10.0]);
        segment!(spkw13(-13, last; degree, &states, &epochs) [d, 5, &states, &epochs]);
    }
    for _twice in 0..2 {
        both.compare(
            "spkcls",
            &[EXACT],
            |spice, _| spice.spkcls(h),
            |c, _| cspice!(c, spkcls_c(k)),
        );
    }
    segment!(spkw09(-9, 39.0; 3, &states, &epochs) [3, 5, &states, &epochs]);
    for file in [&*ours, &folder.path().join("no/folder.bsp"), Path::new(""), Path::new(" ")] {
        same!(both, [EXACT], spkopn(file, "Name") [0] => handle = 0);
        same!(both, [EXACT], ckopn(file, "Name") [0] => handle = 0);
    }

    let [ours, theirs] = [ours, theirs].map(|file| {
        both.c.load(&file).unwrap();
        let read = [-2, -3, -5, -8, -9, -12, -13].map(|body| {
            let mut state = [0.0; 6];
            cspice!(both.c, spkgeo_c(body, 17.3, "J2000", 399, &mut state, &mut 0.0)).unwrap();
            let mut cover = Cell::doubles(20);
            cspice!(both.c, spkcov_c(&*file, body, &mut cover)).unwrap();
            (state, cover.intervals())
        });
        cspice!(both.c, kclear_c()).unwrap();
        read
    });
    both.tally.equal(ours, theirs, || "what CSPICE reads".into());
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn writing_cks() {
    let (mut both, folder) = (Both::empty("writing CKs"), tempfile::tempdir().unwrap());
    let [ours, theirs] = ["ours.bc", "theirs.bc"].map(|name| folder.path().join(name));
    let (h, mut k) = (both.spice.ckopn(&ours, "Name").unwrap(), 0);
    cspice!(both.c, ckopn_c(&*theirs, "Name", 0, &mut k)).unwrap();
    both.compare("ckcls", &[EXACT], |spice, _| spice.ckcls(h), |c, _| cspice!(c, ckcls_c(k)));

    let ticks = [10.0, 20.0, 30.0, 40.0];
    let quats = ticks.map(|tick| m2q(axisar([1.0, 2.0, 3.0], tick / 50.0)).unwrap());
    let rates = ticks.map(|tick| [tick, 1.0, -2.0]);
    let cases = [
        (-1000, true, 5.0, 30.0),
        (-2000, false, 5.0, 30.0),
        (-3000, true, 15.0, 30.0),
        (-3000, true, 5.0, 31.0),
    ];
    for (id, avflag, begin, second_start) in cases {
        let starts = [10.0, second_start];
        both.compare(
            &format!("ckw03({id}, {begin}, {second_start})"),
            &[EXACT],
            |spice, s| {
                spice.ckw03(
                    h,
                    begin,
                    45.0,
                    id,
                    s.word("B1950"),
                    avflag,
                    s.word("ID"),
                    &ticks,
                    &quats,
                    &rates,
                    &starts,
                )
            },
            |c, s| {
                cspice!(
                    c,
                    ckw03_c(
                        k,
                        begin,
                        45.0,
                        id,
                        s.word("B1950"),
                        avflag,
                        s.word("ID"),
                        4,
                        &ticks,
                        &quats,
                        &rates,
                        2,
                        &starts
                    )
                )
            },
        );
    }
    for _twice in 0..2 {
        both.compare("ckcls", &[EXACT], |spice, _| spice.ckcls(h), |c, _| cspice!(c, ckcls_c(k)));
    }

    // Crosswise, so that each reads what the other wrote.
    both.spoils = false;
    both.spice.furnsh(&theirs).unwrap();
    both.c.load(&ours).unwrap();
    for id in [-1000, -2000, -3000] {
        for (tick, tol) in [(13.0, 0.0), (23.0, 0.0), (23.0, 4.0), (44.0, 5.0)] {
            let m = [[0.0; 3]; 3];
            same!(
                both, [ROTATION], ckgp(id, tick, tol, "J2000")
                => m = m, at = 0.0, found = Found::default()
            );
            same!(
                both, [ROTATION], ckgpav(id, tick, tol, "J2000")
                => m = m, av = [0.0; 3], at = 0.0, found = Found::default()
            );
        }
    }
}

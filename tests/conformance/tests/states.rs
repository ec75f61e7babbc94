//! States from the bundled kernels: every correction, crossed with frames and bodies.

use caraway::{Aberration, Epoch, Kernels};
use caraway_conformance::{StateQuestion, same_outcome};
use caraway_testing::{Cspice, Random, Tally, bundled_meta_kernel, cspice};

const BODIES: [i32; 15] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 199, 299, 301, 399];
const FRAMES: [&str; 9] = [
    "J2000",
    "B1950",
    "GALACTIC",
    "ECLIPJ2000",
    "IAU_EARTH",
    "IAU_MOON",
    "IAU_SUN",
    "IAU_MERCURY",
    "IAU_MARS",
];
const COVERED: [f64; 2] = [-631_800_000.0, 1_610_020_800.0];

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn corrections_frames_and_bodies() -> Result<(), String> {
    let (c, kernels, mut random) = (Cspice::lock(), Kernels::bundled(), Random::seeded(1));
    c.load_set(bundled_meta_kernel())?;
    for &aberration in Aberration::ALL {
        let mut tally = Tally::new(format!("states, {aberration}"));
        for frame in FRAMES {
            for _ in 0..300 {
                let near_an_end =
                    random.pick(&COVERED) + random.pick(&[0.0, 0.5, -0.5, 2.0, -2.0, 600.0]);
                let anywhere = random.between(COVERED[0], COVERED[1]);
                let et = if random.chance(0.1) { near_an_end } else { anywhere };
                let (target, observer) = (random.pick(&BODIES), random.pick(&BODIES));
                StateQuestion { target, observer, frame, aberration, et }
                    .compare(&c, &kernels, &mut tally);
            }
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn the_bundled_cut_is_the_full_de440() -> Result<(), Box<dyn std::error::Error>> {
    let (c, mut random, mut tally) =
        (Cspice::lock(), Random::seeded(2), Tally::new("bundled DE440"));
    let questions: Vec<(i32, f64)> =
        (0..3000).map(|_| (random.pick(&BODIES), random.between(COVERED[0], COVERED[1]))).collect();
    let answers = || {
        let answer = |&(body, et): &(i32, f64)| {
            let mut state = [0.0; 6];
            cspice!(c, spkssb_c(body, et, "J2000", &mut state)).map(|()| state)
        };
        questions.iter().map(answer).collect::<Result<Vec<_>, _>>()
    };
    c.load_set(bundled_meta_kernel())?;
    let from_cut = answers()?;
    c.load(std::env::var("CARAWAY_DE440")?)?;
    for ((cut, full), question) in from_cut.into_iter().zip(answers()?).zip(&questions) {
        tally.equal(cut, full, || format!("{question:?}"));
    }
    Ok(())
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn the_bundled_constants_are_naifs() -> Result<(), Box<dyn std::error::Error>> {
    let Some(folder) = caraway_testing::shared_folder("generic-current") else { return Ok(()) };
    let (mut naif, bundled, mut tally) =
        (Kernels::new(), Kernels::bundled(), Tally::new("bundled constants"));
    for name in ["naif0012.tls", "pck00011.tpc", "gm_de440.tpc"] {
        naif.load(folder.join(name))?;
    }
    for variable in naif.pool().iter() {
        tally.equal(bundled.pool().numbers(variable.name()), variable.numbers(), || {
            variable.name().into()
        });
    }
    Ok(())
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn bad_names_get_cspices_codes() -> Result<(), String> {
    let (c, kernels, mut tally) = (Cspice::lock(), Kernels::bundled(), Tally::new("bad names"));
    c.load_set(bundled_meta_kernel())?;
    for (target, frame, correction) in [
        ("VULCAN", "J2000", "NONE"),
        ("399.0", "J2000", "NONE"),
        ("MOON", "J2001", "NONE"),
        ("MOON", "ITRF93", "LT"),
        ("MOON", "J2000", "S"),
        ("MOON", "J2000", "S+LT"),
        ("MOON", "J2000", "LT+RL"),
        ("  moon ", "j2000", " lt + s "),
    ] {
        let ours = || {
            kernels
                .trajectory(target, "EARTH")?
                .in_frame(frame)?
                .corrected(correction.parse()?)
                .state(Epoch::J2000)
        };
        let theirs =
            cspice!(c, spkezr_c(target, 0.0, frame, correction, "EARTH", &mut [0.0; 6], &mut 0.0));
        same_outcome(&mut tally, ours(), theirs, || format!("{target} {frame} {correction}"));
    }
    Ok(())
}

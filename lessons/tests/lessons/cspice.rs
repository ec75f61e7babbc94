//! What the lessons print, beside the same questions put to CSPICE.

use caraway_testing::{Cell, Cspice, Tally, Text, bundled_meta_kernel, cspice, kernel_set, norm};

use crate::{NO_ARGUMENTS, lesson, numbers};

type Vector = [f64; 3];

/// CSPICE with a lesson's kernels, and the lesson's output.
struct Check {
    c: Cspice,
    screen: String,
    tally: Tally,
}

impl Check {
    fn new(name: &str, meta_kernel: &std::path::Path, screen: String) -> Self {
        let c = Cspice::lock();
        c.load_set(meta_kernel).unwrap();
        Self { c, screen, tally: Tally::new(name) }
    }

    /// The first line with this label that has not been checked, without the label.
    fn take(&mut self, label: &str) -> String {
        let start =
            self.screen.find(label).unwrap_or_else(|| panic!("no '{label}' in {}", self.screen));
        let end = start + self.screen[start..].find('\n').unwrap();
        self.screen.drain(start..end).collect::<String>()[label.len()..].trim().to_owned()
    }

    /// Printed numbers have six decimals, so may be off by half the last besides `allowed`.
    fn figures(&mut self, label: &str, expected: &[f64], allowed: f64) {
        let printed = numbers(&self.take(label));
        assert_eq!(printed.len(), expected.len(), "{label}");
        for (printed, expected) in printed.iter().zip(expected) {
            self.tally.within(printed - expected, 5e-7 + allowed, || label.into());
        }
    }

    fn km(&mut self, label: &str, expected: &[f64]) {
        self.figures(label, expected, 1e-5);
    }

    fn degrees(&mut self, label: &str, radians: &[f64]) {
        self.figures(label, &radians.iter().map(|x| x.to_degrees()).collect::<Vec<_>>(), 1e-7);
    }

    fn place(&mut self, label: &str, [x, y, z]: Vector) {
        self.degrees(label, &[y.atan2(x), z.atan2(x.hypot(y))]);
    }

    fn text(&mut self, label: &str, expected: Text) {
        let printed = self.take(label);
        self.tally.equal(printed, expected.to_string(), || label.into());
    }

    /// Every line must have been checked.
    fn finish(self) {
        assert_eq!(self.screen.trim(), "");
    }

    fn et(&self, time: &str) -> f64 {
        let mut et = 0.0;
        cspice!(self.c, str2et_c(time, &mut et)).map(|()| et).unwrap()
    }

    fn state(
        &self,
        [target, frame, abcorr, observer]: [&str; 4],
        et: f64,
    ) -> (Vector, Vector, f64) {
        let (mut state, mut lt) = ([[0.0; 3]; 2], 0.0);
        cspice!(self.c, spkezr_c(target, et, frame, abcorr, observer, &mut state, &mut lt))
            .unwrap();
        (state[0], state[1], lt)
    }

    fn sub_point(&self, routine: &str, method: &str, view: [&str; 4], et: f64) -> (Vector, Vector) {
        let ([target, frame, abcorr, observer], mut point, mut vector) = (view, [0.0; 3], [0.0; 3]);
        let arguments =
            (method, target, et, frame, abcorr, observer, &mut point, &mut 0.0, &mut vector);
        self.c.call::<()>(routine, arguments).unwrap();
        (point, vector)
    }

    fn rotation(&self, from: &str, to: &str, et: f64) -> [Vector; 3] {
        let mut rotation = [[0.0; 3]; 3];
        cspice!(self.c, pxform_c(from, to, et, &mut rotation)).map(|()| rotation).unwrap()
    }

    /// A unit vector along `vector`, turned from one frame to another.
    fn direction(&mut self, label: &str, vector: Vector, from: &str, to: &str, et: f64) {
        let along = |row: Vector| (0..3).map(|i| row[i] * vector[i]).sum::<f64>() / norm(&vector);
        self.figures(label, &self.rotation(from, to, et).map(along), 1e-9);
    }

    /// Times are printed to a millisecond, rounded or cut short.
    fn time(&mut self, printed: &str, expected: f64) {
        self.tally.within(self.et(printed) - expected, 1e-3 + 2e-6, || printed.into());
    }

    fn window(&mut self, label: &str, expected: &Cell<f64>) {
        for [start, end] in expected.intervals() {
            let line = self.take(label);
            let (from, to) = line.split_once(" to ").unwrap();
            self.time(from, start);
            self.time(to, end);
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn remote_sensing() {
    let Some(set) = kernel_set("lesson-remote-sensing") else { return };
    let mut check = Check::new("remote sensing", &set, lesson!("remote_sensing", [&set], ""));
    let (et, mut clock) = (check.et("2004 JUN 11 19:32:00"), Text::new(64));
    cspice!(check.c, sce2s_c(-82, et, 64, &mut clock)).unwrap();
    check.figures("Seconds past J2000", &[et], 1e-7);
    check.text("Cassini's clock reads", clock);
    let (position, velocity, _) = check.state(["PHOEBE", "J2000", "LT+S", "CASSINI"], et);
    check.km("Phoebe in J2000, km", &position);
    check.figures("Its velocity, km/s", &velocity, 1e-8);
    let (earth, _, lt) = check.state(["EARTH", "CASSINI_HGA", "LT+S", "CASSINI"], et);
    check.figures("Light time from the Earth, s", &[lt], 1e-9);
    check.degrees("Antenna to Earth, degrees", &[(earth[2] / norm(&earth)).acos()]);

    let (mut rays, mut axis, mut frame) = ([[0.0; 3]; 5], [0.0; 3], Text::new(64));
    cspice!(
        check.c,
        getfvn_c(
            "CASSINI_ISS_NAC",
            4,
            64,
            64,
            &mut Text::new(64),
            &mut frame,
            &mut axis,
            &mut 0,
            &mut rays
        )
    )
    .unwrap();
    rays[4] = axis;
    let view @ [body, fixed, abcorr, craft] = ["PHOEBE", "IAU_PHOEBE", "LT+S", "CASSINI"];
    for (name, shape) in [("Ellipsoid", "ELLIPSOID"), ("Plates", "DSK/UNPRIORITIZED")] {
        let (below, vector) = check.sub_point("subpnt_c", &format!("NADIR/{shape}"), view, et);
        let (noon, _) = check.sub_point("subslr_c", &format!("NADIR/{shape}"), view, et);
        check.km(&format!("{name}: point below Cassini, km"), &below);
        check.km(&format!("{name}: altitude, km"), &[norm(&vector)]);
        check.km(&format!("{name}: point below the Sun, km"), &noon);
        for (ray, which) in
            rays.iter().zip(["corner 1", "corner 2", "corner 3", "corner 4", "boresight"])
        {
            let (c, mut point, mut time) = (&check.c, [0.0_f64; 3], Text::new(64));
            let (mut phase, mut incidence, mut emission) = (0.0, 0.0, 0.0);
            cspice!(
                c,
                sincpt_c(
                    shape,
                    body,
                    et,
                    fixed,
                    abcorr,
                    craft,
                    &mut frame,
                    ray,
                    &mut point,
                    &mut 0.0,
                    &mut [0.0; 3],
                    &mut 0
                )
            )
            .unwrap();
            cspice!(
                c,
                ilumin_c(
                    shape,
                    body,
                    et,
                    fixed,
                    abcorr,
                    craft,
                    &point,
                    &mut 0.0,
                    &mut [0.0; 3],
                    &mut phase,
                    &mut incidence,
                    &mut emission
                )
            )
            .unwrap();
            cspice!(
                c,
                et2lst_c(
                    et,
                    609,
                    point[1].atan2(point[0]),
                    "PLANETOCENTRIC",
                    64,
                    64,
                    &mut 0,
                    &mut 0,
                    &mut 0,
                    &mut time,
                    &mut Text::new(64)
                )
            )
            .unwrap();
            check.place(&format!("{name}: {which} lon, lat"), point);
            check.degrees(
                &format!("{name}: {which} phase, incidence, emission"),
                &[phase, incidence, emission],
            );
            check.text(&format!("{name}: {which} local time"), time);
        }
    }
    check.finish();
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn insitu_sensing() {
    let Some(set) = kernel_set("lesson-insitu-sensing") else { return };
    let mut check = Check::new("in-situ sensing", &set, lesson!("insitu_sensing", [&set], ""));
    let mut et = 0.0;
    cspice!(check.c, scs2e_c(-82, "1465674964.105", &mut et)).unwrap();
    check.figures("Seconds past J2000", &[et], 1e-7);
    let utc = check.take("UTC");
    check.time(&utc, et);
    let (position, velocity, _) = check.state(["CASSINI", "ECLIPJ2000", "NONE", "SUN"], et);
    check.figures("Cassini from the Sun in ECLIPJ2000, km", &position, 1e-13 * norm(&position));
    check.figures("Its velocity, km/s", &velocity, 1e-8);
    let (sun, ..) = check.state(["SUN", "J2000", "LT+S", "CASSINI"], et);
    check.direction("Toward the Sun, for the instrument", sun, "J2000", "CASSINI_INMS", et);
    let view = ["PHOEBE", "IAU_PHOEBE", "NONE", "CASSINI"];
    let (below, vector) = check.sub_point("subpnt_c", "NADIR/ELLIPSOID", view, et);
    check.place("Point below Cassini, lon, lat", below);
    check.direction("Toward it, for the instrument", vector, "IAU_PHOEBE", "CASSINI_INMS", et);
    let (_, motion, _) = check.state(["CASSINI", "J2000", "NONE", "PHOEBE"], et);
    check.direction("Motion past Phoebe, for the instrument", motion, "J2000", "CASSINI_INMS", et);
    check.finish();
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn event_finding() {
    let Some(set) = kernel_set("lesson-event-finding") else { return };
    let mut check = Check::new("event finding", &set, lesson!("event_finding", [&set], ""));
    let mut days = Cell::window(2, &[[check.et("2004 MAY 2 TDB"), check.et("2004 MAY 6 TDB")]]);
    let [mut risen, mut hidden, mut visible] = [(); 3].map(|()| Cell::doubles(200));
    cspice!(
        check.c,
        gfposc_c(
            "MEX",
            "DSS-14_TOPO",
            "CN+S",
            "DSS-14",
            "LATITUDINAL",
            "LATITUDE",
            ">",
            6_f64.to_radians(),
            0.0,
            3600.0,
            200,
            &mut days,
            &mut risen
        )
    )
    .unwrap();
    cspice!(
        check.c,
        gfoclt_c(
            "ANY",
            "MARS",
            "ELLIPSOID",
            "IAU_MARS",
            "MEX",
            "POINT",
            " ",
            "CN",
            "DSS-14",
            120.0,
            &mut risen,
            &mut hidden
        )
    )
    .unwrap();
    cspice!(check.c, wndifd_c(&mut risen, &mut hidden, &mut visible)).unwrap();
    check.window("Risen", &risen);
    check.window("Hidden", &hidden);
    check.window("Visible", &visible);
    check.finish();
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn binary_pck() {
    let Some(set) = kernel_set("lesson-binary-pck") else { return };
    let mut check = Check::new("binary PCK", &set, lesson!("binary_pck", [&set], ""));
    let et = check.et("2007 JAN 1");
    for [body, other, first, second] in [
        ["MOON", "EARTH", "IAU_MOON", "MOON_ME"],
        ["MOON", "EARTH", "MOON_ME", "MOON_PA"],
        ["EARTH", "MOON", "IAU_EARTH", "ITRF93"],
    ] {
        let [a, b] = [first, second].map(|frame| {
            let (point, _) =
                check.sub_point("subpnt_c", "NADIR/ELLIPSOID", [body, frame, "LT+S", other], et);
            check.place(&format!("Below {other} in {frame}, lon, lat"), point);
            point
        });
        let mut angle = 0.0_f64;
        cspice!(check.c, raxisa_c(&check.rotation(first, second, et), &mut [0.0; 3], &mut angle))
            .unwrap();
        let expected = [caraway_testing::distance(&a, &b), angle.to_degrees()];
        check.figures(&format!("{first} to {second}, km, degrees"), &expected, 1e-6);
    }
    let (moon, ..) = check.state(["MOON", "DSS-13_TOPO", "LT+S", "DSS-13"], et);
    let (mut azimuth, mut elevation) = (0.0, 0.0);
    cspice!(check.c, recazl_c(&moon, false, true, &mut 0.0, &mut azimuth, &mut elevation)).unwrap();
    check.degrees("Moon from DSS-13, azimuth, elevation", &[azimuth, elevation]);
    check.finish();
}

/// At each printed end, CSPICE's Moon must be on the boundary, to within the millisecond printed.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn gfudb_examples() {
    let screens = [lesson!("gfudb1", NO_ARGUMENTS, ""), lesson!("gfudb2", NO_ARGUMENTS, "")];
    let conditions: [fn(f64, f64) -> bool; 2] =
        [|z, vz| z >= 0.0 && vz > 0.0, |z, _| z.abs() <= 1000.0];
    for (screen, holds) in screens.into_iter().zip(conditions) {
        let count = screen.matches("start:").count();
        let mut check = Check::new("gfudb", &bundled_meta_kernel(), screen);
        for (label, holds_after) in [("start:", true), ("end  :", false)].repeat(count) {
            let printed = check.take(label);
            let et = check.et(&printed);
            let sides = [et - 2e-6, et + 1.002e-3].map(|et| {
                let (position, velocity, _) =
                    check.state(["MOON", "IAU_EARTH", "NONE", "EARTH"], et);
                holds(position[2], velocity[2])
            });
            let is_cut_off = printed == "2012-JAN-01 00:00:00.000";
            check.tally.equal(sides, [!holds_after, holds_after || is_cut_off], || printed.clone());
        }
    }
}

/// CSPICE reads the world's kernels, and counts the minutes for which each body is up.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn invented_world() {
    let folder = tempfile::tempdir().unwrap();
    let screen =
        lesson!("invented_world", ["40", "35", "250", folder.path().to_str().unwrap()], "");
    let (c, mut tally) = (Cspice::lock(), Tally::new("invented world"));
    c.load(folder.path().join("world.tpc"))
        .and_then(|()| c.load(folder.path().join("world.bsp")))
        .unwrap();
    let (sin, cos) = 35_f64.to_radians().sin_cos();
    let site = [6000.0 * cos, 0.0, 6000.0 * sin];
    for row in screen.lines().skip(3).map(numbers) {
        let hours = |body: &str, radius_km: f64, depression_deg: f64| {
            let is_up = |minute: &u32| {
                let (et, mut sky) =
                    (86_400.0 * row[0] + 60.0 * f64::from(*minute) + 30.0, [0.0_f64; 6]);
                cspice!(
                    c,
                    azlcpo_c(
                        "ELLIPSOID",
                        body,
                        et,
                        "LT+S",
                        false,
                        true,
                        &site,
                        "WORLD",
                        "WORLD_FIXED",
                        &mut sky,
                        &mut 0.0
                    )
                )
                .unwrap();
                sky[2] + (radius_km / sky[0]).asin() + depression_deg.to_radians() > 0.0
            };
            (0..1440).filter(is_up).count() as f64 / 60.0
        };
        let expected = [
            hours("SUN", 7e5, 0.0),
            hours("SUN", 0.0, 6.0),
            hours("PIP", 300.0, 0.0),
            hours("SEED", 1500.0, 0.0),
        ];
        for (printed, expected) in [row[1], row[1] + row[2], row[3], row[4]].iter().zip(expected) {
            // Half a minute at each of up to three crossings, and the printed rounding.
            tally.within(printed - expected, 1.5 / 60.0 + 1e-3, || format!("{row:?}"));
        }
    }
}

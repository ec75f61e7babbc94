//! Clocks, instruments, surfaces and two-line elements.

use caraway::orbits::TleOrbit;
use caraway_testing::{Text, cspice};

use crate::both::*;
use crate::values::{Found, WIDTH, text};

/// Cassini's closest approach to Phoebe, nearly.
pub(crate) const AT_PHOEBE: f64 = 140_254_384.2;

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn clocks() {
    let mut both = Both::bundled("clocks");
    both.assign(&[
        "SCLK_DATA_TYPE_77 = 1",
        "SCLK01_TIME_SYSTEM_77 = 2",
        "SCLK01_N_FIELDS_77 = 2",
        "SCLK01_MODULI_77 = ( 1000000 256 )",
        "SCLK01_OFFSETS_77 = ( 0 0 )",
        "SCLK01_OUTPUT_DELIM_77 = 1",
        "SCLK_PARTITION_START_77 = ( 0 2560 )",
        "SCLK_PARTITION_END_77 = ( 256000 25600000 )",
        "SCLK01_COEFFICIENTS_77 = ( 0 1000 1  512000 3000 1.5 )",
        "CK_-5000_SCLK = -77",
        "CK_-5000_SPK = -78",
    ]);
    for (sc, et, ticks, string) in [
        (-77, 4321.123, 654_321.5, "2/1234.56"),
        (-77, -5.0, -5.0, "1/1234.56"),
        (-76, 4321.0, 9.0, "1.0"),
    ] {
        same!(both, [EPOCH], scs2e(sc, string) => et = 0.0);
        same!(both, [EXACT], sce2s(sc, et) [WIDTH] => clock = text());
        same!(both, [(256e-9, 0.0)], sce2c(sc, et) => ticks = 0.0);
        same!(both, [EXACT], sce2t(sc, et) => ticks = 0.0);
        same!(both, [EPOCH], sct2e(sc, ticks) => et = 0.0);
        same!(both, [EXACT], scencd(sc, string) => ticks = 0.0);
        same!(both, [EXACT], scdecd(sc, ticks) [WIDTH] => clock = text());
        same!(both, [EXACT], sctiks(sc, "1234:56") => ticks = 0.0);
        same!(both, [EXACT], scfmt(sc, ticks) [WIDTH] => clock = text());
        both.compare(
            "scpart",
            &[EXACT],
            |spice, _| spice.scpart(sc),
            |c, _| {
                let (mut n, mut starts, mut stops) = (0, vec![0.0; 9999], vec![0.0; 9999]);
                cspice!(c, scpart_c(sc, &mut n, &mut starts, &mut stops))?;
                Ok((starts[..n as usize].to_vec(), stops[..n as usize].to_vec()))
            },
        );
    }
    // A clock that has been used must follow the pool.
    both.assign(&["SCLK01_COEFFICIENTS_77 = ( 0 2000 1 )"]);
    same!(both, [EPOCH], sct2e(-77, 512.0) => et = 0.0);
    for id in [-5000, -82123, -999, 5000] {
        same!(both, [EXACT], ckmeta(id, "SCLK") => code = 0);
        same!(both, [EXACT], ckmeta(id, "SPK") => code = 0);
    }
    same!(
        both, [ROTATION], ckgp(-5000, 0.0, 0.0, "J2000")
        => m = [[0.0; 3]; 3], at = 0.0, found = Found::default()
    );
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn instruments_and_surfaces() {
    let Some(mut both) = Both::with_set("instruments, surfaces", "lesson-remote-sensing") else {
        return;
    };
    let (m, ticks) = ([[0.0; 3]; 3], both.spice.sce2c(-82, AT_PHOEBE).unwrap());
    same!(
        both, [ROTATION], ckgp(-82000, ticks, 9.0, "B1950")
        => m = m, at = 0.0, found = Found::default()
    );
    same!(
        both, [ROTATION], ckgpav(-82000, ticks, 9.0, "B1950")
        => m = m, av = [0.0; 3], at = 0.0, found = Found::default()
    );

    let outputs = || (text(), text(), [0.0; 3], 0, [[0.0; 3]; 9]);
    for (id, name) in [(-82360, "CASSINI_ISS_NAC"), (-82368, "CASSINI_ISS_NAC_RAD"), (399, "EARTH")]
    {
        both.compare(
            "getfov",
            &[ANGLE],
            |spice, _| spice.getfov(id),
            |c, _| {
                let (mut shape, mut frame, mut axis, mut n, mut bounds) = outputs();
                cspice!(
                    c,
                    getfov_c(
                        id,
                        9,
                        WIDTH,
                        WIDTH,
                        &mut shape,
                        &mut frame,
                        &mut axis,
                        &mut n,
                        &mut bounds
                    )
                )?;
                Ok((shape, frame, axis, bounds[..n as usize].to_vec()))
            },
        );
        both.compare(
            "getfvn",
            &[ANGLE],
            |spice, s| spice.getfvn(s.word(name)),
            |c, s| {
                let (mut shape, mut frame, mut axis, mut n, mut bounds) = outputs();
                cspice!(
                    c,
                    getfvn_c(
                        s.word(name),
                        9,
                        WIDTH,
                        WIDTH,
                        &mut shape,
                        &mut frame,
                        &mut axis,
                        &mut n,
                        &mut bounds
                    )
                )?;
                Ok((shape, frame, axis, bounds[..n as usize].to_vec()))
            },
        );
    }

    both.assign(&[
        "NAIF_SURFACE_NAME = 'Coarse'",
        "NAIF_SURFACE_CODE = 7",
        "NAIF_SURFACE_BODY = 609",
    ]);
    for (surface, name, body, body_name) in
        [(7, "COARSE", 609, "PHOEBE"), (8, "8", 609, "609"), (7, "COARSE", 499, "MARS")]
    {
        same!(both, [EXACT], srfc2s(surface, body) [WIDTH] => name = text(), is_name = 0);
        same!(both, [EXACT], srfcss(surface, body_name) [WIDTH] => name = text(), is_name = 0);
        same!(both, [EXACT], srfs2c(name, body_name) => code = 0, found = Found::default());
        same!(both, [EXACT], srfscc(name, body) => code = 0, found = Found::default());
    }

    let (vertices, rays) =
        ([[500.0, 20.0, 30.0], [0.0, 400.0, 0.0]], [[-1.0, 0.0, 0.1], [1.0, 0.0, 0.0]]);
    let mut listed = caraway::cells::Cell::new();
    both.spice.dsksrf("phoebe_64q.bds", 609, &mut listed).unwrap();
    let (.., handle) = both.spice.kinfo("phoebe_64q.bds").unwrap().unwrap();
    let cases = [
        (false, &[][..], "IAU_PHOEBE"),
        (false, listed.as_slice(), "IAU_PHOEBE"),
        (false, &[77], "IAU_PHOEBE"),
        (true, &[], "IAU_PHOEBE"),
        (false, &[], "IAU_MARS"),
    ];
    for (pri, list, frame) in cases {
        let count = list.len() as i32;
        for (rays_cast, which) in [(2, 0), (2, 1), (0, 0)] {
            both.compare(
                &format!("dskxv({pri}, {list:?}, {frame}) of {rays_cast}, ray {which}"),
                &[KM],
                |spice, s| {
                    let (vertices, rays) = (&vertices[..rays_cast], &rays[..rays_cast]);
                    Ok(spice.dskxv(
                        pri,
                        s.word("PHOEBE"),
                        list,
                        AT_PHOEBE,
                        s.word(frame),
                        vertices,
                        rays,
                    )?[which])
                },
                |c, s| {
                    let (mut points, mut found) = ([[0.0; 3]; 2], [0; 2]);
                    cspice!(
                        c,
                        dskxv_c(
                            pri,
                            s.word("PHOEBE"),
                            count,
                            list,
                            AT_PHOEBE,
                            s.word(frame),
                            rays_cast as i32,
                            &vertices,
                            &rays,
                            &mut points,
                            &mut found
                        )
                    )?;
                    Ok((found[which] != 0).then_some(points[which]))
                },
            );
        }
        for (vertex, ray) in vertices.into_iter().zip(rays) {
            both.compare(
                &format!("dskxsi({pri}, {list:?}, {frame}, {ray:?})"),
                &[KM, EXACT],
                |spice, s| {
                    let hit = spice.dskxsi(
                        pri,
                        s.word("PHOEBE"),
                        list,
                        AT_PHOEBE,
                        s.word(frame),
                        vertex,
                        ray,
                    )?;
                    Ok(hit.map(|(point, file, segment, plate)| {
                        (point, file == handle, segment, plate)
                    }))
                },
                |c, s| {
                    let (mut point, mut segment, mut plate, mut found) =
                        ([0.0; 3], [0.0_f64; 21], 0, Found::default());
                    cspice!(
                        c,
                        dskxsi_c(
                            pri,
                            s.word("PHOEBE"),
                            count,
                            list,
                            AT_PHOEBE,
                            s.word(frame),
                            &vertex,
                            &ray,
                            1,
                            1,
                            &mut point,
                            &mut 0,
                            &mut [0; 8],
                            &mut segment,
                            &mut 0.0,
                            &mut plate,
                            &mut found
                        )
                    )?;
                    // C's descriptor packs its first six items as integers.
                    let integers = segment[..3]
                        .iter()
                        .flat_map(|pair| pair.to_ne_bytes().as_chunks().0.to_vec());
                    let integers = integers.map(|bytes| f64::from(i32::from_ne_bytes(bytes)));
                    let segment: Vec<f64> = integers.chain(segment[3..].iter().copied()).collect();
                    Ok((point, true, segment, plate, found))
                },
            );
        }
    }
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn two_line_elements() {
    let mut both = Both::bundled("two-line elements");
    let vanguard = [
        "1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753",
        "2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667",
    ];
    for (year, lines) in [
        (1957, vanguard),
        (2001, vanguard),
        (1957, [vanguard[0], &vanguard[1].replace("34.2", "xx.2")]),
    ] {
        both.compare(
            "getelm",
            &[EPOCH, (0.0, 1e-15)],
            |spice, _| spice.getelm(year, lines),
            |c, _| {
                let (mut epoch, mut elements) = (0.0, [0.0; 10]);
                cspice!(
                    c,
                    getelm_c(year, 80, &mut Text::from_rows(&lines, 80), &mut epoch, &mut elements)
                )?;
                Ok((epoch, elements))
            },
        );
    }
    let (epoch, elements) = both.spice.getelm(1957, vanguard).unwrap();
    let mut sunken = elements;
    sunken[5] = 0.9;
    for elements in [elements, sunken] {
        same!(
            both, [(0.0, 1e-11)], evsgp4(epoch + 5e3, TleOrbit::WGS_72, elements)
            => state = [0.0; 6]
        );
    }
}

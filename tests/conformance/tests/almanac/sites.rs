//! Sites against CSPICE's `azlcpo`: on ITRF93 where a binary PCK covers the time, and on the Moon.

use caraway::almanac::{Almanac, Site};
use caraway::coordinates::Latitudinal;
use caraway::{BodyId, Epoch};
use caraway_conformance::Toolkits;
use caraway_testing::{Random, Tally, cspice};

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn azimuth_and_altitude() -> caraway::Result<()> {
    let Some(mut both) = Toolkits::with_set("lesson-binary-pck") else {
        return Ok(());
    };
    // CSPICE takes the zenith from these radii, and a site takes it from WGS84.
    both.set_numbers("BODY399_RADII", &[6378.137, 6378.137, 6_356.752_314_245_179]);
    both.set_text("OBJECT_MOON_FRAME", "MOON_PA");
    let Toolkits { c, kernels } = both;
    let (almanac, mut random) = (Almanac::new(&kernels), Random::seeded(93));
    let mut tally = Tally::new("sites");
    let grounds = [
        (BodyId::EARTH, "EARTH", "ITRF93", 6378.137_f64, 1.0 / 298.257_223_563_f64, "MOON"),
        (BodyId::MOON, "MOON", "MOON_PA", 1737.4, 0.0, "EARTH"),
    ];
    for (body, center, frame, radius, flattening, target) in grounds {
        for _ in 0..100 {
            let (latitude, longitude) =
                (random.between(-90.0, 90.0), random.between(-180.0, 180.0));
            let (height_km, et) = (random.between(0.0, 5.0), random.between(1e6, 2.3e8));
            let site = Site::from_degrees(latitude, longitude)?.at_height_m(1e3 * height_km)?;
            let ours = almanac.at(site.on(body))?.place(target, Epoch::from_et(et))?;

            let (mut position, mut state, mut light_time) = ([0.0_f64; 3], [0.0_f64; 6], 0.0_f64);
            let (longitude, latitude) = (longitude.to_radians(), latitude.to_radians());
            cspice!(c, georec_c(longitude, latitude, height_km, radius, flattening, &mut position))
                .unwrap();
            cspice!(
                c,
                azlcpo_c(
                    "ELLIPSOID",
                    target,
                    et,
                    "CN+S",
                    false,
                    true,
                    &position,
                    center,
                    frame,
                    &mut state,
                    &mut light_time
                )
            )
            .unwrap();
            let direction =
                |azimuth, altitude| Latitudinal::new(1.0, azimuth, altitude).to_rectangular();
            let apart = direction(ours.azimuth_rad(), ours.altitude_rad())
                .angle_to(direction(state[1], state[2]));
            // CSPICE does not bend light, which over the Moon's distance is under 1e-10 rad.
            tally.within(apart, 1e-9, || format!("{site:?} on {center} at {et}"));
        }
    }
    Ok(())
}

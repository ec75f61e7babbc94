//! What Cassini's narrow-angle camera saw of Phoebe, just before closest approach.

use caraway::coordinates::Latitudinal;
use caraway::geometry::{SubPointMethod, Sundial, Target};
use caraway::{Aberration, Epoch, Kernels, Result, Vector3};
use caraway_lessons::{mission_kernels, show, show_place, show_vector};

const KERNELS: &str = "naif0008.tls, cas00084.tsc, 981005_PLTEPH-DE405S.bsp, 020514_SE_SAT105.bsp, \
    030201AP_SK_SM546_T45.bsp, cas_v37.tf, 04135_04171pc_psiv2.bc, cpck05Mar2004.tpc, \
    cas_iss_v09.ti and phoebe_64q.bds";

fn main() -> Result<()> {
    let kernels = mission_kernels(KERNELS)?;
    let epoch = kernels.parse_time("2004 JUN 11 19:32:00")?;
    show("Seconds past J2000", [epoch.et()]);
    println!("Cassini's clock reads {}", kernels.spacecraft_clock("CASSINI")?.format(epoch)?);

    let phoebe = kernels.trajectory("PHOEBE", "CASSINI")?.corrected(Aberration::LT_S);
    let state = phoebe.state(epoch)?;
    show_vector("Phoebe in J2000, km", state.position_km());
    show_vector("Its velocity, km/s", state.velocity_km_s());

    // The high-gain antenna looks along the Z axis of its own frame.
    let earth = kernels.trajectory("EARTH", "CASSINI")?.corrected(Aberration::LT_S);
    let earth = earth.in_frame("CASSINI_HGA")?.position(epoch)?;
    show("Light time from the Earth, s", [earth.light_time_s()]);
    show("Antenna to Earth, degrees", [earth.position_km().angle_to(Vector3::Z).to_degrees()]);

    // The same questions, put to a smooth Phoebe and to its real shape.
    survey("Ellipsoid", &Target::ellipsoid(&kernels, "PHOEBE", "IAU_PHOEBE")?, &kernels, epoch)?;
    survey("Plates", &Target::plates(&kernels, "PHOEBE", "IAU_PHOEBE")?, &kernels, epoch)
}

fn survey(shape: &str, phoebe: &Target, kernels: &Kernels, epoch: Epoch) -> Result<()> {
    println!();
    let view = phoebe.seen_from("CASSINI")?.corrected(Aberration::LT_S);
    let sunlight = view.lit_by("SUN")?;
    let below = view.sub_observer_point(epoch, SubPointMethod::NearPoint)?;
    let noon = sunlight.sub_source_point(epoch, SubPointMethod::NearPoint)?;
    show_vector(&format!("{shape}: point below Cassini, km"), below.point_km());
    show(&format!("{shape}: altitude, km"), [below.from_observer_km().norm()]);
    show_vector(&format!("{shape}: point below the Sun, km"), noon.point_km());

    let camera = kernels.field_of_view("CASSINI_ISS_NAC")?;
    let (rays, sundial) = (view.rays_in(camera.frame_name())?, Sundial::on(kernels, "PHOEBE")?);
    let corners = (1..).zip(camera.boundary()).map(|(n, &ray)| (format!("corner {n}"), ray));
    for (name, ray) in corners.chain([("boresight".into(), camera.boresight())]) {
        let Some(hit) = rays.intercept(epoch, ray)? else {
            println!("{shape}: {name} misses");
            continue;
        };
        let light = sunlight.illumination(epoch, hit.point_km())?;
        let angles = [light.phase_rad(), light.incidence_rad(), light.emission_rad()];
        let longitude = Latitudinal::from_rectangular(hit.point_km()).longitude_rad();
        show_place(&format!("{shape}: {name} lon, lat"), hit.point_km());
        show(&format!("{shape}: {name} phase, incidence, emission"), angles.map(f64::to_degrees));
        println!("{shape}: {name} local time {}", sundial.local_time(epoch, longitude)?);
    }
    Ok(())
}

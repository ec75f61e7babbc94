//! What the fuzz targets do with their input. Errors are expected; a panic, a hang, a huge
//! allocation or an answer that is not finite is a fault.

use std::sync::LazyLock;

use caraway::files::{Excerpt, SegmentInfo};
use caraway::frames::PointingRequest;
use caraway::{Aberration, Epoch, Interval, KernelKind, Kernels};

/// The bundled kernels, with a clock and a frame for the spacecraft -99.
pub static KERNELS: LazyLock<Kernels> = LazyLock::new(|| {
    let clock = "\\begindata
        SCLK_DATA_TYPE_99 = 1
        SCLK01_N_FIELDS_99 = 3
        SCLK01_MODULI_99 = (4294967296 60 800)
        SCLK01_OFFSETS_99 = (0 0 1)
        SCLK01_OUTPUT_DELIM_99 = 2
        SCLK_PARTITION_START_99 = (0 5E8)
        SCLK_PARTITION_END_99 = (1E9 2E14)
        SCLK01_COEFFICIENTS_99 = (0 -1E8 1  48E7 -99990000 1.001)\n";
    let mut kernels = Kernels::bundled();
    kernels.load_bytes("clock", clock).expect("a valid clock");
    kernels
});

/// Loads a text kernel and uses whatever it defines.
pub fn text_kernel(bytes: &[u8]) {
    let mut kernels = KERNELS.clone();
    // A meta-kernel's list is then only a variable, so no file on this machine is opened.
    if kernels.set_variables_from_text("input", bytes).is_err() {
        return;
    }
    _ = kernels
        .parse_time("2016-12-31T23:59:60")
        .and_then(|t| kernels.format_time(t, "YYYY SC.###"));
    let defined = kernels.pool().iter().filter(|variable| variable.file() == Some("input"));
    let numbers = defined
        .flat_map(|variable| variable.name().split(|c: char| c != '-' && !c.is_ascii_digit()));
    let mut codes: Vec<i32> = numbers.filter_map(|number| number.parse().ok()).collect();
    codes.sort_unstable();
    codes.dedup();
    for &code in codes.iter().take(8) {
        _ = (kernels.field_of_view(code), kernels.ellipsoid(code), kernels.body_name(code.into()));
        for frame in [Ok(code.into()), kernels.body_frame(code)].into_iter().flatten() {
            if let Ok(turn) = kernels
                .transformation(frame, "J2000")
                .and_then(|t| t.state_transform(Epoch::from_et(1e8)))
            {
                assert!(turn.rotation().is_finite() && turn.rate().is_finite());
            }
        }
        if let Ok(clock) = kernels.spacecraft_clock(code.saturating_neg()) {
            _ = clock.format(Epoch::from_et(1e8)).and_then(|text| clock.parse(&text));
        }
    }
}

/// Loads a binary kernel or transfer file that starts with one of `marks`, and reads every segment.
pub fn binary_kernel(marks: &[&str], bytes: &[u8]) {
    let mut kernels = KERNELS.clone();
    if !marks.iter().any(|mark| bytes.starts_with(mark.as_bytes()))
        || kernels.load_bytes("input", bytes).is_err()
    {
        return;
    }
    let Some(file) = kernels.loaded().last() else { return };
    _ = (file.comments(), file.check(), file.native_copy().to_bytes());
    for segment in file.segments().iter().take(4) {
        let [start, end] = segment.span_et().or(segment.span_ticks()).unwrap_or_default();
        let times = [0.0, 0.013, 0.5, 0.77, 1.0].map(|share| start * (1.0 - share) + end * share);
        match segment.kind() {
            KernelKind::Spk => ephemeris(&kernels, segment, times),
            KernelKind::Ck => pointing(&kernels, segment, times),
            KernelKind::Pck => orientation(&kernels, segment, times),
            _ => plates(&kernels, segment, times[2]),
        }
    }
}

fn ephemeris(kernels: &Kernels, segment: &SegmentInfo, times: [f64; 5]) {
    let (epochs, center) = (times.map(Epoch::from_et), segment.center().unwrap_or(0.into()));
    let Ok(orbit) =
        kernels.trajectory(segment.object(), center).and_then(|t| t.in_frame(segment.frame()))
    else {
        return;
    };
    for state in epochs.iter().flat_map(|&epoch| orbit.state(epoch)) {
        assert!(state.vector().is_finite());
    }
    _ = (
        orbit.states(&epochs),
        orbit.coverage(),
        orbit.clone().corrected(Aberration::CN_S).state(epochs[2]),
    );
    if let Ok(span) = Interval::new(epochs[1], epochs[3]) {
        let part = Excerpt::new().bodies([segment.object().into()]).during(&span.into());
        // The bundled ephemeris would only slow the cutting down.
        let mut alone = kernels.clone();
        _ = (
            orbit.breaks(span),
            alone.unload("de440-1980-2050.bsp"),
            alone.excerpt(&part).and_then(|cut| cut.to_bytes()),
        );
    }
}

fn pointing(kernels: &Kernels, segment: &SegmentInfo, ticks: [f64; 5]) {
    let request = PointingRequest::new(segment.object()).relative_to(segment.frame());
    for request in [request, request.tolerance_ticks(1e3), request.with_angular_velocity()] {
        for found in ticks.iter().flat_map(|&ticks| kernels.pointing(&request, ticks)).flatten() {
            assert!(found.rotation().is_finite());
        }
    }
    _ = kernels.pointing_coverage(segment.object());
}

fn orientation(kernels: &Kernels, segment: &SegmentInfo, times: [f64; 5]) {
    let Ok(turn) = kernels.transformation("ITRF93", segment.frame()) else { return };
    for transform in times.iter().flat_map(|&et| turn.state_transform(Epoch::from_et(et))) {
        assert!(transform.rotation().is_finite());
    }
    _ = (turn.coverage(), Interval::from_et(times[0], times[4]).and_then(|span| turn.breaks(span)));
}

fn plates(kernels: &Kernels, segment: &SegmentInfo, et: f64) {
    let Ok(model) = kernels.plate_model(segment.object(), segment.frame()) else { return };
    let epoch = Epoch::from_et(et);
    for vertex in [[1e4, 1.0, 2.0], [0.0, 0.0, -1e4], [0.1, 0.0, 0.0]].map(caraway::Vector3::from) {
        if let Ok(Some(hit)) = model.intercept(epoch, vertex, -vertex) {
            assert!(hit.point_km().is_finite());
            _ = model.normal_at(epoch, hit.point_km());
        }
    }
    _ = model.bounding_radii_km(epoch);
}

/// Binary kernels keep their counts as doubles, which changes to single bytes seldom make sense of.
pub fn mutate_words(bytes: &mut [u8], size: usize, most: usize, seed: u32) -> usize {
    // Three in four changes replace a whole word, of those after the file record.
    let Some(words) =
        size.checked_sub(1024).map(|rest| rest / 8).filter(|&words| words > 0 && seed % 4 != 0)
    else {
        return libfuzzer_sys::fuzzer_mutate(bytes, size, most);
    };
    let dice = u64::from(seed).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let used = bytes[1024..size]
        .as_chunks::<8>()
        .0
        .iter()
        .rposition(|word| *word != [0; 8])
        .map_or(words, |last| last + 1);
    // Directories are at the end of a segment.
    let reach = if dice >> 63 == 0 { used } else { used.min(12) };
    let word =
        &mut bytes[1024..size].as_chunks_mut::<8>().0[used - 1 - (dice >> 32) as usize % reach];
    let (old, small) = (f64::from_le_bytes(*word), ((dice >> 8) % 130) as f64);
    let choices = [
        0.0,
        -1.0,
        small,
        old + 1.0,
        old - 1.0,
        -old,
        old * 2.0,
        old * 1e9,
        2_147_483_648.0,
        1e300,
        1e-300,
        f64::NAN,
        f64::INFINITY,
    ];
    *word = choices[(dice >> 20) as usize % choices.len()].to_le_bytes();
    size
}

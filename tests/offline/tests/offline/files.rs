//! Writing, cutting and listing SPKs, and the sources of a state.

use caraway::files::{Excerpt, SegmentInfo, SpkData, SpkSegment, SpkWriter};
use caraway::{Aberration, BodyId, Epoch, FrameId, Kernels, StateVector, Window};
use caraway_daf::Array;

use crate::made_up::{assert_error, kernels_with, spk, still, text, x_of};

fn writer_of(data: SpkData) -> caraway::Result<SpkWriter> {
    let mut writer = SpkWriter::new().comments("A line.").internal_name("line");
    let segment = SpkSegment::new(BodyId::new(-1), BodyId::EARTH, FrameId::J2000, data);
    writer.add(&segment.named("x = 100 + t")).map(|()| writer)
}

fn line() -> ([Epoch; 3], [StateVector; 3]) {
    let times = [0.0, 10.0, 20.0];
    (times.map(Epoch::from_et), times.map(|t| [100.0 + t, 1e3, 0.0, 1.0, 0.0, 0.0].into()))
}

#[test]
fn each_written_type_reads_back() {
    let ((epochs, states), start) = (line(), Epoch::J2000);
    let series = [110.0, 10.0, 1e3, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0];
    for (data_type, data) in [
        (2, SpkData::chebyshev_positions(1, start, 20.0, &series[..6])),
        (3, SpkData::chebyshev_states(1, start, 20.0, &series)),
        (5, SpkData::two_body(1e-12, &epochs, &states)),
        (8, SpkData::lagrange_evenly(2, start, 10.0, &states)),
        (9, SpkData::lagrange(1, &epochs, &states)),
        (12, SpkData::hermite_evenly(5, start, 10.0, &states)),
        (13, SpkData::hermite(3, &epochs, &states)),
    ] {
        let mut kernels = Kernels::new();
        kernels.load_bytes("line.bsp", writer_of(data).unwrap().to_bytes().unwrap()).unwrap();
        assert!((x_of(&kernels, -1, 399, 13.0).unwrap() - 113.0).abs() < 1e-11, "type {data_type}");
        let file = &kernels.loaded()[0];
        let segment = &file.segments()[0];
        assert_eq!((segment.data_type(), segment.span_et()), (data_type, Some([0.0, 20.0])));
        assert_eq!((segment.name(), file.internal_name()), ("x = 100 + t", Some("line")));
        assert_eq!(file.comments().unwrap(), "A line.\n");
    }
}

#[test]
fn bad_data_is_refused() {
    let ((epochs, states), start) = (line(), Epoch::J2000);
    let not_finite = [states[0], [f64::NAN; 6].into(), states[2]];
    for (code, data) in [
        ("INVALIDDEGREE", SpkData::hermite(4, &epochs, &states)),
        ("INVALIDDEGREE", SpkData::chebyshev_states(usize::MAX, start, 1.0, &[])),
        ("TOOFEWSTATES", SpkData::lagrange(3, &epochs, &states)),
        ("TIMESOUTOFORDER", SpkData::lagrange(1, &[start; 3], &states)),
        ("ARRAYSIZEMISMATCH", SpkData::lagrange(1, &epochs[..2], &states)),
        ("INVALIDVALUE", SpkData::hermite(3, &epochs, &not_finite)),
        ("INVALIDSTEPSIZE", SpkData::hermite_evenly(3, start, f64::NAN, &states)),
        ("BADDESCRTIMES", SpkData::hermite_evenly(3, start, f64::INFINITY, &states)),
        ("NUMCOEFFSNOTPOS", SpkData::chebyshev_positions(1, start, 1.0, &[0.0; 7])),
        ("NUMSTATESNOTPOS", SpkData::two_body(1.0, &[], &[])),
    ] {
        assert_error(writer_of(data).unwrap_err(), code, &[]);
    }
    assert_error(SpkWriter::new().to_bytes().unwrap_err(), "NOSEGMENTSFOUND", &[]);
}

#[test]
fn a_file_is_replaced_only_when_asked() {
    let ((epochs, states), folder) = (line(), tempfile::tempdir().unwrap());
    let (writer, path) =
        (writer_of(SpkData::hermite(3, &epochs, &states)).unwrap(), folder.path().join("a"));
    std::fs::write(&path, "precious").unwrap();
    assert_error(writer.save(&path).unwrap_err(), "FILEOPENFAILED", &["already exists"]);
    assert_eq!(std::fs::read(&path).unwrap(), b"precious");
    writer.clone().overwrite(true).save(&path).unwrap();
    assert_eq!(std::fs::read(&path).unwrap(), writer.to_bytes().unwrap());
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn an_excerpt_keeps_priority_and_the_centres_that_its_time_needs() {
    let all = [0.0, 100.0];
    let mut kernels = kernels_with([
        still(-1, 4, all, 1.0),
        still(-1, 5, [90.0, 100.0], 2.0),
        still(4, 0, all, 40.0),
        still(5, 0, all, 50.0),
    ]);
    kernels.load_bytes("later.bsp", spk([still(-1, 4, [20.0, 30.0], 3.0)])).unwrap();
    let during = Excerpt::new().during(&Window::from_et([[10.0, 25.0]]).unwrap());
    let writer = kernels.excerpt(&during.clone().bodies([BodyId::new(-1)])).unwrap();
    let mut part = Kernels::new();
    part.load_bytes("part.bsp", writer.to_bytes().unwrap()).unwrap();
    assert_eq!(part.bodies_with_ephemeris(), [-1, 4].map(BodyId::new));
    assert_eq!([15.0, 22.0].map(|et| x_of(&part, -1, 0, et).unwrap()), [41.0, 43.0]);
    assert_error(
        kernels.excerpt(&during.bodies([BodyId::MOON])).unwrap_err(),
        "SPKINSUFFDATA",
        &["MOON"],
    );
}

#[test]
fn check_finds_what_loading_leaves() {
    let unknown = Array::new("odd", [0.0, 1.0], &[-2, 0, 1, 99], vec![0.0]);
    let kernels =
        kernels_with([still(-1, 0, [0.0, 1.0], 1.0), unknown, still(-3, 0, [0.0, 1.0], f64::NAN)]);
    let [unread, damaged] = <[_; 2]>::try_from(kernels.loaded()[0].check()).unwrap();
    assert_error(unread, "SPKTYPENOTSUPP", &["segment 2"]);
    assert_error(damaged, "BADSEGMENT", &["segment 3"]);
}

#[test]
fn sources_follow_light_time_and_frames() {
    // The target is ten light seconds away, and its second segment starts at 95.
    let (all, far) = ([0.0, 200.0], 2_997_924.58);
    let mut kernels = kernels_with([
        still(-1, 4, all, far),
        still(-1, 4, [95.0, 200.0], far),
        still(-2, 4, all, 0.0),
        still(4, 0, all, 1.0),
        still(10, 0, all, 5e8),
    ]);
    let frame = "FRAME_SUNWARD = 1400001\nFRAME_1400001_NAME = 'SUNWARD'\nFRAME_1400001_CLASS = 5\n\
        FRAME_1400001_CLASS_ID = 1400001\nFRAME_1400001_CENTER = -2\n@RELATIVE = 'J2000'\n\
        @DEF_STYLE = 'PARAMETERIZED'\n@FAMILY = 'TWO-VECTOR'\n@PRI_AXIS = 'X'\n\
        @PRI_VECTOR_DEF = 'OBSERVER_TARGET_POSITION'\n@PRI_OBSERVER = 4\n@PRI_TARGET = 10\n\
        @PRI_ABCORR = 'NONE'\n@SEC_AXIS = 'Z'\n@SEC_VECTOR_DEF = 'CONSTANT'\n@SEC_FRAME = 'J2000'\n\
        @SEC_SPEC = 'RECTANGULAR'\n@SEC_VECTOR = ( 0 0 1 )";
    kernels.load_bytes("sunward.tf", text(&frame.replace('@', "FRAME_1400001_"))).unwrap();
    let sources = |frame, aberration| {
        let trajectory = kernels.trajectory(-1, -2).unwrap().in_frame(frame).unwrap();
        let sources = trajectory.corrected(aberration).sources(Epoch::from_et(100.0)).unwrap();
        let frames = sources.frames().iter().filter_map(|link| link.file().map(str::to_owned));
        (
            sources.segments().iter().map(SegmentInfo::number).collect::<Vec<_>>(),
            frames.collect::<Vec<_>>(),
        )
    };
    assert_eq!(sources("J2000", Aberration::NONE), (vec![2, 3], vec![]));
    assert_eq!(sources("J2000", Aberration::LT), (vec![1, 4, 2, 3], vec![]));
    assert_eq!(
        sources("SUNWARD", Aberration::NONE),
        (vec![2, 3, 5, 4], vec!["sunward.tf".to_owned()])
    );
}

/// As in CSPICE, the frame's short code comes first.
#[test]
fn a_missing_rotation_on_the_observers_side_is_named_with_the_missing_link() {
    let mut on_board = still(-2, -1, [0.0, 1.0], 1.0);
    on_board.integers[2] = 13_000; // ITRF93, for which no PCK is loaded.
    let kernels = kernels_with([on_board, still(-1, 4, [0.0, 1.0], 1.0)]);
    let frame_fault = kernels.transformation("ITRF93", "J2000").unwrap().rotation(Epoch::J2000);
    let error = x_of(&kernels, 399, -2, 0.0).unwrap_err();
    assert_eq!(error.code(), frame_fault.unwrap_err().code());
    assert!(error.message().contains("EARTH") && error.message().contains("ITRF93"), "{error}");
    assert_error(x_of(&kernels, -2, 399, 0.0).unwrap_err(), "SPKINSUFFDATA", &[]);
}

//! What the `Spice` value adds to SPICE: sharing, guards, callbacks and conversions.

use caraway::cells::Cell;
use caraway::spicelib::{Spice, convrt, uddc, udf};
use caraway::{Error, ErrorKind, Kernels};

fn ten_seconds() -> Cell<f64> {
    Cell::from_items([0.0, 10.0]).unwrap()
}

#[test]
fn a_new_value_goes_on_after_an_error_and_return_does_not() {
    let mut spice = Spice::new();
    assert!(spice.furnsh("nosuch").is_err() && spice.failed() && !spice.return_());
    assert_eq!(spice.bodn2c("MOON").unwrap(), Some(301));

    spice.erract("SET", "RETURN").unwrap();
    assert_eq!(spice.bodn2c("MOON").unwrap_err().code(), "SPICE(NOSUCHFILE)");
    assert_eq!(spice.pdpool("X", &[1.0]).unwrap_err().code(), "SPICE(NOSUCHFILE)");
    let copy = spice.clone();
    spice.reset();
    assert!(!spice.expool("X").unwrap() && copy.return_());

    assert!(spice.signal(convrt(1.0, "KM", "DAYS")).is_err());
    assert_eq!(spice.getmsg("SHORT").unwrap(), "SPICE(INCOMPATIBLEUNITS)");
}

#[test]
fn the_guard_checks_out_on_every_way_out_and_the_traceback_freezes() {
    let mut spice = Spice::new();
    spice.erract("SET", "RETURN").unwrap();
    let _outer = spice.check_in("OUTER");
    {
        let _inner = spice.check_in("INNER");
        drop(spice.check_in(" "));
        assert!(spice.furnsh("nosuch").is_err());
    }
    assert_eq!(spice.qcktrc(), "OUTER --> INNER --> furnsh --> Kernels::load");
    spice.reset();
    assert_eq!(spice.qcktrc(), "OUTER");
}

#[test]
fn threads_share_one_value() {
    let spice = Spice::from(Kernels::bundled());
    let state = || spice.spkezr("MOON", 0.0, "J2000", "LT", "EARTH").unwrap();
    let typed =
        spice.kernels().trajectory("MOON", "EARTH").unwrap().corrected("LT".parse().unwrap());
    let expected = typed.state(caraway::Epoch::J2000).unwrap();
    std::thread::scope(|scope| {
        for thread in [scope.spawn(state), scope.spawn(state)] {
            assert_eq!(thread.join().unwrap(), (expected.into(), expected.light_time_s()));
        }
    });
    assert_eq!(std::thread::spawn(|| Kernels::from(spice)).join().unwrap().loaded().len(), 3);
}

#[test]
fn a_callbacks_error_is_reported_once() {
    let (spice, folder) = (Spice::new(), tempfile::tempdir().unwrap());
    let log = folder.path().join("errors.txt");
    spice.errdev("SET", log.to_str().unwrap()).unwrap();
    let _module = spice.check_in("MAIN");

    let error = spice.gfudb(udf, |_, _| Ok(spice.str2et("never")? > 0.0), 1.0, &ten_seconds());
    assert!(error.unwrap_err().traceback().take(2).eq(["MAIN", "str2et"]));
    let own = |_| Err(Error::new(ErrorKind::User, "MINE(OWN)", "not signalled"));
    let error = spice.gfuds(own, |f, et| uddc(f, et, 0.1), "<", 0.0, 0.0, 1.0, &ten_seconds());
    assert!(error.unwrap_err().traceback().take(2).eq(["MAIN", "gfuds"]));

    let log = std::fs::read_to_string(log).unwrap();
    assert_eq!(["SPICE(UNPARSEDTIME)", "MINE(OWN)"].map(|code| log.matches(code).count()), [1, 1]);
}

#[test]
fn under_return_an_error_that_a_callback_drops_still_ends_the_search() {
    let spice = Spice::new();
    let careless = |et: f64| Ok(spice.str2et("never").is_err() && et > 4.0);
    let found = spice.gfudb(udf, |_, et| careless(et), 1.0, &ten_seconds()).unwrap();
    assert!((found.as_slice()[0] - 4.0).abs() < 1e-6);

    spice.reset();
    spice.erract("SET", "RETURN").unwrap();
    let error = spice.gfudb(udf, |_, et| careless(et), 1.0, &ten_seconds()).unwrap_err();
    assert_eq!(error.code(), "SPICE(UNPARSEDTIME)");
}

#[test]
fn watchers_and_handles_follow_kernels_set_from_outside() {
    let mut spice = Spice::new();
    spice.swpool("SHAPE", &["BODY399_RADII"]).unwrap();
    assert!(spice.cvpool("SHAPE").unwrap() && !spice.cvpool("SHAPE").unwrap());
    spice.set_kernels(Kernels::bundled());
    assert!(spice.cvpool("SHAPE").unwrap());
    assert_ne!(spice.kdata(0, "SPK").unwrap().unwrap().3, 0);

    spice.pdpool("OTHER", &[1.0]).unwrap();
    assert!(!spice.cvpool("SHAPE").unwrap());
    spice.lmpool(&["BODY399_RADII += 1"]).unwrap();
    assert!(spice.cvpool("SHAPE").unwrap());
}

#[test]
fn a_file_appears_only_when_it_is_closed() {
    let (mut spice, folder) = (Spice::new(), tempfile::tempdir().unwrap());
    let file = folder.path().join("line.bsp");
    let handle = spice.spkopn(&file, "Line").unwrap();
    assert_eq!(spice.spkopn(&file, "Twice").unwrap_err().code(), "SPICE(FILEOPENFAIL)");
    let states = [[1.0, 0.0, 0.0, 0.0, 2.0, 0.0], [1.0, 20.0, 0.0, 0.0, 2.0, 0.0]];
    spice.spkw09(handle, -9, 399, "J2000", 0.0, 10.0, "Line", 1, &states, &[0.0, 10.0]).unwrap();
    assert!(!file.exists());
    spice.spkcls(handle).unwrap();

    spice.furnsh(&file).unwrap();
    assert_eq!(spice.spkgps(-9, 5.0, "J2000", 399).unwrap().0, [1.0, 10.0, 0.0]);
    let mut cover = Cell::new();
    spice.spkcov(&file, -9, &mut cover).unwrap();
    assert_eq!(cover, ten_seconds());
    assert_eq!(spice.getfat(&file).unwrap(), ("DAF".into(), "SPK".into()));
}

//! SIGERR-style error state: random sequences of calls, and the printed report.
#![allow(clippy::unwrap_used)]

use caraway_conformance::same_outcome;
use caraway_error::sigerr::{ErrorDevice, ErrorState, TOOLKIT_VERSION};
use caraway_testing::{Cspice, Random, Tally, Text};

/// Calls CSPICE and leaves any error pending, which is the very thing under test.
macro_rules! call {
    ($c:expr, $name:ident($($argument:expr),*)) => { call!($c, $name($($argument),*) -> ()) };
    ($c:expr, $name:ident($($argument:expr),*) -> $returned:ty) => {
        $c.routine(stringify!($name)).call::<$returned>(($($argument,)*))
    };
}

fn fetch(c: &Cspice, routine: &str, option: &str) -> String {
    let mut text = Text::new(2000);
    c.routine(routine).call::<()>((option, 2000, &mut text));
    text.to_string()
}

fn traceback(c: &Cspice) -> (String, usize) {
    let (mut text, mut depth) = (Text::new(4000), 0);
    call!(c, qcktrc_c(4000, &mut text));
    call!(c, trcdep_c(&mut depth));
    (text.to_string(), depth as usize)
}

/// CSPICE cannot turn tracing back on, so everything that needs it comes first, in one test.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn error_state() {
    let c = Cspice::lock();
    random_calls(&c);
    settings(&c);
    number_format(&c);
    printed_reports(&c);

    let mut ours = ErrorState::quiet();
    for name in ["BEFORE", "AFTER"] {
        ours.check_in(name);
        call!(c, chkin_c(name));
        ours.stop_tracing();
        call!(c, trcoff_c());
    }
    assert_eq!((ours.traceback_line(), ours.traceback().len()), traceback(&c));
}

fn random_calls(c: &Cspice) {
    let (mut tally, mut random) = (Tally::new("sequences of calls"), Random::seeded(1));
    for _ in 0..3000 {
        let (mut ours, mut depth) = (ErrorState::quiet(), 0);
        let action = random.pick(&["RETURN", "report", " IGNORE"]);
        ours.set_action(action.parse().unwrap());
        call!(c, reset_c());
        call!(c, erract_c("SET", 0, action));
        let mut steps = vec![];
        for _ in 0..16 {
            let name = random.pick(&["MAIN", " sub one ", "B"]);
            let marker = random.pick(&["#", "#", " # ", "XX", "xx", " "]);
            let text = random.pick(&["A # b XX, #.", "  # and # ", " ", "plain"]);
            let code = random.pick(&["SPICE(ZERORADIUS)", "OOPS(SOMETHINGBAD)"]);
            let (step, number) = (random.index(9), random.integer(-999, 999));
            steps.push((step, name, marker, text));
            match step {
                0 => (ours.set_long_message(text), call!(c, setmsg_c(text))),
                1 => (ours.substitute_text(marker, text), call!(c, errch_c(marker, text))),
                2 => (
                    ours.substitute_integer(marker, number.into()),
                    call!(c, errint_c(marker, number)),
                ),
                3 => (
                    ours.substitute_double(marker, number.into()),
                    call!(c, errdp_c(marker, f64::from(number))),
                ),
                4 => (drop(ours.signal(code)), call!(c, sigerr_c(code))),
                5 => (ours.reset(), call!(c, reset_c())),
                6 => {
                    depth = 0.max(depth - 1);
                    (ours.check_out(name), call!(c, chkout_c(name)))
                }
                _ => {
                    depth += 1;
                    (ours.check_in(name), call!(c, chkin_c(name)))
                }
            };
            let case = || format!("{action}: {steps:?}");
            tally.equal(ours.failed(), call!(c, failed_c() -> i32) != 0, case);
            tally.equal(ours.should_return(), call!(c, return_c() -> i32) != 0, case);
            tally.equal(ours.short_message(), &fetch(c, "getmsg_c", "SHORT"), case);
            tally.equal(ours.long_message(), &fetch(c, "getmsg_c", "LONG"), case);
            // The explanations are in our own words.
            tally.equal(
                ours.explanation().is_empty(),
                fetch(c, "getmsg_c", "EXPLAIN").is_empty(),
                case,
            );
            tally.equal((ours.traceback_line(), ours.traceback().len()), traceback(c), case);
            for index in 0..ours.traceback().len() {
                let mut name = Text::new(40);
                call!(c, trcnam_c(index as i32, 40, &mut name));
                tally.equal(ours.traceback_name(index).unwrap(), &name.to_string(), case);
            }
        }
        (0..depth).for_each(|_| call!(c, chkout_c("ANY")));
    }
    call!(c, reset_c());
}

fn settings(c: &Cspice) {
    let (mut tally, mut random) = (Tally::new("settings"), Random::seeded(2));
    let mut ours = ErrorState::quiet();
    for word in ["default", "Abort", "IGNORE", "return ", "REPORT", "STOP"] {
        let theirs = c.call::<()>("erract_c", ("SET", 0, word));
        let chosen = word.parse().map(|action| ours.set_action(action));
        same_outcome(&mut tally, chosen, theirs, || word.into());
        tally.equal(ours.action().to_string(), fetch(c, "erract_c", "GET"), || word.into());
    }
    let theirs = c.call::<()>("trcnam_c", (0, 40, &mut Text::new(40)));
    same_outcome(&mut tally, ours.traceback_name(0), theirs, || "trcnam".into());
    let words =
        ["SHORT", "long", " Explain ", "TRACEBACK", "ALL", "NONE", "NONE", "DEFAULT", "BOGUS"];
    for _ in 0..500 {
        let list = [(); 3].map(|()| random.pick(&words)).join(",");
        let theirs = c.call::<()>("errprt_c", ("SET", 0, &*list));
        same_outcome(&mut tally, ours.select_messages(&list), theirs, || list.clone());
        tally.equal(ours.selection().to_string(), fetch(c, "errprt_c", "GET"), || list.clone());
    }
    for name in ["screen", "Errors.log", "Null"] {
        call!(c, errdev_c("SET", 0, name));
        tally.equal(ErrorDevice::from(name).to_string(), fetch(c, "errdev_c", "GET"), || {
            name.into()
        });
    }
}

fn number_format(c: &Cspice) {
    let (mut tally, mut random) = (Tally::new("doubles in messages"), Random::seeded(3));
    let mut ours = ErrorState::quiet();
    for _ in 0..20_000 {
        // CSPICE's own rounding errors reach the 15th digit, so that digit is kept clear of 5.
        let [high, low] = [(); 2].map(|()| random.integer(0, 9_999_999));
        let (last, exponent) = (random.pick(&[0, 1, 2, 8, 9]), random.integer(-290, 290));
        let text = format!(
            "{}{}.{:06}{low:07}{last}e{exponent}",
            random.pick(&["", "-"]),
            random.integer(1, 9),
            high / 10
        );
        let value: f64 = text.parse().unwrap();
        ours.set_long_message("#");
        ours.substitute_double("#", value);
        call!(c, setmsg_c("#"));
        call!(c, errdp_c("#", value));
        tally.equal(ours.long_message(), &fetch(c, "getmsg_c", "LONG"), || text.clone());
    }
}

fn printed_reports(c: &Cspice) {
    let (mut tally, mut random) = (Tally::new("printed reports"), Random::seeded(4));
    let folder = tempfile::tempdir().unwrap();
    let [our_file, their_file] = ["ours", "theirs"].map(|name| folder.path().join(name));
    let mut ours = ErrorState::quiet();
    ours.set_device(ErrorDevice::File(our_file.clone()));
    call!(c, errdev_c("SET", 0, their_file.as_path()));
    for _ in 0..200 {
        let parts = ["NONE", "SHORT", "LONG", "EXPLAIN", "TRACEBACK", "ALL", "DEFAULT"];
        let list = format!("NONE, {}, {}", random.pick(&parts), random.pick(&parts));
        let message: String = (0..=random.index(60))
            .map(|_| random.pick(&["a ", "word  ", "somewhat-longer "]))
            .collect();
        let modules = vec!["A_MODULE_NAME"; random.index(8)];
        ours.select_messages(&list).unwrap();
        call!(c, errprt_c("SET", 0, &*list));
        for &name in &modules {
            ours.check_in(name);
            call!(c, chkin_c(name));
        }
        ours.set_long_message(&message);
        call!(c, setmsg_c(&*message));
        ours.signal("OOPS(SOMETHINGBAD)").unwrap_err();
        call!(c, sigerr_c("OOPS(SOMETHINGBAD)"));
        for &name in &modules {
            ours.check_out(name);
            call!(c, chkout_c(name));
        }
    }
    call!(c, errdev_c("SET", 0, "NULL"));
    call!(c, reset_c());
    c.routine("fflush").call::<i32>((std::ptr::null::<u8>(),));
    let [ours, theirs] = [our_file, their_file].map(|file| std::fs::read_to_string(file).unwrap());
    let theirs = theirs.replace("N0067", TOOLKIT_VERSION);
    tally.equal(ours.lines().count(), theirs.lines().count(), || "the number of lines".into());
    for (number, (ours, theirs)) in ours.lines().zip(theirs.lines()).enumerate() {
        tally.equal(ours, theirs.trim_end(), || format!("line {number}"));
    }
}

//! The error routines, and what an error does to the others.

use std::io::Write;
use std::process::{Command, Stdio};

use caraway::spicelib::prompt;
use caraway_testing::{Cspice, Text, cspice};

use crate::both::{Both, EXACT};
use crate::values::{WIDTH, text};

/// Makes a call on both sides, leaving any error standing.
macro_rules! step {
    ($both:expr, $name:ident($($argument:expr),*)) => {{
        let _outcome = $both.spice.$name($($argument),*);
        $both.c.routine(concat!(stringify!($name), "_c")).call::<()>(($($argument,)*));
        same_state(&mut $both, stringify!($name));
    }};
}

fn same_state(Both { spice, c, tally, .. }: &mut Both, after: &str) {
    let flags = ["failed_c", "return_c"].map(|name| c.routine(name).call::<i32>(()) != 0);
    tally.equal([spice.failed(), spice.return_()], flags, || format!("flags after {after}"));
    for option in ["SHORT", " long "] {
        let mut message = text();
        c.routine("getmsg_c").call::<()>((option, WIDTH, &mut message));
        tally.equal(spice.getmsg(option).unwrap(), message.to_string(), || {
            format!("{option} after {after}")
        });
    }
    let (mut trace, mut depth) = (text(), 0);
    c.routine("qcktrc_c").call::<()>((WIDTH, &mut trace));
    c.routine("trcdep_c").call::<()>((&mut depth,));
    let expected = (trace.to_string(), depth as usize);
    tally.equal((spice.qcktrc(), spice.trcdep()), expected, || format!("traceback after {after}"));
}

fn setting(both: &mut Both, routine: &str, op: &str, value: &str) {
    both.compare(
        &format!("{routine}({op}, {value})"),
        &[EXACT],
        |spice, _| match routine {
            "erract_c" => spice.erract(op, value),
            "errprt_c" => spice.errprt(op, value),
            _ => spice.errdev(op, value),
        },
        |c, _| {
            let mut value = Text::from_rows(&[value], WIDTH as usize);
            c.call::<()>(routine, (op, WIDTH, &mut value))?;
            c.call::<()>(routine, ("GET", WIDTH, &mut value)).map(|()| value)
        },
    );
    both.spice.reset();
}

#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn error_routines() {
    let mut both = Both::empty("error routines");
    for action in ["REPORT", "IGNORE", " return"] {
        setting(&mut both, "erract_c", "SET", action);
        step!(both, chkin("MAIN"));
        step!(both, chkin("INNER"));
        step!(both, setmsg("# and # and #."));
        step!(both, errdp("#", 186_282.397));
        step!(both, errint("#", -666));
        step!(both, errch("#", "text"));
        step!(both, sigerr("MINE(FIRST)"));
        step!(both, chkout("INNER"));
        step!(both, setmsg("Again."));
        step!(both, sigerr("MINE(SECOND)"));
        step!(both, reset());
        step!(both, chkout("MAIN"));
    }

    both.assign(&["X = 1"]);
    step!(both, sigerr("MINE(THIRD)"));
    step!(both, dvpool("X"));
    step!(both, reset());
    both.spoils = false;
    same!(both, [EXACT], expool("X") => found = 0);
    both.spice.reset();

    for (routine, value) in
        [("erract_c", "RETURN"), ("errprt_c", "NONE, LONG, short"), ("errdev_c", "null")]
    {
        for (op, value) in [("set", value), ("GET", ""), ("PUT", value), ("", value), ("SET", "")] {
            setting(&mut both, routine, op, value);
        }
    }
    setting(&mut both, "erract_c", "SET", "SHRUG");
    setting(&mut both, "errprt_c", "SET", "LOUD");
    both.spice.erract("SET", "REPORT").unwrap();
    for option in ["EXPLAIN", "MEDIUM", ""] {
        same!(both, [EXACT], getmsg(option) [WIDTH] => message = text());
    }
    both.spice.reset();
    step!(both, chkin("MAIN"));
    step!(both, chkin("INNER"));
    for index in [0_usize, 1, 5] {
        same!(both, [EXACT], trcnam(index) [WIDTH] => name = text());
    }
    both.spice.reset();
    step!(both, chkout("INNER"));
    step!(both, chkout("MAIN"));
    // CSPICE cannot turn tracing back on, and no other test here needs it.
    step!(both, trcoff());
    step!(both, chkin("UNSEEN"));
}

/// Runs itself again, with a line on standard input for one side or the other to read.
#[test]
#[ignore = "needs CSPICE: cargo xtask conformance"]
fn prompts() {
    const SIDE: &str = "CARAWAY_PROMPT_SIDE";
    match std::env::var(SIDE).as_deref() {
        Ok("ours") => return println!("[{}]>>", prompt("<<Name: ").unwrap().unwrap()),
        Ok(_) => {
            let (c, mut line) = (Cspice::lock(), text());
            cspice!(c, prompt_c("<<Name: ", WIDTH, &mut line) -> usize).unwrap();
            c.routine("fflush").call::<i32>((std::ptr::null::<u8>(),));
            return println!("[{line}]>>");
        }
        Err(_) => {}
    }
    // The working directory must exist, and other tests move it.
    let _turn = Cspice::lock();
    let [ours, theirs] = ["ours", "theirs"].map(|side| {
        let mut child = Command::new(std::env::current_exe().unwrap())
            .args(["--ignored", "--nocapture", "--exact", "errors::prompts"])
            .env(SIDE, side)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(b" Mars  Express\nnext\n").unwrap();
        let screen = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
        screen[screen.find("<<").unwrap()..screen.find(">>").unwrap()].to_owned()
    });
    assert_eq!(ours, theirs);
}

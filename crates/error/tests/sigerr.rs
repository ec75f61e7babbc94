//! The five actions, as error.req describes them.

use std::process::Command;

use caraway_error::sigerr::{ErrorAction, ErrorState};
use caraway_error::{Result, error};

fn failing() -> Result<()> {
    Err(error!(MissingData, "SPKINSUFFDATA", "no data").within("state"))
}

#[test]
fn return_keeps_the_first_error_and_its_traceback() {
    let mut state = ErrorState::quiet();
    state.set_action(ErrorAction::Return);
    state.check_in("MAIN");
    state.check_in("STEP");
    let error = state.run(failing).unwrap_err();
    assert_eq!(error.traceback().collect::<Vec<_>>(), ["MAIN", "STEP", "state"]);
    state.check_out("STEP");
    state.set_long_message("later");
    assert_eq!(state.signal("LATER").unwrap_err().code(), "SPICE(SPKINSUFFDATA)");
    assert!(state.run(|| -> Result<()> { panic!("no work is done before a reset") }).is_err());
    assert_eq!(state.long_message(), "no data");
    assert_eq!(state.traceback_line(), "MAIN --> STEP --> state");
    state.reset();
    assert_eq!(
        (state.failed(), state.short_message(), state.traceback()),
        (false, "", vec!["MAIN"])
    );
}

#[test]
fn report_goes_on_and_ignore_records_nothing() {
    let mut state = ErrorState::quiet();
    assert!(state.run(failing).is_err() && state.failed() && !state.should_return());
    assert_eq!(state.run(|| Ok(1)).unwrap(), 1);
    state.reset();
    state.set_action(ErrorAction::Ignore);
    assert!(state.signal("MINE").is_ok());
    assert!(state.run(failing).is_err(), "there is no value to return");
    assert!(!state.failed());
}

/// Runs itself in a child process, which signals under the action named in the environment.
#[test]
fn default_and_abort_print_and_end_the_process() {
    const ACTION: &str = "CARAWAY_TEST_ERROR_ACTION";
    if let Ok(action) = std::env::var(ACTION) {
        let mut state = ErrorState::naif_default();
        state.set_action(action.parse().unwrap());
        state.check_in("MAIN");
        assert!(state.run(failing).is_err());
        return;
    }
    for (action, status) in [("default", 1), ("abort", 1), ("report", 0)] {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output = child.arg("default_and_abort").env(ACTION, action).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert_eq!(output.status.code(), Some(status));
        assert!(printed.contains("SPICE(SPKINSUFFDATA) --\n\nno data\n"), "{printed}");
        assert!(printed.contains("\nMAIN --> state\n"), "{printed}");
        assert_eq!(printed.contains("Oh, by the way"), action == "default");
    }
}

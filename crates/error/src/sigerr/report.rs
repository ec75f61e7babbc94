//! The text of an error report, laid out as SPICE lays it out.

use super::explain::explain;
use super::{ErrorAction, MessageSelection, TOOLKIT_VERSION};
use crate::Error;

const WIDTH: usize = 80;
pub(super) const ARROW: &str = " --> ";
const TRACEBACK_HEADING: &str =
    "A traceback follows.  The name of the highest level module is first.";
const ADVICE: &str = "Oh, by the way: the error handling actions are USER-TAILORABLE. This program \
    stopped because its action is DEFAULT. Call erract to let it go on after an error, errprt to \
    choose these messages, and errdev to send them elsewhere.";

/// The report, or nothing if no part of it is selected.
pub(super) fn report(error: &Error, selection: MessageSelection, action: ErrorAction) -> String {
    if selection == MessageSelection::NONE {
        return String::new();
    }
    let (code, explanation) = (error.code(), explain(error.code()));
    let rule = "=".repeat(WIDTH);
    let mut sections =
        vec![vec![rule.clone()], vec![format!("Toolkit version: {TOOLKIT_VERSION}")]];
    match (selection.short, selection.explain) {
        (true, true) => sections.push(vec![format!("{code} -- {explanation}").trim_end().into()]),
        (true, false) => sections.push(vec![code.into()]),
        (false, true) => sections.push(vec![explanation.into()]),
        (false, false) => {}
    }
    if selection.long {
        sections.push(error.message().lines().flat_map(wrap).collect());
    }
    let trace: Vec<&str> = error.traceback().collect();
    if selection.traceback && !trace.is_empty() {
        sections.push([vec![TRACEBACK_HEADING.into()], wrap(&trace.join(ARROW))].concat());
    }
    if selection.advice && action == ErrorAction::Default {
        sections.push(wrap(ADVICE));
    }
    sections.push(vec![rule]);
    let paragraph =
        |lines: &Vec<String>| lines.iter().fold("\n".to_owned(), |text, line| text + line + "\n");
    sections.iter().map(paragraph).collect()
}

/// Fills lines with words. A word longer than a line, such as a path, is kept whole.
fn wrap(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + 1 + word.chars().count() < WIDTH => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

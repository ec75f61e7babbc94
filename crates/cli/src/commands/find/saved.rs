//! Reading back the window that an earlier search printed.

use std::path::Path;

use caraway::{Result, Window};

use crate::failure::invalid;
use crate::input::{filled_lines, read_text};

const KEYS: [&str; 2] = ["start_et", "end_et"];

/// The intervals in a result saved in any of the three formats.
pub(super) fn read(path: &Path) -> Result<Window> {
    let text = read_text(path)?;
    let pairs =
        if text.trim_start().starts_with('[') { from_json(&text) } else { from_columns(&text) };
    let refusal = |why| invalid("BADWINDOWFILE", format!("it is not a saved search result: {why}"));
    pairs.map_err(refusal).and_then(Window::from_et).map_err(|error| error.context(path.display()))
}

fn from_json(text: &str) -> std::result::Result<Vec<[f64; 2]>, String> {
    let rows: Vec<serde_json::Value> =
        serde_json::from_str(text).map_err(|cause| cause.to_string())?;
    let pair = |(number, row): (usize, &serde_json::Value)| {
        both(KEYS.map(|key| row[key].as_f64()))
            .ok_or(format!("row {number} lacks start_et or end_et"))
    };
    (1..).zip(&rows).map(pair).collect()
}

fn from_columns(text: &str) -> std::result::Result<Vec<[f64; 2]>, String> {
    let mut lines = filled_lines(text);
    let header = lines.next().map_or("", |(_, line)| line);
    let separator = [',', ';', '\t'].into_iter().find(|&separator| header.contains(separator));
    let fields = |line: &str| -> Vec<String> {
        match separator {
            Some(separator) => {
                line.split(separator).map(|field| field.trim().trim_matches('"').into()).collect()
            }
            None => line.split_whitespace().map(Into::into).collect(),
        }
    };
    let headings = fields(header);
    let places = both(KEYS.map(|key| headings.iter().position(|heading| heading == key)));
    let places = places.ok_or("its first line has no start_et and end_et")?;
    let pair = |(number, line): (usize, &str)| {
        let fields = fields(line);
        // Extra fields mean a decimal comma, which would shift the columns.
        let is_aligned = separator.is_none() || fields.len() == headings.len();
        both(places.map(|place| fields.get(place)?.parse().ok()))
            .filter(|_| is_aligned)
            .ok_or(format!("line {number} does not give start_et and end_et as plain numbers"))
    };
    lines.filter(|(_, line)| fields(line).iter().any(|field| !field.is_empty())).map(pair).collect()
}

fn both<T>([first, second]: [Option<T>; 2]) -> Option<[T; 2]> {
    Some([first?, second?])
}

//! The table of ratios, printed as Markdown.

use crate::Result;
use crate::timing::{quickest, shown, three_figures};

/// A piece of work, and how many times its peer's speed it should reach; zero for no target.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(crate) name: &'a str,
    pub(crate) target: f64,
    /// Times are shown for one of this many items.
    pub(crate) items: usize,
}

pub(crate) struct Table {
    only: Option<String>,
    short: Vec<String>,
    /// Each row that has CSPICE as its peer, with its ratio.
    beside_cspice: Vec<(String, f64)>,
}

impl Table {
    pub(crate) fn new(only: Option<String>) -> Self {
        heading(&["Work, on one core", "Caraway", "Peer", "Its time", "Times as fast", "Target"]);
        Self { only, short: Vec::new(), beside_cspice: Vec::new() }
    }

    pub(crate) fn wants(&self, name: &str) -> bool {
        self.only.as_ref().is_none_or(|only| name.contains(only))
    }

    /// Times both sides and prints the row. `excess` is their largest disagreement as a share of
    /// the tolerance, and the benchmark stops if it is over 1.
    pub(crate) fn compare<A, B>(
        &mut self,
        row: Row<'_>,
        ours: impl FnMut() -> caraway::Result<A>,
        theirs: impl FnMut() -> B,
        excess: impl FnOnce(&A, &B) -> f64,
    ) -> Result {
        if !self.wants(row.name) {
            return Ok(());
        }
        let ((our_time, ours), (their_time, theirs)) = (quickest(ours), quickest(theirs));
        self.record("CSPICE", row, [our_time, their_time], excess(&ours?, &theirs))
    }

    /// Prints a row that has been timed already.
    pub(crate) fn record(
        &mut self,
        peer: &str,
        row: Row<'_>,
        [our_time, their_time]: [f64; 2],
        excess: f64,
    ) -> Result {
        let Row { name, target, items } = row;
        if excess.is_nan() || excess > 1.0 {
            return Err(
                format!("{name}: the answers differ by {excess} times the tolerance").into()
            );
        }
        let [ours, theirs] = [our_time, their_time].map(|time| shown(time / items as f64));
        let ratio = their_time / our_time;
        let wanted = if target > 0.0 {
            format!("{}", (target * 100.0).round() / 100.0)
        } else {
            String::new()
        };
        println!("| {name} | {ours} | {peer} | {theirs} | {} | {wanted} |", three_figures(ratio));
        if peer == "CSPICE" {
            self.beside_cspice.push((name.to_owned(), ratio));
        }
        self.require(name, ratio >= target);
        Ok(())
    }

    pub(crate) fn require(&mut self, name: &str, is_met: bool) {
        if !is_met {
            self.short.push(name.to_owned());
        }
    }

    /// Names the rows that fell short, and draws the chart.
    pub(crate) fn finish(self) -> Result {
        match &self.short[..] {
            [] => println!("\nEvery target that was measured is met."),
            short => println!("\nShort of target: {}.", short.join("; ")),
        }
        let chart = caraway_testing::repository().join("target/performance.svg");
        Ok(std::fs::write(chart, crate::chart::bars(&self.beside_cspice))?)
    }
}

/// Starts a table.
pub(crate) fn heading(columns: &[&str]) {
    println!("\n| {} |\n|---|{}", columns.join(" | "), "--:|".repeat(columns.len() - 1));
}

/// The largest of `excess` over pairs, or infinity if the two differ in number.
pub(crate) fn worst<A, B>(ours: &[A], theirs: &[B], excess: impl Fn(&A, &B) -> f64) -> f64 {
    if ours.len() != theirs.len() || ours.is_empty() {
        return f64::INFINITY;
    }
    let each = ours.iter().zip(theirs).map(|(ours, theirs)| excess(ours, theirs).abs());
    each.max_by(f64::total_cmp).unwrap_or(f64::INFINITY)
}

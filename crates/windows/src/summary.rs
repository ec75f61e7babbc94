use crate::Window;

/// Statistics of the lengths of a window's intervals, from [`Window::summary`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowSummary {
    total_s: f64,
    mean_s: f64,
    standard_deviation_s: f64,
    shortest: usize,
    longest: usize,
}

impl Window {
    /// Statistics of the intervals' lengths, or `None` if there are no intervals.
    #[doc(alias = "wnsumd")]
    pub fn summary(&self) -> Option<WindowSummary> {
        let durations = || self.iter().map(|interval| interval.duration_s());
        let (shortest, _) = durations().enumerate().min_by(|a, b| a.1.total_cmp(&b.1))?;
        let (longest, _) = durations().enumerate().min_by(|a, b| b.1.total_cmp(&a.1))?;
        let (total_s, count) = (self.duration_s(), self.len() as f64);
        let mean_s = total_s / count;
        // Squaring the deviations, not the lengths, keeps a small spread among long intervals.
        let variance = durations().map(|duration| (duration - mean_s).powi(2)).sum::<f64>() / count;
        let standard_deviation_s = variance.sqrt();
        Some(WindowSummary { total_s, mean_s, standard_deviation_s, shortest, longest })
    }
}

impl WindowSummary {
    /// The sum of the lengths.
    pub fn total_s(&self) -> f64 {
        self.total_s
    }

    /// The mean length.
    pub fn mean_s(&self) -> f64 {
        self.mean_s
    }

    /// The population standard deviation of the lengths.
    pub fn standard_deviation_s(&self) -> f64 {
        self.standard_deviation_s
    }

    /// The index of the shortest interval; the earliest of equals.
    pub fn shortest_index(&self) -> usize {
        self.shortest
    }

    /// The index of the longest interval; the earliest of equals.
    pub fn longest_index(&self) -> usize {
        self.longest
    }
}

//! The function that one pass of the solver samples.

use std::f64::consts::TAU;

use caraway_error::{Error, Result, error};
use caraway_time::Epoch;

use super::Point;
use crate::Quantity;

/// A quantity's value or its rate, checked to be finite.
#[derive(Clone, Copy)]
pub(super) struct Signal<'a> {
    pub(super) quantity: &'a dyn Quantity,
    is_rate: bool,
}

impl<'a> Signal<'a> {
    pub(super) fn value_of(quantity: &'a dyn Quantity) -> Self {
        Self { quantity, is_rate: false }
    }

    pub(super) fn rate_of(quantity: &'a dyn Quantity) -> Self {
        Self { quantity, is_rate: true }
    }

    pub(super) fn at(self, time: f64) -> Result<Point> {
        let epoch = Epoch::from_et(time);
        let value = if self.is_rate {
            self.quantity.rate(epoch)?.unwrap_or(f64::NAN)
        } else {
            self.quantity.value(epoch)?
        };
        self.checked(Point { time, value })
    }

    /// Samples through the quantity's batch form.
    pub(super) fn sample(self, times: impl Iterator<Item = f64>) -> Result<Vec<Point>> {
        let epochs: Vec<Epoch> = times.map(Epoch::from_et).collect();
        let mut values = vec![f64::NAN; epochs.len()];
        if self.is_rate {
            self.quantity.rates(&epochs, &mut values)?;
        } else {
            self.quantity.values(&epochs, &mut values)?;
        }
        let mut points = Vec::with_capacity(epochs.len());
        for (epoch, value) in epochs.iter().zip(values) {
            points.push(self.checked(Point { time: epoch.et(), value })?);
        }
        Ok(points)
    }

    /// Whether the values jump by whole turns that mean nothing.
    pub(super) fn wraps(self) -> bool {
        !self.is_rate && self.quantity.branch_cut_rad().is_some()
    }

    /// `value`, moved by whole turns to lie near `neighbour` if this is an angle that wraps.
    pub(super) fn unwrapped(self, value: f64, neighbour: f64) -> f64 {
        if self.wraps() { value - TAU * ((value - neighbour) / TAU).round() } else { value }
    }

    /// Makes successive points of an angle continuous.
    pub(super) fn unwrap_all(self, points: &mut [Point]) {
        if self.wraps() {
            for index in 1..points.len() {
                points[index].value = self.unwrapped(points[index].value, points[index - 1].value);
            }
        }
    }

    fn checked(self, point: Point) -> Result<Point> {
        if point.value.is_finite() { Ok(point) } else { Err(self.not_finite(point)) }
    }

    #[cold]
    fn not_finite(self, Point { time, value }: Point) -> Error {
        let what = if self.is_rate { "the rate of the quantity" } else { "the quantity" };
        error!(
            InvalidInput,
            "INVALIDVALUE",
            "{what} is {value} at {}; confine the search to where it is defined",
            Epoch::from_et(time)
        )
    }
}

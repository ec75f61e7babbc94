//! What a trajectory answers with.

use caraway_math::{StateVector, Vector3};

/// A target's position and velocity relative to an observer, and the light time between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct State {
    pub(crate) vector: StateVector,
    pub(crate) light_time_s: f64,
}

impl State {
    pub(crate) const ZERO: Self = Self { vector: StateVector::ZERO, light_time_s: 0.0 };

    /// From the observer to the target.
    #[inline]
    pub fn position_km(&self) -> Vector3 {
        self.vector.position()
    }

    /// The rate of change of the position.
    #[inline]
    pub fn velocity_km_s(&self) -> Vector3 {
        self.vector.velocity()
    }

    /// The one-way light time.
    #[inline]
    pub fn light_time_s(&self) -> f64 {
        self.light_time_s
    }

    /// The position and velocity together.
    #[inline]
    pub fn vector(&self) -> StateVector {
        self.vector
    }
}

impl From<State> for StateVector {
    #[inline]
    fn from(state: State) -> Self {
        state.vector
    }
}

impl From<State> for [f64; 6] {
    #[inline]
    fn from(state: State) -> Self {
        state.vector.into()
    }
}

/// A target's position relative to an observer, and the light time between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    vector: Vector3,
    light_time_s: f64,
}

impl Position {
    /// From the observer to the target.
    #[inline]
    pub fn position_km(&self) -> Vector3 {
        self.vector
    }

    /// The one-way light time.
    #[inline]
    pub fn light_time_s(&self) -> f64 {
        self.light_time_s
    }
}

impl From<State> for Position {
    #[inline]
    fn from(state: State) -> Self {
        Self { vector: state.position_km(), light_time_s: state.light_time_s }
    }
}

impl From<Position> for [f64; 3] {
    #[inline]
    fn from(position: Position) -> Self {
        position.vector.into()
    }
}

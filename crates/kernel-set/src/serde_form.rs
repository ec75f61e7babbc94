//! The stored forms of states and positions, which are those of the command line's JSON.

use caraway_math::{StateVector, Vector3};
use serde::{Deserialize, Serialize};

use crate::state::LightTime;
use crate::{Position, State};

#[derive(Serialize, Deserialize)]
pub(crate) struct StoredState {
    position_km: Vector3,
    velocity_km_s: Vector3,
    light_time_s: f64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct StoredPosition {
    position_km: Vector3,
    light_time_s: f64,
}

impl From<State> for StoredState {
    fn from(state: State) -> Self {
        Self {
            position_km: state.position_km(),
            velocity_km_s: state.velocity_km_s(),
            light_time_s: state.light_time_s(),
        }
    }
}

impl From<StoredState> for State {
    fn from(stored: StoredState) -> Self {
        Self {
            vector: StateVector::new(stored.position_km, stored.velocity_km_s),
            light_time: LightTime(stored.light_time_s),
        }
    }
}

impl From<Position> for StoredPosition {
    fn from(position: Position) -> Self {
        Self { position_km: position.position_km(), light_time_s: position.light_time_s() }
    }
}

impl From<StoredPosition> for Position {
    fn from(StoredPosition { position_km, light_time_s }: StoredPosition) -> Self {
        State::from(StoredState { position_km, velocity_km_s: Vector3::ZERO, light_time_s }).into()
    }
}

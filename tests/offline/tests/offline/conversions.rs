//! The optional conversions to other crates' types.

use approx::assert_abs_diff_eq;
use caraway::{
    Aberration, BodyId, Epoch, Kernels, Matrix3, Quaternion, State, StateTransform, StateVector,
    Vector3, Window,
};
use serde_json::{from_value, json, to_value};

#[test]
fn nalgebra_turns_vectors_as_we_do() {
    let turn = Quaternion::from_axis_angle(Vector3::Z, 90f64.to_radians());
    let (x, y) = (nalgebra::Vector3::from(Vector3::X), [0.0, 1.0, 0.0]);
    let by_quaternion = nalgebra::UnitQuaternion::new_normalize(turn.into()) * x;
    let matrix = nalgebra::Matrix3::from(turn.to_matrix());
    for turned in [by_quaternion, matrix * x] {
        assert_abs_diff_eq!(Vector3::from(turned).to_array()[..], y[..], epsilon = 1e-15);
    }
    assert_eq!(
        (Matrix3::from(matrix), Quaternion::from(nalgebra::Quaternion::from(turn))),
        (turn.to_matrix(), turn)
    );

    let spinning = StateTransform::from_angular_velocity(Matrix3::IDENTITY, Vector3::Z);
    let at_rest = nalgebra::Vector6::from(StateVector::new(Vector3::X, Vector3::ZERO));
    let seen = StateVector::from(nalgebra::Matrix6::from(spinning) * at_rest);
    assert_eq!(seen.to_array(), [1.0, 0.0, 0.0, 0.0, -1.0, 0.0]);
    assert_eq!(StateTransform::from(nalgebra::Matrix6::from(spinning)), spinning);
}

#[test]
fn jiff_and_hifitime_name_cspices_epoch() {
    let (kernels, epoch) = (Kernels::bundled(), Epoch::from_et(631_108_869.183_907_3));
    let (leap, timestamp) = (
        kernels.leap_seconds().unwrap(),
        "2020-01-01T00:00:00Z".parse::<jiff::Timestamp>().unwrap(),
    );
    assert_abs_diff_eq!(leap.epoch_from_timestamp(timestamp).unwrap() - epoch, 0.0, epsilon = 3e-7);
    assert_abs_diff_eq!(
        leap.timestamp(epoch).unwrap().duration_since(timestamp).as_secs_f64(),
        0.0,
        epsilon = 3e-7
    );

    let theirs = hifitime::Epoch::from_gregorian_utc_at_midnight(2020, 1, 1);
    assert_abs_diff_eq!(Epoch::from(theirs) - epoch, 0.0, epsilon = 3e-7);
    assert_abs_diff_eq!(
        hifitime::Epoch::try_from(epoch).unwrap().to_et_seconds(),
        epoch.et(),
        epsilon = 3e-7
    );
    assert!(hifitime::Epoch::try_from(Epoch::from_et(f64::NAN)).is_err());
}

/// Users keep these forms, so every later release must read them.
#[test]
fn stored_forms() {
    type Small = (Epoch, BodyId, Aberration, Quaternion, Matrix3);
    let small = json!([
        1.5,
        399,
        "LT+S",
        [1.0, 0.0, 0.0, 0.0],
        [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 9.0]]
    ]);
    let read: Small = from_value(small.clone()).unwrap();
    assert_eq!((read.0.et(), read.1, read.2), (1.5, BodyId::EARTH, Aberration::LT_S));
    assert_eq!((read.3.scalar(), read.4.rows()[0].y()), (1.0, 2.0));
    assert_eq!(to_value(read).unwrap(), small);

    let state = json!({"position_km": [1.0, 2.0, 3.0], "velocity_km_s": [4.0, 5.0, 6.0], "light_time_s": 7.0});
    let read: State = from_value(state.clone()).unwrap();
    assert_eq!((read.velocity_km_s().x(), read.light_time_s()), (4.0, 7.0));
    assert_eq!(to_value(read).unwrap(), state);
    let moon =
        Kernels::bundled().trajectory("MOON", "EARTH").unwrap().position(Epoch::J2000).unwrap();
    assert_eq!(from_value::<caraway::Position>(to_value(moon).unwrap()).unwrap(), moon);

    let window: Window = from_value(json!([[5.0, 6.0], [1.0, 2.0], [2.0, 3.0]])).unwrap();
    assert_eq!(to_value(window).unwrap(), json!([[1.0, 3.0], [5.0, 6.0]]));
    assert!(from_value::<Window>(json!([[2.0, 1.0]])).is_err());
}

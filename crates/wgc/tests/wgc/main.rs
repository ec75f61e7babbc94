//! Requests as users send them, on the bundled kernels.
#![cfg(test)]

mod mutation;
mod published;
mod requests;
#[cfg(feature = "server")]
mod server;

use caraway::{Kernels, Result};
use caraway_wgc::{Request, calculate};
use serde_json::Value;

/// The bundled kernels, with an instrument.
fn kernels() -> Kernels {
    let mut kernels = Kernels::bundled();
    kernels.load_bytes("camera", include_str!("camera.ti")).unwrap();
    kernels
}

/// `base`, with the parameters of `changes` in place of its own.
fn with(base: &Value, changes: Value) -> Value {
    let mut all = base.as_object().unwrap().clone();
    all.extend(changes.as_object().unwrap().clone());
    all.into()
}

/// The results object.
fn answer(request: &Value) -> Result<Value> {
    let table = calculate(&request.to_string().parse::<Request>()?, &kernels())?;
    Ok(serde_json::from_str(&table.to_json(None)).unwrap())
}

#[track_caller]
fn rows(request: &Value) -> Vec<Value> {
    answer(request).unwrap()["rows"].as_array().unwrap().clone()
}

#[track_caller]
fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    assert!((value.as_f64().unwrap() - expected).abs() <= tolerance, "{value} is not {expected}");
}

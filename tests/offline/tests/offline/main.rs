//! Tests of the whole library that need nothing but this repository.
#![cfg(test)]

mod almanac;
mod loading;
mod made_up;
mod recorded;
mod trajectories;

//! Tests of the whole library that need nothing but this repository.
#![cfg(test)]

mod almanac;
mod conversions;
mod extremes;
mod files;
mod loading;
mod made_up;
mod plate_searches;
mod plates;
mod recorded;
mod segment_types;
mod trajectories;

//! The program, run as a user runs it.
#![cfg(test)]

mod queries;
mod run;
mod searches;
mod usage;

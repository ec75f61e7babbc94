//! The program, run as a user runs it.
#![cfg(test)]

mod almanac;
mod files;
mod queries;
mod run;
mod searches;
mod usage;
mod webgeocalc;

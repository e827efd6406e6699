//! End-to-end tests of the binary.
#![cfg(test)]

mod adopting;
mod bad_input;
mod discovery;
mod example;
#[cfg(unix)]
mod faults;
mod fix;
mod formats;
mod init;
mod inspecting;
mod lint;
mod markdown;
mod project;
mod saved_files;

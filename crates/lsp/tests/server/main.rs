//! The server as a client sees it, over a pair of pipes within the process.
#![cfg(test)]

mod actions;
mod config;
mod diagnostics;
mod editor;
mod hover;
mod protocol;

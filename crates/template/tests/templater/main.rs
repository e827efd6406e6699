//! The templaters, through the crate's public interface.
#![cfg(test)]

mod dbt;
mod dbt_context;
mod fixture;
mod jinja_language;
mod jinja_options;
mod limits;
mod parameters;
mod properties;
mod slices;
mod stand_ins;
mod support;
mod variants;

//! How long each file took: `--bench` and `--persist-timing`.

use std::time::Duration;

use super::counted;
use crate::files::Input;

#[derive(Default)]
pub(crate) struct Timings<'a>(Vec<(&'a Input, Duration)>);

impl<'a> Timings<'a> {
    pub(crate) fn add(&mut self, input: &'a Input, time: Duration) {
        self.0.push((input, time));
    }

    /// One line on a run that took `clock`, unless it had no files.
    pub(crate) fn summary(&self, clock: Duration) -> Option<String> {
        let (slowest, longest) = self.0.iter().max_by_key(|(_, time)| *time)?;
        let bytes: u64 = self.0.iter().map(|(input, _)| input.size).sum();
        let (files, name) = (counted(self.0.len(), "file"), slowest.name());
        Some(format!("{files} of {bytes} bytes took {clock:.2?}; the slowest, {name}, took {longest:.2?}"))
    }

    pub(crate) fn csv(&self) -> String {
        let rows = self.0.iter().map(|(input, time)| {
            format!("\"{}\",{},{:.6}\n", input.name().replace('"', "\"\""), input.size, time.as_secs_f64())
        });
        std::iter::once("path,bytes,seconds\n".to_owned()).chain(rows).collect()
    }
}

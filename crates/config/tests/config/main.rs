//! Tests of the config crate through its public API.
#![cfg(test)]

mod discovery;
mod formats;
mod ignores;
mod mangled;
mod notices;
mod values;

use std::fs;
use std::path::Path;
use std::sync::Arc;

use sqllint_config::{Config, Error, Resolver, Search};
use tempfile::TempDir;

/// A scratch disk with a home folder, `home`, and a working directory, `home/work/project`.
struct Disk(TempDir);

impl Disk {
    /// Paths start at the working directory.
    fn with(files: &[(&str, &str)]) -> Self {
        let disk = Self(tempfile::tempdir().unwrap());
        for (path, text) in files {
            disk.write(path, text.as_bytes());
        }
        disk
    }

    fn write(&self, path: &str, bytes: &[u8]) {
        let path = sqllint_config::absolute(&self.search().working_dir, Path::new(path));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn search(&self) -> Search {
        let home = self.0.path().join("home");
        Search {
            working_dir: home.join("work/project"),
            user_dirs: vec![home.join(".config/sqllint"), home.clone()],
            home_dir: Some(home),
            ..Search::default()
        }
    }

    fn resolver(&self) -> Resolver {
        Resolver::new(self.search()).unwrap()
    }

    fn config(&self, file: &str) -> Result<Arc<Config>, Error> {
        self.resolver().for_file(Path::new(file))
    }
}

fn width(config: &Config) -> Option<u32> {
    config.core.max_line_length.get()
}

fn width_of(columns: u32) -> String {
    format!("[sqllint]\nmax_line_length = {columns}\n")
}

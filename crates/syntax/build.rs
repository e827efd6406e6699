//! Compiles the files below `grammar` to the tables that the crate includes.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use sqllint_grammar::Source;
use walkdir::WalkDir;

const GRAMMAR: &str = "grammar";

fn main() {
    println!("cargo::rerun-if-changed={GRAMMAR}");
    if let Err(error) = build() {
        println!("cargo::error={error}");
    }
}

fn build() -> Result<(), Box<dyn Error>> {
    let mut sources = Vec::new();
    for entry in WalkDir::new(GRAMMAR).sort_by_file_name() {
        let path = entry?.into_path();
        if path.extension().is_some_and(|extension| extension == "grammar") {
            sources.push(read(&path)?);
        }
    }
    let folder = PathBuf::from(env::var("OUT_DIR")?);
    for artifact in sqllint_grammar::compile(&sources)? {
        fs::write(folder.join(artifact.name), artifact.bytes)?;
    }
    Ok(())
}

fn read(path: &Path) -> Result<Source, Box<dyn Error>> {
    let folder = path.strip_prefix(GRAMMAR)?.parent().and_then(Path::file_name);
    Ok(Source {
        path: path.display().to_string(),
        dialect: folder.map(|name| name.to_string_lossy().into_owned()),
        text: fs::read_to_string(path)?,
    })
}

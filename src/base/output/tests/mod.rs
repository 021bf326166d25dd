//! Tests on real folders.

mod bookkeeping;
mod draft;
mod file;
mod folder;

use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::{Output, Report};
use crate::{Result, Warning};

/// A temporary folder with an input `in` and an output `out`.
struct Scene {
    root: TempDir,
    output: Output,
    renders: Cell<usize>,
}

impl Scene {
    fn new() -> Self {
        let root = TempDir::new().unwrap();
        fs::write(root.path().join("in"), "input").unwrap();
        Self { output: Output::new(root.path().join("out")), root, renders: Cell::new(0) }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    fn write(&self, name: &str, content: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes each `name=content` of `files`.
    fn try_run(&self, product: &str, files: &str) -> Result<Report> {
        self.output.write_folder(product, &files, |journal, folder| {
            self.renders.set(self.renders.get() + 1);
            journal.read(&self.path("in"))?;
            journal.warn(Warning::note("a note"));
            for (name, content) in files.split_whitespace().filter_map(|file| file.split_once('=')) {
                folder.write(name, content.as_bytes())?;
            }
            Ok("a summary".to_owned())
        })
    }

    /// The names that changed.
    fn run(&self, files: &str) -> String {
        let changed = self.try_run("test", files).unwrap().changed;
        changed.iter().map(|path| relative(path, &self.output.path)).collect::<Vec<_>>().join(" ")
    }

    /// Everything under a folder, hidden files and empty folders too. A ledger is shown without its content.
    fn tree(&self, name: &str) -> String {
        let (root, mut lines) = (self.path(name), Vec::new());
        let mut pending = vec![root.clone()];
        while let Some(path) = pending.pop() {
            let name = relative(&path, &root);
            match path.read_dir().map(|entries| entries.map(|entry| entry.unwrap().path()).collect::<Vec<_>>()) {
                Ok(entries) if !entries.is_empty() && !path.is_symlink() => pending.extend(entries),
                Ok(_) => lines.push(name + "/"),
                Err(_) if name.contains(".dllmeta") => lines.push(name),
                Err(_) => lines.push(format!("{name}={}", fs::read_to_string(path).unwrap())),
            }
        }
        lines.sort();
        lines.join(" ")
    }
}

fn relative(path: &Path, root: &Path) -> String {
    path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/")
}

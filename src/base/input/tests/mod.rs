//! Tests on real folders and packages.

mod journal;
mod text;
mod walk;

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;
use zip::write::SimpleFileOptions;

/// A temporary folder in which each file holds its own name.
pub(crate) struct Tree(TempDir);

impl Tree {
    pub(crate) fn new(names: &str) -> Self {
        let tree = Self(TempDir::new().unwrap());
        names.split_whitespace().for_each(|name| drop(tree.write(name, name)));
        tree
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    /// The relative names, with a space between them.
    pub(crate) fn names(&self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> String {
        let name = |path: &Path| path.strip_prefix(self.0.path()).unwrap().to_str().unwrap().replace('\\', "/");
        paths.into_iter().map(|path| name(path.as_ref())).collect::<Vec<_>>().join(" ")
    }
}

/// A package in which each entry holds its own name.
pub(crate) fn package(names: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in names.split_whitespace() {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(name.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

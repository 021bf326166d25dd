//! A scratch folder to run the binary in.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

/// A file or folder under `test-assemblies/`.
pub fn fixture(name: &str) -> String {
    format!("{}/test-assemblies/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub struct Scratch(TempDir);

/// What a run printed.
pub struct Run {
    pub stdout: String,
    pub stderr: String,
}

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// The binary, in this folder.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dllmeta"));
        command.current_dir(self.0.path());
        command
    }

    /// Runs the binary, which must succeed.
    #[track_caller]
    pub fn run(&self, arguments: &[impl AsRef<OsStr>]) -> Run {
        self.run_expecting(0, arguments)
    }

    #[track_caller]
    pub fn run_expecting(&self, code: i32, arguments: &[impl AsRef<OsStr>]) -> Run {
        let output = self.command().args(arguments).assert().code(code).get_output().clone();
        Run { stdout: String::from_utf8(output.stdout).unwrap(), stderr: String::from_utf8(output.stderr).unwrap() }
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// Copies the files of a folder under `test-assemblies/` to the folder `to`.
    pub fn copy_fixture(&self, name: &str, to: &str) {
        for (file, content) in files_under(fixture(name).as_ref()) {
            self.write(&format!("{to}/{file}"), content);
        }
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    #[track_caller]
    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    #[track_caller]
    pub fn yaml(&self, name: &str) -> Value {
        parse_yaml(&self.read(name))
    }

    /// The files under a folder by relative path, without hidden ones.
    pub fn tree(&self, name: &str) -> BTreeMap<String, Vec<u8>> {
        files_under(&self.path(name))
    }
}

pub fn files_under(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if name.starts_with('.') {
            continue;
        } else if entry.path().is_dir() {
            files.extend(
                files_under(&entry.path()).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)),
            );
        } else {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}

/// An assembly under `test-assemblies/` with names of its string heap replaced, each by one that is no longer.
pub fn renamed(assembly: &str, names: &[(&str, &str)]) -> Vec<u8> {
    let mut bytes = fs::read(fixture(assembly)).unwrap();
    for (old, new) in names {
        let at = memchr::memmem::find(&bytes, format!("\0{old}\0").as_bytes()).unwrap_or_else(|| panic!("no {old}"));
        bytes[at + 1..][..old.len()].copy_from_slice(&[new.as_bytes(), &vec![0; old.len() - new.len()]].concat());
    }
    bytes
}

#[track_caller]
pub fn parse_yaml(text: &str) -> Value {
    serde_saphyr::from_str_with_options(text, serde_saphyr::options! { strict_booleans: true }).unwrap()
}

/// The item of a list that has this UID.
#[track_caller]
pub fn with_uid<'a>(items: &'a Value, uid: &str) -> &'a Value {
    items.as_array().unwrap().iter().find(|item| item["uid"] == uid).unwrap_or_else(|| panic!("no item is {uid}"))
}

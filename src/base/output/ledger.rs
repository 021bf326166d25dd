//! The bookkeeping: which files are ours, and what the run that wrote them saw. docs/outputs.md gives its format.

use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::names::stays_inside;
use crate::Warning;
use crate::base::input::{Journal, Observations, Stamp, digest};
use crate::base::limits;

const VERSION: u32 = 1;

/// Fewer files than this are looked at sooner than threads start.
const FILES_FOR_THREADS: usize = 2000;

#[derive(Default, Serialize, Deserialize)]
struct Stored {
    version: u32,
    #[serde(default)]
    files: Vec<String>,
    /// Those that a batch filled, each of which has a ledger of its own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    folders: Vec<String>,
    /// Of one file that people edit: its size and CRC-32.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    checksum: Option<(u64, u32)>,
    /// Its shape is free to change within a version: what cannot be read of it only costs time or a needless copy.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    run: Option<Box<RawValue>>,
    /// The [`seal`] of `files` and `run`, if there is a run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    seal: Option<u32>,
}

/// Damage can leave valid JSON that lacks a file or a dependency, and such a run must not stand for a later one.
fn seal(files: &[String], run: &RawValue) -> u32 {
    let names = files.iter().flat_map(|name| [name.as_bytes(), b"\0"]);
    checksum(&names.chain([run.get().as_bytes()]).collect::<Vec<_>>()).1
}

/// A run that can stand for a later one.
#[derive(Serialize, Deserialize)]
pub(super) struct Run {
    pub(super) key: u64,
    pub(super) summary: String,
    pub(super) warnings: Vec<Warning>,
    pub(super) observations: Observations,
    /// One for each file of the ledger.
    pub(super) stamps: Vec<Stamp>,
}

/// A digest of all that the output depends on besides what the journal sees. `None` if some of it cannot be told.
pub(super) fn key(request: &impl Hash) -> Option<u64> {
    // On Windows a copy has the stamp of its original.
    let program = std::env::current_exe().ok().and_then(|path| Some((Stamp::of(&path)?, path)))?;
    Some(digest(&(env!("CARGO_PKG_VERSION"), program, std::env::current_dir().ok()?, request)))
}

/// What an earlier run left. It is input like any other, and is not trusted.
pub(super) struct Ledger {
    pub(super) path: PathBuf,
    /// When the output last changed. Make takes it from the file's time, so a run that changes nothing keeps that.
    pub(super) time: Option<SystemTime>,
    stored: Stored,
    is_damaged: bool,
}

impl Ledger {
    pub(super) fn load(path: &Path) -> Self {
        #[derive(Deserialize)]
        struct Header {
            version: u32,
        }
        let parse = |bytes: Vec<u8>| {
            let current = serde_json::from_slice(&bytes).ok().filter(|stored: &Stored| stored.version == VERSION);
            current.or_else(|| {
                let Header { version } = serde_json::from_slice(&bytes).ok()?;
                (version > VERSION).then(|| Stored { version, ..Stored::default() })
            })
        };
        let found = path.symlink_metadata();
        let time = found.as_ref().ok().and_then(|found| found.modified().ok());
        let stored = match found {
            Ok(found) if found.is_file() && found.len() <= limits::FILE_SIZE => {
                std::fs::read(path).ok().and_then(parse)
            }
            Ok(_) => None,
            Err(_) => Some(Stored::default()),
        };
        Self { path: path.to_owned(), time, is_damaged: stored.is_none(), stored: stored.unwrap_or_default() }
    }

    /// Whether a later release wrote it. Then it is left as it is, for that release.
    pub(super) fn is_later(&self) -> bool {
        self.stored.version > VERSION
    }

    /// Whether it is absent or damaged, so that it does not say which files are ours.
    pub(super) fn is_lost(&self) -> bool {
        self.stored.version == 0 || self.stored.seal.is_some() && self.sealed_run().is_none()
    }

    fn sealed_run(&self) -> Option<&RawValue> {
        self.stored.run.as_deref().filter(|run| self.stored.seal == Some(seal(&self.stored.files, run)))
    }

    /// Takes files for ours that were told by their content.
    pub(super) fn adopt(&mut self, names: Vec<String>) {
        self.stored.files.extend(names);
        self.stored.files.sort_unstable();
        self.stored.files.dedup();
    }

    /// Says so if stale files cannot be told from other people's.
    pub(super) fn warn_if_unusable(&self, journal: &Journal) {
        let path = self.path.display();
        if self.is_later() {
            let consequence = "so the files of earlier runs are not removed";
            let warning = Warning::new(format_args!("{path} is from a later release of dllmeta, {consequence}"));
            journal.warn(warning.with_help("update dllmeta, or delete that file"));
        } else if self.is_damaged {
            journal.warn(Warning::new(format_args!(
                "{path} was damaged, so the files of earlier runs are told by their content"
            )));
            // The warning is about this run only, and a skipped one would repeat it.
            journal.mark_volatile();
        }
    }

    /// The relative names of our files.
    pub(super) fn files(&self) -> impl Iterator<Item = &str> {
        self.stored.files.iter().map(String::as_str).filter(|name| stays_inside(name))
    }

    /// The names of the folders that a batch filled.
    pub(super) fn folders(&self) -> impl Iterator<Item = &str> {
        let is_plain = |name: &&str| stays_inside(name) && !name.contains('/') && !name.starts_with('.');
        self.stored.folders.iter().map(String::as_str).filter(is_plain)
    }

    /// That of its file, which tells the product.
    pub(super) fn name(&self) -> &str {
        self.path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
    }

    /// The stamps that the last run left its files with, whichever binary made it.
    pub(super) fn stamps(&self) -> Vec<Stamp> {
        #[derive(Deserialize)]
        struct Stamps {
            stamps: Vec<Stamp>,
        }
        let run = self.stored.run.as_ref().and_then(|run| serde_json::from_str::<Stamps>(run.get()).ok());
        run.map(|run| run.stamps).unwrap_or_default()
    }

    /// `None` if it has no checksum.
    pub(super) fn has_checksum_of(&self, content: &[u8]) -> Option<bool> {
        self.stored.checksum.map(|stored| stored == checksum(&[content]))
    }

    /// The last run, if one now would do just the same. `locate` gives the path of a file from its name.
    pub(super) fn repeated_run(&self, key: Option<u64>, locate: impl Fn(&str) -> PathBuf + Sync) -> Option<Run> {
        let files = &self.stored.files;
        let run: Run = serde_json::from_str(self.sealed_run()?.get()).ok()?;
        if Some(run.key) != key || run.stamps.len() != files.len() || !run.observations.still_hold() {
            return None;
        }
        let is_intact = |at: usize| Stamp::of(&locate(&files[at])) == Some(run.stamps[at]);
        let all = 0..files.len();
        let are_intact =
            if files.len() < FILES_FOR_THREADS { { all }.all(is_intact) } else { all.into_par_iter().all(is_intact) };
        are_intact.then_some(run)
    }
}

/// The content of a folder's ledger.
pub(super) fn encode<'a>(
    files: impl IntoIterator<Item = &'a str>,
    folders: impl IntoIterator<Item = &'a str>,
    run: Option<&Run>,
) -> Vec<u8> {
    let (files, folders) = (files.into_iter().map(str::to_owned), folders.into_iter().map(str::to_owned));
    encode_with(files.collect(), folders.collect(), None, run)
}

/// The content of one file's ledger. `editable` is the file's, if it is to be told from an edited one.
pub(super) fn encode_one(name: &str, editable: Option<Checksum>, run: Option<&Run>) -> Vec<u8> {
    encode_with(vec![name.to_owned()], Vec::new(), editable.map(Checksum::finish), run)
}

/// A run with a path that is not Unicode is left out, and so is never skipped.
fn encode_with(files: Vec<String>, folders: Vec<String>, checksum: Option<(u64, u32)>, run: Option<&Run>) -> Vec<u8> {
    let run = run.and_then(|run| serde_json::value::to_raw_value(run).ok());
    let seal = run.as_ref().map(|run| seal(&files, run));
    let mut bytes =
        serde_json::to_vec(&Stored { version: VERSION, files, folders, checksum, run, seal }).unwrap_or_default();
    bytes.push(b'\n');
    bytes
}

/// The size and the CRC-32 of some bytes.
#[derive(Default)]
pub(super) struct Checksum(u64, flate2::Crc);

impl Checksum {
    pub(super) fn add(&mut self, parts: &[&[u8]]) {
        for part in parts {
            self.0 += part.len() as u64;
            self.1.update(part);
        }
    }

    fn finish(self) -> (u64, u32) {
        (self.0, self.1.sum())
    }
}

fn checksum(parts: &[&[u8]]) -> (u64, u32) {
    let mut checksum = Checksum::default();
    checksum.add(parts);
    checksum.finish()
}

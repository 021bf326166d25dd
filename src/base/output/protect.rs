//! What an output must not destroy: the run's inputs, and work that dllmeta cannot make again.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::file;
use crate::base::input::{Observations, Stamp, or_current};
use crate::{Error, ErrorKind, Result, Warning};

/// How the files begin that dllmeta reads and never writes.
const INPUT_SIGNATURES: [(&[u8], &str); 7] = [
    (b"MZ", "an assembly or a program"),
    (b"PK\x03\x04", "a package or an archive"),
    (b"BSJB", "a PDB"),
    (b"Microsoft C/C++ MSF", "a PDB"),
    (b"<?xml", "an XML file"),
    (b"<doc", "an XML file"),
    (b"<Project", "a project"),
];

/// The files that a run read, under any of their names.
pub(super) struct FilesRead<'a>(FxHashMap<Stamp, Vec<&'a Path>>);

impl<'a> FilesRead<'a> {
    pub(super) fn new(observations: &'a Observations) -> Self {
        let mut files = FxHashMap::<_, Vec<_>>::default();
        observations.files().for_each(|(path, stamp)| files.entry(stamp).or_default().push(path));
        Self(files)
    }

    /// The name under which the run read the file at `path`, which has this stamp.
    pub(super) fn name_of(&self, path: &Path, stamp: Option<Stamp>) -> Option<&'a Path> {
        self.0.get(&stamp?)?.iter().copied().find(|read| resolved(read) == resolved(path))
    }
}

pub(super) fn is_an_input(path: &Path) -> Error {
    Error::file(ErrorKind::Usage, path, "is an input of this run, so it is not replaced by an output")
        .with_help("write to another file")
}

/// A slip such as `-o *.dll` names a file that the run does not read.
pub(super) fn refuse_kinds_of_input(path: &Path) -> Result<()> {
    let mut start = Vec::new();
    let _ = File::open(path).and_then(|file| file.take(32).read_to_end(&mut start));
    let start = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start);
    match INPUT_SIGNATURES.iter().find(|(signature, _)| start.starts_with(signature)) {
        Some((_, kind)) => {
            let predicate = format_args!("is {kind}, so it is not replaced by an output");
            Err(Error::file(ErrorKind::Usage, path, predicate).with_help("write to another file"))
        }
        None => Ok(()),
    }
}

/// The absolute path without links, whether or not its last parts exist yet.
pub(super) fn resolved(path: &Path) -> PathBuf {
    let through = |above: &Path| Some(or_current(above).canonicalize().ok()?.join(path.strip_prefix(above).ok()?));
    path.ancestors().find_map(through).unwrap_or_else(|| path.to_owned()).components().collect()
}

/// A file that is about to be replaced or removed, and that a person may have written.
pub(super) struct Handwork {
    pub(super) path: PathBuf,
    pub(super) content: Vec<u8>,
    /// Completes a sentence that begins with the path: "was edited".
    pub(super) reason: &'static str,
}

impl Handwork {
    /// Copies it to `NAME.kept`, or `NAME.kept2` and so on, and says where. No glob for its kind takes the copy.
    pub(super) fn keep(&self) -> Result<Warning> {
        let Self { path, content, reason } = self;
        let mut number = 1_u64;
        loop {
            let copy = path.with_added_extension(if number == 1 { "kept".into() } else { format!("kept{number}") });
            let is_there =
                copy.symlink_metadata().is_ok_and(|found| file::holding(&copy, &found, &[content]).is_some());
            match if is_there { Ok(()) } else { file::create(&copy, &[content]).map(drop) } {
                Ok(()) => {
                    let (path, copy) = (path.display(), copy.display());
                    return Ok(Warning::new(format_args!("{path} {reason}, so it is kept as {copy}")));
                }
                Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => number += 1,
                Err(cause) => {
                    let _ = std::fs::remove_file(&copy);
                    return Err(Error::io("write", &copy, &cause));
                }
            }
        }
    }
}

//! The Make rule that lists what a run read.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::PoisonError;
use std::time::UNIX_EPOCH;

use super::change::Change;
use super::file::Destination;
use super::options::{Output, Rule, TargetTime};
use super::protect::{self, FilesRead};
use crate::base::input::{Journal, Observations, Stamp};
use crate::{Error, ErrorKind, Result};

impl Rule {
    pub(super) fn for_file(output: &Output, observations: &Observations) -> Self {
        let read = observations.dependencies().map(Path::to_owned).chain(output.prerequisites.iter().cloned());
        Self { target: output.path.clone(), prerequisites: read.collect(), time: TargetTime::Kept }
    }

    /// The folder's `files` are prerequisites too, so that Make notices when one is deleted or edited.
    pub(super) fn for_folder(
        output: &Output,
        observations: &Observations,
        ledger: &Path,
        files: impl Iterator<Item = PathBuf>,
        time: TargetTime,
    ) -> Self {
        let mut prerequisites = Self::for_file(output, observations).prerequisites;
        prerequisites.extend(files);
        Self { target: ledger.to_owned(), prerequisites, time }
    }

    pub(super) fn for_change(output: &Output, change: &Change) -> Self {
        let observations = change.rendered.journal.observations();
        Self::for_folder(output, &observations, &change.ledger.path, change.final_paths(), change.target_time())
    }

    fn set_time(&self) -> io::Result<()> {
        let ledger = || File::options().read(true).write(true).open(&self.target);
        match self.time {
            _ if self.target.is_symlink() => Ok(()),
            TargetTime::Kept => Ok(()),
            TargetTime::Now => touch(ledger()?),
            TargetTime::LongAgo => ledger()?.set_modified(UNIX_EPOCH),
        }
    }
}

/// Writes the first byte again, so that the file system gives the time. The clock that programs read is ahead of that
/// one, and by it the file would be newer than those that Make writes next.
fn touch(mut file: File) -> io::Result<()> {
    let mut first = [0];
    file.read_exact(&mut first)?;
    file.rewind()?;
    file.write_all(&first)
}

/// Where a run's rule goes, if anywhere.
pub(super) struct Depfile<'a> {
    output: &'a Output,
    target: PathBuf,
    destination: Option<Destination>,
}

impl<'a> Depfile<'a> {
    pub(super) fn of(output: &'a Output, target: &Path) -> Result<Self> {
        let destination = output.depfile.as_deref().filter(|_| !output.check).map(Destination::new).transpose()?;
        let depfile = Self { output, target: target.to_owned(), destination };
        depfile.file().into_iter().try_for_each(protect::refuse_kinds_of_input)?;
        Ok(depfile)
    }

    fn file(&self) -> Option<&Path> {
        self.destination.as_ref()?.file()
    }

    /// What the depfile calls the target of a rule.
    fn named<'p>(&'p self, target: &'p PathBuf) -> &'p PathBuf {
        self.output.depfile_target.as_ref().unwrap_or(target)
    }

    /// `is_output` is asked about the depfile's name within `place`, which is empty if it is that very place.
    pub(super) fn refuse_outputs(&self, place: &Path, is_output: impl FnOnce(&str) -> bool) -> Result<()> {
        let Some(path) = self.file() else { return Ok(()) };
        match protect::resolved(path).strip_prefix(protect::resolved(place)) {
            Ok(name) if is_output(&name.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")) => {
                Err(Error::file(ErrorKind::Usage, path, "cannot be both an output and the depfile"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn refuse_inputs(&self, observations: &Observations) -> Result<()> {
        // An earlier depfile that lies in an input folder may be read with the rest, and is no input for that.
        let targets = || [&self.target, self.named(&self.target)].map(|target| escaped(target, Role::Target));
        let is_earlier = |path| fs::read(path).is_ok_and(|text| targets().iter().any(|own| text.starts_with(own)));
        match self.file() {
            Some(path)
                if FilesRead::new(observations).name_of(path, Stamp::of(path)).is_some() && !is_earlier(path) =>
            {
                Err(protect::is_an_input(path))
            }
            _ => Ok(()),
        }
    }

    /// `rule` is called only if there is a depfile.
    pub(super) fn write(&self, rule: impl FnOnce() -> Rule) -> Result<()> {
        let Some((destination, path)) = self.destination.as_ref().zip(self.output.depfile.as_ref()) else {
            return Ok(());
        };
        let mut all = self.output.rules.lock().unwrap_or_else(PoisonError::into_inner);
        all.retain(|(depfile, earlier)| depfile == path && earlier.target != self.target);
        all.push((path.clone(), rule()));
        let texts =
            all.iter().map(|(_, rule)| text(self.named(&rule.target), rule.prerequisites.iter().map(PathBuf::as_path)));
        destination.put(&[&texts.collect::<Vec<_>>().join(&b'\n')], || Ok(())).map(drop)
    }

    /// The last step of a run. Its workspaces are gone by then, since they change the time of a folder that a rule may list.
    pub(super) fn set_times(&self) {
        if self.destination.is_some() && self.output.depfile_target.is_none() {
            let all = self.output.rules.lock().unwrap_or_else(PoisonError::into_inner);
            all.iter().for_each(|(_, rule)| drop(rule.set_time()));
        }
    }
}

/// Each prerequisite also gets an empty rule, so that Make carries on when it is deleted.
pub(super) fn text<'a>(target: &Path, prerequisites: impl Iterator<Item = &'a Path>) -> Vec<u8> {
    // Make has no way to spell a line break, a tab or a semicolon in a name.
    let can_be_spelled = |path: &&Path| !path.as_os_str().as_encoded_bytes().iter().any(|c| b"\n\r\t;".contains(c));
    let prerequisites: Vec<_> = prerequisites.filter(|path| *path != target).filter(can_be_spelled).collect();
    let mut text = escaped(target, Role::Target);
    text.push(b':');
    for path in &prerequisites {
        text.extend(b" \\\n  ");
        text.extend(escaped(path, Role::Prerequisite));
    }
    text.push(b'\n');
    for path in prerequisites {
        text.push(b'\n');
        text.extend(escaped(path, Role::Target));
        text.extend(b":\n");
    }
    text
}

#[derive(Clone, Copy)]
enum Role {
    Target,
    Prerequisite,
}

fn escaped(path: &Path, role: Role) -> Vec<u8> {
    let mut text = Vec::new();
    for &byte in Journal::plain_path(path).as_os_str().as_encoded_bytes() {
        match (byte, role) {
            (b'$', _) => text.extend(b"$$"),
            // Even behind a backslash it would make the line an assignment.
            (b'=', _) => text.extend(b"$(if ,,=)"),
            (b'\\', _) if cfg!(windows) => text.push(b'/'),
            (b':', _) if cfg!(windows) => text.push(byte),
            (b' ' | b'#' | b':' | b'*' | b'?' | b'[', _) | (b'%', Role::Target) | (b'|', Role::Prerequisite) => {
                text.extend([b'\\', byte]);
            }
            _ => text.push(byte),
        }
    }
    // Make takes `libs (1)` for a member of an archive.
    if text.ends_with(b")") && path.is_dir() {
        text.extend(b"/.");
    }
    text
}

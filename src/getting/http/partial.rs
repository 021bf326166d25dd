//! A file on its way into a cache that other runs, containers and machines use at the same time.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::base::input::BOOKKEEPING;
use crate::base::interrupt::{Removal, Unfinished};

/// A file that nobody has written to for so long is no running download's. A lock would tell sooner, but does not reach
/// through every file system that machines share.
const ABANDONED_AFTER: Duration = Duration::from_secs(3600);

/// A hidden file that no other run has. It is removed unless it has been renamed.
pub(crate) struct Partial {
    path: PathBuf,
    owner: Unfinished<Removal>,
}

impl Partial {
    /// For a file or a folder. The name is random, since processes in two containers often have one ID.
    pub(crate) fn path_in(folder: &Path) -> PathBuf {
        folder.join(format!("{BOOKKEEPING}-{:016x}", RandomState::new().hash_one(SystemTime::now())))
    }

    /// Puts a whole file in the place of `to` in one step, by way of the folder `staging`.
    pub(crate) fn put(staging: &Path, bytes: &[u8], to: &Path) -> io::Result<()> {
        let (partial, mut file) = Self::create(staging)?;
        file.write_all(bytes)?;
        drop(file);
        partial.rename(to)
    }

    pub(crate) fn create(folder: &Path) -> io::Result<(Self, File)> {
        let path = Self::path_in(folder);
        let mut file = None;
        let owner = Unfinished::new(|| {
            fs::create_dir_all(folder)?;
            file = Some(File::create_new(&path)?);
            Ok(Removal(path.clone()))
        })?;
        Ok((Self { path, owner }, file.ok_or(io::ErrorKind::NotFound)?))
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Replaces what is there in one step.
    pub(crate) fn rename(self, to: &Path) -> io::Result<()> {
        self.owner
            .with(|own| to.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| crate::base::rename(&own.0, to)))?
    }

    /// Removes what killed runs have left in a folder. `was_partial` knows the names that earlier releases gave.
    pub(crate) fn clear_abandoned(folder: &Path, was_partial: impl Fn(&str) -> bool) {
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
            if entry.file_name().to_str().is_some_and(|name| name.starts_with(BOOKKEEPING) || was_partial(name))
                && age().is_some_and(|age| age > ABANDONED_AFTER)
            {
                let _ = fs::remove_file(entry.path());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_that_are_written_at_once_stay_apart_and_have_no_process_id_in_their_names() {
        let folder = tempfile::tempdir().unwrap();
        let [kept, dropped] = ["kept", "dropped"].map(|text| {
            let (partial, mut file) = Partial::create(folder.path()).unwrap();
            file.write_all(text.as_bytes()).unwrap();
            partial
        });
        assert!(!kept.path().to_string_lossy().contains(&format!("-{}-", std::process::id())));
        kept.rename(&folder.path().join("whole")).unwrap();
        drop(dropped);
        assert_eq!(fs::read_to_string(folder.path().join("whole")).unwrap(), "kept");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

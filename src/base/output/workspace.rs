//! A hidden place to prepare files in, which one run holds at a time and which leaves no trace.
//!
//! It is a lock file and a folder. The lock file goes last, so one that nobody holds marks a run that was killed.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::names::stable_hash;
use crate::base::input::{BOOKKEEPING, Stamp, or_current};
use crate::base::interrupt::Unfinished;
use crate::{Error, ErrorKind, Result};

/// Where a workspace goes: its paths without their endings.
pub(super) struct Site(PathBuf);

impl Site {
    pub(super) fn inside(folder: &Path) -> Self {
        Self(folder.join(BOOKKEEPING))
    }

    /// For a single file, or a folder that is not there yet.
    pub(super) fn beside(path: &Path) -> Self {
        let name = path.file_name().unwrap_or_default().as_encoded_bytes();
        Self(path.with_file_name(format!("{BOOKKEEPING}-{}", stable_hash(name))))
    }

    pub(super) fn path(&self) -> &Path {
        &self.0
    }

    /// Whether a run is at work here, or was killed.
    pub(super) fn is_used(&self) -> bool {
        self.lock_path().symlink_metadata().is_ok()
    }

    /// The same, for either place that a run into this folder works in.
    pub(super) fn is_used_for(folder: &Path) -> bool {
        Self::inside(folder).is_used() || Self::beside(folder).is_used()
    }

    fn lock_path(&self) -> PathBuf {
        self.0.with_added_extension("lock")
    }
}

pub(super) struct Workspace {
    stage: Unfinished<Stage>,
    /// Whether it is for an output folder that does not exist yet.
    is_for_new_folder: bool,
}

impl Workspace {
    /// Waits for any other run to finish, and clears what a killed one left.
    pub(super) fn open(site: &Site) -> io::Result<Self> {
        let mut failures = 0;
        loop {
            match Unfinished::new(|| Stage::take(site)) {
                Ok(stage) => return Ok(Self { stage, is_for_new_folder: false }),
                Err(cause) if cause.kind() == io::ErrorKind::WouldBlock => Lock::wait(&site.lock_path()),
                // A run that fails takes the folders that it made with it, perhaps from under this one.
                Err(cause) if cause.kind() == io::ErrorKind::NotFound && failures < 8 => failures += 1,
                Err(cause) => return Err(cause),
            }
        }
    }

    /// A new output folder is prepared beside its place, so that one rename puts all of it there.
    pub(super) fn for_folder(folder: &Path) -> Result<Self> {
        let failed = |cause| Error::io("write to", folder, &cause);
        let beside = Site::beside(folder);
        if !folder.is_dir() {
            let mut workspace = Self::open(&beside).map_err(failed)?;
            if folder.symlink_metadata().is_err() {
                workspace.is_for_new_folder = true;
                return Ok(workspace);
            } else if !folder.is_dir() {
                return Err(Error::file(ErrorKind::Io, folder, "is not a folder, so the output cannot go there"));
            }
        } else if beside.is_used() {
            // Only to wait and to clear. It is no fault if the parent is read-only by now.
            drop(Self::open(&beside));
        }
        Self::open(&Site::inside(folder)).map_err(failed)
    }

    /// Waits for a run that is at work on this folder, or clears what a killed one left.
    pub(super) fn wait_for(folder: &Path) -> Result<()> {
        if Site::is_used_for(folder) { Self::for_folder(folder).map(drop) } else { Ok(()) }
    }

    /// Takes a step that Ctrl-C does not cut in two.
    pub(super) fn with<R>(&self, step: impl FnOnce(&Stage) -> R) -> io::Result<R> {
        self.stage.with(step)
    }
}

/// Where in a workspace the files of one output folder are prepared: all of it, or in a batch one folder for each job.
#[derive(Clone)]
pub(super) struct Staging {
    pub(super) workspace: Arc<Workspace>,
    pub(super) folder: PathBuf,
    /// Whether `folder` can become the output folder by one rename.
    pub(super) is_for_new_folder: bool,
}

impl Staging {
    pub(super) fn of(workspace: Workspace) -> io::Result<Self> {
        let folder = workspace.with(|stage| stage.folder.clone())?;
        Ok(Self { folder, is_for_new_folder: workspace.is_for_new_folder, workspace: Arc::new(workspace) })
    }

    /// For the job of a batch that fills the folder `name`, which is at `path`.
    pub(super) fn below(self, name: &str, path: &Path) -> Result<Self> {
        let folder = self.folder.join(name);
        // A job whose writer failed may try again.
        let made = self.workspace.with(|_| clear(&folder).and_then(|()| fs::create_dir(&folder))).flatten();
        made.map_err(|cause| Error::io("write to", path, &cause))?;
        Ok(Self { folder, is_for_new_folder: !path.is_dir(), ..self })
    }
}

/// A workspace's folder, while its lock is held.
pub(super) struct Stage {
    folder: PathBuf,
    // These are dropped in this order.
    lock: Lock,
    _parents: NewFolders,
}

impl Stage {
    fn take(site: &Site) -> io::Result<Self> {
        let parents = NewFolders::make(site.0.parent().unwrap_or(&site.0))?;
        let lock = Lock::take(site.lock_path())?;
        let folder = site.0.with_added_extension("tmp");
        clear(&folder)?;
        fs::create_dir(&folder)?;
        Ok(Self { folder, lock, _parents: parents })
    }

    pub(super) fn folder(&self) -> &Path {
        &self.folder
    }

    /// Waits until the file system's clock is past all of `stamps`, so that any later write changes its file's stamp.
    /// Where that clock is too coarse to wait for, the answer is no.
    pub(super) fn outlasts(&self, stamps: impl IntoIterator<Item = Stamp>) -> bool {
        let Some(newest) = stamps.into_iter().map(Stamp::written).max() else { return true };
        (0..24).any(|attempt| {
            // Linux from 6.13 on gives a finer time to a file that was just looked at, so the second try needs no wait.
            if attempt > 1 {
                std::thread::sleep(Duration::from_millis(1));
            }
            self.lock.clock().is_ok_and(|now| now > newest)
        })
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        let _ = clear(&self.folder);
    }
}

/// Removes whatever is there. A link is removed, not followed.
fn clear(path: &Path) -> io::Result<()> {
    match path.symlink_metadata() {
        Ok(metadata) if metadata.is_dir() => fs::remove_dir_all(path),
        Ok(_) => fs::remove_file(path),
        Err(_) => Ok(()),
    }
}

/// An empty file, locked. Its holder removes it and then makes it longer, which tells those who wait to start again.
struct Lock {
    file: File,
    path: PathBuf,
}

impl Lock {
    /// Fails with `WouldBlock` if another run holds the file, or has retired it meanwhile.
    fn take(path: PathBuf) -> io::Result<Self> {
        if path.symlink_metadata().is_ok_and(|metadata| !metadata.is_file()) {
            clear(&path)?;
        }
        let file = File::options().read(true).write(true).create(true).truncate(false).open(&path)?;
        // Some network file systems have no locks. To refuse every run there would help nobody.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(io::ErrorKind::WouldBlock.into());
        }
        let is_retired = file.metadata()?.len() > 0;
        // No run leaves a file with content under this name, and it would keep everyone out for ever.
        if is_retired && path.metadata().is_ok_and(|metadata| metadata.len() > 0) {
            clear(&path)?;
        }
        if is_retired || !path.exists() { Err(io::ErrorKind::WouldBlock.into()) } else { Ok(Self { file, path }) }
    }

    fn wait(path: &Path) {
        let _ = File::options().read(true).write(true).open(path).and_then(|file| file.lock());
    }

    /// The time that a file written now would get.
    fn clock(&self) -> io::Result<i64> {
        self.file.set_modified(std::time::SystemTime::now())?;
        Ok(Stamp::new(&self.file.metadata()?).written())
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if fs::remove_file(&self.path).is_ok() {
            let _ = self.file.set_len(1);
        }
    }
}

/// Folders that were made for a workspace, innermost first. Those that stay empty go with it.
struct NewFolders(Vec<PathBuf>);

impl NewFolders {
    fn make(folder: &Path) -> io::Result<Self> {
        let missing = folder.ancestors().take_while(|folder| !or_current(folder).exists());
        let made = Self(missing.map(Path::to_owned).collect());
        if made.0.is_empty() { Ok(made) } else { fs::create_dir_all(folder).map(|()| made) }
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        for folder in &self.0 {
            let _ = fs::remove_dir(folder);
        }
    }
}

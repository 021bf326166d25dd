//! What tells, without reading a file, that it has not changed.

use std::fs::Metadata;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

const SECOND: i64 = 1_000_000_000;

/// A file's size, times and identity. Times are nanoseconds since 1970.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "(u64, i64, i64, u64)", into = "(u64, i64, i64, u64)")]
pub(crate) struct Stamp {
    size: u64,
    modified: i64,
    /// Unix's ctime, which no program can set back. Elsewhere the time of creation.
    changed: i64,
    inode: u64,
}

impl Stamp {
    pub(crate) fn new(metadata: &Metadata) -> Self {
        #[cfg(unix)]
        let (changed, inode) = {
            use std::os::unix::fs::MetadataExt;
            (metadata.ctime().saturating_mul(SECOND).saturating_add(metadata.ctime_nsec()), metadata.ino())
        };
        #[cfg(not(unix))]
        let (changed, inode) = (metadata.created().map_or(0, nanoseconds), 0);
        Self { size: metadata.len(), modified: metadata.modified().map_or(0, nanoseconds), changed, inode }
    }

    /// `None` for anything but a regular file, or a link to one.
    pub(crate) fn of(path: &Path) -> Option<Self> {
        path.metadata().ok().filter(Metadata::is_file).as_ref().map(Self::new)
    }

    /// When the file was last written, by the clock of its file system.
    pub(crate) fn written(self) -> i64 {
        if cfg!(unix) { self.changed } else { self.modified }
    }

    pub(crate) fn is_modified_after(self, time: SystemTime) -> bool {
        self.modified > nanoseconds(time)
    }

    /// Whether the file system's clock may not have ticked since the last write, so that one more would not show.
    pub(crate) fn is_recent(self) -> bool {
        // FAT counts in two seconds, exFAT in hundredths, and the rest follow a system timer of 64 Hz or more.
        let tick = if self.written() % SECOND == 0 { 3 * SECOND } else { SECOND / 20 };
        nanoseconds(SystemTime::now()).saturating_sub(self.written()) < tick
    }

    /// Whether it is the same file as `earlier`, written to since. A file that took its name is another.
    pub(super) fn is_overwritten(self, earlier: Self) -> bool {
        self.inode == earlier.inode && (self.size, self.modified) != (earlier.size, earlier.modified)
    }

    /// Whether nothing but a rename, which moves ctime, tells the two apart.
    pub(crate) fn is_renamed(self, earlier: Self) -> bool {
        self == Self { changed: self.changed, ..earlier }
    }
}

impl From<(u64, i64, i64, u64)> for Stamp {
    fn from((size, modified, changed, inode): (u64, i64, i64, u64)) -> Self {
        Self { size, modified, changed, inode }
    }
}

impl From<Stamp> for (u64, i64, i64, u64) {
    fn from(stamp: Stamp) -> Self {
        (stamp.size, stamp.modified, stamp.changed, stamp.inode)
    }
}

fn nanoseconds(time: SystemTime) -> i64 {
    time.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_nanos() as i64)
}

/// A hash that only this very binary will compare with another.
pub(crate) fn digest(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

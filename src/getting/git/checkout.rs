//! A commit's files in a folder of the cache, and the list that tells whether they are still as they were written.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use serde::{Deserialize, Serialize};

use super::gap::Gap;
use crate::base::input::Source;
use crate::base::limits;
use crate::getting::http::Partial;
use crate::getting::sdk::write;
use crate::{Error, Result};

/// A list of another version is passed over, which costs one checkout.
const VERSION: u32 = 1;

const LIST: &str = "checkout.json";

/// It holds the root of the commit's files, which is named as the repository is. It is hidden, so that no project's wildcard
/// takes it in where the cache lies in that project's folder.
pub(super) const TREE: &str = ".tree";

/// MSBuild and the compilers look for these in every folder above a project, and take the first. With them above the
/// checkout, nothing counts that the commit does not have.
const FENCE: [(&str, &str); 6] = [
    ("Directory.Build.props", "<Project />\n"),
    ("Directory.Build.targets", "<Project />\n"),
    ("Directory.Packages.props", "<Project />\n"),
    ("Directory.Build.rsp", ""),
    ("global.json", "{}\n"),
    (".editorconfig", "root = true\n"),
];

/// A file's size, and the nanoseconds from 1970 to its last change. Unlike a `Stamp`, it is the same in a restored cache.
type Mark = (u64, u64);

#[derive(Serialize, Deserialize)]
pub(super) struct Checkout {
    version: u32,
    #[serde(skip)]
    pub(super) folder: PathBuf,
    /// From the folder to the root of the commit's files.
    root: PathBuf,
    /// By their paths from the folder.
    files: BTreeMap<PathBuf, Mark>,
    gaps: Vec<Gap>,
}

impl Checkout {
    /// Makes a checkout of a folder whose files have been written below `root`. Their paths are from there.
    pub(super) fn finish(folder: &Path, root: PathBuf, files: Vec<PathBuf>, mut gaps: Vec<Gap>) -> Result<Self> {
        for (name, content) in FENCE {
            write(&folder.join(name), content)?;
        }
        let all = files.iter().map(|file| root.join(file)).chain(FENCE.map(|(name, _)| name.into()));
        // JSON cannot hold a name that is not Unicode, and neither can a project.
        let files = all.filter(|file| file.to_str().is_some());
        let files = files.filter_map(|file| mark_of(&folder.join(&file)).map(|mark| (file, mark))).collect();
        gaps.retain(|gap| serde_json::to_vec(gap).is_ok());
        let checkout = Self { version: VERSION, folder: folder.to_owned(), root, files, gaps };
        checkout.save()?;
        Ok(checkout)
    }

    /// `None` if its list is absent, damaged, or of another version.
    pub(super) fn open(folder: &Path) -> Option<Self> {
        let list = folder.join(LIST);
        list.metadata().ok().filter(|found| found.is_file() && found.len() <= limits::FILE_SIZE)?;
        let stored: Self = serde_json::from_slice(&fs::read(list).ok()?).ok()?;
        (stored.version == VERSION).then(|| Self { folder: folder.to_owned(), ..stored })
    }

    fn save(&self) -> Result<()> {
        let list = self.folder.join(LIST);
        let put = || Partial::put(&self.folder, &serde_json::to_vec(self)?, &list);
        put().map_err(|cause| Error::io("write", &list, &cause))
    }

    /// It stays on one thread. One that waits for others takes up more work, which may need the lock that it holds.
    pub(super) fn is_intact(&self) -> bool {
        self.files.iter().all(|(file, mark)| mark_of(&self.folder.join(file)) == Some(*mark))
    }

    /// Some projects write into their own source as they build. That is no damage, or each run would start from nothing.
    pub(super) fn accept_changes(mut self) -> Result<()> {
        if self.is_intact() {
            return Ok(());
        }
        for (file, mark) in &mut self.files {
            *mark = mark_of(&self.folder.join(file)).unwrap_or(*mark);
        }
        self.save()
    }

    /// The root of the commit's files.
    pub(super) fn tree(&self) -> PathBuf {
        self.folder.join(&self.root)
    }

    /// From that root.
    pub(super) fn files(&self) -> impl Iterator<Item = &Path> {
        self.files.keys().filter_map(|file| file.strip_prefix(&self.root).ok())
    }

    pub(super) fn gaps(&self) -> impl Iterator<Item = &Gap> {
        self.gaps.iter()
    }

    /// Fails if the path is a gap, or lies in one.
    pub(super) fn require(&self, path: &Path) -> Result<()> {
        self.refuse(|gap| path.starts_with(gap))
    }

    pub(super) fn require_assemblies_in(&self, folder: &Path) -> Result<()> {
        self.refuse(|gap| gap.parent() == Some(folder) && Source::is_named_as_assembly(gap))
    }

    fn refuse(&self, is_needed: impl Fn(&Path) -> bool) -> Result<()> {
        let tree = self.tree();
        self.gaps().find(|gap| is_needed(&tree.join(&gap.path))).map_or(Ok(()), |gap| Err(gap.error(&tree)))
    }
}

fn mark_of(file: &Path) -> Option<Mark> {
    let found = file.symlink_metadata().ok()?;
    // A tool that restores a cache need not give a link its time.
    let time = found.modified().ok().filter(|_| found.is_file()).and_then(|time| time.duration_since(UNIX_EPOCH).ok());
    Some((found.len(), time.map_or(0, |time| time.as_nanos() as u64)))
}

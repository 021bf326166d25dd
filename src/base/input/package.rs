//! A `.nupkg`, read in place.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fmt::{self, Display};
use std::io::{self, Read, Write};
use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};
use std::sync::Arc;

use percent_encoding::percent_decode;
use zip::ZipArchive;

use super::bytes::check_size;
use super::open::Cursor;
use super::{Journal, OpenFile};
use crate::{Error, ErrorKind, Result};

/// An entry that claims to be larger has to prove it before it gets the memory.
const LARGEST_TRUSTED: u64 = 32 << 20;

/// A smaller package is read at once, so that hundreds of dependencies do not each hold a file open.
const SMALLEST_KEPT_OPEN: usize = 1 << 20;

pub(super) struct Package {
    path: PathBuf,
    file: Arc<OpenFile>,
    archive: ZipArchive<Cursor>,
    /// By their names in lower case.
    entries: BTreeMap<String, Entry>,
}

#[derive(Debug, Clone)]
pub(super) struct Entry {
    /// With `/` between its parts, and NuGet's percent escapes undone.
    pub(super) name: String,
    index: usize,
}

impl Package {
    pub(super) fn open(journal: &Journal, path: &Path) -> Result<Self> {
        let mut file = journal.open(path)?;
        if file.size() < SMALLEST_KEPT_OPEN {
            file.load()?;
        }
        let file = Arc::new(file);
        let archive = ZipArchive::new(Cursor::new(&file))
            .or_else(|cause| Err(Error::file(ErrorKind::Invalid, path, why_unreadable(&file.part(0..64)?, cause))))?;
        let mut entries = BTreeMap::new();
        for (index, name) in archive.file_names_raw().enumerate() {
            let name = percent_decode(name).decode_utf8_lossy().replace('\\', "/");
            entries.entry(name.to_lowercase()).or_insert(Entry { name, index });
        }
        Ok(Self { path: path.to_owned(), file, archive, entries })
    }

    /// The entries below a folder, each with the rest of its name. `folder` has a `/` after each name.
    pub(super) fn under(&self, folder: &str) -> impl Iterator<Item = (&str, &Entry)> {
        let (prefix, depth) = (folder.to_lowercase(), folder.matches('/').count());
        let entries = self.entries.range(prefix.clone()..).take_while(move |(name, _)| name.starts_with(&prefix));
        entries.filter_map(move |(_, entry)| Some((entry.name.splitn(depth + 1, '/').last()?, entry)))
    }

    /// In any letter case.
    pub(super) fn entry(&self, name: &str) -> Option<&Entry> {
        self.entries.get(&name.to_lowercase())
    }

    /// How messages name an entry or a folder. Nothing is ever opened by this path.
    pub(super) fn path_of(&self, name: &str) -> PathBuf {
        let mut path = self.path.clone().into_os_string();
        // `join` would let a name with a root or a drive replace the package's path.
        for name in name.split_terminator('/') {
            path.extend([MAIN_SEPARATOR_STR, name].map(OsStr::new));
        }
        path.into()
    }

    pub(super) fn read(&self, entry: &Entry) -> Result<Vec<u8>> {
        let path = self.path_of(&entry.name);
        let damaged = |cause: io::Error| match self.file.part(0..0) {
            Ok(_) => Error::file(ErrorKind::Invalid, &path, format_args!("is damaged: {cause}")),
            Err(overwritten) => overwritten,
        };
        let size = self.archive.clone().by_index_raw(entry.index).map_err(|cause| damaged(cause.into()))?.size();
        check_size(&path, size)?;
        if size > LARGEST_TRUSTED {
            self.unpack(entry, size, &mut io::sink()).map_err(damaged)?;
        }
        let mut content = Vec::new();
        content.try_reserve_exact(size as usize).map_err(|cause| Error::io("read", &path, &cause.into()))?;
        self.unpack(entry, size, &mut content).map_err(damaged)?;
        Ok(content)
    }

    fn unpack(&self, entry: &Entry, size: u64, to: &mut impl Write) -> io::Result<()> {
        let mut archive = self.archive.clone();
        let mut file = archive.by_index(entry.index)?;
        let copied = io::copy(&mut file.by_ref().take(size), to)?;
        // The read past the end is also what verifies the checksum.
        if copied < size || file.read(&mut [0])? > 0 {
            return Err(io::Error::other("its size is not the one that the package states"));
        }
        Ok(())
    }
}

fn why_unreadable(bytes: &[u8], cause: impl Display) -> String {
    match bytes {
        [] => "is empty".to_owned(),
        [b'P', b'K', ..] => format!("is a truncated or damaged package: {cause}"),
        _ if bytes.starts_with(b"version https://git-lfs") => "is a Git LFS pointer, not the package".to_owned(),
        _ => "is not a NuGet package: it is no ZIP archive".to_owned(),
    }
}

impl fmt::Debug for Package {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Package").field(&self.path).finish()
    }
}

//! The last good copy of each fetched map. A file is a line of JSON about the copy, and then the copy.

use std::fs::{self, File};
use std::hash::BuildHasher;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde::{Deserialize, Serialize};
use url::Url;

use crate::base::limits;
use crate::getting::http::{self, Revision};

/// A file of any other version is passed over, and replaced.
const FORMAT_VERSION: u32 = 1;

pub(super) struct Copy {
    pub(super) revision: Revision,
    pub(super) body: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
struct Header {
    version: u32,
    url: String,
    location: String,
    etag: Option<String>,
    last_modified: Option<String>,
    length: usize,
}

/// The place of one URL's copy.
pub(super) struct Cache {
    file: Option<PathBuf>,
    url: String,
}

impl Cache {
    pub(super) fn new(folder: Option<PathBuf>, url: &Url) -> Self {
        let url = String::from(http::without_credentials(url));
        let name = format!("{:016x}", rustc_hash::FxBuildHasher.hash_one(&url));
        Self { file: folder.map(|folder| folder.join("xref").join(name)), url }
    }

    /// `None` also for a damaged file, which costs only a download.
    pub(super) fn read(&self) -> Option<Copy> {
        let mut file = BufReader::new(File::open(self.file.as_ref()?).ok()?).take(2 * limits::FILE_SIZE);
        let (mut line, mut body) = (String::new(), Vec::new());
        file.read_line(&mut line).ok()?;
        let Header { version, url, location, etag, last_modified, length } = serde_json::from_str(&line).ok()?;
        let is_good = version == FORMAT_VERSION && url == self.url && file.read_to_end(&mut body).ok()? == length;
        is_good.then_some(Copy { revision: Revision { location: location.parse().ok()?, etag, last_modified }, body })
    }

    /// Other runs may read or write the file meanwhile, so it is replaced in one step.
    pub(super) fn write(&self, copy: &Copy) -> io::Result<()> {
        static WRITES: AtomicUsize = AtomicUsize::new(0);
        let file =
            self.file.as_ref().ok_or_else(|| io::Error::other("DLLMETA_CACHE is not set, and there is no home"))?;
        let header = Header {
            version: FORMAT_VERSION,
            url: self.url.clone(),
            location: copy.revision.location.to_string(),
            etag: copy.revision.etag.clone(),
            last_modified: copy.revision.last_modified.clone(),
            length: copy.body.len(),
        };
        file.parent().map_or(Ok(()), fs::create_dir_all)?;
        let partial = file.with_extension(format!("{}-{}", std::process::id(), WRITES.fetch_add(1, Ordering::Relaxed)));
        let written = File::create(&partial).and_then(|mut out| {
            writeln!(out, "{}", serde_json::to_string(&header)?)?;
            out.write_all(&copy.body)
        });
        written.and_then(|()| fs::rename(&partial, file)).inspect_err(|_| drop(fs::remove_file(&partial)))
    }
}

//! The last good copy of each fetched map. A file is a line of JSON about the copy, and then the copy.

use std::fs::File;
use std::hash::BuildHasher;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use url::Url;

use crate::base::limits;
use crate::getting::http::{self, Partial, Revision};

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
        let (partial, mut out) = Partial::create(&file.with_file_name(""))?;
        writeln!(out, "{}", serde_json::to_string(&header)?)?;
        out.write_all(&copy.body)?;
        drop(out);
        partial.rename(file)
    }

    /// Of any map. Releases up to 0.2.0 wrote to the name of the copy, with `.PROCESS-COUNT` after it.
    pub(super) fn clear_abandoned(&self) {
        let was_partial = |name: &str| {
            let parts: Vec<_> = name.split(['.', '-']).collect();
            parts.len() == 3 && parts[0].len() == 16 && parts.iter().all(|part| u64::from_str_radix(part, 16).is_ok())
        };
        self.file.iter().for_each(|file| Partial::clear_abandoned(&file.with_file_name(""), was_partial));
    }
}

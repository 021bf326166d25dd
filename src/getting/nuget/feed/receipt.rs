//! What is written down beside a download: that these very bytes were found sound, and which source they are from.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use url::Url;

use crate::getting::http::{self, Partial};

/// A receipt of any other version is passed over, and replaced.
const FORMAT_VERSION: u32 = 1;

/// A source, by a hash of its URL, since the path of that may hold a token.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(in crate::getting::nuget) struct Origin(String);

impl Origin {
    pub(in crate::getting::nuget) fn of(location: &str) -> Self {
        let url = Url::parse(location).map(|url| http::without_credentials(&url));
        Self(BASE64_STANDARD.encode(Sha256::digest(url.as_ref().map_or(location, Url::as_str))))
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Receipt {
    version: u32,
    length: usize,
    /// It tells damage and a replaced file, and costs next to nothing on each run.
    crc32: u32,
    /// `None` for a file that an earlier release has downloaded.
    pub(super) source: Option<Origin>,
}

impl Receipt {
    pub(super) fn new(archive: &[u8], source: Option<Origin>) -> Self {
        let mut crc = flate2::Crc::new();
        crc.update(archive);
        Self { version: FORMAT_VERSION, length: archive.len(), crc32: crc.sum(), source }
    }

    /// The one beside `archive`.
    pub(super) fn read(archive: &Path) -> Option<Self> {
        let file = File::open(archive.with_extension("json")).ok()?;
        serde_json::from_reader(io::BufReader::new(file.take(4096))).ok()
    }

    pub(super) fn is_for_the_same(&self, other: &Self) -> bool {
        (self.version, self.length, self.crc32) == (other.version, other.length, other.crc32)
    }

    /// `staging` is the folder for partial files.
    pub(super) fn write(&self, archive: &Path, staging: &Path) -> io::Result<()> {
        Partial::put(staging, &serde_json::to_vec(self)?, &archive.with_extension("json"))
    }
}

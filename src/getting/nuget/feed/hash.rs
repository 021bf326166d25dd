//! The hash that a feed gives for a package.

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256, Sha512};

/// SHA-512, or on a few servers SHA-256. The length tells them apart.
pub(super) struct Hash(Vec<u8>);

impl Hash {
    /// `None` for text that is neither in Base64.
    pub(super) fn parse(text: &[u8]) -> Option<Self> {
        let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text).trim_ascii();
        BASE64_STANDARD.decode(text).ok().filter(|digest| matches!(digest.len(), 32 | 64)).map(Self)
    }

    pub(super) fn fits(&self, archive: &[u8]) -> bool {
        if self.0.len() == 64 { Sha512::digest(archive)[..] == self.0 } else { Sha256::digest(archive)[..] == self.0 }
    }
}

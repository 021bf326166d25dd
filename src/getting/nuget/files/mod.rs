//! The text files of NuGet and the SDK.

mod deps;
mod manifest;
mod settings;
#[cfg(test)]
mod tests;

use std::path::Path;

use crate::base::input::text::{self, Element};
use crate::{Error, ErrorKind, Result};
pub(crate) use deps::{DepsFile, RuntimeFile};
pub(crate) use manifest::Manifest;
pub(super) use settings::{Login, NamedSource, Settings, home};

#[cfg(fuzzing)]
pub(super) fn fuzz(bytes: &[u8]) {
    let (path, journal) = (std::path::Path::new("fuzz"), crate::base::input::Journal::default());
    std::hint::black_box((Manifest::parse(path, bytes).is_ok(), DepsFile::parse(path, bytes).is_ok()));
    let mut settings = Settings::default();
    std::hint::black_box((settings.lay_over(&journal, path, bytes, settings::Level::User).is_ok(), settings.sources()));
    std::hint::black_box((settings.is_mapped("a.b", "feed"), Login::of_variable(&String::from_utf8_lossy(bytes))));
}

/// Reads a `.nuspec` or a `NuGet.Config`.
fn read_xml<T>(path: &Path, bytes: &[u8], read: impl FnOnce(Element) -> Result<T>) -> Result<T> {
    const XML_SIZE: usize = 4 << 20;
    if bytes.len() > XML_SIZE {
        return Err(Error::file(ErrorKind::Limit, path, format_args!("is past the limit of {} MiB", XML_SIZE >> 20)));
    }
    text::xml(path, bytes, read)
}

//! The text files of NuGet and the SDK.

mod deps;
mod manifest;
mod settings;
#[cfg(test)]
mod tests;
mod xml;

pub(crate) use deps::DepsFile;
pub(crate) use manifest::Manifest;
pub(super) use settings::{NamedSource, Settings, home};

#[cfg(fuzzing)]
pub(super) fn fuzz(bytes: &[u8]) {
    let (path, journal) = (std::path::Path::new("fuzz"), crate::base::input::Journal::default());
    std::hint::black_box((Manifest::parse(path, bytes).is_ok(), DepsFile::parse(path, bytes).is_ok()));
    let mut settings = Settings::default();
    std::hint::black_box((settings.lay_over(&journal, path, bytes).is_ok(), settings.is_mapped("a.b", "feed")));
}

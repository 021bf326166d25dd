//! The folders of packages that a commit's `NuGet.Config` names.
//!
//! Such a folder is often ignored by git, or lies beside the repository. A restore fails if it is not there.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::base::input::{absolute, text};
use crate::getting::sdk::write;

/// No real file of settings is larger.
const LARGEST: u64 = 1 << 20;

/// If `file` is a `NuGet.Config`, makes each relative source that the commit has no packages in mean what it would in the
/// work tree, where the file is `original`.
pub(super) fn lead_back(file: &Path, original: impl FnOnce() -> Option<PathBuf>, root: &Path) -> Result<()> {
    let is_settings = file.file_name().is_some_and(|name| name.eq_ignore_ascii_case("nuget.config"))
        && file.metadata().is_ok_and(|found| found.len() <= LARGEST);
    let Some((bytes, original)) = is_settings.then(|| fs::read(file).ok().zip(original())).flatten() else {
        return Ok(());
    };
    let elsewhere = |source: &str| {
        let source = PathBuf::from(source.replace('\\', "/"));
        let own = absolute(&file.with_file_name(&source));
        let is_committed = own.starts_with(root) && has_packages(&own);
        (source.is_relative() && !is_committed).then(|| absolute(&original.with_file_name(source)))
    };
    // What is no XML in UTF-8 is left for NuGet to judge.
    let changed = str::from_utf8(&bytes).ok().and_then(|settings| with_sources(settings, elsewhere));
    changed.map_or(Ok(()), |text| write(file, text))
}

/// A folder that is filled by a build is often committed with nothing but a `.gitkeep` or a README.
fn has_packages(folder: &Path) -> bool {
    let is_package = |path: PathBuf| path.is_dir() || crate::base::input::has_ending(&path, &["nupkg"]);
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).any(is_package)
}

/// `None` if nothing changes.
fn with_sources(settings: &str, elsewhere: impl Fn(&str) -> Option<PathBuf>) -> Option<String> {
    // That reader has the limits, and this one tells where each value stands.
    text::xml(Path::new(""), settings.as_bytes(), |_| Ok(())).ok()?;
    let document = roxmltree::Document::parse(settings).ok()?;
    let sections = document.root_element().children().filter(|node| node.has_tag_name("packageSources"));
    let values = sections.flat_map(|section| section.children()).filter_map(|source| source.attribute_node("value"));
    let (mut changed, mut copied) = (String::new(), 0);
    // A URL has a colon, and a variable may stand for anything.
    for value in values.filter(|value| !value.value().contains([':', '%'])) {
        if let Some(folder) = elsewhere(value.value()) {
            changed.push_str(settings.get(copied..value.range_value().start)?);
            changed.push_str(&quick_xml::escape::escape(folder.to_str()?));
            copied = value.range_value().end;
        }
    }
    (copied > 0).then(|| changed + &settings[copied..])
}

//! A docset's `docfx.yml`: the maps that it links to, and the versions of its files.

use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde_json::{Map, Value};

use crate::base::input::{Glob, GlobOptions, Journal, text};
use crate::getting::http::is_url;
use crate::working::maps::entry::strings;
use crate::{Error, ErrorKind, Result};

#[derive(Default)]
pub(crate) struct Config {
    /// URLs, packages by name, and paths that already begin with the docset's.
    pub(crate) maps: Vec<PathBuf>,
    versions: Vec<(Glob, Vec<String>)>,
}

#[derive(Default, Deserialize)]
struct File {
    xref: Option<OneOrMore>,
    monikers: Option<Map<String, Value>>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a path or URL, or a list of them")]
enum OneOrMore {
    One(String),
    More(Vec<String>),
}

impl Config {
    pub(super) fn read(path: &Path, journal: &Journal) -> Result<Self> {
        let bytes = journal.read(path)?;
        let file = text::yaml::<Option<File>>(path, &text::decode(path, &bytes)?)?.unwrap_or_default();
        let maps = match file.xref {
            Some(OneOrMore::One(map)) => vec![map],
            Some(OneOrMore::More(maps)) => maps,
            None => Vec::new(),
        };
        let located = |map: String| match is_url(&map) || is_package(Path::new(&map)) {
            true => PathBuf::from(map),
            false => path.with_file_name("").join(map.replace('\\', "/")),
        };
        let mut versions = Vec::new();
        for (key, values) in file.monikers.iter().flatten() {
            // Either side may be the globs: no version has a wildcard, a slash or a page's ending.
            let (key, values) = (vec![key.clone()], strings(values));
            let is_glob = |value: &String| value.contains(['*', '/']) || value.ends_with(".md");
            let (globs, monikers) = if values.iter().any(is_glob) { (values, key) } else { (key, values) };
            for glob in globs {
                versions.push((matcher(path, &glob)?, monikers.clone()));
            }
        }
        Ok(Self { maps: maps.into_iter().map(located).collect(), versions })
    }

    /// The versions of every glob that the file matches.
    pub(super) fn monikers(&self, name: &str) -> Vec<String> {
        let matching = self.versions.iter().filter(|(glob, _)| glob.matches(name));
        let mut monikers: Vec<_> = matching.flat_map(|(_, monikers)| monikers.iter().cloned()).collect();
        monikers.sort();
        monikers.dedup();
        monikers
    }
}

/// Whether it is `nuget:ID`, which is no path, though an ID may end in `.Json`.
pub(crate) fn is_package(path: &Path) -> bool {
    path.to_str().and_then(|text| text.get(..6)).is_some_and(|start| start.eq_ignore_ascii_case("nuget:"))
}

fn matcher(path: &Path, glob: &str) -> Result<Glob> {
    let pattern = glob.trim_start_matches("./").to_owned() + if glob.ends_with('/') { "**" } else { "" };
    Glob::new(&pattern, GlobOptions::default()).map_err(|cause| {
        Error::file(ErrorKind::Invalid, path, format_args!("has a bad glob under `monikers`: {cause}"))
    })
}

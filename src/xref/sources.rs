//! Whatever can stand for a map, as entries: maps in files and at URLs, assemblies, DocFX metadata and docsets.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use url::Url;

use super::docset::{self, Docset, MetadataLinks};
use super::entry::Entry;
use super::fetch::{self, Fetching};
use super::kind::{Kind, ending};
use super::link::Base;
use super::map_file::MapFile;
use crate::input::{Journal, text};
use crate::{Error, ErrorKind, Inputs, Result, limits};

/// The entries of one input.
pub(super) struct Map {
    pub(super) entries: Vec<Entry>,
    /// Applied to a link when it is used, since few of a large map's are.
    pub(super) base: Base,
    /// The folder of a map that is a file.
    pub(super) folder: Option<PathBuf>,
}

impl Map {
    fn of(entries: Vec<Entry>) -> Self {
        Self { entries, base: Base::Root, folder: None }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Place {
    Url(Url),
    File(PathBuf),
}

/// Whether what was given as a path is an http(s) URL.
pub(super) fn is_url(path: &Path) -> bool {
    let scheme = path.to_str().and_then(|text| text.split_once("://")).map(|(scheme, _)| scheme.to_ascii_lowercase());
    matches!(scheme.as_deref(), Some("http" | "https"))
}

impl Place {
    fn of(path: &Path) -> Result<Self> {
        if !is_url(path) {
            return Ok(Self::File(path.to_owned()));
        }
        let url = Url::parse(&path.to_string_lossy());
        url.map(Self::Url).map_err(|cause| Error::file(ErrorKind::Usage, path, format_args!("is no URL: {cause}")))
    }

    /// Where one of this map's `redirections` leads. A fetched map never leads to a file.
    fn onward(&self, href: &str) -> Result<Self> {
        match self {
            Self::Url(url) => fetch::onward(url, href).map(Self::Url).map_err(|cause| {
                Error::file(ErrorKind::Invalid, Path::new(url.as_str()), format_args!("redirects to {cause}"))
            }),
            Self::File(_) if is_url(Path::new(href)) => Self::of(Path::new(href)),
            Self::File(path) => Ok(Self::File(path.with_file_name("").join(href))),
        }
    }
}

pub(super) struct Loader<'a> {
    pub(super) inputs: &'a Inputs,
    pub(super) fetching: &'a Fetching,
    pub(super) journal: &'a Arc<Journal>,
}

impl Loader<'_> {
    /// The maps of `inputs.paths`, in order.
    pub(super) fn load(&self) -> Result<Vec<Map>> {
        let paths = self.inputs.paths.iter().map(|path| Ok((path, self.is_assemblies(path)?)));
        let paths = paths.collect::<Result<Vec<_>>>()?;
        let mut maps = Vec::new();
        // Assemblies that are named side by side are one API.
        for run in paths.chunk_by(|(_, a), (_, b)| *a && *b) {
            let loaded = match run {
                [(path, false)] => self.other(path),
                _ => {
                    let inputs =
                        Inputs { paths: run.iter().map(|&(path, _)| path.clone()).collect(), ..self.inputs.clone() };
                    assembly_entries(&inputs, self.journal).map(|entries| vec![Map::of(entries)])
                }
            };
            match loaded {
                Err(error) if self.inputs.keep_going => self.journal.fail(error),
                loaded => maps.extend(loaded?),
            }
        }
        Ok(maps)
    }

    fn is_assemblies(&self, path: &Path) -> Result<bool> {
        if is_url(path) {
            return Ok(false);
        }
        if !self.journal.is_dir(path) {
            let is_text =
                matches!(ending(path).as_str(), "json" | "yml" | "yaml" | "zip" | "gz") || docset::is_markdown(path);
            return Ok(!is_text);
        }
        if self.journal.file_in(path, docset::CONFIG).is_some() {
            return Ok(false);
        }
        let mut folders = vec![path.to_owned()];
        for frameworks in [path.join("ref"), path.join("lib")].iter().filter(|folder| self.journal.is_dir(folder)) {
            folders.extend(self.journal.list(frameworks)?.into_iter().filter(|folder| self.journal.is_dir(folder)));
        }
        let is_assembly = |file: &PathBuf| matches!(ending(file).as_str(), "dll" | "exe" | "winmd" | "netmodule");
        folders.iter().try_fold(false, |found, folder| Ok(found || self.journal.list(folder)?.iter().any(is_assembly)))
    }

    fn other(&self, path: &Path) -> Result<Vec<Map>> {
        let docset = match Place::of(path)? {
            url @ Place::Url(_) => return self.with_redirections(url),
            _ if self.journal.is_dir(path) => Docset::read(path, None, MetadataLinks::ToPages, self.journal)?,
            _ if !self.journal.is_file(path) => return Err(missing(path)),
            _ if path.ends_with(docset::CONFIG) => return self.other(&path.with_file_name(".")),
            _ if docset::is_markdown(path) || self.is_document(path)? => Docset::of_file(path, self.journal)?,
            file => return self.with_redirections(file),
        };
        if docset.definitions.is_empty() {
            let holds = "holds no assembly and defines no UID";
            return Err(Error::file(ErrorKind::Usage, path, holds)
                .with_help("a page gets a UID from `uid:` in its YAML header"));
        }
        Ok(vec![Map::of(super::resolve::own_entries(&docset, self.journal))])
    }

    /// Whether a JSON or YAML file is metadata or a data file, and so not a map.
    fn is_document(&self, path: &Path) -> Result<bool> {
        /// A map may be huge, and what marks a document is at its top.
        const LOOKED_AT: usize = 1 << 20;
        if matches!(ending(path).as_str(), "zip" | "gz") {
            return Ok(false);
        }
        let bytes = self.journal.read(path)?;
        let start = &bytes[..bytes.len().min(LOOKED_AT)];
        let text = text::decode(path, start).unwrap_or_else(|_| encoding_rs::UTF_8.decode(start).0);
        Ok(matches!(Kind::of(path, &text), Kind::Metadata | Kind::Data))
    }

    /// A map, and then what the maps that it redirects to have under their prefixes.
    fn with_redirections(&self, first: Place) -> Result<Vec<Map>> {
        let mut seen = HashSet::from([(first.clone(), String::new())]);
        let (mut pending, mut maps) = (vec![(first, String::new())], Vec::new());
        while let Some((place, prefix)) = pending.pop() {
            let (file, place) = self.read(place)?;
            for redirection in file.redirections.into_iter().flatten().rev() {
                let narrower = match redirection.uid_prefix {
                    own if own.starts_with(&prefix) => own,
                    own if prefix.starts_with(&own) => prefix.clone(),
                    _ => continue,
                };
                let next = (place.onward(&redirection.href)?, narrower);
                pending.extend(seen.insert(next.clone()).then_some(next));
            }
            let (origin, path) = match &place {
                Place::Url(url) => (Some(url), Path::new(url.as_str())),
                Place::File(path) => (None, path.as_path()),
            };
            if seen.len() > limits::REDIRECTED_MAPS {
                let past = format_args!("is past the limit of {} redirections to other maps", limits::REDIRECTED_MAPS);
                return Err(Error::file(ErrorKind::Limit, path, past));
            }
            let mut entries = file.references.unwrap_or_default();
            entries.retain(|entry| prefix.is_empty() || entry.uid().starts_with(&prefix));
            let folder = origin.is_none().then(|| path.with_file_name("."));
            maps.push(Map { entries, base: Base::of_map(file.base_url.as_deref(), origin), folder });
        }
        Ok(maps)
    }

    /// The map, and where it turned out to be.
    fn read(&self, place: Place) -> Result<(MapFile, Place)> {
        match &place {
            Place::Url(url) => self.fetching.map(url, self.journal).map(|(file, url)| (file, Place::Url(url))),
            Place::File(path) => Ok((MapFile::unpack(path, &self.journal.read(path)?)?, place)),
        }
    }
}

pub(super) fn missing(path: &Path) -> Error {
    Error::file(ErrorKind::NotFound, path, "does not exist")
}

/// The entries that `docfx build` would make of the assemblies' metadata.
fn assembly_entries(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Vec<Entry>> {
    let entry = |target: crate::docfx::LinkTarget| {
        let [csharp, visual_basic] = &target.names;
        let differing = |at: usize| Some(&*visual_basic[at]).filter(|&name| name != csharp[at]);
        let mut entry = Entry::new(&target.uid);
        entry.add("name", Some(&csharp[0]));
        entry.add("href", Some(&target.href));
        entry.add("commentId", Some(&target.comment_id));
        entry.add("name.vb", differing(0));
        entry.add("fullName", Some(&csharp[2]));
        entry.add("fullName.vb", differing(2));
        entry.add("nameWithType", Some(&csharp[1]));
        entry.add("nameWithType.vb", differing(1));
        entry
    };
    Ok(crate::docfx::link_targets(inputs, journal)?.into_iter().map(entry).collect())
}

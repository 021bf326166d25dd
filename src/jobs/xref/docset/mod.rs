//! A folder of Markdown and data files, and the UIDs that they define.

mod config;
mod data;
mod file;
mod metadata;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::de::IgnoredAny;
use serde_json::Value;

use self::config::Config;
pub(super) use self::config::is_package;
use self::file::Defined;
pub(super) use self::file::{Content, File};
use super::link;
use crate::base::input::{self, Journal, text};
use crate::working::maps::entry::{Entry, strings};
use crate::working::maps::kind::{self, Kind, ending};
use crate::{Error, ErrorKind, Result};

pub(super) const CONFIG: &str = "docfx.yml";
pub(super) const MANIFEST: &str = "build.manifest";
pub(super) const OWN_MAP: &str = ".xrefmap.json";

pub(super) struct Docset {
    pub(super) config: Config,
    /// Sorted by name.
    pub(super) files: Vec<File>,
    /// In the order of the files.
    pub(super) definitions: Vec<Definition>,
}

pub(super) struct Definition {
    /// Has every property that is text, and its `summary` is still Markdown.
    pub(super) entry: Entry,
    /// Its place among the docset's files.
    pub(super) file: usize,
    pub(super) line: Option<usize>,
}

/// What the items of DocFX metadata link to.
#[derive(Clone, Copy)]
pub(super) enum MetadataLinks {
    /// The pages that `docfx build` makes.
    ToPages,
    ToFiles,
}

impl Docset {
    /// Leaves out hidden files, the folder `output`, and what other runs wrote.
    pub(super) fn read(root: &Path, output: Option<&Path>, links: MetadataLinks, journal: &Journal) -> Result<Self> {
        let config =
            journal.file_in(root, CONFIG).map(|path| Config::read(&path, journal)).transpose()?.unwrap_or_default();
        let paths = input::walk(journal, root, output)?;
        let is_output = |folder: &&Path| *folder != root && journal.is_file(&folder.join(OWN_MAP));
        let manifests = paths.iter().filter(|path| path.ends_with(MANIFEST));
        let outputs: HashSet<_> = manifests.filter_map(|manifest| manifest.parent()).filter(is_output).collect();
        let mut files = Vec::new();
        for path in paths.iter().filter(|path| !path.ancestors().any(|folder| outputs.contains(folder))).cloned() {
            let name = slashed(path.strip_prefix(root).unwrap_or(&path));
            let name = name.ok_or_else(|| Error::file(ErrorKind::Invalid, &path, "has a name that is not Unicode"))?;
            if ![CONFIG, MANIFEST, "docfx.json"].iter().any(|own| own.eq_ignore_ascii_case(&name)) {
                files.push((name, path));
            }
        }
        files.sort();
        Self::of(files, config, links, journal)
    }

    /// One file, as if it lay at the root of a docset.
    pub(super) fn of_file(path: &Path, journal: &Journal) -> Result<Self> {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Self::of(vec![(name, path.to_owned())], Config::default(), MetadataLinks::ToPages, journal)
    }

    /// `name` is relative to the root, with `/` between its parts.
    pub(super) fn has_file(&self, name: &str) -> bool {
        self.files.binary_search_by(|file| file.name.as_str().cmp(name)).is_ok()
    }

    fn of(files: Vec<(String, PathBuf)>, config: Config, links: MetadataLinks, journal: &Journal) -> Result<Self> {
        let read = files.into_par_iter().map(|(name, path)| {
            let mut file = File { monikers: config.monikers(&name), name, path, content: Content::Other };
            let defined = if config.maps.contains(&file.path) { file.is_map() } else { file.read(links, journal)? };
            Ok((file, defined))
        });
        // Collected first, so that the error is the first file's whichever thread ends first.
        let read: Vec<Result<_>> = read.collect();
        let mut docset = Self { config, files: Vec::new(), definitions: Vec::new() };
        for (at, read) in read.into_iter().enumerate() {
            let (file, defined) = read?;
            docset.files.push(file);
            docset.definitions.extend(defined.into_iter().map(|(entry, line)| Definition { entry, file: at, line }));
        }
        Ok(docset)
    }
}

impl File {
    fn is_map(&mut self) -> Defined {
        self.content = Content::Map;
        Vec::new()
    }

    /// Fills in the content, and the versions if the file states its own.
    fn read(&mut self, links: MetadataLinks, journal: &Journal) -> Result<Defined> {
        if is_markdown(&self.path) {
            let text = text::decode(&self.path, &journal.read(&self.path)?)?.into_owned();
            return self.read_markdown(text);
        }
        if !matches!(ending(&self.path).as_str(), "json" | "yml" | "yaml") {
            return Ok(Vec::new());
        }
        let bytes = journal.read(&self.path)?;
        // A file that is none of ours may be in any encoding.
        let kind = Kind::of(&self.path, &encoding_rs::UTF_8.decode(&bytes).0);
        match kind {
            Kind::Data => return self.read_data(&text::decode(&self.path, &bytes)?),
            Kind::Metadata => return self.read_metadata(&text::decode(&self.path, &bytes)?, links),
            Kind::Contents => self.content = Content::Generated,
            Kind::Map => self.content = Content::Map,
            Kind::Unmarked => {}
        }
        Ok(Vec::new())
    }

    fn read_markdown(&mut self, text: String) -> Result<Defined> {
        let (mut defined, mut body) = (Vec::new(), foreign_header(&text).unwrap_or(0));
        if let Some((yaml, end)) = text::header(&text, "---", &["---", "..."]) {
            let mut value: Value = text::yaml(&self.path, yaml)?;
            // Between two rules there may also be plain text.
            if value.is_object() || value.is_null() {
                data::keep_spelling(&mut value, &self.path, yaml);
                self.take_monikers(&value);
                defined.extend(data::definition(&value, self, data::lines_of("uid", yaml).first().copied(), true)?);
                body = end;
            }
        }
        let uid = defined.first().map(|(entry, _)| entry.uid().to_owned());
        self.content = Content::Markdown { text, body, uid };
        Ok(defined)
    }

    fn read_data(&mut self, text: &str) -> Result<Defined> {
        let mut value: Value = kind::parse(&self.path, text)?;
        if ending(&self.path) == "json" && value.get("$schema").is_none() {
            return Ok(Vec::new());
        }
        if !value.is_object() {
            return Err(Error::syntax(&self.path, 1, 1, "a data file must be a mapping of properties"));
        }
        data::keep_spelling(&mut value, &self.path, text);
        self.take_monikers(&value);
        let defined = data::definitions(&value, self, text)?;
        self.content = Content::Data { xref_lines: data::checked_lines("xref", &value, text), value };
        Ok(defined)
    }

    fn read_metadata(&mut self, text: &str, links: MetadataLinks) -> Result<Defined> {
        let page = match links {
            MetadataLinks::ToPages => with_ending(&self.name, "html"),
            MetadataLinks::ToFiles => self.name.clone(),
        };
        let mut entries = metadata::entries(&self.path, text, &link::of_path(&page))?;
        entries.iter_mut().for_each(|entry| entry.add_list("monikers", &self.monikers));
        self.content = Content::Generated;
        Ok(entries.into_iter().map(|entry| (entry, None)).collect())
    }

    fn take_monikers(&mut self, root: &Value) {
        if let Some(own) = root.get("monikers").or_else(|| root.get("metadata")?.get("monikers")) {
            self.monikers = strings(own);
        }
    }
}

/// The end of a header in TOML or JSON, as Hugo and Zola have. It defines nothing, but is no prose either.
fn foreign_header(text: &str) -> Option<usize> {
    let is_json = |&(_, end): &(&str, usize)| serde_json::from_str::<IgnoredAny>(&text[..end]).is_ok();
    text::header(text, "+++", &["+++"]).or_else(|| text::header(text, "{", &["}"]).filter(is_json)).map(|(_, end)| end)
}

pub(super) fn is_markdown(path: &Path) -> bool {
    matches!(ending(path).as_str(), "md" | "markdown" | "mdx")
}

pub(super) fn with_ending(name: &str, ending: &str) -> String {
    format!("{}.{ending}", name.rsplit_once('.').map_or(name, |(stem, _)| stem))
}

/// The way from `root` down to `path`, if both exist and there is one. Empty if they are the same.
pub(super) fn name_within(root: &Path, path: &Path) -> Option<String> {
    slashed(path.canonicalize().ok()?.strip_prefix(root.canonicalize().ok()?).ok()?)
}

fn slashed(path: &Path) -> Option<String> {
    Some(path.iter().map(|part| part.to_str()).collect::<Option<Vec<_>>>()?.join("/"))
}

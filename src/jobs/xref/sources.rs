//! Whatever can stand for a map, as entries: maps in files and at URLs, assemblies, DocFX metadata and docsets.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::assemblies;
use super::docset::{self, Docset, MetadataLinks, is_package};
use super::publish::own_entries;
use crate::base::input::{Journal, text};
use crate::getting::http::is_url;
use crate::working::maps::kind::{Kind, ending};
use crate::working::maps::{self, Base, Fetching, Map};
use crate::working::pages::targets::Addresses;
use crate::{Error, ErrorKind, Inputs, Result};

pub(super) struct Loader<'a> {
    pub(super) inputs: &'a Inputs,
    pub(super) global_namespace_id: Option<&'a str>,
    pub(super) addresses: Addresses,
    /// What the links of assemblies are relative to.
    pub(super) base: Base,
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
                    assemblies::entries(self, &inputs)
                        .map(|entries| vec![Map { base: self.base.clone(), ..Map::of(entries) }])
                }
            };
            match loaded {
                Ok(loaded) => maps.extend(loaded),
                Err(error) => self.carry_on_after(error)?,
            }
        }
        Ok(maps)
    }

    /// Unless the run is to stop at an input that fails.
    pub(super) fn carry_on_after(&self, error: Error) -> Result<()> {
        if !self.inputs.keep_going {
            return Err(error);
        }
        self.journal.fail(error);
        Ok(())
    }

    pub(super) fn has_only_assemblies(&self) -> Result<bool> {
        self.inputs.paths.iter().try_fold(true, |so_far, path| Ok(so_far && self.is_assemblies(path)?))
    }

    fn is_assemblies(&self, path: &Path) -> Result<bool> {
        if is_url(path) || is_package(path) {
            return Ok(!is_url(path));
        }
        if !self.journal.is_dir(path) {
            let is_text =
                matches!(ending(path).as_str(), "json" | "yml" | "yaml" | "zip" | "gz") || docset::is_markdown(path);
            return Ok(!is_text);
        }
        if self.journal.file_in(path, docset::CONFIG).is_some() {
            return Ok(false);
        }
        let is_runtime_pack_or_tool = ["runtimes", "tools"].iter().any(|name| self.journal.is_dir(&path.join(name)));
        if is_runtime_pack_or_tool && self.journal.list(path)?.iter().any(|file| ending(file) == "nuspec") {
            return Ok(true);
        }
        let mut folders = vec![path.to_owned()];
        for frameworks in [path.join("ref"), path.join("lib")].iter().filter(|folder| self.journal.is_dir(folder)) {
            folders.extend(self.journal.list(frameworks)?.into_iter().filter(|folder| self.journal.is_dir(folder)));
        }
        let is_assembly = |file: &PathBuf| matches!(ending(file).as_str(), "dll" | "exe" | "winmd" | "netmodule");
        folders.iter().try_fold(false, |found, folder| Ok(found || self.journal.list(folder)?.iter().any(is_assembly)))
    }

    fn other(&self, path: &Path) -> Result<Vec<Map>> {
        let docset = match path {
            _ if is_url(path) => return maps::read(path, self.fetching, self.journal),
            _ if self.journal.is_dir(path) => Docset::read(path, None, MetadataLinks::ToPages, self.journal)?,
            _ if !self.journal.is_file(path) => return Err(missing(path)),
            _ if path.ends_with(docset::CONFIG) => return self.other(&path.with_file_name(".")),
            _ if docset::is_markdown(path) || self.is_document(path)? => Docset::of_file(path, self.journal)?,
            _ => return maps::read(path, self.fetching, self.journal),
        };
        if docset.definitions.is_empty() {
            let holds = "holds no assembly and defines no UID";
            return Err(Error::file(ErrorKind::Usage, path, holds)
                .with_help("a page gets a UID from `uid:` in its YAML header"));
        }
        Ok(vec![Map::of(own_entries(&docset, self.journal))])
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
}

pub(super) fn missing(path: &Path) -> Error {
    Error::file(ErrorKind::NotFound, path, "does not exist")
}

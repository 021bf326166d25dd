//! The `build` section of a `docfx.json`: which files make the site, and where each goes.

mod section;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use super::files::{Mapping, Search};
use super::lenient::{self, Object, Text};
use super::{Job, joined};
use crate::base::input::{Journal, absolute, or_current, text};
use crate::base::output::stays_inside;
use crate::getting::http;
use crate::{Error, ErrorKind, Result, Warning};
use section::{Config, Section};

/// A file, and its path from the site's root with `/`, before it gets the ending of a page.
#[derive(Clone, Hash)]
pub(crate) struct Mapped {
    pub(crate) path: PathBuf,
    pub(crate) address: String,
}

/// A whole `docfx.json`, with its globs expanded and the files of its metadata read.
pub(crate) struct Build {
    path: PathBuf,
    text: String,
    /// The entries of `metadata` whose files `content` would take, each with the address of its folder.
    pub(crate) api: Vec<(Job, String)>,
    pub(crate) content: Vec<Mapped>,
    pub(crate) resources: Vec<Mapped>,
    pub(crate) overwrites: Vec<PathBuf>,
    /// Files and URLs.
    pub(crate) maps: Vec<PathBuf>,
    pub(crate) global_metadata: Map<String, Value>,
    /// Each key with a glob and its value for those files. A later one wins.
    pub(crate) file_metadata: Vec<(String, String, Value)>,
    /// As they are written: folders, and the names of docfx's own.
    pub(crate) templates: Vec<String>,
    pub(crate) post_processors: Vec<String>,
    pub(crate) markdown: Map<String, Value>,
    pub(crate) sitemap: Map<String, Value>,
    pub(crate) disable_git_features: bool,
    pub(crate) wants_pdf: bool,
}

/// The folder that `output` and `dest` name, or else `_site`.
pub(crate) fn output_folder(path: &Path) -> Result<PathBuf> {
    Ok(parse(path, &Journal::default().read(path)?)?.1.output_folder(path))
}

fn parse(path: &Path, bytes: &[u8]) -> Result<(Config, Section)> {
    let Object::<Config>(mut config) = lenient::parse(path, bytes, text::lenient_json)?;
    match config.build.take() {
        Some(Object(section)) => Ok((config, section)),
        None => Err(Error::file(ErrorKind::Usage, path, "has no `build` section")
            .with_help("to get a site without one, name the projects or assemblies in place of this file")),
    }
}

impl Build {
    /// Nothing under `output`, or under the folder that the file names for the site, is taken for a part of it.
    pub(crate) fn read(path: &Path, output: Option<&Path>, journal: &Journal) -> Result<Self> {
        let bytes = journal.read(path)?;
        let (config, section) = parse(path, &bytes)?;
        let text = text::decode_lossy(&bytes).into_owned();
        let search = Search { config: path, text: &text, journal };
        search.warn_of_unknown(&config.unknown);
        search.warn_of_unknown(&section.unknown);
        let jobs = super::jobs(config.metadata, &search)?;

        let outputs = output.into_iter().map(absolute).chain([absolute(&section.output_folder(path))]);
        let outputs = outputs.filter(|folder| !absolute(path).starts_with(folder)).collect();
        let unwritten = jobs.iter().map(|job| absolute(&job.output)).collect();
        let placer = Placer { search: &search, section: &section, outputs, unwritten };
        let (mut global_metadata, mut file_metadata) =
            (section.global_metadata.clone(), by_glob(section.file_metadata.clone()));
        for Text(name) in &section.global_metadata_files {
            global_metadata.extend(object_in(&search.path(name), journal)?);
        }
        for Text(name) in &section.file_metadata_files {
            file_metadata.extend(by_glob(object_in(&search.path(name), journal)?));
        }
        let map = |Text(name): &Text| if http::is_url(name) { name.into() } else { search.path(name) };
        let words = |texts: &[Text]| texts.iter().map(|text| text.0.clone()).collect();
        Ok(Self {
            path: path.to_owned(),
            api: jobs.into_iter().filter_map(|job| placer.folder_for(&job).map(|folder| (job, folder))).collect(),
            content: placer.files(&section.content)?,
            resources: placer.files(&section.resource)?,
            overwrites: placer.files(&section.overwrite)?.into_iter().map(|file| file.path).collect(),
            maps: section.xref.iter().filter(|name| !name.0.is_empty()).map(map).collect(),
            global_metadata,
            file_metadata,
            templates: words(&section.templates),
            post_processors: words(&section.post_processors),
            disable_git_features: section.disable_git_features,
            wants_pdf: config.wants_pdf,
            markdown: section.markdown,
            sitemap: section.sitemap,
            text,
        })
    }

    /// At the line of the file that has this key or string.
    pub(crate) fn warning_at(&self, word: &str, message: impl std::fmt::Display) -> Warning {
        Search { config: &self.path, text: &self.text, journal: &Journal::default() }.warning_at(word, message)
    }
}

impl Section {
    fn output_folder(&self, config: &Path) -> PathBuf {
        let output = if self.output.0.is_empty() && self.dest.0.is_empty() { "_site" } else { &self.output.0 };
        joined(&joined(config.parent().unwrap_or("".as_ref()), output), &self.dest.0)
    }
}

/// The value of a key in any letter case, as docfx reads its configuration.
pub(crate) fn field<'v>(object: &'v Map<String, Value>, name: &str) -> Option<&'v Value> {
    object.iter().rfind(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value)
}

fn object_in(path: &Path, journal: &Journal) -> Result<Map<String, Value>> {
    lenient::parse(path, &journal.read(path)?, text::lenient_json)
}

fn by_glob(metadata: Map<String, Value>) -> Vec<(String, String, Value)> {
    let mut all = Vec::new();
    for (key, values) in metadata {
        if let Value::Object(values) = values {
            all.extend(values.into_iter().map(|(glob, value)| (key.clone(), glob, value)));
        }
    }
    all
}

/// Gives files their addresses.
struct Placer<'a> {
    search: &'a Search<'a>,
    section: &'a Section,
    /// These and the next are absolute.
    outputs: Vec<PathBuf>,
    /// The folders that docfx's `metadata` would fill. They need not exist.
    unwritten: Vec<PathBuf>,
}

impl Placer<'_> {
    fn files(&self, mappings: &[Object<Mapping>]) -> Result<Vec<Mapped>> {
        let is_unwritten = |path: &Path| {
            let path = absolute(path);
            self.unwritten.iter().any(|own| own.starts_with(&path) || path == own.join("toc.yml"))
        };
        let (mut files, mut seen) = (Vec::new(), HashSet::new());
        for Object(mapping) in mappings {
            let folder = self.search.folder_of(mapping);
            for path in self.search.expand_but(mapping, is_unwritten)? {
                let (full, name) = (absolute(&path), path.strip_prefix(&folder).unwrap_or(&path));
                let address = self.address(mapping, name);
                if self.outputs.iter().any(|output| full.starts_with(output)) || !seen.insert((full, address.clone())) {
                    continue;
                }
                if stays_inside(&address) {
                    files.push(Mapped { path, address });
                } else {
                    let message = format_args!(
                        "{} is left out: {address} is in a hidden folder, or outside the site",
                        path.display()
                    );
                    self.search.journal.warn(self.search.warning(message));
                }
            }
        }
        Ok(files)
    }

    fn address(&self, mapping: &Mapping, name: &Path) -> String {
        let group =
            self.section.groups.get(&mapping.group.0).and_then(|group| field(group.as_object()?, "dest")?.as_str());
        let folder = [group.unwrap_or_default(), &mapping.dest.0]
            .iter()
            .fold(PathBuf::new(), |folder, written| joined(&folder, written.trim_start_matches(['/', '\\'])));
        slashed(&folder.join(name))
    }

    /// Where `content` would put the pages of an entry of `metadata`, with a final `/`.
    fn folder_for(&self, job: &Job) -> Option<String> {
        let page = if job.options.output_format == super::OutputFormat::Markdown { "Name.md" } else { "Name.yml" };
        let path = absolute(or_current(&job.output)).join(page);
        let address = self.section.content.iter().find_map(|Object(mapping)| {
            let name = path.strip_prefix(absolute(or_current(&self.search.folder_of(mapping)))).ok()?;
            mapping.takes(&slashed(name)).then(|| self.address(mapping, name)).filter(|address| stays_inside(address))
        });
        if address.is_none() {
            let files = job.output.join(page.replace("Name", "*"));
            let message = format_args!("no glob of `content` takes {}, so that API gets no pages", files.display());
            self.search.journal.warn(self.search.warning_at("content", message));
        }
        Some(address?.strip_suffix(page)?.to_owned())
    }
}

/// A relative path with `/` between its names.
pub(crate) fn slashed(path: &Path) -> String {
    Vec::from_iter(path.iter().map(|name| name.to_string_lossy())).join("/")
}

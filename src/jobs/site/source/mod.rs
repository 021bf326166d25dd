//! What a site is made of, whether a `docfx.json` says so or the layout of a repository.

mod configured;
mod conventional;
pub(super) mod metadata;
mod template;

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use super::theme::IconLink;
use super::{Options, api, markdown};
use crate::base::input::{Journal, absolute, has_ending, or_current};
use crate::getting::git;
pub(super) use crate::working::docset::build::Mapped;
use crate::working::docset::build::field;
use crate::{Result, Warning};
use metadata::Metadata;

#[derive(Default)]
pub(super) struct Source {
    /// The folder that `~/` stands for.
    pub(super) root: PathBuf,
    /// The repository, or else the folder that holds all articles. It is absolute, and no include reads outside it.
    pub(super) boundary: PathBuf,
    pub(super) articles: Vec<ArticleFile>,
    pub(super) tocs: Vec<Mapped>,
    pub(super) resources: Vec<Mapped>,
    pub(super) overwrites: Vec<PathBuf>,
    pub(super) parts: Vec<api::Part>,
    pub(super) maps: Vec<PathBuf>,
    pub(super) metadata: Metadata,
    pub(super) markdown: markdown::Properties,
    pub(super) sitemap: Map<String, Value>,
    pub(super) icon_links: Vec<IconLink>,
    /// Whether pages link to their files on the repository's host.
    pub(super) uses_git: bool,
    /// No `docfx.json` describes it, so its navigation is made up, and a link may lead to any file of the repository.
    pub(super) is_conventional: bool,
}

pub(super) struct ArticleFile {
    pub(super) path: PathBuf,
    /// That of its page.
    pub(super) address: String,
    /// The text of one that comes from a package, and so from a stranger.
    pub(super) foreign: Option<String>,
}

impl Source {
    /// Nothing under `output` is taken for a part of the site.
    pub(super) fn read(options: &Options, output: Option<&Path>, journal: &Journal) -> Result<Self> {
        let options = &as_meant(options, journal)?;
        let mut source = match &options.config {
            Some(config) => configured::read(config, options, output, journal)?,
            None => conventional::read(options, output, journal)?,
        };
        source.maps.extend(options.api.xref.iter().cloned());
        source.uses_git &= !options.api.disable_git_features;
        let global = &mut source.metadata.global;
        for (key, value) in
            [("_appName", &options.title), ("_appTitle", &options.title), (metadata::MERMAID, &options.mermaid_url)]
        {
            global.extend(value.as_deref().map(|value| (key.to_owned(), value.into())));
        }
        source.sitemap.extend(options.base_url.as_deref().map(|url| ("baseUrl".to_owned(), url.into())));
        if let Some(url) = field(&source.sitemap, "baseUrl").and_then(Value::as_str)
            && !url.is_empty()
            && source.base_url().is_none()
        {
            let warning = Warning::new(format_args!("the base URL {url} is not absolute, so there is no sitemap.xml"));
            journal.warn(warning.with_help("begin it with https://"));
        }
        source.articles.retain(|file| !is_copy_of_a_page(&file.path, journal));
        source.boundary = source.boundary(journal);
        Ok(source)
    }

    /// Outside a repository, docs/ still shows code from ../src, so the current folder counts if the site lies in it.
    fn boundary(&self, journal: &Journal) -> PathBuf {
        let root = absolute(or_current(&self.root));
        let has_git = |folder: &&Path| journal.is_dir(&folder.join(".git")) || journal.is_file(&folder.join(".git"));
        if let Some(repository) = root.ancestors().find(has_git) {
            return repository.to_owned();
        }
        let here = Some(absolute(".".as_ref())).filter(|here| root.starts_with(here) && here.parent().is_some());
        let files =
            Vec::from_iter(self.articles.iter().filter(|file| file.foreign.is_none()).map(|file| absolute(&file.path)));
        let innermost = here.unwrap_or(root);
        innermost
            .ancestors()
            .find(|folder| files.iter().all(|file| file.starts_with(folder)))
            .unwrap_or(&innermost)
            .to_owned()
    }

    pub(super) fn environment<'a>(&'a self, journal: &'a Journal, is_foreign: bool) -> markdown::Environment<'a> {
        markdown::Environment {
            journal,
            root: &self.root,
            boundary: &self.boundary,
            properties: &self.markdown,
            is_foreign,
        }
    }
}

/// `git:REF` alone is the site that no input would mean at that commit, with the articles and the `docfx.json` of then.
fn as_meant(options: &Options, journal: &Journal) -> Result<Options> {
    let mut meant = options.clone();
    (meant.inputs.builds_folders, meant.inputs.looks_below) = (true, true);
    if let ([only], None) = (&options.inputs.paths[..], &options.config)
        && let Some(request) = git::Request::parse(only).transpose()?.filter(|request| request.path.is_none())
    {
        let then = Options::of_folder(absolute(&request.find(options.inputs.offline, journal)?));
        (meant.config, meant.folder, meant.inputs.paths) = (then.config, then.folder, Vec::new());
    }
    Ok(meant)
}

impl ArticleFile {
    fn of(Mapped { path, address }: Mapped) -> Self {
        let stem = address.rsplit_once('.').map_or(&*address, |(stem, _)| stem);
        Self { path, address: format!("{stem}.html"), foreign: None }
    }
}

/// An earlier site may lie among the articles, as it does when GitHub Pages serves docs/.
fn is_copy_of_a_page(path: &Path, journal: &Journal) -> bool {
    let page = path.with_extension("");
    has_ending(&page, &["html"]) && journal.is_file(&page)
}

pub(super) fn is_named(path: &Path, name: &str) -> bool {
    path.file_name().is_some_and(|own| own.eq_ignore_ascii_case(name))
}

const MARKDOWN: &[&str] = &["md", "markdown"];

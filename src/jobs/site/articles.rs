//! The author's own pages: read and parsed first, and written once the whole site is known.

use std::path::Path;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::files::Files;
use super::markdown::{self, Document, Passage};
use super::resolver::PageResolver;
use super::source::metadata::Values;
use super::source::{ArticleFile, Source};
use super::whole::Site;
use super::{links, theme};
use crate::base::input::{Journal, absolute, text};
use crate::working::maps::entry::scalar;
use crate::{Result, Warning};

pub(super) struct Article<'a> {
    pub(super) file: &'a ArticleFile,
    pub(super) address: String,
    pub(super) title: String,
    /// The title is the author's, and not made of the file's name.
    pub(super) is_titled: bool,
    pub(super) document: Document,
}

/// In the order of the files. Of two with one address, the first stays.
pub(super) fn read_all<'a>(source: &'a Source, journal: &Journal) -> Result<Vec<Article<'a>>> {
    let all: Vec<_> = source.articles.par_iter().map(|file| Article::read(source, file, journal)).collect();
    let (mut articles, mut by_address) = (Vec::new(), FxHashMap::default());
    for article in all {
        let article = article?;
        let first = *by_address.entry(article.address.clone()).or_insert(article.file);
        if std::ptr::eq(first, article.file) {
            articles.push(article);
        } else {
            journal.warn(displaced(&article.file.path, &article.address, &first.path));
        }
    }
    markdown::warn_of_plant_uml(journal, articles.iter().map(|article| &article.document));
    Ok(articles)
}

pub(super) fn displaced(path: &Path, address: &str, by: &Path) -> Warning {
    Warning::new(format_args!("{} is left out, since {} has its address {address}", path.display(), by.display()))
}

impl<'a> Article<'a> {
    fn read(source: &Source, file: &'a ArticleFile, journal: &Journal) -> Result<Self> {
        let environment = source.environment(journal, file.foreign.is_some());
        let mut document = match &file.foreign {
            Some(text) => markdown::parse(&environment, &file.path, text, 1),
            None => markdown::parse(&environment, &file.path, &read_text(&file.path, journal)?, 1),
        };
        if file.foreign.is_some() {
            // A header can set the footer's HTML, or send the reader elsewhere.
            document.header.clear();
        }
        let own = |key| document.header.get(key).and_then(scalar).filter(|text| !text.is_empty());
        let values = source.values(&file.path, None);
        let given = |key| values.text(key).map(str::to_owned);
        let title = own("title")
            .or_else(|| given("titleOverwriteH1"))
            .or_else(|| document.title.clone().filter(|title| !title.is_empty()))
            .or_else(|| given("title"));
        let is_titled = title.is_some();
        let title = title.unwrap_or_else(|| match &*file.address {
            "index.html" => given("_appName").unwrap_or_else(|| "Home".to_owned()),
            _ => readable(&file.path.file_stem().unwrap_or_default().to_string_lossy()),
        });
        let address = match own("outputFileName").filter(|name| !name.contains(['/', '\\'])) {
            Some(name) => format!(
                "{}{}.html",
                links::folder_of(&file.address),
                name.rsplit_once('.').map_or(&*name, |(stem, _)| stem)
            ),
            None => file.address.clone(),
        };
        Ok(Self { file, address, title, is_titled, document })
    }

    pub(super) fn uid(&self) -> Option<String> {
        self.document.header.get("uid").and_then(scalar).filter(|uid| !uid.trim().is_empty())
    }

    pub(super) fn values<'v>(&'v self, source: &'v Source) -> Values<'v> {
        source.values(&self.file.path, Some(&self.document.header))
    }

    pub(super) fn redirection<'v>(&'v self, source: &'v Source) -> Option<&'v str> {
        self.values(source).text("redirect_url")
    }

    pub(super) fn is_unlisted(&self, source: &Source) -> bool {
        self.values(source).switch("_noindex") == Some(true)
    }

    pub(super) fn description<'v>(&'v self, source: &'v Source) -> &'v str {
        let values = self.values(source);
        values.text("description").or(values.text("_description")).unwrap_or_default()
    }

    /// Writes the page and its Markdown copy. Returns its words, unless it is not to be searched.
    pub(super) fn write(&self, site: &Site, files: &dyn Files) -> Result<Option<Vec<Passage>>> {
        let (values, address) = (self.values(site.source), &*self.address);
        let resolver = PageResolver {
            site: &site.directory,
            address,
            path: &self.file.path,
            is_foreign: self.file.foreign.is_some(),
        };
        if let Some(url) = self.redirection(site.source) {
            return resolver.redirect(url).write(files, address).map(|()| None);
        }
        let (rendered, settings) = (self.document.render(&resolver), site.settings(&values));
        let edit_url = self.edit_url(site, &values);
        let page = theme::Page {
            address,
            title: &self.title,
            description: self.description(site.source),
            body: &rendered.html,
            outline: &self.document.outline,
            edit_url: edit_url.as_deref(),
            has_diagram: self.document.has_diagram,
            is_api: false,
            listed_under: None,
        };
        theme::write_page(files, site.navigation.frame(address, &settings), &page)?;
        let copy = links::markdown_copy(address);
        if !site.directory.is_taken(&copy) {
            files.write(&copy, &[rendered.markdown.as_bytes()])?;
        }
        Ok((!settings.is_unlisted).then_some(rendered.passages))
    }

    fn edit_url(&self, site: &Site, values: &Values) -> Option<String> {
        (values.switch("_disableContribution") != Some(true) && self.file.foreign.is_none()).then_some(())?;
        values.text("docurl").map(str::to_owned).or_else(|| {
            let (remote, path) = site.directory.remote_of(&absolute(&self.file.path))?;
            let own =
                |key| values.get("_gitContribute")?.get(key).and_then(Value::as_str).filter(|text| !text.is_empty());
            remote.elsewhere(own("repo"), own("branch")).file(&path)
        })
    }
}

/// As docfx does, it reads a file in a legacy code page too, but it says what is lost.
pub(super) fn read_text(path: &Path, journal: &Journal) -> Result<String> {
    let bytes = journal.read(path)?;
    Ok(text::decode(path, &bytes)
        .unwrap_or_else(|error| {
            journal.warn(Warning::of_error(&error).with_help("save the file as UTF-8"));
            text::decode_lossy(&bytes)
        })
        .into_owned())
}

/// A name for what has only that of a file or a folder: "Night shift" for `night-shift`.
pub(super) fn readable(name: &str) -> String {
    let mut letters = name.chars().map(|c| if matches!(c, '-' | '_') { ' ' } else { c });
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

//! The site once all its pages are known, and before any is written.

use std::collections::BTreeMap;
use std::path::PathBuf;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::api::{Catalog, Overwrite, Surroundings};
use super::articles::Article;
use super::directory::Directory;
use super::files::Files;
use super::markdown::Target;
use super::navigation::Navigation;
use super::source::Source;
use super::source::metadata::Values;
use super::theme::{self, Frame, Settings};
use super::{links, listings, overwrites, search};
use crate::Result;
use crate::base::input::{Journal, digest};
use crate::working::pages::XrefMaps;

pub(super) struct Site<'a> {
    pub(super) source: &'a Source,
    pub(super) articles: &'a [Article<'a>],
    /// One for each part of the API.
    pub(super) catalogs: &'a [Catalog],
    pub(super) directory: Directory<'a>,
    pub(super) navigation: Navigation,
    /// Those of a page for which nothing is set.
    pub(super) plain: Settings,
    /// Those of the API's pages that `fileMetadata` gives others, by address.
    special: FxHashMap<&'a str, Settings>,
    overwrites: BTreeMap<String, Overwrite>,
}

impl<'a> Site<'a> {
    pub(super) fn new(
        source: &'a Source,
        articles: &'a [Article<'a>],
        catalogs: &'a [Catalog],
        maps: &'a XrefMaps,
        journal: &'a Journal,
    ) -> Result<Self> {
        let directory = Directory::new(source, articles, catalogs, maps, journal);
        let (navigation, overwrites) =
            (Navigation::new(&directory, articles, catalogs)?, overwrites::read_all(&directory)?);
        let (plain, special) = Default::default();
        let mut site = Self { source, articles, catalogs, directory, navigation, plain, special, overwrites };
        site.plain = site.settings(&source.global_values());
        for (at, catalog) in catalogs.iter().enumerate().filter(|_| source.has_file_metadata()) {
            for address in &catalog.pages {
                let settings = site.settings(&source.values(&site.file_of_api_page(at, address), None));
                site.special.extend((settings != site.plain).then_some((&**address, settings)));
            }
        }
        Ok(site)
    }

    pub(super) fn settings(&self, values: &Values) -> Settings {
        values.settings(|address| self.directory.at(address).is_some())
    }

    pub(super) fn api_settings(&self, address: &str) -> &Settings {
        self.special.get(address).unwrap_or(&self.plain)
    }

    /// The file that docfx would make a page of this part from. The author's globs are about that.
    pub(super) fn file_of_api_page(&self, part: usize, address: &str) -> PathBuf {
        let part = &self.source.parts[part];
        part.job.output.join(address.strip_prefix(&part.folder).unwrap_or(address)).with_extension("yml")
    }

    /// It changes with all that API pages show of the rest of the site, but for the maps.
    pub(super) fn digest_for_api(&self) -> u64 {
        let articles =
            Vec::from_iter(self.articles.iter().map(|own| (&own.address, own.uid().map(|uid| (uid, &own.title)))));
        let resources = Vec::from_iter(self.source.resources.iter().map(|own| &own.address));
        digest(&(
            self.navigation.digest(),
            &self.plain,
            BTreeMap::from_iter(&self.special),
            &self.overwrites,
            articles,
            resources,
        ))
    }

    /// It changes with all that [`write_lists`](Self::write_lists) writes, but for the catalogs.
    pub(super) fn digest_for_lists(&self) -> u64 {
        let articles = self.articles.iter().map(|own| {
            (
                &own.file.path,
                &own.title,
                own.description(self.source),
                own.redirection(self.source),
                own.is_unlisted(self.source),
            )
        });
        digest(&(self.digest_for_api(), Vec::from_iter(articles), &self.source.sitemap))
    }

    /// Writes the files that list all pages.
    pub(super) fn write_lists(&self, files: &dyn Files) -> Result<()> {
        listings::write_all(self, files)?;
        self.navigation.write(&self.plain, files)
    }

    /// Writes the pages that are not the API's, and what they load. Only then are all resources known.
    pub(super) fn write_pages(&self, files: &dyn Files) -> Result<()> {
        self.write_articles(files)?;
        theme::write_assets(files)?;
        if self.directory.at("404.html").is_none() {
            theme::write_not_found(files, Frame { side: None, ..self.navigation.frame("404.html", &self.plain) })?;
        }
        if self.directory.at("index.html").is_none() {
            let first = self.articles.first().map(|article| links::to(&article.address));
            let start = self.navigation.first_link().or(first.as_deref()).unwrap_or("404.html");
            theme::Redirect::to(start.to_owned()).write(files, "index.html")?;
        }
        Ok(())
    }

    fn write_articles(&self, files: &dyn Files) -> Result<()> {
        let words: Vec<_> = self.articles.par_iter().map(|article| article.write(self, files)).collect();
        let words = words.into_iter().collect::<Result<Vec<_>>>()?;
        let searched = self.articles.iter().zip(&words).filter_map(|(article, passages)| {
            Some(search::Article {
                link: links::to(&article.address),
                title: &article.title,
                passages: passages.as_ref()?,
            })
        });
        search::write_words(files, &Vec::from_iter(searched))
    }
}

impl Surroundings for Site<'_> {
    fn frame(&self, address: &str) -> Frame<'_> {
        self.navigation.frame(address, self.api_settings(address))
    }

    fn overwrites(&self) -> &BTreeMap<String, Overwrite> {
        &self.overwrites
    }

    fn maps(&self) -> &XrefMaps {
        self.directory.maps
    }

    fn target(&self, uid: &str) -> Option<&Target> {
        self.directory.own_target(uid)
    }

    /// A comment may be a stranger's, so it leads only to what is on the site anyway.
    fn link(&self, address: &str, written: &str) -> Option<String> {
        let part = self.source.parts.iter().position(|part| part.folder == links::folder_of(address))?;
        self.directory.on_site(written, &self.file_of_api_page(part, address), address)
    }

    fn is_taken(&self, address: &str) -> bool {
        self.directory.is_taken(address)
    }
}

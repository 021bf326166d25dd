//! A page's metadata, from `globalMetadata`, `fileMetadata` and its own header, and what that says of its frame.

use std::path::Path;

use serde_json::{Map, Value};

use super::Source;
use crate::Result;
use crate::base::input::{Glob, GlobOptions, absolute, or_current};
use crate::jobs::site::links;
use crate::jobs::site::theme::{Hidden, Layout, Settings};
use crate::working::docset::build::{field, slashed};

/// The key for the address of Mermaid's script. It is ours, and docfx passes over it.
pub(super) const MERMAID: &str = "_mermaidUrl";

#[derive(Default)]
pub(crate) struct Metadata {
    pub(super) global: Map<String, Value>,
    /// A later one wins.
    by_file: Vec<(String, Glob, Value)>,
}

impl Metadata {
    pub(super) fn new(global: Map<String, Value>, by_file: &[(String, String, Value)]) -> Result<Self> {
        let compiled =
            |(key, pattern, value): &(String, String, Value)| Ok((key.clone(), glob(pattern)?, value.clone()));
        Ok(Self { global, by_file: by_file.iter().map(compiled).collect::<Result<_>>()? })
    }
}

/// For the paths that [`Source::name_of`] gives.
pub(crate) fn glob(pattern: &str) -> Result<Glob> {
    Glob::new(pattern, GlobOptions { only_caret_negates_class: true, ..GlobOptions::default() })
}

/// The metadata of one file.
pub(crate) struct Values<'a> {
    source: &'a Source,
    name: Option<String>,
    header: Option<&'a Map<String, Value>>,
}

impl Source {
    /// The path of a file from the root, with `/`.
    pub(crate) fn name_of(&self, path: &Path) -> String {
        let (root, path) = (absolute(or_current(&self.root)), absolute(path));
        let shared = root.ancestors().enumerate().find_map(|(up, folder)| Some((up, path.strip_prefix(folder).ok()?)));
        shared.map_or_else(|| slashed(&path), |(up, rest)| "../".repeat(up) + &slashed(rest))
    }

    pub(crate) fn values<'a>(&'a self, path: &Path, header: Option<&'a Map<String, Value>>) -> Values<'a> {
        Values { source: self, name: self.has_file_metadata().then(|| self.name_of(path)), header }
    }

    pub(crate) fn global_values(&self) -> Values<'_> {
        Values { source: self, name: None, header: None }
    }

    pub(crate) fn has_file_metadata(&self) -> bool {
        !self.metadata.by_file.is_empty()
    }

    /// Where the site is published, with a final `/`.
    pub(crate) fn base_url(&self) -> Option<String> {
        let url = field(&self.sitemap, "baseUrl")?.as_str().filter(|url| url.contains("://"))?;
        Some(format!("{}/", url.trim_end_matches('/')))
    }
}

impl<'a> Values<'a> {
    pub(crate) fn get(&self, key: &str) -> Option<&'a Value> {
        let Metadata { global, by_file } = &self.source.metadata;
        let of_file = || {
            let name = self.name.as_ref()?;
            by_file.iter().rfind(|(own, glob, _)| own == key && glob.matches(name)).map(|(.., value)| value)
        };
        self.header.and_then(|header| header.get(key)).or_else(of_file).or_else(|| global.get(key))
    }

    pub(crate) fn text(&self, key: &str) -> Option<&'a str> {
        self.get(key)?.as_str().filter(|text| !text.is_empty())
    }

    /// People also write `"true"` and `"false"`.
    pub(crate) fn switch(&self, key: &str) -> Option<bool> {
        self.get(key)?.as_bool().or_else(|| self.text(key)?.to_ascii_lowercase().parse().ok())
    }

    /// `has` tells whether the site has a file at an address. A logo or an icon that it lacks is left out.
    pub(crate) fn settings(&self, has: impl Fn(&str) -> bool) -> Settings {
        let owned = |key| self.text(key).map(str::to_owned);
        let is_on = |key| self.switch(key) == Some(true);
        let file = |written: &str| {
            let address = written.trim_start_matches("~/").trim_start_matches("./").replace('\\', "/");
            let address = links::unescaped(address.trim_start_matches('/'));
            if has(&address) {
                Some(links::to(&address))
            } else {
                links::is_absolute(written).then(|| written.to_owned())
            }
        };
        Settings {
            name: owned("_appName").or_else(|| owned("_appTitle")).unwrap_or_default(),
            title: owned("_appTitle").unwrap_or_default(),
            logo: file(self.text("_appLogoPath").unwrap_or("logo.svg")),
            favicon: file(self.text("_appFaviconPath").unwrap_or("favicon.ico")),
            home: Some(owned("_appLogoUrl").unwrap_or_else(|| "index.html".to_owned())),
            footer: owned("_appFooter"),
            language: owned("_lang"),
            icon_links: self.source.icon_links.clone(),
            styles: file("public/main.css").into_iter().collect(),
            mermaid: owned(MERMAID),
            base_url: self.source.base_url(),
            layout: match self.text("layout").or(self.text("_layout")) {
                Some("landing") => Layout::Landing,
                Some("chromeless") => Layout::Chromeless,
                _ => Layout::Article,
            },
            hides: Hidden {
                search: self.switch("_enableSearch") == Some(false),
                top_links: is_on("_disableNavbar"),
                contents: is_on("_disableToc"),
                outline: is_on("_disableAffix"),
                breadcrumbs: is_on("_disableBreadcrumb"),
                neighbours: is_on("_disableNextArticle"),
            },
            opens_new_tab: is_on("_enableNewTab"),
            is_unlisted: is_on("_noindex"),
        }
    }
}

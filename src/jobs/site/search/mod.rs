//! The index that the search box reads, and its script.
//!
//! There are two indexes, since a server builds the articles again and keeps the API: one of [names], and one of
//! [words]. Each is a list of [shards], which the script in `client/` loads when a query needs them.

mod names;
mod shards;
mod table;
mod terms;
#[cfg(test)]
mod tests;
mod words;

use super::files::Files;
use super::markdown::Passage;
use crate::Result;

/// The rules of the dialog, which the theme appends to its own.
pub(super) const STYLES: &str = include_str!("search.css");

/// What the theme adds to its own script, which runs before a page has loaded.
pub(super) const EARLY_SCRIPT: &str = include_str!("client/early.js");

/// The other files of `client/` share one scope, which the page does not see.
const SCRIPT: &str = concat!(
    "(() => {\n\"use strict\";\n",
    include_str!("client/shards.js"),
    include_str!("client/terms.js"),
    include_str!("client/query.js"),
    include_str!("client/match.js"),
    include_str!("client/rank.js"),
    include_str!("client/names.js"),
    include_str!("client/articles.js"),
    include_str!("client/results.js"),
    include_str!("client/dialog.js"),
    "})();\n",
);

/// A namespace or a type.
#[derive(Debug, Clone, Default)]
pub(super) struct Symbol {
    /// As C# spells it, within its namespace: `Herd<T>`, `Outer.Inner`. A namespace has its full name.
    pub(super) name: String,
    /// Empty for a namespace.
    pub(super) namespace: String,
    /// One word: `Class`, `Namespace`.
    pub(super) kind: &'static str,
    pub(super) link: String,
    /// The first sentence, as plain text.
    pub(super) summary: String,
    pub(super) is_obsolete: bool,
    pub(super) members: Vec<Member>,
}

/// The members of one type that have one name.
#[derive(Debug, Clone, Default)]
pub(super) struct Member {
    /// Without parameters or type parameters. A constructor has its type's name.
    pub(super) name: String,
    pub(super) kind: &'static str,
    pub(super) link: String,
    pub(super) summary: String,
    pub(super) is_obsolete: bool,
}

pub(super) struct Article<'a> {
    pub(super) link: String,
    pub(super) title: &'a str,
    pub(super) passages: &'a [Passage],
}

/// Writes the index of names, under `assets/dllmeta/`. It is always called, and apart from [`write_words`].
pub(super) fn write_names(files: &dyn Files, symbols: &[Symbol]) -> Result<()> {
    names::write(files, symbols)
}

/// Writes the index of the articles' words, and the script.
pub(super) fn write_words(files: &dyn Files, articles: &[Article]) -> Result<()> {
    files.write("assets/dllmeta/search.js", &[SCRIPT.as_bytes()])?;
    words::write(files, articles)
}

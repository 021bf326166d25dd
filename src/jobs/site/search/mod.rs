//! The index that the search box reads, and its script.

use super::files::Files;
use super::markdown::Passage;
use crate::Result;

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
    Ok(())
}

/// Writes the index of the articles' words, and the script.
pub(super) fn write_words(files: &dyn Files, articles: &[Article]) -> Result<()> {
    Ok(())
}

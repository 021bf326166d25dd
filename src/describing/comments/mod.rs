//! XML documentation: found by ID, with `inheritdoc` expanded, and rendered as docfx's HTML or as plain text.
//!
//! The [`Library`] has the files, a thread's [`Reader`] finds and finishes a [`Comment`], and that is rendered by
//! [`Comment::documentation`] or [`Comment::lines`].

mod code;
pub(crate) mod commonmark;
pub(crate) mod cref;
pub(crate) mod indent;
mod inherit;
mod library;
mod overlay;
mod plain;
mod reader;
mod subject;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod tree;
mod xml;

pub(crate) use code::CodeFolders;
pub(crate) use cref::Cref;
pub(crate) use library::Library;
pub(crate) use plain::Section;
pub(crate) use reader::Reader;
pub(crate) use subject::Subject;
pub(crate) use tree::Comment;
#[cfg(fuzzing)]
pub(crate) use {code::fuzz as fuzz_regions, xml::pairing::fuzz as fuzz_ids};
#[cfg(any(test, fuzzing))]
pub(crate) use {
    inherit::{Documented, resolve},
    xml::file::{RawComment, XmlFile, may_have_exclusions},
};

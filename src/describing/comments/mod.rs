//! XML documentation: found by ID, with `inheritdoc` expanded, and lowered to a tree that small writers lay out.
//!
//! The [`Library`] has the files, and a thread's [`Reader`] finds and finishes a [`Comment`], which is still XML. [`prose`]
//! lowers that to blocks and spans, of which [`commonmark`] makes Markdown and [`plain`] lines of text.

mod broken;
mod code;
pub(crate) mod commonmark;
pub(crate) mod cref;
mod earlier;
pub(crate) mod indent;
mod inherit;
mod library;
mod overlay;
pub(crate) mod plain;
pub(crate) mod prose;
mod reader;
mod subject;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod tree;
mod xml;

pub(crate) use code::CodeFolders;
pub(crate) use cref::{Cref, short_name};
pub(crate) use library::Library;
pub(crate) use prose::Section;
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

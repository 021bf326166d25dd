//! XML documentation: found by ID, with `inheritdoc` expanded, and rendered as docfx's HTML or as plain text.
//!
//! An [`XmlFile`] gives a [`RawComment`], [`resolve`] makes a [`Comment`] of it, and that is rendered by
//! [`Comment::documentation`] or [`Comment::lines`].

mod cref;
mod documentation;
mod file;
mod html;
mod indent;
mod inherit;
mod langword;
mod library;
mod markdown;
mod markup;
mod overlay;
mod path;
mod plain;
mod scan;
mod spacing;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use cref::Cref;
pub(crate) use documentation::{Documentation, Flavor, Link};
pub(crate) use file::{RawComment, XmlFile};
pub(crate) use inherit::{Documented, resolve};
pub(crate) use library::{Library, Reader, Subject};
pub(crate) use plain::Section;
pub(crate) use tree::Comment;

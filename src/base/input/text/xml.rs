//! An XML file of settings as a read-only tree. Comments have a reader of their own, which is lenient and edits its tree.

use std::borrow::Cow;
use std::fmt::Display;
use std::path::Path;

use encoding_rs::Encoding;
use quick_xml::Reader;
use quick_xml::events::Event;
use roxmltree::{Document, Node};

use super::{decode, with_line_feeds};
use crate::{Error, ErrorKind, Result};

/// The attributes of one element, and the namespaces of one file. The parser takes quadratic time in either.
const ATTRIBUTES: usize = 1000;

/// An element. Its names match in any letter case and namespace, as each version of a schema has a namespace of its own.
#[derive(Clone, Copy)]
pub(crate) struct Element<'d>(Node<'d, 'd>);

/// Gives the root element to `read`. No error quotes the file, which may hold a password.
pub(crate) fn xml<T>(path: &Path, bytes: &[u8], read: impl FnOnce(Element) -> Result<T>) -> Result<T> {
    let text = decode_xml(path, bytes)?;
    let text = with_line_feeds(&text);
    // A script that writes a file often leaves an empty line before the declaration.
    let text = Some(text.trim_start()).filter(|rest| rest.starts_with("<?xml")).unwrap_or(&text);
    let attributes = |tag: &str| tag.split('=').filter(|rest| rest.trim_start().starts_with(['"', '\''])).count();
    if text.matches("xmlns").count() > ATTRIBUTES || text.split('<').any(|tag| attributes(tag) > ATTRIBUTES) {
        let cause = format_args!("is past the limit of {ATTRIBUTES} namespaces, or attributes of one element");
        return Err(Error::file(ErrorKind::Limit, path, cause));
    }
    let document = Document::parse(text).map_err(|cause| malformed(path, text, &cause))?;
    read(Element(document.root_element()))
}

/// As [`decode`], or else in the code page that the file declares.
pub(crate) fn decode_xml<'a>(path: &Path, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    decode(path, bytes).or_else(|error| in_declared_encoding(bytes).ok_or(error))
}

fn malformed(path: &Path, text: &str, cause: &roxmltree::Error) -> Error {
    use roxmltree::Error as Flaw;
    let (line, column) = (cause.pos().row as usize, cause.pos().col as usize);
    match cause {
        Flaw::NoRootNode => Error::file(ErrorKind::Invalid, path, "has no XML element"),
        Flaw::DtdDetected => Error::file(ErrorKind::Invalid, path, "has a DTD, which .NET does not read either"),
        Flaw::UnclosedRootNode | Flaw::UnexpectedEndOfStream => {
            let last_line = text.rsplit('\n').next().unwrap_or_default();
            Error::syntax(path, text.matches('\n').count() + 1, last_line.chars().count() + 1, "the file is cut short")
        }
        Flaw::MalformedEntityReference(_) | Flaw::UnknownEntityReference(..) => {
            Error::syntax(path, line, column, "an & begins no entity; write it as &amp;")
        }
        Flaw::UnexpectedCloseTag(..) => {
            Error::syntax(path, line, column, "this tag does not close the one that is open")
        }
        _ => Error::syntax(path, line, column, "this is not well-formed XML"),
    }
}

impl<'d> Element<'d> {
    pub(crate) fn name(self) -> &'d str {
        self.0.tag_name().name()
    }

    pub(crate) fn is(self, name: &str) -> bool {
        self.name().eq_ignore_ascii_case(name)
    }

    pub(crate) fn children(self) -> impl Iterator<Item = Self> {
        self.0.children().filter(Node::is_element).map(Self)
    }

    /// The children of this name.
    pub(crate) fn all(self, name: &'d str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.is(name))
    }

    /// The elements of this name at any depth.
    pub(crate) fn all_within(self, name: &'d str) -> impl Iterator<Item = Self> {
        self.0.descendants().map(Self).filter(move |element| element.is(name))
    }

    pub(crate) fn attribute(self, name: &str) -> Option<&'d str> {
        self.0.attributes().find(|own| own.name().eq_ignore_ascii_case(name)).map(|own| own.value())
    }

    /// The text of the first child of this name, trimmed.
    pub(crate) fn value(self, name: &'d str) -> Option<String> {
        let texts = self.all(name).next()?.0.children().filter(Node::is_text).filter_map(|text| text.text());
        Some(String::from_iter(texts).trim().to_owned())
    }

    /// An error with the element's line and column.
    pub(crate) fn error(self, path: &Path, cause: impl Display) -> Error {
        let place = self.0.document().text_pos_at(self.0.range().start);
        Error::syntax(path, place.row as usize, place.col as usize, cause)
    }
}

/// For a file that is not Unicode, and says which code page it is in.
fn in_declared_encoding(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let Ok(Event::Decl(declaration)) = Reader::from_str(bytes.utf8_chunks().next()?.valid()).read_event() else {
        return None;
    };
    let encoding = Encoding::for_label_no_replacement(declaration.encoding()?.ok()?.as_bytes())?;
    encoding.output_encoding().decode_without_bom_handling_and_without_replacement(bytes)
}

//! A small XML file as a tree. Namespaces are dropped, since each version of a manifest's schema has its own.

use std::borrow::Cow;
use std::fmt::Display;
use std::path::Path;

use encoding_rs::Encoding;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::base::input::text;
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

/// Bytes in a `.nuspec` or a `NuGet.Config`.
const XML_SIZE: usize = 4 << 20;

#[derive(Default)]
pub(super) struct Element {
    pub(super) name: String,
    attributes: Vec<(String, String)>,
    pub(super) children: Vec<Self>,
    pub(super) text: String,
}

impl Element {
    /// The root. No error quotes the file, which may hold a password.
    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        let past = |limit: &dyn Display| Error::file(ErrorKind::Limit, path, format!("is past the limit of {limit}"));
        if bytes.len() > XML_SIZE {
            return Err(past(&format_args!("{} MiB", XML_SIZE >> 20)));
        }
        let xml = text::decode(path, bytes).or_else(|error| in_declared_encoding(bytes).ok_or(error))?;
        let mut reader = Reader::from_str(&xml);
        reader.config_mut().expand_empty_elements = true;
        let mut open: Vec<Self> = Vec::new();
        loop {
            let start = reader.buffer_position() as usize;
            let flaw = |cause| {
                let before = xml.get(..start).unwrap_or_default();
                let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
                Error::syntax(path, before.matches('\n').count() + 1, column, cause)
            };
            match (reader.read_event().map_err(|_| flaw("this is not well-formed XML"))?, open.last_mut()) {
                (Event::Start(tag), _) => {
                    open.push(Self::of(&tag).ok_or_else(|| flaw("an attribute is malformed, or has an & for &amp;"))?);
                }
                (Event::Text(text), Some(current)) => current.text.push_str(&text),
                (Event::End(_), _) => match (open.pop().unwrap_or_default(), open.last_mut()) {
                    (finished, Some(parent)) => parent.children.push(finished),
                    (root, None) => return Ok(root),
                },
                (Event::Eof, _) => return Err(flaw("the XML ends before its root element does")),
                _ => {}
            }
            if open.len() > limits::NESTING {
                return Err(past(&format_args!("{} levels of nesting", limits::NESTING)));
            }
        }
    }

    fn of(tag: &BytesStart) -> Option<Self> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.ok()?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
            attributes.push((attribute.key.0.to_owned(), value.into_owned()));
        }
        Some(Self { name: tag.name().0.rsplit(':').next()?.to_owned(), attributes, ..Self::default() })
    }

    pub(super) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub(super) fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.is(name))
    }

    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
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

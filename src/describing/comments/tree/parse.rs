//! A comment's XML as its tree, or why it has none.

use std::borrow::Cow;
use std::fmt::Display;

use encoding_rs::UTF_8;
use quick_xml::escape::{self, EscapeError};
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::{Comment, Element, Node, usual};
use crate::base::diagnostics::grouped;
use crate::base::limits;

/// Why a comment cannot be read, and how many bytes into it.
pub(crate) struct Flaw {
    pub(crate) offset: usize,
    pub(crate) cause: String,
}

impl Flaw {
    fn new(offset: usize, cause: impl Display) -> Self {
        Self { offset, cause: cause.to_string() }
    }
}

/// Parses the element at the start of `bytes`, and ignores what follows it.
pub(crate) fn parse(bytes: &[u8]) -> Result<Comment<'_>, Flaw> {
    let allowed = &bytes[..bytes.len().min(limits::COMMENT_SIZE)];
    let xml = match UTF_8.decode_without_bom_handling_and_without_replacement(allowed) {
        Some(Cow::Borrowed(whole)) => whole,
        _ => allowed.utf8_chunks().next().map_or("", |run| run.valid()),
    };
    if let Some(nodes) = usual::member(xml) {
        return Ok(Comment { nodes });
    }
    let is_cut_short = |reader: &Reader<&[u8]>| xml.len() < bytes.len() && reader.get_ref().is_empty();
    let mut reader = Reader::from_str(xml);
    match read_member(xml, &mut reader) {
        Ok(nodes) => Ok(Comment { nodes }),
        // The limit may fall inside a character, which has up to four bytes.
        Err(_) if is_cut_short(&reader) && xml.len() + 4 > limits::COMMENT_SIZE => {
            Err(Flaw::new(0, format_args!("it is past the limit of {} bytes", grouped(limits::COMMENT_SIZE))))
        }
        Err(_) if is_cut_short(&reader) => {
            Err(Flaw::new(xml.len(), "it is not UTF-8, and the file declares no other encoding"))
        }
        Err(flaw) => Err(flaw),
    }
}

pub(super) fn read_member<'a>(xml: &'a str, reader: &mut Reader<&'a [u8]>) -> Result<Vec<Node<'a>>, Flaw> {
    // The children of all open elements lie end to end, so that each gets a list of just its size when it is closed.
    let mut nodes = Vec::with_capacity(32);
    let mut open: Vec<(Element, usize)> = Vec::new();
    let mut text_start = 0;
    loop {
        let start = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(|cause| Flaw::new(reader.error_position() as usize, cause))?;
        if matches!(event, Event::Text(_) | Event::GeneralRef(_)) {
            continue;
        }
        if let Some(raw) = xml.get(text_start..start).filter(|raw| !raw.is_empty()) {
            nodes.push(Node::Text(text(raw, text_start)?));
        }
        text_start = reader.buffer_position() as usize;
        let finished = match event {
            Event::Start(_) | Event::Empty(_) if open.len() > limits::NESTING => {
                return Err(Flaw::new(start, format_args!("it nests past the limit of {} levels", limits::NESTING)));
            }
            // The ID in the outermost tag is long, and was read when the file was indexed.
            Event::Start(tag) if open.is_empty() && tag.name().0 == "member" => {
                open.push((Element { name: "member", ..Element::default() }, nodes.len()));
                continue;
            }
            Event::Start(tag) => {
                open.push((element(xml, start, &tag)?, nodes.len()));
                continue;
            }
            Event::Empty(tag) => Node::Element(element(xml, start, &tag)?),
            Event::End(_) => {
                let (element, first_child) = open.pop().unwrap_or_default();
                Node::Element(Element { children: nodes.drain(first_child..).collect(), ..element })
            }
            Event::CData(data) => Node::Text(with_line_feeds(data.into_inner())),
            Event::Comment(aside) => Node::Aside(with_line_feeds(aside.into_inner())),
            Event::Eof => {
                let name = open.last().map_or("", |(element, _)| element.name);
                return Err(Flaw::new(0, format_args!("<{name}> is not closed")));
            }
            _ => continue,
        };
        match finished {
            Node::Element(member) if open.is_empty() => return Ok(member.children),
            node => nodes.push(node),
        }
    }
}

/// `tag` begins at `start`. It is cut from `xml` again, since its own parts do not outlive it.
fn element<'a>(xml: &'a str, start: usize, tag: &BytesStart) -> Result<Element<'a>, Flaw> {
    let content = xml.get(start + 1..start + 1 + tag.len()).unwrap_or_default();
    let name = content.get(..tag.name().0.len()).filter(|name| is_name(name));
    let name = name.ok_or_else(|| Flaw::new(start, "a < begins no tag; write it as &lt;"))?;
    let mut attributes = Vec::new();
    for attribute in Attributes::new(content, name.len()).with_checks(false) {
        let flaw =
            |cause: &dyn Display| Flaw::new(start, format_args!("an attribute of <{name}> is malformed: {cause}"));
        let attribute = attribute.map_err(|cause| flaw(&cause))?;
        if !is_name(attribute.key.0) {
            return Err(flaw(&attribute.key.0));
        }
        // Few values have an entity or a line end, and this test is quicker than finding that there is nothing to do.
        let value = match attribute.value.bytes().fold(false, |found, byte| found | (byte == b'&') | (byte < b' ')) {
            true => attribute.normalized_value(XmlVersion::Implicit1_0).map_err(|cause| flaw(&cause))?,
            false => attribute.value,
        };
        attributes.push((attribute.key.0, value));
    }
    Ok(Element { name, attributes, children: Vec::new() })
}

fn is_name(name: &str) -> bool {
    let is_usual = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase());
    is_usual
        || name.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && name
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.' | b':' | 0x80..))
}

/// Only XML's five entities and character references are known, so a DTD can define nothing.
pub(super) fn text(raw: &str, offset: usize) -> Result<Cow<'_, str>, Flaw> {
    if memchr::memchr(b'&', raw.as_bytes()).is_none() {
        return Ok(with_line_feeds(raw.into()));
    }
    escape::unescape_with(raw, escape::resolve_xml_entity).map(with_line_feeds).map_err(|cause| match cause {
        EscapeError::UnrecognizedEntity(at, name) => {
            Flaw::new(offset + at.start, format_args!("&{name}; is not one of XML's own entities"))
        }
        other => Flaw::new(offset, other),
    })
}

fn with_line_feeds(mut text: Cow<'_, str>) -> Cow<'_, str> {
    // Most text with a line end is the indentation before a tag, which needs no copy.
    if let Cow::Borrowed(text) = &mut text
        && text.starts_with("\r\n")
    {
        *text = &text[1..];
    }
    let mut returns = memchr::memchr_iter(b'\r', text.as_bytes()).peekable();
    if returns.peek().is_none() {
        return text;
    }
    let (mut out, mut done) = (String::with_capacity(text.len()), 0);
    for at in returns {
        out.push_str(&text[done..at]);
        done = at + 1;
        out.extend((!text[done..].starts_with('\n')).then_some('\n'));
    }
    (out + &text[done..]).into()
}

//! The tags of the HTML in an article.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{Event, Parser};

/// A longer tag is not looked into, so that one that is never closed costs little.
const LONGEST_TAG: usize = 1 << 14;

/// With its `&` and `;`.
const LONGEST_ENTITY: usize = 34;

pub(super) struct Tag<'a> {
    pub(super) name: &'a str,
    pub(super) is_end: bool,
    /// It ends in `/>`.
    pub(super) is_empty: bool,
    pub(super) attributes: Vec<Attribute<'a>>,
    pub(super) length: usize,
}

pub(super) struct Attribute<'a> {
    pub(super) name: &'a str,
    /// With its entities decoded.
    pub(super) value: Cow<'a, str>,
    /// Where it is in the tag, from its name on.
    pub(super) range: Range<usize>,
}

impl Tag<'_> {
    pub(super) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|own| own.name.eq_ignore_ascii_case(name)).map(|own| &*own.value)
    }
}

/// The tag that `text` begins with.
pub(super) fn leading(text: &str) -> Option<Tag<'_>> {
    let text = &text[..text.floor_char_boundary(LONGEST_TAG)];
    let is_end = text.starts_with("</");
    let rest = text.strip_prefix(if is_end { "</" } else { "<" })?;
    let (name, mut rest) = split_name(rest, b"-").filter(|(name, _)| name.as_bytes()[0].is_ascii_alphabetic())?;
    let mut attributes = Vec::new();
    rest.starts_with(|c: char| c.is_whitespace() || c == '/' || c == '>').then_some(())?;
    loop {
        rest = rest.trim_start();
        let start = text.len() - rest.len();
        if let Some(end) = ["/>", ">"].into_iter().find(|end| rest.starts_with(end)) {
            return Some(Tag { name, is_end, is_empty: end == "/>", attributes, length: start + end.len() });
        }
        let (name, value);
        (name, rest) = split_name(rest, b"-_:.@,;")?;
        (value, rest) = match rest.trim_start().strip_prefix('=').map(str::trim_start) {
            Some(own) if own.starts_with(['"', '\'']) => own[1..].split_once(&own[..1])?,
            Some(own) => own.split_at(own.find(|c: char| c.is_whitespace() || c == '>' || c == '<')?),
            None => ("", rest),
        };
        attributes.push(Attribute { name, value: decoded(value), range: start..text.len() - rest.len() });
    }
}

fn split_name<'a>(text: &'a str, punctuation: &[u8]) -> Option<(&'a str, &'a str)> {
    let length = text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || punctuation.contains(byte)).count();
    (length > 0).then(|| text.split_at(length))
}

/// `html` with a character for each entity.
pub(super) fn decoded(html: &str) -> Cow<'_, str> {
    let Some((first, rest)) = html.split_once('&') else { return html.into() };
    let mut out = first.to_owned();
    for part in rest.split('&') {
        let name =
            part.bytes().take(LONGEST_ENTITY).take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
        let (entity, rest) = part.split_at(if part[name..].starts_with(';') { name + 1 } else { 0 });
        // The parser has the table of entities, and shows it in no other way.
        for event in Parser::new(&format!("&{entity}")) {
            if let Event::Text(text) = event {
                out.push_str(&text);
            }
        }
        out.push_str(rest);
    }
    out.into()
}

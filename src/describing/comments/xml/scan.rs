//! Finds the `<member>` elements of a documentation file without parsing it.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memmem::{self, Finder};
use quick_xml::events::attributes::Attributes;

use crate::base::scan;

const MEMBER: &[u8] = b"<member";

/// How compilers begin a comment.
pub(super) const BEFORE_ID: &[u8] = b"<member name=\"";

/// Where each `<member` tag begins, but for those in the [`hidden_ranges`].
pub(super) fn member_starts<'x>(xml: &'x [u8], hidden: &'x [Range<usize>]) -> impl Iterator<Item = usize> + 'x {
    let mut hidden = hidden.iter().peekable();
    let is_whole_name = move |start: &usize| xml.get(start + MEMBER.len()).is_some_and(u8::is_ascii_whitespace);
    let is_visible = move |start: &usize| {
        while hidden.next_if(|range| range.end <= *start).is_some() {}
        !hidden.peek().is_some_and(|range| range.contains(start))
    };
    memmem::find_iter(xml, MEMBER).filter(is_whole_name).filter(is_visible)
}

/// The ID of each comment that the C# compiler dropped, and where it says so.
///
/// In the place of such a `<member>` it writes `<!-- Badly formed XML comment ignored for member "T:Zoo.Cat" -->`. The words
/// are in the language of the machine that built it, so only the ID and its quotation marks are looked for.
pub(super) fn dropped_comments(xml: &[u8], hidden: &[Range<usize>]) -> impl Iterator<Item = (String, usize)> {
    hidden.iter().filter_map(|range| {
        let remark = str::from_utf8(xml[range.clone()].strip_prefix(b"<!--")?).ok()?;
        let is_id = |part: &&str| matches!(part.as_bytes(), [b'T' | b'M' | b'P' | b'F' | b'E', b':', ..]);
        let id = remark.split(['"', '\'', '“', '”', '„', '「', '」']).skip(1).find(is_id)?;
        let is_alone = !remark.contains('\n') && !remark.contains("<member") && !remark.contains("cref=");
        is_alone.then(|| (String::from_utf8_lossy(&canonical(id.as_bytes())).into_owned(), range.start))
    })
}

/// The XML comments and CDATA sections, in order.
///
/// One that is still open where the next of its kind begins hides nothing, so that it costs only its own member.
pub(super) fn hidden_ranges(xml: &[u8]) -> Vec<Range<usize>> {
    let kinds = [("<!--", "-->"), ("<![CDATA[", "]]>")].map(|(open, close)| (Finder::new(open), Finder::new(close)));
    let mut resume = 0;
    memmem::find_iter(xml, b"<!")
        .filter_map(move |start| {
            let (open, close) =
                kinds.iter().find(|(open, _)| start >= resume && xml[start..].starts_with(open.needle()))?;
            let content = start + open.needle().len();
            let next = open.find(&xml[content..]).map_or(xml.len(), |at| content + at);
            resume = content + close.find(&xml[content..next])? + close.needle().len();
            Some(start..resume)
        })
        .collect()
}

/// The ID in the `<member` tag at the start of `member`, in its one spelling. It is borrowed if it follows [`BEFORE_ID`] so.
pub(super) fn member_id(member: &[u8]) -> Option<Cow<'_, [u8]>> {
    let raw = match member.strip_prefix(BEFORE_ID) {
        Some(rest) => match rest.split_at(scan::position(rest, |byte| byte.one_of(b"\"\n&"))?) {
            (id, [b'"', ..]) => return Some(canonical(id)),
            _ => &rest[..memchr::memchr2(b'"', b'\n', rest).filter(|end| rest[*end] == b'"')?],
        },
        None => unusual_name(member)?,
    };
    let id = quick_xml::escape::unescape(str::from_utf8(raw).ok()?).ok()?;
    Some(canonical(id.as_bytes()).into_owned().into())
}

/// The `name` of a tag that is not laid out as compilers lay it out.
fn unusual_name(member: &[u8]) -> Option<&[u8]> {
    let end = memchr::memchr(b'<', member.get(1..)?).map_or(member.len(), |at| at + 1);
    let tag = member[..end].utf8_chunks().next()?.valid();
    let mut attributes = Attributes::new(tag, MEMBER.len());
    match attributes.with_checks(false).map_while(Result::ok).find(|attribute| attribute.key.0 == "name")?.value {
        Cow::Borrowed(name) => Some(name.as_bytes()),
        Cow::Owned(_) => None,
    }
}

/// Older tools write `@` for `,` and `<>` for `{}` in the name of an explicit implementation.
pub(super) fn canonical(id: &[u8]) -> Cow<'_, [u8]> {
    if scan::position(id, |byte| byte.one_of(b"@<>(")).is_none_or(|first| id[first] == b'(') {
        return id.into();
    }
    let name = &id[..memchr::memchr(b'(', id).unwrap_or(id.len())];
    let respelled = name.iter().map(|byte| match byte {
        b'@' => b',',
        b'<' => b'{',
        b'>' => b'}',
        other => *other,
    });
    respelled.chain(id[name.len()..].iter().copied()).collect()
}

/// What every compiler's ID for a member has: its type and name, with a dot for each `#`, and no prefix or arity.
pub(super) fn bare_name(id: &[u8]) -> Vec<u8> {
    let name = id[..memchr::memchr2(b'(', b'~', id).unwrap_or(id.len())].get(2..).unwrap_or_default();
    let name = &name[..memmem::rfind(name, b"``").unwrap_or(name.len())];
    name.iter().map(|&byte| if byte == b'#' { b'.' } else { byte }).collect()
}

/// Whether the element at the start of `member` has an `<inheritdoc/>` without attributes, and nothing else.
pub(super) fn only_inherits(member: &[u8]) -> bool {
    let content = memchr::memchr(b'>', member).map_or(member, |end| &member[end + 1..]);
    let mut parts = ["<inheritdoc", "/>", "</member"].into_iter();
    parts.try_fold(content, |rest, part| rest.trim_ascii_start().strip_prefix(part.as_bytes())).is_some()
}

/// Whether `xml` has an `<exclude>` tag.
pub(super) fn has_exclude(xml: &[u8]) -> bool {
    const TAG: &[u8] = b"<exclude";
    let ends_name = |byte: &u8| matches!(byte, b'/' | b'>') || byte.is_ascii_whitespace();
    memmem::find_iter(xml, TAG).any(|start| xml.get(start + TAG.len()).is_some_and(ends_name))
}

//! Makes CommonMark of docfx's Markdown, so that the parser can read it.
//!
//! Whatever only docfx knows gives way to a [mask](masks). First come the constructs that take a whole [line](lines).
//! The parser then says where prose is, in which [spans](spans) are masked and [tables](tables) evened out. Every line
//! keeps its number, if the [added](Masks::added_lines) ones are not counted.

mod bare_links;
mod directives;
mod grids;
mod lines;
mod masks;
mod spans;
mod tables;

use std::ops::Range;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

pub(super) use self::directives::{Attributes, Directive, Embedding};
pub(super) use self::lines::Fences;
pub(super) use self::masks::{Marker, Mask, Masks, Meaning, Piece};
use super::extensions::Extensions;
use crate::base::limits;

/// No span is longer, so that an opener that is never closed costs little.
const LONGEST_SPAN: usize = 4096;

/// `text` has only line feeds. `alerts` are the kinds besides docfx's own.
pub(super) fn masked(text: &str, extensions: Extensions, alerts: &[(String, String)]) -> (String, Masks) {
    let mut masks = Masks::default();
    let text = lines::masked(text, extensions, alerts, &mut masks);
    let (mut out, mut copied) = (String::with_capacity(text.len() + text.len() / 8), 0);
    for run in prose(&text, extensions) {
        if run.start < copied || matches!(masks.alone(&text[run.clone()]), Some(Mask { meaning: Meaning::Line(_), .. }))
        {
            continue;
        }
        out.push_str(&text[copied..run.start]);
        // A line that looked like a block may have turned out to be the middle of a paragraph.
        let typed = masks.restored(&text[run.clone()]);
        let mut scanner = spans::Scanner { out: &mut out, masks: &mut masks, extensions };
        tables::write(&mut scanner, &typed, || margin(&text[..run.start]));
        copied = run.end;
    }
    (out + &text[copied..], masks)
}

/// What a further line needs before it to stay in the quotations and lists that are open at the end of `before`.
pub(super) fn margin(before: &str) -> String {
    let line = before.bytes().rev().take(limits::NESTING).take_while(|&byte| byte != b'\n');
    let mut margin: Vec<_> =
        line.map(|byte| if matches!(byte, b'>' | b'\t') { char::from(byte) } else { ' ' }).collect();
    margin.reverse();
    margin.into_iter().collect()
}

/// The text of each paragraph and heading. The parser reports no paragraph in a tight list, so these are runs of spans.
fn prose(text: &str, extensions: Extensions) -> Vec<Range<usize>> {
    let (mut runs, mut open, mut is_code) = (Vec::new(), None::<Range<usize>>, false);
    for (event, range) in Parser::new_ext(text, extensions.options()).into_offset_iter() {
        let is_span = match event {
            Event::Start(Tag::CodeBlock(_) | Tag::HtmlBlock) | Event::End(TagEnd::CodeBlock | TagEnd::HtmlBlock) => {
                is_code = matches!(event, Event::Start(_));
                false
            }
            Event::Start(tag) => is_inline(tag.to_end()),
            Event::End(tag) => is_inline(tag),
            Event::Rule | Event::TaskListMarker(_) => false,
            _ => !is_code,
        };
        match &mut open {
            _ if !is_span => runs.extend(open.take()),
            Some(run) => run.end = run.end.max(range.end),
            // The range of an escaped character lacks its backslash.
            None => open = Some(range.start - usize::from(text[..range.start].ends_with('\\'))..range.end),
        }
    }
    runs
}

fn is_inline(tag: TagEnd) -> bool {
    matches!(tag, TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link | TagEnd::Image)
}

/// What follows `start`, which is in ASCII and may have any case in `text`.
pub(super) fn after<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    text.split_at_checked(start.len()).filter(|(own, _)| own.eq_ignore_ascii_case(start)).map(|(_, rest)| rest)
}

//! Masks what docfx reads within prose: references, formulas, bare links, emoji, includes and the like.
//!
//! Markdig takes whichever span begins first, so the backtick of ``@List`1`` opens no code, and a `$` in code no formula.
//! To do the same, this steps over code, tags and the targets of links.

use rustc_hash::FxHashSet;

use super::directives::{Attributes, Directive, Embedding};
use super::masks::{Masks, Meaning};
use super::{LONGEST_SPAN, after, bare_links};
use crate::jobs::site::markdown::extensions::Extensions;
use crate::jobs::site::markdown::{emoji, formula, tags};

/// The delimiters that enclose a span, with the extension that has them and their tags.
const PAIRS: [(&str, Extensions, &str, &str); 6] = [
    ("~", Extensions::EMPHASIS_EXTRAS, "<sub>", "</sub>"),
    ("^", Extensions::EMPHASIS_EXTRAS, "<sup>", "</sup>"),
    ("++", Extensions::EMPHASIS_EXTRAS, "<ins>", "</ins>"),
    ("==", Extensions::EMPHASIS_EXTRAS, "<mark>", "</mark>"),
    ("\"\"", Extensions::CITATIONS, "<cite>", "</cite>"),
    ("::", Extensions::CONTAINERS, "<span>", "</span>"),
];

pub(super) struct Scanner<'a> {
    pub(super) out: &'a mut String,
    pub(super) masks: &'a mut Masks,
    pub(super) extensions: Extensions,
}

/// What is open at some point of one paragraph or row.
#[derive(Default)]
struct Open {
    is_row: bool,
    /// Where each `[` is in the output.
    brackets: Vec<usize>,
    is_in_anchor: bool,
    /// For each of [`PAIRS`], the mask of the delimiter that waits for its partner.
    pairs: [Option<usize>; PAIRS.len()],
    /// The lengths of the runs of backticks that nothing further on closes.
    unclosed_code: FxHashSet<usize>,
}

enum Step {
    /// So many bytes hold nothing to mask.
    Over(usize),
    Mask(usize, Meaning),
    /// A delimiter, by its position in [`PAIRS`].
    Pair(usize),
}

impl Scanner<'_> {
    /// Appends a paragraph, or a row of a table, in which only the pipes between cells then remain.
    pub(super) fn write(&mut self, text: &str, is_row: bool) {
        let mut open = Open { is_row, ..Open::default() };
        let (mut at, mut copied) = (0, 0);
        while let Some(skipped) = text.as_bytes()[at..].iter().position(|&byte| may_begin_span(byte)) {
            at += skipped;
            let previous = text[..at].chars().next_back().unwrap_or(' ');
            let first = text.as_bytes()[at];
            if first.is_ascii_alphabetic() && !(previous.is_whitespace() || "*_~(|".contains(previous)) {
                at += 1;
                continue;
            }
            let Some(step) = self.step(&text[at..], previous, &mut open) else {
                at += 1;
                continue;
            };
            self.masks.push_text(self.out, &text[copied..at]);
            at += self.take(step, &text[at..], previous, &mut open);
            copied = at;
        }
        self.masks.push_text(self.out, &text[copied..]);
    }

    fn step(&self, rest: &str, previous: char, open: &mut Open) -> Option<Step> {
        let near = &rest[..rest.floor_char_boundary(LONGEST_SPAN)];
        let mask = |(meaning, length)| Step::Mask(length, meaning);
        let found = match rest.as_bytes()[0] {
            b'\\' => rest[1..].starts_with(|c: char| c.is_ascii_punctuation()).then_some(Step::Over(2)),
            b'`' => Some(Step::Over(code_length(rest, &mut open.unclosed_code))),
            b'<' => enclosed_xref(near).map(mask).or_else(|| markup_length(near, open).map(Step::Over)),
            b'[' => match Embedding::parse(near, "[!include") {
                Some((include, length)) => Some(Step::Mask(length, Meaning::Include(include))),
                None => Some(Step::Over(1)),
            },
            b']' => Some(Step::Over(1 + target_length(&near[1..]).filter(|_| !open.brackets.is_empty()).unwrap_or(0))),
            // Brackets may hold the label of a link, which has to stay as its definition spells it.
            b'@' if open.brackets.is_empty() => short_xref(near, previous).map(mask),
            b'$' => formula::span(near, previous)
                .map(|(source, length)| Step::Mask(length, Meaning::Formula(source.into()))),
            b'{' if self.extensions.contains(Extensions::ATTRIBUTES) && previous != '{' => {
                Attributes::parse(near).map(|(attributes, length)| Step::Mask(length, Meaning::Attributes(attributes)))
            }
            b':' | b';' => directive(near, previous).map(mask).or_else(|| {
                let (emoji, length) = emoji::leading(near, previous, self.extensions)?;
                Some(Step::Mask(length, Meaning::Emoji(emoji)))
            }),
            b'a'..=b'z' if open.brackets.is_empty() && !open.is_in_anchor => {
                bare_links::length(near, open.is_row).map(|length| Step::Mask(length, Meaning::BareLink))
            }
            _ => None,
        };
        found.or_else(|| self.delimiter(rest, previous))
    }

    fn delimiter(&self, rest: &str, previous: char) -> Option<Step> {
        let kind = PAIRS.iter().position(|(delimiter, ..)| delimiter.as_bytes()[0] == rest.as_bytes()[0])?;
        let (delimiter, extension, ..) = PAIRS[kind];
        let is_whole = !delimiter.starts_with(previous) && !rest.strip_prefix(delimiter)?.starts_with(&delimiter[..1]);
        match delimiter {
            _ if !is_whole || (previous == '[' && delimiter == "^") => None,
            _ if self.extensions.contains(extension) => Some(Step::Pair(kind)),
            // The parser would strike out what is between single tildes.
            "~" => Some(Step::Mask(1, Meaning::Literal)),
            _ => None,
        }
    }

    /// Writes the span that `rest` begins with, and returns its length.
    fn take(&mut self, step: Step, rest: &str, previous: char, open: &mut Open) -> usize {
        match step {
            Step::Over(length) => {
                self.write_over(&rest[..length], open);
                length
            }
            Step::Mask(length, meaning) => {
                self.masks.push(self.out, &rest[..length], meaning);
                length
            }
            Step::Pair(kind) => {
                let (delimiter, _, start_tag, end_tag) = PAIRS[kind];
                let own = self.masks.push(self.out, delimiter, Meaning::Literal);
                if let Some(partner) = open.pairs[kind].take_if(|_| !previous.is_whitespace()) {
                    self.masks.redefine(partner, Meaning::Tag(start_tag));
                    self.masks.redefine(own, Meaning::Tag(end_tag));
                } else if rest[delimiter.len()..].starts_with(|next: char| !next.is_whitespace()) {
                    open.pairs[kind] = Some(own);
                }
                delimiter.len()
            }
        }
    }

    fn write_over(&mut self, span: &str, open: &mut Open) {
        let mut start = self.out.len();
        if span == "[" {
            open.brackets.push(start);
        } else if span.starts_with(']') {
            start =
                open.brackets.pop().filter(|&bracket| span != "]" && start - bracket < LONGEST_SPAN).unwrap_or(start);
        }
        self.masks.push_text(self.out, span);
        if open.is_row && !span.starts_with('\\') && self.out[start..].contains('|') {
            let keeps_backslash = span.starts_with('`') && !self.extensions.contains(Extensions::GITHUB_TABLES);
            for part in self.out.split_off(start).split_inclusive('|') {
                let before = part.strip_suffix('|');
                let escaped = part.strip_suffix("\\|").filter(|_| !keeps_backslash);
                self.out.push_str(escaped.or(before).unwrap_or(part));
                if before.is_some() {
                    self.masks.push(self.out, "|", Meaning::Pipe);
                }
            }
        }
    }
}

fn may_begin_span(byte: u8) -> bool {
    matches!(byte, b'\\' | b'`' | b'<' | b'[' | b']' | b'@' | b'$' | b'{' | b':' | b';')
        || matches!(byte, b'~' | b'^' | b'+' | b'=' | b'"' | b'h' | b'w' | b'f' | b'm' | b't')
}

/// The length of the code that `text` begins with, or else of its backticks.
fn code_length(text: &str, unclosed: &mut FxHashSet<usize>) -> usize {
    let run = |at: usize| text[at..].bytes().take_while(|&byte| byte == b'`').count();
    let opening = run(0);
    let mut at = opening;
    while !unclosed.contains(&opening)
        && let Some(skipped) = text[at..].find('`')
    {
        let closing = run(at + skipped);
        at += skipped + closing;
        if closing == opening {
            return at;
        }
    }
    unclosed.insert(opening);
    opening
}

/// The length of the tag, comment or `<address>` that `text` begins with.
fn markup_length(text: &str, open: &mut Open) -> Option<usize> {
    if let Some(tag) = tags::leading(text) {
        open.is_in_anchor = if tag.is("a") { !tag.is_end } else { open.is_in_anchor };
        return Some(tag.length);
    } else if text.starts_with("<!--") {
        return text.find("-->").map(|end| end + "-->".len());
    }
    let (address, rest) = text[1..].split_at(text[1..].find(['<', '>', ' ', '\n'])?);
    (rest.starts_with('>') && address.contains([':', '@'])).then_some(address.len() + 2)
}

/// The length of the `(target "title")` that `text` begins with.
fn target_length(text: &str) -> Option<usize> {
    const DEEPEST: usize = 32;
    let mut depth = 0_usize;
    for (at, byte) in text.bytes().enumerate() {
        depth = (depth + usize::from(byte == b'(')).checked_sub(usize::from(byte == b')'))?;
        if depth == 0 || depth > DEEPEST {
            return (at > 0 && depth == 0).then_some(at + 1);
        }
    }
    None
}

/// `<xref:uid>` or `<xref:"uid">`.
fn enclosed_xref(text: &str) -> Option<(Meaning, usize)> {
    let (inside, _) = after(text, "<xref:")?.split_once('>').filter(|(inside, _)| !inside.contains('\n'))?;
    let target = inside.trim().trim_matches(['"', '\'']).to_owned();
    Some((Meaning::Xref { target, is_optional: false }, "<xref:>".len() + inside.len()))
}

/// `@uid` or `@"uid"`.
fn short_xref(text: &str, previous: char) -> Option<(Meaning, usize)> {
    let is_stop = |c: char| c.is_whitespace() || "\"'<>[]|".contains(c);
    let is_punctuation = |c: char| ".,;:!?~".contains(c);
    let rest = &text[1..];
    let (target, length) = if rest.starts_with(['"', '\'']) {
        let (target, _) = rest[1..].split_once(&rest[..1]).filter(|(target, _)| !target.contains('\n'))?;
        (target, target.len() + 3)
    } else if rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
        let ends_sentence = |at: usize| rest[at + 1..].chars().next().is_none_or(|c| is_stop(c) || is_punctuation(c));
        let end = rest.char_indices().find(|&(at, c)| is_stop(c) || (is_punctuation(c) && ends_sentence(at)));
        let word = &rest[..end.map_or(rest.len(), |(at, _)| at)];
        // Unlike docfx, this leaves `**@name**` its emphasis.
        let word = word.trim_end_matches(|c| c == previous && matches!(c, '*' | '_'));
        (word, word.len() + 1)
    } else {
        return None;
    };
    let xref = || Meaning::Xref { target: target.to_owned(), is_optional: true };
    Some((if previous.is_ascii_alphanumeric() { Meaning::MailAddress } else { xref() }, length))
}

fn directive(text: &str, previous: char) -> Option<(Meaning, usize)> {
    let (directive, length) =
        Some(text).filter(|_| previous != ':' || !text.starts_with("::::")).and_then(Directive::parse)?;
    let meaning = match &*directive.name {
        "no-loc" => Meaning::Text(directive.attributes.get("text")?.to_owned()),
        "image" | "video" => Meaning::Directive(directive),
        _ => return None,
    };
    Some((meaning, length))
}

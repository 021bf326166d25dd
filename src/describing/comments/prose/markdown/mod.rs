//! The Markdown that authors write between the tags of a comment, since docfx reads it there.

mod source;

use std::iter::Peekable;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use super::builder::{Builder, Gap};
use super::{Block, Lowering, Mark, Row, Span, mention, tags, typed};
use crate::base::scan;
use crate::describing::comments::cref::short_name;
use crate::describing::comments::indent;
use crate::describing::comments::tree::{Element, Node};
use source::{Atom, Source};

/// Lists, quotes and emphasis that nest deeper than this are read as their words alone, so that recursion is bounded.
const DEEPEST: usize = 24;

/// Where formulas cannot be shown, they are still recognised, so that the marks in them are left alone.
const OPTIONS: Options =
    Options::ENABLE_TABLES.union(Options::ENABLE_STRIKETHROUGH).union(Options::ENABLE_GFM).union(Options::ENABLE_MATH);

/// A quick test that spares nearly all comments the parser.
pub(super) fn may_be_in(lowering: Lowering, nodes: &[Node]) -> bool {
    let may_begin_block = |rest: &str| {
        let line = rest.trim_start_matches([' ', '\t']);
        // Microsoft's comments are full of lines that say "-or-".
        let is_word_after_dash = matches!(line.as_bytes(), [b'-', b'a'..=b'z', ..]);
        line.starts_with(['-', '+', '#', '>', '|', '=', '~']) && !is_word_after_dash || typed::is_listed(line)
    };
    nodes.iter().any(|node| {
        let Node::Text(text) = node else { return false };
        let bytes = text.as_bytes();
        if lowering.site.is_some() && memchr::memchr_iter(b'$', bytes).nth(1).is_some() {
            return true;
        }
        let is_pair = |at: usize| matches!(bytes[at..], [b']', b'(' | b':', ..] | [b'~', b'~', ..] | [b'<', b'x', ..]);
        if !scan::any(bytes, |byte| byte.one_of(b"\n*<~") | byte.within(b']'..=b'`')) {
            return false;
        }
        let is_alphanumeric = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
        let is_within_word =
            |at: usize| bytes[at] != b'`' && at > 0 && is_alphanumeric(at - 1) && is_alphanumeric(at + 1);
        !memchr::memchr3_iter(b'`', b'*', b'_', bytes).all(is_within_word)
            || memchr::memchr3_iter(b']', b'~', b'<', bytes).any(is_pair)
            || memchr::memchr_iter(b'\n', bytes).any(|end| may_begin_block(&text[end + 1..]))
    })
}

/// Lowers the children of `parent`. Each run between two elements that are blocks is a document of its own.
pub(super) fn lower<'c>(lowering: Lowering, parent: &'c Element, out: &mut Builder<'c>) {
    let mut start = 0;
    for (index, node) in parent.children.iter().enumerate() {
        if node.element().is_some_and(tags::is_block) {
            lower_run(lowering, parent, start..index, out);
            lowering.child(parent, index, out);
            start = index + 1;
        }
    }
    lower_run(lowering, parent, start..parent.children.len(), out);
}

fn lower_run<'c>(lowering: Lowering, parent: &'c Element, run: Range<usize>, out: &mut Builder<'c>) {
    if !may_be_in(lowering, &parent.children[run.clone()]) {
        return run.for_each(|index| lowering.child(parent, index, out));
    }
    // The parser drops the white space around a document, which here is a gap to what stands beside it.
    let edge = |space: &str, out: &mut Builder| match space.matches('\n').count() {
        _ if space.is_empty() => {}
        0 | 1 => out.gap(Gap::Space),
        _ => out.end_paragraph(),
    };
    let source = Source::new(parent, run);
    let text = &source.text;
    edge(&text[..text.len() - text.trim_ascii_start().len()], out);
    Document::read(lowering, parent, &source, &source.markdown(), out);
    edge(&text[text.trim_ascii_end().len()..], out);
}

/// Turns the parser's events into blocks and spans.
struct Document<'d, 'c> {
    lowering: Lowering<'d>,
    parent: &'c Element<'c>,
    source: &'d Source<'c>,
    events: Peekable<Parser<'d>>,
}

impl<'d, 'c> Document<'d, 'c> {
    fn read(
        lowering: Lowering<'d>,
        parent: &'c Element,
        source: &'d Source<'c>,
        markdown: &'d str,
        out: &mut Builder<'c>,
    ) {
        Self { lowering, parent, source, events: Parser::new_ext(markdown, OPTIONS).peekable() }.content(out);
    }

    /// Everything up to the end of the construct that has just begun, or of the document.
    fn content(&mut self, out: &mut Builder<'c>) {
        let mut is_first = true;
        while let Some(event) = self.events.next() {
            match event {
                Event::End(_) => return,
                Event::Start(_) if out.markdown_depth >= DEEPEST => {
                    let text = self.text_to_end();
                    self.words(&text, out);
                }
                Event::Start(tag) => {
                    // The document's first paragraph goes on with whatever the tags around it have begun.
                    if !is_first && matches!(tag, Tag::Paragraph) {
                        out.end_paragraph();
                    }
                    out.markdown_depth += 1;
                    self.construct(tag, out);
                    out.markdown_depth -= 1;
                }
                Event::Text(text) => {
                    let mut text = text.into_string();
                    // The parser cuts text at each mark that it considered, also within a URL.
                    while let Some(Event::Text(more)) = self.events.next_if(|next| matches!(next, Event::Text(_))) {
                        text.push_str(&more);
                    }
                    self.words(&text, out);
                }
                Event::Code(code) => out.code(self.as_code(&code)),
                Event::InlineMath(formula) => self.formula(&formula, false, out),
                Event::DisplayMath(formula) => self.formula(&formula, true, out),
                Event::SoftBreak | Event::HardBreak => {
                    let is_listed = matches!(self.events.peek(), Some(Event::Text(next)) if typed::is_listed(next));
                    out.gap(if is_listed { Gap::Line } else { Gap::Space });
                }
                Event::Rule => out.end_paragraph(),
                _ => {}
            }
            is_first = false;
        }
    }

    fn construct(&mut self, tag: Tag, out: &mut Builder<'c>) {
        match tag {
            Tag::Heading { .. } => out.paragraph(|out| out.marked(Mark::Strong, |out| self.content(out))),
            Tag::BlockQuote(kind) => {
                let label = kind.map(|kind| tags::note_label(&format!("{kind:?}")));
                out.quote(label, |out| self.content(out));
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                let (name, text) = (info.split_whitespace().next().unwrap_or_default(), self.text_to_end());
                out.block(Block::Code {
                    language: typed::language(name),
                    code: indent::everywhere(&self.as_code(&text)),
                });
            }
            // Indentation in a comment is far more often its layout in the source than a wish for code.
            Tag::CodeBlock(CodeBlockKind::Indented) => {
                let text = self.text_to_end();
                out.paragraph(|out| {
                    Document::read(self.lowering, self.parent, self.source, &indent::everywhere(&text), out)
                });
            }
            Tag::List(first) => out.list(first.map(|number| number as usize), |out| self.parts(out)),
            Tag::Table(_) => {
                let mut rows = Vec::new();
                while let Some(Event::Start(_)) = self.events.next() {
                    rows.push(self.parts(out));
                }
                let header = if rows.is_empty() { Row::new() } else { rows.remove(0) };
                out.block(Block::Table { header, rows });
            }
            Tag::Emphasis => out.marked(Mark::Emphasis, |out| self.content(out)),
            Tag::Strong => out.marked(Mark::Strong, |out| self.content(out)),
            Tag::Strikethrough => out.marked(Mark::Html("del"), |out| self.content(out)),
            Tag::Link { dest_url, .. } => self.link(&self.as_url(&dest_url), out),
            Tag::Image { dest_url, .. } => {
                let description = self.text_to_end();
                self.lowering.picture(self.as_code(&description), &self.as_url(&dest_url), out);
            }
            _ => self.content(out),
        }
    }

    /// docfx sees none where the last dollar sign touches a word, as in `$5-$10`.
    fn formula(&mut self, formula: &str, is_displayed: bool, out: &mut Builder<'c>) {
        let touches = matches!(self.events.peek(), Some(Event::Text(next)) if next.starts_with(char::is_alphanumeric));
        if self.lowering.site.is_some() && !touches {
            return out.span(Span::Formula { source: self.as_code(formula), is_displayed });
        }
        let signs = if is_displayed { "$$" } else { "$" };
        self.words(&[signs, formula, signs].concat(), out);
    }

    /// The items of a list, or the cells of a row.
    fn parts(&mut self, out: &mut Builder<'c>) -> Vec<Vec<Block<'c>>> {
        let mut parts = Vec::new();
        while let Some(Event::Start(_)) = self.events.next() {
            parts.push(out.nested(|out| self.content(out)));
        }
        parts
    }

    fn link(&mut self, target: &str, out: &mut Builder<'c>) {
        let url = match target.strip_prefix("xref:") {
            Some(xref) => mention(self.lowering.resolve, &self.lowering.comment_id(xref)).url,
            None => self.lowering.url(target),
        };
        match url {
            Some(url) => out.marked(Mark::Link(url), |out| self.content(out)),
            // As with `<a href>`, a link that leads nowhere keeps only its label.
            None if target.contains(['/', '.', '#', ':']) => self.content(out),
            // This is code, such as `handlers[i](sender)`.
            None => {
                out.words("[");
                self.content(out);
                out.words(format!("]({target})"));
            }
        }
    }

    /// All the text up to the end of the construct that has just begun, still with its placeholders.
    fn text_to_end(&mut self) -> String {
        let (mut text, mut depth) = (String::new(), 0_usize);
        for event in &mut self.events {
            match event {
                Event::End(_) if depth == 0 => break,
                Event::End(_) => depth -= 1,
                Event::Start(_) => depth += 1,
                Event::Text(part) | Event::Code(part) | Event::InlineMath(part) | Event::DisplayMath(part) => {
                    text.push_str(&part)
                }
                _ => text.push(' '),
            }
        }
        text
    }

    fn words(&self, text: &str, out: &mut Builder<'c>) {
        let flush = |words: &mut String, out: &mut Builder<'c>| {
            typed::with_urls(&std::mem::take(words), |part| part.to_owned().into(), out);
        };
        let mut words = String::new();
        for (before, atom) in self.source.parts(text) {
            words.push_str(before);
            match atom {
                None => {}
                Some(Atom::Literal(text)) => words.push_str(text),
                Some(Atom::Child(index)) => {
                    flush(&mut words, out);
                    self.lowering.child(self.parent, index, out);
                }
                Some(Atom::Xref(xref)) => {
                    flush(&mut words, out);
                    self.lowering.reference(&self.lowering.comment_id(xref), None, out);
                }
            }
        }
        flush(&mut words, out);
    }

    /// The text with a name for each reference in it, since code has no links.
    fn as_code(&self, text: &str) -> String {
        let mut code = String::new();
        for (before, atom) in self.source.parts(text) {
            code.push_str(before);
            match atom {
                None => {}
                Some(Atom::Literal(text)) => code.push_str(text),
                Some(Atom::Child(index)) => tags::append_as_code(&self.parent.children[index], &mut code),
                Some(Atom::Xref(xref)) => code.push_str(&short_name(&self.lowering.comment_id(xref))),
            }
        }
        code
    }

    /// A tag has no place in a URL. It could also be large, and one definition of a link can be used many times.
    fn as_url(&self, text: &str) -> String {
        let literal = |atom| if let Some(Atom::Literal(text)) = atom { text } else { "" };
        self.source.parts(text).flat_map(|(before, atom)| [before, literal(atom)]).collect()
    }
}

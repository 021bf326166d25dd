//! Keeps the indentation of a comment from being read as Markdown's indented code.
//!
//! docfx takes out only the indentation that all lines share. So a list that is indented within its `<para>`, or one
//! line that begins at the margin, makes escaped HTML of what follows. The text stays as docfx has it where Markdown
//! finds no such block, and where it begins and ends on the lines of its tags: sites have those as docfx breaks them.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::base::scan;
use crate::describing::comments::indent::{self, width_of_indent};
use crate::describing::comments::tree::{Element, Node};

/// Each round frees one more level of indentation. No real comment has as many.
const ROUNDS: usize = 16;

/// `html` is the content of `section`, whose own tag is indented by `tag_indent`.
pub(super) fn of_section(html: String, section: &Element, tag_indent: usize) -> String {
    if html.trim().len() == html.len() && !scan::any(&html, |byte| byte.one_of(b"\n")) {
        return html;
    }
    let text = indent::of_section(&html);
    if !text.contains('\n') || is_on_lines_of_tags(section) || indented_code(&text).is_empty() {
        return text;
    }
    let margin = margin(section, tag_indent);
    let mut text = indent::of_section(&indent::without(&html, |_| margin));
    for _ in 0..ROUNDS {
        let blocks = unintended_code(&text);
        if blocks.is_empty() {
            break;
        }
        text = indent::without(&text, |start| {
            let block = blocks.get(blocks.partition_point(|(lines, _)| lines.end <= start));
            block.filter(|(lines, _)| lines.contains(&start)).map_or(0, |&(_, width)| width)
        });
    }
    text
}

fn is_on_lines_of_tags(section: &Element) -> bool {
    let has_text = |line: Option<&str>| line.is_some_and(|line| !line.trim().is_empty());
    matches!(section.children.first(), Some(Node::Text(text)) if has_text(text.split('\n').next()))
        && !matches!(section.children.last(), Some(Node::Text(text)) if text.contains('\n') && !has_text(text.rsplit('\n').next()))
}

/// The least indentation of the lines that the author began directly in the section.
fn margin(section: &Element, tag_indent: usize) -> usize {
    let mut widths = Vec::new();
    for (position, node) in section.children.iter().enumerate() {
        let Node::Text(text) = node else { continue };
        let mut lines = text.split('\n').skip(1).peekable();
        while let Some(line) = lines.next() {
            let precedes_tag = lines.peek().is_none() && position + 1 < section.children.len();
            widths.extend((precedes_tag || !line.trim().is_empty()).then(|| width_of_indent(line)));
        }
    }
    widths.into_iter().min().unwrap_or(tag_indent)
}

/// The blocks that Markdown takes for code, each from the start of its first line.
fn indented_code(text: &str) -> Vec<Range<usize>> {
    let is_indented = |block: &str| block.starts_with("    ") || block.trim_start_matches(' ').starts_with('\t');
    // This spares most sections the parser.
    if !text.split("\n\n").any(|block| is_indented(block.trim_start_matches('\n'))) {
        return Vec::new();
    }
    let blocks = Parser::new(text).into_offset_iter();
    let blocks = blocks.filter(|(event, _)| matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Indented))));
    blocks.map(|(_, block)| text[..block.start].rfind('\n').map_or(0, |end| end + 1)..block.end).collect()
}

/// Those that have a tag in them, follow the end of a block or stand in a `<para>`, with their first line's indentation.
fn unintended_code(text: &str) -> Vec<(Range<usize>, usize)> {
    let (mut open_paragraphs, mut done) = (0_usize, 0);
    let mut blocks = indented_code(text);
    blocks.retain(|block| {
        let passed = &text[done.min(block.start)..block.start];
        open_paragraphs =
            (open_paragraphs + passed.matches("<p>").count()).saturating_sub(passed.matches("</p>").count());
        done = block.start;
        let follows_block = ["</pre>", "</ul>", "</ol>", "</table>"].iter().any(|tag| passed.trim_end().ends_with(tag));
        open_paragraphs > 0 || follows_block || text[block.clone()].contains('<')
    });
    blocks.into_iter().map(|block| (block.clone(), width_of_indent(&text[block]))).collect()
}

//! A lowered comment as HTML.
//!
//! A comment is a stranger's text. Lowering has kept of its HTML only a few harmless tags, with no attribute but the target
//! of a link or a picture. All else is text, and is escaped here. Each target is checked once more where it is written.

use crate::describing::comments::prose::{Block, Mark, Row, Span};
use crate::describing::names::push_number;
use crate::jobs::site::highlight;
use crate::jobs::site::html::escape;
use crate::jobs::site::markdown::mathml;
use crate::working::maps::is_safe;

/// HTML that is being written.
#[derive(Default)]
pub(super) struct Html {
    pub(super) out: String,
    pub(super) has_diagram: bool,
}

impl Html {
    /// Appends markup of our own.
    pub(super) fn tags<const N: usize>(&mut self, parts: [&str; N]) {
        parts.into_iter().for_each(|part| self.out.push_str(part));
    }

    pub(super) fn text(&mut self, text: &str) {
        escape(&mut self.out, text);
    }

    /// `tag` may have attributes. Without a URL that is safe to follow, the content stands alone.
    pub(super) fn link(&mut self, tag: &'static str, url: Option<&str>, content: impl FnOnce(&mut Self)) {
        let Some(url) = url.filter(|url| is_safe(url)) else { return content(self) };
        self.tags(["<", tag, " href=\""]);
        self.text(url);
        self.tags(["\">"]);
        content(self);
        self.tags(["</a>"]);
    }

    pub(super) fn alert(&mut self, kind: &'static str, title: &'static str, content: impl FnOnce(&mut Self)) {
        self.tags(["<div class=\"alert alert-", kind, "\" role=\"note\"><p class=\"alert-title\">", title, "</p>"]);
        content(self);
        self.tags(["</div>\n"]);
    }

    /// `class` may be empty.
    pub(super) fn open_table(&mut self, class: &'static str) {
        self.tags(["<div class=\"scroll\" tabindex=\"0\"><table"]);
        if class.is_empty() { self.tags([">"]) } else { self.tags([" class=\"", class, "\">"]) }
    }

    pub(super) fn close_table(&mut self) {
        self.tags(["</table></div>\n"]);
    }

    pub(super) fn blocks<'b>(&mut self, blocks: impl IntoIterator<Item = &'b Block<'b>>) {
        blocks.into_iter().for_each(|block| self.block(block));
    }

    /// For a cell, an item or a description, where one paragraph needs no tags.
    pub(super) fn tight(&mut self, blocks: &[Block]) {
        match blocks {
            [Block::Paragraph(spans)] => self.spans(spans),
            _ => self.blocks(blocks),
        }
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Paragraph(spans) if matches!(spans[..], [Span::Formula { is_displayed: true, .. }]) => {
                self.tags(["<div class=\"math\" tabindex=\"0\">"]);
                self.spans(spans);
                self.tags(["</div>\n"]);
            }
            Block::Paragraph(spans) => {
                self.tags(["<p>"]);
                self.spans(spans);
                self.tags(["</p>\n"]);
            }
            Block::Code { language, code } if language == "mermaid" => {
                self.tags(["<pre class=\"mermaid\">"]);
                self.text(code);
                self.tags(["</pre>\n"]);
                self.has_diagram = true;
            }
            Block::Code { language, code } => {
                // With a space in it, the name would give the element a class of the author's choice.
                let name = language.split_whitespace().next().unwrap_or_default();
                self.tags(["<pre tabindex=\"0\"><code class=\"lang-"]);
                self.text(name);
                self.tags(["\">"]);
                highlight::code(&mut self.out, name, code.trim_end());
                self.tags(["</code></pre>\n"]);
            }
            Block::List { first_number, items } => self.list(*first_number, items),
            Block::Quote { label: Some(label), blocks } => {
                self.alert(alert_kind(label), label, |html| html.blocks(blocks))
            }
            Block::Quote { label: None, blocks } => {
                self.tags(["<blockquote>"]);
                self.blocks(blocks);
                self.tags(["</blockquote>\n"]);
            }
            Block::Table { header, rows } => {
                self.open_table("");
                if !header.is_empty() {
                    self.tags(["<thead>"]);
                    self.row("th", header);
                    self.tags(["</thead>"]);
                }
                rows.iter().for_each(|row| self.row("td", row));
                self.close_table();
            }
            Block::Rendered { html, has_diagram, .. } => {
                self.out.push_str(html);
                self.has_diagram |= has_diagram;
            }
        }
    }

    fn list(&mut self, first_number: Option<usize>, items: &[Vec<Block>]) {
        let tag = if first_number.is_some() { "ol" } else { "ul" };
        self.tags(["<", tag]);
        if let Some(number) = first_number.filter(|&number| number != 1) {
            self.tags([" start=\""]);
            push_number(&mut self.out, number);
            self.tags(["\""]);
        }
        self.tags([">"]);
        items.iter().for_each(|item| self.within("li", item));
        self.tags(["</", tag, ">\n"]);
    }

    fn row(&mut self, cell_tag: &'static str, row: &Row) {
        self.tags(["<tr>"]);
        row.iter().for_each(|cell| self.within(cell_tag, cell));
        self.tags(["</tr>\n"]);
    }

    pub(super) fn within(&mut self, tag: &'static str, blocks: &[Block]) {
        self.tags(["<", tag, ">"]);
        self.tight(blocks);
        self.tags(["</", tag, ">"]);
    }

    fn spans(&mut self, spans: &[Span]) {
        for span in spans {
            match span {
                Span::Text(text) => self.text(text),
                Span::UnknownTag(tag) => self.text(tag),
                Span::Space => self.out.push(' '),
                Span::LineBreak => self.tags(["<br>"]),
                Span::Code(code) => self.code(code.trim()),
                Span::Formula { source, is_displayed } => match mathml(source, *is_displayed) {
                    Ok(formula) => self.out.push_str(&formula),
                    Err(_) => self.code(source),
                },
                Span::Marked(Mark::Strong, inner) => self.marked("strong", inner),
                Span::Marked(Mark::Emphasis, inner) => self.marked("em", inner),
                Span::Marked(Mark::Html(tag), inner) => self.marked(tag, inner),
                Span::Marked(Mark::Link(url), inner) => self.link("a", Some(url), |html| html.spans(inner)),
                Span::Picture { description, url } if is_safe(url) => {
                    self.tags(["<img src=\""]);
                    self.text(url);
                    self.tags(["\" alt=\""]);
                    self.text(description);
                    self.tags(["\">"]);
                }
                Span::Picture { description, .. } => self.text(description),
            }
        }
    }

    pub(super) fn code(&mut self, code: &str) {
        self.tags(["<code>"]);
        self.text(code);
        self.tags(["</code>"]);
    }

    fn marked(&mut self, tag: &'static str, spans: &[Span]) {
        self.tags(["<", tag, ">"]);
        self.spans(spans);
        self.tags(["</", tag, ">"]);
    }
}

/// Which of the theme's alerts a note with this label is.
fn alert_kind(label: &str) -> &'static str {
    match label {
        "Tip" => "tip",
        "Important" => "important",
        "Warning" | "Security note" => "warning",
        "Caution" => "caution",
        _ => "note",
    }
}

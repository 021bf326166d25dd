//! Lays out words, lists and quotes in the Markdown on which GitHub, Python-Markdown and MDX agree.
//!
//! A paragraph or a list's item is one line. Code and tables stand outside every list and quote, because
//! Python-Markdown finds no fence inside one, and would then take the code for HTML.

use std::fmt::Write;

use super::escape;

/// Lists that nest deeper are written at this level, since each line repeats its indentation.
const DEEPEST_LIST: usize = 8;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Form {
    #[default]
    Blocks,
    /// One line, for a table's cell.
    Cell,
    /// As a cell, up to the end of the first sentence.
    Sentence,
}

/// What comes before the next content, if any comes.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    #[default]
    None,
    Space,
    Line,
    Paragraph,
}

/// Marks around a run of content. They are closed at the end of each line, and opened again on the next.
pub(super) enum Span {
    Bold,
    Tag(&'static str),
    /// Without a URL, it only keeps other links out.
    Link(String),
}

struct List {
    /// That of the last item written, if the list is numbered.
    number: Option<usize>,
    item: Item,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    /// Its marker is written with its first content.
    Due,
    Open,
    /// There is none, or a block has ended it.
    Closed,
}

#[derive(Default)]
pub(super) struct Writer {
    out: String,
    form: Form,
    gap: Gap,
    /// Where the text of the current line begins, if one is being written.
    line: Option<usize>,
    spans: Vec<Span>,
    opened_spans: usize,
    /// Code that is held back, since two spans of it side by side would read as one with backticks inside.
    code: String,
    lists: Vec<List>,
    follows_item: bool,
    quotes: usize,
    follows_quote: bool,
    /// The next content stays on this line.
    follows_label: bool,
    follows_full_stop: bool,
    is_done: bool,
}

impl Writer {
    pub(super) fn new(form: Form) -> Self {
        const USUAL_LENGTH: usize = 256;
        Self { out: String::with_capacity(USUAL_LENGTH), form, ..Self::default() }
    }

    pub(super) fn finish(mut self) -> String {
        self.end_line();
        self.out
    }

    pub(super) fn takes_blocks(&self) -> bool {
        self.form == Form::Blocks
    }

    pub(super) fn is_in_list(&self) -> bool {
        !self.lists.is_empty()
    }

    pub(super) fn is_in_link(&self) -> bool {
        self.spans.iter().any(|span| matches!(span, Span::Link(_)))
    }

    pub(super) fn gap(&mut self, gap: Gap) {
        self.gap = self.gap.max(gap);
    }

    /// Text within a line. White space at either end is a gap.
    pub(super) fn words(&mut self, text: &str) {
        if self.form != Form::Sentence {
            return self.run(text);
        }
        for part in text.split_inclusive(". ").filter(|part| !part.is_empty()) {
            self.follows_full_stop &= !part.trim_start().starts_with(char::is_lowercase);
            self.run(part);
            self.follows_full_stop |= ends_sentence(part.trim_end());
        }
    }

    fn run(&mut self, text: &str) {
        let words = text.trim_ascii();
        if text.starts_with(|c: char| c.is_ascii_whitespace()) {
            self.gap(Gap::Space);
        }
        if !words.is_empty() && self.begin() {
            escape::text(&mut self.out, words);
            if text.ends_with(|c: char| c.is_ascii_whitespace()) {
                self.gap = Gap::Space;
            }
        }
    }

    pub(super) fn code(&mut self, code: &str) {
        let is_adjacent = !self.code.is_empty() && self.gap == Gap::None && self.opened_spans == self.spans.len();
        if !code.trim().is_empty() && (is_adjacent || self.begin()) {
            self.code.push_str(code.trim());
        }
    }

    pub(super) fn picture(&mut self, description: &str, url: &str) {
        if self.begin() {
            self.out.push_str("![");
            escape::text(&mut self.out, description);
            self.out.push_str("](");
            escape::url(&mut self.out, url);
            self.out.push(')');
        }
    }

    /// Ends a label with a colon. What it labels follows on the same line.
    pub(super) fn end_label(&mut self) {
        if self.line.is_some() && self.lists.last().is_none_or(|list| list.item != Item::Due) {
            self.flush_code();
            if !self.out.trim_end_matches('*').ends_with([':', '.', '-']) {
                self.out.push(':');
            }
            (self.gap, self.follows_label) = (Gap::Space, true);
        }
    }

    pub(super) fn span(&mut self, span: Span, content: impl FnOnce(&mut Self)) {
        let is_repeated = |outer: &Span| match (outer, &span) {
            (Span::Tag(outer), Span::Tag(inner)) => outer == inner,
            (Span::Bold, Span::Bold) | (Span::Link(_), Span::Link(_)) => true,
            _ => false,
        };
        if self.spans.iter().any(is_repeated) {
            return content(self);
        }
        self.spans.push(span);
        content(self);
        self.close_spans(self.spans.len() - 1);
        self.spans.pop();
    }

    pub(super) fn paragraph(&mut self, content: impl FnOnce(&mut Self)) {
        self.gap(Gap::Paragraph);
        content(self);
        (self.gap, self.follows_label) = (Gap::Paragraph, false);
    }

    /// Within a list or a cell it is a mere paragraph.
    pub(super) fn quote(&mut self, content: impl FnOnce(&mut Self)) {
        let is_quoted = usize::from(self.takes_blocks() && !self.is_in_list());
        self.follows_quote &= self.quotes > 0;
        self.quotes += is_quoted;
        self.paragraph(content);
        self.quotes -= is_quoted;
    }

    /// `content` calls [`item`](Self::item) before each.
    pub(super) fn list(&mut self, is_numbered: bool, content: impl FnOnce(&mut Self)) {
        self.lists.push(List { number: is_numbered.then_some(0), item: Item::Closed });
        self.paragraph(content);
        self.lists.pop();
        self.follows_item &= self.is_in_list();
    }

    pub(super) fn item(&mut self) {
        if let Some(list) = self.lists.last_mut() {
            (list.item, self.gap, self.follows_label) = (Item::Due, Gap::Paragraph, false);
        }
    }

    pub(super) fn code_block(&mut self, language: &str, code: &str) {
        if code.trim().is_empty() {
            return;
        }
        if self.takes_blocks() {
            return self.block(|out| escape::fence(out, language, code));
        }
        self.paragraph(|writer| {
            for line in code.lines() {
                writer.code(line);
                writer.gap(Gap::Paragraph);
            }
        });
    }

    /// Each cell has been written in [`Form::Cell`]. Markdown has no table without a header, so that may be empty.
    pub(super) fn table(&mut self, header: &[String], rows: &[Vec<String>]) {
        let width = rows.iter().map(Vec::len).fold(header.len(), usize::max);
        if width > 0 {
            self.block(|out| {
                out.push('|');
                (0..width).for_each(|column| out.extend([" ", header.get(column).map_or("", String::as_str), " |"]));
                out.extend(["\n|", &" --- |".repeat(width)]);
                for row in rows.iter().filter(|row| !row.is_empty()) {
                    out.push_str("\n|");
                    row.iter().for_each(|cell| out.extend([" ", cell, " |"]));
                }
            });
        }
    }

    fn block(&mut self, write: impl FnOnce(&mut String)) {
        self.end_line();
        self.out.push_str(if self.out.is_empty() { "" } else { "\n\n" });
        write(&mut self.out);
        self.lists.iter_mut().filter(|list| list.item == Item::Open).for_each(|list| list.item = Item::Closed);
        (self.follows_item, self.follows_quote, self.follows_label) = (false, false, false);
    }

    /// Writes what is due before the next content. False if that is past the end of the sentence.
    fn begin(&mut self) -> bool {
        self.flush_code();
        let is_item_due = self.lists.last().is_some_and(|list| list.item == Item::Due);
        let gap = std::mem::take(&mut self.gap);
        let gap = if std::mem::take(&mut self.follows_label) && !is_item_due { Gap::Space } else { gap };
        let is_past_full_stop = std::mem::take(&mut self.follows_full_stop) && gap > Gap::None;
        self.is_done |= self.form == Form::Sentence && self.line.is_some() && (gap > Gap::Space || is_past_full_stop);
        if self.is_done {
            return false;
        }
        let stays_on_line = || !self.takes_blocks() || self.lists.iter().any(|list| list.item == Item::Open);
        match gap {
            _ if is_item_due => self.start_item(),
            _ if self.line.is_none() => self.start_paragraph(),
            Gap::None => {}
            Gap::Space => self.out.push(' '),
            Gap::Paragraph if !stays_on_line() => self.start_paragraph(),
            Gap::Line | Gap::Paragraph => self.out.push_str("<br/>"),
        }
        for span in &self.spans[self.opened_spans..] {
            match span {
                Span::Bold => self.out.push_str("**"),
                Span::Tag(name) => self.out.extend(["<", name, ">"]),
                Span::Link(url) if url.is_empty() => {}
                Span::Link(_) => escape::open_link(&mut self.out),
            }
        }
        self.opened_spans = self.spans.len();
        true
    }

    fn start_paragraph(&mut self) {
        self.follows_item = false;
        self.start_line();
        self.line = Some(self.out.len());
    }

    fn start_item(&mut self) {
        let depth = self.lists.iter().filter(|list| list.item == Item::Open).count().min(DEEPEST_LIST);
        if self.takes_blocks() {
            self.start_line();
            (0..depth).for_each(|_| self.out.push_str("    "));
        } else if self.line.is_some() {
            self.end_line();
            self.out.push_str("<br/>");
        }
        let bullet = if self.takes_blocks() { "- " } else { "• " };
        if let Some(list) = self.lists.last_mut() {
            (list.item, list.number) = (Item::Open, list.number.map(|number| number + 1));
            match list.number {
                Some(number) => _ = write!(self.out, "{number}. "),
                None => self.out.push_str(bullet),
            }
        }
        (self.line, self.follows_item) = (Some(self.out.len()), true);
    }

    fn start_line(&mut self) {
        self.end_line();
        let is_quoted = self.quotes > 0;
        self.out.push_str(match () {
            () if self.out.is_empty() => "",
            () if self.follows_item => "\n",
            () if self.follows_quote && is_quoted => "\n>\n",
            () => "\n\n",
        });
        self.out.push_str(if is_quoted { "> " } else { "" });
        self.follows_quote = is_quoted;
    }

    fn end_line(&mut self) {
        self.flush_code();
        self.close_spans(0);
        if let Some(start) = self.line.take().filter(|_| self.takes_blocks()) {
            escape::line_start(&mut self.out, start);
        }
    }

    /// All but the outermost `kept`.
    fn close_spans(&mut self, kept: usize) {
        while self.opened_spans > kept {
            self.flush_code();
            self.opened_spans -= 1;
            match &self.spans[self.opened_spans] {
                Span::Bold => self.out.push_str("**"),
                Span::Tag(name) => self.out.extend(["</", name, ">"]),
                Span::Link(url) if url.is_empty() => {}
                Span::Link(url) => {
                    self.out.push_str("](");
                    escape::url(&mut self.out, url);
                    self.out.push(')');
                    // A link that went on over many lines would repeat its URL on each.
                    self.spans[self.opened_spans] = Span::Link(String::new());
                }
            }
        }
    }

    fn flush_code(&mut self) {
        if !self.code.is_empty() {
            let write = if self.takes_blocks() { escape::code } else { escape::code_in_cell };
            write(&mut self.out, &self.code);
            self.code.clear();
        }
    }
}

fn ends_sentence(text: &str) -> bool {
    let Some(rest) = text.strip_suffix('.') else { return false };
    let word = rest.rsplit([' ', '(']).next().unwrap_or(rest);
    !["e.g", "i.e", "vs", "cf", "U.S"].iter().any(|abbreviation| abbreviation.eq_ignore_ascii_case(word))
}

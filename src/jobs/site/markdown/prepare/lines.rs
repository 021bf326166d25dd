//! Masks the lines that docfx reads as blocks of its own.

use super::after;
use super::directives::{Attributes, Directive, Embedding};
use super::masks::{Marker, Masks, Meaning};
use crate::jobs::site::markdown::extensions::Extensions;

const ALERTS: [&str; 5] = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];

/// Follows fenced code from line to line, without regard to the blocks around it.
#[derive(Default)]
pub(in super::super) struct Fences<'a>(Option<&'a str>);

impl<'a> Fences<'a> {
    /// `content` is the next line without its margin.
    pub(in super::super) fn is_code(&mut self, content: &'a str) -> bool {
        let info = content.trim_start_matches(if content.starts_with('~') { '~' } else { '`' });
        let fence = &content[..content.len() - info.len()];
        match self.0 {
            Some(open) if fence.starts_with(open) && info.is_empty() => self.0 = None,
            None if fence.len() >= 3 && !info.contains('`') => self.0 = Some(fence),
            open => return open.is_some(),
        }
        true
    }
}

/// The indentation within `:::row:::`, which is only for the eye and makes no code.
struct Row {
    own: usize,
    /// That of the first line since the last marker.
    content: Option<usize>,
}

/// The masked lines so far, and what they have left open.
struct Masker<'a> {
    out: String,
    lines: usize,
    masks: &'a mut Masks,
    extensions: Extensions,
    row: Option<Row>,
    /// How many custom containers are open.
    containers: usize,
    /// A line since the last empty one has begun with a tag, so this may be a block of HTML.
    is_in_html: bool,
    /// The margin of the line before, if that is prose directly in a quotation.
    quotation: Option<&'a str>,
}

pub(super) fn masked(text: &str, extensions: Extensions, alerts: &[(String, String)], masks: &mut Masks) -> String {
    let out = String::with_capacity(text.len());
    let mut masker =
        Masker { out, lines: 0, masks, extensions, row: None, containers: 0, is_in_html: false, quotation: None };
    let (mut fences, mut lines) = (Fences::default(), text.split_terminator('\n'));
    while let Some(line) = lines.next() {
        let line = masker.row.as_mut().map_or(line, |row| row.outdented(line));
        let (margin, content) = split_margin(line);
        let is_code = fences.is_code(content.trim_end());
        let ends_formula = |line: &str| split_margin(line).1.trim_end() == "$$";
        if !is_code
            && content.trim_end() == "$$"
            && let Some(length) = lines.clone().position(ends_formula)
        {
            let rest: Vec<_> = lines.by_ref().take(length + 1).map(|line| split_indent(line, margin.len())).collect();
            let formula: Vec<_> = rest[..length].iter().map(|&(_, content)| content).collect();
            masker.push_marker(margin, content, Marker::Formula(formula.join("\n")));
            rest.iter().for_each(|(margin, content)| masker.push_marker(margin, content, Marker::Continuation));
        } else if let Some(marker) = marker(margin, content.trim_end(), extensions, alerts) {
            // A fence that the end of a list has closed looks open here, so a marker is masked in any case.
            let marker = if is_code { marker } else { masker.follow(margin, marker) };
            masker.push_marker(margin, content, marker);
        } else {
            masker.push_line(line, margin.len(), is_code);
        }
    }
    masker.out
}

impl<'a> Masker<'a> {
    /// Takes note of what a marker opens or ends, and returns what it means here.
    fn follow(&mut self, margin: &str, mut marker: Marker) -> Marker {
        match &marker {
            Marker::Directive(directive) if directive.name == "row" => {
                self.row = Some(Row { own: margin.len(), content: None })
            }
            Marker::End(name) if name == "row" => self.row = None,
            Marker::End(name) if name.is_empty() && self.containers == 0 => {
                (marker, self.containers) = (Marker::Container(Attributes::default()), 1);
            }
            Marker::End(name) if name.is_empty() => self.containers -= 1,
            Marker::Container(_) => self.containers += 1,
            _ => {}
        }
        // The end of a container ends the HTML in it, which to the parser only an empty line does.
        if matches!(marker, Marker::End(_)) && std::mem::take(&mut self.is_in_html) {
            self.masks.added_lines.push(self.lines);
            self.out.push_str(split_indent(margin, usize::MAX).0);
            self.end_line();
        }
        marker
    }

    fn push_marker(&mut self, margin: &str, content: &str, marker: Marker) {
        self.out.push_str(margin);
        self.masks.push(&mut self.out, content, Meaning::Line(marker));
        self.quotation = None;
        self.end_line();
    }

    fn push_line(&mut self, line: &'a str, margin_length: usize, is_code: bool) {
        let (indent, rest) = split_indent(line, usize::MAX);
        let is_underline = |mark| rest.len() > 1 && rest.trim_end().bytes().all(|byte| byte == mark);
        // In docfx, such a line makes a heading of the quoted paragraph before it, though it is not quoted itself.
        let lent =
            self.quotation.take().filter(|_| !indent.contains('>') && (is_underline(b'-') || is_underline(b'=')));
        self.out.push_str(lent.unwrap_or(indent));
        // The second line of a table may begin as an item of a list does.
        if rest.starts_with("- ") && super::tables::is_delimiter_row(rest) {
            self.masks.push(&mut self.out, "", Meaning::Literal);
        }
        self.masks.push_text(&mut self.out, rest);
        self.end_line();
        self.is_in_html = !is_code && !rest.is_empty() && (self.is_in_html || line[margin_length..].starts_with('<'));
        let is_prose = !is_code
            && !self.is_in_html
            && margin_length == indent.len()
            && !rest.is_empty()
            && !rest.starts_with(['#', '|']);
        if is_prose && matches!(indent, ">" | "> ") && !self.extensions.contains(Extensions::AS_ON_GITHUB) {
            self.quotation = Some(indent);
        }
    }

    fn end_line(&mut self) {
        self.out.push('\n');
        self.lines += 1;
    }
}

impl Row {
    fn outdented<'a>(&mut self, line: &'a str) -> &'a str {
        let content = line.trim_start_matches([' ', '\t']);
        let excess = (line.len() - content.len()).saturating_sub(self.own);
        if content.starts_with(":::") && (content.contains("column") || content.contains("row-end")) {
            self.content = None;
            return &line[excess..];
        }
        if content.is_empty() { line } else { &line[excess.min(*self.content.get_or_insert(excess))..] }
    }
}

/// The white space and marks of quotation that a line begins with, up to `most` bytes, and the rest.
pub(super) fn split_indent(line: &str, most: usize) -> (&str, &str) {
    line.split_at(line.bytes().take(most).take_while(|byte| matches!(byte, b' ' | b'\t' | b'>')).count())
}

/// As [`split_indent`], with the markers of list items too.
fn split_margin(line: &str) -> (&str, &str) {
    let mut rest = line;
    loop {
        rest = split_indent(rest, usize::MAX).1;
        let unnumbered = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let markers: &[char] = if unnumbered.len() < rest.len() { &['.', ')'] } else { &['-', '*', '+'] };
        match unnumbered.strip_prefix(markers).filter(|item| item.starts_with([' ', '\t'])) {
            Some(item) => rest = item,
            None => return line.split_at(line.len() - rest.len()),
        }
    }
}

fn marker(margin: &str, content: &str, extensions: Extensions, alerts: &[(String, String)]) -> Option<Marker> {
    match content.as_bytes() {
        [b'[', b'!', ..] => embedding(content).or_else(|| quoted(margin, content, alerts)),
        [b':', b':', b':', ..] => directive(content).or_else(|| container(content, extensions)),
        [b'^', b'^', b'^', ..] if extensions.contains(Extensions::FIGURES) => {
            Some(Marker::Figure(content.trim_start_matches('^').trim().to_owned()))
        }
        [b'*', b'[', ..] if extensions.contains(Extensions::ABBREVIATIONS) => {
            let (short, long) = content[2..].split_once("]:").filter(|(short, _)| !short.is_empty())?;
            Some(Marker::Abbreviation { short: short.to_owned(), long: long.trim().to_owned() })
        }
        _ => None,
    }
}

fn embedding(content: &str) -> Option<Marker> {
    let whole = |opening| Embedding::parse(content, opening).filter(|&(_, length)| length == content.len());
    let include = whole("[!include").map(|(include, _)| Marker::Include(include));
    include.or_else(|| whole("[!code").map(|(snippet, _)| Marker::Snippet(snippet)))
}

/// What turns a quotation into something else.
fn quoted(margin: &str, content: &str, alerts: &[(String, String)]) -> Option<Marker> {
    let inside = content[2..].strip_suffix(']').filter(|_| margin.trim_end().ends_with('>'))?;
    let mut kinds = ALERTS.into_iter().chain(alerts.iter().map(|(kind, _)| &**kind));
    let kind = inside.to_uppercase();
    if kinds.any(|known| known == kind) {
        return Some(Marker::Alert(kind));
    }
    if let Some(attributes) = after(inside, "div") {
        return Some(Marker::Division(attributes.trim().trim_matches('`').to_owned()));
    }
    let url = after(inside, "video ").filter(|url| url.starts_with("https://") || url.starts_with("http://"))?;
    Some(Marker::Video(url.trim().to_owned()))
}

fn directive(content: &str) -> Option<Marker> {
    let (directive, _) = Directive::parse(content).filter(|&(_, length)| length == content.len())?;
    match directive.name.strip_suffix("-end") {
        Some(name @ ("row" | "column" | "zone" | "moniker" | "image" | "video")) => Some(Marker::End(name.to_owned())),
        _ => match &*directive.name {
            "row" | "column" | "zone" | "moniker" | "code" | "video" => Some(Marker::Directive(directive)),
            // Any other image is a span.
            "image" if directive.is_described() => Some(Marker::Directive(directive)),
            _ => None,
        },
    }
}

fn container(content: &str, extensions: Extensions) -> Option<Marker> {
    let info = content.trim_start_matches(':').trim_start();
    if !extensions.contains(Extensions::CONTAINERS) || info.contains(":::") {
        return None;
    } else if info.is_empty() {
        return Some(Marker::End(String::new()));
    }
    let (words, braces) = info.split_at(info.find('{').unwrap_or(info.len()));
    let mut attributes = Attributes::parse(braces).map(|(attributes, _)| attributes).unwrap_or_default();
    attributes.0.extend(words.split_whitespace().next().map(|class| ("class".to_owned(), class.to_owned())));
    Some(Marker::Container(attributes))
}

//! Where the references of a Markdown text are, and the text with links in their place.

mod lexer;
#[cfg(test)]
mod tests;

use std::ops::Range;

use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

use self::lexer::{Form, Token};
use super::link;
use crate::base::input::text;

/// A reference that is not in code.
pub(super) struct Site {
    token: Token,
    place: Place,
}

#[derive(Clone, PartialEq, Eq)]
enum Place {
    Text,
    /// In a block of HTML, where Markdown's links mean nothing.
    Html,
    /// The destination of the link that has this range.
    Link(Range<usize>),
    /// The destination of a link reference definition.
    Definition,
}

/// What a reference becomes.
pub(super) enum Outcome {
    Link {
        text: String,
        href: String,
    },
    /// Its entry has no link that can be written.
    Text(String),
    Unresolved,
}

impl Site {
    /// The UID with its query and bookmark.
    pub(super) fn target(&self) -> &str {
        &self.token.target
    }

    /// The reference as typed.
    pub(super) fn range(&self) -> Range<usize> {
        match &self.place {
            Place::Link(link) => link.clone(),
            _ => self.token.range.clone(),
        }
    }

    /// Whether it may be no reference at all, like `@someone`.
    pub(super) fn is_optional(&self) -> bool {
        self.token.is_optional
    }

    /// Whether it is spelled as a person's handle or a Razor expression is, so that the end of some UID proves nothing.
    pub(super) fn may_be_prose(&self) -> bool {
        const RAZOR: [&str; 12] = [
            "Html",
            "Model",
            "Url",
            "ViewBag",
            "ViewData",
            "ViewContext",
            "TempData",
            "Context",
            "User",
            "Component",
            "model",
            "context",
        ];
        let (first, rest) = self.target().split_once('.').unwrap_or((self.target(), ""));
        let is_word = rest.is_empty() && first.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'));
        self.token.form == Form::Bare && (is_word || RAZOR.contains(&first))
    }

    /// The same reference with all that runs on after it: `@Cat类` may mean `Cat类`, and only else `Cat`.
    fn extended(&self, text: &str) -> Option<Self> {
        let Token { range, run_on, .. } = &self.token;
        let longer = range.start..range.end + run_on;
        let target = text.get(longer.start + 1..longer.end).filter(|_| *run_on > 0 && self.place == Place::Text)?;
        Some(Self {
            token: Token { range: longer, target: target.to_owned(), ..self.token.clone() },
            place: Place::Text,
        })
    }
}

fn parser(text: &str) -> Parser<'_> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES | Options::ENABLE_STRIKETHROUGH;
    Parser::new_ext(text, options | Options::ENABLE_TASKLISTS)
}

/// The text with each reference as `resolve` says, and every other byte as it was.
pub(super) fn rewrite(text: &str, resolve: impl FnMut(&Site) -> Outcome) -> String {
    splice(text, false, resolve)
}

pub(super) fn to_html(text: &str, resolve: impl FnMut(&Site) -> Outcome) -> String {
    let mut html = String::new();
    let mut linked = splice(text, true, resolve);
    // The last line of a code block keeps its end only if the text has one.
    linked.extend((!linked.ends_with('\n')).then_some('\n'));
    pulldown_cmark::html::push_html(&mut html, parser(&text::with_line_feeds(&linked)));
    html
}

/// With `shows_unresolved`, an unresolved reference is escaped, so that it is rendered as it was typed.
fn splice(text: &str, shows_unresolved: bool, mut resolve: impl FnMut(&Site) -> Outcome) -> String {
    let (mut out, mut copied) = (String::with_capacity(text.len()), 0);
    for site in sites(text) {
        if site.range().start < copied {
            continue;
        }
        let extended = site.extended(text).map(|longer| (resolve(&longer), longer));
        let extended = extended.filter(|(outcome, _)| !matches!(outcome, Outcome::Unresolved));
        let (outcome, site) = extended.unwrap_or_else(|| (resolve(&site), site));
        let range = site.range();
        let replacement = match outcome {
            Outcome::Link { text: name, href } => as_link(text, &site, &name, &link::destination(&href)),
            Outcome::Text(_) if site.place == Place::Definition => "#".to_owned(),
            Outcome::Text(name) => label(text, &site, &name, true),
            Outcome::Unresolved if !shows_unresolved || matches!(site.token.form, Form::Tag | Form::Bare) => continue,
            Outcome::Unresolved if site.place == Place::Definition => continue,
            Outcome::Unresolved if site.place == Place::Html => link::html_text(&text[range.clone()]),
            Outcome::Unresolved => link::markdown_text(&text[range.clone()]),
        };
        out.push_str(&text[copied..range.start]);
        // `!` before a link would make it an image.
        if replacement.starts_with('[') && out.strip_suffix('!').is_some_and(|before| !lexer::is_escaped(before)) {
            out.insert(out.len() - 1, '\\');
        }
        out.push_str(&replacement);
        copied = range.end;
    }
    out + &text[copied..]
}

fn as_link(text: &str, site: &Site, name: &str, href: &str) -> String {
    let label = label(text, site, name, false);
    match &site.place {
        Place::Text => format!("[{label}]({href})"),
        Place::Html => format!("<a href=\"{href}\">{label}</a>"),
        Place::Link(link) => format!("[{label}]({href}{}", &text[site.token.range.end..link.end]),
        Place::Definition => href.to_owned(),
    }
}

/// The author's own words if there are any, else the entry's name.
fn label(text: &str, site: &Site, name: &str, stands_alone: bool) -> String {
    let own = match &site.place {
        Place::Link(link) => text[link.start + 1..site.token.range.start].trim_end().strip_suffix("]("),
        _ => site.token.content.as_deref(),
    };
    match own.filter(|own| !own.is_empty()) {
        Some(own) if site.place == Place::Text => own.replace('[', "&#91;").replace(']', "&#93;"),
        Some(own) => own.to_owned(),
        None if site.place == Place::Html => link::html_text(name),
        // Outside brackets, a name that begins with `#` or `1.` could begin a block.
        None => match name.chars().next().filter(|first| stands_alone && !first.is_alphabetic()) {
            Some(first) => format!("&#{};{}", u32::from(first), link::markdown_text(&name[first.len_utf8()..])),
            None => link::markdown_text(name),
        },
    }
}

/// The references in order. The parser sees each token as a plain word, and says what that word is part of.
fn sites(text: &str) -> Vec<Site> {
    let tokens = lexer::tokens(text);
    if tokens.is_empty() {
        return Vec::new();
    }
    let masked = with_admonitions_as_lists(&text::with_line_feeds(&masked(text, &tokens)));
    let mut finder =
        Finder { masked: &masked, places: vec![None; tokens.len()], tokens, enclosures: 0, verbatim: None };
    let events = parser(&masked).into_offset_iter();
    for (_, definition) in events.reference_definitions().iter() {
        finder.destination(&definition.span, &definition.dest, Place::Definition);
    }
    events.for_each(|(event, range)| finder.see(&event, range));
    let placed = finder.tokens.into_iter().zip(finder.places);
    placed.filter_map(|(token, place)| Some(Site { token, place: place? })).collect()
}

fn masked(text: &str, tokens: &[Token]) -> String {
    let mut masked = String::with_capacity(text.len());
    for Token { range, .. } in tokens {
        masked.push_str(&text[masked.len()..range.start]);
        masked.extend(std::iter::once('@').chain(std::iter::repeat_n('x', range.len() - 1)));
    }
    masked.push_str(&text[masked.len()..]);
    masked
}

/// What MkDocs indents under `!!! note` or `=== "Tab"` is code to CommonMark, but prose under a list's marker.
fn with_admonitions_as_lists(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let (indent, rest) = line.split_at(line.len() - line.trim_start_matches(' ').len());
        match ["!!! ", "??? ", "???+ ", "=== \""].iter().find(|marker| rest.starts_with(**marker)) {
            Some(marker) => out.extend([indent, &"-   x"[..marker.len()], &rest[marker.len()..]]),
            None => out.push_str(line),
        }
    }
    out
}

struct Finder<'a> {
    masked: &'a str,
    tokens: Vec<Token>,
    /// For each token, where it stands. `None` if it is no reference.
    places: Vec<Option<Place>>,
    /// How many code blocks, links and images are open.
    enclosures: usize,
    /// What will end the HTML element or comment whose content is left alone.
    verbatim: Option<&'static str>,
}

impl Finder<'_> {
    fn see(&mut self, event: &Event, range: Range<usize>) {
        match event {
            Event::Start(Tag::Link { link_type: LinkType::Inline, dest_url, .. }) if self.is_in_prose() => {
                self.destination(&range, dest_url, Place::Link(range.clone()));
                self.enclosures += 1;
            }
            Event::Start(Tag::CodeBlock(_) | Tag::Link { .. } | Tag::Image { .. }) => self.enclosures += 1,
            Event::End(TagEnd::CodeBlock | TagEnd::Link | TagEnd::Image) => self.enclosures -= 1,
            // A tag that prose leaves open does not reach past its block.
            Event::End(TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::TableCell | TagEnd::Item) => {
                self.verbatim = None
            }
            Event::Text(_) if self.is_in_prose() => self.text(range),
            Event::Html(_) => self.html(range, true),
            Event::InlineHtml(_) => self.html(range, false),
            _ => {}
        }
    }

    fn is_in_prose(&self) -> bool {
        self.enclosures == 0 && self.verbatim.is_none()
    }

    /// The positions of the tokens that begin in `range`.
    fn within(&self, range: &Range<usize>) -> Range<usize> {
        let first_from = |offset| self.tokens.partition_point(|token| token.range.start < offset);
        first_from(range.start)..first_from(range.end)
    }

    fn destination(&mut self, range: &Range<usize>, destination: &str, place: Place) {
        let is_it = |token: &Token| token.form == Form::Destination && self.masked[token.range.clone()] == *destination;
        if let Some(at) = self.within(range).rfind(|&at| is_it(&self.tokens[at])) {
            self.places[at] = Some(place);
        }
    }

    fn text(&mut self, range: Range<usize>) {
        let within = self.within(&range);
        // Stars and underscores that turn out to be text belong to the word before them: `@Speak*`.
        for token in &mut self.tokens[within.start.saturating_sub(1)..within.end] {
            if token.form == Form::Bare
                && range.contains(&token.range.end)
                && !self.masked[..token.range.end].ends_with('\\')
            {
                let rest = &self.masked[token.range.end..range.end];
                let marks = &rest[..rest.len() - rest.trim_start_matches(['*', '_']).len()];
                token.target.push_str(marks);
                token.range.end += marks.len();
            }
        }
        self.places[within].fill(Some(Place::Text));
    }

    fn html(&mut self, range: Range<usize>, is_block: bool) {
        const VERBATIM: [(&str, &str); 7] = [
            ("<!--", "-->"),
            ("<a", "</a>"),
            ("<code", "</code>"),
            ("<pre", "</pre>"),
            ("<script", "</script>"),
            ("<style", "</style>"),
            ("<textarea", "</textarea>"),
        ];
        let (html, mut is_in_tag) = (&self.masked.as_bytes()[range.clone()], false);
        for at in 0..html.len() {
            let after = |word: &str| {
                html.get(at..at + word.len())?.eq_ignore_ascii_case(word.as_bytes()).then(|| &html[at + word.len()..])
            };
            let opens = |start: &str| {
                after(start).is_some_and(|rest| start == "<!--" || !rest.first().is_some_and(u8::is_ascii_alphanumeric))
            };
            match (self.verbatim, html[at]) {
                (Some(end), _) => self.verbatim = after(end).is_none().then_some(end),
                (None, b'<') => {
                    self.verbatim = VERBATIM.iter().find(|(start, _)| opens(start)).map(|(_, end)| *end);
                    is_in_tag = self.verbatim.is_none() && html.get(at + 1).is_some_and(u8::is_ascii_alphabetic);
                }
                (None, b'>') => is_in_tag = false,
                (None, b'@') if is_block && !is_in_tag => {
                    for position in self.within(&(range.start + at..range.start + at + 1)) {
                        let is_explicit =
                            matches!(self.tokens[position].form, Form::Tag | Form::Autolink | Form::Enclosed);
                        self.places[position] = is_explicit.then_some(Place::Html);
                    }
                }
                _ => {}
            }
        }
    }
}

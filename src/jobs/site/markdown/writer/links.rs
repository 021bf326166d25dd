//! Links and xrefs.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::LinkType;

use super::Writer;
use super::blocks::Frame;
use super::spans::Element;
use crate::jobs::site::markdown::draft::{Draft, Part, Position, Syntax};
use crate::jobs::site::markdown::link::{Form, Link, LinkKind, Xref};
use crate::jobs::site::markdown::prepare::after;
use crate::working::maps::{Reference, is_safe};

pub(super) enum OpenLink {
    Url {
        element: Element,
        link: usize,
        title: String,
        is_autolink: bool,
    },
    /// With the position before its text.
    Xref(usize, Position),
    /// Only its text is written.
    Refused,
}

impl<'a> Writer<'a> {
    fn add_link(&mut self, kind: LinkKind) -> usize {
        let link = Link { place: self.place(), kind };
        self.article.document.links.push(link);
        self.article.document.links.len() - 1
    }

    /// `None` for a stranger's link that could run something.
    pub(super) fn add_url(&mut self, url: &str) -> Option<usize> {
        (!self.environment.is_foreign || is_safe(url)).then(|| self.add_link(LinkKind::Url(url.to_owned())))
    }

    /// `fallback` is what to show if there is no such UID. It is also all that the outline knows of the reference.
    pub(super) fn add_xref(&mut self, target: &str, fallback: String, form: Form) -> usize {
        self.add_link(LinkKind::Xref(Xref { target: target.to_owned(), fallback, form }))
    }

    /// Adds the name of an xref's target to the words.
    pub(super) fn xref_words(&mut self, link: usize) {
        let document = &mut self.article.document;
        match (&mut self.article.caption, &document.links[link].kind, document.passages.last_mut()) {
            (Some(caption), LinkKind::Xref(xref), _) => caption.text.push_str(&xref.fallback),
            (None, _, Some((_, passage))) => passage.push_gap(link, Part::Name, Syntax::Plain),
            _ => {}
        }
    }

    /// `<xref:uid>`, or `@uid` with what was typed.
    pub(super) fn xref(&mut self, target: &str, short_form: Option<&String>, range: Range<usize>) {
        let fallback = short_form.cloned().unwrap_or_else(|| shown_for(target));
        let link = self.add_xref(target, fallback, short_form.map_or(Form::Address, |_| Form::Mention));
        let parts: &[_] =
            if self.article.open_links == 0 { &[Part::Start, Part::Name, Part::End] } else { &[Part::Name] };
        let copy = self.copy.replace(range);
        for &part in parts {
            self.article.document.html.push_gap(link, part, Syntax::Html);
            copy.push_gap(link, part, Syntax::Markdown);
        }
        self.xref_words(link);
    }

    pub(super) fn bare_link(&mut self, typed: &str) {
        let url = if typed.starts_with("www.") { &format!("http://{typed}") } else { typed };
        let element =
            self.add_url(url).filter(|_| self.article.open_links == 0).map(|link| self.start_anchor(link, ""));
        self.text(typed.trim_start_matches("mailto:").trim_start_matches("tel:"));
        element.into_iter().for_each(|element| self.end_span(element));
    }

    pub(super) fn start_anchor(&mut self, link: usize, title: &str) -> Element {
        let html = self.html();
        html.push("<a");
        html.push_href("href", link);
        if !title.is_empty() {
            html.push_attribute("title", title);
        }
        Element::resume(html, "a")
    }

    /// The target or the title of the link that is being written, as it was typed.
    pub(super) fn unmasked<'t>(&self, kind: LinkType, text: &'t str) -> Cow<'t, str> {
        let restored = self.masks.restored_from(text, &self.source.text[self.range.clone()]);
        if kind == LinkType::Email { format!("mailto:{restored}").into() } else { restored }
    }

    pub(super) fn start_link(&mut self, kind: LinkType, url: &str, title: &str) -> Frame<'a> {
        let (url, title) = (self.unmasked(kind, url), self.unmasked(LinkType::Inline, title));
        let (bracket, is_autolink) =
            (self.range.start..self.range.start + 1, matches!(kind, LinkType::Autolink | LinkType::Email));
        self.article.open_links += 1;
        Frame::Link(if let Some(target) = after(&url, "xref:").filter(|_| !is_autolink) {
            // docfx shows nothing for a link that has no text and leads nowhere.
            let link = self.add_xref(target, String::new(), Form::Address);
            self.copy.replace(bracket).push_gap(link, Part::Start, Syntax::Markdown);
            self.html().push_gap(link, Part::Start, Syntax::Html);
            OpenLink::Xref(link, self.html().end())
        } else if let Some(link) = self.add_url(&url) {
            OpenLink::Url { element: self.start_anchor(link, &title), link, title: title.into_owned(), is_autolink }
        } else {
            self.copy.replace(bracket);
            OpenLink::Refused
        })
    }

    pub(super) fn end_link(&mut self, open: OpenLink) {
        self.article.open_links = self.article.open_links.saturating_sub(1);
        let target = self.target_range(self.range.end);
        match open {
            OpenLink::Url { element, link, title, is_autolink } => {
                self.end_span(element);
                if !is_autolink {
                    push_target(self.copy.replace(target), link, &title);
                }
            }
            OpenLink::Xref(link, start) => {
                let is_named = self.html().end() == start;
                let copy = self.copy.replace(target);
                for part in is_named.then_some(Part::Name).into_iter().chain([Part::End]) {
                    self.article.document.html.push_gap(link, part, Syntax::Html);
                    copy.push_gap(link, part, Syntax::Markdown);
                }
                is_named.then(|| self.xref_words(link));
            }
            OpenLink::Refused => _ = self.copy.replace(target),
        }
    }

    /// From the `]` of the link whose text has just been written to its `end`.
    pub(super) fn target_range(&self, end: usize) -> Range<usize> {
        let bracket = self.source.text.get(self.previous_end..end).and_then(|rest| rest.find(']'));
        // The parser leaves out the second pair of `[label][]`.
        let is_collapsed = self.source.text[..end].ends_with(']') && self.source.text[end..].starts_with("[]");
        bracket.map_or(end, |at| self.previous_end + at)..end + if is_collapsed { 2 } else { 0 }
    }
}

/// What stands for a reference that leads nowhere.
pub(super) fn shown_for(target: &str) -> String {
    let Reference { uid, text, alt, .. } = Reference::parse(target);
    text.or(alt).unwrap_or(uid)
}

/// Appends `](target "title")`.
pub(super) fn push_target(copy: &mut Draft, link: usize, title: &str) {
    copy.push("](");
    copy.push_gap(link, Part::Href, Syntax::Markdown);
    if !title.is_empty() {
        copy.push(" \"");
        copy.push_escaped(title);
        copy.push("\"");
    }
    copy.push(")");
}

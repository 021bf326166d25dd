//! A comment as plain Markdown, which reads the same on GitHub, in Python-Markdown and as MDX.
//!
//! Tags become Markdown's own links, lists, tables, quotes and code. Text stays text.

pub(crate) mod escape;
mod mention;
mod tags;
#[cfg(test)]
mod tests;
mod typed;
mod writer;

pub(crate) use mention::{Mention, Resolver, comment_id_of, mention};
pub(crate) use typed::is_absolute;

use super::tree::{Comment, Element, elements};
use tags::Renderer;
use writer::{Form, Gap, Writer};

/// The sections of a comment. Each is blocks of Markdown without a final line end, and empty if it is absent.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Prose {
    pub(crate) summary: String,
    pub(crate) remarks: String,
    /// `<returns>` or `<value>`.
    pub(crate) returns: String,
    /// Names and descriptions.
    pub(crate) parameters: Vec<(String, String)>,
    pub(crate) type_parameters: Vec<(String, String)>,
    pub(crate) examples: Vec<String>,
    pub(crate) exceptions: Vec<(Mention, String)>,
    /// With the author's label for a name, if there is one.
    pub(crate) see_also: Vec<Mention>,
    /// The `cref` values that the compiler could not resolve. They deserve a warning.
    pub(crate) broken_crefs: Vec<String>,
}

impl Prose {
    /// The summary, if it is plain to see that it is its own [first sentence](Comment::first_sentence). Most are.
    pub(crate) fn only_sentence(&self) -> Option<&str> {
        let (text, bytes) = (&self.summary, self.summary.as_bytes());
        let may_end = |at: usize| matches!(bytes[at..], [b'.', b' ' | b'<' | b'*' | b']', ..] | [b'<', b'b', b'r', ..]);
        let is_one_line = memchr::memchr2(b'\n', b'|', bytes).is_none() && !text.starts_with(['>', '-']);
        (is_one_line && !memchr::memchr2_iter(b'.', b'<', bytes).any(may_end)).then_some(text)
    }
}

impl Comment<'_> {
    pub(crate) fn prose(&self, resolve: &Resolver) -> Prose {
        let (renderer, mut prose) = (Renderer::new(resolve), Prose::default());
        for section in elements(&self.nodes) {
            let text = || renderer.render(section, Form::Blocks);
            let (name, cref) = (section.attribute("name"), section.attribute("cref"));
            cref.inspect(|cref| renderer.note_cref(cref));
            match section.name {
                "summary" if prose.summary.is_empty() => prose.summary = text(),
                "remarks" if prose.remarks.is_empty() => prose.remarks = text(),
                "remarks" => prose.remarks.extend(Some(text()).filter(|t| !t.is_empty()).map(|t| format!("\n\n{t}"))),
                "returns" | "value" if prose.returns.is_empty() => prose.returns = text(),
                "param" if let Some(name) = name => prose.parameters.push((name.to_owned(), text())),
                "typeparam" if let Some(name) = name => prose.type_parameters.push((name.to_owned(), text())),
                "example" => prose.examples.extend(Some(text()).filter(|text| !text.is_empty())),
                "exception" if let Some(cref) = cref => prose.exceptions.push((mention(resolve, cref), text())),
                _ => {}
            }
        }
        Prose { see_also: self.see_also(resolve), broken_crefs: renderer.broken_crefs.into_inner(), ..prose }
    }

    pub(crate) fn see_also(&self, resolve: &Resolver) -> Vec<Mention> {
        let by_url = |url: &str| Mention { name: url.into(), url: is_absolute(url).then(|| url.into()) };
        let of_section = |section: &Element| {
            let by_cref = section.attribute("cref").map(|cref| mention(resolve, cref));
            let target = by_cref.or_else(|| section.attribute("href").map(by_url))?;
            let label = Some(tags::code_text(section).trim().to_owned()).filter(|label| !label.is_empty());
            Some(Mention { name: label.unwrap_or(target.name), url: target.url })
        };
        elements(&self.nodes).filter(|section| section.name == "seealso").filter_map(of_section).collect()
    }

    /// The first sentence of the summary, for a table's cell.
    pub(crate) fn first_sentence(&self, resolve: &Resolver) -> String {
        let summary = elements(&self.nodes).find(|section| section.name == "summary");
        summary.map(|summary| Renderer::new(resolve).render(summary, Form::Sentence)).unwrap_or_default()
    }

    /// With the summary and the remarks as one summary, for a table's cell.
    pub(crate) fn cell(&self, resolve: &Resolver) -> Prose {
        let (renderer, mut out) = (Renderer::new(resolve), Writer::new(Form::Cell));
        for name in ["summary", "remarks"] {
            if let Some(section) = elements(&self.nodes).find(|section| section.name == name) {
                renderer.content(section, &mut out);
                out.gap(Gap::Paragraph);
            }
        }
        Prose { summary: out.finish(), broken_crefs: renderer.broken_crefs.into_inner(), ..Prose::default() }
    }
}

#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    if let Ok(comment) = super::tree::parse(bytes) {
        let resolve = |id: &str| Some(Mention { name: id.to_owned(), url: id.starts_with('T').then(|| id.to_owned()) });
        comment.prose(&resolve);
        assert!(!comment.first_sentence(&resolve).contains('\n') && !comment.cell(&resolve).summary.contains('\n'));
    }
}

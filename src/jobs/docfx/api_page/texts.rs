//! A comment for an API page. docfx reads the author's Markdown there, as it does in metadata.

use std::fmt::Write;

use percent_encoding::percent_decode_str;

use super::blocks::{Entry, Level, Page};
use crate::describing::comments::Cref;
use crate::describing::comments::prose::{self, Lowering, Resolver};
use crate::jobs::docfx::html::{Documentation, Flavor};
use crate::reading::model::Member;
use crate::working::pages::linker::{Linker, Phrase};
use crate::working::pages::sections::{Fact, PageComment, result_heading};

/// One comment as docfx's HTML, with what it takes to link that.
pub(super) struct Texts<'t, 'a> {
    linker: &'t Linker<'a>,
    comment: &'t PageComment<'a>,
    html: Documentation,
}

impl<'t, 'a> Texts<'t, 'a> {
    pub(super) fn new(linker: &'t Linker<'a>, comment: &'t PageComment<'a>) -> Self {
        Self { linker, comment, html: comment.xml.documentation(Flavor::of(linker.context.options)) }
    }

    fn linked(&self, html: Option<&str>) -> String {
        with_links(html.unwrap_or_default(), &self.html.crefs, &self.linker.resolver(self.comment))
    }

    pub(super) fn summary(&self) -> String {
        self.linked(self.html.summary.as_deref())
    }

    pub(super) fn remarks(&self) -> String {
        self.linked(self.html.remarks.as_deref())
    }

    /// The parameters and the result of a member, or of a delegate's `Invoke`. docfx lists no indexer's parameters.
    pub(super) fn write_signature(&self, page: &mut Page, level: Level, member: &Member<'a>) {
        let parameters = member.parameters_with_receiver().iter().filter(|_| member.kind.is_method());
        let entries = parameters.map(|parameter| Entry {
            name: parameter.name(),
            ty: Some(self.linker.ty(&parameter.ty)),
            description: self.linked(self.html.parameter(parameter.name())),
            is_optional: parameter.is_optional,
        });
        page.entries(level, "Parameters", &Vec::from_iter(entries));
        if let Some(heading) = result_heading(member) {
            let (ty, description) =
                (Some(self.linker.ty(&member.result.ty)), self.linked(self.html.returns.as_deref()));
            page.entries(level, heading, &[Entry { ty, description, ..Entry::default() }]);
        }
    }

    pub(super) fn write_type_parameters(
        &self,
        page: &mut Page,
        level: Level,
        names: impl IntoIterator<Item = &'a str>,
    ) {
        let entry = |name| Entry { name, description: self.linked(self.html.type_parameter(name)), ..Entry::default() };
        page.entries(level, "Type Parameters", &Vec::from_iter(names.into_iter().map(entry)));
    }

    pub(super) fn write_examples_and_remarks(&self, page: &mut Page, level: Level) {
        for (heading, texts) in [("Examples", &self.html.examples[..]), ("Remarks", self.html.remarks.as_slice())] {
            if texts.iter().any(|text| !text.is_empty()) {
                page.heading(level, heading);
                texts.iter().for_each(|text| page.text("markdown", &self.linked(Some(text))));
            }
        }
    }

    pub(super) fn write_exceptions(&self, page: &mut Page, level: Level) {
        let entries = self.html.exceptions.iter().map(|thrown| Entry {
            ty: Some(Phrase::of(prose::mention(&self.linker.resolver(self.comment), thrown.cref.comment_id()))),
            description: self.linked(Some(&thrown.description)),
            ..Entry::default()
        });
        page.entries(level, "Exceptions", &Vec::from_iter(entries));
    }

    pub(super) fn write_see_also(&self, page: &mut Page, level: Level) {
        let lowering = Lowering { resolve: &self.linker.resolver(self.comment), ..Lowering::PLAIN };
        page.list(
            level,
            "list",
            Fact::new("See Also", lowering.see_also(&self.comment.xml).into_iter().map(Phrase::of)),
        );
    }
}

/// `docfx build` knows no UID of an API page, so it would leave each `<xref>` unresolved.
fn with_links(mut html: &str, crefs: &[Cref], resolve: &Resolver) -> String {
    let mut out = String::with_capacity(html.len());
    while let Some((before, rest)) = html.split_once("<xref ")
        && let Some((attributes, rest)) = rest.split_once('>')
        && let Some((_, after)) = rest.split_once("</xref>")
    {
        let value = |key| Some(attributes.split_once(key)?.1.split('"').next()?.replace('+', " "));
        let target = value("href=\"").or_else(|| value("uid=\"")).unwrap_or_default();
        let (uid, query) = target.split_once('?').unwrap_or((&target, ""));
        let uid = percent_decode_str(uid).decode_utf8_lossy();
        let id = crefs.iter().take(MOST_CREFS).find(|cref| cref.uid() == uid).map(|cref| cref.comment_id().to_owned());
        let mention = prose::mention(resolve, &id.unwrap_or_else(|| prose::comment_id_of(resolve, &uid)));
        let label = query.strip_prefix("text=").map(|label| percent_decode_str(label).decode_utf8_lossy());
        out.push_str(before);
        match &mention.url {
            Some(url) => out.extend(["<a href=\"", &quick_xml::escape::escape(url), "\">"]),
            None => out.push_str("<code>"),
        }
        inert(&mut out, label.as_deref().unwrap_or(&mention.name));
        out.push_str(if mention.url.is_some() { "</a>" } else { "</code>" });
        html = after;
    }
    out + html
}

/// Past so many of a comment's crefs, it is quicker to try each kind of item than to search them.
const MOST_CREFS: usize = 256;

/// Text that reads the same inside a block of HTML and in Markdown.
fn inert(out: &mut String, text: &str) {
    for c in text.chars() {
        match c {
            '<' | '>' | '&' | '*' | '_' | '`' | '[' | '\\' | '$' | '~' | '|' | '@' => {
                _ = write!(out, "&#{};", u32::from(c))
            }
            _ => out.push(if c.is_whitespace() { ' ' } else { c }),
        }
    }
}

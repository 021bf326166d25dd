//! A comment for an API page. docfx reads the author's Markdown there, as it does in metadata.

use std::fmt::Write;

use percent_encoding::percent_decode_str;

use crate::describing::comments::commonmark::{self, Prose, Resolver};
use crate::describing::comments::{Comment, Cref};
use crate::jobs::docfx::html::Flavor;

pub(super) fn for_docfx(comment: &Comment, flavor: Flavor, resolve: &Resolver) -> Prose {
    let documentation = comment.documentation(flavor);
    let linked = |html: &String| with_links(html, &documentation.crefs, resolve);
    let named = |(name, html): (&String, &String)| (name.clone(), linked(html));
    let [summary, remarks, returns] = [&documentation.summary, &documentation.remarks, &documentation.returns]
        .map(|html| html.as_ref().map(linked).unwrap_or_default());
    let thrown = documentation.exceptions.iter();
    Prose {
        summary,
        remarks,
        returns,
        parameters: documentation.parameters.iter().map(named).collect(),
        type_parameters: documentation.type_parameters.iter().map(named).collect(),
        examples: documentation.examples.iter().map(linked).collect(),
        exceptions: thrown
            .map(|e| (commonmark::mention(resolve, e.cref.comment_id()), linked(&e.description)))
            .collect(),
        see_also: comment.see_also(resolve),
        broken_crefs: documentation.broken_crefs.clone(),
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
        let mention = commonmark::mention(resolve, &id.unwrap_or_else(|| commonmark::comment_id_of(resolve, &uid)));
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

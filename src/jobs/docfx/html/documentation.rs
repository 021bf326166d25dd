//! A comment as the fields of a docfx item.

use std::collections::BTreeMap;

use super::markup::{Markup, Mode, is_script_url};
use super::spacing::indent_of;
use super::tags::Renderer;
use super::{layout, markdown};
use crate::describing::comments::cref::Cref;
use crate::describing::comments::indent;
use crate::describing::comments::tree::{Comment, Element, Node};
use crate::working::docset::Options;

/// What the text of a comment is taken for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flavor {
    /// Markdown with HTML in it, which is docfx's default.
    Markdown,
    /// HTML alone, as with `shouldSkipMarkup`.
    Html,
}

impl Flavor {
    pub(crate) fn of(options: &Options) -> Self {
        if options.should_skip_markup { Self::Html } else { Self::Markdown }
    }
}

/// A rendered comment. An empty tag gives an empty string, which docfx writes.
///
/// docfx writes `example` for every item that has one of these, as `[]` if need be, and leaves out `exceptions` and
/// `seealso` when they are empty.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Documentation {
    pub(crate) summary: Option<String>,
    pub(crate) remarks: Option<String>,
    /// The first `<returns>` or `<value>`, between which docfx makes no difference.
    pub(crate) returns: Option<String>,
    /// Descriptions by name. Of two with one name, the first counts.
    pub(crate) parameters: BTreeMap<String, String>,
    pub(crate) type_parameters: BTreeMap<String, String>,
    pub(crate) examples: Vec<String>,
    pub(crate) exceptions: Vec<Exception>,
    pub(crate) see_alsos: Vec<SeeAlso>,
    /// Every item that the comment mentions, with repeats. docfx lists each under `references`.
    pub(crate) crefs: Vec<Cref>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Exception {
    pub(crate) cref: Cref,
    pub(crate) description: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SeeAlso {
    pub(crate) link: Link,
    /// HTML. For a URL without a label, the URL.
    pub(crate) alt_text: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Link {
    /// docfx writes `linkId` and `commentId`.
    Cref(Cref),
    /// docfx writes `linkType: HRef` and `linkId`.
    Href(String),
}

impl Documentation {
    pub(crate) fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.get(name).map(String::as_str)
    }

    pub(crate) fn type_parameter(&self, name: &str) -> Option<&str> {
        self.type_parameters.get(name).map(String::as_str)
    }

    fn add(&mut self, section: &Element, indent: &str, flavor: Flavor) {
        if section.name == "seealso" {
            return self.add_see_also(section);
        }
        let cref = section.attribute("cref").filter(|_| matches!(section.name, "exception" | "see"));
        let cref = cref.and_then(|cref| self.renderer().mention(cref).cloned());
        // A section that is not kept is rendered too, for what it mentions.
        let html = match flavor {
            Flavor::Markdown => {
                markdown::prepare(layout::of_section(self.render(section, indent, Mode::Spaced), section, indent.len()))
            }
            Flavor::Html => indent::of_section(&self.render(section, "", Mode::Verbatim)),
        };
        let name = section.attribute("name");
        match section.name {
            "summary" => _ = self.summary.get_or_insert(html),
            // docfx drops all remarks but the first.
            "remarks" => match &mut self.remarks {
                Some(earlier) if !html.is_empty() => {
                    earlier.extend([if earlier.is_empty() { "" } else { "\n\n" }, &html])
                }
                none => _ = none.get_or_insert(html),
            },
            "returns" | "value" => _ = self.returns.get_or_insert(html),
            "example" => self.examples.push(html),
            "param" if let Some(name) = name => _ = self.parameters.entry(name.to_owned()).or_insert(html),
            "typeparam" if let Some(name) = name => _ = self.type_parameters.entry(name.to_owned()).or_insert(html),
            "exception" => {
                let thrown = cref.filter(|cref| cref.comment_id().starts_with("T:"));
                self.exceptions.extend(thrown.map(|cref| Exception { cref, description: html }));
            }
            _ => {}
        }
    }

    fn add_see_also(&mut self, section: &Element) {
        let label = indent::outside_pre(&self.render(section, "", Mode::Verbatim));
        let alt_text = Some(label.trim()).filter(|label| !label.is_empty()).map(str::to_owned);
        let attribute = |name| section.attribute(name).filter(|value| !value.is_empty());
        if let Some(cref) = attribute("cref") {
            let link = self.renderer().mention(cref).cloned().map(Link::Cref);
            self.see_alsos.extend(link.map(|link| SeeAlso { link, alt_text }));
        } else if let Some(url) = attribute("href").filter(|url| !is_script_url(url)) {
            // docfx's templates put both into a page as they are.
            let url = url.replace('"', "%22").replace('<', "%3C").replace('>', "%3E");
            self.see_alsos.push(SeeAlso { alt_text: alt_text.or_else(|| Some(url.clone())), link: Link::Href(url) });
        }
    }

    fn renderer(&mut self) -> Renderer<'_> {
        Renderer { crefs: &mut self.crefs }
    }

    fn render(&mut self, section: &Element, indent: &str, mode: Mode) -> String {
        Markup::section(mode, indent, |out| self.renderer().nodes(&section.children, out))
    }
}

impl Comment<'_> {
    /// The comment as docfx 2.81 renders it.
    pub(crate) fn documentation(&self, flavor: Flavor) -> Documentation {
        let mut documentation = Documentation::default();
        let mut indent = "";
        for node in &self.nodes {
            match node {
                Node::Element(section) => documentation.add(section, indent, flavor),
                Node::Text(text) => indent = text.rsplit_once(['\n']).map_or("", |(_, line)| indent_of(line)),
                Node::Aside(_) => {}
            }
        }
        documentation
    }
}

//! Turns the tags inside a section into the HTML that docfx writes for them.

use super::langword;
use super::markup::{Markup, Mode};
use crate::describing::comments::cref::Cref;
use crate::describing::comments::indent;
use crate::describing::comments::tree::{Element, Node, PLAIN};
use crate::describing::names;

/// Writes nodes, and notes what they refer to.
pub(super) struct Renderer<'d> {
    pub(super) crefs: &'d mut Vec<Cref>,
}

impl Renderer<'_> {
    pub(super) fn nodes(&mut self, nodes: &[Node], out: &mut Markup) {
        for node in nodes {
            match node {
                Node::Text(text) => out.text(text),
                Node::Aside(text) => out.aside(text),
                Node::Element(element) => self.element(element, out),
            }
        }
    }

    /// Notes that the comment mentions `text`, and returns it if it can be linked to.
    pub(super) fn mention(&mut self, text: &str) -> Option<&Cref> {
        Some(self.crefs.push_mut(Cref::parse(text)?))
    }

    fn element(&mut self, element: &Element, out: &mut Markup) {
        match element.name {
            "see" | "seealso" if element.attribute("href").is_some() => self.hyperlink(element, out),
            "see" if let Some(word) = element.attribute("langword") => keyword(word, out),
            "see" | "seealso" | "exception" if let Some(cref) = element.attribute("cref") => {
                self.reference(element, cref, out);
            }
            "paramref" | "typeparamref" => {
                if let Some(name) = element.attribute("name").filter(|name| !name.trim_ascii().is_empty()) {
                    out.element("code", [("class", element.name)], |out| out.text(name));
                }
            }
            PLAIN => out.plain(&element.text()),
            "para" => self.wrap("p", None, element, out),
            "c" => self.wrap("code", None, element, out),
            "value" => self.wrap("returns", None, element, out),
            "term" => self.wrap("span", Some("term"), element, out),
            "languageKeyword" => self.wrap("code", Some("languageKeyword"), element, out),
            "description" => self.nodes(&element.children, out),
            "code" if element.attribute("data-inline").is_none() => self.code_block(element, out),
            "note" => self.note(element, out),
            "list" => self.list(element, out),
            name if name.eq_ignore_ascii_case("script") => out.text(&names::text(|text| spell(element, text))),
            _ => self.copy(element, out),
        }
    }

    fn wrap(&mut self, name: &str, class: Option<&str>, element: &Element, out: &mut Markup) {
        out.element(name, class.map(|class| ("class", class)), |out| self.nodes(&element.children, out));
    }

    fn copy(&mut self, element: &Element, out: &mut Markup) {
        let is_kept = |(key, _): &(&str, &str)| element.name != "code" || *key != "data-inline";
        out.element(element.name, attributes(element).filter(is_kept), |out| self.nodes(&element.children, out));
    }

    /// The text that the element's content shows, without its markup.
    fn text_of(&mut self, element: &Element) -> String {
        let mut text = Markup::new(Mode::Text);
        self.nodes(&element.children, &mut text);
        text.finish()
    }

    fn hyperlink(&mut self, element: &Element, out: &mut Markup) {
        out.element("a", attributes(element), |out| match element.attribute("href") {
            Some(href) if element.children.is_empty() => out.text(href),
            _ => self.nodes(&element.children, out),
        });
    }

    fn reference(&mut self, element: &Element, cref: &str, out: &mut Markup) {
        let Some(index) = self.mention(cref).is_some().then(|| self.crefs.len() - 1) else {
            return match cref.strip_prefix("!:") {
                Some(name) => out.text(name),
                None => self.copy(element, out),
            };
        };
        let label = self.text_of(element);
        out.xref(&self.crefs[index].uid(), &label);
    }

    fn code_block(&mut self, element: &Element, out: &mut Markup) {
        let source = element.attribute("source").filter(|source| !source.is_empty());
        let extension = source.and_then(|source| source.rsplit(['/', '\\']).next()?.rsplit_once('.'));
        let by_extension = extension.map(|(_, extension)| extension.to_lowercase());
        let language = element.attribute("language").or(by_extension.as_deref()).filter(|name| !name.is_empty());
        let class = format!("lang-{}", language.unwrap_or("csharp"));
        let code = indent::everywhere(&self.text_of(element));
        out.element("pre", [], |out| out.element("code", [("class", &*class)], |out| out.text(&code)));
    }

    fn note(&mut self, element: &Element, out: &mut Markup) {
        let kind = element.attribute("type").filter(|kind| !kind.trim_ascii().is_empty()).unwrap_or("note");
        let class = if matches!(kind, "tip" | "warning" | "caution" | "important") { kind } else { "note" };
        out.element("div", [("class", &*class.to_ascii_uppercase())], |out| {
            out.element("h5", [], |out| out.text(kind));
            self.wrap("p", None, element, out);
        });
    }

    fn list(&mut self, list: &Element, out: &mut Markup) {
        let tag = match list.attribute("type").map(str::trim_ascii) {
            Some("table") => return self.table(list, out),
            Some("number") => "ol",
            // docfx drops a list of definitions, and one that has no type.
            _ => "ul",
        };
        if list.children_named("listheader").next().is_some() {
            let first = |name| list.children_named("listheader").find_map(|header| header.children_named(name).next());
            let term = first("term").map(|term| term.text() + "-").unwrap_or_default();
            let heading = term + &first("description").map(Element::text).unwrap_or_default();
            out.element("p", [], |out| out.element("strong", [], |out| out.text(&heading)));
        }
        let is_definition = !matches!(list.attribute("type").map(str::trim_ascii), Some("bullet" | "number"));
        out.element(tag, [], |out| {
            for item in list.children_named("item") {
                out.element("li", [], |out| self.list_item(item, is_definition, out));
            }
        });
    }

    fn list_item(&mut self, item: &Element, is_definition: bool, out: &mut Markup) {
        let mut parts = item.children_named("term").chain(item.children_named("description")).peekable();
        if parts.peek().is_none() {
            self.nodes(&item.children, out);
        }
        for (position, part) in parts.enumerate() {
            out.text(if position > 0 && is_definition { ": " } else { "" });
            self.element(part, out);
        }
    }

    fn table(&mut self, list: &Element, out: &mut Markup) {
        out.element("table", [], |out| {
            let headers: Vec<_> = list.children_named("listheader").collect();
            if !headers.is_empty() {
                out.element("thead", [], |out| self.row("th", &headers, out));
            }
            out.element("tbody", [], |out| list.children_named("item").for_each(|item| self.row("td", &[item], out)));
        });
    }

    /// One row of all the terms of `items`, then all their descriptions.
    fn row(&mut self, cell_tag: &str, items: &[&Element], out: &mut Markup) {
        out.element("tr", [], |out| {
            for class in ["term", "description"] {
                for cell in items.iter().flat_map(|item| item.children_named(class)) {
                    self.wrap(cell_tag, Some(class), cell, out);
                }
            }
        });
    }
}

fn attributes<'e>(element: &'e Element) -> impl Iterator<Item = (&'e str, &'e str)> {
    element.attributes.iter().map(|(key, value)| (*key, &**value))
}

/// The element as it was written, for a reader to see.
fn spell(element: &Element, out: &mut String) {
    out.extend(["<", element.name]);
    out.extend(attributes(element).flat_map(|(key, value)| [" ", key, "=\"", value, "\""]));
    out.push('>');
    for node in &element.children {
        match node {
            Node::Text(text) => out.push_str(text),
            Node::Aside(text) => out.extend(["<!--", text, "-->"]),
            Node::Element(child) => spell(child, out),
        }
    }
    out.extend(["</", element.name, ">"]);
}

fn keyword(word: &str, out: &mut Markup) {
    match langword::url(word) {
        Some(url) => out.element("a", [("href", &*url)], |out| out.text(word)),
        None => out.element("code", [], |out| out.text(word)),
    }
}

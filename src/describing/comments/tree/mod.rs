//! One comment as a tree that borrows from its file.

mod parse;
mod usual;

use std::borrow::Cow;

pub(crate) use parse::parse;

/// The element that holds mapped text. No XML file can have one of this name.
pub(crate) const PLAIN: &str = "#plain";

/// The content of a `<member>`.
#[derive(Debug, Clone, Default)]
pub(crate) struct Comment<'a> {
    pub(crate) nodes: Vec<Node<'a>>,
}

#[derive(Debug, Clone)]
pub(crate) enum Node<'a> {
    Element(Element<'a>),
    /// Unescaped, with `\n` for each line end.
    Text(Cow<'a, str>),
    /// What is between `<!--` and `-->`.
    Aside(Cow<'a, str>),
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Element<'a> {
    pub(crate) name: &'a str,
    pub(crate) attributes: Vec<(&'a str, Cow<'a, str>)>,
    pub(crate) children: Vec<Node<'a>>,
}

impl<'a> Comment<'a> {
    /// Each element, before those in it.
    pub(crate) fn visit_elements(&mut self, visit: &mut impl FnMut(&mut Element<'a>)) {
        fn walk<'a>(nodes: &mut [Node<'a>], visit: &mut impl FnMut(&mut Element<'a>)) {
            for node in nodes {
                if let Node::Element(element) = node {
                    visit(element);
                    walk(&mut element.children, visit);
                }
            }
        }
        walk(&mut self.nodes, visit);
    }
}

impl<'a> Node<'a> {
    pub(crate) fn element(&self) -> Option<&Element<'a>> {
        match self {
            Self::Element(element) => Some(element),
            _ => None,
        }
    }

    pub(crate) fn children(&self) -> &[Node<'a>] {
        self.element().map_or(&[], |element| &element.children)
    }
}

impl<'a> Element<'a> {
    pub(crate) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }

    pub(crate) fn children_named(&self, name: &str) -> impl Iterator<Item = &Element<'a>> {
        elements(&self.children).filter(move |child| child.name == name)
    }

    /// All the text inside, without its markup.
    pub(crate) fn text(&self) -> String {
        fn append(nodes: &[Node], out: &mut String) {
            for node in nodes {
                match node {
                    Node::Text(text) => out.push_str(text),
                    other => append(other.children(), out),
                }
            }
        }
        let mut text = String::new();
        append(&self.children, &mut text);
        text
    }
}

pub(crate) fn elements<'n, 'a>(nodes: &'n [Node<'a>]) -> impl Iterator<Item = &'n Element<'a>> {
    nodes.iter().filter_map(Node::element)
}

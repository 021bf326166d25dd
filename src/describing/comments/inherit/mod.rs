//! Replaces `<inheritdoc>` with what it stands for.
//!
//! It follows Roslyn, which docfx calls, with three corrections: a comment's own tag beats an inherited one, a `path`
//! that selects a section from inside another gives the section's content, and an `inheritdoc` inside a `<param>` takes
//! that parameter's text and not every parameter's.

mod path;

use rustc_hash::FxHashSet;

use super::tree::{Comment, Element, Node, elements};
use super::xml::file::RawComment;
use crate::Warning;
use crate::base::diagnostics::grouped;
use crate::base::input::Journal;
use crate::base::limits;
use path::Path;

/// What `inheritdoc` needs to know of types and members. `'a` is the life of the XML files.
pub(crate) trait Documented<'a> {
    /// A type or member, with the type arguments through which it was reached. Equality tells a cycle.
    type Item: Clone + PartialEq;

    /// The item's own comment, in its own assembly's file and under the ID of its definition.
    fn comment(&self, item: &Self::Item) -> Option<RawComment<'a>>;

    /// Finishes what the item's own comment says before it is inherited, and returns how many bytes that added.
    fn complete(&self, _item: &Self::Item, _raw: RawComment<'a>, _comment: &mut Comment<'a>) -> usize {
        0
    }

    /// Where an `<inheritdoc>` without `cref` leads. docfx takes the first of these that applies:
    ///
    /// 1. The first member that it implements explicitly.
    /// 2. For an override, the member that it overrides. A virtual method without `newslot` is an override even if no
    ///    base type has such a member, as F# compiles some implementations, and then it inherits nothing.
    /// 3. For a constructor, the constructor of the direct base type with the same parameter types.
    /// 4. For another method, property or event, the first interface member that it implements, in the order of all
    ///    its type's interfaces.
    /// 5. For a class, its base type, even `System.Object`. For an interface, the first that it extends.
    ///
    /// A struct, enum, delegate or field inherits from nothing. Only that one item is tried, even if it has no comment.
    fn inherits_from(&self, item: &Self::Item) -> Option<Self::Item>;

    /// The definition that `<inheritdoc cref="ID">` in the comment of `item` names, in its assembly or in another.
    fn by_cref(&self, item: &Self::Item, comment_id: &str) -> Option<Self::Item>;

    /// Whether an item with no comment at all counts as having `<inheritdoc/>`. In docfx that is an override, or a
    /// method, property or event that implements an interface's member. It is never a type or a constructor.
    fn inherits_without_tag(&self, item: &Self::Item) -> bool;

    /// The comment ID, such as `T:System.Int32`, of the argument that `item` has for its own or its types' parameter
    /// `name`. `None` if that is itself a type parameter, which leaves the `typeparamref` as it is.
    fn type_argument(&self, item: &Self::Item, name: &str) -> Option<String>;
}

/// The comment of `item`, with all that it inherits. It is `Some` exactly when docfx writes `example`, even as `[]`.
///
/// At a limit there is a warning, and the comment has only its own text.
pub(crate) fn resolve<'a, D: Documented<'a>>(source: &D, item: &D::Item, journal: &Journal) -> Option<Comment<'a>> {
    resolve_amended(source, item, journal, &|_, _| 0)
}

/// Changes an item's comment before it is inherited, and returns how many bytes that added.
type Amend<'s, 'a, Item> = &'s dyn Fn(&Item, &mut Comment<'a>) -> usize;

/// As [`resolve`], but what is inherited passes through `amend`.
pub(super) fn resolve_amended<'a, D: Documented<'a>>(
    source: &D,
    item: &D::Item,
    journal: &Journal,
    amend: Amend<'_, 'a, D::Item>,
) -> Option<Comment<'a>> {
    let mut expansion = Expansion { source, journal, amend, visiting: Vec::new(), budget: limits::COMMENT_SIZE };
    let raw = source.comment(item);
    let limit = match expansion.comment(item, raw, 0) {
        Ok(comment) => return comment,
        Err(Limit::Size) => format!("{} bytes", grouped(limits::COMMENT_SIZE)),
        Err(Limit::Nesting) => format!("{} levels", limits::NESTING),
    };
    let predicate = format_args!("inherits nothing: its inheritdoc expands past the limit of {limit}");
    match raw {
        Some(raw) => raw.warn(journal, predicate),
        None => journal.warn(Warning::new(format_args!("a member without a comment {predicate}"))),
    }
    raw.map_or(Some(Comment::default()), |raw| raw.parse(journal))
}

enum Limit {
    Size,
    Nesting,
}

/// What a node costs beside its text, and a step to another item beside its comment.
const OVERHEAD: usize = 16;

struct Expansion<'s, 'a, D: Documented<'a>> {
    source: &'s D,
    journal: &'s Journal,
    amend: Amend<'s, 'a, D::Item>,
    /// The items being inherited from. The first item is not among them, so a comment can quote a part of itself.
    visiting: Vec<D::Item>,
    budget: usize,
}

/// Where an `inheritdoc` stands.
struct Site<'s, 'a, Item> {
    item: &'s Item,
    raw: Option<RawComment<'a>>,
    /// The elements around it, outermost first and without their children.
    ancestors: Vec<Element<'a>>,
    /// How deep the comment itself lies in the one being resolved.
    depth: usize,
}

impl<'a, D: Documented<'a>> Expansion<'_, 'a, D> {
    fn spend(&mut self, cost: usize) -> Result<(), Limit> {
        self.budget = self.budget.checked_sub(cost).ok_or(Limit::Size)?;
        Ok(())
    }

    fn comment(
        &mut self,
        item: &D::Item,
        raw: Option<RawComment<'a>>,
        depth: usize,
    ) -> Result<Option<Comment<'a>>, Limit> {
        let mut comment = raw.and_then(|raw| raw.parse(self.journal));
        if let Some((raw, comment)) = raw.zip(comment.as_mut()) {
            let added = self.source.complete(item, raw, comment);
            self.spend(if depth == 0 { 0 } else { added })?;
        }
        let nodes = match comment {
            Some(comment) if depth == 0 && !has_inheritdoc(&comment.nodes) => return Ok(Some(comment)),
            Some(comment) => comment.nodes,
            None if self.source.inherits_without_tag(item) => {
                vec![Node::Element(Element { name: "inheritdoc", ..Element::default() })]
            }
            None => return Ok(None),
        };
        let nodes = self.expand(nodes, &mut Site { item, raw, ancestors: Vec::new(), depth })?;
        Ok(Some(Comment { nodes }))
    }

    fn expand(&mut self, nodes: Vec<Node<'a>>, site: &mut Site<'_, 'a, D::Item>) -> Result<Vec<Node<'a>>, Limit> {
        if site.depth + site.ancestors.len() > limits::NESTING {
            return Err(Limit::Nesting);
        }
        let sections = if site.ancestors.is_empty() { &nodes[..] } else { &[] };
        let own: FxHashSet<_> =
            elements(sections).filter_map(section_key).map(|(t, name)| (t, name.to_owned())).collect();
        let is_own = |node: &Node<'a>| {
            let key = node.element().filter(|_| !own.is_empty()).and_then(section_key);
            key.is_some_and(|(tag, name)| own.contains(&(tag, name.to_owned())))
        };
        let mut expanded = Vec::with_capacity(nodes.len());
        for node in nodes {
            match node {
                Node::Element(tag) if is_inheritdoc(&tag) => match self.inherited(&tag, site)? {
                    Some(inherited) => expanded.extend(inherited.into_iter().filter(|node| !is_own(node))),
                    None => expanded.push(Node::Element(tag)),
                },
                Node::Element(mut element) => {
                    let children = std::mem::take(&mut element.children);
                    site.ancestors.push(element);
                    let children = self.expand(children, site)?;
                    expanded.extend(site.ancestors.pop().map(|element| Node::Element(Element { children, ..element })));
                }
                other => expanded.push(other),
            }
        }
        Ok(expanded)
    }

    /// What `tag` stands for. `None` if it leads nowhere or round in a circle.
    fn inherited(&mut self, tag: &Element, site: &Site<'_, 'a, D::Item>) -> Result<Option<Vec<Node<'a>>>, Limit> {
        let target = match tag.attribute("cref") {
            Some(id) => self.source.by_cref(site.item, id),
            None => self.source.inherits_from(site.item),
        };
        let Some(target) = target.filter(|target| !self.visiting.contains(target)) else { return Ok(None) };
        let raw = self.source.comment(&target);
        self.spend(OVERHEAD + raw.map_or(0, |raw| raw.bytes().len()))?;
        self.visiting.push(target.clone());
        let comment = self.comment(&target, raw, site.depth + site.ancestors.len() + 1)?;
        self.visiting.pop();
        let mut comment = comment.unwrap_or_default();
        self.spend((self.amend)(&target, &mut comment))?;
        let mut nodes = comment.nodes;
        self.substitute(&mut nodes, &target)?;
        match tag.attribute("path").filter(|path| !path.is_empty()) {
            Some(path) => self.select(nodes, path, site).map(Some),
            None => Ok(Some(counterpart(nodes, &site.ancestors))),
        }
    }

    /// Turns each `typeparamref` for which `item` has an argument into a link to that type.
    fn substitute(&mut self, nodes: &mut [Node<'a>], item: &D::Item) -> Result<(), Limit> {
        for node in nodes {
            let Node::Element(element) = node else { continue };
            let name = (element.name == "typeparamref").then(|| element.attribute("name")).flatten();
            match name.and_then(|name| self.source.type_argument(item, name)) {
                Some(id) => {
                    self.spend(id.len())?;
                    *element = Element { name: "see", attributes: vec![("cref", id.into())], children: Vec::new() };
                }
                None => self.substitute(&mut element.children, item)?,
            }
        }
        Ok(())
    }

    fn select(
        &mut self,
        nodes: Vec<Node<'a>>,
        text: &str,
        site: &Site<'_, 'a, D::Item>,
    ) -> Result<Vec<Node<'a>>, Limit> {
        let Some(path) = Path::parse(text) else {
            if let Some(raw) = site.raw {
                raw.warn(self.journal, format_args!("inherits nothing by the path \"{text}\", which is not supported"));
            }
            return Ok(Vec::new());
        };
        let member = Node::Element(Element { name: "member", attributes: Vec::new(), children: nodes });
        let places = path::flatten(&member);
        self.spend(places.len().saturating_mul(text.len()))?;
        let mut selected = Vec::new();
        for place in path.select(&places) {
            self.spend(size(place.node))?;
            let is_nested_section = !site.ancestors.is_empty() && place.node.element().is_some_and(is_section);
            if place.depth == 0 || (place.depth == 1 && is_nested_section) {
                selected.extend_from_slice(place.node.children());
            } else {
                selected.push(place.node.clone());
            }
        }
        Ok(selected)
    }
}

fn is_inheritdoc(element: &Element) -> bool {
    element.name.eq_ignore_ascii_case("inheritdoc")
}

fn has_inheritdoc(nodes: &[Node]) -> bool {
    elements(nodes).any(|element| is_inheritdoc(element) || has_inheritdoc(&element.children))
}

/// What a comment has one of at most: the tag, and the name of the parameter if it is about one.
fn section_key<'e, 'a>(element: &'e Element<'a>) -> Option<(&'a str, &'e str)> {
    match element.name {
        "summary" | "remarks" | "returns" => Some((element.name, "")),
        "value" => Some(("returns", "")),
        "param" | "typeparam" => Some((element.name, element.attribute("name")?)),
        _ => None,
    }
}

fn is_section(element: &Element) -> bool {
    section_key(element).is_some() || matches!(element.name, "example" | "exception")
}

/// The content of those elements of an inherited comment that stand where `ancestors` do in the inheriting one.
fn counterpart<'a>(mut nodes: Vec<Node<'a>>, ancestors: &[Element]) -> Vec<Node<'a>> {
    fn subject<'e>(element: &'e Element) -> Option<&'e str> {
        element.attribute("name").or_else(|| element.attribute("cref"))
    }
    for ancestor in ancestors {
        let same_tag = |node| match node {
            Node::Element(element) if element.name == ancestor.name => Some(element),
            _ => None,
        };
        let mut candidates: Vec<Element> = nodes.into_iter().filter_map(same_tag).collect();
        // An only parameter is the same one under any name.
        if candidates.len() > 1 {
            candidates.retain(|candidate| subject(candidate) == subject(ancestor));
        }
        nodes = candidates.into_iter().flat_map(|candidate| candidate.children).collect();
    }
    nodes.retain(|node| node.element().is_none_or(|element| element.name != "overloads"));
    nodes
}

/// About as many bytes as the node would take in a file.
fn size(node: &Node) -> usize {
    let content = match node {
        Node::Text(text) | Node::Aside(text) => text.len(),
        Node::Element(element) => {
            let attributes = element.attributes.iter().map(|(key, value)| key.len() + value.len());
            element.name.len() + attributes.chain(element.children.iter().map(size)).sum::<usize>()
        }
    };
    OVERHEAD + content
}

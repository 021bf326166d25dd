//! Lays mapped text and parameter names over comments.
//!
//! An export holds every comment as plain text, and most of it comes back unedited. Such text is passed over, so that
//! the comment keeps its links and markup, and goes on inheriting.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::earlier;
use super::prose::Section;
use super::tree::{Comment, Element, Node, PLAIN};
use crate::reading::model::{ItemKey, Mapped, Mappings, Topic};

pub(super) struct Overlay<'a> {
    mappings: &'a Mappings,
    /// Which of an item's texts are edits, worked out when its comment is first needed.
    edits: FxHashMap<ItemKey, OnceLock<Vec<usize>>>,
}

impl<'a> Overlay<'a> {
    pub(super) fn new(mappings: &'a Mappings) -> Self {
        Self { mappings, edits: mappings.items.keys().map(|&item| (item, OnceLock::new())).collect() }
    }

    pub(super) fn has(&self, item: ItemKey) -> bool {
        self.mappings.items.contains_key(&item)
    }

    /// A namespace's comment with the summary that mappings have for it.
    pub(super) fn over_namespace(&self, name: &str, comment: Option<Comment<'a>>) -> Option<Comment<'a>> {
        let is_edit =
            |text: &&String| !reads_as(comment.as_ref().unwrap_or(&Comment::default()), Section::Summary, text);
        let Some(text) = self.mappings.namespaces.get(name).filter(is_edit) else { return comment };
        let mut comment = comment.unwrap_or_default();
        comment.replace(&[(&Topic::Summary, text)]);
        Some(comment)
    }

    /// The texts of `item` that differ from its `unmapped` comment, one for a topic at most.
    pub(super) fn edits(&self, item: ItemKey, unmapped: impl FnOnce() -> Comment<'a>) -> Vec<&'a (Topic, String)> {
        let Some((mapped, slot)) = self.mappings.items.get(&item).zip(self.edits.get(&item)) else { return Vec::new() };
        // Reading a comment can open an assembly, so no other thread is made to wait for it.
        let edits = slot.get().unwrap_or_else(|| {
            let edits = if mapped.texts.is_empty() { Vec::new() } else { find_edits(mapped, &unmapped()) };
            slot.get_or_init(|| edits)
        });
        edits.iter().map(|&index| &mapped.texts[index]).collect()
    }

    /// Gives the `param` and `paramref` tags of the item's finished comment the new names.
    pub(super) fn rename(&self, item: ItemKey, comment: &mut Comment<'a>) {
        if let Some(mapped) = self.mappings.items.get(&item).filter(|mapped| !mapped.renamed.is_empty()) {
            rename(comment, &mapped.renamed);
        }
    }
}

fn find_edits<'a>(mapped: &'a Mapped, comment: &Comment<'a>) -> Vec<usize> {
    // An export that was made with these names has them in place of each `paramref`.
    let renamed = (!mapped.renamed.is_empty()).then(|| {
        let mut renamed = comment.clone();
        rename(&mut renamed, &mapped.renamed);
        renamed
    });
    let is_unedited = |topic: &Topic, text: &str| {
        let renamed_section = match topic.into() {
            Section::Parameter(name) => Section::Parameter(mapped.renamed.get(name).map_or(name, String::as_str)),
            other => other,
        };
        reads_as(comment, topic.into(), text) || renamed.as_ref().is_some_and(|c| reads_as(c, renamed_section, text))
    };
    let mut edited = FxHashSet::default();
    let texts = mapped.texts.iter().enumerate();
    texts.filter(|(_, (topic, text))| !is_unedited(topic, text) && edited.insert(topic)).map(|(at, _)| at).collect()
}

/// Indentation, and blank lines at either end, make no difference.
fn reads_as(comment: &Comment, section: Section, text: &str) -> bool {
    let is_same =
        |lines: Vec<String>| lines.join("\n").trim().lines().map(str::trim).eq(text.trim().lines().map(str::trim));
    is_same(comment.lines(section)) || earlier::is_export(comment, section, text)
}

fn rename<'a>(comment: &mut Comment<'a>, names: &'a FxHashMap<String, String>) {
    comment.visit_elements(&mut |element| {
        if matches!(element.name, "param" | "paramref")
            && let Some((_, name)) = element.attributes.iter_mut().find(|(key, _)| *key == "name")
            && let Some(new) = names.get(&**name)
        {
            *name = new.into();
        }
    });
}

impl<'a> Comment<'a> {
    /// Puts each text in place of the section on its topic. An empty one only removes that. Returns the bytes added.
    pub(super) fn amend(&mut self, edits: &[&'a (Topic, String)]) -> usize {
        if !edits.is_empty() {
            self.replace(&edits.iter().map(|(topic, text)| (topic, text.as_str())).collect::<Vec<_>>());
        }
        edits.iter().map(|(_, text)| text.len()).sum()
    }

    fn replace(&mut self, edits: &[(&'a Topic, &'a str)]) {
        let is_replaced = |element: &Element| edits.iter().any(|&(topic, _)| Section::from(topic).is(element));
        self.nodes.retain(|node| !node.element().is_some_and(is_replaced));
        let sections = edits.iter().filter(|(_, text)| !text.trim().is_empty());
        // First, since of two `param` tags that come to have one name the first counts.
        self.nodes.splice(..0, sections.map(|(topic, text)| Node::Element(section(topic, text))));
    }
}

fn section<'a>(topic: &'a Topic, text: &'a str) -> Element<'a> {
    let (name, attributes) = match topic {
        Topic::Summary => ("summary", Vec::new()),
        Topic::Remarks => ("remarks", Vec::new()),
        Topic::Returns => ("returns", Vec::new()),
        Topic::Parameter(name) => ("param", vec![("name", name.into())]),
    };
    let plain = Element { name: PLAIN, attributes: Vec::new(), children: vec![Node::Text(text.into())] };
    Element { name, attributes, children: vec![Node::Element(plain)] }
}

impl<'t> From<&'t Topic> for Section<'t> {
    fn from(topic: &'t Topic) -> Self {
        match topic {
            Topic::Summary => Self::Summary,
            Topic::Remarks => Self::Remarks,
            Topic::Returns => Self::Returns,
            Topic::Parameter(name) => Self::Parameter(name),
        }
    }
}

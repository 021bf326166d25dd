//! Declarations as lines in blocks, their order, and how those of several frameworks become one.

use std::cmp::Ordering;

use crate::base::limits;
use crate::working::editions::Presence;

/// What stands first within a block.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// Of an assembly or a type as a whole.
    Remark,
    /// What stands for private fields or constructors.
    Hidden,
    /// An enum's member by its value, a struct's field by its place in memory, or a COM interface's member by its slot.
    Numbered(i128),
    Field,
    Constructor,
    Finalizer,
    Property,
    Event,
    Method,
    Operator,
    ExtensionBlock,
    Type,
    /// A delegate has no block, so it cannot share one with a type of its name in another framework.
    Delegate,
    /// Nor can an enum.
    Enum,
}

/// Where a declaration stands in its block. The forms that frameworks have of one item have the same.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Key<'a> {
    pub(super) rank: Rank,
    pub(super) name: &'a str,
    /// Of its type parameters, and of its parameters.
    pub(super) counts: (usize, usize),
    /// What else tells it from its overloads.
    pub(super) signature: String,
}

impl<'a> Key<'a> {
    pub(super) fn new(rank: Rank, name: &'a str) -> Self {
        Self { rank, name, counts: (0, 0), signature: String::new() }
    }
}

impl Ord for Key<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        // Types of all kinds stand together, by name.
        let by_group = self.rank.min(Rank::Type).cmp(&other.rank.min(Rank::Type));
        let rest = |key: &Self| (key.counts, key.rank);
        by_group
            .then_with(|| alphabetical(self.name, other.name))
            .then_with(|| (rest(self), &self.signature).cmp(&(rest(other), &other.signature)))
    }
}

impl PartialOrd for Key<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Letter case counts only where all else is the same.
pub(super) fn alphabetical(a: &str, b: &str) -> Ordering {
    let folded = |byte: u8| byte.to_ascii_lowercase();
    a.bytes().map(folded).cmp(b.bytes().map(folded)).then_with(|| a.cmp(b))
}

/// One form of a declaration.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Form {
    pub(super) text: String,
    /// For stubs: whether it was compiled with nullable annotations. `None` where that makes no difference.
    pub(super) is_annotated: Option<bool>,
    /// For stubs: whether C# can declare it.
    pub(super) compiles: bool,
}

impl From<String> for Form {
    fn from(text: String) -> Self {
        Self { text, is_annotated: None, compiles: true }
    }
}

/// A declaration as one edition has it.
pub(super) struct Entry<'a> {
    pub(super) key: Key<'a>,
    pub(super) form: Form,
    /// The position of the edition.
    pub(super) edition: usize,
    pub(super) block: Option<Vec<Entry<'a>>>,
}

/// A declaration as all editions have it.
pub(super) struct Item {
    /// That of the newest framework first.
    pub(super) forms: Vec<(Form, Presence)>,
    pub(super) block: Option<Vec<Item>>,
    pub(super) is_type: bool,
    pub(super) is_member: bool,
}

impl Item {
    pub(super) fn presence(&self) -> Presence {
        self.forms.iter().fold(Presence::default(), |all, &(_, own)| all.union(own))
    }
}

/// Sorts the entries, and joins those of one item.
pub(super) fn merged(mut entries: Vec<Entry>) -> Vec<Item> {
    entries.sort_by(|a, b| a.key.cmp(&b.key).then_with(|| (a.edition, &a.form.text).cmp(&(b.edition, &b.form.text))));
    let (mut items, mut entries) = (Vec::with_capacity(entries.len()), entries.into_iter().peekable());
    while let Some(Entry { key, form, edition, mut block }) = entries.next() {
        let mut forms = vec![(form, Presence::default().with(edition))];
        while let Some(other) = entries.next_if(|other| other.key == key) {
            let has_head = other.block.is_some() && forms.iter().any(|(_, presence)| presence.has(other.edition));
            if let Some(more) = other.block {
                block.get_or_insert_default().extend(more);
            }
            // Crafted overloads can share one key by the thousand, so only the last few forms are searched.
            match forms.iter_mut().rev().take(limits::FRAMEWORKS).find(|(form, _)| *form == other.form) {
                // Of two assemblies that define one type, the first gives its head.
                _ if has_head => {}
                Some((_, presence)) => *presence = presence.with(other.edition),
                None => forms.push((other.form, Presence::default().with(other.edition))),
            }
        }
        let (is_type, is_member) = (key.rank >= Rank::Type, key.rank > Rank::Hidden && key.rank < Rank::ExtensionBlock);
        items.push(Item { forms, block: block.map(merged), is_type, is_member });
    }
    items
}

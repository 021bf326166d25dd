//! The documentation that mappings supply, by the item that it is about.

use rustc_hash::FxHashMap;

use crate::reading::model::{Module, Token};

/// Empty in a run without mappings.
#[derive(Default)]
pub(crate) struct Mappings {
    /// Plain text, by namespace.
    pub(crate) namespaces: FxHashMap<String, String>,
    pub(crate) items: FxHashMap<ItemKey, Mapped>,
}

/// A type, field, method, property or event.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct ItemKey(usize, Token);

impl ItemKey {
    pub(crate) fn new(module: &Module, token: Token) -> Self {
        Self(module.id, token)
    }
}

/// What mappings say of one item.
#[derive(Debug, Default)]
pub(crate) struct Mapped {
    /// Plain text. A property or event can have one for a topic from each accessor, the getter's first.
    pub(crate) texts: Vec<(Topic, String)>,
    /// The new names of parameters, by the names that comments know them by.
    pub(crate) renamed: FxHashMap<String, String>,
}

/// What a text is about.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Topic {
    Summary,
    Remarks,
    Returns,
    /// By the name that comments know it by.
    Parameter(String),
}

impl Mapped {
    pub(crate) fn is_empty(&self) -> bool {
        self.texts.is_empty() && self.renamed.is_empty()
    }
}

//! The inputs as each of their frameworks has them: one model each, joined by the comment IDs of their items.
//!
//! There is an edition for each framework that any package or project has. Every input is in every edition, as a caller
//! on that framework gets it, or else at its newest. So editions differ only where the frameworks of one input do.

mod inventory;
mod opening;

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

pub(crate) use inventory::Inventory;

use super::open::{self, Opened};
use crate::base::input::Journal;
use crate::getting::locate::Targeting;
use crate::getting::nuget::Framework;
use crate::reading::model::{Model, Module};
use crate::{Inputs, Result};

/// At least one edition, the newest framework first.
pub(crate) struct Editions {
    all: Vec<Edition>,
    inventories: OnceLock<Vec<Inventory>>,
}

/// The inputs, as a caller on one framework gets them.
pub(crate) struct Edition {
    /// As `--framework` takes it. Empty where the assemblies name none.
    pub(crate) framework: String,
    pub(crate) opened: Opened,
}

/// Some of the editions, by their positions.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Presence(u64);

impl Presence {
    #[must_use]
    pub(crate) fn with(self, position: usize) -> Self {
        Self(self.0 | 1 << position)
    }

    #[must_use]
    pub(crate) fn and(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub(crate) fn has(self, position: usize) -> bool {
        self.0 >> position & 1 == 1
    }
}

impl FromIterator<usize> for Presence {
    fn from_iter<T: IntoIterator<Item = usize>>(positions: T) -> Self {
        positions.into_iter().fold(Self::default(), Self::with)
    }
}

impl Editions {
    /// Just one, unless the inputs ask for all frameworks. The warnings of all but the first become notes.
    pub(crate) fn open(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Self> {
        match inputs.wants_all_frameworks() {
            true => Ok(Self { all: opening::every(inputs, journal)?, inventories: OnceLock::new() }),
            false => open::opened(inputs, journal).map(Self::only),
        }
    }

    pub(crate) fn only(opened: Opened) -> Self {
        Self { all: vec![Edition::only(opened)], inventories: OnceLock::new() }
    }

    pub(crate) fn all(&self) -> &[Edition] {
        &self.all
    }

    pub(crate) fn newest(&self) -> &Edition {
        &self.all[0]
    }

    pub(crate) fn models(&self) -> impl Iterator<Item = &Model> {
        self.all.iter().map(|edition| &edition.opened.model)
    }

    /// The editions that have the item with this comment ID.
    pub(crate) fn having(&self, id: &str) -> Presence {
        let take_stock = || self.all.par_iter().map(|edition| Inventory::of(&edition.opened.model)).collect();
        // Not `get_or_init`, since a thread that waits for the others' work may be given a job that asks again.
        let inventories = self.inventories.get().unwrap_or_else(|| {
            let taken = take_stock();
            self.inventories.get_or_init(|| taken)
        });
        (0..).zip(inventories).filter(|(_, inventory)| inventory.has(id)).map(|(position, _)| position).collect()
    }

    /// The frameworks that have the item with this comment ID in the assembly of this name. `None` if all have it.
    pub(crate) fn frameworks_with(&self, id: &str, assembly: &str) -> Option<Vec<&str>> {
        (self.all.len() > 1).then(|| self.frameworks(self.having(id), assembly))?
    }

    /// What the package or project of an assembly calls these editions, the newest first. `None` for all, and for none.
    pub(crate) fn frameworks(&self, presence: Presence, assembly: &str) -> Option<Vec<&str>> {
        let having = self.all.iter().enumerate().filter(|&(position, _)| presence.has(position));
        let mut names: Vec<_> = having.map(|(_, edition)| edition.framework_of(assembly)).collect();
        let is_telling = (1..self.all.len()).contains(&names.len());
        names.sort_by_cached_key(|&name| (std::cmp::Reverse(Framework::parse(name)), name));
        names.dedup();
        is_telling.then_some(names)
    }
}

impl Edition {
    /// For inputs that leave no choice.
    fn only(opened: Opened) -> Self {
        let taken = opened.targeting.iter().map(|own| own.taken.to_lowercase());
        let stated = || opened.model.inputs().filter_map(Module::target_framework);
        let stated = || stated().filter_map(|name| Framework::parse(&name).folder_name());
        let newest = |names: &mut dyn Iterator<Item = String>| names.max_by_key(|name| Framework::parse(name));
        let framework = newest(&mut taken.into_iter()).or_else(|| newest(&mut stated())).unwrap_or_default();
        Self { framework, opened }
    }

    /// The package or project that has the assembly of this name.
    pub(crate) fn targeting_of(&self, assembly: &str) -> Option<&Targeting> {
        let file = self.opened.model.input_named(assembly)?.source.path();
        self.opened.targeting.iter().find(|own| own.assemblies.iter().any(|path| path == file))
    }

    /// The framework that the assembly of this name was taken for. A package's assemblies that are for any are `any`.
    pub(crate) fn framework_of(&self, assembly: &str) -> &str {
        let name = self.targeting_of(assembly).map_or(&self.framework, |own| &own.taken);
        if name.is_empty() { "any" } else { name }
    }
}

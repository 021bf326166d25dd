//! The inputs as each of their frameworks has them: one model each, joined by the comment IDs of their items.
//!
//! There is an edition for each framework that any package or project has. Every input is in every edition, as a caller
//! on that framework gets it, or else at its newest. So editions differ only where the frameworks of one input do.

mod agreement;
mod gist;
mod inventory;
mod joining;
mod opening;

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

pub(crate) use gist::Gist;
use inventory::Inventory;
pub(crate) use joining::{Joined, joined};

use super::open::{self, Opened};
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::getting::locate::Targeting;
use crate::getting::nuget::Framework;
use crate::reading::model::{Model, Module};
use crate::{Inputs, Result, Warning};

/// At least one edition, the newest framework first.
pub(crate) struct Editions {
    all: Vec<Edition>,
    /// One for each edition, taken on need.
    inventories: Vec<OnceLock<Inventory>>,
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
    pub(crate) fn union(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub(crate) fn has(self, position: usize) -> bool {
        self.0 >> position & 1 == 1
    }

    #[must_use]
    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl FromIterator<usize> for Presence {
    fn from_iter<T: IntoIterator<Item = usize>>(positions: T) -> Self {
        positions.into_iter().fold(Self::default(), Self::with)
    }
}

impl Editions {
    /// Just one, unless the inputs ask for all frameworks. Only the first warns, since the others would say the same.
    pub(crate) fn open(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Self> {
        match inputs.wants_all_frameworks() {
            true => opening::every(inputs, journal).map(Self::of),
            false => open::opened(inputs, journal).map(Self::only),
        }
    }

    pub(crate) fn only(opened: Opened) -> Self {
        Self::of(vec![Edition::only(opened)])
    }

    fn of(all: Vec<Edition>) -> Self {
        Self { inventories: all.iter().map(|_| OnceLock::new()).collect(), all }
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

    /// Warns for the newest edition, and names the others that lack references too. `loss` says what that costs.
    pub(crate) fn warn_of_missing_references(&self, loss: &str) {
        let (newest, older) = (&self.newest().opened.model, &self.all[1..]);
        newest.warn_of_missing_references(loss);
        let lacking = some_of(older.iter().filter(|own| own.opened.model.lacks_references()).map(|own| &own.framework));
        if !lacking.is_empty() {
            let note = Warning::note(format_args!("references of {lacking} were not found, so {loss}"));
            newest.journal().warn(note.with_help("with --framework, a warning names those of one"));
        }
    }

    /// The position of the edition whose model has this module, as an input or as a reference.
    pub(crate) fn position_of(&self, module: &Module) -> usize {
        (1..self.all.len()).find(|&position| self.all[position].opened.model.has(module)).unwrap_or(0)
    }

    /// Whether this input of one of the editions was compiled for this run.
    pub(crate) fn is_built(&self, module: &Module) -> bool {
        self.all[self.position_of(module)].opened.builds.of(module).is_some()
    }

    /// Whether any has the item with this comment ID.
    pub(crate) fn has(&self, id: &str) -> bool {
        (0..self.all.len()).any(|position| self.inventory(position).has(id))
    }

    /// The editions that have the item with this comment ID.
    pub(crate) fn having(&self, id: &str) -> Presence {
        (0..self.all.len()).filter(|&position| self.inventory(position).has(id)).collect()
    }

    /// Does side by side what the first call of [`having`](Self::having) would do on one thread.
    pub(crate) fn take_stock(&self) {
        (0..self.all.len()).into_par_iter().for_each(|position| _ = self.inventory(position));
    }

    fn inventory(&self, position: usize) -> &Inventory {
        self.inventories[position].get_or_init(|| Inventory::of(&self.all[position].opened.model))
    }

    /// What the package or project of an assembly calls these editions, the newest first. `None` for all, and for none.
    pub(crate) fn frameworks(&self, presence: Presence, assembly: &str) -> Option<Vec<&str>> {
        let having = self.all.iter().enumerate().filter(|&(position, _)| presence.has(position));
        let mut names: Vec<_> = having.map(|(_, edition)| edition.framework_of(assembly)).collect();
        let is_telling = (1..self.all.len()).contains(&names.len());
        Framework::sort_newest_first(&mut names);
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

//! The public view of the model: assemblies, their types and members, and all that is said of those.

mod assembly;
mod attribute;
mod comment;
mod definition;
mod find;
mod member;
mod overrides;
mod references;
mod signature;
#[cfg(test)]
mod tests;

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

pub use assembly::Assembly;
pub use attribute::{Attribute, Value};
pub use comment::{Comment, Topic};
pub use definition::Type;
pub use find::{Form, Hints, Item, Matches, Search};
pub use member::{Accessibility, Accessor, Member, MemberKind};
use overrides::Overrides;
pub use signature::{GenericParameter, Parameter, Passing, TypeRef, TypeShape, Variance};

use crate::describing::comments::Library;
use crate::describing::names::{self, Dialect, uid};
use crate::reading::model::{Listed, Model, Namespace};
use crate::working::editions::{Edition, Editions};
use crate::working::history::History;
use crate::{Error, Inputs, Provenance, Result, Warning};

/// A set of assemblies, mapped into memory and checked. Threads can share it, and all that it hands out.
///
/// With the [framework](Inputs::framework) `all`, the methods that list UIDs or give [`Item`]s answer for the union of all
/// frameworks. A [`Type`] is always that of one: [`get`](Self::get) takes the newest framework that has what is asked
/// for, and the other methods show the newest of all.
///
/// ```no_run
/// let assemblies = dllmeta::Assemblies::open(&dllmeta::Inputs::new(["lib/Zoo.dll"]))?;
/// for ty in assemblies.types() {
///     println!("{} has {} members", ty.uid(), ty.members().len());
/// }
/// # Ok::<(), dllmeta::Error>(())
/// ```
pub struct Assemblies {
    views: ViewsOfModel,
    overrides: Overrides,
    /// Each type's place in the namespaces.
    by_uid: OnceLock<FxHashMap<String, (usize, usize)>>,
    inputs: Inputs,
    /// By module ID. Only the references of projects have them.
    provenances: Vec<Provenance>,
    /// The same inputs for each further framework.
    older: Vec<Self>,
    history: Arc<History>,
}

// Each of its caches holds a finished entry or none, so a panic leaves nothing half done.
impl UnwindSafe for Assemblies {}
impl RefUnwindSafe for Assemblies {}

/// What borrows from the model, and is worth keeping between calls.
struct Views<'a> {
    namespaces: Vec<Namespace<'a>>,
    library: Library<'a>,
}

self_cell::self_cell!(
    struct ViewsOfModel {
        // With the position of its own edition.
        owner: (Arc<Editions>, usize),
        #[covariant]
        dependent: Views,
    }
);

/// What a UID names.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Symbol<'a> {
    /// A class, struct, interface, enum or delegate.
    Type(Type<'a>),
    /// A constructor, method, operator, field, property or event.
    Member(Member<'a>),
}

impl Assemblies {
    /// Opens the inputs. Their references are opened only when something needs them.
    pub fn open(inputs: &Inputs) -> Result<Self> {
        let journal = Arc::default();
        let editions = Arc::new(Editions::open(inputs, &journal)?);
        let history = Arc::new(History::open(inputs, &editions, &journal)?);
        history.warn_of_strangers(&journal);
        let of_edition = |position| Self {
            views: ViewsOfModel::new((Arc::clone(&editions), position), |(editions, position)| {
                let opened = &editions.all()[*position].opened;
                Views { namespaces: opened.model.namespaces(), library: Library::new(&opened.model, &opened.builds) }
            }),
            overrides: Overrides::default(),
            by_uid: OnceLock::new(),
            inputs: inputs.clone(),
            provenances: Vec::new(),
            older: Vec::new(),
            history: Arc::clone(&history),
        };
        Ok(Self { older: (1..editions.all().len()).map(of_edition).collect(), ..of_edition(0) })
    }

    fn editions(&self) -> &Editions {
        &self.views.borrow_owner().0
    }

    fn edition(&self) -> &Edition {
        &self.editions().all()[self.views.borrow_owner().1]
    }

    /// One for each framework, the newest first.
    fn and_older(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.older)
    }

    pub(crate) fn model(&self) -> &Model {
        &self.edition().opened.model
    }

    pub(crate) fn namespaces(&self) -> &[Namespace<'_>] {
        &self.views.borrow_dependent().namespaces
    }

    pub(crate) fn library(&self) -> &Library<'_> {
        &self.views.borrow_dependent().library
    }

    /// The input assemblies, by name.
    pub fn assemblies(&self) -> impl Iterator<Item = Assembly<'_>> {
        let manifests = self.model().inputs().filter(|module| module.id == module.assembly.start);
        manifests.map(|manifest| Assembly::new(self, manifest))
    }

    /// The types that the inputs ask for, by namespace and then name. One that two assemblies define comes once.
    pub fn types(&self) -> impl Iterator<Item = Type<'_>> {
        self.namespaces().iter().flat_map(|namespace| &namespace.types).map(|listed| Type::listed(self, listed))
    }

    /// [`types`](Self::types), on the current [rayon](https://docs.rs/rayon) thread pool. Collecting keeps their order.
    pub fn par_types(&self) -> impl IndexedParallelIterator<Item = Type<'_>> {
        self.types().collect::<Vec<_>>().into_par_iter()
    }

    /// The type or member with just this UID or comment ID, or the first of several that share it.
    /// [`find`](Self::find) takes shorter names.
    pub fn get(&self, uid: &str) -> Option<Symbol<'_>> {
        self.and_older().find_map(|own| own.get_in_edition(uid))
    }

    fn get_in_edition(&self, uid: &str) -> Option<Symbol<'_>> {
        let (prefix, uid) = match uid.split_at_checked(2) {
            Some((prefix @ ("T:" | "M:" | "P:" | "F:" | "E:"), rest)) => (Some(prefix), rest),
            _ => (None, uid),
        };
        if let Some(ty) = self.get_type(uid).filter(|_| prefix.is_none_or(|prefix| prefix == "T:")) {
            return Some(Symbol::Type(ty));
        }
        // The name of a field can have dots of its own.
        let path = uid.split('(').next()?;
        let owners = path.rmatch_indices('.').filter_map(|(dot, _)| self.get_type(&path[..dot]));
        let is_meant = |member: &Member| prefix.is_none_or(|it| it == member.comment_prefix()) && member.uid() == uid;
        owners.flat_map(|owner| owner.members()).find(is_meant).map(Symbol::Member)
    }

    /// The one of [`types`](Self::types) that has this UID, such as ``System.Collections.Generic.List`1``.
    pub fn get_type(&self, uid: &str) -> Option<Type<'_>> {
        let index = || {
            let mut by_uid = FxHashMap::default();
            for (outer, namespace) in self.namespaces().iter().enumerate() {
                for (inner, listed) in namespace.types.iter().enumerate() {
                    by_uid.entry(Type::listed(self, listed).uid()).or_insert((outer, inner));
                }
            }
            by_uid
        };
        let &(outer, inner) = self.by_uid.get_or_init(index).get(uid)?;
        Some(Type::listed(self, &self.namespaces()[outer].types[inner]))
    }

    /// The UID of every namespace, type and member, sorted, none twice.
    pub fn uids(&self, dialect: Dialect) -> Vec<String> {
        let mut uids = self.unsorted_uids(dialect);
        self.older.iter().for_each(|older| uids.append(&mut older.unsorted_uids(dialect)));
        uids.par_sort_unstable();
        uids.dedup();
        uids
    }

    fn unsorted_uids(&self, dialect: Dialect) -> Vec<String> {
        let namespaces = self.namespaces();
        let of_type = |listed: &Listed| {
            let members = listed.members(|member| self.model().lists(member.access));
            let mut uids: Vec<_> =
                members.iter().map(|member| names::text(|out| dialect.spelling().member(out, member))).collect();
            uids.push(uid::type_uid(listed.ty.name()));
            uids
        };
        let mut uids: Vec<_> =
            namespaces.par_iter().flat_map(|namespace| &namespace.types).flat_map_iter(of_type).collect();
        uids.extend(
            namespaces.iter().filter(|namespace| !namespace.name.is_empty()).map(|namespace| namespace.name.into()),
        );
        uids
    }

    /// What the user should know of all that has been read so far.
    pub fn warnings(&self) -> Vec<Warning> {
        self.model().journal().warnings()
    }

    /// The inputs that [`Inputs::keep_going`](crate::Inputs::keep_going) carried on without.
    pub fn failures(&self) -> Vec<Error> {
        self.model().journal().failures()
    }
}

impl fmt::Debug for Assemblies {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.model().inputs()).finish()
    }
}

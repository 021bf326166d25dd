//! Which of the callers' methods and types each change hits.
//!
//! A rule gives each verdict its [`Reach`]. `references` knows what the callers name, and `heirs` what they derive from.

mod attributes;
mod constraints;
mod heirs;
mod library;
mod references;
mod traces;

use std::cell::{Cell, RefCell};
use std::collections::hash_map;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::reach::{Item, Reach};
use super::report::Entry;
use super::versions::Pair;
use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::describing::names::uid::type_uid;
use crate::describing::names::{self, uid};
use crate::reading::ecma::il::Operation;
use crate::reading::model::{Hierarchy, Member, MemberKind, Model, Module, Traits, Type, TypeName};
use crate::working::linking::usage::{How, Site, Usage, User};
use crate::{Error, ErrorKind, Result};
use constraints::Instantiations;
use heirs::Heirs;
pub(crate) use library::Library;
use references::References;

/// The callers' modules, in a model in which the old version stands for the library.
pub(crate) struct Callers<'a> {
    model: &'a Model,
    library: &'a Library<'a>,
    modules: Vec<&'a Module>,
    /// By the IDs of the modules. Most of an application's have nothing to do with one library, and are never opened.
    usages: RefCell<FxHashMap<usize, Rc<Usage<'a>>>>,
    steps: Cell<usize>,
}

impl<'a> Callers<'a> {
    /// Nothing may have been resolved in `model` yet. Those of its inputs that are a version of the library are left out.
    pub(crate) fn new(model: &'a Model, library: &'a Library<'a>) -> Result<Self> {
        library.stand_in(model)?;
        let modules = model.inputs().filter(|module| !library.is_either_version(module)).collect();
        Ok(Self { model, library, modules, usages: RefCell::default(), steps: Cell::new(0) })
    }

    pub(crate) fn modules(&self) -> impl Iterator<Item = &'a Module> {
        self.modules.iter().copied()
    }

    fn has(&self, ty: Type) -> bool {
        ty.module.is_input && !self.library.is_either_version(ty.module)
    }

    /// Whether the module names a type of the old version.
    pub(crate) fn refers_to_library(&self, module: &'a Module) -> bool {
        TypeName::referenced_by(module).any(|name| self.library.has(self.model, name))
    }

    /// Gives each change its users. Returns the assemblies that were not found, and hide what a caller derives from.
    pub(crate) fn mark(&self, entries: &mut [Entry<'a>]) -> Result<Vec<&'a str>> {
        let old = Hierarchy::new(self.library.versions.old);
        let [mut types, mut members, mut generic]: [FxHashSet<_>; 3] = Default::default();
        for entry in entries.iter() {
            types.extend(old_type(&entry.item).map(|ty| type_uid(ty.name())));
            members.extend(references_to(entry, &old)?.into_iter().map(|(uid, _)| uid));
            generic.extend(constrained(entry, &old)?);
            old.trim();
        }
        let references = References::new(self, &members)?;
        let heirs = Heirs::new(self, &types, &references)?;
        let search = Search { old, references, heirs, instantiations: Instantiations::new(self, &generic)? };
        for entry in entries {
            let (mut sites, mut seen) = ([search.sites(entry)?, search.refused(entry)?].concat(), FxHashSet::default());
            self.spend(sites.len())?;
            // A user is told once, and to name it costs more than to find it.
            sites.retain(|site| seen.insert((site.owner, site.member)));
            self.spend(sites.len() * limits::SITE_STEPS)?;
            let users = sites.iter().map(|site| Ok(self.usage(site.owner.module)?.user(site)));
            entry.change.used_by = Some(User::distinct(users.collect::<Result<_>>()?));
            entry.change.leaves_no_trace = traces::may_be_used_unseen(search.old.model, &entry.item, entry.reach);
            search.old.trim();
        }
        Ok(search.heirs.missing_assemblies())
    }

    fn usage(&self, module: &'a Module) -> Result<Rc<Usage<'a>>> {
        Ok(Rc::clone(match self.usages.borrow_mut().entry(module.id) {
            hash_map::Entry::Occupied(known) => known.into_mut(),
            hash_map::Entry::Vacant(place) => place.insert(Rc::new(Usage::open(module, self.model.journal())?)),
        }))
    }

    /// Every change can hit every caller, so the size of the inputs does not bound the work.
    fn spend(&self, steps: usize) -> Result<()> {
        self.steps.update(|spent| spent.saturating_add(steps));
        if self.steps.get() <= limits::CALLER_STEPS {
            return Ok(());
        }
        let limit = grouped(limits::CALLER_STEPS);
        let message = format_args!("matching the changes with their callers is past a limit of {limit} steps");
        Err(Error::new(ErrorKind::Limit, message).with_help("name fewer callers, or compare fewer --namespaces"))
    }
}

struct Search<'c, 'a> {
    old: Hierarchy<'a>,
    references: References<'a>,
    heirs: Heirs<'c, 'a>,
    instantiations: Instantiations<'c, 'a>,
}

impl<'a> Search<'_, 'a> {
    fn sites(&self, entry: &Entry<'a>) -> Result<Vec<Site<'a>>> {
        let (reach, assembly) = (entry.reach, entry.assemblies.old.map(|old| old.assembly_name.as_str()));
        match &entry.item {
            Item::Framework => Ok(self.references.of_assembly(None)),
            Item::Assembly => Ok(assembly.map(|name| self.references.of_assembly(Some(name))).unwrap_or_default()),
            Item::Forwarder => {
                let uses = self.references.within(&entry.change.uid).chain(self.references.of_type(&entry.change.uid));
                Ok(uses.filter(|it| it.goes_through(assembly)).map(|it| it.site).collect())
            }
            Item::Type(Pair { old: None, .. }) => Ok(Vec::new()),
            // What the rules say of a delegate's signature reaches all that name the delegate.
            &Item::Type(Pair { old: Some(old), new }) => {
                let reach = if reach.intersects(Reach::USUAL) { reach | Reach::USE } else { reach };
                let mut sites = self.of_type(old, reach)?;
                if let Some(new) = new.filter(|_| reach.contains(Reach::SUPPLY)) {
                    sites.extend(self.heirs.lacking_supertypes(Pair { old, new })?);
                }
                Ok(sites)
            }
            Item::Member { owner, versions } => {
                let mut sites = self.of_type(*owner, reach & (Reach::INITIALIZERS | Reach::VALUE))?;
                sites.extend(self.of_member(entry, *owner)?);
                if let Some(old) = versions.old.as_ref().filter(|_| reach.intersects(Reach::IMPLEMENTATIONS)) {
                    sites.extend(self.heirs.overriding(*owner, old, reach)?);
                }
                if let Some(new) = versions.new.as_ref().filter(|_| reach.contains(Reach::SUPPLY)) {
                    sites.extend(self.heirs.lacking(*owner, new)?);
                }
                Ok(sites)
            }
        }
    }

    fn refused(&self, entry: &Entry<'a>) -> Result<Vec<Site<'a>>> {
        let (parameters, of_method) = match &entry.item {
            _ if !entry.reach.contains(Reach::ARGUMENTS) => return Ok(Vec::new()),
            Item::Type(types) => (types.map(|ty| ty.map(Type::type_parameters)), false),
            Item::Member { versions, .. } => (versions.map(|it| it.as_ref().map(|it| it.type_parameters())), true),
            _ => return Ok(Vec::new()),
        };
        let parameters = Pair { old: parameters.old.unwrap_or_default(), new: parameters.new.unwrap_or_default() };
        let uids = constrained(entry, &self.old)?;
        let refused = uids.iter().map(|uid| self.instantiations.refused(uid, &parameters, of_method));
        Ok(refused.collect::<Result<Vec<_>>>()?.concat())
    }

    fn of_type(&self, ty: Type<'a>, reach: Reach) -> Result<Vec<Site<'a>>> {
        if !reach.intersects(Reach::USE | Reach::VALUE | Reach::CREATE | Reach::DERIVE) {
            return Ok(Vec::new());
        }
        let is_reached = |how: How| match how {
            _ if reach.contains(Reach::USE) => true,
            How::Code(Operation::Call | Operation::Load | Operation::Store | Operation::Address) => false,
            _ if reach.contains(Reach::VALUE) => true,
            How::Code(Operation::New) | How::Attribute => reach.contains(Reach::CREATE),
            // `new()` of a struct without such a constructor only names the type.
            How::Code(Operation::Name) => reach.contains(Reach::CREATE) && ty.is_value_type(),
            _ => false,
        };
        let uid = type_uid(ty.name());
        let mut uses = Vec::from_iter(self.references.of_type(&uid));
        let mut sites = Vec::new();
        if reach.contains(Reach::WITHIN) {
            uses.extend(self.references.within(&uid));
        }
        if reach.contains(Reach::SUBTYPES) {
            uses.extend(self.heirs.in_library(&uid).flat_map(|subtype| self.references.of_type(subtype)));
            sites.extend(self.heirs.all(&uid));
        }
        if reach.contains(Reach::DERIVE) {
            sites.extend(self.heirs.direct(&uid));
        }
        self.heirs.callers.spend(uses.len())?;
        sites.extend(uses.into_iter().map(|it| it.site).filter(|site| is_reached(site.how)));
        Ok(sites)
    }

    fn of_member(&self, entry: &Entry<'a>, owner: Type<'a>) -> Result<Vec<Site<'a>>> {
        let (reach, owner_uid) = (entry.reach, type_uid(owner.name()));
        let is_in_heir = |site: &Site<'a>| site.owner.and_enclosing().any(|ty| self.heirs.derives(ty, &owner_uid));
        let is_reached = |site: &&Site<'a>, is_overridden: bool| match site.how {
            How::Override => reach.contains(Reach::OVERRIDE) && is_in_heir(site),
            How::Code(Operation::Load) if !reach.contains(Reach::GETTER) => false,
            How::Code(Operation::Store) if !reach.contains(Reach::SETTER) => false,
            // A call does not say what it is made on, so it counts if the callers have such an object at all.
            _ if is_overridden && !self.has_instances(&owner_uid) => false,
            _ => reach.contains(Reach::USE) || reach.contains(Reach::USE_BY_HEIRS) && is_in_heir(site),
        };
        let mut sites = Vec::new();
        for (uid, is_overridden) in references_to(entry, &self.old)? {
            let all = self.references.of_member(&uid);
            self.heirs.callers.spend(all.len())?;
            sites.extend(all.iter().filter(|site| is_reached(site, is_overridden)));
        }
        Ok(sites)
    }

    fn has_instances(&self, uid: &str) -> bool {
        self.references.of_type(uid).next().is_some() || self.heirs.in_library(uid).next().is_some()
    }
}

fn old_type<'a>(item: &Item<'a>) -> Option<Type<'a>> {
    match item {
        Item::Type(types) => types.old,
        Item::Member { owner, .. } => Some(*owner),
        _ => None,
    }
}

/// The UIDs of the generic type or method whose arguments a change is about.
fn constrained<'a>(entry: &Entry<'a>, old: &Hierarchy<'a>) -> Result<Vec<String>> {
    Ok(match &entry.item {
        _ if !entry.reach.contains(Reach::ARGUMENTS) => Vec::new(),
        Item::Type(types) => Vec::from_iter(types.old.map(|ty| type_uid(ty.name()))),
        _ => references_to(entry, old)?.into_iter().map(|(uid, _)| uid).collect(),
    })
}

/// The UIDs under which compiled code refers to what a change reaches of a member, and whether each is one of a base type.
///
/// A compiler writes the call of an override as one of the member that began the slot.
fn references_to<'a>(entry: &Entry<'a>, old: &Hierarchy<'a>) -> Result<Vec<(String, bool)>> {
    let Item::Member { owner, versions: Pair { old: Some(member), .. } } = &entry.item else { return Ok(Vec::new()) };
    let mut all = vec![Arc::clone(member)];
    if member.is(Traits::OVERRIDE) && entry.reach.intersects(Reach::USE | Reach::ARGUMENTS) {
        for base in &old.supertypes(*owner)?.bases {
            let Some(definition) = base.definition else { continue };
            for other in old.members(definition).named(member.name) {
                let other = other.instantiate(base.ty.arguments(), &[])?;
                all.extend(other.has_same_signature(member).then_some(other));
            }
        }
    }
    let of = |member: &Arc<Member<'a>>| {
        let is_of_base = member.owner != *owner;
        compiled_uids(member.definition(), entry.reach).into_iter().map(move |uid| (uid, is_of_base))
    };
    Ok(all.iter().flat_map(of).collect())
}

fn compiled_uids(member: &Member, reach: Reach) -> Vec<String> {
    let spelled = |member: &Member| names::text(|out| uid::ROSLYN.member(out, member));
    if member.kind.is_method() || member.kind == MemberKind::Field {
        return vec![spelled(member)];
    }
    let parts = [(Reach::GETTER, member.getter), (Reach::SETTER, member.setter)];
    let accessors = parts.into_iter().filter(|&(part, _)| reach.contains(part)).filter_map(|(_, accessor)| accessor);
    let mut uids: Vec<_> = match member.block() {
        Some(block) => {
            let behind = |name| block.methods.iter().find(|method| method.name == name);
            accessors.filter_map(|accessor| behind(accessor.name)).map(|method| spelled(method)).collect()
        }
        None => accessors.filter_map(|it| member.owner.declared_at(it.token)).map(|it| spelled(&it.read())).collect(),
    };
    // An attribute's named argument goes by the property's own name.
    uids.extend((reach.contains(Reach::SETTER) && member.block().is_none()).then(|| spelled(member)));
    uids
}

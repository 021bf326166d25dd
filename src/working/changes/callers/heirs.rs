//! The callers' types that derive from the library's or implement them.
//!
//! No row ties an override or an implicit implementation to its member, so those are found by name and signature.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Callers;
use super::references::References;
use crate::Result;
use crate::base::limits;
use crate::describing::names::uid::type_uid;
use crate::reading::ecma::{flags, rows};
use crate::reading::model::{Access, Accessor, Hierarchy, Instance, Member, Token, Traits, Ty, Type};
use crate::working::changes::reach::Reach;
use crate::working::changes::versions::Pair;
use crate::working::linking::usage::{How, Site};

/// A caller's type, as it has one of the library's among its supertypes.
struct Heir<'a> {
    ty: Type<'a>,
    /// The library's type, with the arguments that it gets.
    supertype: Ty<'a>,
    /// No other class of the library lies between. For an interface, the heir takes it on itself.
    is_direct: bool,
}

impl<'a> Heir<'a> {
    fn site(&self) -> Site<'a> {
        Site::new(self.ty.token(), How::Supertype, self.ty, None)
    }
}

/// The maps are by the UIDs of the types that have changes.
pub(super) struct Heirs<'c, 'a> {
    pub(super) callers: &'c Callers<'a>,
    hierarchy: Hierarchy<'a>,
    new: Hierarchy<'a>,
    own: FxHashMap<String, Vec<Heir<'a>>>,
    /// The same, to ask about one type.
    sets: FxHashMap<String, FxHashSet<Type<'a>>>,
    /// The UIDs of the library's own subtypes that callers name.
    named: FxHashMap<String, Vec<String>>,
    missing: BTreeSet<&'a str>,
}

impl<'c, 'a> Heirs<'c, 'a> {
    pub(super) fn new(callers: &'c Callers<'a>, changed: &FxHashSet<String>, named: &References<'a>) -> Result<Self> {
        let (hierarchy, new) = (Hierarchy::new(callers.model), Hierarchy::new(callers.library.versions.new));
        let (own, sets, by_supertype, missing) = Default::default();
        let mut heirs = Self { callers, hierarchy, new, own, sets, named: by_supertype, missing };
        let is_of_library = |instance: &Instance| instance.definition.is_some_and(|ty| callers.library.defines(ty));
        let changed_uid = |instance: &Instance| {
            let ty = instance.definition.filter(|_| is_of_library(instance))?;
            Some(type_uid(ty.name())).filter(|uid| changed.contains(uid))
        };
        for ty in callers.modules().flat_map(|module| module.types()) {
            let supertypes = heirs.hierarchy.supertypes(ty)?;
            let nearest = supertypes.bases.iter().position(is_of_library);
            let bases = supertypes.bases.iter().enumerate().map(|(at, base)| (base, Some(at) == nearest));
            for (instance, is_direct) in bases.chain(supertypes.interfaces.iter().zip(supertypes.is_declared.clone())) {
                if instance.definition.is_none() {
                    heirs.missing.extend(instance.ty.name().and_then(|name| name.assembly()));
                } else if let Some(uid) = changed_uid(instance) {
                    callers.spend(instance.ty.size())?;
                    heirs.sets.entry(uid.clone()).or_default().insert(ty);
                    heirs.own.entry(uid).or_default().push(Heir { ty, supertype: instance.ty.clone(), is_direct });
                }
            }
            heirs.hierarchy.trim();
        }
        for (uid, name) in named.names() {
            let Some(ty) = callers.model.resolve(name) else { continue };
            let supertypes = heirs.hierarchy.supertypes(ty)?;
            for supertype in supertypes.bases.iter().chain(&supertypes.interfaces).filter_map(changed_uid) {
                callers.spend(uid.len() + limits::SITE_STEPS)?;
                heirs.named.entry(supertype).or_default().push(uid.to_owned());
            }
            heirs.hierarchy.trim();
        }
        Ok(heirs)
    }

    /// Those that define a supertype of a caller's type, and were not found.
    pub(super) fn missing_assemblies(self) -> Vec<&'a str> {
        self.missing.into_iter().collect()
    }

    fn of(&self, uid: &str) -> &[Heir<'a>] {
        self.own.get(uid).map_or(&[], Vec::as_slice)
    }

    pub(super) fn all(&self, uid: &str) -> impl Iterator<Item = Site<'a>> {
        self.of(uid).iter().map(Heir::site)
    }

    pub(super) fn direct(&self, uid: &str) -> impl Iterator<Item = Site<'a>> {
        self.of(uid).iter().filter(|heir| heir.is_direct).map(Heir::site)
    }

    pub(super) fn derives(&self, ty: Type<'a>, uid: &str) -> bool {
        self.sets.get(uid).is_some_and(|heirs| heirs.contains(&ty))
    }

    pub(super) fn in_library(&self, uid: &str) -> impl Iterator<Item = &String> {
        self.named.get(uid).into_iter().flatten()
    }

    /// The callers' members that override or implement a member of `owner`, as far as `reach` goes.
    pub(super) fn overriding(&self, owner: Type<'a>, member: &Arc<Member<'a>>, reach: Reach) -> Result<Vec<Site<'a>>> {
        let mut sites = Vec::new();
        if !member.is(Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE) {
            return Ok(sites);
        }
        for heir in self.of(&type_uid(owner.name())).iter().filter(|heir| heir.is_direct || !owner.is_interface()) {
            // A base class that knows nothing of the interface can have the member that implements it.
            let bases = &self.hierarchy.supertypes(heir.ty)?.bases;
            let is_own = |base: &&Instance| base.definition.is_some_and(|ty| self.callers.has(ty));
            let bases = bases.iter().take_while(is_own).filter(|_| owner.is_interface()).cloned();
            let found = self.standing_for(heir, owner, member, bases)?;
            // What is nearest hides the rest.
            let Some((own, way)) = found.first().filter(|(_, way)| reach.contains(*way)) else { continue };
            let parts = [Reach::GETTER, Reach::SETTER].into_iter().filter(|&part| reach.contains(part));
            let methods = parts.filter_map(|part| method_of(own, part));
            let how = if *way == Reach::OVERRIDE { How::Override } else { How::Signature };
            sites.extend(methods.map(|(method, _)| Site::new(member.token, how, own.owner, Some(method))));
        }
        Ok(sites)
    }

    /// The heirs of `owner` that are left without an implementation of an abstract member of the new version.
    pub(super) fn lacking(&self, owner: Type<'a>, member: &Arc<Member<'a>>) -> Result<Vec<Site<'a>>> {
        let mut sites = Vec::new();
        for heir in self.bound_by(owner) {
            let supertypes = self.hierarchy.supertypes(heir.ty)?;
            let between = supertypes.bases.iter().take_while(|base| !base.ty.is_same(&heir.supertype));
            let with_bodies = supertypes.interfaces.iter().filter(|_| owner.is_interface());
            let found =
                self.standing_for(heir, owner, member, between.chain(with_bodies).map(|it| self.renewed(it)))?;
            // To the runtime only a virtual method implements another, though C# makes it one on recompiling.
            let supplies = |own: &Member, method: Token, traits: Traits| {
                let row = own.owner.module.metadata().get::<rows::MethodDef>(method);
                let is_virtual = row.is_some_and(|row| row.flags() & flags::method::VIRTUAL != 0);
                let is_passed_on = owner.is_interface() && !own.owner.is_interface();
                (is_virtual || own.is(Traits::STATIC)) && (is_passed_on || !traits.contains(Traits::ABSTRACT))
            };
            let is_lacking = |part| {
                let mut nearest_first = found.iter().filter_map(|(own, _)| Some((own, method_of(own, part)?)));
                method_of(member, part).is_some_and(|(_, traits)| traits.contains(Traits::ABSTRACT))
                    && !nearest_first.next().is_some_and(|(own, (method, traits))| supplies(own, method, traits))
            };
            sites.extend([Reach::GETTER, Reach::SETTER].into_iter().any(is_lacking).then(|| heir.site()));
        }
        Ok(sites)
    }

    /// The heirs of a type that now inherits abstract members, but for those that have its new interfaces already.
    pub(super) fn lacking_supertypes(&self, types: Pair<Type<'a>>) -> Result<Vec<Site<'a>>> {
        let (asked, mut sites) = (self.new.supertypes(types.new)?, Vec::new());
        for heir in self.bound_by(types.old) {
            let own = self.hierarchy.supertypes(heir.ty)?;
            self.callers.spend(own.interfaces.len() * asked.interfaces.len())?;
            let has = |asked: &Instance| {
                own.interfaces.iter().any(|own| own.ty.name().zip(asked.ty.name()).is_some_and(|(a, b)| a.is_same(b)))
            };
            let is_served = types.old.is_interface() && (self.is_served(heir)? || asked.interfaces.iter().all(has));
            sites.extend((!is_served).then(|| heir.site()));
        }
        Ok(sites)
    }

    /// Whether a heir has the interface from a class of the library, whose new version answers for it.
    fn is_served(&self, heir: &Heir<'a>) -> Result<bool> {
        let supertypes = self.hierarchy.supertypes(heir.ty)?;
        let mut bases = supertypes.bases.iter().filter_map(|base| base.definition);
        let Some(base) = bases.find(|&base| self.callers.library.defines(base)) else { return Ok(false) };
        let is_it = |own: &Instance| own.ty.name().zip(heir.supertype.name()).is_some_and(|(a, b)| a.is_same(b));
        Ok(self.hierarchy.supertypes(base)?.interfaces.iter().any(is_it))
    }

    /// The heirs that must supply what is abstract. An abstract class need not, unless it is an interface's.
    fn bound_by(&self, ty: Type<'a>) -> impl Iterator<Item = &Heir<'a>> {
        let is_bound = move |heir: &&Heir| !heir.ty.is_interface() && (ty.is_interface() || !heir.ty.is_abstract());
        self.of(&type_uid(ty.name())).iter().filter(is_bound)
    }

    fn renewed(&self, instance: &Instance<'a>) -> Instance<'a> {
        let library = self.callers.library;
        let definition =
            instance.definition.and_then(|ty| if library.defines(ty) { library.renewed(ty) } else { Some(ty) });
        Instance { ty: instance.ty.clone(), definition }
    }

    /// The members of a heir, and then of `others`, that override or implement a member of `owner`, each with its way.
    fn standing_for(
        &self,
        heir: &Heir<'a>,
        owner: Type<'a>,
        member: &Arc<Member<'a>>,
        others: impl Iterator<Item = Instance<'a>>,
    ) -> Result<Vec<(Arc<Member<'a>>, Reach)>> {
        let wanted = member.instantiate(heir.supertype.arguments(), &[])?;
        let way = |own: &Member<'a>| {
            if !owner.is_interface() {
                return (own.name == wanted.name && own.is(Traits::OVERRIDE)).then_some(Reach::OVERRIDE);
            }
            let is_explicit = own.implemented_by_row().any(|declared| {
                declared.owner.name().is_some_and(|name| name.is_same(owner.name()))
                    && wanted.methods().any(|(_, name)| name == declared.name)
            });
            let is_implicit = own.name == wanted.name
                && own.access == Access::Public
                && !own.is(Traits::STATIC)
                && !own.owner.is_interface()
                && own.result.ty.is_same(&wanted.result.ty);
            is_explicit.then_some(Reach::OVERRIDE).or(is_implicit.then_some(Reach::IMPLICIT))
        };
        let mut found = Vec::new();
        self.hierarchy.trim();
        for class in [Instance { ty: heir.ty.as_ty(), definition: Some(heir.ty) }].into_iter().chain(others) {
            let mut seen = limits::SITE_STEPS;
            let alike = self.hierarchy.members_of(&class, |own| {
                seen += 1;
                own.name == wanted.name || own.is(Traits::HAS_METHOD_IMPL)
            })?;
            self.callers.spend(seen)?;
            let (start, alike) = (found.len(), alike.into_iter().filter(|own| own.has_same_signature(&wanted)));
            found.extend(alike.filter_map(|own| way(&own).map(|way| (own, way))));
            // Within a class, an explicit implementation goes before a public member.
            found[start..].sort_by_key(|(_, way)| *way == Reach::IMPLICIT);
        }
        Ok(found)
    }
}

/// A method itself, or of a property or event the accessor that `part` names.
fn method_of(member: &Member, part: Reach) -> Option<(Token, Traits)> {
    let accessor: Option<Accessor> = if part == Reach::GETTER { member.getter } else { member.setter };
    let own = member.kind.is_method().then_some((member.token, member.traits));
    own.or(accessor.map(|accessor| (accessor.token, accessor.traits)))
}

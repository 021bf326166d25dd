//! A type's members, base types and interfaces across assemblies, with generic arguments substituted.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::relations::Relations;
use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::reading::model::members::blocks;
use crate::reading::model::types::generics::Budget;
use crate::reading::model::{Member, Model, Substitution, Token, Ty, Type};
use crate::{Error, ErrorKind, Result};

/// About what a member takes in memory.
const MEMBER_SIZE: usize = 1024;

/// One thread's memory of the types that it has looked into.
pub(crate) struct Hierarchy<'a> {
    pub(crate) model: &'a Model,
    types: RefCell<FxHashMap<Type<'a>, Rc<TypeInfo<'a>>>>,
    /// The types that have been looked into at all, and those that first were since the last [`trim`](Self::trim).
    met: RefCell<FxHashSet<Type<'a>>>,
    newly_met: RefCell<Vec<Type<'a>>>,
    /// How many members and supertypes `types` holds.
    size: Cell<usize>,
    /// `size` after the last [`trim`](Self::trim), and the most that it has grown by from one to the next.
    trimmed_size: Cell<usize>,
    largest_step: Cell<usize>,
}

/// A type with its arguments, and its definition if that was found.
#[derive(Debug, Clone)]
pub(crate) struct Instance<'a> {
    pub(crate) ty: Ty<'a>,
    pub(crate) definition: Option<Type<'a>>,
}

/// What is known of one type so far.
#[derive(Default)]
pub(crate) struct TypeInfo<'a> {
    /// Its share of the hierarchy's size.
    size: Cell<usize>,
    members: OnceCell<Rc<Members<'a>>>,
    compiled_members: OnceCell<Rc<Members<'a>>>,
    supertypes: OnceCell<Rc<Supertypes<'a>>>,
    pub(crate) relations: OnceCell<Rc<FxHashMap<Token, Relations<'a>>>>,
    /// By the hash of their signatures.
    pub(crate) base_constructors: OnceCell<FxHashMap<u64, Vec<Arc<Member<'a>>>>>,
}

/// The listed members of a type and its explicit implementations, annotated, in metadata order.
pub(crate) struct Members<'a> {
    pub(crate) all: Vec<Arc<Member<'a>>>,
    by_name: OnceCell<FxHashMap<&'a str, Vec<usize>>>,
    constants: OnceCell<Vec<(&'a str, i64)>>,
}

#[derive(Default)]
pub(crate) struct Supertypes<'a> {
    /// From the nearest to `System.Object`, or to the first that is not found.
    pub(crate) bases: Vec<Instance<'a>>,
    /// All that it implements or extends, in Roslyn's order: a base's first, and each before those that it extends.
    pub(crate) interfaces: Vec<Instance<'a>>,
    /// For each of `interfaces`, whether the type takes it on itself and not only through its base.
    pub(crate) is_declared: Vec<bool>,
}

impl<'a> Members<'a> {
    fn new(all: Vec<Arc<Member<'a>>>) -> Rc<Self> {
        Rc::new(Self { all, by_name: OnceCell::new(), constants: OnceCell::new() })
    }

    /// An enum's members, from the largest value down and then by name.
    pub(crate) fn constants_by_value(&self) -> &[(&'a str, i64)] {
        self.constants.get_or_init(|| {
            let mut constants: Vec<_> = crate::reading::model::enum_members(&self.all).collect();
            constants.sort_unstable_by_key(|&(name, value)| (std::cmp::Reverse(value), name));
            constants
        })
    }

    pub(crate) fn named(&self, name: &str) -> impl ExactSizeIterator<Item = &Arc<Member<'a>>> {
        let by_name = self.by_name.get_or_init(|| {
            let mut by_name = FxHashMap::<_, Vec<_>>::default();
            self.all.iter().enumerate().for_each(|(index, member)| by_name.entry(member.name).or_default().push(index));
            by_name
        });
        by_name.get(name).map_or(&[][..], Vec::as_slice).iter().map(|&index| &self.all[index])
    }
}

impl<'a> Hierarchy<'a> {
    pub(crate) fn new(model: &'a Model) -> Self {
        Self {
            model,
            types: RefCell::default(),
            met: RefCell::default(),
            newly_met: RefCell::default(),
            size: Cell::new(0),
            trimmed_size: Cell::new(0),
            largest_step: Cell::new(0),
        }
    }

    /// Forgets everything once it holds much, so that memory does not grow with the number of types.
    ///
    /// A type is only kept once it has been needed twice. Most never are, and the next one gets their memory while it is
    /// still in the processor's cache.
    pub(crate) fn trim(&self) {
        const WORTH_KEEPING: usize = 12_000;
        let forgotten = self
            .newly_met
            .borrow_mut()
            .drain(..)
            .filter_map(|ty| self.types.borrow_mut().remove(&ty))
            .map(|info| info.size.get())
            .sum::<usize>();
        self.size.update(|size| size.saturating_sub(forgotten));
        // What one type needs, the next in a deep hierarchy needs too, so there is always room for twice that.
        self.largest_step.update(|largest| largest.max(self.size.get().saturating_sub(self.trimmed_size.get())));
        if self.size.get() > WORTH_KEEPING.max(2 * self.largest_step.get()) {
            self.types.borrow_mut().clear();
            self.size.set(0);
        }
        self.trimmed_size.set(self.size.get());
    }

    pub(crate) fn info(&self, ty: Type<'a>) -> Rc<TypeInfo<'a>> {
        let new = || {
            self.newly_met.borrow_mut().extend(self.met.borrow_mut().insert(ty).then_some(ty));
            Rc::default()
        };
        Rc::clone(self.types.borrow_mut().entry(ty).or_insert_with(new))
    }

    fn count(&self, info: &TypeInfo, size: usize) {
        [&self.size, &info.size].into_iter().for_each(|total| total.update(|total| total + size));
    }

    /// The members as C# has them.
    pub(crate) fn members(&self, ty: Type<'a>) -> Rc<Members<'a>> {
        Rc::clone(self.info(ty).members.get_or_init(|| {
            let compiled = self.compiled_members(ty);
            let has_blocks = compiled.all.iter().any(|member| member.implements.is_some());
            if has_blocks { Members::new(blocks::as_declared(&compiled.all)) } else { compiled }
        }))
    }

    /// As [`members`](Self::members), with the static methods that the runtime has in place of the members of `extension` blocks.
    pub(crate) fn compiled_members(&self, ty: Type<'a>) -> Rc<Members<'a>> {
        let info = self.info(ty);
        Rc::clone(info.compiled_members.get_or_init(|| {
            let declared = ty.declared().filter(|member| self.model.lists(member.access) || member.implements_by_row());
            let all = ty.annotated(declared);
            self.count(&info, 1 + all.len());
            Members::new(all)
        }))
    }

    /// The members of a base type or interface that `keep` takes, as the instance has them.
    pub(crate) fn members_of(
        &self,
        instance: &Instance<'a>,
        mut keep: impl FnMut(&Member<'a>) -> bool,
    ) -> Result<Vec<Arc<Member<'a>>>> {
        let Some(definition) = instance.definition else { return Ok(Vec::new()) };
        // A member of ordinary size costs nothing, so a type can have any number of those.
        const ORDINARY: usize = 4096;
        let (arguments, owner_size) = (instance.ty.arguments(), instance.ty.size());
        let budget = Budget::new(definition, "inherited members");
        let instantiate = |member: &Arc<Member<'a>>| {
            let member = member.instantiate(arguments, &[])?;
            let size = if arguments.is_empty() { 0 } else { owner_size + member.types().map(Ty::size).sum::<usize>() };
            budget.take(size.saturating_sub(ORDINARY)).map(|()| member)
        };
        self.members(definition).all.iter().filter(|member| keep(member)).map(instantiate).collect()
    }

    pub(crate) fn instance(&self, ty: Ty<'a>) -> Instance<'a> {
        Instance { definition: self.model.definition(&ty), ty }
    }

    pub(crate) fn supertypes(&self, ty: Type<'a>) -> Result<Rc<Supertypes<'a>>> {
        let info = self.info(ty);
        if let Some(known) = info.supertypes.get() {
            return Ok(Rc::clone(known));
        }
        let own = Instance { ty: ty.as_ty(), definition: Some(ty) };
        let budget = Budget::new(ty, "supertypes");
        let bases: Vec<_> = self.bases(ty, &budget).collect::<Result<_>>()?;
        let mut walk = InterfaceWalk {
            hierarchy: self,
            of: ty,
            budget,
            seen: FxHashMap::default(),
            path: Vec::new(),
            found: Vec::new(),
        };
        walk.visit_interfaces_of(&own)?;
        let declared = walk.found.len();
        bases.iter().try_for_each(|base| walk.visit_interfaces_of(base))?;
        let is_declared = (0..walk.found.len()).rev().map(|position| position < declared).collect();
        let interfaces: Vec<_> = walk.found.into_iter().rev().collect();
        let size: usize = bases.iter().chain(&interfaces).map(|supertype| supertype.ty.size()).sum();
        self.count(&info, size / MEMBER_SIZE + bases.len() + interfaces.len());
        Ok(Rc::clone(info.supertypes.get_or_init(|| Rc::new(Supertypes { bases, interfaces, is_declared }))))
    }

    /// From the nearest on. A cycle ends them before the type that would come again.
    pub(super) fn bases(&self, ty: Type<'a>, budget: &Budget<'a>) -> impl Iterator<Item = Result<Instance<'a>>> {
        let mut seen = FxHashSet::default();
        let mut next = Some((ty, Vec::new()));
        std::iter::from_fn(move || {
            let (derived, arguments) = next.take()?;
            seen.insert(derived);
            let base = Substitution::new(derived, &arguments).apply(&derived.annotated_base()?);
            let base = base.and_then(|base| budget.hold(base)).map(|base| self.instance(base));
            match &base {
                Ok(Instance { definition: Some(definition), .. }) if seen.contains(definition) => return None,
                Ok(Instance { definition: Some(definition), ty }) => {
                    next = Some((*definition, ty.arguments().to_vec()))
                }
                _ => {}
            }
            Some(base)
        })
    }
}

/// Lists interfaces depth first and last to first, each after those that it extends. Roslyn's order is the reverse.
struct InterfaceWalk<'h, 'a> {
    hierarchy: &'h Hierarchy<'a>,
    of: Type<'a>,
    budget: Budget<'a>,
    seen: FxHashMap<u64, Vec<Ty<'a>>>,
    /// The interfaces being visited. One that extends itself, with whatever arguments, is not entered again.
    path: Vec<Type<'a>>,
    found: Vec<Instance<'a>>,
}

impl<'a> InterfaceWalk<'_, 'a> {
    fn visit_interfaces_of(&mut self, instance: &Instance<'a>) -> Result<()> {
        if self.path.len() > limits::NESTING || self.seen.len() > limits::INTERFACES {
            let cause = format_args!(
                "is past a limit: {} has over {} interfaces, or they extend each other over {} levels deep",
                self.of.metadata_name(),
                grouped(limits::INTERFACES),
                limits::NESTING
            );
            return Err(Error::file(ErrorKind::Limit, self.of.module.source.path(), cause));
        }
        let Some(definition) = instance.definition else { return Ok(()) };
        self.path.push(definition);
        let substitution = Substitution::new(definition, instance.ty.arguments());
        for interface in definition.annotated_interfaces().collect::<Vec<_>>().iter().rev() {
            let interface = self.hierarchy.instance(self.budget.hold(substitution.apply(interface)?)?);
            if interface.definition.is_none_or(|definition| !self.path.contains(&definition))
                && self.is_new(&interface.ty)
            {
                self.visit_interfaces_of(&interface)?;
                self.found.push(interface);
            }
        }
        self.path.pop();
        Ok(())
    }

    fn is_new(&mut self, interface: &Ty<'a>) -> bool {
        let alike = self.seen.entry(interface.identity()).or_default();
        let is_new = !alike.iter().any(|seen| seen.is_same(interface));
        alike.extend(is_new.then(|| interface.clone()));
        is_new
    }
}

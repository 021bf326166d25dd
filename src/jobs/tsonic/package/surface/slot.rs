//! A name in a TypeScript type, and the members that stand behind it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::jobs::tsonic::package::omissions::Reason;
use crate::jobs::tsonic::package::scope::{Finder, Meaning, carrier};
use crate::reading::model::{Member, MemberKind, Model, Passing, Shape, Traits, Ty, TypeKind};

/// How many members are tried for one that does for all of its name.
pub(super) const MOST_CANDIDATES: usize = 32;

pub(crate) type Shared<'a> = Arc<Member<'a>>;

pub(crate) enum Slot<'a> {
    /// Overloads, in the order in which TypeScript is to try them.
    Methods(Vec<Shared<'a>>),
    /// A field, property or event.
    Value { member: Shared<'a>, is_writable: bool },
    /// Members that an interface inherits under one name, of which none does for the others.
    Ambiguous(Vec<Shared<'a>>),
}

impl<'a> Slot<'a> {
    /// One of the type's own, if it has any of this name.
    pub(super) fn first(&self) -> Option<&Shared<'a>> {
        match self {
            Self::Methods(all) | Self::Ambiguous(all) => all.first(),
            Self::Value { member, .. } => Some(member),
        }
    }
}

pub(super) fn is_writable(model: &Model, member: &Member) -> bool {
    match member.kind {
        MemberKind::Field => !member.is(Traits::READONLY | Traits::CONST),
        MemberKind::Property if member.result.is_by_ref() => member.result.passing == Passing::Ref,
        MemberKind::Property => member.setter.is_some_and(|it| model.lists(it.access)) && !member.is(Traits::INIT_ONLY),
        _ => false,
    }
}

/// An explicit implementation is not: it is reached through its interface.
pub(super) fn is_listed(model: &Model, member: &Member) -> bool {
    model.lists(member.access) && (member.access.is_visible() || !member.is(Traits::HAS_METHOD_IMPL))
}

/// Whether it is an instance member that its type declares by name, unless something inherited is in the way.
pub(super) fn has_instance_slot(finder: &Finder, member: &Member) -> bool {
    !member.is(Traits::STATIC)
        && member.kind != MemberKind::Constructor
        && !member.is_indexer()
        && is_listed(finder.model(), member)
        && obstacle_in_itself(finder.model(), member).is_none()
}

/// Why a member cannot be declared, whatever the other members are.
pub(super) fn obstacle<'a>(finder: &Finder<'a>, member: &Member<'a>) -> Option<Reason> {
    if member.is_indexer() {
        return index_key(finder, member).is_none().then_some(Reason::Indexer);
    }
    obstacle_in_itself(finder.model(), member)
}

fn obstacle_in_itself(model: &Model, member: &Member) -> Option<Reason> {
    let is_static = member.is(Traits::STATIC);
    Some(match member.kind {
        MemberKind::Operator | MemberKind::Conversion => Reason::Operator,
        MemberKind::Finalizer => Reason::Finalizer,
        _ if member.name.starts_with("__tsonic_") || is_static && member.name == "prototype" => Reason::Name,
        _ if is_static && member.is(Traits::VIRTUAL | Traits::ABSTRACT) => Reason::StaticVirtual,
        _ if is_generic_static(member) && (member.kind == MemberKind::Event || is_writable(model, member)) => {
            Reason::GenericStatic
        }
        _ => return None,
    })
}

/// Whether it is static and uses a type parameter of its type.
pub(crate) fn is_generic_static(member: &Member) -> bool {
    let is_of_type = |ty: &Ty| matches!(ty.shape, Shape::Parameter { scope: Some(_), .. });
    member.is(Traits::STATIC) && member.types().any(|ty| ty.contains(&is_of_type))
}

/// What an index signature takes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    /// `string` or `number`.
    Primitive(&'static str),
    /// Whichever of those a type parameter stands for.
    Parameter(usize),
}

pub(super) fn index_key<'a>(finder: &Finder<'a>, indexer: &Member<'a>) -> Option<Key> {
    let [key] = &indexer.parameters[..] else { return None };
    if !indexer.is(Traits::DEFAULT) || indexer.is(Traits::STATIC) {
        return None;
    }
    match finder.meaning(&key.ty).0 {
        Meaning::Primitive(name) if matches!(carrier(name), "string" | "number") => Some(Key::Primitive(carrier(name))),
        Meaning::Parameter { is_of_type: true, index } => Some(Key::Parameter(index)),
        Meaning::Named(..) if finder.model().definition(&key.ty)?.kind() == TypeKind::Enum => {
            Some(Key::Primitive("number"))
        }
        _ => None,
    }
}

/// The members of each name, in the order of their first.
pub(super) fn by_name<'a>(members: impl IntoIterator<Item = Shared<'a>>) -> Vec<Vec<Shared<'a>>> {
    let (mut positions, mut groups) = (FxHashMap::default(), Vec::<Vec<_>>::new());
    for member in members {
        let position = *positions.entry(member.name).or_insert(groups.len());
        groups.resize_with(groups.len().max(position + 1), Vec::new);
        groups[position].push(member);
    }
    groups
}

/// Methods of one name, which can say whether one of them does for another.
#[derive(Default)]
pub(super) struct Overloads<'a> {
    pub(super) all: Vec<Shared<'a>>,
    /// The first with each signature, so that a thousand overloads cost no more each.
    by_signature: FxHashMap<u64, usize>,
}

impl<'a> Overloads<'a> {
    pub(super) fn of(methods: Vec<Shared<'a>>) -> Self {
        let mut overloads = Self::default();
        methods.into_iter().for_each(|method| overloads.push(method));
        overloads
    }

    pub(super) fn push(&mut self, method: Shared<'a>) {
        self.by_signature.entry(method.signature_hash()).or_insert(self.all.len());
        self.all.push(method);
    }

    /// Whether one is the same overload to C#, and does for it.
    pub(super) fn replaces(&self, finder: &Finder<'a>, other: &Member<'a>) -> bool {
        self.by_signature.get(&other.signature_hash()).is_some_and(|&at| finder.satisfies(&self.all[at], other))
    }

    /// Whether any does for it. To miss one costs only a line that was not needed.
    pub(super) fn satisfies(&self, finder: &Finder<'a>, other: &Member<'a>) -> bool {
        const WORTH_TRYING: usize = 32;
        self.replaces(finder, other) || self.all.iter().take(WORTH_TRYING).any(|own| finder.satisfies(own, other))
    }
}

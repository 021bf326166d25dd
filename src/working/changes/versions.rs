//! A type or member in each of two versions, and what a caller can do with it.

use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::Result;
use crate::describing::names::{self, Keywords, Language, Style};
use crate::reading::model::{
    Access, AttributeData, Hierarchy, Instance, Member, Model, Parameter, Supertypes, Token, Traits, Ty, Type, TypeKind,
};

#[derive(Clone, Copy)]
pub(crate) struct Pair<T> {
    pub(crate) old: T,
    pub(crate) new: T,
}

impl<T> Pair<T> {
    pub(crate) fn map<'s, U>(&'s self, convert: impl Fn(&'s T) -> U) -> Pair<U> {
        Pair { old: convert(&self.old), new: convert(&self.new) }
    }

    /// Whether `test` now holds, if that has changed.
    pub(super) fn turned(&self, test: impl Fn(&T) -> bool) -> Option<bool> {
        Some(test(&self.new)).filter(|&new| new != test(&self.old))
    }
}

/// `now` or `no longer`, for a reason.
pub(super) fn now(holds: bool) -> &'static str {
    if holds { "now" } else { "no longer" }
}

/// The same on both sides, whatever their frameworks, so that `IntPtr` does not seem to become `nint`.
pub(super) fn style() -> Style {
    Style::new(Language::CSharp, Keywords::ALL)
}

pub(super) fn shown(ty: &Ty) -> String {
    names::text(|out| style().ty(out, ty))
}

/// One thread's view of one version.
pub(super) struct Version<'v, 'a> {
    pub(super) hierarchy: Hierarchy<'a>,
    /// What [`extended_classes`] gives.
    pub(super) extended: &'v FxHashSet<Type<'a>>,
}

/// The classes that a caller can derive from, be it only through another.
pub(super) fn extended_classes(model: &Model) -> FxHashSet<Type<'_>> {
    let mut extended = FxHashSet::default();
    for ty in model.inputs().flat_map(|module| module.types()).filter(|&ty| model.lists_type(ty) && is_open(ty)) {
        let mut next = Some(ty);
        while let Some(class) = next.filter(|&class| class.module.is_input && extended.insert(class)) {
            next = class.base().and_then(|base| model.definition(&base));
        }
    }
    extended
}

/// Whether a type of another assembly can have it as its direct base.
pub(super) fn is_open(ty: Type) -> bool {
    let mut constructors = ty.raw().methods().filter(|method| method.name() == ".ctor");
    !ty.is_sealed() && !ty.is_static() && constructors.any(|method| Access::of_member(method.flags()).is_visible())
}

pub(super) struct TypeVersion<'v, 'a> {
    pub(super) hierarchy: &'v Hierarchy<'a>,
    pub(super) ty: Type<'a>,
    pub(super) kind: TypeKind,
    pub(super) supertypes: Rc<Supertypes<'a>>,
    /// A caller can derive from it directly, or implement it.
    pub(super) is_open: bool,
    /// A caller's type can have it among its supertypes.
    pub(super) is_extended: bool,
}

impl<'v, 'a> TypeVersion<'v, 'a> {
    pub(super) fn new(version: &'v Version<'_, 'a>, ty: Type<'a>) -> Result<Self> {
        let (hierarchy, is_open) = (&version.hierarchy, ty.is_interface() || is_open(ty));
        let is_extended = is_open || version.extended.contains(&ty);
        Ok(Self { hierarchy, ty, kind: ty.kind(), supertypes: hierarchy.supertypes(ty)?, is_open, is_extended })
    }

    /// Whether a caller can use a member or nested type of this accessibility.
    pub(super) fn offers(&self, access: Access) -> bool {
        self.hierarchy.model.private || access == Access::Public || access.is_visible() && self.is_extended
    }

    /// What it inherits members from, the nearest first.
    pub(super) fn ancestors(&self) -> &[Instance<'a>] {
        if self.ty.is_interface() { &self.supertypes.interfaces } else { &self.supertypes.bases }
    }

    /// The members of this name in its [`ancestors`](Self::ancestors), as it has them.
    pub(super) fn inherited(&self, name: &str) -> Result<Vec<Arc<Member<'a>>>> {
        let mut found = Vec::new();
        for ancestor in self.ancestors() {
            let Some(definition) = ancestor.definition else { continue };
            for member in self.hierarchy.members(definition).named(name) {
                found.push(member.instantiate(ancestor.ty.arguments(), &[])?);
            }
        }
        Ok(found)
    }

    pub(super) fn row(&self) -> Row<'a> {
        Row { model: self.hierarchy.model, owner: self.ty, token: Some(self.ty.token()) }
    }
}

/// A member that a type declares or inherits.
#[derive(Clone, Copy)]
pub(super) struct MemberVersion<'v, 'a> {
    pub(super) of: &'v TypeVersion<'v, 'a>,
    pub(super) member: &'v Member<'a>,
}

impl<'a> Deref for MemberVersion<'_, 'a> {
    type Target = Member<'a>;

    fn deref(&self) -> &Member<'a> {
        self.member
    }
}

impl<'a> MemberVersion<'_, 'a> {
    pub(super) fn is_overridable(&self) -> bool {
        self.is(Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE) && !self.is(Traits::SEALED)
    }

    /// Whether a caller may have written a method of this signature, which then has to follow each change.
    pub(super) fn is_implemented_by_callers(&self) -> bool {
        self.of.kind == TypeKind::Delegate || self.of.is_extended && self.is_overridable()
    }

    /// One of the member's rows: its own, a parameter's or an accessor's.
    pub(super) fn row(&self, token: Option<Token>) -> Row<'a> {
        Row { model: self.of.hierarchy.model, owner: self.owner, token }
    }
}

impl<'v, 'a> Pair<MemberVersion<'v, 'a>> {
    pub(super) fn parameters(&self) -> impl Iterator<Item = Pair<&'v Parameter<'a>>> + use<'v, 'a> {
        self.old.member.parameters.iter().zip(&self.new.member.parameters).map(|(old, new)| Pair { old, new })
    }

    /// The result and then the parameters, but for those whose type the runtime sees changed. The result has no name.
    pub(super) fn slots(&self) -> impl Iterator<Item = (Option<&'a str>, Pair<&'v Parameter<'a>>)> + use<'v, 'a> {
        let result = (None, self.map(|version| &version.member.result));
        let all = [result].into_iter().chain(self.parameters().map(|pair| (Some(pair.old.name()), pair)));
        all.filter(|(_, pair)| pair.old.ty.is_same(&pair.new.ty))
    }
}

/// A row that can have attributes.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    model: &'a Model,
    owner: Type<'a>,
    token: Option<Token>,
}

impl<'a> Row<'a> {
    /// Its attributes of these names from one namespace. A library may have its own copy, so the assembly is ignored.
    pub(super) fn attributes(self, namespace: &str, names: &[&str]) -> Vec<(&'a str, AttributeData<'a>)> {
        let all = self.token.into_iter().flat_map(|token| self.owner.attributes(token));
        all.filter_map(|attribute| {
            let ty = attribute.ty()?.name()?;
            let name = ty.metadata_name().strip_suffix("Attribute")?;
            (names.contains(&name) && ty.namespace() == namespace).then(|| Some((name, attribute.read(self.model)?)))?
        })
        .collect()
    }

    pub(super) fn attribute(self, namespace: &str, name: &str) -> Option<AttributeData<'a>> {
        self.attributes(namespace, &[name]).pop().map(|(_, attribute)| attribute)
    }
}

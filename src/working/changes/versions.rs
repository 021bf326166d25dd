//! A type or member in each of two versions, and what a caller can do with it.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::overloads::Overloads;
use crate::Result;
use crate::describing::names::{self, Keywords, Language, Style};
use crate::reading::model::{
    Access, AttributeData, Experimental, Hierarchy, Instance, Member, Members, Model, Module, Obsolete, Parameter,
    Supertypes, Token, Traits, Ty, Type, TypeKind,
};

/// Something as the old version has it, and as the new one does.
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

/// A type as a reason names it.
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

/// A type in one of the versions.
pub(super) struct TypeVersion<'v, 'a> {
    pub(super) hierarchy: &'v Hierarchy<'a>,
    pub(super) ty: Type<'a>,
    pub(super) kind: TypeKind,
    pub(super) supertypes: Rc<Supertypes<'a>>,
    /// A caller can derive from it directly, or implement it.
    pub(super) is_open: bool,
    /// A caller's type can have it among its supertypes.
    pub(super) is_extended: bool,
    overloads: OnceCell<Overloads<'a>>,
    /// By name.
    inherited: RefCell<FxHashMap<&'a str, Rc<Inherited<'a>>>>,
}

/// The members of one name that a type inherits, the nearest first, with its type arguments put in.
#[derive(Default)]
pub(super) struct Inherited<'a> {
    pub(super) all: Vec<Arc<Member<'a>>>,
    by_signature: FxHashMap<u64, Vec<Arc<Member<'a>>>>,
}

impl<'a> Inherited<'a> {
    /// Those that C# would take for the same overload as `member`.
    pub(super) fn like(&self, member: &Member) -> impl Iterator<Item = &Arc<Member<'a>>> {
        let alike = self.by_signature.get(&member.signature_hash()).into_iter().flatten();
        alike.filter(|other| other.has_same_signature(member))
    }
}

impl<'v, 'a> TypeVersion<'v, 'a> {
    pub(super) fn new(version: &'v Version<'_, 'a>, ty: Type<'a>) -> Result<Self> {
        let (hierarchy, is_open) = (&version.hierarchy, ty.is_interface() || is_open(ty));
        let is_extended = is_open || version.extended.contains(&ty);
        let (supertypes, (overloads, inherited)) = (hierarchy.supertypes(ty)?, Default::default());
        Ok(Self { hierarchy, ty, kind: ty.kind(), supertypes, is_open, is_extended, overloads, inherited })
    }

    /// Its members as the runtime has them.
    pub(super) fn members(&self) -> Rc<Members<'a>> {
        self.hierarchy.compiled_members(self.ty)
    }

    pub(super) fn overloads(&self) -> &Overloads<'a> {
        self.overloads.get_or_init(|| Overloads::new(&self.members().all))
    }

    /// Whether a caller can use a member or nested type of this accessibility.
    pub(super) fn offers(&self, access: Access) -> bool {
        self.hierarchy.model.private || access == Access::Public || access.is_visible() && self.is_extended
    }

    /// What it inherits members from, the nearest first.
    pub(super) fn ancestors(&self) -> &[Instance<'a>] {
        if self.ty.is_interface() { &self.supertypes.interfaces } else { &self.supertypes.bases }
    }

    /// The members of this name in its [`ancestors`](Self::ancestors).
    pub(super) fn inherited(&self, name: &'a str) -> Result<Rc<Inherited<'a>>> {
        if let Some(known) = self.inherited.borrow().get(name) {
            return Ok(Rc::clone(known));
        }
        let mut found = Inherited::default();
        for ancestor in self.ancestors() {
            let Some(definition) = ancestor.definition else { continue };
            for member in self.hierarchy.members(definition).named(name) {
                let member = member.instantiate(ancestor.ty.arguments(), &[])?;
                found.by_signature.entry(member.signature_hash()).or_default().push(Arc::clone(&member));
                found.all.push(member);
            }
        }
        Ok(Rc::clone(self.inherited.borrow_mut().entry(name).or_insert(Rc::new(found))))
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
    pub(super) fn new(model: &'a Model, owner: Type<'a>, token: Token) -> Self {
        Self { model, owner, token: Some(token) }
    }

    /// The rows whose attributes are about all that is in a module: its assembly's, and its own.
    pub(super) fn around(model: &'a Model, module: &'a Module) -> impl Iterator<Item = Self> {
        let rows = model.manifest(module).assembly_row().into_iter().chain(module.module_row());
        rows.map(move |(owner, token)| Self { model, owner, token: Some(token) })
    }

    pub(super) fn obsolete(self) -> Option<Obsolete> {
        self.owner.obsolete(self.model, self.token?)
    }

    pub(super) fn experimental(self) -> Option<Experimental> {
        self.owner.experimental(self.model, self.token?)
    }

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

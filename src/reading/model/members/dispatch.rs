//! What a method's flags and `MethodImpl` rows mean in C#: virtual, abstract, override, sealed, explicit.
//!
//! None of it opens a reference, so sidecars are the same with and without them.

use crate::reading::ecma::flags::{member, method as flag};
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::types::read::Scope;
use crate::reading::model::{Access, Known, Member, Substitution, Token, Traits, Ty, Type, TypeName};

/// A method that a `MethodImpl` row says is overridden or implemented.
pub(crate) struct Declaration<'a> {
    pub(crate) owner: Ty<'a>,
    pub(crate) name: &'a str,
}

impl<'a> Type<'a> {
    pub(crate) fn method_traits(self, method: rows::MethodDef<'a>) -> Traits {
        let flags = method.flags();
        let has = |flag: u16| flags & flag != 0;
        let mut traits = Traits::empty();
        traits.set(Traits::STATIC, has(member::STATIC));
        traits.set(Traits::ABSTRACT, has(flag::ABSTRACT));
        traits.set(Traits::EXTERN, has(flag::PINVOKE_IMPL));
        if !has(flag::VIRTUAL) {
            return traits;
        }
        let is_open = !has(flag::FINAL | flag::ABSTRACT);
        if self.is_interface() {
            traits.set(Traits::VIRTUAL, is_open && (has(member::STATIC) || has(flag::NEW_SLOT)));
            traits.set(Traits::SEALED, has(flag::FINAL) && has(flag::ABSTRACT) && !has(flag::NEW_SLOT));
        } else if self.raw().extends().is_some() && (!has(flag::NEW_SLOT) || self.overrides_by_row(method)) {
            traits |= Traits::OVERRIDE;
            traits.set(Traits::SEALED, has(flag::FINAL) && !has(flag::ABSTRACT));
        } else {
            traits.set(Traits::VIRTUAL, is_open);
        }
        traits
    }

    /// An override with a covariant return type takes a new slot, and names the method that it overrides.
    fn overrides_by_row(self, method: rows::MethodDef<'a>) -> bool {
        self.declarations(method.token())
            .any(|declared| self.is_of_base_class(&declared, method.token(), method.name()))
    }

    fn declarations(self, body: Token) -> impl Iterator<Item = Declaration<'a>> {
        self.module.metadata().overrides(body).filter_map(move |row| {
            let (owner, name, _) = self.module.owner_of_method(row.declaration()?)?;
            Some(Declaration { owner: Scope::of(self).type_of(owner), name })
        })
    }

    /// A reference does not say whether it names a class, and Visual Basic does not list the interfaces that a type has
    /// through others. But an override keeps its name, and one that is of a farther base is marked as covariant.
    fn is_of_base_class(self, declared: &Declaration, body: Token, body_name: &str) -> bool {
        if let Some(TypeName::Def(owner)) = declared.owner.name() {
            return !owner.is_interface();
        }
        let is_listed = || self.interfaces().any(|(listed, _)| listed.is_same(&declared.owner));
        declared.name == body_name
            && (declared.owner.primitive().is_some()
                || self.base().is_some_and(|base| base.is_same(&declared.owner))
                || self.module.known(body).has(Known::PreserveBaseOverrides) && !is_listed())
    }

    /// The methods of interfaces that a method of this type implements through `MethodImpl` rows.
    pub(crate) fn implemented_by_row(self, body: Token, name: &'a str) -> impl Iterator<Item = Declaration<'a>> {
        self.declarations(body).filter(move |declared| !self.is_of_base_class(declared, body, name))
    }
}

impl<'a> Member<'a> {
    /// The methods and accessors of interfaces that this member implements through `MethodImpl` rows.
    pub(crate) fn implemented_by_row(&self) -> impl Iterator<Item = Declaration<'a>> + use<'a> {
        let owner = self.owner;
        self.methods().flat_map(move |(token, name)| owner.implemented_by_row(token, name))
    }

    /// The interface of an explicit implementation, as C# writes it in `IDisposable.Dispose`. For an annotated member.
    ///
    /// A public member can have a `MethodImpl` row too, if it is static or from Visual Basic, but it keeps its plain name.
    pub(crate) fn explicit_interface(&self) -> Option<Ty<'a>> {
        (self.is(Traits::HAS_METHOD_IMPL) && (self.access == Access::Private || self.simple_name() != self.name))
            .then(|| self.implemented_by_row().next())
            .flatten()
            .map(|declared| match &self.owner_arguments {
                Some(arguments) => {
                    Substitution::new(self.owner, arguments).apply(&declared.owner).unwrap_or(declared.owner)
                }
                None => declared.owner,
            })
    }
}

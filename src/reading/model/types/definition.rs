//! A type's definition.

use super::read::Scope;
use crate::reading::ecma::flags::type_def as flag;
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Access, Known, MethodSignature, Module, Token, Ty, TypeName};

/// What sort of type a definition is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeKind {
    /// A class, a record class, or a Visual Basic or F# module.
    Class,
    /// A value type other than an enum.
    Struct,
    /// An interface.
    Interface,
    /// An enum.
    Enum,
    /// A delegate.
    Delegate,
}

/// A row of the `TypeDef` table, as C# sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Type<'a> {
    pub(crate) module: &'a Module,
    row: u32,
}

impl<'a> Type<'a> {
    pub(crate) fn new(module: &'a Module, row: u32) -> Self {
        Self { module, row }
    }

    pub(crate) fn row(self) -> u32 {
        self.row
    }

    pub(crate) fn token(self) -> Token {
        Token { table: Table::TypeDef, row: self.row }
    }

    /// The row itself, for a format that wants the raw flags.
    pub(crate) fn raw(self) -> rows::TypeDef<'a> {
        rows::TypeDef::new(self.module.metadata(), self.row)
    }

    pub(crate) fn name(self) -> TypeName<'a> {
        TypeName::Def(self)
    }

    /// With its arity, and without its enclosing types: ``List`1``.
    pub(crate) fn metadata_name(self) -> &'a str {
        self.name().metadata_name()
    }

    /// That of the outermost type.
    pub(crate) fn namespace(self) -> &'a str {
        self.name().namespace()
    }

    pub(crate) fn is(self, namespace: &str, name: &str) -> bool {
        self.name().is(namespace, name)
    }

    pub(crate) fn enclosing(self) -> Option<Self> {
        self.module.metadata().type_name(self.token()).enclosing().map(|row| Self::new(self.module, row))
    }

    /// This type, and then outwards.
    pub(crate) fn and_enclosing(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |ty| ty.enclosing())
    }

    pub(crate) fn nested(self) -> impl Iterator<Item = Self> {
        let metadata = self.module.metadata();
        // Only a type's first row counts, or a walk could reach it twice at every level.
        metadata.nested(self.token()).filter_map(move |row| {
            let nested = row.nested()?;
            (metadata.enclosing(nested.token()).next()?.row() == row.row())
                .then(|| Self::new(self.module, nested.row()))
        })
    }

    pub(crate) fn nested_named(self, metadata_name: &str) -> Option<Self> {
        self.module.defined(Some(self), "", metadata_name)
    }

    /// Its own, whatever that of its enclosing types.
    pub(crate) fn access(self) -> Access {
        match self.raw().flags() & flag::VISIBILITY {
            1 | 2 => Access::Public,
            3 => Access::Private,
            4 => Access::Protected,
            6 => Access::PrivateProtected,
            7 => Access::ProtectedInternal,
            _ => Access::Internal,
        }
    }

    /// Told by the base type's name, so it needs no references.
    pub(crate) fn kind(self) -> TypeKind {
        if self.is_interface() {
            return TypeKind::Interface;
        }
        let base = self.raw().extends().and_then(|base| TypeName::of(self.module, base));
        match base.and_then(TypeName::in_system) {
            Some("Enum") => TypeKind::Enum,
            Some("ValueType") if !self.is("System", "Enum") => TypeKind::Struct,
            Some("MulticastDelegate") => TypeKind::Delegate,
            _ => TypeKind::Class,
        }
    }

    pub(crate) fn is_interface(self) -> bool {
        self.raw().flags() & flag::INTERFACE != 0
    }

    pub(crate) fn is_com_import(self) -> bool {
        self.raw().flags() & flag::COM_IMPORT != 0
    }

    pub(crate) fn is_value_type(self) -> bool {
        matches!(self.kind(), TypeKind::Struct | TypeKind::Enum)
    }

    pub(crate) fn is_static(self) -> bool {
        self.modifiers() == flag::ABSTRACT | flag::SEALED
    }

    /// A `Module` of Visual Basic is a sealed class, but C# has extension methods only in a static one.
    pub(crate) fn must_be_static(self) -> bool {
        self.has(Known::StandardModule) && self.has(Known::Extension)
    }

    /// A static class is not.
    pub(crate) fn is_abstract(self) -> bool {
        self.modifiers() == flag::ABSTRACT && !self.has(Known::Filler)
    }

    /// A static class is not.
    pub(crate) fn is_sealed(self) -> bool {
        self.modifiers() == flag::SEALED || self.has(Known::Sealed)
    }

    /// A record class is told by the method behind `with`, and a record struct by the `==` that only a compiler can give it.
    pub(crate) fn is_record(self) -> bool {
        let is_generated = |method: rows::MethodDef| self.module.known(method.token()).has(Known::CompilerGenerated);
        let is_of_struct =
            |method: rows::MethodDef| method.name() == "op_Equality" && is_generated(method) && self.is_value_type();
        self.raw().methods().any(|method| method.name() == "<Clone>$" || is_of_struct(method))
    }

    /// Whether the type itself has this attribute.
    pub(crate) fn has(self, known: Known) -> bool {
        self.module.known(self.token()).has(known)
    }

    fn modifiers(self) -> u32 {
        self.raw().flags() & (flag::ABSTRACT | flag::SEALED)
    }

    /// About how many members it has, and so how much work it is.
    pub(crate) fn weight(self) -> usize {
        1 + self.raw().fields().len() + self.raw().methods().len()
    }

    /// The names of its type parameters, after those of its enclosing types.
    pub(crate) fn parameter_names(self) -> impl ExactSizeIterator<Item = &'a str> {
        self.module.metadata().generic_params(self.token()).map(|row| row.name())
    }

    /// How many type parameters it has, with those of its enclosing types.
    pub(crate) fn total_arity(self) -> usize {
        self.parameter_names().len()
    }

    /// The type as its own members see it: `List<T>`.
    pub(crate) fn as_ty(self) -> Ty<'a> {
        let arguments = self.parameter_names().enumerate().map(|(index, name)| Ty::parameter(Some(self), index, name));
        Ty::named(self.name(), self.is_value_type(), arguments.collect()).or_primitive()
    }

    /// `None` for interfaces and `System.Object`.
    pub(crate) fn base(self) -> Option<Ty<'a>> {
        self.raw().extends().filter(|_| !self.is_interface()).map(|base| Scope::of(self).type_of(base))
    }

    /// The interfaces that its own rows name, each with the token of that row.
    pub(crate) fn interfaces(self) -> impl Iterator<Item = (Ty<'a>, Token)> {
        self.stored_interfaces().map(|(interface, row)| (interface.without_mark(), row))
    }

    pub(crate) fn stored_interfaces(self) -> impl Iterator<Item = (Ty<'a>, Token)> {
        let rows = self.module.metadata().interfaces(self.token());
        rows.filter_map(move |row| Some((Scope::of(self).type_of(row.interface()?), row.token())))
    }

    /// The type of an enum's values.
    pub(crate) fn underlying_type(self) -> Option<Ty<'a>> {
        Some(self.stored_type(self.instance_fields().next()?))
    }

    /// The type in a field's signature. For a fixed buffer, that is a struct and not the pointer that C# sees.
    pub(crate) fn stored_type(self, field: rows::Field) -> Ty<'a> {
        Scope::of(self).field(field.signature())
    }

    /// A method's signature with each reference and custom modifier where the metadata has it.
    pub(crate) fn stored_signature(self, method: rows::MethodDef) -> MethodSignature<Ty<'a>> {
        Scope { owner: self, method: Some(method.token()) }.method(method.signature())
    }
}

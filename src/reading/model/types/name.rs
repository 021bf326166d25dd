//! The name of a type, whether or not its definition is at hand.

use std::hash::{Hash, Hasher};

use crate::base::code::STUBS;
use crate::reading::ecma::type_names::{Name, split_arity};
use crate::reading::ecma::{Table, TableRow, rows};
use crate::reading::model::{Module, Token, Type};

/// `==` compares where the name is written. [`is_same`](Self::is_same) compares the names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum TypeName<'a> {
    Def(Type<'a>),
    /// A row of the `TypeRef` table.
    Ref(&'a Module, u32),
    /// `Namespace.Outer+Inner`, from an attribute that names a type which was not found.
    Written(&'a str),
}

impl<'a> TypeName<'a> {
    /// `None` for a `TypeSpec`.
    pub(crate) fn of(module: &'a Module, token: Token) -> Option<Self> {
        match token.table {
            Table::TypeDef => Some(Self::Def(Type::new(module, token.row))),
            Table::TypeRef => Some(Self::Ref(module, token.row)),
            _ => None,
        }
    }

    /// Each row of the module's `TypeRef` table.
    pub(crate) fn referenced_by(module: &'a Module) -> impl Iterator<Item = Self> {
        (1..=module.metadata().count(Table::TypeRef)).map(move |row| Self::Ref(module, row))
    }

    /// The name as its module has it, or else the text that was written.
    #[inline]
    fn parts(self) -> Result<Name<'a>, &'a str> {
        match self {
            Self::Def(ty) => Ok(ty.module.metadata().type_name(ty.token())),
            Self::Ref(module, row) => Ok(module.metadata().type_name(Token { table: Table::TypeRef, row })),
            Self::Written(text) => Err(text),
        }
    }

    /// With its arity, and without its enclosing types: ``List`1``.
    #[inline]
    pub(crate) fn metadata_name(self) -> &'a str {
        self.parts().map_or_else(|text| split_written(text).2, Name::own)
    }

    #[inline]
    pub(crate) fn enclosing(self) -> Option<Self> {
        match (self, self.parts()) {
            (Self::Def(ty), Ok(name)) => name.enclosing().map(|row| Self::Def(Type::new(ty.module, row))),
            (Self::Ref(module, _), Ok(name)) => name.enclosing().map(|row| Self::Ref(module, row)),
            (_, parts) => split_written(parts.err()?).1.map(Self::Written),
        }
    }

    /// That of the outermost type.
    #[inline]
    pub(crate) fn namespace(self) -> &'a str {
        self.parts().map_or_else(|text| split_written(text).0, Name::namespace)
    }

    /// About how long it is with its namespace and enclosing types.
    pub(crate) fn full_length(self) -> usize {
        self.parts().map_or_else(str::len, Name::full_length)
    }

    /// The name without its arity, and how many type parameters it adds to those of its enclosing types.
    #[inline]
    pub(crate) fn bare_name_and_arity(self) -> (&'a str, usize) {
        let (bare, arity) = self.parts().map_or_else(|text| split_arity(split_written(text).2), Name::split_arity);
        (bare, arity as usize)
    }

    /// The assembly that a reference names, which may forward it to another.
    pub(crate) fn assembly(self) -> Option<&'a str> {
        match (self.enclosing(), self) {
            (Some(enclosing), _) => enclosing.assembly(),
            (None, Self::Def(ty)) => Some(&ty.module.assembly_name),
            (None, Self::Ref(module, row)) => {
                let scope = rows::TypeRef::new(module.metadata(), row).scope()?;
                Some(module.metadata().get::<rows::AssemblyRef>(scope)?.name())
            }
            (None, Self::Written(_)) => None,
        }
    }

    /// Whether it stands in for a type that the compiler did not find. It then has no definition.
    pub(crate) fn is_stub(self) -> bool {
        self.assembly().is_some_and(|assembly| assembly.starts_with(STUBS))
    }

    /// Whether this is that top-level type.
    #[inline]
    pub(crate) fn is(self, namespace: &str, name: &str) -> bool {
        self.metadata_name() == name && self.enclosing().is_none() && self.namespace() == namespace
    }

    /// Whether its namespace is `System` or lies below that.
    pub(crate) fn is_within_system(self) -> bool {
        self.namespace().split('.').next() == Some("System")
    }

    /// The metadata name of a top-level type of `System`.
    #[inline]
    pub(crate) fn in_system(self) -> Option<&'a str> {
        (self.enclosing().is_none() && self.namespace() == "System").then(|| self.metadata_name())
    }

    pub(crate) fn is_same(self, other: Self) -> bool {
        self == other
            || self.metadata_name() == other.metadata_name()
                && match (self.enclosing(), other.enclosing()) {
                    (None, None) => self.namespace() == other.namespace(),
                    (Some(a), Some(b)) => a.is_same(b),
                    _ => false,
                }
    }

    /// A hash that agrees with [`is_same`](Self::is_same).
    pub(crate) fn hash_name(self, state: &mut impl Hasher) {
        self.metadata_name().hash(state);
        match self.enclosing() {
            Some(enclosing) => enclosing.hash_name(state),
            None => self.namespace().hash(state),
        }
    }
}

/// The namespace, the enclosing type and the name.
#[cold]
fn split_written(text: &str) -> (&str, Option<&str>, &str) {
    let outermost = text.split('+').next().unwrap_or(text);
    let (namespace, name) = outermost.rsplit_once('.').unwrap_or(("", outermost));
    text.rsplit_once('+').map_or((namespace, None, name), |(outer, name)| (namespace, Some(outer), name))
}

//! The name of a type, whether or not its definition is at hand.

use std::hash::{Hash, Hasher};

use super::{Module, Token, Type};
use crate::ecma::{Table, TableRow, rows};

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
    pub(super) fn of(module: &'a Module, token: Token) -> Option<Self> {
        match token.table {
            Table::TypeDef => Some(Self::Def(Type::new(module, token.row))),
            Table::TypeRef => Some(Self::Ref(module, token.row)),
            _ => None,
        }
    }

    /// With its arity, and without its enclosing types: ``List`1``.
    #[inline]
    pub(crate) fn metadata_name(self) -> &'a str {
        match self {
            Self::Def(ty) => ty.metadata_name(),
            Self::Ref(module, row) => rows::TypeRef::new(module.metadata(), row).name(),
            Self::Written(text) => text.rsplit_once('+').or(text.rsplit_once('.')).map_or(text, |(_, name)| name),
        }
    }

    #[inline]
    pub(crate) fn enclosing(self) -> Option<Self> {
        match self {
            Self::Def(ty) => ty.enclosing().map(Self::Def),
            Self::Ref(module, row) => {
                let scope = rows::TypeRef::new(module.metadata(), row).scope()?;
                (scope.table == Table::TypeRef && scope.row != row).then_some(Self::Ref(module, scope.row))
            }
            Self::Written(text) => text.rsplit_once('+').map(|(outer, _)| Self::Written(outer)),
        }
    }

    /// About how long it is with its namespace and enclosing types.
    pub(super) fn full_length(self) -> usize {
        match self {
            Self::Def(ty) => ty.module.metadata().name_length(ty.token()),
            Self::Ref(module, row) => module.metadata().name_length(Token { table: Table::TypeRef, row }),
            Self::Written(text) => text.len(),
        }
    }

    /// That of the outermost type.
    pub(crate) fn namespace(self) -> &'a str {
        match (self.enclosing(), self) {
            (Some(enclosing), _) => enclosing.namespace(),
            (None, Self::Def(ty)) => ty.raw().namespace(),
            (None, Self::Ref(module, row)) => rows::TypeRef::new(module.metadata(), row).namespace(),
            (None, Self::Written(text)) => text.rsplit_once('.').map_or("", |(namespace, _)| namespace),
        }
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

    /// Whether this is that top-level type.
    pub(crate) fn is(self, namespace: &str, name: &str) -> bool {
        self.metadata_name() == name && self.enclosing().is_none() && self.namespace() == namespace
    }

    /// The metadata name of a top-level type of `System`.
    pub(crate) fn in_system(self) -> Option<&'a str> {
        (self.enclosing().is_none() && self.namespace() == "System").then(|| self.metadata_name())
    }

    /// The name without its arity, and how many type parameters it adds to those of its enclosing types.
    ///
    /// A reference has only the suffix to go by. For a definition, a suffix that is wrong is part of the name.
    pub(crate) fn bare_name_and_arity(self) -> (&'a str, usize) {
        let name = self.metadata_name();
        let suffix = name.ends_with(|c: char| c.is_ascii_digit()).then(|| name.rsplit_once('`')).flatten();
        let suffix = suffix.and_then(|(bare, digits)| Some((bare, usize::from(digits.parse::<u16>().ok()?))));
        let Self::Def(ty) = self else { return suffix.unwrap_or((name, 0)) };
        let arity = match ty.total_arity() {
            0 => 0,
            total => total.saturating_sub(ty.enclosing().map_or(0, Type::total_arity)),
        };
        suffix.filter(|&(_, written)| written == arity && arity > 0).unwrap_or((name, arity))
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
    pub(super) fn hash_name(self, state: &mut impl Hasher) {
        self.metadata_name().hash(state);
        match self.enclosing() {
            Some(enclosing) => enclosing.hash_name(state),
            None => self.namespace().hash(state),
        }
    }
}

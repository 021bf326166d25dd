//! What the checks find, as rows and definitions. `wording` makes a finding of it.

use crate::reading::ecma::rows;
use crate::reading::model::{Module, Token, Type, TypeName};
use crate::working::linking::{Definition, Mismatch};

#[derive(Clone, Copy)]
pub(super) enum Fault<'a> {
    /// `by` has the `reference`, and is another assembly where it forwards a type. `refused` is there and will not do.
    Assembly {
        by: &'a Module,
        reference: rows::AssemblyRef<'a>,
        refused: Option<(&'a Module, Mismatch)>,
    },
    Type {
        name: TypeName<'a>,
        within: &'a Module,
    },
    Member {
        row: rows::MemberRef<'a>,
        owner: Type<'a>,
    },
    HiddenType(Type<'a>),
    HiddenMember(Definition<'a>),
    /// The public constructor of an abstract class, which only a derived class may call.
    Abstract(Definition<'a>),
    /// A class that was a struct, or the other way round.
    OtherKind(Type<'a>),
    /// It cannot be boxed, nor be an array's element or a field of anything else.
    RefStruct(Type<'a>),
    Supertype(Type<'a>, Unfit),
    /// The method cannot be overridden as it is.
    Override(Definition<'a>, Refusal),
    /// An abstract method, and the module that most likely changed.
    Unimplemented(Definition<'a>, &'a Module),
    /// `argument` is `None` for an array or a type parameter.
    Constraint {
        generic: Generic<'a>,
        parameter: &'a str,
        argument: Option<Type<'a>>,
        demand: Demand<'a>,
    },
}

impl Fault<'_> {
    /// What is missing throws for whoever resolves its row, even where no use of that is found.
    pub(super) fn needs_no_user(&self) -> bool {
        matches!(self, Self::Assembly { .. } | Self::Type { .. } | Self::Member { .. })
    }
}

/// Why a type cannot be extended or implemented.
#[derive(Clone, Copy)]
pub(super) enum Unfit {
    Sealed,
    Interface,
    NoInterface,
}

#[derive(Clone, Copy)]
pub(super) enum Refusal {
    Sealed,
    NotVirtual,
    Hidden,
    /// The override is less accessible.
    Narrowed,
    /// A class in between overrides it with a more derived result.
    Covariant,
    /// The override asks more of a type argument.
    Constraints,
}

#[derive(Clone, Copy)]
pub(super) enum Generic<'a> {
    Type(Type<'a>),
    Method(Definition<'a>),
}

impl<'a> Generic<'a> {
    pub(super) fn owner_and_token(self) -> (Type<'a>, Token) {
        match self {
            Self::Type(ty) => (ty, ty.token()),
            Self::Method(method) => (method.owner, method.token),
        }
    }
}

/// What a constraint asks of an argument.
#[derive(Clone, Copy)]
pub(super) enum Demand<'a> {
    Class,
    Struct,
    Constructor,
    NoRefStruct,
    Type(Type<'a>),
}

//! A member of a type, as C# sees it.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::blocks::InBlock;
use crate::reading::model::{Constant, Token, Ty, Type};

/// Who can use a type or member, from the fewest to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Access {
    Private,
    PrivateProtected,
    Internal,
    Protected,
    ProtectedInternal,
    Public,
}

impl Access {
    /// From the flags of a field or method.
    pub(crate) fn of_member(flags: u16) -> Self {
        match flags & crate::reading::ecma::flags::member::ACCESS {
            2 => Self::PrivateProtected,
            3 => Self::Internal,
            4 => Self::Protected,
            5 => Self::ProtectedInternal,
            6 => Self::Public,
            _ => Self::Private,
        }
    }

    pub(crate) fn in_csharp(self) -> &'static str {
        match self {
            Self::Private => "private",
            Self::PrivateProtected => "private protected",
            Self::Internal => "internal",
            Self::Protected => "protected",
            Self::ProtectedInternal => "protected internal",
            Self::Public => "public",
        }
    }

    /// Whether another assembly can use it.
    pub(crate) fn is_visible(self) -> bool {
        self >= Self::Protected
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum MemberKind {
    Constructor,
    Finalizer,
    /// An operator that C# can declare, other than a conversion.
    Operator,
    Conversion,
    Method,
    Field,
    /// With parameters, an indexer.
    Property,
    Event,
}

impl MemberKind {
    /// Whether it is a row of the `MethodDef` table.
    pub(crate) fn is_method(self) -> bool {
        !matches!(self, Self::Field | Self::Property | Self::Event)
    }
}

bitflags::bitflags! {
    /// A member's modifiers, as C# would write them: an abstract member or an override is not also `VIRTUAL`.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
    pub(crate) struct Traits: u16 {
        const STATIC = 1 << 0;
        const VIRTUAL = 1 << 1;
        const ABSTRACT = 1 << 2;
        const OVERRIDE = 1 << 3;
        const SEALED = 1 << 4;
        const EXTERN = 1 << 5;
        const CONST = 1 << 6;
        /// A field that only constructors set, or a method or accessor that does not change its struct.
        const READONLY = 1 << 7;
        const REQUIRED = 1 << 8;
        const INIT_ONLY = 1 << 9;
        const EXTENSION = 1 << 10;
        const VARARGS = 1 << 11;
        const FIXED_BUFFER = 1 << 12;
        /// An indexer that C# writes as `this[...]`. Other properties with parameters go by their names.
        const DEFAULT = 1 << 13;
        /// A `MethodImpl` row names it, or one of its accessors.
        const HAS_METHOD_IMPL = 1 << 14;
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Member<'a> {
    pub(crate) owner: Type<'a>,
    /// What stands for the owner's type parameters, if this is a member of `List<int>` and not of `List<T>`.
    pub(crate) owner_arguments: Option<Box<[Ty<'a>]>>,
    /// The member that this one is an instance of.
    pub(crate) original: Option<Arc<Member<'a>>>,
    pub(crate) token: Token,
    pub(crate) kind: MemberKind,
    /// As in metadata: `.ctor`, `op_Addition`, `System.IDisposable.Dispose`.
    pub(crate) name: &'a str,
    pub(crate) access: Access,
    pub(crate) traits: Traits,
    /// A generic method's type parameters, or what stands for them.
    pub(crate) type_arguments: Box<[Ty<'a>]>,
    pub(crate) parameters: Vec<Parameter<'a>>,
    /// What a method returns, or the type of anything else and a constant's value.
    pub(crate) result: Parameter<'a>,
    /// A property's `get`, or an event's `add`.
    pub(crate) getter: Option<Accessor<'a>>,
    /// A property's `set` or `init`, or an event's `remove`.
    pub(crate) setter: Option<Accessor<'a>>,
    /// For a member of an `extension` block: that block, and the static methods that the compiler made of the member.
    pub(crate) in_block: Option<Arc<InBlock<'a>>>,
    /// For one of those static methods: the member that it was made of. An instance of the method has none.
    pub(crate) implements: Option<Arc<Member<'a>>>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Accessor<'a> {
    pub(crate) token: Token,
    pub(crate) name: &'a str,
    pub(crate) access: Access,
    pub(crate) traits: Traits,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Passing {
    Value,
    Ref,
    Out,
    In,
    RefReadonly,
}

#[derive(Debug, Clone)]
pub(crate) struct Parameter<'a> {
    /// Empty if it has none.
    pub(crate) given_name: &'a str,
    pub(crate) ty: Ty<'a>,
    pub(crate) passing: Passing,
    pub(crate) is_params: bool,
    pub(crate) is_optional: bool,
    pub(crate) is_scoped: bool,
    /// A parameter's default, or a constant's value.
    pub(crate) value: Option<Constant<'a>>,
    /// The row that holds its attributes.
    pub(crate) token: Option<Token>,
}

impl<'a> Parameter<'a> {
    /// One without a name is called `value`, as in Roslyn.
    pub(crate) fn name(&self) -> &'a str {
        if self.given_name.is_empty() { "value" } else { self.given_name }
    }

    pub(crate) fn is_by_ref(&self) -> bool {
        self.passing != Passing::Value
    }
}

impl<'a> Member<'a> {
    /// Whether it has any of these traits.
    pub(crate) fn is(&self, traits: Traits) -> bool {
        self.traits.intersects(traits)
    }

    pub(crate) fn is_indexer(&self) -> bool {
        self.kind == MemberKind::Property && !self.parameters.is_empty()
    }

    /// How many elements it has, if it is a fixed buffer. Its type is then a pointer to the first.
    pub(crate) fn buffer_length(&self) -> Option<i128> {
        self.is(Traits::FIXED_BUFFER).then(|| Some(self.owner.module.fixed_buffer(self.token)?.1))?
    }

    /// The type that it is a member of, with its arguments.
    pub(crate) fn owner_ty(&self) -> Ty<'a> {
        match &self.owner_arguments {
            Some(arguments) => Ty::named(self.owner.name(), self.owner.is_value_type(), arguments.to_vec()),
            None => self.owner.as_ty(),
        }
    }

    pub(crate) fn accessors(&self) -> impl Iterator<Item = Accessor<'a>> + use<'a> {
        self.getter.into_iter().chain(self.setter)
    }

    /// The rows of `MethodDef` that it consists of, each with its name.
    pub(crate) fn methods(&self) -> impl Iterator<Item = (Token, &'a str)> + use<'a> {
        let own = self.kind.is_method().then_some((self.token, self.name));
        own.into_iter().chain(self.accessors().map(|accessor| (accessor.token, accessor.name)))
    }

    /// The result's type, and then the parameters'.
    pub(crate) fn types(&self) -> impl Iterator<Item = &Ty<'a>> {
        std::iter::once(&self.result).chain(&self.parameters).map(|parameter| &parameter.ty)
    }

    /// A hash of what C# overloads on, apart from the name.
    pub(crate) fn signature_hash(&self) -> u64 {
        let mut state = rustc_hash::FxHasher::default();
        (self.token.table, self.type_arguments.len(), self.parameters.len()).hash(&mut state);
        for parameter in &self.parameters {
            parameter.is_by_ref().hash(&mut state);
            parameter.ty.hash_identity(&mut state);
        }
        if self.is_named_as_conversion() {
            self.result.ty.hash_identity(&mut state);
        }
        state.finish()
    }

    /// Whether C# would take the two for one overload, if they had one name.
    pub(crate) fn has_same_signature(&self, other: &Member) -> bool {
        let is_same = |(a, b): (&Parameter, &Parameter)| a.is_by_ref() == b.is_by_ref() && a.ty.is_same(&b.ty);
        (self.token.table, self.type_arguments.len(), self.parameters.len())
            == (other.token.table, other.type_arguments.len(), other.parameters.len())
            && self.parameters.iter().zip(&other.parameters).all(is_same)
            && (!self.is_named_as_conversion() || self.result.ty.is_same(&other.result.ty))
    }

    /// Also true of an explicit implementation of one.
    fn is_named_as_conversion(&self) -> bool {
        self.name.ends_with("plicit") && crate::reading::model::Operator::named(self.simple_name()).is_some()
    }

    /// Without the interface that an explicit implementation's name begins with.
    pub(crate) fn simple_name(&self) -> &'a str {
        simple_name(self.name)
    }
}

/// A member's name without the interface before it.
pub(crate) fn simple_name(name: &str) -> &str {
    let dot = name.bytes().rposition(|byte| byte == b'.').filter(|&dot| dot > 0);
    dot.map_or(name, |dot| &name[dot + 1..])
}

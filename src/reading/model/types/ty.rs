//! A type where it is used: in a signature, as a base, as an argument.

use std::hash::{Hash, Hasher};

use crate::base::code::STUBS;
use crate::base::limits;
use crate::reading::model::{MethodSignature, Primitive, Type, TypeName};

/// `==` compares everything, down to where each name is written. [`is_same`](Self::is_same) compares as the runtime does.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Ty<'a> {
    pub(crate) shape: Shape<'a>,
    /// Annotated with `?`. A nullable value type is a `Nullable<T>` instead.
    pub(crate) is_nullable: bool,
    /// Its name as an element of a tuple.
    pub(crate) label: Option<&'a str>,
    /// Custom modifiers, the innermost first.
    pub(crate) modifiers: Box<[Modifier<'a>]>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Shape<'a> {
    Primitive(Primitive),
    /// `nint` or `nuint`, which are `IntPtr` and `UIntPtr` to the runtime.
    Native(Primitive),
    /// `dynamic`, which is `Object` to the runtime.
    Dynamic,
    /// The arguments of enclosing types come first.
    Named {
        name: TypeName<'a>,
        is_value_type: bool,
        arguments: Box<[Ty<'a>]>,
    },
    /// A type parameter of `scope`, or without one, of a method.
    Parameter {
        scope: Option<Type<'a>>,
        index: u32,
        name: &'a str,
    },
    /// A vector has no rank.
    Array {
        element: Box<Ty<'a>>,
        rank: Option<u8>,
    },
    Pointer(Box<Ty<'a>>),
    /// Only within a function pointer. Elsewhere [`Passing`](crate::reading::model::Passing) tells a reference.
    Ref(Box<Ty<'a>>),
    Function(Box<MethodSignature<Ty<'a>>>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Modifier<'a> {
    pub(crate) name: TypeName<'a>,
    pub(crate) is_required: bool,
}

impl<'a> From<Shape<'a>> for Ty<'a> {
    #[inline]
    fn from(shape: Shape<'a>) -> Self {
        Self { shape, is_nullable: false, label: None, modifiers: Box::default() }
    }
}

impl From<Primitive> for Ty<'_> {
    #[inline]
    fn from(primitive: Primitive) -> Self {
        Shape::Primitive(primitive).into()
    }
}

impl<'a> Ty<'a> {
    /// The place in a `ValueTuple` of the tuple that holds the eighth element and on.
    pub(crate) const TUPLE_REST: usize = 7;

    /// About what a type takes in memory.
    pub(crate) const LEAST_SIZE: usize = limits::SIGNATURE_SIZE / limits::SIGNATURE_TYPES;

    #[inline]
    pub(crate) fn named(name: TypeName<'a>, is_value_type: bool, arguments: Vec<Self>) -> Self {
        Shape::Named { name, is_value_type, arguments: arguments.into() }.into()
    }

    pub(crate) fn parameter(scope: Option<Type<'a>>, index: usize, name: &'a str) -> Self {
        Shape::Parameter { scope, index: index as u32, name }.into()
    }

    /// Outside a signature, `System.Object` and its like are named by a token. This gives them their one shape.
    pub(crate) fn or_primitive(self) -> Self {
        self.name().and_then(TypeName::in_system).and_then(Primitive::from_name).map_or(self, Self::from)
    }

    pub(crate) fn name(&self) -> Option<TypeName<'a>> {
        match self.shape {
            Shape::Named { name, .. } => Some(name),
            _ => None,
        }
    }

    pub(crate) fn arguments(&self) -> &[Self] {
        match &self.shape {
            Shape::Named { arguments, .. } => arguments,
            _ => &[],
        }
    }

    /// What the runtime sees in a primitive type, `nint` or `dynamic`.
    pub(crate) fn primitive(&self) -> Option<Primitive> {
        match self.shape {
            Shape::Primitive(primitive) | Shape::Native(primitive) => Some(primitive),
            Shape::Dynamic => Some(Primitive::Object),
            _ => None,
        }
    }

    pub(crate) fn is_void(&self) -> bool {
        matches!(self.shape, Shape::Primitive(Primitive::Void))
    }

    /// Whether this is that top-level type, with any arguments.
    pub(crate) fn is(&self, namespace: &str, name: &str) -> bool {
        self.name().is_some_and(|own| own.is(namespace, name))
    }

    /// Whether it stands in for a type that the compiler did not find.
    pub(crate) fn is_stub(&self) -> bool {
        self.name().is_some_and(TypeName::is_stub)
    }

    /// As a link in a chain of base classes. Of a stub it is only known that it leads to `object`.
    pub(crate) fn as_ancestor(&self) -> Self {
        if self.is_stub() { Primitive::Object.into() } else { self.clone() }
    }

    /// An interface whose members were not all found is compiled as the argument of a mark.
    pub(crate) fn without_mark(self) -> Self {
        match self.arguments() {
            [interface] if self.is(STUBS, "Unchecked`1") => interface.clone(),
            _ => self,
        }
    }

    /// The `T` of a `Nullable<T>`.
    pub(crate) fn nullable_value(&self) -> Option<&Self> {
        match self.arguments() {
            [value] if self.is("System", "Nullable`1") => Some(value),
            _ => None,
        }
    }

    /// As far as the signature says. A type parameter is not.
    pub(crate) fn is_value_type(&self) -> bool {
        match self.shape {
            Shape::Named { is_value_type, .. } => is_value_type,
            _ => self.primitive().is_some_and(|primitive| !matches!(primitive, Primitive::String | Primitive::Object)),
        }
    }

    /// All the elements of a `ValueTuple`, also those past the seventh.
    pub(crate) fn tuple_elements(&self) -> Option<Vec<&Self>> {
        let is_tuple = !self.arguments().is_empty() && self.name()?.in_system()?.starts_with("ValueTuple`");
        match self.arguments().split_at_checked(Self::TUPLE_REST) {
            _ if !is_tuple => None,
            Some((first, [rest])) => Some(first.iter().chain(rest.tuple_elements()?).collect()),
            _ => Some(self.arguments().iter().collect()),
        }
    }

    /// Whether a custom modifier has this name, in any namespace.
    pub(crate) fn has_modifier(&self, name: &str) -> bool {
        self.modifiers.iter().any(|modifier| modifier.name.metadata_name() == name)
    }

    /// The types directly in this one, in the order of the signature.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Self> {
        let (first, rest): (Option<&Self>, &[Self]) = match &self.shape {
            Shape::Array { element: inner, .. } | Shape::Pointer(inner) | Shape::Ref(inner) => (Some(inner), &[]),
            Shape::Function(signature) => (Some(&signature.returns), &signature.parameters),
            _ => (None, self.arguments()),
        };
        first.into_iter().chain(rest)
    }

    pub(crate) fn parts_mut(&mut self) -> impl Iterator<Item = &mut Self> {
        let (first, rest): (Option<&mut Self>, &mut [Self]) = match &mut self.shape {
            Shape::Array { element: inner, .. } | Shape::Pointer(inner) | Shape::Ref(inner) => (Some(inner), &mut []),
            Shape::Function(signature) => (Some(&mut signature.returns), &mut signature.parameters),
            Shape::Named { arguments, .. } => (None, arguments),
            _ => (None, &mut []),
        };
        first.into_iter().chain(rest)
    }

    /// What it counts for against the limits on size, without the types in it.
    pub(crate) fn own_size(&self) -> usize {
        let name = match self.shape {
            Shape::Named { name, .. } => name.full_length(),
            Shape::Parameter { name, .. } => name.len(),
            _ => 0,
        };
        Self::LEAST_SIZE * (1 + self.modifiers.len()) + name + self.label.map_or(0, str::len)
    }

    /// What it counts for against the limits on size.
    pub(crate) fn size(&self) -> usize {
        self.parts().map(Self::size).fold(self.own_size(), usize::saturating_add)
    }

    /// Whether `test` holds for this type or any in it.
    pub(crate) fn contains(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.parts().any(|part| part.contains(test))
    }

    /// Compares by name, and ignores annotations and custom modifiers.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let is_same_shape = match (&self.shape, &other.shape) {
            (Shape::Named { name: a, .. }, Shape::Named { name: b, .. }) => a.is_same(*b),
            (Shape::Parameter { scope: a, index: i, .. }, Shape::Parameter { scope: b, index: j, .. }) => {
                a.is_some() == b.is_some() && i == j
            }
            (Shape::Array { rank: a, .. }, Shape::Array { rank: b, .. }) => a == b,
            (Shape::Function(a), Shape::Function(b)) => a.convention == b.convention,
            (Shape::Pointer(_), Shape::Pointer(_)) | (Shape::Ref(_), Shape::Ref(_)) => true,
            _ => return self.primitive().is_some() && self.primitive() == other.primitive(),
        };
        is_same_shape
            && self.parts().count() == other.parts().count()
            && self.parts().zip(other.parts()).all(|(a, b)| a.is_same(b))
    }

    /// A hash that agrees with [`is_same`](Self::is_same).
    pub(crate) fn identity(&self) -> u64 {
        let mut state = rustc_hash::FxHasher::default();
        self.hash_identity(&mut state);
        state.finish()
    }

    /// Adds its [`identity`](Self::identity) to a hash.
    pub(crate) fn hash_identity(&self, state: &mut impl Hasher) {
        match &self.shape {
            Shape::Named { name, .. } => name.hash_name(state),
            Shape::Parameter { scope, index, .. } => (scope.is_some(), index).hash(state),
            Shape::Array { rank, .. } => rank.hash(state),
            Shape::Function(signature) => signature.convention.hash(state),
            Shape::Pointer(_) | Shape::Ref(_) => std::mem::discriminant(&self.shape).hash(state),
            _ => self.primitive().hash(state),
        }
        state.write_usize(self.parts().count());
        self.parts().for_each(|part| part.hash_identity(state));
    }
}

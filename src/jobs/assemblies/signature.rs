//! What signatures are made of: types where they are used, parameters and generic parameters.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::{Assemblies, Attribute, Type, Value};
use crate::describing::names::{self, Keywords, Language, Style, uid};
use crate::reading::model::{self, Primary, Shape, Ty, TypeParameter};

/// A type where it is used: in a signature, as a base, as an argument. It displays as C# writes it: `List<string?>`.
///
/// `==` compares as the runtime does, by name and without `?` on references, `dynamic` or the names in tuples.
#[derive(Clone)]
pub struct TypeRef<'a> {
    assemblies: &'a Assemblies,
    ty: Ty<'a>,
}

/// A [`TypeRef`] taken apart, to match on.
///
/// ```
/// use dllmeta::{TypeRef, TypeShape};
///
/// fn awaited<'a>(ty: &TypeRef<'a>) -> Option<TypeRef<'a>> {
///     match ty.shape() {
///         TypeShape::Named { namespace: "System.Threading.Tasks", name: "Task`1", mut arguments, .. } => arguments.pop(),
///         _ => None,
///     }
/// }
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum TypeShape<'a> {
    /// A type directly in a namespace. `int` is `System.Int32`, `void` is `System.Void`, and `int?` a ``Nullable`1``.
    #[non_exhaustive]
    Named {
        /// Empty for the global namespace.
        namespace: &'a str,
        /// With its arity: ``List`1``.
        name: &'a str,
        /// Empty if it is not generic.
        arguments: Vec<TypeRef<'a>>,
    },
    /// A type within another.
    #[non_exhaustive]
    Nested {
        /// With the type arguments that belong to it.
        declaring_type: TypeRef<'a>,
        /// With the arity that it adds.
        name: &'a str,
        /// Those that it adds.
        arguments: Vec<TypeRef<'a>>,
    },
    /// A generic parameter.
    #[non_exhaustive]
    Parameter {
        /// Such as `T`.
        name: &'a str,
        /// Its place in the `generic_parameters` of its type or method.
        position: usize,
        /// Whether it belongs to the method, and not to the type.
        is_of_method: bool,
    },
    /// `T[]` or `T[,]`.
    #[non_exhaustive]
    Array {
        /// The type of its elements.
        element: TypeRef<'a>,
        /// How many dimensions it has.
        rank: usize,
    },
    /// `T*`
    Pointer(TypeRef<'a>),
    /// `ref T` within a function pointer. Elsewhere [`Passing`] tells a reference.
    Reference(TypeRef<'a>),
    /// `delegate*<A, B, R>`
    #[non_exhaustive]
    FunctionPointer {
        /// The types that it takes.
        parameters: Vec<TypeRef<'a>>,
        /// The type that it returns.
        returns: TypeRef<'a>,
    },
    /// `dynamic`, which is `System.Object` to the runtime.
    Dynamic,
}

impl<'a> TypeRef<'a> {
    pub(super) fn new(assemblies: &'a Assemblies, ty: Ty<'a>) -> Self {
        Self { assemblies, ty }
    }

    /// Its outermost layer.
    pub fn shape(&self) -> TypeShape<'a> {
        let one = |ty: &Ty<'a>| Self::new(self.assemblies, ty.clone());
        let all = |types: &[Ty<'a>]| types.iter().map(one).collect();
        match &self.ty.shape {
            Shape::Primitive(primitive) | Shape::Native(primitive) => {
                TypeShape::Named { namespace: "System", name: primitive.name(), arguments: Vec::new() }
            }
            Shape::Dynamic => TypeShape::Dynamic,
            Shape::Named { name, arguments, .. } => {
                let (namespace, enclosing) = (name.namespace(), name.enclosing());
                let (outer, own) = arguments.split_at(arguments.len().saturating_sub(name.bare_name_and_arity().1));
                let name = name.metadata_name();
                match enclosing.map(|enclosing| one(&Ty::named(enclosing, false, outer.to_vec()))) {
                    Some(declaring_type) => TypeShape::Nested { declaring_type, name, arguments: all(own) },
                    None => TypeShape::Named { namespace, name, arguments: all(arguments) },
                }
            }
            &Shape::Parameter { scope, index, name } => {
                TypeShape::Parameter { name, position: index as usize, is_of_method: scope.is_none() }
            }
            Shape::Array { element, rank } => {
                TypeShape::Array { element: one(element), rank: rank.map_or(1, usize::from) }
            }
            Shape::Pointer(target) => TypeShape::Pointer(one(target)),
            Shape::Ref(target) => TypeShape::Reference(one(target)),
            Shape::Function(signature) => {
                TypeShape::FunctionPointer { parameters: all(&signature.parameters), returns: one(&signature.returns) }
            }
        }
    }

    /// Whether it is this top-level type, with any arguments: ``is("System.Collections.Generic", "List`1")``.
    pub fn is(&self, namespace: &str, name: &str) -> bool {
        let primitive = self.ty.primitive().map(|primitive| ("System", primitive.name()));
        primitive.map_or_else(|| self.ty.is(namespace, name), |own| own == (namespace, name))
    }

    /// Whether it has `?`, as a reference type or as a value type.
    pub fn is_nullable(&self) -> bool {
        self.ty.is_nullable || self.ty.nullable_value().is_some()
    }

    /// Its name as an element of a tuple.
    pub fn tuple_element_name(&self) -> Option<&'a str> {
        self.ty.label
    }

    /// As it stands in a member's UID: `System.Collections.Generic.List{System.String}`.
    pub fn uid(&self) -> String {
        names::text(|out| uid::ROSLYN.ty(out, &self.ty))
    }

    /// The definition of a named or nested type, through any forwarders. `None` too if its assembly is not found.
    pub fn resolve(&self) -> Option<Type<'a>> {
        self.assemblies.model().definition(&self.ty).map(|ty| Type::new(self.assemblies, ty))
    }
}

impl PartialEq for TypeRef<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.ty.is_same(&other.ty)
    }
}

impl Eq for TypeRef<'_> {}

impl Hash for TypeRef<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.ty.hash_identity(state);
    }
}

impl fmt::Display for TypeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&names::text(|out| Style::new(Language::CSharp, Keywords::ALL).ty(out, &self.ty)))
    }
}

impl fmt::Debug for TypeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TypeRef").field(&self.to_string()).finish()
    }
}

/// How an argument or a result is handed over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Passing {
    /// By value.
    Value,
    /// `ref`
    Ref,
    /// `out`
    Out,
    /// `in`
    In,
    /// `ref readonly`
    RefReadonly,
}

impl Passing {
    pub(super) fn of(passing: model::Passing) -> Self {
        match passing {
            model::Passing::Value => Self::Value,
            model::Passing::Ref => Self::Ref,
            model::Passing::Out => Self::Out,
            model::Passing::In => Self::In,
            model::Passing::RefReadonly => Self::RefReadonly,
        }
    }
}

/// A parameter of a method or indexer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Parameter<'a> {
    /// Empty if metadata has none.
    pub name: &'a str,
    /// Without the reference, if it is passed as one.
    pub ty: TypeRef<'a>,
    /// By value, or as which kind of reference.
    pub passing: Passing,
    /// Whether it is `params`.
    pub is_params: bool,
    /// Whether a call can leave it out. It need not have a default for that.
    pub is_optional: bool,
    /// What a call that leaves it out passes.
    pub default: Option<Value<'a>>,
    /// In metadata order.
    pub attributes: Vec<Attribute<'a>>,
}

impl<'a> Parameter<'a> {
    pub(super) fn new(assemblies: &'a Assemblies, owner: model::Type<'a>, parameter: &model::Parameter<'a>) -> Self {
        Self {
            name: parameter.given_name,
            ty: TypeRef::new(assemblies, parameter.ty.clone()),
            passing: Passing::of(parameter.passing),
            is_params: parameter.is_params,
            is_optional: parameter.is_optional,
            default: parameter.value.as_ref().map(Value::of),
            attributes: Attribute::all(assemblies, owner, parameter.token),
        }
    }
}

/// How an interface or delegate converts with one of its type arguments.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Variance {
    /// It does not.
    Invariant,
    /// `out T`
    Covariant,
    /// `in T`
    Contravariant,
}

/// A type parameter of a type or method, with its constraints.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenericParameter<'a> {
    /// Such as `T`.
    pub name: &'a str,
    /// `in`, `out` or neither.
    pub variance: Variance,
    /// The classes, interfaces and other type parameters that an argument must convert to.
    pub constraints: Vec<TypeRef<'a>>,
    /// `class` or `class?`
    pub is_reference_type: bool,
    /// `struct` or `unmanaged`
    pub is_value_type: bool,
    /// `unmanaged`
    pub is_unmanaged: bool,
    /// `notnull`
    pub is_not_null: bool,
    /// `new()`, where `struct` does not imply it.
    pub needs_constructor: bool,
    /// `allows ref struct`
    pub allows_ref_struct: bool,
}

impl<'a> GenericParameter<'a> {
    pub(super) fn all(assemblies: &'a Assemblies, parameters: Vec<TypeParameter<'a>>) -> Vec<Self> {
        let convert = |parameter: TypeParameter<'a>| Self {
            name: parameter.name,
            variance: match parameter.variance {
                model::Variance::None => Variance::Invariant,
                model::Variance::Out => Variance::Covariant,
                model::Variance::In => Variance::Contravariant,
            },
            is_reference_type: matches!(parameter.primary, Some(Primary::Class | Primary::NullableClass)),
            is_value_type: matches!(parameter.primary, Some(Primary::Struct | Primary::Unmanaged)),
            is_unmanaged: parameter.primary == Some(Primary::Unmanaged),
            is_not_null: parameter.primary == Some(Primary::NotNull),
            needs_constructor: parameter.needs_constructor,
            allows_ref_struct: parameter.allows_ref_struct,
            constraints: parameter.constraints.into_iter().map(|ty| TypeRef::new(assemblies, ty)).collect(),
        };
        parameters.into_iter().map(convert).collect()
    }
}

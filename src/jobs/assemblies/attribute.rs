//! Attributes, and the values of their arguments, of constants and of defaults.

use super::{Assemblies, TypeRef};
use crate::reading::model::{self, Constant, Token};

/// A custom attribute, with its arguments.
///
/// Those that the compiler writes for a keyword, such as `params` or `readonly`, are left out, and so is a damaged one.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Attribute<'a> {
    /// Its class.
    pub ty: TypeRef<'a>,
    /// Those of its constructor.
    pub arguments: Vec<Value<'a>>,
    /// The fields and properties that it sets.
    pub named: Vec<(&'a str, Value<'a>)>,
}

/// A constant, a parameter's default, or an attribute's argument.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A null reference, or `default` of a struct.
    Null,
    /// A `bool`.
    Boolean(bool),
    /// A UTF-16 code unit, which may be half a surrogate pair.
    Char(u16),
    /// Any of the integer types, and the number of an enum's value.
    Integer(i128),
    /// A `float` or `double`.
    Float(f64),
    /// The digits of a `decimal`, such as `1.50`.
    Decimal(String),
    /// The ticks of a `DateTime`, which Visual Basic has constants of.
    Date(i64),
    /// A `string`.
    String(String),
    /// `typeof(T)`, in an attribute.
    Type(TypeRef<'a>),
    /// An array, in an attribute.
    Array(Vec<Value<'a>>),
}

impl<'a> Attribute<'a> {
    /// Those on a row within `scope`.
    pub(super) fn all(assemblies: &'a Assemblies, scope: model::Type<'a>, on: Option<Token>) -> Vec<Self> {
        let read = on.into_iter().flat_map(|on| scope.attributes(on)).filter_map(|it| it.read(assemblies.model()));
        let value = |argument| Value::of_argument(assemblies, argument);
        read.map(|data| Self {
            ty: TypeRef::new(assemblies, data.ty),
            arguments: data.arguments.into_iter().map(value).collect(),
            named: data.named.into_iter().map(|(name, argument)| (name, value(argument))).collect(),
        })
        .collect()
    }
}

impl<'a> Value<'a> {
    fn of_argument(assemblies: &'a Assemblies, argument: model::Argument<'a>) -> Self {
        match argument.value {
            model::Value::Constant(constant) => Self::of(&constant),
            model::Value::Type(ty) => Self::Type(TypeRef::new(assemblies, ty)),
            model::Value::Array(items) => {
                Self::Array(items.into_iter().map(|item| Self::of_argument(assemblies, item)).collect())
            }
        }
    }

    pub(super) fn of(constant: &Constant) -> Self {
        match *constant {
            Constant::Null => Self::Null,
            Constant::Boolean(value) => Self::Boolean(value),
            Constant::Char(unit) => Self::Char(unit),
            Constant::Signed(value) => Self::Integer(value.into()),
            Constant::Unsigned(value) => Self::Integer(value.into()),
            Constant::Single(value) => Self::Float(value.into()),
            Constant::Double(value) => Self::Float(value),
            Constant::String(ref text) => Self::String(text.to_string()),
            Constant::Decimal(ref digits) => Self::Decimal(digits.clone()),
            Constant::Date(ticks) => Self::Date(ticks),
        }
    }
}

//! Type parameters with their constraints, and putting arguments in their place.

use std::cell::Cell;
use std::sync::Arc;

use super::read::Scope;
use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::reading::ecma::flags::generic_param as flag;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::attributes::annotate::{Annotator, nullability};
use crate::reading::model::{Known, Member, MethodSignature, Parameter, Shape, Token, Ty, Type};
use crate::{Error, ErrorKind, Result};

#[derive(Debug, Clone)]
pub(crate) struct TypeParameter<'a> {
    /// The row that holds its attributes.
    pub(crate) token: Token,
    pub(crate) name: &'a str,
    pub(crate) variance: Variance,
    pub(crate) primary: Option<Primary>,
    pub(crate) constraints: Vec<Ty<'a>>,
    /// `new()`, where `struct` does not imply it.
    pub(crate) needs_constructor: bool,
    pub(crate) allows_ref_struct: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Variance {
    None,
    Out,
    In,
}

/// The constraint that C# writes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Primary {
    Class,
    NullableClass,
    Struct,
    Unmanaged,
    NotNull,
}

impl<'a> Type<'a> {
    /// After those of its enclosing types.
    pub(crate) fn type_parameters(self) -> Vec<TypeParameter<'a>> {
        read_all(Scope::of(self))
    }

    /// Where its own begin in [`type_parameters`](Self::type_parameters).
    pub(crate) fn inherited_arity(self) -> usize {
        self.total_arity() - self.name().bare_name_and_arity().1
    }

    /// Without their constraints, which cost more to read.
    pub(crate) fn variances(self) -> impl Iterator<Item = Variance> {
        self.module.metadata().generic_params(self.token()).map(|row| variance(row.flags()))
    }
}

fn read_all(scope: Scope<'_>) -> Vec<TypeParameter<'_>> {
    let rows = scope.owner.module.metadata().generic_params(scope.method.unwrap_or(scope.owner.token()));
    if rows.len() == 0 {
        return Vec::new();
    }
    let annotator = Annotator::of(scope.owner);
    let annotator = scope.method.map_or(annotator, |method| annotator.within(method));
    rows.map(|row| read(row, scope, annotator)).collect()
}

fn read<'a>(row: rows::GenericParam<'a>, scope: Scope<'a>, annotator: Annotator<'a>) -> TypeParameter<'a> {
    let module = scope.owner.module;
    let has = |flag: u16| row.flags() & flag != 0;
    let constraint = |row: rows::GenericParamConstraint| {
        let mut ty = scope.type_of(row.constraint()?);
        annotator.apply(&mut ty, Some(row.token()), false);
        let is_implied = has(flag::VALUE_TYPE) && ty.is("System", "ValueType");
        (!is_implied && ty.primitive() != Some(crate::reading::model::Primitive::Object)).then_some(ty)
    };
    let constraints: Vec<_> = module.metadata().constraints(row.token()).filter_map(constraint).collect();
    let primary = match annotator.nullability(row.token()) {
        _ if has(flag::REFERENCE_TYPE) && module.known(row.token()).has(Known::Filler) => None,
        nullability::NULLABLE if has(flag::REFERENCE_TYPE) => Some(Primary::NullableClass),
        _ if has(flag::REFERENCE_TYPE) => Some(Primary::Class),
        _ if has(flag::VALUE_TYPE) && module.known(row.token()).has(Known::IsUnmanaged) => Some(Primary::Unmanaged),
        _ if has(flag::VALUE_TYPE) => Some(Primary::Struct),
        nullability::NOT_NULL => Some(Primary::NotNull),
        _ => None,
    };
    TypeParameter {
        token: row.token(),
        name: row.name(),
        variance: variance(row.flags()),
        primary,
        constraints,
        needs_constructor: has(flag::DEFAULT_CONSTRUCTOR) && !has(flag::VALUE_TYPE),
        allows_ref_struct: has(flag::ALLOW_BY_REF_LIKE),
    }
}

fn variance(flags: u16) -> Variance {
    match flags & (flag::COVARIANT | flag::CONTRAVARIANT) {
        flag::COVARIANT => Variance::Out,
        flag::CONTRAVARIANT => Variance::In,
        _ => Variance::None,
    }
}

/// Arguments for the type parameters of a type and a method. A parameter that has none stays.
///
/// Each step through a generic base can double a type's size, so the result is held to the limits of a signature.
#[derive(Clone, Copy)]
pub(crate) struct Substitution<'s, 'a> {
    /// The type in whose members the parameters stand, to blame for a refusal.
    pub(crate) within: Type<'a>,
    pub(crate) of_type: &'s [Ty<'a>],
    pub(crate) of_method: &'s [Ty<'a>],
}

impl<'s, 'a> Substitution<'s, 'a> {
    pub(crate) fn new(within: Type<'a>, of_type: &'s [Ty<'a>]) -> Self {
        Self { within, of_type, of_method: &[] }
    }

    pub(crate) fn apply(self, ty: &Ty<'a>) -> Result<Ty<'a>> {
        self.copy(ty, 0, &mut { limits::SIGNATURE_SIZE }).ok_or_else(|| self.refusal())
    }

    pub(crate) fn apply_all(self, types: &[Ty<'a>]) -> Result<Box<[Ty<'a>]>> {
        let mut budget = limits::SIGNATURE_SIZE;
        types.iter().map(|ty| self.copy(ty, 0, &mut budget)).collect::<Option<_>>().ok_or_else(|| self.refusal())
    }

    fn refusal(self) -> Error {
        let (name, size) = (self.within.metadata_name(), grouped(limits::SIGNATURE_SIZE));
        let cause = format_args!(
            "is past a limit: the type arguments of {name} expand to over {size} bytes or {} levels",
            limits::NESTING
        );
        Error::file(ErrorKind::Limit, self.within.module.source.path(), cause)
    }

    fn copy(self, ty: &Ty<'a>, depth: usize, budget: &mut usize) -> Option<Ty<'a>> {
        *budget = budget.checked_sub(ty.own_size())?;
        let mut part = |part: &Ty<'a>| self.copy(part, depth + 1, budget);
        let shape = match &ty.shape {
            _ if depth >= limits::NESTING => return None,
            Shape::Parameter { scope, index, .. } => {
                match if scope.is_some() { self.of_type } else { self.of_method }.get(*index as usize) {
                    Some(argument) => {
                        let copy = Self::new(self.within, &[]).copy(argument, depth, budget)?;
                        let is_nullable = copy.is_nullable || ty.is_nullable && !copy.is_value_type();
                        return Some(Ty { is_nullable, label: ty.label, modifiers: ty.modifiers.clone(), ..copy });
                    }
                    None => ty.shape.clone(),
                }
            }
            &Shape::Named { name, is_value_type, ref arguments } => {
                Shape::Named { name, is_value_type, arguments: arguments.iter().map(part).collect::<Option<_>>()? }
            }
            Shape::Array { element, rank } => Shape::Array { element: Box::new(part(element)?), rank: *rank },
            Shape::Pointer(target) => Shape::Pointer(Box::new(part(target)?)),
            Shape::Ref(target) => Shape::Ref(Box::new(part(target)?)),
            Shape::Function(signature) => Shape::Function(Box::new(MethodSignature {
                convention: signature.convention,
                returns: part(&signature.returns)?,
                parameters: signature.parameters.iter().map(part).collect::<Option<_>>()?,
            })),
            Shape::Primitive(_) | Shape::Native(_) | Shape::Dynamic => ty.shape.clone(),
        };
        Some(Ty { shape, modifiers: ty.modifiers.clone(), ..*ty })
    }
}

/// How much more may be built or looked at on behalf of one type. Each substitution is bounded, and this bounds their sum.
pub(crate) struct Budget<'a> {
    of: Type<'a>,
    /// What the budget is spent on, for the message: "supertypes".
    what: &'static str,
    left: Cell<usize>,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(of: Type<'a>, what: &'static str) -> Self {
        Self { of, what, left: Cell::new(limits::SUPERTYPES_SIZE) }
    }

    pub(crate) fn refill(&self) {
        self.left.set(limits::SUPERTYPES_SIZE);
    }

    pub(crate) fn take(&self, size: usize) -> Result<()> {
        self.left.set(self.left.get().checked_sub(size).ok_or_else(|| self.refusal())?);
        Ok(())
    }

    /// Returns the type once it has been counted.
    pub(crate) fn hold(&self, ty: Ty<'a>) -> Result<Ty<'a>> {
        self.take(ty.size()).map(|()| ty)
    }

    fn refusal(&self) -> Error {
        let (what, name, size) = (self.what, self.of.metadata_name(), grouped(limits::SUPERTYPES_SIZE));
        let cause = format_args!("is past a limit: the {what} of {name} expand to over {size} bytes");
        Error::file(ErrorKind::Limit, self.of.module.source.path(), cause)
    }
}

impl<'a> Member<'a> {
    pub(crate) fn type_parameters(&self) -> Vec<TypeParameter<'a>> {
        if self.type_arguments.is_empty() {
            return Vec::new();
        }
        let mut all = read_all(Scope { owner: self.owner, method: Some(self.as_compiled().token) });
        // The method behind a member of an `extension` block has the block's type parameters before the member's own.
        all.drain(..all.len().saturating_sub(self.type_arguments.len()));
        all
    }

    /// The member as it is declared, with nothing substituted.
    pub(crate) fn definition(self: &Arc<Self>) -> &Arc<Self> {
        self.original.as_ref().unwrap_or(self)
    }

    /// The member with these arguments for the parameters of its type, and its own.
    pub(crate) fn instantiate(self: &Arc<Self>, of_type: &[Ty<'a>], of_method: &[Ty<'a>]) -> Result<Arc<Self>> {
        if of_type.is_empty() && of_method.is_empty() {
            return Ok(Arc::clone(self));
        }
        let substitution = Substitution { within: self.owner, of_type, of_method };
        let mut budget = limits::SIGNATURE_SIZE;
        let mut parameter = |parameter: &Parameter<'a>| -> Result<_> {
            let ty = substitution.copy(&parameter.ty, 0, &mut budget).ok_or_else(|| substitution.refusal())?;
            Ok(Parameter { ty, value: parameter.value.clone(), ..*parameter })
        };
        Ok(Arc::new(Self {
            original: Some(Arc::clone(self.definition())),
            owner_arguments: match &self.owner_arguments {
                Some(arguments) => Some(substitution.apply_all(arguments)?),
                None => (!of_type.is_empty()).then(|| of_type.into()),
            },
            type_arguments: substitution.apply_all(&self.type_arguments)?,
            result: parameter(&self.result)?,
            parameters: self.parameters.iter().map(parameter).collect::<Result<_>>()?,
            in_block: None,
            implements: None,
            ..**self
        }))
    }
}

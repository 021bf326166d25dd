//! Custom attributes, with their arguments as typed values.

use super::read_type::Scope;
use super::{
    Access, Constant, Known, Member, MemberKind, Model, Module, Primitive, Shape, Token, Traits, Ty, Type, TypeName,
    written,
};
use crate::ecma::attribute::{self, ArgumentType};
use crate::ecma::rows;

/// An attribute whose arguments have not been read.
#[derive(Clone, Copy)]
pub(crate) struct Attribute<'a> {
    /// The type that it is on, or in.
    scope: Type<'a>,
    /// A `MethodDef` or `MemberRef`, which with the module tells one kind of attribute from another.
    pub(crate) constructor: Token,
    row: rows::CustomAttribute<'a>,
}

pub(crate) struct AttributeData<'a> {
    pub(crate) ty: Ty<'a>,
    /// The types of the constructor's parameters.
    pub(crate) parameters: Vec<Ty<'a>>,
    pub(crate) arguments: Vec<Argument<'a>>,
    pub(crate) named: Vec<(&'a str, Argument<'a>)>,
}

pub(crate) struct Argument<'a> {
    pub(crate) ty: Ty<'a>,
    pub(crate) value: Value<'a>,
}

pub(crate) enum Value<'a> {
    /// Also null of any type, and an enum's number.
    Constant(Constant<'a>),
    Type(Ty<'a>),
    Array(Vec<Argument<'a>>),
}

impl<'a> Type<'a> {
    /// The attributes that source code would show on this type, or on a row in it.
    pub(crate) fn attributes(self, on: Token) -> impl Iterator<Item = Attribute<'a>> {
        let module = self.module;
        let rows = module.metadata().attributes(on).filter(move |&row| !module.stands_for_syntax(row, on));
        rows.filter_map(move |row| Some(Attribute { scope: self, constructor: row.constructor()?, row }))
    }
}

impl Module {
    /// Whether the compiler wrote the attribute for a keyword, which a declaration shows instead.
    fn stands_for_syntax(&self, row: rows::CustomAttribute, on: Token) -> bool {
        use Known::*;
        match self.known_kind(row) {
            Some(
                CompilerFeatureRequired
                | DecimalConstant
                | Extension
                | ExtensionMarker
                | IsByRefLike
                | IsReadOnly
                | IsUnmanaged
                | ParamArray
                | ParamCollection
                | RequiredMember
                | RequiresLocation
                | ScopedRef,
            ) => true,
            Some(DateTimeConstant) => on.table == crate::ecma::Table::Param,
            // It keeps compilers that do not know ref structs or required members away from them.
            Some(Obsolete) => {
                let is_guarded = self.known(on).has(IsByRefLike) || self.known(on).has(CompilerFeatureRequired);
                is_guarded
                    && memchr::memmem::find(row.value(), b"not supported in this version of your compiler").is_some()
            }
            _ => false,
        }
    }
}

impl<'a> Attribute<'a> {
    pub(crate) fn module(self) -> &'a Module {
        self.scope.module
    }

    /// The constructor of another assembly is taken for public.
    pub(crate) fn constructor_access(self) -> Access {
        let own = self.module().metadata().get::<rows::MethodDef>(self.constructor);
        own.map_or(Access::Public, |row| Access::of_member(row.flags()))
    }

    pub(crate) fn ty(self) -> Option<Ty<'a>> {
        Some(Scope::of(self.scope).type_of(self.module().owner_of_method(self.constructor)?.0))
    }

    /// `None` if the blob is malformed, which the runtime too only notices when someone asks.
    pub(crate) fn read(self, model: &'a Model) -> Option<AttributeData<'a>> {
        let (ty, module) = (self.ty()?, self.module());
        let parameters = Scope::of(self.scope).method(module.owner_of_method(self.constructor)?.2).parameters;
        let substitution = super::Substitution::new(self.scope, ty.arguments());
        let parameters: Vec<_> = parameters.iter().map(|ty| substitution.apply(ty).ok()).collect::<Option<_>>()?;
        let types: Vec<_> = parameters.iter().map(|ty| argument_type(model, ty)).collect::<Option<_>>()?;
        let enum_named = |name| written::parse(model, module, name).map(|ty| with_underlying_type(model, ty));
        let decoded = attribute::decode(self.row.value(), &types, &enum_named).ok()?;
        let convert = |argument| convert(model, module, argument);
        Some(AttributeData {
            arguments: decoded.fixed.into_iter().map(convert).collect::<Option<_>>()?,
            named: decoded
                .named
                .into_iter()
                .map(|(name, value)| Some((name, convert(value)?)))
                .collect::<Option<_>>()?,
            ty,
            parameters,
        })
    }
}

fn argument_type<'a>(model: &'a Model, ty: &Ty<'a>) -> Option<ArgumentType<Ty<'a>>> {
    match &ty.shape {
        Shape::Primitive(primitive) => Some(ArgumentType::Primitive(*primitive)),
        Shape::Array { element, rank: None } => Some(ArgumentType::Array(Box::new(argument_type(model, element)?))),
        Shape::Named { .. } if ty.is("System", "Type") => Some(ArgumentType::SystemType),
        Shape::Named { .. } => {
            let (ty, underlying) = with_underlying_type(model, ty.clone());
            Some(ArgumentType::Enum(ty, underlying))
        }
        _ => None,
    }
}

/// An enum that is not found is taken for an `int`, as nearly all are.
fn with_underlying_type<'a>(model: &'a Model, ty: Ty<'a>) -> (Ty<'a>, Primitive) {
    let underlying =
        model.definition(&ty).and_then(Type::underlying_type).and_then(|underlying| underlying.primitive());
    (ty, underlying.unwrap_or(Primitive::Int32))
}

fn convert<'a>(
    model: &'a Model,
    module: &'a Module,
    argument: attribute::Argument<'a, Ty<'a>>,
) -> Option<Argument<'a>> {
    let value = match argument.value {
        attribute::Value::Constant(constant) => Value::Constant(constant),
        attribute::Value::Type(name) => Value::Type(written::parse(model, module, name)?),
        attribute::Value::Array(items) => {
            Value::Array(items.into_iter().map(|item| convert(model, module, item)).collect::<Option<_>>()?)
        }
    };
    Some(Argument { ty: type_of(model, argument.ty), value })
}

fn type_of<'a>(model: &'a Model, ty: ArgumentType<Ty<'a>>) -> Ty<'a> {
    match ty {
        ArgumentType::Primitive(primitive) => primitive.into(),
        ArgumentType::Enum(ty, _) => ty,
        ArgumentType::Array(element) => Shape::Array { element: Box::new(type_of(model, *element)), rank: None }.into(),
        ArgumentType::SystemType => Ty::named(
            model.core_type("System", "Type").map_or(TypeName::Written("System.Type"), Type::name),
            false,
            Vec::new(),
        ),
    }
}

/// The members of an enum with their values, as bits.
pub(crate) fn enum_members<'m, 'a>(
    members: &'m [std::sync::Arc<Member<'a>>],
) -> impl Iterator<Item = (&'a str, i64)> + 'm {
    let constants = members.iter().filter(|member| member.kind == MemberKind::Field && member.is(Traits::CONST));
    constants.filter_map(|member| Some((member.name, member.result.value.as_ref()?.integer()? as i64)))
}

//! Custom attributes, with their arguments as typed values.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use crate::Warning;
use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::reading::ecma::attribute::{self, ArgumentType};
use crate::reading::ecma::{Fault, rows};
use crate::reading::model::types::read::Scope;
use crate::reading::model::types::written;
use crate::reading::model::{
    Access, Constant, Known, Member, MemberKind, Model, Module, Primitive, Shape, Token, Traits, Ty, Type, TypeKind,
    TypeName,
};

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

    /// Whether the type itself has this one. For a [`Known`](super::known::Known) one, [`has`](Self::has) is quicker.
    pub(crate) fn has_attribute(self, namespace: &str, name: &str) -> bool {
        self.attributes(self.token()).any(|own| own.ty().is_some_and(|ty| ty.is(namespace, name)))
    }
}

impl<'a> AttributeData<'a> {
    /// The argument of the constructor at this position, if it is a constant.
    pub(crate) fn constant(&self, position: usize) -> Option<&Constant<'a>> {
        self.arguments.get(position)?.constant()
    }

    /// The value that it gives the field or property of this name, if that is a constant.
    pub(crate) fn named_constant(&self, name: &str) -> Option<&Constant<'a>> {
        self.named.iter().find(|(own, _)| *own == name)?.1.constant()
    }
}

impl<'a> Argument<'a> {
    fn constant(&self) -> Option<&Constant<'a>> {
        if let Value::Constant(constant) = &self.value { Some(constant) } else { None }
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
                | Filler
                | IsByRefLike
                | IsReadOnly
                | IsUnmanaged
                | Override
                | ParamArray
                | ParamCollection
                | RequiredMember
                | RequiresLocation
                | ScopedRef
                | Sealed,
            ) => true,
            Some(DateTimeConstant) => on.table == crate::reading::ecma::Table::Param,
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

    pub(super) fn is(self, known: Known) -> bool {
        self.module().known_kind(self.row) == Some(known)
    }

    /// The constructor of another assembly is taken for public.
    pub(crate) fn constructor_access(self) -> Access {
        let own = self.module().metadata().get::<rows::MethodDef>(self.constructor);
        own.map_or(Access::Public, |row| Access::of_member(row.flags()))
    }

    pub(crate) fn ty(self) -> Option<Ty<'a>> {
        Some(Scope::of(self.scope).type_of(self.module().owner_of_method(self.constructor)?.0))
    }

    /// `None` if the blob is malformed, which the runtime too only notices when someone asks. Past a limit there is a
    /// warning as well.
    pub(crate) fn read(self, model: &'a Model) -> Option<AttributeData<'a>> {
        let (budget, (limit, guesses)) = (Cell::new(limits::SIGNATURE_SIZE), Default::default());
        let reader = Reader { model, module: self.module(), budget, limit, guesses };
        let data = reader.attribute(self);
        if let Some(cause) = reader.limit.get() {
            let (path, name) = (self.module().source.path().display(), self.scope.metadata_name());
            model.journal.warn(Warning::new(format_args!("{path} {cause}, so it is left out of {name}")));
        }
        data
    }
}

/// Reads the arguments of one attribute.
struct Reader<'a> {
    model: &'a Model,
    module: &'a Module,
    /// How much more the arguments' types may take. Each element of an array repeats its own.
    budget: Cell<usize>,
    /// The limit that stopped it.
    limit: OnceCell<Fault>,
    /// The enums that are not found, in the order in which they were met, each with the width that it is taken to have.
    guesses: RefCell<Vec<(Ty<'a>, Primitive)>>,
}

/// What an enum that is not found may be, the likeliest first. The blob does not say whether it has a sign.
const WIDTHS: [Primitive; 4] = [Primitive::Int32, Primitive::Byte, Primitive::Int16, Primitive::Int64];

/// For how many enums of one attribute every width is tried.
const GUESSED_ENUMS: usize = 3;

/// All the elements of an array share their enum until they have been counted.
type Enum<'a> = Rc<Ty<'a>>;

impl<'a> Reader<'a> {
    fn attribute(&self, attribute: Attribute<'a>) -> Option<AttributeData<'a>> {
        let ty = attribute.ty()?;
        let signature = Scope::of(attribute.scope).method(self.module.owner_of_method(attribute.constructor)?.2);
        let substitution = crate::reading::model::Substitution::new(attribute.scope, ty.arguments());
        let parameter = |ty| self.counted(substitution.apply(ty).ok()?);
        let parameters: Vec<_> = signature.parameters.iter().map(parameter).collect::<Option<_>>()?;
        let types = || parameters.iter().map(|ty| self.argument_type(ty)).collect::<Option<Vec<_>>>();
        let enum_named = |name| self.written(name).map(|ty| self.with_underlying_type(ty));
        let blob = attribute.row.value();
        let fits = || types().is_some_and(|types| attribute::fits(blob, &types, &enum_named));
        let decode = || Some(attribute::decode(blob, &types()?, &enum_named));
        let mut decoded = decode()?;
        if !self.guesses.borrow().is_empty() && !fits() {
            match self.guess_widths(&fits) {
                0 => {}
                1 => decoded = decode()?,
                _ => {
                    self.warn_of_doubt(attribute.scope, &ty);
                    return None;
                }
            }
        }
        let decoded = self.checked(decoded)?;
        let named = decoded.named.into_iter().map(|(name, value)| Some((name, self.convert(value)?)));
        Some(AttributeData {
            arguments: decoded.fixed.into_iter().map(|argument| self.convert(argument)).collect::<Option<_>>()?,
            named: named.collect::<Option<_>>()?,
            ty,
            parameters,
        })
    }

    fn argument_type(&self, ty: &Ty<'a>) -> Option<ArgumentType<Enum<'a>>> {
        match &ty.shape {
            Shape::Primitive(primitive) => Some(ArgumentType::Primitive(*primitive)),
            Shape::Array { element, rank: None } if !matches!(element.shape, Shape::Array { .. }) => {
                Some(ArgumentType::Array(Box::new(self.argument_type(element)?)))
            }
            Shape::Named { .. } if ty.is("System", "Type") => Some(ArgumentType::SystemType),
            Shape::Named { .. } => {
                let (ty, underlying) = self.with_underlying_type(ty.clone());
                Some(ArgumentType::Enum(ty, underlying))
            }
            _ => None,
        }
    }

    /// An enum that is not found is first taken for an `int`, as nearly all are.
    fn with_underlying_type(&self, ty: Ty<'a>) -> (Enum<'a>, Primitive) {
        let guess = || {
            let mut guesses = self.guesses.borrow_mut();
            let known = guesses.iter().find(|(other, _)| other.is_same(&ty)).map(|&(_, width)| width);
            if known.is_none() && guesses.len() < GUESSED_ENUMS {
                guesses.push((ty.clone(), WIDTHS[0]));
            }
            known.unwrap_or(WIDTHS[0])
        };
        let underlying = self.model.definition(&ty).and_then(Type::enum_width).unwrap_or_else(guess);
        (Rc::new(ty), underlying)
    }

    /// Tries every width for the enums that are not found. Returns how many choices the blob fits, and keeps one of them.
    fn guess_widths(&self, fits: &dyn Fn() -> bool) -> usize {
        let (budget, mut fitting) = (self.budget.get(), Vec::new());
        while self.next_guess() {
            fitting.extend(fits().then(|| self.guesses.borrow().clone()));
            self.budget.set(budget);
        }
        let count = fitting.len();
        self.guesses.replace(fitting.pop().unwrap_or_default());
        count
    }

    fn warn_of_doubt(&self, on: Type, attribute: &Ty) {
        let (path, owner) = (self.module.source.path().display(), on.metadata_name());
        let name = attribute.name().map_or("an attribute", TypeName::metadata_name);
        let cause = "without the assembly of its enums, their values cannot be told apart";
        self.model.journal.warn(Warning::new(format_args!("{path}: {name} is left out of {owner}: {cause}")));
    }

    /// Counts on like an odometer. Which enums are met later depends on the widths before them, so those are forgotten.
    fn next_guess(&self) -> bool {
        let mut guesses = self.guesses.borrow_mut();
        while let Some((ty, width)) = guesses.pop() {
            if let Some(&next) = WIDTHS.iter().skip_while(|&&other| other != width).nth(1) {
                guesses.push((ty, next));
                return true;
            }
        }
        false
    }

    fn convert(&self, argument: attribute::Argument<'a, Enum<'a>>) -> Option<Argument<'a>> {
        let value = match argument.value {
            attribute::Value::Constant(constant) => Value::Constant(constant),
            attribute::Value::Type(name) => Value::Type(self.written(name)?),
            attribute::Value::Array(items) => {
                Value::Array(items.into_iter().map(|item| self.convert(item)).collect::<Option<_>>()?)
            }
        };
        Some(Argument { ty: self.type_of(argument.ty)?, value })
    }

    fn type_of(&self, ty: ArgumentType<Enum<'a>>) -> Option<Ty<'a>> {
        Some(match ty {
            ArgumentType::Primitive(primitive) => primitive.into(),
            ArgumentType::Enum(ty, _) => self.counted(Rc::unwrap_or_clone(ty))?,
            ArgumentType::Array(element) => {
                Shape::Array { element: Box::new(self.type_of(*element)?), rank: None }.into()
            }
            ArgumentType::SystemType => {
                let name = self.model.core_type("System", "Type").map_or(TypeName::Written("System.Type"), Type::name);
                Ty::named(name, false, Vec::new())
            }
        })
    }

    fn written(&self, name: &'a str) -> Option<Ty<'a>> {
        self.counted(self.checked(written::parse(self.model, self.module, name))??)
    }

    fn counted(&self, ty: Ty<'a>) -> Option<Ty<'a>> {
        let refusal =
            || Fault::limit(format_args!("an attribute expands to over {} bytes", grouped(limits::SIGNATURE_SIZE)));
        self.budget.set(self.checked(self.budget.get().checked_sub(ty.size()).ok_or_else(refusal))?);
        Some(ty)
    }

    fn checked<T>(&self, result: Result<T, Fault>) -> Option<T> {
        if let Err(fault @ Fault::Limit(_)) = &result {
            self.limit.get_or_init(|| fault.clone());
        }
        result.ok()
    }
}

impl Type<'_> {
    /// An enum's underlying type. Every argument of the enum asks, and its field can be the last of thousands.
    pub(crate) fn enum_width(self) -> Option<Primitive> {
        let widths = self.module.enum_widths.get_or_init(|| {
            let enums = self.module.types().filter(|ty| ty.kind() == TypeKind::Enum);
            enums.filter_map(|ty| Some((ty.row(), ty.underlying_type()?.primitive()?))).collect()
        });
        widths.get(&self.row()).copied()
    }
}

/// The members of an enum with their values, as bits.
pub(crate) fn enum_members<'m, 'a>(
    members: &'m [std::sync::Arc<Member<'a>>],
) -> impl Iterator<Item = (&'a str, i64)> + 'm {
    let constants = members.iter().filter(|member| member.kind == MemberKind::Field && member.is(Traits::CONST));
    constants.filter_map(|member| Some((member.name, member.result.value.as_ref()?.integer()? as i64)))
}

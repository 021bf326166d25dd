//! Whether the type arguments that a module gives still meet the constraints (II.9.11). What is in doubt passes.

use super::Checker;
use crate::jobs::verify::fault::{Demand, Fault, Generic, Refusal};
use crate::reading::ecma::flags::{generic_param as flag, type_def};
use crate::reading::ecma::signature::Owner;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::{Access, Known, Primitive, Type, Variance};
use crate::working::linking::shapes::{Form, Instance, Reader, Used};
use crate::working::linking::{Definition, Lookup};

const SPECIAL: u16 = flag::REFERENCE_TYPE | flag::VALUE_TYPE | flag::DEFAULT_CONSTRUCTOR;

impl<'a> Checker<'a> {
    pub(super) fn check_instantiations(&mut self) {
        let (module, metadata) = (self.module, self.module.metadata());
        for spec in metadata.rows::<rows::TypeSpec>().map(TableRow::token) {
            let fault = self.shapes.reader(module, &[]).ty(spec).and_then(|used| self.unmet_in(&used, None));
            fault.into_iter().for_each(|fault| self.watch(spec, fault));
        }
        for spec in metadata.rows::<rows::MethodSpec>() {
            self.unmet_in_call(spec).into_iter().for_each(|fault| self.watch(spec.token(), fault));
        }
        // Only here is it known whose type parameter an argument is.
        for ty in module.types().filter(|ty| ty.total_arity() > 0) {
            let interfaces = metadata.interfaces(ty.token()).filter_map(|row| row.interface());
            for supertype in ty.raw().extends().into_iter().chain(interfaces) {
                let fault =
                    self.shapes.reader(module, &[]).ty(supertype).and_then(|used| self.unmet_in(&used, Some(ty)));
                fault.into_iter().for_each(|fault| self.blame(ty, fault));
            }
        }
    }

    /// The first in a type or in its arguments. With a `user`, that one's type parameters are judged too.
    fn unmet_in(&self, used: &Used<'a>, user: Option<Type<'a>>) -> Option<Fault<'a>> {
        let Form::Named(instance) = &used.form else { return None };
        let arguments = instance.arguments();
        self.unmet(Generic::Type(instance.ty), self.shapes.within(instance), arguments, user)
            .or_else(|| arguments.iter().find_map(|argument| self.unmet_in(argument, user)))
    }

    fn unmet_in_call(&self, spec: rows::MethodSpec<'a>) -> Option<Fault<'a>> {
        let (module, metadata, reader) = (self.module, self.module.metadata(), self.shapes.reader(self.module, &[]));
        let arguments = reader.types(spec.instantiation())?;
        let of_method = || {
            let (method, declaring) = match metadata.get::<rows::MethodDef>(spec.method()?) {
                Some(row) => {
                    let owner = Type::new(module, metadata.owner_of(row)?.row());
                    (Definition::of_method(owner, row), Instance::of(owner))
                }
                None => {
                    let row = metadata.get::<rows::MemberRef>(spec.method()?)?;
                    let named = reader.instance(row.class()?)?;
                    let Lookup::Found(method) = self.shapes.member(module, row, named.ty) else { return None };
                    (method, self.shapes.declaring(named, method)?)
                }
            };
            let reader = self.shapes.within(&declaring).with_method(&arguments);
            self.unmet(Generic::Method(method), reader, &arguments, None)
        };
        of_method().or_else(|| arguments.iter().find_map(|argument| self.unmet_in(argument, None)))
    }

    /// `reader` reads the constraints, with the arguments in them.
    fn unmet(
        &self,
        generic: Generic<'a>,
        reader: Reader<'_, 'a>,
        arguments: &[Used<'a>],
        user: Option<Type<'a>>,
    ) -> Option<Fault<'a>> {
        let (owner, token) = generic.owner_and_token();
        let metadata = owner.module.metadata();
        let parameters = metadata.generic_params(token).filter(|_| !self.shapes.linker.is_stand_in(owner.module));
        parameters.zip(arguments).find_map(|(parameter, argument)| {
            let rows = metadata.constraints(parameter.token());
            if parameter.flags() & SPECIAL == 0 && rows.len() == 0 && !matches!(argument.form, Form::Named(_)) {
                return None;
            }
            let mut constraints = rows.filter_map(|row| reader.instance(row.constraint()?));
            let definition = self.definition(argument);
            let demand = match (&argument.form, &definition) {
                (_, Some(own)) if self.shapes.linker.is_stand_in(own.ty.module) => None,
                (_, Some(own)) => self
                    .unmet_flags(parameter.flags(), own.ty)
                    .or_else(|| constraints.find(|to| !self.may_convert(own, to)).map(|to| Demand::Type(to.ty))),
                (Form::Array, _) => special(parameter.flags() & !flag::REFERENCE_TYPE),
                (&Form::Parameter(Owner::Type, index), _) => {
                    let own = self.module.metadata().generic_params(user?.token()).nth(index as usize)?;
                    self.unmet_by_parameter(own, parameter.flags(), constraints)
                }
                _ => None,
            }?;
            let argument = definition.map(|own| own.ty);
            Some(Fault::Constraint { generic, parameter: parameter.name(), argument, demand })
        })
    }

    /// What the constraints of one of the module's own type parameters do not promise.
    fn unmet_by_parameter(
        &self,
        own: rows::GenericParam<'a>,
        flags: u16,
        mut constraints: impl Iterator<Item = Instance<'a>>,
    ) -> Option<Demand<'a>> {
        let (metadata, reader) = (self.module.metadata(), self.shapes.reader(self.module, &[]));
        let bounds = metadata.constraints(own.token()).map(|row| reader.instance(row.constraint()?));
        let bounds: Vec<_> = bounds.collect::<Option<_>>()?;
        let of_class = if bounds.iter().all(|own| own.ty.is_interface()) { 0 } else { flag::REFERENCE_TYPE };
        special(flags & !(promised(own.flags()) | of_class)).or_else(|| {
            let is_met = |to: &Instance<'a>| is_implied(to) || bounds.iter().any(|own| self.may_convert(own, to));
            constraints.find(|to| !is_met(to)).map(|to| Demand::Type(to.ty))
        })
    }

    /// An override may drop a constraint, but add none. The runtime compares types here, and does not convert them (II.9.9).
    pub(super) fn asks_more(
        &self,
        method: Definition<'a>,
        overridden: Definition<'a>,
        declaring: &Instance<'a>,
    ) -> Option<Refusal> {
        let (ours, theirs) = (self.module.metadata(), overridden.owner.module.metadata());
        let (our_reader, their_reader) = (self.shapes.reader(self.module, &[]), self.shapes.within(declaring));
        let mut pairs = ours.generic_params(method.token).zip(theirs.generic_params(overridden.token));
        let is_refused = pairs.any(|(our, their)| {
            let is_kept = |own: &Instance<'a>| {
                let mut all = theirs.constraints(their.token()).map(|row| their_reader.ty(row.constraint()?));
                all.any(|other| other.and_then(|other| self.definition(&other)).is_none_or(|other| other.is(own)))
            };
            let mut types = ours.constraints(our.token()).filter_map(|row| our_reader.instance(row.constraint()?));
            our.flags() & SPECIAL & !promised(their.flags()) != 0
                || their.flags() & !our.flags() & flag::ALLOW_BY_REF_LIKE != 0
                || types.any(|own| !is_implied(&own) && !is_kept(&own))
        });
        is_refused.then_some(Refusal::Constraints)
    }

    fn definition(&self, used: &Used<'a>) -> Option<Instance<'a>> {
        match used.form {
            Form::Named(ref instance) => Some(instance.clone()),
            Form::Primitive(primitive) => self.shapes.linker.primitive(primitive).map(Instance::of),
            _ => None,
        }
    }

    fn unmet_flags(&self, flags: u16, argument: Type<'a>) -> Option<Demand<'a>> {
        let has = |flag: u16| flags & flag != 0;
        if argument.is_value_type() {
            return match () {
                () if has(flag::REFERENCE_TYPE) => Some(Demand::Class),
                () if has(flag::VALUE_TYPE) && argument.is("System", "Nullable`1") => Some(Demand::Struct),
                () => {
                    (!has(flag::ALLOW_BY_REF_LIKE) && argument.has(Known::IsByRefLike)).then_some(Demand::NoRefStruct)
                }
            };
        }
        let is_default =
            |own: Definition| own.access() == Access::Public && own.signature == [0x20, 0, Primitive::Void as u8];
        let can_be_made = || {
            argument.raw().flags() & type_def::ABSTRACT == 0
                && self.shapes.members_named(argument, ".ctor").any(is_default)
        };
        special(flags & !flag::REFERENCE_TYPE).filter(|_| has(flag::VALUE_TYPE) || !can_be_made())
    }

    fn may_convert(&self, from: &Instance<'a>, to: &Instance<'a>) -> bool {
        let is_variant = || to.ty.variances().any(|own| own != Variance::None);
        let fits = |own: &Instance<'a>| own.ty == to.ty && (own.is(to) || is_variant());
        let lineage = self.shapes.lineage(from.clone());
        if lineage.classes.iter().any(fits) || !lineage.is_whole || to.ty.is("System", "Object") {
            return true;
        }
        let (interfaces, is_whole) = self.shapes.interfaces(&lineage.classes);
        to.ty.is_interface() && (!is_whole || interfaces.iter().any(fits))
    }
}

/// What flags demand of an argument that meets none of them.
fn special(flags: u16) -> Option<Demand<'static>> {
    let all = [
        (flag::VALUE_TYPE, Demand::Struct),
        (flag::REFERENCE_TYPE, Demand::Class),
        (flag::DEFAULT_CONSTRUCTOR, Demand::Constructor),
    ];
    all.into_iter().find(|&(flag, _)| flags & flag != 0).map(|(_, demand)| demand)
}

/// Every struct can be made without arguments.
fn promised(flags: u16) -> u16 {
    if flags & flag::VALUE_TYPE != 0 { flags | flag::DEFAULT_CONSTRUCTOR } else { flags }
}

/// Compilers write `ValueType` beside the flag that says the same.
fn is_implied(constraint: &Instance) -> bool {
    constraint.ty.is("System", "Object") || constraint.ty.is("System", "ValueType")
}

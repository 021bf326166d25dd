//! Whether the type arguments that a module gives still meet the constraints (II.9.11). What is in doubt passes.

use super::Checker;
use crate::jobs::verify::fault::{Demand, Fault, Generic};
use crate::reading::ecma::flags::{generic_param as flag, type_def};
use crate::reading::ecma::signature::Owner;
use crate::reading::ecma::{TableRow, rows};
use crate::reading::model::{Access, Known, Primitive, Token, Type, Variance};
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
        let (module, reader) = (self.module, self.shapes.reader(self.module, &[]));
        let arguments = reader.types(spec.instantiation())?;
        let of_method = || {
            let row = module.metadata().get::<rows::MemberRef>(spec.method()?)?;
            let owner = reader.instance(row.class()?)?;
            let Lookup::Found(method) = self.shapes.member(module, row, owner.ty) else { return None };
            let declaring = self.shapes.lineage(owner).classes.into_iter().find(|own| own.ty == method.owner)?;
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
            let constraints = metadata.constraints(parameter.token()).filter_map(|row| row.constraint());
            let mut constraints = constraints.filter_map(|constraint| reader.instance(constraint));
            let (argument, demand) = match &argument.form {
                Form::Named(instance) => (Some(instance.clone()), None),
                &Form::Primitive(primitive) => (Some(Instance::of(self.shapes.linker.primitive(primitive)?)), None),
                Form::Array => (None, special(parameter.flags() & !flag::REFERENCE_TYPE)),
                &Form::Parameter(Owner::Type, index) if is_free(user?, index) => {
                    let first =
                        || constraints.find(|own| !own.ty.is("System", "Object")).map(|own| Demand::Type(own.ty));
                    (None, special(parameter.flags()).or_else(first))
                }
                _ => return None,
            };
            let of_definition = || {
                let argument = argument.as_ref().filter(|own| !self.shapes.linker.is_stand_in(own.ty.module))?;
                self.unmet_flags(parameter.flags(), argument.ty).or_else(|| {
                    constraints.find(|own| !self.may_convert(argument, own)).map(|own| Demand::Type(own.ty))
                })
            };
            let demand = demand.or_else(of_definition)?;
            Some(Fault::Constraint {
                generic,
                parameter: parameter.name(),
                argument: argument.map(|own| own.ty),
                demand,
            })
        })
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

/// Whether a type's parameter has no constraint at all.
fn is_free(ty: Type, index: u32) -> bool {
    let metadata = ty.module.metadata();
    let has_none = |token: Token| metadata.constraints(token).len() == 0;
    metadata
        .generic_params(ty.token())
        .nth(index as usize)
        .is_some_and(|own| own.flags() & SPECIAL == 0 && has_none(own.token()))
}

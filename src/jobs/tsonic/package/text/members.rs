//! The line of each member.

use std::borrow::Cow;
use std::sync::Arc;

use super::jsdoc::JsDoc;
use super::module::Module;
use crate::describing::comments::Subject;
use crate::jobs::tsonic::package::conversion::is_rest;
use crate::jobs::tsonic::package::scope::Meaning;
use crate::jobs::tsonic::package::scope::identifier::{self, distinct, is_identifier, is_reserved_for_parameters};
use crate::jobs::tsonic::package::surface::{Shared, Slot, is_generic_static};
use crate::reading::model::{Member, Shape, Substitution, Traits, Ty};

pub(super) const INDENT: &str = "    ";

/// Where a member is declared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// In an interface or the type of a constant.
    Plain,
    StaticClass,
    /// In a type's views, for the sake of assignability alone.
    Bridge,
    /// In the table of a namespace's extension methods.
    Extension,
}

/// One way to call a method.
#[derive(Clone, Copy)]
pub(super) struct Call<'m, 'a> {
    pub(super) member: &'m Shared<'a>,
    /// Whether its `params` array is a rest parameter.
    pub(super) is_spread: bool,
}

/// A `params` array takes an array as well as its elements. As in C#, the latter is the last resort.
pub(super) fn calls<'m, 'a>(overloads: &'m [Shared<'a>]) -> impl Iterator<Item = Call<'m, 'a>> {
    let spread = overloads.iter().filter(|member| member.parameters.last().is_some_and(is_rest));
    let plain = overloads.iter().map(|member| Call { member, is_spread: false });
    plain.chain(spread.map(|member| Call { member, is_spread: true }))
}

impl<'a> Module<'_, 'a> {
    pub(super) fn slots(&mut self, slots: &[Slot<'a>], place: Place) {
        slots.iter().for_each(|slot| self.slot(slot, place));
    }

    pub(super) fn slot(&mut self, slot: &Slot<'a>, place: Place) {
        match slot {
            Slot::Methods(overloads) => calls(overloads).for_each(|call| self.method(call, place)),
            Slot::Value { member, is_writable } => self.value(member, *is_writable, place),
            Slot::Ambiguous(members) => self.ambiguous(members),
        }
    }

    pub(super) fn method(&mut self, call: Call<'_, 'a>, place: Place) {
        let member = call.member;
        let is_bridge = place == Place::Bridge && member.owner.is_interface();
        let mut names = parameter_names(member);
        if let (Place::Extension, [receiver, ..]) = (place, &mut names[..]) {
            *receiver = "this".into();
        }
        if !is_bridge {
            self.comment(member, &names);
        }
        self.push_all([INDENT, if place == Place::StaticClass { "static " } else { "" }]);
        identifier::property_name(&mut self.out, member.name);
        self.type_parameters(member);
        self.push(match (is_bridge, names.is_empty()) {
            (true, true) => "(this: never",
            (true, false) => "(this: never, ",
            (false, _) => "(",
        });
        self.parameters(call, &names);
        // `Rewrap` hands the receiver's extension methods on to the result, so that calls can be chained.
        self.push(if place == Place::Extension { "): Rewrap<this, " } else { "): " });
        self.ty(&member.result.ty);
        self.push(if place == Place::Extension { ">;\n" } else { ";\n" });
    }

    fn value(&mut self, member: &Shared<'a>, is_writable: bool, place: Place) {
        if place == Place::Bridge {
            let mut doc = JsDoc::default();
            let interface = member.owner.name().bare_name_and_arity().0;
            doc.deprecate(&format!("Only {interface} has it: assign the value to that type first."));
            doc.write(&mut self.out, INDENT);
        } else {
            self.comment(member, &[]);
        }
        self.push_all([INDENT, if place == Place::StaticClass { "static " } else { "" }]);
        self.push(if is_writable { "" } else { "readonly " });
        identifier::property_name(&mut self.out, member.name);
        self.push(": ");
        if is_generic_static(member) {
            self.type_parameters(member);
            self.push("() => ");
        }
        self.ty(&member.result.ty);
        self.push(";\n");
    }

    fn ambiguous(&mut self, members: &[Shared<'a>]) {
        let Some(first) = members.first() else { return };
        self.push_all([INDENT, "readonly "]);
        identifier::property_name(&mut self.out, first.name);
        self.push(": ");
        self.separated(" & ", members, |this, member| {
            this.supertype(&member.owner_ty(), "$instance");
            this.push("[");
            identifier::string(&mut this.out, member.name);
            this.push("]");
        });
        self.push(";\n");
    }

    pub(super) fn comment(&mut self, member: &Shared<'a>, parameters: &[Cow<str>]) {
        JsDoc::of(self.finder, &Subject::Member(Arc::clone(member)), parameters).write(&mut self.out, INDENT);
    }

    /// Brings a method's type parameters into scope. A static member takes those of its type as its own (TS2302).
    fn type_parameters(&mut self, member: &Member<'a>) {
        let own = member.type_parameters();
        self.of_method = self.free_names(own.iter().map(|parameter| parameter.name));
        let borrowed =
            if !self.of_type.is_empty() && is_generic_static(member) { self.of_type.clone() } else { Vec::new() };
        if own.is_empty() && borrowed.is_empty() {
            return;
        }
        self.push_all(["<", &borrowed.join(", "), if own.is_empty() || borrowed.is_empty() { "" } else { ", " }]);
        let substitution = Substitution::new(member.owner, member.owner_arguments.as_deref().unwrap_or_default());
        let is_out_of_scope = |ty: &Ty| {
            member.is(Traits::STATIC)
                && borrowed.is_empty()
                && matches!(ty.shape, Shape::Parameter { scope: Some(_), .. })
        };
        self.separated(", ", own.iter().enumerate(), |this, (index, parameter)| {
            this.out.push_str(&this.of_method[index]);
            let constraints = parameter.constraints.iter().filter_map(|ty| substitution.apply(ty).ok());
            let constraints: Vec<_> =
                constraints.filter(|ty| this.is_checkable(ty) && !ty.contains(&is_out_of_scope)).collect();
            this.push(if constraints.is_empty() { "" } else { " extends " });
            this.separated(" & ", &constraints, Self::operand);
        });
        self.push(">");
    }

    /// Every number is a `Double` to TypeScript, so it would refuse an `int` for a constraint of generic math.
    fn is_checkable(&self, constraint: &Ty<'a>) -> bool {
        matches!(self.finder.meaning(constraint).0, Meaning::Named(..))
            && constraint.name().is_some_and(|name| name.namespace() != "System.Numerics")
    }

    /// Without the parentheses.
    pub(super) fn parameters(&mut self, Call { member, is_spread }: Call<'_, 'a>, names: &[Cow<str>]) {
        let all = &member.parameters;
        let rest = all.len().checked_sub(1).filter(|_| is_spread);
        let required =
            all[..rest.unwrap_or(all.len())].iter().rposition(|it| !it.is_optional).map_or(0, |last| last + 1);
        self.separated(", ", all.iter().zip(names).enumerate(), |this, (index, (parameter, name))| {
            if rest == Some(index) && name != "this" {
                this.push_all(["...", name, ": "]);
                this.meaning(this.finder.meaning(&parameter.ty).0);
            } else {
                this.push_all([name, if index >= required && name != "this" { "?: " } else { ": " }]);
                this.ty(&parameter.ty);
            }
        });
    }
}

pub(super) fn parameter_names<'a>(member: &Member<'a>) -> Vec<Cow<'a, str>> {
    const FEW: usize = 16;
    let all = &member.parameters;
    let names = all.iter().map(|parameter| parameter.name());
    let is_fine = |(index, name)| {
        is_identifier(name)
            && !is_reserved_for_parameters(name)
            && all[..index].iter().all(|other| other.name() != name)
    };
    if all.len() <= FEW && names.clone().enumerate().all(is_fine) {
        names.map(Cow::from).collect()
    } else {
        distinct(names, is_reserved_for_parameters).into_iter().map(Cow::from).collect()
    }
}

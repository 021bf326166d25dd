//! The line of each member.

use std::borrow::Cow;
use std::sync::Arc;

use super::jsdoc::JsDoc;
use super::module::Module;
use super::parameters::parameter_names;
use crate::describing::comments::Subject;
use crate::jobs::tsonic::package::extensions::{open_receiver, receiver_name};
use crate::jobs::tsonic::package::scope::{Meaning, identifier};
use crate::jobs::tsonic::package::surface::{Call, Shared, Slot, calls, is_generic_static};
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

impl<'a> Module<'_, 'a> {
    pub(super) fn slots(&mut self, slots: &[Slot<'a>], place: Place) {
        slots.iter().for_each(|slot| self.slot(slot, place));
    }

    pub(super) fn slot(&mut self, slot: &Slot<'a>, place: Place) {
        match slot {
            Slot::Methods(overloads) => {
                calls(self.finder, overloads, false).iter().for_each(|call| self.method(call, place))
            }
            Slot::Value { member, is_writable } => self.value(member, *is_writable, place),
            Slot::Ambiguous(members) => self.ambiguous(members),
        }
    }

    pub(super) fn method(&mut self, call: &Call<'a>, place: Place) {
        let member = &call.member;
        let is_bridge = place == Place::Bridge && member.owner.is_interface();
        let (is_extension, mut names) = (place == Place::Extension, parameter_names(member));
        if let (true, [receiver, ..]) = (is_extension, &mut names[..]) {
            *receiver = "this".into();
        }
        if !is_bridge {
            self.comment(member, &names);
        }
        self.name(member, "", place);
        self.type_parameters(member, place, call.has_other_receivers);
        self.push(match (is_bridge, names.is_empty()) {
            (true, true) => "(this: never",
            (true, false) => "(this: never, ",
            (false, _) => "(",
        });
        self.parameters(call, &names);
        // `Rewrap` hands the receiver's extension methods on to the result, so that calls can be chained.
        self.push(if is_extension { "): Rewrap<this, " } else { "): " });
        self.ty(&member.result.ty);
        self.push(if is_extension { ">;\n" } else { ";\n" });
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
        let sources = if is_writable { self.finder.sources(&member.result.ty) } else { Vec::new() };
        if !sources.is_empty() {
            self.name(member, "get ", place);
            self.push("(): ");
            self.ty(&member.result.ty);
            self.push(";\n");
            self.name(member, "set ", place);
            self.push("(value: ");
            self.accepted(&member.result.ty, &sources);
            return self.push(");\n");
        }
        self.name(member, if is_writable { "" } else { "readonly " }, place);
        self.push(": ");
        if is_generic_static(member) {
            self.type_parameters(member, place, false);
            self.push("() => ");
        }
        self.ty(&member.result.ty);
        self.push(";\n");
    }

    fn ambiguous(&mut self, members: &[Shared<'a>]) {
        let Some(first) = members.first() else { return };
        self.name(first, "readonly ", Place::Plain);
        self.push(": ");
        self.separated(" & ", members, |this, member| {
            this.supertype(&member.owner_ty(), "$instance");
            this.push("[");
            identifier::string(&mut this.out, member.name);
            this.push("]");
        });
        self.push(";\n");
    }

    /// Begins a member's line.
    fn name(&mut self, member: &Member, modifier: &str, place: Place) {
        self.push_all([INDENT, if place == Place::StaticClass { "static " } else { "" }, modifier]);
        identifier::property_name(&mut self.out, member.name);
    }

    pub(super) fn comment(&mut self, member: &Shared<'a>, parameters: &[Cow<str>]) {
        JsDoc::of(self.finder, &Subject::Member(Arc::clone(member)), parameters).write(&mut self.out, INDENT);
    }

    /// Brings a method's type parameters into scope. A static member takes those of its type as its own (TS2302).
    fn type_parameters(&mut self, member: &Member<'a>, place: Place, has_other_receivers: bool) {
        let (is_extension, mut own) = (place == Place::Extension, member.type_parameters());
        if let Some(receiver) = open_receiver(member).filter(|_| is_extension).and_then(|it| own.get_mut(it)) {
            receiver.name = receiver_name(self.finder, member);
        }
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
        // Tsonic prefers an overload for another receiver if it cannot infer that one's type arguments. With defaults it can,
        // and a union is what it likes least.
        let is_in_receiver = |index: usize| {
            let is_it =
                |ty: &Ty| matches!(ty.shape, Shape::Parameter { scope: None, index: at, .. } if at as usize == index);
            member.parameters.first().is_some_and(|receiver| receiver.ty.contains(&is_it))
        };
        let first_default =
            (0..own.len()).find(|&index| has_other_receivers && is_in_receiver(index)).unwrap_or(usize::MAX);
        self.separated(", ", own.iter().enumerate(), |this, (index, parameter)| {
            this.out.push_str(&this.of_method[index]);
            let constraints = parameter.constraints.iter().filter_map(|ty| substitution.apply(ty).ok());
            let constraints: Vec<_> =
                constraints.filter(|ty| this.is_checkable(ty) && !ty.contains(&is_out_of_scope)).collect();
            this.push(if constraints.is_empty() { "" } else { " extends " });
            this.separated(" & ", &constraints, Self::operand);
            if index >= first_default {
                this.push(match constraints[..] {
                    [] if is_in_receiver(index) => " = string | number",
                    [] => " = unknown",
                    _ => " = any",
                });
            }
        });
        self.push(">");
    }

    /// Every number is a `Double` to TypeScript, so it would refuse an `int` for a constraint of generic math.
    fn is_checkable(&self, constraint: &Ty<'a>) -> bool {
        matches!(self.finder.meaning(constraint).0, Meaning::Named(..))
            && constraint.name().is_some_and(|name| name.namespace() != "System.Numerics")
    }
}

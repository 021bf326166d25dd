//! The declaration of a member.

use std::borrow::Cow;

use super::Declarer;
use super::values::Position;
use crate::base::limits;
use crate::describing::names::display_member::{Extent, passing_keywords};
use crate::describing::names::{Sink, Target, TokenKind};
use crate::reading::model::{
    Access, Accessor, AttributeData, InBlock, Known, Member, MemberKind, Operator, Parameter, Shape, Traits, Ty,
    TypeKind,
};

impl<'a> Declarer<'_, 'a> {
    /// Each attribute has a line of its own, and so have the head and the braces of an `extension` block.
    pub(crate) fn member(&self, out: &mut impl Sink<'a>, member: &Member<'a>, attributes: &[AttributeData<'a>]) {
        const INDENT: &str = "    ";
        let member = self.style.form_of(member);
        let Some(in_block) = &member.in_block else {
            self.attributes(out, attributes, "");
            return self.member_alone(out, member, member.explicit_interface());
        };
        self.block_head(out, in_block);
        out.marks("\n{\n");
        self.attributes(out, attributes, INDENT);
        out.marks(INDENT);
        self.member_alone(out, member, None);
        out.marks("\n}");
    }

    /// `extension<T>(List<T> list) where T : class`
    pub(crate) fn block_head(&self, out: &mut impl Sink<'a>, InBlock { block, receiver, .. }: &InBlock<'a>) {
        let type_parameters = block.type_parameters();
        out.keyword("extension");
        self.type_parameters(out, &type_parameters);
        out.marks("(");
        receiver.token.into_iter().for_each(|row| out.attributes_of(row));
        self.style.parameter_modifiers(out, receiver);
        self.style.ty(out, &receiver.ty);
        if !receiver.given_name.is_empty() {
            out.marks(" ");
            self.style.identifier(receiver.given_name, |name| out.name(name));
        }
        out.marks(")");
        self.where_clauses(out, &type_parameters);
    }

    /// Without its attributes and its `extension` block. `interface` is the one that it implements explicitly.
    pub(crate) fn member_alone(&self, out: &mut impl Sink<'a>, member: &Member<'a>, interface: Option<Ty<'a>>) {
        if self.overrides_public_property(member) {
            return self.member_alone(out, &Member { access: Access::Public, ..member.clone() }, interface);
        }
        let (style, target) = (self.style, Target::Member(member));
        if member.is(Traits::CONST) && member.owner.kind() == TypeKind::Enum {
            self.lax_style().identifier(member.name, |name| out.link(name, target));
            return self.initializer(out, member, &member.result, Position::EnumMember);
        }
        if interface.is_none() && self.states_access(member) {
            self.access(out, member.access);
        }
        if !style.can_name(member, interface.is_some()) {
            return;
        }
        self.modifiers(out, member, interface.is_some());
        if style.is_csharp() {
            self.csharp_head(out, member, interface.is_some());
        } else {
            self.visual_basic_head(out, member);
        }
        style.member_name(out, member, target, interface.as_ref(), Extent::Signature);
        if let Some(length) = self.buffer_length(member) {
            out.marks("[");
            out.token(TokenKind::Literal, &length.to_string());
            out.marks("]");
        }
        let type_parameters = member.type_parameters();
        self.type_parameters(out, &type_parameters);
        self.parameters(out, member);
        self.result_after(out, member);
        if style.is_exact() && style.is_csharp() && (member.is(Traits::OVERRIDE) || interface.is_some()) {
            self.clauses_of_override(out, member, &type_parameters);
        } else {
            self.where_clauses(out, &type_parameters);
        }
        self.initializer(out, member, &member.result, Position::Constant);
        if member.kind == MemberKind::Property && style.is_csharp() {
            self.accessors(out, member, interface.is_some() && style.is_exact());
        }
    }

    /// An override of just the protected accessor of a public property is public all the same.
    fn overrides_public_property(&self, member: &Member<'a>) -> bool {
        let is_partial =
            |own: &Member| own.is(Traits::OVERRIDE) && own.access != Access::Public && own.accessors().count() == 1;
        let overridden =
            |own: &Member<'a>| self.hierarchy.relations(own.owner).ok()?.get(&own.token)?.overridden.clone();
        if member.kind != MemberKind::Property || !self.style.is_exact() || !is_partial(member) {
            return false;
        }
        let chain = std::iter::successors(overridden(member), |own| is_partial(own).then(|| overridden(own))?);
        chain.take(limits::NESTING).any(|own| own.access == Access::Public)
    }

    /// docfx shows a fixed buffer as the pointer that it decays to.
    fn buffer_length(&self, member: &Member) -> Option<i128> {
        member.buffer_length().filter(|_| self.style.is_exact())
    }

    /// What stands between the modifiers that both languages have and the name.
    fn csharp_head(&self, out: &mut impl Sink<'a>, member: &Member<'a>, is_explicit: bool) {
        let is_readonly = match member.kind {
            MemberKind::Property => self.shown_accessors(member).all(|(_, it)| says_readonly(member, it.traits)),
            MemberKind::Field => member.is(Traits::READONLY),
            _ => says_readonly(member, member.traits),
        };
        let is_volatile = member.kind == MemberKind::Field && member.result.ty.has_modifier("IsVolatile");
        out.modifiers(if is_readonly { "readonly" } else { "" });
        out.modifiers(if self.is_unsafe(member.types()) { "unsafe" } else { "" });
        out.modifiers(if is_volatile { "volatile" } else { "" });
        out.modifiers(if member.kind == MemberKind::Event { "event" } else { "" });

        let converts_explicitly =
            is_explicit && Operator::named(member.simple_name()).is_some_and(Operator::is_conversion);
        match (&member.result.ty.shape, member.kind) {
            (Shape::Pointer(element), _) if self.buffer_length(member).is_some() => {
                out.modifiers("fixed");
                self.style.ty(out, element);
                out.marks(" ");
            }
            (_, MemberKind::Constructor | MemberKind::Finalizer | MemberKind::Conversion) => {}
            _ if converts_explicitly => {}
            _ => self.result_before(out, member),
        }
    }

    /// docfx leaves the word out.
    pub(super) fn is_unsafe<'t>(&self, mut types: impl Iterator<Item = &'t Ty<'a>>) -> bool
    where
        'a: 't,
    {
        let is_pointer = |ty: &Ty| matches!(ty.shape, Shape::Pointer(_) | Shape::Function(_));
        self.style.is_exact() && self.style.is_csharp() && types.any(|ty| ty.contains(&is_pointer))
    }

    /// The result as C# writes it, with the space before the name.
    pub(super) fn result_before(&self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        out.modifiers(passing_keywords(member.result.passing));
        if member.result.ty.is_void() {
            out.keyword("void")
        } else {
            self.style.ty(out, &member.result.ty)
        }
        out.marks(" ");
    }

    pub(super) fn parameters(&self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        let style = self.style;
        let mut is_receiver = member.is(Traits::EXTENSION);
        // Only the last parameters can have a default in C#. Other languages give one to any, and attributes can too.
        let is_last = |parameter: &&Parameter<'a>| parameter.is_params || self.can_write_default(parameter);
        let mut positions = 0..;
        let unwritten = member.parameters.len() - member.parameters.iter().rev().take_while(is_last).count();
        style.parameter_list(out, member, ", ", |out, parameter| {
            out.may_break();
            let position = positions.next().unwrap_or_default();
            let needs_attributes = self.is_listing && position < unwritten && parameter.is_optional;
            parameter.token.into_iter().for_each(|row| out.attributes_of(row));
            if needs_attributes {
                self.default_as_attributes(out, member, parameter);
            }
            out.modifiers(if std::mem::take(&mut is_receiver) { style.pick("this", "") } else { "" });
            style.parameter_modifiers(out, parameter);
            if style.is_csharp() {
                style.ty(out, &parameter.ty);
                out.marks(" ");
            }
            style.identifier(&self.name_of(parameter, position, member), |name| out.name(name));
            if !style.is_csharp() {
                out.infix("As");
                style.ty(out, &parameter.ty);
            }
            if !needs_attributes {
                self.initializer(out, member, parameter, Position::Default);
            }
        });
    }

    /// F# leaves parameters without a name, and gives one that of a type parameter. In C# each needs its own.
    fn name_of(&self, parameter: &Parameter<'a>, position: usize, member: &Member) -> Cow<'a, str> {
        const COMPARED: usize = 64;
        let is_namesake = |ty: &Ty| matches!(ty.shape, Shape::Parameter { name, .. } if name == parameter.given_name);
        let clashes = || {
            parameter.given_name.is_empty() && member.parameters.len() > 1
                || member.type_arguments.iter().take(COMPARED).any(is_namesake)
        };
        if self.is_listing && clashes() {
            format!("{}{}", parameter.name(), position + 1).into()
        } else {
            parameter.name().into()
        }
    }

    /// Each with its keyword. A property that is shown though callers cannot use it has all of them.
    fn shown_accessors(&self, property: &Member<'a>) -> impl Iterator<Item = (&'static str, Accessor<'a>)> {
        let setter = if property.is(Traits::INIT_ONLY) { "init" } else { "set" };
        let accessors = [("get", property.getter), (setter, property.setter)].into_iter();
        let is_hidden = self.shown(property.access).is_none();
        accessors.filter_map(move |(word, accessor)| {
            Some((word, accessor.filter(|own| is_hidden || self.shown(own.access).is_some())?))
        })
    }

    fn accessors(&self, out: &mut impl Sink<'a>, property: &Member<'a>, is_explicit: bool) {
        let is_readonly = |accessor: Accessor| says_readonly(property, accessor.traits);
        let is_all_readonly = self.shown_accessors(property).all(|(_, accessor)| is_readonly(accessor));
        out.marks(" { ");
        for (word, accessor) in self.shown_accessors(property) {
            out.attributes_of(accessor.token);
            if !is_explicit && self.shown(accessor.access) != self.shown(property.access) {
                self.access(out, accessor.access);
            }
            out.modifiers(if is_readonly(accessor) && !is_all_readonly { "readonly" } else { "" });
            out.keyword(word);
            out.accessor_body();
            out.marks(" ");
        }
        out.marks("}");
    }
}

/// In a readonly struct every member is readonly, and none says so.
fn says_readonly(member: &Member, traits: Traits) -> bool {
    traits.contains(Traits::READONLY) && !member.owner.has(Known::IsReadOnly)
}

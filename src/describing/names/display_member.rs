//! A member's name with its parameter types: `List<T>.Add(T)`, `Add(T)`, `operator +(Metres, Metres)`.

use super::display::{Qualifier, Spelling, Style};
use super::sink::{Sink, Target, separated};
use crate::reading::model::{InBlock, Member, MemberKind, Operator, Parameter, Passing, Shape, Traits, Ty};

/// How much of a member's name to write.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Signature,
    /// What all its overloads share.
    Overloads,
}

impl Style {
    /// With its type before it, unless the style has no qualifier.
    pub(crate) fn member<'a>(self, out: &mut impl Sink<'a>, member: &Member<'a>, extent: Extent) {
        self.member_in(out, |out| self.ty(out, &member.owner_ty()), member, extent);
    }

    /// As [`member`](Self::member), for a caller that has spelled the member's type already.
    pub(crate) fn member_in<'a, S: Sink<'a>>(
        self,
        out: &mut S,
        write_owner: impl FnOnce(&mut S),
        member: &Member<'a>,
        extent: Extent,
    ) {
        let interface = member.explicit_interface();
        if !self.can_name(member, interface.is_some()) {
            return;
        }
        if self.qualifier > Qualifier::None {
            write_owner(out);
            out.marks(".");
        }
        let (target, member) = (Target::Member(member), self.form_of(member));
        if let Some(in_block) = &member.in_block
            && self.qualifier > Qualifier::None
            && extent == Extent::Signature
        {
            self.block(out, in_block);
            out.marks(".");
        }
        self.member_name(out, member, target, interface.as_ref(), extent);
        if extent == Extent::Overloads {
            return;
        }
        let comma = if self.is_published { "," } else { ", " };
        self.type_arguments(out, &member.type_arguments, comma);
        self.parameter_list(out, member, comma, |out, parameter| {
            if member.kind.is_method() && !self.is_published {
                self.parameter_modifiers(out, parameter);
            }
            self.ty(out, &parameter.ty);
            if self.is_published && member.kind == MemberKind::Conversion {
                out.keyword(" to ");
                self.ty(out, &member.result.ty);
            }
        });
    }

    /// As [`member_in`](Self::member_in) with [`Qualifier::Types`], for a caller that has the name without any qualifier.
    pub(crate) fn member_with_type(
        self,
        out: &mut String,
        write_owner: impl FnOnce(&mut String),
        (member, extent): (&Member, Extent),
        unqualified: &str,
    ) {
        // Mostly that is all that follows the dot.
        if unqualified.is_empty() || !mentions_only_outermost_types(member, extent) {
            return self.qualified(Qualifier::Types).member_in(out, write_owner, member, extent);
        }
        write_owner(out);
        out.extend([".", unqualified]);
    }

    /// The member to write: one of an `extension` block as it was declared, or else the static method that implements it.
    ///
    /// Visual Basic has no such blocks, and from a DLL docfx shows a method as the static one, which C# can call too.
    pub(crate) fn form_of<'m, 'a>(self, member: &'m Member<'a>) -> &'m Member<'a> {
        let declared = member.as_declared();
        let is_static_method = self.spelling == Spelling::DocfxFromDll && declared.kind == MemberKind::Method;
        if self.is_csharp() && !is_static_method { declared } else { member.as_compiled() }
    }

    /// As a `cref` names it: `extension<T>(List<T>)`.
    fn block<'a>(self, out: &mut impl Sink<'a>, in_block: &InBlock<'a>) {
        out.keyword("extension");
        self.type_arguments(out, in_block.block.as_ty().arguments(), ", ");
        out.marks("(");
        out.modifiers(passing_keywords(in_block.receiver.passing));
        self.ty(out, &in_block.receiver.ty);
        out.marks(")");
    }

    /// Roslyn has no Visual Basic for a finalizer or an explicitly implemented method, and docfx leaves those blank.
    pub(super) fn can_name(self, member: &Member, is_explicit: bool) -> bool {
        self.is_csharp()
            || self.is_published
            || !(member.kind == MemberKind::Finalizer || is_explicit && member.kind.is_method())
    }

    pub(super) fn member_name<'a>(
        self,
        out: &mut impl Sink<'a>,
        member: &Member<'a>,
        target: Target<'_, 'a>,
        interface: Option<&Ty<'a>>,
        extent: Extent,
    ) {
        let owner_name = || member.owner.name().bare_name_and_arity().0;
        if !self.is_csharp() && !self.is_published {
            return self.visual_basic_name(out, member);
        }
        let is_explicit = interface.is_some();
        // Visual Basic names such a member freely, and then C# has no way to tell its interface.
        let interface = interface.filter(|_| member.simple_name() != member.name || member.owner.is_interface());
        let name = if interface.is_some() { member.simple_name() } else { member.name };
        let is_operator = matches!(member.kind, MemberKind::Operator | MemberKind::Conversion) || interface.is_some();
        let operator = Operator::named(name).filter(|_| is_operator && member.kind.is_method());
        if let Some(conversion) = operator.filter(|operator| operator.is_conversion() && !self.is_published) {
            out.modifiers(conversion.csharp);
        }
        if let Some(interface) = interface {
            self.ty(out, interface);
            out.marks(".");
        }
        match (member.kind, operator) {
            (MemberKind::Constructor, _) => self.type_identifier(owner_name(), |name| out.link(name, target)),
            (_, Some(_)) if self.is_published => out.link(name.trim_start_matches("op_"), target),
            _ if self.is_published => out.link(name, target),
            (MemberKind::Finalizer, _) => {
                out.marks("~");
                self.type_identifier(owner_name(), |name| out.link(name, target));
            }
            (_, Some(operator)) => self.operator(out, member, target, operator, extent),
            _ if member.is(Traits::DEFAULT) => out.keyword("this"),
            _ if member.is_indexer() && self.spelling != Spelling::DocfxFromDll && is_explicit => out.keyword("this"),
            // docfx does not escape these.
            _ if !self.is_exact() && (member.is(Traits::CONST) || member.kind == MemberKind::Event) => {
                out.link(name, target)
            }
            _ => self.identifier(name, |name| out.link(name, target)),
        }
    }

    fn operator<'a>(
        self,
        out: &mut impl Sink<'a>,
        member: &Member<'a>,
        target: Target<'_, 'a>,
        operator: Operator,
        extent: Extent,
    ) {
        out.keyword("operator");
        if operator.is_checked {
            out.marks(" ");
            out.keyword("checked");
        }
        if operator.is_conversion() && extent == Extent::Overloads {
            return;
        }
        out.marks(" ");
        match operator.csharp {
            _ if operator.is_conversion() => self.ty(out, &member.result.ty),
            keyword @ ("true" | "false") => out.keyword(keyword),
            symbol => out.link(symbol, target),
        }
    }

    fn visual_basic_name<'a>(self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        let target = Target::Member(member);
        match (member.kind, visual_basic_operator(member)) {
            (MemberKind::Constructor, _) => out.keyword("New"),
            (MemberKind::Conversion, Some(_)) => out.keyword("CType"),
            (_, Some(symbol)) => out.keyword(symbol),
            _ if member.is(Traits::DEFAULT) => out.link("this[]", target),
            _ if member.is(Traits::CONST) => out.link(member.name, target),
            _ => self.identifier(member.name, |name| out.link(name, target)),
        }
    }

    /// Nothing for a field, an event or a plain property.
    pub(super) fn parameter_list<'a, S: Sink<'a>>(
        self,
        out: &mut S,
        member: &Member<'a>,
        comma: &'static str,
        write: impl FnMut(&mut S, &Parameter<'a>),
    ) {
        let (open, close) = match member.kind {
            MemberKind::Property if member.is_indexer() => self.pick(("[", "]"), ("(", ")")),
            kind if kind.is_method() => ("(", ")"),
            _ => return,
        };
        out.marks(open);
        separated(out, comma, &member.parameters, write);
        if member.is(Traits::VARARGS) && self.is_csharp() {
            out.marks(if member.parameters.is_empty() { "" } else { comma });
            out.keyword("__arglist");
        }
        out.marks(close);
    }

    pub(super) fn parameter_modifiers<'a>(self, out: &mut impl Sink<'a>, parameter: &Parameter) {
        if !self.is_csharp() {
            let is_array = matches!(parameter.ty.shape, Shape::Array { .. });
            return out.modifiers(if parameter.is_params && is_array { "ParamArray" } else { "" });
        }
        out.modifiers(if parameter.is_params { "params" } else { "" });
        out.modifiers(if parameter.is_scoped && !parameter.is_params { "scoped" } else { "" });
        out.modifiers(passing_keywords(parameter.passing));
    }
}

fn mentions_only_outermost_types(member: &Member, extent: Extent) -> bool {
    let is_nested = |ty: &Ty| ty.name().is_some_and(|name| name.enclosing().is_some());
    !member.is(Traits::HAS_METHOD_IMPL)
        && member.block().is_none()
        && (extent == Extent::Overloads
            || !member.types().chain(&member.type_arguments).any(|ty| ty.contains(&is_nested)))
}

pub(super) fn passing_keywords(passing: Passing) -> &'static str {
    match passing {
        Passing::Value => "",
        Passing::Ref => "ref",
        Passing::Out => "out",
        Passing::In => "in",
        Passing::RefReadonly => "ref readonly",
    }
}

/// The operator's symbol, or a conversion's `Widening` or `Narrowing`.
pub(super) fn visual_basic_operator(member: &Member) -> Option<&'static str> {
    let is_operator = matches!(member.kind, MemberKind::Operator | MemberKind::Conversion);
    Operator::named(member.name).filter(|_| is_operator)?.visual_basic
}

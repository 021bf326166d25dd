//! The parts of a member's declaration that only Visual Basic has.

use super::Declarer;
use crate::base::limits;
use crate::describing::names::display_member::visual_basic_operator;
use crate::describing::names::{Sink, Spelling};
use crate::reading::model::{Accessor, Member, MemberKind, Passing, Traits};

impl<'a> Declarer<'_, 'a> {
    /// What stands between the modifiers that both languages have and the name.
    pub(super) fn visual_basic_head(&self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        match (member.kind, visual_basic_operator(member)) {
            (MemberKind::Field, _) => out.modifiers(if member.is(Traits::READONLY) { "ReadOnly" } else { "" }),
            (MemberKind::Event, _) => out.modifiers("Event"),
            (MemberKind::Property, _) => {
                out.modifiers(match self.readable_and_writable(member) {
                    (true, false) => "ReadOnly",
                    (false, true) => "WriteOnly",
                    _ => "",
                });
                out.modifiers(if member.is(Traits::DEFAULT) { "Default" } else { "" });
                out.modifiers(if member.result.passing == Passing::Ref { "ByRef Property" } else { "Property" });
            }
            (MemberKind::Conversion, Some(direction)) => {
                out.modifiers(direction);
                out.modifiers("Operator");
            }
            (_, Some(_)) => out.modifiers("Operator"),
            (MemberKind::Operator, None) => out.modifiers("Function"),
            _ => self.procedure_keyword(out, member),
        }
    }

    /// An override also has the accessors that it inherits. docfx counts an accessor that it does not show if that is
    /// virtual, or if it read the source.
    fn readable_and_writable(&self, property: &Member<'a>) -> (bool, bool) {
        let overridden =
            |member: &Member<'a>| self.hierarchy.relations(member.owner).ok()?.get(&member.token)?.overridden.clone();
        let counts = |accessor: Option<Accessor>| {
            accessor.is_some_and(|accessor| {
                accessor.traits.intersects(Traits::VIRTUAL | Traits::ABSTRACT | Traits::OVERRIDE)
                    || self.shown(accessor.access).is_some()
                    || self.shown(property.access).is_none()
                    || self.style.spelling == Spelling::DocfxFromSource
            })
        };
        let has = |member: &Member| (counts(member.getter), counts(member.setter));
        let first = property.is(Traits::OVERRIDE).then(|| overridden(property)).flatten();
        let inherited = std::iter::successors(first, |member| overridden(member)).take(limits::NESTING);
        inherited.map(|member| has(&member)).fold(has(property), |a, b| (a.0 || b.0, a.1 || b.1))
    }

    pub(super) fn procedure_keyword(&self, out: &mut impl Sink<'a>, method: &Member) {
        out.modifiers(if method.result.passing == Passing::Ref { "ByRef" } else { "" });
        out.modifiers(if method.result.ty.is_void() { "Sub" } else { "Function" });
    }

    /// C# has its result before the name, and gets nothing here.
    pub(super) fn result_after(&self, out: &mut impl Sink<'a>, member: &Member<'a>) {
        if !self.style.is_csharp() && !member.result.ty.is_void() {
            out.infix("As");
            self.style.ty(out, &member.result.ty);
        }
    }
}

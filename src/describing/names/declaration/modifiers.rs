//! The accessibility and the modifiers that begin a declaration.

use super::Declarer;
use crate::describing::names::Sink;
use crate::reading::model::{Access, Member, MemberKind, Traits};

/// Modifiers in the order in which they are written, each with its word in C# and in Visual Basic.
type Order = &'static [(Traits, &'static str, &'static str)];

/// The order of .NET's style rule IDE0036.
const USUAL_ORDER: Order = &[
    (Traits::CONST, "const", ""),
    (Traits::STATIC, "static", ""),
    (Traits::EXTERN, "extern", ""),
    (Traits::VIRTUAL, "virtual", ""),
    (Traits::ABSTRACT, "abstract", ""),
    (Traits::SEALED, "sealed", ""),
    (Traits::OVERRIDE, "override", ""),
    (Traits::REQUIRED, "required", ""),
];

const DOCFX_ORDER: Order = &[
    (Traits::CONST, "const", "Const"),
    (Traits::STATIC, "static", "Shared"),
    (Traits::SEALED, "", "NotOverridable"),
    (Traits::ABSTRACT, "", "MustOverride"),
    (Traits::OVERRIDE, "override", "Overrides"),
    (Traits::ABSTRACT, "abstract", ""),
    (Traits::SEALED, "sealed", ""),
    (Traits::EXTERN, "extern", ""),
    (Traits::VIRTUAL, "virtual", "Overridable"),
    (Traits::REQUIRED, "required", ""),
];

/// All that docfx shows on a static member of an interface. It shows nothing on any other member there.
const DOCFX_ORDER_IN_INTERFACE: Order = &[
    (Traits::CONST, "const", "Const"),
    (Traits::STATIC, "static", "Shared"),
    (Traits::ABSTRACT, "abstract", "MustInherit"),
];

impl<'a> Declarer<'_, 'a> {
    /// The accessibility as it is written. `None` for one that no other assembly sees, unless private members are listed.
    pub(super) fn shown(&self, access: Access) -> Option<Access> {
        match access {
            _ if self.hierarchy.model.private => Some(access),
            Access::ProtectedInternal if !self.style.is_exact() || self.is_listing => Some(Access::Protected),
            _ => Some(access).filter(|access| access.is_visible()),
        }
    }

    pub(super) fn access(&self, out: &mut impl Sink<'a>, access: Access) {
        let (csharp, visual_basic) = match self.shown(access) {
            None => return,
            Some(Access::Public) => ("public", "Public"),
            Some(Access::ProtectedInternal) => ("protected internal", "Protected Friend"),
            Some(Access::Protected) => ("protected", "Protected"),
            Some(Access::Internal) => ("internal", "Friend"),
            Some(Access::PrivateProtected) => ("private protected", "Private Protected"),
            Some(Access::Private) => ("private", "Private"),
        };
        out.modifiers(self.style.pick(csharp, visual_basic));
    }

    /// Whether a member that is no explicit implementation begins with its accessibility.
    pub(super) fn states_access(&self, member: &Member) -> bool {
        let is_exact = self.style.is_exact();
        match member.owner.is_interface() {
            true => member.is(Traits::STATIC) || is_exact && member.access != Access::Public,
            false => !(is_exact && member.kind == MemberKind::Finalizer),
        }
    }

    pub(super) fn modifiers(&self, out: &mut impl Sink<'a>, member: &Member, is_explicit: bool) {
        let traits = match member.kind {
            MemberKind::Finalizer => return,
            _ if member.is(Traits::CONST) => Traits::CONST,
            _ if self.is_listing => member.traits - Traits::EXTERN,
            _ => member.traits,
        };
        let (traits, order) = match (self.style.is_exact(), member.owner.is_interface()) {
            (true, true) => (written_in_interface(member, traits, is_explicit), USUAL_ORDER),
            // F# leaves a method virtual that nothing can override.
            (true, false) if is_explicit => (traits & (Traits::STATIC | Traits::EXTERN), USUAL_ORDER),
            (true, false) if member.owner.is_sealed() => (traits - Traits::VIRTUAL, USUAL_ORDER),
            (true, false) => (traits, USUAL_ORDER),
            (false, true) if member.is(Traits::STATIC) => (traits, DOCFX_ORDER_IN_INTERFACE),
            (false, true) => return,
            (false, false) => (traits, DOCFX_ORDER),
        };
        for &(_, csharp, visual_basic) in order.iter().filter(|(own, ..)| traits.contains(*own)) {
            out.modifiers(self.style.pick(csharp, visual_basic));
        }
    }
}

/// An instance member of an interface is abstract unless it says otherwise. So one with a body is `virtual`, or `sealed`
/// if an implementing type cannot replace it.
fn written_in_interface(member: &Member, traits: Traits, is_explicit: bool) -> Traits {
    match is_explicit {
        // This one gives a base interface's member a body, or takes its body away again.
        true => traits & (Traits::STATIC | Traits::ABSTRACT),
        false if member.is(Traits::STATIC) || member.access == Access::Private => traits,
        false if member.is(Traits::ABSTRACT | Traits::VIRTUAL) => traits - Traits::ABSTRACT,
        false => traits | Traits::SEALED,
    }
}

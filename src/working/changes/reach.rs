//! What a change is about, and which ways of using that it reaches.

use std::sync::Arc;

use super::versions::Pair;
use crate::reading::model::{Member, Type};

/// What a change is about.
#[derive(Clone)]
pub(super) enum Item<'a> {
    Framework,
    Assembly,
    /// A type's name, which the old assembly only passed on to another.
    Forwarder,
    Type(Pair<Option<Type<'a>>>),
    /// `owner` is the old version of its type. A version that is inherited has that type's arguments put in.
    Member {
        owner: Type<'a>,
        versions: Pair<Option<Arc<Member<'a>>>>,
    },
}

bitflags::bitflags! {
    /// The uses that a verdict is about. Where compiled code does not tell two uses apart, it has both.
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Reach: u16 {
        /// Code that calls, reads or writes the member. Of a type, whatever names it.
        const USE = 1 << 0;
        /// The same, but only within types that derive from the member's own, as `base.M()` is.
        const USE_BY_HEIRS = 1 << 1;
        /// Overrides and explicit implementations, which need the member to be there.
        const OVERRIDE = 1 << 2;
        /// Public members that implement it by having its signature.
        const IMPLICIT = 1 << 3;
        /// Those four count for a getter, an `add` or the reading of a field. With neither this nor the next, both hold.
        const GETTER = 1 << 4;
        /// They count for a setter, a `remove` or the writing of a field.
        const SETTER = 1 << 5;

        /// What names the type, or the member's type, for another purpose than to get at a member.
        const VALUE = 1 << 6;
        /// What makes an instance of the type, or of the member's type.
        const CREATE = 1 << 7;
        /// Classes that have no other class of the library between themselves and the type.
        const DERIVE = 1 << 8;
        /// Types that derive from the type or implement it, and lack what it now asks for.
        const SUPPLY = 1 << 9;
        /// Uses of the types that derive from the type or implement it count as its own.
        const SUBTYPES = 1 << 10;
        /// Uses of the type's nested types and constants count as its own.
        const WITHIN = 1 << 11;
        /// What gives the type or method a type argument that may not meet its new constraints.
        const ARGUMENTS = 1 << 12;

        const IMPLEMENTATIONS = Self::OVERRIDE.bits() | Self::IMPLICIT.bits();
        /// What a verdict reaches unless its rule says otherwise.
        const USUAL = Self::USE.bits() | Self::IMPLEMENTATIONS.bits();
        /// For an item that is no longer to be had. A public method that implemented it is now a method like any other.
        const DEPENDENTS = Self::USE.bits() | Self::OVERRIDE.bits() | Self::WITHIN.bits();
        /// A conversion to a supertype leaves no instruction, so any use of a type that has it may be one.
        const CONVERSIONS = Self::USE.bits() | Self::SUBTYPES.bits();
        /// For what an object initializer must set.
        const INITIALIZERS = Self::CREATE.bits() | Self::SUBTYPES.bits();
    }
}

impl Reach {
    /// Says which accessors it means, so that two can be joined.
    pub(super) fn spelled_out(self) -> Self {
        let both = Self::GETTER | Self::SETTER;
        if self.intersects(both) { self } else { self | both }
    }
}

//! The groups in which pages list types and members.

use crate::reading::model::{MemberKind, TypeKind};

/// The kinds of type and member, in the order in which pages and the table of contents list them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Category {
    Class,
    Struct,
    Interface,
    Enum,
    Delegate,
    Constructor,
    Field,
    Property,
    Method,
    Event,
    Operator,
}

impl Category {
    pub(crate) fn singular(self) -> &'static str {
        self.words().0
    }

    pub(crate) fn plural(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Class => ("Class", "Classes"),
            Self::Struct => ("Struct", "Structs"),
            Self::Interface => ("Interface", "Interfaces"),
            Self::Enum => ("Enum", "Enums"),
            Self::Delegate => ("Delegate", "Delegates"),
            Self::Constructor => ("Constructor", "Constructors"),
            Self::Field => ("Field", "Fields"),
            Self::Property => ("Property", "Properties"),
            Self::Method => ("Method", "Methods"),
            Self::Event => ("Event", "Events"),
            Self::Operator => ("Operator", "Operators"),
        }
    }
}

impl From<TypeKind> for Category {
    fn from(kind: TypeKind) -> Self {
        match kind {
            TypeKind::Class => Self::Class,
            TypeKind::Struct => Self::Struct,
            TypeKind::Interface => Self::Interface,
            TypeKind::Enum => Self::Enum,
            TypeKind::Delegate => Self::Delegate,
        }
    }
}

impl From<MemberKind> for Category {
    fn from(kind: MemberKind) -> Self {
        match kind {
            MemberKind::Constructor => Self::Constructor,
            MemberKind::Field => Self::Field,
            MemberKind::Property => Self::Property,
            MemberKind::Method | MemberKind::Finalizer => Self::Method,
            MemberKind::Event => Self::Event,
            MemberKind::Operator | MemberKind::Conversion => Self::Operator,
        }
    }
}

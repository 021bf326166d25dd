//! What a comment can be about.

use std::sync::Arc;

use super::library::as_filed;
use crate::describing::names::{self, Found, uid};
use crate::reading::model::{ItemKey, Member, Module, Substitution, Ty, Type};

/// A type or member, with the type arguments through which it was reached.
#[derive(Clone)]
pub(crate) enum Subject<'a> {
    Type(Type<'a>, Box<[Ty<'a>]>),
    Member(Arc<Member<'a>>),
}

impl<'a> Subject<'a> {
    pub(crate) fn of(ty: Type<'a>) -> Self {
        Self::Type(ty, Box::default())
    }

    pub(crate) fn module(&self) -> &'a Module {
        match self {
            Self::Type(ty, _) => ty.module,
            Self::Member(member) => member.owner.module,
        }
    }

    pub(super) fn key(&self) -> ItemKey {
        match self {
            Self::Type(ty, _) => ItemKey::new(ty.module, ty.token()),
            Self::Member(member) => ItemKey::new(member.owner.module, member.as_compiled().token),
        }
    }

    /// Without the type arguments.
    pub(super) fn definition(&self) -> Self {
        match self {
            Self::Type(ty, _) => Self::of(*ty),
            Self::Member(member) => Self::Member(Arc::clone(member.definition())),
        }
    }

    /// Those for the parameters of the type, or of the member's type.
    pub(super) fn arguments(&self) -> &[Ty<'a>] {
        match self {
            Self::Type(_, arguments) => arguments,
            Self::Member(member) => member.owner_arguments.as_deref().unwrap_or_default(),
        }
    }

    /// What the definition of `heir` inherits from, with the arguments that `heir` has.
    pub(super) fn seen_from(&self, heir: &Self) -> Option<Self> {
        match self {
            _ if heir.arguments().is_empty() => Some(self.clone()),
            Self::Type(ty, own) => {
                let arguments = Substitution::new(*ty, heir.arguments()).apply_all(own).ok()?;
                Some(Self::Type(*ty, arguments))
            }
            Self::Member(member) if member.owner_arguments.is_none() => Some(self.clone()),
            Self::Member(member) => member.instantiate(heir.arguments(), &[]).ok().map(Self::Member),
        }
    }

    /// The ID under which the compiler files its comment.
    pub(super) fn filed_id(&self) -> String {
        match self {
            Self::Type(..) => self.comment_id(),
            Self::Member(member) => names::text(|out| uid::comment_id(out, as_filed(member.definition()))),
        }
    }

    /// That of its definition.
    pub(crate) fn comment_id(&self) -> String {
        names::text(|out| match self {
            Self::Type(ty, _) => {
                out.push_str("T:");
                uid::definition(out, ty.name());
            }
            Self::Member(member) => uid::comment_id(out, member.definition()),
        })
    }
}

impl<'a> From<Found<'a>> for Subject<'a> {
    fn from(found: Found<'a>) -> Self {
        match found {
            Found::Type(ty) => Self::of(ty),
            Found::Member(member) => Self::Member(member),
        }
    }
}

impl PartialEq for Subject<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Type(a, _), Self::Type(b, _)) => a == b,
            (Self::Member(a), Self::Member(b)) => a.owner == b.owner && a.token == b.token,
            _ => false,
        }
    }
}

//! The members that a package does not declare, each with its reason: a namespace's `omissions.json`.

use std::sync::Arc;

use crate::base::emit::{Emitter, Format};
use crate::describing::names::{self, clr, uid};
use crate::jobs::tsonic::keys;
use crate::reading::model::Member;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reason {
    Operator,
    Finalizer,
    Indexer,
    DelegateMember,
    NoInstance,
    StaticVirtual,
    GenericStatic,
    Name,
    Hides,
}

impl Reason {
    fn text(self) -> &'static str {
        match self {
            Self::Operator => "TypeScript has no declarations of operators or conversions",
            Self::Finalizer => "Only the runtime calls a finalizer",
            Self::Indexer => {
                "TypeScript has one index signature for strings and one for numbers, and no other indexers"
            }
            Self::DelegateMember => "A delegate is a function type, which has no members",
            Self::NoInstance => "An enum has only constants, and a static class only static members",
            Self::StaticVirtual => "TypeScript cannot reach a static member through a type parameter",
            Self::GenericStatic => {
                "A static that uses a type parameter of its class is a call (TS2302), which cannot be set or subscribed to"
            }
            Self::Name => "TypeScript or Tsonic reserves its name, or another member has it",
            Self::Hides => "TypeScript forbids a member to hide an inherited one of another type (TS2430)",
        }
    }
}

#[derive(Default)]
pub(super) struct Omissions<'a>(Vec<(Arc<Member<'a>>, Reason)>);

impl<'a> Omissions<'a> {
    pub(super) fn add(&mut self, omitted: Vec<(Arc<Member<'a>>, Reason)>) {
        self.0.extend(omitted);
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn render(&self, namespace: &str) -> Vec<u8> {
        let mut out = Emitter::new(Format::Json);
        out.map(|out| {
            out.key("version").integer(1);
            out.key("namespace").string(namespace);
            out.maps("intentionalOmissions", &self.0, |out, (member, reason)| {
                out.key("type").string(&names::text(|out| clr::full_name(out, member.owner.name())));
                out.key("signature").string(&keys::signature(member, []));
                out.key("reason").string(reason.text());
                out.key("uid").string(&names::text(|out| uid::ROSLYN.member(out, member)));
            });
        });
        out.finish()
    }
}

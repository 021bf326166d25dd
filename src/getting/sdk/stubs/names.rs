//! The name of a type that was not found, and what its place in the source asks of it.

use std::ops::Range;

use super::parts::Part;
use super::syntax::{Declaration, Kind, Syntax};
use crate::base::limits;

/// A part of a name, with its number of type parameters.
pub(super) type Segment = (String, usize);

/// What a stub is declared as. One name can need several, since nothing says which is true.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Class,
    Record,
    Struct,
    Delegate,
    Interface,
    /// An interface that all other stubs implement, so that any of them satisfies it.
    Constraint,
    Namespace,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stub {
    /// That part of the name which was found.
    pub(super) namespace: Vec<String>,
    /// As for the compiler, all but the last are types around it.
    pub(super) path: Vec<Segment>,
    pub(super) role: Role,
}

impl Stub {
    pub(super) fn simple_name(&self) -> &str {
        self.path.last().map_or("", |(name, _)| name)
    }

    pub(super) fn full_name(&self) -> String {
        let names = self.namespace.iter().chain(self.path.iter().map(|(name, _)| name));
        Vec::from_iter(names.map(String::as_str)).join(".")
    }
}

/// `alias::A.B<C>.D`
pub(super) struct Written {
    pub(super) all: Range<usize>,
    /// Each with its token.
    pub(super) segments: Vec<(usize, Segment)>,
}

impl Syntax {
    /// The whole name that the token is a segment of.
    pub(super) fn written(&self, at: usize) -> Option<Written> {
        let mut start = at;
        for _ in 0..limits::NESTING {
            let Some(last) = start.checked_sub(2).filter(|_| matches!(self.before(start), "." | "::")) else { break };
            start = if self.word(last) == ">" { self.parent(last)?.checked_sub(1)? } else { last };
        }
        let (mut next, mut segments) = (if self.word(start + 1) == "::" { start + 2 } else { start }, Vec::new());
        while segments.len() < limits::NESTING {
            let is_generic = self.word(next + 1) == "<";
            let commas = || self.level(self.within(next + 1)).filter(|&at| self.word(at) == ",").count();
            segments.push((next, (self.name(next)?.to_owned(), if is_generic { commas() + 1 } else { 0 })));
            let end = if is_generic { self.after(next + 1) } else { next + 1 };
            if self.word(end) != "." {
                return Some(Written { all: start..end, segments });
            }
            next = end + 1;
        }
        None
    }

    pub(super) fn role(&self, declaration: &Declaration, name: &Written) -> Role {
        let Range { start, end } = name.all;
        let keyword = declaration.modifiers.end;
        match self.part(declaration, start) {
            Part::Base(base, all) if base.start == start => match (self.word(keyword), self.word(keyword + 1)) {
                ("class", _) if base.start == all.start => Role::Class,
                ("record", next) if base.start == all.start && next != "struct" => Role::Record,
                _ => Role::Interface,
            },
            Part::Constraint(clause) if self.parent(start) == self.parent(clause.start) => Role::Constraint,
            _ if self.before(start) == "event" => Role::Delegate,
            // The compiler takes an unknown `T?` for a `Nullable<T>`, and so does docfx's UID.
            _ if matches!(self.word(end), "?" | "*") => Role::Struct,
            _ => Role::Class,
        }
    }

    /// Whether it is the interface and the member of an explicit implementation.
    pub(super) fn is_explicit(&self, declaration: &Declaration, name: &Written) -> bool {
        let ends_header = name.all.end == declaration.tail || self.word(name.all.end) == "(";
        declaration.kind == Kind::Member
            && name.segments.len() > 1
            && self.before(name.all.start) != "operator"
            && self.parent(name.all.start) == self.parent(declaration.all.start)
            && (ends_header || matches!(self.before(name.all.end), "this" | "operator"))
    }
}

//! Which part of its declaration a token is in. That decides what a name must be, and what an error costs.

use std::ops::Range;

use super::syntax::{Declaration, Kind, Syntax};
use crate::base::limits;

/// Each range is of tokens.
#[derive(Debug, PartialEq)]
pub(super) enum Part {
    /// One attribute, and the bracket that it is in.
    Attribute(Range<usize>, usize),
    /// What a block has within its braces.
    Block(Range<usize>),
    /// What follows a `=` or `=>`, but for the value of a constant.
    Expression(Range<usize>),
    /// The value of a constant or of an enum's member.
    Constant(Range<usize>),
    /// The default value of a parameter, and where that parameter begins.
    Default(Range<usize>, usize),
    /// One of the types that follow the colon, and all of them.
    Base(Range<usize>, Range<usize>),
    /// From its `where` on.
    Constraint(Range<usize>),
    /// The type or name of a parameter, with its default value if it has one.
    Parameter(Option<Range<usize>>),
    /// Its modifiers, type, name or accessors.
    Header,
}

impl Syntax {
    pub(super) fn part(&self, declaration: &Declaration, at: usize) -> Part {
        let &Declaration { kind, tail, ref all, ref modifiers, .. } = declaration;
        // The token, and the brackets around it from the innermost on.
        let around = std::iter::successors(Some(at), |&at| self.parent(at).filter(|&parent| parent >= all.start));
        let around: Vec<_> = around.take(limits::NESTING).collect();
        let top = around.last().copied().unwrap_or(at);
        let opens_attributes = |at| {
            self.word(at) == "["
                && (at < modifiers.start || matches!(self.before(at), "(" | "," | "<" | "{" | ";" | "}" | "]"))
        };
        let block = (top == tail && self.word(top) == "{" && kind == Kind::Member).then(|| {
            let is_method = self.has_parameters(declaration);
            around.iter().skip(1).rev().filter(|&&at| self.word(at) == "{").nth(usize::from(!is_method))
        });
        if let Some(&brace) = block.flatten() {
            return Part::Block(self.within(brace));
        }
        if let Some(&bracket) = around.iter().skip(1).rev().find(|&&at| top <= tail && opens_attributes(at)) {
            let mut list = self.within(bracket);
            list.start += if self.word(list.start + 1) == ":" { 2 } else { 0 };
            return Part::Attribute(self.item(list, at), bracket);
        }
        if top > tail && matches!(kind, Kind::Member | Kind::EnumMember) {
            let value = self.value(declaration, top);
            let is_constant = kind == Kind::EnumMember || self.modifier(declaration, "const").is_some();
            return value.map_or(Part::Header, if is_constant { Part::Constant } else { Part::Expression });
        }
        if let Some(clause) = self.constraints(declaration).find(|clause| clause.contains(&top)) {
            return Part::Constraint(clause);
        }
        if let Some(list) = self.bases(declaration).filter(|list| list.contains(&top)) {
            return Part::Base(self.item(list.clone(), top), list);
        }
        if top == at || top == modifiers.end || !matches!(self.word(top), "(" | "[") {
            return Part::Header;
        }
        let parameter = self.item(self.within(top), at);
        match self.find(parameter.clone(), &["="]).map(|sign| sign + 1..parameter.end) {
            Some(default) if default.contains(&at) => Part::Default(default, parameter.start),
            default => Part::Parameter(default),
        }
    }

    /// Whether it has them in parentheses, so that its braces hold statements and not accessors.
    pub(super) fn has_parameters(&self, member: &Declaration) -> bool {
        let is_tuple = |at| at == member.modifiers.end || self.before(at) == "event";
        self.level(member.modifiers.end..member.tail).any(|at| self.word(at) == "(" && !is_tuple(at))
    }

    /// The initializer or expression body that has the token, or that follows it.
    pub(super) fn value(&self, declaration: &Declaration, at: usize) -> Option<Range<usize>> {
        let end = declaration.all.end - usize::from(matches!(self.before(declaration.all.end), ";" | ","));
        let declarator = self.item(declaration.tail..end, at);
        self.find(declarator.clone(), &["=", "=>"]).map(|sign| sign + 1..declarator.end)
    }

    /// What follows the colon of a type.
    pub(super) fn bases(&self, declaration: &Declaration) -> Option<Range<usize>> {
        let end = self.constraints(declaration).next().map_or(declaration.tail, |clause| clause.start);
        let colon = self.find(declaration.modifiers.end..end, &[":"])?;
        matches!(declaration.kind, Kind::Type | Kind::Enum).then_some(colon + 1..end)
    }

    pub(super) fn constraints(&self, declaration: &Declaration) -> impl Iterator<Item = Range<usize>> {
        let tail = declaration.tail;
        let next = move |from| self.level(from..tail).find(|&at| self.word(at) == "where" && self.word(at + 2) == ":");
        let starts = std::iter::successors(next(declaration.modifiers.end), move |&start| next(start + 1));
        starts.map(move |start| start..next(start + 1).unwrap_or(tail))
    }
}

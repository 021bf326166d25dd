//! Edits of one declaration that take several tokens.

use std::ops::Range;

use super::assemblies::attribute;
use super::patch::Edits;
use super::syntax::{Declaration, Kind, Syntax};
use crate::base::limits;

/// Has a member that overrides nothing declare itself, so that others can still override it.
pub(super) fn mark_override(syntax: &Syntax, edits: &mut Edits, member: &Declaration, word: usize) {
    let is_closed =
        |own: &Declaration| syntax.find(own.modifiers.start..own.modifiers.end + 2, &["sealed", "struct"]).is_some();
    let is_virtual = !is_closed(member)
        && !syntax.outer(member).is_some_and(is_closed)
        && syntax.modifier(member, "abstract").is_none();
    edits.at(word).replacement = Some(if is_virtual { "virtual" } else { "" });
    edits.prefix(member.modifiers.start, &attribute("Override"));
    mark_sealed(syntax, edits, member);
}

/// Spares a class the abstract members of its base.
pub(super) fn make_abstract(syntax: &Syntax, edits: &mut Edits, class: &Declaration) {
    edits.prefix(class.modifiers.start, "abstract ");
    edits.prefix(class.modifiers.start, &attribute("Filler"));
    mark_sealed(syntax, edits, class);
}

fn mark_sealed(syntax: &Syntax, edits: &mut Edits, declaration: &Declaration) {
    if let Some(word) = syntax.modifier(declaration, "sealed") {
        edits.at(word).replacement = Some("");
        edits.prefix(declaration.modifiers.start, &attribute("Sealed"));
    }
}

/// An unknown constraint may well be a class, but its stub is not. So the type parameter gets `class` too.
pub(super) fn make_class(syntax: &Syntax, edits: &mut Edits, declaration: &Declaration, parameter: &str) -> bool {
    for generic in std::iter::successors(Some(declaration), |inner| syntax.outer(inner)).take(limits::NESTING) {
        let is_it = |&at: &usize| syntax.name(at) == Some(parameter);
        let lists = syntax.level(generic.modifiers.end..generic.tail).filter(|&at| syntax.word(at) == "<");
        let end = syntax.bases(generic).map_or(generic.tail, |list| list.start);
        if let Some(clause) = syntax.constraints(generic).find(|clause| is_it(&(clause.start + 1)))
            && edits.stubs_in(clause.clone()).next().is_some()
            && let Some(list) = lists.take_while(|&at| at < end.min(clause.start)).last()
            && let Some(name) = syntax.level(syntax.within(list)).find(is_it)
        {
            edits.prefix(syntax.item(syntax.within(list), name).start, &attribute("Filler"));
            edits.at(clause.start + 2).after = " class,";
            return true;
        }
    }
    false
}

pub(super) fn take_out_base(syntax: &Syntax, edits: &mut Edits, base: Range<usize>, list: Range<usize>) {
    edits.blank(base);
    // The colon and the commas stay only before a type that stays.
    let mut is_first = true;
    for separator in syntax.level(list.start - 1..list.end).filter(|&at| matches!(syntax.word(at), ":" | ",")) {
        let is_kept =
            separator + 1 < list.end && !syntax.item(list.clone(), separator + 1).all(|at| edits.is_blank(at));
        edits.at(separator).replacement = Some(if !is_kept {
            ""
        } else if is_first {
            ":"
        } else {
            ","
        });
        is_first &= !is_kept;
    }
}

/// Gives a constant any value, and marks that as unknown. So are those of the members of an enum that count on from it.
pub(super) fn forget_value(syntax: &Syntax, edits: &mut Edits, declaration: &Declaration, value: Range<usize>) {
    let unknown = attribute("Filler");
    edits.replace(value, if declaration.kind == Kind::EnumMember { "0" } else { "default" });
    edits.prefix(declaration.modifiers.start, &unknown);
    let later = std::iter::successors(Some(declaration), |own| syntax.declaration(own.all.end)).skip(1);
    for member in later.take_while(|own| own.kind == Kind::EnumMember && syntax.word(own.tail) != "=") {
        edits.prefix(member.modifiers.start, &unknown);
    }
}

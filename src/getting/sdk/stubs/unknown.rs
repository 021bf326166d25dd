//! The remedy for a name that was not found: where a declaration shows it, it becomes the name of a stub.

use std::collections::BTreeSet;

use super::fault::{Cause, Fault};
use super::names::{Role, Stub, Written};
use super::parts::Part;
use super::patch::Edits;
use super::rewrite::forget_value;
use super::syntax::{Declaration, Kind, Syntax};

/// The answer is no where a stub is of no use, as in an attribute or a value.
pub(super) fn mend(
    syntax: &Syntax,
    edits: &mut Edits,
    declaration: &Declaration,
    fault: &Fault,
    missing: &mut BTreeSet<String>,
) -> bool {
    let Some(name) = syntax.written(fault.token) else { return false };
    let is_named = |(token, (own, _)): &(usize, (String, _))| *token >= fault.token && own == fault.quoted_name(0);
    let found = name.segments.iter().position(is_named).filter(|_| fault.cause() == Cause::UnknownInNamespace);
    let namespace = found.iter().flat_map(|_| fault.quoted(1).split('.')).map(str::to_owned).collect();
    let first = found.unwrap_or(0);
    let path = name.segments[first..].iter().map(|(_, segment)| segment.clone()).collect();
    let mut stub = Stub { namespace, path, role: syntax.role(declaration, &name) };
    let part = syntax.part(declaration, fault.token);
    if is_in_signature(&part) && syntax.is_explicit(declaration, &name) {
        edits.remove(declaration);
        return true;
    }
    missing.insert(if fault.cause() == Cause::UnknownDependency {
        fault.quoted(0).to_owned()
    } else {
        stub.full_name()
    });
    let is_alias = declaration.kind == Kind::Using && syntax.word(declaration.tail) == "=";
    let is_shown =
        is_in_signature(&part) || matches!(part, Part::Attribute(..)) && is_in_typeof(syntax, name.all.start);
    if !is_shown
        || fault.cause() == Cause::UnknownValue
        || (declaration.kind == Kind::Using && !is_alias)
        || declaration.kind == Kind::Enum
    {
        return false;
    }
    if is_alias && name.all == (declaration.tail + 1..declaration.all.end - 1) {
        stub.role = Role::Class;
        follow_alias(syntax, edits, declaration, &stub);
    }
    put(syntax, edits, declaration, &name, first, stub);
    true
}

fn is_in_signature(part: &Part) -> bool {
    matches!(part, Part::Base(..) | Part::Constraint(_) | Part::Parameter(_) | Part::Header)
}

fn is_in_typeof(syntax: &Syntax, at: usize) -> bool {
    let mut brackets = std::iter::successors(syntax.parent(at), |&bracket| syntax.parent(bracket));
    brackets.find(|&bracket| syntax.word(bracket) != "<").is_some_and(|bracket| syntax.before(bracket) == "typeof")
}

/// Has a name mean a stub, from its segment `first` on.
fn put(syntax: &Syntax, edits: &mut Edits, declaration: &Declaration, name: &Written, first: usize, stub: Stub) {
    let start = name.segments[first].0;
    (name.all.start..start).for_each(|token| edits.at(token).replacement = Some(""));
    edits.at(start).stub = Some((stub, name.segments.len() - first));
    // No value that the source has can be one of a stub.
    let is_outermost = syntax.parent(start).is_none_or(|bracket| syntax.word(bracket) != "<");
    match syntax.part(declaration, start) {
        Part::Parameter(Some(value)) if is_outermost => edits.replace(value, "default"),
        Part::Header if syntax.modifier(declaration, "const").is_some() => {
            let signs = syntax.level(declaration.tail..declaration.all.end).filter(|&at| syntax.word(at) == "=");
            for value in signs.filter_map(|sign| syntax.value(declaration, sign)) {
                forget_value(syntax, edits, declaration, value);
            }
        }
        _ => {}
    }
}

/// The compiler says nothing where an alias of an unknown name is used, and there it may have to be more than a class.
fn follow_alias(syntax: &Syntax, edits: &mut Edits, directive: &Declaration, target: &Stub) {
    if target.path.iter().any(|&(_, arity)| arity > 0) {
        return;
    }
    let end = syntax.outer(directive).map_or(syntax.tokens.len(), |namespace| namespace.all.end);
    for token in (directive.all.end..end).filter(|&at| syntax.word(at) == syntax.before(directive.tail)) {
        let Some((declaration, name)) = syntax.declaration(token).zip(syntax.written(token)) else { continue };
        let is_type = name.all.start == token && name.segments[0] == (token, (syntax.word(token).to_owned(), 0));
        if !is_type
            || !matches!(declaration.kind, Kind::Type | Kind::Member)
            || !is_in_signature(&syntax.part(declaration, token))
        {
            continue;
        }
        let mut stub = Stub { role: syntax.role(declaration, &name), ..target.clone() };
        stub.path.extend(name.segments[1..].iter().map(|(_, segment)| segment.clone()));
        if syntax.is_explicit(declaration, &name) {
            edits.remove(declaration);
        } else if name.segments.len() > 1 {
            put(syntax, edits, declaration, &name, 1, stub);
        } else if stub.role != Role::Class {
            let edit = edits.at(token);
            (edit.replacement, edit.stub) = (Some(""), Some((stub, 0)));
        }
    }
}

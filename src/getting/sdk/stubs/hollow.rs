//! Takes all code out of a file, so that it compiles to a whole assembly. A reference assembly has no private members.

use super::patch::Edits;
use super::syntax::{Declaration, Kind, Syntax};

pub(super) fn empty_bodies(syntax: &Syntax, edits: &mut Edits) {
    for declaration in &syntax.declarations {
        match declaration.kind {
            _ if syntax.is_statement(declaration) => edits.remove(declaration),
            _ if edits.is_blank(declaration.tail) || syntax.modifier(declaration, "const").is_some() => {}
            Kind::Type => drop_base_arguments(syntax, edits, declaration),
            Kind::Member => empty_member(syntax, edits, declaration),
            _ => {}
        }
    }
}

/// A stub has only the constructor that takes nothing.
fn drop_base_arguments(syntax: &Syntax, edits: &mut Edits, ty: &Declaration) {
    let Some(list) = syntax.bases(ty) else { return };
    if let Some(arguments) = syntax.find(list.clone(), &["("])
        && edits.stubs_in(list.start..arguments).any(|(token, _)| syntax.parent(token) == syntax.parent(arguments))
    {
        edits.blank(arguments..syntax.after(arguments));
    }
}

fn empty_member(syntax: &Syntax, edits: &mut Edits, member: &Declaration) {
    let (name, tail, end) = (member.modifiers.end, member.tail, member.all.end);
    syntax.modifier(member, "async").into_iter().for_each(|word| edits.at(word).replacement = Some(""));
    // An `extern` constructor need not call that of the base.
    if syntax.word(name + 1) == "("
        && syntax.outer(member).is_some_and(|ty| syntax.name(name) == Some(syntax.name_of(ty)))
    {
        if syntax.word(tail) != ";" {
            edits.prefix(member.modifiers.start, "extern ");
            edits.replace(syntax.after(name + 1)..end, ";");
        }
        return;
    }
    match syntax.word(tail) {
        "=>" => edits.replace(tail..end, "=> throw null;"),
        "{" if syntax.has_parameters(member) => edits.replace(tail..end, "{ throw null; }"),
        "{" => {
            edits.blank(syntax.after(tail)..end);
            let accessors = syntax.within(tail);
            for start in syntax.level(accessors.clone()) {
                let arrow_end = || syntax.find(start..accessors.end, &[";"]).map_or(accessors.end, |last| last + 1);
                match syntax.word(start) {
                    _ if edits.is_blank(start) => {}
                    "{" => edits.replace(start..syntax.after(start), "{ throw null; }"),
                    "=>" => edits.replace(start..arrow_end(), "=> throw null;"),
                    _ => {}
                }
            }
        }
        _ => {
            for sign in syntax.level(tail..end).filter(|&at| syntax.word(at) == "=") {
                if !edits.is_blank(sign) {
                    edits.blank(sign..syntax.value(member, sign).map_or(sign, |value| value.end));
                }
            }
        }
    }
}

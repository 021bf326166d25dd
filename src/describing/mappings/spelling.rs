//! .NET's names and signatures in the JVM's grammar.
//!
//! People keep files that are keyed by these spellings, so none may change. docs/mappings.md specifies them.

use crate::base::scan;
use crate::describing::names::{push_number, separated};
use crate::reading::model::{Convention, MethodSignature, Primitive, Shape, Ty, TypeName};

/// What the JVM forbids in a name, and what has a meaning in one here.
const RESERVED: &[char] = &['.', ';', '[', '/', '$', '%', '<', '>', ',', '(', ')', '&', '*', '!', '+', '@'];

/// `Zoo/Animals`, and nothing for the global namespace.
pub(crate) fn package(out: &mut String, namespace: &str) {
    let mut rest = namespace;
    while let Some(dot) = scan::position(rest, |byte| byte.one_of(b".")) {
        identifier(out, &rest[..dot]);
        out.push('/');
        rest = &rest[dot + 1..];
    }
    if !namespace.is_empty() {
        identifier(out, rest);
    }
}

/// ``Zoo/Animals/Herd`1$Enumerator``
pub(crate) fn class(out: &mut String, name: TypeName) {
    match name.enclosing() {
        Some(enclosing) => {
            class(out, enclosing);
            out.push('$');
        }
        None if name.namespace().is_empty() => {}
        None => {
            package(out, name.namespace());
            out.push('/');
        }
    }
    identifier(out, name.metadata_name());
}

fn identifier(out: &mut String, name: &str) {
    if name.is_empty() {
        return out.push('%');
    } else if !scan::any(name, |byte| !(byte.alphanumeric() | byte.one_of(b"`"))) {
        return out.push_str(name);
    }
    let mut done = 0;
    for (at, reserved) in name.match_indices(RESERVED) {
        out.push_str(&name[done..at]);
        out.extend(reserved.bytes().map(|byte| format!("%{byte:02X}")));
        done = at + 1;
    }
    out.push_str(&name[done..]);
}

/// The descriptor of a field or parameter.
pub(crate) fn field(out: &mut String, ty: &Ty) {
    match (letter(ty), &ty.shape) {
        (Some(letter), _) => out.push(letter),
        (None, Shape::Array { element, rank: None }) if ty.modifiers.is_empty() => {
            out.push('[');
            field(out, element);
        }
        _ => {
            out.push('L');
            spelled_out(out, ty);
            out.push(';');
        }
    }
}

/// The descriptor of a method with `arity` type parameters. `earlier_twins` methods of its class would have the same.
pub(super) fn method(out: &mut String, signature: &MethodSignature<Ty>, arity: usize, earlier_twins: usize) {
    out.push('(');
    signature.parameters.iter().for_each(|parameter| field(out, parameter));
    out.push(')');

    let marks = marks(signature, arity, earlier_twins);
    let returns = &signature.returns;
    if !marks.is_empty() {
        out.push('L');
        spelled_out(out, returns);
        out.extend([&marks, ";"]);
    } else if returns.is_void() && returns.modifiers.is_empty() {
        out.push('V');
    } else {
        field(out, returns);
    }
}

/// What sets a method apart beside its types. It goes on the return type, where it moves no parameter's index.
fn marks(signature: &MethodSignature<Ty>, arity: usize, earlier_twins: usize) -> String {
    let mut marks = String::new();
    if signature.parameters.iter().chain([&signature.returns]).map(evident_arity).max() != Some(arity) {
        marks.push_str("@arity");
        push_number(&mut marks, arity);
    }
    if signature.convention == Convention::Varargs {
        marks.push_str("@varargs");
    }
    if earlier_twins > 0 {
        marks.push_str("@twin");
        push_number(&mut marks, earlier_twins + 1);
    }
    marks
}

/// How many type parameters a method must have to mention this type.
fn evident_arity(ty: &Ty) -> usize {
    match ty.shape {
        Shape::Parameter { scope: None, index, .. } => index as usize + 1,
        _ => ty.parts().map(evident_arity).max().unwrap_or(0),
    }
}

/// The index of each parameter, as far as a byte holds it.
pub(super) fn indexes(parameters: &[Ty], has_this: bool) -> Vec<u8> {
    let take_slots = |next: &mut usize, ty| {
        let index = u8::try_from(*next).ok();
        *next += if matches!(letter(ty), Some('J' | 'D')) { 2 } else { 1 };
        index
    };
    parameters.iter().scan(usize::from(has_this), take_slots).collect()
}

fn letter(ty: &Ty) -> Option<char> {
    Some(match ty.primitive().filter(|_| ty.modifiers.is_empty())? {
        Primitive::Boolean => 'Z',
        Primitive::Char => 'C',
        Primitive::SByte => 'B',
        Primitive::Int16 => 'S',
        Primitive::Int32 => 'I',
        Primitive::Int64 => 'J',
        Primitive::Single => 'F',
        Primitive::Double => 'D',
        _ => return None,
    })
}

/// What stands between `L` and `;`, where neither `[` nor another `;` may.
fn spelled_out(out: &mut String, ty: &Ty) {
    match &ty.shape {
        Shape::Primitive(primitive) | Shape::Native(primitive) => out.extend(["System/", primitive.name()]),
        Shape::Dynamic => out.push_str("System/Object"),
        Shape::Named { name, arguments, .. } => {
            class(out, *name);
            if !arguments.is_empty() {
                type_list(out, arguments);
            }
        }
        Shape::Parameter { scope, index, .. } => {
            out.push_str(if scope.is_some() { "!" } else { "!!" });
            push_number(out, *index);
        }
        Shape::Array { element, rank } => {
            spelled_out(out, element);
            out.push_str(if *rank == Some(1) { "(*" } else { "(" });
            out.extend((1..rank.unwrap_or(0)).map(|_| ','));
            out.push(')');
        }
        Shape::Pointer(target) | Shape::Ref(target) => {
            spelled_out(out, target);
            out.push(if matches!(ty.shape, Shape::Pointer(_)) { '*' } else { '&' });
        }
        Shape::Function(signature) => {
            out.extend(["*", convention(signature.convention)]);
            type_list(out, signature.parameters.iter().chain([&signature.returns]));
        }
    }
    for modifier in &ty.modifiers {
        out.push_str(if modifier.is_required { "+req<" } else { "+opt<" });
        class(out, modifier.name);
        out.push('>');
    }
}

fn type_list<'t, 'a: 't>(out: &mut String, types: impl IntoIterator<Item = &'t Ty<'a>>) {
    out.push('<');
    separated(out, ",", types, spelled_out);
    out.push('>');
}

fn convention(convention: Convention) -> &'static str {
    match convention {
        Convention::Managed => "managed",
        Convention::Cdecl => "cdecl",
        Convention::Stdcall => "stdcall",
        Convention::Thiscall => "thiscall",
        Convention::Fastcall => "fastcall",
        Convention::Varargs => "varargs",
        Convention::Unmanaged => "unmanaged",
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::describing::names::text;

    #[test]
    fn any_namespace_gets_a_spelling_of_its_own_within_the_grammar() {
        let grammar = fancy_regex::Regex::new(r"^[^.;\[/]+(/[^.;\[/]+)*$").unwrap();
        let pieces = ["", "a", "é", ".", "/", ";", "[", "%", "2F", "$"];
        let names = pieces.iter().flat_map(|a| pieces.iter().flat_map(move |b| pieces.map(|c| [a, b, c].concat())));
        let names: HashSet<_> = names.filter(|name| !name.is_empty()).collect();
        let spellings: HashSet<_> = names.iter().map(|name| text(|out| package(out, name))).collect();
        assert_eq!(spellings.len(), names.len());
        assert_eq!(spellings.iter().find(|spelling| !grammar.is_match(spelling.as_str()).unwrap()), None);
        assert_eq!(text(|out| package(out, "a..<b>$")), "a/%/%3Cb%3E%24");
    }

    #[test]
    fn void_and_arrays_of_one_dimension_are_spelled_out() {
        let array = |element: Primitive, rank| Shape::Array { element: Box::new(element.into()), rank }.into();
        for (ty, descriptor) in [
            (Primitive::Void.into(), "LSystem/Void;"),
            (array(Primitive::Void, None), "[LSystem/Void;"),
            (array(Primitive::Int64, None), "[J"),
            (array(Primitive::Int64, Some(1)), "LSystem/Int64(*);"),
        ] {
            assert_eq!(text(|out| field(out, &ty)), descriptor);
        }
    }

    #[test]
    fn a_long_takes_two_indexes_unless_by_reference_and_indexes_end_at_255() {
        let long = Ty::from(Primitive::Int64);
        let by_ref = Ty::from(Shape::Ref(Box::new(long.clone())));
        assert_eq!(indexes(&[long.clone(), by_ref, long.clone()], false), [0, 2, 3]);
        assert_eq!(indexes(&vec![long; 200], true), (1..=255).step_by(2).collect::<Vec<u8>>());
    }
}

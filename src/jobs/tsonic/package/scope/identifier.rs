//! Names from an assembly as TypeScript's identifiers, property names and strings.

use unicode_ident::{is_xid_continue, is_xid_start};

use crate::jobs::tsonic::bindings::semantics::PRIMITIVES;
use crate::jobs::tsonic::naming;

/// `$` is kept for the names that the package adds, so that none of an assembly's can be one of them.
pub(crate) fn is_identifier(name: &str) -> bool {
    name.starts_with(|c| c == '_' || is_xid_start(c)) && name.chars().all(is_xid_continue)
}

/// With `_` for each character that an identifier cannot hold: ``List`1+Enumerator`` is `List_1_Enumerator`.
pub(crate) fn identifier(name: &str) -> String {
    let mut spelled: String = name.chars().map(|c| if is_xid_continue(c) { c } else { '_' }).collect();
    if !spelled.starts_with(|c| c == '_' || is_xid_start(c)) {
        spelled.insert(0, '_');
    }
    spelled
}

/// Whether a type or type parameter cannot have this name: a keyword, or a name that a file of the package imports.
pub(crate) fn is_reserved_for_types(name: &str) -> bool {
    if name.starts_with(|c: char| c.is_ascii_uppercase()) {
        return name == "Rewrap";
    }
    let is_keyword =
        matches!(name, "abstract" | "as" | "asserts" | "infer" | "intrinsic" | "keyof" | "readonly" | "unique");
    let is_in_use = matches!(name, "__" | "exports" | "fnptr" | "globalThis" | "ptr" | "require");
    is_keyword || is_in_use || naming::is_reserved(name) || PRIMITIVES.iter().any(|&(_, primitive)| primitive == name)
}

/// The names of TypeScript's own types are free for a parameter.
pub(crate) fn is_reserved_for_parameters(name: &str) -> bool {
    naming::is_reserved(name)
        && !matches!(
            name,
            "any" | "bigint" | "boolean" | "never" | "number" | "object" | "string" | "symbol" | "unknown"
        )
}

/// A different identifier for each name, in their order.
pub(crate) fn distinct<'n>(names: impl Iterator<Item = &'n str>, is_reserved: impl Fn(&str) -> bool) -> Vec<String> {
    naming::distinct(names.map(|name| (identifier(name), is_identifier(name))), is_reserved)
}

/// The name of a member, which is kept whatever it holds.
pub(crate) fn property_name(out: &mut String, name: &str) {
    // Even in quotes, it would begin a class's constructor.
    if name == "constructor" { out.push_str("[\"constructor\"]") } else { enum_member_name(out, name) }
}

pub(crate) fn enum_member_name(out: &mut String, name: &str) {
    if is_identifier(name) && name != "new" { out.push_str(name) } else { string(out, name) }
}

pub(crate) fn string(out: &mut String, text: &str) {
    out.push_str(
        &serde_json::Value::from(text).to_string().replace('\u{2028}', "\\u2028").replace('\u{2029}', "\\u2029"),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_identifiers_that_differ() {
        let names = ["List`1+Enumerator", "A+B", "A_B", "1st", "", "Größe", "a b", "X$instance", "int", "class"];
        let expected =
            ["List_1_Enumerator", "A_B_", "A_B", "_1st", "_", "Größe", "a_b", "X_instance", "int_", "class_"];
        assert_eq!(distinct(names.into_iter(), is_reserved_for_types), expected);
    }

    #[test]
    fn a_member_keeps_its_name_in_quotes() {
        let spelled = ["delete", "new", "a\"; b\n\u{2028}"]
            .map(|name| crate::describing::names::text(|out| property_name(out, name)));
        assert_eq!(spelled, ["delete", r#""new""#, r#""a\"; b\n\u2028""#]);
    }
}

//! The names that types and members have in TypeScript.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::options::{Casing, Options};
use crate::describing::names::{self, clr};
use crate::reading::model::{Listed, Member, MemberKind, TypeKind};

/// The folder of the global namespace.
pub(super) const ROOT_FOLDER: &str = "_root";

/// What JavaScript reserves, and the types that TypeScript predefines.
const RESERVED: &[&str] = &[
    "any",
    "arguments",
    "await",
    "bigint",
    "boolean",
    "break",
    "case",
    "catch",
    "class",
    "const",
    "continue",
    "debugger",
    "default",
    "delete",
    "do",
    "else",
    "enum",
    "eval",
    "export",
    "extends",
    "false",
    "finally",
    "for",
    "function",
    "if",
    "implements",
    "import",
    "in",
    "instanceof",
    "interface",
    "let",
    "never",
    "new",
    "null",
    "number",
    "object",
    "package",
    "private",
    "protected",
    "public",
    "return",
    "static",
    "string",
    "super",
    "switch",
    "symbol",
    "this",
    "throw",
    "true",
    "try",
    "typeof",
    "undefined",
    "unknown",
    "var",
    "void",
    "while",
    "with",
    "yield",
];

/// A different identifier for each type of a namespace, in their order.
pub(super) fn type_names(types: &[Listed], options: &Options) -> Vec<String> {
    distinct(types.iter().map(|listed| wished_name(listed, options)), is_reserved)
}

pub(super) fn is_reserved(word: &str) -> bool {
    RESERVED.binary_search(&word).is_ok()
}

/// Grants each wish, with underscores after one that is reserved or taken. A wish says whether it is a name unchanged.
pub(super) fn distinct(
    wishes: impl Iterator<Item = (String, bool)>,
    is_reserved: impl Fn(&str) -> bool,
) -> Vec<String> {
    let mut wishes: Vec<_> = wishes.enumerate().collect();
    // A type that is called `Cache_1` has a better claim to that name than ``Cache`1``.
    wishes.sort_by_key(|&(_, (_, is_own))| !is_own);
    let mut taken: FxHashSet<String> = wishes.iter().map(|(_, (name, _))| name.clone()).collect();
    let mut next_suffix = FxHashMap::<String, usize>::default();
    let mut given = vec![String::new(); wishes.len()];
    for (index, (wish, _)) in wishes {
        let suffix = next_suffix.entry(wish.clone()).or_insert(is_reserved(&wish).into());
        while *suffix > 0 && !taken.insert(with_suffix(&wish, *suffix)) {
            *suffix += 1;
        }
        given[index] = with_suffix(&wish, *suffix);
        *suffix += 1;
    }
    given
}

/// An obfuscator gives thousands of types names with no letter in them, so past a few underscores comes their number.
fn with_suffix(name: &str, underscores: usize) -> String {
    const MOST: usize = 32;
    if underscores <= MOST { name.to_owned() + &"_".repeat(underscores) } else { format!("{name}_{underscores}") }
}

/// The identifier, and whether it is the type's name unchanged.
fn wished_name(listed: &Listed, options: &Options) -> (String, bool) {
    let own = names::text(|out| clr::nested_name(out, listed.ty.name()));
    let casing = if listed.ty.is_interface() { options.interface_names } else { options.class_names };
    let spell = |c| match c {
        '+' | '$' => '$',
        c if char::is_alphanumeric(c) && (c.is_alphabetic() || c.is_ascii()) => c,
        _ => '_',
    };
    let mut name: String = casing.apply_to_parts(&own, '+').chars().map(spell).collect();
    if name.chars().next().is_none_or(char::is_numeric) {
        name.insert(0, '_');
    }
    let is_own = name == own;
    (name, is_own)
}

/// The name of each member of a type, in their order. Overloads share one.
pub(super) fn member_names<'a>(kind: TypeKind, members: &[Member<'a>], options: &Options) -> Vec<Cow<'a, str>> {
    let casing = |member: &Member| match member.kind {
        MemberKind::Field if kind == TypeKind::Enum => options.enum_member_names,
        kind if kind.is_method() => options.method_names,
        _ => options.property_names,
    };
    if members.iter().all(|member| casing(member) == Casing::Unchanged) {
        return members.iter().map(|member| member.name.into()).collect();
    }
    // Each name in use, and the CLR name that it stands for.
    let mut holders: FxHashMap<Cow<str>, &str> =
        members.iter().map(|member| (member.name.into(), member.name)).collect();
    let name = |member: &Member<'a>| {
        let wish = casing(member).apply(member.name);
        if *holders.entry(wish.clone()).or_insert(member.name) == member.name { wish } else { member.name.into() }
    };
    members.iter().map(name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reserved_words_are_sorted_for_the_search() {
        assert!(RESERVED.is_sorted());
    }
}

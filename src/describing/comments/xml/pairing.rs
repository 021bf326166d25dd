//! Gives a type's members their comments where an ID alone does not.
//!
//! F# and C++/CLI spell IDs in their own ways, and Roslyn gives one ID to overloads that differ only in a function
//! pointer. So members and comments are paired by ever less of their IDs, and each step takes what it can tell apart.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::file::{RawComment, XmlFile};
use super::scan;
use crate::base::input::Journal;
use crate::describing::comments::tree::elements;
use crate::describing::names;
use crate::describing::names::uid::{self, ROSLYN};
use crate::reading::ecma::rows;
use crate::reading::model::{Member, MemberKind, Module, Shape, Token, Traits, Ty, Type};

/// Whether a compiler that is not Roslyn made the module and its comments. F# is told by a reference to its core
/// library, so that library itself has only the comments that docfx finds.
pub(crate) fn is_foreign(module: &Module, file: &XmlFile) -> bool {
    let mut names = module.metadata().rows::<rows::AssemblyRef>().map(|row| row.name());
    file.is_of_cpp() || names.any(|name| name == "FSharp.Core")
}

/// Whether another overload can have the same ID, which shows neither function pointers nor modifiers.
pub(crate) fn may_share_id(member: &Member) -> bool {
    let is_unspelled = |ty: &Ty| matches!(ty.shape, Shape::Function(_)) || has_optional_modifier(ty);
    member.parameters.iter().any(|parameter| parameter.ty.contains(&is_unspelled))
}

fn has_optional_modifier(ty: &Ty) -> bool {
    ty.modifiers.iter().any(|modifier| !modifier.is_required)
}

/// How much of two IDs must agree.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    /// With the custom modifiers, which C++/CLI appends to a type after `!` or `|`.
    Modifiers,
    Signature,
    /// Without type arguments, arities and a conversion's target. F# has its own ways with nested types, long tuples and
    /// units of measure.
    Outline,
    /// Also without the functions that F# passes first to an `inline` one, as witnesses of its constraints.
    WithoutWitnesses,
}

const STEPS: [Step; 4] = [Step::Modifiers, Step::Signature, Step::Outline, Step::WithoutWitnesses];

/// An ID under which a member's comment may stand.
struct Claim<'m, 'a> {
    member: &'m Member<'a>,
    id: String,
}

/// The comments of the members of `ty`, by token.
pub(crate) fn pair<'f>(
    ty: Type,
    file: &'f XmlFile,
    is_foreign: bool,
    journal: &Journal,
) -> FxHashMap<Token, RawComment<'f>> {
    let members: Vec<_> = ty.declared().map(|declared| declared.read()).collect();
    let has_modifiers = |member: &Member| {
        member.parameters.iter().any(|p| modified_parts(&p.ty).iter().any(|ty| has_optional_modifier(ty)))
    };
    let is_foreign = is_foreign || members.iter().any(has_modifiers);
    let mut claims: Vec<_> = members.iter().flat_map(|member| claims_of(member, is_foreign)).collect();
    let names: FxHashSet<_> = claims.iter().map(|claim| scan::bare_name(claim.id.as_bytes())).collect();
    let mut comments: Vec<_> = names.iter().flat_map(|name| file.named(name)).map(|raw| (raw, raw.id())).collect();
    comments.sort_by_key(|(raw, _)| raw.position());

    let mut paired = FxHashMap::default();
    for &step in if is_foreign { &STEPS[..] } else { &[Step::Signature] } {
        let mut groups = BTreeMap::<_, (Vec<_>, Vec<_>)>::new();
        for claim in claims.drain(..) {
            groups.entry(key(step, &claim.id, Some(claim.member))).or_default().0.push(claim);
        }
        for comment in comments.drain(..) {
            groups.entry(key(step, &comment.1, None)).or_default().1.push(comment);
        }
        for (rivals, candidates) in groups.into_values() {
            let raw: Vec<_> = candidates.iter().map(|&(raw, _)| raw).collect();
            match (&rivals[..], raw.last()) {
                ([], _) => comments.extend(candidates),
                (_, None) => claims.extend(rivals),
                // Of two comments with one ID the later counts, as in Roslyn.
                ([only], Some(&last)) => _ = paired.entry(only.member.token).or_insert(last),
                _ => paired.extend(share_out(&rivals, raw, !is_foreign, journal)),
            }
        }
    }
    paired
}

fn claims_of<'m, 'a>(member: &'m Member<'a>, is_foreign: bool) -> Vec<Claim<'m, 'a>> {
    let id = |prefix: &str, name: &'a str, value: Option<&Ty>| {
        let mut id = names::text(|out| {
            out.push_str(prefix);
            ROSLYN.member(out, &Member { name, ..member.clone() });
        });
        if let Some(value) = value {
            id = id.strip_suffix(')').map_or_else(|| format!("{id}("), |open| format!("{open},"));
            ROSLYN.parameter_type(&mut id, value);
            id.push(')');
        }
        String::from_utf8_lossy(&scan::canonical(id.as_bytes())).into_owned()
    };
    let prefix = uid::comment_prefix(member);
    let mut ids = vec![id(prefix, member.name, None)];
    if is_foreign {
        // `[<CompiledName>]` renames a property, but neither its accessors nor its ID.
        let of_accessor = member.accessors().find_map(|accessor| accessor.name.split_once('_'));
        let name = of_accessor.map_or(member.name, |(_, name)| name);
        ids.extend((name != member.name).then(|| id(prefix, name, None)));
        // F# has a literal for a property, and a setter for an indexer that takes the value.
        ids.extend(member.is(Traits::CONST).then(|| id("P:", name, None)));
        ids.extend(member.setter.map(|_| id(prefix, name, Some(&member.result.ty))));
        ids.extend(union_case(member).map(|case| {
            names::text(|out| {
                out.push_str("T:");
                uid::definition(out, member.owner.name());
                out.extend([".", case]);
            })
        }));
    }
    ids.into_iter().map(|id| Claim { member, id }).collect()
}

/// The case of a union that a static member would make. F# files its comment as a type's, whether or not there is one.
fn union_case<'a>(member: &Member<'a>) -> Option<&'a str> {
    match member.kind {
        _ if !member.is(Traits::STATIC) || member.owner.is_static() => None,
        MemberKind::Property => Some(member.name),
        MemberKind::Method => member.name.strip_prefix("New"),
        _ => None,
    }
}

/// The type and those in it, but for the signature of a function pointer, where C# has modifiers of its own.
fn modified_parts<'t, 'a>(ty: &'t Ty<'a>) -> Vec<&'t Ty<'a>> {
    let parts = ty.parts().filter(|_| !matches!(ty.shape, Shape::Function(_)));
    parts.flat_map(modified_parts).chain([ty]).collect()
}

/// What `step` compares of an ID: that of a comment, or one that was spelled for `member`.
fn key(step: Step, id: &str, member: Option<&Member>) -> String {
    let (name, signature) = id.split_at(id.find(['(', '~']).unwrap_or(id.len()));
    let (signature, mut modifiers) = without_modifiers(signature);
    // F# counts the commas between an array's dimensions, and not the dimensions.
    let signature = signature.replace("[0:]", "[0:,0:]").replace("[0:, ", "[0:,0:,").replace(' ', "");
    let signature = signature.replace("Microsoft.FSharp.Core.voidptr", "System.Void*");
    let prefix = name.get(..2).unwrap_or_default();
    if step >= Step::Outline {
        // A `nativeptr<'T>` is compiled to an `IntPtr`.
        let outline = outline(signature.split('~').next().unwrap_or_default());
        let outline = outline.replace("``*", "System.IntPtr").replace("`*", "System.IntPtr");
        let mut parameters = outline.split(['(', ',', ')']).filter(|parameter| !parameter.is_empty()).peekable();
        while step == Step::WithoutWitnesses && parameters.next_if_eq(&"Microsoft.FSharp.Core.FSharpFunc").is_some() {}
        let name = String::from_utf8_lossy(&scan::bare_name(name.as_bytes())).into_owned();
        return parameters.fold([prefix, &name].concat(), |key, parameter| key + " " + parameter);
    }
    let types = member.into_iter().flat_map(|member| &member.parameters).flat_map(|p| modified_parts(&p.ty));
    modifiers.extend(types.flat_map(|ty| &ty.modifiers).map(|modifier| modifier.name.metadata_name()));
    modifiers.sort_unstable();
    let modifiers = if step == Step::Modifiers { modifiers.join(" ") } else { String::new() };
    [&name.replace('#', "."), &signature, &modifiers].map(String::as_str).concat()
}

/// The signature without its modifiers, and their names.
fn without_modifiers(signature: &str) -> (String, Vec<&str>) {
    let mut pieces = signature.split(['!', '|']);
    let (mut plain, mut modifiers) = (pieces.next().unwrap_or_default().to_owned(), Vec::new());
    for piece in pieces {
        let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '.' | '_');
        let (modifier, rest) = piece.split_at(piece.find(|c| !is_in_name(c)).unwrap_or(piece.len()));
        modifiers.extend(modifier.rsplit('.').next());
        plain.push_str(rest);
    }
    (without_arities(&plain), modifiers)
}

/// C++/CLI writes ``List`1{T}``.
fn without_arities(signature: &str) -> String {
    let bare = |name| str::trim_end_matches(name, |c: char| c.is_ascii_digit()).strip_suffix('`').unwrap_or(name);
    let Some((named, last)) = signature.rsplit_once('{') else { return signature.to_owned() };
    named.split('{').map(bare).chain([last]).collect::<Vec<_>>().join("{")
}

/// The signature without type arguments and the numbers of type parameters.
fn outline(signature: &str) -> String {
    let (mut depth, mut is_number) = (0_usize, false);
    let is_kept = |&c: &char| {
        let was_outside = depth == 0;
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        is_number = c == '`' || is_number && c.is_ascii_digit();
        was_outside && depth == 0 && (c == '`' || !is_number)
    };
    signature.chars().filter(is_kept).collect()
}

/// Shares comments between members that their IDs do not tell apart. The names of the parameters decide, and then the
/// order, if the compiler kept it and each member has a comment.
fn share_out<'f>(
    rivals: &[Claim],
    comments: Vec<RawComment<'f>>,
    is_in_order: bool,
    journal: &Journal,
) -> Vec<(Token, RawComment<'f>)> {
    let mut by_parameter = FxHashMap::<_, Vec<_>>::default();
    for member in rivals.iter().map(|claim| claim.member) {
        member
            .parameters
            .iter()
            .for_each(|parameter| by_parameter.entry(parameter.name()).or_default().push(member.token));
    }
    let by_names = |raw: RawComment| {
        let comment = raw.parse(journal)?;
        let names = elements(&comment.nodes).filter(|tag| tag.name == "param").filter_map(|tag| tag.attribute("name"));
        names.filter_map(|name| by_parameter.get(name)).find(|members| members.len() == 1).map(|members| members[0])
    };
    let is_each_commented = is_in_order && comments.len() == rivals.len();
    let owner = |(raw, in_order): (RawComment<'f>, Option<&Claim>)| {
        let token = by_names(raw).or(in_order.filter(|_| is_each_commented).map(|claim| claim.member.token));
        if token.is_none() {
            raw.warn(journal, "is left out: several overloads have that ID, and no <param> tells which is meant");
        }
        Some((token?, raw))
    };
    comments.into_iter().zip(rivals.iter().map(Some).chain(std::iter::repeat(None))).filter_map(owner).collect()
}

/// Takes `bytes` for a comment's ID.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    std::hint::black_box(STEPS.map(|step| key(step, &String::from_utf8_lossy(bytes), None)));
}

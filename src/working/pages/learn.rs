//! Links to Microsoft Learn, where the libraries of .NET are documented.

use super::anchors;
use super::filter::Filter;
use crate::describing::names::uid::{self, ROSLYN};
use crate::describing::names::{self, Extent};
use crate::reading::model::{Member, Type, TypeKind, TypeName};

pub(crate) const BASE: &str = "https://learn.microsoft.com/dotnet/api/";

/// Learn gives a page with a longer name another one, by a rule that no published link bears out.
const LONGEST_PAGE_NAME: usize = 180;

/// Assemblies with these names, or with names below them, have pages there.
const FAMILIES: [&str; 17] = [
    "Accessibility",
    "Azure",
    "CommunityToolkit",
    "Microsoft",
    "mscorlib",
    "netstandard",
    "Orleans",
    "PresentationCore",
    "PresentationFramework",
    "ReachFramework",
    "SkiaSharp",
    "System",
    "UIAutomationClient",
    "UIAutomationProvider",
    "UIAutomationTypes",
    "WindowsBase",
    "Xamarin",
];

/// Well-known libraries within those families that have none.
const EXCEPTIONS: [&str; 7] = [
    "Microsoft.Graph",
    "Microsoft.Kiota",
    "System.Data.SQLite",
    "System.Interactive",
    "System.IO.Abstractions",
    "System.Linq.Dynamic",
    "System.Reactive",
];

pub(crate) fn documents(assembly: &str) -> bool {
    let holds =
        |family: &&str| assembly.strip_prefix(*family).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    FAMILIES.iter().any(holds) && !EXCEPTIONS.iter().any(holds)
}

/// The page of a namespace or type.
pub(crate) fn page(uid: &str) -> String {
    with_dashes(uid, ['`'])
}

/// The page that a member shares with its overloads. `owner` and `name` are as in its UID, without the method's arity.
pub(crate) fn member_page(owner: &str, name: &str) -> String {
    with_dashes(&[owner, ".", name].concat(), ['#', '{', '}', '`', '@'])
}

fn with_dashes<const N: usize>(name: &str, in_place_of: [char; N]) -> String {
    let name = name.to_lowercase();
    [BASE, &if name.contains(in_place_of) { name.replace(in_place_of, "-") } else { name }].concat()
}

/// The page of a type, if Microsoft Learn has one and the filter does not hide the type.
pub(crate) fn of_type<'a>(filter: &Filter<'a>, name: TypeName<'a>) -> Option<String> {
    let definition = filter.context.model.resolve(name);
    let is_there = definition.map_or(name, Type::name).assembly().map_or(name.namespace() == "System", documents);
    (is_there && definition.is_none_or(|own| filter.shows_type(own)))
        .then(|| page(&filter.context.ids.definition(name)))
}

/// As [`of_type`], for a member as it is declared.
pub(crate) fn of_member<'a>(filter: &Filter<'a>, member: &Member<'a>) -> Option<String> {
    let (member, owner) = (member.as_compiled(), member.owner);
    if !documents(&owner.module.assembly_name) || !filter.shows_member(member) {
        return None;
    }
    let (owner_uid, is_in_enum) = (uid::type_uid(owner.name()), owner.kind() == TypeKind::Enum);
    let page = match is_in_enum {
        true => page(&owner_uid),
        false => member_page(&owner_uid, &names::text(|out| uid::member_name(out, member.name))),
    };
    let has_overloads =
        member.kind.is_method() && filter.reader.hierarchy.compiled_members(owner).named(member.name).len() > 1;
    Some(match is_in_enum || has_overloads {
        true => page + "#" + &anchors::on_learn(&names::text(|out| ROSLYN.member(out, member))),
        false => page,
    })
}

/// Where Learn itself links to for the namespace or type with this UID, without [`BASE`].
///
/// This and [`member_address`] are for xref maps. The functions above give docfx's links, which its pages have to keep.
pub(crate) fn address(uid: &str) -> String {
    let is_kept = |c: char| c.is_ascii_alphanumeric() || "_.!*()".contains(c);
    uid.chars().map(|c| if is_kept(c) { c.to_ascii_lowercase() } else { '-' }).collect()
}

/// As [`address`], for a member or for all its overloads. One that has no page that is known gets that of its type.
pub(super) fn member_address(member: &Member, extent: Extent) -> String {
    let member = member.as_compiled();
    let owner = uid::type_uid(member.owner.name());
    let group = format!("{owner}.{}", names::text(|out| uid::member_name(out, member.name)));
    let page = match member.owner.kind() {
        TypeKind::Enum => address(&owner),
        TypeKind::Delegate => return address(&owner),
        _ if group.len() > LONGEST_PAGE_NAME => return address(&owner),
        _ => address(&group),
    };
    if extent == Extent::Overloads {
        return page;
    }
    // Learn's UIDs have `@` between the type arguments in an explicit implementation's name, and no bounds in an array.
    let stem = names::text(|out| uid::member_stem(out, member)).replace(',', "@");
    let signature = names::text(|out| ROSLYN.signature(out, member, &member.parameters)).replace("0:", "");
    format!("{page}#{}", anchors::on_learn(&format!("{owner}.{stem}{signature}")))
}

/// The page of a namespace of .NET itself.
pub(crate) fn of_namespace(name: &str) -> Option<String> {
    (name == "System" || name.starts_with("System.")).then(|| page(name))
}

/// The page that explains `dynamic`, which docfx links to as if it were a type.
pub(crate) const DYNAMIC: &str =
    "https://learn.microsoft.com/dotnet/csharp/language-reference/builtin-types/reference-types";

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_family_ends_at_a_dot() {
        assert!(documents("System") && documents("System.Runtime") && documents("mscorlib"));
        assert!(!documents("Systematic") && !documents("System.Reactive.Linq") && !documents("Zoo"));
    }
}

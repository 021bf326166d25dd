//! Links to Microsoft Learn, where the libraries of .NET are documented.

use super::anchors;
use super::filter::Filter;
use crate::describing::names;
use crate::describing::names::uid::{self, ROSLYN};
use crate::reading::model::{Member, Type, TypeKind, TypeName};

const BASE: &str = "https://learn.microsoft.com/dotnet/api/";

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
    format!("{BASE}{}", uid.to_lowercase().replace('`', "-"))
}

/// The page that a member shares with its overloads. `owner` and `name` are as in its UID, without the method's arity.
pub(crate) fn member_page(owner: &str, name: &str) -> String {
    format!("{BASE}{}", format!("{owner}.{name}").to_lowercase().replace(['#', '{', '}', '`', '@'], "-"))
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
    let (owner_uid, is_in_enum) =
        (names::text(|out| uid::definition(out, owner.name())), owner.kind() == TypeKind::Enum);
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

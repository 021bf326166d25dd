//! Links to Microsoft Learn, where the libraries of .NET are documented.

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
const ELSEWHERE: [&str; 7] = [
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
    FAMILIES.iter().any(holds) && !ELSEWHERE.iter().any(holds)
}

/// The page of a namespace or type.
pub(crate) fn page(uid: &str) -> String {
    format!("{BASE}{}", uid.to_lowercase().replace('`', "-"))
}

/// The page that a member shares with its overloads. `owner` and `name` are as in its UID, without the method's arity.
pub(crate) fn member_page(owner: &str, name: &str) -> String {
    format!("{BASE}{}", format!("{owner}.{name}").to_lowercase().replace(['#', '{', '}', '`', '@'], "-"))
}

/// Where on its page an overload or a member of an enum is.
pub(crate) fn fragment(uid: &str) -> String {
    let mut fragment = String::with_capacity(uid.len());
    for c in uid.chars().map(|c| c.to_ascii_lowercase()) {
        match c {
            '{' => fragment.push_str("(("),
            '}' => fragment.push_str("))"),
            '(' | '[' | '<' => fragment.push('('),
            ')' | ']' | '>' => fragment.push(')'),
            'a'..='z' | '0'..='9' | '*' | '@' => fragment.push(c),
            _ if fragment.is_empty() || fragment.ends_with('-') => {}
            _ => fragment.push('-'),
        }
    }
    fragment.truncate(fragment.trim_end_matches('-').len());
    fragment
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_family_ends_at_a_dot() {
        assert!(documents("System") && documents("System.Runtime") && documents("mscorlib"));
        assert!(!documents("Systematic") && !documents("System.Reactive.Linq") && !documents("Zoo"));
    }

    #[test]
    fn a_fragment_keeps_the_brackets_of_its_overload() {
        let uid =
            "System.Collections.Generic.List`1.AddRange(System.Collections.Generic.IEnumerable{`0},System.Int32[])";
        let expected =
            "system-collections-generic-list-1-addrange(system-collections-generic-ienumerable((-0))-system-int32())";
        assert_eq!(fragment(uid), expected);
    }
}

//! Target frameworks as NuGet names and orders them, and the choice of one among a package's.

use std::path::Path;

use crate::{Error, ErrorKind, Result};

/// Oldest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Family {
    /// Files directly in `lib/`, from before packages named a framework.
    Unnamed,
    /// Portable profiles, Silverlight, Xamarin and the like.
    Other,
    Framework,
    Standard,
    /// .NET Core, and .NET from 5 on.
    Core,
}

/// A newer one is greater.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Framework {
    family: Family,
    version: [u32; 4],
    /// Whether it is for every platform and the full profile: `net8.0` goes before `net8.0-windows`.
    is_general: bool,
    /// The platform or profile, or the whole name of an unknown framework.
    detail: String,
}

impl Framework {
    fn parse(name: &str) -> Self {
        let name = name.to_lowercase();
        let (base, detail) = name.split_once('-').unwrap_or((&name, ""));
        let (word, number) = base.split_at(base.find(|c: char| c.is_ascii_digit()).unwrap_or(base.len()));
        let version = version(number);
        let (family, detail) = match word {
            "" if name.is_empty() => (Family::Unnamed, detail),
            "net" if version[0] < 5 => (Family::Framework, detail),
            "net" | "netcoreapp" => (Family::Core, detail),
            "netstandard" => (Family::Standard, detail),
            _ => (Family::Other, &*name),
        };
        Self { family, version, is_general: detail.is_empty(), detail: detail.to_owned() }
    }

    /// Whether a project for `self` can use an assembly built for `other`.
    fn can_use(&self, other: &Self) -> bool {
        if self.family == other.family {
            other.version <= self.version && (other.is_general || other.detail == self.detail)
        } else {
            other.family == Family::Standard && other.version <= self.newest_standard()
        }
    }

    fn newest_standard(&self) -> [u32; 4] {
        version(match (self.family, self.version) {
            (Family::Core, [(3..), ..]) => "2.1",
            (Family::Core, [2, ..]) | (Family::Framework, [4, (7..), ..] | [4, 6, (1..), _]) => "2.0",
            (Family::Core, _) => "1.6",
            (Family::Framework, [4, 6, ..]) => "1.3",
            (Family::Framework, [4, 5, (1..), _]) => "1.2",
            (Family::Framework, [4, 5, ..]) => "1.1",
            _ => "0",
        })
    }
}

/// `4.7.2`, or `472` with a digit for each part.
fn version(number: &str) -> [u32; 4] {
    if number.contains('.') {
        return dotted_version(number);
    }
    let mut digits = number.chars().map_while(|c| c.to_digit(10));
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

/// Parts that are missing, or are no numbers, count as 0.
pub(super) fn dotted_version(number: &str) -> [u32; 4] {
    let mut parts = number.split('.').map(|part| part.parse().unwrap_or(0));
    std::array::from_fn(|_| parts.next().unwrap_or(0))
}

/// Which framework of a package to take. Without a name, the newest.
#[derive(Clone, Copy)]
pub(super) enum Choice<'a> {
    /// For inputs: any other is an error.
    Exactly(Option<&'a str>),
    /// For references: the one that a project for this framework would use, or else the newest.
    Nearest(Option<&'a str>),
}

impl Choice<'_> {
    /// The index of the chosen one among the frameworks of `package`. Of two equal ones it is the earlier.
    pub(super) fn among(self, package: &Path, names: &[&str]) -> Result<Option<usize>> {
        let mut present: Vec<_> = names.iter().map(|name| Framework::parse(name)).zip(0..).collect();
        present.sort_by(|a, b| b.0.cmp(&a.0));
        let chosen = match self {
            Self::Exactly(Some(name)) if !present.is_empty() => {
                let wanted = Framework::parse(name);
                let found = present.iter().find(|(own, _)| *own == wanted || own.family == Family::Unnamed);
                Some(found.ok_or_else(|| unknown(package, name, present.iter().map(|&(_, at)| names[at])))?)
            }
            Self::Nearest(Some(name)) => {
                let wanted = Framework::parse(name);
                let usable = present.iter().filter(|(own, _)| wanted.can_use(own));
                usable.min_by_key(|(own, _)| own.family != wanted.family).or(present.first())
            }
            _ => present.first(),
        };
        Ok(chosen.map(|&(_, at)| at))
    }
}

fn unknown<'a>(package: &Path, wanted: &str, present: impl Iterator<Item = &'a str>) -> Error {
    let mut present: Vec<_> = present.collect();
    present.dedup();
    let predicate = format_args!("has no assemblies for {wanted}, only for {}", present.join(", "));
    Error::file(ErrorKind::Invalid, package, predicate).with_help("name one of these with --framework")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen<'a>(choice: Choice, names: &[&'a str]) -> &'a str {
        names[choice.among(Path::new("p"), names).unwrap().unwrap()]
    }

    #[test]
    fn frameworks_are_ordered_by_family_and_number() {
        let names = "|portable-net45+win8|net20|net40-client|net40|net403|net472|net48|netstandard1.3|netstandard2.0|\
            netcoreapp3.1|net5.0|net8.0-windows7.0|net8.0|net10.0";
        assert!(names.split('|').map(Framework::parse).is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn a_framework_may_be_spelled_another_way() {
        assert_eq!(chosen(Choice::Exactly(Some("NET4.8")), &["net6.0", "net48"]), "net48");
    }

    #[test]
    fn a_reference_takes_what_a_project_would_use() {
        let names = ["net20", "net45", "netstandard2.0", "netstandard2.1", "net6.0", "net9.0"];
        for (project, expected) in [
            ("net8.0", "net6.0"),
            ("net48", "net45"),
            ("netcoreapp2.1", "netstandard2.0"),
            ("net5.0", "netstandard2.1"),
            ("net11", "net9.0"),
        ] {
            assert_eq!(chosen(Choice::Nearest(Some(project)), &names), expected, "{project}");
        }
    }
}

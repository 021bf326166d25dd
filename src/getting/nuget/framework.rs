//! Target frameworks as NuGet names and orders them, and which of them a project can use.

use std::cmp::Reverse;
use std::fmt::{self, Display};

type Number = [u32; 4];

/// Oldest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Family {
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
pub(crate) struct Framework {
    pub(crate) family: Family,
    pub(crate) version: Number,
    /// Whether it is for every platform and the full profile: `net8.0` goes before `net8.0-windows`.
    is_general: bool,
    /// The platform or profile, or the whole name of an unknown framework but for its version.
    platform: String,
    /// All zeros if the name has none.
    platform_version: Number,
}

impl Framework {
    /// Takes a folder's name (`net472`), a manifest's (`.NETFramework4.7.2`) or an assembly's
    /// (`.NETFramework,Version=v4.7.2`).
    pub(crate) fn parse(name: &str) -> Self {
        let name = name.to_lowercase().replace(' ', "").replace(",version=v", "").replace(",profile=", "-");
        let (base, detail) = name.split_once('-').unwrap_or((&name, ""));
        let (word, digits) = word_and_number(base);
        let version = if digits.contains('.') { dotted(digits) } else { undotted(digits) };
        let family = match word.trim_start_matches('.') {
            "" | "any" if digits.is_empty() => Family::Unnamed,
            "" | "net" | "netframework" if version[0] < 5 => Family::Framework,
            "net" | "netframework" | "netcoreapp" => Family::Core,
            "netstandard" => Family::Standard,
            _ => Family::Other,
        };
        let (platform, platform_version) = match family {
            Family::Core => word_and_number(detail),
            Family::Other if detail.is_empty() => (word, ""),
            Family::Other => (&*name, ""),
            _ if detail == "full" => ("", ""),
            _ => (detail, ""),
        };
        let (platform, platform_version) = (platform.to_owned(), dotted(platform_version));
        Self { family, version, is_general: platform.is_empty(), platform, platform_version }
    }

    pub(crate) fn is_for_windows(&self) -> bool {
        self.platform == "windows"
    }

    /// For every platform.
    pub(crate) fn plain(family: Family, version: Number) -> Self {
        Self { family, version, is_general: true, platform: String::new(), platform_version: [0; 4] }
    }

    /// Whatever their platforms.
    pub(crate) fn has_version_of(&self, other: &Self) -> bool {
        (self.family, self.version) == (other.family, other.version)
    }

    /// The index of the one that this name means. `net8.0-windows` means the earliest version of that platform.
    pub(crate) fn same_among<'a>(&self, others: impl IntoIterator<Item = &'a Self>) -> Option<usize> {
        let is_same = |other: &Self| {
            let versions = [self.platform_version, other.platform_version];
            (self.family, self.version, &self.platform) == (other.family, other.version, &other.platform)
                && (versions[0] == versions[1] || versions.contains(&[0; 4]))
        };
        let same = others.into_iter().enumerate().filter(|(_, other)| is_same(other) || other.is_unnamed());
        same.min_by_key(|(_, other)| (other.is_unnamed(), *other != self, other.platform_version)).map(|(at, _)| at)
    }

    /// The index of the one that a project for this framework would use. Of two equal ones it is the earlier.
    pub(crate) fn nearest_among<'a>(&self, others: impl IntoIterator<Item = &'a Self>) -> Option<usize> {
        let usable = others.into_iter().enumerate().filter(|(_, other)| self.can_use(other));
        let distance = |other: &Self| {
            let is_later = other.platform_version > self.platform_version;
            let platform = (is_later.then_some(other.platform_version), Reverse(other.platform_version));
            let family = (other.family != self.family, Reverse(other.family));
            (family, Reverse(other.version), other.platform != self.platform, platform)
        };
        usable.min_by_key(|(_, other)| distance(other)).map(|(at, _)| at)
    }

    /// The spellings of one framework are in the order of their letters, so equal names stand together.
    pub(crate) fn sort_newest_first(names: &mut [impl AsRef<str>]) {
        names.sort_by_cached_key(|name| (Reverse(Self::parse(name.as_ref())), name.as_ref().to_owned()));
    }

    /// In lower case, the newest first, with one spelling for each framework.
    pub(crate) fn distinct(names: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
        let by_age = names.into_iter().map(|name| (Self::parse(name.as_ref()), name.as_ref().to_lowercase()));
        std::collections::BTreeMap::from_iter(by_age).into_values().rev().collect()
    }

    /// Of two equal ones it is the earlier.
    pub(crate) fn newest_among<'a>(frameworks: impl IntoIterator<Item = &'a Self>) -> Option<usize> {
        frameworks.into_iter().enumerate().min_by_key(|&(_, framework)| Reverse(framework)).map(|(at, _)| at)
    }

    /// Whether NuGet knows frameworks of this name, whatever the version.
    pub(crate) fn is_known(&self) -> bool {
        const OTHERS: [&str; 13] = [
            "dnx", "dotnet", "mono", "native", "netcore", "netmf", "netnano", "portable", "sl", "tizen", "uap", "wp",
            "xamarin",
        ];
        match self.family {
            Family::Unnamed => false,
            Family::Other => self.platform == "win" || OTHERS.iter().any(|name| self.platform.starts_with(name)),
            _ => self.version != [0; 4],
        }
    }

    /// As NuGet's messages and ApiCompat's suppressions name it, where that is not the name of its folder.
    pub(crate) fn long_name(&self) -> Option<String> {
        let [major, minor, patch, _] = self.version;
        let identifier = match self.family {
            Family::Core if major < 5 => ".NETCoreApp",
            Family::Standard => ".NETStandard",
            Family::Framework => ".NETFramework",
            _ => return None,
        };
        let patch = if patch > 0 { format!(".{patch}") } else { String::new() };
        let profile = if self.platform == "client" { ",Profile=Client" } else { "" };
        Some(format!("{identifier},Version=v{major}.{minor}{patch}{profile}"))
    }

    /// What a reader calls the framework of this name: `.NET 10`, `.NET Framework 4.8` or `.NET 8 (Windows 10.0.19041)`.
    pub(crate) fn title_of(name: &str) -> String {
        const PLATFORMS: [&str; 8] = ["Android", "Browser", "iOS", "Mac Catalyst", "macOS", "Tizen", "tvOS", "Windows"];
        let number = |number: Number, least: usize| {
            let length = number.iter().rposition(|&part| part > 0).map_or(0, |last| last + 1).max(least);
            Vec::from_iter(number[..length].iter().map(u32::to_string)).join(".")
        };
        let Self { family, version, platform, platform_version, .. } = Self::parse(name);
        let title = match family {
            Family::Core if version[0] >= 5 => format!(".NET {}", number(version, 1)),
            Family::Core => format!(".NET Core {}", number(version, 2)),
            Family::Standard => format!(".NET Standard {}", number(version, 2)),
            Family::Framework => format!(".NET Framework {}", number(version, 2)),
            Family::Other => return name.to_owned(),
            Family::Unnamed => return "any framework".to_owned(),
        };
        let known = PLATFORMS.into_iter().find(|own| own.replace(' ', "").eq_ignore_ascii_case(&platform));
        match known.unwrap_or(if platform == "client" { "Client Profile" } else { &platform }) {
            "" => title,
            platform if platform_version == [0; 4] => format!("{title} ({platform})"),
            platform => format!("{title} ({platform} {})", number(platform_version, 2)),
        }
    }

    /// As a folder is named, with the platform. `None` for the one that stands for every framework.
    pub(crate) fn folder_name(&self) -> Option<String> {
        let number = |[major, minor, ..]: Number| if major == 0 { String::new() } else { format!("{major}.{minor}") };
        match self.family {
            Family::Unnamed => None,
            Family::Other if self.platform.contains('-') => Some(self.to_string()),
            Family::Other => Some(format!("{self}{}", number(self.version))),
            _ if self.is_general => Some(self.to_string()),
            _ => Some(format!("{self}-{}{}", self.platform, number(self.platform_version))),
        }
    }

    /// Whether a program for .NET on any platform can use it.
    pub(super) fn suits_every_platform(&self) -> bool {
        self.is_general && self.family >= Family::Standard
    }

    fn is_unnamed(&self) -> bool {
        self.family == Family::Unnamed
    }

    fn can_use(&self, other: &Self) -> bool {
        match other.family {
            Family::Unnamed => true,
            family if family == self.family => other.version <= self.version && self.has_platform_of(other),
            Family::Standard => other.version <= self.newest_standard(),
            // A portable profile lists the frameworks that it suits: `portable-net45+win8`.
            Family::Other => other.platform.strip_prefix("portable-").is_some_and(|members| {
                members.split('+').map(Self::parse).any(|one| one.family == self.family && one.version <= self.version)
            }),
            Family::Framework | Family::Core => false,
        }
    }

    /// Without a version of its own, a project's platform has the one that its SDK chooses, which is not known here.
    fn has_platform_of(&self, other: &Self) -> bool {
        let is_early_enough = self.platform_version == [0; 4] || other.platform_version <= self.platform_version;
        other.is_general || other.platform == "client" || (other.platform == self.platform && is_early_enough)
    }

    fn newest_standard(&self) -> Number {
        dotted(match (self.family, self.version) {
            (Family::Core, [(3..), ..]) => "2.1",
            (Family::Core, [2, ..]) | (Family::Framework, [4, (7..), ..] | [4, 6, (1..), _]) => "2.0",
            (Family::Core, _) => "1.6",
            (Family::Framework, [4, 6, ..]) => "1.3",
            (Family::Framework, [4, 5, (1..), _]) => "1.2",
            (Family::Framework, [4, 5, ..]) => "1.1",
            (Family::Other, _) if self.platform.starts_with("mono") || self.platform.starts_with("xamarin") => "2.1",
            _ => "0",
        })
    }
}

/// As a folder is named, without the platform.
impl Display for Framework {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.family, self.version) {
            (Family::Core, [major @ (5..), minor, ..]) => write!(f, "net{major}.{minor}"),
            (Family::Core, [major, minor, ..]) => write!(f, "netcoreapp{major}.{minor}"),
            (Family::Standard, [major, minor, ..]) => write!(f, "netstandard{major}.{minor}"),
            (Family::Framework, [major, minor, 0, _]) => write!(f, "net{major}{minor}"),
            (Family::Framework, [major, minor, patch, _]) => write!(f, "net{major}{minor}{patch}"),
            (Family::Other | Family::Unnamed, _) => f.write_str(&self.platform),
        }
    }
}

fn word_and_number(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len()))
}

/// Parts that are missing, or are no numbers, count as 0.
fn dotted(number: &str) -> Number {
    let mut parts = number.split('.').map(|part| part.parse().unwrap_or(0));
    std::array::from_fn(|_| parts.next().unwrap_or(0))
}

/// `472`, with a digit for each part.
fn undotted(number: &str) -> Number {
    let mut digits = number.chars().map_while(|c| c.to_digit(10));
    std::array::from_fn(|_| digits.next().unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn nearest(wanted: &str, names: &[impl AsRef<str>]) -> Option<usize> {
        let frameworks: Vec<_> = names.iter().map(|name| Framework::parse(name.as_ref())).collect();
        Framework::parse(wanted).nearest_among(&frameworks).or_else(|| Framework::newest_among(&frameworks))
    }

    #[test]
    fn frameworks_are_ordered_by_family_and_number() {
        let names = "|portable-net45+win8|net20|net40-client|net40|net403|net472|net48|netstandard1.3|netstandard2.0|\
            netcoreapp3.1|net5.0|net8.0-windows7.0|net8.0-windows10.0.19041|net8.0|net10.0";
        assert!(names.split('|').map(Framework::parse).is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn a_framework_has_the_title_that_readers_know() {
        let names =
            "net10.0 netcoreapp3.1 netstandard2.0 net472 net40-client net8.0-ios net8.0-windows10.0.19041 uap10.0";
        let titles = ".NET 10|.NET Core 3.1|.NET Standard 2.0|.NET Framework 4.7.2|.NET Framework 4.0 (Client Profile)|\
            .NET 8 (iOS)|.NET 8 (Windows 10.0.19041)|uap10.0";
        assert_eq!(Vec::from_iter(names.split(' ').map(Framework::title_of)).join("|"), titles);
    }

    #[test]
    fn a_framework_may_be_spelled_another_way() {
        for (short, others) in [
            ("net48", "NET4.8 .NETFramework4.8 .NETFramework,Version=v4.8 net48-full 48"),
            ("net40-client", ".NETFramework,Version=v4.0,Profile=Client .NETFramework4.0-Client"),
            ("netstandard2.0", ".NETStandard2.0 .NETStandard,Version=v2.0 netstandard20"),
            ("net10.0", ".NETCoreApp,Version=v10.0 netcoreapp10.0"),
            ("net8.0-windows7.0", "net8.0-Windows7"),
        ] {
            others.split(' ').for_each(|name| assert_eq!(Framework::parse(name), Framework::parse(short), "{name}"));
        }
    }

    #[test]
    fn a_slip_of_the_hand_is_no_framework() {
        let known = |names: &'static str| names.split(' ').map(|name| Framework::parse(name).is_known());
        assert!(known("net8.0-ios net472 netstandard2.0 uap10.0 monoandroid12.0 portable-net45+win8").all(|is| is));
        assert!(known("nonsense net nte8.0 netstandrad2.0 any").all(|is| !is));
    }

    #[test]
    fn a_platform_without_a_version_means_its_earliest() {
        let present = ["net8.0", "net8.0-windows10.0.19041", "net8.0-windows7.0"].map(Framework::parse);
        let same = |name| Framework::parse(name).same_among(&present);
        assert_eq!((same("net8.0-windows"), same("net8.0-windows10.0.19041.0")), (Some(2), Some(1)));
        assert_eq!((same("net8.0-windows8.0"), same("net8.0-android")), (None, None));
    }

    #[test]
    fn the_nearest_is_what_a_project_would_use() {
        let names = "net20 net40-client net46 portable-net45+win8 netstandard2.0 netstandard2.1 net5.0-android30.0 \
            net6.0 net6.0-windows7.0 net6.0-windows10.0.19041 net9.0";
        let names: Vec<_> = names.split(' ').collect();
        for (project, expected) in [
            ("net8.0", "net6.0"),
            ("net48", "net46"),
            ("net45", "net40-client"),
            ("netcoreapp2.1", "netstandard2.0"),
            ("net5.0", "netstandard2.1"),
            ("net8.0-windows", "net6.0-windows7.0"),
            ("net8.0-windows10.0.17763", "net6.0-windows7.0"),
            ("net8.0-windows10.0.22621", "net6.0-windows10.0.19041"),
            ("net8.0-android", "net6.0"),
            ("net11", "net9.0"),
        ] {
            assert_eq!(names[nearest(project, &names).unwrap()], expected, "{project}");
        }
    }
}

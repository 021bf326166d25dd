//! The versions that a dependency or the user asks for: an interval, whose lower end may float.

use std::fmt::{self, Display};
use std::ops::{Bound, RangeBounds};

use super::version::Version;

/// The versions that begin alike: `8.*`, `8.0.0-rc.*` or `*-*`.
#[derive(Debug, Clone)]
pub(super) struct Float {
    text: String,
    least: Version,
    /// How many numbers are given.
    fixed: usize,
    /// What the name of a prerelease begins with, if those count.
    prerelease: Option<String>,
}

impl Float {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_ascii_lowercase();
        let (numbers, prerelease) = match text.split_once('-') {
            Some((numbers, labels)) => (numbers, Some(labels.strip_suffix('*')?)),
            None => (&*text, None),
        };
        let (fixed, numbers) = match numbers.strip_suffix('*') {
            Some(given) if given.is_empty() || given.ends_with('.') => {
                (given.matches('.').count(), format!("{given}0"))
            }
            _ => (prerelease.and(Some(4))?, numbers.to_owned()),
        };
        let least = Version::parse(&match prerelease {
            Some(start) if start.is_empty() || start.ends_with('.') => format!("{numbers}-{start}0"),
            Some(start) => format!("{numbers}-{start}"),
            None => numbers,
        })?;
        Some(Self { least, fixed, prerelease: prerelease.map(str::to_owned), text })
    }

    pub(super) fn matches(&self, version: &Version) -> bool {
        let begins =
            |start: &String| version.to_string().split_once('-').is_some_and(|(_, own)| own.starts_with(start));
        version.numbers.iter().zip(&self.least.numbers).take(self.fixed).all(|(own, given)| own == given)
            && (version.is_stable || self.prerelease.as_ref().is_some_and(begins))
    }
}

impl Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// The versions that a dependency allows. By default all.
#[derive(Debug, Clone)]
pub(crate) struct Range {
    lower: Bound<Version>,
    upper: Bound<Version>,
    float: Option<Float>,
}

impl Range {
    /// `1.0` for that or later, `[1.0]` for just that, or an interval such as `[1.0,2.0)`, `(,2.0]` or `[1.*,)`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (lower, upper) = match text.strip_prefix(['[', '(']) {
            Some(rest) => {
                rest.strip_suffix([']', ')']).map(|inside| inside.split_once(',').unwrap_or((inside, inside)))?
            }
            None => (text, ""),
        };
        let float = Float::parse(lower);
        let bound = |text: &str, float: Option<&Float>, is_included| {
            let version = || float.map(|float| float.least.clone()).or_else(|| Version::parse(text));
            match text.trim() {
                "" => Some(Bound::Unbounded),
                _ => version().map(if is_included { Bound::Included } else { Bound::Excluded }),
            }
        };
        let lower = bound(lower, float.as_ref(), !text.starts_with('('))?;
        Some(Self { lower, upper: bound(upper, None, text.ends_with(']'))?, float })
    }

    /// A prerelease counts only where a bound is one.
    pub(super) fn allows(&self, version: &Version) -> bool {
        let bounds = (self.lower.as_ref(), self.upper.as_ref());
        let is_prerelease = |bound: Bound<&Version>| limit(bound).is_some_and(|own| !own.is_stable);
        bounds.contains(version) && (version.is_stable || is_prerelease(bounds.0) || is_prerelease(bounds.1))
    }

    /// The one that a restore takes: the highest that the floating end matches, or else the lowest.
    pub(super) fn best<'v>(&self, versions: &'v [Version]) -> Option<&'v Version> {
        let allowed = versions.iter().filter(|version| self.allows(version));
        let floated = allowed.clone().filter(|version| self.float.as_ref().is_some_and(|float| float.matches(version)));
        floated.max().or_else(|| allowed.min())
    }

    /// The version that is the best wherever it exists, whatever others do.
    pub(super) fn preferred(&self) -> Option<&Version> {
        if let (Bound::Included(version), None) = (&self.lower, &self.float) { Some(version) } else { None }
    }

    /// As it displays, but a single version has its brackets. In a manifest a bare one means that or a later one.
    pub(crate) fn notation(&self) -> String {
        let text = self.to_string();
        if text.contains(',') { text } else { format!("[{text}]") }
    }

    pub(super) fn begins_after(&self, version: &Version) -> bool {
        !(self.lower.as_ref(), Bound::Unbounded).contains(version)
    }
}

fn limit(bound: Bound<&Version>) -> Option<&Version> {
    if let Bound::Included(version) | Bound::Excluded(version) = bound { Some(version) } else { None }
}

impl Default for Range {
    fn default() -> Self {
        Self { lower: Bound::Unbounded, upper: Bound::Unbounded, float: None }
    }
}

/// In NuGet's notation, but a single version stands bare.
impl Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [lower, upper] =
            [&self.lower, &self.upper].map(|bound| limit(bound.as_ref()).map(Version::to_string).unwrap_or_default());
        let lower = self.float.as_ref().map_or(lower, Float::to_string);
        match (&self.lower, &self.upper) {
            (Bound::Included(_), Bound::Included(_)) if lower == upper => f.write_str(&lower),
            (Bound::Included(_), Bound::Included(_)) => write!(f, "[{lower}, {upper}]"),
            (Bound::Included(_), _) => write!(f, "[{lower}, {upper})"),
            (_, Bound::Included(_)) => write!(f, "({lower}, {upper}]"),
            _ => write!(f, "({lower}, {upper})"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn version(text: &str) -> Version {
        Version::parse(text).unwrap()
    }

    #[test]
    fn a_range_allows_what_its_notation_says() {
        let all = ["0.9", "1.0", "1.5-rc", "1.5", "2.0", "3.0"];
        for (range, expected) in [
            ("1.0", "1.0 1.5 2.0 3.0"),
            ("[1.0]", "1.0"),
            ("(1.0,)", "1.5 2.0 3.0"),
            ("(,1.0]", "0.9 1.0"),
            (" [1.0, 2.0) ", "1.0 1.5"),
            ("[1.5-beta,2.0]", "1.5-rc 1.5 2.0"),
        ] {
            let allowed = all.into_iter().filter(|text| Range::parse(range).unwrap().allows(&version(text)));
            assert_eq!(allowed.collect::<Vec<_>>().join(" "), expected, "{range}");
        }
    }

    #[test]
    fn a_floating_range_takes_the_highest_that_matches_or_else_the_lowest_after_it() {
        let all = ["1.0", "1.2", "1.2.5", "1.3-beta.2", "1.3-rc.1", "3.0", "3.1", "4.0-a"].map(version);
        for (range, expected) in [
            ("*", "3.1.0"),
            ("*-*", "4.0.0-a"),
            ("1.*", "1.2.5"),
            ("1.0.*", "1.0.0"),
            ("1.*-*", "1.3.0-rc.1"),
            ("1.3.0-Beta.*", "1.3.0-beta.2"),
            ("2.*", "3.0.0"),
            ("[1.*, 1.2]", "1.2.0"),
        ] {
            assert_eq!(Range::parse(range).unwrap().best(&all).unwrap().to_string(), expected, "{range}");
        }
        assert!(["1.*.0", "1.*-rc", "1.2.3.4.*", "**", "1.0"].into_iter().all(|text| Float::parse(text).is_none()));
    }
}

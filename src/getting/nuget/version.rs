//! A package's version, which is SemVer 2 with a fourth number, and the ranges that dependencies ask for.

use std::fmt::{self, Display};
use std::ops::{Bound, RangeBounds};

/// Versions that NuGet takes for the same are equal: `1.0`, `1.00.0.0` and `1.0.0+build`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Version {
    pub(crate) numbers: [u32; 4],
    pub(crate) is_stable: bool,
    labels: Vec<Label>,
}

/// A part of a prerelease's name. A number goes before any word.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    Number(u64),
    /// In lower case.
    Word(String),
}

impl Version {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let text = text.split_once('+').map_or(text, |(version, _metadata)| version);
        let (dotted, labels) = text.split_once('-').map_or((text, None), |(dotted, labels)| (dotted, Some(labels)));
        let mut numbers = [0; 4];
        for (at, part) in dotted.split('.').enumerate() {
            *numbers.get_mut(at)? = part.parse().ok()?;
        }
        let labels = labels.into_iter().flat_map(|labels| labels.split('.')).map(Label::parse);
        let labels: Vec<_> = labels.collect::<Option<_>>()?;
        Some(Self { numbers, is_stable: labels.is_empty(), labels })
    }
}

impl Label {
    fn parse(text: &str) -> Option<Self> {
        let is_valid = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        // With a leading zero it stays a word, so that it is spelled again as it was.
        let number = text.parse().ok().filter(|_| text == "0" || !text.starts_with('0'));
        is_valid.then(|| number.map_or_else(|| Self::Word(text.to_ascii_lowercase()), Self::Number))
    }
}

/// Normalised and in lower case, as in a feed's URLs and the cache's folders. It is safe in both.
impl Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch, revision] = self.numbers;
        write!(f, "{major}.{minor}.{patch}")?;
        if revision > 0 {
            write!(f, ".{revision}")?;
        }
        self.labels.iter().enumerate().try_for_each(|(at, label)| {
            let separator = if at == 0 { '-' } else { '.' };
            match label {
                Label::Number(number) => write!(f, "{separator}{number}"),
                Label::Word(word) => write!(f, "{separator}{word}"),
            }
        })
    }
}

/// The versions that a dependency allows. By default all.
#[derive(Debug, Clone)]
pub(crate) struct Range {
    lower: Bound<Version>,
    upper: Bound<Version>,
}

impl Range {
    pub(super) fn exactly(version: &Version) -> Self {
        Self { lower: Bound::Included(version.clone()), upper: Bound::Included(version.clone()) }
    }

    /// `1.0` for that or later, `[1.0]` for just that, or an interval such as `[1.0,2.0)` or `(,2.0]`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let Some(inside) = text.strip_prefix(['[', '(']) else {
            return Some(Self { lower: Bound::Included(Version::parse(text)?), upper: Bound::Unbounded });
        };
        let inside = inside.strip_suffix([']', ')'])?;
        let (lower, upper) = inside.split_once(',').unwrap_or((inside, inside));
        let bound = |text: &str, is_included| match text.trim() {
            "" => Some(Bound::Unbounded),
            text => Version::parse(text).map(if is_included { Bound::Included } else { Bound::Excluded }),
        };
        Some(Self { lower: bound(lower, text.starts_with('['))?, upper: bound(upper, text.ends_with(']'))? })
    }

    /// A prerelease counts only where a bound is one.
    pub(super) fn allows(&self, version: &Version) -> bool {
        let bounds = (self.lower.as_ref(), self.upper.as_ref());
        let is_prerelease = |bound: Bound<&Version>| limit(bound).is_some_and(|own| !own.is_stable);
        bounds.contains(version) && (version.is_stable || is_prerelease(bounds.0) || is_prerelease(bounds.1))
    }

    /// The version that no other in the range can be lower than.
    pub(super) fn least(&self) -> Option<&Version> {
        if let Bound::Included(version) = &self.lower { Some(version) } else { None }
    }

    /// Becomes the other, if that begins later.
    pub(super) fn raise_to(&mut self, other: &Self) {
        if limit(other.lower.as_ref()) > limit(self.lower.as_ref()) {
            self.clone_from(other);
        }
    }
}

fn limit(bound: Bound<&Version>) -> Option<&Version> {
    if let Bound::Included(version) | Bound::Excluded(version) = bound { Some(version) } else { None }
}

impl Default for Range {
    fn default() -> Self {
        Self { lower: Bound::Unbounded, upper: Bound::Unbounded }
    }
}

/// In NuGet's notation, but a single version stands bare.
impl Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [lower, upper] =
            [&self.lower, &self.upper].map(|bound| limit(bound.as_ref()).map(Version::to_string).unwrap_or_default());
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
    fn numbers_compare_as_numbers_in_labels_too() {
        let order = "0.9 1.0.0-2 1.0.0-10 1.0.0-alpha 1.0.0-Beta 1.0.0-preview 1.0.0-preview.9 1.0.0-preview.10 \
            1.0.0-preview.x 1.0.0-rc10 1.0.0-rc2 1.0.0 1.0.0.1 1.9.0 1.10.0";
        assert!(order.split(' ').map(version).is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn versions_are_normalised_as_in_urls() {
        for (text, normal) in [
            ("1", "1.0.0"),
            ("1.01.1", "1.1.1"),
            ("1.0.0.0", "1.0.0"),
            ("1.00.0.1", "1.0.0.1"),
            ("1.0.7+r3456-x", "1.0.7"),
            ("2.0-RC.1-x.007", "2.0.0-rc.1-x.007"),
        ] {
            assert_eq!(version(text).to_string(), normal);
        }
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
    fn other_text_is_no_version() {
        for text in ["", "v1", "1.", "1.2.3.4.5", "1.0-", "1.0-a..b", "1.0-a/../b", "-1", "99999999999"] {
            assert_eq!(Version::parse(text), None, "{text}");
        }
    }
}

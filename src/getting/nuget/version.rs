//! A package's version, which is SemVer 2 with a fourth number.

use std::fmt::{self, Display};

/// Versions that NuGet takes for the same are equal: `1.0`, `1.00.0.0` and `1.0.0+build`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Version {
    pub(crate) numbers: [u32; 4],
    pub(crate) is_stable: bool,
    labels: Vec<Label>,
}

/// A part of a prerelease's name. A number goes before any word.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
    fn other_text_is_no_version() {
        for text in ["", "v1", "1.", "1.2.3.4.5", "1.0-", "1.0-a..b", "1.0-a/../b", "-1", "99999999999"] {
            assert_eq!(Version::parse(text), None, "{text}");
        }
    }
}

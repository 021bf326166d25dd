//! The version of the npm package: Semantic Versioning as npm reads it, which NuGet's versions are not.

use crate::base::input::Journal;
use crate::getting::nuget;
use crate::working::open::Named;
use crate::{Error, ErrorKind, Result, Warning};

/// npm's own bounds on the text and on each of the three numbers.
const LONGEST: usize = 256;
const LARGEST: u64 = (1 << 53) - 1;

pub(super) struct Version {
    pub(super) text: String,
    /// The tag to publish it under. npm refuses a version with a `-` that has none.
    pub(super) tag: Option<&'static str>,
}

impl Version {
    /// npm drops a leading `v`, so the name of a git tag will do.
    pub(super) fn given(text: &str) -> Result<Self> {
        let plain = text.strip_prefix('v').unwrap_or(text);
        let refusal = || {
            Error::new(ErrorKind::Usage, format_args!("{text:?} is no version for an npm package"))
                .with_help("give --package-version three numbers without leading zeros, as in 1.2.0 or 2.0.0-beta.1")
        };
        let is_prerelease = plain.split('+').next().is_some_and(|version| version.contains('-'));
        is_valid(plain)
            .then(|| Self { text: plain.to_owned(), tag: is_prerelease.then_some("next") })
            .ok_or_else(refusal)
    }

    /// That of the package whose ID sorts first, or else that of the first assembly, since npm packs nothing without one.
    pub(super) fn of(named: &Named, journal: &Journal) -> Result<Self> {
        let Some(identity) = named.origins.iter().filter_map(|origin| origin.identity.as_ref()).min() else {
            let [major, minor, patch, _] = named.first_version.unwrap_or_default();
            return Ok(Self { text: format!("{major}.{minor}.{patch}"), tag: None });
        };
        let (own, text) = (&identity.version, respelled(&identity.version));
        if text != own.to_string() {
            let note = Warning::note(format_args!("npm has no version like {own}, so the package's is {text}"));
            journal.warn(note.with_help("--package-version gives it another"));
        }
        let version = Self::given(&text)?;
        Ok(Self { tag: version.tag.map(|tag| if own.is_stable { "latest" } else { tag }), ..version })
    }
}

/// A fourth number and a label such as `007` get a word before them. It has a capital, which NuGet's normal form never has,
/// so no two versions become one.
fn respelled(version: &nuget::Version) -> String {
    let ([major, minor, patch, revision], normal) = (version.numbers, version.to_string());
    let own = normal.split_once('-').into_iter().flat_map(|(_, labels)| labels.split('.'));
    let own = own.map(|label| if has_leading_zero(label) { format!("N{label}") } else { label.to_owned() });
    let labels = Vec::from_iter((revision > 0).then(|| format!("Rev.{revision}")).into_iter().chain(own)).join(".");
    format!("{major}.{minor}.{patch}{}{labels}", if labels.is_empty() { "" } else { "-" })
}

fn is_valid(text: &str) -> bool {
    let is_label = |label: &str| !label.is_empty() && label.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'-');
    let is_number = |part: &str| !has_leading_zero(part) && part.parse().is_ok_and(|number: u64| number <= LARGEST);
    let (version, build) = text.split_once('+').unwrap_or((text, "0"));
    let (numbers, labels) = version.split_once('-').unwrap_or((version, "0"));
    text.len() <= LONGEST
        && numbers.split('.').count() == 3
        && numbers.split('.').all(is_number)
        && labels.split('.').all(|label| is_label(label) && !has_leading_zero(label))
        && build.split('.').all(is_label)
}

fn has_leading_zero(label: &str) -> bool {
    label.len() > 1 && label.starts_with('0') && label.bytes().all(|c| c.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_version_is_valid_by_the_rules_of_npm() {
        let valid = "0.0.0 v1.2.3 1.2.3-0 1.2.3-beta.1+007.x-y 1.2.3--.0a 9007199254740991.0.0";
        valid.split(' ').for_each(|text| assert!(Version::given(text).is_ok(), "{text}"));
        let invalid =
            "|1|1.2|1.2.3.4|01.2.3|1.2.3-|1.2.3-01|1.2.3-a..b|1.2.3+|1.2.3-ü|^1.2.3|1.+2.3|9007199254740992.0.0";
        let long = format!("1.2.3-{}", "a".repeat(251));
        invalid.split('|').chain([&*long]).for_each(|text| assert!(Version::given(text).is_err(), "{text}"));
    }

    #[test]
    fn each_version_of_nuget_gets_a_valid_one_of_its_own() {
        for (own, expected) in [
            ("1.02", "1.2.0"),
            ("1.2.3.0+build", "1.2.3"),
            ("1.2.3.4", "1.2.3-Rev.4"),
            ("1.2.3-Rev.4", "1.2.3-rev.4"),
            ("1.2.3.4-RC.1", "1.2.3-Rev.4.rc.1"),
            ("1.2.3-rc.007.0", "1.2.3-rc.N007.0"),
            ("1.2.3-rc.N007.0", "1.2.3-rc.n007.0"),
        ] {
            let text = respelled(&nuget::Version::parse(own).unwrap());
            assert!(text == expected && is_valid(&text), "{own}: {text}");
        }
    }
}

//! A package as the user names it: `nuget:ID`, `nuget:ID@VERSION` or `nuget:ID@8.*`.

use std::cmp::Ordering;
use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

use super::pack;
use super::range::Float;
use super::version::Version;
use crate::{Error, ErrorKind, Result};

const PREFIX: &str = "nuget:";

/// NuGet's own bound on the characters of an ID.
const LONGEST_ID: usize = 100;

/// Words with a `.` or `-` between them, so it is safe in a path. Letter case does not tell two apart.
#[derive(Debug, Clone)]
pub(crate) struct Id {
    spelled: String,
    pub(super) lower: String,
}

impl Id {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_');
        let is_valid = text.chars().count() <= LONGEST_ID && text.split(['.', '-']).all(is_word);
        is_valid.then(|| Self { spelled: text.to_owned(), lower: text.to_lowercase() })
    }
}

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        self.lower == other.lower
    }
}

impl Eq for Id {}

impl Ord for Id {
    fn cmp(&self, other: &Self) -> Ordering {
        self.lower.cmp(&other.lower)
    }
}

impl PartialOrd for Id {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelled)
    }
}

pub(crate) struct Request {
    pub(super) id: Id,
    pub(super) version: Wish,
}

pub(super) enum Wish {
    Exactly(Version),
    Newest(Option<Float>),
}

impl Request {
    pub(crate) fn is_for_pack(&self) -> bool {
        pack::is_of_dotnet(&self.id.lower)
    }

    /// The input that means just this version, if the request leaves the version open.
    pub(crate) fn pinned(&self, version: &Version) -> Option<PathBuf> {
        matches!(self.version, Wish::Newest(_)).then(|| format!("{PREFIX}{}@{version}", self.id).into())
    }

    /// `None` for an input that is a path.
    pub(crate) fn parse(input: &Path) -> Option<Result<Self>> {
        let (prefix, rest) = input.to_str()?.split_at_checked(PREFIX.len())?;
        prefix.eq_ignore_ascii_case(PREFIX).then(|| {
            let wrong = |what| {
                let error = Error::file(ErrorKind::Usage, input, format_args!("does not give a package's {what}"));
                error.with_help("write nuget:ID for the newest version, or nuget:ID@1.2.3")
            };
            let (id, version) = rest.split_once('@').map_or((rest, None), |(id, version)| (id, Some(version)));
            let floating = |text| Float::parse(text).map(Some).map(Wish::Newest);
            let wish = |text| Version::parse(text).map(Wish::Exactly).or_else(|| floating(text));
            let version = version.map_or(Some(Wish::Newest(None)), wish).ok_or_else(|| wrong("version"))?;
            Ok(Self { id: Id::parse(id).ok_or_else(|| wrong("ID"))?, version })
        })
    }
}

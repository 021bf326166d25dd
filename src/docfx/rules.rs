//! A filter file: rules on which APIs and attributes to show, of which the first that matches decides.

use std::collections::BTreeMap;
use std::path::Path;

use fancy_regex::Regex;
use serde::{Deserialize, Deserializer};

use super::config::one_of;
use crate::input::{Journal, text};
use crate::{Error, ErrorKind, Result};

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct Rules {
    api_rules: Option<Vec<Rule>>,
    attribute_rules: Option<Vec<Rule>>,
}

#[derive(Deserialize)]
#[serde(try_from = "WrittenRule")]
pub(super) struct Rule {
    includes: bool,
    condition: Condition,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenRule {
    include: Option<Condition>,
    exclude: Option<Condition>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Condition {
    uid_regex: Option<Pattern>,
    #[serde(default = "Kinds::all", rename = "type", deserialize_with = "kinds")]
    kinds: Kinds,
    has_attribute: Option<WantedAttribute>,
}

/// .NET's regular expressions look ahead and behind, and filters often do.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Pattern(Regex);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct WantedAttribute {
    pub(super) uid: String,
    /// All of them, if given.
    pub(super) ctor_arguments: Option<Vec<String>>,
    /// These among others.
    #[serde(default)]
    pub(super) ctor_named_arguments: BTreeMap<String, String>,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq)]
    pub(super) struct Kinds: u16 {
        const ASSEMBLY = 1 << 0;
        const NAMESPACE = 1 << 1;
        const CLASS = 1 << 2;
        const STRUCT = 1 << 3;
        const ENUM = 1 << 4;
        const INTERFACE = 1 << 5;
        const DELEGATE = 1 << 6;
        const EVENT = 1 << 7;
        const FIELD = 1 << 8;
        const METHOD = 1 << 9;
        const PROPERTY = 1 << 10;
    }
}

/// What a rule is tried on.
pub(super) struct Candidate<'c> {
    pub(super) kind: Kinds,
    pub(super) uid: &'c dyn Fn() -> String,
    pub(super) has_attribute: &'c dyn Fn(&WantedAttribute) -> bool,
}

impl Rules {
    pub(super) fn read(path: &Path, journal: &Journal) -> Result<Self> {
        // An export that failed leaves an empty file, and taking that for no rules would publish what was hidden.
        let rules: Option<Self> = text::yaml(path, &text::decode(path, &journal.read(path)?)?)?;
        rules.ok_or_else(|| {
            Error::file(ErrorKind::Invalid, path, "is empty: a filter needs `apiRules` or `attributeRules`")
        })
    }

    pub(super) fn for_apis(&self) -> &[Rule] {
        self.api_rules.as_deref().unwrap_or_default()
    }

    pub(super) fn for_attributes(&self) -> &[Rule] {
        self.attribute_rules.as_deref().unwrap_or_default()
    }
}

/// Whether the first rule that matches includes the candidate. `None` if none matches.
pub(super) fn verdict(rules: &[Rule], candidate: &Candidate) -> Option<bool> {
    let uid = std::cell::LazyCell::new(candidate.uid);
    let matches = |Condition { uid_regex, kinds, has_attribute }: &Condition| {
        kinds.contains(candidate.kind)
            && uid_regex.as_ref().is_none_or(|pattern| pattern.0.is_match(uid.as_str()).unwrap_or(false))
            && has_attribute.as_ref().is_none_or(candidate.has_attribute)
    };
    rules.iter().find(|rule| matches(&rule.condition)).map(|rule| rule.includes)
}

impl TryFrom<WrittenRule> for Rule {
    type Error = &'static str;

    fn try_from(rule: WrittenRule) -> Result<Self, Self::Error> {
        match (rule.include, rule.exclude) {
            (Some(condition), None) => Ok(Self { includes: true, condition }),
            (None, Some(condition)) => Ok(Self { includes: false, condition }),
            _ => Err("a rule needs either `include` or `exclude`, with its conditions indented below it"),
        }
    }
}

impl TryFrom<String> for Pattern {
    type Error = String;

    fn try_from(pattern: String) -> Result<Self, String> {
        Regex::new(&pattern).map(Self).map_err(|cause| format!("`{pattern}` is no regular expression: {cause}"))
    }
}

fn kinds<'de, D: Deserializer<'de>>(word: D) -> Result<Kinds, D::Error> {
    let types = Kinds::CLASS | Kinds::STRUCT | Kinds::ENUM | Kinds::INTERFACE | Kinds::DELEGATE;
    let members = Kinds::EVENT | Kinds::FIELD | Kinds::METHOD | Kinds::PROPERTY;
    one_of(word, &Kinds::all().iter_names().chain([("TYPE", types), ("MEMBER", members)]).collect::<Vec<_>>())
}

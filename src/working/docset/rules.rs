//! A filter file: rules on which APIs and attributes to show, of which the first that matches decides.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde::Deserialize;
use serde::de::{self, IgnoredAny, MapAccess};

use super::lenient::{self, Fields, Object, Text, one_of, value};
use super::pattern::Pattern;
use crate::base::input::{Journal, text};
use crate::{Error, ErrorKind, Result, Warning};

#[derive(Default)]
pub(crate) struct Rules {
    pub(crate) path: PathBuf,
    apis: Vec<Object<Rule>>,
    attributes: Vec<Object<Rule>>,
    /// The keys that have no effect, here and further in. Unlike those of `docfx.json`, their letter case counts.
    unknown: Vec<String>,
    /// Why a pattern could not be tried to the end.
    failure: OnceLock<String>,
}

/// Which list of rules.
#[derive(Clone, Copy)]
pub(crate) enum Scope {
    Apis,
    Attributes,
}

#[derive(Default)]
struct Rule {
    includes: bool,
    condition: Option<Condition>,
    unknown: Vec<String>,
}

#[derive(Default)]
struct Condition {
    uid: Option<Pattern>,
    kinds: Option<Kinds>,
    attribute: Option<WantedAttribute>,
    unknown: Vec<String>,
}

#[derive(Default)]
pub(crate) struct WantedAttribute {
    pub(crate) uid: String,
    /// All of them, if given. As in docfx, a null that is not in quotes equals no argument.
    pub(crate) arguments: Option<Vec<Option<String>>>,
    /// These among others.
    pub(crate) named: BTreeMap<String, Option<String>>,
    unknown: Vec<String>,
}

bitflags::bitflags! {
    /// The numbers are docfx's, and a filter may give them.
    #[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
    #[serde(try_from = "String")]
    pub(crate) struct Kinds: u16 {
        const ASSEMBLY = 1 << 1;
        const NAMESPACE = 1 << 2;
        const CLASS = 1 << 3;
        const STRUCT = 1 << 4;
        const ENUM = 1 << 5;
        const INTERFACE = 1 << 6;
        const DELEGATE = 1 << 7;
        const EVENT = 1 << 8;
        const FIELD = 1 << 9;
        const METHOD = 1 << 10;
        const PROPERTY = 1 << 11;
    }
}

impl Kinds {
    const TYPE: Self = Self::CLASS.union(Self::STRUCT).union(Self::ENUM).union(Self::INTERFACE).union(Self::DELEGATE);
    const MEMBER: Self = Self::EVENT.union(Self::FIELD).union(Self::METHOD).union(Self::PROPERTY);
}

/// What a rule is tried on.
pub(crate) struct Candidate<'c> {
    pub(crate) kind: Kinds,
    /// Empty if it has none, and then no pattern matches it.
    pub(crate) uid: &'c dyn Fn() -> String,
    pub(crate) has_attribute: &'c dyn Fn(&WantedAttribute) -> bool,
}

impl Rules {
    pub(crate) fn read(path: &Path, journal: &Journal) -> Result<Self> {
        Self::parse(path, &journal.read(path)?, journal)
    }

    pub(super) fn parse(path: &Path, bytes: &[u8], journal: &Journal) -> Result<Self> {
        // An export that failed leaves an empty file, and taking that for no rules would publish what was hidden.
        let Some(Object::<Self>(rules)) = lenient::parse(path, bytes, text::lenient_yaml)? else {
            return Err(Error::file(
                ErrorKind::Invalid,
                path,
                "is empty: a filter needs `apiRules` or `attributeRules`",
            ));
        };
        let in_rules = rules.apis.iter().chain(&rules.attributes).flat_map(|rule| &rule.0.unknown);
        for key in rules.unknown.iter().chain(in_rules) {
            let warning = Warning::new(format_args!("{}: as in docfx, `{key}` has no effect there", path.display()));
            journal.warn(warning.with_help("check its spelling, letter case and indentation"));
        }
        Ok(Self { path: path.to_owned(), ..rules })
    }

    /// Whether the first rule that matches includes the candidate. `None` if none matches.
    pub(crate) fn verdict(&self, scope: Scope, candidate: &Candidate) -> Option<bool> {
        let uid = std::cell::LazyCell::new(candidate.uid);
        let matches = |rule: &Rule| {
            // Or else the `exclude` that ends a list of what to include would hide the namespaces around those.
            let by_default = if rule.includes { Kinds::all() } else { Kinds::TYPE | Kinds::MEMBER };
            rule.condition.as_ref().is_some_and(|condition| {
                condition.kinds.unwrap_or(by_default).contains(candidate.kind)
                    && condition.uid.as_ref().is_none_or(|pattern| self.is_match(pattern, &uid))
                    && condition.attribute.as_ref().is_none_or(candidate.has_attribute)
            })
        };
        let rules = if let Scope::Apis = scope { &self.apis } else { &self.attributes };
        rules.iter().find(|rule| matches(&rule.0)).map(|rule| rule.0.includes)
    }

    fn is_match(&self, pattern: &Pattern, uid: &str) -> bool {
        !uid.is_empty()
            && self.failure.get().is_none()
            && pattern.is_match(uid).map_err(|cause| self.failure.set(cause)).unwrap_or(false)
    }

    /// An error if one of the verdicts so far may have been wrong.
    pub(crate) fn confirm_verdicts(&self) -> Result<()> {
        let failure = |cause| Error::file(ErrorKind::Limit, &self.path, format_args!("cannot be applied: {cause}"));
        self.failure.get().map(failure).map_or(Ok(()), Err)
    }
}

fn pass_over<'de, A: MapAccess<'de>>(key: String, map: &mut A, unknown: &mut Vec<String>) -> Result<(), A::Error> {
    unknown.push(key);
    map.next_value::<IgnoredAny>().map(drop)
}

impl Fields for Rules {
    const EXPECTED: &str = "`apiRules` or `attributeRules`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key {
            "apiRules" => self.apis = value(map)?,
            "attributeRules" => self.attributes = value(map)?,
            _ => pass_over(key, map, &mut self.unknown)?,
        }
        Ok(())
    }
}

impl Fields for Rule {
    const EXPECTED: &str = "`include` or `exclude`, with its conditions indented below it";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        if !matches!(&*key, "include" | "exclude") {
            return pass_over(key, map, &mut self.unknown);
        }
        if self.condition.is_some() && self.includes != (key == "include") {
            return Err(de::Error::custom("a rule has either `include` or `exclude`, and not both"));
        }
        self.includes = key == "include";
        self.condition = map.next_value::<Option<Object<Condition>>>()?.map(|Object(mut condition)| {
            self.unknown.append(&mut condition.unknown);
            condition
        });
        Ok(())
    }
}

impl Fields for Condition {
    const EXPECTED: &str = "`uidRegex`, `type` or `hasAttribute`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        match &*key {
            "uidRegex" => self.uid = Some(map.next_value()?),
            "type" => self.kinds = map.next_value()?,
            "hasAttribute" => {
                self.attribute = map.next_value::<Option<Object<WantedAttribute>>>()?.map(|Object(mut attribute)| {
                    self.unknown.append(&mut attribute.unknown);
                    attribute
                });
            }
            _ => pass_over(key, map, &mut self.unknown)?,
        }
        Ok(())
    }
}

impl Fields for WantedAttribute {
    const EXPECTED: &str = "`uid`, `ctorArguments` or `ctorNamedArguments`";

    fn read<'de, A: MapAccess<'de>>(&mut self, key: String, map: &mut A) -> Result<(), A::Error> {
        let plain = |argument: Option<Text>| argument.map(|text| text.0);
        match &*key {
            "uid" => self.uid = value::<_, Text>(map)?.0,
            "ctorArguments" => {
                self.arguments = map.next_value::<Option<Vec<_>>>()?.map(|all| all.into_iter().map(plain).collect());
            }
            "ctorNamedArguments" => {
                let named: BTreeMap<_, _> = value(map)?;
                self.named = named.into_iter().map(|(name, argument)| (name, plain(argument))).collect();
            }
            _ => pass_over(key, map, &mut self.unknown)?,
        }
        Ok(())
    }
}

/// Names with commas between them, or a number, as .NET reads an enum of flags.
impl TryFrom<String> for Kinds {
    type Error = String;

    fn try_from(words: String) -> Result<Self, String> {
        let choices: Vec<_> =
            Self::all().iter_names().chain([("TYPE", Self::TYPE), ("MEMBER", Self::MEMBER)]).collect();
        let numbered = words.parse().map(Self::from_bits_truncate);
        numbered.or_else(|_| words.split(',').map(|word| one_of(word, &choices)).collect())
    }
}

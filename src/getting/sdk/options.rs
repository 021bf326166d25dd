//! How the user wants things built.

use std::collections::BTreeMap;
use std::hash::Hash;
use std::path::PathBuf;
use std::sync::Arc;

use super::solution::Solution;
use crate::base::input::{Journal, Listener, Progress};
use crate::base::output;
use crate::{Error, ErrorKind, Result, Warning};

/// How projects, solutions and source files are built.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct BuildOptions {
    /// By default `Release`.
    pub configuration: Option<String>,
    /// MSBuild's properties, as names and values. Of two with one name, the later wins.
    pub properties: Vec<(String, String)>,
    /// Take the packages as they were last restored.
    pub no_restore: bool,
    /// Read the user's own last build.
    pub no_build: bool,
    /// Start `dotnet` even if nothing has changed.
    pub rebuild: bool,
    /// Carry on without the projects that do not compile.
    pub allow_compilation_errors: bool,
    /// Of a solution's projects, leave out the tests, and the programs too if there is a library.
    pub libraries_only: bool,
}

impl output::Request for BuildOptions {
    fn key(&self) -> impl Hash {
        let Self { configuration, properties, no_restore, no_build, rebuild, allow_compilation_errors, libraries_only } =
            self;
        (configuration, properties, no_restore, no_build, rebuild, allow_compilation_errors, libraries_only)
    }
}

/// What stands for every framework, in place of the name of one.
pub(crate) const ALL_FRAMEWORKS: &str = "all";

/// What one run asks for.
#[derive(Clone, Copy)]
pub(crate) struct Order<'a> {
    pub(crate) paths: &'a [PathBuf],
    pub(crate) options: &'a BuildOptions,
    pub(crate) framework: Option<&'a str>,
    pub(crate) is_offline: bool,
    pub(crate) keeps_going: bool,
    pub(crate) wants_private: bool,
    /// The job says itself which framework of a project it took, so the build makes no note of that.
    pub(crate) weighs_frameworks: bool,
    pub(crate) listener: &'a Listener,
}

/// The options, with each choice in one place.
#[derive(Clone)]
pub(super) struct Request<'a> {
    pub(super) order: Order<'a>,
    pub(super) options: &'a BuildOptions,
    /// By their names in lower case, which MSBuild does not tell apart. The framework is not among them.
    pub(super) properties: BTreeMap<String, &'a str>,
    /// Empty for the first that a project lists, or [`ALL_FRAMEWORKS`].
    pub(super) framework: String,
    /// The one that lists the projects.
    pub(super) solution: Option<Arc<Solution>>,
}

impl<'a> Request<'a> {
    pub(super) fn new(order: Order<'a>) -> Result<Self> {
        let options = order.options;
        let mut properties = BTreeMap::from([("configuration".to_owned(), "Release")]);
        for (name, value) in &options.properties {
            if !is_property_name(name) {
                let error = Error::new(ErrorKind::Usage, format_args!("`{name}` cannot be the name of a property"));
                return Err(error.with_help("a name has letters, digits, `_` and `-`"));
            }
            properties.insert(name.to_ascii_lowercase(), value);
        }
        properties.extend(options.configuration.as_deref().map(|value| ("configuration".to_owned(), value)));
        let by_property = properties.remove("targetframework");
        // A project that is given this property has no other framework.
        let named = order.framework.filter(|&name| name != ALL_FRAMEWORKS || by_property.is_none());
        let framework = named.or(by_property).unwrap_or_default().trim().to_lowercase();
        Ok(Self { order, options, properties, framework, solution: None })
    }

    /// `dotnet` and docfx take `A=1;B=2` for two properties. The value is not shown, since it may be secret.
    pub(super) fn note_joined_properties(&self, journal: &Journal) {
        for (name, value) in &self.options.properties {
            let mut later = value.split(';').skip(1).filter_map(|part| Some(part.split_once('=')?.0.trim()));
            if let Some(other) = later.find(|other| is_property_name(other)) {
                let note = Warning::note(format_args!("{other} is not set, but is part of the text of {name}"));
                journal.warn(note.with_help("give each property a --property of its own"));
            }
        }
    }

    /// What tells the files of builds with other properties apart.
    pub(super) fn key(&self) -> String {
        match &self.solution {
            // Its name alone, so that a checkout that has moved leaves no builds behind.
            Some(solution) => short_key(&(
                &self.properties,
                self.options.no_build,
                solution.path.file_name().map(|name| name.to_string_lossy()),
            )),
            None => short_key(&(&self.properties, self.options.no_build)),
        }
    }

    /// Tells what the SDK is busy with, until the result is dropped.
    pub(super) fn busy_with(&self, project: &str) -> Busy<'a> {
        self.order.listener.tell(Progress::Building { project });
        Busy(self.order.listener)
    }

    pub(super) fn wants_all_frameworks(&self) -> bool {
        self.framework == ALL_FRAMEWORKS
    }

    pub(super) fn restores(&self) -> bool {
        !(self.options.no_restore || self.options.no_build || self.order.is_offline)
    }

    pub(super) fn builds_as(&self, other: &Self) -> bool {
        let choices = |request: &Self| (request.key(), request.framework.clone(), request.restores());
        choices(self) == choices(other) && self.solution == other.solution
    }

    /// Whether the run goes on without what does not build.
    pub(super) fn is_tolerant(&self) -> bool {
        self.options.allow_compilation_errors || self.order.keeps_going
    }

    pub(super) fn carry_on_after(&self, error: Error, journal: &Journal) {
        // Nothing is known of what a failed build depends on.
        journal.mark_volatile();
        if self.options.allow_compilation_errors {
            journal.warn(as_warning(&error, "is left out"));
        } else {
            journal.fail(error);
        }
    }
}

/// For an error that the run goes on after.
pub(super) fn as_warning(error: &Error, consequence: &str) -> Warning {
    let warning = Warning::new(format_args!("{}, and {consequence}", error.message()));
    let warning = error.place().cloned().into_iter().fold(warning, Warning::at);
    error.details().next().into_iter().fold(warning, Warning::with_help)
}

fn is_property_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'))
}

pub(super) struct Busy<'a>(&'a Listener);

impl Busy<'_> {
    pub(super) fn now_with(&self, project: &str) {
        self.0.tell(Progress::Building { project });
    }
}

impl Drop for Busy<'_> {
    fn drop(&mut self) {
        self.0.tell(Progress::Done);
    }
}

/// A part of a folder's name. It is the same in every release, so that none leaves its builds behind.
pub(super) fn short_key(value: &impl serde::Serialize) -> String {
    let mut key = sha1_smol::Sha1::from(serde_json::to_vec(value).unwrap_or_default()).digest().to_string();
    key.truncate(8);
    key
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The properties that MSBuild gets, and the framework.
    fn settled(properties: &[(&str, &str)]) -> Result<String> {
        let properties = properties.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        let (options, listener) = (&BuildOptions { properties, ..BuildOptions::default() }, &Listener::default());
        let [is_offline, keeps_going, wants_private, weighs_frameworks] = [false; 4];
        let order = Order {
            paths: &[],
            options,
            framework: None,
            is_offline,
            keeps_going,
            wants_private,
            weighs_frameworks,
            listener,
        };
        Request::new(order).map(|request| format!("{:?} {}", request.properties, request.framework))
    }

    #[test]
    fn a_property_in_any_case_gives_the_configuration_and_the_framework() {
        let settled = settled(&[("CONFIGURATION", "Debug"), ("TargetFramework", "NET8.0")]);
        assert_eq!(settled.unwrap(), r#"{"configuration": "Debug"} net8.0"#);
    }

    #[test]
    fn a_name_cannot_smuggle_in_a_switch() {
        assert!(settled(&[("A=1\n-target:Clean -p:B", "1")]).is_err());
    }
}

//! What the author has to be told of a build, given what has been told before.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;
use std::time::Duration;

use crate::{Error, Warning};

/// What is new after one of a [`Server`](super::Server)'s builds. A build that changes nothing has none.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Update {
    /// What the site holds, for people. `None` if the build failed, so that the site before it is still served.
    pub summary: Option<String>,
    /// Those that the site did not have before. One that has only moved to another line is not new.
    pub warnings: Vec<Warning>,
    /// Why the build failed, or the inputs that it carried on without, unless the build before had the same.
    pub errors: Vec<Error>,
    /// How long the build took.
    pub time: Duration,
}

/// A warning's file and text.
type Identity = (Option<PathBuf>, String);

/// What the listener knows.
#[derive(Default)]
pub(super) struct Told {
    /// The lines of each.
    warnings: BTreeMap<Identity, Vec<Option<usize>>>,
    errors: Vec<String>,
}

impl Told {
    /// Takes out of a build's whole outcome what is known. `None` if that leaves nothing to say.
    pub(super) fn news(&mut self, mut update: Update, has_changed_site: bool) -> Option<Update> {
        update.warnings = self.new_warnings(update.warnings, update.summary.is_some());
        let earlier = std::mem::replace(&mut self.errors, update.errors.iter().map(text).collect());
        update.errors.retain(|error| !earlier.contains(&text(error)));
        let has_recovered = !earlier.is_empty() && self.errors.is_empty();
        let has_messages = !update.warnings.is_empty() || !update.errors.is_empty();
        (has_changed_site || has_recovered || has_messages).then_some(update)
    }

    /// A build that failed is not `is_whole`: it never came to some of the warnings, which are still there.
    fn new_warnings(&mut self, warnings: Vec<Warning>, is_whole: bool) -> Vec<Warning> {
        let line = |warning: &Warning| warning.place().map(|place| place.line);
        let mut groups = BTreeMap::<Identity, Vec<Warning>>::new();
        for warning in warnings {
            let identity = (warning.place().map(|place| place.path.clone()), warning.message().to_string());
            groups.entry(identity).or_default().push(warning);
        }
        if is_whole {
            self.warnings.retain(|identity, _| groups.contains_key(identity));
        }
        let mut new = Vec::new();
        for (identity, group) in groups {
            // Warnings are sorted, so their lines are.
            let known = self.warnings.insert(identity, group.iter().map(line).collect()).unwrap_or_default();
            let added = group.len().saturating_sub(known.len());
            new.extend(group.into_iter().rev().filter(|own| known.binary_search(&line(own)).is_err()).take(added));
        }
        new.sort();
        new
    }
}

/// All that a terminal would show of an error.
pub(super) fn text(error: &Error) -> String {
    let mut text = error.to_string();
    for line in error.details().map(str::to_owned).chain(error.help().map(|help| format!("help: {help}"))) {
        let _ = write!(text, "\n  {line}");
    }
    text
}

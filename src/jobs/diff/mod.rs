//! What changed between two versions, and whether it breaks a caller.
//!
//! ```no_run
//! use dllmeta::{Inputs, diff};
//!
//! let (old, new) = (Inputs::new(["zoo.1.0.0.nupkg"]), Inputs::new(["bin/Release/net10.0/Zoo.dll"]));
//! let comparison = diff::compare(&old, &new, &diff::Options::default())?;
//! for change in comparison.changes.iter().filter(|change| change.breaking) {
//!     println!("{} {}", change.uid, change.reason);
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod callers;
mod frameworks;
mod notes;
mod options;
mod suppressions;

use std::collections::BTreeSet;

use crate::base::input::Journal;
use crate::base::lookup::NamespaceChoice;
use crate::working::changes::{self, Library, Pair};
pub use crate::working::changes::{Bump, Change, ChangeKind, Finding, Successor};
use crate::{Error, Inputs, Result, Warning};
pub use notes::Section;
pub use options::Options;
use suppressions::Suppressions;
#[cfg(fuzzing)]
pub(crate) use suppressions::fuzz;

/// What [`compare`] found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Comparison {
    /// The breaks, then the suppressed ones, then the rest, each by type and UID. Those that do not
    /// [concern the callers](Change::concerns_callers) follow, in the same order.
    pub changes: Vec<Change>,
    /// What the user should know of the inputs and the suppressions.
    pub warnings: Vec<Warning>,
    /// The inputs that [`Inputs::keep_going`] carried on without.
    pub failures: Vec<Error>,
}

/// Lists what was added, removed and changed in what callers can use.
///
/// Where the inputs name namespaces, it is enough that one of the versions has them. Of packages and projects with several
/// frameworks it compares those that one caller gets: a caller on [`Inputs::framework`], or that of
/// [`Options::used_by`], or else the newest that fits.
pub fn compare(old: &Inputs, new: &Inputs, options: &Options) -> Result<Comparison> {
    let journal = Journal::default();
    let suppressions = Suppressions::read(options, &journal)?;
    let callers = options.used_by.as_ref().map(callers::open).transpose()?;
    let has_framework = old.framework.is_some() || new.framework.is_some();
    let known_caller = callers.as_ref().filter(|_| !has_framework).and_then(callers::framework);
    let versions = frameworks::open_alike(Pair { old, new }, known_caller.as_deref())?;
    if let Some((callers, framework)) = callers.as_ref().zip(known_caller.as_deref()) {
        callers::note_other_frameworks(callers, framework, &journal);
    }
    frameworks::note_choice(&versions, &journal);
    let models = versions.map(|version| &version.model);
    let of_both = |old: &[String], new: &[String]| Vec::from_iter(BTreeSet::from_iter([old, new].concat()));
    let wanted = &of_both(&old.namespaces, &new.namespaces);
    let namespaces = NamespaceChoice { wanted, excluded: &of_both(&old.excluded_namespaces, &new.excluded_namespaces) };

    let callers = callers.as_ref().map(|callers| (&callers.model, Library::new(models)));
    let mut entries = changes::compare(models, versions.map(|version| &version.builds), namespaces)?;
    entries.extend(frameworks::dropped(&versions, old.framework.as_deref().or(known_caller.as_deref()))?);
    if let Some((model, library)) = &callers {
        callers::mark(model, library, models, &mut entries, &journal)?;
    }
    suppressions.apply(&mut entries, &journal);
    let mut changes: Vec<_> = entries.into_iter().map(|entry| entry.change).collect();
    changes.sort_by(|a, b| a.rank().cmp(&b.rank()));
    // Several facades can forward one type.
    changes.dedup();
    for model in [models.old, models.new] {
        model.warn_of_missing_references("some inherited members and interfaces are not compared");
    }
    for model in [models.old, models.new].into_iter().chain(callers.map(|(model, _)| model)) {
        model.journal().check_files()?;
        model.journal().warnings().into_iter().for_each(|warning| journal.warn(warning));
        model.journal().failures().into_iter().for_each(|failure| journal.fail(failure));
    }
    Ok(Comparison { changes, warnings: journal.warnings(), failures: journal.failures() })
}

impl Comparison {
    /// Whether there is no break but those that are suppressed, or do not [concern the callers](Change::concerns_callers).
    pub fn passes(&self) -> bool {
        self.failing().next().is_none()
    }

    fn failing(&self) -> impl Iterator<Item = &Change> {
        self.changes.iter().filter(|change| change.breaking && !change.suppressed && change.concerns_callers())
    }

    /// The step of Semantic Versioning that the changes call for. A suppressed break is still a break.
    pub fn bump(&self) -> Bump {
        let of = |change: &Change| if change.breaking { Bump::Major } else { Bump::Minor };
        self.changes.iter().map(of).max().unwrap_or(Bump::Patch)
    }

    /// The changes that [concern the callers](Change::concerns_callers), grouped as a report shows them.
    pub fn sections(&self) -> impl Iterator<Item = Section<'_>> {
        Section::all(&self.changes)
    }

    /// One line that counts the changes, and names the [`bump`](Self::bump).
    pub fn summary(&self) -> String {
        notes::summary(&self.changes, self.bump())
    }

    /// The changes as a section for release notes or a pull request. It ends with an empty line.
    pub fn markdown(&self) -> String {
        notes::markdown(&self.changes)
    }

    /// The text of a suppression file that excuses each break that keeps it from [passing](Self::passes).
    pub fn suppression_file(&self) -> String {
        suppressions::write(self.failing())
    }
}

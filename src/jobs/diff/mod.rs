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
mod first_release;
mod frameworks;
mod notes;
mod options;
mod suppressions;

use std::collections::BTreeSet;

use crate::base::input::Journal;
use crate::base::lookup::NamespaceChoice;
use crate::working::changes::{self, Library, Pair};
pub use crate::working::changes::{Bump, Change, ChangeKind, Finding, Successor};
use crate::working::open::Opened;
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
    /// Whether there was no old version, as [`Options::allow_first_release`] allows. There are no changes then.
    pub is_first_release: bool,
    /// The frameworks that were asked for and could not be built, as a list in words.
    not_compared: String,
}

/// Lists what was added, removed and changed in what callers can use.
///
/// Where the inputs name namespaces, it is enough that one of the versions has them. Of packages and projects with several
/// frameworks it compares those that one caller gets: a caller on [`Inputs::framework`], or that of
/// [`Options::used_by`], or else the newest that fits. With the framework `all`, it compares each framework of `old` with
/// the one of `new` that its callers would get.
pub fn compare(old: &Inputs, new: &Inputs, options: &Options) -> Result<Comparison> {
    let [old, new] = &[old, new].map(|inputs| Inputs { builds_folders: true, ..inputs.clone() });
    let old = &Inputs { is_baseline: true, ..old.clone() };
    let journal = Journal::default();
    let suppressions = Suppressions::read(options, &journal)?;
    let callers = options.used_by.as_ref().map(callers::open).transpose()?;
    let has_framework = old.framework.is_some() || new.framework.is_some();
    let known_caller = callers.as_ref().filter(|_| !has_framework).and_then(callers::framework);
    let wants_all = old.wants_all_frameworks() || new.wants_all_frameworks();
    let versions = match wants_all {
        true => frameworks::open_all(Pair { old, new }, &journal),
        false => frameworks::open_one(Pair { old, new }, known_caller.as_deref(), &journal),
    };
    let versions = match versions {
        Ok(versions) => versions,
        Err(error) => {
            let first = first_release::open(error, Pair { old, new }, options, &journal)?;
            let comparison =
                Comparison::of(Vec::new(), [&first.newest().opened].into_iter().chain(&callers), &journal)?;
            return Ok(Comparison { is_first_release: true, ..comparison });
        }
    };
    if let Some((callers, framework)) = callers.as_ref().zip(known_caller.as_deref()) {
        callers::note_other_frameworks(callers, framework, &journal);
    }
    let of_both = |old: &[String], new: &[String]| Vec::from_iter(BTreeSet::from_iter([old, new].concat()));
    let wanted = &of_both(&old.namespaces, &new.namespaces);
    let namespaces = NamespaceChoice { wanted, excluded: &of_both(&old.excluded_namespaces, &new.excluded_namespaces) };

    let pairs = changes::pair_editions(versions.map(|version| version));
    let models: Vec<_> = pairs.iter().map(|pair| pair.map(|edition| &edition.opened.model)).collect();
    let libraries: Vec<_> = models.iter().filter(|_| callers.is_some()).map(|&models| Library::new(models)).collect();
    let mut entries = changes::compare_editions(&pairs, namespaces)?;
    let caller = old.framework.as_deref().filter(|_| !wants_all).or(known_caller.as_deref());
    entries[0].extend(frameworks::dropped(versions.map(|version| &version.newest().opened), caller)?);
    if let Some(callers) = &callers {
        for ((entries, library), &models) in entries.iter_mut().zip(&libraries).zip(&models) {
            callers::mark(&callers.model, library, models, entries, &journal)?;
        }
    }
    let mut entries = Vec::from_iter(entries.into_iter().flatten());
    // An assembly that could not be read has neither come nor gone.
    let has_failed = versions.map(|version| !version.newest().opened.model.journal().failures().is_empty());
    entries.retain(|entry| match entry.assemblies {
        Pair { old: Some(_), new: None } => !has_failed.new,
        Pair { old: None, new: Some(_) } => !has_failed.old,
        _ => true,
    });
    suppressions.apply(&mut entries, &journal);
    notes::hint_at_version(&entries, &versions.new, &journal);
    let mut changes = changes::merged(entries, &pairs);
    if !wants_all {
        changes.iter_mut().for_each(|change| change.frameworks.clear());
    }
    for version in [&versions.old, &versions.new] {
        version.warn_of_missing_references("some inherited members and interfaces are not compared");
    }
    let opened = [&versions.old, &versions.new].map(|version| &version.newest().opened);
    let not_compared =
        if wants_all { frameworks::not_compared(versions.map(|version| version), &pairs) } else { String::new() };
    Ok(Comparison { not_compared, ..Comparison::of(changes, opened.into_iter().chain(&callers), &journal)? })
}

impl Comparison {
    /// With what the run has to say, and what came up in reading each of `opened`.
    fn of<'o>(changes: Vec<Change>, opened: impl Iterator<Item = &'o Opened>, journal: &Journal) -> Result<Self> {
        for Opened { model, .. } in opened {
            model.journal().check_files()?;
            model.journal().warnings().into_iter().for_each(|warning| journal.warn(warning));
            model.journal().failures().into_iter().for_each(|failure| journal.fail(failure));
        }
        Ok(Self {
            changes,
            warnings: journal.warnings(),
            failures: journal.failures(),
            is_first_release: false,
            not_compared: String::new(),
        })
    }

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
        let summary = notes::summary(&self.changes, self.bump());
        match &*self.not_compared {
            _ if self.is_first_release => notes::FIRST_RELEASE.to_owned(),
            "" => summary,
            names => format!("{summary}, leaving out what cannot be built here ({names})"),
        }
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

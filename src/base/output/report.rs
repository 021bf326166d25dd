//! What a run has to say and to remember, whether it fills a folder or one file.

use std::path::PathBuf;
use std::sync::Arc;

use super::ledger::Run;
use crate::base::input::{Journal, Observations, Stamp};
use crate::{Error, Result, Warning};

/// What a run did.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Report {
    /// What the output holds, for people: "127 sidecars (3,966 types, 54,602 members)".
    pub summary: String,
    /// The files that were written or removed, or with [`Output::check`](crate::Output::check) would have been. Sorted.
    pub changed: Vec<PathBuf>,
    /// Those of [`changed`](Self::changed) that were removed. Sorted.
    pub removed: Vec<PathBuf>,
    /// What the user should know.
    pub warnings: Vec<Warning>,
    /// The inputs that [`Inputs::keep_going`](crate::Inputs::keep_going) carried on without.
    pub failures: Vec<Error>,
}

/// What a run has to say, and what it read.
pub(super) struct Outcome {
    pub(super) report: Report,
    pub(super) observations: Observations,
}

impl From<Run> for Outcome {
    fn from(Run { summary, warnings, observations, .. }: Run) -> Self {
        let (changed, removed, failures) = Default::default();
        Self { report: Report { summary, changed, removed, warnings, failures }, observations }
    }
}

/// A run that has rendered its files.
pub(super) struct Rendered {
    key: Option<u64>,
    pub(super) journal: Arc<Journal>,
    summary: String,
}

impl Rendered {
    /// `render` returns what it made, and the summary.
    pub(super) fn by<T>(
        key: Option<u64>,
        render: impl FnOnce(&Arc<Journal>) -> Result<(T, String)>,
    ) -> Result<(T, Self)> {
        let journal = Arc::default();
        let result = render(&journal);
        // Neither a result nor an error can be trusted that came of a file that was changing.
        journal.check_files()?;
        result.map(|(made, summary)| (made, Self { key, journal, summary }))
    }

    /// `None` if a later run cannot be skipped for this one.
    pub(super) fn to_run(&self, stamps: Option<Vec<Stamp>>) -> Option<Run> {
        let Self { key, journal, summary } = self;
        let (key, stamps) = (*key).zip(stamps).filter(|_| !journal.is_volatile() && journal.failures().is_empty())?;
        Some(Run {
            key,
            summary: summary.clone(),
            warnings: journal.warnings(),
            observations: journal.observations(),
            stamps,
        })
    }

    pub(super) fn outcome(&self, written: Vec<PathBuf>, mut removed: Vec<PathBuf>) -> Outcome {
        let Self { journal, summary, .. } = self;
        let mut changed = [written, removed.clone()].concat();
        changed.sort();
        removed.sort();
        let summary = summary.clone();
        let report = Report { summary, changed, removed, warnings: journal.warnings(), failures: journal.failures() };
        Outcome { report, observations: journal.observations() }
    }
}

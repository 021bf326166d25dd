//! The findings of an earlier run, which this one excuses.

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::Deserialize;

use super::finding::{Finding, Kind};
use crate::base::diagnostics::counted;
use crate::base::input::{Journal, text};
use crate::{Result, Warning};

/// What tells a finding from another. Versions and users are no part of it, so a baseline outlasts a patch.
#[derive(Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    kind: Kind,
    assembly: String,
    uid: String,
}

pub(super) struct Baseline(BTreeSet<Entry>);

impl Baseline {
    pub(super) fn read(files: &[PathBuf], journal: &Journal) -> Result<Self> {
        let mut all = BTreeSet::new();
        for path in files {
            let entries = text::lenient_json::<Vec<Entry>>(path, &text::decode(path, &journal.read(path)?)?);
            all.extend(entries.map_err(|error| error.with_help("a baseline is what `dllmeta verify --json` printed"))?);
        }
        Ok(Self(all))
    }

    pub(super) fn apply(self, findings: &mut [Finding], journal: &Journal) {
        let mut used = BTreeSet::new();
        for finding in findings {
            let entry = Entry { kind: finding.kind, assembly: finding.assembly.clone(), uid: finding.uid.clone() };
            finding.suppressed = self.0.contains(&entry);
            used.extend(finding.suppressed.then_some(entry));
        }
        if let stale @ 1.. = self.0.len() - used.len() {
            let count =
                counted(stale, "finding of the baseline no longer occurs", "findings of the baseline no longer occur");
            journal.warn(Warning::note(count).with_help("write the baseline again with --json"));
        }
    }
}

//! What a build had to do without. It is kept in the record, so that each run warns alike.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::base::diagnostics::{counted, some_of};
use crate::base::input::Journal;
use crate::getting::sdk::record::shown;
use crate::{Place, Warning};

const SHOWN: usize = 20;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(in crate::getting::sdk) struct Gaps {
    /// The names that were not found.
    pub(super) missing: BTreeSet<String>,
    pub(super) losses: Vec<Loss>,
    pub(super) has_private_members: bool,
}

/// Something that docfx would show, and that the build does not have.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Loss {
    pub(super) file: PathBuf,
    /// Counted from 1.
    pub(super) line: usize,
    pub(super) what: String,
    /// The compiler's message.
    pub(super) cause: String,
}

impl Gaps {
    pub(in crate::getting::sdk) fn warn(&self, subject: &Path, wants_private: bool, journal: &Journal) {
        let subject = subject.display();
        let cause = if self.missing.is_empty() {
            Warning::new(format_args!("{subject} has errors in declarations, and is read in spite of them"))
        } else {
            let count = counted(self.missing.len(), "name that was", "names that were");
            Warning::new(format_args!("{subject} has {count} not found: {}", some_of(&self.missing)))
                .with_help("unknown types are shown as written, without links or inherited members")
        };
        journal.warn(cause);
        for Loss { file, line, what, cause } in self.losses.iter().take(SHOWN) {
            journal.warn(Warning::new(format_args!("{what} is left out: {cause}")).at(Place::line(shown(file), *line)));
        }
        if self.losses.len() > SHOWN {
            let more = counted(self.losses.len() - SHOWN, "more part", "more parts");
            journal.warn(Warning::new(format_args!("errors cost {subject} {more}")));
        }
        if wants_private && !self.has_private_members {
            journal.warn(Warning::new(format_args!(
                "{subject} has errors, so its private and internal members are missing"
            )));
        }
    }
}

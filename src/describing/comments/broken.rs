//! The crefs that lead nowhere, gathered from all threads and told once.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use super::xml::file::RawComment;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::Journal;
use crate::{Place, Warning};

#[derive(Default)]
pub(super) struct BrokenCrefs(Mutex<BTreeSet<BrokenCref>>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct BrokenCref {
    /// As the author wrote it.
    cref: String,
    /// The UID of the item whose comment has it.
    on: String,
    /// Where that item is declared, if it was built from source.
    place: Option<Place>,
    is_of_dotnet: bool,
}

impl BrokenCrefs {
    pub(super) fn add(&self, cref: &str, comment: RawComment, is_of_dotnet: bool) {
        let (cref, id) = (cref.trim_start_matches("!:").to_owned(), comment.id());
        let on = id.split_once(':').map_or(&*id, |(_, uid)| uid).to_owned();
        let place = comment.declared_at.map(|location| location.place());
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(BrokenCref { cref, on, place, is_of_dotnet });
    }

    pub(super) fn take_from(&self, other: &Self) {
        let mut theirs = std::mem::take(&mut *other.0.lock().unwrap_or_else(PoisonError::into_inner));
        self.0.lock().unwrap_or_else(PoisonError::into_inner).append(&mut theirs);
    }

    /// The user can mend each one in their own source, so it gets a warning. Those of DLLs share one, which is a note if all
    /// are .NET's own.
    pub(super) fn warn(&self, journal: &Journal) {
        let (mut of_dlls, mut is_note) = (Vec::new(), true);
        for BrokenCref { cref, on, place, is_of_dotnet } in self.0.lock().unwrap_or_else(PoisonError::into_inner).iter()
        {
            match place {
                Some(place) => {
                    let warning = Warning::new(format_args!("the cref {cref} in the comment of {on} leads nowhere"));
                    journal.warn(warning.at(place.clone()).with_code("broken-cref"));
                }
                None => {
                    of_dlls.push(format!("{cref} (on {on})"));
                    is_note &= is_of_dotnet;
                }
            }
        }
        if !of_dlls.is_empty() {
            let count = counted(of_dlls.len(), "cref in a comment leads nowhere", "crefs in comments lead nowhere");
            let warning = Warning::new(format_args!("{count}: {}", some_of(of_dlls)));
            journal.warn(if is_note { warning.into_note() } else { warning });
        }
    }
}

//! Writes a run's files: safe names, atomic writes, unchanged and stale files. It knows nothing of formats.

mod batch_run;
mod change;
mod depfile;
mod draft;
mod file;
mod file_run;
mod folder;
mod folder_run;
mod ledger;
mod names;
mod options;
mod protect;
mod publish;
mod report;
mod request;
mod subfolders;
#[cfg(test)]
mod tests;
mod unclaimed;
mod workspace;

use std::hash::Hash;
use std::sync::Arc;

pub(crate) use batch_run::BatchRun;
pub(crate) use draft::Draft;
pub(crate) use folder::Folder;
pub(crate) use names::{CaseTwins, folded, safe_names, stable_hash, stays_inside};
pub use options::Output;
pub use report::Report;
pub(crate) use request::Request;
pub(crate) use unclaimed::Unclaimed;

use crate::Result;
use crate::base::input::Journal;
use file_run::Edits;

impl Output {
    /// Fills the folder with what `render` writes, which returns the summary. If it fails, nothing changes.
    ///
    /// `product` names the set of files, so that two products can share a folder, and is a plain word. `request` has the
    /// [key](Request::key) of every option that the bytes depend on: when it and all that the journal saw are as in the
    /// last run, `render` is not called.
    pub(crate) fn write_folder(
        &self,
        product: &str,
        request: &impl Hash,
        mut render: impl FnMut(&Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Report> {
        let mut reports =
            Self::write_folders(product, &[(self, request)], |_, journal, folder| render(journal, folder))?;
        Ok(reports.remove(0))
    }

    /// As [`write_folder`](Self::write_folder), for folders that change together or not at all. `render` is told which
    /// of them is meant. The reports are in their order.
    pub(crate) fn write_folders(
        product: &str,
        requests: &[(&Self, impl Hash)],
        mut render: impl FnMut(usize, &Arc<Journal>, &Folder) -> Result<String>,
    ) -> Result<Vec<Report>> {
        let keyed = requests.iter().map(|(output, request)| (*output, ledger::key(&(&output.path, request))));
        match keyed.collect::<Vec<_>>()[..] {
            [(output @ Self { batch: Some(batch), .. }, key)] => {
                Ok(vec![batch.prepare(output, product, key, |journal, folder| render(0, journal, folder))?])
            }
            ref all if all.iter().any(|(output, _)| output.batch.is_some()) => Err(batch_run::misused()),
            ref all => folder_run::fill(product, all, render),
        }
    }

    /// As [`write_folder`](Self::write_folder), for one file.
    pub(crate) fn write_file(
        &self,
        request: &impl Hash,
        render: impl FnOnce(&Arc<Journal>, &mut Draft) -> Result<String>,
    ) -> Result<Report> {
        file_run::fill(self, ledger::key(&(&self.path, request)), Edits::Replaced, render)
    }

    /// As [`write_file`](Self::write_file), for a file that is committed among sources. A ledger would show there as a
    /// new file, so it gets none, and no run is skipped.
    pub(crate) fn write_lone_file(
        &self,
        render: impl FnOnce(&Arc<Journal>, &mut Draft) -> Result<String>,
    ) -> Result<Report> {
        file_run::fill(self, None, Edits::Unrecorded, render)
    }

    /// As [`write_file`](Self::write_file), for a file that people edit. Their version is kept under another name.
    pub(crate) fn write_editable_file(
        &self,
        request: &impl Hash,
        render: impl FnOnce(&Arc<Journal>, &mut Draft) -> Result<String>,
    ) -> Result<Report> {
        file_run::fill(self, ledger::key(&(&self.path, request)), Edits::Kept, render)
    }
}

//! docfx's managed reference: a file for each type and namespace, with its items and what they refer to.

mod attributes;
mod head;
mod index;
mod items;
pub(super) mod links;
mod mentions;
mod prose;
mod references;
mod source;
pub(super) mod spelling;
mod syntax;
mod writer;

use crate::Result;
use crate::base::diagnostics::counted;
use crate::base::output::Folder;
use crate::base::parallel::{self, Queue};
use crate::working::pages::Plan;
use writer::PageWriter;

/// Writes every page, and returns the summary.
pub(super) fn write(plan: &Plan, folder: &Folder) -> Result<String> {
    folder.expect_files(plan.pages.len() + plan.namespaces.len());
    let jobs = plan.in_working_order();
    let queue = Queue::new(&jobs);
    let written = parallel::workers(|| {
        let mut writer = PageWriter::new(plan);
        let mut written = Vec::new();
        queue.drain(|run| run.iter().try_for_each(|&job| writer.write(job, folder).map(|page| written.push(page))))?;
        Ok(written)
    })?;
    let mut written: Vec<_> = written.into_iter().flatten().collect();
    written.sort_unstable_by_key(|page| page.job);

    index::write_toc(plan, folder)?;
    let members = written.iter().map(|page| page.member_count).sum();
    index::write_manifest(written, folder)?;
    Ok(format!(
        "{} ({}, {})",
        counted(plan.ids().count(), "page", "pages"),
        counted(plan.pages.len(), "type", "types"),
        counted(members, "member", "members")
    ))
}

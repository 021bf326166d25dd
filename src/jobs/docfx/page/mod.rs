//! One model of a page, which becomes Markdown or one of docfx's API pages.
//!
//! A [`Composer`] tells each page as a run of [blocks](model::Block), and a [layout](model::Layout) spells them.

mod api;
mod compose;
mod linker;
mod markdown;
mod model;
mod places;
mod prose;
mod status;
mod toc;

use crate::base::diagnostics::counted;
use crate::base::output::Folder;
use crate::base::parallel::{self, Queue};
use crate::working::maps::Fetching;
use crate::working::pages::Site;
use crate::{Inputs, Result};
use compose::Composer;
use linker::Elsewhere;
use places::Places;

/// Writes every page, and returns the summary.
pub(super) fn write(site: &Site, inputs: &Inputs, folder: &Folder) -> Result<String> {
    let journal = site.context.model.journal();
    let fetching = Fetching { offline: inputs.offline, ..Fetching::default() };
    let elsewhere = Elsewhere::read(&site.context.options.xref, &fetching, journal)?;
    let places = Places::plan(site, folder)?;
    let page_count = places.page_count();
    folder.expect_files(page_count);
    let jobs = site.in_working_order();
    let queue = Queue::new(&jobs);
    let tallies = parallel::workers(|| {
        let composer = Composer::new(&places, &elsewhere, folder);
        queue.drain(|&job| composer.write(job))?;
        Ok(composer.tally.take())
    })?;
    Composer::new(&places, &elsewhere, folder).write_index()?;
    folder.write("toc.yml", &toc::render(&places))?;

    site.warn_of_broken_crefs(tallies.iter().flat_map(|tally| &tally.broken_crefs));
    let types = counted(site.pages.len(), "type", "types");
    let members = counted(tallies.iter().map(|tally| tally.members).sum(), "member", "members");
    Ok(format!("{} ({types}, {members})", counted(page_count, "page", "pages")))
}

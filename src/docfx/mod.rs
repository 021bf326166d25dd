//! DocFX metadata: what `docfx metadata` writes for assemblies, or the format as DocFX published it.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, docfx};
//!
//! docfx::generate(&Inputs::new(["lib/Zoo.dll"]), &docfx::Options::default(), &Output::new("api"))?;
//!
//! // Or as a docfx.json says:
//! for job in docfx::read_config("docfx.json")? {
//!     docfx::generate(&job.inputs, &job.options, &Output::new(job.output))?;
//! }
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod attributes;
mod config;
mod default_rules;
mod filter;
mod head;
mod ids;
mod index;
mod items;
mod learn;
mod links;
mod mentions;
mod namespaces;
mod options;
mod page;
mod prose;
mod published;
mod references;
mod rules;
mod site;
mod source;
mod spelling;
mod syntax;
mod targets;
mod writer;

pub use config::{Job, read_config};
pub use options::{Dialect, EnumOrder, MemberLayout, NamespaceLayout, Options};
pub(crate) use targets::{LinkTarget, link_targets};

pub use crate::emit::Format;

use crate::comments::Library;
use crate::diagnostics::counted;
use crate::input::Journal;
use crate::model::Model;
use crate::output::Folder;
use crate::parallel::{self, Queue};
use crate::{Inputs, Output, Report, Result, assemblies};
use site::{Context, Site};
use writer::PageWriter;

/// Writes a page for each namespace and type under `output`, with `toc.yml` and `.manifest`.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Report> {
    output.write_folder("docfx", &(inputs, options), |journal, folder| {
        let model = open(inputs, options, journal)?;
        let library = Library::new(&model);
        let context = Context::new(&model, &library, options)?;
        let site = Site::plan(&context, Some(folder))?;
        let summary = write(&site, folder)?;
        library.hint_at_missing_files(site.modules());
        model.warn_of_missing_references("inherited members and links may be missing");
        Ok(summary)
    })
}

fn open(inputs: &Inputs, options: &Options, journal: &std::sync::Arc<Journal>) -> Result<Model> {
    options.origin.record(journal)?;
    assemblies::open(inputs, journal)
}

fn write(site: &Site, folder: &Folder) -> Result<String> {
    folder.expect_files(site.pages.len() + site.namespaces.len());
    let jobs = site.in_working_order();
    let queue = Queue::new(&jobs);
    let written = parallel::workers(|| {
        let mut writer = PageWriter::new(site);
        let mut written = Vec::new();
        queue.drain(|&job| writer.write(job, folder).map(|page| written.push(page)))?;
        Ok(written)
    })?;
    let mut written: Vec<_> = written.into_iter().flatten().collect();
    written.sort_unstable_by_key(|page| page.job);

    index::write_toc(site, folder)?;
    index::warn_of_comments(site.context.model.journal(), &written);
    let members = written.iter().map(|page| page.member_count).sum();
    index::write_manifest(written, folder)?;
    Ok(format!(
        "{} ({}, {})",
        counted(jobs.len(), "page", "pages"),
        counted(site.pages.len(), "type", "types"),
        counted(members, "member", "members")
    ))
}

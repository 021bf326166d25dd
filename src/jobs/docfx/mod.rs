//! DocFX metadata: what `docfx metadata` writes for assemblies, or the format as DocFX published it.
//!
//! ```no_run
//! use dllmeta::{Inputs, Output, docfx};
//!
//! docfx::generate(&Inputs::new(["lib/Zoo.dll"]), &docfx::Options::default(), &Output::new("api"))?;
//!
//! // Or as a docfx.json says:
//! let entries = docfx::read_entries("docfx.json")?;
//! let outputs: Vec<_> = entries.iter().map(|jobs| Output::new(&jobs[0].output)).collect();
//! docfx::generate_all(entries.iter().map(Vec::as_slice).zip(&outputs))?;
//! # Ok::<(), dllmeta::Error>(())
//! ```

mod api_page;
mod earlier;
pub(crate) mod html;
mod managed;
mod markdown;
mod page_writer;
mod published;
mod toc;

pub use crate::base::emit::Format;
pub use crate::describing::names::Dialect;
pub use crate::working::docset::{
    CategoryLayout, EnumOrder, Job, MemberLayout, NamespaceLayout, Options, OutputFormat, read_config, read_entries,
};

use std::sync::Arc;

use crate::base::input::Journal;
use crate::base::output::{Folder, Request};
use crate::working::pages::{Context, Loaded, Plan};
use crate::{Error, ErrorKind, Inputs, Output, Report, Result};

/// Writes a page for each namespace and type under `output`, with `toc.yml` and `.manifest`.
pub fn generate(inputs: &Inputs, options: &Options, output: &Output) -> Result<Report> {
    generate_together(&[Job::new(inputs.clone(), options.clone(), &output.path)], output)
}

/// As [`generate`], for the jobs that share the folder `output`. Each has its own inputs and options, and where two
/// write a file of one name, the later one's stays. Their own [`output`](Job::output) is not looked at.
pub fn generate_together(jobs: &[Job], output: &Output) -> Result<Report> {
    Ok(generate_all([(jobs, output)])?.remove(0))
}

/// As [`generate_together`], for several folders, each with its jobs. If one fails, none changes.
///
/// There is a report for each folder, in their order.
pub fn generate_all<'a>(folders: impl IntoIterator<Item = (&'a [Job], &'a Output)>) -> Result<Vec<Report>> {
    let origins = |jobs: &'a [Job]| jobs.iter().map(|job| &job.options.origin);
    let mut folders: Vec<_> = folders.into_iter().map(|(jobs, output)| (jobs, output.clone())).collect();
    for (jobs, output) in &mut folders {
        if jobs.is_empty() {
            return Err(Error::new(ErrorKind::Usage, "no job was given"));
        }
        output.prerequisites.extend(origins(jobs).flat_map(|origin| origin.searched.iter().cloned()));
    }
    let request = |jobs: &'a [Job]| Vec::from_iter(jobs.iter().map(|job| (job.inputs.key(), job.options.key())));
    let requests: Vec<_> = folders.iter().map(|(jobs, output)| (output, request(jobs))).collect();
    let mut reports = Output::write_folders("docfx", &requests, |at, journal, to| fill(folders[at].0, journal, to))?;
    for (report, (jobs, _)) in reports.iter_mut().zip(&folders) {
        report.warnings.extend(origins(jobs).flat_map(|origin| origin.warnings.iter().cloned()));
        report.warnings.sort();
        report.warnings.dedup();
    }
    Ok(reports)
}

/// Returns the summary.
fn fill(jobs: &[Job], journal: &Arc<Journal>, folder: &Folder) -> Result<String> {
    toc::keep_handwritten(folder);
    let mut summaries = Vec::new();
    for job in jobs.iter().rev() {
        // A job with no page must not take the table of contents from one that has some.
        let is_last_resort = summaries.is_empty() && std::ptr::eq(job, &jobs[0]);
        summaries.splice(..0, write(job, is_last_resort, journal, folder)?);
        folder.settle();
    }
    folder.recognize_earlier(|unclaimed| earlier::files(unclaimed, jobs.len() > 1));
    Ok(summaries.join(" and "))
}

/// Returns the summary, if it writes anything.
fn write(job: &Job, even_if_empty: bool, journal: &Arc<Journal>, folder: &Folder) -> Result<Option<String>> {
    let Job { inputs, options, .. } = job;
    if inputs.wants_all_frameworks() && options.output_format != OutputFormat::Markdown {
        let error = Error::new(ErrorKind::Usage, "docfx's YAML holds one framework, and not all");
        return Err(error.with_help("name one with --framework, such as net10.0, or add --output-format markdown"));
    }
    let loaded = Loaded::of_job(job, journal)?;
    let libraries = loaded.libraries(options);
    let contexts = Context::all(&libraries, options)?;
    let plan = Plan::new(&loaded, &contexts, Some(folder))?;
    let summary = match options.output_format {
        _ if plan.pages.is_empty() && !even_if_empty => None,
        OutputFormat::Mref => Some(managed::write(&plan, folder)?),
        OutputFormat::Markdown => Some(page_writer::write::<markdown::Markdown>(&plan, inputs, folder)?),
        OutputFormat::ApiPage => Some(page_writer::write::<api_page::ApiPage>(&plan, inputs, folder)?),
    };
    plan.warn_of_gaps()?;
    Ok(summary)
}

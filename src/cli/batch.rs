//! `--each`, for the commands that fill a folder.

use std::borrow::Cow;
use std::process::ExitCode;
use std::slice;
use std::time::{Duration, Instant};

use clap::Args;
use clap::error::{ContextKind, ContextValue};
use dllmeta::batch::{Batch, Part};
use dllmeta::{Inputs, Output, Printable, Report};

use super::arguments::usage_error;
use super::console::{Console, Outcome};

#[derive(Args)]
#[command(next_help_heading = "Batches")]
pub(super) struct BatchArgs {
    /// Keep the inputs apart: each goes to a folder of its own, named ID.VERSION or as the input is
    #[arg(long)]
    pub(super) each: bool,
}

/// Finds the inputs, and shows what there is to say of that.
pub(super) fn plan(inputs: &Inputs, console: &Console) -> dllmeta::Result<Batch> {
    let batch = Batch::new(inputs)?;
    console.diagnostics(&batch.warnings(), &[]);
    Ok(batch)
}

/// Does `job` for each input. `strict_flag` is the option that makes a warning fail the run, if that was given.
pub(super) fn run(
    batch: &Batch,
    output: &Output,
    strict_flag: Option<&str>,
    console: &Console,
    mut job: impl FnMut(&Part, &Output) -> dllmeta::Result<Report>,
) -> Outcome {
    let parts = batch.parts();
    let mut times = vec![Duration::ZERO; parts.len()];
    let outcome = batch.write(output, |part, output| {
        let position = parts.element_offset(part).unwrap_or_default();
        console.begin_part(position, parts.len(), &part.name);
        let started = Instant::now();
        let report = job(part, output)?;
        times[position] = started.elapsed();
        console.diagnostics_of(Some(&part.name), &report.warnings, &report.failures);
        Ok(report)
    })?;

    console.diagnostics(&outcome.warnings, &[]);
    let results = || parts.iter().zip(&outcome.reports);
    for (part, failure) in results().filter_map(|(part, report)| Some((part, report.as_ref().err()?))) {
        let input = input_of(part);
        let is_named = failure.message().to_string().contains(&Printable::new(&input).to_string());
        console.diagnostics_of(Some(&*input).filter(|_| !is_named), &[], slice::from_ref(failure));
    }
    let warnings = outcome.reports.iter().flatten().flat_map(|report| &report.warnings).chain(&outcome.warnings);
    let fails = strict_flag.is_some_and(|flag| console.fails_on_warnings(warnings, flag));
    let mut codes = vec![ExitCode::from(u8::from(fails)), console.report_removal(&outcome.removed, output)?];
    for ((part, report), time) in results().zip(times) {
        codes.push(match report {
            Ok(report) => console.report_files(report, &output.path.join(&part.name), output.check, time)?,
            Err(_) => console.report_failure(&input_of(part)),
        });
    }
    Ok(codes.into_iter().find(|code| *code != ExitCode::SUCCESS).unwrap_or_default())
}

/// A part that failed may have no better name than that.
fn input_of(part: &Part) -> Cow<'_, str> {
    part.inputs.paths[0].to_string_lossy()
}

/// To clap the option is merely unknown where a command does not take it.
pub(super) fn refuse_if_misplaced(usage: &clap::Error) {
    if usage.kind() == clap::error::ErrorKind::UnknownArgument
        && matches!(usage.get(ContextKind::InvalidArg), Some(ContextValue::String(flag)) if flag == "--each")
    {
        usage_error(
            "--each gives every input a folder, so it goes after a command that writes one, such as generate or docfx",
        );
    }
}

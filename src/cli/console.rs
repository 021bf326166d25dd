//! What the user sees: results on standard output, and everything else on standard error.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anstream::eprintln;
use clap::builder::styling::{AnsiColor, Style};
use dllmeta::{Error, ErrorKind, Output, Printable, Report, Warning};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// How a subcommand ends. `Ok` with a failure means that the user has already been told why.
pub(super) type Outcome = anyhow::Result<ExitCode>;

/// A shorter run shows no progress bar.
const A_MOMENT: Duration = Duration::from_millis(500);

const ERROR: Style = AnsiColor::Red.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const REMARK: Style = AnsiColor::Cyan.on_default().bold();

pub(super) struct Console {
    is_quiet: bool,
    pub(super) is_verbose: bool,
    started: Instant,
    bar: ProgressBar,
}

impl Console {
    pub(super) fn new(is_quiet: bool, is_verbose: bool) -> Self {
        // The bar draws only on a terminal.
        let target = if is_quiet { ProgressDrawTarget::hidden() } else { ProgressDrawTarget::stderr() };
        Self { is_quiet, is_verbose, started: Instant::now(), bar: ProgressBar::with_draw_target(None, target) }
    }

    pub(super) fn with_progress(&self, output: Output) -> Output {
        if self.bar.is_hidden() {
            return output;
        }
        let style = ProgressStyle::with_template("{bar:40} {human_pos} of {human_len} files");
        let bar = self.bar.clone().with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        let started = self.started;
        output.with_progress(move |done, expected| {
            if started.elapsed() >= A_MOMENT {
                bar.update(|state| {
                    state.set_len(expected as u64);
                    state.set_pos(done as u64);
                });
            }
        })
    }

    /// Writes a result to standard output.
    pub(super) fn print(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        write(&mut out)?;
        out.flush()
    }

    /// Ends a run that writes files.
    pub(super) fn report(&self, report: &Report, output: &Output) -> Outcome {
        self.bar.finish_and_clear();
        let code = self.diagnostics(&report.warnings, &report.failures);
        let changed = || report.changed.iter().map(|path| Printable::path(path).to_string());
        let (summary, place) = (&report.summary, Printable::path(&output.path));
        if report.changed.is_empty() {
            self.summary(format_args!("Up to date: {summary} in {place}, checked"));
        } else if output.check {
            self.print(|out| changed().try_for_each(|path| writeln!(out, "{path}")))?;
            self.summary(format_args!("Out of date: {} of the files in {place}, checked", report.changed.len()));
            return Ok(ExitCode::FAILURE);
        } else {
            changed().filter(|_| self.is_verbose).for_each(|path| eprintln!("  {path}"));
            self.summary(format_args!("Wrote {summary} to {place}"));
        }
        Ok(code)
    }

    /// Shows warnings, and the failures that the run carried on after.
    pub(super) fn diagnostics(&self, warnings: &[Warning], failures: &[Error]) -> ExitCode {
        for warning in warnings.iter().filter(|_| !self.is_quiet) {
            let (style, label) = if warning.is_note() { (REMARK, "note") } else { (WARNING, "warning") };
            message(style, label, warning, warning.help());
        }
        failures.iter().for_each(|failure| message(ERROR, "error", failure, failure.help()));
        if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    /// The line that ends a run, followed by the time that it took.
    pub(super) fn summary(&self, done: impl Display) {
        if !self.is_quiet {
            eprintln!("{done} in {:.2} s", self.started.elapsed().as_secs_f64());
        }
    }

    pub(super) fn error(&self, text: impl Display, help: Option<impl Display>) {
        message(ERROR, "error", text, help);
    }

    pub(super) fn exit_code(&self, outcome: Outcome) -> ExitCode {
        self.bar.finish_and_clear();
        outcome.unwrap_or_else(|error| {
            if error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) {
                return ExitCode::SUCCESS;
            }
            let ours = error.downcast_ref::<Error>();
            self.error(&error, ours.and_then(Error::help));
            ExitCode::from(match ours.map(Error::kind) {
                Some(ErrorKind::Usage) => 2,
                Some(ErrorKind::NotFound) => 3,
                _ => 1,
            })
        })
    }
}

fn message(style: Style, label: &str, text: impl Display, help: Option<impl Display>) {
    eprintln!("{style}{label}:{style:#} {text}");
    if let Some(help) = help {
        eprintln!("  {REMARK}help:{REMARK:#} {help}");
    }
}

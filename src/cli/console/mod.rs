//! What the user sees: results on standard output, and everything else on standard error.

mod messages;
mod progress;
mod signals;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::Instant;

use dllmeta::{Error, ErrorKind, Output, Printable, Report, Warning};
use indicatif::HumanCount;

use messages::Message;
pub(super) use messages::MessageFormat;
pub(super) use progress::watching;
use signals::Signals;

/// How a subcommand ends. `Ok` with a failure means that the user has already been told why.
pub(super) type Outcome = anyhow::Result<ExitCode>;

pub(super) struct Console {
    is_quiet: bool,
    pub(super) is_verbose: bool,
    started: Instant,
    signals: Signals,
}

impl Console {
    pub(super) fn new(is_quiet: bool, is_verbose: bool) -> Self {
        if !is_quiet {
            progress::enable();
        }
        let signals = Signals::watch(progress::clear);
        Self { is_quiet, is_verbose, started: Instant::now(), signals }
    }

    pub(super) fn with_progress(&self, output: Output) -> Output {
        progress::counting(output, self.started)
    }

    /// Writes a result to standard output.
    pub(super) fn print(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
        progress::clear();
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        write(&mut out)?;
        out.flush()
    }

    /// Ends a run that writes files.
    pub(super) fn report(&self, report: &Report, output: &Output) -> Outcome {
        progress::clear();
        let code = self.diagnostics(&report.warnings, &report.failures);
        let changed = || report.changed.iter().map(|path| Printable::path(path).to_string());
        let is_printed = output.path.as_os_str() == "-";
        let place = if is_printed { Printable::new("standard output") } else { Printable::path(&output.path) };
        let summary = &report.summary;
        if report.changed.is_empty() {
            self.summary(format_args!("Up to date: {summary} in {place}, checked"));
        } else if output.check {
            self.print(|out| changed().try_for_each(|path| writeln!(out, "{path}")))?;
            self.summary(format_args!("Out of date: {} of the files in {place}, checked", report.changed.len()));
            return Ok(ExitCode::FAILURE);
        } else {
            for path in report.changed.iter().filter(|_| self.is_verbose && !is_printed) {
                let fate = if report.removed.binary_search(path).is_ok() { " (removed)" } else { "" };
                say(format_args!("  {}{fate}", Printable::path(path)));
            }
            let removed = match report.removed.len() {
                0 => String::new(),
                1 => " and removed 1 file".to_owned(),
                count => format!(" and removed {} files", HumanCount(count as u64)),
            };
            self.summary(format_args!("Wrote {summary} to {place}{removed}"));
        }
        Ok(code)
    }

    /// Whether there is a warning, of which `flag` makes an error.
    pub(super) fn fails_on_warnings(&self, report: &Report, flag: &str) -> bool {
        let count = report.warnings.iter().filter(|warning| !warning.is_note()).count();
        if count > 0 {
            let noun = if count == 1 { "warning" } else { "warnings" };
            self.error(format_args!("{flag} fails the run on {count} {noun}"), None);
        }
        count > 0
    }

    /// Shows warnings, and the failures that the run carried on after.
    pub(super) fn diagnostics(&self, warnings: &[Warning], failures: &[Error]) -> ExitCode {
        for warning in warnings.iter().filter(|_| !self.is_quiet) {
            self.show(&Message::of_warning(warning));
        }
        failures.iter().for_each(|failure| self.show(&Message::of_error(failure)));
        if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    /// The line that ends a run, followed by the time that it took.
    pub(super) fn summary(&self, done: impl Display) {
        if !self.is_quiet {
            say(format_args!("{done} in {:.2} s", self.started.elapsed().as_secs_f64()));
        }
    }

    pub(super) fn error(&self, text: impl Display, help: Option<String>) {
        self.show(&Message::error(text, help));
    }

    fn show(&self, message: &Message) {
        self.signals.give_way();
        progress::clear();
        message.show();
    }

    pub(super) fn exit_code(&self, outcome: Outcome) -> ExitCode {
        self.signals.give_way();
        progress::clear();
        outcome.unwrap_or_else(|error| {
            if let Some(cause) = error.downcast_ref::<io::Error>() {
                return unprinted(cause);
            }
            let ours = error.downcast_ref::<Error>();
            self.show(&ours.map_or_else(|| Message::error(&error, None), Message::of_error));
            ExitCode::from(match ours.map(Error::kind) {
                Some(ErrorKind::Usage) => 2,
                Some(ErrorKind::NotFound) => 3,
                _ => 1,
            })
        })
    }
}

/// Ends a run whose result could not be printed. The library's errors have a type of their own, so `cause` is of that.
/// A reader that has stopped, as `head` does, is no failure.
pub(super) fn unprinted(cause: &io::Error) -> ExitCode {
    if cause.kind() == io::ErrorKind::BrokenPipe {
        return ExitCode::SUCCESS;
    }
    Message::error(format_args!("cannot write to standard output: {cause}"), None).show();
    ExitCode::FAILURE
}

/// Writes a line to standard error. If that fails there is nowhere to say so, and the exit code still tells the outcome.
fn say(line: impl Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

//! What the user sees: results on standard output, and everything else on standard error.

mod messages;
mod progress;
mod signals;

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::{Duration, Instant};

use dllmeta::{Error, ErrorKind, Output, Place, Printable, Report, Warning};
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
        self.diagnostics(&report.warnings, &report.failures);
        self.report_files(report, &output.path, output.check, self.started.elapsed())
    }

    /// Tells that the job at this position of a batch begins.
    pub(super) fn begin_part(&self, position: usize, count: usize, name: &str) {
        let label = format!("[{}/{count}] {}", position + 1, Printable::new(name));
        // A log has no line that changes in place, and a short run needs none.
        if self.is_verbose || (!progress::is_shown() && self.started.elapsed() >= progress::A_MOMENT) {
            self.line(&label);
        }
        progress::label(&label);
    }

    /// The line for an input that a batch carried on without.
    pub(super) fn report_failure(&self, input: &str) -> ExitCode {
        self.line(format_args!("Failed: nothing was written for {}", Printable::new(input)));
        ExitCode::FAILURE
    }

    /// The line for the files that a batch has no input for any more, if there are any.
    pub(super) fn report_removal(&self, removed: &[PathBuf], output: &Output) -> Outcome {
        let (count, place) = (files(removed.len()), Printable::path(&output.path));
        if removed.is_empty() {
            return Ok(ExitCode::SUCCESS);
        } else if output.check {
            self.list(removed)?;
            self.line(format_args!("Out of date: {count} in {place} that no input of this batch gives"));
            return Ok(ExitCode::FAILURE);
        }
        self.name_changes(removed, removed);
        self.line(format_args!("Removed {count} from {place} that no input of this batch gives"));
        Ok(ExitCode::SUCCESS)
    }

    /// The line for one folder or file, whose job took `time`.
    pub(super) fn report_files(&self, report: &Report, path: &Path, is_check: bool, time: Duration) -> Outcome {
        let is_printed = path.as_os_str() == "-";
        let place = if is_printed { Printable::new("standard output") } else { Printable::path(path) };
        let Report { summary, changed, removed, failures, .. } = report;
        // Among the lines of a batch, nothing else tells which outputs lack something.
        let summary = if failures.is_empty() { summary } else { &format!("{summary}, incomplete,") };
        if changed.is_empty() {
            self.timed(format_args!("Up to date: {summary} in {place}, checked"), time);
        } else if is_check {
            self.list(changed)?;
            self.timed(format_args!("Out of date: {} of the files in {place}, checked", changed.len()), time);
            return Ok(ExitCode::FAILURE);
        } else {
            self.name_changes(if is_printed { &[] } else { changed }, removed);
            let removed =
                if removed.is_empty() { String::new() } else { format!(" and removed {}", files(removed.len())) };
            self.timed(format_args!("Wrote {summary} to {place}{removed}"), time);
        }
        Ok(if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    /// The result of a check.
    fn list(&self, paths: &[PathBuf]) -> io::Result<()> {
        self.print(|out| paths.iter().try_for_each(|path| writeln!(out, "{}", Printable::path(path))))
    }

    /// `removed` is sorted.
    fn name_changes(&self, changed: &[PathBuf], removed: &[PathBuf]) {
        for path in changed.iter().filter(|_| self.is_verbose) {
            let fate = if removed.binary_search(path).is_ok() { " (removed)" } else { "" };
            progress::clear();
            say(format_args!("  {}{fate}", Printable::path(path)));
        }
    }

    /// Whether there is a warning, of which `flag` makes an error.
    pub(super) fn fails_on_warnings<'w>(&self, warnings: impl IntoIterator<Item = &'w Warning>, flag: &str) -> bool {
        let count = warnings.into_iter().filter(|warning| !warning.is_note()).count();
        if count > 0 {
            let noun = if count == 1 { "warning" } else { "warnings" };
            self.error(format_args!("{flag} fails the run on {count} {noun}"), None);
        }
        count > 0
    }

    /// Shows warnings, and the failures that the run carried on after.
    pub(super) fn diagnostics(&self, warnings: &[Warning], failures: &[Error]) -> ExitCode {
        self.diagnostics_of(None, warnings, failures);
        if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    /// The same, for the input of a batch that has the name `part`.
    pub(super) fn diagnostics_of(&self, part: Option<&str>, warnings: &[Warning], failures: &[Error]) {
        let warnings = warnings.iter().filter(|_| !self.is_quiet).map(Message::of_warning);
        warnings.chain(failures.iter().map(Message::of_error)).for_each(|message| self.show(&message.about(part)));
    }

    /// Ends a run that has `printed` a report and decides a build. It fails even if its reader has stopped, as `head` does.
    ///
    /// A report as text ends with the `summary`, so a terminal is not told that twice.
    pub(super) fn end_gate(&self, printed: io::Result<()>, is_text: bool, summary: &str, passes: bool) -> Outcome {
        match printed {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => return Err(error.into()),
            Ok(()) if !is_text || !io::stdout().is_terminal() => self.summary(Printable::new(summary)),
            _ => {}
        }
        Ok(if passes { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    /// The line that ends a run, followed by the time that it took.
    pub(super) fn summary(&self, done: impl Display) {
        self.timed(done, self.started.elapsed());
    }

    pub(super) fn timed(&self, done: impl Display, time: Duration) {
        self.line(format_args!("{done} in {:.2} s", time.as_secs_f64()));
    }

    fn line(&self, text: impl Display) {
        if !self.is_quiet {
            progress::clear();
            say(text);
        }
    }

    pub(super) fn warn(&self, text: impl Display, help: &str) {
        if !self.is_quiet {
            self.show(&Message::warning(text, help));
        }
    }

    pub(super) fn error(&self, text: impl Display, help: Option<String>) {
        self.show(&Message::error(text, help));
    }

    /// Whether a result that fails the run is better told as errors, which MSBuild lists.
    pub(super) fn wants_errors(&self) -> bool {
        MessageFormat::is_for_msbuild()
    }

    pub(super) fn error_at(&self, place: Option<&Place>, text: &str) {
        self.show(&Message::error(Printable::new(text), None).at(place));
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

fn files(count: usize) -> String {
    counted(count, "file", "files")
}

pub(super) fn counted(count: usize, singular: &str, plural: &str) -> String {
    format!("{} {}", HumanCount(count as u64), if count == 1 { singular } else { plural })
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

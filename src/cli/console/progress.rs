//! The line that tells how far a run is. There is one terminal, so there is one line for the whole program.

use std::sync::{LazyLock, Mutex, PoisonError};
use std::time::{Duration, Instant};

use dllmeta::{Inputs, Output, Printable, Progress};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A shorter run shows no bar for its files.
pub(super) const A_MOMENT: Duration = Duration::from_millis(500);

const FILES: &str = "{prefix}{bar:40} {human_pos} of {human_len} files";
const PART: &str = "{prefix}";
const DOWNLOAD: &str = "{prefix}{bar:40} {bytes} of {total_bytes} {wide_msg}";
const OPEN_DOWNLOAD: &str = "{prefix}{spinner} {bytes} of {wide_msg}";
const BUILD: &str = "{prefix}{spinner} {elapsed} Building {wide_msg}";

static BAR: LazyLock<ProgressBar> = LazyLock::new(ProgressBar::hidden);

/// The template that the bar has now.
static SHOWN: Mutex<Option<&str>> = Mutex::new(None);

/// Lets the line show, which it does only on a terminal.
pub(super) fn enable() {
    BAR.set_draw_target(ProgressDrawTarget::stderr());
}

/// Shows the downloads and builds that the inputs need.
pub(in crate::cli) fn watching(inputs: Inputs) -> Inputs {
    if BAR.is_hidden() {
        return inputs;
    }
    inputs.with_progress(|progress| match progress {
        Progress::Downloading { package, received, total, .. } => {
            show(if total.is_some() { DOWNLOAD } else { OPEN_DOWNLOAD }, package, received, total.unwrap_or(received));
        }
        Progress::Building { project, .. } => show(BUILD, project, 0, 0),
        _ => clear(),
    })
}

/// Shows the files of a run that has gone on since `started`.
pub(super) fn counting(output: Output, started: Instant) -> Output {
    if BAR.is_hidden() {
        return output;
    }
    output.with_progress(move |done, expected| {
        if started.elapsed() >= A_MOMENT {
            show(FILES, "", done as u64, expected as u64);
        }
    })
}

pub(super) fn is_shown() -> bool {
    !BAR.is_hidden()
}

/// Puts `label` before all that the line shows from now on.
pub(super) fn label(label: &str) {
    BAR.set_prefix(format!("{label} "));
    show(PART, "", 0, 0);
}

fn show(template: &'static str, subject: &str, done: u64, total: u64) {
    let mut shown = SHOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if shown.replace(template) != Some(template) {
        BAR.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
        BAR.reset();
        // A build says nothing until it ends.
        if template == BUILD { BAR.enable_steady_tick(Duration::from_millis(120)) } else { BAR.disable_steady_tick() }
    }
    BAR.update(|state| {
        state.set_len(total);
        state.set_pos(done);
    });
    BAR.set_message(Printable::new(subject).to_string());
}

/// Takes the line away, to make room for a message.
pub(super) fn clear() {
    if SHOWN.lock().unwrap_or_else(PoisonError::into_inner).take().is_some() {
        BAR.disable_steady_tick();
        BAR.finish_and_clear();
    }
}

//! The wording of an error, a warning or a note: for people, or for MSBuild.

use std::fmt::Display;
use std::sync::OnceLock;

use clap::ValueEnum;
use clap::builder::styling::{AnsiColor, Style};
use dllmeta::{Error, Place, Printable, Warning};

const ERROR: Style = AnsiColor::Red.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();
const REMARK: Style = AnsiColor::Cyan.on_default().bold();

static FORMAT: OnceLock<MessageFormat> = OnceLock::new();

#[derive(Clone, Copy, Default, ValueEnum)]
pub(in crate::cli) enum MessageFormat {
    /// For a terminal
    #[default]
    Human,
    /// One line each, which MSBuild and Visual Studio list as their own
    Msbuild,
}

#[derive(Clone, Copy)]
enum Severity {
    Error,
    Warning,
    Note,
}

/// An error, a warning or a note, in the parts that the formats arrange.
pub(super) struct Message<'m> {
    severity: Severity,
    place: Option<&'m Place>,
    text: String,
    help: Option<String>,
}

impl<'m> Message<'m> {
    /// An error of the command line's own.
    pub(super) fn error(text: impl Display, help: Option<String>) -> Self {
        Self { severity: Severity::Error, place: None, text: text.to_string(), help }
    }

    pub(super) fn at(self, place: Option<&'m Place>) -> Self {
        Self { place, ..self }
    }

    pub(super) fn of_error(error: &'m Error) -> Self {
        let text = error.details().fold(error.message().to_string(), |text, line| text + "\n  " + line);
        Self { place: error.place(), ..Self::error(text, error.help().map(str::to_owned)) }
    }

    pub(super) fn of_warning(warning: &'m Warning) -> Self {
        let code = warning.code().map(|code| format!(" [{}]", Printable::new(code))).unwrap_or_default();
        Self {
            severity: if warning.is_note() { Severity::Note } else { Severity::Warning },
            place: warning.place(),
            text: format!("{}{code}", warning.message()),
            help: warning.help(),
        }
    }

    /// An oddity that the command line itself notices.
    pub(super) fn warning(text: impl Display, help: &str) -> Self {
        Self { severity: Severity::Warning, ..Self::error(text, Some(help.to_owned())) }
    }

    /// Says which input of a batch it is about, since the same words can come from each.
    pub(super) fn about(self, part: Option<&str>) -> Self {
        let prefix = part.map(|part| format!("{}: ", Printable::new(part))).unwrap_or_default();
        Self { text: prefix + &self.text, ..self }
    }

    pub(super) fn show(&self) {
        super::say(FORMAT.get().copied().unwrap_or_default().arrange(self));
    }
}

impl MessageFormat {
    pub(super) fn is_for_msbuild() -> bool {
        matches!(FORMAT.get(), Some(Self::Msbuild))
    }

    /// Makes it the format of all later messages.
    pub(in crate::cli) fn choose(self) {
        let _ = FORMAT.set(self);
    }

    fn arrange(self, Message { severity, place, text, help }: &Message) -> String {
        let (help, prefix) = (help.as_deref(), place.map(|place| format!("{place}: ")).unwrap_or_default());
        let (style, label, code) = match severity {
            Severity::Error => (ERROR, "error", " DLLMETA001"),
            Severity::Warning => (WARNING, "warning", " DLLMETA002"),
            Severity::Note => (REMARK, "note", ""),
        };
        match self {
            Self::Human => {
                let help = help.map(|help| format!("\n  {REMARK}help:{REMARK:#} {help}")).unwrap_or_default();
                format!("{style}{label}:{style:#} {prefix}{text}{help}")
            }
            Self::Msbuild => {
                let (origin, prefix) =
                    place.and_then(origin).map_or(("dllmeta ".to_owned(), &*prefix), |own| (own, ""));
                let help = help.map(|help| format!(" (help: {help})")).unwrap_or_default();
                format!("{origin}: {label}{code}: {prefix}{}{help}", text.replace("\n  ", "; "))
            }
        }
    }
}

/// The place as MSBuild spells it. `None` for a file that an editor could not open, such as one in a package.
fn origin(place: &Place) -> Option<String> {
    // An editor that opens the file does not know the folder that the run was in.
    let path = std::path::absolute(&place.path).ok().filter(|path| path.is_file())?;
    let column = place.column.map(|column| format!(",{column}")).unwrap_or_default();
    Some(format!("{}({}{column})", Printable::path(&path), place.line))
}

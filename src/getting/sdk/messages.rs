//! The errors in what MSBuild and the compilers print.

use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use super::record::shown;
use super::stubs;
use crate::base::diagnostics::grouped;
use crate::getting::nuget::is_pack;
use crate::{Error, ErrorKind};

const SHOWN: usize = 5;

/// `ORIGIN: error CODE: TEXT [PROJECT::PROPERTIES]`
#[derive(Debug, PartialEq)]
pub(super) struct Message {
    pub(super) origin: String,
    pub(super) code: String,
    pub(super) text: String,
    pub(super) project: Option<PathBuf>,
}

impl Message {
    fn parse(line: &str) -> Option<Self> {
        let line = line.trim();
        let (origin, rest) = line.split_once(": error ").or_else(|| Some(("", line.strip_prefix("error ")?)))?;
        let (code, text) = rest.split_once(':')?;
        let (mut text, mut project) = (text.trim(), None);
        // A path may have brackets of its own.
        let opening = text.rmatch_indices(" [").map(|(at, _)| at).find(|&at| Path::new(&text[at + 2..]).is_absolute());
        if let Some((at, inner)) = opening.and_then(|at| Some((at, text[at + 2..].strip_suffix(']')?))) {
            (text, project) = (&text[..at], inner.split("::").next());
        }
        let origin = origin.trim();
        let project = Some(origin).filter(|origin| origin.ends_with("proj")).or(project).map(PathBuf::from);
        Some(Self { origin: origin.to_owned(), code: code.trim().to_owned(), text: text.to_owned(), project })
    }

    /// The framework that a project is needed for, but was not restored for.
    pub(super) fn lacking_framework(&self) -> Option<&str> {
        let (_, rest) = match &*self.code {
            "NETSDK1005" => self.text.split_once("have a target for '")?,
            "NU1201" => self.text.split_once("is not compatible with ")?,
            _ => return None,
        };
        rest.split(['\'', ' ']).next()
    }

    /// Whether NuGet or the SDK says it, and not MSBuild about the project's own text.
    pub(super) fn is_about_restore(&self) -> bool {
        self.is_about_packages() || self.code.starts_with("NETSDK")
    }

    /// Whether it is of the kind that one framework of a project can get alone: it lacks a pack, a workload or a package.
    pub(super) fn may_be_about_framework(&self) -> bool {
        const NO_REFERENCE_ASSEMBLIES: &str = "MSB3644";
        self.is_about_restore() || self.code == NO_REFERENCE_ASSEMBLIES
    }

    /// Whether it tells what this machine or its feeds lack. A version that a package does not have, or one that does not
    /// fit, is the project's own mistake.
    pub(super) fn is_about_this_machine(&self) -> bool {
        match &*self.code {
            "NU1102" => self.text.split(' ').any(|word| is_pack(word.trim_matches(['\'', '.']))),
            "NU1100" | "NU1101" => true,
            code => is_about_a_server(code) || self.may_be_about_framework() && !self.is_about_packages(),
        }
    }

    /// Whether the compiler of C# or Visual Basic says it, which can leave the bodies of methods out.
    pub(super) fn is_from_roslyn(&self) -> bool {
        self.code.starts_with("CS") || self.code.starts_with("BC")
    }

    /// Whether it is about a place in a file.
    pub(super) fn has_place(&self) -> bool {
        self.origin.ends_with(')')
    }

    pub(super) fn is_about_packages(&self) -> bool {
        self.code.starts_with("NU")
    }

    pub(super) fn line(&self) -> String {
        let Self { origin, code, text, .. } = self;
        let is_of_use = self.has_place() && !origin.contains(&format!("{MAIN_SEPARATOR}Sdks{MAIN_SEPARATOR}"));
        let place = is_of_use.then(|| shown(Path::new(origin)).display().to_string());
        let parts = place.iter().chain([code, text]).filter(|part| !part.is_empty());
        parts.map(String::as_str).collect::<Vec<_>>().join(": ")
    }
}

/// Whether a [line](Message::line) says that a feed could not be reached, or refused.
pub(super) fn is_about_a_server(line: &str) -> bool {
    line.starts_with("NU130")
}

pub(super) fn errors(log: &str) -> Vec<Message> {
    log.lines().filter_map(Message::parse).collect()
}

/// Says why `subject` was not built. Without `messages`, the end of the log has to do.
pub(super) fn failure(subject: &Path, messages: &[&Message], log: &str) -> Error {
    let mut lines: Vec<_> = messages.iter().map(|message| message.line()).collect();
    let mut seen = std::collections::HashSet::new();
    lines.retain(|line| seen.insert(line.clone()));
    if lines.len() > SHOWN {
        let more = lines.drain(SHOWN..).count();
        lines.push(format!("and {} more", grouped(more)));
    } else if lines.is_empty() {
        lines = log.lines().map(str::trim).filter(|line| !line.is_empty()).rev().take(SHOWN).map(Into::into).collect();
        lines.reverse();
    }
    let (predicate, help) = match messages.first() {
        Some(first) if first.is_about_packages() => ("needs packages that could not be restored", None),
        Some(first) if first.code == "NETSDK1004" || first.code == "NETSDK1005" => {
            ("has not been restored", Some("run `dotnet restore`, or leave out --no-restore, --no-build and --offline"))
        }
        Some(first) if first.code.starts_with("CS") && first.has_place() => ("does not compile", Some(stubs::HELP)),
        Some(first) if first.is_from_roslyn() || first.code.starts_with("FS") => ("does not compile", None),
        _ => ("does not build", None),
    };
    let error = Error::file(ErrorKind::Invalid, shown(subject), predicate).with_details(lines);
    help.into_iter().fold(error, Error::with_help)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn an_error_is_told_with_its_place_and_without_its_project() {
        let log = "  Determining projects to restore...\n\
            /r [x]/A.cs(2,22): error CS0246: No type 'B [1]' [/r [x]/A.csproj::TargetFramework=net10.0]\n\
            /r/A.cs(3,1): warning CS1591: Missing comment [/r/A.csproj]\n\
            /r/B.csproj : error NU1101: Unable to find package P. [/r/obj/dllmeta/run/driver.proj]\n";
        let errors = errors(log);
        let projects: Vec<_> = errors.iter().map(|error| error.project.as_deref().unwrap()).collect();
        assert_eq!(projects, ["/r [x]/A.csproj", "/r/B.csproj"].map(Path::new));
        let told = failure(projects[0], &[&errors[0], &errors[0]], log);
        assert_eq!(told.to_string(), "/r [x]/A.csproj does not compile");
        assert_eq!(told.details().collect::<Vec<_>>(), ["/r [x]/A.cs(2,22): CS0246: No type 'B [1]'"]);
        let told = failure(projects[1], &[&errors[1]], log);
        assert_eq!(told.to_string(), "/r/B.csproj needs packages that could not be restored");
    }
}

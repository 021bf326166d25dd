//! Runs a compiler alone, with the arguments of the last build. That takes a tenth of MSBuild's time.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use super::dotnet::{self, Dotnet, Ended};
use super::options::Request;
use super::record::{self, Compilation, Record};
use super::server::Servers;
use super::watch::Seen;
use super::{Language, keys, messages, stubs};
use crate::base::input::{Journal, Stamp};
use crate::{Error, Result};

pub(super) enum Failure {
    /// The source is wrong, so MSBuild would do no better.
    InSource(Error),
    /// The compiler or its references failed, which a whole build may mend.
    InToolchain(Error),
}

impl Failure {
    pub(super) fn into_error(self) -> Error {
        let (Self::InSource(error) | Self::InToolchain(error)) = self;
        error
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::InToolchain(error)
    }
}

/// Compiles, and notes in the record what was read and written.
///
/// What does not compile whole is tried with another key, then without the bodies of methods, and last with stubs.
pub(super) fn run(record: &mut Record, request: &Request) -> Result<(), Failure> {
    let journal = Journal::default();
    // These are looked at first, so that an edit while the compiler runs is noticed by the next run.
    let mut content = Seen::now(record.inputs(&journal), &journal);
    let (language, assembly) = (record.build.language, &record.build.assembly);
    let Some(compilation) = &mut record.compilation else { return Ok(()) };
    let compile = |arguments: &[String]| call(language, compilation, arguments, request);
    let mut arguments = stored_arguments(language, &compilation.arguments)?;
    let (mut ended, mut gaps) = (compile(&arguments)?, None);
    let is_mendable = |ended: &Ended| !ended.is_success && language != Language::FSharp;

    if is_mendable(&ended)
        && let Some(mended) = keys::mended(&arguments, &messages::errors(&ended.log), assembly, compilation)?
    {
        (ended, arguments) = (compile(&mended)?, mended);
    }
    let is_outline = is_mendable(&ended) && ended.blames_source();
    if is_outline {
        arguments.retain(|line| !line.starts_with("/refout:"));
        arguments.push("/refonly".to_owned());
        ended = compile(&arguments)?;
        if !ended.is_success && request.options.allow_compilation_errors {
            (ended, gaps) = stubs::compile(&record.build, compilation, &arguments, ended, &compile)?;
        }
        if let Some(surface) = compilation.surface.as_ref().filter(|_| ended.is_success) {
            copy(assembly, surface)?;
        }
    }
    if !ended.is_success {
        dotnet::check_room(compilation.arguments.parent().unwrap_or(&compilation.folder))?;
        let errors = messages::errors(&ended.log);
        let error = messages::failure(&record.subject, &Vec::from_iter(&errors), &ended.log);
        let is_in_source = !errors.is_empty() && errors.iter().all(messages::Message::has_place);
        return Err(if is_in_source { Failure::InSource(error) } else { Failure::InToolchain(error) });
    }
    (compilation.is_outline, compilation.gaps) = (is_outline, gaps);
    hand_on(compilation)?;
    content.0.extend(Seen::now(record.outputs(), &Journal::default()).0);
    record.content = content;
    Ok(())
}

/// MSBuild tells them without the quotes around a whole argument. F# takes each line as it stands.
fn stored_arguments(language: Language, file: &Path) -> Result<Vec<String>> {
    let stored = fs::read_to_string(file).map_err(|cause| Error::io("read", file, &cause))?;
    let needs_quotes = |line: &str| language != Language::FSharp && line.contains([' ', '#']) && !line.contains('"');
    let quoted = |line: &str| if needs_quotes(line) { format!("\"{line}\"") } else { line.to_owned() };
    Ok(stored.lines().filter(|&line| line != "/noconfig").map(quoted).collect())
}

fn call(language: Language, compilation: &Compilation, arguments: &[String], request: &Request) -> Result<Ended> {
    let file = compilation.arguments.with_extension("now.rsp");
    record::write(&file, arguments.join("\n"))?;
    let mut response = std::ffi::OsString::from("@");
    response.push(file.strip_prefix(&compilation.folder).unwrap_or(&file));
    let switches = (language != Language::FSharp).then(|| Servers::of(request).switches(&compilation.compiler));
    let mut words = vec![OsStr::new("exec"), compilation.compiler.as_os_str()];
    words.extend(switches.iter().flatten().map(OsStr::new).chain([&*response]));
    let dotnet = Dotnet { program: compilation.host.clone() };
    dotnet.run(&words, &[], &compilation.folder, &file.with_extension("log"), |_| {})
}

/// Makes the copies that MSBuild would make after the compiler.
pub(super) fn hand_on(compilation: &Compilation) -> Result<()> {
    let written = |path| Stamp::of(path).map(Stamp::written);
    let mut copies = compilation.copies.iter();
    copies
        .try_for_each(|(from, to)| if written(from) >= written(to) && from.is_file() { copy(from, to) } else { Ok(()) })
}

/// A file that would not change is not touched, so what depends on it stays up to date.
fn copy(from: &Path, to: &Path) -> Result<()> {
    let content = fs::read(from).map_err(|cause| Error::io("read", from, &cause))?;
    if fs::read(to).is_ok_and(|old| old == content) {
        return Ok(());
    }
    // MSBuild may have made it a hard link, and a compiler's server may have it mapped.
    let _ = fs::remove_file(to);
    let _ = to.parent().map(fs::create_dir_all);
    record::write(to, content)
}

//! Which files an application can load by name, as .NET's host or .NET Framework would work that out.

mod desktop;
mod folder;
mod frameworks;
mod listed;
mod platform;
mod project;
mod runtime_config;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::base::input::{Given, Journal, Source, given};
use crate::getting::locate::{self, Inputs};
use crate::getting::nuget::{Client, Framework, Request, Version};
use crate::{Error, ErrorKind, Result};
pub(crate) use desktop::Redirects;
use frameworks::Installed;

pub(crate) struct Application {
    /// Of several with one name, the application's own come first.
    pub(crate) files: Vec<File>,
    /// The positions of the files, by their names in lower case and without an ending.
    by_name: BTreeMap<String, Vec<usize>>,
    pub(crate) rules: Rules,
    /// The frameworks, with their versions, of which neither the runtime nor the reference pack is here.
    pub(crate) absent: Vec<String>,
    /// Whether one of those has no later version here either, which would tell the names of its assemblies.
    pub(crate) has_unknown_assemblies: bool,
    /// The assemblies in its folder that its `.deps.json` leaves out, by their names in lower case.
    pub(crate) unlisted: BTreeSet<String>,
    /// Those of them that no other program in the folder lists either.
    pub(crate) forgotten: Vec<Source>,
}

/// How a reference finds its assembly.
pub(crate) enum Rules {
    /// That of .NET: there is one assembly of a name, and it serves all who ask for its version or an earlier one.
    Core,
    /// That of .NET Framework, where the redirects are known: a strong name must match exactly.
    Desktop(Redirects),
    /// That of .NET Framework, for what a later build will write redirects for. Those make it like .NET.
    DesktopLibrary,
}

#[derive(Clone)]
pub(crate) struct File {
    pub(crate) source: Source,
    pub(crate) role: Role,
    /// The package, project or framework that it is part of.
    pub(crate) package: Option<Package>,
    /// The version that the host takes it for when the framework has an assembly of its name. `None` for its real one.
    pub(crate) stated_version: Option<[u16; 4]>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Part of the application, and so to be verified.
    Own,
    /// The very file of the framework that would run.
    Runtime,
    /// It has the public types and members of that file.
    Contract,
    /// Of another version of the framework. It tells which types are the same, and what it lacks means nothing.
    StandIn,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Package {
    pub(crate) id: String,
    pub(crate) version: String,
    pub(crate) is_project: bool,
}

/// What is the same for all applications of a run.
struct Context<'a> {
    journal: &'a Journal,
    inputs: &'a Inputs,
    /// The platform that the user asked for, such as `win-x64`.
    runtime: Option<&'a str>,
    installed: Installed<'a>,
    /// What `--ref-dir` names.
    supplied: Vec<Source>,
    /// The framework that an assembly says it was built for.
    framework_of: &'a dyn Fn(&Source) -> Option<String>,
}

/// The applications that the inputs stand for: one for each project, and one for each program in a folder.
pub(crate) fn applications(
    inputs: &Inputs,
    runtime: Option<&str>,
    framework_of: &dyn Fn(&Source) -> Option<String>,
    journal: &Journal,
) -> Result<Vec<Application>> {
    runtime.map_or(Ok(()), platform::check)?;
    inputs.paths.iter().try_for_each(|path| refuse_package(path))?;
    let (built, builds) = inputs.built(journal)?;
    let client = Client::new(inputs.sources.clone(), inputs.offline, inputs.progress.clone());
    let (installed, supplied) = (Installed::new(journal, &client), inputs.reference_sources(journal)?);
    let context = Context { journal, inputs, runtime, installed, supplied, framework_of };
    let mut all: Vec<_> = builds.iter().map(|build| project::application(&context, build)).collect::<Result<_>>()?;
    for path in built.paths.iter().filter(|&path| builds.iter().all(|build| build.assembly != *path)) {
        for given in given(journal, path)? {
            all.extend(match &given {
                Given::Folder(folder) => folder::applications(&context, &folder.path(), None)?,
                Given::File(file) => folder::applications(&context, folder::around(file), Some(file))?,
            });
        }
    }
    Ok(all)
}

fn refuse_package(path: &Path) -> Result<()> {
    if Request::parse(path).is_none() && !crate::base::input::has_ending(path, &["nupkg"]) {
        return Ok(());
    }
    let error = Error::file(ErrorKind::Usage, path, "is a package, and only an application decides what it runs with");
    Err(error.with_help("name a project that uses it, or the folder that such a project was built into"))
}

impl Context<'_> {
    /// The error that every command gives for a folder without assemblies, with its hint where they are.
    fn no_assembly_in(&self, folder: &Path) -> Error {
        let located = locate::sources(&Inputs { paths: vec![folder.to_owned()], ..self.inputs.clone() }, self.journal);
        let error = Error::file(ErrorKind::Usage, folder, "has no assembly directly in it");
        located.err().unwrap_or(error.with_help("name the folder that the application was built or published into"))
    }
}

impl Application {
    fn new(context: &Context, rules: Rules, own: Vec<File>) -> Self {
        let (by_name, absent, has_unknown_assemblies, unlisted, forgotten) = Default::default();
        let mut application =
            Self { files: Vec::new(), by_name, rules, absent, has_unknown_assemblies, unlisted, forgotten };
        own.into_iter().for_each(|file| application.add(file));
        // Only a framework's assembly can take the place of the application's own.
        for source in &context.supplied {
            if application.named(&name_of(source)).is_empty() || locate::is_in_framework(context.journal, source) {
                application.add(File::new(source.clone(), Role::Contract));
            }
        }
        application
    }

    fn add(&mut self, file: File) {
        let alike = self.by_name.entry(name_of(&file.source)).or_default();
        if alike.iter().all(|&other| self.files[other].source.path() != file.source.path()) {
            alike.push(self.files.len());
            self.files.push(file);
        }
    }

    /// The positions of the files that may be the assembly of this name.
    pub(crate) fn named(&self, name: &str) -> &[usize] {
        self.by_name.get(&name.to_lowercase()).map_or(&[], Vec::as_slice)
    }
}

impl File {
    fn new(source: Source, role: Role) -> Self {
        Self { source, role, package: None, stated_version: None }
    }
}

fn name_of(source: &Source) -> String {
    source.path().file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// An assembly's version, such as `4.0.1`.
fn version_in(text: &str) -> Option<[u16; 4]> {
    Some(Version::parse(text)?.numbers.map(|number| u16::try_from(number).unwrap_or(u16::MAX)))
}

fn is_desktop(framework: &Framework) -> bool {
    framework.family == crate::getting::nuget::Family::Framework
}

/// Reads `bytes` as each kind of file that tells how an application is loaded.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let path = Path::new("fuzz");
    std::hint::black_box((
        runtime_config::RuntimeConfig::parse(path, bytes).is_ok(),
        desktop::Config::parse(path, bytes).is_ok(),
    ));
}

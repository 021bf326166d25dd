//! The applications in a folder that a build or `dotnet publish` has filled.

use std::path::Path;

use super::frameworks::DESKTOP;
use super::listed::{self, Places};
use super::runtime_config::{self, RuntimeConfig};
use super::{Application, Context, File, Role, Rules, desktop, is_desktop, name_of};
use crate::Result;
use crate::base::input::{Directory, Source, or_current};
use crate::getting::nuget::{DepsFile, Family, Framework};

const DEPS: &str = ".deps.json";

pub(super) fn around(file: &Source) -> &Path {
    or_current(file.path().parent().unwrap_or(Path::new("")))
}

/// One for each program, or for `named` alone. A folder of libraries is one application that runs on what they were built for.
pub(super) fn applications(context: &Context, path: &Path, named: Option<&Source>) -> Result<Vec<Application>> {
    let directory = Directory::on_disk(path);
    let mut assemblies = directory.files(context.journal, &["dll", "exe"])?;
    assemblies.extend(named.filter(|named| assemblies.iter().all(|own| name_of(own) != name_of(named))).cloned());
    if assemblies.is_empty() {
        return Err(context.no_assembly_in(path));
    }
    let folder = Folder { context, directory, assemblies };
    // A launcher has no ending on Unix, and its name may have dots.
    let stem = named.map(|named| match named.has_ending(&["dll", "exe"]) {
        true => name_of(named),
        false => named.path().file_name().unwrap_or_default().to_string_lossy().to_lowercase(),
    });
    let with_ending = |ending: &str| -> Result<Vec<(String, Source)>> {
        let files = folder.directory.files(context.journal, &["json"])?.into_iter().filter_map(|file| {
            Some((file.path().file_name()?.to_str()?.to_lowercase().strip_suffix(ending)?.to_owned(), file))
        });
        let is_there = |name: &str| folder.assemblies.iter().any(|own| name_of(own) == name);
        Ok(files.filter(|(name, _)| stem.as_ref().is_none_or(|stem| stem == name) && is_there(name)).collect())
    };
    let (programs, libraries) = (with_ending(runtime_config::ENDING)?, with_ending(DEPS)?);
    let mut all = match programs.is_empty() {
        false => programs.iter().map(|(name, config)| folder.program(name, config)).collect::<Result<Vec<_>>>()?,
        true if libraries.is_empty() => folder.without_lists(stem.as_deref())?,
        true => libraries.iter().map(|(_, deps)| folder.library(deps)).collect::<Result<_>>()?,
    };
    // What one program of the folder lists is not forgotten by the others.
    let mut forgotten: Vec<_> = folder.assemblies.iter().filter(|own| own.has_ending(&["dll"])).collect();
    forgotten.retain(|own| named.is_none() && all.iter().all(|program| program.unlisted.contains(&name_of(own))));
    all.iter_mut().take(1).for_each(|first| first.forgotten = forgotten.iter().copied().cloned().collect());
    Ok(all)
}

struct Folder<'a> {
    context: &'a Context<'a>,
    directory: Directory,
    assemblies: Vec<Source>,
}

impl Folder<'_> {
    fn program(&self, name: &str, config: &Source) -> Result<Application> {
        let (context, journal) = (self.context, self.context.journal);
        let RuntimeConfig { needs, probing_paths } = RuntimeConfig::read(journal, config.path())?;
        let mut application = match self.directory.file(journal, &format!("{name}{DEPS}")) {
            Some(deps) => {
                let packages: Vec<_> = probing_paths.into_iter().map(Directory::on_disk).collect();
                let needs_windows = needs.iter().any(|need| need.is(DESKTOP));
                self.listed(&DepsFile::parse(deps.path(), &deps.read(journal)?)?, name, needs_windows, &packages)
            }
            None => Application::new(context, Rules::Core, self.own()),
        };
        // The host reads no assembly. One whose version is not listed loses to the framework's.
        application.files.iter_mut().for_each(|file| file.stated_version = file.stated_version.or(Some([0; 4])));
        context.installed.add(&mut application, &needs);
        Ok(application)
    }

    /// A library's build copies no packages, so those are taken from NuGet's cache.
    fn library(&self, file: &Source) -> Result<Application> {
        let deps = DepsFile::parse(file.path(), &file.read(self.context.journal)?)?;
        let name = name_of(file);
        let name = name.strip_suffix(".deps").unwrap_or(&name);
        let framework = Framework::parse(deps.runtime_target().split('/').next().unwrap_or_default());
        let mut application = self.listed(&deps, name, false, self.context.installed.cache().folders());
        self.add_framework(&mut application, &framework);
        Ok(application)
    }

    fn listed(&self, deps: &DepsFile, program: &str, needs_windows: bool, packages: &[Directory]) -> Application {
        let places = Places { folder: Some(&self.directory), packages };
        let files = listed::files(self.context, deps, deps.runtime_target(), needs_windows, &places);
        let mut application = Application::new(self.context, Rules::Core, files);
        for file in self.own() {
            let name = name_of(&file.source);
            match application.named(&name) {
                [] if name == program => application.add(file),
                [] => drop(application.unlisted.insert(name)),
                _ => {}
            }
        }
        application
    }

    /// Programs for .NET Framework, or loose libraries.
    fn without_lists(&self, named: Option<&str>) -> Result<Vec<Application>> {
        let framework_of = |file: &Source| (self.context.framework_of)(file).map(|name| Framework::parse(&name));
        let is_named = |file: &&Source| named.is_none_or(|name| name == name_of(file));
        let executables = self.assemblies.iter().filter(is_named).filter(|file| file.has_ending(&["exe"]));
        let programs = executables.filter_map(|file| Some((file, framework_of(file).filter(is_desktop)?)));
        let programs = programs.map(|(file, framework)| desktop::program(self.context, file, &framework, self.own()));
        let programs = programs.collect::<Result<Vec<_>>>()?;
        if !programs.is_empty() {
            return Ok(programs);
        }
        // .NET Standard goes with either of the others.
        let frameworks = self.assemblies.iter().filter(is_named).filter_map(framework_of);
        let built_for = frameworks.max_by_key(|own| (own.family != Family::Standard, own.clone()));
        let stated = self.context.inputs.framework.as_deref().map(Framework::parse);
        let framework = stated.or(built_for).unwrap_or_else(|| Framework::plain(Family::Standard, [0; 4]));
        if is_desktop(&framework)
            && let Some(site) = desktop::site(self.context, &self.directory, &framework, self.own())?
        {
            return Ok(vec![site]);
        }
        let mut application = Application::new(self.context, Rules::Core, self.own());
        self.add_framework(&mut application, &framework);
        Ok(vec![application])
    }

    fn add_framework(&self, application: &mut Application, framework: &Framework) {
        if is_desktop(framework) {
            application.rules = Rules::DesktopLibrary;
            self.context.installed.add_desktop(application, framework);
        } else if application.named("System.Private.CoreLib").is_empty() {
            self.context.installed.add_guessed(application, framework);
        }
    }

    /// `App.dll` comes before `App.exe`, which is its launcher if there are both.
    fn own(&self) -> Vec<File> {
        let mut files: Vec<_> = self.assemblies.iter().map(|source| File::new(source.clone(), Role::Own)).collect();
        files.sort_by_key(|file| !file.source.has_ending(&["dll"]));
        files
    }
}

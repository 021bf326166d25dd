//! Puts plain paths in place of the inputs that stand for others: `git:REF:PATH`, and a folder that means its project.

use std::path::{Path, PathBuf};

use super::Inputs;
use crate::base::diagnostics::some_of;
use crate::base::input::{self, Directory, GlobOptions, Journal, has_ending, or_current};
use crate::getting::git;
use crate::getting::nuget::Layout;
use crate::{Error, ErrorKind, Result, Warning};

const PROJECTS: &[&str] = &["csproj", "vbproj", "fsproj"];

/// The endings of what a folder can mean, the first kind that it has.
const KINDS: [&[&str]; 3] = [&["sln", "slnx"], &["slnf"], PROJECTS];

impl Inputs {
    /// If there is no path, takes the one solution in the current folder, or else its one project. Of a solution the tests
    /// are left out, and so are the programs if there is a library.
    pub fn or_current_project(mut self) -> Result<Self> {
        if self.paths.is_empty() {
            self.paths.push(only_project(Path::new(""), "no input was given, and this folder", &Journal::default())?);
            self.build.libraries_only = true;
        }
        Ok(self)
    }

    /// The same inputs, as files and folders on disk and packages by name.
    pub(crate) fn plain(&self, journal: &Journal) -> Result<Self> {
        let mut plain = Self { paths: Vec::new(), ..self.clone() };
        for path in &self.paths {
            let request = git::Request::parse(path).transpose()?.map(|own| own.for_baseline(self.is_baseline));
            let found = request.as_ref().map(|request| request.find(self.offline, journal)).transpose()?;
            let path = found.unwrap_or_else(|| path.clone());
            let projects = match request.filter(|request| request.path.is_none()) {
                Some(request) => self.projects_at_commit(&request, &path, journal)?,
                None => Vec::from_iter(self.project_meant_by(&path, journal)?),
            };
            plain.build.libraries_only |= projects.len() > 1 || projects.iter().any(|own| !has_ending(own, PROJECTS));
            plain.paths.extend(if projects.is_empty() { vec![path] } else { projects });
        }
        for path in plain.references.iter_mut().chain(&mut plain.mappings) {
            if let Some(request) = git::Request::parse(path) {
                *path = request?.find(self.offline, journal)?;
            }
        }
        // The user has never built or restored a checkout, so there is no such work to take.
        if plain.paths.iter().all(|path| git::is_in_checkout(path)) {
            (plain.build.no_build, plain.build.no_restore) = (false, false);
        }
        Ok(plain)
    }

    /// As [`plain`](Self::plain), but a solution that a folder or a commit stands for keeps its programs and tests.
    pub(crate) fn plain_with_programs(&self, journal: &Journal) -> Result<Self> {
        let mut plain = self.plain(journal)?;
        plain.build.libraries_only = self.build.libraries_only;
        Ok(plain)
    }

    /// What `git:REF` means, where `folder` is the current folder at that commit. There is at least one.
    fn projects_at_commit(&self, request: &git::Request, folder: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
        let subject = format!("git:{} has no PATH, and at that commit this folder", request.revision);
        match if self.looks_below { usual_projects(folder, journal)? } else { Vec::new() } {
            none if none.is_empty() => Ok(vec![only_project(folder, &subject, journal)?]),
            projects => Ok(projects),
        }
    }

    /// The solution or project that `path` means, if it is such a folder.
    fn project_meant_by(&self, path: &Path, journal: &Journal) -> Result<Option<PathBuf>> {
        // Building runs code, so a folder that a wildcard has found is never built.
        if !self.builds_folders || self.skips_native || path.as_os_str().is_empty() || !journal.is_dir(path) {
            return Ok(None);
        }
        let (folder, mut projects) = (Directory::on_disk(path), projects_in(path, journal)?);
        let [project] = &projects[..] else { return Ok(None) };
        if !folder.assemblies(journal)?.is_empty() {
            let (folder, project) = (path.display(), project.display());
            let warning = Warning::new(format_args!("{folder} has assemblies, so those are read and not its project"));
            journal.warn(warning.with_help(format_args!("to have it built, name {project}")));
            return Ok(None);
        }
        // Either alone makes no package: a repository keeps others' assemblies in `lib/`, and a project its manifest beside it.
        let has_layout = || Layout::read_named(journal, &folder).is_ok_and(|own| !own.framework_names().0.is_empty());
        let is_package = !folder.files(journal, &["nuspec"])?.is_empty() && has_layout();
        Ok(projects.pop().filter(|_| !is_package))
    }
}

/// The solution, or else the projects, where repositories usually have them.
pub(crate) fn usual_projects(folder: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
    let places = ["*.slnx", "*.sln", "{src,source}/*.{sln,slnx}", "{,*/,src/*/,src/*/*/,source/*/}*.{cs,vb,fs}proj"];
    for pattern in places {
        let found = input::glob(journal, folder, &[pattern], &["**/{bin,obj}/**"], GlobOptions::default())?;
        if !found.is_empty() {
            return Ok(found);
        }
    }
    Ok(Vec::new())
}

/// `subject` begins the sentence that says why there is none.
fn only_project(folder: &Path, subject: &str, journal: &Journal) -> Result<PathBuf> {
    let predicate = match &projects_in(folder, journal)?[..] {
        [only] => return Ok(only.clone()),
        [] => "has no solution or project: name a DLL, a folder or a project".to_owned(),
        several => format!("has several: name one of {}", some_of(several.iter().map(|file| file.display()))),
    };
    Err(Error::new(ErrorKind::Usage, format_args!("{subject} {predicate}")))
}

/// The solutions in a folder, or if it has none its projects. They are sorted.
fn projects_in(folder: &Path, journal: &Journal) -> Result<Vec<PathBuf>> {
    let names = journal.list(or_current(folder))?;
    // `./Zoo.sln` would be noise in a message.
    let folder: PathBuf = folder.components().filter(|part| *part != std::path::Component::CurDir).collect();
    let of_kind = |endings: &[&str]| {
        let files = names.iter().filter(|file| has_ending(file, endings) && journal.is_file(file));
        Vec::from_iter(files.filter_map(|file| Some(folder.join(file.file_name()?))))
    };
    Ok(KINDS.into_iter().map(of_kind).find(|files| !files.is_empty()).unwrap_or_default())
}

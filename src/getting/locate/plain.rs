//! Puts plain paths in place of the inputs that stand for others: `git:REF:PATH`, and a folder that means its project.

use std::path::{Path, PathBuf};

use super::Inputs;
use crate::base::diagnostics::some_of;
use crate::base::input::{Directory, Journal, has_ending, or_current};
use crate::getting::git;
use crate::getting::nuget::Layout;
use crate::{Error, ErrorKind, Result};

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

    /// The same inputs, as files and folders on disk and packages by name. `None` if that is what they are.
    pub(crate) fn plain(&self, journal: &Journal) -> Result<Option<Self>> {
        let mut plain = self.clone();
        for path in &mut plain.paths {
            if let Some(project) = self.make_plain(path, journal)? {
                plain.build.libraries_only |= !has_ending(&project, PROJECTS);
                *path = project;
            }
        }
        for path in plain.references.iter_mut().chain(&mut plain.mappings) {
            if let Some(request) = git::Request::parse(path) {
                *path = request?.find(self.offline, journal)?.path;
            }
        }
        // The user has never built or restored a checkout, so there is no such work to take.
        if self.paths.iter().all(|path| git::Request::parse(path).is_some()) {
            (plain.build.no_build, plain.build.no_restore) = (false, false);
        }
        let is_same =
            (&plain.paths, &plain.references, &plain.mappings) == (&self.paths, &self.references, &self.mappings);
        Ok((!is_same).then_some(plain))
    }

    /// Leads `path` into its checkout if it has one. Returns the solution or project that it means, if it is such a folder.
    fn make_plain(&self, path: &mut PathBuf, journal: &Journal) -> Result<Option<PathBuf>> {
        if let Some(request) = git::Request::parse(path).transpose()? {
            let found = request.find(self.offline, journal)?.path;
            if request.path.is_none() {
                return project_at_commit(&request, &found, journal).map(Some);
            }
            *path = found;
        }
        // Building runs code, so a folder that a wildcard has found is never built.
        if !self.builds_folders || self.skips_native || path.as_os_str().is_empty() || !journal.is_dir(path) {
            return Ok(None);
        }
        let (folder, mut projects) = (Directory::on_disk(&*path), projects_in(path, journal)?);
        let is_package = || Layout::read(journal, &folder).is_ok_and(|layout| !layout.framework_names().0.is_empty());
        let means_project = projects.len() == 1 && folder.assemblies(journal)?.is_empty() && !is_package();
        Ok(projects.pop().filter(|_| means_project))
    }
}

/// What `git:REF` means, where `folder` is the current folder at that commit.
pub(super) fn project_at_commit(request: &git::Request, folder: &Path, journal: &Journal) -> Result<PathBuf> {
    only_project(folder, &format!("git:{} has no PATH, and at that commit this folder", request.revision), journal)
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

//! What is kept of a build, so that the next run need not repeat it. docs/projects.md says where.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::options::Request;
use super::roles::Role;
use super::stubs::Gaps;
use super::watch::{Seen, Watch};
use super::{Build, Language};
use crate::base::input::{Journal, absolute, digest, text};
use crate::base::limits;
use crate::getting::nuget::Framework;
use crate::{Error, ErrorKind, Result, Warning};

/// A file of another version is passed over, which costs one build.
const VERSION: u32 = 1;

/// A project, and one of its frameworks.
pub(super) type Target = (PathBuf, String);

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Record {
    pub(super) build: Build,
    /// What messages call it.
    pub(super) subject: PathBuf,
    /// The projects that it refers to.
    pub(super) needs: Vec<Target>,
    /// `None` for the user's own build.
    pub(super) compilation: Option<Compilation>,
    /// Whether the project compiles nothing at all.
    #[serde(default)]
    pub(super) is_empty: bool,
    /// Whether the packages were restored for it, and not taken as they lay.
    #[serde(default)]
    pub(super) is_restored: bool,
    /// What decides how the compiler is called.
    pub(super) plan: Seen,
    /// What the compiler read and wrote.
    pub(super) content: Seen,
}

/// How to call the compiler again.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Compilation {
    /// The `dotnet` whose SDK has the compiler.
    #[serde(default)]
    pub(super) host: PathBuf,
    pub(super) compiler: PathBuf,
    pub(super) folder: PathBuf,
    /// A file with an argument on each line.
    pub(super) arguments: PathBuf,
    /// The references and source generators that can change.
    pub(super) libraries: Vec<PathBuf>,
    /// The reference assembly that the compiler writes beside the whole one.
    pub(super) surface: Option<PathBuf>,
    /// From where the compiler writes to where other projects read.
    pub(super) copies: Vec<(PathBuf, PathBuf)>,
    /// Whether the methods' bodies had errors, so that there is only a reference assembly.
    pub(super) is_outline: bool,
    /// The errors in declarations that were made up for.
    #[serde(default)]
    pub(super) gaps: Option<Gaps>,
}

impl Record {
    /// The files that the compiler reads.
    pub(super) fn inputs(&self, journal: &Journal) -> BTreeSet<Watch> {
        let Some(compilation) = &self.compilation else { return BTreeSet::new() };
        let sources = &self.build.sources;
        let included = included_files(sources, &compilation.folder, journal);
        sources.iter().chain(&compilation.libraries).cloned().chain(included).map(Watch::File).collect()
    }

    pub(super) fn outputs(&self) -> BTreeSet<Watch> {
        let Some(compilation) = &self.compilation else { return BTreeSet::new() };
        let own = [&self.build.assembly, &self.build.assembly.with_extension("xml"), &compilation.arguments];
        own.into_iter().chain(compilation.copies.iter().map(|(_, to)| to)).cloned().map(Watch::File).collect()
    }

    /// What was compiled in spite of errors is of use only to a run that allows them.
    pub(super) fn suits(&self, request: &Request) -> bool {
        request.options.allow_compilation_errors || self.compilation.as_ref().is_none_or(|own| own.gaps.is_none())
    }

    /// Has the run's journal see all that the build depends on.
    pub(super) fn tell(&self, journal: &Journal) {
        if !(self.plan.still_holds(journal) && self.content.still_holds(journal)) {
            journal.mark_volatile();
        }
    }

    pub(super) fn into_build(self, request: &Request, journal: &Journal) -> Result<Build> {
        let subject = shown(&self.subject).display();
        if !request.framework.is_empty()
            && !request.wants_all_frameworks()
            && !self.build.is_loose
            && !self.build.framework.eq_ignore_ascii_case(&request.framework)
        {
            let (wanted, taken) = (&request.framework, &self.build.framework);
            // A project can make up names for its frameworks, so only one that it does not have can be refused.
            if !Framework::parse(wanted).is_known() {
                let error = Error::new(
                    ErrorKind::Usage,
                    format_args!("{wanted} is no framework, and {subject} has none of that name"),
                );
                return Err(error.with_help(format_args!("name one such as {taken} with --framework")));
            } else if !request.order.weighs_frameworks {
                journal.warn(Warning::note(format_args!("{subject} has no {wanted}, so its {taken} is taken")));
            }
        }
        if let Some(gaps) = self.compilation.as_ref().and_then(|compilation| compilation.gaps.as_ref()) {
            gaps.warn(shown(&self.subject), request.order.wants_private, journal);
        } else if self.compilation.is_some_and(|compilation| compilation.is_outline) {
            let cause = format_args!("{subject} has errors in the bodies of methods");
            journal.warn(if request.order.wants_private {
                Warning::new(format_args!("{cause}, so its private and internal members are missing"))
            } else {
                Warning::note(format_args!("{cause}, and only its declarations were compiled"))
            });
        }
        Ok(Build { project: self.subject, ..self.build })
    }
}

/// A path as the user would type it.
pub(crate) fn shown(path: &Path) -> &Path {
    std::env::current_dir().ok().and_then(|current| path.strip_prefix(current).ok()).unwrap_or(path)
}

/// The files that `<include>` names in comments, and in those files. Each may lie beside its mention, or in `folder`.
fn included_files(sources: &[PathBuf], folder: &Path, journal: &Journal) -> BTreeSet<PathBuf> {
    let (mut pending, mut found) = (sources.to_vec(), BTreeSet::new());
    while let Some(file) = pending.pop() {
        let Ok(bytes) = journal.read(&file) else { continue };
        for tag in text::decode_lossy(&bytes).split("<include").skip(1) {
            let value = tag.split_once("file").and_then(|(_, rest)| rest.trim_start().strip_prefix('='));
            let Some(name) = value.and_then(|value| value.split(['"', '\'']).nth(1)) else { continue };
            for base in file.parent().into_iter().chain([folder]) {
                let path = absolute(&base.join(super::paths::native(name)));
                if found.insert(path.clone()) && journal.is_file(&path) {
                    pending.push(path);
                }
            }
        }
    }
    found
}

/// The records of one project with one set of properties.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Records {
    version: u32,
    /// Of the project's path, so that a copy of its folder starts afresh.
    owner: u64,
    /// The framework that was taken, by the one that was asked for. For all of them it is a list, with `;` between the names.
    pub(super) choices: BTreeMap<String, String>,
    /// The frameworks that this list lacks since they cannot be built here, each with the cause.
    #[serde(default)]
    pub(super) left_out: BTreeMap<String, String>,
    /// By framework.
    pub(super) builds: BTreeMap<String, Record>,
    /// With what it was found from.
    #[serde(default)]
    pub(super) role: Option<(Role, Seen)>,
}

impl Records {
    /// Empty if the file is absent, damaged, or of another version.
    pub(super) fn load(file: &Path) -> Self {
        let is_sane = file.metadata().is_ok_and(|found| found.is_file() && found.len() <= limits::FILE_SIZE);
        let stored = is_sane.then(|| serde_json::from_slice::<Self>(&fs::read(file).ok()?).ok()).flatten();
        let fresh = Self { version: VERSION, owner: digest(file), ..Self::default() };
        stored.filter(|stored| (stored.version, stored.owner) == (fresh.version, fresh.owner)).unwrap_or(fresh)
    }

    /// A file that is cut short does not load, so this need not be atomic.
    pub(super) fn save(&self, file: &Path) -> Result<()> {
        make_work_folder(file.parent().unwrap_or(file))?;
        let bytes = serde_json::to_vec(self).map_err(|cause| Error::io("write", file, &cause.into()))?;
        write(file, bytes)
    }
}

/// Where dllmeta keeps what it has of the projects in a folder.
pub(super) fn work_folder(folder: &Path) -> PathBuf {
    folder.join("obj").join("dllmeta")
}

pub(super) fn work_folder_of(project: &Path) -> PathBuf {
    work_folder(project.parent().unwrap_or(project))
}

pub(super) fn state_file(project: &Path, request: &Request) -> PathBuf {
    let name = project.file_name().unwrap_or_default().to_string_lossy();
    work_folder_of(project).join(format!("{name}-{}.state", request.key()))
}

/// Always in one order, so that two runs never wait for each other.
pub(super) fn lock_projects<'a>(projects: impl IntoIterator<Item = &'a Path>) -> Result<Vec<File>> {
    BTreeSet::from_iter(projects.into_iter().map(work_folder_of)).iter().map(|folder| lock(folder)).collect()
}

fn make_work_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
    let ignore = folder.join(".gitignore");
    if ignore.exists() { Ok(()) } else { write(&ignore, "*\n") }
}

/// Waits until no other run builds in a work folder. Where the file system has no locks, it does not wait.
pub(super) fn lock(folder: &Path) -> Result<File> {
    make_work_folder(folder)?;
    let path = folder.join("lock");
    let file = File::options()
        .create(true)
        .write(true)
        .truncate(false)
        .open(&path)
        .map_err(|cause| Error::io("write", &path, &cause))?;
    let _ = file.lock();
    Ok(file)
}

pub(crate) fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<()> {
    fs::write(path, content).map_err(|cause| Error::io("write", path, &cause))
}

impl Language {
    /// From the SDK's own folder.
    pub(super) fn compiler(self) -> &'static str {
        match self {
            Self::CSharp => "Roslyn/bincore/csc.dll",
            Self::VisualBasic => "Roslyn/bincore/vbc.dll",
            Self::FSharp => "FSharp/fsc.dll",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_record_of_release_0_2_opens_whole() {
        let stored = r#"{"version": 1, "owner": 7, "choices": {"": "net10.0"}, "builds": {"net10.0": {
            "build": {"assembly": "A.dll", "language": "CSharp", "is_loose": false, "framework": "net10.0",
                "references": [], "sources": ["A.cs"], "symbols": [], "root_namespace": ""},
            "subject": "A.csproj", "needs": [["B.csproj", ""]],
            "compilation": {"compiler": "csc.dll", "folder": ".", "arguments": "dllmeta.rsp", "libraries": [],
                "surface": null, "copies": [], "is_outline": true},
            "plan": [[{"Tree": [".", ["cs"]]}, 1], ["Recipe", 2]], "content": [[{"File": "A.cs"}, null]]}}}"#;
        let record = &serde_json::from_str::<Records>(stored).unwrap().builds["net10.0"];
        assert_eq!((record.needs.len(), record.plan.0.len(), record.content.0.len()), (1, 2, 1));
        assert!(record.compilation.as_ref().unwrap().is_outline && !record.is_empty && !record.is_restored);
    }
}

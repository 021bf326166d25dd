//! One start of MSBuild for many projects. driver.proj and the [`HOOKS`] are its side of the work.

mod arguments;
mod binlog;
mod facts;
mod mentions;
mod nodes;
mod plan;
mod unbuildable;

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

pub(super) use self::facts::Facts;
use super::Language;
use super::dotnet::{self, Dotnet, Ended, missing_sdk};
use super::messages::Message;
use super::options::Request;
use super::paths::native;
use super::record::{Target, write};
use super::server::{Servers, WarmUp};
use crate::base::diagnostics::counted;
use crate::base::input::Stamp;
use crate::base::interrupt::{Removal, Unfinished};
use crate::base::limits;
use crate::{Error, Result};

/// What every project imports, by its place below `$(MSBuildUserExtensionsPath)`. MSBuild finds the first two by itself.
pub(super) const HOOKS: [(&str, &str); 5] = [
    ("Current/Imports/Microsoft.Common.props/ImportBefore/start.props", include_str!("start.props")),
    ("Current/Microsoft.Common.targets/ImportBefore/build.targets", include_str!("build.targets")),
    ("places.targets", include_str!("places.targets")),
    ("end.targets", include_str!("end.targets")),
    ("places-again.targets", include_str!("places.targets")),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    /// To learn what each project is for, and its frameworks.
    Survey,
    Compile,
    /// To learn how each compiler would be called.
    Plan,
}

#[derive(Clone)]
pub(super) struct Job<'a> {
    pub(super) request: &'a Request<'a>,
    /// The first that has an SDK which will do is taken.
    pub(super) dotnets: &'a [Dotnet],
    /// Where its own files go. It lies below a project, so that MSBuild finds global.json.
    pub(super) folder: PathBuf,
    pub(super) goal: Goal,
    pub(super) restores: bool,
    /// The frameworks that the restore is for. Empty for all.
    pub(super) needed: BTreeSet<String>,
    /// Where all frameworks are asked for, those that cannot be built here, each with the cause.
    left_out: BTreeMap<Target, String>,
    /// The projects that go without some of their packages.
    pub(super) lacking: BTreeSet<PathBuf>,
    /// The builds that are known to be up to date. All others are compiled, whatever the files' times say.
    pub(super) trusted: BTreeSet<Target>,
}

/// What a start of MSBuild has to show.
pub(super) struct Outcome {
    pub(super) ended: Ended,
    /// For each project that was asked for, the frameworks that were taken, or in a survey its role.
    pub(super) choices: Vec<Facts>,
    /// For each project that got as far as its compiler, and did not fail there.
    pub(super) builds: Vec<Facts>,
    host: PathBuf,
    /// By the file system's clock.
    started: i64,
    imports: Option<Vec<PathBuf>>,
    properties: BTreeMap<Target, binlog::Properties>,
}

impl<'a> Job<'a> {
    pub(super) fn new(request: &'a Request, dotnets: &'a [Dotnet], work_folder: &Path, goal: Goal) -> Self {
        let (folder, restores) = (work_folder.join("run"), goal != Goal::Survey && request.restores());
        let (needed, left_out, lacking, trusted) = Default::default();
        Self { request, dotnets, folder, goal, restores, needed, left_out, lacking, trusted }
    }

    pub(super) fn run(&self, projects: &[&Path]) -> Result<Outcome> {
        // The log has the values of properties and of the environment, which may be secret.
        let _ = fs::remove_dir_all(&self.folder);
        let _folder = Unfinished::new(|| Ok(Removal(self.folder.clone())));
        let started = self.write_files(projects)?;
        let (log, facts) = (self.folder.join("build.binlog"), self.folder.join("facts"));
        let mut refusal = None;
        for dotnet in self.dotnets {
            let ended = self.start(dotnet, projects)?;
            if !ended.is_success {
                dotnet::check_room(&self.folder)?;
            }
            if let Some(cause) = lack_of_sdk(&ended.log).filter(|_| !ended.is_success && !log.exists()) {
                refusal.get_or_insert(cause.to_owned());
                continue;
            }
            return Ok(Outcome {
                ended,
                choices: Facts::all_in(&facts, "choice"),
                builds: Facts::all_in(&facts, "facts"),
                host: dotnet.program.clone(),
                started,
                imports: binlog::imports(&self.folder.join("build.ProjectImports.zip")),
                properties: binlog::properties(&log),
            });
        }
        Err(missing_sdk(format_args!("`dotnet` has none that will do: {}", refusal.unwrap_or_default())))
    }

    /// After a failed restore, leaves out the frameworks that nothing asks for: they may lack a workload or a package.
    /// Which those are shows only bit by bit, in `errors`. The answer is whether there is something new to try.
    pub(super) fn adjust_restore(&mut self, projects: &[&Path], errors: &[Message]) -> Result<bool> {
        let before = self.needed.len();
        if before > 0 {
            self.needed.extend(errors.iter().filter_map(Message::lacking_framework).map(str::to_owned));
        } else if self.request.wants_all_frameworks() {
            if errors.iter().any(Message::may_be_about_framework) {
                self.leave_out_unbuildable(projects)?;
            }
        } else if self.restores && errors.iter().any(Message::is_about_restore) {
            if self.request.framework.is_empty() {
                let survey = Job { goal: Goal::Survey, restores: false, ..self.clone() }.run(projects)?;
                self.needed
                    .extend(survey.choices.iter().filter_map(|facts| Some(facts.values("listed").next()?.to_owned())));
            } else {
                self.needed.insert(self.request.framework.clone());
            }
        }
        let has_changed = (before + 1..=limits::FRAMEWORKS).contains(&self.needed.len());
        self.restores |= has_changed && self.request.restores();
        Ok(has_changed)
    }

    /// Where errors are allowed, goes on with what a failed restore has found. The answer is whether it does.
    pub(super) fn do_without_packages(&mut self, errors: &[Message]) -> bool {
        let may = self.request.options.allow_compilation_errors && self.restores;
        if may && errors.iter().all(Message::is_about_packages) {
            self.lacking.extend(errors.iter().filter_map(|error| error.project.clone()));
            self.restores = self.lacking.is_empty();
        }
        may && !self.restores
    }

    /// Returns when the last was written.
    fn write_files(&self, projects: &[&Path]) -> Result<i64> {
        let put = |file: &Path, content: &str| {
            let folder = file.parent().unwrap_or(file);
            fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
            write(file, content)
        };
        let (facts, hooks) = (self.folder.join("facts"), self.folder.join("hooks"));
        for (name, content) in HOOKS {
            put(&hooks.join(name), content)?;
            // MSBuild compiles again whatever is older than an import.
            let long_ago = UNIX_EPOCH + Duration::from_secs(1_000_000_000);
            let _ = File::options().write(true).open(hooks.join(name)).and_then(|file| file.set_modified(long_ago));
        }
        let listed = |(project, framework): &Target| format!("|{}|{framework}|", project.display());
        put(&facts.join("trusted"), &String::from_iter(self.trusted.iter().map(listed)))?;
        put(&facts.join("left-out"), &String::from_iter(self.left_out.keys().map(listed)))?;
        put(&self.folder.join("driver.proj"), &arguments::driver(self, projects))?;
        let response = self.folder.join("msbuild.rsp");
        put(&response, &arguments::response_file(self, projects, &facts, &hooks))?;
        Ok(Stamp::of(&response).map_or(0, Stamp::written))
    }

    fn start(&self, dotnet: &Dotnet, projects: &[&Path]) -> Result<Ended> {
        let all = match projects {
            [only] => only.file_stem().unwrap_or_default().display().to_string(),
            _ => counted(projects.len(), "project", "projects"),
        };
        let busy = self.request.busy_with(&all);
        let words = ["msbuild", "driver.proj", "-noAutoResponse", "@msbuild.rsp"].map(OsStr::new);
        // A step of the build may start another. That gets our runtime's settings, so it must leave nothing to the user's.
        let servers = Servers::of(self.request);
        let variables = [
            ("SharedCompilationId", &*servers.prefix),
            ("MSBUILDDISABLENODEREUSE", "1"),
            ("UseRazorBuildServer", "false"),
        ];
        let warm_up = self.needs_roslyn(projects).then(|| WarmUp::new(self.request, dotnet, &self.folder)).flatten();
        let mut not_begun = warm_up.as_ref();
        std::thread::scope(|scope| {
            dotnet.run(&words, &variables, &self.folder, &self.folder.join("msbuild.log"), |line| {
                if let Some(sdk) = line.trim().strip_prefix("DllmetaSdk=") {
                    if let Some(warm_up) = not_begun.take() {
                        let sdk = PathBuf::from(sdk);
                        let _ = std::thread::Builder::new().spawn_scoped(scope, move || warm_up.run(&sdk));
                    }
                } else if let Some((name, _)) = line.trim().split_once(" -> ") {
                    busy.now_with(&format!("{all} ({name} is done)"));
                } else if line.contains("Determining projects to restore") {
                    busy.now_with(&format!("{all} (restoring packages)"));
                } else if line.contains("Restored ") || line.contains("up-to-date for restore") {
                    busy.now_with(&all);
                }
            })
        })
    }

    fn needs_roslyn(&self, projects: &[&Path]) -> bool {
        let compiles = self.goal == Goal::Compile && !self.request.options.no_build;
        compiles && projects.iter().any(|project| Language::of_project(project) != Some(Language::FSharp))
    }
}

/// Why MSBuild never started: a runtime alone, or not the version that global.json asks for.
fn lack_of_sdk(log: &str) -> Option<&str> {
    let mut lines = log.lines().map(str::trim);
    let requested = lines.clone().find(|line| line.starts_with("Requested SDK version"));
    requested.or_else(|| lines.find(|line| line.contains("SDK") && line.contains("found")))
}

#[cfg(fuzzing)]
pub(super) fn fuzz(path: &Path, bytes: &[u8]) {
    mentions::Mentions::new(path, &binlog::Properties::new()).add(path, &String::from_utf8_lossy(bytes));
    binlog::fuzz(bytes);
}

//! One start of MSBuild for many projects. driver.proj and build.targets are its side of the work.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fmt::Write;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, UNIX_EPOCH};

use super::dotnet::{Dotnet, Ended, missing_sdk};
use super::facts::Facts;
use super::mentions::native;
use super::options::Request;
use super::record::write;
use crate::base::diagnostics::counted;
use crate::base::input::Stamp;
use crate::{Error, Result};

/// What would slow the build down, fail it for no good reason, or write outside its folder.
const OVERRIDES: [(&str, &str); 10] = [
    ("ProvideCommandLineArgs", "true"),
    ("DebugType", "portable"),
    ("RunAnalyzers", "false"),
    ("RunAnalyzersDuringBuild", "false"),
    ("TreatWarningsAsErrors", "false"),
    ("MSBuildTreatWarningsAsErrors", "false"),
    ("GeneratePackageOnBuild", "false"),
    ("EmitCompilerGeneratedFiles", "false"),
    ("RunPostBuildEvent", "Never"),
    ("EnableWindowsTargeting", "true"),
];

const SWITCHES: &str = "-nologo\n-maxCpuCount\n-nodeReuse:false\n-verbosity:minimal\n\
    -consoleLoggerParameters:NoSummary;DisableConsoleColor;ForceNoAlign\n-binaryLogger:build.binlog;ProjectImports=ZipFile\n";

pub(super) struct Job<'a> {
    pub(super) request: &'a Request<'a>,
    pub(super) dotnet: &'a Dotnet,
    /// Where its own files go. It lies below a project, so that MSBuild finds global.json and Directory.Build.rsp.
    pub(super) folder: PathBuf,
    pub(super) restores: bool,
    /// The projects of which to compile only the declarations.
    pub(super) broken: BTreeSet<PathBuf>,
}

/// What a start of MSBuild has to show.
pub(super) struct Outcome {
    pub(super) ended: Ended,
    /// By the file system's clock.
    pub(super) started: i64,
    /// For each project that was asked for, the framework that was taken.
    pub(super) choices: Vec<Facts>,
    /// For each project that was compiled, or was up to date.
    pub(super) builds: Vec<Facts>,
    /// Every file that any project imported.
    pub(super) imports: Vec<PathBuf>,
}

impl Job<'_> {
    pub(super) fn run(&self, projects: &[&Path]) -> Result<Outcome> {
        let (facts, arguments) = (self.folder.join("facts"), self.folder.join("msbuild.rsp"));
        let _ = fs::remove_dir_all(&self.folder);
        fs::create_dir_all(&facts).map_err(|cause| Error::io("create", &facts, &cause))?;
        for name in self.broken.iter().filter_map(|project| project.file_name()) {
            write(&facts.join(name).with_added_extension("broken"), "")?;
        }
        let targets = self.folder.join("build.targets");
        write(&targets, include_str!("build.targets"))?;
        // MSBuild compiles again whatever is older than an import.
        let long_ago = UNIX_EPOCH + Duration::from_secs(1_000_000_000);
        let _ = File::options().write(true).open(&targets).and_then(|file| file.set_modified(long_ago));
        write(&self.folder.join("driver.proj"), driver(projects))?;
        write(&arguments, self.arguments(&facts, &targets))?;
        let started = Stamp::of(&arguments).map_or(0, Stamp::written);

        let all = match projects {
            [only] => only.file_stem().unwrap_or_default().display().to_string(),
            _ => counted(projects.len(), "project", "projects"),
        };
        let busy = self.request.busy_with(&all);
        let words = ["msbuild", "driver.proj", "@msbuild.rsp"].map(OsStr::new);
        let ended = self.dotnet.run(&words, &self.folder, &self.folder.join("msbuild.log"), |line| {
            if let Some((name, _)) = line.trim().split_once(" -> ") {
                busy.now_with(&format!("{all} ({name} is done)"));
            } else if line.contains("Determining projects to restore") {
                busy.now_with(&format!("{all} (restoring packages)"));
            } else if line.contains("Restored ") || line.contains("up-to-date for restore") {
                busy.now_with(&all);
            }
        })?;
        if !ended.is_success && !self.folder.join("build.binlog").exists() {
            check_sdk(&ended.log)?;
        }
        let outcome = Outcome {
            ended,
            started,
            choices: Facts::all_in(&facts, "choice"),
            builds: Facts::all_in(&facts, "facts"),
            imports: imports(&self.folder.join("build.ProjectImports.zip")),
        };
        // The log has the values of properties and of the environment, which may be secret.
        let _ = fs::remove_dir_all(&self.folder);
        Ok(outcome)
    }

    fn arguments(&self, facts: &Path, targets: &Path) -> String {
        let request = self.request;
        let mut text = String::from(SWITCHES);
        text.push_str(if self.restores { "-restore\n" } else { "" });
        let mut add = |switch: &str, name: &str, value: &str| {
            let _ = writeln!(text, "-{switch}:{name}=\"{value}\"");
        };
        for (name, value) in &request.properties {
            // A `;` stays one, so that a list is a list. The restore gets these alone, or it would spoil the user's.
            let value = escaped(value).replace("%3B", ";");
            ["property", "restoreProperty"].into_iter().for_each(|switch| add(switch, name, &value));
        }
        let mut set = |name: &str, value: &str| add("property", name, &escaped(value));
        set("CustomBeforeMicrosoftCommonTargets", &targets.to_string_lossy());
        set("CustomBeforeMicrosoftCommonCrossTargetingTargets", &targets.to_string_lossy());
        set("DllmetaFacts", &facts.to_string_lossy());
        set("DllmetaKey", &request.key());
        set("DllmetaFramework", &request.framework);
        set("DllmetaRebuild", &request.options.rebuild.to_string());
        set("DllmetaNoBuild", &request.options.no_build.to_string());
        if request.options.no_build {
            set("BuildProjectReferences", "false");
        } else {
            OVERRIDES.into_iter().for_each(|(name, value)| set(name, value));
        }
        text
    }
}

/// `dotnet` is there, but MSBuild never started: a runtime alone, or not the version that global.json asks for.
fn check_sdk(log: &str) -> Result<()> {
    let mut lines = log.lines().map(str::trim);
    let cause = lines.clone().find(|line| line.starts_with("Requested SDK version"));
    match cause.or_else(|| lines.find(|line| line.contains("SDK") && line.contains("found"))) {
        Some(cause) => Err(missing_sdk(format_args!("`dotnet` has none that will do: {cause}"))),
        None => Ok(()),
    }
}

fn driver(projects: &[&Path]) -> String {
    const ITEM: &str = "RestoreGraphProjectInputItems";
    let item = |project: &&Path| format!("<{ITEM} Include=\"{}\" />", escaped(&project.to_string_lossy()));
    include_str!("driver.proj").replace(&format!("<!-- {ITEM} -->"), &String::from_iter(projects.iter().map(item)))
}

/// With MSBuild's `%XX` for all that it, XML or a response file would take for more than text.
fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if c.is_ascii() && !c.is_ascii_alphanumeric() && !matches!(c, '/' | '.' | '-' | '_' | ':') {
            let _ = write!(out, "%{:02X}", c as u8);
        } else {
            out.push(c);
        }
    }
    out
}

/// The binary logger's archive is the one place where MSBuild lists them. A name there is a path without its colon.
fn imports(archive: &Path) -> Vec<PathBuf> {
    let Some(archive) = File::open(archive).ok().and_then(|file| zip::ZipArchive::new(file).ok()) else {
        return Vec::new();
    };
    let path = |name: &[u8]| {
        let name = String::from_utf8_lossy(name);
        match name.split_once(['\\', '/']) {
            Some((drive, rest)) if cfg!(windows) && drive.len() == 1 => native(&format!("{drive}:/{rest}")),
            _ if cfg!(windows) => native(&format!("//{}", name.trim_start_matches(['\\', '/']))),
            _ => Path::new("/").join(native(&name)),
        }
    };
    archive.file_names_raw().map(path).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_value_is_left_for_msbuild_to_expand() {
        assert_eq!(escaped("a b;$(X)%41\"<'é*\n"), "a%20b%3B%24%28X%29%2541%22%3C%27é%2A%0A");
    }
}

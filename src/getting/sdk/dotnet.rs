//! Finds `dotnet`, and runs it.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::messages::{self, Message};
use super::process::{POLL, Running};
use super::record::shown;
use crate::base::input::{Journal, absolute};
use crate::base::interrupt::Unfinished;
use crate::base::limits;
use crate::getting::homes::Homes;
use crate::{Error, ErrorKind, Result};

/// Package and version managers install a script.
const NAMES: &[&str] = if cfg!(windows) { &["dotnet.exe", "dotnet.cmd", "dotnet.bat"] } else { &["dotnet"] };

/// Another MSBuild that starts dllmeta leaves its own places in these, and the rest change how MSBuild logs or where it runs.
/// A hook of git has the last three, which would lead a step that asks git for a version to another work tree.
const FOREIGN_VARIABLES: [&str; 13] = [
    "MSBUILD_EXE_PATH",
    "MSBuildExtensionsPath",
    "MSBuildSDKsPath",
    "DOTNET_HOST_PATH",
    "DOTNET_MSBUILD_SDK_RESOLVER_SDKS_DIR",
    "MSBUILD_LOGGING_ARGS",
    "MSBUILDLIVELOGGER",
    "DOTNET_CLI_CONFIGURE_MSBUILD_TERMINAL_LOGGER",
    "DOTNET_CLI_USE_MSBUILD_SERVER",
    "MSBUILDUSESERVER",
    "GIT_DIR",
    "GIT_WORK_TREE",
    "GIT_INDEX_FILE",
];

/// The runtime's settings for short runs, with numbers in hexadecimal. Left alone, it compiles each busy method again, first to
/// profile it and then to optimize it, which costs even a large build more than it gains. With these it does not profile, and
/// optimizes only once no new code has run for ten seconds.
const TUNING: [(&str, &str); 2] = [("TieredPGO", "0"), ("TC_CallCountingDelayMs", "2710")];

#[derive(PartialEq, Hash)]
pub(super) struct Dotnet {
    pub(super) program: PathBuf,
}

/// How a run of it ended.
pub(super) struct Ended {
    pub(super) is_success: bool,
    pub(super) log: String,
}

impl Ended {
    /// A compiler that was killed, or that names no place, says nothing about the source.
    pub(super) fn blames_source(&self) -> bool {
        messages::errors(&self.log).iter().any(Message::has_place)
    }
}

impl Dotnet {
    /// Each that might have the SDK, the likeliest first, and at least one. Many a machine has a runtime in another place.
    pub(super) fn all(journal: &Journal) -> Result<Vec<Self>> {
        let (root, path) = (journal.variable("DOTNET_ROOT"), journal.variable("PATH").unwrap_or_default());
        let usual = if root.is_none() { Homes::find(journal).dotnet } else { Vec::new() };
        // An empty entry would mean the current folder, which may be anyone's.
        let on_path = std::env::split_paths(&path).filter(|folder| folder.is_absolute());
        let (mut all, mut seen) = (Vec::new(), std::collections::BTreeSet::new());
        for folder in root.map(PathBuf::from).into_iter().chain(on_path).chain(usual) {
            let program = NAMES.iter().map(|name| folder.join(name)).find(|program| journal.is_file(program));
            let program = program.filter(|program| seen.insert(journal.real_path(program)));
            all.extend(program.map(|program| Self { program: absolute(&program) }));
        }
        if all.is_empty() { Err(missing_sdk("there is no `dotnet` in DOTNET_ROOT or on the PATH")) } else { Ok(all) }
    }

    /// The folder with its `sdk/`. Only a script has to be asked, and `log` takes the answer.
    pub(super) fn root(&self, log: &Path) -> Option<PathBuf> {
        let beside = Journal::default().real_path(&self.program)?.parent()?.to_owned();
        if beside.join("sdk").is_dir() {
            return Some(beside);
        }
        // Each line is `VERSION [FOLDER]`.
        let listing = self.run(&[OsStr::new("--list-sdks")], &[], log.parent()?, log, |_| {}).ok()?.log;
        let sdks = listing.lines().rev().find_map(|line| line.trim().split_once(" [")?.1.strip_suffix(']'))?;
        Some(Path::new(sdks).parent()?.to_owned())
    }

    /// A setting of the runtime that the user has made, under either of its prefixes, stays.
    pub(super) fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.stdin(Stdio::null());
        FOREIGN_VARIABLES.iter().for_each(|name| _ = command.env_remove(name));
        command.envs([("DOTNET_NOLOGO", "1"), ("DOTNET_CLI_UI_LANGUAGE", "en"), ("MSBUILDTERMINALLOGGER", "off")]);
        for (name, value) in TUNING {
            let [name, older] = ["DOTNET_", "COMPlus_"].map(|prefix| [prefix, name].concat());
            if std::env::var_os(&name).is_none() && std::env::var_os(older).is_none() {
                command.env(name, value);
            }
        }
        command
    }

    /// Runs it in `folder`, and hands each line of its output to `on_line` as it comes.
    ///
    /// The output goes through the file `log`. A compiler's server outlives the run, and would hold a pipe open.
    pub(super) fn run(
        &self,
        arguments: &[&OsStr],
        variables: &[(&str, &str)],
        folder: &Path,
        log: &Path,
        mut on_line: impl FnMut(&str),
    ) -> Result<Ended> {
        let unwritable = |cause| Error::io("write", log, &cause);
        let _ = fs::remove_file(log);
        let sink = File::create(log).map_err(unwritable)?;
        let mut command = self.command();
        command.args(arguments).envs(variables.iter().copied()).current_dir(folder);
        command.stdout(sink.try_clone().map_err(unwritable)?).stderr(sink);
        let failed = |cause| Error::io("run", &self.program, &cause);
        let child = Unfinished::new(|| Running::start(&mut command)).map_err(failed)?;

        let mut output = File::open(log).map_err(unwritable)?.take(limits::BUILD_LOG);
        let (mut bytes, mut told) = (Vec::new(), 0);
        loop {
            let status = child.with(|child| child.child().try_wait()).flatten().map_err(failed)?;
            output.read_to_end(&mut bytes).map_err(|cause| Error::io("read", log, &cause))?;
            let whole = memchr::memrchr(b'\n', &bytes[told..]).map_or(told, |at| told + at + 1);
            String::from_utf8_lossy(&bytes[told..whole]).lines().for_each(&mut on_line);
            told = whole;
            match status {
                Some(status) if status.code().is_none() => {
                    let error = Error::file(ErrorKind::Io, &self.program, format_args!("was ended by {status}"));
                    check_room(log.parent().unwrap_or(folder))?;
                    let error =
                        error.with_details(String::from_utf8_lossy(&bytes).lines().take(3).map(Into::into).collect());
                    return Err(error.with_help("a machine that runs out of memory ends its largest process"));
                }
                Some(status) => {
                    return Ok(Ended { is_success: status.success(), log: String::from_utf8_lossy(&bytes).into() });
                }
                None => std::thread::sleep(POLL),
            }
        }
    }
}

pub(super) fn missing_sdk(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Invalid, format_args!("projects and source files need the .NET SDK, and {cause}"))
        .with_help("install the .NET SDK, or name the built DLL instead")
}

/// Fails if the disk is full. A build that failed for that reason could not write its log either.
pub(super) fn check_room(folder: &Path) -> Result<()> {
    use std::io::ErrorKind::{QuotaExceeded, StorageFull};
    for folder in [folder, &std::env::temp_dir()] {
        let probe = folder.join(format!(".dllmeta-room-{}", std::process::id()));
        let Some(outcome) = try_writing(&probe).err() else { continue };
        if matches!(outcome.kind(), StorageFull | QuotaExceeded) {
            return Err(Error::io("build in", shown(folder), &outcome));
        }
    }
    Ok(())
}

/// The build may have removed what it could not finish, so there has to be room for more than a byte.
fn try_writing(probe: &Path) -> std::io::Result<()> {
    let written = File::create_new(probe)?.write_all(&vec![b'.'; 1 << 20]);
    let _ = fs::remove_file(probe);
    written
}

//! Finds `dotnet`, and runs it.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use crate::base::input::Journal;
use crate::base::interrupt::Unfinished;
use crate::base::limits;
use crate::{Error, ErrorKind, Result};

const POLL: Duration = Duration::from_millis(4);

pub(super) struct Dotnet {
    pub(super) program: PathBuf,
}

/// How a run of it ended.
pub(super) struct Ended {
    pub(super) is_success: bool,
    pub(super) log: String,
}

impl Dotnet {
    pub(super) fn find(journal: &Journal) -> Result<Self> {
        let name = format!("dotnet{}", std::env::consts::EXE_SUFFIX);
        let root = journal.variable("DOTNET_ROOT").map(PathBuf::from);
        let path = journal.variable("PATH").unwrap_or_default();
        // An empty entry would mean the current folder, which may be anyone's.
        let folders = root.into_iter().chain(std::env::split_paths(&path).filter(|folder| folder.is_absolute()));
        let program = folders.map(|folder| folder.join(&name)).find(|program| journal.is_file(program));
        let program = program.ok_or_else(|| missing_sdk("there is no `dotnet` in DOTNET_ROOT or on the PATH"))?;
        Ok(Self { program: crate::base::input::absolute(&program) })
    }

    /// Runs it in `folder`, and hands each line of its output to `on_line` as it comes.
    ///
    /// The output goes through the file `log`. A compiler's server outlives the run, and would hold a pipe open.
    pub(super) fn run(
        &self,
        arguments: &[&OsStr],
        folder: &Path,
        log: &Path,
        mut on_line: impl FnMut(&str),
    ) -> Result<Ended> {
        let unwritable = |cause| Error::io("write", log, &cause);
        let _ = fs::remove_file(log);
        let sink = File::create(log).map_err(unwritable)?;
        let mut command = Command::new(&self.program);
        command.args(arguments).current_dir(folder).stdin(Stdio::null());
        command.stdout(sink.try_clone().map_err(unwritable)?).stderr(sink);
        command.envs([("DOTNET_NOLOGO", "1"), ("DOTNET_CLI_UI_LANGUAGE", "en")]);
        let failed = |cause| Error::io("run", &self.program, &cause);
        let child = Unfinished::new(|| command.spawn().map(|child| Running(Mutex::new(child)))).map_err(failed)?;

        let mut output = File::open(log).map_err(unwritable)?.take(limits::BUILD_LOG);
        let (mut bytes, mut told) = (Vec::new(), 0);
        loop {
            let status = child.with(|child| child.get().try_wait()).flatten().map_err(failed)?;
            output.read_to_end(&mut bytes).map_err(|cause| Error::io("read", log, &cause))?;
            let whole = memchr::memrchr(b'\n', &bytes[told..]).map_or(told, |at| told + at + 1);
            String::from_utf8_lossy(&bytes[told..whole]).lines().for_each(&mut on_line);
            told = whole;
            match status {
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

/// A child that does not outlive an interrupt. MSBuild's own children end when they lose it.
struct Running(Mutex<Child>);

impl Running {
    fn get(&self) -> std::sync::MutexGuard<'_, Child> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let mut child = self.get();
        let _ = child.kill().and_then(|()| child.wait());
    }
}

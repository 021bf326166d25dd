//! Finds `git`, and runs it.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::base::interrupt::Unfinished;
use crate::base::limits;
use crate::getting::sdk::Running;
use crate::{Error, ErrorKind, Result};

/// What git gives a hook to tell it of the repository. None of it may reach a command that is about another.
const PLACES: [&str; 11] = [
    "GIT_DIR",
    "GIT_WORK_TREE",
    "GIT_COMMON_DIR",
    "GIT_INDEX_FILE",
    "GIT_OBJECT_DIRECTORY",
    "GIT_ALTERNATE_OBJECT_DIRECTORIES",
    "GIT_QUARANTINE_PATH",
    "GIT_SHALLOW_FILE",
    "GIT_NAMESPACE",
    "GIT_PREFIX",
    "GIT_ATTR_SOURCE",
];

/// No hook, no monitor of the file system and no housekeeping is started.
const SETTINGS: [&str; 5] = [
    "core.hooksPath=/dev/null",
    "core.fsmonitor=",
    "gc.auto=0",
    "maintenance.auto=false",
    "fetch.writeCommitGraph=false",
];

#[derive(Clone)]
pub(super) struct Git(PathBuf);

/// One run of git that is yet to be started.
pub(super) struct Call {
    pub(super) command: Command,
    input: Vec<u8>,
}

pub(super) struct Answer {
    pub(super) is_success: bool,
    pub(super) output: Vec<u8>,
    complaints: String,
}

impl Git {
    /// `input` is what needs it.
    pub(super) fn find(input: &Path) -> Result<Self> {
        let path = std::env::var_os("PATH").unwrap_or_default();
        // A relative entry would mean a folder of the checkout, which may be anyone's.
        let folders = std::env::split_paths(&path).filter(|folder| folder.is_absolute());
        let mut programs = folders.map(|folder| folder.join(format!("git{}", std::env::consts::EXE_SUFFIX)));
        programs.find(|program| program.is_file()).map(Self).ok_or_else(|| {
            Error::file(ErrorKind::Invalid, input, "needs git, and there is none on the PATH")
                .with_help("install git, or name a copy of that version's files instead")
        })
    }

    /// In the current folder, and for the repository that git finds from there or from its variables. It asks no server.
    pub(super) fn call(&self) -> Call {
        let mut command = Command::new(&self.0);
        SETTINGS.iter().for_each(|setting| _ = command.args(["-c", setting]));
        command.envs([("LC_ALL", "C"), ("GIT_OPTIONAL_LOCKS", "0"), ("GIT_TERMINAL_PROMPT", "0")]);
        // A partial clone fetches whatever it is asked about. A git before 2.45 knows only the second of these.
        command.envs([("GIT_NO_LAZY_FETCH", "1"), ("GIT_ALLOW_PROTOCOL", "none")]);
        Call { command, input: Vec::new() }
    }
}

impl Call {
    pub(super) fn without_inherited_places(mut self) -> Self {
        PLACES.iter().for_each(|name| _ = self.command.env_remove(name));
        self
    }

    /// `folder` stands in for the work tree, since git gives up if the one that a repository names is gone.
    pub(super) fn on(mut self, git_folder: &Path, folder: &Path) -> Self {
        self.command.current_dir(folder).arg("--git-dir").arg(git_folder).arg("--work-tree=.");
        self
    }

    pub(super) fn asking_servers(mut self) -> Self {
        match std::env::var_os("GIT_ALLOW_PROTOCOL") {
            Some(users) => self.command.env("GIT_ALLOW_PROTOCOL", users),
            None => self.command.env_remove("GIT_ALLOW_PROTOCOL"),
        };
        self
    }

    pub(super) fn reading(self, input: impl Into<Vec<u8>>) -> Self {
        Self { input: input.into(), ..self }
    }

    /// It is no error if git fails.
    pub(super) fn run(mut self, arguments: &[&str]) -> Result<Answer> {
        self.command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let program = PathBuf::from(self.command.get_program());
        self.answer().map_err(|cause| Error::io("run", &program, &cause))?.ok_or_else(|| {
            let most = limits::GIT_OUTPUT >> 20;
            Error::new(ErrorKind::Limit, format_args!("git lists more than the limit of {most} MiB"))
        })
    }

    /// `None` if it prints too much.
    fn answer(self) -> io::Result<Option<Answer>> {
        let Self { mut command, input } = self;
        let running = Unfinished::new(|| Running::start(&mut command))?;
        let pipes = running.with(|running| {
            let mut child = running.child();
            Some((child.stdin.take()?, child.stdout.take()?, child.stderr.take()?))
        });
        let (mut stdin, stdout, mut stderr) = pipes?.ok_or(io::ErrorKind::BrokenPipe)?;
        if input.is_empty() {
            drop(stdin);
        } else {
            thread::Builder::new().spawn(move || stdin.write_all(&input))?;
        }
        let (sender, complaints) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut start = Vec::new();
            let _ = (&mut stderr).take(1 << 16).read_to_end(&mut start);
            let _ = sender.send(String::from_utf8_lossy(&start).into_owned());
            io::copy(&mut stderr, &mut io::sink())
        })?;

        let mut output = Vec::new();
        if stdout.take(limits::GIT_OUTPUT).read_to_end(&mut output)? as u64 == limits::GIT_OUTPUT {
            return Ok(None);
        }
        let is_success = loop {
            match running.with(|running| running.child().try_wait())?? {
                Some(status) => break status.success(),
                None => thread::sleep(Duration::from_micros(200)),
            }
        };
        // A connection that ssh keeps for later holds the pipe open.
        let patience = Duration::from_secs(if is_success { 0 } else { 5 });
        Ok(Some(Answer { is_success, output, complaints: complaints.recv_timeout(patience).unwrap_or_default() }))
    }
}

impl Answer {
    /// `message` says what could not be done, and git's own words follow it.
    pub(super) fn or_fail(self, message: impl std::fmt::Display) -> Result<Self> {
        if self.is_success { Ok(self) } else { Err(self.error(ErrorKind::Io, message)) }
    }

    pub(super) fn error(&self, kind: ErrorKind, message: impl std::fmt::Display) -> Error {
        let lines = self.complaints.lines().map(str::trim).filter(|line| !line.is_empty());
        Error::new(kind, message).with_details(lines.take(5).map(str::to_owned).collect())
    }

    pub(super) fn lines(&self) -> Vec<String> {
        String::from_utf8_lossy(&self.output).lines().map(str::to_owned).collect()
    }

    /// The keys and values that `git config -z` prints. A key that stands alone means `true`.
    pub(super) fn settings(&self) -> Vec<(String, String)> {
        let text = String::from_utf8_lossy(&self.output);
        let pairs = text.split_terminator('\0').map(|entry| entry.split_once('\n').unwrap_or((entry, "true")));
        pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect()
    }
}

/// A path as git prints it.
pub(super) fn path_of(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    let text = <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes);
    #[cfg(not(unix))]
    let text = &*String::from_utf8_lossy(bytes);
    Path::new(text).components().collect()
}

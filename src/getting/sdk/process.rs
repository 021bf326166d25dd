//! A child process that does not outlive its run, and neither does what it has started.
//!
//! It stays in our process group, so that a terminal or a job runner that ends the group reaches it too.

use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

pub(super) const POLL: Duration = Duration::from_millis(4);

pub(crate) struct Running(Mutex<Child>);

impl Running {
    pub(crate) fn start(command: &mut Command) -> std::io::Result<Self> {
        command.spawn().map(|child| Self(Mutex::new(child)))
    }

    /// Runs a command whose outcome does not matter, and ends it if it takes too long.
    pub(super) fn silently(command: &mut Command, limit: Duration) {
        let started = Instant::now();
        let Ok(running) = Self::start(command.stdout(Stdio::null()).stderr(Stdio::null())) else { return };
        while started.elapsed() < limit && matches!(running.child().try_wait(), Ok(None)) {
            std::thread::sleep(POLL);
        }
    }

    pub(crate) fn child(&self) -> MutexGuard<'_, Child> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let mut child = self.child();
        if let Ok(None) = child.try_wait() {
            end_family(child.id());
            let _ = child.kill().and_then(|()| child.wait());
        }
    }
}

#[cfg(not(unix))]
fn end_family(root: u32) {
    let Some(system) = std::env::var_os("SystemRoot").map(std::path::PathBuf::from) else { return };
    let mut command = Command::new(system.join(r"System32\taskkill.exe"));
    let _ = command.args(["/F", "/T", "/PID", &root.to_string()]).stdout(Stdio::null()).stderr(Stdio::null()).status();
}

/// Each is stopped before its children are looked for, so that it starts no more, and leaves none an orphan.
#[cfg(unix)]
fn end_family(root: u32) {
    use rustix::process::{Pid, Signal, kill_process};
    let send = |id: u32, signal| Pid::from_raw(id.cast_signed()).map(|pid| kill_process(pid, signal));
    let (mut family, mut newest) = (Vec::new(), vec![root]);
    while !newest.is_empty() {
        newest.iter().for_each(|&id| _ = send(id, Signal::STOP));
        family.append(&mut newest);
        let children = parents().into_iter().filter(|(id, parent)| family.contains(parent) && !family.contains(id));
        newest.extend(children.map(|(id, _)| id));
    }
    family.iter().for_each(|&id| _ = send(id, Signal::KILL));
}

/// Every process with its parent. A small container has `/proc` but no `ps`, and macOS the reverse.
#[cfg(unix)]
fn parents() -> Vec<(u32, u32)> {
    if cfg!(target_os = "linux") {
        let pair = |entry: std::fs::DirEntry| {
            let (id, status) =
                (entry.file_name().to_str()?.parse().ok()?, std::fs::read(entry.path().join("stat")).ok()?);
            // `ID (NAME) STATE PARENT`, and the name can have any character.
            Some((id, String::from_utf8_lossy(&status).rsplit_once(") ")?.1.split(' ').nth(1)?.parse().ok()?))
        };
        return std::fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(pair).collect();
    }
    let listing = Command::new("/bin/ps").args(["-A", "-o", "pid=", "-o", "ppid="]).stdin(Stdio::null()).output();
    let listing = listing.map(|output| String::from_utf8_lossy(&output.stdout).into_owned()).unwrap_or_default();
    let pair = |line: &str| {
        let (id, parent) = line.trim().split_once(' ')?;
        Some((id.parse().ok()?, parent.trim().parse().ok()?))
    };
    listing.lines().filter_map(pair).collect()
}

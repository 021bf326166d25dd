//! Ends the program on Ctrl-C and its like, once the library has taken back what was half-made.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

/// Windows has no way to wait for a signal, and nobody notices this delay.
const PAUSE: Duration = Duration::from_millis(20);

/// The signal that has come, or 0.
pub(super) struct Signals(Arc<AtomicUsize>);

impl Signals {
    /// `before_end` is called once all is cleared.
    ///
    /// A second signal does not cut the clearing short, as launchers pass on one that the terminal has sent already.
    pub(super) fn watch(before_end: impl FnOnce() + Send + 'static) -> Self {
        let received = Arc::new(AtomicUsize::new(0));
        let watched = Arc::clone(&received);
        let watcher = thread::Builder::new().spawn(move || {
            while watched.load(Ordering::SeqCst) == 0 {
                thread::sleep(PAUSE);
            }
            end(watched.load(Ordering::SeqCst) as c_int, before_end)
        });
        for signal in handled().into_iter().filter(|_| watcher.is_ok()) {
            let _ = signal_hook::flag::register_usize(signal, Arc::clone(&received), signal as usize);
        }
        Self(received)
    }

    /// After a signal this does not return: what the run has to say by then is only a consequence.
    pub(super) fn give_way(&self) {
        while self.0.load(Ordering::SeqCst) != 0 {
            thread::park();
        }
    }
}

fn end(signal: c_int, before_end: impl FnOnce()) {
    dllmeta::interrupt();
    before_end();
    // A shell stops its script only if the command dies of the signal. Windows has an exit code for that.
    const STATUS_CONTROL_C_EXIT: u32 = 0xC000_013A;
    if cfg!(unix) {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    std::process::exit(STATUS_CONTROL_C_EXIT.cast_signed());
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn handled() -> Vec<c_int> {
    // SAFETY: the call installs no function. It tells whether `nohup` has the signal ignored, and leaves it so.
    let is_hangup_ignored = unsafe { libc::signal(libc::SIGHUP, libc::SIG_IGN) == libc::SIG_IGN };
    [SIGINT, SIGTERM].into_iter().chain((!is_hangup_ignored).then_some(libc::SIGHUP)).collect()
}

#[cfg(not(unix))]
fn handled() -> Vec<c_int> {
    vec![SIGINT, SIGTERM, signal_hook::consts::SIGBREAK]
}

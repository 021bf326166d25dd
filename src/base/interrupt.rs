//! Takes back what is half-made when the program has to stop, whatever the working threads are busy with.
//!
//! A hidden folder, a partial download or a child process is a value that clears up when it is dropped. [`Unfinished`]
//! holds such a value where [`interrupt`] can drop it from another thread.

use std::fs;
use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, RwLock, Weak};

static PROCESS: Registry = Registry::new();

/// Stops every run in this process: ends the builds that they started, and removes their temporary files.
///
/// Call it on Ctrl-C, from an ordinary thread and not from a signal handler, and end the program when it returns. Each
/// output is then as it was before its run, or complete. From then on, all that would write a file fails.
/// The library installs no signal handler itself.
pub fn interrupt() {
    PROCESS.interrupt();
}

/// A value that is dropped with this one, or by [`interrupt`] if that comes first.
///
/// An interrupt waits for the closures given to [`new`](Self::new) and [`with`](Self::with), so they must not wait for
/// a server, a child or a lock, nor call one another.
pub(crate) struct Unfinished<T> {
    slot: Arc<Slot<T>>,
    registry: &'static Registry,
}

impl<T: Send + Sync + 'static> Unfinished<T> {
    /// After an interrupt this fails, and `make` is not called.
    pub(crate) fn new(make: impl FnOnce() -> io::Result<T>) -> io::Result<Self> {
        PROCESS.hold(make)
    }

    /// Takes a step that an interrupt does not cut in two. After one this fails, and `step` is not called.
    pub(crate) fn with<R>(&self, step: impl FnOnce(&T) -> R) -> io::Result<R> {
        let value = self.slot.0.read().unwrap_or_else(PoisonError::into_inner);
        self.registry.check()?;
        value.as_ref().map(step).ok_or_else(interrupted)
    }
}

impl<T> Drop for Unfinished<T> {
    fn drop(&mut self) {
        self.slot.clear();
    }
}

/// A file or folder that goes when this does.
pub(crate) struct Removal(pub(crate) PathBuf);

impl Drop for Removal {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0).or_else(|_| fs::remove_dir_all(&self.0));
    }
}

struct Slot<T>(RwLock<Option<T>>);

trait Clear {
    fn clear(&self);
}

impl<T> Clear for Slot<T> {
    /// The lock is held meanwhile, so that of two threads neither returns before the work is done.
    fn clear(&self) {
        *self.0.write().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

struct Registry {
    is_interrupted: AtomicBool,
    /// The oldest first.
    slots: Mutex<Vec<Weak<dyn Clear + Send + Sync>>>,
}

impl Registry {
    const fn new() -> Self {
        Self { is_interrupted: AtomicBool::new(false), slots: Mutex::new(Vec::new()) }
    }

    fn hold<T: Send + Sync + 'static>(
        &'static self,
        make: impl FnOnce() -> io::Result<T>,
    ) -> io::Result<Unfinished<T>> {
        let mut slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        self.check()?;
        let slot = Arc::new(Slot(RwLock::new(Some(make()?))));
        slots.retain(|slot| slot.strong_count() > 0);
        slots.push(Arc::<Slot<T>>::downgrade(&slot));
        Ok(Unfinished { slot, registry: self })
    }

    fn interrupt(&self) {
        self.is_interrupted.store(true, Ordering::SeqCst);
        let slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        slots.iter().rev().filter_map(Weak::upgrade).for_each(|slot| slot.clear());
    }

    fn check(&self) -> io::Result<()> {
        if self.is_interrupted.load(Ordering::SeqCst) { Err(interrupted()) } else { Ok(()) }
    }
}

/// Not of the kind `Interrupted`, which `write_all` and its like would retry for ever.
fn interrupted() -> io::Error {
    io::Error::other("the run was interrupted")
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::{Sender, channel};

    use super::*;

    struct Tells(Sender<&'static str>, &'static str);

    impl Drop for Tells {
        fn drop(&mut self) {
            self.0.send(self.1).unwrap();
        }
    }

    #[test]
    fn an_interrupt_drops_each_value_once_the_newest_first_and_lets_nothing_more_begin() {
        static REGISTRY: Registry = Registry::new();
        let (sender, dropped) = channel();
        let hold = |name| REGISTRY.hold(|| Ok(Tells(sender.clone(), name)));
        let [folder, done, child] = ["folder", "done", "child"].map(|name| hold(name).unwrap());
        drop(done);
        REGISTRY.interrupt();
        assert!(folder.with(|_| ()).is_err() && hold("late").is_err());
        drop((folder, child));
        assert_eq!(dropped.try_iter().collect::<Vec<_>>(), ["done", "child", "folder"]);
    }

    #[test]
    fn an_interrupt_waits_for_a_step() {
        static REGISTRY: Registry = Registry::new();
        let (sender, events) = channel();
        let folder = REGISTRY.hold(|| Ok(Tells(sender, "cleared"))).unwrap();
        let interrupter = folder.with(|folder| {
            let interrupter = std::thread::spawn(|| REGISTRY.interrupt());
            while REGISTRY.check().is_ok() {
                std::thread::yield_now();
            }
            folder.0.send("published").unwrap();
            interrupter
        });
        interrupter.unwrap().join().unwrap();
        assert_eq!(events.try_iter().collect::<Vec<_>>(), ["published", "cleared"]);
    }
}

//! What a run tells of the slow work that comes before any assembly is read.

use std::fmt::{self, Debug};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

/// A step in getting the inputs. Its texts come from the inputs: show them as [`Printable`](crate::Printable).
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Progress<'a> {
    /// More of a package has arrived.
    #[non_exhaustive]
    Downloading {
        /// Its ID and version.
        package: &'a str,
        /// The bytes so far.
        received: u64,
        /// Its size, if the server tells it.
        total: Option<u64>,
    },
    /// The .NET SDK has been started.
    #[non_exhaustive]
    Building {
        /// What it builds.
        project: &'a str,
    },
    /// The download or the build is over, whether it succeeded or not.
    Done,
}

/// Who hears of [`Progress`], if anyone.
#[derive(Clone, Default)]
pub(crate) struct Listener(Option<Arc<Callback>>);

type Callback = dyn Fn(Progress) + Send + Sync;

// It has no state that a panic could leave half changed. What its callback has is the caller's own affair.
impl UnwindSafe for Listener {}
impl RefUnwindSafe for Listener {}

impl Listener {
    pub(crate) fn new(callback: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self(Some(Arc::new(callback)))
    }

    pub(crate) fn tell(&self, progress: Progress) {
        if let Some(callback) = &self.0 {
            callback(progress);
        }
    }
}

impl Debug for Listener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Listener")
    }
}

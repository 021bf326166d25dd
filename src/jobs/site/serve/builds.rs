//! Builds the site, waits for a change, and builds it again.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use super::news::{self, Told, Update};
use super::shared::Shared;
use super::watch::Watch;
use crate::base::input::{self, Journal, digest};
use crate::jobs::site::Options;
use crate::jobs::site::rebuild::{Built, Rebuilder};
use crate::{Error, Result};

/// How long an error is held back. An editor that saves a file leaves it empty or absent for a moment.
const GRACE: Duration = Duration::from_millis(100);

/// How many builds in a row are thrown away because a file changed meanwhile. One that never rests must not hide the site.
const DISCARDED_BUILDS: usize = 2;

/// Returns when the server is stopped.
pub(super) fn repeat(mut options: Options, shared: &Shared, mut listener: impl FnMut(Update)) {
    let (mut rebuilder, mut told, mut discarded) = (Rebuilder::default(), Told::default(), 0);
    let mut last_late_edits = None;
    while !shared.is_stopped() {
        let mut build = Build::run(&mut rebuilder, &options, shared);
        options.inputs.build.rebuild = false;
        if build.result.is_err() {
            shared.sleep(GRACE);
        }
        // The same ones again are the work of the build itself, which may generate source files.
        let is_late =
            std::mem::replace(&mut last_late_edits, build.late_edits) != build.late_edits && build.late_edits.is_some();
        if is_late {
            rebuilder = Rebuilder::default();
        }
        let is_outdated = is_late || build.watch.has_change();
        if is_outdated && discarded < DISCARDED_BUILDS {
            discarded += 1;
            continue;
        }
        discarded = 0;

        let Build { result, journal, time, mut watch, .. } = build;
        // A feed or a permission may be in order again with no sign of it in any file, so a reload tries again.
        let has_failed = result.is_err();
        let (layers, summary, errors) = match result {
            Ok(Built { layers, summary }) => (Some(layers), Some(summary), journal.failures()),
            Err(error) => (None, None, vec![error]),
        };
        let problem = errors.iter().map(news::text).reduce(|all, next| all + "\n\n" + &next);
        shared.take_shown();
        let has_changed_site = shared.publish(layers, problem);
        let update = Update { summary, warnings: journal.warnings(), errors, time };
        drop(journal);
        told.news(update, has_changed_site).into_iter().for_each(&mut listener);
        if !is_outdated {
            watch.wait(shared, has_failed);
        }
    }
}

struct Build {
    result: Result<Built>,
    journal: Arc<Journal>,
    time: Duration,
    watch: Watch,
    /// A digest of the projects' files that were saved meanwhile, if there are any.
    ///
    /// The journal sees those files only after the compiler has, so that such an edit is no change to the watch.
    late_edits: Option<u64>,
}

impl Build {
    fn run(rebuilder: &mut Rebuilder, options: &Options, shared: &Shared) -> Self {
        let (journal, started, began) = (Arc::<Journal>::default(), Instant::now(), SystemTime::now());
        let result = rebuilder.build(options, &journal);
        // Neither a site nor an error can be trusted that came of a file that was changing.
        let result = journal.check_files().and(result);
        let time = started.elapsed();
        result
            .as_ref()
            .err()
            .into_iter()
            .chain(&journal.failures())
            .for_each(|error| look_at_culprits(error, &journal));

        let (observations, now) = (journal.observations(), SystemTime::now());
        let late = observations.files().filter(|(path, stamp)| {
            stamp.is_modified_after(began) && !stamp.is_modified_after(now) && is_for_compiler(path)
        });
        let late_edits = late.map(|(path, _)| digest(&journal.read(path).ok().as_deref())).reduce(u64::wrapping_add);
        Self { result, journal, time, watch: Watch::new(observations, &shared.shown()), late_edits }
    }
}

/// A project that does not compile leaves no record of its files, and the journal has to have those that can mend it.
fn look_at_culprits(error: &Error, journal: &Journal) {
    let Some(folder) = error.path().filter(|path| is_for_compiler(path)).and_then(Path::parent) else { return };
    let enters = |folder: &Path| !["bin", "obj", "node_modules"].iter().any(|name| folder.ends_with(name));
    for file in input::tree(journal, folder, enters).iter().filter(|file| is_for_compiler(file)) {
        let _ = journal.read(file);
    }
}

/// Whether it is a file that people write for a build of .NET, and not one that the build writes.
fn is_for_compiler(path: &Path) -> bool {
    const ENDINGS: [&str; 9] = ["cs", "vb", "fs", "fsi", "csproj", "vbproj", "fsproj", "props", "targets"];
    path.extension().is_some_and(|own| ENDINGS.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
        && !path.iter().any(|part| part == "obj")
}

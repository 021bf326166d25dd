//! Earlier versions of the inputs: which of them brought an item, and what each changed.

mod naming;
mod scope;
mod steps;

use std::path::{Path, PathBuf};

use rayon::prelude::*;

pub(crate) use naming::UNRELEASED;
pub(crate) use steps::Step;

use super::editions::Editions;
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::getting::git;
use crate::{Inputs, Result, Warning};
use naming::number_in;
use scope::Scope;

/// The versions that [`Inputs::history`] names.
#[derive(Default)]
pub(crate) struct History {
    /// The oldest first.
    releases: Vec<Release>,
    /// The names of those that have nothing in common with the inputs, and are passed over.
    strangers: Vec<String>,
    /// As [`Scope::is_whole`], for the inputs themselves.
    is_current_whole: bool,
}

struct Release {
    name: String,
    editions: Editions,
    is_whole: bool,
}

impl Release {
    /// For the frameworks that the inputs ask for, or for what a caller on that one gets.
    fn open(path: &Path, inputs: &Inputs, journal: &Journal) -> Result<Self> {
        let (paths, history, mappings) = (vec![path.to_owned()], Vec::new(), Vec::new());
        let own =
            Inputs { paths, history, mappings, skips_native: false, guesses_framework: true, ..inputs.as_version() };
        let plain = own.plain(journal)?;
        let editions = Editions::open(&plain, &journal.aside())?;
        editions.take_stock();
        let is_whole = scope::is_whole(&own, &plain, &editions, journal);
        Ok(Self { name: naming::of_release(path, &editions), is_whole, editions })
    }

    fn scope(&self) -> Scope<'_> {
        Scope { editions: &self.editions, is_whole: self.is_whole }
    }
}

impl History {
    /// The versions are in the order of their numbers if all have one, and otherwise as they were given.
    pub(crate) fn open(inputs: &Inputs, current: &Editions, journal: &Journal) -> Result<Self> {
        if inputs.history.is_empty() {
            return Ok(Self::default());
        }
        let open = |(path, is_matched): &(PathBuf, bool)| match Release::open(path, inputs, journal) {
            // A project need not be as old as the first tag of its repository.
            Err(error) if *is_matched && error.is_for_lack_of_release() => {
                journal.warn(Warning::note(format_args!("{error}, so that is no version of it")));
                None
            }
            release => Some(release),
        };
        let opened: Vec<_> = versions(inputs, journal)?.par_iter().with_max_len(1).filter_map(open).collect();
        let mut releases = opened.into_iter().collect::<Result<Vec<_>>>()?;
        let strangers = releases.extract_if(.., |release| !scope::are_related(&release.editions, current));
        let strangers = strangers.map(|release| release.name).collect();
        if releases.iter().all(|release| number_in(&release.name).is_some()) {
            releases.sort_by_cached_key(|release| number_in(&release.name));
        }
        let is_current_whole = scope::is_whole(inputs, &inputs.plain(journal)?, current, journal);
        let history = Self { releases, strangers, is_current_whole };
        history.warn_of_disorder(current, journal);
        Ok(history)
    }

    /// For inputs that are all that was asked for, and not one of several parts.
    pub(crate) fn warn_of_strangers(&self, journal: &Journal) {
        if !self.strangers.is_empty() {
            let names = some_of(&self.strangers);
            journal.warn(Warning::new(format_args!(
                "--history {names} is passed over, as it is no version of the inputs"
            )));
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.releases.is_empty()
    }

    /// The version since which the assembly of this name has had the item with this comment ID without a gap. `None` if
    /// the oldest has it too, or no version tells.
    pub(crate) fn since(&self, current: &Editions, id: &str, assembly: &str) -> Option<String> {
        let mut earlier = self.releases.iter().rev().filter(|release| release.scope().speaks_of(current, assembly));
        let mut first_with: Option<&String> = None;
        loop {
            let release = earlier.next()?;
            if !release.editions.has(id) {
                return Some(first_with.cloned().unwrap_or_else(|| self.current_name(current, assembly)));
            }
            first_with = Some(&release.name);
        }
    }
}

/// Each with whether a wildcard has matched it, as `git:v*` does each such tag.
fn versions(inputs: &Inputs, journal: &Journal) -> Result<Vec<(PathBuf, bool)>> {
    let mut all = Vec::new();
    for path in &inputs.history {
        let request = git::Request::parse(path).transpose()?;
        match request.map(|own| own.for_each_tag(inputs.offline, journal)).transpose()?.flatten() {
            Some(tagged) => all.extend(tagged.into_iter().map(|path| (path, true))),
            None => all.push((path.clone(), false)),
        }
    }
    Ok(all)
}

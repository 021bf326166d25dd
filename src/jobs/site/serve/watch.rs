//! Waits until something has changed that a build saw.
//!
//! It polls, which works alike on every system, on network drives and in containers, and needs no rules of its own on
//! what a site is made of. The cost does not grow with the site: while someone reads, each look takes in the few files
//! that are likeliest to be edited, and the next part of all the rest. While nobody does, looks are whole and rare.

use std::cmp::Reverse;
use std::path::Path;
use std::time::{Duration, Instant};

use super::shared::Shared;
use crate::base::input::{Observations, Stamp};

/// Between two looks while someone reads.
const PAUSE: Duration = Duration::from_millis(25);

/// How many of the rest one of those takes in.
pub(super) const PART: usize = 96;

/// How many articles are likely to be edited, and how many files of any kind.
const LIKELY_ARTICLES: usize = 24;
const LIKELY_FILES: usize = 8;

/// While nobody reads, a pause is this many times as long as the last look, within these bounds.
const IDLE_FACTOR: u32 = 300;
const SHORTEST_IDLE_PAUSE: Duration = Duration::from_millis(250);
const LONGEST_IDLE_PAUSE: Duration = Duration::from_secs(5);

pub(super) struct Watch {
    observations: Observations,
    /// Positions among them.
    likely: Vec<usize>,
    /// Where the next part starts.
    next: usize,
}

impl Watch {
    /// `shown` has the addresses of the pages that may be open.
    pub(super) fn new(observations: Observations, shown: &[String]) -> Self {
        Self { likely: likely(&observations, shown), observations, next: 0 }
    }

    /// Returns after a change, when the server is stopped, or with `ends_on_visit` when a page is asked for.
    pub(super) fn wait(&mut self, shared: &Shared, ends_on_visit: bool) {
        let mut idle_pause = SHORTEST_IDLE_PAUSE;
        while !shared.is_stopped() {
            let has_change = if shared.has_reader() {
                shared.sleep(PAUSE);
                self.has_likely_change() || self.has_change_in_next_part()
            } else {
                shared.sleep_until_read(idle_pause);
                let started = Instant::now();
                let has_change = self.has_change();
                idle_pause = (started.elapsed() * IDLE_FACTOR).clamp(SHORTEST_IDLE_PAUSE, LONGEST_IDLE_PAUSE);
                has_change
            };
            let has_visit = shared.take_shown();
            if has_change || (has_visit && ends_on_visit) {
                return;
            } else if has_visit {
                self.likely = likely(&self.observations, &shared.shown());
            }
        }
    }

    pub(super) fn has_change(&mut self) -> bool {
        !self.observations.hold_at(0..self.observations.count())
    }

    pub(super) fn has_likely_change(&mut self) -> bool {
        !self.observations.hold_at(self.likely.iter().copied())
    }

    pub(super) fn has_change_in_next_part(&mut self) -> bool {
        let part = self.next..self.observations.count().min(self.next + PART);
        self.next = if part.end == self.observations.count() { 0 } else { part.end };
        !self.observations.hold_at(part)
    }
}

/// The articles of the pages that are shown, and what was written last.
fn likely(observations: &Observations, shown: &[String]) -> Vec<usize> {
    let mut files: Vec<(usize, &Path, Stamp)> = (0..observations.count())
        .filter_map(|at| observations.file_at(at).map(|(path, stamp)| (at, path, stamp)))
        .collect();
    files.sort_by_key(|(.., stamp)| Reverse(stamp.written()));
    let mut likely = Vec::from_iter(files.iter().take(LIKELY_FILES).map(|&(at, ..)| at));

    files.retain(|(_, path, _)| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("md")));
    let articles = Vec::from_iter(shown.iter().map(|address| Path::new(address).with_extension("md")));
    files.sort_by_cached_key(|(_, path, _)| Reverse(articles.iter().map(|article| likeness(path, article)).max()));
    likely.extend(files.iter().take(LIKELY_ARTICLES).map(|&(at, ..)| at));
    likely.sort_unstable();
    likely.dedup();
    likely
}

/// How many parts at the end of two paths are the same. A page need not lie where its article does, but its name is kept.
fn likeness(file: &Path, article: &Path) -> usize {
    let pairs = file.iter().rev().zip(article.iter().rev());
    pairs
        .take_while(|&(own, other)| own == other || (own.eq_ignore_ascii_case("README.md") && other == "index.md"))
        .count()
}

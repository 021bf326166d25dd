//! Shares work of uneven size between the threads of the current rayon pool.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::Result;

/// Does every job, starting with the heaviest so that no thread is left with one at the end.
pub(crate) fn largest_first<T: Sync>(
    jobs: &[T],
    weight: impl Fn(&T) -> usize,
    work: impl Fn(&T) -> Result<()> + Sync,
) -> Result<()> {
    let mut jobs: Vec<_> = jobs.iter().collect();
    jobs.sort_by_cached_key(|job| Reverse(weight(job)));
    let queue = Queue::new(&jobs);
    workers(|| queue.drain(|job| work(job))).map(drop)
}

/// Runs `worker` once for each thread. Of their failures, it returns that of the earliest job.
pub(crate) fn workers<R: Send>(worker: impl Fn() -> Result<R, Failure> + Sync) -> Result<Vec<R>> {
    let threads = (0..rayon::current_num_threads()).into_par_iter().with_max_len(1);
    let mut results: Vec<_> = threads.map(|_| worker()).collect();
    results.sort_by_key(|result| result.as_ref().err().map(|failure| failure.position));
    results.into_iter().map(|result| result.map_err(|failure| failure.error)).collect()
}

/// Jobs that several workers take from.
pub(crate) struct Queue<'j, T> {
    jobs: &'j [T],
    next: AtomicUsize,
}

/// A job that went wrong.
pub(crate) struct Failure {
    position: usize,
    error: crate::Error,
}

impl<'j, T> Queue<'j, T> {
    pub(crate) fn new(jobs: &'j [T]) -> Self {
        Self { jobs, next: AtomicUsize::new(0) }
    }

    /// Takes jobs until none is left. A failure empties the queue.
    pub(crate) fn drain(&self, mut work: impl FnMut(&'j T) -> Result<()>) -> Result<(), Failure> {
        loop {
            let position = self.next.fetch_add(1, Ordering::Relaxed);
            let Some(job) = self.jobs.get(position) else { return Ok(()) };
            if let Err(error) = work(job) {
                self.next.store(self.jobs.len(), Ordering::Relaxed);
                return Err(Failure { position, error });
            }
        }
    }
}

/// Cuts `items` into runs that are worth a task each, with their weights.
pub(crate) fn runs<T>(mut items: &[T], weight: impl Fn(&T) -> usize) -> Vec<(&[T], usize)> {
    const WORTH_A_TASK: usize = 200;
    let mut runs = Vec::new();
    while !items.is_empty() {
        let mut total = 0;
        let is_full = |item: &T| {
            total += weight(item);
            total >= WORTH_A_TASK
        };
        let (run, rest) = items.split_at(items.iter().position(is_full).map_or(items.len(), |last| last + 1));
        runs.push((run, total));
        items = rest;
    }
    runs
}

//! Shares work of uneven size between the threads of the current rayon pool.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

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

/// Does every job, and has `take` take their results in the order of the jobs, each as soon as its turn has come.
///
/// `worker` is called once for each thread. No thread waits for its turn: it leaves the result to the one before it.
pub(crate) fn in_order<T: Sync, R: Send, W: FnMut(&T) -> Result<R>>(
    jobs: &[T],
    worker: impl Fn() -> W + Sync,
    take: impl FnMut(R) -> Result<()> + Send,
) -> Result<()> {
    let (done, taker) = (Mutex::new(BTreeMap::new()), Mutex::new((0, take)));
    let done = || done.lock().unwrap_or_else(PoisonError::into_inner);
    let take_due = || {
        let Ok(mut taker) = taker.try_lock() else { return Ok(()) };
        let (next, take) = &mut *taker;
        loop {
            let Some(result) = done().remove(next) else { return Ok(()) };
            // After a failure the same position stays due, so nothing is taken any more.
            take(result)?;
            *next += 1;
        }
    };
    let jobs: Vec<_> = jobs.iter().enumerate().collect();
    let queue = Queue::new(&jobs);
    some_workers(jobs.len(), || {
        let mut work = worker();
        queue.drain(|&(position, job)| {
            let result = work(job)?;
            done().insert(position, result);
            take_due()
        })
    })?;
    take_due()
}

/// Runs `worker` once for each thread. Of their failures, it returns that of the earliest job.
pub(crate) fn workers<R: Send>(worker: impl Fn() -> Result<R, Failure> + Sync) -> Result<Vec<R>> {
    some_workers(usize::MAX, worker)
}

fn some_workers<R: Send>(at_most: usize, worker: impl Fn() -> Result<R, Failure> + Sync) -> Result<Vec<R>> {
    let threads = (0..rayon::current_num_threads().min(at_most)).into_par_iter().with_max_len(1);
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

/// Cuts `items` into runs that have at least the weight `worth_a_task`, but for the last. Each comes with its weight.
pub(crate) fn runs<T>(mut items: &[T], worth_a_task: usize, weight: impl Fn(&T) -> usize) -> Vec<(&[T], usize)> {
    let mut runs = Vec::new();
    while !items.is_empty() {
        let mut total = 0;
        let is_full = |item: &T| {
            total += weight(item);
            total >= worth_a_task
        };
        let (run, rest) = items.split_at(items.iter().position(is_full).map_or(items.len(), |last| last + 1));
        runs.push((run, total));
        items = rest;
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Error, ErrorKind};

    #[test]
    fn results_are_taken_in_order_and_none_after_a_failure() {
        let (pool, jobs) = (rayon::ThreadPoolBuilder::new().num_threads(8).build().unwrap(), Vec::from_iter(0..5000));
        let unless =
            |bad: usize, job: usize| if job == bad { Err(Error::new(ErrorKind::Invalid, job)) } else { Ok(job) };
        let run = |bad_job, bad_result| {
            let mut taken = Vec::new();
            let take = |result| unless(bad_result, result).map(|result| taken.push(result));
            let outcome = pool.install(|| in_order(&jobs, || |&job: &usize| unless(bad_job, job), take));
            (outcome.err().map(|error| error.to_string()), taken)
        };
        assert_eq!(run(usize::MAX, usize::MAX), (None, jobs.clone()));
        assert_eq!(run(usize::MAX, 70), (Some("70".to_owned()), jobs[..70].to_vec()));
        let (error, taken) = run(90, usize::MAX);
        assert!(error.unwrap() == "90" && jobs[..90].starts_with(&taken));
    }
}

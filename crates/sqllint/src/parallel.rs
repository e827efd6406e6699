//! Works on files side by side, and hands on the outcomes in order.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::status::Failure;

/// A run shorter than this shows no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

const REDRAW_INTERVAL: Duration = Duration::from_millis(100);

/// A job with this share of a thread's work is started early, so that it does not end the run alone.
const LARGE_SHARE: u64 = 8;

/// The engine takes a larger text in parts, each of which frees its memory as a file does.
const LARGE_JOB: u64 = 1 << 20;

thread_local! {
    static LAST_PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

/// Keeps the message of a panic for [`catch_bug`], in place of printing it.
pub(crate) fn keep_panics_for_reports() {
    panic::set_hook(Box::new(|info| {
        let place = info.location().map(|place| format!(" at {place}")).unwrap_or_default();
        LAST_PANIC.set(Some(format!("{}{place}", info.payload_as_str().unwrap_or("panic"))));
    }));
}

/// Turns a panic into a failure.
pub(crate) fn catch_bug<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|_| {
        let detail = LAST_PANIC.take().map(|detail| format!(" ({detail})")).unwrap_or_default();
        Failure(format!("sqllint has a bug, not your SQL; please report it{detail}"))
    })
}

/// How jobs are run.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Workers {
    /// The `processes` option: a count, or how many cores to leave free.
    pub(crate) processes: i32,
    pub(crate) shows_progress: bool,
}

impl Workers {
    fn count_for(self, jobs: usize) -> usize {
        let asked = self.processes.unsigned_abs() as usize;
        if jobs <= 1 || self.processes > 0 {
            return asked.min(jobs).max(1);
        }
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        cores.saturating_sub(asked).min(jobs).max(1)
    }

    /// Runs `work` on each job, and `deliver` on each outcome in the order of the jobs, until it breaks off.
    ///
    /// A panic in `work` is the outcome of that job alone.
    pub(crate) fn run<'j, J: Sync, T: Send>(
        self,
        jobs: &'j [J],
        size_of: impl Fn(&J) -> u64,
        work: impl Fn(&'j J) -> T + Sync,
        deliver: impl FnMut(&'j J, Result<T, Failure>) -> ControlFlow<()> + Send,
    ) -> Result<(), Failure> {
        let progress = Progress::new(jobs.len(), self.shows_progress && std::io::stderr().is_terminal());
        let queue = Mutex::new(Queue { jobs, next: 0, waiting: BTreeMap::new(), deliver, progress });
        let perform = |index: usize| {
            let outcome = catch_bug(|| work(&jobs[index]));
            queue.lock().unwrap_or_else(PoisonError::into_inner).complete(index, outcome)
        };
        let threads = self.count_for(jobs.len());
        let total_size = jobs.iter().map(&size_of).sum::<u64>();
        if jobs.len() > 1 || total_size > LARGE_JOB {
            grow_heap();
        }
        if threads == 1 {
            let _ = (0..jobs.len()).try_for_each(perform);
            return Ok(());
        }
        let large = total_size / (threads as u64 * LARGE_SHARE);
        let mut order: Vec<usize> = (0..jobs.len()).collect();
        order.sort_by_key(|&index| std::cmp::Reverse(size_of(&jobs[index]).max(large)));
        let taken = AtomicUsize::new(0);
        let drain = || {
            grow_heap();
            let mut mine = std::iter::from_fn(|| order.get(taken.fetch_add(1, Ordering::Relaxed)).copied());
            if mine.try_for_each(perform).is_break() {
                taken.store(order.len(), Ordering::Relaxed);
            }
        };
        // This thread only waits. If it worked too, a new thread could queue behind it for most of a short run.
        let pool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(sqllint_engine::STACK_SIZE);
        let pool = pool.build().map_err(|error| Failure(format!("cannot start a thread: {error}")))?;
        pool.broadcast(|_| drain());
        Ok(())
    }
}

/// Asks for a large block, and gives it back untouched. From then on glibc's allocator keeps as much for the thread,
/// where it would grow its heap a few pages at a time and shrink it after every file.
fn grow_heap() {
    const BLOCK: usize = 16 << 20;
    if cfg!(target_env = "gnu") {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(BLOCK)));
    }
}

/// Holds outcomes back until all before them are there. The worker that closes the gap delivers them.
struct Queue<'j, J, T, D> {
    jobs: &'j [J],
    next: usize,
    waiting: BTreeMap<usize, T>,
    deliver: D,
    progress: Progress,
}

impl<'j, J, T, D: FnMut(&'j J, T) -> ControlFlow<()>> Queue<'j, J, T, D> {
    fn complete(&mut self, index: usize, outcome: T) -> ControlFlow<()> {
        self.waiting.insert(index, outcome);
        if !self.progress.advance() {
            return ControlFlow::Continue(());
        }
        self.progress.aside(|| {
            while let Some(outcome) = self.waiting.remove(&self.next) {
                self.next += 1;
                (self.deliver)(&self.jobs[self.next - 1], outcome)?;
            }
            ControlFlow::Continue(())
        })
    }
}

struct Progress {
    total: u64,
    done: u64,
    /// When the bar is next to be drawn, if ever.
    due: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    fn new(total: usize, is_wanted: bool) -> Self {
        Self {
            total: total as u64,
            done: 0,
            due: is_wanted.then(|| Instant::now() + PROGRESS_DELAY),
            bar: None,
        }
    }

    /// Counts a job as done, and says whether outcomes may be printed now. Each printing redraws the bar.
    fn advance(&mut self) -> bool {
        self.done += 1;
        if self.due.is_none_or(|due| Instant::now() < due) {
            return self.bar.is_none() || self.done == self.total;
        }
        self.due = Some(Instant::now() + REDRAW_INTERVAL);
        let style =
            ProgressStyle::with_template("{wide_bar} {pos}/{len} files").expect("the template is valid");
        self.bar
            .get_or_insert_with(|| ProgressBar::new(self.total).with_style(style))
            .set_position(self.done);
        true
    }

    /// Lets `print` write without the bar in its way.
    fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FOUR: Workers = Workers { processes: 4, shows_progress: false };

    #[test]
    fn outcomes_arrive_in_order_though_large_jobs_start_first() {
        let jobs: Vec<u64> = (0..200).map(|job| if job % 50 == 49 { 10_000 + job } else { job }).collect();
        let mut delivered = Vec::new();
        let deliver = |_: &u64, outcome: Result<u64, Failure>| {
            delivered.push(outcome.unwrap());
            ControlFlow::Continue(())
        };
        FOUR.run(&jobs, |job| *job, |job| *job, deliver).unwrap();
        assert_eq!(delivered, jobs);
    }

    #[test]
    fn a_panic_fails_its_own_job_and_no_other() {
        let mut outcomes = Vec::new();
        let deliver = |job: &&'static str, outcome: Result<(), Failure>| {
            outcomes.push((*job, outcome.is_err_and(|failure| failure.0.contains("sqllint has a bug"))));
            ControlFlow::Continue(())
        };
        FOUR.run(&["a.sql", "b.sql", "c.sql"], |_| 1, |job| assert_ne!(*job, "b.sql"), deliver).unwrap();
        assert_eq!(outcomes, [("a.sql", false), ("b.sql", true), ("c.sql", false)]);
    }

    #[test]
    fn under_a_progress_bar_outcomes_wait_for_the_next_redraw_or_the_end() {
        let mut progress =
            Progress { total: 3, done: 0, due: Some(Instant::now()), bar: Some(ProgressBar::hidden()) };
        assert!(progress.advance());
        progress.due = Some(Instant::now() + Duration::from_secs(3600));
        assert_eq!([progress.advance(), progress.advance()], [false, true]);
    }

    #[test]
    fn there_is_at_least_one_worker_and_at_most_one_for_each_job() {
        let count = |processes, jobs| Workers { processes, shows_progress: false }.count_for(jobs);
        assert_eq!([count(8, 3), count(2, 9), count(-10_000, 9), count(0, 1), count(0, 0)], [3, 2, 1, 1, 1]);
    }
}

//! Shrinks and saves the cases that fail, so that a run goes on past them.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::panic::{self, PanicHookInfo};
use std::path::Path;
use std::sync::Once;

use crate::Case;

/// A shallow fault is met thousands of times, and shrinking is slow.
const SAVED_OF_EACH_KIND: u32 = 8;

struct Failure {
    /// Equal for failures that probably have one cause.
    kind: String,
    message: String,
}

thread_local! {
    static LAST: Cell<Option<Failure>> = const { Cell::new(None) };
    static TIMES_MET: RefCell<HashMap<String, u32>> = RefCell::default();
}

/// Runs `check`. If that panics, the smallest case that fails alike is saved in `finds/FUZZER`, with a report.
pub fn examine(fuzzer: &str, case: Case, check: fn(&Case)) {
    let Some(failure) = attempt(&case, check) else { return };
    let times = TIMES_MET
        .with_borrow_mut(|met| *met.entry(failure.kind.clone()).and_modify(|n| *n += 1).or_insert(1));
    if times <= SAVED_OF_EACH_KIND {
        let (case, failure) = shrink(case, failure, check);
        save(fuzzer, &case, &failure);
    }
}

fn attempt(case: &Case, check: fn(&Case)) -> Option<Failure> {
    static HOOK: Once = Once::new();
    // libFuzzer's own hook would end the process.
    HOOK.call_once(|| panic::set_hook(Box::new(|panic| LAST.set(Some(Failure::of(panic))))));
    panic::catch_unwind(|| check(case)).err().and_then(|_| LAST.take())
}

impl Failure {
    fn of(panic: &PanicHookInfo) -> Self {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        // The first line of a fuzzer's assertion names the fault; that of another panic quotes the input.
        let headline = panic
            .payload_as_str()
            .filter(|_| place.starts_with("targets"))
            .and_then(|text| text.lines().next());
        Self { kind: format!("{place} {}", headline.unwrap_or_default()), message: panic.to_string() }
    }
}

/// Cuts ever smaller pieces out of the text, for as long as it fails in the same way.
fn shrink(mut case: Case, mut failure: Failure, check: fn(&Case)) -> (Case, Failure) {
    let mut width = case.text.len() / 2;
    while width > 0 {
        let mut start = 0;
        while start < case.text.len() {
            let end = case.text.ceil_char_boundary(start + width);
            let mut smaller = case.clone();
            smaller.text.replace_range(start..end, "");
            match attempt(&smaller, check).filter(|again| again.kind == failure.kind) {
                Some(again) => (case, failure) = (smaller, again),
                None => start = case.text.ceil_char_boundary(start + width.div_ceil(4)),
            }
        }
        width = width * 2 / 3;
    }
    (case, failure)
}

fn save(fuzzer: &str, case: &Case, failure: &Failure) {
    let (input, mut hasher) = (case.encode(), DefaultHasher::new());
    input.hash(&mut hasher);
    let folder = Path::new("finds").join(fuzzer);
    let path = folder.join(format!("{:016x}", hasher.finish()));
    let report = format!("{case:?}\n{}\n", failure.message);
    eprintln!("{}: {report}", path.display());
    fs::create_dir_all(folder)
        .and_then(|()| fs::write(&path, input))
        .and_then(|()| fs::write(path.with_extension("txt"), report))
        .expect("the folder `finds` can be written");
}

//! What the fuzzers share. `README.md` says how to run them.

mod case;
mod finds;
mod profiles;
pub mod seeds;

pub use case::Case;
pub use finds::examine;
pub use profiles::{PROFILES, TEMPLATERS};

/// Makes a fuzzer of a function that asserts what must hold for a [`Case`], and one that lists cases to start from.
#[macro_export]
macro_rules! fuzzer {
    (check: $check:expr, seeds: $seeds:expr) => {
        libfuzzer_sys::fuzz_target!(
            init: $crate::seeds::sow(env!("CARGO_BIN_NAME"), $seeds),
            |input: &[u8]| {
                if let Some(case) = $crate::Case::decode(input) {
                    $crate::examine(env!("CARGO_BIN_NAME"), case, $check);
                }
            }
        );
    };
}

//! A slip of the hand loses nothing, and a run says what it took away.

mod build_steps;
mod destinations;
mod earlier;
mod failures;
mod fresh_clone;
mod handwork;
#[cfg(unix)]
mod signals;

use crate::support::Scratch;

/// The Zoo in `lib`.
fn zoo() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "lib");
    scratch
}

fn words(command: &str) -> Vec<&str> {
    command.split(' ').collect()
}

//! The symbols that keep conditional attributes, such as `[SuppressMessage]` and `[Pure]`, in a DLL.
//!
//! docfx reads the source, and so shows them. A build defines each symbol unless a directive names it, since then it could
//! change the program. build.targets has the same rule for projects.

use std::path::PathBuf;

use crate::base::input::{Journal, text};

const CONTRACTS: &str = "CONTRACTS_FULL";
const SYMBOLS: [&str; 3] = ["CODE_ANALYSIS", CONTRACTS, "JETBRAINS_ANNOTATIONS"];

/// Under [`CONTRACTS`] these calls end the process, and a build runs some of its projects, such as source generators.
const FATAL_CALLS: [&str; 2] = ["Contract.Requires", "Contract.Ensures"];

/// Those that a build of these files defines.
pub(super) fn symbols(sources: &[PathBuf], journal: &Journal) -> Vec<&'static str> {
    let mut symbols = SYMBOLS.to_vec();
    for bytes in sources.iter().filter_map(|file| journal.read(file).ok()) {
        let text = text::decode_lossy(&bytes);
        if FATAL_CALLS.iter().any(|call| text.contains(call)) {
            symbols.retain(|&symbol| symbol != CONTRACTS);
        }
        for directive in text.lines().filter(|line| line.trim_start().starts_with('#')) {
            symbols.retain(|symbol| !directive.to_ascii_uppercase().contains(symbol));
        }
    }
    symbols
}

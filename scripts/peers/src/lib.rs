//! What the two peers share: each lists the names in some files, and says how many files it refused.

use std::io::{BufWriter, Write, stdout};
use std::panic::{self, RefUnwindSafe};
use std::path::Path;

/// Calls `list` for each argument. A file for which it returns `None`, or panics, is refused.
///
/// The names go to standard output, and the number of refused files to standard error.
pub fn run(list: impl Fn(&Path) -> Option<Vec<String>> + RefUnwindSafe) -> std::io::Result<()> {
    panic::set_hook(Box::new(|_| {}));
    let (mut out, mut refused) = (BufWriter::new(stdout().lock()), 0);
    for file in std::env::args_os().skip(1) {
        match panic::catch_unwind(|| list(Path::new(&file))) {
            Ok(Some(names)) => names.iter().try_for_each(|name| writeln!(out, "{name}"))?,
            _ => refused += 1,
        }
    }
    eprintln!("{refused}");
    out.flush()
}

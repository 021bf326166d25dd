//! `diff`

mod bounds;
mod callers;
mod cases;
mod experiment;
pub mod frameworks;
mod reports;
mod sources;
mod suppressions;

use serde_json::Value;

use crate::support::{Run, Scratch, fixture};

/// Compares a pair under `test-assemblies/versions/`.
#[track_caller]
fn diff(scratch: &Scratch, pair: &str, code: i32, options: &[&str]) -> Run {
    let (old, new) = (fixture(&format!("versions/{pair}/old")), fixture(&format!("versions/{pair}/new")));
    scratch.run_expecting(code, &[&["diff", &old, &new], options].concat())
}

#[track_caller]
fn changes(scratch: &Scratch, pair: &str, code: i32, options: &[&str]) -> Vec<Value> {
    serde_json::from_str(&diff(scratch, pair, code, &[options, &["--json"]].concat()).stdout).unwrap()
}

fn text<'v>(value: &'v Value, key: &str) -> &'v str {
    value[key].as_str().unwrap_or_default()
}

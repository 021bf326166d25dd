//! The cases of test-assemblies/linking, with the real runtime and its framework.

use std::process::Command;

use serde_json::Value;

use super::rules::{application, assert_agrees, by_case, read};
use crate::support::Scratch;

fn thrown(scratch: &Scratch) -> String {
    let output = Command::new("dotnet").arg(scratch.path("app/Runner.dll")).output().expect("dotnet is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().replace("\r\n", "\n")
}

#[test]
#[ignore = "needs .NET 10"]
fn the_recorded_verdict_is_the_runtimes_and_all_of_it_is_reported() {
    let scratch = application(["old", "app"]);
    assert_eq!(thrown(&scratch), read("verdict.txt"));
    let findings: Vec<Value> =
        serde_json::from_str(&scratch.run_expecting(1, &["verify", "app", "--json"]).stdout).unwrap();
    assert_agrees(&by_case(&findings), |_| true);
}

#[test]
#[ignore = "needs .NET 10"]
fn nothing_throws_or_is_reported_with_the_old_library() {
    let scratch = application(["app", "old"]);
    assert_eq!(thrown(&scratch), "");
    assert_eq!(scratch.run(&["verify", "app", "--json"]).stdout.trim(), "[]");
}

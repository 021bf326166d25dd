//! The cases of test-assemblies/linking, against what the runtime was recorded to throw. No framework is here.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde_json::Value;

use crate::support::{Scratch, fixture};

/// One experiment of `cases.txt`.
#[derive(Default)]
pub(super) struct Case {
    /// What is found in the caller that has no special access.
    pub(super) findings: BTreeSet<String>,
    /// It throws, and is known not to be found.
    pub(super) is_limit: bool,
    pub(super) needs_framework: bool,
}

pub(super) fn cases() -> BTreeMap<String, Case> {
    let mut all: Vec<(String, Case)> = Vec::new();
    for (mark, rest) in read("cases.txt").lines().filter_map(|line| line.split_once(' ')) {
        match (mark, all.last_mut()) {
            ("case" | "access", _) => all.push((rest.to_owned(), Case::default())),
            ("!", Some((_, case))) => drop(case.findings.insert(rest.to_owned())),
            ("~", Some((_, case))) if rest == "framework" => case.needs_framework = true,
            ("~", Some((_, case))) => case.is_limit = true,
            _ => {}
        }
    }
    all.into_iter().collect()
}

pub(super) fn read(name: &str) -> String {
    fs::read_to_string(fixture(&format!("linking/{name}"))).unwrap()
}

/// The findings of each case in each caller, as `cases.txt` writes them.
pub(super) type Found = BTreeMap<(String, String), BTreeSet<String>>;

pub(super) fn by_case(findings: &[Value]) -> Found {
    let mut found = Found::new();
    for finding in findings {
        let [kind, caller, uid, name, reason] =
            ["kind", "assembly", "uid", "name", "reason"].map(|field| finding[field].as_str().unwrap());
        let users = finding["usedBy"].as_array().unwrap().iter().map(|user| user["uid"].as_str().unwrap());
        for uid in users.clone().chain((users.count() == 0).then_some(uid)) {
            let case = uid.split('.').next().unwrap().to_owned();
            found.entry((case, caller.to_owned())).or_default().insert(format!("{kind}: {name} {reason}"));
        }
    }
    found
}

/// Nothing may be found that does not throw. All that throws must be found, in the cases that are `judged`.
pub(super) fn assert_agrees(found: &Found, judged: impl Fn(&Case) -> bool) {
    let (cases, verdict) = (cases(), read("verdict.txt"));
    let lines = verdict.lines().map(|line| Vec::from_iter(line.split(' ')));
    let thrown: BTreeSet<_> = lines.map(|words| (words[0].to_owned(), words[1].to_owned())).collect();
    assert!(thrown.len() > 200 && cases.len() > 300, "the table was not read");

    let false_alarms: Vec<_> = found.iter().filter(|(key, _)| !thrown.contains(key)).collect();
    assert!(false_alarms.is_empty(), "reported, though the runtime does not throw: {false_alarms:#?}");
    for key in thrown.iter().filter(|(name, _)| judged(&cases[name])) {
        assert_eq!(found.contains_key(key), !cases[&key.0].is_limit, "whether {key:?} is reported");
    }
    for (name, case) in cases.iter().filter(|(_, case)| judged(case)) {
        let key = (name.clone(), "Stranger".to_owned());
        assert_eq!(found.get(&key).cloned().unwrap_or_default(), case.findings, "the findings of {name}");
        assert!(!case.is_limit || thrown.contains(&key), "{name} is a limit, and does not throw");
    }
}

/// The files of one folder of the fixtures and then of another, in `app`.
pub(super) fn application(folders: [&str; 2]) -> Scratch {
    let scratch = Scratch::new();
    for folder in folders {
        for (name, bytes) in crate::support::files_under(fixture(&format!("linking/{folder}")).as_ref()) {
            scratch.write(&format!("app/{name}"), bytes);
        }
    }
    scratch
}

fn findings_without_framework(scratch: &Scratch, flags: &[&str]) -> Vec<Value> {
    let mut command = scratch.command();
    command.env_clear().envs(["DOTNET_ROOT", "PATH", "HOME"].map(|name| (name, scratch.path("none"))));
    let output = command.args(["verify", "app", "--json"]).args(flags).output().unwrap();
    serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
}

#[test]
fn what_the_runtime_throws_is_reported_and_nothing_else() {
    let findings = findings_without_framework(&application(["old", "app"]), &[]);
    assert_agrees(&by_case(&findings), |case| !case.needs_framework);
}

#[test]
fn the_host_of_a_plug_in_is_judged_as_a_package_is() {
    let scratch = application(["old", "app"]);
    scratch.write("host/Lib.dll", fs::read(scratch.path("app/Lib.dll")).unwrap());
    fs::remove_file(scratch.path("app/Lib.dll")).unwrap();
    let findings = findings_without_framework(&scratch, &["--ref-dir", "host"]);
    assert_agrees(&by_case(&findings), |case| !case.needs_framework);
}

#[test]
fn nothing_is_reported_with_the_library_that_the_callers_were_built_against() {
    assert_eq!(findings_without_framework(&application(["app", "old"]), &[]), Vec::<Value>::new());
}

#[test]
fn a_user_is_the_member_that_its_author_wrote_with_the_line_of_the_use() {
    let findings = findings_without_framework(&application(["app", "authors"]), &[]);
    let sources = [("", "cs"), (".Debug", "cs"), (".Vb", "vb"), (".Fs", "fs")];
    for (assembly, file) in sources.map(|(suffix, ending)| (format!("Authors{suffix}"), format!("Authors.{ending}"))) {
        let source = read(&file);
        let marked = source.lines().zip(1..).filter_map(|(line, number)| {
            let (_, uid) = line.split_once("// => ").or_else(|| line.split_once("' => "))?;
            Some(format!("{uid} at {file}:{number}"))
        });
        let is_of_library = |own: &&Value| own["assembly"] == *assembly && own["target"]["assembly"] == "Lib";
        let users = findings.iter().filter(is_of_library).flat_map(|own| own["usedBy"].as_array().unwrap());
        let named = users.map(|user| {
            format!("{} at {}:{}", user["uid"].as_str().unwrap(), user["file"].as_str().unwrap(), user["line"])
        });
        let marked = BTreeSet::from_iter(marked);
        assert!(!marked.is_empty());
        assert_eq!(BTreeSet::from_iter(named), marked, "{assembly}");
    }
}

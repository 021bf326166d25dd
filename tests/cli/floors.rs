//! Holds the table of what each floor of `src/` may import. docs/architecture.md has the picture.

use std::collections::BTreeMap;
use std::path::Path;

use regex::Regex;

use crate::support::files_under;

/// Each floor, with those below it. The command line is a crate of its own, and sees only the public API.
const FLOORS: [(&str, &[&str]); 6] = [
    ("base", &[]),
    ("getting", &["base"]),
    ("reading", &["base"]),
    ("describing", &["base", "getting", "reading"]),
    ("working", &["base", "getting", "reading", "describing"]),
    ("jobs", &["base", "getting", "reading", "describing", "working"]),
];

/// The paths that one tree of a `use` stands for: `a::{b, c::d}` is `a::b` and `a::c::d`.
fn paths(tree: &str) -> Vec<String> {
    let Some((stem, branches)) = tree.split_once('{') else { return vec![tree.trim().to_owned()] };
    let mut depth = 0;
    let is_separator = |c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        c == ',' && depth == 0
    };
    let branches =
        branches[..branches.rfind('}').unwrap()].split(is_separator).filter(|branch| !branch.trim().is_empty());
    branches.flat_map(paths).map(|path| format!("{}{path}", stem.trim())).collect()
}

/// Each path from the crate's root that a file names, outside its comments and its tests.
fn imports(file: &str, text: &str) -> Vec<String> {
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code = Vec::from_iter(code.lines().filter(|line| !line.trim_start().starts_with("//"))).join("\n");
    let module = Vec::from_iter(file.trim_end_matches(".rs").trim_end_matches("/mod").split('/'));
    let pattern = Regex::new(r"\buse ((?:crate|super)::[^;]+);|\b((?:crate|super)(?:::\w+)+)").unwrap();
    let written = pattern.captures_iter(&code).flat_map(|found| paths(found.get(1).or(found.get(2)).unwrap().as_str()));
    let from_root = |path: String| match path.strip_prefix("crate::") {
        Some(path) => path.to_owned(),
        None => {
            let above = &module[..module.len().saturating_sub(path.matches("super::").count())];
            [above, &[path.trim_start_matches("super::")]].concat().join("::")
        }
    };
    written.map(from_root).collect()
}

/// Where each public name of the crate's root comes from.
fn exports(lib: &str) -> BTreeMap<String, String> {
    let trees = lib.split("pub use ").skip(1).map(|rest| rest.split(';').next().unwrap());
    trees.flat_map(paths).map(|path| (path.rsplit("::").next().unwrap().to_owned(), path)).collect()
}

fn is_allowed(file: &str, import: &str) -> bool {
    let (from, to) = (Vec::from_iter(file.split('/')), Vec::from_iter(import.split("::")));
    let Some((floor, below)) = FLOORS.iter().find(|(floor, _)| *floor == from[0]) else { return true };
    let is_other_job = *floor == "jobs" && from.len() > 2 && to.get(1) != Some(&from[1]);
    below.contains(&to[0]) || to[0] == *floor && !is_other_job
}

#[test]
fn a_floor_imports_only_from_those_below_it_and_no_job_from_another() {
    let files = files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let exports = exports(str::from_utf8(&files["lib.rs"]).unwrap());
    let (mut count, mut refused) = (0, Vec::new());
    for (file, text) in files.iter().filter(|(file, _)| file.ends_with(".rs") && !file.contains("/tests")) {
        for import in imports(file, str::from_utf8(text).unwrap()) {
            let import = exports.get(import.split("::").next().unwrap()).unwrap_or(&import);
            count += 1;
            refused.extend((!is_allowed(file, import)).then(|| format!("{file} imports {import}")));
        }
    }
    assert!(count > 1000 && refused.is_empty(), "{count} imports: {refused:#?}");
}

#[test]
fn every_folder_of_src_is_a_floor_in_the_picture() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let picture = std::fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let picture = picture.split("```").nth(1).unwrap();
    for file in files_under(&root.join("src")).keys() {
        let [floor, module, ..] = Vec::from_iter(file.split('/'))[..] else { continue };
        let line = picture.lines().find(|line| line.contains(&format!("{floor}/"))).expect(floor);
        let module = module.trim_end_matches(".rs");
        assert!(floor == "cli" || FLOORS.iter().any(|(own, _)| *own == floor), "{floor} is no floor");
        assert!(floor == "cli" || module == "mod" || line.contains(module), "the picture lacks {floor}/{module}");
    }
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    let text =
        "use crate::{Error, jobs::{diff, mdc}};\nuse super::super::open;\nfn f() { crate::base::limits::NESTING }";
    let found = imports("working/pages/plan.rs", text);
    assert_eq!(found, ["Error", "jobs::diff", "jobs::mdc", "working::open", "base::limits::NESTING"]);
    assert!(!is_allowed("working/pages/plan.rs", "jobs::diff") && !is_allowed("jobs/docfx/mod.rs", "jobs::xref::link"));
    assert!(
        !is_allowed("reading/model/mod.rs", "getting::locate") && is_allowed("jobs/docfx/mod.rs", "working::pages")
    );
}

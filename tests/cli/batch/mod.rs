//! `--each`: every input is a job of its own. The packages of a batch are in `nuget::batch`.

mod library;
mod names;
mod reruns;

use crate::support::{Run, Scratch};

/// A batch of three assemblies, whose folders are [`FOLDERS`].
const BATCH: &str = "generate lib/*.dll --each";
const FOLDERS: [&str; 3] = ["Zoo.Core.dll", "Zoo.Vb.dll", "Zoo.dll"];

/// The Zoo in `lib`.
fn zoo() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "lib");
    scratch
}

/// What it printed has `/` in paths.
#[track_caller]
fn exits(scratch: &Scratch, code: i32, line: &str) -> Run {
    let Run { stdout, stderr } = scratch.run_expecting(code, &Vec::from_iter(line.split(' ')));
    Run { stdout: stdout.replace('\\', "/"), stderr: stderr.replace('\\', "/") }
}

/// What lies directly in a folder, but for ledgers.
fn names_in(scratch: &Scratch, folder: &str) -> Vec<String> {
    let entries = scratch.path(folder).read_dir().unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| !name.starts_with(".dllmeta-"));
    names.sort();
    names
}

fn last_lines(run: &Run, count: usize) -> Vec<&str> {
    let lines = Vec::from_iter(run.stderr.lines());
    lines[lines.len() - count..].to_vec()
}

#[test]
fn each_folder_is_what_a_run_of_its_own_writes() {
    let package = "generate --schema package --package-name zoo";
    for command in ["generate", "generate --schema bindings", package, "docfx", "docfx --output-format markdown"] {
        let scratch = zoo();
        let run = exits(&scratch, 0, &format!("{command} lib/*.dll --each -o all"));
        assert_eq!(names_in(&scratch, "all"), FOLDERS);
        for (name, line) in FOLDERS.into_iter().zip(last_lines(&run, 3)) {
            assert!(line.starts_with("Wrote ") && line.contains(&format!(" to all/{name} in ")), "{line}");
            exits(&scratch, 0, &format!("{command} lib/{name} -o {name}"));
            assert!(scratch.tree(name) == scratch.tree(&format!("all/{name}")), "{command} {name}");
        }
    }
}

#[test]
fn each_docset_is_resolved_on_its_own() {
    let scratch = Scratch::new();
    scratch.write("docs/1.0/a.md", "---\nuid: start\ntitle: Old\n---\n@{start}");
    scratch.write("docs/2.0/b.md", "---\nuid: start\ntitle: New\n---\n@{start} @{lost}");
    scratch.write("docs/2.0/ref/c.md", "This makes no package of it.");
    scratch.write("docs/README.md", "No docset.");
    let said = exits(&scratch, 1, "xref resolve docs/* --each -o out --strict").stderr;
    assert!(said.contains("2.0: ") && said.contains("--strict fails the run on 1 warning"), "{said}");
    assert!(scratch.read("out/1.0/a.md").contains("[Old](") && scratch.read("out/2.0/b.md").contains("[New]("));
    assert!(exits(&scratch, 2, "xref resolve docs/1.0 docs/2.0 -o out").stderr.contains("--each"));
}

#[test]
fn a_command_that_cannot_take_it_says_why() {
    let scratch = zoo();
    for command in ["xref map lib -o map.json", "mdc export lib -o all.json", "uids lib", "diff lib lib"] {
        assert!(exits(&scratch, 2, &format!("{command} --each")).stderr.contains("gives every input a folder"));
    }
    scratch.write("docfx.json", "{}");
    for command in ["docfx --each", "docfx docfx.json --each"] {
        assert!(exits(&scratch, 2, command).stderr.contains("--each needs the inputs named"));
    }
    assert!(exits(&scratch, 2, "generate lib --each -o -").stderr.contains("standard output"));
    let said = exits(&scratch, 2, "generate lib/*.dll --each --schema package --keep-going").stderr;
    assert_eq!(said.matches("needs --package-name").count(), 1, "{said}");
    assert_eq!(names_in(&scratch, ""), ["docfx.json", "lib"]);
}

#[test]
fn one_failure_changes_no_folder_unless_the_batch_keeps_going() {
    let scratch = zoo();
    scratch.write("lib/Zoo.dll", "MZ");
    assert!(exits(&scratch, 1, BATCH).stderr.contains("the batch stopped at Zoo.dll"));
    assert_eq!(names_in(&scratch, ""), ["lib"]);

    let run = exits(&scratch, 1, &format!("{BATCH} --keep-going"));
    assert_eq!(last_lines(&run, 1), ["Failed: nothing was written for lib/Zoo.dll"]);
    assert_eq!(names_in(&scratch, "out"), FOLDERS[..2]);

    let before = scratch.tree("out");
    exits(&scratch, 1, &format!("{BATCH} --class-names camelCase"));
    assert!(scratch.tree("out") == before && names_in(&scratch, "out") == FOLDERS[..2]);
    let run = exits(&scratch, 1, "generate lib --each --keep-going");
    assert!(last_lines(&run, 1)[0].contains(", incomplete, to out/lib"), "{}", run.stderr);
    exits(&scratch, 3, "generate lib/Zoo.Vb.dll absent.dll --each --keep-going");
}

#[test]
fn a_folder_that_cannot_be_put_in_place_takes_the_others_back() {
    let scratch = zoo();
    exits(&scratch, 0, "generate lib/Zoo.Core.dll lib/Zoo.dll --each");
    std::fs::remove_dir_all(scratch.path("out/Zoo.dll/Zoo.Signatures")).unwrap();
    scratch.write("out/Zoo.dll/Zoo.Signatures", "in the way");
    let before = (scratch.tree("out"), scratch.read("out/.dllmeta-metadata"));
    assert!(exits(&scratch, 1, &format!("{BATCH} --class-names camelCase")).stderr.contains("has to be a folder"));
    assert!((scratch.tree("out"), scratch.read("out/.dllmeta-metadata")) == before);
    assert_eq!(names_in(&scratch, "out"), ["Zoo.Core.dll", "Zoo.dll"]);
}

#[test]
fn a_warning_names_its_input_and_verbose_tells_how_far_the_batch_is() {
    let scratch = zoo();
    let said = exits(&scratch, 0, "generate lib/Zoo.Core.dll lib/Zoo.Vb.dll --each -v -n Zoo.Core,Zoo.Vb").stderr;
    let parts = ["[1/2] Zoo.Core.dll\n", "warning: Zoo.Core.dll: ", "[2/2] Zoo.Vb.dll\n", "warning: Zoo.Vb.dll: "];
    assert!(parts.map(|part| said.find(part).expect(&said)).is_sorted(), "{said}");
    assert_eq!(exits(&scratch, 0, &format!("{BATCH} -q")).stderr, "");
}

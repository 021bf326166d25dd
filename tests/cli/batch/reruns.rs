//! A batch into a folder that earlier runs wrote to.

use std::fs;

use serde_json::json;

use super::{BATCH, FOLDERS, exits, last_lines, names_in, zoo};

const LEDGER: &str = "out/.dllmeta-metadata";

#[test]
fn only_the_jobs_whose_input_changed_run_again() {
    let scratch = zoo();
    exits(&scratch, 0, BATCH);
    assert_eq!(scratch.json(LEDGER), json!({"version": 1, "files": [], "folders": FOLDERS}));
    // A job that is skipped does not write its ledger.
    let ledger = "out/Zoo.Core.dll/.dllmeta-metadata";
    scratch.write(ledger, scratch.read(ledger) + " ");
    scratch.write("lib/Zoo.Vb.dll", crate::support::renamed("zoo/Zoo.Vb.dll", &[("Barn", "Shed")]));

    let check = exits(&scratch, 1, &format!("{BATCH} --check"));
    assert_eq!(check.stdout, "out/Zoo.Vb.dll/Zoo.Vb/metadata.json\n");
    let run = exits(&scratch, 0, BATCH);
    assert_eq!(Vec::from_iter(last_lines(&run, 3).iter().map(|line| &line[..5])), ["Up to", "Wrote", "Up to"]);
    assert!(scratch.read(ledger).ends_with(' '));
    exits(&scratch, 0, &format!("{BATCH} --check"));
}

#[test]
fn the_folder_of_an_input_that_is_no_longer_named_loses_our_files_and_no_others() {
    let scratch = zoo();
    exits(&scratch, 0, BATCH);
    exits(&scratch, 0, "generate lib/Zoo.Vb.dll --each --schema bindings");
    exits(&scratch, 0, "generate lib/Zoo.Vb.dll -o out/alone");
    scratch.write("out/Zoo.Vb.dll/notes.txt", "mine");
    let before = scratch.tree("out");

    scratch.write("Broken.dll", "MZ");
    exits(&scratch, 1, "generate lib/Zoo.Core.dll Broken.dll --each --keep-going");
    let check = exits(&scratch, 1, "generate lib/Zoo.Core.dll --each --check");
    assert!(check.stdout.contains("out/Zoo.Vb.dll/Zoo.Vb/metadata.json\n") && scratch.tree("out") == before);

    let said = exits(&scratch, 0, "generate lib/Zoo.Core.dll --each").stderr;
    assert!(said.contains(&format!("Removed {} files from out ", check.stdout.lines().count())), "{said}");
    assert_eq!(names_in(&scratch, "out"), ["Zoo.Core.dll", "Zoo.Vb.dll", "alone"]);
    assert_eq!(Vec::from_iter(scratch.tree("out/Zoo.Vb.dll").into_keys()), ["Zoo.Vb/bindings.json", "notes.txt"]);
    assert_eq!(scratch.json(LEDGER)["folders"], json!(["Zoo.Core.dll"]));
}

#[test]
fn a_batch_and_a_plain_run_each_clear_away_the_other() {
    let scratch = zoo();
    exits(&scratch, 0, "generate lib");
    let plain = (scratch.tree("out"), names_in(&scratch, "out"));
    exits(&scratch, 0, BATCH);
    assert_eq!(names_in(&scratch, "out"), FOLDERS);
    exits(&scratch, 0, "generate lib");
    assert!((scratch.tree("out"), names_in(&scratch, "out")) == plain);
}

#[test]
fn a_file_of_a_plain_run_that_a_job_writes_too_stays() {
    let scratch = zoo();
    scratch.write("docs/a/page.md", "Text.");
    exits(&scratch, 0, "xref resolve docs -o out");
    exits(&scratch, 0, "xref resolve docs/a -o out --each");
    assert_eq!((names_in(&scratch, "out"), scratch.read("out/a/page.md")), (vec!["a".into()], "Text.".into()));
}

#[test]
fn handwork_in_a_folder_that_goes_is_kept_even_if_no_other_job_has_anything_to_do() {
    let scratch = zoo();
    exits(&scratch, 0, "docfx lib/*.dll --each");
    scratch.write("api/Zoo.Vb.dll/toc.yml", "# Mine\n");
    let said = exits(&scratch, 0, "docfx lib/Zoo.Core.dll --each").stderr;
    assert!(said.contains("kept as api/Zoo.Vb.dll/toc.yml.kept"), "{said}");
    assert_eq!(names_in(&scratch, "api"), FOLDERS[..2]);
    assert_eq!(names_in(&scratch, "api/Zoo.Vb.dll"), ["toc.yml.kept"]);
}

#[test]
fn no_ledger_reaches_outside_and_one_of_a_later_release_stays() {
    let scratch = zoo();
    exits(&scratch, 0, "generate lib -o beside");
    exits(&scratch, 0, BATCH);
    let before = scratch.tree("beside");
    let folders = json!(["../beside", scratch.path("beside"), "", ".", "..", "Zoo.Core.dll/.", "absent"]);
    for version in [1, 2] {
        let ledger = json!({"version": version, "folders": folders}).to_string();
        scratch.write(LEDGER, &ledger);
        let said = exits(&scratch, 0, "generate lib/Zoo.dll --each").stderr;
        assert!(scratch.tree("beside") == before && names_in(&scratch, "out") == FOLDERS);
        assert_eq!([said.contains("later release"), scratch.read(LEDGER) == ledger], [version == 2; 2]);
    }
}

#[test]
fn the_depfile_has_one_rule_for_all_the_jobs() {
    let scratch = zoo();
    for _full_and_skipped in 0..2 {
        exits(&scratch, 0, &format!("{BATCH} --depfile out.d"));
        let text = scratch.read("out.d");
        let rule = Vec::from_iter(text.split("\n\n").next().unwrap().split_whitespace());
        assert_eq!((rule[0], text.matches(": \\").count()), ("out/.dllmeta-metadata:", 1));
        let wanted = ["lib", "lib/Zoo.dll", "lib/Zoo.Vb.dll", "out/Zoo.Vb.dll/Zoo.Vb/metadata.json"];
        assert!(wanted.iter().all(|name| rule.contains(name)), "{text}");
        fs::remove_file(scratch.path("out.d")).unwrap();
    }
    for taken in ["out/Zoo.Vb.dll/Zoo.Vb/metadata.json", "out/Zoo.Vb.dll/.dllmeta-metadata", LEDGER] {
        assert!(exits(&scratch, 2, &format!("{BATCH} --depfile {taken}")).stderr.contains("both an output and"));
    }
}

#[test]
fn batches_at_once_leave_what_one_of_them_writes() {
    let scratch = zoo();
    let lines =
        ["generate lib/Zoo.dll lib/Zoo.Vb.dll --each", "generate lib/Zoo.dll lib/Zoo.Core.dll --each --private"];
    let trees = lines.map(|line| {
        exits(&scratch, 0, line);
        scratch.tree("out")
    });
    fs::remove_dir_all(scratch.path("out")).unwrap();
    std::thread::scope(|scope| {
        for line in lines.repeat(2) {
            scope.spawn(|| exits(&scratch, 0, line));
        }
    });
    assert!(trees.contains(&scratch.tree("out")) && names_in(&scratch, "out").len() == 2);
}

//! The files that a `docfx.json` names, and what a build step learns of them.

use serde_json::json;

use super::{has_pages, site};

#[test]
fn src_has_variables_and_its_other_files_are_skipped() {
    let scratch = site(json!([{"src": {"src": "%ZOO_LIB%", "files": ["Zoo.Core.*", "native.dll"]}, "dest": "api"}]));
    let mut native = std::fs::read(scratch.path("in/Zoo.Vb.dll")).unwrap();
    // The CLI header is the fifteenth data directory of a PE32 file.
    let directory = usize::from(native[0x3c]) + 24 + 96 + 14 * 8;
    native[directory..][..8].fill(0);
    scratch.write("in/native.dll", native);
    let output = scratch.command().env("ZOO_LIB", "in").arg("docfx").assert().success().get_output().clone();
    let messages = String::from_utf8(output.stderr).unwrap();
    assert!(messages.contains("Zoo.Core.xml") && messages.contains("1 native binary"), "{messages}");
    assert_eq!(has_pages(&scratch, ["Core.Hunger"]), [true]);
}

#[test]
fn what_matches_nothing_is_a_warning_and_costs_no_other_entry() {
    let scratch = site(json!([
        {"src": ["in/Gone*.dll", "../in/Zoo.dll", {"src": "bin", "files": "*.dll"}], "dest": "gone"},
        {"src": {"files": ["IN/zoo.vb.dll", "in/Zoo.Core.dll", "in/Zoo.dll", "in/Lost.dll", r"in\Zoo.dll"],
                 "exclude": ["in/Zoo.dll", "./in/Zoo.Core.dll"], "excludes": []}, "dest": "api"},
    ]));
    let messages = scratch.run(&["docfx"]).stderr;
    for expected in [
        "entry 1 matches no file",
        "the folder bin does not exist",
        "../in/Zoo.dll matches nothing",
        "no file in/Lost.dll",
        "write / between",
        "./in/Zoo.Core.dll excludes nothing",
        "`excludes` is not supported",
    ] {
        assert_eq!(messages.matches(expected).count(), 1, "{expected}: {messages}");
    }
    assert_eq!(messages.matches("there is no file").count(), 2, "{messages}");
    assert_eq!(has_pages(&scratch, ["Vb.Barn", "Core.Hunger", "Animals.Cat"]), [true, true, false]);
    assert!(!scratch.path("gone").exists());
}

#[test]
fn a_src_with_no_file_at_all_names_the_one_that_is_missing() {
    let message = site(json!([{"src": "in/Lost.dll"}])).run_expecting(2, &["docfx"]).stderr;
    assert!(message.contains("matches no file") && message.contains("in/Lost.dll"), "{message}");
}

#[test]
fn the_depfile_lists_the_folders_that_a_glob_listed_even_when_the_run_is_skipped() {
    let scratch = site(json!([{"src": ["in/**/Zoo.Vb.dll", {"src": "out/bin", "files": "*.dll"}], "dest": "api"}]));
    scratch.write("out/log", "");
    let listed = |folders: [&str; 3]| {
        scratch.run(&["docfx", "--depfile", "api.d"]);
        let rule = scratch.read("api.d");
        folders.map(|folder| rule.split_whitespace().any(|word| word == folder))
    };
    assert_eq!(listed(["in", "out", "in/new"]), [true, true, false]);
    scratch.write("in/new/notes.txt", "");
    assert_eq!(listed(["in", "out", "in/new"]), [true, true, true]);
}

#[test]
fn what_a_run_leaves_behind_does_not_make_the_next_one_work() {
    let scratch = site(json!([{"src": {"files": "**", "exclude": "in/Zoo.{dll,Core.dll}"}, "dest": "api"}]));
    let read = || {
        let jobs = dllmeta::docfx::read_entries(scratch.path("docfx.json")).unwrap();
        jobs[0][0].inputs.paths.clone()
    };
    let request = read();
    scratch.run(&["docfx"]);
    scratch.write("in/obj/project.assets.json", "{}");
    for file in ["Zoo.dll", "all.csproj", "AssemblyInfo.cs"] {
        scratch.write(&format!("in/obj/dllmeta/{file}"), "");
    }
    assert_eq!(read(), request);
    assert!(scratch.run(&["docfx"]).stderr.contains("Up to date"));

    std::fs::copy(scratch.path("in/Zoo.Core.dll"), scratch.path("in/obj/Zoo.Core.dll")).unwrap();
    scratch.run(&["docfx"]);
    assert_eq!(has_pages(&scratch, ["Core.Hunger"]), [true]);
}

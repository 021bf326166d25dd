//! A clone has the files of an output, and no ledger that says whose they are.

use std::fs;

use serde_json::json;

use super::{words, zoo};
use crate::support::Scratch;

fn forget(scratch: &Scratch) {
    for entry in scratch.path("out").read_dir().unwrap().map(Result::unwrap) {
        if entry.file_name().to_string_lossy().starts_with(".dllmeta") {
            fs::remove_file(entry.path()).unwrap();
        }
    }
}

/// In a clone of what `before` wrote, `after` names and removes just what it would with a ledger. The user's files stay.
fn follows(scratch: &Scratch, before: &str, after: &str, add_own: impl Fn(&Scratch)) {
    let outcomes = [false, true].map(|is_clone| {
        let _ = fs::remove_dir_all(scratch.path("out"));
        let run = |code, command: &str, flags: &str| {
            if is_clone && scratch.path("out").exists() {
                forget(scratch);
            }
            scratch.run_expecting(code, &words(&format!("{command} -o out{flags}")))
        };
        run(0, before, "");
        add_own(scratch);
        let named = run(1, after, " --check").stdout;
        assert!(run(0, after, "").stderr.contains(" and removed "), "{after}");
        run(0, after, " --check");
        (named, scratch.tree("out").into_keys().collect::<Vec<_>>())
    });
    assert_eq!(outcomes[0], outcomes[1], "{after}");
}

/// Copies each file that begins so, as a person does who starts a page of their own.
fn copy(scratch: &Scratch, from: &str, to: &str) {
    for (name, content) in scratch.tree("out") {
        name.strip_prefix(from).into_iter().for_each(|rest| scratch.write(&format!("out/{to}{rest}"), &content));
    }
}

fn own_pages(scratch: &Scratch) {
    copy(scratch, "Zoo.Core.Hunger.", "Zoo.Core.Hunger.old.");
    scratch.write("out/guide.md", "# Guide\n\nRead this.\n");
    scratch.write("out/Mine.yml", "### YamlMime:ManagedReference\nitems:\n- uid: Mine\n  commentId: T:Mine\n");
}

#[test]
fn the_pages_of_what_is_gone_are_told_in_every_format() {
    let scratch = zoo();
    for flags in [
        "--format yaml",
        "--format json",
        "--dialect spec",
        "--dialect spec --format json",
        "--output-format markdown --member-layout separatePages",
        "--output-format apiPage --member-layout separatePages",
    ] {
        let before = format!("docfx lib/Zoo.Core.dll lib/Zoo.Vb.dll {flags}");
        follows(&scratch, &before, &format!("docfx lib/Zoo.Vb.dll {flags}"), own_pages);
    }
}

#[test]
fn so_are_those_of_another_format() {
    let scratch = zoo();
    let (json, markdown) = ("docfx lib/Zoo.Vb.dll --format json", "docfx lib/Zoo.Vb.dll --output-format markdown");
    follows(&scratch, json, markdown, own_pages);
    follows(&scratch, markdown, json, own_pages);
}

#[test]
fn so_are_those_of_an_entry_that_the_table_of_contents_leaves_out() {
    let scratch = zoo();
    scratch
        .write("docfx.json", json!({"metadata": [{"src": "lib/Zoo.Core.dll"}, {"src": "lib/Zoo.Vb.dll"}]}).to_string());
    scratch.write("rules.yml", "apiRules:\n- exclude:\n    uidRegex: Hunger\n");
    follows(&scratch, "docfx", "docfx --filter rules.yml", |scratch| copy(scratch, "Zoo.Core.Hunger.", "Old."));
}

#[test]
fn the_files_of_a_namespace_that_is_gone_are_told_in_every_schema() {
    let scratch = zoo();
    for flags in ["metadata", "metadata --namespace-names camelCase", "bindings", "package --package-name zoo"] {
        let [before, after] = ["lib", "lib/Zoo.Vb.dll"].map(|input| format!("generate {input} --schema {flags}"));
        follows(&scratch, &before, &after, |scratch| {
            copy(scratch, "Zoo.Core/metadata", "Copy/metadata");
            copy(scratch, "Zoo.Core/bindings", "Copy/bindings");
            copy(scratch, "Zoo.Core.d.ts", "Copy.d.ts");
            scratch.write("out/Mine/metadata.json", "{\n  \"namespace\": \"Mine\",\n  \"types\": {}\n}\n");
            scratch.write("out/Zoo.Core/notes.md", "Mine");
        });
    }
}

#[test]
fn the_files_that_have_left_a_docset_are_told() {
    let scratch = Scratch::new();
    ["old/a.md", "old/more/b.md", "old/c.png", "new/a.md"].iter().for_each(|name| scratch.write(name, "Text"));
    follows(&scratch, "xref resolve old", "xref resolve new", |scratch| scratch.write("out/more/mine.md", "Mine"));
}

#[test]
fn a_guide_that_was_added_to_the_table_of_contents_stays_and_the_table_is_kept() {
    let scratch = zoo();
    scratch.run(&words("docfx lib/Zoo.Core.dll --output-format markdown -o out"));
    scratch.write("out/guide.md", "# Guide\n\nRead this.\n");
    scratch.write("out/toc.yml", scratch.read("out/toc.yml") + "- name: Guide\n  href: guide.md\n");
    forget(&scratch);
    scratch.run(&words("docfx lib/Zoo.Vb.dll --output-format markdown -o out"));
    let are_there = ["guide.md", "toc.yml.kept", "Zoo.Core.md"].map(|name| scratch.path("out").join(name).exists());
    assert_eq!(are_there, [true, true, false]);
}

#[test]
fn the_pages_that_docfx_wrote_stay() {
    let scratch = zoo();
    scratch.run(&words("docfx lib/Zoo.Core.dll -o out"));
    scratch.write("out/.manifest", scratch.read("out/.manifest").trim_end());
    forget(&scratch);
    scratch.run(&words("docfx lib/Zoo.Vb.dll -o out"));
    assert!(scratch.path("out/Zoo.Core.yml").exists());
}

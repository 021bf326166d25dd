//! A run that fails changes nothing, and says why if it can.

use std::fs;

use serde_json::json;

use super::{words, zoo};
use crate::support::Scratch;

fn with_entries(folders: [&str; 2]) -> Scratch {
    let scratch = zoo();
    let entries =
        json!([{"src": "lib/Zoo.Core.dll", "dest": folders[0]}, {"src": "lib/Zoo.Vb.dll", "dest": folders[1]}]);
    scratch.write("docfx.json", json!({ "metadata": entries }).to_string());
    scratch
}

#[test]
fn an_entry_that_cannot_be_read_keeps_the_others_from_being_written() {
    for folders in [["site/a", "site/b"], ["site/b", "site/a"], ["site", "site/b"], ["site/a", "site"]] {
        let scratch = with_entries(folders);
        let whole = fs::read(scratch.path("lib/Zoo.Vb.dll")).unwrap();
        scratch.write("lib/Zoo.Vb.dll", &whole[..600]);
        scratch.run_expecting(1, &["docfx"]);
        assert_eq!(scratch.path("").read_dir().unwrap().count(), 2, "{folders:?}");

        scratch.write("lib/Zoo.Vb.dll", &whole);
        scratch.run(&["docfx"]);
        scratch.run(&words("docfx --check"));
        let before = scratch.tree("site");
        scratch.write("lib/Zoo.Vb.dll", &whole[..600]);
        scratch.run_expecting(1, &words("docfx --private"));
        assert!(scratch.tree("site") == before, "{folders:?}");
    }
}

#[test]
fn a_folder_that_cannot_be_changed_takes_back_those_before_it() {
    let scratch = with_entries(["site/a", "site/b"]);
    scratch.write("site/b/Zoo.Vb.yml/in the way", "");
    assert!(scratch.run_expecting(1, &["docfx"]).stderr.contains("Zoo.Vb.yml"));
    assert!(!scratch.path("site/a").exists());

    scratch.write("site/a/Zoo.Core.yml", "old");
    let before = scratch.tree("site");
    scratch.run_expecting(1, &["docfx"]);
    assert!(scratch.tree("site") == before);
}

#[test]
fn a_depfile_that_cannot_be_written_leaves_the_folder_as_it_was() {
    let scratch = zoo();
    scratch.run_expecting(1, &words("generate lib -o out --depfile lib/Zoo.xml/out.d"));
    assert!(!scratch.path("out").exists());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_under_a_standard_stream_is_no_crash() {
    let scratch = zoo();
    let command = |arguments| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_dllmeta"));
        command.args(words(arguments)).current_dir(scratch.path(""));
        command
    };
    let full = || fs::File::options().write(true).open("/dev/full").unwrap();
    for (arguments, code) in [("generate lib -v -o done", 0), ("uids absent.dll", 3), ("uids --wrong", 2)] {
        assert_eq!(command(arguments).stderr(full()).output().unwrap().status.code(), Some(code), "{arguments}");
    }
    for arguments in [
        "uids lib",
        "find Cat lib",
        "diff lib lib/Zoo.dll",
        "generate lib --check",
        "mdc export lib -o -",
        "man",
        "--help",
    ] {
        let output = command(arguments).stdout(full()).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(1), "{arguments}");
        assert!(said.contains("error: cannot write to standard output: No space left"), "{arguments}: {said}");
    }
}

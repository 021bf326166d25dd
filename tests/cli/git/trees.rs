//! Commits and settings that would write outside the checkout, or run something.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use super::{Desk, everything_in, finish, pets};

impl Desk {
    /// A tree with these modes, names and objects, which git does not check.
    fn tree_of(&self, entries: &[(&str, &str, &str)]) -> String {
        let mut bytes = Vec::new();
        for (mode, name, object) in entries {
            bytes.extend(format!("{mode} {name}\0").bytes());
            bytes.extend((0..20).map(|at| u8::from_str_radix(&object[at * 2..][..2], 16).unwrap()));
        }
        self.git_reading("hash-object -w -t tree --literally --stdin", bytes)
    }

    fn blob_of(&self, content: impl Into<Vec<u8>>) -> String {
        self.git_reading("hash-object -w --stdin", content)
    }

    fn commit_of(&self, entries: &[(&str, &str, &str)]) -> String {
        self.git(&format!("commit-tree -m Odd {}", self.tree_of(entries)))
    }

    fn write_program(&self, name: &str, script: &str) {
        self.write(name, format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
}

#[test]
fn a_path_that_leaves_its_folder_is_refused_and_nothing_is_left() {
    let desk = Desk::new();
    let inner = desk.tree_of(&[("100644", "Pets.dll", &desk.blob_of(pets("Odd")))]);
    for name in ["..", ".git", ".GIT", "git~1", ".g\u{200c}it"] {
        let said = desk.says(1, &format!("uids git:{}:.", desk.commit_of(&[("40000", name, &inner)])), &[]);
        assert!(said.contains("leads out of its folder") || said.contains("invalid path"), "{said}");
        assert!(desk.checkouts().is_empty());
    }
}

#[test]
fn nothing_is_written_through_a_link_that_shares_its_name_with_a_folder() {
    let desk = Desk::new();
    desk.write("outside/Own.txt", "Mine");
    let inner = desk.tree_of(&[("100644", "Own.txt", &desk.blob_of("Theirs"))]);
    let target = desk.blob_of(desk.path("outside").to_str().unwrap());
    let before = everything_in(&desk.path("outside"));
    for name in ["a", "A"] {
        let commit = desk.commit_of(&[("120000", name, &target), ("40000", "a", &inner)]);
        desk.dllmeta(&format!("uids git:{commit}:.")).assert().failure();
        assert_eq!(everything_in(&desk.path("outside")), before);
    }
}

#[test]
fn only_the_links_that_stay_inside_are_made() {
    let desk = Desk::new();
    desk.write("outside/Pets.dll", pets("Outside"));
    let outside = desk.path("outside");
    let links = [("first", "second"), ("second", "lib"), ("self", "."), ("up", "self/.."), ("loop", "loop")];
    for (link, target) in
        links.into_iter().chain([("far", outside.to_str().unwrap()), ("out", "../../../../../outside")])
    {
        symlink(target, desk.path("repo").join(link)).unwrap();
    }
    desk.commit("lib/Pets.dll", pets("Inside"));
    assert_eq!(desk.mark("git:HEAD:first"), "Inside");
    for link in ["up", "loop", "far", "out"] {
        desk.says(
            1,
            &format!("uids git:HEAD:{link}/Pets.dll"),
            &["is a link that leads to none of the commit's files"],
        );
        assert!(desk.checkouts()[0].join(".tree/repo").join(link).symlink_metadata().is_err());
    }
}

#[test]
fn a_small_commit_that_stands_for_too_much_is_refused() {
    let desk = Desk::new();
    let (mut mode, mut object) = ("100644", desk.blob_of(vec![0; 4 << 20]));
    for _ in 0..4 {
        let names = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        (mode, object) = ("40000", desk.tree_of(&names.map(|name| (mode, name, &*object))));
    }
    desk.says(1, &format!("uids git:{}:.", desk.commit_of(&[(mode, "all", &object)])), &["the limit of 32 GiB"]);
}

#[test]
fn no_hook_and_no_filter_runs() {
    let desk = Desk::new();
    desk.write("repo/.gitattributes", "* filter=loud\n");
    desk.commit("lib/Pets.dll", pets("One"));
    for name in ["post-checkout", "post-index-change", "reference-transaction", "loud"] {
        desk.write_program(&format!("hooks/{name}"), &format!("touch '{}'; cat", desk.path("ran").display()));
    }
    let hooks = desk.path("hooks").display().to_string();
    for scope in ["--local", "--global"] {
        for (key, name) in [("core.hooksPath", ""), ("filter.loud.smudge", "loud"), ("core.fsmonitor", "loud")] {
            desk.git(&format!("config {scope} {key} {hooks}/{name}"));
        }
    }
    assert_eq!(desk.mark("git:HEAD:lib"), "One");
    assert!(!desk.path("ran").exists());
}

#[test]
fn a_signal_during_a_checkout_leaves_none_behind() {
    let desk = Desk::with_history();
    let path = std::env::var("PATH").unwrap();
    let script =
        format!("case \"$*\" in *read-tree*) kill -TERM $PPID; exec sleep 600;; esac; PATH='{path}' exec git \"$@\"");
    desk.write_program("bin/git", &script);
    let mut command = desk.dllmeta("uids git:v1.0:lib");
    command.env("PATH", format!("{}:{path}", desk.path("bin").display())).assert().interrupted();
    assert!(desk.checkouts().is_empty());
    assert!(finish(0, &mut desk.dllmeta("uids git:v1.0:lib")).stdout.contains("One"));
}

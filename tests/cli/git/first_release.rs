//! `diff --allow-first-release` with a commit as OLD.

use super::{Desk, finish, pets};

const FLAG: &str = "--allow-first-release";

#[test]
fn a_path_that_the_commit_lacks_is_a_first_release_in_every_format() {
    let desk = Desk::with_history();
    desk.write("repo/new/Toys.dll", pets("New"));
    let gate = "diff git:v1.0:new/Toys.dll new/Toys.dll";
    desk.says(
        3,
        gate,
        &["git:v1.0:new/Toys.dll does not exist", "if this is the first release, --allow-first-release"],
    );
    let printed = |options: &str| {
        let run = finish(0, &mut desk.dllmeta(&format!("{gate} {FLAG} {options}")));
        assert!(run.stderr.contains("does not exist, so this is taken for the first release"), "{}", run.stderr);
        run.stdout
    };
    let sentence = "This is the first release, with no earlier API to compare with";
    assert_eq!([printed(""), printed("--framework all")], [format!("{sentence}\n"), format!("{sentence}\n")]);
    assert_eq!(printed("--format markdown"), format!("## API changes\n\n{sentence}.\n"));
    assert_eq!(printed("--json").trim(), "[]");
    desk.write("repo/none.xml", printed("--format suppressions"));
    printed("--suppression-file none.xml");
}

#[test]
fn no_other_error_is_hidden() {
    let mut desk = Desk::with_history();
    desk.write("repo/.gitignore", "bin/\n");
    desk.commit("bad/Pets.dll", "");
    for (code, line, words) in [
        (1, "git:v1.0:lib lib", "1 break"),
        (3, "git:v1.O:new lib", "is no commit"),
        (3, "git:v1.0:bin/Pets.dll lib", "git ignores that path"),
        (1, "git:HEAD:bad lib", "is empty"),
        (3, "new lib", "new does not exist"),
        (1, "git:v1.0:new bad", "is empty"),
        (3, "git:v1.0:new missing", "missing does not exist"),
        (3, "git:v1.0:new git:HEAD:new", "git:HEAD:new does not exist"),
        (3, "lib git:HEAD:new", "git:HEAD:new does not exist"),
        (3, "lib lib --ref-dir git:HEAD:new", "git:HEAD:new does not exist"),
        (3, "git:v1.0:new lib --used-by missing", "missing does not exist"),
        (1, "git:v1.0:new lib --suppression-file bad/Pets.dll", "has no XML element"),
        (1, "git:v1.0:new */Pets.dll --keep-going", "is empty"),
    ] {
        let said = desk.says(code, &format!("diff {line} {FLAG}"), &[words]);
        assert!(!said.contains(FLAG), "{said}");
    }
    if cfg!(target_os = "linux") {
        desk.says(3, &format!("diff git:v1.0:Lib lib {FLAG}"), &["did you mean git:v1.0:lib?"]);
    }
    desk.enter("repo/lib");
    desk.says(3, &format!("diff git:v1.0:lib . {FLAG}"), &["From the repository's root"]);
}

#[test]
fn before_the_first_tag_a_gate_passes_only_if_the_remote_has_none_either() {
    let mut desk = Desk::new();
    desk.commit("lib/Pets.dll", pets("One"));
    let gate = format!("diff git:v*:lib lib {FLAG}");
    desk.says(3, "diff git:v*:lib lib", &["no tag v* exists", FLAG]);
    desk.says(0, &gate, &["no tag v* exists, so this is taken for the first release"]);

    desk.enter_clone("");
    desk.commit("lib/Pets.dll", pets("Two"));
    desk.says(0, &gate, &["first release"]);
    desk.says(3, &format!("{gate} --offline"), &["origin was not asked"]);
    desk.git("-C ../repo tag v1.0");
    desk.says(3, &gate, &["origin has some", "git fetch --tags origin"]);
    std::fs::rename(desk.path("repo"), desk.path("away")).unwrap();
    desk.says(1, &gate, &["origin cannot be asked"]);
    desk.git("fetch --tags ../away");
    desk.says(1, &gate, &["git:v* is the tag v1.0", "1 break"]);
    desk.git("checkout --orphan other");
    desk.git("commit -m Apart");
    desk.says(3, &gate, &["no tag v* is in the history of HEAD"]);
}

#[test]
fn a_shallow_clone_is_no_first_release() {
    let mut desk = Desk::with_history();
    desk.enter_clone("--depth=1");
    for revision in ["v*", "v1.0", "HEAD~1"] {
        desk.says(3, &format!("diff git:{revision}:lib lib {FLAG}"), &["shallow clone"]);
    }
}

#[test]
fn at_a_release_the_old_version_is_the_tag_before_it() {
    let mut desk = Desk::new();
    desk.commit("lib/Pets.dll", super::pets("One"));
    desk.git("tag v1.0");
    desk.says(0, "diff git:v*:lib lib --allow-first-release", &["no tag v* is before v1.0"]);
    desk.commit("lib/Pets.dll", super::pets("Two"));
    desk.git("tag v1.1");
    desk.enter_clone("");
    let index = std::fs::read(desk.path("clone/.git/index")).unwrap();
    desk.says(1, "diff git:v*:lib lib --allow-first-release", &["git:v* is the tag v1.0, the last before v1.1"]);
    assert_eq!((desk.mark("git:v*:lib"), std::fs::read(desk.path("clone/.git/index")).unwrap()), ("Two".into(), index));
    desk.write("clone/lib/Pets.dll", super::pets("Three"));
    desk.says(1, "diff git:v*:lib lib", &["git:v* is the tag v1.1\n"]);
}

//! Clones that are shallow, partial, bare or linked, submodules and Git LFS.

use sha2::{Digest, Sha256};

use super::{Desk, everything_in, pets};

/// Runs the command that a message gives after `with: `.
fn follow_advice(desk: &Desk, said: &str) {
    let advice = said.split_once("with: git ").unwrap_or_else(|| panic!("{said}")).1;
    desk.git(advice.split([',', '\n']).next().unwrap());
}

#[test]
fn a_shallow_clone_gives_what_it_has_and_says_how_to_get_the_rest() {
    for (revision, mark) in [("v1.0", "One"), ("HEAD~1", "One"), ("origin/older", "One"), ("v*", "One")] {
        let mut desk = Desk::with_history();
        desk.git("branch older v1.0");
        desk.enter_clone("--depth=1");
        assert_eq!(desk.mark("git:HEAD:lib"), "Two");
        let input = format!("git:{revision}:lib");
        follow_advice(&desk, &desk.says(3, &format!("uids {input}"), &["shallow clone"]));
        assert_eq!(desk.mark(&input), mark);
    }
}

#[test]
fn a_branch_that_only_the_remote_has_goes_by_its_own_name() {
    let mut desk = Desk::with_history();
    desk.git("branch release/1 v1.0");
    desk.enter_clone("");
    assert_eq!([desk.mark("git:release/1:lib"), desk.mark("git:origin/release/1:lib")], ["One", "One"]);
    desk.says(3, "uids git:releas/1:lib", &["did you mean origin/release/1?"]);
}

#[test]
fn a_bare_repository_and_a_linked_work_tree_work_too() {
    let mut desk = Desk::with_history();
    desk.git("worktree add ../linked v1.0");
    desk.enter("linked/lib");
    assert_eq!([desk.mark("git:HEAD:."), desk.mark("git:main:.")], ["One", "Two"]);
    desk.enter_clone("--bare");
    assert_eq!(desk.mark("git:v1.0:lib"), "One");
}

#[test]
fn what_a_partial_clone_lacks_is_fetched_into_the_cache_but_not_offline() {
    for filter in ["blob:none", "tree:0"] {
        let mut desk = Desk::with_history();
        desk.enter_clone(&format!("--filter={filter}"));
        let before = everything_in(&desk.path("clone"));
        desk.says(1, "uids git:v1.0:lib --offline", &["this partial clone lacks files of v1.0", "without --offline"]);
        std::fs::rename(desk.path("repo"), desk.path("away")).unwrap();
        desk.says(1, "uids git:v1.0:lib", &["origin did not give them"]);
        assert!(desk.checkouts().is_empty());
        std::fs::rename(desk.path("away"), desk.path("repo")).unwrap();
        assert_eq!([desk.mark("git:v1.0:lib"), desk.mark("git:v1.0:lib --offline")], ["One", "One"]);
        assert_eq!(everything_in(&desk.path("clone")), before);
    }
}

/// `repo` has the submodule `vendor`, whose `lib/Pets.dll` is `One` at the tag `first` and `Two` at the head.
fn with_submodule() -> Desk {
    let mut desk = Desk::with_history();
    desk.enter("");
    std::fs::rename(desk.path("repo"), desk.path("inner")).unwrap();
    desk.git("init repo");
    desk.enter("repo");
    desk.git(&format!("submodule add --name theirs {} vendor", url::Url::from_file_path(desk.path("inner")).unwrap()));
    desk.git("-C vendor checkout v1.0");
    desk.commit("own/Pets.dll", pets("Own"));
    desk.git("tag first");
    desk.git("-C vendor checkout main");
    desk.git("commit -am Update");
    desk
}

#[test]
fn a_submodule_is_as_that_commit_had_it_even_after_it_was_removed() {
    let mut desk = with_submodule();
    assert_eq!(desk.mark("git:HEAD:vendor/lib"), "Two");
    desk.enter("repo/vendor");
    assert_eq!(desk.mark("git:v1.0:lib"), "One");
    desk.enter("repo");
    desk.git("rm vendor");
    assert_eq!(desk.mark("git:first:vendor/lib"), "One");
}

#[test]
fn a_submodule_that_is_not_there_stops_only_those_who_need_it_until_it_is_fetched() {
    let mut desk = with_submodule();
    desk.enter_clone("");
    assert_eq!(desk.mark("git:HEAD:own"), "Own");
    let said =
        desk.says(1, "uids git:HEAD:vendor/lib", &["git:HEAD:vendor is a submodule, and this clone lacks its commit"]);
    desk.says(3, "diff git:HEAD:**/lib own --allow-first-release", &["is a submodule"]);
    assert!(said.contains("git submodule update --init --recursive"), "{said}");
    desk.git("submodule update --init --depth=1");
    assert_eq!(desk.mark("git:HEAD:vendor/lib"), "Two");
    follow_advice(&desk, &desk.says(1, "uids git:first:vendor/lib", &["git -C vendor fetch origin"]));
    assert_eq!(desk.mark("git:first:vendor/lib"), "One");
}

#[test]
fn a_file_of_git_lfs_is_taken_from_the_clone_or_said_to_be_missing() {
    let (desk, content) = (Desk::new(), pets("Large"));
    let name = String::from_iter(Sha256::digest(&content).iter().map(|byte| format!("{byte:02x}")));
    let pointer = format!("version https://git-lfs.github.com/spec/v1\noid sha256:{name}\nsize {}\n", content.len());
    desk.commit("lib/Pets.dll", pointer);
    for path in ["lib", "lib/Pets.dll", "lib/*.dll"] {
        let words = ["git:HEAD:lib/Pets.dll is a Git LFS pointer", "git lfs fetch origin"];
        desk.says(1, &format!("uids git:HEAD:{path}"), &words);
    }
    desk.write(&format!("repo/.git/lfs/objects/{}/{}/{name}", &name[..2], &name[2..4]), content);
    assert_eq!(desk.mark("git:HEAD:lib"), "Large");
}

#[test]
fn a_repository_with_long_names_of_objects_works() {
    let mut desk = Desk::new();
    desk.git("init --object-format=sha256 ../long");
    desk.enter("long");
    desk.commit("Pets.dll", pets("Long"));
    assert_eq!(desk.mark("git:HEAD:Pets.dll"), "Long");
}

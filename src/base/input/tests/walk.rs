use super::Tree;
use crate::base::input::{GlobOptions, Journal, glob, walk};

#[test]
fn globs_enter_only_the_folders_that_can_match() {
    let tree = Tree::new("src/a/Bin/A.dll src/a/Bin/A.Tests.dll src/a/obj/A.dll src/.git/B.dll other/C.dll");
    let (journal, exclude) = (Journal::default(), ["**/obj/**", "**.Tests.dll"]);
    let found = glob(&journal, &tree.path(""), &["SRC/**.dll"], &exclude, GlobOptions::default()).unwrap();
    assert_eq!(tree.names(found), "src/a/Bin/A.dll");
    assert_eq!(tree.names(journal.observations().dependencies()), " src src/a src/a/Bin");
}

#[test]
fn a_negated_glob_enters_the_folders_that_docfx_enters() {
    let tree = Tree::new("a b x/a y/a y/z/a");
    let found = |files: &[&str], exclude: &[&str]| {
        tree.names(glob(&Journal::default(), &tree.path(""), files, exclude, GlobOptions::default()).unwrap())
    };
    assert_eq!(found(&["!**/a"], &[]), "b");
    assert_eq!(found(&["!x/b"], &[]), "a b y/a y/z/a");
    assert_eq!(found(&["**"], &["!**/a"]), "a");
}

#[test]
fn no_glob_enters_the_folders_that_dllmeta_builds_in() {
    let tree = Tree::new("obj/dllmeta/a.cs out/A/project.assets.json out/A/dllmeta/b.cs src/dllmeta/c.cs");
    let found = glob(&Journal::default(), &tree.path(""), &["**.cs"], &[""; 0], GlobOptions::default()).unwrap();
    assert_eq!(tree.names(found), "src/dllmeta/c.cs");
}

#[test]
fn a_glob_that_leaves_its_folder_is_a_warning() {
    let (tree, journal) = (Tree::new("a.dll docs/x"), Journal::default());
    assert!(glob(&journal, &tree.path("docs"), &["../*.dll"], &[""; 0], GlobOptions::default()).unwrap().is_empty());
    assert!(journal.warnings()[0].to_string().contains("../*.dll"));
}

#[test]
fn a_walk_passes_over_hidden_files_and_the_output() {
    let tree = Tree::new("b.md a/c.md .git/x a/.y _site/b.md");
    let found = walk(&Journal::default(), &tree.path(""), Some(&tree.path("a/../_site"))).unwrap();
    assert_eq!(tree.names(found), "a/c.md b.md");
}

#[cfg(unix)]
#[test]
fn links_are_followed_but_not_in_circles() {
    let tree = Tree::new("docs/a/1 docs/b/2 shared/3 outside");
    for (link, target) in
        [("a/b", "../b"), ("b/a", "../a"), ("up", ".."), ("self", "."), ("s", "../shared"), ("x", "no")]
    {
        std::os::unix::fs::symlink(target, tree.path("docs").join(link)).unwrap();
    }
    let found = walk(&Journal::default(), &tree.path("docs"), None).unwrap();
    assert_eq!(tree.names(found), "docs/a/1 docs/a/b/2 docs/b/2 docs/b/a/1 docs/s/3");
}

#[cfg(unix)]
#[test]
fn links_that_multiply_are_followed_once() {
    let tree = Tree::new(&(0..30).map(|level| format!("{level}/file ")).collect::<String>());
    for (level, link) in (0..29).flat_map(|level| [(level, "a"), (level, "b")]) {
        std::os::unix::fs::symlink(format!("../{}", level + 1), tree.path(&format!("{level}/{link}"))).unwrap();
    }
    assert_eq!(walk(&Journal::default(), &tree.path("0"), None).unwrap().len(), 1 + 2 * 29);
}

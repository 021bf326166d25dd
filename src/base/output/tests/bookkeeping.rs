use std::fs;

use super::Scene;
use crate::base::output::depfile;
use crate::base::output::workspace::Site;

#[test]
fn a_run_with_nothing_changed_is_skipped_and_says_the_same() {
    let scene = Scene::new();
    for (files, renders) in [("a=1 b/c=2", 1), ("a=3 b/c=4 d/e=5", 2)] {
        let (first, second) = (scene.try_run("test", files).unwrap(), scene.try_run("test", files).unwrap());
        assert_eq!(scene.renders.get(), renders);
        assert_eq!((second.summary, second.warnings, second.changed), (first.summary, first.warnings, Vec::new()));
    }
}

#[test]
fn an_edit_straight_after_a_run_is_noticed() {
    let scene = Scene::new();
    for round in 0..50 {
        scene.run("a=1");
        let renders = scene.renders.get();
        match round % 3 {
            0 => scene.write("out/a", "2"),
            1 => scene.write("in", &format!("{round:5}")),
            _ => fs::remove_file(scene.path("out/a")).unwrap(),
        }
        scene.run("a=1");
        assert_eq!((scene.renders.get(), scene.read("out/a")), (renders + 1, "1".to_owned()));
    }
}

#[cfg(unix)]
#[test]
fn an_edit_with_its_time_set_back_is_noticed() {
    let scene = Scene::new();
    scene.run("a=1");
    let time = scene.path("out/a").metadata().unwrap().modified().unwrap();
    scene.write("out/a", "2");
    fs::File::open(scene.path("out/a")).unwrap().set_modified(time).unwrap();
    assert_eq!(scene.run("a=1"), "a");
}

#[test]
fn a_volatile_run_is_never_skipped() {
    let scene = Scene::new();
    for summary in ["first", "second"] {
        let report = scene.output.write_folder("test", &(), |journal, _| {
            journal.mark_volatile();
            Ok(summary.to_owned())
        });
        assert_eq!(report.unwrap().summary, summary);
    }
}

#[test]
fn what_a_killed_run_left_is_cleared() {
    let scene = Scene::new();
    let sites = [Site::beside(&scene.output.path), Site::inside(&scene.output.path)];
    // First with no output folder, and then before a run that is skipped.
    for count in [1, 2] {
        for site in &sites[..count] {
            fs::create_dir_all(site.path().with_added_extension("tmp").join("half")).unwrap();
            fs::write(site.path().with_added_extension("lock"), if count == 1 { "" } else { "junk" }).unwrap();
        }
        scene.run("a=1");
        assert_eq!(scene.tree(""), "in=input out/.dllmeta-test out/a=1");
    }
}

#[test]
fn a_ledger_cannot_reach_outside_its_folder() {
    let scene = Scene::new();
    scene.write("out/.git/config", "mine");
    let files = ["../in", "a/../../in", r"..\in", ".git/config", "", ".", scene.path("in").to_str().unwrap()]
        .map(str::to_owned);
    scene.write("out/.dllmeta-test", &serde_json::json!({"version": 1, "files": files}).to_string());
    assert_eq!(scene.run("a/b=1"), "a/b");
    assert_eq!(scene.tree(""), "in=input out/.dllmeta-test out/.git/config=mine out/a/b=1");
}

#[cfg(unix)]
#[test]
fn nothing_is_written_or_removed_through_a_link() {
    let scene = Scene::new();
    scene.write("elsewhere/file", "mine");
    scene.write("out/.dllmeta-test", r#"{"version": 1, "files": ["link/file"]}"#);
    let link = |name: &str, target| std::os::unix::fs::symlink(scene.path(target), scene.path(name)).unwrap();
    ["out/link", "out/.dllmeta.tmp"].iter().for_each(|name| link(name, "elsewhere"));
    ["out/a", "out/.dllmeta.lock", "out/.dllmeta-other"].iter().for_each(|name| link(name, "elsewhere/file"));
    scene.run("a=1");
    assert!(scene.try_run("test", "link/file=1").unwrap_err().to_string().contains("is a link"));
    scene.try_run("other", "").unwrap();
    assert_eq!(scene.tree("elsewhere"), "file=mine");
    assert_eq!(scene.tree("out"), ".dllmeta-other .dllmeta-test a=1 link/");
}

#[test]
fn a_later_or_damaged_ledger_removes_nothing() {
    for (ledger, words, is_kept) in
        [(r#"{"version":2,"files":["old"]}"#, "later release", true), ("{", "damaged", false)]
    {
        let scene = Scene::new();
        scene.write("out/old", "1");
        scene.write("out/.dllmeta-test", ledger);
        assert!(scene.try_run("test", "a=2").unwrap().warnings[0].to_string().contains(words));
        assert_eq!(scene.tree("out"), ".dllmeta-test a=2 old=1");
        assert_eq!(scene.read("out/.dllmeta-test") == ledger, is_kept);
        assert_eq!(scene.try_run("test", "a=2").unwrap().warnings.len(), 1 + usize::from(is_kept));
    }
}

#[test]
fn a_ledger_that_has_lost_a_dependency_but_is_still_json_skips_nothing() {
    let scene = Scene::new();
    scene.run("a=1");
    let mut ledger: serde_json::Value = serde_json::from_str(&scene.read("out/.dllmeta-test")).unwrap();
    ledger["run"]["observations"] = serde_json::json!([]);
    scene.write("out/.dllmeta-test", &ledger.to_string());
    scene.write("in", "other");
    scene.run("a=1");
    assert_eq!(scene.renders.get(), 2);
}

#[test]
fn a_skipped_run_writes_the_depfile_too() {
    let mut scene = Scene::new();
    scene.run("a=1");
    scene.output.depfile = Some(scene.path("deps/out.d"));
    scene.run("a=1");
    let expected =
        depfile::text(&scene.path("out/.dllmeta-test"), [&*scene.path("in"), &*scene.path("out/a")].into_iter());
    assert_eq!((scene.renders.get(), scene.read("deps/out.d").into_bytes()), (1, expected));
}

#[test]
fn a_depfile_escapes_what_make_would_read_as_syntax() {
    let rule = depfile::text("o t".as_ref(), ["a b#$%.dll".as_ref(), "line\nbreak".as_ref()].into_iter());
    assert_eq!(String::from_utf8(rule).unwrap(), "o\\ t: \\\n  a\\ b\\#$$%.dll\n\na\\ b\\#$$\\%.dll:\n");
}

#[test]
fn a_folder_in_a_depfile_is_not_taken_for_a_member_of_an_archive() {
    let scene = Scene::new();
    scene.write("libs (1)/a.dll", "");
    assert!(depfile::text("out".as_ref(), [&*scene.path("libs (1)")].into_iter()).ends_with(b"libs\\ (1)/.:\n"));
}

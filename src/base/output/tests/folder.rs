use std::sync::{Arc, Mutex};

use super::Scene;
use crate::base::input::Stamp;
use crate::base::output::{CaseTwins, Output};
use crate::{Error, ErrorKind};

#[test]
fn a_run_leaves_its_files_and_one_ledger() {
    let scene = Scene::new();
    assert_eq!(scene.run("b/c/d=1 a= .manifest=2"), ".manifest a b/c/d");
    assert_eq!(scene.tree(""), "in=input out/.dllmeta-test out/.manifest=2 out/a= out/b/c/d=1");
}

#[test]
fn only_files_that_differ_are_touched() {
    let scene = Scene::new();
    scene.run("a/same=1 a/other=2");
    let stamp = Stamp::of(&scene.path("out/a/same"));
    assert_eq!(scene.run("a/same=1 a/other=3 a/b/new=4 c=5"), "a/b/new a/other c");
    assert_eq!(scene.tree("out"), ".dllmeta-test a/b/new=4 a/other=3 a/same=1 c=5");
    assert_eq!(Stamp::of(&scene.path("out/a/same")), stamp);
}

#[test]
fn stale_files_go_and_those_of_others_stay() {
    let scene = Scene::new();
    scene.run("keep=1 a/b/gone=2 shared/gone=3");
    scene.try_run("other", "theirs=4").unwrap();
    scene.write("out/shared/mine", "5");
    assert_eq!(scene.run("keep=1"), "a/b/gone shared/gone");
    assert_eq!(scene.tree("out"), ".dllmeta-other .dllmeta-test keep=1 shared/mine=5 theirs=4");
}

#[test]
fn a_file_of_ours_may_become_a_folder_or_change_its_case() {
    let scene = Scene::new();
    for files in ["a=1", "a/b=1", "a=1"] {
        scene.run(files);
        assert_eq!(scene.tree("out"), format!(".dllmeta-test {files}"));
    }
    scene.run("A=1");
    assert_eq!(scene.tree("out").to_lowercase(), ".dllmeta-test a=1");
}

#[test]
fn a_failed_run_makes_no_folder() {
    let mut scene = Scene::new();
    scene.output.path = scene.path("deep/er/out");
    assert!(scene.try_run("test", "a=1 ../b=2").is_err());
    assert_eq!(scene.tree(""), "in=input");
}

#[test]
fn a_failure_while_rendering_or_moving_files_changes_nothing() {
    let scene = Scene::new();
    scene.run("a=1 stale/b=2");
    scene.write("out/y", "mine");
    scene.write("out/z/file", "mine");
    let before = (scene.tree(""), scene.read("out/.dllmeta-test"));
    for (last, cause) in [("a=4", "twice"), ("y/c=4", "has to be a folder"), ("z=4", "cannot write")] {
        let error = scene.try_run("test", &format!("a=9 b=2 new/c=3 {last}")).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!((scene.tree(""), scene.read("out/.dllmeta-test")), before);
    }
}

#[test]
fn unsafe_names_are_refused() {
    let scene = Scene::new();
    for name in ["../a", "a/../../b", "/a", "a//b", "a/", "", r"..\a", ".git/config", ".DLLMETA-test", "a\0"] {
        let error = scene.try_run("test", &format!("{name}=1")).unwrap_err();
        assert!(error.to_string().contains("not a safe name"), "{error}");
    }
}

#[test]
fn an_output_that_is_a_file_is_an_error() {
    let scene = Scene::new();
    scene.write("out", "mine");
    assert!(scene.try_run("test", "a=1").unwrap_err().to_string().contains("is not a folder"));
    assert_eq!(scene.tree(""), "in=input out=mine");
}

#[test]
fn with_a_failed_input_nothing_is_removed_or_forgotten() {
    let scene = Scene::new();
    scene.run("a=1 b=2");
    for _ in 0..2 {
        let report = scene.output.write_folder("test", &(), |journal, folder| {
            journal.fail(Error::new(ErrorKind::Invalid, "bad"));
            folder.write("c", b"3").map(|()| String::new())
        });
        assert_eq!(report.unwrap().failures.len(), 1);
        assert_eq!(scene.tree("out"), ".dllmeta-test a=1 b=2 c=3");
    }
    assert_eq!(scene.run("a=1"), "b c");
}

#[test]
fn a_check_names_the_changes_and_writes_nothing() {
    let mut scene = Scene::new();
    scene.run("same=1 edited=2 stale=3");
    let before = (scene.tree(""), Stamp::of(&scene.path("out/.dllmeta-test")));
    scene.output = Output { check: true, depfile: Some(scene.path("out.d")), ..scene.output.clone() };
    assert_eq!(scene.run("same=1 edited=2 stale=3"), "");
    assert_eq!(scene.run("same=1 edited=9 new/a=4"), "edited new/a stale");
    scene.output.path = scene.path("absent");
    assert_eq!(scene.run("a=1"), "a");
    assert_eq!((scene.tree(""), Stamp::of(&scene.path("out/.dllmeta-test"))), before);
}

#[test]
fn parts_are_written_and_compared_as_one_file() {
    let scene = Scene::new();
    let long = vec![b'x'; 200_000];
    let changes = |request: u8, parts: &[&[u8]]| {
        let report =
            scene.output.write_folder("test", &request, |_, to| to.write_parts("a", parts).map(|()| String::new()));
        report.unwrap().changed.len()
    };
    assert_eq!(changes(1, &long.chunks(7).chain([&b""[..], b"y"]).collect::<Vec<_>>()), 1);
    assert_eq!(scene.read("out/a"), "x".repeat(200_000) + "y");
    assert_eq!((changes(2, &[&long, b"y"]), changes(3, &[&long, b"z"])), (0, 1));
}

#[test]
fn runs_at_once_leave_the_files_of_one() {
    let scene = Scene::new();
    std::thread::scope(|scope| {
        for run in 0..24 {
            let output = &scene.output;
            scope.spawn(move || {
                let result = output.write_folder("test", &run, |_, folder| {
                    folder.write("shared", format!("{run}").as_bytes())?;
                    folder.write(&format!("own{run}/file"), b"")?;
                    if run % 3 == 0 { Err(Error::new(ErrorKind::Invalid, "bad")) } else { Ok(String::new()) }
                });
                assert_eq!(result.is_err(), run % 3 == 0, "{result:?}");
            });
        }
    });
    let last = scene.read("out/shared");
    assert_eq!(scene.tree(""), format!("in=input out/.dllmeta-test out/own{last}/file= out/shared={last}"));
}

#[test]
fn twins_keep_their_names_only_where_both_can_exist() {
    let scene = Scene::new();
    let ignores_case = scene.path("IN").exists();
    let report = scene.output.write_folder("test", &(), |_, folder| {
        assert_eq!(folder.safe_names(&["a", "A"], "", &[], CaseTwins::Numbered), ["a~2", "A"]);
        Ok(folder.safe_names(&["a", "A"], ".yml", &[], CaseTwins::KeptIfPossible).join(" "))
    });
    assert_eq!(report.unwrap().summary, if ignores_case { "a~2.yml A.yml" } else { "a.yml A.yml" });
}

#[test]
fn progress_counts_the_files() {
    let (scene, calls) = (Scene::new(), Arc::new(Mutex::new(Vec::new())));
    let seen = calls.clone();
    let output = scene.output.clone().with_progress(move |done, expected| seen.lock().unwrap().push((done, expected)));
    let report = output.write_folder("test", &(), |_, folder| {
        folder.expect_files(2);
        ["a", "b", "c"].iter().try_for_each(|name| folder.write(name, b"")).map(|()| String::new())
    });
    assert_eq!(report.unwrap().changed.len(), 3);
    assert_eq!(*calls.lock().unwrap(), [(0, 2), (1, 2), (2, 2), (3, 3)]);
}

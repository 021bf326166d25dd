//! What a build step relies on: untouched files, no stale ones, and nothing lost.

use std::fs;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, SystemTime};

use crate::support::Scratch;

const PROGRAM: &str = env!("CARGO_BIN_EXE_dllmeta");
const GENERATE: &[&str] = &["generate", "in", "-o", "out"];
const LEDGER: &str = "out/.dllmeta-metadata";

/// The Zoo in `in`, and its sidecars in `out`.
fn generated() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "in");
    scratch.run(GENERATE);
    scratch
}

fn with<'a>(options: &[&'a str]) -> Vec<&'a str> {
    [GENERATE, options].concat()
}

fn modified(scratch: &Scratch, name: &str) -> SystemTime {
    scratch.path(name).metadata().unwrap().modified().unwrap()
}

/// A change shows in a file's time only if it comes a tick of the clock later.
fn wait_for_a_tick() {
    std::thread::sleep(Duration::from_millis(20));
}

fn hidden_names(scratch: &Scratch) -> Vec<String> {
    let entries = ["", "out"].into_iter().flat_map(|folder| scratch.path(folder).read_dir().unwrap());
    entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .filter(|name| name.starts_with('.'))
        .collect()
}

fn start(scratch: &Scratch, arguments: &[&str]) -> Child {
    Command::new(PROGRAM).args(arguments).current_dir(scratch.path("")).stderr(Stdio::null()).spawn().unwrap()
}

#[test]
fn a_rerun_restores_and_removes_only_what_is_ours() {
    let scratch = generated();
    let (before, time) = (scratch.tree("out"), modified(&scratch, "out/Zoo.Core/metadata.json"));
    scratch.write("out/Zoo.Vb/index.d.ts", "mine");
    scratch.write("out/Zoo.Signatures/metadata.json", "edited");
    fs::remove_file(scratch.path("in/Zoo.Vb.dll")).unwrap();
    scratch.run(GENERATE);
    let after = scratch.tree("out");
    assert!(after["Zoo.Signatures/metadata.json"] == before["Zoo.Signatures/metadata.json"]);
    assert!(after.contains_key("Zoo.Vb/index.d.ts") && !after.contains_key("Zoo.Vb/metadata.json"));
    assert_eq!(modified(&scratch, "out/Zoo.Core/metadata.json"), time);
}

#[test]
fn a_run_is_skipped_until_an_option_or_the_binary_changes() {
    let scratch = generated();
    // Only a run that is not skipped writes the ledger.
    let marked = scratch.read(LEDGER) + " ";
    scratch.write(LEDGER, &marked);
    scratch.run(&with(&["--jobs", "3"]));
    assert_eq!(scratch.read(LEDGER), marked);
    let public = scratch.tree("out");
    scratch.run(&with(&["--private"]));
    assert!(scratch.tree("out") != public);

    let (ledger, other) = (scratch.read(LEDGER), scratch.path(&format!("other{}", std::env::consts::EXE_SUFFIX)));
    fs::copy(PROGRAM, &other).unwrap();
    // A process that another test is starting can hold the copy open for a moment.
    let run = || Command::new(&other).args(with(&["--private"])).current_dir(scratch.path("")).output().ok();
    assert!((0..1000).find_map(|_| run()).unwrap().status.success());
    assert_ne!(scratch.read(LEDGER), ledger);
}

#[test]
fn the_ledger_has_the_time_of_the_last_change_to_the_output() {
    let scratch = generated();
    let is_renewed_by = |options: &[&str]| {
        let before = modified(&scratch, LEDGER);
        wait_for_a_tick();
        scratch.run(&with(options));
        modified(&scratch, LEDGER) != before
    };
    for options in [&[][..], &["--depfile", "out.d"]] {
        scratch.write("in/Zoo.dll", fs::read(scratch.path("in/Zoo.dll")).unwrap());
        assert!(!is_renewed_by(options) && !is_renewed_by(options));
    }
    // This is what a run leaves that was killed after its last file and before its ledger.
    scratch.write("out/Zoo.Core/metadata.json", scratch.read("out/Zoo.Core/metadata.json"));
    assert!(is_renewed_by(&[]));
    assert!(is_renewed_by(&["-n", "Zoo.Core"]), "files were only removed");
    assert!(is_renewed_by(&["-n", "Zoo.Core", "--class-names", "camelCase"]));
}

#[test]
fn the_ledger_is_never_newer_than_a_file_made_after_the_run() {
    let scratch = generated();
    for round in 0..20 {
        fs::remove_file(scratch.path("out/Zoo.Core/metadata.json")).unwrap();
        scratch.run(&with(&["-n", "Zoo.Core", "--depfile", "out.d"]));
        let next = format!("next{round}");
        fs::File::create(scratch.path(&next)).unwrap();
        assert!(modified(&scratch, LEDGER) <= modified(&scratch, &next));
    }
}

#[test]
fn a_check_names_what_would_change_and_keeps_it() {
    let scratch = generated();
    scratch.run(&with(&["--check"]));
    scratch.write("out/Zoo.Core/metadata.json", "{}");
    let run = scratch.run_expecting(1, &with(&["--check"]));
    assert!((run.stdout + &run.stderr).contains("Zoo.Core"));
    assert_eq!(scratch.read("out/Zoo.Core/metadata.json"), "{}");
}

#[test]
fn a_damaged_input_costs_no_output() {
    let scratch = generated();
    let before = scratch.tree("out");
    scratch.write("in/Zoo.dll", "MZ");
    assert!(scratch.run_expecting(1, GENERATE).stderr.contains("Zoo.dll"));
    assert!(scratch.tree("out") == before);
    scratch.run_expecting(1, &with(&["--keep-going"]));
    assert!(scratch.tree("out").keys().eq(before.keys()));
}

#[test]
fn runs_at_once_leave_what_one_of_them_writes() {
    let scratch = generated();
    let public = scratch.tree("out");
    scratch.run(&with(&["--private"]));
    let private = scratch.tree("out");
    fs::remove_dir_all(scratch.path("out")).unwrap();
    let runs = [&[][..], &["--private"], &[], &["--private"]].map(|options| start(&scratch, &with(options)));
    assert_eq!(runs.map(|mut run| run.wait().unwrap().success()), [true; 4]);
    assert!([public, private].contains(&scratch.tree("out")));
    assert_eq!(hidden_names(&scratch), [".dllmeta-metadata"]);
}

#[test]
fn a_killed_run_leaves_whole_files_and_the_next_one_clears_up() {
    let scratch = generated();
    let public = scratch.tree("out");
    for milliseconds in (0..60).step_by(4) {
        let mut run = start(&scratch, &with(&["--private", "--namespace-names", "camelCase"]));
        std::thread::sleep(Duration::from_millis(milliseconds));
        run.kill().and_then(|()| run.wait()).unwrap();
        scratch.tree("out").keys().for_each(|name| drop(scratch.json(&format!("out/{name}"))));
        scratch.run(GENERATE);
        assert!(scratch.tree("out").values().eq(public.values()));
        assert_eq!(hidden_names(&scratch), [".dllmeta-metadata"]);
    }
}

/// A limit on the size of files fails a write halfway, as a full disk does.
#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_changes_nothing() {
    let scratch = generated();
    let before = scratch.tree("out");
    let script = "trap '' XFSZ; ulimit -f 16; exec \"$0\" generate in -o out --private";
    let run = Command::new("sh").args(["-c", script, PROGRAM]).current_dir(scratch.path("")).output().unwrap();
    let error = String::from_utf8(run.stderr).unwrap();
    assert!(run.status.code() == Some(1) && error.contains("cannot write out/"), "{error}");
    assert!(scratch.tree("out") == before);
    assert_eq!(hidden_names(&scratch), [".dllmeta-metadata"]);
}

/// The recipes that Make ran.
#[cfg(target_os = "linux")]
fn make(scratch: &Scratch) -> String {
    let run = Command::new("make").current_dir(scratch.path("")).output().expect("make is installed");
    wait_for_a_tick();
    String::from_utf8(run.stdout).unwrap()
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNU make"]
fn make_reruns_by_the_depfile() {
    let scratch = Scratch::new();
    scratch.copy_fixture("zoo", "my libs (1)");
    fs::rename(scratch.path("my libs (1)/Zoo.Vb.dll"), scratch.path("my libs (1)/a=b#$%:[c].dll")).unwrap();
    let recipe = format!("'{PROGRAM}' generate 'my libs (1)' -o out --depfile out.d --keep-going");
    scratch.write("Makefile", format!("{LEDGER}:\n\t{recipe}\n-include out.d\n"));
    let runs = || make(&scratch).contains("generate");
    assert_eq!([runs(), runs()], [true, false]);
    fs::remove_file(scratch.path("my libs (1)/a=b#$%:[c].dll")).unwrap();
    assert_eq!([runs(), runs()], [true, false]);
    scratch.write("my libs (1)/Zoo.dll", "damaged");
    assert_eq!([runs(), runs()], [true, true], "a failure is not up to date");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs GNU make"]
fn make_reruns_what_depends_on_the_output_only_when_that_changed() {
    let example = |page: &str| page.split("```make\n").nth(1).unwrap().split("```").next().unwrap().to_owned();
    let stamped = example(include_str!("../../docs/build-steps.md"));
    let plain = example(include_str!("../../docs/outputs.md"));
    for (rules, inputs) in
        [&stamped, &plain].into_iter().flat_map(|rules| [(rules, "lib"), (rules, "'lib/*.dll' --each")])
    {
        let scratch = Scratch::new();
        scratch.copy_fixture("zoo", "lib");
        let ledger = rules.split(':').next().unwrap();
        let recipes = rules.replace("dllmeta generate lib", &format!("'{PROGRAM}' generate {inputs}"));
        scratch.write("Makefile", format!("app: {ledger}\n\ttouch app\n{recipes}"));
        // Whether dllmeta runs, and whether the rule that depends on it does.
        let runs = || {
            ["generate", "touch app"].map({
                let printed = make(&scratch);
                move |recipe| printed.contains(recipe)
            })
        };
        let (both, neither, dllmeta_alone) = ([true, true], [false, false], [true, false]);
        assert_eq!([runs(), runs()], [both, neither], "{recipes}");

        let assembly = fs::read(scratch.path("lib/Zoo.Core.dll")).unwrap();
        for same_api in [assembly.clone(), [&assembly[..], b"padding"].concat()] {
            scratch.write("lib/Zoo.Core.dll", same_api);
            let afterwards = if *rules == stamped { neither } else { dllmeta_alone };
            assert_eq!([runs(), runs()], [dllmeta_alone, afterwards], "{recipes}");
        }

        scratch.write("lib/Zoo.Vb.dll", crate::support::renamed("zoo/Zoo.Vb.dll", &[("Barn", "Shed")]));
        assert_eq!([runs(), runs()], [both, neither], "{recipes}");
        fs::remove_file(scratch.path("lib/Zoo.Vb.dll")).unwrap();
        assert_eq!([runs(), runs()], [both, neither], "{recipes}");
        scratch.copy_fixture("il", "lib");
        assert_eq!([runs(), runs()], [both, neither], "{recipes}");
        fs::remove_dir_all(scratch.path(ledger).parent().unwrap()).unwrap();
        assert_eq!([runs(), runs()], [both, neither], "{recipes}");
        scratch.write("lib/Zoo.Il.dll", "damaged");
        assert_eq!([runs(), runs()], [dllmeta_alone; 2], "{recipes}");
    }
}

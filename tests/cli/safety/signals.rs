//! Ctrl-C and its like, and inputs that change during a run. A named pipe holds each run at a known point.

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};

use super::{words, zoo};
use crate::support::Scratch;

const PROGRAM: &str = env!("CARGO_BIN_EXE_dllmeta");

/// A run that has opened its assemblies, and waits for its mappings.
struct Held {
    child: Child,
    pipe: File,
}

impl Held {
    fn start(scratch: &Scratch, launcher: &str, command: &str) -> Self {
        let _ = fs::remove_file(scratch.path("pipe"));
        assert!(Command::new("mkfifo").arg(scratch.path("pipe")).status().unwrap().success());
        let mut run = Command::new(launcher);
        run.arg(PROGRAM).args(words(command)).args(["--mappings", "pipe"]).current_dir(scratch.path(""));
        let child = run.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        Self { child, pipe: File::options().write(true).open(scratch.path("pipe")).unwrap() }
    }

    fn signal(&self, name: &str) {
        let script = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &script]).status().unwrap().success());
    }

    /// The exit code and the messages.
    fn release(mut self) -> (Option<i32>, String) {
        self.pipe.write_all(br#"{"version": "1.1.0"}"#).unwrap();
        drop(self.pipe);
        let output = self.child.wait_with_output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    }
}

fn names(scratch: &Scratch, folder: &str) -> Vec<String> {
    let entries = scratch.path(folder).read_dir().unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn a_signal_leaves_no_trace_of_a_new_folder_and_ends_the_process() {
    let scratch = zoo();
    for (name, number) in [("INT", 2), ("TERM", 15)] {
        let mut run = Held::start(&scratch, "env", "docfx lib -o site/api");
        assert_eq!(names(&scratch, "site").len(), 2, "the stage and its lock");
        run.signal(name);
        assert_eq!(run.child.wait().unwrap().signal(), Some(number));
        assert_eq!(names(&scratch, ""), ["lib", "pipe"]);
    }
}

#[test]
fn a_signal_leaves_an_earlier_output_as_it_was() {
    let scratch = zoo();
    scratch.run(&words("generate lib"));
    let before = (names(&scratch, "out"), scratch.tree("out"));
    let mut run = Held::start(&scratch, "env", "generate lib --private");
    run.signal("INT");
    run.signal("INT");
    run.child.wait().unwrap();
    assert!((names(&scratch, "out"), scratch.tree("out")) == before);
}

#[test]
fn a_run_under_nohup_outlives_its_terminal() {
    let scratch = zoo();
    let run = Held::start(&scratch, "nohup", "generate lib");
    run.signal("HUP");
    assert_eq!(run.release().0, Some(0));
}

#[test]
fn an_input_cut_short_during_a_run_is_an_error_that_names_it() {
    for command in ["generate lib", "uids lib", "mdc export lib -o out"] {
        let scratch = zoo();
        let run = Held::start(&scratch, "env", command);
        File::create(scratch.path("lib/Zoo.dll")).unwrap();
        let (code, messages) = run.release();
        assert!(code == Some(1) && messages.starts_with("error: lib/Zoo.dll was cut short"), "{messages}");
        assert_eq!(names(&scratch, ""), ["lib", "pipe"]);
    }
}

#[test]
fn so_is_one_that_another_assembly_is_copied_over() {
    for command in ["docfx lib --output-format markdown", "xref map lib -o out", "find Cat lib", "generate lib"] {
        let scratch = zoo();
        let run = Held::start(&scratch, "env", command);
        fs::copy(scratch.path("lib/Zoo.Vb.dll"), scratch.path("lib/Zoo.dll")).unwrap();
        let (code, messages) = run.release();
        assert!(code == Some(1) && messages.starts_with("error: lib/Zoo.dll was cut short"), "{messages}");
        assert_eq!(names(&scratch, ""), ["lib", "pipe"]);
    }
}

#[test]
fn an_input_that_is_written_into_fails_the_run_and_one_that_is_replaced_does_not() {
    let scratch = zoo();
    let (path, content) = (scratch.path("lib/Zoo.dll"), fs::read(scratch.path("lib/Zoo.dll")).unwrap());
    let run = Held::start(&scratch, "env", "generate lib");
    File::options().append(true).open(&path).unwrap().write_all(b"more").unwrap();
    assert!(run.release().1.contains("lib/Zoo.dll was cut short or changed"));
    assert!(!scratch.path("out").exists());

    let run = Held::start(&scratch, "env", "generate lib");
    scratch.write("new", content);
    fs::rename(scratch.path("new"), &path).unwrap();
    assert_eq!(run.release().0, Some(0));
}

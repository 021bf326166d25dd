//! `git:` inputs. The tests need `git`, and those in `dotnet` the .NET SDK too.

mod cache;
mod clones;
mod dotnet;
mod first_release;
mod names;
mod trees;

use std::collections::BTreeMap;
use std::fs;
use std::ops::Deref;
use std::path::{Path, PathBuf};

use assert_cmd::Command;

use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::{Run, Scratch};

/// An assembly with the class `N.Pets`, whose one method is called `mark`.
fn pets(mark: &str) -> Vec<u8> {
    let mut builder = Builder::assembly("Pets");
    builder.class("N.Pets", OBJECT);
    builder.method(PLAIN, mark, &sig::method(sig::VOID, &[]));
    builder.build()
}

/// A scratch folder with repositories and dllmeta's cache in it, which no settings of git's from elsewhere reach.
struct Desk {
    scratch: Scratch,
    /// Where commands run.
    here: PathBuf,
}

impl Deref for Desk {
    type Target = Scratch;

    fn deref(&self) -> &Scratch {
        &self.scratch
    }
}

impl Desk {
    /// In the empty repository `repo`.
    fn new() -> Self {
        let scratch = Scratch::new();
        let settings = "[user]\nname = Test\nemail = test@example.com\n[protocol \"file\"]\nallow = always\n\
            [init]\ndefaultBranch = main\n[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n";
        scratch.write("gitconfig", settings);
        let mut desk = Self { here: scratch.path(""), scratch };
        desk.git("init repo");
        desk.enter("repo");
        desk
    }

    /// `lib/Pets.dll` has the mark `One` at the tag `v1.0`, `Two` at the head, and `Uncommitted` in the work tree.
    fn with_history() -> Self {
        let desk = Self::new();
        desk.commit("lib/Pets.dll", pets("One"));
        desk.git("tag -am First v1.0");
        desk.commit("lib/Pets.dll", pets("Two"));
        desk.write("repo/lib/Pets.dll", pets("Uncommitted"));
        desk
    }

    fn enter(&mut self, folder: &str) {
        self.here = self.path(folder);
    }

    /// Clones `repo` as from a server, and enters the clone.
    fn enter_clone(&mut self, options: &str) {
        self.enter("");
        let url = url::Url::from_file_path(self.path("repo")).unwrap();
        self.git(&format!("clone {options} {url} clone"));
        self.enter("clone");
    }

    fn confine(&self, mut command: Command, line: &str) -> Command {
        let inherited = std::env::vars_os().map(|(name, _)| name);
        inherited
            .filter(|name| name.to_string_lossy().starts_with("GIT_"))
            .for_each(|name| _ = command.env_remove(name));
        command.env("GIT_CONFIG_GLOBAL", self.path("gitconfig")).env("GIT_CONFIG_NOSYSTEM", "1");
        command
            .env("GIT_CEILING_DIRECTORIES", self.path("").parent().unwrap())
            .env("DLLMETA_CACHE", self.path("cache"));
        command.current_dir(&self.here).args(line.split_whitespace());
        command
    }

    #[track_caller]
    fn git(&self, line: &str) -> String {
        self.git_reading(line, "")
    }

    #[track_caller]
    fn git_reading(&self, line: &str, input: impl Into<Vec<u8>>) -> String {
        finish(0, self.confine(Command::new("git"), line).write_stdin(input)).stdout.trim().to_owned()
    }

    /// Commits all, with this file of the current folder.
    fn commit(&self, name: &str, content: impl AsRef<[u8]>) {
        self.write(self.here.join(name).to_str().unwrap(), content);
        self.git("add --all");
        self.git("commit -m Change");
    }

    fn dllmeta(&self, line: &str) -> Command {
        self.confine(self.command(), line)
    }

    /// What it said, which must have all these words.
    #[track_caller]
    fn says(&self, code: i32, line: &str, words: &[&str]) -> String {
        let said = finish(code, &mut self.dllmeta(line)).stderr;
        assert!(words.iter().all(|word| said.contains(word)), "{said}");
        said
    }

    #[track_caller]
    fn mark(&self, inputs: &str) -> String {
        mark_of(&mut self.dllmeta(&format!("uids {inputs}")))
    }

    /// The folders in the cache, hidden ones too.
    fn checkouts(&self) -> Vec<PathBuf> {
        let all = fs::read_dir(self.path("cache/git-1")).unwrap().map(|entry| entry.unwrap().path());
        all.filter(|path| path.is_dir()).collect()
    }
}

#[track_caller]
fn finish(code: i32, command: &mut Command) -> Run {
    let output = command.assert().code(code).get_output().clone();
    Run { stdout: String::from_utf8(output.stdout).unwrap(), stderr: String::from_utf8(output.stderr).unwrap() }
}

#[track_caller]
fn mark_of(uids: &mut Command) -> String {
    finish(0, uids).stdout.trim_end().rsplit('.').next().unwrap().to_owned()
}

/// Every file below a folder, hidden ones too.
fn everything_in(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = |path: PathBuf| {
        if path.is_dir() { everything_in(&path) } else { [(path.clone(), fs::read(path).unwrap())].into() }
    };
    paths.flat_map(files).collect()
}

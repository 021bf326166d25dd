//! A repository of the user's, which is only ever read.

use std::path::{Path, PathBuf};

use super::program::{Answer, Call, Git, path_of};
use crate::base::input::{Journal, absolute};
use crate::{ErrorKind, Result};

/// Each is answered in a line.
const QUESTIONS: [&str; 6] =
    ["rev-parse", "--absolute-git-dir", "--git-common-dir", "--git-path", "objects", "--is-inside-work-tree"];

/// The settings that matter here. The others may hold passwords, and are never asked for.
const SETTINGS: &str = r"^(core\.(autocrlf|eol)|lfs\.storage|extensions\.partialclone|remote\..*\.(url|promisor))$";

pub(super) struct Repository {
    pub(super) git: Git,
    /// The one with `HEAD`. Each linked work tree has its own.
    pub(super) own_folder: PathBuf,
    /// The one with the refs and the settings.
    pub(super) common_folder: PathBuf,
    /// Where new objects go. While a push is being judged, that is not in the common folder.
    pub(super) objects: PathBuf,
    /// The root of the work tree. A bare repository has none.
    pub(super) top: Option<PathBuf>,
    /// From there to the current folder.
    pub(super) prefix: PathBuf,
    /// Whether git's variables in our environment are about this repository.
    inherits_places: bool,
    settings: Vec<(String, String)>,
}

impl Repository {
    /// The one that a git command would be about. `input` is what needs it.
    pub(super) fn around_here(input: &Path, journal: &Journal) -> Result<Self> {
        let git = Git::find(input)?;
        let ask = |call: Call| call.run(&[&QUESTIONS[..], &["--show-cdup"]].concat());
        let answer = ask(git.call())?;
        let mut found = Self::of_answer(&git, &answer, Path::new("."), true);
        // With GIT_DIR, which a hook has, git takes any current folder for the root. The folders themselves know better.
        if journal.variable("GIT_DIR").is_some() && journal.variable("GIT_WORK_TREE").is_none() {
            let by_folder = Self::of_answer(&git, &ask(git.call().without_inherited_places())?, Path::new("."), false);
            found = match (found, by_folder) {
                (Some(told), Some(Self { own_folder, top, prefix, .. })) if told.own_folder == own_folder => {
                    Some(Self { top, prefix, ..told })
                }
                (told, by_folder) => told.or(by_folder),
            };
        }
        let nowhere = || {
            let message = format_args!("{} needs a git repository, and git finds none to use here", input.display());
            answer.error(ErrorKind::NotFound, message).with_help("run dllmeta in a folder of the repository")
        };
        found.ok_or_else(nowhere)?.with_settings()
    }

    /// That of a submodule, if `place` is one: its folder, or the `.git` file that names that.
    pub(super) fn at(git: &Git, place: &Path, top: Option<PathBuf>) -> Result<Option<Self>> {
        let Some(folder) = place.parent().filter(|_| place.exists()) else { return Ok(None) };
        let answer = git.call().without_inherited_places().on(place, folder).run(&QUESTIONS)?;
        let found = Self::of_answer(git, &answer, folder, false);
        found.map(|found| Self { top, prefix: PathBuf::new(), ..found }.with_settings()).transpose()
    }

    /// `folder` is where git was asked.
    fn of_answer(git: &Git, answer: &Answer, folder: &Path, inherits_places: bool) -> Option<Self> {
        let lines = Vec::from_iter(answer.output.split(|&byte| byte == b'\n').filter(|_| answer.is_success));
        let [own, common, objects, is_inside, up, ..] = lines[..] else { return None };
        let full = |line| absolute(&folder.join(path_of(line)));
        let top = (is_inside == b"true").then(|| full(up));
        let prefix = top.as_ref().and_then(|top| Some(absolute(folder).strip_prefix(top).ok()?.to_owned()));
        Some(Self {
            git: git.clone(),
            own_folder: full(own),
            common_folder: full(common),
            objects: full(objects),
            top,
            prefix: prefix.unwrap_or_default(),
            inherits_places,
            settings: Vec::new(),
        })
    }

    fn with_settings(self) -> Result<Self> {
        Ok(Self { settings: self.call().run(&["config", "-z", "--get-regexp", SETTINGS])?.settings(), ..self })
    }

    pub(super) fn call(&self) -> Call {
        let call = if self.inherits_places { self.git.call() } else { self.git.call().without_inherited_places() };
        call.on(&self.own_folder, self.top.as_ref().filter(|top| top.is_dir()).unwrap_or(&self.own_folder))
    }

    pub(super) fn setting(&self, key: &str) -> Option<&str> {
        self.settings.iter().rfind(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    /// Their names, with `origin` first. None can be taken for an option.
    pub(super) fn remotes(&self) -> Vec<&str> {
        let names = self.settings.iter().filter_map(|(key, _)| key.strip_prefix("remote.")?.strip_suffix(".url"));
        let mut names = Vec::from_iter(names.filter(|name| !name.starts_with('-')));
        names.sort_by_key(|name| *name != "origin");
        names.dedup();
        names
    }

    /// The remote to name in advice.
    pub(super) fn remote(&self) -> &str {
        self.remotes().first().unwrap_or(&"origin")
    }

    /// The remote that a partial clone gets the rest from.
    pub(super) fn promisor(&self) -> Option<&str> {
        self.remotes().into_iter().find(|name| {
            self.setting(&format!("remote.{name}.promisor")) == Some("true")
                || self.setting("extensions.partialclone") == Some(name)
        })
    }

    /// The file that lists where a shallow clone's history ends.
    pub(super) fn shallow_file(&self) -> PathBuf {
        self.common_folder.join("shallow")
    }

    pub(super) fn is_shallow(&self) -> bool {
        self.shallow_file().is_file()
    }

    pub(super) fn name(&self) -> String {
        self.top.as_ref().unwrap_or(&self.common_folder).file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// The full name of the commit that `revision` is or leads to. It must not begin with `-`.
    pub(super) fn commit(&self, revision: &str) -> Result<Option<String>> {
        let answer = self.call().run(&["rev-parse", "--quiet", "--verify", &format!("{revision}^{{commit}}")])?;
        Ok(answer.lines().pop().filter(|name| answer.is_success && is_object_name(name)))
    }

    /// Whether the work tree's `.gitignore` and its like keep out this path from the root.
    pub(super) fn ignores(&self, path: &Path) -> bool {
        let path = Path::new(".").join(path);
        let ask = || self.call().run(&["check-ignore", "--quiet", &path.to_string_lossy()]);
        self.top.is_some() && ask().is_ok_and(|answer| answer.is_success)
    }

    /// The tags, the branches and those of the remotes, each as `format` says.
    pub(super) fn refs(&self, format: &str) -> Result<Answer> {
        let format = format!("--format={format}");
        let answer = self.call().run(&["for-each-ref", &format, "refs/tags", "refs/heads", "refs/remotes"])?;
        answer.or_fail(format_args!("git cannot list the refs of {}", self.common_folder.display()))
    }
}

/// Whether it is a whole SHA-1 or SHA-256 name.
pub(crate) fn is_object_name(text: &str) -> bool {
    matches!(text.len(), 40 | 64) && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

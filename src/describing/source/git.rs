//! The repository and branch of a source file, by docfx's rules. It reads `.git`, and needs no `git`.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use rustc_hash::FxHashMap;

use crate::base::input::{Journal, text};
use crate::getting::git;
pub(crate) use crate::getting::git::is_object_name as is_commit;

/// CI systems check out a commit, and tell the branch in one of these. The first that is set wins.
const BRANCH_VARIABLES: [&str; 8] = [
    "DOCFX_SOURCE_BRANCH_NAME",
    "GITHUB_REF_NAME",
    "APPVEYOR_REPO_BRANCH",
    "Git_Branch",
    "CI_BUILD_REF_NAME",
    "GIT_LOCAL_BRANCH",
    "GIT_BRANCH",
    "BUILD_SOURCEBRANCHNAME",
];

/// A working tree that has a remote.
#[derive(Debug)]
pub(crate) struct Remote {
    root: PathBuf,
    pub(crate) url: String,
    /// Of a detached head, the commit.
    pub(crate) branch: String,
}

/// The remotes of the folders that have been asked about.
#[derive(Default)]
pub(crate) struct Remotes(Mutex<FxHashMap<PathBuf, Option<Arc<Remote>>>>);

impl Remotes {
    /// With the file's path in the repository. A file that a build wrote is in none.
    pub(crate) fn of(&self, file: &Path, journal: &Journal) -> Option<(Arc<Remote>, String)> {
        let folder = file.parent()?;
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let remote =
            known.entry(folder.to_owned()).or_insert_with(|| Remote::find(folder, journal).map(Arc::new)).clone()?;
        let parts: Vec<_> = file.strip_prefix(&remote.root).ok()?.iter().map(|part| part.to_string_lossy()).collect();
        parts.iter().all(|part| part != "obj").then(|| (remote, parts.join("/")))
    }
}

impl Remote {
    fn find(folder: &Path, journal: &Journal) -> Option<Self> {
        let read = |file: PathBuf| {
            let bytes = journal.is_file(&file).then(|| journal.read(&file).ok())??;
            Some(text::decode_lossy(&bytes).trim().to_owned())
        };
        // In a submodule or a linked working tree, `.git` is a file that says where the rest is.
        let (root, own) = folder.ancestors().find_map(|root| match read(root.join(".git")) {
            Some(pointer) => Some((root, root.join(pointer.strip_prefix("gitdir:")?.trim()))),
            None => Some((root, root.join(".git"))).filter(|(_, own)| journal.is_dir(own)),
        })?;
        let common = read(own.join("commondir")).map_or(own.clone(), |common| own.join(common));
        let url = without_secrets(&remote_in(&read(common.join("config"))?)?);

        let variable = |name: &str| journal.variable(name).map(|value| value.to_string_lossy().into_owned());
        // What CI says is of its own checkout, and not of one for a `git:` input.
        let is_of_input = journal.is_file(&own.join(git::MARKER));
        let branch = BRANCH_VARIABLES.into_iter().filter(|_| !is_of_input).find_map(variable).or_else(|| {
            let head = read(own.join("HEAD"))?;
            let name = head.strip_prefix("ref: ").unwrap_or(&head);
            let short = ["refs/heads/", "refs/remotes/", "refs/tags/"].iter().find_map(|kind| name.strip_prefix(kind));
            Some(short.unwrap_or(name).to_owned())
        })?;
        let moved = variable("DOCFX_SOURCE_REPOSITORY_URL").and_then(|upstream| moved_to(&url, &upstream));
        Some(Self { root: root.to_owned(), url: moved.unwrap_or(url), branch })
    }

    /// The same working tree, as another repository or branch has it.
    pub(crate) fn elsewhere(&self, url: Option<&str>, branch: Option<&str>) -> Self {
        let (url, branch) = (url.map_or(self.url.clone(), without_secrets), branch.unwrap_or(&self.branch).to_owned());
        Self { root: self.root.clone(), url, branch }
    }

    /// The name of its host, and its own page there.
    pub(crate) fn home(&self) -> Option<(String, String)> {
        Address::of(&self.url).map(|Address { site, host, path }| (host, format!("{site}/{path}")))
    }

    /// Where a browser shows a line, which counts from 1. `None` for a host whose addresses are not known.
    pub(crate) fn page(&self, path: &str, line: u32) -> Option<String> {
        self.file_and_mark(path).map(|(file, mark)| format!("{file}{mark}{line}"))
    }

    /// As [`page`](Self::page), for a whole file.
    pub(crate) fn file(&self, path: &str) -> Option<String> {
        self.file_and_mark(path).map(|(file, _)| file)
    }

    /// The mark is what comes between the file's address and the number of a line.
    fn file_and_mark(&self, path: &str) -> Option<(String, &'static str)> {
        const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');
        let Address { site, host, path: repository } = Address::of(&self.url)?;
        let [repository, branch, path] = [&*percent_decode_str(&repository).decode_utf8_lossy(), &self.branch, path]
            .map(|part| utf8_percent_encode(part, ESCAPED).to_string());
        let (place, mark) = match host.as_str() {
            _ if host.starts_with("github.") || host.ends_with(".ghe.com") => (format!("/blob/{branch}/{path}"), "#L"),
            _ if host.starts_with("gitlab.") => (format!("/-/blob/{branch}/{path}"), "#L"),
            "bitbucket.org" => (format!("/src/{branch}/{path}"), "#lines-"),
            _ if host == "dev.azure.com" || host.ends_with(".visualstudio.com") => {
                (format!("?path={path}&version={}{branch}", if is_commit(&branch) { "GC" } else { "GB" }), "&line=")
            }
            _ => return None,
        };
        Some((format!("{site}/{repository}{place}"), mark))
    }
}

/// Where a repository is on the web.
struct Address {
    /// The scheme, the host, and the port if it has one.
    site: String,
    /// In lower case.
    host: String,
    path: String,
}

impl Address {
    /// Of `https://host:8443/a/b.git`, `ssh://git@host:22/a/b` or `git@host:a/b`. `None` if the host may not be real.
    fn of(url: &str) -> Option<Self> {
        let (scheme, (authority, path)) = match url.split_once("://") {
            Some((scheme, rest)) => (scheme.to_ascii_lowercase(), rest.split_once('/')?),
            None => ("ssh".to_owned(), url.split_once(':')?),
        };
        let server = authority.rsplit('@').next()?.to_ascii_lowercase();
        let (host, port) = server.split_once(':').unwrap_or((&server, ""));
        let is_host = host.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-'));
        if !is_host || !port.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let path = path.trim_matches('/');
        let path = path.strip_suffix(".git").unwrap_or(path);
        if matches!(scheme.as_str(), "http" | "https") {
            return Some(Self { site: format!("{scheme}://{server}"), host: host.to_owned(), path: path.to_owned() });
        }
        // The port of ssh says nothing of the web, and some servers have a host of their own for it.
        let (host, path) = match (host, &path.split('/').collect::<Vec<_>>()[..]) {
            ("ssh.dev.azure.com" | "vs-ssh.visualstudio.com", ["v3", owner, project, name]) => {
                ("dev.azure.com", format!("{owner}/{project}/_git/{name}"))
            }
            ("ssh.github.com" | "altssh.gitlab.com" | "altssh.bitbucket.org", _) => {
                (host.split_once('.')?.1, path.to_owned())
            }
            _ if may_be_alias(host) || host.ends_with(".visualstudio.com") => return None,
            _ => (host, path.to_owned()),
        };
        Some(Self { site: format!("https://{host}"), host: host.to_owned(), path })
    }
}

/// People with two accounts give a host names such as `github.com-work`, `github.com.work` or `github.work`. What those
/// stand for is in their ssh settings, which a page must not depend on.
fn may_be_alias(host: &str) -> bool {
    match host.split('.').collect::<Vec<_>>()[..] {
        [_, "com" | "org"] => false,
        [_, second, .., last] => {
            second.split('-').next() == Some("com") || !last.bytes().all(|c| c.is_ascii_alphabetic())
        }
        _ => true,
    }
}

/// The URL of `origin` in a git configuration, or else that of the first remote.
pub(super) fn remote_in(config: &str) -> Option<String> {
    let (mut remote, mut urls) = (None, Vec::new());
    for line in config.lines().map(str::trim) {
        if let Some(section) = line.strip_prefix('[') {
            remote = section.strip_prefix("remote").and_then(|rest| rest.split('"').nth(1));
        } else if let Some((name, (key, url))) = remote.zip(line.split_once('='))
            && key.trim().eq_ignore_ascii_case("url")
        {
            urls.push((name, url.trim().trim_matches('"')));
        }
    }
    let (_, url) = urls.iter().min_by_key(|(name, _)| *name != "origin")?;
    (!url.is_empty()).then(|| (*url).to_owned())
}

/// A clone made by CI can have a token in its URL, and the URL is published.
pub(super) fn without_secrets(url: &str) -> String {
    let Some((scheme, rest)) = url.split_once("://").filter(|(scheme, _)| scheme.starts_with("http")) else {
        return url.to_owned();
    };
    let at = rest.split('/').next().and_then(|authority| authority.rfind('@'));
    format!("{scheme}://{}", &rest[at.map_or(0, |at| at + 1)..])
}

/// A fork's URL with the owner and name of `upstream`, if the two are on one host.
fn moved_to(url: &str, upstream: &str) -> Option<String> {
    let (own, other) = (Address::of(url)?, Address::of(upstream)?);
    let parts: Vec<_> = other.path.split('/').take(2).chain(own.path.split('/').skip(2)).collect();
    (own.host == other.host && other.path.contains('/')).then(|| format!("{}/{}", other.site, parts.join("/")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn origin_wins_and_loses_its_token() {
        let config =
            "[remote \"up\"]\n url = a\n[branch \"x\"]\n url = b\n[remote \"origin\"]\r\n\turl=https://u:p@h/a@b.git";
        assert_eq!(without_secrets(&remote_in(config).unwrap()), "https://h/a@b.git");
        assert_eq!(without_secrets("git@h:a/b.git"), "git@h:a/b.git");
        assert_eq!(remote_in("[core]\nurl = a"), None);
    }

    #[test]
    fn each_host_has_its_own_address_for_a_line() {
        for (url, page) in [
            ("git@github.com:a/b.git", Some("https://github.com/a/b/blob/v1/x/A%20%29.cs#L3")),
            ("ssh://git@gitlab.x.example:22/a/b", Some("https://gitlab.x.example/a/b/-/blob/v1/x/A%20%29.cs#L3")),
            ("https://GitLab.example:8443/a/b", Some("https://gitlab.example:8443/a/b/-/blob/v1/x/A%20%29.cs#L3")),
            ("http://gitlab.example/a/%C3%A4", Some("http://gitlab.example/a/%C3%A4/-/blob/v1/x/A%20%29.cs#L3")),
            ("ssh://git@ssh.github.com:443/a/b", Some("https://github.com/a/b/blob/v1/x/A%20%29.cs#L3")),
            (
                "git@ssh.dev.azure.com:v3/a/p/b",
                Some("https://dev.azure.com/a/p/_git/b?path=x/A%20%29.cs&version=GBv1&line=3"),
            ),
            ("git@github.com-work:a/b.git", None),
            ("git@github.com.work:a/b.git", None),
            ("ssh://git@github.work/a/b.git", None),
            ("git@gitlab.example.com-work:a/b.git", None),
            ("https://github.com:x)/a/b", None),
            ("https://bitbucket.org/a/b.git", Some("https://bitbucket.org/a/b/src/v1/x/A%20%29.cs#lines-3")),
            (
                "https://dev.azure.com/a/_git/b",
                Some("https://dev.azure.com/a/_git/b?path=x/A%20%29.cs&version=GBv1&line=3"),
            ),
            ("/srv/git/b", None),
        ] {
            let remote = Remote { root: PathBuf::new(), url: url.to_owned(), branch: "v1".to_owned() };
            assert_eq!(remote.page("x/A ).cs", 3).as_deref(), page);
        }
    }

    #[test]
    fn a_fork_links_to_its_upstream_on_the_same_host_only() {
        let fork = "https://github.com/me/b.git";
        assert_eq!(moved_to(fork, "https://github.com/a/c").as_deref(), Some("https://github.com/a/c"));
        assert_eq!(moved_to(fork, "https://bitbucket.org/a/c"), None);
    }

    #[test]
    fn a_linked_working_tree_with_a_detached_head_gives_its_commit() {
        let scratch = tempfile::tempdir().unwrap();
        for (name, content) in [
            ("main/.git/config", "[remote \"origin\"]\nurl = git@github.com:a/b.git"),
            ("main/.git/worktrees/w/commondir", "../..\n"),
            ("main/.git/worktrees/w/HEAD", "c0ffee\n"),
            ("w/.git", "gitdir: ../main/.git/worktrees/w\n"),
        ] {
            let path = scratch.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, content).unwrap();
        }
        let of = |file| Remotes::default().of(&scratch.path().join(file), &Journal::default());
        let (remote, path) = of("w/src/A.cs").unwrap();
        let branch = BRANCH_VARIABLES.iter().find_map(|name| std::env::var(name).ok().filter(|own| !own.is_empty()));
        assert_eq!((&*remote.branch, &*path), (branch.as_deref().unwrap_or("c0ffee"), "src/A.cs"));
        assert!(of("w/src/obj/A.g.cs").is_none());
    }
}

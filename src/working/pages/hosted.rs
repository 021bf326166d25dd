//! What the address that Source Link has for a file's bytes tells: its repository, its revision, and its page.
//!
//! Servers of one's own have any host, so a provider is told by the form of the path.

use crate::describing::source::is_commit;

/// No repository lies deeper, and each depth is tried.
const DEEPEST: usize = 32;

/// A file in a repository on a server.
#[derive(Debug, PartialEq)]
pub(crate) struct Hosted<'u> {
    /// The address to clone.
    pub(crate) repository: String,
    pub(crate) revision: &'u str,
    /// Where a person sees the file.
    pub(crate) page: String,
}

impl<'u> Hosted<'u> {
    /// `None` for an address of no known form.
    pub(crate) fn at(url: &'u str) -> Option<Self> {
        match url.split_once('?') {
            Some((address, query)) => Self::by_query(address, query).or_else(|| Self::by_path(address)),
            None => Self::by_path(url),
        }
    }

    /// Azure DevOps, Bitbucket's own servers, and GitWeb.
    fn by_query(address: &'u str, query: &'u str) -> Option<Self> {
        let value = |name: &str| query.split(['&', ';']).find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='));
        if let Some((project, rest)) = address.split_once("/_apis/git/repositories/") {
            let (repository, revision) = (format!("{project}/_git/{}", rest.split('/').next()?), value("version")?);
            let kind = if value("versionType") == Some("branch") { "GB" } else { "GC" };
            let page = format!("{repository}?path={}&version={kind}{revision}", value("path")?);
            return Some(Self { repository, revision, page });
        } else if let Some((name, revision)) = value("p").zip(value("hb")) {
            let repository = format!("{address}?p={name}");
            return Some(Self {
                page: format!("{repository};a=blob;hb={revision};f={}", value("f")?),
                repository,
                revision,
            });
        }
        let ((server, rest), revision) = (address.split_once("/projects/")?, value("at")?);
        let [project, "repos", name, "raw" | "browse", path] = rest.splitn(5, '/').collect::<Vec<_>>()[..] else {
            return None;
        };
        let page = format!("{server}/projects/{project}/repos/{name}/browse/{path}?at={revision}");
        Some(Self { repository: format!("{server}/scm/{project}/{name}.git"), revision, page })
    }

    /// The revision is a part of the path. A commit shows where, and else it is the first part that a form allows.
    fn by_path(url: &'u str) -> Option<Self> {
        let (scheme, rest) = url.split_once("://")?;
        let parts: Vec<_> = rest.split('/').collect();
        let commit = parts.iter().position(|part| is_commit(part));
        commit.into_iter().chain(1..parts.len().min(DEEPEST)).find_map(|at| {
            let (before, [revision, path @ ..]) = parts.split_at(at) else { return None };
            let (repository, view) = repository_and_view(before)?;
            let page = format!("{scheme}://{repository}/{view}/{revision}/{}", path.join("/"));
            Some(Self { repository: format!("{scheme}://{repository}.git"), revision, page })
        })
    }
}

/// From the host and the parts before the revision: the repository, and what its pages have before the revision.
fn repository_and_view(parts: &[&str]) -> Option<(String, &'static str)> {
    let (parts, view) = match *parts {
        ["raw.githubusercontent.com", owner, name] => (vec!["github.com", owner, name], "blob"),
        // A GitHub server of one's own, with a host for raw files or without.
        [host, owner, name] if let Some(host) = host.strip_prefix("raw.") => (vec![host, owner, name], "blob"),
        [host, "raw", owner, name] => (vec![host, owner, name], "blob"),
        [host, "2.0", "repositories", owner, name, "src"] => (vec![host.strip_prefix("api.")?, owner, name], "src"),
        ["bitbucket.org", _, _, "raw" | "src"] => (parts[..3].to_vec(), "src"),
        // GitLab, and Gitea.
        [_, _, _, .., "-", "raw"] => (parts[..parts.len() - 2].to_vec(), "-/blob"),
        [_, _, _, .., "raw", "commit"] => (parts[..parts.len() - 2].to_vec(), "src/commit"),
        // Gitee, and GitLab before version 12.
        [_, _, _, .., "raw"] => (parts[..parts.len() - 1].to_vec(), "blob"),
        _ => return None,
    };
    Some((parts.join("/"), view))
}

#[cfg(test)]
mod tests {
    use super::*;

    const COMMIT: &str = "0123456789abcdef0123456789abcdef01234567";

    /// Each line has a raw address, its repository and its page. `@` is the commit, and `*` the file.
    const FORMS: &str = "\
        raw.githubusercontent.com/a/b/@/* github.com/a/b.git github.com/a/b/blob/@/*
        h.example/raw/a/b/@/* h.example/a/b.git h.example/a/b/blob/@/*
        raw.h.example/a/b/@/* h.example/a/b.git h.example/a/b/blob/@/*
        h.example:8443/a/raw/b/-/raw/@/* h.example:8443/a/raw/b.git h.example:8443/a/raw/b/-/blob/@/*
        h.example/a/b/raw/@/* h.example/a/b.git h.example/a/b/blob/@/*
        h.example/a/b/raw/commit/@/* h.example/a/b.git h.example/a/b/src/commit/@/*
        api.bitbucket.org/2.0/repositories/a/b/src/@/* bitbucket.org/a/b.git bitbucket.org/a/b/src/@/*
        bitbucket.org/a/b/raw/@/* bitbucket.org/a/b.git bitbucket.org/a/b/src/@/*
        h.example/x/projects/a/repos/b/raw/*?at=@ h.example/x/scm/a/b.git h.example/x/projects/a/repos/b/browse/*?at=@
        h.example/projects/a/repos/b/browse/*?at=@&raw h.example/scm/a/b.git h.example/projects/a/repos/b/browse/*?at=@
        h.example/a/_apis/git/repositories/b/items?api-version=1.0&versionType=commit&version=@&path=/* \
            h.example/a/_git/b h.example/a/_git/b?path=/*&version=GC@
        h.example/gitweb/?p=b.git;a=blob_plain;hb=@;f=* h.example/gitweb/?p=b.git h.example/gitweb/?p=b.git;a=blob;hb=@;f=*";

    #[test]
    fn each_provider_is_told_by_its_form_whatever_the_file_is_called() {
        for line in FORMS.lines() {
            let spelled = |form: &str| format!("https://{form}").replace('@', COMMIT).replace('*', "src/-/raw/X.cs");
            let [url, repository, page] = line.split_whitespace().map(spelled).collect::<Vec<_>>().try_into().unwrap();
            assert_eq!(Hosted::at(&url), Some(Hosted { repository, revision: COMMIT, page }));
        }
    }

    #[test]
    fn a_revision_need_not_be_a_commit_and_other_addresses_tell_nothing() {
        assert_eq!(Hosted::at("https://h.example/a/b/-/raw/v1/raw/X.cs").unwrap().revision, "v1");
        for url in ["https://files.example/X.cs", "https://files.example/a/b/src/x/X.cs", "https://", "?at=1"] {
            assert_eq!(Hosted::at(url), None);
        }
    }
}

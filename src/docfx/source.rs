//! An item's `source`: a link for docfx, and for the published format a repository, path and lines.

use std::cell::OnceCell;

use super::Dialect;
use super::site::Context;
use crate::emit::Emitter;
use crate::model::{Member, Place, Sources, Type};

/// Finds the sources of one type and its members.
pub(super) struct SourceFinder<'a> {
    dialect: Dialect,
    sources: Option<&'a Sources>,
    ty: Type<'a>,
    of_type: OnceCell<Option<Place<'a>>>,
}

impl<'a> SourceFinder<'a> {
    pub(super) fn new(context: &Context<'a>, ty: Type<'a>) -> Self {
        Self {
            dialect: context.options.dialect,
            sources: context.model.sources(ty.module),
            ty,
            of_type: OnceCell::new(),
        }
    }

    /// Writes `source` for a member, or without one for the type. A member with no code gets the file of its type.
    pub(super) fn write(&self, out: &mut Emitter, member: Option<&Member<'a>>) {
        let Some(sources) = self.sources.filter(|_| member.is_none_or(|member| member.owner == self.ty)) else {
            return;
        };
        let own = member.and_then(|member| first_document(sources.of_member(member, self.dialect == Dialect::Spec)));
        let of_type = || self.of_type.get_or_init(|| self.place_of_type(sources));
        let Some(place) =
            own.or_else(|| of_type().map(|place| Place { lines: place.lines.filter(|_| member.is_none()), ..place }))
        else {
            return;
        };
        match (self.dialect, place.document.url.as_deref()) {
            (Dialect::Docfx, None) => {}
            (Dialect::Docfx, Some(url)) => out.key("source").map(|out| out.key("href").string(&browsable(url))),
            (Dialect::Spec, url) => out.key("source").map(|out| {
                if let Some((repository, revision)) = url.and_then(repository_and_revision) {
                    out.key("repo").string(&repository);
                    out.key("revision").string(revision);
                }
                out.key("path").string(&place.document.path);
                if let Some((first, last)) = place.lines {
                    out.key("startLine").integer(first);
                    out.key("endLine").integer(last);
                }
            }),
        }
    }

    /// docfx looks at the outermost type and all in it. That also serves for a type with no code of its own.
    fn place_of_type(&self, sources: &'a Sources) -> Option<Place<'a>> {
        let own = (self.dialect == Dialect::Spec).then(|| first_document(sources.of_type(self.ty))).flatten();
        own.or_else(|| sources.first_around(self.ty))
    }
}

/// The document whose URL sorts first, with all the lines in it.
fn first_document(places: Vec<Place<'_>>) -> Option<Place<'_>> {
    let document = places.iter().map(|place| place.document).min_by_key(|document| document.rank())?;
    let lines = places.iter().filter(|place| std::ptr::eq(place.document, document)).filter_map(|place| place.lines);
    Some(Place { document, lines: lines.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) })
}

/// The owner, repository, revision and path in a URL of GitHub's raw content.
fn on_github(url: &str) -> Option<[&str; 4]> {
    url.strip_prefix("https://raw.githubusercontent.com/")?.splitn(4, '/').collect::<Vec<_>>().try_into().ok()
}

fn browsable(url: &str) -> String {
    match on_github(url) {
        Some([owner, repository, revision, path]) => {
            format!("https://github.com/{owner}/{repository}/blob/{revision}/{path}")
        }
        None => url.to_owned(),
    }
}

/// From the URL that Source Link has for GitHub, GitLab, Bitbucket, Gitea or Azure DevOps.
fn repository_and_revision(url: &str) -> Option<(String, &str)> {
    if let Some([owner, repository, revision, _]) = on_github(url) {
        return Some((format!("https://github.com/{owner}/{repository}.git"), revision));
    }
    if let Some((project, rest)) = url.split_once("/_apis/git/repositories/") {
        let revision = rest.split(['?', '&']).find_map(|parameter| parameter.strip_prefix("version="))?;
        return Some((format!("{project}/_git/{}", rest.split('/').next()?), revision));
    }
    let (repository, rest) =
        ["/-/raw/", "/raw/commit/", "/raw/", "/src/"].iter().find_map(|mark| url.split_once(mark))?;
    Some((repository.replace("api.bitbucket.org/2.0/repositories", "bitbucket.org") + ".git", rest.split('/').next()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repository_is_told_from_its_raw_url() {
        for (url, repository) in [
            ("https://raw.githubusercontent.com/a/b/c0ffee/src/X.cs", "https://github.com/a/b.git"),
            ("https://gitlab.example/a/b/-/raw/c0ffee/src/X.cs", "https://gitlab.example/a/b.git"),
            ("https://api.bitbucket.org/2.0/repositories/a/b/src/c0ffee/X.cs", "https://bitbucket.org/a/b.git"),
            (
                "https://dev.example/a/_apis/git/repositories/b/items?versionType=commit&version=c0ffee&path=/X.cs",
                "https://dev.example/a/_git/b",
            ),
        ] {
            assert_eq!(repository_and_revision(url), Some((repository.to_owned(), "c0ffee")));
        }
        assert_eq!(repository_and_revision("https://files.example/X.cs"), None);
    }
}

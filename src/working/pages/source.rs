//! An item's `source`: its declaration if it was built from source, and else what its PDB tells.

use std::cell::OnceCell;
use std::path::Path;

use super::Context;
use crate::base::emit::Emitter;
use crate::describing::names::Dialect;
use crate::describing::source::{Location, Place, Sources};
use crate::getting::sdk::Language;
use crate::reading::model::{Member, Type};

/// Finds the sources of one type and its members.
pub(crate) struct SourceFinder<'a> {
    context: &'a Context<'a>,
    dialect: Dialect,
    ty: Type<'a>,
    of_type: OnceCell<Option<Place<'a>>>,
}

impl<'a> SourceFinder<'a> {
    pub(crate) fn new(context: &'a Context<'a>, ty: Type<'a>) -> Self {
        Self { context, dialect: context.options.dialect, ty, of_type: OnceCell::new() }
    }

    /// Where a browser shows the source of a member, or without one of the type.
    pub(crate) fn url(&self, member: Option<&Member<'a>>) -> Option<String> {
        if self.ty.module.build.is_none() {
            return self.place(member)?.document.url.as_deref().map(browsable);
        }
        let location = self.location(member)?;
        let (remote, path) = self.context.remotes.of(location.file, self.context.model.journal())?;
        remote.page(&path, location.line + 1)
    }

    /// Its declaration, if it was built from source.
    fn location(&self, member: Option<&Member<'a>>) -> Option<Location<'a>> {
        let declarations = Some(self.context.declarations).filter(|_| !self.context.options.disable_git_features)?;
        member.map_or_else(|| declarations.of_type(self.ty), |member| declarations.of_member(member))
    }

    fn write_location(&self, out: &mut Emitter, member: Option<&Member<'a>>) {
        let Some(Location { file, line, .. }) = self.location(member) else { return };
        let remote = self.context.remotes.of(file, self.context.model.journal());
        out.key("source").map(|out| {
            if let Some((remote, path)) = &remote {
                out.key("remote").map(|out| {
                    out.key("path").string(path);
                    out.key("branch").string(&remote.branch);
                    out.key("repo").string(&remote.url);
                });
            }
            out.key("id").string(&member.map_or_else(|| bare_name(self.ty).to_owned(), name_in_source));
            let path =
                if remote.is_some() { path_from(&self.context.base_folder, file) } else { file.display().to_string() };
            out.key("path").string(&path);
            if line > 0 {
                out.key("startLine").integer(line);
            }
        });
    }

    /// A member with no code gets the file of its type.
    fn place(&self, member: Option<&Member<'a>>) -> Option<Place<'a>> {
        let sources = self
            .context
            .declarations
            .pdb(self.ty.module)
            .filter(|_| member.is_none_or(|member| member.owner == self.ty))?;
        let own = member.and_then(|member| first_document(sources.of_member(member, self.dialect == Dialect::Spec)));
        let of_type = || self.of_type.get_or_init(|| self.place_of_type(sources));
        own.or_else(|| of_type().map(|place| Place { lines: place.lines.filter(|_| member.is_none()), ..place }))
    }

    /// Writes `source` for a member, or without one for the type.
    pub(crate) fn write(&self, out: &mut Emitter, member: Option<&Member<'a>>) {
        if self.dialect == Dialect::Docfx && self.ty.module.build.is_some() {
            return self.write_location(out, member);
        }
        let Some(place) = self.place(member) else { return };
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

fn bare_name(ty: Type<'_>) -> &str {
    ty.metadata_name().split('`').next().unwrap_or_default()
}

fn name_in_source(member: &Member) -> String {
    let is_csharp = member.owner.module.build.as_ref().is_some_and(|build| build.language == Language::CSharp);
    match member.name.strip_suffix(member.simple_name()) {
        Some(interface) if is_csharp && member.is_indexer() => [interface, "this[]"].concat(),
        _ => member.name.to_owned(),
    }
}

/// The way from one full path to another, with `/`. On another drive there is none, so that is the full path.
fn path_from(folder: &Path, file: &Path) -> String {
    let shared = folder.iter().zip(file).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return file.to_string_lossy().replace('\\', "/");
    }
    let (up, down) =
        (folder.iter().skip(shared).map(|_| "..".into()), file.iter().skip(shared).map(|part| part.to_string_lossy()));
    up.chain(down).collect::<Vec<_>>().join("/")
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

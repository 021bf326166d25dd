//! An item's `source`.

use std::path::Path;

use crate::base::emit::Emitter;
use crate::describing::names::Dialect;
use crate::describing::source::Location;
use crate::getting::sdk::Language;
use crate::reading::model::{Member, Type};
use crate::working::pages::hosted::Hosted;
use crate::working::pages::source::SourceFinder;

/// Writes `source` for a member, or without one for the type.
pub(super) fn write<'a>(out: &mut Emitter, finder: &SourceFinder<'a>, member: Option<&Member<'a>>) {
    if finder.context.options.dialect == Dialect::Docfx && finder.context.builds.of(finder.ty.module).is_some() {
        return write_location(out, finder, member);
    }
    let Some(place) = finder.place(member) else { return };
    match (finder.context.options.dialect, place.document.url.as_deref()) {
        (Dialect::Docfx, None) => {}
        (Dialect::Docfx, Some(url)) => out.key("source").map(|out| out.key("href").string(&href(url))),
        (Dialect::Spec, url) => out.key("source").map(|out| {
            if let Some(Hosted { repository, revision, .. }) = url.and_then(Hosted::at) {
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

fn write_location<'a>(out: &mut Emitter, finder: &SourceFinder<'a>, member: Option<&Member<'a>>) {
    let Some(Location { file, line, .. }) = finder.location(member) else { return };
    let remote = finder.context.remotes.of(file, finder.context.model.journal());
    out.key("source").map(|out| {
        if let Some((remote, path)) = &remote {
            out.key("remote").map(|out| {
                out.key("path").string(path);
                out.key("branch").string(&remote.branch);
                out.key("repo").string(&remote.url);
            });
        }
        out.key("id").string(
            &member
                .map_or_else(|| bare_name(finder.ty).to_owned(), |member| name_in_source(finder, member.as_compiled())),
        );
        let path =
            if remote.is_some() { path_from(&finder.context.base_folder, file) } else { file.display().to_string() };
        out.key("path").string(&path);
        if line > 0 {
            out.key("startLine").integer(line);
        }
    });
}

fn bare_name(ty: Type<'_>) -> &str {
    ty.metadata_name().split('`').next().unwrap_or_default()
}

fn name_in_source(finder: &SourceFinder, member: &Member) -> String {
    let is_csharp = finder.context.builds.language(member.owner.module) == Some(Language::CSharp);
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

/// docfx leads to a file's page on github.com only, and anywhere else to its bytes.
fn href(url: &str) -> String {
    let on_github = url.starts_with("https://raw.githubusercontent.com/").then(|| Hosted::at(url)).flatten();
    on_github.map_or_else(|| url.to_owned(), |file| file.page)
}

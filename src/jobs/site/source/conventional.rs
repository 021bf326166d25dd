//! The site of a repository or a package that has no `docfx.json`.

use std::path::Path;

use super::{ArticleFile, MARKDOWN, Mapped, Source, is_named};
use crate::base::input::{self, Journal, absolute, has_ending, or_current};
use crate::describing::comments::commonmark::escape;
use crate::describing::source::Remotes;
use crate::getting::locate::{self, About};
use crate::jobs::site::theme::IconLink;
use crate::jobs::site::{Options, api, links};
use crate::working::docset::Job;
use crate::working::docset::build::slashed;
use crate::{Error, ErrorKind, Result};

pub(super) fn read(options: &Options, output: Option<&Path>, journal: &Journal) -> Result<Source> {
    let folder = &options.folder;
    let mut source = Source { root: folder.clone(), uses_git: true, is_conventional: true, ..Source::default() };
    // Such articles were written for the repository's host to show.
    source.markdown.is_for_github = true;
    let mut inputs = options.inputs.clone();
    if inputs.paths.is_empty() {
        (inputs.paths, inputs.build.libraries_only) = (locate::usual_projects(folder, journal)?, true);
    }
    let name = match locate::about(&inputs, journal)? {
        Some(about) => add_package(&mut source, about),
        None => add_repository(&mut source, output, journal)?,
    };
    source.metadata.global.extend(["_appName", "_appTitle"].map(|key| (key.to_owned(), name.clone().into())));
    if !inputs.paths.is_empty() {
        let job = Job::new(inputs.or_all_frameworks(), options.api.clone(), folder.join("api"));
        source.parts.push(api::Part { job, folder: "api/".to_owned() });
    } else if source.articles.is_empty() {
        let message = format_args!("{} has no docfx.json, README.md, docs/ or project", or_current(folder).display());
        return Err(Error::new(ErrorKind::Usage, message)
            .with_help("name a docfx.json, or the assemblies, projects or package"));
    }
    Ok(source)
}

/// Returns the site's name.
fn add_package(source: &mut Source, About { identity, description, readme }: About) -> String {
    let (path, text) = readme.unwrap_or_else(|| {
        let mut text = "# ".to_owned();
        escape::text(&mut text, &identity.id.to_string());
        for line in description.iter().flat_map(|description| description.lines()) {
            text.push('\n');
            let start = text.len();
            escape::text(&mut text, line.trim());
            escape::line_start(&mut text, start);
        }
        (format!("{}.nuspec", identity.id).into(), text)
    });
    source.articles.push(ArticleFile { path, address: "index.html".to_owned(), foreign: Some(text) });
    format!("{} {}", identity.id, identity.version)
}

/// Returns the site's name.
fn add_repository(source: &mut Source, output: Option<&Path>, journal: &Journal) -> Result<String> {
    let root = source.root.clone();
    let readme = journal.file_in(&root, "README.md");
    source.articles.extend(readme.map(|path| ArticleFile { path, address: "index.html".to_owned(), foreign: None }));
    let guide = root.join("docs");
    let files = if journal.is_dir(&guide) { input::walk(journal, &guide, output)? } else { Vec::new() };
    for path in files {
        let address = slashed(path.strip_prefix(&root).unwrap_or(&path));
        if address.split('/').any(|name| matches!(name, "_site" | "node_modules" | "includes")) {
            continue;
        }
        if is_named(&path, "toc.yml") {
            source.tocs.push(Mapped { path, address });
        } else if has_ending(&path, MARKDOWN) {
            // As on a repository's host, a folder shows its README.
            let is_index = is_named(&path, "README.md") && !journal.is_file(&path.with_file_name("index.md"));
            let address = if is_index { format!("{}index.md", links::folder_of(&address)) } else { address };
            source.articles.push(ArticleFile::of(Mapped { path, address }));
        }
    }

    let full = absolute(or_current(&root));
    let remote = Remotes::default().of(&full.join("README.md"), journal).filter(|(_, path)| path == "README.md");
    let Some((host, link)) = remote.and_then(|(remote, _)| remote.home()) else {
        return Ok(full.file_name().unwrap_or_default().to_string_lossy().into_owned());
    };
    let name = links::unescaped(link.rsplit('/').next().unwrap_or_default()).into_owned();
    let icon = host.split('.').next().unwrap_or_default().to_owned();
    source.icon_links.push(IconLink { icon, link, title: "Repository".to_owned() });
    Ok(name)
}

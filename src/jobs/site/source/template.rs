//! What is taken from the folders that `template` names: static files, and the `iconLinks` of `public/main.js`.

use std::path::Path;

use serde::Deserialize;

use super::{Mapped, Source};
use crate::base::diagnostics::some_of;
use crate::base::input::{self, Journal, has_ending, text};
use crate::jobs::site::theme::IconLink;
use crate::working::docset::build::{Build, slashed};
use crate::working::docset::joined;
use crate::{Place, Result, Warning};

pub(super) fn add_all(source: &mut Source, build: &Build, journal: &Journal) -> Result<()> {
    for name in build.templates.iter().filter(|name| !name.is_empty()) {
        let folder = joined(&source.root, name);
        let is_docfxs =
            ["default", "modern", "statictoc", "pdf.default", "iframe.html"].iter().any(|own| name.starts_with(own));
        if !journal.is_dir(&folder) {
            if !is_docfxs {
                journal.warn(build.warning_at(name, format_args!("the template {} does not exist", folder.display())));
            }
            continue;
        }
        let unused = add(source, &folder, journal)?;
        if !unused.is_empty() {
            let message = format_args!("the site has its own layout, so {name} loses {}", some_of(unused));
            journal.warn(
                build
                    .warning_at(name, message)
                    .with_help("public/main.css and the iconLinks of public/main.js are kept"),
            );
        }
    }
    Ok(())
}

/// Returns the files that would have changed docfx's pages, and do not change ours.
fn add(source: &mut Source, folder: &Path, journal: &Journal) -> Result<Vec<String>> {
    let mut unused = Vec::new();
    for path in input::walk(journal, folder, None)? {
        let address = slashed(path.strip_prefix(folder).unwrap_or(&path));
        let is_renderer = !address.contains('/') && has_ending(&path, &["js", "json"])
            || has_ending(&path, &["tmpl", "partial", "liquid"]);
        if address == "public/main.js" {
            source.icon_links = icon_links(&path, journal)?;
        } else if is_renderer || address.starts_with("plugins/") {
            unused.push(address);
        } else {
            if matches!(&*address, "styles/main.css" | "styles/main.js") {
                unused.push(address.clone());
            }
            // As in docfx, a later template's file replaces an earlier one's, and a resource.
            source.resources.retain(|earlier| earlier.address != address);
            source.resources.push(Mapped { path, address });
        }
    }
    Ok(unused)
}

#[derive(Deserialize)]
struct Written {
    #[serde(default)]
    icon: String,
    href: String,
    #[serde(default)]
    title: String,
}

/// The script is not run. A list of plain objects in JavaScript is YAML too, once its comments are gone.
fn icon_links(path: &Path, journal: &Journal) -> Result<Vec<IconLink>> {
    let script = without_comments(&text::decode_lossy(&journal.read(path)?));
    let found = script.split_once("iconLinks").and_then(|(before, rest)| {
        let (list, after) = rest.trim_start_matches(['"', '\'', ':', ' ', '\n']).split_once(']')?;
        let written: Vec<Written> = text::yaml(path, &format!("{}]", list.replace(['\n', '\t'], " "))).ok()?;
        Some((written, [before, after].concat()))
    });
    let (written, rest) = found.unwrap_or((Vec::new(), script));
    if rest.replacen("export default", "", 1).contains(char::is_alphanumeric) {
        let warning = Warning::new("this script is not run: only a plain list of `iconLinks` is taken from it");
        journal.warn(warning.at(Place::line(path, 1)));
    }
    Ok(written.into_iter().map(|Written { icon, href, title }| IconLink { icon, link: href, title }).collect())
}

/// It also puts a space after each colon, which YAML needs.
fn without_comments(script: &str) -> String {
    let (mut plain, mut quote, mut rest) = (String::new(), None, script);
    while let Some(next) = rest.chars().next() {
        let end =
            [("//", "\n"), ("/*", "*/")].into_iter().find(|(start, _)| quote.is_none() && rest.starts_with(start));
        if let Some((_, end)) = end {
            rest = rest.split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        quote = if quote.is_none() {
            Some(next).filter(|mark| "\"'`".contains(*mark))
        } else {
            quote.filter(|mark| *mark != next)
        };
        plain.extend([next].into_iter().chain((quote.is_none() && next == ':').then_some(' ')).filter(|c| *c != '\r'));
        rest = &rest[next.len_utf8()..];
    }
    plain
}

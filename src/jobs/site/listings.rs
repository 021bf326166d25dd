//! The files that list the site for programs: `xrefmap.yml`, `sitemap.xml` and `llms.txt`.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use serde_json::{Map, Value};

use super::api::{Catalog, changes};
use super::directory::Occupant;
use super::files::Files;
use super::source::metadata;
use super::whole::Site;
use super::{html, links};
use crate::Result;
use crate::base::emit::Format;
use crate::base::output::Draft;
use crate::describing::comments::commonmark::escape;
use crate::working::docset::build::field;
use crate::working::maps::entry::scalar;
use crate::working::maps::{self, Entry};

/// A resource with the name of one of them stays in its place.
pub(super) fn write_all(site: &Site, files: &dyn Files) -> Result<()> {
    let write =
        |address, parts: &[&[u8]]| if site.directory.is_taken(address) { Ok(()) } else { files.write(address, parts) };
    let mut map = Draft::default();
    maps::write(&mut map, Format::Yaml, xref_entries(site))?;
    write("xrefmap.yml", &map.parts())?;
    drop(map);
    // GitHub Pages would otherwise give a branch to Jekyll, which takes the Markdown copies for templates.
    write(".nojekyll", &[])?;
    write("llms.txt", &[for_models(site).as_bytes()])?;
    site.source.base_url().map_or(Ok(()), |base| write("sitemap.xml", &[sitemap(site, &base)?.as_bytes()]))
}

fn xref_entries(site: &Site) -> Vec<Entry> {
    let of_articles = site.articles.iter().filter_map(|article| {
        let (uid, href) = (article.uid()?, links::to(&article.address));
        Some(Entry::of(&[("uid", Some(&uid)), ("name", Some(&article.title)), ("href", Some(&href))]))
    });
    let mut entries = Vec::from_iter(of_articles);
    for catalog in site.catalogs.iter().rev() {
        entries.par_extend(catalog.entries.par_iter().map(|entry| {
            let target = &entry.target;
            let properties = [
                ("uid", &entry.uid),
                ("name", &target.name),
                ("href", &target.link),
                ("commentId", &entry.comment_id),
                ("fullName", &target.full_name),
                ("nameWithType", &target.name_with_type),
            ];
            Entry::of(&properties.map(|(key, value)| (key, Some(value.as_str()))))
        }));
    }
    maps::sort(&mut entries);
    entries.dedup_by(|later, first| later.uid() == first.uid());
    entries
}

/// The pages of the API that no file of the author's replaces, each with the part that it is of.
fn api_pages<'s>(site: &'s Site) -> impl Iterator<Item = (usize, &'s str)> {
    let pages = site
        .catalogs
        .iter()
        .enumerate()
        .flat_map(|(at, Catalog { pages, .. })| pages.iter().map(move |page| (at, &**page)));
    let mut seen = FxHashSet::default();
    pages.filter(move |(_, address)| !site.directory.is_taken(address) && seen.insert(*address))
}

/// docfx gives each page the time of the build. Here a page has a date only if one is set, so that builds repeat.
fn sitemap(site: &Site, base: &str) -> Result<String> {
    let Site { source, articles, .. } = site;
    let by_file = field(&source.sitemap, "fileOptions").and_then(Value::as_object).into_iter().flatten();
    let by_file = by_file.filter_map(|(pattern, options)| Some((pattern, options.as_object()?)));
    let by_file =
        by_file.map(|(pattern, options)| Ok((metadata::glob(pattern)?, options))).collect::<Result<Vec<_>>>()?;

    let articles = articles.iter().filter(|article| article.redirection(source).is_none());
    let mut pages = Vec::from_iter(articles.map(|article| (&*article.address, article.file.path.clone())));
    pages.extend(api_pages(site).map(|(at, address)| (address, site.file_of_api_page(at, address))));
    pages.sort();
    let mut out =
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"
            .to_owned();
    for (address, path) in pages {
        let own = by_file.iter().rfind(|(glob, _)| glob.matches(&source.name_of(&path))).map(|(_, options)| *options);
        let of = |options: &Map<String, Value>, key| field(options, key).and_then(scalar);
        let base = own
            .and_then(|own| of(own, "baseUrl"))
            .map_or(base.to_owned(), |own| format!("{}/", own.trim_end_matches('/')));
        let option = |key| own.and_then(|own| of(own, key)).or_else(|| of(&source.sitemap, key));
        let values = [
            ("loc", Some(base + &links::to(address))),
            ("lastmod", option("lastmod")),
            ("changefreq", option("changefreq").map(|word| word.to_lowercase())),
            ("priority", option("priority")),
        ];
        out.push_str("  <url>");
        for (name, value) in values.into_iter().filter_map(|(name, value)| Some((name, value?))) {
            out.extend(["<", name, ">"]);
            html::escape(&mut out, &value.replace(char::is_control, " "));
            out.extend(["</", name, ">"]);
        }
        out.push_str("</url>\n");
    }
    Ok(out + "</urlset>\n")
}

/// Links to the Markdown copies: the articles in the order of the contents, and then the API.
fn for_models(site: &Site) -> String {
    let Site { source, directory, .. } = site;
    let base = source.base_url().unwrap_or_default();
    let one_line = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
    let list = |out: &mut String, address: &str, title: &str, description: &str| {
        out.push_str("- ");
        escape::link(out, &one_line(title), &[&*base, &links::to(&links::markdown_copy(address))].concat());
        if !description.is_empty() {
            out.push_str(": ");
            escape::text(out, &one_line(description));
        }
        out.push('\n');
    };

    let (mut guide, mut api, mut seen) = (String::new(), String::new(), FxHashSet::default());
    let addresses = ["index.html"]
        .into_iter()
        .chain(site.navigation.listed())
        .chain(site.articles.iter().map(|article| &*article.address));
    for address in addresses {
        if let Some(Occupant::Article(article)) = directory.at(address)
            && seen.insert(address)
            && article.redirection(source).is_none()
            && !article.is_unlisted(source)
        {
            list(&mut guide, address, &article.title, article.description(source));
        }
    }
    for address in site.catalogs.iter().filter_map(|catalog| catalog.changes.as_ref()) {
        if !directory.is_taken(address) && !site.api_settings(address).is_unlisted {
            list(&mut api, address, changes::TITLE, changes::DESCRIPTION);
        }
    }
    for entry in site
        .catalogs
        .iter()
        .flat_map(|catalog| &catalog.entries)
        .filter(|entry| entry.comment_id.starts_with(['N', 'T']))
    {
        let Some(address) = links::address_of(&entry.target.link).filter(|address| !directory.is_taken(address)) else {
            continue;
        };
        if !site.api_settings(&address).is_unlisted {
            list(&mut api, &address, &entry.target.full_name, "");
        }
    }

    let mut out = "# ".to_owned();
    escape::text(&mut out, &one_line(if site.plain.name.is_empty() { "Documentation" } else { &site.plain.name }));
    out.push('\n');
    for (heading, links) in [("Guide", guide), ("API", api)].into_iter().filter(|(_, links)| !links.is_empty()) {
        out.extend(["\n## ", heading, "\n\n", &links]);
    }
    out
}

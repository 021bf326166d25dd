//! `dllmeta site`. tests/site-client has what needs a browser.

mod api;
mod config;
mod contents;
mod conventions;
mod links;
mod serve;

use regex::Regex;
use url::Url;

use crate::support::Scratch;

/// Takes all Markdown and YAML for content, and the API from `lib/`. `more` are further keys of `build`, each with a comma.
fn docfx_json(with_api: bool, more: &str) -> String {
    let metadata = if with_api { r#""metadata": [{ "src": "lib/*.dll", "dest": "api" }],"# } else { "" };
    format!("{{ {metadata}\n\"build\": {{ {more}\n\"content\": \"**/*.{{md,yml}}\", \"resource\": \"images/**\" }} }}")
}

/// A folder with these files, and with a `docfx.json` without an API unless that is one of them.
fn docset(files: &[(&str, &str)]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("docfx.json", docfx_json(false, ""));
    files.iter().for_each(|(name, text)| scratch.write(name, text));
    scratch
}

/// As [`docset`], with Zoo as its API.
fn docset_of_zoo(more: &str, files: &[(&str, &str)]) -> Scratch {
    let scratch = docset(&[&[("docfx.json", &*docfx_json(true, more))], files].concat());
    scratch.copy_fixture("zoo", "lib");
    scratch
}

/// What lies before a page's `<article>`, in it, and after it.
#[track_caller]
fn parts(scratch: &Scratch, address: &str) -> [String; 3] {
    let page = scratch.read(&format!("_site/{address}"));
    let (before, rest) = page.split_once("<article").unwrap();
    let (article, after) = rest.split_once("</article>").unwrap();
    [before, article, after].map(str::to_owned)
}

#[track_caller]
fn article(scratch: &Scratch, address: &str) -> String {
    parts(scratch, address)[1].clone()
}

/// Each `href` and `src`.
fn links_in(html: &str) -> Vec<String> {
    Regex::new(r#"\b(?:href|src)="([^"]*)""#).unwrap().captures_iter(html).map(|found| found[1].to_owned()).collect()
}

/// Each link that comes before the article, as its text, `=`, and where it leads from the root.
#[track_caller]
fn navigation(scratch: &Scratch, address: &str) -> Vec<String> {
    let link = Regex::new(r#"<a [^>]*?href="([^"]*)"[^>]*>((?:[^<]|<wbr>)+)</a>"#).unwrap();
    let page = Url::parse("site:/").unwrap().join(address).unwrap();
    let target = |href: &str| page.join(href).unwrap().as_str().replace("site:/", "");
    let entry = |found: regex::Captures| format!("{}={}", found[2].replace("<wbr>", ""), target(&found[1]));
    link.captures_iter(&parts(scratch, address)[0]).map(entry).collect()
}

#[track_caller]
fn assert_has(text: &str, wanted: &[&str]) {
    let missing = Vec::from_iter(wanted.iter().filter(|part| !text.contains(**part)));
    assert!(missing.is_empty(), "{missing:#?} are not in {text}");
}

/// Makes the folder a clone of a repository on GitHub, as far as a site can tell.
fn make_clone(scratch: &Scratch) {
    scratch.write(".git/config", "[remote \"origin\"]\nurl = git@github.com:example/zoo.git\n");
    scratch.write(".git/HEAD", "ref: refs/heads/trunk\n");
}

/// Runs `dllmeta site` without the variables in which a CI service names its branch. Returns what it said.
#[track_caller]
fn build_clone(scratch: &Scratch) -> String {
    String::from_utf8(scratch.command().env_clear().args(["site"]).assert().success().get_output().stderr.clone())
        .unwrap()
}

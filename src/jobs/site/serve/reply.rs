//! The answer to one request. An address is only ever looked up among the site's files, and never becomes a path.

use std::borrow::Cow;
use std::net::IpAddr;
use std::ops::Range;

use percent_encoding::percent_decode_str;
use tiny_http::{Header, Method, Request, Response};

use super::content_type::{self, HTML, JSON, SCRIPT, TEXT};
use super::shared::{Edition, Shared};

/// The server's own addresses. No file of a site has a name that begins so.
const SCRIPT_PATH: &str = "/.dllmeta/reload.js";
const CHANGES_PATH: &str = "/.dllmeta/changes";

/// Stands in for a site or a 404 page that is not there, so that the script has a page to run in.
const BLANK_PAGE: &str = "<!DOCTYPE html>\n<html lang=\"en\"><meta name=\"color-scheme\" content=\"light dark\">\
    <title>No page</title><body><p>The site has no page here.</p></body></html>\n";

struct Reply<'a> {
    status: u16,
    headers: Vec<(&'static str, String)>,
    body: Cow<'a, [u8]>,
}

impl<'a> Reply<'a> {
    fn new(status: u16, content_type: &str, body: impl Into<Cow<'a, [u8]>>) -> Self {
        let reply = Self { status, headers: Vec::new(), body: body.into() };
        reply.with("Content-Type", content_type).with("Cache-Control", "no-store")
    }

    fn with(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    /// A reader that has gone is no failure.
    fn send(self, request: Request) {
        let headers = self.headers.iter().filter_map(|(name, value)| Header::from_bytes(*name, value.as_str()).ok());
        let response = Response::new(self.status.into(), headers.collect(), &*self.body, Some(self.body.len()), None);
        let _ = request.respond(response.with_chunked_threshold(usize::MAX));
    }
}

pub(super) fn answer(request: Request, shared: &Shared) {
    if !header(&request, "Host").is_none_or(is_this_machine) {
        return Reply::new(403, TEXT, b"This server answers only to localhost and 127.0.0.1.\n").send(request);
    } else if !matches!(request.method(), Method::Get | Method::Head) {
        return Reply::new(405, TEXT, b"This server only shows files.\n").with("Allow", "GET, HEAD").send(request);
    }
    let Some(edition) = shared.edition() else { return };
    let (path, query) = request.url().split_at(request.url().find('?').unwrap_or(request.url().len()));
    let reply = match path {
        SCRIPT_PATH => Reply::new(200, SCRIPT, include_bytes!("reload.js")),
        CHANGES_PATH => {
            // The site that it holds must not be kept for as long as the page waits.
            drop(edition);
            let Some(next) = shared.edition_after(query.trim_start_matches("?after=")) else { return };
            let news = serde_json::json!({"id": next.id, "site": next.site_id, "problem": next.problem});
            return Reply::new(200, JSON, news.to_string().into_bytes()).send(request);
        }
        _ => match find(&edition, path) {
            Found::File(address, content) if content_type::of(&address) == HTML => {
                shared.note_shown(&address);
                page(200, content, &edition)
            }
            Found::File(address, content) => file(content_type::of(&address), content, header(&request, "Range")),
            // The links of its page start from the folder.
            Found::Folder => Reply::new(302, TEXT, b"").with("Location", format!("{path}/{query}")),
            Found::Nothing if edition.has_site() => {
                page(404, edition.file("404.html").map_or(BLANK_PAGE.as_bytes(), |own| own), &edition)
            }
            Found::Nothing => {
                if header(&request, "Accept").is_some_and(|types| types.contains("text/html")) {
                    shared.note_shown("index.html");
                }
                page(503, BLANK_PAGE.as_bytes(), &edition)
            }
        },
    };
    reply.send(request);
}

fn header<'r>(request: &'r Request, name: &'static str) -> Option<&'r str> {
    request.headers().iter().find(|header| header.field.equiv(name)).map(|header| header.value.as_str())
}

/// Another site can have its own name lead to loopback, and would then be allowed to read this one.
///
/// The port may be any, as it is at the far end of a tunnel.
pub(super) fn is_this_machine(host: &str) -> bool {
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    let name = name.trim_matches(['[', ']']).to_ascii_lowercase();
    name == "localhost" || name.ends_with(".localhost") || name.parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback())
}

enum Found<'e> {
    /// With its address.
    File(String, &'e [u8]),
    /// A folder with a page, named without its final `/`.
    Folder,
    Nothing,
}

/// As on GitHub Pages, a page may be named without `.html`.
fn find<'e>(edition: &'e Edition, path: &str) -> Found<'e> {
    let Some(Ok(address)) = path.strip_prefix('/').map(|rest| percent_decode_str(rest).decode_utf8()) else {
        return Found::Nothing;
    };
    let with = |ending: &str| {
        let address = format!("{address}{ending}");
        edition.file(&address).map(|content| Found::File(address, content))
    };
    let found = if path.ends_with('/') {
        with("index.html")
    } else {
        with("").or_else(|| with(".html")).or_else(|| with("/index.html").map(|_| Found::Folder))
    };
    found.unwrap_or(Found::Nothing)
}

/// With the script that reloads it.
fn page<'a>(status: u16, html: &[u8], edition: &Edition) -> Reply<'a> {
    let script = format!("<script src=\"{SCRIPT_PATH}\" data-site=\"{}\"></script>", edition.site_id);
    // A browser moves what follows `</html>` into the body, so no page has to be searched for a place.
    Reply::new(status, HTML, [html, script.as_bytes()].concat())
}

fn file<'a>(content_type: &str, content: &'a [u8], range: Option<&str>) -> Reply<'a> {
    let size = content.len();
    let reply = match range.and_then(|range| wanted_range(range, size)) {
        None => Reply::new(200, content_type, content),
        Some(range) if range.is_empty() => Reply::new(416, TEXT, b"").with("Content-Range", format!("bytes */{size}")),
        Some(Range { start, end }) => Reply::new(206, content_type, &content[start..end])
            .with("Content-Range", format!("bytes {start}-{}/{size}", end - 1)),
    };
    reply.with("Accept-Ranges", "bytes")
}

/// What a `Range` header asks for of `size` bytes. `None` if it is not one valid range, and is to be passed over.
pub(super) fn wanted_range(header: &str, size: usize) -> Option<Range<usize>> {
    match header.strip_prefix("bytes=")?.trim().split_once('-')? {
        ("", count) => Some(size.saturating_sub(count.parse().ok()?)..size),
        (first, "") => Some(first.parse().ok()?..size),
        (first, last) => {
            let (first, last): (usize, usize) = (first.parse().ok()?, last.parse().ok()?);
            (first <= last).then(|| first..size.min(last.saturating_add(1)))
        }
    }
}

//! Maps at URLs, from a server that each test starts on loopback.

pub mod https;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::xref_site::{Site, assert_says};

const MAP: &str = "### YamlMime:XRefMap\nreferences:\n- {uid: cat, name: Cat, href: cat.html}\n";

/// Gives its answers in turn, and after the last hangs up on every request. It is its own proxy too.
struct Server {
    url: String,
    /// In lower case.
    requests: Arc<Mutex<Vec<String>>>,
}

impl Server {
    fn start(answers: Vec<Vec<u8>>) -> Self {
        Self::on(TcpListener::bind("127.0.0.1:0").unwrap(), answers)
    }

    fn on(listener: TcpListener, answers: Vec<Vec<u8>>) -> Self {
        let server = Self { url: format!("http://{}", listener.local_addr().unwrap()), requests: Arc::default() };
        let (requests, mut answers) = (Arc::clone(&server.requests), answers.into_iter());
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                while is_tunnel(&stream, &requests) {
                    stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
                }
                if let Some(answer) = answers.next() {
                    // Waits for the client to hang up, which it may do early.
                    let _ = stream.write_all(&answer).and_then(|()| stream.read(&mut [0]));
                }
            }
        });
        server
    }

    fn request(&self, at: usize) -> String {
        self.requests.lock().unwrap()[at].clone()
    }

    fn map(&self, flags: &str) -> String {
        format!("map {}/api/xrefmap.yml -o map.json {flags}", self.url)
    }
}

/// Reads and records one request.
fn is_tunnel(stream: impl Read, requests: &Mutex<Vec<String>>) -> bool {
    let lines = BufReader::new(stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let request = lines.collect::<Vec<_>>().join("\n").to_lowercase();
    requests.lock().unwrap().push(request.clone());
    request.starts_with("connect ")
}

fn answer(status_and_headers: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let head = format!("HTTP/1.1 {status_and_headers}\r\nContent-Length: {}\r\n\r\n", body.as_ref().len());
    [head.as_bytes(), body.as_ref()].concat()
}

#[test]
fn links_start_where_a_redirected_and_gzipped_map_was_asked_for() {
    let mut packed = GzEncoder::new(Vec::new(), Compression::default());
    packed.write_all(MAP.as_bytes()).unwrap();
    let gzipped = answer("200 OK\r\nContent-Encoding: gzip", packed.finish().unwrap());
    let server = Server::start(vec![answer("302 Found\r\nLocation: /v2/map", ""), gzipped]);
    let site = Site::new(&[("in/a.md", "@cat"), ("in/docfx.yml", &format!("xref:\n- {}/latest", server.url))]);
    site.run("resolve in -o out");
    assert_eq!(site.read("out/a.md"), format!("[Cat]({}/cat.html)", server.url));
}

#[test]
fn a_cached_map_is_revalidated_and_replaced_when_it_changes() {
    let first = answer("200 OK\r\nETag: \"one\"\r\nLast-Modified: Mon, 01 Jan 2024 00:00:00 GMT", MAP);
    let server =
        Server::start(vec![first, answer("304 Not Modified", ""), answer("200 OK", MAP.replace("Cat", "New"))]);
    let site = Site::new(&[]);
    for name in ["Cat", "Cat", "New"] {
        assert!(!site.run(&server.map("")).contains("cached"));
        assert_eq!(site.column("map.json", "name"), [name]);
    }
    assert_says(&server.request(1), "if-none-match: \"one\"");
    assert_says(&server.request(1), "if-modified-since: mon, 01 jan 2024");
}

#[test]
fn the_cache_serves_when_the_server_cannot_but_not_when_the_map_is_gone() {
    let answers = [("200 OK", MAP), ("200 OK", "<html>Log in"), ("404 Not Found", ""), ("503 Busy", "")];
    let (server, site) = (Server::start(answers.map(|(status, body)| answer(status, body)).to_vec()), Site::new(&[]));
    assert_says(&site.exits(1, &server.map("--offline")), "no copy of it is cached");
    site.run(&server.map(""));
    assert_says(&site.exits(1, &server.map("")), "is HTML");
    assert_says(&site.exits(1, &server.map("")), &format!("{}/api/xrefmap.yml: status 404", server.url));
    for flags in ["", "", "--offline"] {
        std::fs::remove_file(site.path("map.json")).unwrap();
        assert_says(&site.run(&server.map(flags)), "the cached copy is used");
        assert_eq!(site.column("map.json", "name"), ["Cat"]);
    }
    assert_eq!(server.requests.lock().unwrap().len(), 5);
}

#[test]
fn a_cache_file_that_is_cut_or_of_another_version_is_passed_over() {
    let (server, site) = (Server::start(vec![answer("200 OK", MAP)]), Site::new(&[]));
    site.run(&server.map(""));
    let file = std::fs::read_dir(site.path("cache/xref")).unwrap().next().unwrap().unwrap().path();
    let good = std::fs::read_to_string(&file).unwrap();
    for spoiled in [good.replace("\"version\":1", "\"version\":2"), good.trim_end().to_owned()] {
        std::fs::write(&file, spoiled).unwrap();
        assert_says(&site.exits(1, &server.map("--offline")), "no copy of it is cached");
    }
}

#[test]
fn a_damaged_copy_is_fetched_again_and_what_killed_runs_left_is_cleared() {
    let whole = answer("200 OK\r\nETag: \"one\"", MAP);
    let server = Server::start(vec![whole.clone(), answer("304 Not Modified", ""), whole]);
    let left = ["cache/xref/.dllmeta-00ff", "cache/xref/69d92c88fd7a88ed.1-0"];
    let site = Site::new(&[(left[0], "half"), (left[1], "half")]);
    site.run(&server.map(""));
    for file in std::fs::read_dir(site.path("cache/xref")).unwrap().map(|entry| entry.unwrap().path()) {
        std::fs::write(&file, std::fs::read_to_string(&file).unwrap().replace("- {uid", "- {{{{")).unwrap();
        std::fs::File::options().write(true).open(file).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    }
    assert!(left.iter().all(|name| site.path(name).exists()));
    site.run(&server.map(""));
    assert!(!server.request(2).contains("if-none-match"));
    assert_eq!(std::fs::read_dir(site.path("cache/xref")).unwrap().count(), 1);
}

#[test]
fn a_silent_server_times_out() {
    for said_so_far in ["", "HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nreferences:"] {
        let server = Server::start(vec![said_so_far.into()]);
        assert_says(&Site::new(&[]).exits(1, &server.map("--timeout 1")), "timeout");
    }
}

#[test]
fn endless_redirects_and_huge_maps_meet_a_limit() {
    let huge = b"HTTP/1.1 200 OK\r\nContent-Length: 9000000000\r\n\r\n".to_vec();
    for answers in [vec![answer("301 Moved\r\nLocation: /again", ""); 11], vec![huge]] {
        assert_says(&Site::new(&[]).exits(1, &Server::start(answers).map("")), "past the limit");
    }
}

#[test]
fn the_proxy_is_used_unless_no_proxy_names_the_host() {
    let (proxy, origin) = (Server::start(vec![answer("200 OK", MAP)]), Server::start(vec![answer("200 OK", MAP)]));
    let mut site = Site::new(&[]);
    site.variables.push(("HTTP_PROXY", proxy.url.clone()));
    site.run(&origin.map(""));
    assert_says(&proxy.request(0), &origin.url.replace("http://", "connect "));
    assert!(origin.requests.lock().unwrap().is_empty());
    site.variables.push(("NO_PROXY", "other.example, 127.0.0.1".to_owned()));
    site.run(&origin.map(""));
    assert_says(&origin.request(0), "get /api/xrefmap.yml");
}

#[test]
fn a_password_goes_to_the_server_and_nowhere_else() {
    let (server, site) = (Server::start(vec![answer("200 OK", MAP), answer("403 Forbidden", "")]), Site::new(&[]));
    let words = server.map("").replace("://", "://me:secret@");
    site.run(&words);
    assert_says(&server.request(0), "authorization: basic");
    assert_eq!(site.column("map.json", "href"), [format!("{}/api/cat.html", server.url)]);
    assert!(!site.exits(1, &words).contains("secret"));
}

#[test]
fn credentials_are_decoded_and_follow_redirects_within_their_origin_only() {
    let other = Server::start(vec![answer("200 OK", MAP)]);
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let to = |place: String| answer(&format!("302 Found\r\nLocation: {place}"), "");
    let own = format!("http://{}/blob", listener.local_addr().unwrap());
    let server = Server::on(listener, vec![to(own), to(other.url.clone())]);
    Site::new(&[]).run(&server.map("").replace("://", "://me%40zoo.example:a%2Fb@"));
    // me@zoo.example:a/b
    let sent = "authorization: Basic bWVAem9vLmV4YW1wbGU6YS9i".to_lowercase();
    assert_says(&server.request(0), &sent);
    assert_says(&server.request(1), &sent);
    assert!(!other.request(0).contains("authorization"));
}

#[test]
fn a_map_that_a_guarded_map_redirects_to_gets_its_credentials() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let first = format!("redirections:\n- href: http://{}/more/map.yml", listener.local_addr().unwrap());
    let (server, site) = (Server::on(listener, vec![answer("200 OK", first), answer("200 OK", MAP)]), Site::new(&[]));
    site.run(&server.map("").replace("://", "://me:secret@"));
    assert_says(&server.request(1), "authorization: basic");
    assert_eq!(site.column("map.json", "href"), [format!("{}/more/cat.html", server.url)]);
}

#[test]
fn a_location_may_be_in_utf_8_or_a_legacy_code_page() {
    for (name, asked) in [("größe".as_bytes(), "/gr%c3%b6%c3%9fe"), (b"gr\xf6\xdfe", "/gr%f6%dfe")] {
        let moved = [b"HTTP/1.1 302 Found\r\nContent-Length: 0\r\nLocation: /", name, b"\r\n\r\n"].concat();
        let server = Server::start(vec![moved, answer("200 OK", MAP)]);
        Site::new(&[]).run(&server.map(""));
        assert_says(&server.request(1), &format!("get {asked} "));
    }
}

#[test]
fn a_cache_of_the_first_release_still_opens() {
    // As dllmeta 0.1.0 wrote and named it. The run is offline, so nothing is asked of that port.
    const STORED: &str = r#"{"version":1,"url":"http://127.0.0.1:42481/api/xrefmap.yml","location":"http://127.0.0.1:42481/v2/map","etag":"\"one\"","last_modified":"Mon, 01 Jan 2024 00:00:00 GMT","length":73}
### YamlMime:XRefMap
references:
- {uid: cat, name: Cat, href: cat.html}
"#;
    let site = Site::new(&[("cache/xref/69d92c88fd7a88ed", STORED)]);
    site.run("map http://127.0.0.1:42481/api/xrefmap.yml -o map.json --offline");
    assert_eq!(site.column("map.json", "href"), ["http://127.0.0.1:42481/api/cat.html"]);
    assert_eq!(site.read("cache/xref/69d92c88fd7a88ed"), STORED);
}

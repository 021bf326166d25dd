//! A V3 feed on loopback.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, MutexGuard};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::{Value, json};
use sha2::{Digest, Sha512};

use super::Package;

pub struct Feed {
    pub origin: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub struct State {
    /// Whole answers, by path.
    pub answers: HashMap<String, Vec<u8>>,
    /// Those that are given before them, once each.
    pub first_answers: HashMap<&'static str, Vec<Vec<u8>>>,
    /// `name:password`.
    pub login: Option<&'static str>,
    /// Hangs up on every request.
    pub is_down: bool,
    /// The path of each, and whether it came with credentials.
    pub requests: Vec<(String, bool)>,
    /// For each ID, the entries of its registration.
    entries: HashMap<String, Vec<Value>>,
}

pub fn answer(status_and_headers: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let length = body.as_ref().len();
    let head = format!("HTTP/1.1 {status_and_headers}\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n");
    [head.as_bytes(), body.as_ref()].concat()
}

impl Feed {
    pub fn start(packages: &[Package]) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let feed = Self { origin: format!("http://{}", listener.local_addr().unwrap()), state: Arc::default() };
        let state = Arc::clone(&feed.state);
        std::thread::spawn(move || listener.incoming().flatten().for_each(|stream| serve(stream, &state)));
        feed.lead_to(&feed.origin);
        packages.iter().for_each(|package| feed.add(package, true));
        feed
    }

    pub fn url(&self) -> String {
        format!("{}/v3/index.json", self.origin)
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    /// Has the service index name the resources of the feed at this origin.
    pub fn lead_to(&self, origin: &str) {
        let resources = [
            json!({"@id": format!("{origin}/content"), "@type": "PackageBaseAddress/3.0.0"}),
            json!({"@id": format!("{origin}/registration/"), "@type": "RegistrationsBaseUrl/3.6.0"}),
        ];
        self.put("/v3/index.json", json!({"version": "3.0.0", "resources": resources}));
    }

    /// Each version has a page of its own that the index only names, and its hash in the catalog.
    pub fn add(&self, package: &Package, is_listed: bool) {
        let (origin, id, version) = (&self.origin, package.id.to_lowercase(), package.version.to_lowercase());
        let (archive, catalog) =
            (format!("/content/{id}/{version}/{id}.{version}.nupkg"), format!("/catalog/{id}.{version}.json"));
        let hash = BASE64_STANDARD.encode(Sha512::digest(&package.archive));
        self.put(&catalog, json!({"packageHash": hash, "packageHashAlgorithm": "SHA512"}));
        let entry =
            json!({"@id": format!("{origin}{catalog}"), "id": package.id, "version": version, "listed": is_listed});
        let leaf = json!({"catalogEntry": entry, "packageContent": format!("{origin}{archive}")});
        let path = format!("/registration/{id}/{version}/page.json");
        let mut page = json!({"@id": format!("{origin}{path}"), "count": 1, "lower": version, "upper": version});
        let pages = {
            let mut state = self.state();
            state.answers.insert(archive, answer("200 OK", &package.archive));
            state.entries.entry(id.clone()).or_default().push(page.clone());
            state.entries[&id].clone()
        };
        page["items"] = json!([leaf]);
        self.put(&path, page);
        let versions: Vec<_> = pages.iter().map(|page| &page["lower"]).collect();
        self.put(&format!("/content/{id}/index.json"), json!({"versions": versions}));
        self.put(&format!("/registration/{id}/index.json"), json!({"count": pages.len(), "items": pages}));
    }

    fn put(&self, path: &str, document: Value) {
        let answer = if path.starts_with("/registration") {
            let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
            serde_json::to_writer(&mut packed, &document).unwrap();
            answer("200 OK\r\nContent-Encoding: gzip", packed.finish().unwrap())
        } else {
            answer("200 OK\r\nContent-Type: application/json", document.to_string())
        };
        self.state().answers.insert(path.to_owned(), answer);
    }

    /// The file names of the archives that were asked for.
    pub fn downloads(&self) -> String {
        let state = self.state();
        let names = state.requests.iter().filter_map(|(path, _)| path.strip_suffix(".nupkg")?.rsplit('/').next());
        names.collect::<Vec<_>>().join(" ")
    }
}

fn serve(mut stream: TcpStream, state: &Mutex<State>) {
    let head: Vec<_> =
        BufReader::new(&stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let path = head.first().and_then(|line| line.split(' ').nth(1)).unwrap_or_default();
    let login = head.iter().find_map(|line| BASE64_STANDARD.decode(line.split_once(": Basic ")?.1).ok());
    let mut state = state.lock().unwrap();
    state.requests.push((path.to_owned(), login.is_some()));
    let first = state.first_answers.get_mut(path).and_then(Vec::pop);
    let answer = match first.as_ref().or(state.answers.get(path)) {
        _ if state.is_down => return,
        _ if state.login.is_some_and(|own| login.as_deref() != Some(own.as_bytes())) => {
            answer("401 Unauthorized\r\nWWW-Authenticate: Basic realm=\"feed\"", "")
        }
        found => found.cloned().unwrap_or_else(|| answer("404 Not Found", "")),
    };
    // The client may have hung up.
    let _ = stream.write_all(&answer);
}

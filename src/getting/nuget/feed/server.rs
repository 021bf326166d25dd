//! A feed that speaks NuGet's V3 protocol: a service index, which names the URLs of the other resources.

use std::cell::{OnceCell, RefCell};
use std::collections::hash_map::{Entry as Slot, HashMap};
use std::sync::OnceLock;

use serde::Deserialize;
use url::Url;

use super::access::Access;
use super::downloads::Downloads;
use super::hash::Hash;
use super::receipt::Origin;
use super::registration::{Entry, Index, Page};
use crate::Result;
use crate::base::input::{Directory, Journal};
use crate::getting::http::{Cause, Failure};
use crate::getting::nuget::request::Id;
use crate::getting::nuget::version::Version;

const CONTENT: [&str; 1] = ["PackageBaseAddress/3.0.0"];

/// The better first: only 3.6.0 has the versions that need SemVer 2.
const REGISTRATIONS: [&str; 5] = [
    "RegistrationsBaseUrl/3.6.0",
    "RegistrationsBaseUrl/3.4.0",
    "RegistrationsBaseUrl/3.0.0-rc",
    "RegistrationsBaseUrl/3.0.0-beta",
    "RegistrationsBaseUrl",
];

pub(super) struct Server {
    access: Access,
    /// A server that is down is waited for once.
    resources: OnceLock<Result<Resources, Failure>>,
}

struct Resources {
    content: Url,
    registrations: Option<Url>,
}

#[derive(Deserialize)]
struct ServiceIndex {
    resources: Vec<serde_json::Value>,
}

#[derive(Deserialize, Default)]
struct Versions {
    versions: Vec<String>,
}

impl Server {
    pub(super) fn new(access: Access) -> Self {
        Self { access, resources: OnceLock::new() }
    }

    /// Of the service index, with no password.
    pub(super) fn url(&self) -> &Url {
        &self.access.url
    }

    pub(super) fn origin(&self) -> Origin {
        Origin::of(self.url().as_str())
    }

    pub(super) fn listing(&self, journal: &Journal, id: &Id) -> Result<Listing<'_>, Failure> {
        journal.mark_volatile();
        let resources = self.resources.get_or_init(|| self.resources()).as_ref().map_err(Failure::clone)?;
        let found: Versions = or_absent(self.access.json(&below(&resources.content, &[&id.lower, "index.json"])))?;
        let versions = found.versions.iter().filter_map(|text| Version::parse(text)).collect();
        Ok(Listing {
            server: self,
            resources,
            id: id.clone(),
            versions,
            index: OnceCell::new(),
            pages: RefCell::default(),
        })
    }

    fn resources(&self) -> Result<Resources, Failure> {
        let not_v3 = |failure: Failure| match failure.cause {
            Cause::NotFound | Cause::Refused if failure.error.help().is_none() => {
                Failure::of(Cause::Refused, failure.error).with_help(
                    "a feed is named by its V3 service index, whose URL ends in index.json; V2 is not spoken",
                )
            }
            _ => failure,
        };
        let index: ServiceIndex = self.access.json(self.url()).map_err(not_v3)?;
        let find = |kinds: &[&str]| {
            // A resource has one type or a list of them.
            let has = |types: &serde_json::Value, kind: &str| {
                types == kind || types.as_array().is_some_and(|all| all.iter().any(|one| one == kind))
            };
            let resource = kinds.iter().find_map(|kind| index.resources.iter().find(|own| has(&own["@type"], kind)));
            resource.and_then(|resource| resource["@id"].as_str()).map(|href| self.access.onward(href)).transpose()
        };
        let lacks = || not_v3(Failure::new(Cause::Refused, self.url(), format_args!("it names no {}", CONTENT[0])));
        Ok(Resources { content: find(&CONTENT)?.ok_or_else(lacks)?, registrations: find(&REGISTRATIONS)? })
    }
}

/// The versions that a server has of one package. The rest is asked for when it is needed.
pub(in crate::getting::nuget) struct Listing<'a> {
    server: &'a Server,
    resources: &'a Resources,
    id: Id,
    pub(super) versions: Vec<Version>,
    index: OnceCell<Result<Index, Failure>>,
    /// By their places in the index.
    pages: RefCell<HashMap<usize, Page>>,
}

impl Listing<'_> {
    pub(super) fn is_listed(&self, version: &Version) -> Result<bool, Failure> {
        Ok(self.entry(version)?.is_listed())
    }

    /// An empty one if the server has none.
    fn entry(&self, version: &Version) -> Result<Entry, Failure> {
        let Some(base) = &self.resources.registrations else { return Ok(Entry::default()) };
        let index = self
            .index
            .get_or_init(|| or_absent(self.server.access.json(&below(base, &[&self.id.lower, "index.json"]))));
        let mut pages = index.as_ref().map_err(Failure::clone)?.items.iter().enumerate();
        let entry = match pages.find(|(_, page)| page.may_hold(version)) {
            Some((at, Page { items: None, url: Some(href), .. })) => match self.pages.borrow_mut().entry(at) {
                Slot::Occupied(page) => page.get().entry(version),
                Slot::Vacant(slot) => {
                    slot.insert(self.server.access.json(&self.server.access.onward(href)?)?).entry(version)
                }
            },
            page => page.and_then(|(_, page)| page.entry(version)),
        };
        Ok(entry.unwrap_or_default())
    }

    /// The protocol has a hash only in the catalog, which few servers keep. Some put it in the registration, and a
    /// folder that is served as it is has it beside the archive.
    fn hash(&self, version: &Version, archive: &Url) -> Result<Option<Hash>, Failure> {
        let entry = self.entry(version)?;
        let of = |entry: &Entry| Hash::parse(entry.package_hash.as_ref()?.as_bytes());
        let mut hash = of(&entry);
        // A mirror may name the catalog of the feed that it stands in for.
        let catalog = entry.url.and_then(|href| self.server.access.onward(&href).ok());
        if let (None, Some(url)) = (&hash, catalog.filter(|url| url.origin() == self.server.url().origin())) {
            hash = if_offered(self.server.access.json(&url))?.as_ref().and_then(of);
        }
        if hash.is_none() {
            let mut url = archive.clone();
            url.set_path(&format!("{}.sha512", archive.path()));
            hash = if_offered(self.server.access.get(&url, |answer| answer.bytes(1024)))?
                .and_then(|text| Hash::parse(&text));
        }
        Ok(hash)
    }

    pub(super) fn download(&self, journal: &Journal, version: &Version, downloads: &Downloads) -> Result<Directory> {
        let (id, text) = (&self.id.lower, version.to_string());
        let url = below(&self.resources.content, &[id, &text, &format!("{id}.{text}.nupkg")]);
        let hash = self.hash(version, &url)?;
        let keep = |answer| downloads.keep(journal, &self.id, version, answer, hash.as_ref(), self.server.origin());
        Ok(self.server.access.get(&url, keep)?)
    }
}

/// A resource's URL may or may not end in `/`.
fn below(base: &Url, names: &[&str]) -> Url {
    let mut url = base.clone();
    if let Ok(mut path) = url.path_segments_mut() {
        path.pop_if_empty().extend(names);
    }
    url
}

/// Status 404 is how a feed says that it does not have a package.
fn or_absent<T: Default>(answer: Result<T, Failure>) -> Result<T, Failure> {
    answer.or_else(|failure| if failure.cause == Cause::NotFound { Ok(T::default()) } else { Err(failure) })
}

/// For what a server need not offer, and so may refuse in any way. Only silence leaves open whether it does.
fn if_offered<T>(answer: Result<T, Failure>) -> Result<Option<T>, Failure> {
    answer.map(Some).or_else(|failure| if failure.cause == Cause::Unreachable { Err(failure) } else { Ok(None) })
}

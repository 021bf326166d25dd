//! The places that packages come from: folders of archives, and servers that speak the V3 protocol.

mod access;
mod downloads;
mod folder;
mod hash;
mod receipt;
mod registration;
mod server;

use std::fmt::{self, Display};
use std::path::PathBuf;

use access::Access;
pub(super) use downloads::Downloads;
pub(super) use receipt::Origin;
use server::{Listing, Server};

use super::files::{NamedSource, Settings};
use super::request::Id;
use super::version::Version;
use crate::base::input::{Directory, Journal};
use crate::getting::http::{self, Cause, Failure};
use crate::{Error, ErrorKind, Result};

pub(super) struct Feed {
    /// Its key in `NuGet.Config`, or nothing.
    pub(super) name: String,
    kind: Kind,
}

enum Kind {
    Folder(PathBuf),
    Server(Box<Server>),
    /// It fails when it is asked, so that it does not hide the others.
    Unusable(Error),
}

/// What one feed has of one package.
pub(super) enum Offer<'a> {
    Files(Vec<(Version, PathBuf)>),
    Served(Listing<'a>),
}

impl Feed {
    pub(super) fn new(source: NamedSource, settings: &Settings) -> Self {
        let location = &source.location;
        let kind = match location.contains("://").then(|| http::parse_url(location)) {
            None => Kind::Folder(location.into()),
            Some(Ok(url)) if http::is_url(location) => {
                Kind::Server(Box::new(Server::new(Access::new(&url, &source, settings))))
            }
            Some(Ok(url)) => match url.to_file_path() {
                Ok(path) if url.scheme() == "file" => Kind::Folder(path),
                _ => {
                    let message = format!("{} is neither a folder nor an http(s) URL", http::without_credentials(&url));
                    Kind::Unusable(Error::new(ErrorKind::Usage, message))
                }
            },
            Some(Err(error)) => Kind::Unusable(error),
        };
        Self { name: source.name, kind }
    }

    /// Whether a copy from there is what this feed has. Never for a folder, whose files are often packed again.
    pub(super) fn vouches_for(&self, origin: &Origin) -> bool {
        matches!(&self.kind, Kind::Server(server) if server.origin() == *origin)
    }

    pub(super) fn is_remote(&self) -> bool {
        matches!(self.kind, Kind::Server(_))
    }

    pub(super) fn offer(&self, journal: &Journal, id: &Id) -> Result<Offer<'_>, Failure> {
        match &self.kind {
            Kind::Folder(path) => folder::archives(journal, path, id).map(Offer::Files).map_err(|error| {
                Failure::of(Cause::Local, error).with_help("it is a source of packages, by --source or NuGet.Config")
            }),
            Kind::Server(server) => server.listing(journal, id).map(Offer::Served),
            Kind::Unusable(error) => Err(Failure::of(Cause::Local, error.clone())),
        }
    }
}

/// With no password.
impl Display for Feed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Folder(path) => path.display().fmt(f),
            Kind::Server(server) => server.url().fmt(f),
            Kind::Unusable(_) => self.name.fmt(f),
        }
    }
}

impl Offer<'_> {
    /// Unlisted ones too.
    pub(super) fn versions(&self) -> Vec<Version> {
        match self {
            Self::Files(files) => files.iter().map(|(version, _)| version.clone()).collect(),
            Self::Served(listing) => listing.versions.clone(),
        }
    }

    /// Whether its owner has not withdrawn it.
    pub(super) fn is_listed(&self, version: &Version) -> Result<bool> {
        match self {
            Self::Files(_) => Ok(true),
            Self::Served(listing) => Ok(listing.is_listed(version)?),
        }
    }

    /// `None` if it does not have this version.
    pub(super) fn open(
        &self,
        journal: &Journal,
        version: &Version,
        downloads: &Downloads,
    ) -> Option<Result<Directory>> {
        match self {
            Self::Files(files) => {
                files.iter().find(|(own, _)| own == version).map(|(_, path)| folder::open(journal, path))
            }
            Self::Served(listing) => {
                listing.versions.contains(version).then(|| listing.download(journal, version, downloads))
            }
        }
    }
}

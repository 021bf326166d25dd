//! A map in a file or at a URL, with the maps that it redirects to.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use url::Url;

use super::base::Base;
use super::entry::Entry;
use super::fetch::Fetching;
use super::file::MapFile;
use crate::base::input::Journal;
use crate::base::limits;
use crate::getting::http;
use crate::{Error, ErrorKind, Result};

/// The entries of one input.
pub(crate) struct Map {
    pub(crate) entries: Vec<Entry>,
    /// Applied to a link when it is used, since few of a large map's are.
    pub(crate) base: Base,
    /// The folder of a map that is a file.
    pub(crate) folder: Option<PathBuf>,
}

impl Map {
    pub(crate) fn of(entries: Vec<Entry>) -> Self {
        Self { entries, base: Base::Root, folder: None }
    }
}

/// The map in the file or at the URL `path`, and then what the maps that it redirects to have under their prefixes.
pub(crate) fn read(path: &Path, fetching: &Fetching, journal: &Journal) -> Result<Vec<Map>> {
    let first = (Place::of(path)?, String::new());
    let (mut seen, mut pending, mut maps) = (HashSet::from([first.clone()]), vec![first], Vec::new());
    while let Some((place, prefix)) = pending.pop() {
        let (file, origin, folder) = match &place {
            Place::Url(url) => (fetching.map(url, journal)?, Some(http::without_credentials(url)), None),
            Place::File(path) => (MapFile::unpack(path, &journal.read(path)?)?, None, Some(path.with_file_name("."))),
        };
        for redirection in file.redirections.into_iter().flatten().rev() {
            let narrower = match redirection.uid_prefix {
                own if own.starts_with(&prefix) => own,
                own if prefix.starts_with(&own) => prefix.clone(),
                _ => continue,
            };
            let next = (place.onward(&redirection.href)?, narrower);
            pending.extend(seen.insert(next.clone()).then_some(next));
        }
        if seen.len() > limits::REDIRECTED_MAPS {
            let past = format_args!("is past the limit of {} redirections to other maps", limits::REDIRECTED_MAPS);
            return Err(Error::file(ErrorKind::Limit, &place.name(), past));
        }
        let mut entries = file.references.unwrap_or_default();
        entries.retain(|entry| prefix.is_empty() || entry.uid().starts_with(&prefix));
        // As in docfx, links start where the map was asked for: a redirect may lead to a store that has no pages.
        maps.push(Map { entries, base: Base::of_map(file.base_url.as_deref(), origin.as_ref()), folder });
    }
    Ok(maps)
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Place {
    Url(Url),
    File(PathBuf),
}

impl Place {
    fn of(path: &Path) -> Result<Self> {
        match http::is_url(path) {
            true => http::parse_url(&path.to_string_lossy()).map(Self::Url),
            false => Ok(Self::File(path.to_owned())),
        }
    }

    /// For messages.
    fn name(&self) -> PathBuf {
        match self {
            Self::Url(url) => http::without_credentials(url).as_str().into(),
            Self::File(path) => path.clone(),
        }
    }

    /// Where one of this map's `redirections` leads. A fetched map never leads to a file.
    fn onward(&self, href: &str) -> Result<Self> {
        match self {
            Self::Url(url) => http::onward(url, href)
                .map(Self::Url)
                .map_err(|place| Error::file(ErrorKind::Invalid, &self.name(), format_args!("redirects to {place}"))),
            Self::File(_) if http::is_url(href) => Self::of(Path::new(href)),
            Self::File(path) => Ok(Self::File(path.with_file_name("").join(href))),
        }
    }
}

//! The xref maps that the user gave, for links to what has no page here.

use std::path::PathBuf;

use rustc_hash::FxHashMap;

use crate::Result;
use crate::base::input::Journal;
use crate::describing::comments::prose::Mention;
use crate::working::maps::{self, Entry, Fetching, Map};

/// Of two entries for one UID, the first that has a link counts.
pub(crate) struct XrefMaps {
    maps: Vec<Map>,
    /// Which map and which of its entries.
    by_uid: FxHashMap<Box<str>, (usize, usize)>,
}

impl XrefMaps {
    pub(crate) fn read(paths: &[PathBuf], fetching: &Fetching, journal: &Journal) -> Result<Self> {
        let all = paths.iter().map(|path| maps::read(path, fetching, journal)).collect::<Result<Vec<_>>>()?;
        Ok(Self::of(all.into_iter().flatten().collect()))
    }

    pub(crate) fn of(all: Vec<Map>) -> Self {
        let mut by_uid = FxHashMap::default();
        for (which, map) in all.iter().enumerate() {
            for (at, entry) in map.entries.iter().enumerate().filter(|(_, entry)| entry.get("href").is_some()) {
                by_uid.entry(entry.uid().into()).or_insert((which, at));
            }
        }
        Self { maps: all, by_uid }
    }

    /// With its link.
    pub(crate) fn entry(&self, uid: &str) -> Option<(&Entry, String)> {
        let &(which, at) = self.by_uid.get(uid)?;
        let (map, entry) = (&self.maps[which], &self.maps[which].entries[at]);
        let url = Some(map.base.resolve(entry.get("href")?)).filter(|url| !url.is_empty() && maps::is_safe(url))?;
        Some((entry, url.into_owned()))
    }

    pub(super) fn find(&self, uid: &str) -> Option<Mention> {
        let (entry, url) = self.entry(uid)?;
        let name = entry.get("nameWithType").or(entry.get("name")).unwrap_or(uid);
        Some(Mention { name: name.to_owned(), url: Some(url) })
    }
}

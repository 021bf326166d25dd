//! The xref maps that the user gave, for links to what has no page here.

use std::path::PathBuf;

use rustc_hash::FxHashMap;

use crate::Result;
use crate::base::input::Journal;
use crate::describing::comments::prose::Mention;
use crate::working::maps::{self, Fetching, Map};

/// Of two entries for one UID, the first that has a link counts.
pub(crate) struct XrefMaps {
    maps: Vec<Map>,
    /// Which map and which of its entries.
    by_uid: FxHashMap<Box<str>, (usize, usize)>,
}

impl XrefMaps {
    pub(crate) fn read(paths: &[PathBuf], fetching: &Fetching, journal: &Journal) -> Result<Self> {
        let (mut all, mut by_uid) = (Vec::new(), FxHashMap::default());
        for path in paths {
            all.extend(maps::read(path, fetching, journal)?);
        }
        for (which, map) in all.iter().enumerate() {
            for (at, entry) in map.entries.iter().enumerate().filter(|(_, entry)| entry.get("href").is_some()) {
                by_uid.entry(entry.uid().into()).or_insert((which, at));
            }
        }
        Ok(Self { maps: all, by_uid })
    }

    pub(super) fn find(&self, uid: &str) -> Option<Mention> {
        let &(which, at) = self.by_uid.get(uid)?;
        let (map, entry) = (&self.maps[which], &self.maps[which].entries[at]);
        let url = Some(map.base.resolve(entry.get("href")?)).filter(|url| !url.is_empty() && maps::is_safe(url))?;
        let name = entry.get("nameWithType").or(entry.get("name")).unwrap_or(uid);
        Some(Mention { name: name.to_owned(), url: Some(url.into_owned()) })
    }
}

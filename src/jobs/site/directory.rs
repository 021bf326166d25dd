//! Everything on the site that a link can lead to, by its file, its address and its UID.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use super::api::Catalog;
use super::articles::{self, Article};
use super::links;
use super::markdown::Target;
use super::source::{Mapped, Source};
use crate::base::input::{Journal, absolute, has_ending, or_current};
use crate::base::lookup::{Query, Suggester};
use crate::describing::source::{Remote, Remotes};
use crate::working::pages::{XrefMaps, learn};
use crate::{Place, Warning};

/// The namespaces under `Microsoft` that a UID is trusted to have a page in. Others, such as `Xna`, are other people's too.
const OF_DOTNET: &str =
    "AspNetCore Build CSharp CodeAnalysis Data EntityFrameworkCore Extensions JSInterop Maui Net VisualBasic Win32";

#[derive(Clone, Copy)]
pub(super) enum Occupant<'a> {
    Article(&'a Article<'a>),
    Resource(&'a Mapped),
    ApiPage,
}

pub(super) struct Directory<'a> {
    pub(super) source: &'a Source,
    pub(super) journal: &'a Journal,
    pub(super) maps: &'a XrefMaps,
    by_address: FxHashMap<&'a str, Occupant<'a>>,
    /// The paths are absolute.
    by_path: FxHashMap<PathBuf, &'a str>,
    /// Where docfx would have the files of each part of the API, with the address of its folder.
    api_folders: Vec<(PathBuf, &'a str)>,
    by_uid: FxHashMap<Cow<'a, str>, Cow<'a, Target>>,
    /// Made for the first UID that nothing has.
    suggester: OnceLock<Suggester>,
    remotes: Remotes,
    /// The files that are resources because a page shows them, by address.
    shown: Mutex<BTreeMap<String, PathBuf>>,
}

impl<'a> Directory<'a> {
    /// An article wins an address or a UID over a resource, and both win over the API.
    pub(super) fn new(
        source: &'a Source,
        articles: &'a [Article<'a>],
        catalogs: &'a [Catalog],
        maps: &'a XrefMaps,
        journal: &'a Journal,
    ) -> Self {
        let (by_address, by_path, by_uid, suggester, remotes, shown) = Default::default();
        let api_folders =
            source.parts.iter().map(|part| (absolute(or_current(&part.job.output)), &*part.folder)).collect();
        let mut all =
            Self { source, journal, maps, by_address, by_path, api_folders, by_uid, suggester, remotes, shown };
        all.by_uid.reserve(catalogs.iter().map(|catalog| catalog.entries.len()).sum());
        for Catalog { pages, entries, .. } in catalogs {
            all.by_address.extend(pages.iter().map(|address| (&**address, Occupant::ApiPage)));
            all.by_uid.extend(entries.iter().map(|entry| (Cow::from(&entry.uid), Cow::Borrowed(&entry.target))));
        }
        articles.iter().for_each(|article| all.add_article(article));
        source.resources.iter().for_each(|resource| all.add_resource(resource));
        all
    }

    fn add_article(&mut self, article: &'a Article<'a>) {
        self.by_address.insert(&article.address, Occupant::Article(article));
        self.by_path.entry(absolute(&article.file.path)).or_insert(&article.address);
        let Some(uid) = article.uid() else { return };
        let earlier = self.by_uid.get(&*uid).and_then(|target| self.at(&links::address_of(&target.link)?));
        if let Some(Occupant::Article(earlier)) = earlier {
            let warning = Warning::new(format_args!(
                "{} has the UID {uid} too, and links lead there",
                earlier.file.path.display()
            ));
            return self.journal.warn(warning.at(Place::line(&article.file.path, 1)).with_code("duplicate-uid"));
        }
        let shown = if article.is_titled { &article.title } else { &uid };
        let [name, name_with_type, full_name] = [(); 3].map(|()| shown.clone());
        self.by_uid.insert(
            uid.into(),
            Cow::Owned(Target { link: links::to(&article.address), name, name_with_type, full_name }),
        );
    }

    fn add_resource(&mut self, resource: &'a Mapped) {
        let Mapped { path, address } = resource;
        let earlier = match self.at(address) {
            Some(Occupant::Article(article)) => &article.file.path,
            Some(Occupant::Resource(earlier)) => &earlier.path,
            Some(Occupant::ApiPage) | None => {
                self.by_address.insert(address, Occupant::Resource(resource));
                self.by_path.entry(absolute(path)).or_insert(address);
                return;
            }
        };
        self.journal.warn(articles::displaced(path, address, earlier));
    }

    pub(super) fn at(&self, address: &str) -> Option<Occupant<'a>> {
        self.by_address.get(address).copied()
    }

    /// Whether one of the author's own files has this address.
    pub(super) fn is_taken(&self, address: &str) -> bool {
        matches!(self.at(address), Some(Occupant::Article(_) | Occupant::Resource(_)))
    }

    /// What becomes of the file at this absolute path. That of an API page is the one that `docfx metadata` would write.
    pub(super) fn address_of(&self, path: &Path) -> Option<Cow<'a, str>> {
        self.by_path.get(path).map(|&address| address.into()).or_else(|| {
            let (_, folder) = self
                .api_folders
                .iter()
                .find(|(own, _)| path.parent() == Some(own) && has_ending(path, &["yml", "md"]))?;
            let address = format!("{folder}{}.html", path.file_stem()?.to_str()?);
            matches!(self.at(&address)?, Occupant::ApiPage).then_some(address.into())
        })
    }

    /// Absolute, and in no order.
    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.by_path.keys().map(PathBuf::as_path)
    }

    /// A few UIDs that may have been meant.
    pub(super) fn uids_near(&self, uid: &str) -> Vec<&str> {
        self.suggester.get_or_init(|| Suggester::new(self.by_uid.keys().map(|uid| &**uid))).near(&Query::new(uid))
    }

    pub(super) fn own_target(&self, uid: &str) -> Option<&Target> {
        self.by_uid.get(uid).map(|target| &**target)
    }

    /// On this site, in a map, or else on Microsoft Learn.
    pub(super) fn target(&self, uid: &str) -> Option<Target> {
        let in_map = || {
            let (entry, link) = self.maps.entry(uid)?;
            let [name, name_with_type, full_name] = ["name", "nameWithType", "fullName"]
                .map(|key| entry.get(key).or(entry.get("name")).unwrap_or(uid).to_owned());
            Some(Target { link, name, name_with_type, full_name })
        };
        self.own_target(uid).cloned().or_else(in_map).or_else(|| self.on_learn(uid))
    }

    /// Nothing tells whether Learn has the page. A name within one of the site's own namespaces is taken for a slip.
    fn on_learn(&self, uid: &str) -> Option<Target> {
        let path = uid.split(['(', '*', '~']).next()?;
        let path = path.split_once("``").map_or(path, |(path, _)| path);
        let mut names = Vec::from_iter(path.split('.').map(unbound));
        let is_own = || path.match_indices('.').skip(1).any(|(at, _)| self.by_uid.contains_key(&path[..at]));
        let is_of_dotnet = match &names[..] {
            [first, second, ..] if first == "Microsoft" => OF_DOTNET.split(' ').any(|own| own == second),
            [first, _, ..] => first == "System" && learn::documents(path),
            _ => false,
        };
        (is_of_dotnet && !is_own()).then_some(())?;
        if let [.., owner, name] = &mut names[..]
            && name == "#ctor"
        {
            name.clone_from(owner);
        }
        let last = |count: usize| names[names.len() - count..].join(".");
        let (name, name_with_type) = (last(1), last(if names.len() > 2 && path != uid { 2 } else { 1 }));
        Some(Target {
            link: [learn::BASE, &learn::address(path)].concat(),
            name,
            name_with_type,
            full_name: names.join("."),
        })
    }

    /// With the file's path in the repository.
    pub(super) fn remote_of(&self, path: &Path) -> Option<(Arc<Remote>, String)> {
        self.source.uses_git.then(|| self.remotes.of(path, self.journal))?
    }

    /// Makes a resource of a file.
    pub(super) fn show(&self, path: &Path, address: &str) {
        self.shown.lock().unwrap_or_else(PoisonError::into_inner).insert(address.to_owned(), path.to_owned());
    }

    /// All files that are copied as they are, once all pages have been written.
    pub(super) fn resources(&self) -> Vec<Mapped> {
        let is_kept =
            |own: &&Mapped| matches!(self.at(&own.address), Some(Occupant::Resource(kept)) if std::ptr::eq(kept, *own));
        let shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let shown = shown.into_iter().map(|(address, path)| Mapped { path, address });
        self.source.resources.iter().filter(is_kept).cloned().chain(shown).collect()
    }
}

/// ``Dictionary`2`` as `Dictionary<,>`, since a UID does not name the type parameters.
fn unbound(name: &str) -> String {
    match name.split_once('`').and_then(|(name, arity)| Some((name, arity.parse::<u8>().ok()?.checked_sub(1)?))) {
        Some((name, commas)) => format!("{name}<{}>", ",".repeat(commas.into())),
        None => name.to_owned(),
    }
}

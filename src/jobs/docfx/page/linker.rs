//! Names with their links: to a page of the site, else to the entry of an xref map, else to Microsoft Learn.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::model::Phrase;
use super::places::{self, Anchors, Places};
use crate::Result;
use crate::base::input::Journal;
use crate::describing::comments::commonmark::Mention;
use crate::describing::names::{self, Extent, Found, Qualifier, Sink, Style, Target};
use crate::jobs::docfx::managed::links::Links;
use crate::reading::model::{Member, MemberKind, Module, Token, Ty, Type};
use crate::working::maps::{self, Fetching, Map};
use crate::working::pages::contents::{self, Child};
use crate::working::pages::filter::{Filter, and_parents};
use crate::working::pages::{TypePage, learn};

/// Bytes in the name that a `cref` shows, and in a link to an anchor. A short `cref` can stand for a huge signature.
const LONGEST_MENTION: usize = 4096;

/// The xref maps that were given.
pub(super) struct Elsewhere {
    maps: Vec<Map>,
    /// Which map and which of its entries.
    by_uid: FxHashMap<Box<str>, (usize, usize)>,
}

impl Elsewhere {
    pub(super) fn read(paths: &[PathBuf], fetching: &Fetching, journal: &Journal) -> Result<Self> {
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

    fn find(&self, uid: &str) -> Option<Mention> {
        let &(which, at) = self.by_uid.get(uid)?;
        let (map, entry) = (&self.maps[which], &self.maps[which].entries[at]);
        let url = Some(map.base.resolve(entry.get("href")?)).filter(|url| !url.is_empty() && maps::is_safe(url))?;
        let name = entry.get("nameWithType").or(entry.get("name")).unwrap_or(uid);
        Some(Mention { name: name.to_owned(), url: Some(url.into_owned()) })
    }

    fn url(&self, uid: &str) -> Option<String> {
        self.find(uid)?.url
    }
}

/// What a comment ID stands for.
struct Resolved<'a> {
    mention: Mention,
    /// For a member: its type, on whose page this shorter name will do.
    within: Option<(Type<'a>, String)>,
}

impl Resolved<'_> {
    fn shortened(mut self) -> Self {
        for name in [&mut self.mention.name].into_iter().chain(self.within.as_mut().map(|(_, name)| name)) {
            if name.len() > LONGEST_MENTION {
                name.replace_range(name.floor_char_boundary(LONGEST_MENTION).., "…");
            }
        }
        if let Some(url) = self.mention.url.as_mut().filter(|url| url.len() > LONGEST_MENTION) {
            url.truncate(url.find('#').unwrap_or(url.len()));
        }
        self
    }
}

/// One thread's way to links.
pub(super) struct Linker<'a> {
    pub(super) filter: Filter<'a>,
    places: &'a Places<'a>,
    elsewhere: &'a Elsewhere,
    memory: RefCell<Memory<'a>>,
    learn: RefCell<Links<'a>>,
    /// How many entries `memory` holds.
    size: Cell<usize>,
}

#[derive(Default)]
struct Memory<'a> {
    types: FxHashMap<Ty<'a>, Rc<Phrase>>,
    short_types: FxHashMap<Ty<'a>, Rc<Phrase>>,
    member_names: FxHashMap<(Type<'a>, Token), Rc<Phrase>>,
    member_urls: FxHashMap<(Type<'a>, Token), Option<String>>,
    anchors: FxHashMap<Type<'a>, Rc<Anchors<'a>>>,
    /// The types of the site, which most crefs name, are the same from everywhere.
    own_types: FxHashMap<Type<'a>, Rc<Resolved<'a>>>,
    /// The others, as seen from each module.
    crefs: FxHashMap<&'a Module, FxHashMap<Box<str>, Option<Rc<Resolved<'a>>>>>,
}

impl<'a> Linker<'a> {
    pub(super) fn new(places: &'a Places<'a>, elsewhere: &'a Elsewhere) -> Self {
        let (filter, learn) = (Filter::new(places.site.context), Links::new(places.site, None).into());
        Self { filter, places, elsewhere, memory: RefCell::default(), learn, size: Cell::new(0) }
    }

    /// Keeps memory from growing with the number of types. Call it between them.
    pub(super) fn trim(&self) {
        const WORTH_KEEPING: usize = 100_000;
        self.filter.reader.trim();
        if self.size.get() > WORTH_KEEPING {
            self.memory.take();
            self.size.set(0);
        }
    }

    fn remembered<K: std::hash::Hash + Eq + Clone, V: Clone>(
        &self,
        table: impl for<'m> Fn(&'m mut Memory<'a>) -> &'m mut FxHashMap<K, V>,
        key: &K,
        work: impl FnOnce() -> V,
    ) -> V {
        if let Some(known) = table(&mut self.memory.borrow_mut()).get(key) {
            return known.clone();
        }
        let value = work();
        self.size.update(|size| size + 1);
        table(&mut self.memory.borrow_mut()).insert(key.clone(), value.clone());
        value
    }

    /// With a link for each type in it.
    pub(super) fn ty(&self, ty: &Ty<'a>) -> Rc<Phrase> {
        self.remembered(
            |memory| &mut memory.types,
            ty,
            || {
                let mut parts = Parts { linker: self, phrase: Phrase::default() };
                self.places.style().ty(&mut parts, ty);
                Rc::new(parts.phrase)
            },
        )
    }

    /// As one link to its definition.
    pub(super) fn short_type(&self, ty: &Ty<'a>) -> Rc<Phrase> {
        self.remembered(|memory| &mut memory.short_types, ty, || Phrase::of(self.type_mention(ty)))
    }

    fn type_mention(&self, ty: &Ty<'a>) -> Mention {
        let target = ty.name().map(|name| Target::Type(name, &[])).or(ty.primitive().map(Target::Primitive));
        let name = names::text(|out| self.places.style().ty(out, ty));
        Mention { name, url: target.and_then(|target| self.type_url(target)) }
    }

    fn type_url(&self, target: Target<'_, 'a>) -> Option<String> {
        let site = self.places.site;
        let (target, definition) = match target {
            Target::Type(name, _) => (Target::Type(name, &[]), site.context.model.resolve(name)),
            Target::Primitive(primitive) => (target, site.context.model.definition(&primitive.into())),
            _ => return None,
        };
        if let Some(page) = definition.and_then(|definition| site.page_of(definition)) {
            return Some(self.places.url(&page.file));
        }
        let link = self.learn.borrow_mut().of(&self.filter, target, None);
        self.elsewhere.url(&link.uid).or_else(|| link.href.clone())
    }

    /// With its type and its parameters, as one link.
    pub(super) fn member(&self, member: &Arc<Member<'a>>) -> Rc<Phrase> {
        let name = names::text(|out| self.places.style().member(out, member, Extent::Signature));
        Phrase::of(Mention { name, url: self.member_url(member.definition()) })
    }

    /// The name that it shares with its overloads.
    pub(super) fn member_name(&self, member: &Arc<Member<'a>>) -> Rc<Phrase> {
        self.remembered(
            |memory| &mut memory.member_names,
            &(member.owner, member.token),
            || {
                let (member, style) = (member.definition(), self.places.style().qualified(Qualifier::None));
                let extent = if member.is_indexer() { Extent::Signature } else { Extent::Overloads };
                let name = names::text(|out| style.member(out, member, extent));
                Phrase::of(Mention { name, url: self.member_url(member) })
            },
        )
    }

    fn member_url(&self, member: &Arc<Member<'a>>) -> Option<String> {
        let ids = self.places.site.context.ids;
        self.remembered(
            |memory| &mut memory.member_urls,
            &(member.owner, member.token),
            || {
                let Some(page) = self.places.site.page_of(member.owner) else {
                    let link = self.learn.borrow_mut().of(&self.filter, Target::Member(member), Some(member));
                    return self.elsewhere.url(&link.uid).or_else(|| link.href.clone());
                };
                // If the members cannot be read, the run fails at their own page.
                let anchors = self.anchors(page, || contents::children(&self.filter, &page.listed).unwrap_or_default());
                // Of a member that two assemblies define, only the first is listed.
                let of_twin = || Some(places::anchor(&ids.member(member))).filter(|anchor| anchors.contains(anchor));
                let anchor = anchors.get(member).map(str::to_owned);
                let anchor = anchor.or_else(|| (member.owner != page.listed.ty).then(of_twin)?)?;
                Some(self.places.member_url(page, member, &anchor))
            },
        )
    }

    pub(super) fn anchors<C: AsRef<[Child<'a>]>>(
        &self,
        page: &TypePage<'a>,
        children: impl FnOnce() -> C,
    ) -> Rc<Anchors<'a>> {
        self.remembered(
            |memory| &mut memory.anchors,
            &page.listed.ty,
            || {
                let anchors = Anchors::of(children().as_ref());
                self.size.update(|size| size + anchors.len());
                Rc::new(anchors)
            },
        )
    }

    pub(super) fn namespace(&self, uid: &str) -> Mention {
        let own = self.places.site.namespace_file(uid).map(|file| self.places.url(file));
        let url = own.or_else(|| self.elsewhere.url(uid)).or_else(|| self.learn.borrow().of_namespace(uid, None).href);
        Mention { name: uid.to_owned(), url }
    }

    /// What a comment of `home` refers to, on the page of the type `within`.
    pub(super) fn cref(&self, home: &'a Module, within: Option<Type<'a>>, id: &str) -> Option<Mention> {
        if let Some(&ty) = id.strip_prefix("T:").and_then(|uid| self.places.types_by_uid.get(uid)) {
            let mention = || Rc::new(Resolved { mention: self.type_mention(&ty.as_ty()), within: None }.shortened());
            return Some(self.remembered(|memory| &mut memory.own_types, &ty, mention).mention.clone());
        }
        let known = self.memory.borrow().crefs.get(home).and_then(|crefs| crefs.get(id)).cloned();
        let resolved = known.unwrap_or_else(|| {
            let resolved = self.resolve(home, id).map(|resolved| Rc::new(resolved.shortened()));
            self.size.update(|size| size + 1);
            self.memory.borrow_mut().crefs.entry(home).or_default().insert(id.into(), resolved.clone());
            resolved
        })?;
        let short = resolved.within.as_ref().filter(|(owner, _)| Some(*owner) == within).map(|(_, name)| name);
        Some(Mention { name: short.unwrap_or(&resolved.mention.name).clone(), url: resolved.mention.url.clone() })
    }

    fn resolve(&self, home: &'a Module, id: &str) -> Option<Resolved<'a>> {
        let (kind, uid) = id.split_once(':').filter(|(kind, _)| *kind != "!")?;
        let mention = match self.filter.reader.find(home, id) {
            Some(Found::Type(ty)) => self.type_mention(&ty.as_ty()),
            Some(Found::Member(member)) => {
                let extent = if kind == "Overload" { Extent::Overloads } else { Extent::Signature };
                let style = Style { shows_nullability: false, ..self.places.style() };
                let name = |qualifier| names::text(|out| style.qualified(qualifier).member(out, &member, extent));
                let qualifier = if member.kind == MemberKind::Constructor { Qualifier::None } else { Qualifier::Types };
                let mention = Mention { name: name(qualifier), url: self.member_url(&member) };
                return Some(Resolved { mention, within: Some((member.owner, name(Qualifier::None))) });
            }
            None if kind == "N" => Some(self.namespace(uid)).filter(|mention| mention.url.is_some())?,
            None if kind == "Overload" => self.elsewhere.find(&format!("{uid}*"))?,
            None => self.elsewhere.find(uid).or_else(|| self.guess_on_learn(home, id, kind, uid))?,
        };
        Some(Resolved { mention, within: None })
    }

    /// An item of .NET whose assembly is not at hand.
    fn guess_on_learn(&self, home: &'a Module, id: &str, kind: &str, uid: &str) -> Option<Mention> {
        let name = uid.split(['(', '~']).next().filter(|name| name.starts_with("System.") && learn::documents(name))?;
        let (parent, last) = name.rsplit_once('.')?;
        let is_own = || and_parents(parent).any(|namespace| self.places.site.namespace_file(namespace).is_some());
        if is_own() || self.filter.reader.find(home, &format!("T:{parent}")).is_some() {
            return None;
        }
        let url = match kind {
            "T" => learn::page(name),
            // The field of an enum has no page of its own.
            "F" => learn::page(parent),
            _ => learn::member_page(parent, last.split('`').next()?),
        };
        Some(Mention { url: Some(url), ..crate::describing::comments::commonmark::mention(&|_| None, id) })
    }
}

/// Collects the parts of a type's name with their links.
struct Parts<'l, 'a> {
    linker: &'l Linker<'a>,
    phrase: Phrase,
}

impl<'a> Sink<'a> for Parts<'_, 'a> {
    fn word(&mut self, text: &str) {
        self.phrase.push(text, None);
    }

    fn marks(&mut self, text: &'static str) {
        self.phrase.push(text, None);
    }

    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        self.phrase.push(text, self.linker.type_url(target));
    }
}

//! Names with their links: to a page of the site, else to the entry of an xref map, else to Microsoft Learn.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::addresses::{self, Addresses, Anchors};
use super::contents::Child;
use super::crefs::CrefTarget;
use super::editions::Filters;
use super::{Context, TypePage, XrefMaps, learn};
use crate::describing::comments::prose::Mention;
use crate::describing::names::{self, Extent, Qualifier, Sink, Target, TokenKind};
use crate::reading::model::{Member, Module, Token, Ty, Type, TypeName};

/// A name whose parts may be links.
#[derive(Default)]
pub(crate) struct Phrase {
    pub(crate) parts: Vec<Mention>,
    /// Whether it is plain words, and no name from the code.
    pub(crate) is_words: bool,
    /// The same phrases come back on many pages, so a writer can keep its text for one here.
    pub(crate) markdown: OnceCell<String>,
    pub(crate) html: OnceCell<String>,
}

impl Phrase {
    pub(crate) fn of(mention: Mention) -> Rc<Self> {
        Rc::new(Self { parts: vec![mention], ..Self::default() })
    }

    pub(crate) fn of_words(words: &str, url: Option<String>) -> Rc<Self> {
        Rc::new(Self { parts: vec![Mention { name: words.to_owned(), url }], is_words: true, ..Self::default() })
    }

    /// Text without a link joins the part before it, if that has none either.
    pub(crate) fn push(&mut self, text: &str, url: Option<String>) {
        match self.parts.last_mut() {
            Some(last) if last.url.is_none() && url.is_none() => last.name.push_str(text),
            _ => self.parts.push(Mention { name: text.to_owned(), url }),
        }
    }
}

/// Where the items are that have no page in the plan.
pub(crate) trait OtherPages: Sync {
    fn mention(&self, uid: &str) -> Option<Mention>;

    /// Whether another page takes the place of this file of the plan, so that its anchors may not be there.
    fn replaces(&self, _file: &str) -> bool {
        false
    }

    fn url_of(&self, uid: &str) -> Option<String> {
        self.mention(uid)?.url
    }
}

impl OtherPages for XrefMaps {
    fn mention(&self, uid: &str) -> Option<Mention> {
        self.find(uid)
    }
}

/// One thread's way to links.
pub(crate) struct Linker<'a> {
    /// That of the newest edition, for what all have alike: the options, and how names are spelled.
    pub(crate) context: &'a Context<'a>,
    pub(super) filters: Filters<'a>,
    pub(crate) addresses: &'a Addresses<'a>,
    pub(super) others: &'a dyn OtherPages,
    memory: RefCell<Memory<'a>>,
    /// How many entries `memory` holds.
    size: Cell<usize>,
}

#[derive(Default)]
struct Memory<'a> {
    types: FxHashMap<Ty<'a>, Rc<Phrase>>,
    type_urls: FxHashMap<TypeName<'a>, Option<Rc<str>>>,
    short_types: FxHashMap<Ty<'a>, Rc<Phrase>>,
    member_names: FxHashMap<(Type<'a>, Token), Rc<Phrase>>,
    member_urls: FxHashMap<(Type<'a>, Token), Option<String>>,
    anchors: FxHashMap<Type<'a>, Rc<Anchors<'a>>>,
    /// The types of the site, which most crefs name, are the same from everywhere.
    own_types: FxHashMap<Type<'a>, Rc<CrefTarget<'a>>>,
    /// The others, as seen from each module.
    crefs: FxHashMap<&'a Module, FxHashMap<Box<str>, Option<Rc<CrefTarget<'a>>>>>,
}

impl<'a> Linker<'a> {
    pub(crate) fn new(addresses: &'a Addresses<'a>, others: &'a dyn OtherPages) -> Self {
        let (context, filters) = (addresses.plan.context, Filters::new(addresses.plan));
        Self { context, filters, addresses, others, memory: RefCell::default(), size: Cell::new(0) }
    }

    /// Keeps memory from growing with the number of types. Call it between them.
    pub(crate) fn trim(&self) {
        const WORTH_KEEPING: usize = 50_000;
        self.filters.trim();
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
    pub(crate) fn ty(&self, ty: &Ty<'a>) -> Rc<Phrase> {
        self.remembered(
            |memory| &mut memory.types,
            ty,
            || {
                let mut parts = Parts { linker: self, phrase: Phrase::default() };
                self.context.exact_style().ty(&mut parts, ty);
                Rc::new(parts.phrase)
            },
        )
    }

    /// As one link to its definition.
    pub(crate) fn short_type(&self, ty: &Ty<'a>) -> Rc<Phrase> {
        self.remembered(|memory| &mut memory.short_types, ty, || Phrase::of(self.type_mention(ty)))
    }

    pub(super) fn type_mention(&self, ty: &Ty<'a>) -> Mention {
        let target = ty.name().map(|name| Target::Type(name, &[])).or(ty.primitive().map(Target::Primitive));
        let name = names::text(|out| self.context.exact_style().ty(out, ty));
        Mention { name, url: target.and_then(|target| self.type_url(target)) }
    }

    /// Where a type in a declaration leads.
    pub(crate) fn link_to_type(&self, target: Target<'_, 'a>) -> Option<Rc<str>> {
        let name = match target {
            Target::Type(name, _) => name,
            Target::Primitive(primitive) => TypeName::Written(primitive.full_name()),
            _ => return None,
        };
        self.remembered(|memory| &mut memory.type_urls, &name, || self.type_url(target).map(Rc::from))
    }

    fn type_url(&self, target: Target<'_, 'a>) -> Option<String> {
        let context = self.context;
        let name = match target {
            Target::Type(TypeName::Written(word @ "dynamic"), _) => {
                return self.others.url_of(word).or(Some(learn::DYNAMIC.to_owned()));
            }
            Target::Type(name, _) => name,
            Target::Primitive(primitive) => {
                context.model.definition(&primitive.into()).map_or(TypeName::Written(primitive.full_name()), Type::name)
            }
            _ => return None,
        };
        let filter = self.filters.of_name(name);
        match filter.context.model.resolve(name).and_then(|definition| self.addresses.plan.page_of(definition)) {
            Some(page) => Some(self.addresses.url(&page.file)),
            None => self.others.url_of(&context.ids.definition(name)).or_else(|| learn::of_type(filter, name)),
        }
    }

    /// What a member goes by on its type's page: its name, with the types of its parameters.
    pub(crate) fn title(&self, member: &Member<'a>) -> String {
        names::text(|out| {
            self.addresses.style(member.owner).qualified(Qualifier::None).member(out, member, Extent::Signature)
        })
    }

    /// With its type and its parameters, as one link.
    pub(crate) fn member(&self, member: &Arc<Member<'a>>) -> Rc<Phrase> {
        let name = names::text(|out| self.addresses.style(member.owner).member(out, member, Extent::Signature));
        Phrase::of(Mention { name, url: self.member_url(member.definition()) })
    }

    /// The name that it shares with its overloads.
    pub(crate) fn member_name(&self, member: &Arc<Member<'a>>) -> Rc<Phrase> {
        self.remembered(
            |memory| &mut memory.member_names,
            &addresses::key(member),
            || {
                let (member, style) =
                    (member.definition(), self.addresses.style(member.owner).qualified(Qualifier::None));
                let extent = if member.is_indexer() { Extent::Signature } else { Extent::Overloads };
                let name = names::text(|out| style.member(out, member, extent));
                Phrase::of(Mention { name, url: self.member_url(member) })
            },
        )
    }

    pub(super) fn member_url(&self, member: &Arc<Member<'a>>) -> Option<String> {
        let ids = self.addresses.plan.context.ids;
        self.remembered(
            |memory| &mut memory.member_urls,
            &addresses::key(member),
            || {
                let Some(page) = self.addresses.plan.page_of(member.owner) else {
                    let on_learn = || learn::of_member(self.filters.of(member.owner.module), member);
                    return self.others.url_of(&ids.member(member)).or_else(on_learn);
                };
                let own_file = self.addresses.member_page(page, member).map(|own| &own.file);
                if own_file.into_iter().chain([&page.file]).any(|file| self.others.replaces(file)) {
                    return self.others.url_of(&ids.member(member));
                }
                let anchors = self.anchors(page, || self.filters.unrelated_children(page));
                // Of a member that two assemblies define, only the first is listed.
                let of_twin =
                    || Some(self.addresses.anchor(&ids.member(member))).filter(|anchor| anchors.contains(anchor));
                let anchor = anchors.get(member).map(str::to_owned);
                let anchor = anchor.or_else(|| (member.owner != page.listed.ty).then(of_twin)?)?;
                Some(self.addresses.member_url(page, member, &anchor))
            },
        )
    }

    pub(crate) fn anchors<C: AsRef<[Child<'a>]>>(
        &self,
        page: &TypePage<'a>,
        children: impl FnOnce() -> C,
    ) -> Rc<Anchors<'a>> {
        self.remembered(
            |memory| &mut memory.anchors,
            &page.listed.ty,
            || {
                let anchors = Anchors::of(self.addresses, children().as_ref());
                self.size.update(|size| size + anchors.len());
                Rc::new(anchors)
            },
        )
    }

    pub(crate) fn namespace(&self, uid: &str) -> Mention {
        let own = self.addresses.plan.namespace_file(uid).map(|file| self.addresses.url(file));
        let url = own.or_else(|| self.others.url_of(uid)).or_else(|| learn::of_namespace(uid));
        Mention { name: uid.to_owned(), url }
    }

    /// What a comment of `home` refers to, on the page of the type `within`.
    pub(crate) fn cref(&self, home: &'a Module, within: Option<Type<'a>>, id: &str) -> Option<Mention> {
        if let Some(&ty) = id.strip_prefix("T:").and_then(|uid| self.addresses.types_by_uid.get(uid)) {
            let mention = || Rc::new(CrefTarget { mention: self.type_mention(&ty.as_ty()), within: None }.shortened());
            return Some(self.remembered(|memory| &mut memory.own_types, &ty, mention).mention.clone());
        }
        let known = self.memory.borrow().crefs.get(home).and_then(|crefs| crefs.get(id)).cloned();
        let resolved = known.unwrap_or_else(|| {
            let resolved = self.resolve(home, id).map(|resolved| Rc::new(resolved.shortened()));
            self.size.update(|size| size + 1);
            self.memory.borrow_mut().crefs.entry(home).or_default().insert(id.into(), resolved.clone());
            resolved
        })?;
        let plan = self.addresses.plan;
        let is_within = |&owner: &Type<'a>| within.is_some_and(|ty| plan.as_newest(ty) == plan.as_newest(owner));
        let short = resolved.within.as_ref().filter(|(owner, _)| is_within(owner)).map(|(_, name)| name);
        Some(Mention { name: short.unwrap_or(&resolved.mention.name).clone(), url: resolved.mention.url.clone() })
    }
}

/// Collects the parts of a type's name with their links.
struct Parts<'l, 'a> {
    linker: &'l Linker<'a>,
    phrase: Phrase,
}

impl<'a> Sink<'a> for Parts<'_, 'a> {
    fn token(&mut self, _: TokenKind, text: &str) {
        self.phrase.push(text, None);
    }

    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        self.phrase.push(text, self.linker.type_url(target));
    }
}

//! Makes one answer of those that each framework gives, and adds what the history knows.

use rayon::prelude::*;

use super::Item;
use super::tokens::Tokens;
use crate::base::lookup::{self, Candidate, Query};
use crate::describing::names::TokenKind;
use crate::reading::model::Module;
use crate::working::editions::{Gist, Joined, Presence, joined};
use crate::{Assemblies, Result};

/// One of the ways in which frameworks declare an [`Item`].
#[derive(Debug, Clone, serde::Serialize)]
#[non_exhaustive]
pub struct Form {
    /// As [`Item::declaration`].
    pub declaration: String,
    /// Those that declare it so, the newest first.
    pub frameworks: Vec<String>,
    #[serde(skip)]
    tokens: Tokens,
    #[serde(skip)]
    line: Tokens,
}

impl Form {
    /// As [`Item::declaration_tokens`].
    pub fn declaration_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.tokens.iter()
    }

    /// As [`Item::line_tokens`].
    pub fn line_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.line.iter()
    }
}

/// What sets an item of the inputs beside those of other frameworks and versions.
#[derive(Debug, Clone)]
pub(super) struct Identity {
    comment_id: String,
    /// The assembly whose history and frameworks count for it.
    assembly: String,
    gist: Gist,
    order: Order,
    /// What else a name can match: the UID that an extension property would have under its own name.
    pub(super) alias: Option<String>,
}

/// An item's place among the members of its type or the types of its namespace: by kind, name and count of parameters.
type Order = (usize, String, usize);

impl Identity {
    pub(super) fn new(comment_id: String, home: &Module, gist: Gist, order: Order) -> Box<Self> {
        Box::new(Self { comment_id, assembly: home.assembly_name.clone(), gist, order, alias: None })
    }
}

/// The items of each edition, after its position.
pub(super) type Lists = Vec<(usize, Vec<Item>)>;

impl Assemblies {
    /// Whether items need their [`Identity`].
    pub(super) fn joins_items(&self) -> bool {
        self.editions().all().len() > 1 || !self.history.is_empty()
    }

    /// What `ask` gives for each framework, the newest first.
    pub(super) fn of_each<T: Send>(&self, ask: impl Fn(&Self) -> Result<T> + Sync) -> Result<Vec<T>> {
        let answers: Vec<_> = Vec::from_iter(self.and_older()).into_par_iter().map(&ask).collect();
        answers.into_iter().collect()
    }

    /// The union of what `name` means in each framework. One that lacks the best match has answered with a worse one.
    pub(super) fn meant_in_any(&self, lists: Lists, name: &str, from: Option<&str>) -> Vec<Item> {
        let mut all = self.union(lists);
        if self.older.is_empty() {
            return all;
        }
        let is_member = |item: &Item| item.identity.as_ref().is_none_or(|own| !own.comment_id.starts_with(['N', 'T']));
        let aliases =
            all.iter().enumerate().filter_map(|(at, item)| Some((at, item.identity.as_ref()?.alias.as_ref()?)));
        let uids = Vec::from_iter(all.iter().map(|item| &item.uid).enumerate().chain(aliases));
        let candidates = uids.iter().map(|&(at, uid)| Candidate { uid, is_member: is_member(&all[at]) });
        let best = Vec::from_iter(lookup::find(&Query::new(name), from, candidates).into_iter().map(|at| uids[at].0));
        if best.is_empty() {
            // They were found through a type that has them from elsewhere, and may be in more frameworks than that is.
            for item in &mut all {
                let Some(Identity { comment_id, assembly, .. }) = item.identity.as_deref() else { continue };
                item.frameworks = self.names(self.editions().having(comment_id), assembly);
            }
            return all;
        }
        let mut all = Vec::from_iter(all.into_iter().map(Some));
        best.into_iter().filter_map(|at| all[at].take()).collect()
    }

    /// Each item once, as the newest framework that has it describes it.
    pub(super) fn union(&self, lists: Lists) -> Vec<Item> {
        if !self.joins_items() {
            return lists.into_iter().flat_map(|(_, items)| items).collect();
        }
        joined(lists, |item| item.uid.clone()).into_iter().map(|item| self.join(item)).collect()
    }

    fn join(&self, all: Joined<Item>) -> Item {
        let presence = all.presence();
        let Joined { edition, newest: mut item, mut older } = all;
        let mut inner = |of: fn(&mut Item) -> &mut Vec<Item>| {
            let lists = [(edition, &mut item)].into_iter().chain(older.iter_mut().map(|(at, own)| (*at, own)));
            self.union(lists.map(|(at, own)| (at, std::mem::take(of(own)))).collect())
        };
        let (mut members, mut extensions) = (inner(|own| &mut own.members), inner(|own| &mut own.extensions));
        if !older.is_empty() {
            members.sort_by_cached_key(|own| own.identity.as_ref().map(|identity| identity.order.clone()));
            extensions.sort_by_cached_key(|own| own.class_and_name().map(|(class, _)| class.to_owned()));
        }
        let Some(Identity { comment_id, assembly, .. }) = item.identity.as_deref() else {
            return Item { members, extensions, ..item };
        };
        let editions = [(edition, &item)].into_iter().chain(older.iter().map(|(at, own)| (*at, own)));
        let forms = Gist::forms(editions.filter_map(|(at, own)| Some((at, own.identity.as_ref()?.gist.clone(), own))));
        let form = |&(own, presence): &(&Item, Presence)| Form {
            declaration: own.declaration.clone(),
            frameworks: self.names(presence, assembly),
            tokens: own.tokens.clone(),
            line: own.line.clone(),
        };
        Item {
            frameworks: self.names(presence, assembly),
            forms: forms.iter().filter(|_| forms.len() > 1).map(form).collect(),
            since: self.history.since(self.editions(), comment_id, assembly),
            members,
            extensions,
            ..item
        }
    }

    fn names(&self, presence: Presence, assembly: &str) -> Vec<String> {
        self.editions().frameworks(presence, assembly).into_iter().flatten().map(str::to_owned).collect()
    }
}

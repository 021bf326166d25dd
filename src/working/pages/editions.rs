//! One thread's view of all the editions that a plan joins.

use std::sync::Arc;

use super::contents::{self, Child};
use super::filter::Filter;
use super::{Plan, TypePage};
use crate::Result;
use crate::reading::model::{Module, TypeName};
use crate::working::editions::{Joined, joined};

/// A filter for each edition. An item must only ever be shown to that of its own model.
pub(crate) struct Filters<'a> {
    plan: &'a Plan<'a>,
    all: Vec<Filter<'a>>,
}

impl<'a> Filters<'a> {
    pub(crate) fn new(plan: &'a Plan<'a>) -> Self {
        Self { plan, all: plan.contexts.iter().map(Filter::new).collect() }
    }

    /// The newest edition's first.
    pub(crate) fn all(&self) -> &[Filter<'a>] {
        &self.all
    }

    pub(crate) fn of(&self, module: &Module) -> &Filter<'a> {
        &self.all[self.plan.editions.position_of(module)]
    }

    /// The one that can resolve this name.
    pub(crate) fn of_name(&self, name: TypeName) -> &Filter<'a> {
        match name {
            TypeName::Def(ty) => self.of(ty.module),
            TypeName::Ref(module, _) => self.of(module),
            TypeName::Written(_) => &self.all[0],
        }
    }

    /// Keeps memory from growing with the number of types. Call it between them.
    pub(crate) fn trim(&self) {
        self.all.iter().for_each(|filter| filter.reader.trim());
    }

    /// The members that any edition shows, in metadata order.
    pub(crate) fn children(&self, page: &TypePage<'a>) -> Result<Vec<Child<'a>>> {
        let mut children = self.unrelated_children(page);
        for run in children.chunk_by_mut(|a, b| a.edition == b.edition) {
            contents::relate(&self.all[run[0].edition], run)?;
        }
        Ok(children)
    }

    /// As [`children`](Self::children), without the work of finding what they override and implement.
    pub(crate) fn unrelated_children(&self, page: &TypePage<'a>) -> Vec<Child<'a>> {
        if page.edition == 0 && page.older.is_empty() {
            return contents::unrelated_children(&self.all[0], &page.listed);
        }
        let lists = page.editions().map(|(at, listed)| (at, contents::unrelated_children(&self.all[at], listed)));
        let child = |Joined { edition, newest: mut child, older }: Joined<Child<'a>>| {
            child.edition = edition;
            child.older = older.iter().map(|(at, own)| (*at, Arc::clone(&own.member))).collect();
            child
        };
        joined(lists, |child| child.uid.clone()).into_iter().map(child).collect()
    }
}

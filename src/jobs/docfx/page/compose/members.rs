//! A type's members: their overview, and each in full, on the type's page or on a page for each name.

use std::rc::Rc;
use std::sync::Arc;

use super::Composer;
use crate::Result;
use crate::describing::comments::Subject;
use crate::describing::comments::commonmark::{Prose, is_absolute};
use crate::describing::names::{self, Extent, Qualifier, uid};
use crate::jobs::docfx::page::model::{Block, Category, Item, Level, Row, Status};
use crate::jobs::docfx::page::places::{Anchors, anchor};
use crate::reading::model::{Shape, Ty};
use crate::working::pages::TypePage;
use crate::working::pages::contents::Child;
use crate::working::pages::source::SourceFinder;

pub(super) struct Members<'m, 'a> {
    composer: &'m Composer<'a>,
    page: &'a TypePage<'a>,
    sources: &'m SourceFinder<'a>,
    anchors: Rc<Anchors<'a>>,
    /// By category and name. Overloads stay in the order of their declarations.
    all: Vec<Listed<'m, 'a>>,
    are_apart: bool,
    /// The link at the top of the page, which is not worth a line under each member.
    source_above: Option<String>,
}

/// What both the overview and the description need of a member.
struct Listed<'m, 'a> {
    child: &'m Child<'a>,
    category: Category,
    title: String,
    status: Status,
    prose: Prose,
    /// Unless the summary will do for an overview.
    first_sentence: Option<String>,
}

impl<'a> Composer<'a> {
    pub(super) fn members<'m>(
        &'m self,
        page: &'a TypePage<'a>,
        children: &'m [Child<'a>],
        sources: &'m SourceFinder<'a>,
    ) -> Members<'m, 'a> {
        let mut sorted: Vec<_> =
            children.iter().map(|child| (Category::from(child.member.as_declared().kind), child)).collect();
        sorted.sort_by_key(|(category, child)| (*category, child.member.as_declared().name));
        let style = self.places.style().qualified(Qualifier::None);
        let listed = |(category, child): (_, &'m Child<'a>)| {
            let member = &child.member;
            let said = self.said(&Subject::Member(Arc::clone(member)), member.owner);
            let prose = self.prose(&said, &child.uid);
            let is_cut = self.places.is_markdown && prose.only_sentence().is_none();
            Listed {
                child,
                category,
                title: names::text(|out| style.member(out, member, Extent::Signature)),
                status: self.status(member.owner, member.attribute_row()),
                first_sentence: is_cut.then(|| said.comment.first_sentence(&self.resolver(&said))),
                prose,
            }
        };
        let are_apart = !self.places.member_pages(page).is_empty();
        Members {
            composer: self,
            page,
            sources,
            anchors: self.linker.anchors(page, || children),
            all: sorted.into_iter().map(listed).collect(),
            are_apart,
            source_above: sources.url(None).filter(|_| self.places.is_markdown && !are_apart),
        }
    }
}

impl<'a> Members<'_, 'a> {
    /// A table for each category. docfx makes its own list of what is on the page.
    pub(super) fn overview(&self) {
        let composer = self.composer;
        if self.all.is_empty() || !(self.are_apart || composer.places.is_markdown) {
            return;
        }
        if !self.are_apart {
            composer.add(Block::Heading(2, "Members"));
        }
        for run in self.all.chunk_by(|a, b| a.category == b.category) {
            if self.are_apart {
                composer.add(Block::Heading(2, run[0].category.plural()));
            }
            let rows: Vec<_> = run.iter().map(|listed| self.row(listed, !self.are_apart)).collect();
            composer.add(Block::Overview(run[0].category.singular(), &rows));
        }
    }

    fn row(&self, Listed { child, title, status, prose, first_sentence, .. }: &Listed<'_, 'a>, is_here: bool) -> Row {
        let anchor = self.anchors.get(&child.member).unwrap_or_default();
        Row {
            name: title.clone(),
            target: match is_here {
                true => ["#", anchor].concat(),
                false => self.composer.places.member_url(self.page, &child.member, anchor),
            },
            status: status.clone(),
            summary: first_sentence.as_ref().unwrap_or(&prose.summary).clone(),
            ..Row::default()
        }
    }

    pub(super) fn describe_here(&self) {
        for run in self.all.chunk_by(|a, b| a.category == b.category).filter(|_| !self.are_apart) {
            self.composer.add(Block::Heading(2, run[0].category.plural()));
            run.iter().for_each(|listed| self.describe(3, listed));
        }
    }

    pub(super) fn describe_apart(&self) -> Result<()> {
        let composer = self.composer;
        let mut all: Vec<_> = self.all.iter().filter(|_| self.are_apart).collect();
        all.sort_by_key(|listed| listed.child.member.name);
        for overloads in all.chunk_by(|a, b| a.child.member.name == b.child.member.name) {
            let first = &overloads[0].child.member;
            let Some(page) = composer.places.member_page(self.page, first.name) else { continue };
            let uid = composer.site.context.ids.overloads(first) + "*";
            let mut facts = composer.facts(self.page);
            facts.insert(0, ("Type", vec![composer.linker.short_type(&self.page.listed.ty.as_ty())]));
            let anchor = anchor(&uid);
            composer.add(Block::Item(&Item {
                level: 1,
                title: &[page.category.singular(), " ", &page.title].concat(),
                anchor: &anchor,
                uid: &uid,
                comment_prefix: "Overload:",
                facts,
                ..Item::default()
            }));
            if overloads.len() > 1 && composer.places.is_markdown {
                let rows: Vec<_> = overloads.iter().map(|listed| self.row(listed, true)).collect();
                composer.add(Block::Overview("Overload", &rows));
            }
            overloads.iter().for_each(|listed| self.describe(2, listed));
            composer.save(&page.file)?;
        }
        Ok(())
    }

    fn describe(&self, level: Level, Listed { child, title, status, prose, .. }: &Listed<'_, 'a>) {
        let (composer, member) = (self.composer, &child.member);
        let mut facts = Vec::new();
        for (label, others) in
            [("Overrides", child.relations.overridden.as_slice()), ("Implements", &child.relations.implemented)]
        {
            if !others.is_empty() {
                facts.push((label, others.iter().map(|other| composer.linker.member(other)).collect()));
            }
        }
        composer.add(Block::Item(&Item {
            level,
            title,
            anchor: self.anchors.get(member).unwrap_or_default(),
            uid: &child.uid,
            comment_prefix: uid::comment_prefix(member.kind),
            source: self
                .sources
                .url(Some(member))
                .filter(|url| is_absolute(url) && Some(url) != self.source_above.as_ref()),
            status: status.clone(),
            facts,
            declaration: &names::text(|out| {
                let attributes = composer.linker.filter.attributes(member.owner, Some(member.attribute_row()));
                composer.declarer().member(out, member, &attributes);
            }),
            summary: &prose.summary,
            description: String::new(),
        }));
        let name = |ty: &Ty<'a>| if let Shape::Parameter { name, .. } = ty.shape { Some(name) } else { None };
        let type_parameters =
            || composer.type_parameters(level + 1, member.type_arguments.iter().filter_map(name), prose);
        let signature = || composer.signature(level + 1, member, prose);
        let (exceptions, remarks) =
            (|| composer.exceptions(level + 1, prose), || composer.examples_and_remarks(level + 1, prose));
        // Microsoft Learn's order, and docfx's.
        let parts: [&dyn Fn(); 4] = match composer.places.is_markdown {
            true => [&type_parameters, &signature, &exceptions, &remarks],
            false => [&signature, &type_parameters, &remarks, &exceptions],
        };
        parts.iter().for_each(|part| part());
        composer.see_also(level + 1, prose);
    }
}

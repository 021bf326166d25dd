//! A type's members: their overview, and each in full, on the type's page or on a page for each name.

use rustc_hash::FxHashSet;

use super::prose;
use super::text::{Level, Page};
use crate::describing::comments::prose::Prose;
use crate::describing::names;
use crate::jobs::docfx::page_writer::Overloads;
use crate::working::pages::linker::Linker;
use crate::working::pages::sections::{MemberSection, TypeSection, type_parameter_names};
use crate::working::pages::{anchors, contents};

/// A member with its comment lowered, which both the overview and the description need.
pub(super) struct Described<'m, 'a> {
    section: &'m MemberSection<'m, 'a>,
    prose: Prose<'m>,
}

impl<'m, 'a> Described<'m, 'a> {
    pub(super) fn new(linker: &Linker<'a>, section: &'m MemberSection<'m, 'a>) -> Self {
        Self { section, prose: prose::of(linker, &section.comment) }
    }

    fn row(&self, page: &mut Page, url: &str) {
        page.overview_row(&self.section.title, url, &self.section.status, &self.prose.summary);
    }

    fn row_on_own_page(&self, page: &mut Page) {
        self.row(page, &["#", self.section.anchor].concat());
    }

    fn describe(&self, page: &mut Page, level: Level, linker: &Linker<'a>, source: Option<String>) {
        let (MemberSection { child, title, anchor, status, .. }, prose) = (self.section, &self.prose);
        page.title(level, anchor, title);
        page.introduction(status, &names::text(|out| linker.declare_member(out, &child.member)), prose);
        page.facts(&linker.relations(child), source.as_deref(), " · ");
        page.type_parameters(level + 1, &type_parameter_names(&child.member), prose);
        page.signature(level + 1, linker, &child.member, prose);
        page.exceptions(level + 1, prose);
        page.examples_and_remarks(level + 1, prose);
        page.see_also(prose);
    }
}

fn by_category<'s, 'm, 'a>(members: &'s [Described<'m, 'a>]) -> impl Iterator<Item = &'s [Described<'m, 'a>]> {
    members.chunk_by(|a, b| a.section.category == b.section.category)
}

/// A table for each category of the members that are described further down.
pub(super) fn overview(page: &mut Page, members: &[Described]) {
    if !members.is_empty() {
        page.heading(2, "Members");
    }
    for run in by_category(members) {
        page.overview(run[0].section.category.singular(), run, |page, member| member.row_on_own_page(page));
    }
}

/// A section for each category of the members that have pages of their own.
pub(super) fn overview_of_pages<'a>(
    page: &mut Page,
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    members: &[Described<'_, 'a>],
) {
    for run in by_category(members) {
        page.heading(2, run[0].section.category.plural());
        page.overview(run[0].section.category.singular(), run, |page, member| {
            member
                .row(page, &linker.addresses.member_url(of.page, &member.section.child.member, member.section.anchor));
        });
    }
}

pub(super) fn describe_all<'a>(
    page: &mut Page,
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    members: &[Described<'_, 'a>],
) {
    let mut anchors: FxHashSet<_> = members.iter().map(|member| member.section.anchor.to_owned()).collect();
    for run in by_category(members) {
        page.heading(2, run[0].section.category.plural());
        for described in run {
            let member = &described.section.child.member;
            // An xref map links to all the overloads of a name by an anchor of their own.
            let of_overloads =
                contents::has_overloads(member).then(|| linker.filter.context.ids.overloads(member) + "*");
            if let Some(anchor) = of_overloads.map(|uid| anchors::on_page(&uid)).filter(|own| !anchors.contains(own)) {
                page.anchor(&anchor);
                page.end_block();
                anchors.insert(anchor);
            }
            // The link at the top of the page is not worth a line under each member.
            described.describe(page, 3, linker, of.source_of(member).filter(|own| Some(own) != of.source.as_ref()));
        }
    }
}

pub(super) fn page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Page {
    let mut page = Page::new(&overloads.title, &anchors::on_page(&overloads.uid), &overloads.facts, None);
    let members: Vec<_> = overloads.members.iter().map(|member| Described::new(linker, member)).collect();
    if members.len() > 1 {
        page.overview("Overload", &members, |page, member| member.row_on_own_page(page));
    }
    for member in &members {
        member.describe(&mut page, 2, linker, overloads.of.source_of(&member.section.child.member));
    }
    page
}

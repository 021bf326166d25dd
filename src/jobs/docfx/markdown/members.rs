//! A type's members: their overview, and each in full, on the type's page or on a page for each name.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::prose;
use super::text::{Level, Page};
use crate::describing::names;
use crate::jobs::docfx::page_writer::Overloads;
use crate::working::pages::linker::Linker;
use crate::working::pages::sections::{MemberSection, TypeSection, type_parameter_names};
use crate::working::pages::{anchors, contents};

type Sections<'s, 'a> = [MemberSection<'s, 'a>];

/// A table for each category of the members. Returns their descriptions, which go further down on the page.
pub(super) fn overview<'a>(
    page: &mut Page,
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    members: &Sections<'_, 'a>,
) -> Page {
    const USUAL_LENGTH: usize = 1024;
    let mut details = Page(String::with_capacity(members.len() * USUAL_LENGTH));
    let mut anchors: FxHashSet<_> = members.iter().map(|member| Cow::Borrowed(member.anchor)).collect();
    if !members.is_empty() {
        page.heading(2, "Members");
    }
    for run in members.chunk_by(|a, b| a.category == b.category) {
        details.heading(2, run[0].category.plural());
        page.overview(run[0].category.singular(), run, |page, section| {
            let member = &section.child.member;
            // An xref map links to all the overloads of a name by an anchor of their own.
            let of_overloads =
                contents::has_overloads(member).then(|| linker.filter.context.ids.overloads(member) + "*");
            if let Some(anchor) = of_overloads.map(|uid| anchors::on_page(&uid)).filter(|own| !anchors.contains(&**own))
            {
                details.anchor(&anchor);
                details.end_block();
                anchors.insert(anchor.into());
            }
            // The link at the top of the page is not worth a line under each member.
            let source = of.source_of(member).filter(|own| Some(own) != of.source.as_ref());
            describe(Some(page), &mut details, 3, linker, section, source);
        });
    }
    details
}

/// A section for each category of the members that have pages of their own.
pub(super) fn overview_of_pages<'a>(
    page: &mut Page,
    linker: &Linker<'a>,
    of: &TypeSection<'a>,
    members: &Sections<'_, 'a>,
) {
    for run in members.chunk_by(|a, b| a.category == b.category) {
        page.heading(2, run[0].category.plural());
        page.overview(run[0].category.singular(), run, |page, section| {
            let url = linker.addresses.member_url(of.page, &section.child.member, section.anchor);
            let comment = linker.member_comment(section);
            page.overview_row(&section.title, &url, &section.status, &prose::summary(linker, &comment));
        });
    }
}

/// The page of the overloads of one name.
pub(super) fn page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Page {
    let mut page = Page::new(&overloads.title, &anchors::on_page(&overloads.uid), &overloads.facts, None);
    let source = |section: &MemberSection<'_, 'a>| overloads.of.source_of(&section.child.member);
    if let [only] = overloads.members {
        describe(None, &mut page, 2, linker, only, source(only));
        return page;
    }
    let mut details = Page(String::new());
    page.overview("Overload", overloads.members, |page, section| {
        describe(Some(page), &mut details, 2, linker, section, source(section))
    });
    page.0.push_str(&details.0);
    page
}

/// Writes the member in full to `page`, and its row to the `overview`, so that its comment is read only once.
fn describe<'a>(
    overview: Option<&mut Page>,
    page: &mut Page,
    level: Level,
    linker: &Linker<'a>,
    section: &MemberSection<'_, 'a>,
    source: Option<String>,
) {
    let (MemberSection { child, title, anchor, status, .. }, comment) = (section, linker.member_comment(section));
    let prose = &prose::of(linker, &comment);
    if let Some(overview) = overview {
        overview.overview_row(title, &["#", anchor].concat(), status, &prose.summary);
    }
    page.title(level, anchor, title);
    page.introduction(status, &names::text(|out| linker.declare_member(out, &child.member)), prose);
    page.facts(&linker.relations(child), source.as_deref(), " · ");
    page.type_parameters(level + 1, &type_parameter_names(&child.member), prose);
    page.signature(level + 1, linker, &child.member, prose);
    page.exceptions(level + 1, prose);
    page.examples_and_remarks(level + 1, prose);
    page.see_also(prose);
}

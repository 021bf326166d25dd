//! A type's members: their overview, and each in full, on the type's page or on a page for each name.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::Writer;
use super::text::{Level, Page};
use crate::describing::names;
use crate::working::pages::contents;
use crate::working::pages::sections::{MemberSection, TypeSection, type_parameter_names};
use crate::working::pages::texts::Text;
use crate::working::pages::walk::Overloads;

type Sections<'s, 'a> = [MemberSection<'s, 'a>];

impl<'a> Writer<'_, 'a> {
    /// A table for each category of the members. Returns their descriptions, which go further down on the page.
    pub(super) fn overview(self, page: &mut Page, of: &TypeSection<'a>, members: &Sections<'_, 'a>) -> Page {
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
                if contents::has_overloads(member)
                    && let uid = self.linker.context.ids.overloads(member) + "*"
                    && let anchor = self.linker.addresses.anchor(&uid)
                    && !anchors.contains(&*anchor)
                {
                    details.anchor(&anchor);
                    details.end_block();
                    anchors.insert(anchor.into());
                    self.introduce_overloads(&mut details, 4, &uid);
                }
                // The link at the top of the page is not worth a line under each member.
                let source = of.source_of(member).filter(|own| Some(own) != of.source.as_ref());
                self.describe(Some(page), &mut details, 3, section, source);
            });
        }
        details
    }

    /// A section for each category of the members that have pages of their own.
    pub(super) fn overview_of_pages(self, page: &mut Page, of: &TypeSection<'a>, members: &Sections<'_, 'a>) {
        let Self { linker, texts } = self;
        for run in members.chunk_by(|a, b| a.category == b.category) {
            page.heading(2, run[0].category.plural());
            page.overview(
                run[0].category.singular(),
                run,
                |page, section @ MemberSection { child, title, status, .. }| {
                    let url = linker.addresses.member_url(of.page, &child.member, section.anchor);
                    let comment = || linker.member_comment(section);
                    texts.with_summary(linker, &child.uid, comment, |summary| {
                        page.overview_row(title, &url, status, summary)
                    });
                },
            );
        }
    }

    /// The page of the overloads of one name.
    pub(crate) fn member_page(self, overloads: &Overloads<'_, 'a>) -> Vec<u8> {
        let anchor = self.linker.addresses.anchor(&overloads.uid);
        let mut page = Page::new(&overloads.title, &anchor, &overloads.facts, None);
        self.introduce_overloads(&mut page, 2, &overloads.uid);
        let source = |section: &MemberSection<'_, 'a>| overloads.of.source_of(&section.child.member);
        if let [only] = overloads.members {
            self.describe(None, &mut page, 2, only, source(only));
            return page.finish();
        }
        let mut details = Page(String::new());
        page.overview("Overload", overloads.members, |page, section| {
            self.describe(Some(page), &mut details, 2, section, source(section))
        });
        page.0.push_str(&details.0);
        page.finish()
    }

    /// No comment is about all the overloads of a name, but a site's own files can be.
    fn introduce_overloads(self, page: &mut Page, level: Level, uid: &str) {
        if let Some(Text { prose, .. }) = self.texts.0.get(uid) {
            page.blocks(&prose.summary);
            page.examples_and_remarks(level, prose);
        }
    }

    /// Writes the member in full to `page`, and its row to the `overview`, so that its comment is read only once.
    fn describe(
        self,
        overview: Option<&mut Page>,
        page: &mut Page,
        level: Level,
        section: &MemberSection<'_, 'a>,
        source: Option<String>,
    ) {
        let (Self { linker, texts }, MemberSection { child, title, anchor, status, .. }) = (self, section);
        let comment = || linker.member_comment(section);
        texts.with(linker, &child.uid, comment, |Text { prose, declaration }| {
            if let Some(overview) = overview {
                overview.overview_row(title, &["#", anchor].concat(), status, &prose.summary);
            }
            page.title(level, anchor, title);
            let declaration = declaration.get_or_init(|| names::text(|out| linker.declare_member(out, &child.member)));
            page.introduction(status, declaration, &self.forms(&section.forms), prose);
            page.facts(&linker.relations(section), source.as_deref(), " · ");
            page.type_parameters(level + 1, &type_parameter_names(&child.member), prose);
            page.signature(level + 1, linker, &child.member, prose);
            page.exceptions(level + 1, prose);
            page.examples_and_remarks(level + 1, prose);
            page.see_also(prose);
        });
    }
}

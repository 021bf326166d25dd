//! The page of a type.

use super::text::{self, Page};
use super::{Writer, type_name};
use crate::describing::comments::commonmark::{self, escape};
use crate::describing::names::{self, push_number};
use crate::working::pages::Category;
use crate::working::pages::relatives::{Digest, Relatives};
use crate::working::pages::sections::{MemberSection, TypeSection};
use crate::working::pages::texts::Text;

/// A digest gives so many names of one type, whose own page has them all.
const NAMES_IN_A_DIGEST: usize = 12;

impl<'a> Writer<'_, 'a> {
    /// `members` are described on it, unless they have pages of their own.
    pub(crate) fn type_page(
        self,
        section: &TypeSection<'a>,
        members: &[MemberSection<'_, 'a>],
        relatives: &Relatives<'a>,
    ) -> Vec<u8> {
        let (Self { linker, texts }, ty) = (self, section.header.ty);
        let title = [Category::from(ty.kind()).singular(), " ", &type_name(linker.context, section.page)].concat();
        let (anchor, facts) = (linker.addresses.anchor(&section.page.uid), linker.whereabouts(section));
        let mut page = Page::new(&title, &anchor, &facts, section.source.as_deref());
        let comment = || &section.comment;
        texts.with(linker, &section.page.uid, comment, |Text { prose, declaration }| {
            let declaration = declaration.get_or_init(|| names::text(|out| linker.declare_type(out, section)));
            page.introduction(&section.status, declaration, &self.forms(&section.forms), prose);
            if let Some(invoke) = linker.invoke(ty) {
                page.signature(4, linker, &invoke, prose);
            }
            page.type_parameters(4, &section.type_parameter_names(), prose);
            page.labelled(relatives.ancestry.as_ref(), " → ");
            page.labelled(relatives.heirs.as_ref(), ", ");
            page.labelled(relatives.interfaces.as_ref(), ", ");
            self.constants(&mut page, &linker.constants(section));
            page.examples_and_remarks(2, prose);
            page.exceptions(2, prose);
            page.see_also(prose);
        });

        let details = if linker.addresses.member_pages(section.page).is_empty() {
            Some(self.overview(&mut page, section, members))
        } else {
            self.overview_of_pages(&mut page, section, members);
            None
        };
        self.digests(&mut page, "Inherited Members", &relatives.inherited);
        self.digests(&mut page, "Extension Methods", &relatives.extensions);
        page.0.extend(details.as_ref().map(|details| details.0.as_str()));
        page.finish()
    }

    /// A table of an enum's members, with the summary and the remarks of each.
    fn constants(self, page: &mut Page, constants: &[MemberSection<'_, 'a>]) {
        if constants.is_empty() {
            return;
        }
        page.heading(2, "Fields");
        page.0.push_str("| Name | Value | Description |\n| --- | --: | --- |");
        for section @ MemberSection { child, anchor, status, .. } in constants {
            page.0.push_str("\n| ");
            page.anchor(anchor);
            let out = &mut page.0;
            escape::code_in_cell(out, child.member.name);
            out.push_str(" | ");
            escape::text(out, &section.value());
            out.push_str(" | ");
            let comment = || self.linker.member_comment(section);
            self.texts.with(self.linker, &child.uid, comment, |Text { prose, .. }| {
                let description = [&prose.summary[..], &prose.remarks].concat();
                for (label, text) in status.cautions().map(|caution| (caution.label, caution.markdown())) {
                    let gap = if text.is_empty() || description.is_empty() { "" } else { "<br/>" };
                    out.extend(["**", label, ".** ", &text, gap]);
                }
                commonmark::cell(out, &description);
            });
            let gap = |out: &mut String| out.push_str(if out.ends_with("| ") { "" } else { "<br/>" });
            for (frameworks, declaration) in self.forms(&section.forms) {
                gap(out);
                escape::text(out, &format!("In {frameworks}: "));
                escape::code_in_cell(out, &declaration.replace('\n', " "));
            }
            for fact in status.availability.facts() {
                gap(out);
                out.extend([fact.label, ": "]);
                text::phrases(out, &fact.phrases, ", ");
            }
            out.push_str(" |");
        }
        page.end_block();
    }

    fn digests(self, page: &mut Page, heading: &'static str, digests: &[Digest<'a>]) {
        if !digests.is_empty() {
            page.heading(2, heading);
        }
        for Digest { owner, members } in digests {
            // Without a page of the owner, the rest could be found nowhere.
            let has_page = owner.parts.iter().any(|part| part.url.is_some());
            let is_long = has_page && members.len() > NAMES_IN_A_DIGEST + 2;
            let (named, left_out) = members.split_at(if is_long { NAMES_IN_A_DIGEST } else { members.len() });
            let out = &mut page.0;
            out.push_str("From ");
            text::phrase(out, owner);
            out.push_str(": ");
            text::phrases(out, &Vec::from_iter(named.iter().map(|member| self.linker.member_name(member))), ", ");
            if !left_out.is_empty() {
                out.push_str(" and ");
                push_number(out, left_out.len());
                out.push_str(" more");
            }
            page.end_block();
        }
    }
}

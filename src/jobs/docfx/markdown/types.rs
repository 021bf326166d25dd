//! The page of a type.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::text::{self, Page};
use super::{Markdown, members, prose};
use crate::Result;
use crate::describing::comments::commonmark::{self, escape};
use crate::describing::names::{self, literal, push_number};
use crate::jobs::docfx::page_writer::PageWriter;
use crate::reading::model::{Member, Type};
use crate::working::pages::linker::Linker;
use crate::working::pages::sections::{MemberSection, TypeSection};
use crate::working::pages::{Category, anchors};

/// A digest gives so many names of one type, whose own page has them all.
const NAMES_IN_A_DIGEST: usize = 12;

pub(super) fn page<'a>(
    linker: &Linker<'a>,
    section: &TypeSection<'a>,
    members: &[MemberSection<'_, 'a>],
) -> Result<Page> {
    let (ty, prose) = (section.header.ty, prose::of(linker, &section.comment));
    let title =
        [Category::from(ty.kind()).singular(), " ", &Markdown::type_name(linker.filter.context, section.page)].concat();
    let (anchor, facts) = (anchors::on_page(&section.page.uid), linker.whereabouts(section.page));
    let mut page = Page::new(&title, &anchor, &facts, section.source.as_deref());
    page.introduction(&section.status, &names::text(|out| linker.declare_type(out, section)), &prose);
    if let Some(invoke) = linker.invoke(ty) {
        page.signature(4, linker, &invoke, &prose);
    }
    page.type_parameters(4, &Vec::from_iter(ty.parameter_names().skip(ty.inherited_arity())), &prose);
    page.labelled(linker.ancestry(section), " → ");
    page.labelled(linker.heirs(section), ", ");
    page.labelled(linker.interfaces(section), ", ");
    constants(&mut page, linker, &linker.constants(section));
    page.examples_and_remarks(2, &prose);
    page.exceptions(2, &prose);
    page.see_also(&prose);

    let details = if linker.addresses.member_pages(section.page).is_empty() {
        Some(members::overview(&mut page, linker, section, members))
    } else {
        members::overview_of_pages(&mut page, linker, section, members);
        None
    };
    // Every class or struct has the members of `object`, so nobody looks for them here.
    let is_news = |owner: Type| !owner.is("System", "Object") && !owner.is("System", "ValueType");
    digest(&mut page, linker, "Inherited Members", &linker.inherited(section, is_news)?);
    digest(&mut page, linker, "Extension Methods", &linker.extension_methods(ty)?);
    page.0.extend(details.as_ref().map(|details| details.0.as_str()));
    Ok(page)
}

/// A table of an enum's members, with the summary and the remarks of each.
fn constants<'a>(page: &mut Page, linker: &Linker<'a>, constants: &[MemberSection<'_, 'a>]) {
    if constants.is_empty() {
        return;
    }
    page.heading(2, "Fields");
    page.0.push_str("| Name | Value | Description |\n| --- | --: | --- |");
    for section @ MemberSection { child, anchor, status, .. } in constants {
        let comment = linker.member_comment(section);
        let mut prose = prose::of(linker, &comment);
        prose.summary.append(&mut prose.remarks);
        page.0.push_str("\n| ");
        page.anchor(anchor);
        let out = &mut page.0;
        escape::code_in_cell(out, child.member.name);
        out.push_str(" | ");
        escape::text(
            out,
            &names::text(|out| child.member.result.value.iter().for_each(|value| literal::plain(out, value))),
        );
        out.push_str(" | ");
        for (label, text) in text::cautions(status) {
            out.extend([
                "**",
                label,
                ".** ",
                &text,
                if text.is_empty() || prose.summary.is_empty() { "" } else { "<br/>" },
            ]);
        }
        commonmark::cell(out, &prose.summary);
        out.push_str(" |");
    }
    page.end_block();
}

/// Each name once, under the type that declares it.
fn digest<'a>(page: &mut Page, linker: &Linker<'a>, heading: &'static str, members: &[Arc<Member<'a>>]) {
    let (mut seen, mut positions) = (FxHashSet::default(), FxHashMap::default());
    let mut by_owner = Vec::<Vec<_>>::new();
    for member in members.iter().filter(|member| seen.insert((member.owner, member.name))) {
        let position = *positions.entry(member.owner).or_insert(by_owner.len());
        by_owner.resize_with(by_owner.len().max(position + 1), Vec::new);
        by_owner[position].push(member);
    }
    if !by_owner.is_empty() {
        page.heading(2, heading);
    }
    for mut members in by_owner {
        members.sort_by_key(|member| member.name);
        let owner = linker.short_type(&members[0].owner_ty());
        // Without a page of the owner, the rest could be found nowhere.
        let has_page = owner.parts.iter().any(|part| part.url.is_some());
        let is_long = has_page && members.len() > NAMES_IN_A_DIGEST + 2;
        let (named, left_out) = members.split_at(if is_long { NAMES_IN_A_DIGEST } else { members.len() });
        let out = &mut page.0;
        out.push_str("From ");
        text::phrase(out, &owner);
        out.push_str(": ");
        text::phrases(out, &Vec::from_iter(named.iter().map(|member| linker.member_name(member))), ", ");
        if !left_out.is_empty() {
            out.push_str(" and ");
            push_number(out, left_out.len());
            out.push_str(" more");
        }
        page.end_block();
    }
}

//! The page of a type. Its first screen says what the type is and what it can do, and the details follow.

use std::rc::Rc;

use super::article::{Article, Scope, cautions};
use super::groups::Group;
use crate::describing::names::push_number;
use crate::reading::model::TypeKind;
use crate::working::pages::Category;
use crate::working::pages::contents::Child;
use crate::working::pages::linker::Phrase;
use crate::working::pages::relatives::{Digest, Relatives};
use crate::working::pages::sections::{Fact, MemberSection, TypeSection};

/// A list of more names than this is folded away.
const NAMES_IN_SIGHT: usize = 24;

impl<'p, 'a> Article<'p, 'a> {
    /// The `groups` are described on it, unless they have pages of their own.
    pub(super) fn type_page(
        &mut self,
        section: &TypeSection<'a>,
        name: &str,
        groups: &'p [Group<'p, 'a>],
        relatives: &Relatives<'a>,
    ) {
        const USUAL_LENGTH_OF_A_MEMBER: usize = 2048;
        let (linker, ty, uid) = (self.linker, section.header.ty, &*section.page.uid);
        let Some(prose) = self.texts.0.get(uid).map(|text| &text.prose) else { return };
        let (is_enum, anchor) = (ty.kind() == TypeKind::Enum, linker.addresses.anchor(uid));
        let has_details = !is_enum && linker.addresses.member_pages(section.page).is_empty();
        self.html.out.reserve((section.children.len() + 1) * USUAL_LENGTH_OF_A_MEMBER);
        groups.iter().filter(|_| has_details || is_enum).for_each(|group| self.keep_anchors_of(group));

        self.title(&anchor, Category::from(ty.kind()).singular(), name);
        if groups.is_empty() {
            self.anchors_of_unlisted(&section.children);
        }
        self.facts(&linker.whereabouts(section), section.source.as_deref());
        self.introduction(uid, &section.status, &section.forms, |out| linker.declare_type(out, section));
        self.type_parameters(Scope::Page, &section.type_parameter_names(), prose);
        if let Some(invoke) = linker.invoke(ty) {
            self.signature(Scope::Page, &invoke, prose);
        }
        self.exceptions(Scope::Page, prose);
        match () {
            () if groups.is_empty() => {}
            () if is_enum => self.constants(groups),
            () => self.overview_of_members(section, groups, has_details),
        }
        self.remarks_and_examples(Scope::Page, &anchor, prose);
        self.hierarchy(relatives);
        self.digests("inherited-members", "Inherited members", &relatives.inherited);
        self.digests("extension-methods", "Extension methods", &relatives.extensions);
        self.see_also(Scope::Page, prose);
        if has_details {
            self.details(section, groups);
        }
    }

    /// A delegate's declaration says all that its methods would. docfx lists them, so links to them end here.
    fn anchors_of_unlisted(&mut self, children: &[Child<'a>]) {
        let addresses = self.linker.addresses;
        for Child { member, uid, .. } in children {
            for uid in [&(addresses.plan.context.ids.overloads(member) + "*"), uid] {
                self.open("span", &addresses.anchor(uid));
                self.html.tags(["</span>"]);
            }
        }
    }

    /// A table of an enum's members, with all that is said of each.
    fn constants(&mut self, constants: &[Group<'_, 'a>]) {
        self.heading("fields", "Fields");
        self.table("members constants", &["Name", "Value", "Description"], |article| {
            for section @ MemberSection { child, anchor, status, .. } in constants.iter().map(Group::first) {
                article.html.tags(["<tr id=\"", anchor, "\"><td>"]);
                article.html.link("a", Some(&["#", anchor].concat()), |html| html.text(child.member.name));
                cautions(&mut article.html, status);
                article.html.tags(["</td><td>"]);
                article.html.text(&section.value());
                article.html.tags(["</td><td>"]);
                if let Some(prose) = article.texts.0.get(&*child.uid).map(|text| &text.prose) {
                    let mut description = [&prose.summary, &prose.remarks].into_iter().chain(&prose.examples).flatten();
                    match (description.next(), description.clone().next()) {
                        (Some(only), None) => article.html.tight(std::slice::from_ref(only)),
                        (first, _) => article.html.blocks(first.into_iter().chain(description)),
                    }
                    article.see_also(Scope::Member, prose);
                }
                article.forms(&section.forms);
                article.facts(&Vec::from_iter(status.availability.facts()), None);
                // The badge says all that a bare attribute does.
                status.cautions().filter(|caution| !caution.is_bare()).for_each(|caution| article.caution(&caution));
                article.html.tags(["</td></tr>\n"]);
            }
        });
    }

    fn hierarchy(&mut self, Relatives { ancestry, heirs, interfaces, .. }: &Relatives) {
        // That a class derives from `object` alone is no news.
        let ancestry = ancestry.as_ref().filter(|ancestry| ancestry.phrases.len() > 2);
        let facts = [(ancestry, " → "), (interfaces.as_ref(), ", "), (heirs.as_ref(), ", ")];
        if facts.iter().all(|(fact, _)| fact.is_none()) {
            return;
        }
        self.heading("hierarchy", "Hierarchy");
        self.html.tags(["<dl class=\"relatives\">"]);
        for (Fact { label, phrases }, separator) in
            facts.into_iter().filter_map(|(fact, separator)| Some((fact?, separator)))
        {
            self.html.tags(["<dt>", label, "</dt>"]);
            self.names(phrases, separator, "types");
        }
        self.html.tags(["</dl>\n"]);
    }

    fn digests(&mut self, id: &'static str, heading: &'static str, digests: &[Digest<'a>]) {
        if digests.is_empty() {
            return;
        }
        self.heading(id, heading);
        self.html.tags(["<dl class=\"relatives\">"]);
        for Digest { owner, members } in digests {
            self.html.tags(["<dt>From "]);
            self.phrase(owner);
            self.html.tags(["</dt>"]);
            self.names(&Vec::from_iter(members.iter().map(|member| self.linker.member_name(member))), ", ", "members");
        }
        self.html.tags(["</dl>\n"]);
    }

    fn names(&mut self, names: &[Rc<Phrase>], separator: &'static str, plural: &'static str) {
        let is_folded = names.len() > NAMES_IN_SIGHT;
        self.html.tags(["<dd>"]);
        if is_folded {
            self.html.tags(["<details class=\"digest\"><summary>"]);
            push_number(&mut self.html.out, names.len());
            self.html.tags([" ", plural, "</summary>"]);
        }
        self.phrases(names, separator);
        self.html.tags([if is_folded { "</details>" } else { "" }, "</dd>\n"]);
    }
}

//! A type's members: in tables, and each in full, on the type's page or on a page for each name.

use super::article::{Article, Scope, availability_badges, badges, cautions};
use super::groups::Group;
use super::prose::Html;
use crate::describing::names::push_number;
use crate::jobs::site::html::Heading;
use crate::reading::model::Traits;
use crate::working::pages::sections::{MemberSection, TypeSection, type_parameter_names};
use crate::working::pages::walk::Overloads;

impl<'p, 'a> Article<'p, 'a> {
    /// The anchor of a member is its own, whatever else on the page would have the same.
    pub(super) fn keep_anchors_of(&mut self, group: &Group<'p, 'a>) {
        self.ids.extend(group.members.iter().map(|member| member.anchor.into()));
    }

    /// One table, with a body for each category and a row for each name.
    pub(super) fn overview_of_members(&mut self, of: &TypeSection<'a>, groups: &[Group<'_, 'a>], has_details: bool) {
        let addresses = self.linker.addresses;
        self.heading("members", "Members");
        self.html.open_table("members");
        for run in by_category(groups) {
            let category = run[0].first().category.plural();
            // Without details on this page, the table has docfx's anchors for the categories.
            if has_details {
                self.html.tags(["<tbody>"])
            } else {
                self.open("tbody", &category.to_lowercase())
            }
            self.html.tags(["<tr class=\"category\"><th scope=\"rowgroup\">", category, "</th><td></td></tr>\n"]);
            for group in run {
                let (name, anchor) = match group.members[..] {
                    [only] => (&only.title, only.anchor),
                    _ => (&group.name, &*group.anchor),
                };
                let own_page = addresses.member_page(of.page, &group.first().child.member);
                let url = own_page.map_or_else(|| ["#", anchor].concat(), |own| addresses.url(&own.file));
                self.row(name, &url, |html| group_badges(html, group), group.summary(self.texts));
            }
            self.html.tags(["</tbody>"]);
        }
        self.html.close_table();
    }

    pub(super) fn details(&mut self, of: &TypeSection<'a>, groups: &[Group<'_, 'a>]) {
        for run in by_category(groups) {
            let category = run[0].first().category.plural();
            self.heading(&category.to_lowercase(), category);
            for group in run {
                self.outline.push(Heading { level: 3, id: group.anchor.clone(), text: group.name.clone() });
                let has_text = group.uid.as_deref().is_some_and(|uid| self.texts.0.contains_key(uid));
                let has_section = group.members.len() > 1 || has_text;
                if has_section {
                    self.html.tags(["<section class=\"member overloads\">"]);
                    self.open("h3", &group.anchor);
                    self.html.text(&group.name);
                    group_badges(&mut self.html, group);
                    self.html.tags(["</h3>\n"]);
                    self.introduce(Scope::Member, group);
                    self.overview_of_overloads(group);
                    self.html.tags(["</section>\n"]);
                }
                // A lone member's section stands for its group.
                let anchor = group.uid.as_ref().filter(|_| !has_section).map(|_| &*group.anchor);
                group.members.iter().for_each(|member| self.member(of, member, anchor));
            }
        }
    }

    pub(super) fn member_page(&mut self, overloads: &Overloads<'_, 'a>, group: &Group<'p, 'a>) {
        self.keep_anchors_of(group);
        self.title(&self.linker.addresses.anchor(&overloads.uid), overloads.page.category.singular(), &group.name);
        self.facts(&overloads.facts, None);
        self.introduce(Scope::Page, group);
        match group.members.len() {
            1 => self.heading("definition", "Definition"),
            _ => self.heading("overloads", "Overloads"),
        }
        self.overview_of_overloads(group);
        for member in &group.members {
            self.outline.push(Heading { level: 3, id: member.anchor.to_owned(), text: member.title.clone() });
            self.member(overloads.of, member, None);
        }
    }

    /// What an overwrite file says of all the overloads together.
    fn introduce(&mut self, scope: Scope, group: &Group) {
        if let Some(text) = group.uid.as_deref().and_then(|uid| self.texts.0.get(uid)) {
            self.html.blocks(&text.prose.summary);
            self.remarks_and_examples(scope, &group.anchor, &text.prose);
        }
    }

    fn overview_of_overloads(&mut self, group: &Group) {
        if group.members.len() > 1 {
            self.table("members signatures", &["Overload", "Summary"], |article| {
                for MemberSection { child, title, anchor, status, .. } in &group.members {
                    let summary = article.texts.summary(&child.uid);
                    article.row(title, &["#", anchor].concat(), |html| badges(html, status), summary);
                }
            });
        }
    }

    fn member(&mut self, of: &TypeSection<'a>, section: &MemberSection<'_, 'a>, group_anchor: Option<&str>) {
        let (linker, MemberSection { child, title, anchor, status, .. }) = (self.linker, section);
        let Some(prose) = self.texts.0.get(&*child.uid).map(|text| &text.prose) else { return };
        match group_anchor {
            Some(anchor) => self.open("section class=\"member\"", anchor),
            None => self.html.tags(["<section class=\"member\">"]),
        }
        if let Some(url) = of.source_of(&child.member) {
            self.html.link("a class=\"source\"", Some(&url), |html| html.tags(["Source"]));
        }
        self.html.tags(["<h3 id=\"", anchor, "\">"]);
        self.html.text(title);
        self.html.tags(["</h3>\n"]);
        self.introduction(&child.uid, status, &section.forms, |out| linker.declare_member(out, &child.member));
        self.facts(&linker.relations(section), None);
        self.type_parameters(Scope::Member, &type_parameter_names(&child.member), prose);
        self.signature(Scope::Member, &child.member, prose);
        self.exceptions(Scope::Member, prose);
        self.remarks_and_examples(Scope::Member, anchor, prose);
        self.see_also(Scope::Member, prose);
        self.html.tags(["</section>\n"]);
    }
}

fn by_category<'s, 'g, 'a>(groups: &'s [Group<'g, 'a>]) -> impl Iterator<Item = &'s [Group<'g, 'a>]> {
    groups.chunk_by(|a, b| a.first().category == b.first().category)
}

/// What holds for all of a group, how many it has, and how many of those are obsolete.
fn group_badges(html: &mut Html, group: &Group) {
    let is_static = |own: &&MemberSection| own.child.member.is(Traits::STATIC) && !own.child.member.owner.is_static();
    html.tags([if group.members.iter().all(is_static) { " <span class=\"badge\">static</span>" } else { "" }]);
    if let [only] = group.members[..] {
        return badges(html, &only.status);
    }
    let mut counted = |class, count, word| {
        html.tags([" <span class=\"", class, "\">"]);
        push_number(&mut html.out, count);
        html.tags([" ", word, "</span>"]);
    };
    counted("badge", group.members.len(), "overloads");
    match group.obsolete_count() {
        0 => {}
        count if count < group.members.len() => counted("badge obsolete", count, "obsolete"),
        _ => cautions(html, &group.first().status),
    }
    let availability = &group.first().status.availability;
    if group.members.iter().all(|own| own.status.availability == *availability) {
        availability_badges(html, availability);
    }
}

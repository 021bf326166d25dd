//! Which frameworks have an item and in which forms, and which version brought it.

use std::sync::Arc;

use super::contents::Child;
use super::linker::{Linker, Phrase};
use super::namespaces::NamespacePage;
use super::sections::Fact;
use super::{TypePage, anchors};
use crate::Result;
use crate::describing::names::{self, Sink, TypeHeader, uid};
use crate::getting::nuget::Framework;
use crate::reading::model::{Member, Module};
use crate::working::editions::{Gist, Presence};
use crate::working::history::UNRELEASED;

/// A badge names at most so many frameworks.
const FRAMEWORKS_IN_A_BADGE: usize = 2;

/// What there is to say of an item beyond what holds for all around it. For most there is nothing.
#[derive(Default, PartialEq)]
pub(crate) struct Availability {
    /// As a reader calls them, the newest first.
    having: Vec<String>,
    lacking: Vec<String>,
    /// The version, and the link to its changes.
    since: Option<(String, Option<String>)>,
}

/// The editions that have an item, and the version that brought it.
#[derive(Clone)]
pub(super) struct Span {
    presence: Presence,
    since: Option<String>,
}

/// One of the ways in which frameworks declare an item.
pub(crate) struct Form<'a> {
    /// Those that have it, as a reader calls them.
    pub(crate) frameworks: String,
    declared: Declared<'a>,
}

enum Declared<'a> {
    Type(TypeHeader<'a>),
    Member(Arc<Member<'a>>),
}

impl Availability {
    /// For where the item is described.
    pub(crate) fn facts(&self) -> impl Iterator<Item = Fact> {
        let frameworks = self.having.iter().map(|name| Phrase::of_words(name, None));
        let version = self.since.iter().map(|(version, url)| {
            Phrase::of_words(if version == UNRELEASED { "the next release" } else { version }, url.clone())
        });
        Fact::new("Applies to", frameworks).into_iter().chain(Fact::new("Added in", version))
    }

    /// The same in a few words each, for a row of a table.
    pub(crate) fn badges(&self) -> impl Iterator<Item = String> {
        let frameworks = match (self.having.len(), self.lacking.len()) {
            (0, _) => None,
            (..=FRAMEWORKS_IN_A_BADGE, _) => Some(format!("{} only", self.having.join(" and "))),
            (_, 1..=FRAMEWORKS_IN_A_BADGE) => Some(format!("not in {}", self.lacking.join(" or "))),
            _ => Some("some frameworks".to_owned()),
        };
        let since = |version: &String| if version == UNRELEASED { version.clone() } else { format!("since {version}") };
        frameworks.into_iter().chain(self.since.as_ref().map(|(version, _)| since(version)))
    }
}

/// The anchor of a version on the page of changes.
pub(crate) fn version_anchor(version: &str) -> String {
    ["version-", &anchors::on_built_site(version)].concat()
}

impl<'a> Linker<'a> {
    /// That of an item which has nothing to tell.
    pub(super) fn everywhere(&self) -> Span {
        Span { presence: (0..self.filters.all().len()).collect(), since: None }
    }

    /// `shown` are the editions that have it on a page. Another may have it too and hide it, as is usual with `[Obsolete]`.
    fn span(&self, shown: Presence, home: &Module, comment_id: impl FnOnce() -> String) -> Span {
        let (plan, is_everywhere) = (self.addresses.plan, shown == self.everywhere().presence);
        if is_everywhere && plan.history.is_empty() {
            return Span { presence: shown, since: None };
        }
        let id = comment_id();
        Span {
            presence: if is_everywhere { shown } else { shown.union(plan.editions.having(&id)) },
            since: plan.history.since(plan.editions, &id, &home.assembly_name),
        }
    }

    pub(super) fn span_of_type(&self, page: &TypePage<'a>) -> Span {
        let ty = page.listed.ty;
        self.span(page.presence(), ty.module, || ["T:", &uid::type_uid(ty.name())].concat())
    }

    /// That of the namespace of this page.
    pub(super) fn span_around(&self, page: &TypePage<'a>) -> Span {
        let ty = page.listed.ty;
        self.span(page.presence(), ty.module, || ["N:", ty.namespace()].concat())
    }

    pub(super) fn availability_of_member(&self, child: &Child<'a>, of_type: &Span) -> Availability {
        let (home, shown) = (child.member.owner.module, child.editions().map(|(edition, _)| edition).collect());
        let span = self.span(shown, home, || names::text(|out| uid::comment_id(out, &child.member)));
        self.availability(&span, of_type, home)
    }

    pub(crate) fn availability_of_namespace(&self, namespace: &NamespacePage<'a>) -> Availability {
        let pages = &self.addresses.plan.pages[namespace.types.clone()];
        // Each assembly has a history of its own, so the namespace is new only if it is so for all.
        let spans = Vec::from_iter(pages.iter().map(|page| self.span_around(page)));
        let Some((first, page)) = spans.first().zip(pages.first()) else { return Availability::default() };
        let span = Span {
            presence: spans.iter().fold(first.presence, |all, own| all.union(own.presence)),
            since: first.since.clone().filter(|_| spans.iter().all(|own| own.since == first.since)),
        };
        self.availability(&span, &self.everywhere(), page.listed.ty.module)
    }

    /// In what `own` differs from what is `around` it.
    pub(super) fn availability(&self, own: &Span, around: &Span, home: &Module) -> Availability {
        let lacking = around.presence.without(own.presence);
        let link = |version: &str| {
            let file = self.addresses.changes_file.as_ref()?;
            Some([&self.addresses.url(file), "#", &version_anchor(version)].concat())
        };
        let since = own.since.as_ref().filter(|_| own.since != around.since);
        let since = since.map(|version| (version.clone(), link(version)));
        match lacking == Presence::default() {
            true => Availability { since, ..Availability::default() },
            false => {
                Availability { having: self.titles(own.presence, home), lacking: self.titles(lacking, home), since }
            }
        }
    }

    fn titles(&self, presence: Presence, home: &Module) -> Vec<String> {
        let names = self.addresses.plan.editions.frameworks(presence, &home.assembly_name);
        names.into_iter().flatten().map(Framework::title_of).collect()
    }

    /// Empty if all frameworks agree.
    pub(super) fn forms_of_type(&self, page: &TypePage<'a>) -> Result<Vec<Form<'a>>> {
        let mut all = Vec::new();
        for (edition, listed) in page.editions().filter(|_| !page.older.is_empty()) {
            let filter = &self.filters.all()[edition];
            let supertypes = filter.reader.hierarchy.supertypes(listed.ty)?;
            let header = || filter.header(listed.ty, &supertypes);
            all.push((edition, Gist::of_type(&filter.reader.hierarchy, header())?, Declared::Type(header())));
        }
        Ok(self.forms(all, page.listed.ty.module))
    }

    /// Empty if all frameworks agree.
    pub(super) fn forms_of_member(&self, child: &Child<'a>) -> Vec<Form<'a>> {
        let all = child.editions().filter(|_| !child.older.is_empty()).map(|(edition, member)| {
            let hierarchy = &self.filters.all()[edition].reader.hierarchy;
            let gist = Gist::of_member(hierarchy, member, self.attributes_of(member));
            (edition, gist, Declared::Member(Arc::clone(member)))
        });
        self.forms(all.collect(), child.member.owner.module)
    }

    fn forms(&self, all: Vec<(usize, Gist, Declared<'a>)>, home: &Module) -> Vec<Form<'a>> {
        let forms = Some(Gist::forms(all)).filter(|forms| forms.len() > 1).unwrap_or_default();
        let form = |(declared, presence)| Form { frameworks: self.titles(presence, home).join(", "), declared };
        forms.into_iter().map(form).collect()
    }

    pub(crate) fn declare_form(&self, out: &mut impl Sink<'a>, form: &Form<'a>) {
        match &form.declared {
            Declared::Type(header) => self.declarer(header.ty).ty(out, header),
            Declared::Member(member) => self.declare_member(out, member),
        }
    }
}

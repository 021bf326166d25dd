//! The page of a type.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Composer;
use crate::Result;
use crate::describing::comments::commonmark::is_absolute;
use crate::describing::comments::{Section, Subject};
use crate::describing::names::{self, Declarer, literal};
use crate::jobs::docfx::EnumOrder;
use crate::jobs::docfx::page::model::{Block, Category, Group, Item, Row};
use crate::jobs::docfx::page::places::anchor;
use crate::reading::model::{Member, MemberKind, Supertypes, Ty, Type, TypeKind};
use crate::working::pages::TypePage;
use crate::working::pages::contents::{self, Child};
use crate::working::pages::source::SourceFinder;

/// A digest gives so many names of one type, whose own page has them all.
const NAMES_IN_A_DIGEST: usize = 12;

impl<'a> Composer<'a> {
    /// The type's own page, and those of its members if they have any.
    pub(super) fn type_pages(&self, page: &'a TypePage<'a>) -> Result<()> {
        let (ty, kind, filter) = (page.listed.ty, page.listed.ty.kind(), &self.linker.filter);
        let (children, supertypes) =
            (contents::children(filter, &page.listed)?, filter.reader.hierarchy.supertypes(ty)?);
        self.tally.borrow_mut().members += children.len();
        self.linker.anchors(page, || &children);
        let interfaces = supertypes.interfaces.iter().map(|interface| &interface.ty);
        let interfaces: Vec<_> = interfaces.filter(|ty| filter.shows(ty)).collect();
        let (said, sources) = (self.said(&Subject::of(ty), ty), SourceFinder::new(self.site.context, ty));
        let prose = self.prose(&said, &page.uid);
        self.add(Block::Item(&Item {
            level: 1,
            title: &[Category::from(kind).singular(), " ", &self.places.type_name(page)].concat(),
            anchor: &anchor(&page.uid),
            uid: &page.uid,
            comment_prefix: "T:",
            source: sources.url(None).filter(|url| is_absolute(url)),
            status: self.status(ty, ty.token()),
            facts: self.facts(page),
            declaration: &names::text(|out| {
                let (base, attributes) = (supertypes.bases.first(), filter.attributes(ty, Some(ty.token())));
                self.declarer().ty(out, ty, &attributes, base.map(|base| &base.ty), &interfaces);
            }),
            summary: &prose.summary,
            description: if self.places.is_markdown {
                String::new()
            } else {
                said.comment.lines(Section::Summary).join(" ")
            },
        }));
        if kind == TypeKind::Delegate {
            let members = filter.reader.hierarchy.members(ty);
            members.named("Invoke").take(1).for_each(|invoke| self.signature(4, invoke, &prose));
        }
        self.type_parameters(4, ty.parameter_names().skip(ty.inherited_arity()), &prose);
        let has_members = !matches!(kind, TypeKind::Enum | TypeKind::Delegate);
        if has_members {
            self.kin(page, &supertypes, &interfaces);
        }

        let (inherited, extensions) = (self.inherited(ty, &children, &supertypes)?, self.extensions(ty)?);
        if !self.places.is_markdown {
            self.related(4, "Inherited Members", inherited.iter().map(|member| self.linker.member(member)));
            self.related(4, "Extension Methods", extensions.iter().map(|method| self.linker.member(method)));
        }
        if kind == TypeKind::Enum {
            self.constants(page, &children);
        }
        self.examples_and_remarks(2, &prose);
        if self.places.is_markdown {
            self.exceptions(2, &prose);
            self.see_also(2, &prose);
        }

        let members = self.members(page, if has_members { &children } else { &[] }, &sources);
        members.overview();
        if self.places.is_markdown {
            self.digest("Inherited Members", inherited.iter());
            self.digest("Extension Methods", extensions.iter());
        }
        members.describe_here();
        if !self.places.is_markdown {
            self.see_also(2, &prose);
        }
        self.save(&page.file)?;
        members.describe_apart()
    }

    /// Every class or struct has the members of `object`, so Markdown leaves those out.
    fn inherited(
        &self,
        ty: Type<'a>,
        children: &[Child<'a>],
        supertypes: &Supertypes<'a>,
    ) -> Result<Vec<Arc<Member<'a>>>> {
        let is_left_out =
            |owner: Type| self.places.is_markdown && (owner.is("System", "Object") || owner.is("System", "ValueType"));
        if !ty.is_interface() && supertypes.bases.iter().filter_map(|base| base.definition).all(is_left_out) {
            return Ok(Vec::new());
        }
        let mut inherited = contents::inherited_members(&self.linker.filter, ty, children, supertypes)?;
        inherited.retain(|member| !is_left_out(member.owner));
        Ok(inherited)
    }

    fn extensions(&self, ty: Type<'a>) -> Result<Vec<Arc<Member<'a>>>> {
        if ty.is_static() {
            return Ok(Vec::new());
        }
        let mut methods = self.site.extensions.callable_on(ty, &self.linker.filter.reader.hierarchy)?;
        methods.sort_by_key(|method| method.name);
        Ok(methods)
    }

    pub(super) fn declarer(&self) -> Declarer<'_, 'a> {
        Declarer::new(&self.linker.filter.reader.hierarchy, self.places.style())
    }

    /// What it derives from and implements, and what derives from it.
    fn kin(&self, page: &TypePage<'a>, supertypes: &Supertypes<'a>, interfaces: &[&Ty<'a>]) {
        let (ty, link) = (page.listed.ty, |ty: &Ty<'a>| self.linker.short_type(ty));
        if ty.kind() == TypeKind::Class && !supertypes.bases.is_empty() {
            let bases = supertypes.bases.iter().rev().map(|base| link(&base.ty));
            self.add(Block::Inheritance(&bases.chain([link(&ty.as_ty())]).collect::<Vec<_>>()));
        }
        let mut derived: Vec<_> = page.derived.iter().map(|&index| self.site.pages[index].listed.ty).collect();
        derived.sort_by_key(|ty| ty.metadata_name());
        let derived = derived.into_iter().map(|ty| link(&ty.as_ty()));
        match ty.is_interface() {
            false => self.related(4, "Derived", derived),
            true if self.places.is_markdown => self.related(4, "Implemented by", derived),
            true => {}
        }
        self.related(4, "Implements", interfaces.iter().map(|ty| link(ty)));
    }

    fn constants(&self, page: &TypePage<'a>, children: &[Child<'a>]) {
        let mut constants: Vec<_> = children.iter().filter(|child| child.member.kind == MemberKind::Field).collect();
        if self.site.context.options.enum_sort_order == EnumOrder::Alphabetic {
            constants.sort_by_key(|child| child.member.name);
        }
        let anchors = self.linker.anchors(page, || children);
        let row = |Child { member, uid, .. }: &Child<'a>| {
            let said = self.said(&Subject::Member(Arc::clone(member)), member.owner);
            let summary = if self.places.is_markdown {
                let mut prose = said.comment.cell(&self.resolver(&said));
                self.note_broken_crefs(&mut prose, uid);
                prose.summary
            } else {
                let prose = self.prose(&said, uid);
                [prose.summary, prose.remarks].join("\n\n").trim().to_owned()
            };
            Row {
                name: member.name.to_owned(),
                target: anchors.get(member).unwrap_or_default().to_owned(),
                value: names::text(|out| member.result.value.iter().for_each(|value| literal::plain(out, value))),
                status: self.status(member.owner, member.token),
                summary,
            }
        };
        if !constants.is_empty() {
            self.add(Block::Heading(2, "Fields"));
            self.add(Block::Constants(&constants.into_iter().map(row).collect::<Vec<_>>()));
        }
    }

    /// Each name once, under the type that declares it.
    fn digest<'m>(&self, title: &'static str, members: impl Iterator<Item = &'m Arc<Member<'a>>>)
    where
        'a: 'm,
    {
        let (mut seen, mut places) = (FxHashSet::default(), FxHashMap::default());
        let mut by_owner = Vec::<Vec<_>>::new();
        for member in members.filter(|member| seen.insert((member.owner, member.name))) {
            let place = *places.entry(member.owner).or_insert(by_owner.len());
            by_owner.resize_with(by_owner.len().max(place + 1), Vec::new);
            by_owner[place].push(member);
        }
        let group = |mut members: Vec<&Arc<Member<'a>>>| {
            members.sort_by_key(|member| member.name);
            let owner = self.linker.short_type(&members[0].owner_ty());
            // Without a page of the owner, the rest could be found nowhere.
            let has_page = owner.parts.iter().any(|part| part.url.is_some());
            let is_long = has_page && members.len() > NAMES_IN_A_DIGEST + 2;
            let (named, left_out) = members.split_at(if is_long { NAMES_IN_A_DIGEST } else { members.len() });
            Group {
                owner,
                members: named.iter().map(|member| self.linker.member_name(member)).collect(),
                left_out: left_out.len(),
            }
        };
        if !by_owner.is_empty() {
            self.add(Block::Heading(2, title));
            self.add(Block::Digest(&by_owner.into_iter().map(group).collect::<Vec<_>>()));
        }
    }
}

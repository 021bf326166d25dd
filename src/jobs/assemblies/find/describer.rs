//! Makes the item of an entry, as one framework has it.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::entries::{Entry, Target, type_uid};
use super::extensions::ExtensionMembers;
use super::frameworks::Identity;
use super::{Item, line};
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::{self, Declarer, Extent, Qualifier, Sink, Style, TypeHeader, uid};
use crate::reading::model::{self, Hierarchy, Listed, Member, MemberKind, Module, Namespace, Token, TypeKind};
use crate::working::editions::Gist;
use crate::{Assemblies, Comment, Result, Type};

/// Makes the [`Item`] of an entry.
pub(super) struct Describer<'a> {
    assemblies: &'a Assemblies,
    reader: Reader<'a>,
    style: Style,
    extensions: OnceCell<ExtensionMembers<'a>>,
    /// The members of the types that were asked about, by the rows that the runtime has for them.
    by_row: RefCell<FxHashMap<model::Type<'a>, FxHashMap<Token, Arc<Member<'a>>>>>,
}

impl<'a> Describer<'a> {
    pub(super) fn new(assemblies: &'a Assemblies) -> Self {
        Self {
            assemblies,
            reader: Reader::new(assemblies.library()),
            style: assemblies.style(),
            extensions: OnceCell::new(),
            by_row: RefCell::default(),
        }
    }

    pub(super) fn hierarchy(&self) -> &Hierarchy<'a> {
        &self.reader.hierarchy
    }

    /// Each in full.
    pub(super) fn all(&self, entries: &[Entry<'a>]) -> Result<Vec<Item>> {
        let mut items: Vec<_> =
            entries.iter().filter_map(|entry| self.in_full(entry).transpose()).collect::<Result<_>>()?;
        // An extension property is found through each of its accessors.
        let mut seen = FxHashSet::default();
        items.retain(|item| seen.insert((item.uid.clone(), item.declaration.clone())));
        Ok(items)
    }

    /// With all of its comment, and what is in it.
    fn in_full(&self, entry: &Entry<'a>) -> Result<Option<Item>> {
        let Some(item) = self.briefly(entry)? else { return Ok(None) };
        let members = match entry.target {
            Target::Namespace(namespace) => {
                let types = namespace.types.iter().map(|listed| listed.ty).filter(|ty| ty.enclosing().is_none());
                types.map(|ty| self.of_type(ty)).collect::<Result<_>>()?
            }
            Target::Type(listed) => self.members(listed)?,
            Target::Member(..) => Vec::new(),
        };
        let comment = self.subject(entry.target).and_then(|subject| Comment::read(&self.reader, &subject));
        let extensions = if let Target::Type(listed) = entry.target { self.extensions(listed.ty)? } else { Vec::new() };
        Ok(Some(Item { comment: comment.unwrap_or_default(), members, extensions, ..item }))
    }

    pub(super) fn member(&self, entry: &Entry<'a>) -> Option<Arc<Member<'a>>> {
        if let Some(Subject::Member(member)) = self.subject(entry.target) { Some(member) } else { None }
    }

    fn extensions(&self, ty: model::Type<'a>) -> Result<Vec<Item>> {
        let all = self.extensions.get_or_init(|| ExtensionMembers::of(self.assemblies, self.hierarchy()));
        let describe = |member: Arc<Member<'a>>| {
            let name = names::text(|out| self.style.qualified(Qualifier::None).member(out, &member, Extent::Overloads));
            Item { member_of: Some((type_uid(member.owner), name)), ..self.of_member(&member) }
        };
        Ok(all.on(ty, self.hierarchy())?.into_iter().map(describe).collect())
    }

    pub(super) fn briefly(&self, entry: &Entry<'a>) -> Result<Option<Item>> {
        Ok(match (entry.target, self.subject(entry.target)) {
            (Target::Namespace(namespace), _) => Some(self.of_namespace(namespace)),
            (Target::Type(listed), _) => Some(self.of_type(listed.ty)?),
            (_, Some(Subject::Member(member))) => Some(self.of_member(&member)),
            _ => None,
        })
    }

    fn subject(&self, target: Target<'a>) -> Option<Subject<'a>> {
        match target {
            Target::Namespace(_) => None,
            Target::Type(listed) => Some(Subject::of(listed.ty)),
            Target::Member(owner, token) => {
                let index = || {
                    let compiled = self.hierarchy().compiled_members(owner);
                    compiled.all.iter().map(|it| (it.token, it.shared_as_declared())).collect()
                };
                self.by_row.borrow_mut().entry(owner).or_insert_with(index).get(&token).cloned().map(Subject::Member)
            }
        }
    }

    fn members(&self, listed: &'a Listed<'a>) -> Result<Vec<Item>> {
        let mut members = Type::listed(self.assemblies, listed).listed_among(|ty| self.hierarchy().members(ty));
        match listed.ty.kind() {
            TypeKind::Enum => {}
            // Its declaration says all that its members would.
            TypeKind::Delegate => members.clear(),
            _ => members.sort_by_key(|member| (place_of(member.kind), member.name, member.parameters.len())),
        }
        let mut nested = Vec::from_iter(listed.ty.nested().filter(|&ty| self.assemblies.model().lists_type(ty)));
        nested.sort_by_key(|ty| ty.metadata_name());
        let nested = nested.into_iter().map(|ty| self.of_type(ty));
        members.iter().map(|member| Ok(self.of_member(member))).chain(nested).collect()
    }

    fn of_namespace(&self, namespace: &Namespace<'a>) -> Item {
        let (name, modules) = (namespace.name, namespace.types.iter().map(|listed| listed.ty.module));
        let summary = self.reader.library.namespace_lines(name, modules).join("\n");
        Item { full_name: name.to_owned(), summary, ..self.namespace_line(namespace) }.declared(|out| {
            out.modifiers("namespace");
            out.name(name);
        })
    }

    fn of_type(&self, ty: model::Type<'a>) -> Result<Item> {
        let header = TypeHeader::unfiltered(self.hierarchy(), ty)?;
        let full_name = names::text(|out| self.style.qualified(Qualifier::Namespace).ty(out, &ty.as_ty()));
        let summary = self.reader.summary_lines(&Subject::of(ty)).join("\n");
        Ok(Item { full_name, summary, ..self.type_line(ty)? }.declared(|out| self.declarer().ty(out, &header)))
    }

    fn of_member(&self, member: &Arc<Member<'a>>) -> Item {
        let full_name =
            names::text(|out| self.style.qualified(Qualifier::Namespace).member(out, member, Extent::Signature));
        let summary = self.reader.summary_lines(&Subject::Member(member.clone())).join("\n");
        Item { full_name, summary, ..self.member_line(member) }.declared(|out| self.declarer().member(out, member, &[]))
    }

    fn declarer(&self) -> Declarer<'_, 'a> {
        Declarer::new(self.hierarchy(), self.style)
    }

    /// With no more than a line of a list shows, and its UID.
    pub(super) fn as_line(&self, entry: &Entry<'a>) -> Result<Option<Item>> {
        Ok(match entry.target {
            Target::Namespace(namespace) => Some(self.namespace_line(namespace)),
            Target::Type(listed) => Some(self.type_line(listed.ty)?),
            Target::Member(..) => self.member(entry).map(|member| self.member_line(&member)),
        })
    }

    fn namespace_line(&self, Namespace { name, types }: &Namespace<'a>) -> Item {
        let home = types.first().map(|listed| listed.ty.module).filter(|&module| self.is_joined(module));
        let identity = home.map(|home| Identity::new(["N:", name].concat(), home, Gist::default(), Default::default()));
        Item { uid: (*name).to_owned(), line: line::of_namespace(name), identity, ..Item::default() }
    }

    fn type_line(&self, ty: model::Type<'a>) -> Result<Item> {
        let uid = type_uid(ty);
        let identity = self.is_joined(ty.module).then(|| -> Result<_> {
            let gist = Gist::of_type(self.hierarchy(), TypeHeader::unfiltered(self.hierarchy(), ty)?)?;
            Ok(Identity::new(["T:", &uid].concat(), ty.module, gist, (usize::MAX, ty.metadata_name().to_owned(), 0)))
        });
        Ok(Item {
            identity: identity.transpose()?,
            uid,
            line: line::of_type(self.style, ty),
            ..self.placed(ty, ty.token())
        })
    }

    fn member_line(&self, member: &Member<'a>) -> Item {
        let identity = self.is_joined(member.owner.module).then(|| {
            let (id, gist) = (
                names::text(|out| uid::comment_id(out, member)),
                Gist::of_member(self.hierarchy(), member, Vec::new()),
            );
            // The members of an enum stay as they were declared.
            let name = if member.owner.kind() == TypeKind::Enum { "" } else { member.name };
            let mut identity = Identity::new(
                id,
                member.owner.module,
                gist,
                (place_of(member.kind), name.into(), member.parameters.len()),
            );
            identity.alias = member.in_block.as_ref().map(|_| Entry::under_own_name(member).uid);
            identity
        });
        Item {
            uid: Entry::of_member(member).uid,
            line: line::of_member(self.style, member),
            identity,
            ..self.placed(member.owner, member.token)
        }
    }

    /// The frameworks and versions of the inputs say nothing of what a reference declares.
    fn is_joined(&self, module: &Module) -> bool {
        module.is_input && self.assemblies.joins_items()
    }

    /// What types and members have alike. `row` is `ty`, or lies in it.
    fn placed(&self, ty: model::Type<'a>, row: Token) -> Item {
        Item {
            assembly: Some(ty.module.assembly_name.clone()),
            provenance: self.assemblies.provenance(ty.module).cloned(),
            obsolete: ty.obsolete(self.assemblies.model(), row).map(|obsolete| obsolete.message),
            ..Item::default()
        }
    }
}

/// The order of a page on Microsoft Learn.
fn place_of(kind: MemberKind) -> usize {
    match kind {
        MemberKind::Constructor => 0,
        MemberKind::Field => 1,
        MemberKind::Property => 2,
        MemberKind::Method | MemberKind::Finalizer => 3,
        MemberKind::Event => 4,
        MemberKind::Operator | MemberKind::Conversion => 5,
    }
}

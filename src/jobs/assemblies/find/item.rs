//! What is shown of a namespace, type or member.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::entries::{Entry, Target, type_uid};
use super::extensions::ExtensionMembers;
use super::line;
use super::tokens::Tokens;
use crate::describing::comments::prose::first_sentence_of_text;
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::{self, Declarer, Extent, Qualifier, Sink, Style, TokenKind, TypeHeader};
use crate::reading::model::{self, Hierarchy, Listed, Member, MemberKind, Namespace, Token, TypeKind};
use crate::{Assemblies, Comment, Provenance, Result, Type};

/// A namespace, type or member that a name means.
#[derive(Debug, Clone, Default, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Item {
    /// As Roslyn and docfx spell it.
    pub uid: String,
    /// Its name in C#, with its namespace and parameter types.
    pub full_name: String,
    /// In C#, without attributes. A member of an `extension` block stands within that block, on several lines.
    pub declaration: String,
    /// As plain text, with a line for each paragraph. Empty if it has none.
    pub summary: String,
    /// The assembly that defines it. A namespace has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assembly: Option<String>,
    /// Where a project has its assembly from, if it was found [among references](Assemblies::with_references).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provenance: Option<Provenance>,
    /// The message of its `[Obsolete]`, which may be empty.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obsolete: Option<String>,
    /// All of its comment. Empty for one of [`members`](Self::members), and for a derived type.
    #[serde(flatten)]
    pub comment: Comment,
    /// A type's members and nested types, by kind and name, or a namespace's types.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Item>,
    /// The extension members of the inputs that apply to a type, by their class and name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Item>,
    #[serde(skip)]
    tokens: Tokens,
    #[serde(skip)]
    line: Tokens,
    #[serde(skip)]
    member_of: Option<(String, String)>,
}

impl Item {
    /// The first sentence of its summary.
    pub fn first_sentence(&self) -> &str {
        first_sentence_of_text(&self.summary)
    }

    /// The pieces of its declaration in their order, each with its kind, for showing it in colour.
    pub fn declaration_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.tokens.iter()
    }

    /// The pieces of its line in a list, such as `Zoo.Animals.Cat.Speak(int) -> string`.
    pub fn line_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.line.iter()
    }

    /// For one of a type's [`extensions`](Self::extensions): the full name of its class, and its own name.
    pub fn class_and_name(&self) -> Option<(&str, &str)> {
        self.member_of.as_ref().map(|(class, name)| (class.as_str(), name.as_str()))
    }

    fn declared(self, write: impl FnOnce(&mut Tokens)) -> Self {
        let mut tokens = Tokens::default();
        write(&mut tokens);
        Self { declaration: tokens.iter().map(|(_, text)| text).collect(), tokens, ..self }
    }
}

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
        Item { full_name: name.to_owned(), summary, ..namespace_line(name) }.declared(|out| {
            out.modifiers("namespace");
            out.name(name);
        })
    }

    fn of_type(&self, ty: model::Type<'a>) -> Result<Item> {
        let header = TypeHeader::unfiltered(self.hierarchy(), ty)?;
        let full_name = names::text(|out| self.style.qualified(Qualifier::Namespace).ty(out, &ty.as_ty()));
        let summary = self.reader.summary_lines(&Subject::of(ty)).join("\n");
        Ok(Item { full_name, summary, ..self.type_line(ty) }.declared(|out| self.declarer().ty(out, &header)))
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
    pub(super) fn as_line(&self, entry: &Entry<'a>) -> Option<Item> {
        match entry.target {
            Target::Namespace(namespace) => Some(namespace_line(namespace.name)),
            Target::Type(listed) => Some(self.type_line(listed.ty)),
            Target::Member(..) => self.member(entry).map(|member| self.member_line(&member)),
        }
    }

    fn type_line(&self, ty: model::Type<'a>) -> Item {
        Item { uid: type_uid(ty), line: line::of_type(self.style, ty), ..self.placed(ty, ty.token()) }
    }

    fn member_line(&self, member: &Member<'a>) -> Item {
        Item {
            uid: Entry::of_member(member).uid,
            line: line::of_member(self.style, member),
            ..self.placed(member.owner, member.token)
        }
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

fn namespace_line(name: &str) -> Item {
    Item { uid: name.to_owned(), line: line::of_namespace(name), ..Item::default() }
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

//! What is shown of a namespace, type or member.

use std::sync::Arc;

use super::entries::{Entry, Target, type_uid};
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::{self, Extent, Qualifier, Style, plain_declaration};
use crate::reading::model::{self, Constant, Hierarchy, Listed, Member, MemberKind, Namespace, Token, TypeKind, Value};
use crate::{Assemblies, Comment, Result, Type};

/// A namespace, type or member that a name means.
#[derive(Debug, Clone, Default, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Item {
    /// As Roslyn and docfx spell it.
    pub uid: String,
    /// Its name in C#, with its namespace and parameter types.
    pub full_name: String,
    /// In C#, without attributes.
    pub declaration: String,
    /// As plain text, with a line for each paragraph. Empty if it has none.
    pub summary: String,
    /// The assembly that defines it. A namespace has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assembly: Option<String>,
    /// The message of its `[Obsolete]`, which may be empty.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obsolete: Option<String>,
    /// All of its comment. Empty for one of [`members`](Self::members), and for a derived type.
    #[serde(flatten)]
    pub comment: Comment,
    /// A type's members and nested types, by kind and name, or a namespace's types.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Item>,
}

impl Item {
    /// The first sentence of its summary.
    pub fn first_sentence(&self) -> &str {
        first_sentence(&self.summary)
    }
}

/// It ends at a full stop before a word that is not in lower case, unless the stop is that of an abbreviation.
fn first_sentence(text: &str) -> &str {
    let line = text.lines().next().unwrap_or_default();
    let mut ends = line.match_indices(['.', '!', '?', '。']).map(|(at, mark)| line.split_at(at + mark.len()));
    let is_end = |&(sentence, rest): &(&str, &str)| {
        let word = sentence.rsplit([' ', '(']).next().unwrap_or_default();
        let goes_on = rest.strip_prefix(' ').is_none_or(|next| next.starts_with(char::is_lowercase));
        sentence.ends_with('。') || !goes_on && !matches!(word, "e.g." | "i.e." | "vs." | "cf." | "U.S.")
    };
    ends.find(is_end).map_or(line, |(sentence, _)| sentence)
}

pub(super) struct Describer<'a> {
    assemblies: &'a Assemblies,
    reader: Reader<'a>,
    style: Style,
}

impl<'a> Describer<'a> {
    pub(super) fn new(assemblies: &'a Assemblies) -> Self {
        Self { assemblies, reader: Reader::new(assemblies.library()), style: assemblies.style() }
    }

    pub(super) fn hierarchy(&self) -> &Hierarchy<'a> {
        &self.reader.hierarchy
    }

    /// With all of its comment, and what is in it.
    pub(super) fn in_full(&self, entry: &Entry<'a>) -> Result<Option<Item>> {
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
        Ok(Some(Item { comment: comment.unwrap_or_default(), members, ..item }))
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
                self.hierarchy().members(owner).all.iter().find(|it| it.token == token).cloned().map(Subject::Member)
            }
        }
    }

    fn members(&self, listed: &'a Listed<'a>) -> Result<Vec<Item>> {
        let mut members = Type::listed(self.assemblies, listed).annotated_members(self.hierarchy());
        match listed.ty.kind() {
            TypeKind::Enum => {}
            // Its declaration says all that its members would.
            TypeKind::Delegate => members.clear(),
            _ => members.sort_by_key(|member| (place_of(member.kind), member.name, member.parameters.len())),
        }
        let mut nested = Vec::from_iter(listed.ty.nested().filter(|&ty| self.assemblies.model.lists_type(ty)));
        nested.sort_by_key(|ty| ty.metadata_name());
        let nested = nested.into_iter().map(|ty| self.of_type(ty));
        members.iter().map(|member| Ok(self.of_member(member))).chain(nested).collect()
    }

    fn of_namespace(&self, namespace: &Namespace<'a>) -> Item {
        let (name, modules) = (namespace.name, namespace.types.iter().map(|listed| listed.ty.module));
        Item {
            uid: name.to_owned(),
            full_name: name.to_owned(),
            declaration: format!("namespace {name}"),
            summary: self.reader.library.namespace_lines(name, modules).join("\n"),
            ..Item::default()
        }
    }

    fn of_type(&self, ty: model::Type<'a>) -> Result<Item> {
        Ok(Item {
            uid: type_uid(ty),
            full_name: names::text(|out| self.style.qualified(Qualifier::Namespace).ty(out, &ty.as_ty())),
            declaration: plain_declaration::of_type(self.hierarchy(), self.style, ty)?,
            ..self.documented(&Subject::of(ty), ty, ty.token())
        })
    }

    fn of_member(&self, member: &Arc<Member<'a>>) -> Item {
        Item {
            uid: Entry::of_member(member).uid,
            full_name: names::text(|out| {
                self.style.qualified(Qualifier::Namespace).member(out, member, Extent::Signature)
            }),
            declaration: plain_declaration::of_member(self.hierarchy(), self.style, member),
            ..self.documented(&Subject::Member(member.clone()), member.owner, member.token)
        }
    }

    /// What types and members have alike. `row` is `ty`, or lies in it.
    fn documented(&self, subject: &Subject<'a>, ty: model::Type<'a>, row: Token) -> Item {
        let mut attributes = ty.attributes(row);
        let obsolete = attributes.find(|it| it.ty().is_some_and(|class| class.is("System", "ObsoleteAttribute")));
        let message = |data: model::AttributeData| match data.arguments.first().map(|argument| &argument.value) {
            Some(Value::Constant(Constant::String(message))) => message.to_string(),
            _ => String::new(),
        };
        Item {
            summary: self.reader.summary_lines(subject).join("\n"),
            assembly: Some(ty.module.assembly_name.clone()),
            obsolete: obsolete.and_then(|attribute| attribute.read(&self.assemblies.model)).map(message),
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

#[cfg(test)]
mod tests {
    use super::first_sentence;

    #[test]
    fn a_sentence_does_not_end_at_a_name_a_number_or_an_abbreviation() {
        for (text, sentence) in [
            ("Reads a .NET file. Then stops.", "Reads a .NET file."),
            ("Calls Cat.Speak (e.g. Meow) 1.5 times! Twice.", "Calls Cat.Speak (e.g. Meow) 1.5 times!"),
            ("Feeds cats, dogs etc. and rests\n\nSecond paragraph.", "Feeds cats, dogs etc. and rests"),
            ("获取名称。可以为空。", "获取名称。"),
            ("", ""),
        ] {
            assert_eq!(first_sentence(text), sentence);
        }
    }
}

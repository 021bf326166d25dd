//! What a `cref` leads to, and the name that it shows.

use super::filter::and_parents;
use super::learn;
use super::linker::Linker;
use crate::describing::comments::prose::Mention;
use crate::describing::comments::short_name;
use crate::describing::names::{self, Extent, Found, Qualifier, Style};
use crate::reading::model::{MemberKind, Module, Type};

/// Bytes in the name that a `cref` shows, and in a link to an anchor. A short `cref` can stand for a huge signature.
const LONGEST_MENTION: usize = 4096;

/// What a comment ID stands for.
pub(super) struct CrefTarget<'a> {
    pub(super) mention: Mention,
    /// For a member: its type, on whose page this shorter name will do.
    pub(super) within: Option<(Type<'a>, String)>,
}

impl CrefTarget<'_> {
    pub(super) fn shortened(mut self) -> Self {
        for name in [&mut self.mention.name].into_iter().chain(self.within.as_mut().map(|(_, name)| name)) {
            if name.len() > LONGEST_MENTION {
                name.replace_range(name.floor_char_boundary(LONGEST_MENTION).., "…");
            }
        }
        if let Some(url) = self.mention.url.as_mut().filter(|url| url.len() > LONGEST_MENTION) {
            url.truncate(url.find('#').unwrap_or(url.len()));
        }
        self
    }
}

impl<'a> Linker<'a> {
    pub(super) fn resolve(&self, home: &'a Module, id: &str) -> Option<CrefTarget<'a>> {
        let (kind, uid) = id.split_once(':').filter(|(kind, _)| *kind != "!")?;
        let mention = match self.find(home, id) {
            Some(Found::Type(ty)) => self.type_mention(&ty.as_ty()),
            Some(Found::Member(member)) => {
                let extent = if kind == "Overload" { Extent::Overloads } else { Extent::Signature };
                let style = Style { shows_nullability: false, ..self.addresses.style(member.owner) };
                let name = |qualifier| names::text(|out| style.qualified(qualifier).member(out, &member, extent));
                let qualifier = if member.kind == MemberKind::Constructor { Qualifier::None } else { Qualifier::Types };
                let mention = Mention { name: name(qualifier), url: self.member_url(&member) };
                return Some(CrefTarget { mention, within: Some((member.owner, name(Qualifier::None))) });
            }
            None if kind == "N" => Some(self.namespace(uid)).filter(|mention| mention.url.is_some())?,
            None if kind == "Overload" => self.others.mention(&format!("{uid}*"))?,
            None => self.others.mention(uid).or_else(|| self.guess_on_learn(home, id, kind, uid))?,
        };
        Some(CrefTarget { mention, within: None })
    }

    /// A comment may mention what only another framework of its assembly has.
    fn find(&self, home: &'a Module, id: &str) -> Option<Found<'a>> {
        let own = self.filters.of(home);
        own.reader.find(home, id).or_else(|| {
            let having = (self.filters.all().len() > 1).then(|| self.addresses.plan.editions.having(id))?;
            let (_, other) = self.filters.all().iter().enumerate().find(|&(edition, _)| having.has(edition))?;
            other.reader.find(other.context.model.input_named(&home.assembly_name)?, id)
        })
    }

    /// An item of .NET whose assembly is not at hand.
    fn guess_on_learn(&self, home: &'a Module, id: &str, kind: &str, uid: &str) -> Option<Mention> {
        let name = uid.split(['(', '~']).next().filter(|name| name.starts_with("System.") && learn::documents(name))?;
        let (parent, last) = name.rsplit_once('.')?;
        let is_own = || and_parents(parent).any(|namespace| self.addresses.plan.namespace_file(namespace).is_some());
        if is_own() || self.filters.of(home).reader.find(home, &format!("T:{parent}")).is_some() {
            return None;
        }
        let url = match kind {
            "T" => learn::page(name),
            // The field of an enum has no page of its own.
            "F" => learn::page(parent),
            _ => learn::member_page(parent, last.split('`').next()?),
        };
        Some(Mention { name: short_name(id), url: Some(url) })
    }
}

//! The names of a reference, part by part with their links.

use std::mem::take;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use super::links::{Link, Links};
use crate::describing::names::{self, Extent, Language, Qualifier, Sink, Style, Target, TokenKind};
use crate::reading::model::{Member, Ty};
use crate::working::pages::filter::Filter;

/// What a reference is to.
#[derive(Clone, Copy)]
pub(crate) enum Named<'n, 'a> {
    /// With an assembly that has types in it.
    Namespace(&'n str, Option<&'n str>),
    Type(&'n Ty<'a>),
    Member(&'n Arc<Member<'a>>, Extent),
    /// Only a UID is known, or a type parameter's name.
    Text(Option<&'n str>),
}

impl<'a> Named<'_, 'a> {
    /// For `name`, `nameWithType` and `fullName`.
    fn styles(self, style: Style) -> [Style; 3] {
        let is_named_type = matches!(self, Self::Type(ty) if ty.name().is_some() && !ty.is_stub());
        [if is_named_type { Qualifier::Types } else { Qualifier::None }, Qualifier::Types, Qualifier::Namespace]
            .map(|q| style.qualified(q))
    }

    fn write(self, out: &mut impl Sink<'a>, style: Style) {
        match self {
            Self::Namespace(name, _) | Self::Text(Some(name)) => out.name(name),
            Self::Type(ty) => style.ty(out, ty),
            Self::Member(member, extent) => style.member(out, member, extent),
            Self::Text(None) => {}
        }
    }
}

/// A reference's names in one language.
pub(crate) struct Spelling {
    pub(crate) name: String,
    pub(crate) with_type: String,
    pub(crate) full: String,
    /// The parts of `name`.
    pub(crate) parts: Vec<(Range<usize>, Option<Rc<Link>>)>,
}

impl Spelling {
    /// In C# and in Visual Basic.
    pub(crate) fn both<'a>(named: Named<'_, 'a>, links: &mut Links<'a>, filter: &Filter<'a>) -> [Self; 2] {
        let owner = if let Named::Member(member, _) = named { Some(member.owner) } else { None };
        let mut parts = Parts { links, filter, named, own_link: None, name: String::new(), parts: Vec::new() };
        [Language::CSharp, Language::VisualBasic].map(|language| {
            let [name, with_type, full] =
                named.styles(Style { shows_nullability: false, ..filter.context.name_style(language, owner) });
            (parts.name, parts.parts) = (String::with_capacity(128), Vec::with_capacity(24));
            parts.write(name);
            let spell = |style| names::text(|out| named.write(out, style));
            let with_type = if with_type.qualifier == name.qualifier { parts.name.clone() } else { spell(with_type) };
            let full = spell(full);
            Self { name: take(&mut parts.name), with_type, full, parts: take(&mut parts.parts) }
        })
    }
}

/// Collects the parts of a name with their links.
struct Parts<'p, 'a> {
    links: &'p mut Links<'a>,
    filter: &'p Filter<'a>,
    named: Named<'p, 'a>,
    /// To the member being named. It is costly, and the same in both languages.
    own_link: Option<Rc<Link>>,
    name: String,
    parts: Vec<(Range<usize>, Option<Rc<Link>>)>,
}

impl Parts<'_, '_> {
    fn write(&mut self, style: Style) {
        let Named::Namespace(namespace, assembly) = self.named else { return self.named.write(self, style) };
        for part in namespace.split_terminator('.').take(crate::base::limits::NESTING) {
            self.marks(if self.parts.is_empty() { "" } else { "." });
            let link = self.links.of_namespace(&namespace[..self.name.len() + part.len()], assembly);
            self.push(part, Some(Rc::new(link)));
        }
    }

    fn push(&mut self, text: &str, link: Option<Rc<Link>>) {
        self.parts.push((self.name.len()..self.name.len() + text.len(), link));
        self.name.push_str(text);
    }
}

impl<'a> Sink<'a> for Parts<'_, 'a> {
    /// docfx makes a part of each mark.
    fn token(&mut self, kind: TokenKind, text: &str) {
        match kind {
            TokenKind::Punctuation => text.split_inclusive(|_| true).for_each(|mark| self.push(mark, None)),
            _ => self.push(text, None),
        }
    }

    fn link(&mut self, text: &str, target: Target<'_, 'a>) {
        let is_own = matches!(target, Target::Member(_));
        if is_own && self.own_link.is_some() {
            return self.push(text, self.own_link.clone());
        }
        let member = if let Named::Member(member, extent) = self.named { Some((member, extent)) } else { None };
        let mut link = self.links.of(self.filter, target, member.map(|(member, _)| member.definition()));
        if let Some((member, Extent::Overloads)) = member {
            link = Rc::new(self.links.of_overloads(&link, is_own.then_some(member)));
        }
        if is_own {
            self.own_link = Some(Rc::clone(&link));
        }
        self.push(text, Some(link));
    }
}

//! The names of a reference, part by part with their links.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use super::links::{Link, Links};
use crate::describing::names::{Extent, Language, Qualifier, Sink, Style, Target, TokenKind};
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
#[derive(Default)]
pub(crate) struct Spelling {
    pub(crate) name: String,
    pub(crate) with_type: String,
    pub(crate) full: String,
    /// The parts of `name`.
    pub(crate) parts: Vec<(Range<usize>, Option<Rc<Link>>)>,
}

impl Spelling {
    /// In C# and in Visual Basic. What `both` had is replaced, and its memory used again.
    pub(crate) fn spell<'a>(both: &mut [Self; 2], named: Named<'_, 'a>, links: &mut Links<'a>, filter: &Filter<'a>) {
        let member = if let Named::Member(member, extent) = named { Some((&**member, extent)) } else { None };
        let (owner, mut own_link) = (member.map(|(member, _)| member.owner_ty()), None);
        for (own, language) in both.iter_mut().zip([Language::CSharp, Language::VisualBasic]) {
            let style = filter.context.name_style(language, member.map(|(member, _)| member.owner));
            let [name, with_type, full] = named.styles(Style { shows_nullability: false, ..style });
            [&mut own.name, &mut own.with_type, &mut own.full].into_iter().for_each(String::clear);
            own.parts.clear();
            Parts { links, filter, named, own_link: &mut own_link, name: &mut own.name, parts: &mut own.parts }
                .write(name);
            match member.zip(owner.as_ref()) {
                Some(((member, extent), owner)) => {
                    with_type.member_with_type(
                        &mut own.with_type,
                        |out| with_type.ty(out, owner),
                        (member, extent),
                        &own.name,
                    );
                    full.member_in(&mut own.full, |out| full.ty(out, owner), member, extent);
                }
                None => {
                    match with_type.qualifier == name.qualifier {
                        true => own.with_type.push_str(&own.name),
                        false => named.write(&mut own.with_type, with_type),
                    }
                    named.write(&mut own.full, full);
                }
            }
        }
    }
}

/// Collects the parts of a name with their links.
struct Parts<'p, 'a> {
    links: &'p mut Links<'a>,
    filter: &'p Filter<'a>,
    named: Named<'p, 'a>,
    /// To the member being named. It is costly, and the same in both languages.
    own_link: &'p mut Option<Rc<Link>>,
    name: &'p mut String,
    parts: &'p mut Vec<(Range<usize>, Option<Rc<Link>>)>,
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
            TokenKind::Punctuation if text.len() != 1 => {
                text.split_inclusive(|_| true).for_each(|mark| self.push(mark, None))
            }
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
            *self.own_link = Some(Rc::clone(&link));
        }
        self.push(text, Some(link));
    }
}

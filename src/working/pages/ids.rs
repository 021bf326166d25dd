//! The IDs of items and references: UIDs, spec IDs for constructed things, and the ID that overloads share.

use crate::describing::names::uid::{self, Uid};
use crate::describing::names::{self, Keywords, Language, Qualifier, Style, clr};
use crate::describing::source::Builds;
use crate::reading::model::{Member, Shape, Ty, TypeName};
use crate::working::docset::Options;

#[derive(Clone, Copy)]
pub(crate) struct Ids<'a> {
    spelling: Uid,
    /// Empty if the global namespace has no UID.
    pub(crate) global: &'a str,
}

impl<'a> Ids<'a> {
    pub(crate) fn new(options: &'a Options, builds: &Builds) -> Self {
        Self {
            spelling: Uid { keeps_assemblies_apart: builds.is_empty(), ..options.dialect.spelling() },
            global: options.global_namespace_id.as_deref().unwrap_or_default(),
        }
    }

    pub(crate) fn namespace<'n>(self, name: &'n str) -> &'n str
    where
        'a: 'n,
    {
        if name.is_empty() { self.global } else { name }
    }

    /// What `write` gives, after the global namespace's UID if that is where the type is.
    fn within(self, ty: Option<TypeName>, write: impl FnOnce(&mut String)) -> String {
        names::text(|out| {
            if !self.global.is_empty() && ty.is_some_and(|name| name.namespace().is_empty()) {
                out.extend([self.global, "."]);
            }
            write(out);
        })
    }

    pub(crate) fn definition(self, name: TypeName) -> String {
        self.within(Some(name), |out| uid::definition(out, name))
    }

    /// With type parameters by position, as a comment ID has them.
    pub(crate) fn ty(self, ty: &Ty) -> String {
        self.within(ty.name(), |out| self.spelling.ty(out, ty))
    }

    pub(crate) fn member(self, member: &Member) -> String {
        self.within(Some(member.owner.name()), |out| self.spelling.member(out, member))
    }

    pub(crate) fn member_comment(self, member: &Member) -> String {
        let mut id = self.within(Some(member.owner.name()), |out| {
            Uid { square_indexers: false, ..self.spelling }.member(out, member)
        });
        id.insert_str(0, uid::comment_prefix(member));
        id
    }

    /// Without the `*` that a UID ends in.
    pub(crate) fn overloads(self, member: &Member) -> String {
        self.within(Some(member.owner.name()), |out| {
            self.spelling.owner(out, member);
            out.push('.');
            uid::member_name(out, member.as_compiled().name);
        })
    }

    fn by_name(self) -> Uid {
        Uid { names_parameters: true, ..self.spelling }
    }

    /// With type parameters by name. Arrays, pointers and `dynamic` are as in C# where they are not within a generic type.
    pub(crate) fn type_spec(self, ty: &Ty) -> String {
        match &ty.shape {
            Shape::Array { element, rank } => {
                let mut id = self.type_spec(element);
                clr::array_suffix(&mut id, *rank);
                id
            }
            Shape::Pointer(target) => self.type_spec(target) + "*",
            Shape::Dynamic => "dynamic".to_owned(),
            Shape::Function(_) => {
                let style = Style::new(Language::CSharp, Keywords::ALL).qualified(Qualifier::Namespace);
                names::text(|out| style.ty(out, ty))
            }
            _ => self.within(ty.name(), |out| self.by_name().ty(out, ty)),
        }
    }

    pub(crate) fn member_spec(self, member: &Member) -> String {
        self.within(Some(member.owner.name()), |out| self.by_name().member(out, member))
    }

    /// An extension method as its receiver calls it: the receiver's type, and the method without its first parameter.
    pub(crate) fn extension_spec(self, method: &Member) -> String {
        let Some((receiver, others)) = method.parameters.split_first() else { return self.member_spec(method) };
        let method = self.within(Some(method.owner.name()), |out| {
            self.spelling.owner(out, method);
            out.push('.');
            uid::member_stem(out, method);
            self.by_name().signature(out, method, others);
        });
        format!("{}.{method}", self.ty(&receiver.ty))
    }
}

//! The names that an item goes by.

use super::Context;
use crate::describing::names::{self, Extent, Language, Qualifier};
use crate::reading::model::{Member, Type};

/// `name`, `nameWithType` and `fullName`, in C# and then in Visual Basic.
pub(crate) type Names = [[String; 3]; 2];

const LANGUAGES: [Language; 2] = [Language::CSharp, Language::VisualBasic];

/// A namespace has one name for all purposes.
pub(crate) fn namespace_names(name: &str) -> Names {
    LANGUAGES.map(|_| [(); 3].map(|()| name.to_owned()))
}

pub(crate) fn type_names(context: &Context, ty: Type) -> Names {
    let ty = ty.as_ty();
    LANGUAGES.map(|language| {
        [Qualifier::Types, Qualifier::Types, Qualifier::Namespace]
            .map(|qualifier| names::text(|out| context.name_style(language, None).qualified(qualifier).ty(out, &ty)))
    })
}

/// Names one member after another. Their type is spelled once for all of them, and the buffers are used again.
pub(crate) struct MemberNames<'a> {
    context: &'a Context<'a>,
    languages: &'static [Language],
    owner: Option<Type<'a>>,
    of_owner: Names,
    names: Names,
}

impl<'a> MemberNames<'a> {
    pub(crate) fn new(context: &'a Context<'a>) -> Self {
        Self { context, languages: &LANGUAGES, owner: None, of_owner: Names::default(), names: Names::default() }
    }

    /// Leaves the names in Visual Basic empty, which halves the work.
    pub(super) fn in_csharp_alone(self) -> Self {
        Self { languages: &[Language::CSharp], ..self }
    }

    /// As [`type_names`].
    pub(super) fn of_type(&mut self, ty: Type<'a>) -> &Names {
        if self.owner.replace(ty) != Some(ty) {
            self.of_owner = type_names(self.context, ty);
        }
        &self.of_owner
    }

    /// For a member as it is declared.
    pub(crate) fn of(&mut self, member: &Member<'a>, extent: Extent) -> &Names {
        self.of_type(member.owner);
        for ((&language, names), of_owner) in self.languages.iter().zip(&mut self.names).zip(&self.of_owner) {
            let style = self.context.name_style(language, Some(member.owner));
            names.iter_mut().for_each(String::clear);
            let ([name, with_type, full], [_, owner, full_owner]) = (names, of_owner);
            style.qualified(Qualifier::None).member(name, member, extent);
            style.member_with_type(with_type, |out| out.push_str(owner), (member, extent), name);
            style.qualified(Qualifier::Namespace).member_in(full, |out| out.push_str(full_owner), member, extent);
        }
        &self.names
    }
}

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

    /// For a member as it is declared.
    pub(crate) fn of(&mut self, member: &Member<'a>, extent: Extent) -> &Names {
        if self.owner.replace(member.owner) != Some(member.owner) {
            self.of_owner = type_names(self.context, member.owner);
        }
        for (row, &language) in self.languages.iter().enumerate() {
            for (column, qualifier) in [Qualifier::None, Qualifier::Types, Qualifier::Namespace].into_iter().enumerate()
            {
                let (out, style) =
                    (&mut self.names[row][column], self.context.name_style(language, Some(member.owner)));
                out.clear();
                style.qualified(qualifier).member_in(
                    out,
                    |out| out.push_str(&self.of_owner[row][column]),
                    member,
                    extent,
                );
            }
        }
        &self.names
    }
}

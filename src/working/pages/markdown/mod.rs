//! Pages as plain Markdown, in the order of Microsoft Learn. They have docfx's file names and anchors, and exact C#.

mod members;
mod namespaces;
mod prose;
mod text;
mod types;

pub(crate) use namespaces::{INDEX_TITLE, is_index};

use super::addresses::Conventions;
use super::availability::Form;
use super::linker::Linker;
use super::texts::Texts;
use super::{Context, TypePage, anchors};
use crate::describing::names::{self, Keywords, Style};

/// Those of pages that stand alone, and link to each other's files.
pub(crate) const CONVENTIONS: Conventions = Conventions {
    link_to: anchors::file_link,
    anchor: anchors::on_page,
    member_file: |file| file.as_generated(),
    anchors_enum_members: true,
    splits_delegates: false,
    style: |context, _| context.exact_style(),
};

/// Has a method for each kind of page.
#[derive(Clone, Copy)]
pub(crate) struct Writer<'w, 'a> {
    pub(crate) linker: &'w Linker<'a>,
    pub(crate) texts: &'w Texts<'w>,
}

impl<'a> Writer<'_, 'a> {
    /// The frameworks and the declaration of each.
    fn forms<'f>(self, forms: &'f [Form<'a>]) -> Vec<(&'f str, String)> {
        forms.iter().map(|form| (&*form.frameworks, names::text(|out| self.linker.declare_form(out, form)))).collect()
    }
}

/// The page of `int` is that of `Int32`, as on Microsoft Learn.
pub(crate) fn type_name(context: &Context, page: &TypePage) -> String {
    names::text(|out| Style { keywords: Keywords::NONE, ..context.exact_style() }.ty(out, &page.listed.ty.as_ty()))
}

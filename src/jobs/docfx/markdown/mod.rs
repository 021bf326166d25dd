//! Pages as plain Markdown, in the order of Microsoft Learn. They have docfx's file names and anchors, and exact C#.

mod members;
mod namespaces;
mod prose;
mod text;
mod types;

use super::page_writer::{Overloads, PageWriter, TypeGroup};
use crate::Result;
use crate::base::output::Folder;
use crate::describing::names::{self, Keywords, Style};
use crate::working::pages::addresses::Conventions;
use crate::working::pages::linker::Linker;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{MemberSection, TypeSection};
use crate::working::pages::{Context, TypePage, anchors};
pub(super) use namespaces::is_index;

pub(super) struct Markdown;

impl PageWriter for Markdown {
    const CONVENTIONS: Conventions = Conventions {
        link_to: anchors::file_link,
        anchors_enum_members: true,
        style: |context, _| context.exact_style(),
    };

    /// The page of `int` is that of `Int32`, as on Microsoft Learn.
    fn type_name(context: &Context, page: &TypePage) -> String {
        names::text(|out| Style { keywords: Keywords::NONE, ..context.exact_style() }.ty(out, &page.listed.ty.as_ty()))
    }

    fn namespace_page<'a>(linker: &Linker<'a>, page: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8> {
        namespaces::page(linker, page, types).finish()
    }

    fn type_page<'a>(linker: &Linker<'a>, ty: &TypeSection<'a>, members: &[MemberSection<'_, 'a>]) -> Result<Vec<u8>> {
        Ok(types::page(linker, ty, members)?.finish())
    }

    fn member_page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Vec<u8> {
        members::page(linker, overloads).finish()
    }

    fn write_index(linker: &Linker, folder: &Folder) -> Result<usize> {
        folder.expect_files(1);
        folder.keep_handwork("index.md", |content, _| is_index(&String::from_utf8_lossy(content)));
        folder.write(&linker.addresses.index_file, &namespaces::index(linker).finish()).map(|()| 1)
    }
}

//! The Markdown pages, as a format of their own.

use super::page_writer::PageWriter;
use crate::Result;
use crate::base::output::Folder;
use crate::working::pages::addresses::Conventions;
use crate::working::pages::linker::Linker;
use crate::working::pages::markdown::{self, Writer};
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{MemberSection, TypeSection};
use crate::working::pages::texts::Texts;
use crate::working::pages::walk::{Overloads, TypeGroup};
use crate::working::pages::{Context, TypePage};

pub(super) struct Markdown;

impl PageWriter for Markdown {
    const CONVENTIONS: Conventions = markdown::CONVENTIONS;

    fn type_name(context: &Context, page: &TypePage) -> String {
        markdown::type_name(context, page)
    }

    fn namespace_page<'a>(linker: &Linker<'a>, page: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8> {
        Writer { linker, texts: &Texts::default() }.namespace_page(page, types)
    }

    fn type_page<'a>(linker: &Linker<'a>, ty: &TypeSection<'a>, members: &[MemberSection<'_, 'a>]) -> Result<Vec<u8>> {
        Ok(Writer { linker, texts: &Texts::default() }.type_page(ty, members, &linker.relatives(ty)?))
    }

    fn member_page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Vec<u8> {
        Writer { linker, texts: &Texts::default() }.member_page(overloads)
    }

    fn write_index(linker: &Linker, folder: &Folder) -> Result<usize> {
        folder.expect_files(1);
        folder.keep_handwork("index.md", |content, _| markdown::is_index(&String::from_utf8_lossy(content)));
        folder.write(&linker.addresses.index_file, &Writer { linker, texts: &Texts::default() }.index()).map(|()| 1)
    }
}

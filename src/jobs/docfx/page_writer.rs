//! Writes finished pages in parallel, with their table of contents. Markdown and API pages each supply a [`PageWriter`].

use crate::base::diagnostics::counted;
use crate::base::emit::{Emitter, Format};
use crate::base::output::Folder;
use crate::working::maps::Fetching;
use crate::working::pages::addresses::{Addresses, Conventions};
use crate::working::pages::anchors::file_link;
use crate::working::pages::linker::Linker;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::sections::{MemberSection, TypeSection};
use crate::working::pages::toc::{self, TocEntry};
use crate::working::pages::walk::{self, Overloads, TypeGroup};
use crate::working::pages::{Context, PageId, Plan, TypePage, XrefMaps};
use crate::{Inputs, Result};

/// One format's way from sections to the bytes of a page.
pub(super) trait PageWriter {
    const CONVENTIONS: Conventions;

    /// What a type goes by in its title, in its namespace's list and in the table of contents.
    fn type_name(context: &Context, page: &TypePage) -> String;

    fn namespace_page<'a>(linker: &Linker<'a>, page: &NamespacePage<'a>, types: &[TypeGroup<'a>]) -> Vec<u8>;

    /// `members` are described on it, unless they have pages of their own.
    fn type_page<'a>(linker: &Linker<'a>, ty: &TypeSection<'a>, members: &[MemberSection<'_, 'a>]) -> Result<Vec<u8>>;

    fn member_page<'a>(linker: &Linker<'a>, overloads: &Overloads<'_, 'a>) -> Vec<u8>;

    /// Writes the list of all namespaces, if the format has one. Returns how many pages that was.
    fn write_index(_linker: &Linker, _folder: &Folder) -> Result<usize> {
        Ok(0)
    }
}

/// Writes every page, and returns the summary.
pub(super) fn write<W: PageWriter>(plan: &Plan, inputs: &Inputs, folder: &Folder) -> Result<String> {
    let fetching = Fetching { offline: inputs.offline, ..Fetching::default() };
    let maps = XrefMaps::read(&plan.context.options.xref, &fetching, plan.context.model.journal())?;
    let addresses = Addresses::new(plan, W::CONVENTIONS, Some(folder))?;
    folder.expect_files(addresses.page_count());
    let member_counts = walk::pages(&addresses, &maps, |linker, job| match job {
        PageId::Namespace(index) => {
            let page = &plan.namespaces[index];
            let types = walk::types_of(plan, page, W::type_name);
            folder.write(&page.file, &W::namespace_page(linker, page, &types)).map(|()| 0)
        }
        PageId::Type(index) => write_type::<W>(linker, &plan.pages[index], folder),
    })?;
    let pages = addresses.page_count() + W::write_index(&Linker::new(&addresses, &maps), folder)?;
    let mut toc = Emitter::new(Format::Yaml);
    toc.mime("TableOfContent");
    write_entries(&mut toc, &toc::by_category(&addresses, W::type_name, true));
    folder.write("toc.yml", &toc.finish())?;

    let (types, members) = (counted(plan.pages.len(), "type", "types"), member_counts.into_iter().sum());
    Ok(format!("{} ({types}, {})", counted(pages, "page", "pages"), counted(members, "member", "members")))
}

/// Writes the type's own page, and those of its members if they have any. Returns how many members it has.
fn write_type<'a, W: PageWriter>(linker: &Linker<'a>, page: &'a TypePage<'a>, folder: &Folder) -> Result<usize> {
    let ty = linker.type_section(page)?;
    let members = linker.member_sections(&ty);
    folder.write(&page.file, &W::type_page(linker, &ty, &members)?)?;
    walk::member_pages(linker, &ty, &members, |own| folder.write(&own.page.file, &W::member_page(linker, own)))?;
    Ok(ty.children.len())
}

fn write_entries(out: &mut Emitter, entries: &[TocEntry]) {
    let write = |out: &mut Emitter, TocEntry { name, file, children }: &TocEntry| {
        out.key("name").string(name);
        out.optional("href", file.map(file_link));
        if !children.is_empty() {
            write_entries(out.key("items"), children);
        }
    };
    out.list(|out| entries.iter().for_each(|entry| out.map(|out| write(out, entry))));
}

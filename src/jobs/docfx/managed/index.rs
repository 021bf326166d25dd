//! What is written of all pages together: the table of contents and the manifest.

use crate::Result;
use crate::base::emit::Emitter;
use crate::base::output::Folder;
use crate::describing::names::{self, Language};
use crate::jobs::docfx::{Format, MemberLayout};
use crate::reading::model::TypeKind;
use crate::working::pages::namespaces::NamespacePage;
use crate::working::pages::{PageId, Plan};

/// What the index needs of a page that has been written.
pub(super) struct Written {
    pub(super) job: PageId,
    pub(super) member_count: usize,
    pub(super) manifest: Vec<u8>,
}

pub(super) fn kind_name(kind: TypeKind) -> &'static str {
    match kind {
        TypeKind::Class => "Class",
        TypeKind::Struct => "Struct",
        TypeKind::Interface => "Interface",
        TypeKind::Enum => "Enum",
        TypeKind::Delegate => "Delegate",
    }
}

pub(super) fn write_toc(plan: &Plan, folder: &Folder) -> Result<()> {
    let options = plan.context.options;
    let mut out = Emitter::new(options.format);
    out.mime("TableOfContent");
    out.map(|out| {
        let roots = plan.namespaces.iter().filter(|namespace| namespace.parent.is_none());
        out.key("items").list(|out| roots.for_each(|namespace| out.map(|out| toc_entry(out, plan, namespace))));
        out.key("memberLayout").word(if options.member_layout == MemberLayout::SamePage {
            "SamePage"
        } else {
            "SeparatePages"
        });
    });
    folder.write(&format!("toc{}", plan.context.extension), &out.finish())
}

fn toc_entry(out: &mut Emitter, plan: &Plan, namespace: &NamespacePage) {
    let parent_length = namespace.parent.map_or(0, |parent| plan.namespaces[parent].uid.len() + 1);
    out.key("uid").string(namespace.uid);
    out.key("name").string(namespace.name.get(parent_length..).unwrap_or_default());
    out.key("type").word("Namespace");
    out.key("items").list(|out| {
        namespace.namespaces.iter().for_each(|&child| out.map(|out| toc_entry(out, plan, &plan.namespaces[child])));
        for page in &plan.pages[namespace.types.clone()] {
            out.map(|out| {
                let ty = page.listed.ty;
                out.key("uid").string(&page.uid);
                out.key("name")
                    .string(&names::text(|out| plan.context.name_style(Language::CSharp, None).ty(out, &ty.as_ty())));
                out.key("type").word(kind_name(ty.kind()));
            });
        }
    });
}

/// An emitter for the entries that one page has in the manifest.
pub(super) fn manifest_fragment() -> Emitter {
    Emitter::new(Format::Json).map(|manifest| manifest.fragment())
}

/// `.manifest` gives the file of each UID.
pub(super) fn write_manifest(written: Vec<Written>, folder: &Folder) -> Result<()> {
    folder.write_draft(".manifest", |draft| {
        draft.document(Emitter::new(Format::Json), |draft, out| {
            written.into_iter().try_for_each(|page| draft.splice(out, page.manifest))
        })
    })
}

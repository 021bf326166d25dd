//! What is written of all pages together: the table of contents, the manifest, and warnings about comments.

use std::collections::BTreeSet;

use super::head::kind_name;
use super::namespaces::NamespacePage;
use super::site::Site;
use super::writer::Written;
use super::{Format, MemberLayout};
use crate::diagnostics::{counted, some_of};
use crate::emit::Emitter;
use crate::input::Journal;
use crate::names::{self, Language};
use crate::output::Folder;
use crate::{Result, Warning};

pub(super) fn write_toc(site: &Site, folder: &Folder) -> Result<()> {
    let options = site.context.options;
    let mut out = Emitter::new(options.format);
    out.mime("TableOfContent");
    out.map(|out| {
        let roots = site.namespaces.iter().filter(|namespace| namespace.parent.is_none());
        out.key("items").list(|out| roots.for_each(|namespace| out.map(|out| toc_entry(out, site, namespace))));
        out.key("memberLayout").word(if options.member_layout == MemberLayout::SamePage {
            "SamePage"
        } else {
            "SeparatePages"
        });
    });
    folder.write(&format!("toc{}", site.context.extension()), &out.finish())
}

fn toc_entry(out: &mut Emitter, site: &Site, namespace: &NamespacePage) {
    let parent_length = namespace.parent.map_or(0, |parent| site.namespaces[parent].uid.len() + 1);
    out.key("uid").string(namespace.uid);
    out.key("name").string(namespace.name.get(parent_length..).unwrap_or_default());
    out.key("type").word("Namespace");
    out.key("items").list(|out| {
        namespace.namespaces.iter().for_each(|&child| out.map(|out| toc_entry(out, site, &site.namespaces[child])));
        for page in &site.pages[namespace.types.clone()] {
            out.map(|out| {
                let ty = page.listed.ty;
                out.key("uid").string(&page.uid);
                out.key("name")
                    .string(&names::text(|out| site.context.name_style(Language::CSharp).ty(out, &ty.as_ty())));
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
    let mut out = Emitter::new(Format::Json);
    let gap = out.map(|out| out.gap(written.into_iter().map(|page| page.manifest).collect()));
    folder.write_parts(".manifest", &out.finish_around(gap).parts())
}

pub(super) fn warn_of_comments(journal: &Journal, written: &[Written]) {
    let warn = |of_page: fn(&Written) -> &Vec<String>, singular, plural| {
        let all: BTreeSet<_> = written.iter().flat_map(of_page).collect();
        if !all.is_empty() {
            journal.warn(Warning::new(format_args!("{}: {}", counted(all.len(), singular, plural), some_of(all))));
        }
    };
    warn(|page| &page.broken_crefs, "cref in a comment leads nowhere", "crefs in comments lead nowhere");
    warn(|page| &page.code_sources, "<code source> is not included", "<code source> files are not included");
}

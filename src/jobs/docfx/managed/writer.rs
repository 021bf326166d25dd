//! Writes a page: its items, and then what they refer to.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::index::{self, Written};
use super::mentions::Mentions;
use super::references::References;
use crate::Result;
use crate::base::emit::Emitter;
use crate::base::output::Folder;
use crate::jobs::docfx::{Dialect, MemberLayout};
use crate::reading::model::Ty;
use crate::working::pages::filter::Filter;
use crate::working::pages::{PageId, Plan, contents};

/// One thread's writer.
pub(super) struct PageWriter<'a> {
    pub(super) plan: &'a Plan<'a>,
    pub(super) filter: Filter<'a>,
    pub(super) references: References<'a>,
    pub(super) mentions: Mentions,
    /// The UID that the overloads of each name on the page share.
    pub(super) overloads: FxHashMap<&'a str, Rc<str>>,
    buffer: Vec<u8>,
}

impl<'a> PageWriter<'a> {
    pub(super) fn new(plan: &'a Plan<'a>) -> Self {
        Self {
            plan,
            filter: Filter::new(plan.context),
            references: References::new(plan, None),
            mentions: Mentions::default(),
            overloads: FxHashMap::default(),
            buffer: Vec::new(),
        }
    }

    pub(super) fn write(&mut self, job: PageId, folder: &Folder) -> Result<Written> {
        self.filter.reader.trim();
        self.overloads.clear();
        let plan = self.plan;
        let (uid, file, children) = match job {
            PageId::Namespace(index) => {
                let page = &plan.namespaces[index];
                self.references.move_to(None);
                self.document(|writer, out| {
                    out.map(|out| writer.namespace_item(out, page));
                    Ok(())
                })?;
                (page.uid, &page.file, Vec::new())
            }
            PageId::Type(index) => {
                let page = &plan.pages[index];
                self.references.move_to(Some(page.listed.ty.module));
                let children = contents::children(&self.filter, &page.listed)?;
                self.document(|writer, out| writer.type_items(out, page, &children))?;
                (page.uid.as_str(), &page.file, children)
            }
        };
        folder.write(file, &self.buffer)?;

        let is_listed = matches!(job, PageId::Namespace(_)) || plan.namespace_file(uid).is_none();
        let mut uids: Vec<_> =
            children.iter().map(|child| child.uid.as_str()).chain(is_listed.then_some(uid)).collect();
        uids.sort_unstable();
        uids.dedup();
        let mut manifest = index::manifest_fragment();
        uids.iter().for_each(|uid| manifest.text_key(uid).string(file));
        Ok(Written { job, member_count: children.len(), manifest: manifest.into_fragment() })
    }

    /// Leaves the file's bytes in `buffer`.
    fn document(&mut self, items: impl FnOnce(&mut Self, &mut Emitter) -> Result<()>) -> Result<()> {
        let options = self.plan.context.options;
        let mut out = Emitter::reusing(options.format, std::mem::take(&mut self.buffer));
        match options.dialect {
            Dialect::Spec => out.list(|out| items(self, out).map(|()| self.mentions.drain_into(out)))?,
            Dialect::Docfx => {
                out.mime("ManagedReference");
                out.map(|out| {
                    out.key("items").list(|out| items(self, out))?;
                    out.key("references").list(|out| self.mentions.drain_into(out));
                    out.flag("shouldSkipMarkup", options.should_skip_markup);
                    out.optional(
                        "memberLayout",
                        (options.member_layout == MemberLayout::SeparatePages).then_some("SeparatePages"),
                    );
                    Result::<()>::Ok(())
                })?;
            }
        }
        self.buffer = out.finish();
        Ok(())
    }

    pub(super) fn dialect(&self) -> Dialect {
        self.plan.context.options.dialect
    }

    pub(super) fn mention(&mut self, ty: &Ty<'a>) -> Rc<str> {
        self.mentions.add(self.references.ty(&self.filter, ty))
    }

    pub(super) fn mention_namespace(&mut self, name: &str, assembly: Option<&str>) {
        if let Some(reference) = self.references.namespace(&self.filter, name, assembly) {
            self.mentions.add(reference);
        }
    }
}

//! The fields of an item that come from its comment.

use std::rc::Rc;

use super::writer::PageWriter;
use crate::base::emit::Emitter;
use crate::describing::comments::{Cref, Subject};
use crate::jobs::docfx::html::{Documentation, Flavor, Link};
use crate::reading::model::{Module, Type};
use crate::working::pages::namespaces::NamespacePage;

impl<'a> PageWriter<'a> {
    /// Writes where the item is, and the sections of its comment that stand on their own.
    pub(super) fn prose(&mut self, out: &mut Emitter, owner: Type<'a>, subject: &Subject<'a>) -> Documentation {
        let context = self.plan.context;
        out.non_empty("assemblies", context.builds.assembly_name(owner.module).as_slice());
        out.key("namespace").string(context.ids.namespace(owner.namespace()));
        let Some(documentation) =
            self.filter.reader.comment_of(subject).map(|comment| comment.documentation(Flavor::of(context.options)))
        else {
            return Documentation::default();
        };
        self.sections(out, owner.module, &documentation);
        documentation
    }

    pub(super) fn namespace_prose(&mut self, out: &mut Emitter, page: &NamespacePage) {
        let Some((comment, home)) = self.plan.namespace_comment(&self.filter.reader, page) else { return };
        let documentation = comment.documentation(Flavor::of(self.plan.context.options));
        // Without a module the text is from mappings, and mentions nothing.
        let Some(home) = home else { return out.optional("summary", documentation.summary.as_ref()) };
        self.sections(out, home, &documentation);
        self.links_in_comment(out, home, &documentation);
    }

    fn sections(&mut self, out: &mut Emitter, home: &'a Module, documentation: &Documentation) {
        out.optional("summary", documentation.summary.as_ref());
        out.optional("remarks", documentation.remarks.as_ref());
        out.key("example").strings(&documentation.examples);
        for cref in &documentation.crefs {
            self.mention_cref(cref, home);
        }
    }

    pub(super) fn links_in_comment(&mut self, out: &mut Emitter, home: &'a Module, documentation: &Documentation) {
        let mut write_cref = |out: &mut Emitter, key, cref: &Cref| {
            out.key(key).string(&self.mention_cref(cref, home));
            out.key("commentId").string(cref.comment_id());
        };
        out.maps("exceptions", &documentation.exceptions, |out, exception| {
            write_cref(out, "type", &exception.cref);
            out.key("description").string(&exception.description);
        });
        out.maps("seealso", &documentation.see_alsos, |out, see_also| {
            match &see_also.link {
                Link::Cref(cref) => write_cref(out, "linkId", cref),
                Link::Href(url) => {
                    out.key("linkType").word("HRef");
                    out.key("linkId").string(url);
                }
            }
            out.optional("altText", see_also.alt_text.as_ref());
        });
    }

    fn mention_cref(&mut self, cref: &Cref, home: &'a Module) -> Rc<str> {
        self.mentions.add(self.references.cref(&self.filter, cref, home))
    }
}

//! The fields of an item that come from its comment.

use super::writer::PageWriter;
use std::rc::Rc;

use crate::comments::{Cref, Documentation, Flavor, Link, Subject};
use crate::emit::Emitter;
use crate::model::{Module, Type};

impl<'a> PageWriter<'a> {
    /// Writes where the item is, and the sections of its comment that stand on their own.
    pub(super) fn prose(&mut self, out: &mut Emitter, owner: Type<'a>, subject: &Subject<'a>) -> Documentation {
        let context = self.site.context;
        out.key("assemblies").strings([&owner.module.assembly_name]);
        out.key("namespace").string(context.ids.namespace(owner.namespace()));
        let flavor = if context.options.should_skip_markup { Flavor::Html } else { Flavor::Markdown };
        let Some(mut documentation) = self.filter.reader.documentation(subject, flavor) else {
            return Documentation::default();
        };
        out.optional("summary", documentation.summary.as_ref());
        out.optional("remarks", documentation.remarks.as_ref());
        out.key("example").strings(&documentation.examples);
        for cref in &documentation.crefs {
            self.mention_cref(cref, owner.module);
        }
        let located =
            |cref: String| format!("{} (on {})", cref.trim_start_matches("!:"), &subject.comment_id()["T:".len()..]);
        self.broken_crefs.extend(documentation.broken_crefs.drain(..).map(located));
        self.code_sources.append(&mut documentation.code_sources);
        documentation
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

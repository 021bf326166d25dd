//! What every item begins with: its IDs, its place in the tree, and its names.

use super::writer::PageWriter;
use crate::base::emit::Emitter;
use crate::jobs::docfx::{Dialect, published};
use crate::working::pages::titles::Names;

/// What every item begins with.
pub(super) struct Head<'h> {
    pub(super) uid: &'h str,
    pub(super) comment_id: Option<&'h str>,
    pub(super) parent: Option<&'h str>,
    pub(super) children: Option<&'h [&'h str]>,
    pub(super) kind: &'static str,
    pub(super) file: &'h str,
    pub(super) names: &'h Names,
    /// C#'s word for a type, which is one more alias.
    pub(super) keyword: Option<&'static str>,
    pub(super) is_explicit: bool,
    pub(super) is_extension: bool,
}

impl PageWriter<'_> {
    pub(super) fn head(&self, out: &mut Emitter, head: &Head) {
        let id = head.parent.and_then(|parent| head.uid.strip_prefix(parent)?.strip_prefix('.')).unwrap_or(head.uid);
        let [[name, with_type, full], [vb_name, _, vb_full]] = head.names;
        out.key("uid").string(head.uid);
        out.optional("commentId", head.comment_id);
        out.key("id").string(id);
        out.flag("isEii", head.is_explicit);
        out.flag("isExtensionMethod", head.is_extension);
        out.optional("parent", head.parent);
        if let Some(children) = head.children {
            out.key("children").strings(children);
        }
        if self.dialect() == Dialect::Spec {
            published::write_aliases(out, id, head.keyword);
            published::write_names(out, [[name, full], [vb_name, vb_full]]);
            out.key("url").string(head.file);
        } else {
            out.key("langs").list(|out| ["csharp", "vb"].into_iter().for_each(|language| out.word(language)));
            out.key("name").string(name);
            // A namespace that only joins others has no more names.
            if head.comment_id.is_some() || name.is_empty() {
                out.key("nameWithType").string(with_type);
                out.key("fullName").string(full);
            }
        }
        out.key("type").word(head.kind);
    }

    pub(super) fn visual_basic_names(&self, out: &mut Emitter, [csharp, visual_basic]: &Names) {
        for (key, at) in [("nameWithType.vb", 1), ("fullName.vb", 2), ("name.vb", 0)] {
            out.optional(
                key,
                Some(&visual_basic[at]).filter(|&name| *name != csharp[at] && self.dialect() == Dialect::Docfx),
            );
        }
    }
}

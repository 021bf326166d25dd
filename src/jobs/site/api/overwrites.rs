//! Lays what overwrite files say of an item over its comment, as docfx merges them.

use super::Overwrite;
use crate::describing::comments::prose::{Block, Prose};

impl Overwrite {
    /// Each part that it has replaces the comment's, and so do all its examples together. The file's body follows the summary.
    pub(super) fn lay_over<'c>(&'c self, prose: &mut Prose<'c>) {
        let block = |own: &'c super::Prose| {
            let super::Prose { html, markdown, plain } = own;
            let rendered = Block::Rendered { html, markdown, plain, has_diagram: self.has_diagram };
            Vec::from_iter((!html.trim().is_empty()).then_some(rendered))
        };
        let sections = [
            (&self.summary, &mut prose.summary),
            (&self.remarks, &mut prose.remarks),
            (&self.returns, &mut prose.returns),
        ];
        for (own, section) in sections {
            own.iter().for_each(|own| *section = block(own));
        }
        prose.summary.extend(self.conceptual.iter().flat_map(block));
        if !self.examples.is_empty() {
            prose.examples = self.examples.iter().map(block).collect();
        }
        // Of the descriptions of one name, the first counts.
        for (own, named) in
            [(&self.parameters, &mut prose.parameters), (&self.type_parameters, &mut prose.type_parameters)]
        {
            named.splice(..0, own.iter().map(|(name, description)| (&**name, block(description))));
        }
    }
}

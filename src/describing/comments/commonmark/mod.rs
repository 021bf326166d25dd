//! A comment's blocks as plain Markdown, which reads the same on GitHub, in Python-Markdown and as MDX.

pub(crate) mod escape;
#[cfg(test)]
mod tests;
mod writer;

use super::prose::Block;
use writer::Writer;

/// Appends the blocks without a final line end. They must begin a line, outside any list or quote.
pub(crate) fn blocks(out: &mut String, blocks: &[Block]) {
    Writer::new(out, false).blocks(blocks);
}

/// Appends the blocks on one line, for a table's cell.
pub(crate) fn cell(out: &mut String, blocks: &[Block]) {
    Writer::new(out, true).blocks(blocks);
}

#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    use super::prose::{Lowering, Mention, first_sentence};
    use crate::describing::names::text;

    let Ok(comment) = super::tree::parse(bytes) else { return };
    let resolve = |id: &str| Some(Mention { name: id.to_owned(), url: id.starts_with('T').then(|| id.to_owned()) });
    for reads_markdown in [false, true] {
        let prose = Lowering { resolve: &resolve, reads_markdown, site: None }.prose(&comment);
        text(|out| blocks(out, &prose.remarks));
        assert!(!text(|out| cell(out, &first_sentence(&prose.summary))).contains('\n'));
        assert!(!text(|out| cell(out, &prose.remarks)).contains('\n'));
    }
}

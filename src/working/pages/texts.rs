//! What the comments on a page say, for those who write it in more than one format.

use std::borrow::Borrow;
use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::linker::Linker;
use super::sections::PageComment;
use crate::describing::comments::Section;
use crate::describing::comments::prose::{Block, Lowering, PathResolver, Prose};

/// What is said of one item.
#[derive(Default)]
pub(crate) struct Text<'c> {
    pub(crate) prose: Prose<'c>,
    /// The first writer that declares the item leaves the plain text here.
    pub(crate) declaration: OnceCell<String>,
}

impl<'c> From<Prose<'c>> for Text<'c> {
    fn from(prose: Prose<'c>) -> Self {
        Self { prose, declaration: OnceCell::new() }
    }
}

/// The texts that were lowered beforehand, by UID. The writer of a single format has none, and so holds only one
/// comment at a time.
#[derive(Default)]
pub(crate) struct Texts<'c>(pub(crate) FxHashMap<&'c str, Text<'c>>);

impl<'c> Texts<'c> {
    /// Of a text that was lowered beforehand.
    pub(crate) fn summary(&self, uid: &str) -> &[Block<'c>] {
        self.0.get(uid).map_or(&[], |text| &text.prose.summary)
    }

    /// Lends `write` the text for `uid`, or else what `comment` says.
    pub(super) fn with<'a, C: Borrow<PageComment<'a>>>(
        &self,
        linker: &Linker<'a>,
        uid: &str,
        comment: impl FnOnce() -> C,
        write: impl FnOnce(&Text),
    ) {
        match self.0.get(uid) {
            Some(text) => write(text),
            None => write(&linker.prose(comment().borrow(), None).into()),
        }
    }

    /// As [`with`](Self::with), for the summary alone.
    pub(super) fn with_summary<'a, C: Borrow<PageComment<'a>>>(
        &self,
        linker: &Linker<'a>,
        uid: &str,
        comment: impl FnOnce() -> C,
        write: impl FnOnce(&[Block]),
    ) {
        match self.0.get(uid) {
            Some(text) => write(&text.prose.summary),
            None => write(&linker.summary(comment().borrow(), None)),
        }
    }
}

/// Comments, with the links that they have on their page. `site` is [`Lowering::site`].
impl<'a> Linker<'a> {
    pub(crate) fn prose<'c>(&self, comment: &'c PageComment<'a>, site: Option<&PathResolver>) -> Prose<'c> {
        self.lowered(comment, site, |lowering| lowering.prose(&comment.xml))
    }

    pub(crate) fn summary<'c>(&self, comment: &'c PageComment<'a>, site: Option<&PathResolver>) -> Vec<Block<'c>> {
        self.lowered(comment, site, |lowering| lowering.section(&comment.xml, Section::Summary))
    }

    fn lowered<T>(
        &self,
        comment: &PageComment<'a>,
        site: Option<&PathResolver>,
        lower: impl FnOnce(Lowering) -> T,
    ) -> T {
        let reads_markdown = !self.context.options.should_skip_markup;
        lower(Lowering { resolve: &self.resolver(comment), reads_markdown, site: site.map(|site| site as _) })
    }
}

/// Finds the first description of a name. A method can have thousands of parameters, so they are sorted once.
pub(crate) fn by_name<'p, 'c>(descriptions: &'p [(&str, Vec<Block<'c>>)]) -> impl Fn(&str) -> &'p [Block<'c>] {
    let mut sorted: Vec<_> = descriptions.iter().collect();
    sorted.sort_by_key(|(name, _)| name);
    move |name| {
        let found = sorted.get(sorted.partition_point(|(own, _)| *own < name));
        found.filter(|(own, _)| *own == name).map_or(&[], |(_, blocks)| blocks)
    }
}

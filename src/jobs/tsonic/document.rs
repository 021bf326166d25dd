//! A namespace's file in either schema, with its types rendered in parallel.

use rayon::prelude::*;

use crate::Result;
use crate::base::emit::{Emitter, Format, Gap, Patchwork};
use crate::base::parallel;

/// About what a member takes in either schema.
const BYTES_PER_MEMBER: usize = 1100;

pub(super) struct Document {
    pub(super) text: Patchwork,
    pub(super) member_count: usize,
}

/// The entries of a document's types.
pub(super) struct Entries {
    gap: Gap,
    member_count: usize,
}

impl Document {
    /// `write` fills the outermost map, and somewhere in it calls [`entries`].
    pub(super) fn new(write: impl FnOnce(&mut Emitter) -> Result<Entries>) -> Result<Self> {
        let mut out = Emitter::new(Format::Json);
        let Entries { gap, member_count } = out.map(write)?;
        Ok(Self { text: out.finish_around(gap), member_count })
    }
}

/// Fills the innermost map or list. `write` takes a run of the types, and returns how many members it wrote.
pub(super) fn entries<T: Sync>(
    out: &mut Emitter,
    types: &[T],
    weight: impl Fn(&T) -> usize,
    write: impl Fn(&mut Emitter, &[T]) -> Result<usize> + Sync,
) -> Result<Entries> {
    let render = |(run, weight): (&[T], usize)| {
        let mut out = out.fragment_with_capacity(weight * BYTES_PER_MEMBER);
        let count = write(&mut out, run);
        (out.into_fragment(), count)
    };
    let (fragments, counts): (Vec<_>, Vec<_>) = parallel::runs(types, weight).into_par_iter().map(render).unzip();
    Ok(Entries { member_count: counts.into_iter().sum::<Result<_>>()?, gap: out.gap(fragments) })
}

//! A file that is written while it is rendered, so that it is never in memory whole.
//!
//! For as long as it is the start of the file in its place, it is only held: a file that does not change is not written.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use super::file;
use crate::Result;
use crate::base::emit::Emitter;
use crate::base::parallel;

/// About so many bytes are rendered and written at a time. They are then still in the processor's cache.
const PORTION: usize = 256 << 10;

/// Takes the next bytes of the file.
pub(super) type Append<'a> = &'a mut (dyn FnMut(&[&[u8]]) -> Result<()> + Send);

/// By default it holds all that it is given.
#[derive(Default)]
pub(crate) struct Draft<'a> {
    held: Vec<Vec<u8>>,
    /// Of all that it was given.
    size: usize,
    outlet: Option<(Append<'a>, Earlier<'a>)>,
}

/// What is known of the file in the draft's place.
enum Earlier<'a> {
    Unread(&'a Path),
    /// It begins with so many of the held parts.
    SameSoFar(BufReader<File>, usize),
    Different,
}

impl<'a> Draft<'a> {
    /// `append` is only called once the draft is known to differ from the file at `place`.
    pub(super) fn new(place: &'a Path, append: Append<'a>) -> Self {
        Self { outlet: Some((append, Earlier::Unread(place))), ..Self::default() }
    }

    /// Adds the next bytes.
    pub(crate) fn push(&mut self, part: Vec<u8>) -> Result<()> {
        let before = self.size;
        self.size += part.len();
        self.held.push(part);
        let is_due = self.size / PORTION > before / PORTION;
        let Some((append, earlier)) = self.outlet.as_mut().filter(|_| is_due) else { return Ok(()) };
        earlier.compare(&self.held);
        if let (Earlier::Different, Some(last)) = (earlier, self.held.last_mut()) {
            // The system fills its cache of the file in large pieces only if each write begins at a round offset.
            let excess = last.split_off(last.len() - self.size % PORTION);
            append(&slices(&std::mem::replace(&mut self.held, vec![excess])))?;
        }
        Ok(())
    }

    /// Adds a whole document. `write` fills its outermost map.
    pub(crate) fn document<R>(
        &mut self,
        mut out: Emitter,
        write: impl FnOnce(&mut Self, &mut Emitter) -> Result<R>,
    ) -> Result<R> {
        let result = out.map(|out| write(self, out))?;
        self.push(out.finish()).map(|()| result)
    }

    /// As [`Emitter::splice`], within a [document](Self::document).
    pub(crate) fn splice(&mut self, out: &mut Emitter, fragment: Vec<u8>) -> Result<()> {
        if fragment.is_empty() {
            Ok(())
        } else {
            self.push(out.take_up_to_fragment()).and_then(|()| self.push(fragment))
        }
    }

    /// [Splices](Self::splice) what the threads write of the items into the innermost map or list of `out`.
    ///
    /// `size` guesses an item's bytes. Each thread gets a `writer`, which takes runs of items and counts what it likes.
    /// Returns the sum.
    pub(crate) fn fill<T: Sync, W: FnMut(&mut Emitter, &[T]) -> Result<usize>>(
        &mut self,
        out: &mut Emitter,
        items: &[T],
        size: impl Fn(&T) -> usize,
        writer: impl Fn() -> W + Sync,
    ) -> Result<usize> {
        let (template, mut sum) = (&out.fragment(), 0);
        let worker = || {
            let mut write = writer();
            move |&(run, size): &(&[T], usize)| {
                let mut fragment = template.fragment_in(Vec::with_capacity(size));
                write(&mut fragment, run).map(|count| (fragment.into_fragment(), count))
            }
        };
        parallel::in_order(&parallel::runs(items, PORTION, size), worker, |(fragment, count)| {
            sum += count;
            self.splice(out, fragment)
        })?;
        Ok(sum)
    }

    /// What it holds, which without a place is all of it.
    pub(crate) fn parts(&self) -> Vec<&[u8]> {
        slices(&self.held)
    }

    /// The end of the file, or all of it if nothing was appended.
    pub(super) fn into_rest(self) -> Vec<Vec<u8>> {
        self.held
    }
}

impl Earlier<'_> {
    fn compare(&mut self, held: &[Vec<u8>]) {
        if let Self::Unread(path) = self {
            // To open a pipe would wait for its writer.
            let is_file = path.symlink_metadata().is_ok_and(|metadata| metadata.is_file());
            *self =
                is_file.then(|| file::reader(path)).flatten().map_or(Self::Different, |file| Self::SameSoFar(file, 0));
        }
        if let Self::SameSoFar(file, compared) = self
            && !file::goes_on_with(file, &slices(&held[std::mem::replace(compared, held.len())..]))
        {
            *self = Self::Different;
        }
    }
}

pub(super) fn slices(parts: &[Vec<u8>]) -> Vec<&[u8]> {
    parts.iter().map(Vec::as_slice).collect()
}

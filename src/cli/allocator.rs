//! mimalloc, with each working thread's last freed blocks in front of it.
//!
//! Members, names and comments are built and dropped by the thousand. mimalloc is far faster at that than the system's
//! allocator, but it hands out all the other blocks of a page before a freed one, which by then has left the processor's cache.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::ptr;

use mimalloc::MiMalloc;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// Small blocks come in multiples of this size, and with this alignment.
const STEP: usize = 16;
const LARGEST_SMALL: usize = 1024;

/// How many bytes a thread keeps in blocks of one size.
const KEPT: usize = 64 << 10;

thread_local! {
    /// By size, in steps.
    static SPARES: [Spares; LARGEST_SMALL / STEP + 1] = const { [const { Spares::new() }; _] };
}

/// From now on this thread keeps spare blocks. They are lost when it ends, so this is for those that last as the program does.
pub(super) fn keep_spares() {
    SPARES.with(|all| all.iter().for_each(|spares| spares.room.set(KEPT)));
}

/// A stack of free blocks of one size. Each begins with the address of the next.
struct Spares {
    top: Cell<*mut u8>,
    room: Cell<usize>,
}

impl Spares {
    const fn new() -> Self {
        Self { top: Cell::new(ptr::null_mut()), room: Cell::new(0) }
    }

    #[inline]
    fn pop(&self, size: usize) -> Option<*mut u8> {
        let block = Some(self.top.get()).filter(|block| !block.is_null())?;
        // SAFETY: `push` wrote an address there, and nothing has used the block since.
        self.top.set(unsafe { block.cast::<*mut u8>().read() });
        self.room.update(|room| room + size);
        Some(block)
    }

    /// Returns whether there was room. `block` must be free, and of a [`small`] layout with this size.
    #[inline]
    unsafe fn push(&self, block: *mut u8, size: usize) -> bool {
        let Some(room) = self.room.get().checked_sub(size) else { return false };
        // SAFETY: a small block is large and aligned enough for an address.
        unsafe { block.cast::<*mut u8>().write(self.top.replace(block)) };
        self.room.set(room);
        true
    }
}

/// The layout that a small block really has, so that it can serve any other request of about its size.
#[inline]
fn small(layout: Layout) -> Option<Layout> {
    let is_small = layout.size() <= LARGEST_SMALL && layout.align() <= STEP;
    is_small.then(|| Layout::from_size_align(layout.size().next_multiple_of(STEP), STEP).ok())?
}

/// It is never inlined, which would make the program a tenth larger.
struct Allocator;

// SAFETY: every block is mimalloc's, and goes back to it with the layout that it was made with. A spare is handed out once.
// Any thread may free a block, so it does not matter whose spare one becomes.
unsafe impl GlobalAlloc for Allocator {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let small = small(layout);
        let spare = small.and_then(|own| SPARES.with(|all| all[own.size() / STEP].pop(own.size())));
        spare.unwrap_or_else(|| unsafe { MiMalloc.alloc(small.unwrap_or(layout)) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { MiMalloc.alloc_zeroed(small(layout).unwrap_or(layout)) }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        let small = small(layout);
        if !small.is_some_and(|own| SPARES.with(|all| unsafe { all[own.size() / STEP].push(block, own.size()) })) {
            unsafe { MiMalloc.dealloc(block, small.unwrap_or(layout)) }
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let Ok(wanted) = Layout::from_size_align(size, layout.align()) else { return ptr::null_mut() };
        match (small(layout), small(wanted)) {
            (None, None) => unsafe { MiMalloc.realloc(block, layout, size) },
            (had, wanted) if had == wanted => block,
            _ => unsafe {
                let moved = self.alloc(wanted);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                    self.dealloc(block, layout);
                }
                moved
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_block_that_was_freed_last_is_the_next_of_its_size() {
        keep_spares();
        let (first, second) = (vec![1_u8; 100], vec![2_u8; 100]);
        let addresses = [first.as_ptr(), second.as_ptr()];
        drop((second, first));
        let again = [vec![3_u8; 97], vec![4_u8; 112]];
        assert_eq!(again.each_ref().map(|own| own.as_ptr()), addresses);
        drop(again);
        assert_eq!(vec![0_u8; 100], [0; 100]);
    }

    #[test]
    fn a_thread_keeps_only_so_many_and_none_unless_it_asks() {
        let spares_after_freeing = || {
            drop(vec![vec![1_u8; 512]; 1000]);
            SPARES.with(|all| std::iter::from_fn(|| all[512 / STEP].pop(0)).count())
        };
        assert_eq!(std::thread::spawn(spares_after_freeing).join().unwrap(), 0);
        keep_spares();
        assert_eq!(spares_after_freeing(), KEPT / 512);
    }

    #[test]
    fn a_block_keeps_its_alignment_and_its_content_as_it_grows_and_shrinks() {
        #[repr(align(64))]
        struct Aligned(u16);

        keep_spares();
        let (mut plain, mut aligned) = (Vec::new(), Vec::new());
        for number in 0..1000 {
            plain.reserve_exact(1);
            plain.push(number);
            aligned.push(Aligned(number));
            assert!(aligned.as_ptr().is_aligned());
        }
        assert!(aligned.iter().map(|own| own.0).eq(0..1000));
        while plain.pop().is_some() {
            plain.shrink_to_fit();
            assert!(plain.iter().copied().eq(0..plain.len() as u16));
        }
    }
}

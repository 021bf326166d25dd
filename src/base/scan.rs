//! Looks for bytes in short texts, such as names and sentences, sixteen at a time.
//!
//! On so few bytes `memchr` costs more for its call than for its search, and a plain loop has a branch for each.

use std::ops::RangeInclusive;

use wide::u8x16;

/// For which bytes of a [`Block`] a test holds. Tests are joined with `|`, `&` and `!`.
pub(crate) type Marks = u8x16;

/// Some bytes of a text.
#[derive(Clone, Copy)]
pub(crate) struct Block(u8x16);

impl Block {
    #[inline(always)]
    pub(crate) fn one_of<const N: usize>(self, bytes: &[u8; N]) -> Marks {
        bytes.iter().fold(u8x16::splat(0), |found, &byte| found | self.0.simd_eq(u8x16::splat(byte)))
    }

    #[inline(always)]
    pub(crate) fn within(self, range: RangeInclusive<u8>) -> Marks {
        (self.0 - u8x16::splat(*range.start())).simd_le(u8x16::splat(range.end() - range.start()))
    }

    /// In ASCII.
    #[inline(always)]
    pub(crate) fn alphanumeric(self) -> Marks {
        Self(self.0 | u8x16::splat(b'a' - b'A')).within(b'a'..=b'z') | self.within(b'0'..=b'9')
    }

    /// Each of a few bytes, some more than once. Two texts of one length are spread alike.
    #[inline(always)]
    fn spread(bytes: &[u8]) -> Self {
        let halves = if let Some((first, last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            [*first, *last].map(u64::from_le_bytes)
        } else if let Some((first, last)) = bytes.first_chunk().zip(bytes.last_chunk()) {
            [u64::from(u32::from_le_bytes(*first)) << 32 | u64::from(u32::from_le_bytes(*last)); 2]
        } else {
            let [first, middle, last] = [0, bytes.len() / 2, bytes.len() - 1].map(|at| bytes[at]);
            [u64::from_le_bytes([first, middle, last, last, first, middle, last, last]); 2]
        };
        Self(u8x16::from_array((u128::from(halves[0]) << 64 | u128::from(halves[1])).to_le_bytes()))
    }
}

/// Whether `test` holds for any byte.
#[inline(always)]
pub(crate) fn any(text: impl AsRef<[u8]>, test: impl Fn(Block) -> Marks) -> bool {
    any_side_by_side(text.as_ref(), text.as_ref(), |byte, _| test(byte))
}

/// Whether `test` holds for any byte and the one after it.
#[inline(always)]
pub(crate) fn any_pair(text: impl AsRef<[u8]>, test: impl Fn(Block, Block) -> Marks) -> bool {
    let bytes = text.as_ref();
    bytes.split_last().is_some_and(|(_, firsts)| any_side_by_side(firsts, &bytes[1..], test))
}

/// Where the first byte is for which `test` holds.
#[inline(always)]
pub(crate) fn position(text: impl AsRef<[u8]>, test: impl Fn(Block) -> Marks) -> Option<usize> {
    let bytes = text.as_ref();
    let first_in = |block: [u8; 16]| test(Block(u8x16::from_array(block))).to_bitmask().trailing_zeros() as usize;
    for (number, &block) in bytes.as_chunks().0.iter().enumerate() {
        if let at @ ..16 = first_in(block) {
            return Some(number * 16 + at);
        }
    }
    let (start, last) = match bytes.last_chunk() {
        Some(&last) => (bytes.len() - 16, last),
        None => (0, padded(bytes)),
    };
    Some(start + first_in(last)).filter(|&at| at < bytes.len())
}

fn padded(bytes: &[u8]) -> [u8; 16] {
    let mut block = [0; 16];
    block[..bytes.len()].copy_from_slice(bytes);
    block
}

/// The two are of one length.
#[inline(always)]
fn any_side_by_side(firsts: &[u8], seconds: &[u8], test: impl Fn(Block, Block) -> Marks) -> bool {
    let Some(last) = firsts.last_chunk().zip(seconds.last_chunk()) else {
        return !firsts.is_empty() && test(Block::spread(firsts), Block::spread(seconds)).any();
    };
    let test = |(first, second): (&[u8; 16], &[u8; 16])| {
        test(Block(u8x16::from_array(*first)), Block(u8x16::from_array(*second)))
    };
    // The last block overlaps the one before it, which spares a loop over the remaining bytes.
    let mut found = test(last);
    for blocks in firsts.as_chunks().0.iter().zip(seconds.as_chunks().0) {
        found |= test(blocks);
    }
    found.any()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_is_found_at_each_place_in_a_text_of_each_length() {
        let is_mark = |byte: Block| byte.one_of(b"!\0");
        for length in 0..50 {
            let plain = vec![b'a'; length];
            assert_eq!((any(&plain, is_mark), position(&plain, is_mark)), (false, None));
            for place in 0..length {
                let mut marked = plain.clone();
                marked[place] = b'!';
                assert!(any(&marked, is_mark));
                assert_eq!(any_pair(&marked, |byte, next| is_mark(byte) & next.one_of(b"a")), place + 1 < length);
                assert!(!any_pair(&marked, |byte, next| is_mark(byte) & is_mark(next)));
                marked[length - 1] = b'!';
                assert_eq!(position(&marked, is_mark), Some(place));
            }
        }
    }

    #[test]
    fn ranges_hold_just_their_bytes() {
        for byte in 0..=u8::MAX {
            assert_eq!(any([byte], Block::alphanumeric), byte.is_ascii_alphanumeric(), "{byte}");
            assert_eq!(any([byte], |own| own.within(b' '..=0x80)), (b' '..=0x80).contains(&byte), "{byte}");
        }
    }
}

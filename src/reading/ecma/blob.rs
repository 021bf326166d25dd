//! Checked reads from the front of a byte slice.

use scroll::ctx::TryFromCtx;
use scroll::{Endian, LE, Pread};

use super::{Fault, Result};

/// The bytes that are left to read, and what they are, for messages.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    rest: &'a [u8],
    what: &'static str,
}

impl<'a> Reader<'a> {
    pub(super) fn new(bytes: &'a [u8], what: &'static str) -> Self {
        Self { rest: bytes, what }
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        self.rest
    }

    #[inline]
    pub(super) fn peek(&self) -> Option<u8> {
        self.rest.first().copied()
    }

    #[inline]
    pub(super) fn byte(&mut self) -> Result<u8> {
        self.rest.split_off_first().copied().ok_or_else(|| self.ends_early())
    }

    #[inline]
    pub(super) fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..count).ok_or_else(|| self.ends_early())
    }

    /// A little-endian number.
    pub(super) fn number<T: TryFromCtx<'a, Endian, Error = scroll::Error>>(&mut self) -> Result<T> {
        self.bytes(size_of::<T>())?.pread_with(0, LE).map_err(|_| self.ends_early())
    }

    /// An unsigned integer of one, two or four bytes (II.23.2).
    #[inline(always)]
    pub(super) fn compressed(&mut self) -> Result<u32> {
        let (bytes, rest) = match *self.rest {
            [a @ 0x00..0x80, ref rest @ ..] => ([0, 0, 0, a], rest),
            [a @ 0x80..0xc0, b, ref rest @ ..] => ([0, 0, a & 0x3f, b], rest),
            [a @ 0xc0..0xe0, b, c, d, ref rest @ ..] => ([a & 0x1f, b, c, d], rest),
            _ => return Err(self.bad_number()),
        };
        self.rest = rest;
        Ok(u32::from_be_bytes(bytes))
    }

    #[cold]
    fn bad_number(&self) -> Fault {
        match self.peek() {
            Some(first @ 0xe0..) => self.invalid(format_args!("has a number that begins with {first:#04x}")),
            _ => self.ends_early(),
        }
    }

    /// A compressed integer whose lowest bit is its sign (II.23.2).
    pub(super) fn compressed_signed(&mut self) -> Result<i32> {
        let before = self.rest.len();
        let rotated = self.compressed()?;
        let bits = match before - self.rest.len() {
            1 => 6,
            2 => 13,
            _ => 28,
        };
        Ok((rotated >> 1).cast_signed() - ((rotated & 1).cast_signed() << bits))
    }

    /// Bytes that follow their compressed length.
    #[inline]
    pub(super) fn sized(&mut self) -> Result<&'a [u8]> {
        let length = self.compressed()?;
        self.bytes(length as usize)
    }

    #[cold]
    pub(super) fn invalid(&self, predicate: impl std::fmt::Display) -> Fault {
        Fault::damaged(format_args!("{} {predicate}", self.what))
    }

    #[cold]
    fn ends_early(&self) -> Fault {
        self.invalid("ends too early")
    }
}

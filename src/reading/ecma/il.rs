//! A method's body (II.25.4), as far as it names rows of the metadata.
//!
//! Bodies are not checked when a module is opened, and obfuscators encrypt them. So damage is no fault here: it ends the
//! list of what a body names.

use super::blob::Reader;
use super::{Metadata, Table, Token};

/// The bits of a token that are not its table.
const ROW: u32 = 0x00ff_ffff;

/// What a body does with a row that it names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Operation {
    /// Calls a method, or makes a delegate of it.
    Call,
    /// Calls a constructor to make an object.
    New,
    /// Reads a field.
    Load,
    /// Writes a field.
    Store,
    /// Takes a field's address, through which it may be read or written.
    Address,
    /// Casts to a type, boxes or unboxes it, or makes an array of it.
    Cast,
    /// Catches a type, copies or clears a value of it, or takes the handle of a type or member.
    Name,
    /// Has the signature for its local variables, or for a call through a pointer.
    Signature,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Operand {
    /// Of the instruction or the handler, in the code.
    pub(crate) offset: u32,
    pub(crate) operation: Operation,
    /// A row that exists.
    pub(crate) token: Token,
}

pub(crate) struct Body<'a> {
    locals: u32,
    code: &'a [u8],
    /// The clauses of the first section of exception handlers. Compilers write no second one.
    clauses: &'a [u8],
    has_fat_clauses: bool,
}

impl<'a> Body<'a> {
    /// `bytes` begin with the header, and may go on past the body's end.
    pub(crate) fn parse(bytes: &'a [u8]) -> Option<Self> {
        const TINY: u8 = 0x2;
        const FAT: u8 = 0x3;
        const MORE_SECTIONS: u8 = 0x8;
        let mut body = Self { locals: 0, code: &[], clauses: &[], has_fat_clauses: false };
        match *bytes {
            [first, ref rest @ ..] if first & 0x3 == TINY => body.code = rest.get(..usize::from(first >> 2))?,
            [first, second, ..] if first & 0x3 == FAT => {
                let start = usize::from(second >> 4) * 4;
                let end = start.checked_add(number(bytes, 4)? as usize)?;
                (body.locals, body.code) = (number(bytes, 8)?, bytes.get(start..end)?);
                let section = bytes.get(end.next_multiple_of(4)..).filter(|_| first & MORE_SECTIONS != 0);
                (body.clauses, body.has_fat_clauses) = section.and_then(clauses).unwrap_or_default();
            }
            _ => return None,
        }
        Some(body)
    }

    /// The bytes that [`operands`](Self::operands) reads.
    pub(crate) fn size(&self) -> usize {
        self.code.len() + self.clauses.len()
    }

    /// The rows of one table that it may name: all that it does, and what only looks like a token. That is much faster to find.
    pub(crate) fn possible_rows(&self, table: Table) -> impl Iterator<Item = Token> {
        let ending = move |bytes| {
            memchr::memchr_iter(table as u8, bytes).filter_map(move |last| number(bytes, last.checked_sub(3)?))
        };
        let values = [self.code, self.clauses].into_iter().flat_map(ending).chain([self.locals]);
        values.map(move |value| Token { table, row: value & ROW })
    }

    pub(crate) fn operands<'m>(&'m self, metadata: &'m Metadata) -> impl Iterator<Item = Operand> {
        let all = [(0, Operation::Signature, self.locals)].into_iter().chain(self.instructions()).chain(self.catches());
        all.filter_map(|(offset, operation, value)| {
            Some(Operand { offset, operation, token: existing(metadata, value)? })
        })
    }

    fn instructions(&self) -> impl Iterator<Item = (u32, Operation, u32)> {
        let mut code = Reader::new(self.code, "a method's body");
        std::iter::from_fn(move || {
            while code.peek().is_some() {
                let offset = (self.code.len() - code.rest().len()) as u32;
                let follows = match code.byte().ok()? {
                    0xfe => after_long_opcode(code.byte().ok()?),
                    opcode => after_opcode(opcode),
                };
                let skipped = match follows? {
                    Follows::Token(operation) => return Some((offset, operation, code.number().ok()?)),
                    Follows::Bytes(count) => count,
                    Follows::Targets => (code.number::<u32>().ok()? as usize).checked_mul(4)?,
                };
                code.bytes(skipped).ok()?;
            }
            None
        })
    }

    /// A clause without flags catches a type (II.25.4.6).
    fn catches(&self) -> impl Iterator<Item = (u32, Operation, u32)> {
        let (size, handler) = if self.has_fat_clauses { (24, 12) } else { (12, 5) };
        let mask = if self.has_fat_clauses { u32::MAX } else { 0xffff };
        self.clauses.chunks_exact(size).filter(|clause| clause[0] & 0x7 == 0).filter_map(move |clause| {
            Some((number(clause, handler)? & mask, Operation::Name, number(clause, size - 4)?))
        })
    }
}

/// The clauses of a section (II.25.4.5), and whether they are fat.
fn clauses(section: &[u8]) -> Option<(&[u8], bool)> {
    const HANDLERS: u32 = 0x1;
    const FAT: u32 = 0x40;
    let header = number(section, 0).filter(|header| header & HANDLERS != 0)?;
    let size = if header & FAT != 0 { header >> 8 } else { header >> 8 & 0xff };
    Some((section.get(4..size as usize)?, header & FAT != 0))
}

fn number(bytes: &[u8], at: usize) -> Option<u32> {
    bytes.get(at..)?.first_chunk().copied().map(u32::from_le_bytes)
}

fn existing(metadata: &Metadata, value: u32) -> Option<Token> {
    use Table::{Field, MemberRef, MethodDef, MethodSpec, StandAloneSig, TypeDef, TypeRef, TypeSpec};
    let tables = [MemberRef, MethodDef, Field, TypeRef, TypeDef, TypeSpec, MethodSpec, StandAloneSig];
    let (table, row) = (tables.into_iter().find(|&table| table as u32 == value >> 24)?, value & ROW);
    (1..=metadata.count(table)).contains(&row).then_some(Token { table, row })
}

/// What follows an opcode.
enum Follows {
    Bytes(usize),
    Token(Operation),
    /// Those of a `switch`, after their count.
    Targets,
}

/// By the table of opcodes in III.1.2.1. `None` for one that it does not have.
fn after_opcode(opcode: u8) -> Option<Follows> {
    Some(match opcode {
        0x27 | 0x28 | 0x6f => Follows::Token(Operation::Call),
        0x73 => Follows::Token(Operation::New),
        0x7b | 0x7e => Follows::Token(Operation::Load),
        0x7d | 0x80 => Follows::Token(Operation::Store),
        0x7c | 0x7f => Follows::Token(Operation::Address),
        0x29 => Follows::Token(Operation::Signature),
        0x74 | 0x75 | 0x79 | 0x8c | 0x8d | 0xa5 | 0xc6 => Follows::Token(Operation::Cast),
        0x70 | 0x71 | 0x81 | 0x8f | 0xa3 | 0xa4 | 0xc2 | 0xd0 => Follows::Token(Operation::Name),
        0x45 => Follows::Targets,
        0x0e..=0x13 | 0x1f | 0x2b..=0x37 | 0xde => Follows::Bytes(1),
        0x20 | 0x22 | 0x38..=0x44 | 0x72 | 0xdd => Follows::Bytes(4),
        0x21 | 0x23 => Follows::Bytes(8),
        0x24 | 0x77 | 0x78 | 0xa6..=0xb2 | 0xbb..=0xc1 | 0xc4 | 0xc5 | 0xc7..=0xcf | 0xe1.. => return None,
        _ => Follows::Bytes(0),
    })
}

/// The same for an opcode that follows `0xfe`.
fn after_long_opcode(opcode: u8) -> Option<Follows> {
    Some(match opcode {
        0x06 | 0x07 => Follows::Token(Operation::Call),
        0x15 | 0x16 | 0x1c => Follows::Token(Operation::Name),
        0x12 | 0x19 => Follows::Bytes(1),
        0x09..=0x0e => Follows::Bytes(2),
        0x08 | 0x10 | 0x1b | 0x1f.. => return None,
        _ => Follows::Bytes(0),
    })
}

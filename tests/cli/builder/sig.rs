//! The bytes of signatures (ECMA-335 II.23.2).

use super::{Table, Token};

pub const VOID: &[u8] = &[0x01];
pub const BYTE: &[u8] = &[0x05];
pub const INT: &[u8] = &[0x08];
pub const STRING: &[u8] = &[0x0e];
pub const OBJECT: &[u8] = &[0x1c];
/// The first type parameter of the type.
pub const T: &[u8] = &[0x13, 0];
/// The first type parameter of the method.
pub const M: &[u8] = &[0x1e, 0];

pub fn compressed(number: u32) -> Vec<u8> {
    match number {
        0..0x80 => vec![number as u8],
        0x80..0x4000 => (number as u16 | 0x8000).to_be_bytes().into(),
        _ => (number | 0xc000_0000).to_be_bytes().into(),
    }
}

fn with_token(code: u8, Token(table, row): Token) -> Vec<u8> {
    let tag = [Table::TypeDef, Table::TypeRef, Table::TypeSpec].iter().position(|&known| known == table).unwrap();
    [vec![code], compressed(row << 2 | tag as u32)].concat()
}

pub fn class(name: Token) -> Vec<u8> {
    with_token(0x12, name)
}

pub fn value_type(name: Token) -> Vec<u8> {
    with_token(0x11, name)
}

pub fn generic(name: Token, arguments: &[&[u8]]) -> Vec<u8> {
    [vec![0x15], class(name), compressed(arguments.len() as u32), arguments.concat()].concat()
}

pub fn vector(element: &[u8]) -> Vec<u8> {
    [&[0x1d], element].concat()
}

/// An optional modifier, which goes before a type.
pub fn modifier(name: Token) -> Vec<u8> {
    with_token(0x20, name)
}

/// Of an instance method.
pub fn method(returns: &[u8], parameters: &[&[u8]]) -> Vec<u8> {
    [&[0x20], &*compressed(parameters.len() as u32), returns, &parameters.concat()].concat()
}

/// Of a static method with one type parameter.
pub fn generic_method(returns: &[u8], parameters: &[&[u8]]) -> Vec<u8> {
    [&[0x10, 1], &method(returns, parameters)[1..]].concat()
}

/// A string among an attribute's arguments.
pub fn text(text: &str) -> Vec<u8> {
    [&compressed(text.len() as u32), text.as_bytes()].concat()
}

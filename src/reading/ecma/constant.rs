//! The values of constants, defaults and attribute arguments (II.22.9).

use std::borrow::Cow;

use super::blob::Reader;
use super::{Primitive, Result, rows};

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Constant<'a> {
    /// A null reference, or `default` of a value type.
    Null,
    Boolean(bool),
    /// A UTF-16 code unit, which may be half a surrogate pair.
    Char(u16),
    Signed(i64),
    Unsigned(u64),
    Single(f32),
    Double(f64),
    String(Cow<'a, str>),
    /// The digits of a `System.Decimal`, which only an attribute can hold.
    Decimal(String),
    /// The ticks of a `System.DateTime`, which only an attribute can hold.
    Date(i64),
}

impl<'a> Constant<'a> {
    /// `None` if the value is shorter than its type.
    pub(crate) fn of(row: rows::Constant<'a>) -> Option<Self> {
        match Primitive::from_code(row.element_type() as u8) {
            Some(Primitive::String) => {
                let units = row.value().as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
                Some(Self::String(
                    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect(),
                ))
            }
            Some(primitive) => Self::read(primitive, &mut Reader::new(row.value(), "a constant")).ok(),
            None => Some(Self::Null),
        }
    }

    /// Reads a value of fixed size.
    pub(super) fn read(primitive: Primitive, blob: &mut Reader) -> Result<Self> {
        Ok(match primitive {
            Primitive::Boolean => Self::Boolean(blob.byte()? != 0),
            Primitive::Char => Self::Char(blob.number()?),
            Primitive::SByte => Self::Signed(blob.number::<i8>()?.into()),
            Primitive::Int16 => Self::Signed(blob.number::<i16>()?.into()),
            Primitive::Int32 => Self::Signed(blob.number::<i32>()?.into()),
            Primitive::Int64 => Self::Signed(blob.number()?),
            Primitive::Byte => Self::Unsigned(blob.byte()?.into()),
            Primitive::UInt16 => Self::Unsigned(blob.number::<u16>()?.into()),
            Primitive::UInt32 => Self::Unsigned(blob.number::<u32>()?.into()),
            Primitive::UInt64 => Self::Unsigned(blob.number()?),
            Primitive::Single => Self::Single(blob.number()?),
            Primitive::Double => Self::Double(blob.number()?),
            other => return Err(blob.invalid(format_args!("cannot be a {}", other.full_name()))),
        })
    }

    /// `magnitude` with `scale` of its digits behind the point. Trailing zeros count: 1.50 is not 1.5.
    pub(crate) fn decimal(is_negative: bool, magnitude: u128, scale: u8) -> Self {
        let mut digits = format!("{magnitude:0>width$}", width = usize::from(scale) + 1);
        if scale > 0 {
            digits.insert(digits.len() - usize::from(scale), '.');
        }
        Self::Decimal(if is_negative && magnitude != 0 { format!("-{digits}") } else { digits })
    }

    /// A string that lies in the file as it is, as those of attributes do.
    pub(crate) fn borrowed_text(&self) -> Option<&'a str> {
        if let Self::String(Cow::Borrowed(text)) = self { Some(text) } else { None }
    }

    /// The value of anything that an enum can be based on.
    pub(crate) fn integer(&self) -> Option<i128> {
        match *self {
            Self::Boolean(value) => Some(value.into()),
            Self::Char(value) => Some(value.into()),
            Self::Signed(value) => Some(value.into()),
            Self::Unsigned(value) => Some(value.into()),
            _ => None,
        }
    }
}

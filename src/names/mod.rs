//! A model item as text. Every function appends to the caller's buffer.

pub(crate) mod clr;
mod declaration;
mod display;
mod display_member;
mod keywords;
pub(crate) mod literal;
mod search;
mod segments;
pub(crate) mod uid;
mod values;

pub(crate) use declaration::Declarer;
pub(crate) use display::{Keywords, Language, Qualifier, Sink, Style, Target};
pub(crate) use display_member::Extent;
pub(crate) use search::{Found, IdSearch};
pub(crate) use segments::{Segment, for_each_segment};

use crate::model::{Primitive, Ty};

/// What `write` appends to an empty buffer.
pub(crate) fn text(write: impl FnOnce(&mut String)) -> String {
    let mut text = String::with_capacity(192);
    write(&mut text);
    text
}

/// Writes each item, with `separator` between them.
pub(crate) fn separated<'a, S: Sink<'a>, T>(
    out: &mut S,
    separator: &'static str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut S, T),
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.marks(separator);
        }
        write(out, item);
    }
}

pub(crate) fn push_number(out: &mut String, number: impl itoa::Integer) {
    out.push_str(itoa::Buffer::new().format(number));
}

/// The word that C# has for a type. `IntPtr` and `UIntPtr` have theirs whether or not they were written so.
pub(crate) fn csharp_keyword(ty: &Ty) -> Option<&'static str> {
    let Some(primitive) = ty.primitive() else { return ty.is("System", "Decimal").then_some("decimal") };
    Some(match primitive {
        Primitive::Void => "void",
        Primitive::Boolean => "bool",
        Primitive::Char => "char",
        Primitive::SByte => "sbyte",
        Primitive::Byte => "byte",
        Primitive::Int16 => "short",
        Primitive::UInt16 => "ushort",
        Primitive::Int32 => "int",
        Primitive::UInt32 => "uint",
        Primitive::Int64 => "long",
        Primitive::UInt64 => "ulong",
        Primitive::Single => "float",
        Primitive::Double => "double",
        Primitive::String => "string",
        Primitive::IntPtr => "nint",
        Primitive::UIntPtr => "nuint",
        Primitive::Object => "object",
        Primitive::TypedReference => return None,
    })
}

/// `System.DateTime` ticks as `[year, month, day, hour, minute, second]`.
pub(crate) fn civil_time(ticks: i64) -> [i64; 6] {
    const LAST_SECOND: i64 = 315_537_897_599;
    let seconds = (ticks / 10_000_000).clamp(0, LAST_SECOND);
    let is_leap = |year: i64| year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days_before = |year: i64| (year - 1) * 365 + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let days = seconds / 86_400;
    let year = (days / 366 + 1..).find(|&year| days < days_before(year + 1)).unwrap_or(1);
    let (mut month, mut day) = (1, days - days_before(year));
    for length in [31, 28 + i64::from(is_leap(year)), 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day < length {
            break;
        }
        (month, day) = (month + 1, day - length);
    }
    [year, month, day + 1, seconds / 3600 % 24, seconds / 60 % 60, seconds % 60]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_count_from_the_year_one() {
        assert_eq!(civil_time(0), [1, 1, 1, 0, 0, 0]);
        assert_eq!(civil_time(630_822_816_000_000_000), [2000, 1, 1, 0, 0, 0]);
        assert_eq!(civil_time(630_874_655_990_000_000), [2000, 2, 29, 23, 59, 59]);
        assert_eq!(civil_time(i64::MAX), [9999, 12, 31, 23, 59, 59]);
    }
}

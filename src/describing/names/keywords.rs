//! The words that C# and Visual Basic reserve.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::reading::model::{Primitive, Ty};

pub(crate) const CSHARP: &str = "__arglist __makeref __reftype __refvalue abstract as base bool break byte case catch char checked \
    class const continue decimal default delegate do double else enum event explicit extern false finally fixed float for \
    foreach goto if implicit in int interface internal is lock long namespace new null object operator out override \
    params private protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch \
    this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while";

pub(crate) const VISUAL_BASIC: &str = "addhandler addressof alias and andalso as boolean byref byte byval call case catch cbool cbyte \
    cchar cdate cdbl cdec char cint class clng cobj const continue csbyte cshort csng cstr ctype cuint culng cushort date \
    decimal declare default delegate dim directcast do double each else elseif end endif enum erase error event exit false \
    finally for friend function get gettype getxmlnamespace global gosub goto handles if implements imports in inherits \
    integer interface is isnot let lib like long loop me mod module mustinherit mustoverride mybase myclass nameof \
    namespace narrowing new next not nothing notinheritable notoverridable object of on operator option optional or orelse \
    overloads overridable overrides paramarray partial private property protected public raiseevent readonly redim rem \
    removehandler resume return sbyte select set shadows shared short single static step stop string structure sub \
    synclock then throw to true try trycast typeof uinteger ulong ushort using variant wend when while widening with \
    withevents writeonly xor";

pub(super) fn is_csharp(word: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| CSHARP.split(' ').collect());
    !word.starts_with(|c: char| c.is_ascii_uppercase()) && WORDS.contains(word)
}

/// In any letter case.
pub(super) fn is_visual_basic(word: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&[u8]>> = LazyLock::new(|| VISUAL_BASIC.split(' ').map(str::as_bytes).collect());
    let mut buffer = [0; "getxmlnamespace".len()];
    buffer.get_mut(..word.len()).is_some_and(|lower| {
        lower.copy_from_slice(word.as_bytes());
        lower.make_ascii_lowercase();
        WORDS.contains(&*lower)
    })
}

pub(super) fn visual_basic_type(ty: &Ty) -> Option<&'static str> {
    let Some(primitive) = ty.primitive() else {
        return match ty.name()?.in_system()? {
            "Decimal" => Some("Decimal"),
            "DateTime" => Some("Date"),
            _ => None,
        };
    };
    match primitive {
        Primitive::TypedReference | Primitive::IntPtr | Primitive::UIntPtr => None,
        Primitive::Int16 => Some("Short"),
        Primitive::UInt16 => Some("UShort"),
        Primitive::Int32 => Some("Integer"),
        Primitive::UInt32 => Some("UInteger"),
        Primitive::Int64 => Some("Long"),
        Primitive::UInt64 => Some("ULong"),
        same => Some(same.name()),
    }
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

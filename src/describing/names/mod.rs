//! An item as a UID, a name or a declaration. Every function writes into the caller's buffer or sink.

pub(crate) mod clr;
mod declaration;
mod dialect;
mod display;
mod display_member;
mod keywords;
pub(crate) mod literal;
mod search;
mod segments;
mod sink;
mod time;
pub(crate) mod uid;

pub(crate) use declaration::{COMPILER_SERVICES, Declarer, INTEROP_SERVICES, TypeHeader};
pub use dialect::Dialect;
pub(crate) use display::{Keywords, Language, Qualifier, Spelling, Style};
pub(crate) use display_member::Extent;
pub(crate) use keywords::csharp_keyword;
pub(crate) use keywords::{CSHARP as CSHARP_KEYWORDS, VISUAL_BASIC as VISUAL_BASIC_KEYWORDS};
pub(crate) use search::{Found, IdSearch};
pub(crate) use segments::{Segment, for_each_segment};
pub use sink::TokenKind;
pub(crate) use sink::{Sink, Target, push_number, separated, text};
pub(crate) use time::civil_time;

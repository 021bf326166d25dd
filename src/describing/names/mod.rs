//! A model item as text. Every function appends to the caller's buffer.

pub(crate) mod clr;
mod declaration;
mod dialect;
mod display;
mod display_member;
mod keywords;
pub(crate) mod literal;
pub(crate) mod plain_declaration;
mod search;
mod segments;
mod sink;
mod time;
pub(crate) mod uid;
mod values;

pub(crate) use declaration::Declarer;
pub use dialect::Dialect;
pub(crate) use display::{Keywords, Language, Qualifier, Style};
pub(crate) use display_member::Extent;
pub(crate) use keywords::csharp_keyword;
pub(crate) use search::{Found, IdSearch};
pub(crate) use segments::{Segment, for_each_segment};
pub(crate) use sink::{Sink, Target, push_number, separated, text};
pub(crate) use time::civil_time;

//! A comment as the HTML and Markdown that docfx writes into its metadata.

pub(super) mod documentation;
pub(super) mod langword;
mod layout;
mod markdown;
pub(super) mod markup;
mod spacing;
mod tags;

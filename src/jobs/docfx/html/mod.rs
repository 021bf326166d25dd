//! A comment as the HTML and Markdown that docfx writes into its metadata.

mod documentation;
mod langword;
mod layout;
mod markdown;
mod markup;
mod spacing;
mod tags;
#[cfg(test)]
mod tests;

pub(crate) use documentation::{Documentation, Flavor, Link};

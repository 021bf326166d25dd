//! One file's bytes as typed, borrowed views: PE, streams, tables, signatures, attributes and portable PDB.
//!
//! [`Metadata::parse`] checks every index and signature that the rest of the crate follows. After it, reading a row
//! cannot fail, so callers handle damage in one place. Section numbers are those of ECMA-335, 6th edition.

pub(crate) mod attribute;
mod blob;
mod constant;
mod expansion;
mod fault;
pub(crate) mod flags;
mod heaps;
pub(crate) mod il;
mod metadata;
pub(crate) mod pdb;
pub(crate) mod pe;
mod reverse;
mod row;
mod schema;
pub(crate) mod signature;
mod streams;
mod tables;
#[cfg(test)]
mod tests;
pub(crate) mod type_names;
mod validate;

pub(crate) use constant::Constant;
pub(crate) use fault::{Fault, Result};
pub(crate) use metadata::Metadata;
pub(crate) use row::{TableRow, Token};
pub(crate) use schema::{Table, rows};
pub(crate) use signature::Primitive;

//! From what the user named to files. This floor builds projects and downloads packages, and it reads no metadata.

pub(crate) mod application;
pub(crate) mod git;
mod homes;
pub(crate) mod http;
pub(crate) mod locate;
pub(crate) mod nuget;
pub(crate) mod sdk;

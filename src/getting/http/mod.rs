//! Fetching over HTTP, for xref maps and packages. It knows nothing of either.

#[cfg(not(feature = "http"))]
mod absent;
mod address;
mod cache;
#[cfg(feature = "http")]
mod client;
mod failure;
mod partial;
#[cfg(feature = "http")]
mod proxy;
mod response;
mod retry;
mod route;
#[cfg(feature = "http")]
mod tls;

#[cfg(not(feature = "http"))]
pub(crate) use absent::Client;
pub(crate) use address::{Credentials, is_url, onward, parse_url, shares_credentials, without_credentials};
pub(crate) use cache::cache_folder;
#[cfg(feature = "http")]
pub(crate) use client::Client;
pub(crate) use failure::{Cause, Failure};
pub(crate) use partial::Partial;
pub(crate) use response::{Response, Revision};
pub(crate) use retry::Retry;
pub(crate) use route::Route;

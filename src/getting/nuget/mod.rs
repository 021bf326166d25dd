//! Frameworks, versions, a package's layout, NuGet's cache and feeds. It knows nothing of metadata.

mod cache;
mod client;
mod dependencies;
mod feed;
mod files;
mod framework;
mod layout;
mod pack;
mod range;
mod request;
mod search;
mod survey;
mod version;

pub(crate) use cache::{Cache, Release};
pub(crate) use client::Client;
pub(crate) use dependencies::{Dependent, Missing, Reach, restore};
pub(crate) use files::{DepsFile, Manifest, RuntimeFile};
pub(crate) use framework::{Family, Framework};
pub(crate) use layout::{Layout, Taken, comments_in_package};
pub(crate) use pack::{CORE_PACK, FRAMEWORK_PACK, Identity, framework_pack_target, is_pack};
pub(crate) use request::Request;
pub(crate) use version::Version;

/// Reads `bytes` as each kind of text that NuGet writes.
#[cfg(fuzzing)]
pub(crate) fn fuzz(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let frameworks: Vec<_> = text.split('|').map(Framework::parse).collect();
    std::hint::black_box((frameworks[0].nearest_among(&frameworks), range::Range::parse(&text)));
    std::hint::black_box(Request::parse(format!("nuget:{text}").as_ref()));
    files::fuzz(bytes);
}

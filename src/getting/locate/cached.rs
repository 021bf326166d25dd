//! The search for an assembly among the packages in the NuGet cache, whose IDs are only a hint at what they hold.

use std::cmp::Reverse;
use std::iter;

use super::by_name::ByName;
use crate::base::input::{Journal, Source};
use crate::getting::nuget::{Cache, Framework, is_pack};

/// The files from the packages whose ID is the name, or the start of it: `nunit.framework` is in `nunit`.
pub(super) fn likely<'a>(
    journal: &'a Journal,
    cache: &'a Cache,
    name: &'a str,
    version: [u16; 4],
    target: Option<&'a Framework>,
) -> impl Iterator<Item = Source> + 'a {
    let ids = iter::successors(Some(name), |id| Some(id.rsplit_once('.')?.0));
    let releases = ids.filter(|id| !is_pack(id)).flat_map(move |id| {
        let mut releases = cache.releases(journal, id);
        // An assembly's version seldom is its package's, but the more leading parts agree, the likelier it is.
        let agreement = |own: [u32; 4]| iter::zip(own, version).take_while(|&(a, b)| a == u32::from(b)).count();
        releases.sort_by_key(|own| Reverse(agreement(own.version.numbers)));
        releases
    });
    releases.flat_map(move |release| ByName::of_packages(journal, [release.root], target).get(name))
}

/// The files of every package, for the rest: `xunit.core` is in `xunit.extensibility.core`.
pub(super) fn everything(journal: &Journal, cache: &Cache, target: Option<&Framework>) -> ByName {
    let ids = cache.ids(journal).into_iter().filter(|id| !is_pack(id));
    ByName::of_packages(journal, ids.flat_map(|id| cache.releases(journal, &id)).map(|release| release.root), target)
}

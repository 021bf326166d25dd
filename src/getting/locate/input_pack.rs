//! A pack of .NET among the inputs, which takes its references from its own version of .NET.

use super::expand::Origin;
use super::packs::{self, Pack};
use crate::Warning;
use crate::base::input::Journal;
use crate::getting::nuget::{CORE_PACK, Client, Framework};

pub(super) struct InputPack {
    pub(super) framework: Framework,
    fetches: bool,
    /// Whether the core pack of that framework is an input too.
    has_core: bool,
}

impl InputPack {
    pub(super) fn newest_among(origins: Vec<Origin>) -> Option<Self> {
        let packs = origins.into_iter().filter_map(|Origin { identity, fetches, .. }| {
            let identity = identity?;
            Some(Self { framework: identity.dotnet()?, has_core: identity.is_core_pack(), fetches })
        });
        packs.max_by_key(|pack| (pack.framework.version, pack.has_core, pack.fetches))
    }

    /// Of the machine's packs those of its own version, with the core pack fetched if they lack it. All of them if that
    /// cannot be had.
    pub(super) fn own_packs(&self, journal: &Journal, client: &Client, mut packs: Vec<Pack>) -> Vec<Pack> {
        let is_own = |pack: &Pack| pack.framework.has_version_of(&self.framework);
        if !self.has_core && !packs::base(journal, &packs).is_some_and(is_own) {
            match client.core_pack(journal, Some(&self.framework), self.fetches) {
                Some(Ok(root)) => packs.push(Pack::new(self.framework.clone(), true, root)),
                Some(Err(error)) => {
                    journal
                        .warn(Warning::note(format_args!("the core pack of {} is missing: {error}", self.framework)));
                    return packs;
                }
                None => return packs,
            }
        }
        packs.retain(is_own);
        packs
    }

    /// To be called with each pack that a reference is taken from.
    pub(super) fn warn_of_stand_in(&self, journal: &Journal, taken: &Pack) {
        let (own, other) = (&self.framework, &taken.framework);
        if !own.has_version_of(other) {
            let [major, minor, ..] = own.version;
            let message = format_args!(
                "the assemblies of {other} stand in for those of {own}, which a pack among the inputs goes with, so \
                inherited members may differ"
            );
            journal.warn(
                Warning::new(message).with_help(format_args!("add --ref-dir 'nuget:{CORE_PACK}@{major}.{minor}.*'")),
            );
        }
    }
}

//! Files by the names of the assemblies that they may be.

use rustc_hash::FxHashMap;

use crate::base::input::{Directory, Journal, Source};
use crate::getting::nuget::{Framework, Layout};

/// Files by their names in lower case, without the ending. Those of one name keep their order.
#[derive(Clone)]
pub(super) struct ByName(FxHashMap<String, Vec<Source>>);

impl ByName {
    pub(super) fn new(sources: impl IntoIterator<Item = Source>) -> Self {
        let mut map = FxHashMap::<_, Vec<_>>::default();
        for source in sources {
            let stem = source.path().file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
            map.entry(stem).or_default().push(source);
        }
        Self(map)
    }

    /// What a project for `target` gets from these packages. The user did not name them, so one that cannot be read just
    /// holds nothing.
    pub(super) fn of_packages(
        journal: &Journal,
        roots: impl IntoIterator<Item = Directory>,
        target: Option<&Framework>,
    ) -> Self {
        let layouts = roots.into_iter().filter_map(|root| Layout::read(journal, &root).ok());
        Self::new(layouts.flat_map(|layout| layout.nearest(journal, target)))
    }

    pub(super) fn get(&self, name: &str) -> Vec<Source> {
        self.0.get(&name.to_lowercase()).cloned().unwrap_or_default()
    }

    pub(super) fn all(&self) -> Vec<Source> {
        self.0.values().flatten().cloned().collect()
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

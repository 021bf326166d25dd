//! A package's `.nuspec`: what it is, and what it depends on.

use std::iter;
use std::path::Path;

use crate::Result;
use crate::base::input::text::Element;
use crate::base::input::{Directory, Journal};
use crate::getting::nuget::framework::{Family, Framework};
use crate::getting::nuget::pack::{Identity, is_pack};
use crate::getting::nuget::range::Range;
use crate::getting::nuget::request::Id;
use crate::getting::nuget::version::Version;

#[derive(Default)]
pub(crate) struct Manifest {
    pub(in crate::getting::nuget) id: Option<Id>,
    pub(in crate::getting::nuget) version: Option<Version>,
    pub(crate) description: Option<String>,
    pub(crate) authors: Option<String>,
    /// An expression, a file or a URL.
    pub(crate) license: Option<String>,
    pub(crate) project_url: Option<String>,
    pub(crate) repository: Option<String>,
    /// The path of its README within the package.
    pub(crate) readme: Option<String>,
    groups: Vec<(Framework, Vec<(Id, Range)>)>,
}

impl Manifest {
    /// A package without one states nothing.
    pub(crate) fn of(journal: &Journal, root: &Directory) -> Result<Self> {
        match root.files(journal, &["nuspec"])?.first() {
            Some(file) => Self::parse(file.path(), &file.read(journal)?),
            None => Ok(Self::default()),
        }
    }

    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        super::read_xml(path, bytes, |root| Ok(root.all("metadata").next().map(Self::of_metadata).unwrap_or_default()))
    }

    fn of_metadata(metadata: Element) -> Self {
        // The list itself is the group for any framework, unless it has groups.
        let lists = metadata.all("dependencies");
        let groups = lists.flat_map(|list| list.all("group").chain(list.all("group").next().is_none().then_some(list)));
        let groups = groups.map(|group| {
            let framework = Framework::parse(group.attribute("targetFramework").unwrap_or_default());
            (framework, group.all("dependency").filter_map(dependency).collect())
        });
        let (id, version) = (metadata.value("id"), metadata.value("version"));
        Self {
            id: id.as_deref().and_then(Id::parse),
            version: version.as_deref().and_then(Version::parse),
            description: metadata.value("description"),
            authors: metadata.value("authors"),
            license: metadata.value("license").or_else(|| metadata.value("licenseUrl")),
            project_url: metadata.value("projectUrl"),
            repository: metadata.all("repository").find_map(|own| own.attribute("url")).map(str::to_owned),
            readme: metadata.value("readme"),
            groups: groups.collect(),
        }
    }

    pub(crate) fn identity(&self) -> Option<Identity> {
        Some(Identity { id: self.id.clone()?, version: self.version.clone()? })
    }

    /// What it depends on for each framework.
    pub(crate) fn groups(&self) -> &[(Framework, Vec<(Id, Range)>)] {
        &self.groups
    }

    /// Whether it depends on more than a framework.
    pub(crate) fn has_dependencies(&self) -> bool {
        self.groups.iter().flat_map(|(_, dependencies)| dependencies).any(|(id, _)| !is_pack(&id.lower))
    }

    /// The newest that it has a group of dependencies for. One for a single platform counts only where there is no other.
    pub(crate) fn newest_framework(&self) -> Option<&Framework> {
        self.groups.iter().map(|(framework, _)| framework).max_by_key(|&own| (own.suits_every_platform(), own))
    }

    /// What a project for `target` gets with the package. Without one, what the newest framework does.
    pub(crate) fn dependencies(&self, target: Option<&Framework>) -> &[(Id, Range)] {
        let frameworks = self.groups.iter().map(|(framework, _)| framework);
        let at = match target {
            Some(target) => iter::once(target.clone())
                .chain(fallbacks(target))
                .find_map(|own| own.nearest_among(frameworks.clone())),
            None => Framework::newest_among(frameworks),
        };
        at.map_or(&[], |at| &self.groups[at].1)
    }
}

/// What the SDK lets a project take from a package that has nothing for its own framework.
fn fallbacks(target: &Framework) -> impl Iterator<Item = Framework> {
    let has_any = target.family >= Family::Standard && target.version[0] >= 2;
    ["net461", "net462", "net47", "net471", "net472", "net48", "net481"]
        .into_iter()
        .filter(move |_| has_any)
        .map(Framework::parse)
}

/// As in NuGet, a range that cannot be read allows every version.
fn dependency(element: Element) -> Option<(Id, Range)> {
    let range = element.attribute("version").and_then(Range::parse).unwrap_or_default();
    Some((Id::parse(element.attribute("id")?.trim())?, range))
}

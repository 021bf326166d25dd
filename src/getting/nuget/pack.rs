//! The packages that are a framework, and no library for one.

use std::path::Path;

use super::framework::{Family, Framework};
use super::layout::Layout;
use super::request::Id;
use super::version::Version;
use crate::base::input::{Directory, Journal, absolute};

/// The pack of .NET that the others build on.
pub(crate) const CORE_PACK: &str = "Microsoft.NETCore.App.Ref";

/// What the SDK restores for a project that targets .NET Framework, followed by its name: `net48`.
pub(crate) const FRAMEWORK_PACK: &str = "Microsoft.NETFramework.ReferenceAssemblies.";

/// The shared frameworks of .NET. The first two numbers of their packs' versions are those of .NET itself.
const PRODUCTS: [&str; 3] = ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];

/// Whether it is the ID of a reference pack or runtime pack of .NET, or the name of an installed runtime.
pub(super) fn is_of_dotnet(id: &str) -> bool {
    product_of(id).is_some()
}

fn product_of(id: &str) -> Option<&'static str> {
    let id = id.to_lowercase();
    PRODUCTS.into_iter().find(|product| {
        let ending = id.strip_prefix(&product.to_lowercase());
        ending.is_some_and(|ending| matches!(ending, "" | ".ref") || ending.starts_with(".runtime."))
    })
}

/// Whether it is a pack of .NET, .NET Standard or .NET Framework.
pub(crate) fn is_pack(id: &str) -> bool {
    let is_standard = ["netstandard.library", "netstandard.library.ref"].iter().any(|own| id.eq_ignore_ascii_case(own));
    is_of_dotnet(id) || is_standard || framework_pack_target(id).is_some()
}

/// `net48` for the pack of .NET Framework 4.8.
pub(crate) fn framework_pack_target(id: &str) -> Option<&str> {
    let (prefix, name) = id.split_at_checked(FRAMEWORK_PACK.len())?;
    prefix.eq_ignore_ascii_case(FRAMEWORK_PACK).then_some(name)
}

/// Which package, pack or runtime something is.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Identity {
    pub(crate) id: Id,
    pub(crate) version: Version,
}

impl Identity {
    /// Of the pack or runtime of .NET that `path` lies in. An installed one has no manifest, but lies in `ID/VERSION`.
    pub(crate) fn of_pack_around(path: &Path) -> Option<Self> {
        absolute(path).ancestors().filter_map(Self::spelled_by).find(|own| is_of_dotnet(&own.id.lower))
    }

    /// Of the installed pack or runtime whose root this is. A folder of the user's own can be named after a version too,
    /// and is told by not having a package's layout.
    pub(crate) fn of_installed(journal: &Journal, root: &Path) -> Option<Self> {
        let folder = Directory::on_disk(root);
        let has_layout = || {
            Layout::read_named(journal, &folder).is_ok_and(|layout| !layout.framework_names().0.is_empty())
                && folder.assemblies(journal).is_ok_and(|direct| direct.is_empty())
        };
        Self::spelled_by(root).filter(|own| is_of_dotnet(&own.id.lower) || has_layout())
    }

    fn spelled_by(folder: &Path) -> Option<Self> {
        let version = Version::parse(folder.file_name()?.to_str()?)?;
        Some(Self { id: Id::parse(folder.parent()?.file_name()?.to_str()?)?, version })
    }

    /// The version of .NET that it is part of, if it is a pack or runtime.
    pub(crate) fn dotnet(&self) -> Option<Framework> {
        let [major, minor, ..] = self.version.numbers;
        is_of_dotnet(&self.id.lower).then(|| Framework::plain(Family::Core, [major, minor, 0, 0]))
    }

    /// Whether it has `System.Object`, as opposed to ASP.NET Core or the like.
    pub(crate) fn is_core_pack(&self) -> bool {
        self.framework_name() == Some(PRODUCTS[0])
    }

    /// The shared framework that it is a pack or runtime of.
    pub(crate) fn framework_name(&self) -> Option<&'static str> {
        product_of(&self.id.lower)
    }
}

//! Where a file that a project was compiled with comes from, as its place tells.

use std::fmt;
use std::path::Path;

use crate::base::input::{Directory, Journal};
use crate::getting::nuget::{Identity, Manifest, is_pack};

/// How many folders lie at most between a package's or project's root and an assembly.
const DEPTH: usize = 8;

/// Where a project has a reference from. It displays as `package Serilog 4.4.0`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[non_exhaustive]
pub struct Provenance {
    /// What sort of thing it is.
    pub kind: ProvenanceKind,
    /// The ID of a package or framework, the name of a project, or the path of a file.
    pub name: String,
    /// That of a package or framework.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
}

/// What can give a project a reference.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ProvenanceKind {
    /// Another project.
    Project,
    /// A NuGet package.
    Package,
    /// A DLL on its own.
    File,
    /// .NET itself, or a part such as ASP.NET Core.
    Framework,
}

impl Provenance {
    /// One for each file. The files of one folder are mostly of one package, which is looked for once.
    pub(crate) fn of_all<'p>(files: impl IntoIterator<Item = &'p Path>, journal: &Journal) -> Vec<Self> {
        let mut packages = std::collections::HashMap::new();
        let of_file = |file: &'p Path| {
            let package = packages.entry(file.parent()).or_insert_with(|| Self::of_package(file, journal));
            package.clone().or_else(|| Self::of_project(file, journal)).unwrap_or_else(|| Self {
                kind: ProvenanceKind::File,
                name: file.display().to_string(),
                version: None,
            })
        };
        files.into_iter().map(of_file).collect()
    }

    fn of_package(file: &Path, journal: &Journal) -> Option<Self> {
        let mut roots = file.ancestors().skip(1).take(DEPTH);
        let (root, spelled) = roots.find_map(|root| Some((root, Identity::of_installed(journal, root)?)))?;
        // NuGet's folders are in lower case, and the manifest has the author's spelling.
        let stated = Manifest::of(journal, &Directory::on_disk(root)).ok().and_then(|manifest| manifest.identity());
        let Identity { id, version } = stated.unwrap_or(spelled);
        let id = id.to_string();
        let (kind, name) = match is_pack(&id) {
            true => (ProvenanceKind::Framework, id.strip_suffix(".Ref").unwrap_or(&id)),
            false => (ProvenanceKind::Package, &*id),
        };
        Some(Self { kind, name: name.to_owned(), version: Some(version.to_string()) })
    }

    /// A DLL that merely lies in a project's folder is not that project's.
    fn of_project(file: &Path, journal: &Journal) -> Option<Self> {
        let is_built = |folder: &&Path| ["obj", "bin"].iter().any(|name| folder.ends_with(name));
        let name_by = |folder: &Path| {
            match &Directory::on_disk(folder).files(journal, &["csproj", "vbproj", "fsproj"]).ok()?[..] {
                [only] => Some(only.path().file_stem()?.to_owned()),
                [] if !folder.ends_with("artifacts") => None,
                // Several share the folder, or all build into one.
                _ => Some(file.file_stem()?.to_owned()),
            }
        };
        let name = file.ancestors().take(DEPTH).filter(is_built).find_map(|built| name_by(built.parent()?));
        Some(Self { kind: ProvenanceKind::Project, name: name?.display().to_string(), version: None })
    }
}

impl fmt::Display for Provenance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            ProvenanceKind::Project => "project",
            ProvenanceKind::Package => "package",
            ProvenanceKind::File => "file",
            ProvenanceKind::Framework => "framework",
        };
        write!(f, "{kind} {}", self.name)?;
        self.version.iter().try_for_each(|version| write!(f, " {version}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_place_of_a_reference_tells_where_it_is_from() {
        let root = tempfile::tempdir().unwrap();
        let write = |name: &str, text: &str| {
            let path = root.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(&path, text).unwrap();
            path
        };
        write("Core/Money.csproj", "");
        write(
            "cache/zoo.log/1.2.0/zoo.log.nuspec",
            "<package><metadata><id>Zoo.Log</id><version>1.2</version></metadata></package>",
        );
        let files = [
            "cache/zoo.log/1.2.0/lib/net8.0/Log.dll",
            "packs/Microsoft.AspNetCore.App.Ref/10.0.1/ref/net10.0/Web.dll",
            "Core/obj/dllmeta/Money.csproj-0/net10.0/bin/Core.dll",
            "artifacts/bin/Till/release/Till.dll",
            "Core/vendor/1.0/Old.dll",
        ];
        let files = files.map(|name| write(name, ""));
        let found = Provenance::of_all(files.iter().map(|file| &**file), &Journal::default());
        let loose = format!("file {}", files[4].display());
        let expected = [
            "package Zoo.Log 1.2.0",
            "framework Microsoft.AspNetCore.App 10.0.1",
            "project Money",
            "project Till",
            &loose,
        ];
        assert_eq!(Vec::from_iter(found.iter().map(Provenance::to_string)), expected);
    }
}

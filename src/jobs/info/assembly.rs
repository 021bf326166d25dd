//! What one assembly is.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Serialize;

use super::image::{Platform, Signing};
use crate::base::input::{Journal, Source};
use crate::describing::source::Sources;
use crate::getting::nuget::{Family, Framework};
use crate::reading::ecma::pe::Headers;
use crate::reading::model::{AssemblyName, Constant, Model, Module, TypeName, dotted, hexadecimal};
use crate::{Error, ErrorKind, Result};

/// What an assembly is.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Assembly {
    /// Without a file's ending.
    pub name: String,
    /// The four numbers that the runtime goes by.
    pub version: String,
    /// That of a satellite assembly.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub culture: Option<String>,
    /// Its `AssemblyFileVersion`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_version: Option<String>,
    /// Its `AssemblyInformationalVersion`, which is often its package's version and a commit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub informational_version: Option<String>,
    /// Its `AssemblyDescription`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub description: Option<String>,
    /// Its `AssemblyCompany`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub company: Option<String>,
    /// Its file, which may lie within a package.
    #[serde(serialize_with = "super::lossy")]
    pub path: PathBuf,
    /// The framework that it says it was built for, such as `net8.0`. Older assemblies do not say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub framework: Option<String>,
    /// Where it can run.
    pub platform: Platform,
    /// How it was signed.
    pub signing: Signing,
    /// Whether its XML documentation was found.
    pub has_comments: bool,
    /// Its debugging information.
    pub pdb: Pdb,
    /// The URLs that its PDB's Source Link leads to, where `*` stands for a file. Empty if it has none.
    pub source_link: Vec<String>,
    /// The assemblies that it was compiled against, by name.
    pub references: Vec<Reference>,
    /// How many types its namespaces have together.
    pub types: usize,
    /// How many types it forwards to other assemblies.
    pub forwarded_types: usize,
    /// By name. They count the types that the inputs ask for, nested ones too.
    pub namespaces: Vec<Namespace>,
}

/// An assembly that another was compiled against.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reference {
    /// Without a file's ending.
    pub name: String,
    /// Four numbers.
    pub version: String,
    /// Sixteen hexadecimal digits, if it has a strong name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub public_key_token: Option<String>,
}

/// A namespace of an assembly.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Namespace {
    /// Empty for the global namespace.
    pub name: String,
    /// How many types it has.
    pub types: usize,
}

/// An assembly's debugging information.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Pdb {
    /// There is none in it or beside it.
    None,
    /// A portable PDB lies within it.
    Embedded,
    /// Its portable PDB lies beside it.
    Portable,
    /// A PDB in the Windows format lies beside it. dllmeta does not read those.
    Windows,
    /// The PDB is of another build, or damaged.
    Unusable,
}

impl Assembly {
    pub(super) fn of(model: &Model, manifest: &Module) -> Result<Self> {
        let (journal, identity, path) = (model.journal(), AssemblyName::of(manifest), manifest.source.path());
        let headers = Headers::read(&manifest.source.open(journal)?);
        let headers = headers.map_err(|fault| Error::file(ErrorKind::Invalid, path, fault))?;
        let stated = |name| attribute(model, manifest, name).filter(|text| !text.trim().is_empty());
        // A PDB that is passed over is a fact to tell here, and needs no note as well.
        let sources = Sources::open(manifest, &Journal::default());
        let namespaces = namespaces(model, manifest);
        Ok(Self {
            name: identity.name.to_owned(),
            version: dotted(identity.version),
            culture: Some(identity.culture.to_owned()).filter(|culture| !culture.is_empty()),
            file_version: stated("AssemblyFileVersionAttribute"),
            informational_version: stated("AssemblyInformationalVersionAttribute"),
            description: stated("AssemblyDescriptionAttribute"),
            company: stated("AssemblyCompanyAttribute"),
            path: path.to_owned(),
            framework: stated("TargetFrameworkAttribute")
                .map(|name| framework(name, stated("TargetPlatformAttribute"))),
            platform: Platform::of(&headers, manifest.is_reference_assembly()),
            signing: Signing::of(&headers, identity.public_key_token),
            has_comments: model.comments_file(manifest).is_some(),
            pdb: pdb(model, manifest, sources.is_some()),
            source_link: sources.iter().flat_map(Sources::urls).map(str::to_owned).collect(),
            references: references(model, manifest),
            types: namespaces.iter().map(|namespace| namespace.types).sum(),
            forwarded_types: manifest.forwarded().count(),
            namespaces,
        })
    }
}

/// The first argument of the assembly's attribute of this name, which is empty if that is no string.
fn attribute(model: &Model, manifest: &Module, name: &str) -> Option<String> {
    let (scope, row) = manifest.assembly_row()?;
    let is_it = |own: TypeName| own.metadata_name() == name && own.namespace().starts_with("System.");
    let found = scope.attributes(row).find(|attribute| attribute.ty().and_then(|ty| ty.name()).is_some_and(is_it))?;
    Some(match found.read(model).as_ref().and_then(|data| data.constant(0)) {
        Some(Constant::String(text)) => text.to_string(),
        _ => String::new(),
    })
}

/// As a project names it, where it has such a name.
fn framework(stated: String, platform: Option<String>) -> String {
    let framework = Framework::parse(&stated);
    match (framework.family, platform) {
        (Family::Other | Family::Unnamed, _) => stated,
        (Family::Core, Some(platform)) => format!("{framework}-{}", platform.to_lowercase()),
        _ => framework.to_string(),
    }
}

fn modules<'a>(model: &'a Model, manifest: &Module) -> impl Iterator<Item = &'a Module> {
    model.inputs().skip(manifest.assembly.start).take(manifest.assembly.len())
}

fn namespaces(model: &Model, manifest: &Module) -> Vec<Namespace> {
    let mut counts = BTreeMap::<_, usize>::new();
    for ty in modules(model, manifest).flat_map(Module::types).filter(|&ty| model.lists_type(ty)) {
        *counts.entry(ty.namespace()).or_default() += 1;
    }
    counts.retain(|name, _| !model.leaves_out(name));
    counts.into_iter().map(|(name, types)| Namespace { name: name.to_owned(), types }).collect()
}

fn references(model: &Model, manifest: &Module) -> Vec<Reference> {
    let names = modules(model, manifest).flat_map(|module| module.metadata().rows().map(AssemblyName::of_reference));
    let mut references = Vec::from_iter(names.map(|own| Reference {
        name: own.name.to_owned(),
        version: dotted(own.version),
        public_key_token: own.public_key_token.map(hexadecimal),
    }));
    references.sort();
    references.dedup();
    references
}

fn pdb(model: &Model, manifest: &Module, is_usable: bool) -> Pdb {
    const WINDOWS: &[u8] = b"Microsoft C/C++ ";
    let (journal, is_embedded) = (model.journal(), manifest.debug.embedded_pdb().is_some());
    let start = |file: Source| file.open(journal).and_then(|file| file.part(0..WINDOWS.len())).ok();
    match manifest.source.companion(journal, "pdb") {
        _ if is_usable && is_embedded => Pdb::Embedded,
        _ if is_usable => Pdb::Portable,
        None if !is_embedded => Pdb::None,
        beside if beside.clone().and_then(start).is_some_and(|start| *start == *WINDOWS) => Pdb::Windows,
        _ => Pdb::Unusable,
    }
}

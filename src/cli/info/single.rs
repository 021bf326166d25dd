//! One package, project or assembly in full.

use std::io;

use dllmeta::Printable;
use dllmeta::info::{Assembly, Dependency, Package, Pdb, Project};

use super::sheet::{self, aligned, fact, prose, title};
use crate::cli::console::counted;
use crate::cli::paint::Page;

pub(super) fn package(page: &mut Page, package: &Package) -> io::Result<()> {
    title(page, "Package", format!("{} {}", package.id, package.version.as_deref().unwrap_or_default()).trim_end())?;
    prose(page, "Description", package.description.as_deref())?;
    prose(page, "Authors", package.authors.as_deref())?;
    fact(page, "License", &package.license)?;
    fact(page, "Home page", &package.project_url)?;
    fact(page, "Repository", package.repository.iter().filter(|&own| Some(own) != package.project_url.as_ref()))?;
    fact(page, "Path", [Printable::path(&package.path).to_string()])?;
    fact(page, "Signed", [yes_or_no(package.is_signed)])?;
    match &package.framework {
        Some(taken) => frameworks(page, &package.frameworks, taken)?,
        None => fact(page, "Frameworks", ["none has an assembly in ref/ or lib/"])?,
    }
    prose(page, "Built into", Some(&package.built_in_frameworks.join(", ")))?;
    prose(page, "Runtimes", Some(&package.runtimes.join(", ")))?;
    fact(page, "Dependencies", dependencies(package))?;
    page.blank()
}

/// The frameworks that need the same stand together.
fn dependencies(package: &Package) -> Vec<String> {
    if package.dependencies.iter().all(|group| group.packages.is_empty()) {
        return vec!["none".to_owned()];
    }
    let mut lines = Vec::new();
    for alike in package.dependencies.chunk_by(|a, b| a.packages == b.packages) {
        let names = Vec::from_iter(alike.iter().map(|group| group.framework.as_deref().unwrap_or("any framework")));
        lines.push(format!("{}:{}", names.join(", "), if alike[0].packages.is_empty() { " none" } else { "" }));
        lines.extend(aligned(alike[0].packages.iter().map(|own| vec![format!("  {}", own.id), range(own)])));
    }
    lines
}

/// Nearly all are a lower bound, which brackets make hard to read.
fn range(dependency: &Dependency) -> String {
    match dependency.range.strip_prefix('[').and_then(|rest| rest.strip_suffix(", )")) {
        Some(least) => format!(">= {least}"),
        None if dependency.range == "(, )" => "any version".to_owned(),
        None => dependency.range.clone(),
    }
}

fn frameworks(page: &mut Page, all: &[String], taken: &str) -> io::Result<()> {
    prose(page, "Frameworks", Some(&all.join(", ")))?;
    fact(page, "Shown for", (all.len() > 1).then(|| format!("{taken} (--framework takes another)")))
}

pub(super) fn project(page: &mut Page, project: &Project, is_rebuilt: bool) -> io::Result<()> {
    title(page, "Project", &project.name)?;
    frameworks(page, &project.frameworks, &project.framework)?;
    fact(page, "References", project.references.iter().map(ToString::to_string))?;
    let note = "dllmeta's own, with comments and a PDB and no signature (--no-build reads yours)";
    prose(page, "Build", is_rebuilt.then_some(note))?;
    page.blank()
}

pub(super) fn assembly(page: &mut Page, assembly: &Assembly) -> io::Result<()> {
    title(page, "Assembly", &format!("{} {}", assembly.name, assembly.version))?;
    prose(page, "Description", assembly.description.as_deref().filter(|&own| own != assembly.name))?;
    prose(page, "Company", assembly.company.as_deref().filter(|&own| own != assembly.name))?;
    fact(page, "Path", [Printable::path(&assembly.path).to_string()])?;
    fact(page, "File version", assembly.file_version.iter().filter(|&own| *own != assembly.version))?;
    fact(page, "Full version", &assembly.informational_version)?;
    fact(page, "Culture", &assembly.culture)?;
    TRAITS.iter().try_for_each(|(label, value)| fact(page, label, [value(assembly)]))?;
    fact(page, "", assembly.source_link.iter().take(URLS))?;
    fact(
        page,
        "",
        (assembly.source_link.len() > URLS).then(|| format!("and {} more", assembly.source_link.len() - URLS)),
    )?;
    fact(
        page,
        "References",
        aligned(assembly.references.iter().map(|own| vec![own.name.clone(), own.version.clone()])),
    )?;
    fact(page, "Forwards", (assembly.forwarded_types > 0).then(|| counted(assembly.forwarded_types, "type", "types")))?;
    sheet::namespaces(page, assembly.namespaces.iter().map(|namespace| (namespace.name.as_str(), namespace.types)))?;
    page.blank()
}

/// A map may have a URL for each file.
const URLS: usize = 3;

/// A label, and what an assembly has there.
pub(super) type Trait = (&'static str, fn(&Assembly) -> String);

/// What assemblies that belong together mostly have alike.
pub(super) const TRAITS: [Trait; 6] = [
    ("Framework", |own| own.framework.as_deref().unwrap_or("not stated").to_owned()),
    ("Platform", |own| own.platform.to_string()),
    ("Signing", |own| own.signing.to_string()),
    ("Comments", |own| yes_or_no(own.has_comments)),
    ("PDB", |own| pdb(own.pdb).to_owned()),
    ("Source Link", |own| yes_or_no(!own.source_link.is_empty())),
];

fn yes_or_no(holds: bool) -> String {
    if holds { "yes" } else { "no" }.to_owned()
}

fn pdb(pdb: Pdb) -> &'static str {
    match pdb {
        Pdb::None => "no",
        Pdb::Embedded => "embedded",
        Pdb::Portable => "portable",
        Pdb::Windows => "Windows format",
        _ => "stale or damaged",
    }
}

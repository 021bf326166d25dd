//! Many assemblies: what they have alike once, and a line for each with the rest.

use std::collections::{BTreeMap, BTreeSet};
use std::io;

use dllmeta::Printable;
use dllmeta::info::{Assembly, StrongName};
use indicatif::HumanCount;

use super::sheet::{self, aligned, fact};
use super::single::{TRAITS, Trait};
use crate::cli::console::counted;
use crate::cli::paint::{FAINT, PLAIN, Page, STRONG, painted};

pub(super) fn print(page: &mut Page, all: &[Assembly]) -> io::Result<()> {
    page.line(0, painted(STRONG, &counted(all.len(), "assembly", "assemblies")))?;
    let mut columns: Vec<Trait> = vec![("Name", |own| own.name.clone()), ("Version", |own| own.version.clone())];
    columns.push(("Types", types));
    for (label, value) in TRAITS {
        let shared = |value: fn(&Assembly) -> String| {
            let mut values = BTreeSet::from_iter(all.iter().map(value));
            values.pop_first().filter(|_| values.is_empty())
        };
        let briefly = if label == "Signing" { signing } else { value };
        match shared(value).or_else(|| shared(briefly)) {
            Some(shared) => fact(page, label, [shared])?,
            None => columns.push((label, briefly)),
        }
    }
    fact(
        page,
        "References",
        aligned(
            outside(all).into_iter().map(|(name, versions)| vec![name.to_owned(), Vec::from_iter(versions).join(", ")]),
        ),
    )?;
    // They are sorted by name, and nothing else tells two builds of one apart.
    if all.windows(2).any(|pair| pair[0].name == pair[1].name) {
        columns.push(("Path", |own| Printable::path(&own.path).to_string()));
    }
    let mut counts = BTreeMap::<_, usize>::new();
    for namespace in all.iter().flat_map(|assembly| &assembly.namespaces) {
        *counts.entry(namespace.name.as_str()).or_default() += namespace.types;
    }
    sheet::namespaces(page, counts)?;
    page.blank()?;

    // The table comes last, since that is what a terminal still shows.
    let head = columns.iter().map(|(label, _)| (*label).to_owned()).collect();
    let rows = all.iter().map(|assembly| columns.iter().map(|(_, value)| value(assembly)).collect());
    let lines = aligned(std::iter::once(head).chain(rows));
    lines
        .iter()
        .enumerate()
        .try_for_each(|(at, line)| page.line(2, painted(if at == 0 { FAINT } else { PLAIN }, line)))?;
    page.blank()
}

/// A facade has no type, and is not empty.
fn types(assembly: &Assembly) -> String {
    let is_facade = assembly.types == 0 && assembly.forwarded_types > 0;
    if is_facade { "facade".to_owned() } else { HumanCount(assembly.types as u64).to_string() }
}

/// Without the token, which would take a fifth of the line.
fn signing(assembly: &Assembly) -> String {
    let name = match assembly.signing.strong_name {
        StrongName::None => "no strong name",
        StrongName::PublicSigned => "public-signed",
        StrongName::DelaySigned => "delay-signed",
        _ => "strong name",
    };
    format!("{name}{}", if assembly.signing.has_authenticode { ", Authenticode" } else { "" })
}

/// What they refer to that is not among them, with each version that is asked for.
fn outside(all: &[Assembly]) -> BTreeMap<&str, BTreeSet<&str>> {
    let present = BTreeSet::from_iter(all.iter().map(|assembly| assembly.name.to_lowercase()));
    let mut outside = BTreeMap::<_, BTreeSet<_>>::new();
    for own in
        all.iter().flat_map(|assembly| &assembly.references).filter(|own| !present.contains(&own.name.to_lowercase()))
    {
        outside.entry(own.name.as_str()).or_default().insert(own.version.as_str());
    }
    outside
}

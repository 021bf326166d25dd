//! Writes a docset again with its references resolved, and the files that tell about it.

use std::collections::HashMap;
use std::fs::DirEntry;
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;
use serde_json::{Value, json};

use super::catalog::Catalog;
use super::docset::{self, Content, Docset, File, MetadataLinks};
use super::linker::{Findings, Linker};
use super::options::{ResolveOptions, Target};
use super::publish::publish;
use super::sources::{self, Loader};
use super::{link, problems, versions};
use crate::base::diagnostics::counted;
use crate::base::emit::{Emitter, Format};
use crate::base::input::{Journal, text};
use crate::base::output::{Folder, Unclaimed};
use crate::working::maps::entry::{self, Entry};
use crate::working::maps::{self, Base, Map, kind};
use crate::{Error, ErrorKind, Inputs, Result};

/// Returns the summary.
pub(super) fn write(
    root: &Path,
    options: &ResolveOptions,
    output: &Path,
    journal: &Arc<Journal>,
    folder: &Folder,
) -> Result<String> {
    check_folders(root, output, journal)?;
    let docset = Docset::read(root, Some(output), MetadataLinks::ToFiles, journal)?;
    let names = output_names(&docset, options.to)?;
    let maps = external_maps(root, &docset, options, journal)?;
    let catalog = Catalog::new(&docset.definitions, &maps);
    let (mut published, in_summaries) = publish(&docset, &catalog);
    let run = Run { docset: &docset, catalog: &catalog, published: &published, to: options.to, journal };

    folder.expect_files(names.iter().flatten().count());
    let written = names.par_iter().enumerate().map(|(file, name)| {
        let Some(name) = name else { return Ok(Findings::default()) };
        let (bytes, findings) = run.render(file)?;
        folder.write(name, &bytes).map(|()| findings)
    });
    let mut findings = written.collect::<Vec<_>>().into_iter().collect::<Result<Vec<_>>>()?;
    for (file, found) in in_summaries {
        findings[file].dependencies.extend(found.dependencies);
        findings[file].problems.extend(found.problems);
    }
    let mut problems = problems::duplicates(&docset);
    problems.extend(findings.iter_mut().flat_map(|found| found.problems.drain(..)));
    problems.sort();
    problems.dedup();
    problems::report(&problems, &docset, &catalog.index, journal);

    versions::sort_and_keep_firsts(&mut published);
    let defined = counted(published.len(), "UID", "UIDs");
    folder.write_draft(docset::OWN_MAP, |draft| maps::write(draft, Format::Json, published))?;
    folder.write(docset::MANIFEST, &manifest(&docset, &names, &findings))?;
    folder.write(".errors.log", problems::log(&problems, &docset).as_bytes())?;
    folder.recognize_earlier(|unclaimed| earlier_files(unclaimed).unwrap_or_default());
    let links = counted(findings.iter().map(|found| found.resolved).sum(), "reference", "references");
    let files = counted(names.iter().flatten().count(), "file", "files");
    Ok(format!("{files} ({links} resolved, {defined} defined)"))
}

fn check_folders(root: &Path, output: &Path, journal: &Journal) -> Result<()> {
    if journal.is_file(root) {
        let error = Error::file(ErrorKind::Usage, root, "is a file, and a docset is a folder");
        Err(error.with_help("name the folder that holds the pages"))
    } else if !journal.is_dir(root) {
        Err(sources::missing(root))
    } else if docset::name_within(output, root).is_some() {
        let error = Error::file(ErrorKind::Usage, output, "is or holds the docset, whose files could be overwritten");
        Err(error.with_help("name another folder with -o"))
    } else if docset::name_within(root, output).is_some() && holds_sources(output) {
        let error = Error::file(ErrorKind::Usage, output, "is part of the docset, whose files could be overwritten");
        Err(error.with_help("name a new folder with -o"))
    } else {
        Ok(())
    }
}

/// Whether a folder has files, and no earlier run wrote to it. It is the output, so the journal is not told.
fn holds_sources(folder: &Path) -> bool {
    let mut entries = folder.read_dir().into_iter().flatten().flatten();
    let is_visible = |entry: DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    !folder.join(docset::MANIFEST).exists() && entries.any(is_visible)
}

/// Where each file goes, if it is written.
fn output_names(docset: &Docset, to: Target) -> Result<Vec<Option<String>>> {
    let name = |file: &File| match (&file.content, to) {
        (Content::Map, _) | (Content::Other, Target::Json) => None,
        (_, Target::Markdown) => Some(file.name.clone()),
        (_, Target::Json) => Some(docset::with_ending(&file.name, "json")),
    };
    let names: Vec<_> = docset.files.iter().map(name).collect();
    let mut taken = HashMap::new();
    for (file, name) in docset.files.iter().zip(&names).filter_map(|(file, name)| Some((file, name.as_ref()?))) {
        if let Some(other) = taken.insert(name, &file.path) {
            let clash = format_args!("and {} would both be written as {name}", file.path.display());
            return Err(Error::file(ErrorKind::Invalid, other, clash).with_help("rename one of them"));
        }
    }
    Ok(names)
}

/// The options' maps and then the configuration's. A map that lies in the docset links from its own folder.
fn external_maps(root: &Path, docset: &Docset, options: &ResolveOptions, journal: &Arc<Journal>) -> Result<Vec<Map>> {
    let paths = options.maps.paths.iter().chain(&docset.config.maps).cloned().collect();
    let inputs = Inputs { paths, ..options.maps.clone() }.plain(journal)?;
    let global_namespace_id = options.global_namespace_id.as_deref();
    let (addresses, base) = Default::default();
    let mut maps =
        Loader { inputs: &inputs, global_namespace_id, addresses, base, fetching: &options.fetching, journal }
            .load()?;
    // What is odd about a library or another docset is not this one's fault. A link that it costs is a warning anyway.
    journal.soften_warnings();
    for map in maps.iter_mut().filter(|map| matches!(map.base, Base::Root)) {
        let folder = map.folder.as_ref().and_then(|folder| docset::name_within(root, folder));
        map.base = Base::prefix(&link::of_path(&folder.unwrap_or_default()));
    }
    Ok(maps)
}

struct Run<'a> {
    docset: &'a Docset,
    catalog: &'a Catalog<'a>,
    published: &'a [Entry],
    to: Target,
    journal: &'a Journal,
}

impl Run<'_> {
    fn render(&self, at: usize) -> Result<(Vec<u8>, Findings)> {
        let file = &self.docset.files[at];
        let mut linker = Linker::new(self.catalog, self.docset, at);
        let source = || self.journal.read(&file.path);
        let bytes = match (&file.content, self.to) {
            (Content::Markdown { text, body, uid }, Target::Markdown) => {
                encoded_like(&source()?, &[&text[..*body], &linker.page(text, *body, uid.as_deref(), false)].concat())
            }
            (Content::Markdown { text, body, uid }, Target::Json) => {
                json_file(&json!({ "content": linker.page(text, *body, uid.as_deref(), true) }))
            }
            // In either case its references are checked.
            (Content::Data { value, xref_lines }, to) => {
                let mut value = value.clone();
                linker.data(&mut value, None, &mut xref_lines.iter().copied(), self.published);
                if to == Target::Json { json_file(&value) } else { source()?.into_vec() }
            }
            (_, Target::Json) => json_file(&kind::parse(&file.path, &text::decode(&file.path, &source()?)?)?),
            (_, Target::Markdown) => source()?.into_vec(),
        };
        Ok((bytes, linker.findings))
    }
}

/// `text` with the byte-order mark of `original`, in the encoding that it marks.
fn encoded_like(original: &[u8], text: &str) -> Vec<u8> {
    let units = || std::iter::once(0xfeff).chain(text.encode_utf16());
    match original {
        [0xff, 0xfe, ..] => units().flat_map(u16::to_le_bytes).collect(),
        [0xfe, 0xff, ..] => units().flat_map(u16::to_be_bytes).collect(),
        [0xef, 0xbb, 0xbf, ..] => ["\u{feff}", text].concat().into_bytes(),
        _ => text.as_bytes().to_vec(),
    }
}

fn json_file(value: &Value) -> Vec<u8> {
    let mut out = Emitter::new(Format::Json);
    entry::write_value(&mut out, value);
    out.finish()
}

fn manifest(docset: &Docset, names: &[Option<String>], findings: &[Findings]) -> Vec<u8> {
    let dependency = |&source: &usize| json!({ "source": docset.files[source].name, "type": "UidInclusion" });
    let dependent = docset.files.iter().zip(findings).filter(|(_, found)| !found.dependencies.is_empty());
    let lists = dependent.map(|(file, found)| (file.name.clone(), found.dependencies.iter().map(dependency).collect()));
    let files: Vec<_> = names.iter().flatten().collect();
    json_file(&json!({ "dependencies": Value::Object(lists.collect()), "outputs": files }))
}

/// Where there is no ledger. A docset has files of any kind, so only the manifest can tell which of them were written.
fn earlier_files(folder: &Unclaimed) -> Option<Vec<String>> {
    #[derive(serde::Deserialize)]
    struct Manifest {
        outputs: Vec<String>,
    }
    serde_json::from_str(&folder.text_of(docset::MANIFEST)?).ok().map(|Manifest { outputs }| outputs)
}

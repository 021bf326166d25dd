//! Where a type or member was written, from a portable PDB and its Source Link map.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::Display;
use std::io::Read;
use std::path::PathBuf;
use std::sync::OnceLock;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;

use super::git::without_secrets;
use crate::Warning;
use crate::base::diagnostics::grouped;
use crate::base::input::{Bytes, Journal};
use crate::base::limits;
use crate::reading::ecma::pdb::{Extent, Pdb};
use crate::reading::ecma::pe::EmbeddedPdb;
use crate::reading::ecma::{Fault, Table, TableRow};
use crate::reading::model::{Member, Module, Token, Type};

self_cell::self_cell!(
    struct PdbFile {
        owner: Bytes,
        #[covariant]
        dependent: Pdb,
    }
);

/// A module's PDB.
pub(crate) struct Sources {
    pdb: PdbFile,
    links: Links,
    documents: Vec<OnceLock<Option<Document>>>,
    /// By the row of an outermost type, which each of its nested types asks for.
    first_documents: Vec<OnceLock<Option<u32>>>,
}

pub(crate) struct Document {
    /// What Source Link's `*` stands for, which is the path in the repository. Without a link, the path as compiled.
    pub(crate) path: String,
    pub(crate) url: Option<String>,
}

impl Document {
    /// Those with a URL come first.
    pub(crate) fn rank(&self) -> impl Ord {
        (self.url.is_none(), &self.url, &self.path)
    }

    /// Which of the files that were compiled it is. `PathMap` and builds for CI put other folders at the start of a
    /// path, so it is the one that ends most alike, and of several the one with the least before that.
    pub(super) fn place_among(&self, files: &[PathBuf]) -> Option<usize> {
        let names = || self.path.rsplit(['/', '\\']).filter(|name| !matches!(*name, "" | "."));
        let shared = |file: &PathBuf| file.iter().rev().zip(names()).take_while(|(own, name)| own == name).count();
        let alike = files.iter().map(shared).enumerate().filter(|&(_, count)| count > 0);
        alike.min_by_key(|&(at, count)| (Reverse(count), files[at].iter().count())).map(|(at, _)| at)
    }
}

/// Part of a document.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) document: &'a Document,
    /// The first and the last line with code, counted from 1.
    pub(crate) lines: Option<(u32, u32)>,
}

impl Sources {
    /// The PDB in or beside a module. One that is stale or in the Windows format is passed over.
    pub(crate) fn open(module: &Module, journal: &Journal) -> Option<Self> {
        let passed_over = |pdb: &dyn Display, why: &dyn Display| {
            journal.warn(Warning::note(format_args!("{pdb} was passed over: {why}")));
        };
        let embedded = || {
            let found = inflate(module.debug.embedded_pdb()?).and_then(|bytes| Sources::parse(bytes, module));
            let pdb = format_args!("the PDB in {}", module.source.path().display());
            found.map_err(|fault| passed_over(&pdb, &format_args!("it {fault}"))).ok()
        };
        let beside = || {
            let (guid, source) = (module.debug.pdb_guid?, module.source.companion(journal, "pdb")?);
            let pdb = source.path().display();
            let bytes = source.read(journal).map_err(|error| passed_over(&pdb, &error)).ok()?;
            match Sources::parse(bytes, module) {
                Ok(sources) if sources.pdb().has_guid(&guid) => return Some(sources),
                Err(fault @ Fault::Limit(_)) => passed_over(&pdb, &format_args!("it {fault}")),
                _ => passed_over(&pdb, &"it is not the portable PDB of this build"),
            }
            None
        };
        embedded().or_else(beside)
    }
}

fn inflate(pdb: EmbeddedPdb) -> Result<Bytes, Fault> {
    let (size, most) = (u64::from(pdb.size), limits::expansion_of(pdb.deflated.len()).min(limits::FILE_SIZE));
    if size > most {
        let (size, deflated) = (grouped(size as usize), grouped(pdb.deflated.len()));
        return Err(Fault::limit(format_args!("it claims to inflate from {deflated} bytes to {size}")));
    }
    let mut bytes = Vec::new();
    match flate2::read::DeflateDecoder::new(pdb.deflated).take(size + 1).read_to_end(&mut bytes) {
        Ok(read) if read as u64 == size => Ok(bytes.into()),
        _ => Err(Fault::Damaged("it does not inflate to the size that it claims".into())),
    }
}

impl Sources {
    pub(crate) fn parse(bytes: Bytes, module: &Module) -> Result<Self, Fault> {
        let pdb = PdbFile::try_new(bytes, |bytes| Pdb::parse(bytes, module.metadata()))?;
        let links = pdb.borrow_dependent().source_link().and_then(Links::parse).unwrap_or_default();
        let documents = (0..=pdb.borrow_dependent().document_count()).map(|_| OnceLock::new()).collect();
        let first_documents = vec![OnceLock::new(); module.metadata().count(Table::TypeDef) as usize + 1];
        Ok(Self { pdb, links, documents, first_documents })
    }

    fn pdb(&self) -> &Pdb<'_> {
        self.pdb.borrow_dependent()
    }

    /// Where its Source Link map leads, sorted.
    pub(crate) fn urls(&self) -> BTreeSet<&str> {
        self.links.prefixes.values().chain(self.links.whole.values()).map(String::as_str).collect()
    }

    /// The code of a method or a property's accessors. That of an iterator or async method is in its state machine.
    pub(crate) fn of_member(&self, member: &Member, with_state_machines: bool) -> Vec<Place<'_>> {
        let state_machine = |method| self.pdb().move_next(method).filter(|_| with_state_machines);
        member.methods().flat_map(|(method, _)| self.of_method(state_machine(method).unwrap_or(method))).collect()
    }

    /// The code of a type's own methods, and the documents that declare it without any.
    pub(crate) fn of_type(&self, ty: Type) -> Vec<Place<'_>> {
        self.extents_of(ty).filter_map(|extent| self.place(extent)).collect()
    }

    /// The first by [rank](Document::rank) of the documents of the outermost type and all that is nested in it.
    pub(crate) fn first_around(&self, ty: Type) -> Option<Place<'_>> {
        let outermost = ty.and_enclosing().last()?;
        let whole = |document| self.place(Extent { document, lines: None });
        let first = self.first_documents.get(outermost.row() as usize)?.get_or_init(|| {
            let (mut pending, mut documents) = (vec![outermost], BTreeSet::new());
            while let Some(ty) = pending.pop() {
                documents.extend(self.extents_of(ty).map(|extent| extent.document));
                pending.extend(ty.nested());
            }
            Some(documents.into_iter().filter_map(|number| Some((whole(number)?.document.rank(), number))).min()?.1)
        });
        whole((*first)?)
    }

    /// The file and line of the instruction at `offset`. A method that only starts a state machine has that one's first.
    pub(crate) fn line_in(&self, method: Token, offset: u32) -> Option<(String, Option<u32>)> {
        let pdb = self.pdb();
        let (document, line) = pdb.line_at(method, offset).or_else(|| pdb.line_at(pdb.move_next(method)?, 0))?;
        Some((self.file_to_open(document)?, Some(line)))
    }

    /// The first file of a type, and its first line with code there.
    pub(crate) fn first_line_of(&self, ty: Type) -> Option<(String, Option<u32>)> {
        let first = self.extents_of(ty).min_by_key(|extent| (extent.lines.is_none(), extent.document, extent.lines))?;
        Some((self.file_to_open(first.document)?, first.lines.map(|(line, _)| line)))
    }

    /// The path as compiled. A build for CI puts `/_/` for the repository's root, which leads nowhere and is left out.
    fn file_to_open(&self, document: u32) -> Option<String> {
        let name = self.pdb().document_name(document)?;
        Some(name.strip_prefix("/_/").map_or(&*name, |rest| rest.trim_start_matches('/')).to_owned())
    }

    fn extents_of(&self, ty: Type) -> impl Iterator<Item = Extent> {
        let declared = self.pdb().type_documents(ty.token()).map(|document| Extent { document, lines: None });
        ty.raw().methods().flat_map(|method| self.pdb().extents(method.token())).chain(declared)
    }

    fn of_method(&self, method: Token) -> impl Iterator<Item = Place<'_>> {
        self.pdb().extents(method).into_iter().filter_map(|extent| self.place(extent))
    }

    fn place(&self, Extent { document, lines }: Extent) -> Option<Place<'_>> {
        let read = || self.pdb().document_name(document).map(|name| self.links.document(name));
        Some(Place { document: self.documents.get(document as usize)?.get_or_init(read).as_ref()?, lines })
    }
}

/// A Source Link map, with its paths in lower case.
#[derive(Default)]
struct Links {
    whole: HashMap<String, String>,
    /// By what stands before the `*`, which means the rest of the path in the URL too.
    prefixes: HashMap<String, String>,
    prefix_lengths: BTreeSet<usize>,
}

impl Links {
    fn parse(json: &[u8]) -> Option<Self> {
        /// Servers refuse longer ones, and each item repeats its own.
        const LONGEST_URL: usize = 8192;
        #[derive(Deserialize)]
        struct SourceLink {
            documents: BTreeMap<String, String>,
        }
        let map: SourceLink = serde_json::from_slice(json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json)).ok()?;
        let is_web =
            |url: &str| (url.starts_with("https://") || url.starts_with("http://")) && url.len() <= LONGEST_URL;
        let mut links = Self::default();
        for (path, url) in map.documents.into_iter().filter(|(_, url)| is_web(url)) {
            let prefix = path.strip_suffix('*');
            let urls = if prefix.is_some() { &mut links.prefixes } else { &mut links.whole };
            urls.entry(prefix.unwrap_or(&path).to_ascii_lowercase()).or_insert_with(|| without_secrets(&url));
            links.prefix_lengths.extend(prefix.map(str::len));
        }
        Some(links)
    }

    /// By the link that matches most of the name.
    fn document(&self, name: String) -> Document {
        const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');
        let lower = name.to_ascii_lowercase();
        let mut lengths = self.prefix_lengths.range(..=name.len()).rev();
        let by_prefix = || lengths.find_map(|&length| Some((self.prefixes.get(lower.get(..length)?)?, length)));
        let Some((url, start)) = self.whole.get(&lower).map(|url| (url, 0)).or_else(by_prefix) else {
            return Document { path: name, url: None };
        };
        // F# doubles the separator after a folder that it has mapped.
        let rest = if name[..start].ends_with(['/', '\\']) {
            name[start..].trim_start_matches(['/', '\\'])
        } else {
            &name[start..]
        };
        let path = rest.replace('\\', "/");
        Document { url: Some(url.replacen('*', &utf8_percent_encode(&path, ESCAPED).to_string(), 1)), path }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_document_is_found_among_the_compiled_files_however_its_path_was_mapped() {
        let files = ["/r/Lib/A/Types.fs", "/r/Lib/Types.fs", "/r/Lib/B/Types.fs"].map(PathBuf::from);
        for (path, place) in [
            ("/r/Lib/B/Types.fs", Some(2)),
            ("/_//Lib/Types.fs", Some(1)),
            ("X:\\mapped\\A\\Types.fs", Some(0)),
            ("./Types.fs", Some(1)),
            ("/r/Lib/Other.fs", None),
        ] {
            assert_eq!(Document { path: path.to_owned(), url: None }.place_among(&files), place, "{path}");
        }
    }

    #[test]
    fn a_document_gets_the_link_that_matches_most_of_its_path() {
        let json = serde_json::json!({ "documents": {
            "C:\\src\\*": "https://a.example/*",
            "C:\\src\\lib\\*": "https://b.example/*?raw",
            "C:\\src\\One.cs": "https://c.example/1",
            "/_/*": "https://user:token@e.example/*",
            "/script/*": "javascript:*",
            "/long/*": format!("https://d.example/{}*", "x".repeat(9000)),
        } });
        let links = Links::parse(json.to_string().as_bytes()).unwrap();
        for (name, url) in [
            ("c:\\SRC\\x\\A B.cs", Some("https://a.example/x/A%20B.cs")),
            ("C:\\src\\lib\\B.cs", Some("https://b.example/B.cs?raw")),
            ("C:\\src\\One.cs", Some("https://c.example/1")),
            ("/_//Lib/A.fs", Some("https://e.example/Lib/A.fs")),
            ("/script/A.cs", None),
            ("/long/A.cs", None),
            ("ééééééé", None),
        ] {
            assert_eq!(links.document(name.to_owned()).url.as_deref(), url);
        }
    }
}

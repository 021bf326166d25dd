//! Where a type or member was written, from a portable PDB and its Source Link map.

use std::collections::BTreeMap;
use std::io::Read;
use std::sync::OnceLock;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;

use super::{Member, Model, Module, Token, Type};
use crate::ecma::TableRow;
use crate::ecma::pdb::{Extent, Pdb};
use crate::ecma::pe::{EmbeddedPdb, Image};
use crate::input::Bytes;
use crate::{Warning, limits};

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
    /// Paths and their URLs, the longest path first. A `*` stands for the rest of the path in both.
    links: Vec<(String, String)>,
    documents: Vec<OnceLock<Option<Document>>>,
}

pub(crate) struct Document {
    /// What Source Link's `*` stands for, which is the path in the repository. Without a link, the path as compiled.
    pub(crate) path: String,
    pub(crate) url: Option<String>,
}

/// Part of a document.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) document: &'a Document,
    /// The first and the last line with code, counted from 1.
    pub(crate) lines: Option<(u32, u32)>,
}

impl Model {
    /// The PDB in or beside a module. One that is stale or in the Windows format is passed over.
    pub(crate) fn sources<'a>(&self, module: &'a Module) -> Option<&'a Sources> {
        let open = || {
            let image = Image::parse(module.bytes()).ok()?;
            let beside = || {
                let (guid, source) = (image.pdb_guid()?, module.source.companion(&self.journal, "pdb")?);
                let passed_over = |why: &dyn std::fmt::Display| {
                    self.journal
                        .warn(Warning::note(format_args!("{} was passed over: {why}", source.path().display())));
                };
                let bytes = source.read(&self.journal).map_err(|error| passed_over(&error)).ok()?;
                let found = Sources::parse(bytes, module).filter(|sources| sources.pdb().has_guid(&guid));
                found.ok_or_else(|| passed_over(&"it is not the portable PDB of this build")).ok()
            };
            image.embedded_pdb().and_then(inflate).and_then(|bytes| Sources::parse(bytes, module)).or_else(beside)
        };
        module.sources.get_or_init(open).as_ref()
    }
}

fn inflate(pdb: EmbeddedPdb) -> Option<Bytes> {
    let size = Some(u64::from(pdb.size)).filter(|&size| size <= limits::FILE_SIZE)?;
    let mut bytes = Vec::new();
    flate2::read::DeflateDecoder::new(pdb.deflated).take(size).read_to_end(&mut bytes).ok()?;
    Some(bytes.into())
}

impl Sources {
    fn parse(bytes: Bytes, module: &Module) -> Option<Self> {
        #[derive(Deserialize)]
        struct SourceLink {
            documents: BTreeMap<String, String>,
        }
        let pdb = PdbFile::try_new(bytes, |bytes| Pdb::parse(bytes, module.metadata())).ok()?;
        let map = pdb.borrow_dependent().source_link().map(|json| json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json));
        let map = map.and_then(|json| serde_json::from_slice::<SourceLink>(json).ok());
        let is_web = |(_, url): &(String, String)| url.starts_with("https://") || url.starts_with("http://");
        let mut links: Vec<_> = map.into_iter().flat_map(|map| map.documents).filter(is_web).collect();
        links.sort_by_key(|(path, _)| std::cmp::Reverse(path.len()));
        let documents = (0..=pdb.borrow_dependent().document_count()).map(|_| OnceLock::new()).collect();
        Some(Self { pdb, links, documents })
    }

    fn pdb(&self) -> &Pdb<'_> {
        self.pdb.borrow_dependent()
    }

    /// The code of a method or a property's accessors. That of an iterator or async method is in its state machine.
    pub(crate) fn of_member(&self, member: &Member, with_state_machines: bool) -> Vec<Place<'_>> {
        let state_machine = |method| self.pdb().move_next(method).filter(|_| with_state_machines);
        member.methods().flat_map(|(method, _)| self.of_method(state_machine(method).unwrap_or(method))).collect()
    }

    /// The code of a type's own methods, and the documents that declare it without any.
    pub(crate) fn of_type(&self, ty: Type) -> Vec<Place<'_>> {
        let declared =
            self.pdb().type_documents(ty.token()).filter_map(|document| self.place(Extent { document, lines: None }));
        ty.raw().methods().flat_map(|method| self.of_method(method.token())).chain(declared).collect()
    }

    fn of_method(&self, method: Token) -> impl Iterator<Item = Place<'_>> {
        self.pdb().extents(method).into_iter().filter_map(|extent| self.place(extent))
    }

    fn place(&self, Extent { document, lines }: Extent) -> Option<Place<'_>> {
        let read = || self.pdb().document_name(document).map(|name| self.linked(name));
        Some(Place { document: self.documents.get(document as usize)?.get_or_init(read).as_ref()?, lines })
    }

    fn linked(&self, name: String) -> Document {
        const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b'/');
        let linked = self.links.iter().find_map(|(pattern, url)| {
            let prefix = pattern.strip_suffix('*');
            let (start, rest) = name.split_at_checked(prefix.map_or(name.len(), str::len))?;
            let path = if prefix.is_some() { rest } else { &name }.replace('\\', "/");
            let url = url.replacen('*', &utf8_percent_encode(&path, ESCAPED).to_string(), 1);
            start.eq_ignore_ascii_case(prefix.unwrap_or(pattern)).then_some(Document { path, url: Some(url) })
        });
        linked.unwrap_or(Document { path: name, url: None })
    }
}

//! One file of an assembly.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

use super::known::KnownAttributes;
use super::resolve::Resolutions;
use super::{Primitive, Sources, Token, Type};
use crate::ecma::pe::Image;
use crate::ecma::{Fault, Metadata, Table, rows};
use crate::input::{Bytes, Source};
use crate::{Error, ErrorKind, limits};

self_cell::self_cell!(
    struct File {
        owner: Bytes,
        #[covariant]
        dependent: Metadata,
    }
);

pub(crate) struct Module {
    file: File,
    pub(crate) source: Source,
    /// Of the assembly that the module belongs to. A module on its own stands for an assembly of its name.
    pub(crate) assembly_name: String,
    pub(super) version: [u16; 4],
    /// Its place among the model's modules. For a reference this differs from run to run, so nothing is ordered by it.
    pub(crate) id: usize,
    /// The IDs of its assembly's modules. The first holds the manifest.
    pub(super) assembly: Range<usize>,
    pub(crate) is_input: bool,
    pub(super) known: KnownAttributes,
    pub(super) resolutions: Resolutions,
    /// The underlying type of each enum, by row.
    pub(super) enum_widths: OnceLock<HashMap<u32, Primitive>>,
    pub(super) sources: OnceLock<Option<Sources>>,
    /// Names from a mapping data container, by method and position.
    parameter_names: OnceLock<HashMap<(Token, usize), String>>,
}

impl Module {
    pub(super) fn parse(source: Source, bytes: Bytes) -> Result<Self, Fault> {
        let file = File::try_new(bytes, |bytes| Metadata::parse(Image::parse(bytes)?.metadata()?))?;
        let metadata = file.borrow_dependent();
        let (name, version) = match metadata.rows::<rows::Assembly>().next() {
            Some(row) => (row.name(), [row.major(), row.minor(), row.build(), row.revision()]),
            None => {
                let name = metadata.rows::<rows::Module>().next().map_or("", |row| row.name());
                (name.rsplit_once('.').map_or(name, |(stem, _)| stem), [0; 4])
            }
        };
        let cultures = metadata.rows::<rows::Assembly>().map(|row| row.culture());
        let referenced = metadata.rows::<rows::AssemblyRef>().flat_map(|row| [row.name(), row.culture()]);
        if referenced.chain(cultures).chain([name]).any(|text| text.len() > limits::ASSEMBLY_NAME) {
            return Err(Fault::limit(format_args!("an assembly's name has over {} bytes", limits::ASSEMBLY_NAME)));
        }
        Ok(Self {
            assembly_name: name.to_owned(),
            version,
            file,
            source,
            id: 0,
            assembly: 0..0,
            is_input: false,
            known: KnownAttributes::default(),
            resolutions: Resolutions::default(),
            enum_widths: OnceLock::new(),
            sources: OnceLock::new(),
            parameter_names: OnceLock::new(),
        })
    }

    #[inline]
    pub(crate) fn metadata(&self) -> &Metadata<'_> {
        self.file.borrow_dependent()
    }

    pub(super) fn bytes(&self) -> &[u8] {
        self.file.borrow_owner()
    }

    pub(super) fn has_manifest(&self) -> bool {
        self.metadata().count(Table::Assembly) > 0
    }

    /// What tells one build of a module from another.
    pub(super) fn mvid(&self) -> Option<&[u8; 16]> {
        self.metadata().rows::<rows::Module>().next()?.mvid()
    }

    /// Every type but `<Module>`, nested ones too.
    pub(crate) fn types(&self) -> impl Iterator<Item = Type<'_>> {
        (2..=self.metadata().count(Table::TypeDef)).map(|row| Type::new(self, row))
    }

    /// From now on, these names replace the parameters' own.
    pub(crate) fn rename_parameters(&self, names: HashMap<(Token, usize), String>) {
        self.parameter_names.get_or_init(|| names);
    }

    pub(super) fn mapped_name(&self, method: Token, position: usize) -> Option<&str> {
        self.parameter_names.get()?.get(&(method, position)).map(String::as_str)
    }
}

impl std::fmt::Debug for Module {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.assembly_name)
    }
}

impl PartialEq for Module {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Module {}

impl std::hash::Hash for Module {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

pub(super) fn unreadable(path: &Path, fault: &Fault) -> Error {
    match fault {
        Fault::Limit(_) => Error::file(ErrorKind::Limit, path, fault),
        Fault::LfsPointer => Error::file(ErrorKind::Invalid, path, fault).with_help("fetch it with `git lfs pull`"),
        _ => Error::file(ErrorKind::Invalid, path, fault),
    }
}

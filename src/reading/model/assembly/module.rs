//! One file of an assembly.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::resolve::Resolutions;
use crate::base::input::{Bytes, OpenFile, Source};
use crate::base::limits;
use crate::reading::ecma::attribute::{self, ArgumentType, Value};
use crate::reading::ecma::pe::{DebugEntries, Image};
use crate::reading::ecma::{Fault, Metadata, Table, rows};
use crate::reading::model::attributes::known::KnownAttributes;
use crate::reading::model::{Known, Primitive, Token, Type, TypeName};
use crate::{Error, ErrorKind};

self_cell::self_cell!(
    struct File {
        owner: Bytes,
        #[covariant]
        dependent: Metadata,
    }
);

pub(crate) struct Module {
    file: File,
    pub(crate) debug: DebugEntries,
    pub(crate) source: Source,
    /// Of the assembly that the module belongs to. A module on its own stands for an assembly of its name.
    pub(crate) assembly_name: String,
    pub(crate) version: [u16; 4],
    /// Its place among the model's modules. For a reference this differs from run to run, so nothing is ordered by it.
    pub(crate) id: usize,
    /// The IDs of its assembly's modules. The first holds the manifest.
    pub(crate) assembly: Range<usize>,
    pub(crate) is_input: bool,
    /// Exactly the references that its compiler had. Empty where that is not known.
    pub(crate) compiled_with: Vec<PathBuf>,
    pub(crate) known: KnownAttributes,
    pub(crate) resolutions: Resolutions,
    /// The underlying type of each enum, by row.
    pub(crate) enum_widths: OnceLock<HashMap<u32, Primitive>>,
    /// Names from a mapping data container, by method and position.
    parameter_names: OnceLock<HashMap<(Token, usize), String>>,
}

impl Module {
    pub(crate) fn read(source: Source, file: &OpenFile) -> Result<Self, Fault> {
        let Image { metadata, debug } = Image::read(file)?;
        let file = File::try_new(metadata, |bytes| Metadata::parse(bytes))?;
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
            debug,
            source,
            id: 0,
            assembly: 0..0,
            is_input: false,
            compiled_with: Vec::new(),
            known: KnownAttributes::default(),
            resolutions: Resolutions::default(),
            enum_widths: OnceLock::new(),
            parameter_names: OnceLock::new(),
        })
    }

    #[inline]
    pub(crate) fn metadata(&self) -> &Metadata<'_> {
        self.file.borrow_dependent()
    }

    /// The bytes in its metadata.
    pub(crate) fn size(&self) -> usize {
        self.file.borrow_owner().len()
    }

    /// The top-level types that it passes on to other assemblies.
    pub(crate) fn forwarded(&self) -> impl Iterator<Item = rows::ExportedType<'_>> {
        let exported = self.metadata().rows::<rows::ExportedType>();
        exported.filter(|row| row.implementation().is_some_and(|to| to.table == Table::AssemblyRef))
    }

    pub(crate) fn forwards_types(&self) -> bool {
        self.forwarded().next().is_some()
    }

    /// Whether it is marked as only for compiling against. Its methods have no code, and no runtime loads it.
    pub(crate) fn is_reference_assembly(&self) -> bool {
        self.assembly_row().is_some_and(|(_, row)| self.known(row).has(Known::ReferenceAssembly))
    }

    pub(crate) fn has_manifest(&self) -> bool {
        self.metadata().count(Table::Assembly) > 0
    }

    /// What tells one build of a module from another.
    pub(crate) fn mvid(&self) -> Option<&[u8; 16]> {
        self.metadata().rows::<rows::Module>().next()?.mvid()
    }

    /// The framework that it says it was built for, or else the one that its core library suggests.
    pub(crate) fn target_framework(&self) -> Option<String> {
        let metadata = self.metadata();
        let stated = self.assembly_texts("System.Runtime.Versioning", "TargetFrameworkAttribute").next();
        let suggested =
            metadata.rows::<rows::AssemblyRef>().filter_map(|row| match (row.name(), row.major(), row.minor()) {
                ("System.Runtime", major @ 5.., _) => Some((2, format!("net{major}.0"))),
                ("netstandard", major, minor) => Some((1, format!("netstandard{major}.{minor}"))),
                ("mscorlib", major @ 1..=4, _) => Some((0, format!("net{major}.0"))),
                _ => None,
            });
        stated.map(str::to_owned).or_else(|| suggested.max().map(|(_, name)| name))
    }

    /// The text that each of the assembly's attributes of this type takes as its first argument.
    pub(crate) fn assembly_texts(&self, namespace: &str, name: &str) -> impl Iterator<Item = &str> {
        self.metadata().attributes(Token { table: Table::Assembly, row: 1 }).filter_map(move |row| {
            let is_it = TypeName::of(self, self.owner_of_method(row.constructor()?)?.0)?.is(namespace, name);
            let parameters = [ArgumentType::Primitive(Primitive::String)];
            match is_it.then(|| attribute::decode_fixed(row.value(), &parameters).ok()?.pop())??.value {
                Value::Constant(text) => text.borrowed_text(),
                _ => None,
            }
        })
    }

    /// The attributes of the assembly are on this row, and the type that stands for the module itself reads them.
    pub(crate) fn assembly_row(&self) -> Option<(Type<'_>, Token)> {
        let (scope, _) = self.module_row().filter(|_| self.has_manifest())?;
        Some((scope, Token { table: Table::Assembly, row: 1 }))
    }

    /// As [`assembly_row`](Self::assembly_row), for the attributes of the module.
    pub(crate) fn module_row(&self) -> Option<(Type<'_>, Token)> {
        (self.metadata().count(Table::TypeDef) > 0)
            .then(|| (Type::new(self, 1), Token { table: Table::Module, row: 1 }))
    }

    /// Every type but `<Module>`, nested ones too.
    pub(crate) fn types(&self) -> impl Iterator<Item = Type<'_>> {
        (2..=self.metadata().count(Table::TypeDef)).map(|row| Type::new(self, row))
    }

    /// From now on, these names replace the parameters' own.
    pub(crate) fn rename_parameters(&self, names: HashMap<(Token, usize), String>) {
        self.parameter_names.get_or_init(|| names);
    }

    pub(crate) fn mapped_name(&self, method: Token, position: usize) -> Option<&str> {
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
        // IDs repeat from one model to the next, and `diff` holds two.
        std::ptr::eq(self, other)
    }
}

impl Eq for Module {}

impl std::hash::Hash for Module {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

pub(crate) fn unreadable(path: &Path, fault: &Fault) -> Error {
    match fault {
        Fault::Limit(_) => Error::file(ErrorKind::Limit, path, fault),
        Fault::LfsPointer => Error::file(ErrorKind::Invalid, path, fault).with_help("fetch it with `git lfs pull`"),
        _ => Error::file(ErrorKind::Invalid, path, fault),
    }
}

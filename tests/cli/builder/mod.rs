//! Makes assemblies that no compiler would, a row at a time.
//!
//! It shares no code with the reader, so each checks the other. Nothing is validated or sorted. A field, method or
//! property belongs to the type that was added last, and a parameter to the last method.
#![allow(dead_code, reason = "the reader's unit tests and the tests of the binary each use a part")]

mod image;
mod metadata;
pub mod sig;

use std::collections::{BTreeMap, HashMap};
use std::io::Read;

use flate2::Compression;
use flate2::read::DeflateEncoder;

pub use image::Layout;
use metadata::coded;
pub use metadata::{Cell, Table};

use Cell::{Blob, Coded, Guid, Index, List, Str, U16, U32};

/// A table, and a row of it from 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Token(pub Table, pub u32);

/// No base type.
pub const NONE: Token = Token(Table::TypeDef, 0);
pub const CORE_LIBRARY: Token = Token(Table::AssemblyRef, 1);
pub const OBJECT: Token = Token(Table::TypeRef, 1);

/// The flags of types.
pub const CLASS: u32 = 0x01;
pub const NESTED_CLASS: u32 = 0x02;
pub const INTERFACE: u32 = 0xa1;
pub const STATIC_CLASS: u32 = 0x181;

/// The flags of members, which are all public.
pub const PLAIN: u16 = 0x06;
pub const STATIC: u16 = 0x16;
pub const OVERRIDE: u16 = 0x46;
pub const VIRTUAL: u16 = 0x146;
pub const CONSTANT: u16 = 0x8056;

pub struct Builder {
    tables: BTreeMap<Table, Vec<Vec<Cell>>>,
    strings: Heap,
    blobs: Heap,
    /// The size that the embedded PDB claims, and its Deflate stream.
    pub embedded_pdb: Option<(u32, Vec<u8>)>,
}

/// Equal entries are stored once, which is how a small file can use a huge one many times.
struct Heap {
    bytes: Vec<u8>,
    offsets: HashMap<Vec<u8>, u32>,
}

impl Heap {
    fn new() -> Self {
        Self { bytes: vec![0], offsets: HashMap::from([(vec![0], 0)]) }
    }

    fn add(&mut self, entry: Vec<u8>) -> u32 {
        *self.offsets.entry(entry).or_insert_with_key(|entry| {
            self.bytes.extend(entry);
            (self.bytes.len() - entry.len()) as u32
        })
    }
}

impl Builder {
    pub fn assembly(name: &str) -> Self {
        let mut this = Self::module(&format!("{name}.dll"));
        let name = this.string(name);
        this.row(Table::Assembly, [U32(0), U16(1), U16(0), U16(0), U16(0), U32(0), Blob(0), name, Str(0)]);
        this
    }

    /// A file without a manifest.
    pub fn module(file_name: &str) -> Self {
        let mut this = Self { tables: BTreeMap::new(), strings: Heap::new(), blobs: Heap::new(), embedded_pdb: None };
        let name = this.string(file_name);
        this.row(Table::Module, [U16(0), name, Guid(1), Guid(0), Guid(0)]);
        this.type_def(0, "<Module>", NONE);
        // No installed .NET has this, so every machine gives the same result.
        this.assembly_ref("Absent");
        this.type_ref(CORE_LIBRARY, "System.Object");
        this
    }

    pub fn row(&mut self, table: Table, cells: impl Into<Vec<Cell>>) -> Token {
        let token = self.next(table);
        self.tables.entry(table).or_default().push(cells.into());
        token
    }

    /// The row that will be added next.
    pub fn next(&self, table: Table) -> Token {
        Token(table, self.count(table) + 1)
    }

    fn count(&self, table: Table) -> u32 {
        self.tables.get(&table).map_or(0, |rows| rows.len() as u32)
    }

    pub fn cells(&mut self, Token(table, row): Token) -> &mut [Cell] {
        &mut self.tables.get_mut(&table).unwrap()[row as usize - 1]
    }

    /// Adds the last row of a table so many times more.
    pub fn repeat(&mut self, table: Table, times: usize) {
        let rows = self.tables.get_mut(&table).unwrap();
        rows.extend(vec![rows.last().unwrap().clone(); times]);
    }

    pub fn string(&mut self, text: impl AsRef<[u8]>) -> Cell {
        Str(self.strings.add([text.as_ref(), &[0]].concat()))
    }

    pub fn blob(&mut self, bytes: &[u8]) -> Cell {
        Blob(self.blobs.add([&sig::compressed(bytes.len() as u32), bytes].concat()))
    }

    fn name_and_namespace(&mut self, full_name: &str) -> (Cell, Cell) {
        let (namespace, name) = full_name.rsplit_once('.').unwrap_or(("", full_name));
        (self.string(name), self.string(namespace))
    }

    fn list(&self, table: Table) -> Cell {
        List(self.next(table))
    }

    pub fn assembly_ref(&mut self, name: &str) -> Token {
        let name = self.string(name);
        self.row(Table::AssemblyRef, [U16(1), U16(0), U16(0), U16(0), U32(0), Blob(0), name, Str(0), Blob(0)])
    }

    /// Another module of this assembly.
    pub fn file(&mut self, name: &str) {
        let name = self.string(name);
        self.row(Table::File, [U32(0), name, Blob(0)]);
    }

    pub fn forward(&mut self, full_name: &str, to: Token) {
        let (name, namespace) = self.name_and_namespace(full_name);
        self.row(Table::ExportedType, [U32(0x20_0000), U32(0), name, namespace, Coded(coded::IMPLEMENTATION, to)]);
    }

    pub fn type_ref(&mut self, scope: Token, full_name: &str) -> Token {
        let (name, namespace) = self.name_and_namespace(full_name);
        self.row(Table::TypeRef, [Coded(coded::SCOPE, scope), name, namespace])
    }

    pub fn type_spec(&mut self, signature: &[u8]) -> Token {
        let signature = self.blob(signature);
        self.row(Table::TypeSpec, [signature])
    }

    pub fn type_def(&mut self, flags: u32, full_name: &str, base: Token) -> Token {
        let (name, namespace) = self.name_and_namespace(full_name);
        let (fields, methods) = (self.list(Table::Field), self.list(Table::MethodDef));
        self.row(Table::TypeDef, [U32(flags), name, namespace, Coded(coded::TYPE, base), fields, methods])
    }

    pub fn class(&mut self, full_name: &str, base: Token) -> Token {
        self.type_def(CLASS, full_name, base)
    }

    pub fn interface(&mut self, full_name: &str) -> Token {
        self.type_def(INTERFACE, full_name, NONE)
    }

    pub fn nested_class(&mut self, name: &str, enclosing: Token) -> Token {
        let nested = self.type_def(NESTED_CLASS, name, OBJECT);
        self.row(Table::NestedClass, [Index(nested), Index(enclosing)]);
        nested
    }

    pub fn implements(&mut self, class: Token, interface: Token) {
        self.row(Table::InterfaceImpl, [Index(class), Coded(coded::TYPE, interface)]);
    }

    pub fn generic_param(&mut self, owner: Token, number: u16, name: &str) -> Token {
        let name = self.string(name);
        self.row(Table::GenericParam, [U16(number), U16(0), Coded(coded::GENERIC_OWNER, owner), name])
    }

    pub fn constrain(&mut self, parameter: Token, to: Token) {
        self.row(Table::GenericParamConstraint, [Index(parameter), Coded(coded::TYPE, to)]);
    }

    pub fn field(&mut self, flags: u16, name: &str, ty: &[u8]) -> Token {
        let (name, signature) = (self.string(name), self.blob(&[&[0x06], ty].concat()));
        self.row(Table::Field, [U16(flags), name, signature])
    }

    pub fn constant(&mut self, parent: Token, ty: &[u8], value: &[u8]) {
        let value = self.blob(value);
        self.row(Table::Constant, [U16(ty[0].into()), Coded(coded::HAS_CONSTANT, parent), value]);
    }

    pub fn method(&mut self, flags: u16, name: &str, signature: &[u8]) -> Token {
        let (name, signature, params) = (self.string(name), self.blob(signature), self.list(Table::Param));
        self.row(Table::MethodDef, [U32(0), U16(0), U16(flags), name, signature, params])
    }

    /// The first parameter is 1.
    pub fn param(&mut self, sequence: u16, name: &str) -> Token {
        let name = self.string(name);
        self.row(Table::Param, [U16(0), U16(sequence), name])
    }

    pub fn property(&mut self, name: &str, ty: &[u8], getter: Token) -> Token {
        let owner = Index(Token(Table::TypeDef, self.count(Table::TypeDef)));
        if self.tables.get(&Table::PropertyMap).and_then(|maps| maps.last()).is_none_or(|map| map[0] != owner) {
            self.row(Table::PropertyMap, [owner, self.list(Table::Property)]);
        }
        let (name, signature) = (self.string(name), self.blob(&[&[0x28, 0], ty].concat()));
        let property = self.row(Table::Property, [U16(0), name, signature]);
        self.row(Table::MethodSemantics, [U16(2), Index(getter), Coded(coded::HAS_SEMANTICS, property)]);
        property
    }

    pub fn member_ref(&mut self, owner: Token, name: &str, signature: &[u8]) -> Token {
        let (name, signature) = (self.string(name), self.blob(signature));
        self.row(Table::MemberRef, [Coded(coded::MEMBER_OWNER, owner), name, signature])
    }

    pub fn overrides(&mut self, class: Token, body: Token, declaration: Token) {
        self.row(Table::MethodImpl, [Index(class), Coded(coded::METHOD, body), Coded(coded::METHOD, declaration)]);
    }

    /// The constructor of an attribute of the core library.
    pub fn constructor(&mut self, full_name: &str, parameters: &[&[u8]]) -> Token {
        let attribute = self.type_ref(CORE_LIBRARY, full_name);
        self.member_ref(attribute, ".ctor", &sig::method(sig::VOID, parameters))
    }

    /// `arguments` stand between the prolog and the count of named arguments, which is 0.
    pub fn attribute(&mut self, on: Token, constructor: Token, arguments: &[u8]) {
        let value = self.blob(&[&[1, 0], arguments, &[0, 0]].concat());
        let (on, constructor) = (Coded(coded::HAS_ATTRIBUTE, on), Coded(coded::CONSTRUCTOR, constructor));
        self.row(Table::CustomAttribute, [on, constructor, value]);
    }

    /// Adds `N.Extensions` with the one method `name<M>(this receiver)`, and returns its type parameter.
    pub fn extension_method(&mut self, name: &str, receiver: &[u8]) -> Token {
        let class = self.type_def(STATIC_CLASS, "N.Extensions", OBJECT);
        let method = self.method(STATIC, name, &sig::generic_method(sig::VOID, &[receiver]));
        let extension = self.constructor("System.Runtime.CompilerServices.ExtensionAttribute", &[]);
        self.attribute(class, extension, &[]);
        self.attribute(method, extension, &[]);
        self.generic_param(method, 0, "M")
    }

    pub fn embed_pdb(&mut self, pdb: &[u8]) {
        let mut deflated = Vec::new();
        DeflateEncoder::new(pdb, Compression::fast()).read_to_end(&mut deflated).unwrap();
        self.embedded_pdb = Some((pdb.len() as u32, deflated));
    }

    /// The file, laid out as a compiler would.
    pub fn build(&self) -> Vec<u8> {
        self.build_as(Layout::default())
    }

    pub fn build_as(&self, layout: Layout) -> Vec<u8> {
        image::wrap(&self.metadata(layout), self.embedded_pdb.as_ref(), layout)
    }
}

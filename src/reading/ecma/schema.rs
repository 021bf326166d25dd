//! Every table and coded index, declared once as data (II.22, II.24.2.6, and the portable PDB specification).

use super::row::tables;

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    U16,
    U32,
    Str,
    Guid,
    Blob,
    /// A row of one table.
    Index(Table),
    /// A row of one of several tables.
    Coded(Coded),
    /// The first of a run of rows, which ends where the next owner's begins.
    List(Table),
}

tables! {
    0x00 Module { generation: U16, name: Str, mvid: Guid, enc_id: Guid, enc_base_id: Guid }
    0x01 TypeRef { scope: Coded(ResolutionScope), name: Str, namespace: Str }
    0x02 TypeDef { flags: U32, name: Str, namespace: Str, extends: Coded(TypeDefOrRef), fields: List(Field), methods: List(MethodDef) }
    0x03 FieldPtr { field: Index(Field) }
    0x04 Field { flags: U16, name: Str, signature: Blob }
    0x05 MethodPtr { method: Index(MethodDef) }
    0x06 MethodDef { rva: U32, impl_flags: U16, flags: U16, name: Str, signature: Blob, params: List(Param) }
    0x07 ParamPtr { param: Index(Param) }
    0x08 Param { flags: U16, sequence: U16, name: Str }
    0x09 InterfaceImpl { class: Index(TypeDef), interface: Coded(TypeDefOrRef) }
    0x0a MemberRef { class: Coded(MemberRefParent), name: Str, signature: Blob }
    0x0b Constant { element_type: U16, parent: Coded(HasConstant), value: Blob }
    0x0c CustomAttribute { parent: Coded(HasCustomAttribute), constructor: Coded(CustomAttributeType), value: Blob }
    0x0d FieldMarshal { parent: Coded(HasFieldMarshal), native_type: Blob }
    0x0e DeclSecurity { action: U16, parent: Coded(HasDeclSecurity), permission_set: Blob }
    0x0f ClassLayout { packing_size: U16, class_size: U32, parent: Index(TypeDef) }
    0x10 FieldLayout { offset: U32, field: Index(Field) }
    0x11 StandAloneSig { signature: Blob }
    0x12 EventMap { parent: Index(TypeDef), events: List(Event) }
    0x13 EventPtr { event: Index(Event) }
    0x14 Event { flags: U16, name: Str, event_type: Coded(TypeDefOrRef) }
    0x15 PropertyMap { parent: Index(TypeDef), properties: List(Property) }
    0x16 PropertyPtr { property: Index(Property) }
    0x17 Property { flags: U16, name: Str, signature: Blob }
    0x18 MethodSemantics { semantics: U16, method: Index(MethodDef), association: Coded(HasSemantics) }
    0x19 MethodImpl { class: Index(TypeDef), body: Coded(MethodDefOrRef), declaration: Coded(MethodDefOrRef) }
    0x1a ModuleRef { name: Str }
    0x1b TypeSpec { signature: Blob }
    0x1c ImplMap { flags: U16, member: Coded(MemberForwarded), import_name: Str, import_scope: Index(ModuleRef) }
    0x1d FieldRva { rva: U32, field: Index(Field) }
    0x1e EncLog { target: U32, function: U32 }
    0x1f EncMap { target: U32 }
    0x20 Assembly { hash_algorithm: U32, major: U16, minor: U16, build: U16, revision: U16, flags: U32, public_key: Blob, name: Str, culture: Str }
    0x21 AssemblyProcessor { processor: U32 }
    0x22 AssemblyOs { platform: U32, major: U32, minor: U32 }
    0x23 AssemblyRef { major: U16, minor: U16, build: U16, revision: U16, flags: U32, public_key_or_token: Blob, name: Str, culture: Str, hash: Blob }
    0x24 AssemblyRefProcessor { processor: U32, assembly: Index(AssemblyRef) }
    0x25 AssemblyRefOs { platform: U32, major: U32, minor: U32, assembly: Index(AssemblyRef) }
    0x26 File { flags: U32, name: Str, hash: Blob }
    0x27 ExportedType { flags: U32, type_def_id: U32, name: Str, namespace: Str, implementation: Coded(Implementation) }
    0x28 ManifestResource { offset: U32, flags: U32, name: Str, implementation: Coded(Implementation) }
    0x29 NestedClass { nested: Index(TypeDef), enclosing: Index(TypeDef) }
    0x2a GenericParam { number: U16, flags: U16, owner: Coded(TypeOrMethodDef), name: Str }
    0x2b MethodSpec { method: Coded(MethodDefOrRef), instantiation: Blob }
    0x2c GenericParamConstraint { owner: Index(GenericParam), constraint: Coded(TypeDefOrRef) }

    0x30 Document { name: Blob, hash_algorithm: Guid, hash: Blob, language: Guid }
    0x31 MethodDebugInformation { document: Index(Document), sequence_points: Blob }
    0x32 LocalScope { method: Index(MethodDef), import_scope: Index(ImportScope), variables: List(LocalVariable), constants: List(LocalConstant), start: U32, length: U32 }
    0x33 LocalVariable { flags: U16, slot: U16, name: Str }
    0x34 LocalConstant { name: Str, signature: Blob }
    0x35 ImportScope { parent: Index(ImportScope), imports: Blob }
    0x36 StateMachineMethod { move_next: Index(MethodDef), kickoff: Index(MethodDef) }
    0x37 CustomDebugInformation { parent: Coded(HasCustomDebugInformation), kind: Guid, value: Blob }
}

/// One more than the highest table number.
pub(super) const TABLE_COUNT: usize = 64;

/// The most columns that a table has.
pub(super) const MAX_COLUMNS: usize = 9;

impl Table {
    /// The table that, in a `#-` stream, lists this one's rows in their owners' order.
    pub(super) fn pointers(self) -> Option<Self> {
        match self {
            Self::Field => Some(Self::FieldPtr),
            Self::MethodDef => Some(Self::MethodPtr),
            Self::Param => Some(Self::ParamPtr),
            Self::Event => Some(Self::EventPtr),
            Self::Property => Some(Self::PropertyPtr),
            _ => None,
        }
    }
}

/// Declares each coded index by the table of each tag, with `_` for a tag that is not used.
macro_rules! coded_indexes {
    (@target _) => { None };
    (@target $table:ident) => { Some(Table::$table) };
    ($($name:ident [$($target:tt)*])*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(super) enum Coded { $($name),* }

        impl Coded {
            #[inline]
            pub(super) fn targets(self) -> &'static [Option<Table>] {
                match self { $(Self::$name => &[$(coded_indexes!(@target $target)),*]),* }
            }
        }
    };
}

coded_indexes! {
    TypeDefOrRef [TypeDef TypeRef TypeSpec]
    HasConstant [Field Param Property]
    HasCustomAttribute [
        MethodDef Field TypeRef TypeDef Param InterfaceImpl MemberRef Module DeclSecurity Property Event StandAloneSig
        ModuleRef TypeSpec Assembly AssemblyRef File ExportedType ManifestResource GenericParam GenericParamConstraint
        MethodSpec
    ]
    HasFieldMarshal [Field Param]
    HasDeclSecurity [TypeDef MethodDef Assembly]
    MemberRefParent [TypeDef TypeRef ModuleRef MethodDef TypeSpec]
    HasSemantics [Event Property]
    MethodDefOrRef [MethodDef MemberRef]
    MemberForwarded [Field MethodDef]
    Implementation [File AssemblyRef ExportedType]
    CustomAttributeType [_ _ MethodDef MemberRef _]
    ResolutionScope [Module ModuleRef AssemblyRef TypeRef]
    TypeOrMethodDef [TypeDef MethodDef]
    HasCustomDebugInformation [
        MethodDef Field TypeRef TypeDef Param InterfaceImpl MemberRef Module DeclSecurity Property Event StandAloneSig
        ModuleRef TypeSpec Assembly AssemblyRef File ExportedType ManifestResource GenericParam GenericParamConstraint
        MethodSpec Document LocalScope LocalVariable LocalConstant ImportScope
    ]
}

impl Coded {
    /// How many of the low bits are the tag.
    #[inline]
    pub(super) fn tag_bits(self) -> u32 {
        self.targets().len().next_power_of_two().trailing_zeros()
    }

    /// The table and row that a cell names. `None` for a tag that is not used.
    #[inline]
    pub(super) fn decode(self, cell: u32) -> Option<(Table, u32)> {
        let bits = self.tag_bits();
        Some(((*self.targets().get((cell & ((1 << bits) - 1)) as usize)?)?, cell >> bits))
    }
}

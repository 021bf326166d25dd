//! The bits of the flag columns that we read (II.23.1).

pub(crate) mod type_def {
    pub(crate) const VISIBILITY: u32 = 0x7;
    pub(crate) const LAYOUT: u32 = 0x18;
    pub(crate) const SEQUENTIAL: u32 = 0x8;
    pub(crate) const EXPLICIT: u32 = 0x10;
    pub(crate) const INTERFACE: u32 = 0x20;
    pub(crate) const ABSTRACT: u32 = 0x80;
    pub(crate) const SEALED: u32 = 0x100;
    pub(crate) const COM_IMPORT: u32 = 0x1000;
}

/// The bits that fields and methods share.
pub(crate) mod member {
    pub(crate) const ACCESS: u16 = 0x7;
    pub(crate) const STATIC: u16 = 0x10;
}

pub(crate) mod field {
    pub(crate) const INIT_ONLY: u16 = 0x20;
    pub(crate) const LITERAL: u16 = 0x40;
}

pub(crate) mod method {
    pub(crate) const FINAL: u16 = 0x20;
    pub(crate) const VIRTUAL: u16 = 0x40;
    pub(crate) const NEW_SLOT: u16 = 0x100;
    pub(crate) const STRICT: u16 = 0x200;
    pub(crate) const ABSTRACT: u16 = 0x400;
    pub(crate) const SPECIAL_NAME: u16 = 0x800;
    pub(crate) const PINVOKE_IMPL: u16 = 0x2000;
    /// Among the flags of its implementation.
    pub(crate) const PRESERVE_SIG: u16 = 0x80;
}

pub(crate) mod param {
    pub(crate) const IN: u16 = 0x1;
    pub(crate) const OUT: u16 = 0x2;
    pub(crate) const OPTIONAL: u16 = 0x10;
}

pub(crate) mod semantics {
    pub(crate) const SETTER: u16 = 0x1;
    pub(crate) const GETTER: u16 = 0x2;
    pub(crate) const ADD_ON: u16 = 0x8;
    pub(crate) const REMOVE_ON: u16 = 0x10;
}

pub(crate) mod generic_param {
    pub(crate) const COVARIANT: u16 = 0x1;
    pub(crate) const CONTRAVARIANT: u16 = 0x2;
    pub(crate) const REFERENCE_TYPE: u16 = 0x4;
    pub(crate) const VALUE_TYPE: u16 = 0x8;
    pub(crate) const DEFAULT_CONSTRUCTOR: u16 = 0x10;
    pub(crate) const ALLOW_BY_REF_LIKE: u16 = 0x20;
}

pub(crate) mod file {
    pub(crate) const NO_METADATA: u32 = 0x1;
}

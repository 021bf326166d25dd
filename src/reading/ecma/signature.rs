//! Signatures (II.23.2), decoded into whatever a [`TypeBuilder`] makes of them.

use std::convert::identity;

use super::blob::Reader;
use super::row::Token;
use super::schema::{Coded, Column};
use super::{Fault, Metadata, Result, Table, rows};
use crate::base::diagnostics::grouped;
use crate::base::limits;

/// Declares the types that a signature spells in one byte (II.23.1.16), by their names in `System`.
macro_rules! primitives {
    ($($name:ident = $code:literal)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub(crate) enum Primitive { $($name = $code),* }

        impl Primitive {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),*];

            pub(crate) fn from_code(code: u8) -> Option<Self> {
                match code { $($code => Some(Self::$name),)* _ => None }
            }

            pub(crate) fn from_name(name: &str) -> Option<Self> {
                match name { $(stringify!($name) => Some(Self::$name),)* _ => None }
            }

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($name)),* }
            }

            pub(crate) fn full_name(self) -> &'static str {
                match self { $(Self::$name => concat!("System.", stringify!($name))),* }
            }
        }
    };
}

primitives! {
    Void = 0x01 Boolean = 0x02 Char = 0x03 SByte = 0x04 Byte = 0x05 Int16 = 0x06 UInt16 = 0x07 Int32 = 0x08
    UInt32 = 0x09 Int64 = 0x0a UInt64 = 0x0b Single = 0x0c Double = 0x0d String = 0x0e TypedReference = 0x16
    IntPtr = 0x18 UIntPtr = 0x19 Object = 0x1c
}

/// The other element types (II.23.1.16).
pub(super) mod element {
    pub(in crate::reading::ecma) const PTR: u8 = 0x0f;
    pub(in crate::reading::ecma) const BYREF: u8 = 0x10;
    pub(in crate::reading::ecma) const VALUETYPE: u8 = 0x11;
    pub(in crate::reading::ecma) const CLASS: u8 = 0x12;
    pub(in crate::reading::ecma) const VAR: u8 = 0x13;
    pub(in crate::reading::ecma) const ARRAY: u8 = 0x14;
    pub(in crate::reading::ecma) const GENERICINST: u8 = 0x15;
    pub(in crate::reading::ecma) const FNPTR: u8 = 0x1b;
    pub(in crate::reading::ecma) const SZARRAY: u8 = 0x1d;
    pub(in crate::reading::ecma) const MVAR: u8 = 0x1e;
    pub(in crate::reading::ecma) const CMOD_REQD: u8 = 0x1f;
    pub(in crate::reading::ecma) const CMOD_OPT: u8 = 0x20;
    pub(in crate::reading::ecma) const SENTINEL: u8 = 0x41;
    pub(in crate::reading::ecma) const PINNED: u8 = 0x45;
}

/// The low bits of the first byte of the signatures that are no method's (II.23.2.4, II.23.2.6 and II.23.2.15).
const FIELD: u8 = 0x6;
const LOCALS: u8 = 0x7;
const ARGUMENTS: u8 = 0xa;

/// In the first byte of a method's signature, which the number of its type parameters then follows.
const GENERIC: u8 = 0x10;

/// The low bits of a method signature's first byte (II.23.2.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Convention {
    Managed,
    Cdecl,
    Stdcall,
    Thiscall,
    Fastcall,
    Varargs,
    /// Custom modifiers on the return type say which.
    Unmanaged,
}

/// Whose generic parameter a signature means.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Owner {
    Type,
    Method,
}

/// The signature of a method, a property or a function pointer.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct MethodSignature<T> {
    pub(crate) convention: Convention,
    pub(crate) returns: T,
    pub(crate) parameters: Vec<T>,
}

/// Makes a value of each type in a signature, from the inside out.
pub(crate) trait TypeBuilder {
    type Type;

    fn primitive(&mut self, primitive: Primitive) -> Self::Type;
    /// `name` is a `TypeDef` or `TypeRef`. Outside a signature, nothing says whether it is a value type.
    fn named(&mut self, name: Token, is_value_type: bool, arguments: Vec<Self::Type>) -> Self::Type;
    fn parameter(&mut self, owner: Owner, index: u32) -> Self::Type;
    /// A vector has no rank.
    fn array(&mut self, element: Self::Type, rank: Option<u8>) -> Self::Type;
    fn pointer(&mut self, target: Self::Type) -> Self::Type;
    fn by_ref(&mut self, target: Self::Type) -> Self::Type;
    fn function(&mut self, signature: MethodSignature<Self::Type>) -> Self::Type;
    fn modified(&mut self, unmodified: Self::Type, modifier: Token, is_required: bool) -> Self::Type;
}

/// Decodes one signature, within the limits on nesting and on the number of types.
pub(crate) struct Decoder<'a, 'b, B> {
    metadata: &'a Metadata<'a>,
    builder: &'b mut B,
    depth: usize,
    types: usize,
}

impl<'a, 'b, B: TypeBuilder> Decoder<'a, 'b, B> {
    pub(crate) fn new(metadata: &'a Metadata<'a>, builder: &'b mut B) -> Self {
        Self { metadata, builder, depth: 0, types: 0 }
    }

    pub(crate) fn field(mut self, blob: &[u8]) -> Result<B::Type> {
        let mut blob = Reader::new(blob, "the signature");
        let _kind = blob.byte()?;
        self.any_type(&mut blob)
    }

    /// A method's or a property's signature.
    pub(crate) fn method(self, blob: &[u8]) -> Result<MethodSignature<B::Type>> {
        self.method_of(blob, identity)
    }

    /// As [`method`](Self::method), with what `wrap` makes of the result and of each parameter.
    pub(crate) fn method_of<T>(mut self, blob: &[u8], wrap: impl Fn(B::Type) -> T) -> Result<MethodSignature<T>> {
        self.method_signature(&mut Reader::new(blob, "the signature"), wrap)
    }

    /// The types in a signature of any kind: a member's, that of local variables, or a method's type arguments.
    pub(crate) fn any_signature(mut self, blob: &[u8]) -> Result<Vec<B::Type>> {
        let mut reader = Reader::new(blob, "the signature");
        match reader.byte()? & 0x0f {
            FIELD => self.types(&mut reader, 1, identity),
            LOCALS | ARGUMENTS => reader.compressed().and_then(|count| self.types(&mut reader, count, identity)),
            _ => self.method(blob).map(|all| std::iter::once(all.returns).chain(all.parameters).collect()),
        }
    }

    /// The type that a `TypeDef`, `TypeRef` or `TypeSpec` stands for.
    pub(crate) fn type_of(mut self, token: Token) -> Result<B::Type> {
        self.token_type(token, false)
    }

    fn method_signature<T>(&mut self, blob: &mut Reader, wrap: impl Fn(B::Type) -> T) -> Result<MethodSignature<T>> {
        let head = blob.byte()?;
        let convention = match head & 0x0f {
            1 => Convention::Cdecl,
            2 => Convention::Stdcall,
            3 => Convention::Thiscall,
            4 => Convention::Fastcall,
            5 => Convention::Varargs,
            9 => Convention::Unmanaged,
            _ => Convention::Managed,
        };
        if head & GENERIC != 0 {
            let _arity = blob.compressed()?;
        }
        let count = blob.compressed()?;
        Ok(MethodSignature {
            convention,
            returns: wrap(self.any_type(blob)?),
            parameters: self.types(blob, count, wrap)?,
        })
    }

    fn types<T>(&mut self, blob: &mut Reader, count: u32, wrap: impl Fn(B::Type) -> T) -> Result<Vec<T>> {
        // The count is only a claim until that many types have been read.
        let mut types = Vec::with_capacity(count.min(32) as usize);
        for _ in 0..count {
            types.push(wrap(self.any_type(blob)?));
        }
        Ok(types)
    }

    #[inline]
    fn any_type(&mut self, blob: &mut Reader) -> Result<B::Type> {
        self.depth += 1;
        self.types += 1;
        if self.depth > limits::NESTING || self.types > limits::SIGNATURE_TYPES {
            return Err(self.past_limit());
        }
        let code = blob.byte()?;
        let decoded = match Primitive::from_code(code) {
            Some(primitive) => Ok(self.builder.primitive(primitive)),
            None => self.composite(code, blob),
        };
        self.depth -= 1;
        decoded
    }

    #[inline(never)]
    fn composite(&mut self, code: u8, blob: &mut Reader) -> Result<B::Type> {
        match code {
            element::CLASS | element::VALUETYPE => self.token_type(self.token(blob)?, code == element::VALUETYPE),
            element::GENERICINST => self.generic_instance(blob),
            element::VAR => Ok(self.builder.parameter(Owner::Type, blob.compressed()?)),
            element::MVAR => Ok(self.builder.parameter(Owner::Method, blob.compressed()?)),
            element::SZARRAY => self.any_type(blob).map(|element| self.builder.array(element, None)),
            element::ARRAY => {
                let element = self.any_type(blob)?;
                Ok(self.builder.array(element, Some(array_rank(blob)?)))
            }
            element::PTR => self.any_type(blob).map(|target| self.builder.pointer(target)),
            element::BYREF => self.any_type(blob).map(|target| self.builder.by_ref(target)),
            element::FNPTR => self.method_signature(blob, identity).map(|signature| self.builder.function(signature)),
            element::CMOD_REQD | element::CMOD_OPT => {
                let modifier = self.token(blob)?;
                self.any_type(blob).map(|inner| self.builder.modified(inner, modifier, code == element::CMOD_REQD))
            }
            element::SENTINEL | element::PINNED => self.any_type(blob),
            _ => Err(blob.invalid(format_args!("has the unknown element type {code:#04x}"))),
        }
    }

    fn generic_instance(&mut self, blob: &mut Reader) -> Result<B::Type> {
        let is_value_type = blob.byte()? == element::VALUETYPE;
        let name = self.token(blob)?;
        if name.table == Table::TypeSpec {
            return Err(blob.invalid("gives type arguments to a type spec"));
        }
        let count = blob.compressed()?;
        self.types(blob, count, identity).map(|arguments| self.builder.named(name, is_value_type, arguments))
    }

    #[inline(always)]
    fn token_type(&mut self, token: Token, is_value_type: bool) -> Result<B::Type> {
        match self.metadata.get::<rows::TypeSpec>(token) {
            Some(spec) => self.spec(spec),
            None => Ok(self.builder.named(token, is_value_type, Vec::new())),
        }
    }

    #[inline(never)]
    fn spec(&mut self, spec: rows::TypeSpec) -> Result<B::Type> {
        self.any_type(&mut Reader::new(spec.signature(), "the signature"))
    }

    /// A `TypeDefOrRefOrSpecEncoded` (II.23.2.8).
    #[inline(always)]
    fn token(&self, blob: &mut Reader) -> Result<Token> {
        let token = Token::from_cell(Column::Coded(Coded::TypeDefOrRef), blob.compressed()?);
        let existing = token.filter(|token| token.row <= self.metadata.count(token.table));
        existing.ok_or_else(|| blob.invalid("names a type that does not exist"))
    }

    #[cold]
    fn past_limit(&self) -> Fault {
        match self.depth > limits::NESTING {
            true => Fault::limit(format_args!("a signature is nested over {} levels deep", limits::NESTING)),
            false => Fault::limit(format_args!("a signature has over {} types", grouped(limits::SIGNATURE_TYPES))),
        }
    }
}

impl<'a> Metadata<'a> {
    /// Its [`generic_type`](Self::generic_type) if it has one, and else the token itself.
    pub(crate) fn without_arguments(&'a self, ty: Token) -> Token {
        self.generic_type(ty).unwrap_or(ty)
    }

    /// The `TypeDef` or `TypeRef` that a `TypeSpec` gives arguments to. `None` for any other token.
    pub(crate) fn generic_type(&'a self, spec: Token) -> Option<Token> {
        let rest = self.get::<rows::TypeSpec>(spec)?.signature().strip_prefix(&[element::GENERICINST])?.get(1..)?;
        Token::from_cell(Column::Coded(Coded::TypeDefOrRef), Reader::new(rest, "the signature").compressed().ok()?)
    }
}

/// Whether the signature of a `MemberRef` is a field's.
pub(crate) fn is_field(signature: &[u8]) -> bool {
    signature.first().is_some_and(|head| head & 0x0f == FIELD)
}

pub(crate) fn is_varargs(signature: &[u8]) -> bool {
    signature.first().is_some_and(|head| head & 0x0f == 5)
}

pub(crate) fn has_this(signature: &[u8]) -> bool {
    signature.first().is_some_and(|head| head & 0x20 != 0)
}

/// How many type parameters a method's signature has.
pub(crate) fn generic_arity(signature: &[u8]) -> u32 {
    match signature {
        [head, rest @ ..] if head & GENERIC != 0 => Reader::new(rest, "the signature").compressed().unwrap_or(0),
        _ => 0,
    }
}

/// Reads an `ArrayShape` (II.23.2.13). Sizes and lower bounds are no part of an array's type.
fn array_rank(blob: &mut Reader) -> Result<u8> {
    let rank = blob.compressed()?;
    for _sizes_then_bounds in 0..2 {
        let count = blob.compressed()?;
        if count > rank {
            return Err(blob.invalid("has an array with more bounds than dimensions"));
        }
        (0..count).try_for_each(|_| blob.compressed().map(drop))?;
    }
    let valid = u8::try_from(rank).ok().filter(|&rank| rank > 0);
    valid.ok_or_else(|| blob.invalid(format_args!("has an array of {rank} dimensions")))
}

//! What a .NET type is to TypeScript.

mod catalog;
pub(super) mod identifier;
pub(super) mod libs;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::arguments::Conversions;
use crate::describing::comments::Reader;
use crate::jobs::tsonic::bindings::semantics::source_primitive;
use crate::reading::model::{Hierarchy, MethodSignature, Model, Module, Primitive, Shape, Ty, TypeName};
pub(super) use catalog::{Catalog, Entry};

/// A type without its nullability.
#[derive(Clone, Copy)]
pub(super) enum Meaning<'t, 'a> {
    /// `object`, and whatever no package declares.
    Unknown,
    /// A keyword, or one of the names that `@tsonic/core` has for a number or a string.
    Primitive(&'static str),
    /// Any delegate.
    Function,
    Named(&'a Entry, &'t [Ty<'a>]),
    Parameter {
        is_of_type: bool,
        index: usize,
    },
    Array(&'t Ty<'a>),
    Pointer(&'t Ty<'a>),
    FunctionPointer(&'t MethodSignature<Ty<'a>>),
}

/// One thread's way to the catalog, the model and the comments.
pub(super) struct Finder<'a> {
    pub(super) catalog: &'a Catalog,
    pub(super) reader: Reader<'a>,
    known: RefCell<FxHashMap<TypeName<'a>, Option<&'a Entry>>>,
    pub(super) conversions: RefCell<FxHashMap<Option<&'a Module>, Rc<Conversions<'a>>>>,
    gaps: RefCell<Gaps<'a>>,
}

/// The assemblies and namespaces for lack of which declarations say less than they could.
#[derive(Default)]
pub(super) struct Gaps<'a> {
    /// No package declares a type of theirs that is used.
    pub(super) undeclared: BTreeSet<&'a str>,
    /// A package declares a supertype of theirs, but they were not found.
    pub(super) unread: BTreeSet<&'a str>,
    /// The namespaces of the inputs that the user left out, and of which a type is used.
    pub(super) left_out: BTreeSet<&'a str>,
}

impl Gaps<'_> {
    pub(super) fn with(mut self, other: &Self) -> Self {
        self.undeclared.extend(&other.undeclared);
        self.unread.extend(&other.unread);
        self.left_out.extend(&other.left_out);
        self
    }
}

impl<'a> Finder<'a> {
    pub(super) fn new(catalog: &'a Catalog, reader: Reader<'a>) -> Self {
        Self { catalog, reader, known: RefCell::default(), conversions: RefCell::default(), gaps: RefCell::default() }
    }

    pub(super) fn hierarchy(&self) -> &Hierarchy<'a> {
        &self.reader.hierarchy
    }

    pub(super) fn model(&self) -> &'a Model {
        self.hierarchy().model
    }

    pub(super) fn into_gaps(self) -> Gaps<'a> {
        self.gaps.into_inner()
    }

    pub(super) fn note_unread(&self, supertype: &Ty<'a>) {
        self.gaps.borrow_mut().unread.extend(supertype.name().and_then(TypeName::assembly));
    }

    fn note_undeclared(&self, name: TypeName<'a>) {
        let (model, mut gaps) = (self.model(), self.gaps.borrow_mut());
        match model.resolve(name) {
            // An interface that is not visible can be implemented, and is nobody's loss.
            Some(ty) if !model.lists_type(ty) => {}
            Some(ty) if ty.module.is_input && model.leaves_out(ty.namespace()) => {
                _ = gaps.left_out.insert(ty.namespace())
            }
            _ => gaps.undeclared.extend(name.assembly()),
        }
    }

    pub(super) fn find(&self, name: TypeName<'a>) -> Option<&'a Entry> {
        *self.known.borrow_mut().entry(name).or_insert_with(|| {
            let found = self.catalog.find(name);
            if found.is_none() {
                self.note_undeclared(name);
            }
            found
        })
    }

    /// The type's meaning, and whether it can be null.
    pub(super) fn meaning<'t>(&self, ty: &'t Ty<'a>) -> (Meaning<'t, 'a>, bool) {
        if let Some(value) = ty.nullable_value() {
            return (self.meaning(value).0, true);
        }
        let in_system =
            |full_name| self.catalog.named(full_name).map_or(Meaning::Unknown, |it| Meaning::Named(it, &[]));
        let meaning = match &ty.shape {
            Shape::Dynamic | Shape::Primitive(Primitive::Object) => Meaning::Unknown,
            Shape::Primitive(Primitive::Void) => Meaning::Primitive("void"),
            Shape::Primitive(primitive) | Shape::Native(primitive) => {
                source_primitive(primitive.name()).map_or_else(|| in_system(primitive.full_name()), Meaning::Primitive)
            }
            Shape::Named { name, arguments, .. } => match name.in_system() {
                Some("Object" | "ValueType") => Meaning::Unknown,
                Some("Enum") => Meaning::Primitive("number"),
                Some("Delegate" | "MulticastDelegate") => Meaning::Function,
                Some(own) if let Some(primitive) = source_primitive(own) => Meaning::Primitive(primitive),
                _ => match self.find(*name) {
                    Some(entry) => Meaning::Named(entry, if entry.is_enum { &[] } else { arguments }),
                    None => Meaning::Unknown,
                },
            },
            Shape::Parameter { scope, index, .. } => {
                Meaning::Parameter { is_of_type: scope.is_some(), index: *index as usize }
            }
            Shape::Array { element, rank: None } => Meaning::Array(element),
            // The compiler takes `T[][]` for an array of arrays, which a matrix is not.
            Shape::Array { .. } => in_system("System.Array"),
            Shape::Pointer(target) => Meaning::Pointer(target),
            Shape::Ref(target) => return self.meaning(target),
            Shape::Function(signature) => Meaning::FunctionPointer(signature),
        };
        (meaning, ty.is_nullable)
    }
}

/// The type of TypeScript's own behind the name of a primitive.
pub(super) fn carrier(primitive: &'static str) -> &'static str {
    match primitive {
        "void" | "boolean" | "string" => primitive,
        "char" => "string",
        _ => "number",
    }
}

//! A set of assemblies as types and members in C#'s view. It knows nothing of any output format.
//!
//! [`Type`] is a handle that reads its row on demand. [`Member`] is built when asked for and dropped after use, so there
//! is never a tree of the whole API. Only what takes a [`Model`] can open a reference.

mod assembly;
mod attributes;
mod inheritance;
mod members;
mod types;

use std::sync::Arc;

use rustc_hash::FxHashSet;

pub(crate) use assembly::finder::{Demand, Opener, ReferenceFinder};
pub use assembly::identity::AssemblyName;
pub(crate) use assembly::identity::{dotted, hexadecimal};
pub(crate) use assembly::listing::{Listed, Namespace};
pub(crate) use assembly::load::{Assembly, InputAssemblies, Tolerance};
pub(crate) use assembly::mapped::{ItemKey, Mapped, Mappings, Topic};
pub(crate) use assembly::module::{Module, unreadable};
pub(crate) use attributes::custom::{Argument, Attribute, AttributeData, Value, enum_members};
pub(crate) use attributes::known::Known;
pub(crate) use attributes::stability::{DiagnosticId, Experimental, Obsolete};
pub(crate) use inheritance::extension::Extensions;
pub(crate) use inheritance::hierarchy::{Hierarchy, Instance, Members, Supertypes};
pub(crate) use inheritance::relations::Relations;
pub(crate) use members::address::MemberAddress;
pub(crate) use members::blocks::InBlock;
pub(crate) use members::member::{Access, Accessor, Member, MemberKind, Parameter, Passing, Traits, simple_name};
pub(crate) use members::operators::Operator;
pub(crate) use members::read::Declared;
pub(crate) use types::definition::Type;
pub use types::definition::TypeKind;
pub(crate) use types::generics::{Primary, Substitution, TypeParameter, Variance};
pub(crate) use types::layout::Layout;
pub(crate) use types::name::TypeName;
pub(crate) use types::ty::{Shape, Ty};

use crate::base::input::Journal;
pub(crate) use crate::reading::ecma::signature::{Convention, MethodSignature};
pub(crate) use crate::reading::ecma::{Constant, Primitive, Token};

/// The input assemblies, and the references that have been needed so far.
pub(crate) struct Model {
    /// The inputs come first, ordered by assembly name. References follow in the order in which threads asked.
    modules: boxcar::Vec<Module>,
    input_count: usize,
    references: assembly::resolve::References,
    journal: Arc<Journal>,
    /// Whether internal and private types and members are listed.
    pub(crate) private: bool,
    /// The namespaces of the inputs that are not listed.
    left_out: FxHashSet<String>,
    pub(crate) mappings: Mappings,
}

impl Model {
    pub(crate) fn inputs(&self) -> impl Iterator<Item = &Module> {
        (0..self.input_count).map(|id| &self.modules[id])
    }

    /// Whether the module is one of its own, and not another model's.
    pub(crate) fn has(&self, module: &Module) -> bool {
        self.modules.get(module.id) == Some(module)
    }

    /// The module that describes the assembly of `module`.
    pub(crate) fn manifest(&self, module: &Module) -> &Module {
        &self.modules[module.assembly.start]
    }

    pub(crate) fn journal(&self) -> &Journal {
        &self.journal
    }

    /// Whether something of this accessibility is listed.
    pub(crate) fn lists(&self, access: Access) -> bool {
        self.private || access.is_visible()
    }
}

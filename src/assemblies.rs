//! The public view of the model: open assemblies, walk their types and members, get their UIDs.

use std::fmt;
use std::sync::Arc;

use rayon::prelude::*;

use crate::docfx::Dialect;
use crate::input::Journal;
use crate::model::{self, Listed, Model};
use crate::names::{self, clr, uid};
use crate::{Error, Inputs, Result, TypeKind, Warning, mdc};

/// The model that every format writes from, with the mappings applied.
pub(crate) fn open(inputs: &Inputs, journal: &Arc<Journal>) -> Result<Model> {
    let mut model = Model::open(inputs, journal)?;
    mdc::apply(&inputs.mappings, &mut model)?;
    Ok(model)
}

/// A set of assemblies, mapped into memory and checked.
///
/// ```no_run
/// let assemblies = dllmeta::Assemblies::open(&dllmeta::Inputs::new(["lib/Zoo.dll"]))?;
/// for ty in assemblies.types() {
///     println!("{} has {} members", ty.uid(), ty.members().len());
/// }
/// # Ok::<(), dllmeta::Error>(())
/// ```
pub struct Assemblies {
    pub(crate) model: Model,
}

/// A class, struct, interface, enum or delegate.
pub struct Type<'a> {
    model: &'a Model,
    listed: Listed<'a>,
}

/// A constructor, method, operator, field, property or event.
pub struct Member<'a>(model::Member<'a>);

/// What sort of member something is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MemberKind {
    /// An instance constructor.
    Constructor,
    /// A method or finalizer.
    Method,
    /// An operator or conversion that C# can declare.
    Operator,
    /// A field, a constant, or a member of an enum.
    Field,
    /// A property or indexer.
    Property,
    /// An event.
    Event,
}

impl Assemblies {
    /// Opens the inputs. Their references are opened only when something needs them.
    pub fn open(inputs: &Inputs) -> Result<Self> {
        Ok(Self { model: open(inputs, &Arc::default())? })
    }

    /// The types that the inputs ask for, by namespace and then name. One that two assemblies define comes once.
    pub fn types(&self) -> impl Iterator<Item = Type<'_>> {
        let listed = self.model.namespaces().into_iter().flat_map(|namespace| namespace.types);
        listed.map(|listed| Type { model: &self.model, listed })
    }

    /// The UID of every namespace, type and member, sorted, none twice.
    pub fn uids(&self, dialect: Dialect) -> Vec<String> {
        let namespaces = self.model.namespaces();
        let of_type = |listed: &Listed| {
            let members = listed.members(|member| self.model.lists(member.access));
            let mut uids: Vec<_> =
                members.iter().map(|member| names::text(|out| dialect.spelling().member(out, member))).collect();
            uids.push(names::text(|out| uid::definition(out, listed.ty.name())));
            uids
        };
        let mut uids: Vec<_> =
            namespaces.par_iter().flat_map(|namespace| &namespace.types).flat_map_iter(of_type).collect();
        uids.extend(
            namespaces.iter().filter(|namespace| !namespace.name.is_empty()).map(|namespace| namespace.name.into()),
        );
        uids.par_sort_unstable();
        uids.dedup();
        uids
    }

    /// What the user should know of all that has been read so far.
    pub fn warnings(&self) -> Vec<Warning> {
        self.model.journal().warnings()
    }

    /// The inputs that [`Inputs::keep_going`] carried on without.
    pub fn failures(&self) -> Vec<Error> {
        self.model.journal().failures()
    }
}

impl<'a> Type<'a> {
    /// Its documentation comment ID without the `T:`, such as ``System.Collections.Generic.List`1.Enumerator``.
    pub fn uid(&self) -> String {
        names::text(|out| uid::definition(out, self.listed.ty.name()))
    }

    /// Its name as the runtime has it, such as ``System.Collections.Generic.List`1+Enumerator``.
    pub fn full_name(&self) -> String {
        names::text(|out| clr::full_name(out, self.listed.ty.name()))
    }

    /// Empty for the global namespace.
    pub fn namespace(&self) -> &'a str {
        self.listed.ty.namespace()
    }

    /// The name of the assembly that defines it, or of several the first by name.
    pub fn assembly(&self) -> &'a str {
        &self.listed.ty.module.assembly_name
    }

    /// What sort of type it is.
    pub fn kind(&self) -> TypeKind {
        self.listed.ty.kind()
    }

    /// The members that it declares, without accessors and nested types.
    pub fn members(&self) -> Vec<Member<'a>> {
        self.listed.members(|member| self.model.lists(member.access)).into_iter().map(Member).collect()
    }
}

impl<'a> Member<'a> {
    /// Its documentation comment ID without the prefix, such as `System.String.Split(System.Char[])`.
    pub fn uid(&self) -> String {
        names::text(|out| uid::ROSLYN.member(out, &self.0))
    }

    /// Its name in metadata, such as `Add`, `.ctor` or `op_Addition`.
    pub fn name(&self) -> &'a str {
        self.0.name
    }

    /// What sort of member it is.
    pub fn kind(&self) -> MemberKind {
        match self.0.kind {
            model::MemberKind::Constructor => MemberKind::Constructor,
            model::MemberKind::Method | model::MemberKind::Finalizer => MemberKind::Method,
            model::MemberKind::Operator | model::MemberKind::Conversion => MemberKind::Operator,
            model::MemberKind::Field => MemberKind::Field,
            model::MemberKind::Property => MemberKind::Property,
            model::MemberKind::Event => MemberKind::Event,
        }
    }
}

impl fmt::Debug for Assemblies {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.model.inputs()).finish()
    }
}

impl fmt::Debug for Type<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Type").field(&self.uid()).finish()
    }
}

impl fmt::Debug for Member<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Member").field(&self.uid()).finish()
    }
}

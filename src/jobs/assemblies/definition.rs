//! A type's definition.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

use super::{Accessibility, Assemblies, Attribute, Comment, GenericParameter, Member, TypeRef};
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::{self, Declarer, Keywords, Language, Style, TypeHeader, clr, uid};
use crate::reading::model::{self, Hierarchy, Instance, Known, Listed, Members};
use crate::{Result, TypeKind};

/// A class, struct, interface, enum or delegate. It is a handle, and reads from the file when asked.
#[derive(Clone, Copy)]
pub struct Type<'a> {
    pub(super) assemblies: &'a Assemblies,
    pub(super) ty: model::Type<'a>,
    /// If more than one input defines it.
    merged: Option<&'a Listed<'a>>,
}

impl<'a> Type<'a> {
    pub(super) fn new(assemblies: &'a Assemblies, ty: model::Type<'a>) -> Self {
        Self { assemblies, ty, merged: None }
    }

    pub(crate) fn listed(assemblies: &'a Assemblies, listed: &'a Listed<'a>) -> Self {
        Self { assemblies, ty: listed.ty, merged: Some(listed).filter(|listed| !listed.others.is_empty()) }
    }

    /// Its documentation comment ID without the `T:`, such as ``System.Collections.Generic.List`1.Enumerator``.
    pub fn uid(&self) -> String {
        uid::type_uid(self.ty.name())
    }

    /// Its name in metadata, such as ``List`1``.
    pub fn name(&self) -> &'a str {
        self.ty.metadata_name()
    }

    /// Its name as the runtime has it, such as ``System.Collections.Generic.List`1+Enumerator``.
    pub fn full_name(&self) -> String {
        names::text(|out| clr::full_name(out, self.ty.name()))
    }

    /// Empty for the global namespace.
    pub fn namespace(&self) -> &'a str {
        self.ty.namespace()
    }

    /// The name of the assembly that defines it, or of several the first by name.
    pub fn assembly(&self) -> &'a str {
        &self.ty.module.assembly_name
    }

    /// What sort of type it is.
    pub fn kind(&self) -> TypeKind {
        self.ty.kind()
    }

    /// Its own, whatever that of the types around it.
    pub fn accessibility(&self) -> Accessibility {
        Accessibility::of(self.ty.access())
    }

    /// Whether it is a static class, which is neither abstract nor sealed.
    pub fn is_static(&self) -> bool {
        self.ty.is_static()
    }

    /// Also true of an interface.
    pub fn is_abstract(&self) -> bool {
        self.ty.is_abstract()
    }

    /// Also true of a struct, enum or delegate.
    pub fn is_sealed(&self) -> bool {
        self.ty.is_sealed()
    }

    /// Whether it is a `record` or a `record struct`.
    pub fn is_record(&self) -> bool {
        self.ty.is_record()
    }

    /// Whether it is a `readonly struct`.
    pub fn is_readonly(&self) -> bool {
        self.ty.has(Known::IsReadOnly)
    }

    /// Whether it is a `ref struct`.
    pub fn is_ref_struct(&self) -> bool {
        self.ty.has(Known::IsByRefLike)
    }

    /// The type that it is nested in.
    pub fn declaring_type(&self) -> Option<Self> {
        self.ty.enclosing().map(|ty| Self::new(self.assemblies, ty))
    }

    /// The types directly in it, in metadata order.
    pub fn nested_types(&self) -> Vec<Self> {
        let model = self.assemblies.model();
        let listed = self.ty.nested().filter(|ty| model.lists(ty.access()) && !ty.metadata_name().starts_with('<'));
        listed.map(|ty| Self::new(self.assemblies, ty)).collect()
    }

    /// Those of the types around it come first, as in metadata.
    pub fn generic_parameters(&self) -> Vec<GenericParameter<'a>> {
        GenericParameter::all(self.assemblies, self.ty.type_parameters())
    }

    /// `None` for an interface and for `System.Object`.
    pub fn base_type(&self) -> Option<TypeRef<'a>> {
        self.ty.annotated_base().map(|base| TypeRef::new(self.assemblies, base))
    }

    /// The interfaces that its own metadata names.
    pub fn interfaces(&self) -> Vec<TypeRef<'a>> {
        self.ty.annotated_interfaces().map(|interface| TypeRef::new(self.assemblies, interface)).collect()
    }

    /// From the nearest to `System.Object`, or to the first whose assembly is not found, with type arguments put in.
    pub fn all_base_types(&self) -> Result<Vec<TypeRef<'a>>> {
        Ok(self.references(&self.hierarchy().supertypes(self.ty)?.bases))
    }

    /// Also those that it has through base types and other interfaces, as far as their assemblies are found.
    pub fn all_interfaces(&self) -> Result<Vec<TypeRef<'a>>> {
        Ok(self.references(&self.hierarchy().supertypes(self.ty)?.interfaces))
    }

    /// The integer type of an enum's values.
    pub fn enum_underlying_type(&self) -> Option<TypeRef<'a>> {
        let underlying = (self.kind() == TypeKind::Enum).then(|| self.ty.underlying_type())??;
        Some(TypeRef::new(self.assemblies, underlying))
    }

    /// The members that it declares, without accessors and nested types.
    ///
    /// Those of an `extension` block come as the static methods that implement them.
    pub fn members(&self) -> Vec<Member<'a>> {
        let hierarchy = self.hierarchy();
        Member::all(self.assemblies, self.listed_among(|ty| hierarchy.compiled_members(ty)))
    }

    /// In metadata order.
    pub fn attributes(&self) -> Vec<Attribute<'a>> {
        Attribute::all(self.assemblies, self.ty, Some(self.ty.token()))
    }

    /// In C#, on one line and without attributes: `public sealed class Cat : Animal, IDisposable`.
    pub fn declaration(&self) -> Result<String> {
        let hierarchy = self.hierarchy();
        let header = TypeHeader::unfiltered(&hierarchy, self.ty)?;
        Ok(names::text(|out| Declarer::new(&hierarchy, self.assemblies.style()).ty(out, &header)))
    }

    /// From the XML file beside its assembly.
    pub fn comment(&self) -> Option<Comment> {
        Comment::read(&Reader::new(self.assemblies.library()), &Subject::of(self.ty))
    }

    pub(super) fn hierarchy(&self) -> Hierarchy<'a> {
        Hierarchy::new(self.assemblies.model())
    }

    fn references(&self, instances: &[Instance<'a>]) -> Vec<TypeRef<'a>> {
        instances.iter().map(|instance| TypeRef::new(self.assemblies, instance.ty.clone())).collect()
    }

    /// The listed ones among the `members` of all its definitions.
    pub(super) fn listed_among(
        &self,
        members: impl Fn(model::Type<'a>) -> Rc<Members<'a>>,
    ) -> Vec<Arc<model::Member<'a>>> {
        let alone = Listed { ty: self.ty, others: Vec::new() };
        self.merged.unwrap_or(&alone).annotated_members(self.assemblies.model(), members)
    }
}

impl Assemblies {
    pub(crate) fn style(&self) -> Style {
        Style::new(Language::CSharp, Keywords::of(&self.editions().newest().opened.model))
    }
}

impl PartialEq for Type<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.ty == other.ty
    }
}

impl Eq for Type<'_> {}

impl Hash for Type<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.ty.hash(state);
    }
}

impl fmt::Debug for Type<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Type").field(&self.uid()).finish()
    }
}

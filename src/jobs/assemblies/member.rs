//! A member of a type.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::{Assemblies, Attribute, Comment, GenericParameter, Parameter, Passing, Type, TypeRef, Value};
use crate::Result;
use crate::describing::comments::{Reader, Subject};
use crate::describing::names::{self, Declarer, uid};
use crate::reading::model::{self, Access, Hierarchy, Traits};

/// A constructor, method, operator, field, property or event. Its flags are those that C# would write.
#[derive(Clone)]
pub struct Member<'a> {
    assemblies: &'a Assemblies,
    siblings: Arc<Siblings<'a>>,
    position: usize,
}

/// Members that were asked for together.
///
/// To find what one of them inherits is most of the work for all, so what depends on that is made for all at once.
struct Siblings<'a> {
    members: Vec<Arc<model::Member<'a>>>,
    comments: OnceLock<Vec<Option<Comment>>>,
    declarations: OnceLock<Vec<String>>,
}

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

/// Who can use a type or member, from the fewest to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Accessibility {
    /// `private`
    Private,
    /// `private protected`
    PrivateProtected,
    /// `internal`
    Internal,
    /// `protected`
    Protected,
    /// `protected internal`
    ProtectedInternal,
    /// `public`
    Public,
}

/// A method of a property or event.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Accessor<'a> {
    /// Such as `get_Count`.
    pub name: &'a str,
    /// It can be less than that of its member, and private where only public members are listed.
    pub accessibility: Accessibility,
}

impl Accessibility {
    pub(super) fn of(access: Access) -> Self {
        match access {
            Access::Private => Self::Private,
            Access::PrivateProtected => Self::PrivateProtected,
            Access::Internal => Self::Internal,
            Access::Protected => Self::Protected,
            Access::ProtectedInternal => Self::ProtectedInternal,
            Access::Public => Self::Public,
        }
    }
}

/// A method for each trait that a member can be asked for.
macro_rules! flags {
    ($($(#[$doc:meta])* $name:ident = $flag:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(&self) -> bool {
            self.inner().is(Traits::$flag)
        }
    )*};
}

impl<'a> Member<'a> {
    pub(super) fn all(assemblies: &'a Assemblies, members: Vec<Arc<model::Member<'a>>>) -> Vec<Self> {
        let siblings = Arc::new(Siblings { members, comments: OnceLock::new(), declarations: OnceLock::new() });
        (0..siblings.members.len()).map(|position| Self { assemblies, siblings: siblings.clone(), position }).collect()
    }

    fn inner(&self) -> &model::Member<'a> {
        &self.siblings.members[self.position]
    }

    pub(super) fn comment_prefix(&self) -> &'static str {
        uid::comment_prefix(self.inner())
    }

    /// Its documentation comment ID without the prefix, such as `System.String.Split(System.Char[])`.
    pub fn uid(&self) -> String {
        names::text(|out| uid::ROSLYN.member(out, self.inner()))
    }

    /// Its name in metadata, such as `Add`, `.ctor` or `op_Addition`.
    pub fn name(&self) -> &'a str {
        self.inner().name
    }

    /// What sort of member it is.
    pub fn kind(&self) -> MemberKind {
        match self.inner().kind {
            model::MemberKind::Constructor => MemberKind::Constructor,
            model::MemberKind::Method | model::MemberKind::Finalizer => MemberKind::Method,
            model::MemberKind::Operator | model::MemberKind::Conversion => MemberKind::Operator,
            model::MemberKind::Field => MemberKind::Field,
            model::MemberKind::Property => MemberKind::Property,
            model::MemberKind::Event => MemberKind::Event,
        }
    }

    /// The type that it is a member of.
    pub fn declaring_type(&self) -> Type<'a> {
        Type::new(self.assemblies, self.inner().owner)
    }

    /// For a property or event, that of the more open accessor.
    pub fn accessibility(&self) -> Accessibility {
        Accessibility::of(self.inner().access)
    }

    flags! {
        /// Also true of a constant.
        is_static = STATIC;
        /// Not true of an abstract member or an override.
        is_virtual = VIRTUAL;
        /// Also true of an interface's member without a body.
        is_abstract = ABSTRACT;
        /// Whether it overrides a member of a base class.
        is_override = OVERRIDE;
        /// Whether it is a `sealed override`.
        is_sealed = SEALED;
        /// Whether it calls native code, as with `[DllImport]`.
        is_extern = EXTERN;
        /// Whether it is a constant, or a member of an enum.
        is_const = CONST;
        /// Whether it is a field that only constructors set, or a member that does not change its struct.
        is_readonly = READONLY;
        /// Whether it is `required`.
        is_required = REQUIRED;
        /// Whether it is a property with `init`.
        is_init_only = INIT_ONLY;
        /// Whether its first parameter has `this`.
        is_extension = EXTENSION;
    }

    /// What a method returns, or the type of a field, property or event.
    pub fn ty(&self) -> TypeRef<'a> {
        TypeRef::new(self.assemblies, self.inner().result.ty.clone())
    }

    /// Whether [`ty`](Self::ty) is given by value, as `ref` or as `ref readonly`.
    pub fn passing(&self) -> Passing {
        Passing::of(self.inner().result.passing)
    }

    /// Those of a method or indexer.
    pub fn parameters(&self) -> Vec<Parameter<'a>> {
        let member = self.inner();
        member.parameters.iter().map(|parameter| Parameter::new(self.assemblies, member.owner, parameter)).collect()
    }

    /// Those of a generic method.
    pub fn generic_parameters(&self) -> Vec<GenericParameter<'a>> {
        GenericParameter::all(self.assemblies, self.inner().type_parameters())
    }

    /// The value of a constant, or of a member of an enum.
    pub fn constant(&self) -> Option<Value<'a>> {
        self.inner().result.value.as_ref().map(Value::of)
    }

    /// A property's `get`, or an event's `add`.
    pub fn getter(&self) -> Option<Accessor<'a>> {
        self.inner().getter.map(accessor)
    }

    /// A property's `set` or `init`, or an event's `remove`.
    pub fn setter(&self) -> Option<Accessor<'a>> {
        self.inner().setter.map(accessor)
    }

    /// The interface that it implements explicitly. Such members are private, so only `Inputs::private` lists them.
    pub fn explicit_interface(&self) -> Option<TypeRef<'a>> {
        self.inner().explicit_interface().map(|interface| TypeRef::new(self.assemblies, interface))
    }

    /// The member of the nearest base class that it overrides, as that declares it. `None` too if it is not found.
    pub fn overridden(&self) -> Result<Option<Self>> {
        if !self.is_override() {
            return Ok(None);
        }
        let overridden = self.assemblies.overrides.overridden(self.assemblies.model(), self.inner())?;
        Ok(overridden.and_then(|member| Self::all(self.assemblies, vec![Arc::new(member)]).pop()))
    }

    /// In metadata order.
    pub fn attributes(&self) -> Vec<Attribute<'a>> {
        Attribute::all(self.assemblies, self.inner().owner, Some(self.inner().token))
    }

    /// Those that a method has as `[return: ...]`.
    pub fn return_attributes(&self) -> Vec<Attribute<'a>> {
        let member = self.inner();
        Attribute::all(self.assemblies, member.owner, member.result.token.filter(|_| member.kind.is_method()))
    }

    /// In C#, without attributes: `public override string Speak(int times)`.
    ///
    /// It is one line, but for a member of an `extension` block, which stands within that block.
    pub fn declaration(&self) -> String {
        self.among_siblings(&self.siblings.declarations, |members| {
            let hierarchy = Hierarchy::new(self.assemblies.model());
            let declarer = Declarer::new(&hierarchy, self.assemblies.style());
            members.iter().map(|member| names::text(|out| declarer.member(out, member, &[]))).collect()
        })
    }

    /// From the XML file beside its assembly. An override or implementation without one inherits it.
    pub fn comment(&self) -> Option<Comment> {
        self.among_siblings(&self.siblings.comments, |members| {
            let reader = Reader::new(self.assemblies.library());
            members.iter().map(|member| Comment::read(&reader, &Subject::Member(Arc::clone(member)))).collect()
        })
    }

    /// This member's part of what `make` gives for all the siblings, which is kept in `cell`.
    fn among_siblings<T: Clone>(
        &self,
        cell: &OnceLock<Vec<T>>,
        make: impl FnOnce(&[Arc<model::Member<'a>>]) -> Vec<T>,
    ) -> T {
        // Making them can open an assembly, so no other thread is made to wait for it.
        let all = cell.get().unwrap_or_else(|| {
            let all = make(&self.siblings.members);
            cell.get_or_init(|| all)
        });
        all[self.position].clone()
    }
}

fn accessor(accessor: model::Accessor<'_>) -> Accessor<'_> {
    Accessor { name: accessor.name, accessibility: Accessibility::of(accessor.access) }
}

impl fmt::Debug for Member<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Member").field(&self.uid()).finish()
    }
}

//! Signatures as [`Ty`] values.

use super::ty::Modifier;
use crate::reading::ecma::signature::{Decoder, Owner, TypeBuilder, is_field};
use crate::reading::model::{Convention, MethodSignature, Module, Primitive, Shape, Token, Ty, Type, TypeName};

/// The type and method whose parameters a signature can mention.
///
/// Opening a module checks the signatures of all its definitions. One that does not decode all the same, which only a
/// `MemberRef` can have, reads as `void`.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) owner: Type<'a>,
    pub(crate) method: Option<Token>,
}

impl<'a> Scope<'a> {
    pub(crate) fn of(owner: Type<'a>) -> Self {
        Self { owner, method: None }
    }

    pub(crate) fn type_of(mut self, token: Token) -> Ty<'a> {
        let decoded = Decoder::new(self.owner.module.metadata(), &mut self).type_of(token);
        decoded.map_or_else(|_| Primitive::Void.into(), Ty::or_primitive)
    }

    pub(crate) fn field(mut self, blob: &[u8]) -> Ty<'a> {
        Decoder::new(self.owner.module.metadata(), &mut self).field(blob).unwrap_or_else(|_| Primitive::Void.into())
    }

    pub(crate) fn method(self, blob: &[u8]) -> MethodSignature<Ty<'a>> {
        self.method_of(blob, std::convert::identity)
    }

    /// With what `wrap` makes of the result and of each parameter.
    #[inline]
    pub(crate) fn method_of<T>(mut self, blob: &[u8], wrap: impl Fn(Ty<'a>) -> T + Copy) -> MethodSignature<T> {
        Decoder::new(self.owner.module.metadata(), &mut self).method_of(blob, wrap).unwrap_or_else(|_| {
            MethodSignature {
                convention: Convention::Managed,
                returns: wrap(Primitive::Void.into()),
                parameters: Vec::new(),
            }
        })
    }
}

impl Module {
    /// What a row stands for, wherever it is used.
    pub(crate) fn type_of(&self, token: Token) -> Ty<'_> {
        Scope::of(Type::new(self, 0)).type_of(token)
    }

    /// The types in a signature of any kind, or none if it is malformed.
    pub(crate) fn types_in(&self, blob: &[u8]) -> Vec<Ty<'_>> {
        Decoder::new(self.metadata(), &mut Scope::of(Type::new(self, 0))).any_signature(blob).unwrap_or_default()
    }

    /// A signature in this module that is not known to be of any type. A field's reads as that of a method without parameters.
    pub(crate) fn signature(&self, blob: &[u8]) -> MethodSignature<Ty<'_>> {
        let scope = Scope::of(Type::new(self, 0));
        match is_field(blob) {
            true => {
                MethodSignature { convention: Convention::Managed, returns: scope.field(blob), parameters: Vec::new() }
            }
            false => scope.method(blob),
        }
    }
}

impl<'a> TypeBuilder for Scope<'a> {
    type Type = Ty<'a>;

    #[inline]
    fn primitive(&mut self, primitive: Primitive) -> Ty<'a> {
        primitive.into()
    }

    #[inline]
    fn named(&mut self, name: Token, is_value_type: bool, arguments: Vec<Ty<'a>>) -> Ty<'a> {
        match TypeName::of(self.owner.module, name) {
            Some(name) => Ty::named(name, is_value_type, arguments),
            None => Primitive::Void.into(),
        }
    }

    fn parameter(&mut self, owner: Owner, index: u32) -> Ty<'a> {
        let (scope, declaration) = match owner {
            Owner::Type => (Some(self.owner), Some(self.owner.token())),
            Owner::Method => (None, self.method),
        };
        let metadata = self.owner.module.metadata();
        let row = declaration.and_then(|declaration| metadata.generic_params(declaration).nth(index as usize));
        Ty::parameter(scope, index as usize, row.map_or("?", |row| row.name()))
    }

    fn array(&mut self, element: Ty<'a>, rank: Option<u8>) -> Ty<'a> {
        Shape::Array { element: Box::new(element), rank }.into()
    }

    fn pointer(&mut self, target: Ty<'a>) -> Ty<'a> {
        Shape::Pointer(Box::new(target)).into()
    }

    fn by_ref(&mut self, target: Ty<'a>) -> Ty<'a> {
        Shape::Ref(Box::new(target)).into()
    }

    fn function(&mut self, signature: MethodSignature<Ty<'a>>) -> Ty<'a> {
        Shape::Function(Box::new(signature)).into()
    }

    fn modified(&mut self, mut ty: Ty<'a>, modifier: Token, is_required: bool) -> Ty<'a> {
        let added = TypeName::of(self.owner.module, modifier).map(|name| Modifier { name, is_required });
        ty.modifiers = [&ty.modifiers, added.as_slice()].concat().into();
        ty
    }
}

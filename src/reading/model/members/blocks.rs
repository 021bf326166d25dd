//! The members of C# 14's `extension` blocks.
//!
//! The compiler makes a static method of each, which is what callers use. What was declared is kept apart: a nested
//! type `<G>$...` has a skeleton of each member, whose attribute names a type `<M>$...` in there that stands for the block.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::reading::model::attributes::annotate::Annotator;
use crate::reading::model::{
    Constant, Declared, Known, Member, MemberKind, Parameter, Primitive, Substitution, Token, Traits, Ty, Type,
};

/// What the name of a type of skeletons begins with.
const SKELETONS: &str = "<G>$";

impl InBlock<'_> {
    /// Cuts the comment ID or UID of a block or of a skeleton after the class that declares it.
    pub(crate) fn split_id(id: &str) -> Option<(&str, &str)> {
        let start = id.find('<').filter(|&start| id[start..].starts_with(SKELETONS))?;
        Some((id[..start].strip_suffix('.')?, &id[start..]))
    }
}

/// What a static method stands for, if it implements a member of an `extension` block or one of its accessors.
#[derive(Debug)]
pub(crate) struct InBlock<'a> {
    /// It has the block's comment and type parameters.
    pub(crate) block: Type<'a>,
    /// It has no name if all members of the block are static.
    pub(crate) receiver: Parameter<'a>,
    /// It has the member's comment and attributes.
    pub(crate) skeleton: Member<'a>,
    /// The member as it was declared, in terms of the method's type parameters.
    pub(crate) declared: Member<'a>,
    /// False for a setter whose getter is listed too, and stands for the property.
    pub(crate) is_first: bool,
}

impl<'a> Member<'a> {
    /// Its block, if it is to be shown there. From a DLL a method is not: C# can call the static one, as docfx shows it.
    pub(crate) fn shown_in_block(&self) -> Option<&InBlock<'a>> {
        self.in_block
            .as_deref()
            .filter(|in_block| in_block.declared.kind != MemberKind::Method || self.owner.is_from_source())
    }

    /// The member itself, or what its `extension` block declared. That has the kind and result to show.
    pub(crate) fn as_declared(&self) -> &Self {
        self.in_block.as_deref().map_or(self, |in_block| &in_block.declared)
    }

    /// With the receiver of an extension member, and without the value that its setter takes.
    pub(crate) fn described_parameters(&self) -> &[Parameter<'a>] {
        let is_setter = self.kind != self.as_declared().kind && self.name.starts_with("set_");
        &self.parameters[..self.parameters.len().saturating_sub(usize::from(is_setter))]
    }

    /// The member whose row has the attributes and whose ID has the comment that were written for this one.
    pub(crate) fn as_written(&self) -> &Self {
        self.in_block.as_deref().map_or(self, |in_block| &in_block.skeleton)
    }

    /// The row whose attributes to show. The compiler copies those of a method to its implementation.
    pub(crate) fn attribute_row(&self) -> Token {
        self.shown_in_block().map_or(self.token, |in_block| in_block.skeleton.token)
    }
}

impl<'a> Type<'a> {
    /// Reads these members of it, with all that C# knows of them.
    pub(crate) fn annotated(self, declared: impl Iterator<Item = Declared<'a>>) -> Vec<Member<'a>> {
        let annotator = Annotator::of(self);
        let mut members: Vec<_> = declared.map(|declared| annotator.read(declared)).collect();
        attach(self, &mut members);
        members
    }
}

/// Tells those of the annotated members of `ty` that implement a member of a block which one that is.
fn attach<'a>(ty: Type<'a>, members: &mut [Member<'a>]) {
    let mut groups = ty.nested().filter(|nested| nested.metadata_name().starts_with(SKELETONS)).peekable();
    if groups.peek().is_none() {
        return;
    }
    let mut by_signature = FxHashMap::<_, Vec<usize>>::default();
    for (position, member) in members.iter().enumerate().filter(|(_, member)| member.is(Traits::STATIC)) {
        by_signature.entry((member.name, member.signature_hash())).or_default().push(position);
    }
    for group in groups {
        let annotator = Annotator::of(group);
        for skeleton in group.declared().map(|declared| annotator.read(declared)) {
            let Some((block, receiver)) = block_of(&skeleton) else { continue };
            let mut is_first = true;
            for (token, _) in skeleton.methods() {
                let found = implementation(group, token, &receiver).and_then(|wanted| {
                    let alike = by_signature.get(&(wanted.name, wanted.signature_hash()))?;
                    alike.iter().copied().find(|&position| members[position].has_same_signature(&wanted))
                });
                let Some(method) = found.map(|position| &mut members[position]) else { continue };
                let (receiver, declared) = (receiver.clone(), declared(method, &skeleton, block.total_arity()));
                let in_block = InBlock { block, receiver, skeleton: skeleton.clone(), declared, is_first };
                (method.in_block, is_first) = (Some(Arc::new(in_block)), false);
            }
        }
    }
}

fn block_of<'a>(skeleton: &Member<'a>) -> Option<(Type<'a>, Parameter<'a>)> {
    let marker = skeleton.owner.module.known_arguments(skeleton.token, Known::ExtensionMarker, [Primitive::String])?;
    let [Constant::String(name)] = &marker[..] else { return None };
    let block = skeleton.owner.nested_named(name)?;
    let method = block.raw().methods().next().filter(|row| row.name() == "<Extension>$")?;
    Some((block, Annotator::of(block).read(block.declared_method(method)).parameters.pop()?))
}

/// The signature that implements a skeleton's method: the block's type parameters and receiver come before its own.
fn implementation<'a>(group: Type<'a>, method: Token, receiver: &Parameter<'a>) -> Option<Member<'a>> {
    let mut method = group.declared_method(group.module.metadata().get(method)?).read();
    if !method.is(Traits::STATIC) {
        method.parameters.insert(0, receiver.clone());
    }
    let count = group.total_arity() + method.type_arguments.len();
    let parameters: Box<[_]> = (0..count).map(|index| Ty::parameter(None, index, "")).collect();
    let (of_type, of_method) = parameters.split_at(group.total_arity());
    for parameter in &mut method.parameters {
        parameter.ty = Substitution { within: group, of_type, of_method }.apply(&parameter.ty).ok()?;
    }
    Some(Member { type_arguments: parameters, ..method })
}

/// The skeleton with the types of `method`, since it has numbers for the names of the block's type parameters.
fn declared<'a>(method: &Member<'a>, skeleton: &Member<'a>, block_arity: usize) -> Member<'a> {
    let mut parameters = method.parameters.clone();
    let is_setter = !skeleton.kind.is_method() && method.result.ty.is_void();
    let result = is_setter.then(|| parameters.pop()).flatten().unwrap_or_else(|| method.result.clone());
    parameters.drain(..parameters.len().saturating_sub(skeleton.parameters.len()));
    let type_arguments = method.type_arguments.get(block_arity..).unwrap_or_default().into();
    Member { owner: method.owner, token: method.token, type_arguments, parameters, result, ..skeleton.clone() }
}

//! The members of C# 14's `extension` blocks.
//!
//! The compiler makes a static method of each, which is what callers use. What was declared is kept apart: a nested
//! type `<G>$...` has a skeleton of each member, whose attribute names a type `<M>$...` in there that stands for the block.
//! The model puts the two together, so that such a member is one [`Member`] like any other.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::scan;
use crate::reading::model::attributes::annotate::Annotator;
use crate::reading::model::{
    Constant, Declared, Known, Member, Parameter, Primitive, Substitution, Token, Traits, Ty, Type,
};

/// What the name of a type of skeletons begins with.
const SKELETONS: &str = "<G>$";

impl InBlock<'_> {
    /// Cuts the comment ID or UID of a block or of a skeleton after the class that declares it.
    pub(crate) fn split_id(id: &str) -> Option<(&str, &str)> {
        let start = scan::position(id, |byte| byte.one_of(b"<")).filter(|&start| id[start..].starts_with(SKELETONS))?;
        Some((id[..start].strip_suffix('.')?, &id[start..]))
    }
}

/// What a member has for standing in an `extension` block.
#[derive(Debug)]
pub(crate) struct InBlock<'a> {
    /// The type that has the block's comment and type parameters.
    pub(crate) block: Type<'a>,
    /// What the block extends. It has no name if all members of the block are static.
    pub(crate) receiver: Parameter<'a>,
    /// The member's comment is filed under the ID of this.
    pub(crate) skeleton: Member<'a>,
    /// The static methods that implement the member, a getter before its setter. There is at least one.
    pub(crate) methods: Vec<Arc<Member<'a>>>,
}

impl<'a> Member<'a> {
    /// The member as its author wrote it. Only a static method behind a member of a block differs from that.
    pub(crate) fn as_declared(&self) -> &Self {
        self.implements.as_deref().unwrap_or(self)
    }

    /// [`as_declared`](Self::as_declared), for a caller that keeps it.
    pub(crate) fn shared_as_declared(self: &Arc<Self>) -> Arc<Self> {
        Arc::clone(self.implements.as_ref().unwrap_or(self))
    }

    /// The member as the runtime has it. For a member of a block that is its first static method, which gives it its UID.
    #[inline]
    pub(crate) fn as_compiled(&self) -> &Self {
        self.in_block.as_ref().and_then(|in_block| in_block.methods.first()).map_or(self, Arc::as_ref)
    }

    /// The block that it was declared in, also when it is asked of a static method behind the member.
    pub(crate) fn block(&self) -> Option<&InBlock<'a>> {
        self.as_declared().in_block.as_deref()
    }

    /// The arguments that a caller supplies: for a member of a block its receiver too, but not the value of its setter.
    pub(crate) fn parameters_with_receiver(&self) -> &[Parameter<'a>] {
        let compiled = self.as_compiled();
        let is_setter = compiled.kind != self.as_declared().kind && compiled.name.starts_with("set_");
        &compiled.parameters[..compiled.parameters.len().saturating_sub(usize::from(is_setter))]
    }
}

/// The members of a type as C# has them: a member of a block stands once, in the place of its first static method.
pub(crate) fn as_declared<'a>(compiled: &[Arc<Member<'a>>]) -> Vec<Arc<Member<'a>>> {
    let declared = |member: &Arc<Member<'a>>| match &member.implements {
        None => Some(Arc::clone(member)),
        Some(declared) => (declared.as_compiled().token == member.token).then(|| Arc::clone(declared)),
    };
    compiled.iter().filter_map(declared).collect()
}

impl<'a> Type<'a> {
    pub(crate) fn has_extension_blocks(self) -> bool {
        self.is_static() && self.skeleton_types().next().is_some()
    }

    fn skeleton_types(self) -> impl Iterator<Item = Self> {
        self.nested().filter(|nested| nested.metadata_name().starts_with(SKELETONS))
    }

    /// Reads these members of it, with their annotations. Each static method behind a member of a block knows that member.
    pub(crate) fn annotated(self, declared: impl Iterator<Item = Declared<'a>>) -> Vec<Arc<Member<'a>>> {
        let (annotator, mut members) = (Annotator::of(self), Vec::with_capacity(self.weight()));
        declared.for_each(|declared| members.push(Arc::new(annotator.read(declared))));
        attach(self, &mut members);
        members
    }
}

/// Tells those of the annotated members of `ty` that implement a member of a block which one that is.
fn attach<'a>(ty: Type<'a>, members: &mut [Arc<Member<'a>>]) {
    let mut groups = ty.skeleton_types().peekable();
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
            let position_of = |(token, _)| {
                let wanted = implementation(group, token, &receiver)?;
                let alike = by_signature.get(&(wanted.name, wanted.signature_hash()))?;
                // A method serves one member only, or crafted skeletons could chain members without end.
                let is_it = |own: &Member| own.implements.is_none() && own.has_same_signature(&wanted);
                alike.iter().copied().find(|&position| is_it(&members[position]))
            };
            let positions: Vec<_> = skeleton.methods().filter_map(position_of).collect();
            let methods = positions.iter().map(|&position| Arc::new(Member::clone(&members[position]))).collect();
            let member = declared(InBlock { block, receiver, skeleton, methods }).map(Arc::new);
            positions
                .into_iter()
                .for_each(|position| Arc::make_mut(&mut members[position]).implements.clone_from(&member));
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

/// The skeleton with the types of its first method, since it has numbers for the names of the block's type parameters.
/// It keeps its own row, which has the attributes that the author wrote. `None` if no method is listed.
fn declared(in_block: InBlock<'_>) -> Option<Member<'_>> {
    let (method, skeleton) = (in_block.methods.first()?, &in_block.skeleton);
    let mut parameters = method.parameters.clone();
    let is_setter = !skeleton.kind.is_method() && method.result.ty.is_void();
    let mut result = is_setter.then(|| parameters.pop()).flatten().unwrap_or_else(|| method.result.clone());
    if !skeleton.kind.is_method() {
        result.token = skeleton.result.token;
    }
    parameters.drain(..parameters.len().saturating_sub(skeleton.parameters.len()));
    let type_arguments = method.type_arguments.get(in_block.block.total_arity()..).unwrap_or_default().into();
    let member = Member { owner: method.owner, type_arguments, parameters, result, ..skeleton.clone() };
    Some(Member { in_block: Some(Arc::new(in_block)), ..member })
}

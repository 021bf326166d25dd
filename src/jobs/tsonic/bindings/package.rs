//! What the bindings of a package say differently from the generator's, so that they agree with the declarations beside them.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::selection::Binding;
use crate::reading::model::{Member, MemberKind, Parameter, Shape, Token, Traits, Ty, Type, TypeKind, TypeName};

/// What the declarations of one namespace ask of its bindings.
pub(crate) struct Package<'a> {
    pub(crate) names: &'a dyn Names,
    pub(crate) extensions: FxHashMap<(Type<'a>, Token), Extension<'a>>,
    /// The members of its interfaces that a type declares again. The compiler looks for a member where it is declared, and
    /// only there does it find its exact type.
    pub(crate) borrowed: FxHashMap<Type<'a>, FxHashSet<&'a str>>,
    /// The types that can be awaited, each with the position of the type parameter that is its result.
    pub(crate) awaitables: FxHashMap<Type<'a>, Option<usize>>,
}

/// What a package and those that it builds on call a type.
pub(crate) trait Names: Sync {
    /// Its name in TypeScript, if that is not the one which the compiler would derive.
    fn alias(&self, name: TypeName) -> Option<&str>;

    /// The assembly under which another package lists it. The compiler follows a base type only by that ID.
    fn assembly(&self, name: TypeName) -> Option<&str>;
}

impl<'a> Package<'a> {
    pub(crate) fn new(names: &'a dyn Names) -> Self {
        let (extensions, borrowed, awaitables) = Default::default();
        Self { names, extensions, borrowed, awaitables }
    }
}

/// What comes before the signature of a [`masked`] method. The compiler reads this one, which has more parameters than any call.
pub(super) const MASK: &str = "(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_):void|";

/// The names of the instance methods that are overloaded, and have a parameter with a type parameter of the method.
///
/// A signature in the bindings has lost its type arguments. The compiler would choose among such overloads, beside those of
/// the declarations, and give a lambda or the result the wrong type.
pub(super) fn masked<'a>(members: &[Binding<'a>]) -> FxHashSet<&'a str> {
    let is_open = |ty: &Ty| matches!(ty.shape, Shape::Parameter { scope: None, .. });
    let methods = members.iter().map(|it| &it.member).filter(|it| is_instance_method(it));
    let generic = methods.clone().filter(|it| it.parameters.iter().any(|parameter| parameter.ty.contains(&is_open)));
    let (generic, mut seen): (FxHashSet<_>, FxHashSet<_>) = (generic.map(|it| it.name).collect(), FxHashSet::default());
    methods.map(|it| it.name).filter(|name| generic.contains(name) && !seen.insert(*name)).collect()
}

/// The compiler's emitter is not shown such a signature, which its type checker still reads.
///
/// It takes `Func<A, B>` for the first delegate of that name, `Func<A>`, and would cut each lambda to that one's parameters.
pub(super) fn invokes_without_parameters(member: &Member) -> bool {
    member.name == "Invoke" && member.parameters.is_empty() && member.owner.kind() == TypeKind::Delegate
}

pub(super) fn is_instance_method(member: &Member) -> bool {
    member.kind == MemberKind::Method && !member.is(Traits::STATIC)
}

pub(crate) struct Extension<'a> {
    /// The name of the type of the declaration's `this`.
    pub(crate) receiver: &'a str,
    /// The compiler takes this for the most arguments of a call, the receiver among them.
    pub(crate) parameter_count: usize,
    /// Whether it is marked as an extension at all.
    pub(crate) is_listed: bool,
    /// Whether another class of the namespace has one of this name for the receiver.
    pub(crate) is_contested: bool,
}

impl<'a> Extension<'a> {
    pub(crate) fn new(method: &Member, receiver: &'a str) -> Self {
        const ANY_NUMBER: usize = 255;
        let all = &method.parameters;
        let is_open_ended = all.last().is_some_and(|it| it.is_params) && !all.iter().any(Parameter::is_by_ref);
        let parameter_count = if is_open_ended { all.len().max(ANY_NUMBER) } else { all.len() };
        Self { receiver, parameter_count, is_listed: true, is_contested: false }
    }

    /// The compiler takes what follows the last dot of the first parameter for the receiver's name. Where that is something
    /// else, the name is added, so that two overloads still differ.
    pub(super) fn signature<'s>(&self, signature: &'s str) -> Cow<'s, str> {
        let mut depth = 0_isize;
        let end = signature.find(|c| {
            depth += isize::from(c == '[') - isize::from(c == ']');
            depth == 0 && matches!(c, ',' | ')')
        });
        let (first, rest) = signature.split_at(end.unwrap_or(signature.len()));
        match first.trim_end_matches('&').rsplit(['(', '.']).next() == Some(self.receiver) {
            true => signature.into(),
            false => [first, ".", self.receiver, rest].concat().into(),
        }
    }
}

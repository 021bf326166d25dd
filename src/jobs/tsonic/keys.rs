//! The keys of a type's members: for each, the shortest form that no other shares.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::describing::names::{self, clr, csharp_keyword, separated, uid};
use crate::reading::model::{Member, MemberKind, Passing, Shape, Ty};

/// Real types need four. Only names that are made to look like each other's keys could go on, one round for each.
const MOST_ROUNDS: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// `Add`
    Name,
    /// `Run(ref int, List[])`
    Parameters,
    /// `Run<T>(List<T>[])`
    Generic,
    /// ``Run``1(System.Collections.Generic.List{``0}[])``
    Id,
}

impl Form {
    fn first(member: &Member) -> Self {
        if member.kind == MemberKind::Constructor || member.is_indexer() { Self::Parameters } else { Self::Name }
    }

    fn next(self) -> Option<Self> {
        match self {
            Self::Name => Some(Self::Parameters),
            Self::Parameters => Some(Self::Generic),
            Self::Generic => Some(Self::Id),
            Self::Id => None,
        }
    }

    fn key<'a>(self, member: &Member<'a>) -> Cow<'a, str> {
        match self {
            Self::Name => member.name.into(),
            Self::Parameters => signature(member, []).into(),
            Self::Generic => names::text(|out| write_signature(out, member, member.type_arguments.iter(), true)).into(),
            Self::Id => names::text(|out| uid::ROSLYN.member_id(out, member)).into(),
        }
    }
}

/// A different key for each member, in their order.
pub(super) fn keys<'a>(members: &[Member<'a>]) -> Vec<Cow<'a, str>> {
    let mut forms: Vec<_> = members.iter().map(Form::first).collect();
    let mut keys: Vec<_> = members.iter().zip(&forms).map(|(member, form)| form.key(member)).collect();
    for _ in 0..MOST_ROUNDS {
        let shared = shared(&keys);
        if shared.is_empty() {
            return keys;
        }
        let moves: Vec<_> = shared.into_iter().filter_map(|index| Some((index, forms[index].next()?))).collect();
        if moves.is_empty() {
            break;
        }
        for (index, form) in moves {
            (forms[index], keys[index]) = (form, form.key(&members[index]));
        }
    }
    numbered(keys)
}

/// The positions of the keys that stand more than once.
fn shared(keys: &[Cow<str>]) -> Vec<usize> {
    let mut first = FxHashMap::<&str, Option<usize>>::with_capacity_and_hasher(keys.len(), Default::default());
    let mut shared = Vec::new();
    for (index, key) in keys.iter().enumerate() {
        first
            .entry(key)
            .and_modify(|first| shared.extend(first.take().into_iter().chain([index])))
            .or_insert(Some(index));
    }
    shared
}

/// Appends `#2`, `#3` to a key when it stands for the second and third time.
fn numbered(mut keys: Vec<Cow<str>>) -> Vec<Cow<str>> {
    let written: FxHashSet<_> = keys.iter().cloned().collect();
    let mut counts = FxHashMap::<_, usize>::default();
    for key in &mut keys {
        let count = counts.entry(key.clone()).or_default();
        *count += 1;
        while *count > 1 {
            let numbered = Cow::from(format!("{key}#{count}"));
            if !written.contains(&numbered) {
                *key = numbered;
                break;
            }
            *count += 1;
        }
    }
    keys
}

/// The name, these type parameters, and the parameters as keywords and bare names: `Create<T>(T, List)`.
pub(super) fn signature<'t, 'a: 't>(member: &Member, type_parameters: impl IntoIterator<Item = &'t Ty<'a>>) -> String {
    names::text(|out| write_signature(out, member, type_parameters.into_iter(), false))
}

fn write_signature<'t, 'a: 't>(
    out: &mut String,
    member: &Member,
    type_parameters: impl Iterator<Item = &'t Ty<'a>>,
    with_arguments: bool,
) {
    out.push_str(if member.kind == MemberKind::Constructor { "ctor" } else { member.name });
    write_arguments(out, type_parameters, with_arguments);
    let (open, close) = match member.kind {
        MemberKind::Property if member.is_indexer() => ('[', ']'),
        kind if kind.is_method() => ('(', ')'),
        _ => return,
    };
    out.push(open);
    separated(out, ", ", &member.parameters, |out, parameter| {
        out.push_str(match parameter.passing {
            Passing::Value => "",
            Passing::Ref => "ref ",
            Passing::Out => "out ",
            Passing::In | Passing::RefReadonly => "in ",
        });
        write_type(out, &parameter.ty, with_arguments);
    });
    out.push(close);
}

fn write_arguments<'t, 'a: 't>(out: &mut String, types: impl Iterator<Item = &'t Ty<'a>>, with_arguments: bool) {
    let mut types = types.peekable();
    if types.peek().is_some() {
        out.push('<');
        separated(out, ", ", types, |out, ty| write_type(out, ty, with_arguments));
        out.push('>');
    }
}

fn write_type(out: &mut String, ty: &Ty, with_arguments: bool) {
    if let Some(keyword) = csharp_keyword(ty) {
        return out.push_str(keyword);
    }
    if let Some(value) = ty.nullable_value() {
        write_type(out, value, with_arguments);
        return out.push('?');
    }
    match &ty.shape {
        Shape::Named { name, arguments, .. } => {
            out.push_str(name.bare_name_and_arity().0);
            write_arguments(out, arguments.iter().filter(|_| with_arguments), with_arguments);
        }
        Shape::Array { element, rank } => {
            write_type(out, element, with_arguments);
            clr::array_suffix(out, *rank);
        }
        Shape::Pointer(target) | Shape::Ref(target) => {
            write_type(out, target, with_arguments);
            out.push(if matches!(ty.shape, Shape::Pointer(_)) { '*' } else { '&' });
        }
        Shape::Function(_) => out.push_str("delegate*"),
        Shape::Parameter { name, .. } => out.push_str(name),
        _ => out.extend(ty.primitive().map(|primitive| primitive.name())),
    }
}

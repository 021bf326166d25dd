//! The forms in which overloads are declared, so that TypeScript types a call's lambdas and Tsonic weighs it as C# would.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::slot::Shared;
use crate::jobs::tsonic::package::arguments::{Callback, awaited};
use crate::jobs::tsonic::package::assignable::is_rest;
use crate::jobs::tsonic::package::scope::{Finder, Meaning};
use crate::reading::model::{Member, MemberKind, Parameter, Ty};

/// One way to call a method.
pub(crate) struct Call<'a> {
    pub(crate) member: Shared<'a>,
    pub(crate) ending: Ending,
    /// The position of a lambda that has more parameters in a later overload, and that lambda with this one's result.
    pub(crate) longer_lambda: Option<(usize, Callback<'a>)>,
    /// Whether it is an extension method, and its name is also there for another type.
    pub(crate) has_other_receivers: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Plain,
    /// Its `params` array is a rest parameter.
    Spread,
    /// It ends in a rest parameter that takes nothing, so that Tsonic prefers another overload that fits as well.
    Yielding,
}

impl<'a> Call<'a> {
    pub(crate) fn new(member: &Shared<'a>, ending: Ending) -> Self {
        Self { member: Arc::clone(member), ending, longer_lambda: None, has_other_receivers: false }
    }
}

/// At most three for each overload. As in C#, the elements of a `params` array are the last resort.
pub(crate) fn calls<'a>(finder: &Finder<'a>, overloads: &[Shared<'a>], has_other_receivers: bool) -> Vec<Call<'a>> {
    let rivals = if overloads.len() > 1 { overloads } else { &[] };
    let with_results: FxHashSet<_> =
        rivals.iter().flat_map(|it| lambdas(finder, it)).filter(|(_, it)| !it.result.is_void()).map(shape).collect();
    // Tsonic would take an `Action` before a `Func` and drop the lambda's value, and an async lambda before any other.
    let yields = |(position, lambda): (usize, Callback<'a>)| match lambda.result.is_void() {
        true => with_results.contains(&shape((position, lambda))),
        false => has_other_receivers && awaited(&lambda.result).is_some(),
    };
    let mut calls = Vec::with_capacity(overloads.len());
    for (at, member) in overloads.iter().enumerate() {
        let is_yielding = !with_results.is_empty() && lambdas(finder, member).any(yields);
        let ending = if is_yielding { Ending::Yielding } else { Ending::Plain };
        calls.extend(without_null(finder, member).map(|form| Call::new(&form, ending)));
        calls.push(Call {
            longer_lambda: longer_lambda(finder, member, &overloads[at + 1..]),
            ..Call::new(member, ending)
        });
    }
    let spread = overloads.iter().filter(|member| member.parameters.last().is_some_and(is_rest));
    calls.extend(spread.map(|member| Call::new(member, Ending::Spread)));
    calls.into_iter().map(|call| Call { has_other_receivers, ..call }).collect()
}

/// The delegates among its parameters, each with its position.
fn lambdas<'a>(finder: &Finder<'a>, method: &Member<'a>) -> impl Iterator<Item = (usize, Callback<'a>)> {
    method.parameters.iter().enumerate().filter_map(|(position, it)| Some((position, finder.callback(&it.ty)?)))
}

/// What two delegates have in common if one lambda fits both.
fn shape((position, lambda): (usize, Callback)) -> (usize, usize) {
    (position, lambda.parameters.len())
}

/// A lambda gets the types of its parameters from the first overload that TypeScript tries, and none if that has too few. So
/// that of `(item) => …` also has to take `(item, index) => …`. Tsonic then chooses by their number, but not for `new`.
fn longer_lambda<'a>(finder: &Finder<'a>, method: &Member<'a>, later: &[Shared<'a>]) -> Option<(usize, Callback<'a>)> {
    const FARTHEST: usize = 64;
    let own = &method.parameters;
    if later.is_empty()
        || method.kind == MemberKind::Constructor
        || own.iter().all(|it| finder.lambda(&it.ty).is_none())
    {
        return None;
    }
    let in_other = |other: &Shared<'a>| {
        let are_alike = other.type_arguments.len() == method.type_arguments.len()
            && other.parameters.get(own.len()..)?.iter().all(|extra| extra.is_optional);
        let mut differing = own.iter().zip(&other.parameters).enumerate().filter(|(_, (a, b))| !a.ty.is_same(&b.ty));
        let (position, (short, long)) = differing.next().filter(|_| are_alike && differing.next().is_none())?;
        let (short, long) = (finder.lambda(&short.ty)?, finder.lambda(&long.ty)?);
        let is_longer = long.parameters.len() > short.parameters.len()
            && short.parameters.iter().zip(&long.parameters).all(|(a, b)| a.is_same(b));
        is_longer.then_some((position, Callback { parameters: long.parameters, result: short.result }))
    };
    later.iter().take(FARTHEST).find_map(in_other)
}

/// The form of a method with `[return: NotNullIfNotNull]` that takes no null there, and so gives none.
fn without_null<'a>(finder: &Finder<'a>, method: &Member<'a>) -> Option<Shared<'a>> {
    let attributes = method.owner.attributes(method.result.token.filter(|_| method.result.ty.is_nullable)?);
    let is_promise = |ty: Ty| ty.is("System.Diagnostics.CodeAnalysis", "NotNullIfNotNullAttribute");
    let promise = attributes.filter(|it| it.ty().is_some_and(is_promise)).find_map(|it| it.read(finder.model()))?;
    let name = promise.constant(0)?.borrowed_text()?;
    let mut form = method.clone();
    // `unknown` takes null whatever it is annotated with.
    let is_named = |it: &&mut Parameter<'a>| it.name() == name && !matches!(finder.meaning(&it.ty).0, Meaning::Unknown);
    let parameter = form.parameters.iter_mut().find(is_named).filter(|it| it.ty.is_nullable)?;
    (parameter.ty.is_nullable, parameter.is_optional, form.result.ty.is_nullable) = (false, false, false);
    Some(Arc::new(form))
}

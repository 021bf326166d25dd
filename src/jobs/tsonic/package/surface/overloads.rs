//! The order and the forms in which overloads are declared, so that a call gets the one that C# gives it.
//!
//! TypeScript takes the first overload that fits, and C# the most specific. Tsonic then weighs them again, by rules of its own.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::slot::Shared;
use crate::jobs::tsonic::package::arguments::Callback;
use crate::jobs::tsonic::package::assignable::is_rest;
use crate::jobs::tsonic::package::scope::{Finder, Meaning};
use crate::reading::model::{Member, Parameter, Shape, Ty};

/// One way to call a method.
pub(crate) struct Call<'a> {
    pub(crate) member: Shared<'a>,
    pub(crate) ending: Ending,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Plain,
    /// Its `params` array is a rest parameter.
    Spread,
    /// It takes an `Action` where another overload takes a `Func`, and ends in a rest parameter that takes nothing.
    /// Tsonic prefers an overload without one, and would otherwise drop the value of a lambda.
    Yielding,
}

/// At most three for each overload. As in C#, the elements of a `params` array are the last resort.
pub(crate) fn calls<'a>(finder: &Finder<'a>, overloads: &[Shared<'a>]) -> Vec<Call<'a>> {
    let with_values: FxHashSet<_> = match overloads {
        [_] => FxHashSet::default(),
        _ => overloads.iter().flat_map(|member| callbacks(finder, member, false)).collect(),
    };
    let mut calls = Vec::with_capacity(overloads.len());
    for member in overloads {
        let yields = !with_values.is_empty() && callbacks(finder, member, true).any(|it| with_values.contains(&it));
        let ending = if yields { Ending::Yielding } else { Ending::Plain };
        let forms = without_null(finder, member).into_iter().chain([Arc::clone(member)]);
        calls.extend(forms.map(|member| Call { member, ending }));
    }
    let spread = overloads.iter().filter(|member| member.parameters.last().is_some_and(is_rest));
    calls.extend(spread.map(|member| Call { member: Arc::clone(member), ending: Ending::Spread }));
    calls
}

/// For each parameter that takes a function with a result, or one without: its position, and how many parameters that has.
fn callbacks<'a>(finder: &Finder<'a>, method: &Member<'a>, is_void: bool) -> impl Iterator<Item = (usize, usize)> {
    method.parameters.iter().enumerate().filter_map(move |(position, parameter)| {
        let callback = finder.callback(&parameter.ty).filter(|it| it.result.is_void() == is_void)?;
        Some((position, callback.parameters.len()))
    })
}

fn lambda_for<'a>(finder: &Finder<'a>, ty: &Ty<'a>) -> Option<Callback<'a>> {
    finder.quoted(ty).or_else(|| finder.callback(ty))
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

pub(super) fn sort<'a>(finder: &Finder<'a>, overloads: &mut [Shared<'a>]) {
    if overloads.len() > 1 {
        overloads.sort_by_cached_key(|method| looseness(finder, &method.parameters));
        put_longer_lambdas_first(finder, overloads);
    }
}

/// A lambda gets the types of its parameters from the first overload that is tried, and none if that has too few. So
/// `(item, index) => …` needs its overload before that of `(item) => …`. Tsonic then chooses by their number.
pub(crate) fn put_longer_lambdas_first<'a>(finder: &Finder<'a>, overloads: &mut [Shared<'a>]) {
    const FARTHEST: usize = 64;
    let has_lambda = |method: &Member<'a>| method.parameters.iter().any(|it| lambda_for(finder, &it.ty).is_some());
    for at in 1..overloads.len() {
        let mut earlier = (at.saturating_sub(FARTHEST)..at).take(if has_lambda(&overloads[at]) { at } else { 0 });
        if let Some(first) = earlier.find(|&other| has_longer_lambda(finder, &overloads[at], &overloads[other])) {
            overloads[first..=at].rotate_right(1);
        }
    }
}

/// Whether `long` is `short` but for more parameters of a lambda, and perhaps optional ones of its own.
fn has_longer_lambda<'a>(finder: &Finder<'a>, long: &Member<'a>, short: &Member<'a>) -> bool {
    let Some(extra) = long.parameters.get(short.parameters.len()..) else { return false };
    let mut differing = long.parameters.iter().zip(&short.parameters).filter(|(a, b)| !a.ty.is_same(&b.ty)).peekable();
    let extends = |(a, b): (&Parameter<'a>, &Parameter<'a>)| {
        lambda_for(finder, &a.ty).zip(lambda_for(finder, &b.ty)).is_some_and(|(long, short)| {
            long.parameters.len() > short.parameters.len()
                && long.result.is_same(&short.result)
                && long.parameters.iter().zip(&short.parameters).all(|(a, b)| a.is_same(b))
        })
    };
    long.type_arguments.len() == short.type_arguments.len()
        && extra.iter().all(|it| it.is_optional)
        && differing.peek().is_some()
        && differing.all(extends)
}

/// How much parameters take that C# would give to another overload, so that the loosest can go last.
///
/// First comes what TypeScript does not tell apart, then how general the types are, then their elements or results, and theirs.
pub(crate) fn looseness<'a>(finder: &Finder<'a>, parameters: &[Parameter<'a>]) -> [usize; 4] {
    let mut sums = [0; 4];
    for Parameter { ty, .. } in parameters {
        let (lambda, sources) = (lambda_for(finder, ty), finder.sources(ty).len());
        sums[0] += match (finder.meaning(ty).0, &lambda) {
            (Meaning::Unknown, _) => 4,
            _ if is_open(ty) => 3,
            // A lambda that returns something fits a function type that returns nothing.
            (_, Some(lambda)) if lambda.result.is_void() => 2,
            (_, Some(lambda)) if is_open(&lambda.result) => 1,
            (Meaning::Primitive("char"), _) => 1,
            _ => usize::from(sources > 0),
        };
        // A lambda also fits a function type with more parameters.
        sums[1] += lambda.as_ref().map_or_else(|| generality(finder, ty) + sources, |it| it.parameters.len());
        let inner = lambda.as_ref().map(|it| &it.result).or_else(|| ty.parts().last());
        for (sum, inner) in sums[2..].iter_mut().zip(std::iter::successors(inner, |it| it.parts().last())) {
            *sum += generality(finder, inner);
        }
    }
    sums
}

fn is_open(ty: &Ty) -> bool {
    matches!(ty.shape, Shape::Parameter { scope: None, .. })
}

/// Less for a type than for any of its supertypes, since it has more supertypes than they.
pub(crate) fn generality<'a>(finder: &Finder<'a>, ty: &Ty<'a>) -> usize {
    const MOST: usize = 128;
    let (meaning, is_nullable) = finder.meaning(ty);
    let depth = match meaning {
        Meaning::Unknown | Meaning::Parameter { is_of_type: false, .. } => 0,
        Meaning::Named(..) => {
            let definition = finder.model().definition(ty.nullable_value().unwrap_or(ty));
            let supertypes = definition.and_then(|it| finder.hierarchy().supertypes(it).ok());
            1 + supertypes.map_or(0, |it| it.bases.len() + it.interfaces.len())
        }
        _ => MOST,
    };
    // A function that gives a `ValueTask<T>` also fits one that gives a `ValueTask`.
    4 * MOST.saturating_sub(depth)
        + 2 * usize::from(depth < MOST && ty.arguments().is_empty())
        + usize::from(is_nullable)
}

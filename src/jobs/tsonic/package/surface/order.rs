//! The order of overloads. TypeScript takes the first that fits, and C# the most specific.

use super::slot::Shared;
use crate::jobs::tsonic::package::scope::{Finder, Meaning};
use crate::reading::model::{Parameter, Shape, Ty};

pub(super) fn sort<'a>(finder: &Finder<'a>, overloads: &mut [Shared<'a>]) {
    if overloads.len() > 1 {
        overloads.sort_by_cached_key(|method| looseness(finder, &method.parameters));
    }
}

/// How much parameters take that C# would give to another overload, so that the loosest can go last.
///
/// First comes what TypeScript does not tell apart, then how general the types are, then their elements or results, and theirs.
pub(crate) fn looseness<'a>(finder: &Finder<'a>, parameters: &[Parameter<'a>]) -> [usize; 4] {
    let mut sums = [0; 4];
    for Parameter { ty, .. } in parameters {
        let (lambda, sources) = (finder.lambda(ty), finder.sources(ty).len());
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

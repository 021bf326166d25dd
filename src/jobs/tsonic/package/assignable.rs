//! Whether TypeScript takes one type for another. A "yes" is sure, and a "no" only means that it was not proved.
//!
//! It rests on what [`surface`](super::surface) sees to: a type is assignable to its base types and interfaces.

use super::scope::{Finder, Meaning, carrier};
use crate::reading::model::{Member, Parameter, Shape, Substitution, Ty, TypeKind, Variance};

/// How many supertypes one proof may go through. A type can extend ever larger forms of itself.
const MOST_STEPS: usize = 64;

impl<'a> Finder<'a> {
    pub(super) fn is_assignable(&self, from: &Ty<'a>, to: &Ty<'a>) -> bool {
        self.prove(from, to, &mut { MOST_STEPS })
    }

    /// Whether a method that is declared as `own` does for one that is declared as `other`.
    pub(super) fn satisfies(&self, own: &Member<'a>, other: &Member<'a>) -> bool {
        // TypeScript compares the parameters of methods in both directions.
        let fits = |(a, b): (&Parameter<'a>, &Parameter<'a>)| {
            // One that also takes what converts to its type is narrower than no other.
            let is_within = |narrow: &Ty<'a>, wide: &Ty<'a>| {
                self.is_identical(narrow, wide) || self.is_assignable(narrow, wide) && self.sources(narrow).is_empty()
            };
            let takes_all = matches!(self.meaning(&a.ty).0, Meaning::Unknown);
            is_rest(a) == is_rest(b) && (takes_all || is_within(&b.ty, &a.ty) || is_within(&a.ty, &b.ty))
        };
        (own.type_arguments.len(), own.parameters.len()) == (other.type_arguments.len(), other.parameters.len())
            && own.parameters.iter().zip(&other.parameters).all(fits)
            && (other.result.ty.is_void() || self.is_assignable(&own.result.ty, &other.result.ty))
            && has_no_more_constraints(own, other)
    }

    fn prove(&self, from: &Ty<'a>, to: &Ty<'a>, steps: &mut usize) -> bool {
        let ((source, is_nullable), (target, takes_null)) = (self.meaning(from), self.meaning(to));
        match (source, target) {
            (_, Meaning::Unknown) => true,
            _ if is_nullable && !takes_null => false,
            (Meaning::Array(source), Meaning::Array(target)) => self.prove(source, target, steps),
            (Meaning::Named(source, given), Meaning::Named(target, wanted)) if source == target => {
                let variances = self.model().definition(value_of(to)).into_iter().flat_map(|ty| ty.variances());
                let variances = variances.chain(std::iter::repeat(Variance::None));
                given.iter().zip(wanted).zip(variances).all(|((given, wanted), variance)| match variance {
                    Variance::Out => self.prove(given, wanted, steps),
                    _ => self.is_identical(given, wanted),
                })
            }
            (Meaning::Named(..), Meaning::Named(..)) => self.prove_by_supertypes(value_of(from), value_of(to), steps),
            _ => self.have_one_meaning(source, target),
        }
    }

    fn prove_by_supertypes(&self, from: &Ty<'a>, to: &Ty<'a>, steps: &mut usize) -> bool {
        let Some((definition, wanted)) = self.model().definition(from).zip(to.name()) else { return false };
        if matches!(definition.kind(), TypeKind::Enum | TypeKind::Delegate)
            || is_expression_tree(from)
            || from.is("System", "Array")
        {
            return false;
        }
        let Ok(supertypes) = self.hierarchy().supertypes(definition) else { return false };
        let substitution = Substitution::new(definition, from.arguments());
        let all = supertypes.bases.iter().chain(&supertypes.interfaces);
        all.filter(|supertype| supertype.ty.name().is_some_and(|name| name.is_same(wanted))).any(|supertype| {
            *steps = steps.saturating_sub(1);
            *steps > 0 && substitution.apply(&supertype.ty).is_ok_and(|supertype| self.prove(&supertype, to, steps))
        })
    }

    pub(super) fn is_identical(&self, a: &Ty<'a>, b: &Ty<'a>) -> bool {
        let ((a, a_is_nullable), (b, b_is_nullable)) = (self.meaning(a), self.meaning(b));
        (a_is_nullable == b_is_nullable || matches!(a, Meaning::Unknown)) && self.have_one_meaning(a, b)
    }

    fn have_one_meaning(&self, a: Meaning<'_, 'a>, b: Meaning<'_, 'a>) -> bool {
        let all =
            |a: &[Ty<'a>], b: &[Ty<'a>]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| self.is_identical(a, b));
        match (a, b) {
            (Meaning::Unknown, Meaning::Unknown) | (Meaning::Function, Meaning::Function) => true,
            (Meaning::Primitive(a), Meaning::Primitive(b)) => carrier(a) == carrier(b),
            (Meaning::Named(a, of_a), Meaning::Named(b, of_b)) => a == b && all(of_a, of_b),
            (Meaning::Parameter { is_of_type: a, index: i }, Meaning::Parameter { is_of_type: b, index: j }) => {
                (a, i) == (b, j)
            }
            (Meaning::Array(a), Meaning::Array(b)) | (Meaning::Pointer(a), Meaning::Pointer(b)) => {
                self.is_identical(a, b)
            }
            (Meaning::FunctionPointer(a), Meaning::FunctionPointer(b)) => {
                self.is_identical(&a.returns, &b.returns) && all(&a.parameters, &b.parameters)
            }
            _ => false,
        }
    }
}

fn has_no_more_constraints(own: &Member, other: &Member) -> bool {
    own.type_parameters().iter().zip(other.type_parameters()).all(|(own, other)| {
        let is_shared = |constraint: &Ty| other.constraints.iter().any(|theirs| theirs.is_same(constraint));
        own.constraints.iter().all(is_shared)
    })
}

fn value_of<'t, 'a>(ty: &'t Ty<'a>) -> &'t Ty<'a> {
    ty.nullable_value().unwrap_or(ty)
}

/// TypeScript's rest parameter is an array, so a `params` span is a plain parameter.
pub(super) fn is_rest(parameter: &Parameter) -> bool {
    parameter.is_params && matches!(parameter.ty.shape, Shape::Array { rank: None, .. })
}

/// A lambda converts to it, so it is declared as a union with its delegate.
pub(super) fn is_expression_tree(ty: &Ty) -> bool {
    ty.is("System.Linq.Expressions", "Expression`1")
}

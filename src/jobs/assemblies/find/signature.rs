//! Which members return or take a type.

use super::Search;
use crate::base::lookup::TypeQuery;
use crate::describing::names::{self, uid};
use crate::reading::model::{Member, MemberKind, Model, Parameter, Passing, Shape, Traits, Ty};

/// How a member has a type. The earlier is more likely what was asked for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mention {
    /// It is the result or a parameter.
    Itself,
    /// It lies within one, as in `Task<Order>`, comes back through `out`, can be assigned, or is a constraint.
    Otherwise,
}

/// The types that a [`Search`] wants in a signature.
pub(super) struct Wanted<'a> {
    model: &'a Model,
    returns: Option<TypeQuery>,
    takes: Vec<TypeQuery>,
}

impl<'a> Wanted<'a> {
    pub(super) fn of(model: &'a Model, search: &Search) -> Self {
        let takes = search.takes.iter().map(|typed| TypeQuery::new(typed)).collect();
        Self { model, returns: search.returns.as_deref().map(TypeQuery::new), takes }
    }

    pub(super) fn is_anything(&self) -> bool {
        self.returns.is_none() && self.takes.is_empty()
    }

    /// The weakest of its mentions. `None` if it lacks one of the types.
    pub(super) fn in_member(&self, member: &Member) -> Option<Mention> {
        let returned = self.returns.iter().map(|query| returned(query, member));
        let taken = self.takes.iter().map(|query| self.taken(query, member));
        returned.chain(taken).try_fold(Mention::Itself, |weakest, mention| Some(weakest.max(mention?)))
    }

    fn taken(&self, query: &TypeQuery, member: &Member) -> Option<Mention> {
        let is_assigned = match member.kind {
            MemberKind::Field => !member.is(Traits::CONST | Traits::READONLY),
            MemberKind::Event => true,
            _ => member.setter.is_some_and(|setter| self.model.lists(setter.access)),
        };
        let receiver = member.block().filter(|_| !member.is(Traits::STATIC)).map(|block| &block.receiver);
        let passed = receiver.into_iter().chain(&member.parameters).filter_map(|own| in_parameter(query, own));
        let is_otherwise = || {
            is_assigned && in_parameter(query, &member.result).is_some()
                || member.parameters_with_receiver().iter().any(|own| is_constrained_to(query, member, &own.ty))
        };
        passed.min().or_else(|| is_otherwise().then_some(Mention::Otherwise))
    }
}

/// Whether `ty` is a type parameter of the method that must be the type, as in `Pet<T>(this T it) where T : Animal`.
fn is_constrained_to(query: &TypeQuery, member: &Member, ty: &Ty) -> bool {
    let Shape::Parameter { scope: None, index, .. } = ty.shape else { return false };
    let parameters = member.as_compiled().type_parameters();
    parameters.get(index as usize).is_some_and(|own| own.constraints.iter().any(|bound| is(query, bound, false)))
}

fn returned(query: &TypeQuery, member: &Member) -> Option<Mention> {
    let result = match member.kind {
        MemberKind::Constructor => is(query, &member.owner_ty().or_primitive(), false).then_some(Mention::Itself),
        MemberKind::Event => None,
        MemberKind::Property if member.getter.is_none() => None,
        _ => in_parameter(query, &member.result),
    };
    let mut outs = member.parameters.iter().filter(|parameter| parameter.passing == Passing::Out);
    result.or_else(|| outs.any(|out| in_parameter(query, out).is_some()).then_some(Mention::Otherwise))
}

fn in_parameter(query: &TypeQuery, parameter: &Parameter) -> Option<Mention> {
    let ty = &parameter.ty;
    // A UID spells nothing of a function pointer.
    let is_unspelled = |part: &Ty| matches!(part.shape, Shape::Function(_));
    if !query.may_be_in(&spelled(ty)) && !ty.contains(&is_unspelled) {
        return None;
    }
    if is(query, ty, parameter.is_by_ref()) {
        return Some(Mention::Itself);
    }
    // What a `void*` points to is not returned or taken.
    ty.parts()
        .any(|part| part.contains(&|part| !part.is_void() && is(query, part, false)))
        .then_some(Mention::Otherwise)
}

fn is(query: &TypeQuery, ty: &Ty, is_by_ref: bool) -> bool {
    if let Shape::Parameter { name, .. } = ty.shape {
        return query.is_parameter(name);
    }
    let text = spelled(ty);
    query.is(&text, ty.is_value_type()) || is_by_ref && query.is(&(text + "@"), ty.is_value_type())
}

fn spelled(ty: &Ty) -> String {
    names::text(|out| uid::ROSLYN.parameter_type(out, ty))
}

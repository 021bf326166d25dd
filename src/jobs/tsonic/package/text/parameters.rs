//! A list of parameters, and the types that each takes.
//!
//! Where TypeScript has to take more than the parameter's own type, that is written `Rewrap<MORE, OWN>`. TypeScript reads the
//! union of both, and Tsonic only the second: it would wrap the argument of a plain union in a class of its own.

use std::borrow::Cow;

use super::module::Module;
use crate::jobs::tsonic::package::arguments::{Callback, Source, promise_for};
use crate::jobs::tsonic::package::assignable::is_expression_tree;
use crate::jobs::tsonic::package::scope::Meaning;
use crate::jobs::tsonic::package::scope::identifier::{distinct, is_identifier, is_reserved_for_parameters};
use crate::jobs::tsonic::package::surface::{Call, Ending};
use crate::reading::model::{Member, Ty};

impl<'a> Module<'_, 'a> {
    /// Without the parentheses.
    pub(super) fn parameters(&mut self, call: &Call<'a>, names: &[Cow<str>]) {
        self.parameter_list(call, names, |this, position, is_spread| {
            let parameter = &call.member.parameters[position];
            let ty = &parameter.ty;
            match (this.finder.meaning(ty), &call.longer_lambda) {
                ((Meaning::Array(element), _), _) if is_spread => this.array(element, &this.finder.sources(element)),
                _ if parameter.is_by_ref() => this.ty(ty),
                ((Meaning::Array(element), is_nullable), _) => {
                    this.array(element, promise_for(element).as_slice());
                    this.push(if is_nullable { " | null" } else { "" });
                }
                (_, Some((at, lambda))) if *at == position => this.longer_lambda(call, ty, lambda),
                _ if is_expression_tree(ty) => this.tree(call, ty),
                _ => this.accepted(ty, &this.finder.sources(ty)),
            }
        });
    }

    /// Those of a delegate, which a lambda gets and does not give.
    pub(super) fn exact_parameters(&mut self, call: &Call<'a>) {
        self.parameter_list(call, &parameter_names(&call.member), |this, position, is_spread| {
            let ty = &call.member.parameters[position].ty;
            if is_spread { this.meaning(this.finder.meaning(ty).0) } else { this.ty(ty) }
        });
    }

    /// `write` gives the type of the parameter in a position, and is told whether that is a rest parameter.
    fn parameter_list(&mut self, call: &Call<'a>, names: &[Cow<str>], write: impl Fn(&mut Self, usize, bool)) {
        let all = &call.member.parameters;
        let rest = all.len().checked_sub(1).filter(|_| call.ending == Ending::Spread);
        let required =
            all[..rest.unwrap_or(all.len())].iter().rposition(|it| !it.is_optional).map_or(0, |last| last + 1);
        self.separated(", ", all.iter().zip(names).enumerate(), |this, (position, (parameter, name))| {
            if name == "this" {
                return this.receiver(&parameter.ty);
            }
            let is_spread = rest == Some(position);
            let colon = if position >= required && !is_spread { "?: " } else { ": " };
            this.push_all([if is_spread { "..." } else { "" }, name, colon]);
            write(this, position, is_spread);
        });
        self.push(if call.ending == Ending::Yielding { ", ...$none: never[]" } else { "" });
    }

    /// Tsonic needs a name for it, which `unknown` is not.
    fn receiver(&mut self, ty: &Ty<'a>) {
        self.push("this: ");
        if matches!(self.finder.meaning(ty).0, Meaning::Unknown) { self.push("Object") } else { self.ty(ty) }
    }

    fn array(&mut self, element: &Ty<'a>, sources: &[Source<'a>]) {
        if sources.is_empty() {
            self.operand(element)
        } else {
            self.accepted(element, sources)
        }
        self.push("[]");
    }

    /// A type and what converts to it.
    pub(super) fn accepted(&mut self, ty: &Ty<'a>, sources: &[Source<'a>]) {
        if sources.is_empty() {
            return self.ty(ty);
        }
        self.support("Rewrap<");
        self.separated(" | ", sources, |this, source| this.source(source, None));
        self.push(", ");
        self.ty(ty);
        self.push(">");
    }

    /// To TypeScript the lambda of a longer overload, which takes a shorter one too. Only Tsonic sees the own type.
    fn longer_lambda(&mut self, call: &Call<'a>, ty: &Ty<'a>, lambda: &Callback<'a>) {
        self.support("Rewrap<");
        for source in self.finder.sources(ty) {
            self.source(&source, Some(&lambda.parameters));
            self.push(" | ");
        }
        match self.finder.meaning(ty).0 {
            Meaning::Named(entry, _) if is_expression_tree(ty) => self.named(entry, "<", &[]),
            _ => self.push("("),
        }
        self.arrow(&lambda.parameters);
        self.ty(&lambda.result);
        self.push_all([
            if is_expression_tree(ty) { ">" } else { ")" },
            if ty.is_nullable { " | null, " } else { ", " },
        ]);
        self.support("field<");
        self.tree(call, ty);
        self.push(">>");
    }

    /// Tsonic is shown a plain function for an expression tree in two cases. It gives a lambda that returns nothing a block,
    /// of which C# makes no tree. And it takes an overload with a tree for the better one, even if that is for another receiver.
    fn tree(&mut self, call: &Call<'a>, ty: &Ty<'a>) {
        let lambda = self.finder.quoted(ty).filter(|lambda| lambda.result.is_void() || call.has_other_receivers);
        let (Some(lambda), [delegate]) = (lambda, ty.arguments()) else { return self.ty(ty) };
        self.support("Rewrap<");
        self.ty(ty);
        self.push(", ");
        if lambda.result.is_void() {
            self.arrow(&lambda.parameters);
            self.support("Rewrap<void, never>");
        } else {
            self.ty(delegate);
        }
        self.push(">");
    }

    /// An async function has `parameters` in place of its own.
    fn source(&mut self, source: &Source<'a>, parameters: Option<&[Ty<'a>]>) {
        match source {
            Source::Converted(ty) => self.ty(ty),
            Source::Promise(result) => self.promise(result),
            Source::Async(lambda) => {
                self.push("(");
                self.arrow(parameters.unwrap_or(&lambda.parameters));
                self.promise(&lambda.result);
                self.push(")");
            }
        }
    }

    /// A function type up to its result.
    fn arrow(&mut self, parameters: &[Ty<'a>]) {
        self.push("(");
        self.separated(", ", parameters.iter().enumerate(), |this, (position, ty)| {
            this.numbered(position);
            this.ty(ty);
        });
        self.push(") => ");
    }

    fn promise(&mut self, result: &Ty<'a>) {
        self.global("Promise");
        self.arguments(std::slice::from_ref(result));
    }
}

pub(super) fn parameter_names<'a>(member: &Member<'a>) -> Vec<Cow<'a, str>> {
    const FEW: usize = 16;
    let all = &member.parameters;
    let names = all.iter().map(|parameter| parameter.name());
    let is_fine = |(index, name)| {
        is_identifier(name)
            && !is_reserved_for_parameters(name)
            && all[..index].iter().all(|other| other.name() != name)
    };
    if all.len() <= FEW && names.clone().enumerate().all(is_fine) {
        names.map(Cow::from).collect()
    } else {
        distinct(names, is_reserved_for_parameters).into_iter().map(Cow::from).collect()
    }
}

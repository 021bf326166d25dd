//! A list of parameters, and the types that each takes.

use std::borrow::Cow;

use super::members::Place;
use super::module::Module;
use crate::jobs::tsonic::package::arguments::{Callback, Source, promise_for};
use crate::jobs::tsonic::package::scope::Meaning;
use crate::jobs::tsonic::package::scope::identifier::{distinct, is_identifier, is_reserved_for_parameters};
use crate::jobs::tsonic::package::surface::{Call, Ending};
use crate::reading::model::{Member, Parameter, Passing, Ty};

impl<'a> Module<'_, 'a> {
    /// Without the parentheses.
    pub(super) fn parameters(&mut self, call: &Call<'a>, names: &[Cow<str>], place: Place) {
        // Tsonic gives a lambda that returns nothing a block, of which C# makes no expression tree. And it takes an overload
        // with a tree for the better one, even if that is for another receiver.
        let hides_tree =
            |lambda: &Callback| lambda.result.is_void() || place == Place::Extension { has_other_receivers: true };
        self.parameter_list(call, names, |this, Parameter { ty, passing, .. }, is_spread| {
            match this.finder.meaning(ty) {
                _ if *passing != Passing::Value && !is_spread => this.ty(ty),
                (Meaning::Array(element), _) if is_spread => this.array(element, &this.finder.sources(element)),
                (Meaning::Array(element), is_nullable) => {
                    this.array(element, promise_for(element).as_slice());
                    this.push(if is_nullable { " | null" } else { "" });
                }
                _ if let Some(lambda) = this.finder.quoted(ty).filter(hides_tree) => this.hidden_tree(ty, &lambda),
                _ => this.accepted(ty, &this.finder.sources(ty)),
            }
        });
    }

    /// Those of a delegate, which a lambda gets and does not give.
    pub(super) fn exact_parameters(&mut self, call: &Call<'a>) {
        self.parameter_list(call, &parameter_names(&call.member), |this, parameter, is_spread| match is_spread {
            true => this.meaning(this.finder.meaning(&parameter.ty).0),
            false => this.ty(&parameter.ty),
        });
    }

    fn parameter_list(&mut self, call: &Call<'a>, names: &[Cow<str>], write: impl Fn(&mut Self, &Parameter<'a>, bool)) {
        let all = &call.member.parameters;
        let rest = all.len().checked_sub(1).filter(|_| call.ending == Ending::Spread);
        let required =
            all[..rest.unwrap_or(all.len())].iter().rposition(|it| !it.is_optional).map_or(0, |last| last + 1);
        self.separated(", ", all.iter().zip(names).enumerate(), |this, (index, (parameter, name))| {
            if name == "this" {
                return this.receiver(&parameter.ty);
            }
            let is_spread = rest == Some(index);
            let colon = if index >= required && !is_spread { "?: " } else { ": " };
            this.push_all([if is_spread { "..." } else { "" }, name, colon]);
            write(this, parameter, is_spread);
        });
        self.push(if call.ending == Ending::Yielding { ", ...$none: never[]" } else { "" });
    }

    /// The compiler needs a name for it, which `unknown` is not.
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

    /// A type and its sources, as a union that only TypeScript sees. Tsonic would wrap the argument of a plain union.
    pub(super) fn accepted(&mut self, ty: &Ty<'a>, sources: &[Source<'a>]) {
        if sources.is_empty() {
            return self.ty(ty);
        }
        self.support("Rewrap<");
        self.separated(" | ", sources, |this, source| match source {
            Source::Converted(ty) => this.ty(ty),
            Source::Promise(result) => this.promise(result),
            Source::Async(Callback { parameters, result }) => {
                this.push("(");
                this.arrow(parameters);
                this.promise(result);
                this.push(")");
            }
        });
        self.push(", ");
        self.ty(ty);
        self.push(">");
    }

    /// An expression tree that Tsonic sees as a plain function, and as one that returns something.
    fn hidden_tree(&mut self, tree: &Ty<'a>, lambda: &Callback<'a>) {
        self.support("Rewrap<");
        self.ty(tree);
        self.push(", ");
        self.arrow(&lambda.parameters);
        if lambda.result.is_void() {
            self.support("Rewrap<void, never>")
        } else {
            self.ty(&lambda.result)
        }
        self.push(">");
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

//! What C# takes for a parameter beside a value of its type: the sources of implicit conversions, and async functions.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::assignable::is_expression_tree;
use super::scope::{Finder, Meaning};
use crate::jobs::tsonic::bindings::semantics::is_task;
use crate::reading::model::{Access, Declared, Member, Module, Primitive, Shape, Substitution, Ty, Type, TypeKind};

/// How many more types a parameter takes at most.
const MOST_SOURCES: usize = 16;
/// How many conversions to one type are looked at. `JToken` has 38.
const MOST_CONVERSIONS: usize = 128;
/// A larger conversion or delegate is passed over, since each parameter of its type would repeat it.
const LARGEST_SIGNATURE: usize = 2048;

pub(super) enum Source<'a> {
    Converted(Ty<'a>),
    /// What an async function returns, which the compiler makes a task. It holds the task's result.
    Promise(Ty<'a>),
    /// An async function, for a delegate that returns a task. Its `result` is the task's.
    Async(Callback<'a>),
}

/// How a delegate is called.
pub(super) struct Callback<'a> {
    pub(super) parameters: Vec<Ty<'a>>,
    pub(super) result: Ty<'a>,
}

/// Implicit conversions, by the type that they give.
pub(super) type Conversions<'a> = FxHashMap<Type<'a>, Vec<Member<'a>>>;

impl<'a> Finder<'a> {
    /// No two of them are one type to TypeScript.
    pub(super) fn sources(&self, target: &Ty<'a>) -> Vec<Source<'a>> {
        let target = target.nullable_value().unwrap_or(target);
        if !matches!(self.meaning(target).0, Meaning::Named(..)) {
            return Vec::new();
        }
        let asynchronous = match self.callback(target) {
            Some(Callback { parameters, result }) => {
                awaited(&result).map(|result| Source::Async(Callback { parameters, result }))
            }
            None => promise_for(target),
        };
        asynchronous
            .into_iter()
            .chain(self.converted(target).into_iter().map(Source::Converted))
            .take(MOST_SOURCES)
            .collect()
    }

    /// What a lambda must be for a delegate or an expression tree.
    pub(super) fn lambda(&self, ty: &Ty<'a>) -> Option<Callback<'a>> {
        self.quoted(ty).or_else(|| self.callback(ty))
    }

    /// The delegate of an expression tree.
    pub(super) fn quoted(&self, ty: &Ty<'a>) -> Option<Callback<'a>> {
        self.callback(ty.arguments().first().filter(|_| is_expression_tree(ty))?)
    }

    pub(super) fn callback(&self, ty: &Ty<'a>) -> Option<Callback<'a>> {
        // These two need no reference.
        match (ty.name()?.in_system().and_then(|name| name.split('`').next()), ty.arguments()) {
            (Some("Action"), all) => {
                return Some(Callback { parameters: all.to_vec(), result: Primitive::Void.into() });
            }
            (Some("Func"), [all @ .., last]) => {
                return Some(Callback { parameters: all.to_vec(), result: last.clone() });
            }
            _ => {}
        }
        let definition = self.model().definition(ty).filter(|it| it.kind() == TypeKind::Delegate)?;
        let members = self.hierarchy().members(definition);
        let invoke = members.named("Invoke").next().filter(|it| is_small(it))?;
        let applied = |part| Substitution::new(definition, ty.arguments()).apply(part).ok();
        let parameters = invoke.parameters.iter().map(|it| applied(&it.ty)).collect::<Option<_>>()?;
        Some(Callback { parameters, result: applied(&invoke.result.ty)? })
    }

    /// C# finds a conversion in its source too, as that from `string` to a span. Those of the target's module count, and then
    /// those of the inputs.
    fn converted(&self, target: &Ty<'a>) -> Vec<Ty<'a>> {
        let Some(definition) = self.model().definition(target) else { return Vec::new() };
        let indexes = [Some(definition.module), None].map(|module| self.conversions_in(module));
        let conversions = indexes.iter().filter_map(|index| index.get(&definition)).flatten();
        let mut sources = Vec::<Ty>::new();
        for source in conversions.filter_map(|conversion| source_of(conversion, target)) {
            // A `char` would let in every string.
            let says_enough =
                !matches!(self.meaning(&source).0, Meaning::Unknown | Meaning::Primitive("char" | "void"));
            if says_enough && sources.len() < MOST_SOURCES && !sources.iter().any(|it| self.is_identical(it, &source)) {
                sources.push(source);
            }
        }
        sources
    }

    /// Those that a module declares to its own types, or without one, that the inputs declare to those of other modules.
    fn conversions_in(&self, module: Option<&'a Module>) -> Rc<Conversions<'a>> {
        Rc::clone(self.conversions.borrow_mut().entry(module).or_insert_with(|| {
            let mut conversions = Conversions::default();
            let modules = module.into_iter().chain(self.model().inputs().filter(|_| module.is_none()));
            for method in modules.flat_map(Module::types).flat_map(implicit_conversions) {
                let is_wanted = |target: &Type| (target.module == method.owner.module) == module.is_some();
                let Some(target) =
                    method.result.ty.name().and_then(|name| self.model().resolve(name)).filter(is_wanted)
                else {
                    continue;
                };
                let known = conversions.entry(target).or_default();
                known.extend(Some(method).filter(|_| known.len() < MOST_CONVERSIONS));
            }
            Rc::new(conversions)
        }))
    }
}

fn implicit_conversions(ty: Type<'_>) -> impl Iterator<Item = Member<'_>> {
    let methods = ty.raw().methods().filter(|row| row.name() == "op_Implicit").map(move |row| ty.declared_method(row));
    methods.filter(|method| method.access == Access::Public).map(Declared::read).filter(is_small)
}

/// A `ValueTask` has none, since an async function gives a `Task`.
pub(super) fn promise_for<'a>(target: &Ty<'a>) -> Option<Source<'a>> {
    awaited(target).filter(|_| !target.is_value_type()).map(Source::Promise)
}

/// The result of a task. One that has none stands for any.
pub(super) fn awaited<'a>(ty: &Ty<'a>) -> Option<Ty<'a>> {
    is_task(ty.name()?).then(|| ty.arguments().first().cloned().unwrap_or_else(|| Primitive::Object.into()))
}

fn is_small(method: &Member) -> bool {
    method.types().map(Ty::size).fold(0, usize::saturating_add) <= LARGEST_SIGNATURE
}

/// What a conversion takes when it gives `target`, without its `?`. `None` if it gives another instance of the type.
fn source_of<'a>(conversion: &Member<'a>, target: &Ty<'a>) -> Option<Ty<'a>> {
    let [source] = &conversion.parameters[..] else { return None };
    let mut arguments = vec![None; conversion.owner.total_arity()];
    guess(&conversion.result.ty, target, &mut arguments);
    let arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
    let substitution = Substitution::new(conversion.owner, &arguments);
    substitution.apply(&conversion.result.ty).ok().filter(|given| given.is_same(target))?;
    let source = source.ty.nullable_value().unwrap_or(&source.ty);
    substitution.apply(source).ok().map(|ty| Ty { is_nullable: false, ..ty })
}

/// Takes each type parameter in `pattern` for what stands in its place in `actual`.
fn guess<'a>(pattern: &Ty, actual: &Ty<'a>, arguments: &mut [Option<Ty<'a>>]) {
    match pattern.shape {
        Shape::Parameter { index, .. } if let Some(slot) = arguments.get_mut(index as usize) => {
            *slot = Some(actual.clone())
        }
        _ => pattern.parts().zip(actual.parts()).for_each(|(pattern, actual)| guess(pattern, actual, arguments)),
    }
}

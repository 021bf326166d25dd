//! What C# takes for a parameter beside a value of its type: the sources of implicit conversions, and async functions.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::assignable::is_expression_tree;
use super::scope::{Finder, Meaning};
use crate::jobs::tsonic::bindings::semantics::is_task;
use crate::reading::model::{Access, Member, Module, Primitive, Shape, Substitution, Ty, TypeKind, TypeName};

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

/// The implicit conversions that a module declares, by the type that they give.
pub(super) type Conversions<'a> = FxHashMap<TypeName<'a>, Vec<Member<'a>>>;

impl<'a> Finder<'a> {
    /// No two of them are one type to TypeScript.
    pub(super) fn sources(&self, target: &Ty<'a>) -> Vec<Source<'a>> {
        let target = target.nullable_value().unwrap_or(target);
        if !matches!(self.meaning(target).0, Meaning::Named(..)) {
            return Vec::new();
        }
        if let Some(Callback { parameters, result }) = self.callback(target) {
            return Vec::from_iter(awaited(&result).map(|result| Source::Async(Callback { parameters, result })));
        }
        match promise_for(target) {
            Some(promise) => vec![promise],
            None => self.converted(target).into_iter().map(Source::Converted).collect(),
        }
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

    /// C# finds a conversion in its source too, as that from `string` to a span. Those of the target's module count.
    fn converted(&self, target: &Ty<'a>) -> Vec<Ty<'a>> {
        let Some(definition) = self.model().definition(target) else { return Vec::new() };
        let conversions = self.conversions_in(definition.module);
        let mut sources = Vec::<Ty>::new();
        for source in conversions.get(&definition.name()).into_iter().flatten().filter_map(|it| source_of(it, target)) {
            // A `char` would let in every string.
            let says_enough =
                !matches!(self.meaning(&source).0, Meaning::Unknown | Meaning::Primitive("char" | "void"));
            if says_enough && sources.len() < MOST_SOURCES && !sources.iter().any(|it| self.is_identical(it, &source)) {
                sources.push(source);
            }
        }
        sources
    }

    fn conversions_in(&self, module: &'a Module) -> Rc<Conversions<'a>> {
        Rc::clone(self.conversions.borrow_mut().entry(module).or_insert_with(|| {
            let mut conversions = Conversions::default();
            for ty in module.types() {
                let methods = ty.raw().methods().filter(|row| row.name() == "op_Implicit");
                let methods = methods.map(|row| ty.declared_method(row)).filter(|it| it.access == Access::Public);
                for method in methods.map(|it| it.read()).filter(is_small) {
                    let known = method.result.ty.name().map(|name| conversions.entry(name).or_default());
                    known
                        .filter(|all| all.len() < MOST_CONVERSIONS)
                        .into_iter()
                        .for_each(|all| all.push(method.clone()));
                }
            }
            Rc::new(conversions)
        }))
    }
}

/// A `ValueTask` has none, since an async function gives a `Task`.
pub(super) fn promise_for<'a>(target: &Ty<'a>) -> Option<Source<'a>> {
    awaited(target).filter(|_| !target.is_value_type()).map(Source::Promise)
}

/// The result of a task. One that has none stands for any.
fn awaited<'a>(ty: &Ty<'a>) -> Option<Ty<'a>> {
    is_task(ty.name()?).then(|| ty.arguments().first().cloned().unwrap_or_else(|| Primitive::Object.into()))
}

fn is_small(method: &Member) -> bool {
    method.types().map(Ty::size).fold(0, usize::saturating_add) <= LARGEST_SIGNATURE
}

/// What a conversion takes when it gives `target`, without its `?`. `None` if it gives another instance of the type.
fn source_of<'a>(conversion: &Member<'a>, target: &Ty<'a>) -> Option<Ty<'a>> {
    let [source] = &conversion.parameters[..] else { return None };
    let mut arguments = vec![None; conversion.owner.total_arity()];
    for (given, wanted) in conversion.result.ty.arguments().iter().zip(target.arguments()) {
        let given = match given.shape {
            Shape::Parameter { index, .. } => {
                &*arguments.get_mut(index as usize)?.get_or_insert_with(|| wanted.clone())
            }
            _ => given,
        };
        given.is_same(wanted).then_some(())?;
    }
    let arguments: Vec<_> = arguments.into_iter().collect::<Option<_>>()?;
    let source = source.ty.nullable_value().unwrap_or(&source.ty);
    Substitution::new(conversion.owner, &arguments).apply(source).ok().map(|ty| Ty { is_nullable: false, ..ty })
}

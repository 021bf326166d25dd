//! What `for…of`, `for await…of` and `await` give for a type.

use super::ancestry::Ancestry;
use super::slot::Shared;
use crate::Result;
use crate::jobs::tsonic::bindings::semantics::is_task;
use crate::jobs::tsonic::package::scope::Finder;
use crate::reading::model::{Primitive, Shape, Substitution, Ty, Type};

/// None where the type inherits them as they are. `own` are its instance members by name.
pub(super) fn elements<'a>(
    ty: Type<'a>,
    ancestry: &Ancestry<'a>,
    finder: &Finder<'a>,
    own: &[Vec<Shared<'a>>],
) -> Result<[Vec<Ty<'a>>; 2]> {
    const GENERIC: &str = "System.Collections.Generic";
    let itself = ty.as_ty();
    let all = || std::iter::once(&itself).chain(&ancestry.interfaces);
    let is_new = |namespace, name| std::iter::once(&itself).chain(&ancestry.added).any(|ty| ty.is(namespace, name));
    let mut elements = ["IEnumerable`1", "IAsyncEnumerable`1"].map(|sequence| {
        let is_declared = is_new(GENERIC, sequence)
            || ancestry.extends.len() != 1
            || all().filter(|ty| ty.is(GENERIC, sequence)).count() > 1;
        let sequences = all().filter(|ty| is_declared && ty.is(GENERIC, sequence));
        sequences.filter_map(|ty| ty.arguments().first().cloned()).collect::<Vec<_>>()
    });
    if all().any(|ty| ty.is(GENERIC, "IEnumerable`1")) {
        return Ok(elements);
    }
    if is_new("System.Collections", "IEnumerable") {
        elements[0].push(Primitive::Object.into());
    } else if ty.is_value_type() {
        // C# goes through a span by this pattern.
        elements[0].extend(by_pattern(finder, own, ["GetEnumerator", "Current"])?);
    }
    Ok(elements)
}

/// The compiler can only be told of a result that is `void` or a type parameter. `ConfigureAwait` gives such a type.
pub(super) fn awaited<'a>(
    ty: Type<'a>,
    ancestry: &Ancestry<'a>,
    finder: &Finder<'a>,
    own: &[Vec<Shared<'a>>],
) -> Result<Option<Ty<'a>>> {
    if let Some(task) = std::iter::once(&ty.as_ty()).chain(ancestry.bases()).find(|it| it.name().is_some_and(is_task)) {
        return Ok(Some(task.arguments().first().cloned().unwrap_or_else(|| Primitive::Void.into())));
    }
    let result = by_pattern(finder, own, ["GetAwaiter", "GetResult"])?;
    Ok(result.filter(|it| it.is_void() || matches!(it.shape, Shape::Parameter { .. })))
}

/// The type of `value.first().second`, where neither takes an argument.
fn by_pattern<'a>(finder: &Finder<'a>, own: &[Vec<Shared<'a>>], [first, second]: [&str; 2]) -> Result<Option<Ty<'a>>> {
    let takes_nothing = |it: &&Shared<'a>| it.parameters.is_empty() && it.type_arguments.is_empty();
    let method = own.iter().flatten().filter(takes_nothing).find(|it| it.name == first);
    let Some(helper) = method.map(|method| &method.result.ty) else { return Ok(None) };
    let Some(definition) = finder.model().definition(helper) else { return Ok(None) };
    let members = finder.hierarchy().members(definition);
    let found = members.named(second).find(takes_nothing);
    found.map(|it| Substitution::new(definition, helper.arguments()).apply(&it.result.ty)).transpose()
}

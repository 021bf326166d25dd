//! What `for…of` and `for await…of` give for a type.

use super::ancestry::Ancestry;
use super::slot::Shared;
use crate::Result;
use crate::jobs::tsonic::package::scope::Finder;
use crate::reading::model::{MemberKind, Primitive, Substitution, Ty, Type};

/// None where the type inherits them as they are. `own` are its instance members by name.
pub(super) fn of<'a>(
    ty: Type<'a>,
    ancestry: &Ancestry<'a>,
    finder: &Finder<'a>,
    own: &[Vec<Shared<'a>>],
) -> Result<[Vec<Ty<'a>>; 2]> {
    const GENERIC: &str = "System.Collections.Generic";
    let itself = ty.as_ty();
    let all = || std::iter::once(&itself).chain(&ancestry.interfaces);
    let is_new = |namespace, name| std::iter::once(&itself).chain(&ancestry.branded).any(|ty| ty.is(namespace, name));
    let mut elements = ["IEnumerable`1", "IAsyncEnumerable`1"].map(|sequence| {
        let is_declared = is_new(GENERIC, sequence) || ancestry.extends.len() != 1;
        let sequences = all().filter(|ty| is_declared && ty.is(GENERIC, sequence));
        sequences.filter_map(|ty| ty.arguments().first().cloned()).collect::<Vec<_>>()
    });
    if all().any(|ty| ty.is(GENERIC, "IEnumerable`1")) {
        return Ok(elements);
    }
    if is_new("System.Collections", "IEnumerable") {
        elements[0].push(Primitive::Object.into());
    } else if ty.is_value_type() {
        elements[0].extend(element_by_pattern(finder, own)?);
    }
    Ok(elements)
}

/// The `Current` of what `GetEnumerator()` returns, by which C# goes through a span.
fn element_by_pattern<'a>(finder: &Finder<'a>, own: &[Vec<Shared<'a>>]) -> Result<Option<Ty<'a>>> {
    let method = own
        .iter()
        .flatten()
        .find(|it| it.name == "GetEnumerator" && it.parameters.is_empty() && it.type_arguments.is_empty());
    let Some(enumerator) = method.map(|method| &method.result.ty) else { return Ok(None) };
    let Some(definition) = finder.model().definition(enumerator) else { return Ok(None) };
    let members = finder.hierarchy().members(definition);
    let current = members.named("Current").find(|member| member.kind == MemberKind::Property);
    current.map(|current| Substitution::new(definition, enumerator.arguments()).apply(&current.result.ty)).transpose()
}

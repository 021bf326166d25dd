//! A namespace's extension methods, which a program brings into scope with `ExtensionMethods<T>`.

use std::cmp::Reverse;

use super::members::{Place, calls};
use super::module::Module;
use crate::Result;
use crate::jobs::tsonic::package::scope::Finder;
use crate::jobs::tsonic::package::scope::identifier::{self, identifier};
use crate::jobs::tsonic::package::surface::{Shared, looseness};
use crate::reading::model::Shape;

pub(crate) const FOLDER: &str = "__internal/extensions";

/// The compiler looks through a type whose name begins like this one.
pub(crate) fn name(namespace: &str) -> String {
    identifier(&format!("ExtensionMethods_{namespace}"))
}

pub(crate) fn render<'a>(finder: &Finder<'a>, namespace: &str, methods: Vec<Shared<'a>>) -> Result<[String; 2]> {
    let ranked =
        methods.into_iter().map(|it| Ok(((it.name, Reverse(depth(finder, &it)?), looseness(finder, &it)), it)));
    let mut ranked = ranked.collect::<Result<Vec<_>>>()?;
    ranked.sort_by_key(|(rank, _)| *rank);
    let methods: Vec<_> = ranked.into_iter().map(|(_, method)| method).collect();

    let table = identifier(&format!("__TsonicExtMethods_{namespace}"));
    let mut module = Module::new(finder, None);
    module.push_all(["import type { Rewrap } from \"@tsonic/core/lang.js\";\n\ninterface ", &table, " {\n"]);
    for overloads in methods.chunk_by(|a, b| a.name == b.name) {
        calls(overloads).for_each(|call| module.method(call, Place::Extension));
    }
    // `Rewrap` finds the tables that are in scope under `__tsonic_ext`.
    module.push("}\n\ntype $Scopes<T> = T extends { __tsonic_ext?: infer Scopes } ? Scopes : {};\n\n");
    module.push_all(["export type ", &name(namespace), "<T> = T extends null | undefined | void ? T\n"]);
    module.push("    : T & { __tsonic_ext?: $Scopes<T> & { ");
    identifier::string(&mut module.out, namespace);
    module.push_all([": { __tsonic_type: ", &table, " } } } & ", &table, ";\n\nexport {};\n"]);
    Ok(module.finish())
}

/// How special the receiver is. TypeScript must try `IQueryable<T>` before `IEnumerable<T>`, as C# would choose it.
fn depth<'a>(finder: &Finder<'a>, method: &Shared<'a>) -> Result<usize> {
    let Some(receiver) = method.parameters.first().map(|parameter| &parameter.ty) else { return Ok(0) };
    Ok(match finder.model().definition(receiver) {
        Some(definition) => {
            let supertypes = finder.hierarchy().supertypes(definition)?;
            supertypes.bases.len() + supertypes.interfaces.len() + usize::from(definition.is_interface())
        }
        None if matches!(receiver.shape, Shape::Parameter { .. }) => 0,
        None => usize::MAX,
    })
}

//! What the compiler knows of .NET's own types only because the bindings say so.

use crate::base::emit::Emitter;
use crate::reading::model::{Model, Type, TypeName};

/// The name that Tsonic has for a type of `System`, such as `int` for `Int32`.
pub(crate) fn source_primitive(name: &str) -> Option<&'static str> {
    PRIMITIVES.iter().find(|(own, _)| *own == name).map(|&(_, primitive)| primitive)
}

pub(crate) const PRIMITIVES: [(&str, &str); 19] = [
    ("Int32", "int"),
    ("String", "string"),
    ("Boolean", "boolean"),
    ("Byte", "byte"),
    ("Char", "char"),
    ("Decimal", "decimal"),
    ("Double", "double"),
    ("Half", "half"),
    ("Int128", "int128"),
    ("Int16", "short"),
    ("Int64", "long"),
    ("IntPtr", "nint"),
    ("SByte", "sbyte"),
    ("Single", "float"),
    ("UInt128", "uint128"),
    ("UInt16", "ushort"),
    ("UInt32", "uint"),
    ("UInt64", "ulong"),
    ("UIntPtr", "nuint"),
];

/// Whether the compiler can `await` it. Its type argument, if it has one, is the result.
pub(crate) fn is_task(name: TypeName) -> bool {
    ["Task", "Task`1", "ValueTask", "ValueTask`1"].iter().any(|task| name.is("System.Threading.Tasks", task))
}

/// The generic interfaces that the runtime gives each `T[]`, beside `IEnumerable<T>`.
pub(crate) fn array_collections(model: &Model) -> impl Iterator<Item = Type<'_>> {
    let names = ["ICollection`1", "IList`1", "IReadOnlyCollection`1", "IReadOnlyList`1"];
    names.into_iter().filter_map(|name| model.core_type("System.Collections.Generic", name))
}

/// The fields of a type's entry. `awaited` is for a type that can be awaited and is no task: the position of its result.
pub(super) fn of_type(out: &mut Emitter, name: TypeName, awaited: Option<Option<usize>>) {
    out.optional("sourcePrimitive", name.in_system().and_then(source_primitive));
    if let Some(result) = is_task(name).then(|| name.metadata_name().ends_with("`1").then_some(0)).or(awaited) {
        out.key("asyncWrapper")
            .map(|out| result.into_iter().for_each(|at| out.key("resultTypeParameterIndex").integer(at)));
    }
    for (sequence, mode) in [("IEnumerable`1", "sync"), ("IAsyncEnumerable`1", "async")] {
        if name.is("System.Collections.Generic", sequence) {
            out.key("iterableShape").map(|out| {
                out.key("mode").word(mode);
                out.key("elementTypeParameterIndex").integer(0);
            });
        }
    }
}

/// Whether the C# is `query.Where(…)` or `Enumerable.Where(query, …)`. Query providers need to see the former.
pub(super) fn call_style(owner: &str, method: &str) -> Option<&'static str> {
    match (owner, method) {
        ("System.Linq.Queryable", _) | ("System.Linq.Enumerable", "ToList" | "ToArray") => Some("receiver"),
        ("System.Linq.Enumerable", _) => Some("static"),
        _ => None,
    }
}

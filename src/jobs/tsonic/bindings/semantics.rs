//! What the compiler knows of .NET's own types only because the bindings say so.

use crate::base::emit::Emitter;
use crate::reading::model::TypeName;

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

/// The fields of a type's entry.
pub(super) fn of_type(out: &mut Emitter, name: TypeName) {
    out.optional("sourcePrimitive", name.in_system().and_then(source_primitive));
    if is_task(name) {
        out.key("asyncWrapper").map(|out| {
            if name.metadata_name().ends_with("`1") {
                out.key("resultTypeParameterIndex").integer(0);
            }
        });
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

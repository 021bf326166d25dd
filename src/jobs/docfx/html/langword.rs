//! Where Microsoft Learn explains each C# keyword, for `<see langword="...">`.

const GUIDE: &str = "https://learn.microsoft.com/dotnet/csharp/";
const REFERENCE: &str = "https://learn.microsoft.com/dotnet/csharp/language-reference/";

/// The page that docfx links the keyword to. `None` for a word that it shows as code.
pub(crate) fn url(word: &str) -> Option<String> {
    let parts: &[&str] = match word {
        "bool" | "char" | "enum" | "struct" | "void" => &[REFERENCE, "builtin-types/", word],
        "false" | "true" => &[REFERENCE, "builtin-types/bool"],
        "decimal" | "double" | "float" => &[REFERENCE, "builtin-types/floating-point-numeric-types"],
        "byte" | "int" | "long" | "nint" | "nuint" | "sbyte" | "short" | "uint" | "ulong" | "ushort" => {
            &[REFERENCE, "builtin-types/integral-numeric-types"]
        }
        "delegate" | "dynamic" | "object" | "string" => &[REFERENCE, "builtin-types/reference-types"],
        "abstract" | "add" | "ascending" | "async" | "base" | "by" | "class" | "const" | "default" | "descending"
        | "equals" | "event" | "extern" | "file" | "get" | "in" | "init" | "interface" | "internal" | "into"
        | "namespace" | "null" | "on" | "out" | "override" | "params" | "private" | "protected" | "public"
        | "readonly" | "ref" | "remove" | "required" | "sealed" | "set" | "static" | "this" | "throw" | "unsafe"
        | "using" | "value" | "virtual" | "volatile" | "when" => &[REFERENCE, "keywords/", word],
        "from" | "group" | "join" | "let" | "orderby" | "select" | "where" => {
            &[REFERENCE, "keywords/", word, "-clause"]
        }
        "alias" => &[REFERENCE, "keywords/extern-alias"],
        "partial" => &[REFERENCE, "keywords/partial-method"],
        "catch" | "try" => &[REFERENCE, "keywords/try-catch"],
        "finally" => &[REFERENCE, "keywords/try-finally"],
        "await" | "is" | "nameof" | "sizeof" | "stackalloc" => &[REFERENCE, "operators/", word],
        "global" => &[REFERENCE, "operators/namespace-alias-qualifier"],
        "new" => &[REFERENCE, "operators/new-operator"],
        "operator" => &[REFERENCE, "operators/operator-overloading"],
        "and" | "not" | "or" => &[REFERENCE, "operators/patterns#logical-patterns"],
        "switch" => &[REFERENCE, "operators/switch-expression"],
        "as" => &[REFERENCE, "operators/type-testing-and-cast#as-operator"],
        "typeof" => &[REFERENCE, "operators/type-testing-and-cast#typeof-operator"],
        "explicit" | "implicit" => &[REFERENCE, "operators/user-defined-conversion-operators"],
        "with" => &[REFERENCE, "operators/with-expression"],
        "fixed" | "lock" | "yield" => &[REFERENCE, "statements/", word],
        "checked" | "unchecked" => &[REFERENCE, "statements/checked-and-unchecked"],
        "var" => &[REFERENCE, "statements/declarations#implicitly-typed-local-variables"],
        "scoped" => &[REFERENCE, "statements/declarations#scoped-ref"],
        "do" => &[REFERENCE, "statements/iteration-statements#the-do-statement"],
        "for" => &[REFERENCE, "statements/iteration-statements#the-for-statement"],
        "foreach" => &[REFERENCE, "statements/iteration-statements#the-foreach-statement"],
        "while" => &[REFERENCE, "statements/iteration-statements#the-while-statement"],
        "break" => &[REFERENCE, "statements/jump-statements#the-break-statement"],
        "continue" => &[REFERENCE, "statements/jump-statements#the-continue-statement"],
        "goto" => &[REFERENCE, "statements/jump-statements#the-goto-statement"],
        "return" => &[REFERENCE, "statements/jump-statements#the-return-statement"],
        "else" | "if" => &[REFERENCE, "statements/selection-statements#the-if-statement"],
        "case" => &[REFERENCE, "statements/selection-statements#the-switch-statement"],
        "managed" => &[REFERENCE, "unsafe-code#function-pointers"],
        "args" => &[GUIDE, "fundamentals/program-structure/top-level-statements#args"],
        "record" => &[GUIDE, "fundamentals/types/records"],
        "notnull" => &[GUIDE, "programming-guide/generics/constraints-on-type-parameters#notnull-constraint"],
        "unmanaged" => &[GUIDE, "programming-guide/generics/constraints-on-type-parameters#unmanaged-constraint"],
        _ => return None,
    };
    Some(parts.concat())
}

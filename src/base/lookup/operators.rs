//! Operators as C# declares them, `operator ==` and `explicit operator int(Metres)`, in the spelling of a UID.

/// Each symbol with its methods' names. `+` and `-` have a unary one and a binary one.
const SYMBOLS: [(&str, &str); 26] = [
    ("+", "Addition"),
    ("+", "UnaryPlus"),
    ("-", "Subtraction"),
    ("-", "UnaryNegation"),
    ("*", "Multiply"),
    ("/", "Division"),
    ("%", "Modulus"),
    ("&", "BitwiseAnd"),
    ("|", "BitwiseOr"),
    ("^", "ExclusiveOr"),
    ("<<", "LeftShift"),
    (">>", "RightShift"),
    (">>>", "UnsignedRightShift"),
    ("==", "Equality"),
    ("!=", "Inequality"),
    ("<", "LessThan"),
    (">", "GreaterThan"),
    ("<=", "LessThanOrEqual"),
    (">=", "GreaterThanOrEqual"),
    ("!", "LogicalNot"),
    ("~", "OnesComplement"),
    ("++", "Increment"),
    ("--", "Decrement"),
    ("true", "True"),
    ("false", "False"),
    ("*=", "MultiplicationAssignment"),
];

/// What `text`, which has no white space, may be in a UID. Empty if it is no operator.
pub(super) fn spellings(text: &str) -> Vec<String> {
    let Some((before, after)) = text.split_once("operator") else { return Vec::new() };
    let (checked, after) = after.strip_prefix("checked").map_or(("", after), |rest| ("Checked", rest));
    let (symbol, section) = after.split_at(after.rfind('(').unwrap_or(after.len()));
    for (keyword, name) in [("implicit", "Implicit"), ("explicit", "Explicit")] {
        if let Some(owner) = before.strip_suffix(keyword) {
            let target = if section.is_empty() || symbol.is_empty() { String::new() } else { format!("~{symbol}") };
            return vec![format!("{owner}op_{checked}{name}{section}{target}")];
        }
    }
    let methods = |symbol: &str, ending: &str| -> Vec<_> {
        let names = SYMBOLS.iter().filter(|(own, _)| *own == symbol);
        names.map(|(_, name)| format!("{before}op_{checked}{name}{ending}{section}")).collect()
    };
    match (methods(symbol, ""), symbol.strip_suffix('=')) {
        (none, Some(compound)) if none.is_empty() => methods(compound, "Assignment"),
        (found, _) => found,
    }
}

//! Reads past the types and parameters in a C# declaration.

use crate::base::code::tokens::{Cursor, Token};
use crate::base::limits;
use crate::describing::source::outline::Parameter;

/// Reads `<A, B>` and counts its parts. If that is not what follows, it reads nothing.
pub(super) fn type_arguments(cursor: &mut Cursor) -> usize {
    let (mut probe, mut depth, mut count) = (*cursor, 0_usize, 1);
    // Each `<` of an expression is tried, so the look ahead has a bound.
    while probe.at - cursor.at < 16 * limits::NESTING {
        match probe.peek() {
            "<" => depth += 1,
            _ if depth == 0 => break,
            ">" if depth == 1 => {
                cursor.at = probe.at + 1;
                return count;
            }
            ">" => depth -= 1,
            "," => count += usize::from(depth == 1),
            "." | "::" | "?" | "*" | "(" | "[" => {}
            _ if probe.ahead(0).is_word() => {}
            _ => break,
        }
        probe.skip();
    }
    0
}

pub(super) fn ty<'c, 't>(cursor: &mut Cursor<'c, 't>) -> &'c [Token<'t>] {
    let start = cursor.at;
    if cursor.eat("delegate") {
        cursor.until(&["<", ";", "}"]);
        type_arguments(cursor);
    } else if cursor.peek() == "(" {
        cursor.skip();
    } else {
        while cursor.ahead(0).is_word() {
            cursor.next();
            type_arguments(cursor);
            if !(cursor.eat(".") || cursor.eat("::")) {
                break;
            }
        }
    }
    while matches!(cursor.peek(), "?" | "*" | "[") {
        cursor.skip();
    }
    cursor.slice(start..cursor.at)
}

/// Reads a list in brackets. Each parameter comes with its line.
pub(super) fn parameters(outer: &mut Cursor) -> Vec<(Parameter, u32)> {
    let (mut cursor, mut parameters) = (Cursor::new(outer.skip()), Vec::new());
    while !cursor.is_done() {
        let (line, mut is_by_ref) = (cursor.ahead(0).line, false);
        while matches!(cursor.peek(), "[" | "this" | "params" | "scoped" | "readonly" | "ref" | "out" | "in") {
            is_by_ref |= matches!(cursor.peek(), "ref" | "out" | "in");
            cursor.skip();
        }
        let ty = ty(&mut cursor);
        let name = Some(cursor.ahead(0)).filter(Token::is_word).map_or("", |name| name.name());
        let is_real = ty.first().is_some_and(|first| first.text != "__arglist");
        parameters.extend(is_real.then(|| (Parameter::new(name, ty, is_by_ref), line)));
        expression(&mut cursor);
        cursor.next();
    }
    parameters
}

/// Reads up to the `,` or `;` that ends an expression.
pub(super) fn expression(cursor: &mut Cursor) {
    while !cursor.is_done() && !matches!(cursor.peek(), "," | ";" | "}") {
        if type_arguments(cursor) == 0 {
            cursor.skip();
        }
    }
}

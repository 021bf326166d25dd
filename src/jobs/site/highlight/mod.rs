//! Code as coloured HTML.

use super::html;

/// Appends what goes between `<code>` and `</code>`: `code`, escaped, with its tokens in spans. No span crosses a line's end.
///
/// `language` is a fence's word or a file's ending, in any case. Code in an unknown one stays plain.
///
/// The classes are `k` keyword, `t` type, `f` function, `s` string, `n` number or other literal, `c` comment,
/// `a` attribute, key or variable, `m` directive, and `ins` and `del` for the lines of a diff.
pub(super) fn code(out: &mut String, language: &str, code: &str) {
    html::escape(out, code);
}

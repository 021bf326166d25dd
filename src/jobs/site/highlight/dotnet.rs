//! C#, Visual Basic and F#.

use std::sync::LazyLock;

use super::cursor::{Class, Cursor, run_of, through};
use super::grammar::{DOUBLE, Grammar, Quote, Role, TRIPLE, Types, Words};
use crate::describing::names::{CSHARP_KEYWORDS, VISUAL_BASIC_KEYWORDS};

const INTERPOLATED: Quote = Quote::new("$\"", "\"").with_holes("{");
const VERBATIM: Quote = Quote::new("@\"", "\"").doubled().long();

pub(super) static CSHARP: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::new(&[
        (Role::Keyword, CSHARP_KEYWORDS),
        (Role::Keyword, "await dynamic nameof nint notnull nuint unmanaged var"),
        (Role::BeforeType, "as is new"),
        (Role::Declaring, "class enum interface struct"),
        (Role::BeforeNamespace, "namespace using"),
        (
            Role::Contextual,
            "allows and ascending async by descending equals extension file from global group into join let not on or \
             orderby partial required scoped select when where with yield",
        ),
        (Role::MaybeDeclaring, "record"),
        (Role::Accessor, "add get init remove set"),
        (Role::Literal, "false null true"),
    ]),
    line_comment: Some("//"),
    block_comment: Some(("/*", "*/")),
    quotes: vec![
        DOUBLE,
        INTERPOLATED,
        VERBATIM,
        Quote { open: "$@\"", ..VERBATIM }.with_holes("{"),
        Quote { open: "@$\"", ..VERBATIM }.with_holes("{"),
    ],
    has_characters: true,
    has_directives: true,
    types: Types::Placed,
    oddities: Some(raw_string),
    ..Grammar::default()
});

/// Three or more quotes, up to as many again.
fn raw_string(cursor: &mut Cursor) -> bool {
    let rest = cursor.rest();
    let dollars = rest.bytes().take(8).take_while(|&byte| byte == b'$').count();
    if !rest[dollars..].starts_with(TRIPLE.open) {
        return false;
    }
    let start = dollars + run_of(&rest[dollars..], |c| c == '"');
    cursor.paint(Class::String, through(rest, start, &rest[dollars..start]));
    true
}

pub(super) static VISUAL_BASIC: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::in_any_case(&[
        (Role::Keyword, VISUAL_BASIC_KEYWORDS),
        (Role::BeforeType, "as class enum implements inherits interface module new of structure"),
        (Role::BeforeNamespace, "imports namespace"),
        (
            Role::Contextual,
            "aggregate ascending async await by custom descending distinct equals explicit from group infer into \
             iterator join off order preserve skip strict take until where yield",
        ),
        (Role::Literal, "false nothing true"),
    ]),
    line_comment: Some("'"),
    quotes: vec![DOUBLE.doubled(), INTERPOLATED.doubled()],
    has_directives: true,
    oddities: Some(remark),
    ..Grammar::default()
});

fn remark(cursor: &mut Cursor) -> bool {
    let is_remark = cursor.rest().get(..4).is_some_and(|start| start.eq_ignore_ascii_case("rem "));
    if is_remark {
        cursor.paint_line(Class::Comment);
    }
    is_remark
}

pub(super) static FSHARP: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::new(&[
        (
            Role::Keyword,
            "abstract and as assert base begin class default delegate do done downcast downto elif else end exception \
             extern finally fixed for fun function global if in inline internal lazy let match member mutable not or \
             override private public rec return static struct then to try upcast use val void when while with yield",
        ),
        (Role::BeforeType, "inherit interface new of type"),
        (Role::BeforeNamespace, "module namespace open"),
        (Role::Contextual, "async query seq task"),
        (Role::Literal, "false null true"),
        (Role::Type, "bigint bool byte char decimal double float float32 int int16 int64 obj string uint uint64 unit"),
    ]),
    line_comment: Some("//"),
    block_comment: Some(("(*", "*)")),
    quotes: vec![
        TRIPLE.raw(),
        Quote { open: "$\"\"\"", ..TRIPLE }.raw().with_holes("{"),
        DOUBLE.long(),
        INTERPOLATED,
        VERBATIM,
    ],
    has_characters: true,
    has_directives: true,
    oddities: Some(fsharp_brackets),
    ..Grammar::default()
});

/// An attribute, or the operator `(*)`, which starts no comment.
fn fsharp_brackets(cursor: &mut Cursor) -> bool {
    cursor.paint_between(Class::Directive, "[<", ">]") || cursor.paint_between(Class::Plain, "(*)", "")
}

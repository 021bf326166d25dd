//! The grammars of programming languages outside .NET.

use std::sync::LazyLock;

use super::cursor::{BLANKS, Class, Cursor, first_line, in_sight, run_of, through};
use super::grammar::{DOUBLE, Grammar, Quote, Role, SINGLE, TRIPLE, TRIPLE_SINGLE, Types, Words};
use super::program::piece_of_string;

const BACKTICKS: Quote = Quote::new("`", "`").long();

/// What the descendants of C have in common.
fn like_c(words: &[(Role, &'static str)]) -> Grammar {
    Grammar {
        words: Words::new(words),
        line_comment: Some("//"),
        block_comment: Some(("/*", "*/")),
        quotes: vec![DOUBLE],
        has_characters: true,
        types: Types::Capitalized,
        ..Grammar::default()
    }
}

/// With TypeScript.
pub(super) static JAVASCRIPT: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![DOUBLE, SINGLE, BACKTICKS.with_holes("${")],
    at_name: Some(Class::Directive),
    oddities: Some(regular_expression),
    ..like_c(&[
        (
            Role::Keyword,
            "async await break case catch class const continue debugger default delete do else enum export extends \
             finally for if implements import in instanceof interface let new private protected public return static \
             super switch this throw try typeof var void while with yield",
        ),
        (Role::BeforeFunction, "function"),
        (
            Role::Contextual,
            "abstract as declare from get infer is keyof module namespace of override readonly satisfies set type using",
        ),
        (Role::Literal, "false Infinity NaN null true undefined"),
        (Role::Type, "any bigint boolean never number object string symbol unknown"),
    ])
});

/// A slash starts one where no value comes before it, and another follows in the line.
fn regular_expression(cursor: &mut Cursor) -> bool {
    let rest = cursor.rest();
    if !rest.starts_with('/') || rest[1..].starts_with(['/', '*', '>']) {
        return false;
    }
    let before = cursor.before().trim_end_matches(BLANKS);
    if !before.ends_with(['(', ',', '=', ':', '[', '!', '&', '|', '?']) && !before.ends_with("return") {
        return false;
    }
    let (length, _) = piece_of_string(first_line(in_sight(rest)), 1, &Quote::new("/", "/"));
    let is_closed = length > 1 && rest[..length].ends_with('/');
    if is_closed {
        cursor.paint(Class::String, length + run_of(&rest[length..], |c| c.is_ascii_lowercase()));
    }
    is_closed
}

pub(super) static PYTHON: LazyLock<Grammar> = LazyLock::new(|| {
    let formatted = |open, quote| Quote { open, ..quote }.with_holes("{");
    let mut quotes = vec![TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE];
    quotes.extend([formatted("f\"\"\"", TRIPLE), formatted("f'''", TRIPLE_SINGLE)]);
    quotes.extend([formatted("f\"", DOUBLE), formatted("f'", SINGLE)]);
    Grammar {
        words: Words::new(&[
            (
                Role::Keyword,
                "and as assert async await break class continue del elif else except finally for from global if import \
                 in is lambda nonlocal not or pass raise return self try while with yield",
            ),
            (Role::BeforeFunction, "def"),
            (Role::Contextual, "case match type"),
            (Role::Literal, "False None True"),
            (Role::Type, "bool bytes dict float int list object set str tuple"),
        ]),
        line_comment: Some("#"),
        quotes,
        at_name: Some(Class::Directive),
        types: Types::Capitalized,
        ..Grammar::default()
    }
});

/// With C++, and the shading languages that look like it.
pub(super) static C: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![DOUBLE, Quote::new("R\"(", ")\"").raw().long()],
    has_directives: true,
    types: Types::Placed,
    ..like_c(&[
        (
            Role::Keyword,
            "alignas alignof auto bool break case catch char co_await co_return co_yield concept const const_cast \
             consteval constexpr continue decltype default delete do double dynamic_cast else explicit export extern \
             final float for friend goto if inline int long mutable noexcept operator override private protected \
             public register reinterpret_cast requires return short signed sizeof static static_assert static_cast \
             switch template this throw try typedef typename unsigned virtual void volatile while",
        ),
        (Role::BeforeType, "gcnew new"),
        (Role::Declaring, "class enum struct union"),
        (Role::BeforeNamespace, "namespace using"),
        (Role::Literal, "false NULL nullptr true"),
        (
            Role::Type,
            "int8_t int16_t int32_t int64_t intptr_t size_t uint8_t uint16_t uint32_t uint64_t uintptr_t wchar_t",
        ),
    ])
});

pub(super) static JAVA: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![TRIPLE, DOUBLE],
    at_name: Some(Class::Directive),
    ..like_c(&[
        (
            Role::Keyword,
            "abstract assert boolean break byte case catch char class continue default do double else enum extends \
             final finally float for if implements import instanceof int interface long native new package private \
             protected public return short static super switch synchronized this throw throws transient try var void \
             volatile while",
        ),
        (Role::Contextual, "permits record sealed yield"),
        (Role::Literal, "false null true"),
    ])
});

pub(super) static RUST: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![DOUBLE.long(), Quote::new("r\"", "\"").raw().long(), Quote::new("r#\"", "\"#").raw().long()],
    oddities: Some(attribute_or_macro),
    ..like_c(&[
        (
            Role::Keyword,
            "as async await break const continue crate dyn else enum extern for if impl in let loop match mod move mut \
             pub ref return self Self static struct super trait type unsafe use where while",
        ),
        (Role::BeforeFunction, "fn"),
        (Role::Literal, "false true"),
        (Role::Type, "bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize"),
    ])
});

fn attribute_or_macro(cursor: &mut Cursor) -> bool {
    let rest = cursor.rest();
    if rest.starts_with("#[") || rest.starts_with("#![") {
        cursor.paint(Class::Directive, through(rest, 0, "]"));
        return true;
    }
    let name = run_of(rest, |c| c.is_ascii_lowercase() || c == '_');
    let is_macro = name > 0 && ["!(", "![", "! {"].iter().any(|start| rest[name..].starts_with(start));
    if is_macro {
        cursor.paint(Class::Function, name + 1);
    }
    is_macro
}

pub(super) static GO: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![DOUBLE, BACKTICKS.raw()],
    types: Types::Announced,
    ..like_c(&[
        (
            Role::Keyword,
            "break case chan const continue default defer else fallthrough for func go goto if import interface map \
             package range return select struct switch var",
        ),
        (Role::BeforeType, "type"),
        (Role::Literal, "false iota nil true"),
        (
            Role::Type,
            "any bool byte error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16 uint32 uint64",
        ),
    ])
});

pub(super) static PROTOBUF: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    quotes: vec![DOUBLE, SINGLE],
    ..like_c(&[
        (Role::Keyword, "edition import map option package returns syntax"),
        (Role::BeforeFunction, "rpc"),
        (Role::Contextual, "enum extend message oneof optional repeated required reserved service stream to"),
        (Role::Literal, "false true"),
        (
            Role::Type,
            "bool bytes double fixed32 fixed64 float int32 int64 sfixed32 sfixed64 sint32 sint64 string uint32 uint64",
        ),
    ])
});

pub(super) static SQL: LazyLock<Grammar> = LazyLock::new(|| Grammar {
    words: Words::in_any_case(&[
        (
            Role::Keyword,
            "add all alter and as asc begin between by cascade case check column commit conflict constraint create \
             cross database declare default delete desc distinct drop else end except exec execute exists fetch \
             foreign from full function go grant group having identity if in index inner insert intersect into is \
             join key left like limit merge not offset on or order outer over partition primary procedure references \
             return returning returns right rollback schema select set table then top transaction trigger truncate \
             union unique update use using values view when where while with",
        ),
        (Role::Literal, "false null true"),
        (
            Role::Type,
            "bigint binary bit blob boolean char date datetime datetime2 datetimeoffset decimal float int integer \
             jsonb money nchar numeric nvarchar real serial smallint text timestamp tinyint uniqueidentifier uuid \
             varbinary varchar",
        ),
    ]),
    line_comment: Some("--"),
    block_comment: Some(("/*", "*/")),
    quotes: vec![SINGLE.doubled().long(), Quote::new("N'", "'").doubled().long()],
    at_name: Some(Class::Attribute),
    oddities: Some(quoted_name),
    ..Grammar::default()
});

/// No word in it is a keyword.
fn quoted_name(cursor: &mut Cursor) -> bool {
    [("[", "]"), ("\"", "\""), ("`", "`")].iter().any(|(open, close)| cursor.paint_between(Class::Plain, open, close))
}

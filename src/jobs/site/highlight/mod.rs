//! Code as coloured HTML.
//!
//! The lexers guess from a token's neighbours, and parse nothing: an example is seldom a whole program. Programming
//! languages are [tables](grammar) for one [lexer](program), and the other formats have a small one each.

mod cursor;
mod data;
mod dotnet;
mod grammar;
mod languages;
mod markup;
mod names;
mod program;
mod shell;
mod styles;
#[cfg(test)]
mod tests;

use cursor::{Cursor, Lexer};

/// Each lexer, after the words of fences and the endings of files that ask for it.
const LANGUAGES: &[(&str, Lexer)] = &[
    ("csharp cs c# c-sharp csx cake", |cursor| program::read(cursor, &dotnet::CSHARP)),
    ("vb vbnet vb.net visualbasic visual-basic vba vbs vbscript", |cursor| {
        program::read(cursor, &dotnet::VISUAL_BASIC)
    }),
    ("fsharp fs f# fsx fsi", |cursor| program::read(cursor, &dotnet::FSHARP)),
    ("sh bash shell zsh ksh fish shellscript dotnetcli azurecli cli", shell::unix),
    ("console terminal shell-session shellsession sh-session", shell::console),
    ("powershell pwsh posh ps ps1 psm1 psd1 azurepowershell", shell::powershell),
    ("batch bat cmd dos batchfile", shell::batch),
    ("dockerfile docker containerfile", shell::dockerfile),
    (
        "xml xaml axaml msbuild csproj vbproj fsproj proj props targets slnx config nuspec resx ruleset runsettings xsd \
         xsl xslt wsdl svg plist uxml",
        markup::xml,
    ),
    ("html htm xhtml vue svelte aspx", markup::html),
    ("razor cshtml blazor cshtml-razor", markup::razor),
    ("css scss less uss", styles::css),
    ("json jsonc json5 jsonl ndjson geojson webmanifest asmdef", |cursor| program::read(cursor, &data::JSON)),
    ("yaml yml", data::yaml),
    ("toml", |cursor| program::read(cursor, &data::TOML)),
    ("ini editorconfig globalconfig cfg properties env dotenv gitconfig", data::ini),
    ("http https rest", data::http),
    ("diff patch udiff", data::diff),
    ("javascript js mjs cjs jsx node typescript ts mts cts tsx", |cursor| {
        program::read(cursor, &languages::JAVASCRIPT)
    }),
    ("sql tsql t-sql mssql mysql pgsql postgres postgresql plsql sqlite", |cursor| {
        program::read(cursor, &languages::SQL)
    }),
    ("python py python3 py3 pyi", |cursor| program::read(cursor, &languages::PYTHON)),
    ("c h cpp c++ cc cxx hpp hxx cppcli cppcx cppwinrt hlsl glsl", |cursor| program::read(cursor, &languages::C)),
    ("java", |cursor| program::read(cursor, &languages::JAVA)),
    ("rust rs", |cursor| program::read(cursor, &languages::RUST)),
    ("go golang", |cursor| program::read(cursor, &languages::GO)),
    ("protobuf proto proto3", |cursor| program::read(cursor, &languages::PROTOBUF)),
];

/// Appends what goes between `<code>` and `</code>`: `code`, escaped, with its tokens in spans. No span crosses a line's end.
///
/// `language` is a fence's word or a file's ending, in any case. Code in an unknown one stays plain.
///
/// The classes are `k` keyword, `t` type, `f` function, `s` string, `n` number or other literal, `c` comment,
/// `a` attribute, key or variable, `m` directive, and `ins` and `del` for the lines of a diff.
pub(super) fn code(out: &mut String, language: &str, code: &str) {
    // Microsoft Learn marks examples that can be run so.
    let language = language.trim_start_matches('.').trim_end_matches("-interactive");
    let found = LANGUAGES.iter().find(|(names, _)| names.split(' ').any(|name| name.eq_ignore_ascii_case(language)));
    Cursor::run(out, code, found.map_or(|_| {}, |&(_, lexer)| lexer));
}

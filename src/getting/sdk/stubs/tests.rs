//! The errors here are those that the compiler of .NET 10 reports, at its tokens.

use std::cell::RefCell;

use proptest::prelude::*;
use serde_json::json;

use super::assemblies::Assemblies;
use super::fault::Fault;
use super::hollow;
use super::mend::Mender;
use super::patch::Patch;
use crate::getting::sdk::Language;
use crate::getting::sdk::dotnet::Ended;

/// A `^` in the source stands before the token of each error. An error is its number, and maybe a text.
fn mended(source: &str, errors: &[&str]) -> Mender {
    let mut mender = Mender::default();
    mender.files.push(Patch::new("A.cs".into(), source.replace('^', ""), &[]));
    let columns = source.match_indices('^').enumerate().map(|(earlier, (at, _))| at - earlier + 1);
    let fault = |(column, error): (usize, &&str)| {
        let (number, text) = error.split_once(' ').unwrap_or((error, ""));
        Fault { file: 0, token: mender.files[0].token_at(1, column), code: format!("CS{number}"), text: text.into() }
    };
    let faults = columns.zip(errors.iter().cycle()).map(fault).collect();
    mender.mend(faults);
    mender
}

fn tidy(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.starts_with("extern alias"));
    let words = Vec::from_iter(lines.flat_map(str::split_whitespace));
    words.join(" ").replace("__stubs", "s").replace("s0::Dllmeta.Stubs.", "").replace('@', "")
}

fn stubs(mender: &Mender) -> Assemblies {
    Assemblies::new(mender.files[0].edits.stubs().cloned().collect())
}

fn copy(mender: &mut Mender) -> String {
    let stubs = stubs(mender);
    tidy(&mender.files[0].copy(&stubs, &Default::default()).unwrap())
}

#[track_caller]
fn check(source: &str, errors: &[&str], expected: &str) {
    assert_eq!(copy(&mut mended(source, errors)), expected);
}

#[test]
fn a_name_gets_a_stub_for_each_way_that_it_is_used() {
    let mut mender = mended("class A : ^B, ^I<int> { ^B? b; event ^H e; ^E.Box<int, int>.In c; }", &["0246"]);
    assert_eq!(copy(&mut mender), "class A : s0::B, s0::I<int> { s1::B? b; event s0::H e; s0::E.Box<int, int>.In c; }");
    let first = "public class B { } public class E { public class Box<__T2_0, __T2_1> { public class In { } } } \
        public delegate void H(); public interface I<__T1_0> { }";
    assert!(tidy(&stubs(&mender).source(0)).ends_with(first));
    assert_eq!(tidy(&stubs(&mender).source(1)), "public struct B { }");
}

#[test]
fn the_part_of_a_name_that_was_found_is_a_namespace() {
    let error = "0234 The type or namespace name 'Gone' does not exist in the namespace 'System.IO'";
    let mut mender = mended("class A { IO.^Gone g; }", &[error]);
    assert_eq!(copy(&mut mender), "class A { s0::System.IO.Gone g; }");
    assert!(tidy(&stubs(&mender).source(0)).ends_with("namespace System { namespace IO { public class Gone { } } }"));
}

#[test]
fn an_alias_is_followed_where_a_class_will_not_do() {
    check(
        "using ^E; using V = ^E.V; class A : B, V { V v; V? w; V.In x; }",
        &["0246"],
        "using V = s1::E.V; class A : B, s0::E.V { V v; s2::E.V? w; s1::E.V.In x; }",
    );
}

#[test]
fn an_unknown_attribute_goes_alone() {
    check("[^X(1), Y] class A { [field: ^X] int P { [^X] get; } }", &["0246"], "[ Y] class A { int P { get; } }");
    check("[Y(typeof(^X))] class A { }", &["0246"], "[Y(typeof(s0::X))] class A { }");
}

#[test]
fn an_unknown_value_is_marked() {
    check("enum E { A = ^K.A, B, C = 2 }", &["0103"], "enum E { [Filler]A = 0 , [Filler]B, C = 2 }");
    check("class A { void M(float f = ^K.A) { } }", &["0103"], "class A { void M([Filler]float f = default ) { } }");
    check("class A { const ^K k = 1; }", &["0246"], "class A { [Filler]const s0::K k = default; }");
}

#[test]
fn an_override_of_nothing_can_be_overridden_unless_it_is_sealed() {
    check("class A { override int ^P => 1; }", &["0115"], "class A { [Override]virtual int P => 1; }");
    check("sealed class A { override int ^P => 1; }", &["0115"], "sealed class A { [Override] int P => 1; }");
    check("class A { sealed override int ^P => 1; }", &["0115"], "class A { [Sealed][Override] int P => 1; }");
}

#[test]
fn a_class_that_lacks_members_keeps_its_bases() {
    check("sealed class ^A : B, ^I { }", &["0534", "0535"], "[Sealed][Filler]abstract class A : B, Unchecked<I> { }");
}

#[test]
fn a_base_that_needs_a_missing_assembly_is_mended_before_what_follows_from_it() {
    check("class ^A : ^B { ^C c; }", &["0012 The type 'D' is defined elsewhere"], "class A : s0::B { C c; }");
}

#[test]
fn a_second_declaration_of_a_type_becomes_a_part_of_it() {
    check("class A { } class ^A { }", &["0101"], "partial class A { } partial class A { }");
    check("partial class A^(int a) : B(a) { }", &["8863"], "partial class A : B { }");
}

#[test]
fn a_member_that_goes_takes_its_comment_along_and_is_told_of() {
    let mut mender = mended("class A { /** Old. */ (int, int) ^M() { } int n; }", &["0111 Twice"]);
    assert_eq!(copy(&mut mender), "class A { /* * Old. */ int n; }");
    let loss = &mender.gaps.losses[0];
    assert_eq!((&*loss.what, loss.line, &*loss.cause), ("M", 1, "CS0111: Twice"));
}

#[test]
fn an_error_that_stays_costs_more_in_each_round() {
    let mut mender = mended("class ^A : B, I { }", &["0146"]);
    assert_eq!(copy(&mut mender), "class A : I { }");
    let fault = Fault { file: 0, token: 1, code: "CS0146".into(), text: String::new() };
    mender.mend([fault.clone()].into());
    assert_eq!(copy(&mut mender), "");
    mender.mend([fault].into());
    assert!(mender.files[0].is_left_out);
}

#[test]
fn places_are_counted_as_the_compiler_does() {
    let patch = Patch::new("A.cs".into(), "a\r\n/*😀*/ b c\u{2028}d".into(), &[]);
    assert_eq!([(2, 8), (2, 9), (2, 10), (3, 1)].map(|(line, column)| patch.token_at(line, column)), [1, 1, 2, 3]);
}

#[test]
fn aliases_follow_the_definitions_and_precede_a_comment() {
    let mut patch = Patch::new("A.cs".into(), "#define X\n#line 9\n/// A\nclass A { }".into(), &[]);
    let copy = patch.copy(&Assemblies::new([].into()), &Default::default());
    assert_eq!(copy.unwrap(), "#define X\nextern alias __stubs0;\n/// A\nclass A { }");
}

#[test]
fn no_code_is_left_in_a_hollow_file() {
    let source = "class A { int a = F<B, C>(), b; const int C = 1; A() : base(1) { } async T M() { F(); } \
        int P { get => F(); set { F(); } } = 1; }";
    let mut mender = mended(source, &[]);
    let Patch { syntax, edits, .. } = &mut mender.files[0];
    hollow::empty_bodies(syntax, edits);
    let expected = "class A { int a , b; const int C = 1; extern A() ; T M() { throw null; } \
        int P { get => throw null; set { throw null; } } }";
    assert_eq!(copy(&mut mender), expected);
}

proptest! {
    #[test]
    fn no_text_and_no_error_is_too_odd(words in prop::collection::vec(prop::sample::select(Vec::from_iter(
        "class enum namespace using const override where typeof operator A A T é { } { } ( ) [ ] < > , ; = => : :: . ? \" \n#if"
            .split(' ')
    )), 0..40)) {
        super::fuzz(&words.join(" "));
    }
}

/// What the entry point makes of a compiler that ends in these ways, one run after the other.
fn compiled(first: &str, later: &[Option<&str>]) -> (Ended, bool) {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::fs::write(path("A.cs"), "class A : B { }").unwrap();
    std::fs::write(path("A.dll"), "").unwrap();
    let build = json!({ "assembly": path("A.dll"), "language": Language::CSharp, "is_loose": true, "framework": "",
        "references": [], "sources": [path("A.cs")], "symbols": [], "root_namespace": "" });
    let compilation = json!({ "compiler": "", "folder": folder.path(), "arguments": "", "libraries": [], "copies": [],
        "is_outline": true });
    let (build, compilation) = (serde_json::from_value(build).unwrap(), serde_json::from_value(compilation).unwrap());
    let ended = |log: Option<&str>| Ended { is_success: log.is_none(), log: log.unwrap_or_default().to_owned() };
    let runs = RefCell::new(later.iter());
    let compiler = |_: &[String]| Ok(ended(*runs.borrow_mut().next().unwrap()));
    let (ended, gaps) =
        super::compile(&build, &compilation, &["A.cs".to_owned()], ended(Some(first)), &compiler).unwrap();
    assert_eq!(runs.borrow().len(), 0);
    (ended, gaps.is_some())
}

#[test]
fn a_compiler_that_is_killed_in_any_round_gives_no_build() {
    let missing = "A.cs(1,11): error CS0246: The type or namespace name 'B' could not be found";
    assert!(compiled(missing, &[None; 3]).1);
    for (first, later) in [
        ("Killed", &[][..]),
        (missing, &[Some("Killed")]),
        (missing, &[None, Some("Killed")]),
        (missing, &[None, None, Some("Killed")]),
    ] {
        let (ended, has_gaps) = compiled(first, later);
        assert_eq!((ended.is_success, &*ended.log, has_gaps), (false, "Killed", false));
    }
}

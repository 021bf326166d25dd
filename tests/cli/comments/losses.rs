//! What docfx loses of a comment, and the warnings for what the compiler has lost.

use super::{Api, text, xml};
use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::support::Scratch;

const INTERNAL: u16 = 0x03;

/// Writes `folder/Lib.dll`, with a class `N.Pump` and an exception `N.Fault<T>`.
fn pump(scratch: &Scratch, folder: &str) {
    let mut assembly = Builder::assembly("Lib");
    assembly.class("N.Pump", OBJECT);
    assembly.method(PLAIN, "Drain", &sig::method(sig::VOID, &[]));
    assembly.method(PLAIN, "Drain", &sig::method(sig::VOID, &[sig::INT]));
    assembly.method(INTERNAL, "Check", &sig::method(sig::VOID, &[]));
    let fault = assembly.class("N.Fault`1", OBJECT);
    assembly.generic_param(fault, 0, "T");
    scratch.write(&format!("{folder}/Lib.dll"), assembly.build());
}

fn with_comments<'a>(comments: impl IntoIterator<Item = (&'a str, &'a str)>) -> Scratch {
    let scratch = Scratch::new();
    pump(&scratch, "lib");
    scratch.write("lib/Lib.xml", xml(comments));
    scratch
}

#[test]
fn every_output_has_all_the_remarks_a_definition_list_and_a_group_of_overloads() {
    let comment = "<summary>Call <see cref='O:N.Pump.Drain'/>.</summary><remarks>First.</remarks><remarks>Second.\
        <list type='definition'><item><term>Ebb</term><description>It falls.</description></item></list></remarks>";
    let scratch = with_comments([("T:N.Pump", comment)]);
    let api = Api::written_by(&scratch, &["lib"]);
    assert!(api.summary("N.Pump").contains("<xref href=\"N.Pump.Drain*\""), "{}", api.summary("N.Pump"));
    scratch.run(&["docfx", "lib", "--output-format", "markdown", "-o", "pages"]);
    let (page, found) = (scratch.read("pages/N.Pump.md"), scratch.run(&["find", "N.Pump", "lib"]).stdout);
    for output in [text(&api.item("N.Pump")["remarks"]), &page, &found] {
        assert!(["First.", "Second.", "Ebb", "It falls."].iter().all(|part| output.contains(part)), "{output}");
    }
    assert!(found.contains("Call Pump.Drain."), "{found}");
    assert!(
        page.contains("Call [Drain](N.Pump.md#N_Pump_Drain)") && page.contains("<a id=\"N_Pump_Drain_\">"),
        "{page}"
    );
}

#[test]
fn a_comment_inherits_from_an_internal_member_of_its_assembly() {
    let scratch = with_comments([
        ("M:N.Pump.Check", "<summary>Checks.</summary>"),
        ("M:N.Pump.Drain", "<inheritdoc cref='M:N.Pump.Check'/>"),
    ]);
    let api = Api::written_by(&scratch, &["lib"]);
    assert_eq!(api.summary("N.Pump.Drain"), "Checks.");
    assert!(api.items.iter().all(|item| item["uid"] != "N.Pump.Check"));
}

#[test]
fn a_generic_exception_is_named_as_in_csharp() {
    let comment = "<exception cref='T:N.Fault`1'>Dry.</exception><exception cref='T:Far.Leak`2'>Wet.</exception>";
    let found = with_comments([("M:N.Pump.Drain", comment)]).run(&["find", "Drain()", "lib"]).stdout;
    assert!(found.contains("      N.Fault<T>\n") && found.contains("      Leak\n"), "{found}");
}

#[test]
fn a_reference_assembly_has_the_comments_that_its_package_keeps_in_lib() {
    let scratch = Scratch::new();
    pump(&scratch, "package/ref/net8.0");
    pump(&scratch, "package/lib/netstandard2.0");
    scratch.write("package/lib/netstandard2.0/Lib.xml", xml([("T:N.Pump", "<summary>Pumps.</summary>")]));
    assert!(scratch.run(&["find", "N.Pump", "package", "--short"]).stdout.contains("    Pumps.\n"));
}

#[test]
fn a_comment_that_the_compiler_dropped_is_a_warning() {
    let scratch = with_comments([]);
    scratch.write(
        "lib/Lib.xml",
        "<doc><members>\n<!-- Badly formed XML comment ignored for member \"M:N.Pump.Drain\" -->\n</members></doc>",
    );
    let messages = Api::written_by(&scratch, &["lib"]).messages;
    assert!(
        messages.contains("Lib.xml:2: the comment of M:N.Pump.Drain") && messages.contains("[lost-comment]"),
        "{messages}"
    );
}

#[test]
fn each_broken_cref_of_a_dll_is_counted() {
    let scratch = with_comments([
        ("T:N.Pump", "<summary><see cref='!:Gone'/></summary>"),
        ("M:N.Pump.Drain", "<inheritdoc cref='!:Lost'/>"),
    ]);
    for format in ["mref", "markdown", "apiPage"] {
        let messages = scratch.run(&["docfx", "lib", "--output-format", format, "-o", format]).stderr;
        assert!(
            messages.contains("2 crefs in comments lead nowhere: Gone (on N.Pump), Lost (on N.Pump.Drain)"),
            "{messages}"
        );
    }
}

#[test]
#[ignore = "needs the .NET 10 SDK"]
fn dotnet_warnings_about_comments_name_the_source_file_and_line() {
    let scratch = Scratch::new();
    scratch.write(
        "A.cs",
        "/// <summary>a < b</summary>\npublic class A {\n/// <see cref='Gone'/>\npublic void M() { }\n}",
    );
    scratch.write("B.vb", "Public Class B\n''' <summary>a < b</summary>\nPublic Sub M()\nEnd Sub\nEnd Class");
    let messages = Api::written_by(&scratch, &["A.cs", "B.vb", "--global-namespace-id", "G"]).messages;
    for expected in ["A.cs:2: the comment of T:A", "A.cs:4: the cref Gone", "B.vb:3: the comment of M:B.M"] {
        assert!(messages.contains(expected), "{expected} is not in {messages}");
    }
}

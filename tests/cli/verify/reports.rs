//! The findings as text, as Markdown and for MSBuild, and a baseline that excuses them.

use serde_json::{Value, json};

use super::made::{Machine, Made, calling};
use crate::builder::{NONE, Table, sig};

/// The package `Old` calls methods that `Lib` no longer has.
fn conflict(methods: &[&str]) -> Machine {
    let machine = calling(&[]);
    machine
        .put("app/Old.dll", Made::new("Old", 1).calls(("Lib", 2, &[]), methods))
        .put("app/Lib.dll", Made::new("Lib", 5).has(&[]));
    let package = |file: &str| json!({ "runtime": { file: {} } });
    machine.deps(json!({ "Old/1.4.0": package("lib/Old.dll"), "Lib/5.1.0": package("lib/Lib.dll") }));
    machine
}

#[test]
fn many_findings_with_one_cause_are_one_paragraph_that_says_what_to_do() {
    let machine = conflict(&["A", "B", "C", "D", "E", "F", "G"]);
    let text = machine.run(1, &["app"]).stdout;
    let expected = [
        "Old 1.4.0 does not fit Lib 5.1.0",
        "  It was built against the assembly version 2.0.0.0, and 5.0.0.0 is there.",
        "  Take a version of Old that was built for this Lib, or go back to Lib 2.x.",
        "  7 missing members:",
        "    C.A() is missing  [missing-member]",
    ];
    assert_eq!(Vec::from_iter(text.lines().take(5)), expected);
    assert!(
        text.ends_with("    and 2 more, which --all lists\n\n7 findings in 1 conflict among 3 assemblies\n"),
        "{text}"
    );
    assert_eq!(machine.run(1, &["app", "--all"]).stdout.matches("[missing-member]").count(), 7);
    assert_eq!(
        machine.run(1, &["app", "--json", "-j", "1"]).stdout,
        machine.run(1, &["app", "--json", "-j", "4"]).stdout
    );
}

#[test]
fn a_package_whose_assembly_has_numbers_of_its_own_is_not_named_by_those() {
    let machine = conflict(&["A"]);
    machine.write("app/App.deps.json", machine.0.read("app/App.deps.json").replace("5.1.0", "7.0.0"));
    assert!(machine.run(1, &["app"]).stdout.contains("go back to the Lib whose assembly is 2.0.0.0."));
}

#[test]
fn names_from_an_assembly_stay_text() {
    let machine = conflict(&["A\u{1b}[2J`<b>\n# @you"]);
    let markdown = machine.run(1, &["app", "--format", "markdown"]).stdout;
    assert!(
        markdown.starts_with("## References at run time\n\n### Old 1.4.0 does not fit Lib 5.1.0\n\n"),
        "{markdown}"
    );
    let item = markdown.lines().find(|line| line.starts_with("- ")).unwrap();
    assert!(item.starts_with("- ``") && item.contains("@you") && !markdown.contains('\u{1b}'), "{markdown}");
    assert!(!machine.run(1, &["app"]).stdout.contains('\u{1b}'));

    let run = machine.run(1, &["app", "--message-format", "msbuild", "--quiet"]);
    assert_eq!((&*run.stdout, run.stderr.lines().count()), ("", 2), "{}", run.stderr);
    assert!(run.stderr.lines().all(|line| line.starts_with("dllmeta : error DLLMETA001: ")), "{}", run.stderr);
}

#[test]
fn a_baseline_excuses_its_own_findings_and_no_others() {
    let known = conflict(&["A", "B"]).run(1, &["app", "--json"]).stdout;
    let with_baseline = |methods, code| {
        let machine = conflict(methods);
        machine.write("known.json", &known);
        let findings = machine.run(code, &["app", "--baseline", "known.json", "--json"]).stdout;
        let findings: Vec<Value> = serde_json::from_str(&findings).unwrap();
        (
            Vec::from_iter(findings.iter().map(|own| own["suppressed"] == true)),
            machine.run(code, &["app", "--baseline", "known.json"]),
        )
    };
    let (suppressed, run) = with_baseline(&["A"], 0);
    assert_eq!((suppressed, &*run.stdout), (vec![true], "No finding in 3 assemblies, beside 1 in the baseline\n"));
    assert!(run.stderr.contains("1 finding of the baseline no longer occurs"), "{}", run.stderr);
    let (suppressed, run) = with_baseline(&["A", "B", "New"], 1);
    assert_eq!(suppressed, [false, true, true]);
    assert!(run.stdout.contains("C.New()") && !run.stdout.contains("C.A()"), "{}", run.stdout);

    let said = conflict(&[]).write("known.json", "{}").run(1, &["app", "--baseline", "known.json"]).stderr;
    assert!(said.contains("known.json") && said.contains("what `dllmeta verify --json` printed"), "{said}");
}

#[test]
fn references_that_share_a_huge_signature_are_past_a_limit() {
    let mut program = Made::new("App", 1);
    let assembly = program.0.assembly_ref("Lib");
    let class = program.0.type_ref(assembly, "N.C");
    let huge = program.0.type_spec(&sig::generic(class, &vec![sig::INT; 30_000]));
    for number in 0..5000 {
        program.0.member_ref(class, &format!("M{number}"), &sig::method(&sig::class(huge), &[]));
    }
    let machine = Machine::new();
    let said = machine.program(program, &[]).put("app/Lib.dll", Made::new("Lib", 1).has(&[])).run(1, &["app"]).stderr;
    assert!(said.contains("App.dll is past a limit: following its references"), "{said}");
}

#[test]
fn a_ring_of_base_classes_across_assemblies_ends() {
    let extending = |name, other| {
        let mut made = Made::new(name, 1).calls((other, 1, &[]), &["Run"]);
        let base = made.0.next(Table::TypeRef);
        let interface = made.0.type_def(crate::builder::INTERFACE, "N.I", NONE);
        made.0.implements(interface, interface);
        let class = made.0.class("N.C", crate::builder::Token(base.0, base.1 - 1));
        made.0.implements(class, interface);
        made
    };
    let machine = Machine::new();
    machine.program(extending("App", "Lib"), &[]).put("app/Lib.dll", extending("Lib", "App")).finds(&["app"], &[]);
}

//! Metadata that no compiler writes.

use crate::builder::{Builder, CONSTANT, OBJECT, OVERRIDE, PLAIN, Table, Token, sig};
use crate::support::Scratch;

#[track_caller]
fn report(old: &Builder, new: &Builder) -> String {
    report_as(old, new, "text")
}

#[track_caller]
fn report_as(old: &Builder, new: &Builder, format: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("old/A.dll", old.build());
    scratch.write("new/A.dll", new.build());
    scratch.run_expecting(1, &["diff", "old", "new", "--format", format]).stdout
}

#[test]
fn a_member_is_looked_for_once_round_a_cycle_of_base_types() {
    let [old, new] = ["Hatch", "Lay"].map(|name| {
        let mut assembly = Builder::assembly("A");
        let egg = assembly.class("N.Egg", Token(Table::TypeDef, 3));
        assembly.method(PLAIN, name, &sig::method(sig::VOID, &[]));
        assembly.class("N.Hen", egg);
        assembly.method(OVERRIDE, name, &sig::method(sig::VOID, &[]));
        assembly
    });
    assert!(report(&old, &new).ends_with("\n1 break, 1 addition and 0 other changes call for a major version\n"));
}

#[test]
fn a_type_that_is_forwarded_to_its_own_assembly_is_gone() {
    let (mut old, mut new) = (Builder::assembly("A"), Builder::assembly("A"));
    old.class("N.Cat", OBJECT);
    let itself = new.assembly_ref("A");
    new.forward("N.Cat", itself);
    assert!(report(&old, &new).contains("N.Cat is forwarded to an assembly that does not define it  [removed]"));
}

#[test]
fn overloads_that_differ_only_in_their_results_are_paired_by_those() {
    let [old, new] = [&[sig::INT, sig::STRING][..], &[sig::STRING]].map(|results| {
        let mut assembly = Builder::assembly("A");
        assembly.class("N.Cat", OBJECT);
        results.iter().for_each(|result| _ = assembly.method(PLAIN, "Get", &sig::method(result, &[])));
        assembly
    });
    assert!(
        report(&old, &new).contains("  Get() was removed  [removed]\n    - public int Get()\n\n1 break, 0 additions")
    );
}

#[test]
fn the_definition_of_a_tuple_goes_by_its_name() {
    let mut old = Builder::assembly("A");
    let tuple = old.class("System.ValueTuple`2", OBJECT);
    old.generic_param(tuple, 0, "T1");
    old.generic_param(tuple, 1, "T2");
    assert!(report(&old, &Builder::assembly("A")).contains("  System.ValueTuple<T1, T2> was removed"));
}

#[test]
fn the_deepest_nesting_is_compared_to_the_bottom() {
    let [old, new] = [255, 254].map(|depth| {
        let mut assembly = Builder::assembly("A");
        let outermost = assembly.class("N.Cat", OBJECT);
        (0..depth).fold(outermost, |enclosing, _| assembly.nested_class("C", enclosing));
        assembly
    });
    assert!(report(&old, &new).contains(&format!("N.Cat{} was removed", ".C".repeat(255))));
}

#[test]
fn the_findings_on_renamed_parameters_are_bounded_and_the_reason_is_whole() {
    let [old, new] = ["old", "new"].map(|stem| {
        let mut assembly = Builder::assembly("A");
        assembly.class("N.Cat", OBJECT);
        assembly.method(PLAIN, "Feed", &sig::method(sig::VOID, &[sig::INT; 120]));
        (1..=120).for_each(|number| _ = assembly.param(number, &format!("{stem}{number}")));
        assembly
    });
    let changes: serde_json::Value = serde_json::from_str(&report_as(&old, &new, "json")).unwrap();
    assert_eq!(changes[0]["apiCompat"].as_array().unwrap().len(), 100);
    assert!(changes[0]["reason"].as_str().unwrap().ends_with("renamed the parameter old120 to new120"));
}

#[test]
fn an_assembly_or_module_that_becomes_experimental_breaks_every_use() {
    for table in [Table::Assembly, Table::Module] {
        let (old, mut new) = (Builder::assembly("A"), Builder::assembly("A"));
        let constructor = new.constructor("System.Diagnostics.CodeAnalysis.ExperimentalAttribute", &[sig::STRING]);
        new.attribute(Token(table, 1), constructor, &sig::text("X1"));
        assert!(report(&old, &new).contains("  A now has [Experimental(X1)]  [attribute]\n"));
    }
}

#[test]
fn a_constant_mentions_nobody_in_a_pull_request() {
    let [old, new] = ["a", "@octocat, see #12 at www.a.example :tada: *now*"].map(|value| {
        let mut assembly = Builder::assembly("A");
        assembly.class("N.Cat", OBJECT);
        let field = assembly.field(CONSTANT, "Owner", sig::STRING);
        assembly.constant(field, sig::STRING, &Vec::from_iter(value.encode_utf16().flat_map(u16::to_le_bytes)));
        assembly
    });
    let line = r#"- `Owner` is now `"@octocat`, see `#12` at `www.a.example` `:tada:` \*now\*", and was "a""#;
    let markdown = report_as(&old, &new, "markdown");
    assert!(markdown.contains(line), "{markdown}");
}

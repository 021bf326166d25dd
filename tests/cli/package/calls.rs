//! What lets a call mean in TypeScript what it means in C#. tests/tsonic-client/programs/dock.ts makes these calls.

use serde_json::Value;

use super::{Package, assert_has};
use crate::builder::{Builder, OBJECT, PLAIN, sig};

fn dock() -> Package {
    Package::of_fixture("dock")
}

/// The lines of a class's instance side that have this text.
fn members(class: &str, text: &str) -> Vec<String> {
    let lines = dock().block("Dock", &format!("interface {class}$instance"));
    lines.iter().filter(|line| line.contains(text)).map(|line| line.replace("$$_Internal.", "")).collect()
}

/// The entries of the members that have this name, in the type of this name.
fn bound(bindings: &Value, ty: &str, name: &str) -> Vec<Value> {
    let ty = bindings["targetSurface"]["types"].as_array().unwrap().iter().find(|it| it["targetName"] == ty).unwrap();
    let members = ["methods", "properties"].into_iter().flat_map(|list| ty[list].as_array().unwrap());
    members.filter(|it| it["targetName"] == name).cloned().collect()
}

#[test]
fn a_parameter_takes_what_converts_to_it_without_another_overload() {
    let paint = [
        "Paint(label: Label): string;",
        "Paint(bow: Rewrap<string | int, Label>, stern: Rewrap<string | int, Label>): string;",
    ];
    assert_eq!(members("Quay", "Paint("), paint);
    assert_eq!(members("Quay", "Load("), ["Load(hold: Rewrap<string[] | Crate_1<string>, Hold_1<string>>): int;"]);
    let stack = ["Stack(labels: Label[]): int;", "Stack(...labels: Rewrap<string | int, Label>[]): int;"];
    assert_eq!(members("Quay", "Stack("), stack);
    assert_eq!(members("Quay", " Name("), ["get Name(): Label;", "set Name(value: Rewrap<string | int, Label>);"]);
}

#[test]
fn a_parameter_takes_at_most_sixteen_more_types() {
    const STATIC_SPECIAL: u16 = PLAIN | 0x0810;
    let mut assembly = Builder::assembly("A");
    let sources: Vec<_> = (0..40).map(|number| assembly.class(&format!("N.Source{number}"), OBJECT)).collect();
    let target = sig::class(assembly.class("N.Target", OBJECT));
    for source in sources {
        let mut signature = sig::method(&target, &[&sig::class(source)]);
        signature[0] = 0;
        assembly.method(STATIC_SPECIAL, "op_Implicit", &signature);
    }
    assembly.method(PLAIN, "Take", &sig::method(sig::VOID, &[&target]));
    let [take] = &Package::of(&assembly).block("N", "interface Target$instance")[..] else {
        panic!("not one overload")
    };
    assert_eq!(take.matches("Source").count(), 16, "{take}");
}

#[test]
fn the_most_specific_overload_comes_first() {
    assert_eq!(members("Quay", "All"), ["All<T>(jobs: Job_1<T>[]): Job_1<T>;", "All(jobs: Job[]): Job;"]);
}

#[test]
fn a_lambda_with_a_value_keeps_it() {
    assert_eq!(
        members("Quay", "Run"),
        ["Run<T>(errand: Errand_1<T>): T;", "Run(chore: Chore, ...$none: never[]): void;"]
    );
    for run in bound(&dock().0.json("p/Dock/bindings.json"), "Dock.Quay", "Run") {
        assert!(run["normalizedSignature"].as_str().unwrap().starts_with("Run|(_,_,_,"), "{run}");
    }
}

#[test]
fn a_delegate_without_parameters_cuts_no_lambda_short() {
    let bindings = dock().0.json("p/Dock/bindings.json");
    let signature = |delegate| bound(&bindings, delegate, "Invoke")[0].get("semanticSignature").cloned();
    assert_eq!(signature("Dock.Errand`1"), Some(false.into()));
    assert_eq!(signature("Dock.Sieve`1"), None);
}

#[test]
fn the_first_overload_types_the_parameters_of_a_longer_lambda() {
    let first = "Sift(sieve: Rewrap<(($0: string, $1: int) => boolean), field<Sieve_1<string>>>): boolean;";
    assert_eq!(members("Quay", "Sift"), [first, "Sift(sieve: CountingSieve_1<string>): boolean;"]);
}

#[test]
fn a_result_is_not_null_where_its_argument_is_not() {
    assert_eq!(members("Quay", "Trim"), ["Trim(text: string): string;", "Trim(text: string | null): string | null;"]);
}

#[test]
fn a_name_has_the_constructors_and_statics_of_its_family() {
    let dock = dock();
    assert_has(&dock.0.read("p/Dock.d.ts"), "export const Flag: typeof Internal.Flag & typeof Internal.Flag_1 &");
    assert_eq!(dock.block("Dock", "const Flag:"), ["new(name: string): Flag;"]);
    assert_has(&dock.declarations("Dock"), r#"} & globalThis.Omit<typeof Pair$instance, "prototype">;"#);
}

#[test]
fn a_namespace_leads_to_those_that_it_names() {
    assert_has(&dock().0.read("p/Dock.d.ts"), r#"export {} from "./Dock.Papers/internal/index.js";"#);
}

#[test]
fn an_extension_is_not_taken_for_the_instance_method_of_its_name() {
    let dock = dock();
    assert_has(
        &dock.declarations("Dock"),
        "readonly __tsonic_iface_Dock_IRule_1: $$_Internal.Rewrap<{ of($0: [T]): void }, never>;",
    );
    let table = dock.0.read("p/__internal/extensions/Dock.d.ts");
    let last = table.lines().rfind(|line| line.starts_with("    Set"));
    assert_eq!(last, Some("    Set(this: [2], $0: never, $1: never, $2: never): never;"));
}

#[test]
fn the_bindings_name_a_receiver_as_its_declaration_does() {
    let bindings = dock().0.json("p/Dock/bindings.json");
    let receivers = |name| -> Vec<String> {
        let first_parameter =
            |it: &Value| it["normalizedSignature"].as_str()?.rsplit_once("):").map(|it| it.0.to_owned());
        bound(&bindings, "Dock.Rules", name).iter().filter_map(first_parameter).collect()
    };
    assert_eq!(receivers("Add"), ["Add|(TBuilder.BuilderBase,System.Int32"]);
    let [closed, array] = &receivers("Weigh")[..] else { panic!("not two overloads") };
    assert!(closed.ends_with("]].Crate_1") && array == "Weigh|(T[].Array", "{closed} {array}");
    assert_eq!(bound(&bindings, "Dock.Rules", "Note")[0]["parameterCount"], 255);
}

#[test]
fn of_two_classes_with_one_extension_the_choice_is_left_to_csharp() {
    let bindings = dock().0.json("p/Dock/bindings.json");
    let [first, second] = ["Dock.Rules", "Dock.Signals"].map(|class| bound(&bindings, class, "Hail").remove(0));
    assert_eq!([&first["isExtensionMethod"], &second["isExtensionMethod"]], [true, false]);
    assert_eq!(first["emitSemantics"]["callStyle"], "receiver");
}

#[test]
fn an_interface_lists_only_the_inherited_members_that_it_declares_again() {
    let bindings = dock().0.json("p/Dock/bindings.json");
    assert_eq!(["Dock.IPile", "Dock.ICargo"].map(|interface| bound(&bindings, interface, "Count").len()), [0, 1]);
}

#[test]
fn bindings_without_a_package_stay_the_generators() {
    let dock = dock();
    dock.0.run(&["generate", &crate::support::fixture("dock"), "--schema", "bindings", "-o", "alone"]);
    let bindings = dock.0.json("alone/Dock/bindings.json");
    assert_eq!(
        bound(&bindings, "Dock.Rules", "Add")[0]["normalizedSignature"],
        "Add|(TBuilder,System.Int32):TBuilder|static=true"
    );
    assert_eq!(bound(&bindings, "Dock.Signals", "Hail")[0]["isExtensionMethod"], true);
    assert_eq!(bound(&bindings, "Dock.IPile", "Count").len(), 1);
}

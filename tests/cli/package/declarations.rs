//! Types, members, names and comments as TypeScript.

use super::{Package, assert_has, command};
use crate::builder::{Builder, OBJECT, PLAIN, STATIC, STATIC_CLASS, sig};
use crate::support::{Scratch, fixture};

#[test]
fn each_namespace_has_the_files_that_the_compiler_looks_for() {
    let files = Package::of_zoo().0.tree("p");
    for name in ["Zoo.Core.d.ts", "Zoo.Core.js", "Zoo.Core/bindings.json", "Zoo.Core/internal/index.d.ts", "_root.d.ts"]
    {
        assert!(files.contains_key(name), "{name}");
    }
}

#[test]
fn a_class_is_an_interface_a_type_and_a_constant() {
    let zoo = Package::of_zoo();
    let text = zoo.declarations("Zoo.Animals");
    assert_has(
        &text,
        "export interface Cat$instance extends Animal$instance {\n    readonly __tsonic_type_Zoo_Animals_Cat: never;",
    );
    assert_has(&text, "/** A cat. */\nexport type Cat = Cat$instance & __Cat$views;");
    assert_has(&text, "export const Animal: (abstract new (key: unknown) => Animal) & {");
    assert_eq!(zoo.block("Zoo.Animals", "const Herd_1:"), ["new<T>(): Herd_1<T>;"]);
    assert_has(
        &zoo.0.read("p/Zoo.Animals.d.ts"),
        "export { Herd_1 as Herd } from \"./Zoo.Animals/internal/index.js\";",
    );
}

#[test]
fn an_enum_in_a_generic_type_takes_no_arguments() {
    let swap = "Swap(animal: T, gate: TGate, other: Herd_1_Pen_1<T, string>): Herd_1_Pen_1_State;";
    assert_eq!(Package::of_zoo().block("Zoo.Animals", "interface Herd_1_Pen_1$instance"), [swap]);
}

#[test]
fn a_generic_static_is_a_call_unless_it_can_change() {
    let zoo = Package::of_zoo();
    let statics = zoo.block("Zoo.Omissions", "const Cache_1_:").join("\n");
    assert_has(&statics, "readonly Instance: <T>() => Cache_1_<T>;\nHits: int;");
    assert_has(&statics, "Create<T>(seed: T): Cache_1_<T>;");
    let omitted = zoo.omissions("Zoo.Omissions", "Zoo.Omissions.Cache`1");
    let omitted = omitted.iter().filter(|(_, reason)| reason.contains("TS2302")).map(|(signature, _)| signature);
    assert_eq!(Vec::from_iter(omitted), ["DefaultValue", "Evicted"]);
}

#[test]
fn an_indexer_is_an_index_signature_or_an_omission() {
    let zoo = Package::of_zoo();
    assert_eq!(zoo.block("Zoo.Omissions", "type Word "), ["readonly [index: number]: char;"]);
    assert_eq!(
        zoo.block("Zoo.Omissions", "type IShelf_1<"),
        ["readonly [$key in Extract<TKey, string | number>]: string;"]
    );
    assert_eq!(zoo.omissions("Zoo.Omissions", "Zoo.Omissions.Grid")[0].0, "Item[string, int]");
}

#[test]
fn every_member_is_declared_or_an_omission() {
    let zoo = Package::of_zoo();
    zoo.0.run(&["generate", &fixture("zoo")]);
    for (path, sidecar) in zoo.0.tree("out") {
        let namespace = path.strip_suffix("/metadata.json").unwrap();
        let text = zoo.declarations(namespace);
        let omitted = std::fs::read_to_string(zoo.0.path(&format!("p/{namespace}/omissions.json"))).unwrap_or_default();
        let sidecar: serde_json::Value = serde_json::from_slice(&sidecar).unwrap();
        let types = sidecar["types"].as_object().unwrap().values().filter(|ty| ty["kind"] != "delegate");
        let members = types.flat_map(|ty| ty["members"].as_object().unwrap().values());
        for member in members.filter(|member| member["kind"] != "constructor" && member["isIndexer"] != true) {
            let name = member["clrName"].as_str().unwrap();
            let is_declared = ["(", "<", ":", " =", "\""].iter().any(|next| text.contains(&format!("{name}{next}")));
            assert!(is_declared || omitted.contains(&member["uid"].to_string()), "{}", member["uid"]);
        }
    }
}

#[test]
fn extension_methods_are_a_table_that_the_namespace_exports() {
    let zoo = Package::of_zoo();
    assert_has(&zoo.0.read("p/Zoo.Animals.d.ts"), "export type { ExtensionMethods_Zoo_Animals as ExtensionMethods }");
    let table = zoo.0.read("p/__internal/extensions/Zoo.Animals.d.ts");
    assert_has(&table, "interface __TsonicExtMethods_Zoo_Animals {");
    assert_has(&table, "Pet<Animal extends $Zoo_Animals_Internal.Animal>(this: Animal): Rewrap<this, Animal>;");
}

#[test]
fn types_that_differ_in_arity_share_a_name() {
    let mut assembly = Builder::assembly("A");
    for (name, parameters) in [("N.Job", 0), ("N.Job`1", 1), ("N.Pair", 0), ("N.Pair`2", 2)] {
        let class = assembly.class(name, OBJECT);
        (0..parameters).for_each(|number| _ = assembly.generic_param(class, number, "T"));
    }
    let package = Package::of(&assembly);
    let facade = package.0.read("p/N.d.ts");
    assert_has(&facade, "export type Job<T1 = __> =\n    [T1] extends [__] ? Internal.Job :\n    Internal.Job_1<T1>;");
    for export in ["{ Pair_2 as Pair }", "{ Pair as Pair_0 }", "{ Job_1 as Job_1 }"] {
        assert_has(&facade, export);
    }
    assert_has(&package.declarations("N"), "export type Pair_2<T, T_> =");
}

#[test]
fn names_from_an_assembly_stay_names() {
    let mut assembly = Builder::assembly("A");
    assembly.type_def(STATIC_CLASS, "N.x{} /*", OBJECT);
    assembly.method(STATIC, "a(): void;\n//", &sig::method(sig::VOID, &[sig::INT, sig::INT, sig::INT]));
    ["this", "b, c", "this"].iter().zip(1..).for_each(|(name, position)| _ = assembly.param(position, name));
    assembly.class("N.int", OBJECT);
    assembly.method(PLAIN, "new", &sig::method(sig::INT, &[]));
    let package = Package::of(&assembly);
    let method = r#"static "a(): void;\n//"(this_: int, b__c: int, this__: int): void;"#;
    assert_eq!(package.block("N", "abstract class x_____$instance"), [method]);
    assert_eq!(package.block("N", "interface int_$instance"), [r#""new"(): int;"#]);
    assert_eq!(package.0.json("p/N/bindings.json")["targetSurface"]["types"][0]["alias"], "int_");
}

#[test]
fn a_namespace_takes_no_file_of_another() {
    let mut assembly = Builder::assembly("A");
    for namespace in ["Chart", "Chart.js", "package.json", "__internal", "../up"] {
        assembly.class(&format!("{namespace}.C"), OBJECT);
    }
    let files = Package::of(&assembly).0.tree("p");
    let folders: Vec<_> = files.keys().filter_map(|name| name.strip_suffix("/bindings.json")).collect();
    assert_eq!(folders, ["Chart.js~2", "Chart", "_2E._2Fup", "__internal~2", "package.json~2"]);
}

#[test]
fn comments_are_jsdoc_and_stay_comments() {
    let mut assembly = Builder::assembly("A");
    assembly.class("N.C", OBJECT);
    let method = assembly.method(PLAIN, "Run", &sig::method(sig::INT, &[sig::INT]));
    assembly.param(1, "default");
    let obsolete = assembly.constructor("System.ObsoleteAttribute", &[sig::STRING]);
    assembly.attribute(method, obsolete, &sig::text("Walk.\n@ts-ignore"));
    let scratch = Scratch::new();
    scratch.write("A.dll", assembly.build());
    let comment = r#"<summary>Reads <c>a*</c> of <see cref="T:N.C"/>.</summary><param name="default">How far.</param>
        <returns>The steps.</returns><exception cref="T:N.Tired">At night.</exception>"#;
    scratch.write(
        "A.xml",
        format!(r#"<doc><members><member name="M:N.C.Run(System.Int32)">{comment}</member></members></doc>"#),
    );
    scratch.run(&command("p", &["A.dll"]));
    let expected = r"
    /**
     * Reads `a*` of `C`.
     * @param default_ - How far.
     * @returns The steps.
     * @throws `Tired` At night.
     * @deprecated Walk. &#64;ts-ignore
     */
    Run(default_: int): int;";
    assert_has(&Package(scratch).declarations("N"), expected);
}

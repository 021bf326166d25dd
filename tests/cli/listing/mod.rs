//! `api`. The snapshots have Zoo's listing and stubs, and `dotnet` has the compiler judge the stubs.

#[cfg(unix)]
mod dotnet;

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::builder::{Builder, OBJECT, PLAIN, sig};
use crate::diff::frameworks::packages;
use crate::support::{Scratch, fixture};

fn boat(methods: &[&str]) -> Vec<u8> {
    let mut assembly = Builder::assembly("Lib");
    assembly.class("N.Boat", OBJECT);
    methods.iter().for_each(|method| _ = assembly.method(PLAIN, method, &sig::method(sig::VOID, &[])));
    assembly.build()
}

#[test]
fn each_change_that_diff_lists_shows_in_the_listing() {
    let scratch = Scratch::new();
    let [old, new] = ["old", "new"].map(|version| fixture(&format!("versions/cases/{version}")));
    let by_case = |input: &str| {
        let listing = scratch.run(&["api", input]).stdout;
        let namespaces = listing.split("\nnamespace ").filter_map(|text| text.split_once('\n'));
        BTreeMap::from_iter(namespaces.map(|(name, block)| (name.to_owned(), block.trim().to_owned())))
    };
    let changes: Value =
        serde_json::from_str(&scratch.run_expecting(1, &["diff", &old, &new, "--json"]).stdout).unwrap();
    let types = changes.as_array().unwrap().iter().map(|change| change["type"].as_str().unwrap());
    let cases = BTreeSet::from_iter(types.filter_map(|name| name.split('.').next()));
    let (old, new) = (by_case(&old), by_case(&new));
    assert!(cases.len() > 190, "{}", cases.len());
    assert_eq!(Vec::from_iter(cases.into_iter().filter(|&case| old.get(case) == new.get(case))), [""; 0]);
}

#[test]
fn the_order_of_the_rows_does_not_change_it() {
    let scratch = Scratch::new();
    scratch.write("a/Lib.dll", boat(&["sail", "Row", "Anchor", "Sail"]));
    scratch.write("b/Lib.dll", boat(&["Sail", "Anchor", "sail", "Row"]));
    let listing = scratch.run(&["api", "a"]).stdout;
    assert_eq!(listing, scratch.run(&["api", "b", "-j", "1"]).stdout);
    let methods = Vec::from_iter(listing.lines().filter_map(|line| line.trim().strip_prefix("public void ")));
    assert_eq!(methods, ["Anchor();", "Row();", "Sail();", "sail();"]);
}

#[test]
fn a_check_prints_the_lines_that_differ_and_writes_nothing() {
    let scratch = Scratch::new();
    scratch.write("lib/Lib.dll", boat(&["Row", "Sail"]));
    let check = ["api", "lib", "-o", "review/api.txt", "--check"];
    assert!(scratch.run_expecting(1, &check).stderr.contains("api.txt does not exist"));
    scratch.run(&check[..4]);
    assert_eq!(scratch.path("review").read_dir().unwrap().count(), 1, "git would show a hidden file too");
    let stored = scratch.read("review/api.txt");
    assert_eq!(scratch.run(&check).stdout, "");

    scratch.write("lib/Lib.dll", boat(&["Row", "Steam"]));
    let run = scratch.run_expecting(1, &check);
    let expected =
        "@@ namespace N / public class Boat\n-         public void Sail();\n+         public void Steam();\n";
    assert_eq!(run.stdout, expected);
    assert!(run.stderr.contains("api.txt differs from the API in 2 lines"), "{}", run.stderr);
    assert_eq!(scratch.read("review/api.txt"), stored);
    assert!(scratch.run_expecting(2, &["api", "lib", "--check"]).stderr.contains("name it with -o"));
}

#[test]
fn a_check_passes_a_file_as_git_or_powershell_have_saved_it() {
    let scratch = Scratch::new();
    scratch.write("Lib.dll", boat(&["Größe"]));
    let text = format!("\u{feff}{}", scratch.run(&["api", "Lib.dll"]).stdout.replace('\n', "\r\n"));
    for bytes in [
        text.clone().into_bytes(),
        text.replace('\n', "").into_bytes(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ] {
        scratch.write("api.txt", bytes);
        scratch.run(&["api", "Lib.dll", "-o", "api.txt", "--check"]);
    }
}

#[test]
fn a_line_ends_with_its_frameworks_where_some_lack_it() {
    let scratch = packages(&[("net48", "Row Tow"), ("netstandard2.0", "Row Tow"), ("net8.0", "Row Sail")], &[]);
    let listing = scratch.run(&["api", "old"]).stdout;
    assert!(listing.contains("// Frameworks: net8.0, netstandard2.0, net48\n"), "{listing}");
    let methods = Vec::from_iter(listing.lines().filter_map(|line| line.trim().strip_prefix("public void ")));
    assert_eq!(methods, ["Row();", "Sail(); // net8.0", "Tow(); // netstandard2.0, net48"]);
    assert!(!scratch.run(&["api", "old", "--framework", "net48"]).stdout.contains("Sail"));

    let stubs = scratch.run(&["api", "old", "--stubs"]).stdout;
    let conditions = Vec::from_iter(stubs.lines().filter(|line| line.starts_with("#if")));
    assert_eq!(conditions, ["#if !(NETSTANDARD2_0 || NET48)", "#if NETSTANDARD2_0 || NET48"]);
}

#[test]
fn packages_with_other_frameworks_do_not_label_each_others_lines() {
    let scratch = packages(&[("netstandard2.0", "Row"), ("net8.0", "Row Sail")], &[]);
    let mut other = Builder::assembly("Other");
    other.class("O.Dock", OBJECT);
    scratch.write("other/lib/net10.0/Other.dll", other.build());
    let listing = scratch.run(&["api", "old", "other"]).stdout;
    let labelled = Vec::from_iter(listing.lines().filter(|line| line.contains(" // ")).map(str::trim));
    assert_eq!(labelled, ["public void Sail(); // net8.0"]);
    for head in
        ["// Assembly Lib\n// Frameworks: net8.0, netstandard2.0\n", "// Assembly Other\n// Frameworks: net10.0\n"]
    {
        assert!(listing.contains(head), "{listing}");
    }
    let stubs = scratch.run(&["api", "old", "other", "--stubs"]).stdout;
    assert!(stubs.contains("#if !(NET8_0 || NETSTANDARD2_0)\n    public class Dock"), "{stubs}");
}

#[test]
fn a_namespace_that_only_an_older_framework_has_can_be_chosen() {
    let (scratch, mut old) = (packages(&[("net8.0", "Row")], &[]), Builder::assembly("Lib"));
    old.class("Legacy.Raft", OBJECT);
    scratch.write("old/lib/net48/Lib.dll", old.build());
    let listing = scratch.run(&["api", "old", "-n", "Legacy"]).stdout;
    assert!(listing.contains("public class Raft // net48") && !listing.contains("Boat"), "{listing}");
}

#[test]
fn a_name_stays_on_its_line_and_is_never_code_in_the_stubs() {
    let scratch = Scratch::new();
    scratch.write("Lib.dll", boat(&["A() { }\n#error\u{2028}\u{1b}[2J void B", "Row"]));
    let line = r"public void A() { }\u{a}#error\u{2028}\u{1b}[2J void B()";
    assert!(scratch.run(&["api", "Lib.dll"]).stdout.contains(&format!("        {line};\n")));
    let run = scratch.run(&["api", "Lib.dll", "--stubs"]);
    assert!(run.stdout.contains(&format!("        // {line} {{ throw null; }}\n")), "{}", run.stdout);
    assert!(run.stderr.contains("1 item has a name that C# cannot declare"), "{}", run.stderr);
}

#[test]
fn a_command_that_reads_one_framework_refuses_all() {
    let run = packages(&[("net8.0", "Row")], &[]).run_expecting(2, &["generate", "old", "--framework", "all"]);
    assert!(run.stderr.contains("this command reads one framework"), "{}", run.stderr);
}

#[test]
fn a_reference_that_only_an_older_framework_lacks_is_noted() {
    let (scratch, mut old) = (packages(&[("net8.0", "Row")], &[]), Builder::assembly("Lib"));
    let absent = old.assembly_ref("Absent");
    let (interface, class) = (old.type_ref(absent, "A.IFloats"), old.class("N.Boat", OBJECT));
    old.implements(class, interface);
    scratch.write("old/lib/net48/Lib.dll", old.build());
    let said = scratch.run(&["api", "old"]).stderr;
    assert!(
        said.contains("note: references of net48 were not found, so some lines of the listing may differ"),
        "{said}"
    );
}

#[test]
fn a_listing_without_an_input_says_so_and_diff_takes_that_for_no_removal() {
    let (scratch, mut other) = (Scratch::new(), Builder::assembly("Other"));
    other.class("O.Dock", OBJECT);
    ["old", "new"].into_iter().for_each(|folder| scratch.write(&format!("{folder}/Lib.dll"), boat(&["Row"])));
    scratch.write("old/Other.dll", other.build());
    scratch.write("new/Other.dll", &other.build()[..600]);
    assert!(scratch.run_expecting(1, &["api", "new", "--keep-going"]).stdout.contains("// It is incomplete"));
    assert_eq!(scratch.run_expecting(1, &["diff", "old", "new", "--keep-going", "--json"]).stdout.trim(), "[]");
}

#[test]
fn an_assembly_beside_a_project_does_not_replace_it_in_silence() {
    let scratch = Scratch::new();
    scratch.write("src/Vendor.dll", boat(&["Row"]));
    scratch.write("src/Zoo.csproj", "<Project />");
    assert!(
        scratch
            .run(&["api", "src"])
            .stderr
            .contains("warning: src has assemblies, so those are read and not its project")
    );
}

//! `find` and `info` on what a project refers to, with the real SDK.

use serde_json::{Value, json};

use super::sdk::{Watched, project};

#[test]
#[ignore = "needs the .NET SDK"]
fn what_a_project_lacks_is_found_among_its_references_with_where_it_is_from() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write(
        "App/App.csproj",
        project(r#"<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>"#),
    );
    let source =
        "public class Till { } class Regex { } public static class E { public static void Spend(this Coin c) { } }";
    scratch.write("App/App.cs", source);
    scratch.write("Core/Core.csproj", project(""));
    scratch.write("Core/Core.cs", "/// <summary>Money.</summary>\npublic class Coin { }");
    let find =
        |code, arguments: &[&str]| watched.run(code, &[&["find"], arguments, &["App/App.csproj"]].concat(), &[]).0;

    assert_eq!(find(0, &["*ill"]).stdout, "Till  class\n");
    let coin = find(0, &["Coin"]).stdout;
    assert!(
        coin.contains("Money.\n    uid: Coin  (in Core, from the project Core)") && coin.contains("Spend"),
        "{coin}"
    );
    let line = find(0, &["*", "--returns", "DriveInfo[]"]).stdout;
    assert!(
        line.starts_with("System.IO.DriveInfo.GetDrives() -> DriveInfo[]  static  (framework Microsoft.NETCore.App ")
    );
    let json: Value = serde_json::from_str(&find(0, &["Path.GetTempPath", "--json"]).stdout).unwrap();
    assert_eq!(json[0]["provenance"]["kind"], "framework");
    assert!(find(0, &["Regex", "--short"]).stderr.contains("add --private"));
    assert!(find(1, &["Tll"]).stderr.ends_with("or its references\n  help: did you mean\n    Till\n"));

    let info: Value =
        serde_json::from_str(&watched.run(0, &["info", "App/App.csproj", "--json"], &[]).0.stdout).unwrap();
    assert_eq!(info["projects"][0]["references"][0], json!({ "kind": "project", "name": "Core" }));
}

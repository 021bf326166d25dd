//! The site of a project with several frameworks and an earlier version.

use super::sdk::Watched;

const PROJECT: &str = "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup>
    <TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks></PropertyGroup></Project>";

#[test]
#[ignore = "needs the .NET SDK"]
fn frameworks_and_versions_are_built_once() {
    let watched = Watched::new();
    for (folder, more) in [("Old", ""), ("New", "\n#if NET\npublic System.DateOnly Built;\n#endif\n")] {
        watched.0.write(&format!("{folder}/Lib.csproj"), PROJECT);
        let source = format!("namespace N {{ public class Boat {{ public System.IntPtr Handle; {more} }} }}");
        watched.0.write(&format!("{folder}/Boat.cs"), source);
    }
    let inputs = ["New/Lib.csproj", "--history", "Old/Lib.csproj"];
    watched.run(0, &[&["site"], &inputs[..]].concat(), &[]);
    let page = watched.0.read("_site/api/N.Boat.html.md");
    assert!(page.contains("Applies to: .NET 10 · Added in: [the next release]"), "{page}");
    assert_eq!(page.matches(" Handle\n```").count(), 1, "{page}");
    assert!(watched.0.read("_site/api/changes.html.md").contains("(for callers on .NET 10)"));

    // Another output has no ledger, so only the builds can have been kept.
    assert_eq!(watched.run(0, &[&["site", "-o", "again"], &inputs[..]].concat(), &[]).1, "");
    let (found, starts) = watched.run(0, &[&["find", "Built", "--framework", "all"], &inputs[..]].concat(), &[]);
    assert!(starts.is_empty() && found.stdout.contains("Only in net10.0.\n    Not released yet."), "{}", found.stdout);
}

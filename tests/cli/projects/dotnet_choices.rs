//! Which projects and references become inputs, and when a build is tried with another key.

use super::sdk::{Watched, project};
use crate::support::{Scratch, fixture};

#[test]
#[ignore = "needs the .NET SDK"]
fn a_program_is_left_out_though_the_library_is_built_apart_from_it() {
    let scratch = Scratch::new();
    scratch.write(
        "All.slnx",
        r#"<Solution><Project Path="Lib/Lib.csproj" /><Project Path="Tool/Tool.csproj" /></Solution>"#,
    );
    scratch.write("Lib/Lib.csproj", project(""));
    scratch.write("Lib/Lib.cs", "public interface ILib { }");
    scratch.write("Tool/Tool.csproj", project("<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"));
    scratch.write("Tool/Main.cs", "public static class Tool { static void Main() { } }");
    scratch.write("Tool/global.json", "{}");
    assert_eq!(scratch.run(&["uids"]).stdout, "ILib\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_dependencies_of_a_project_are_its_references_without_the_framework() {
    let scratch = Scratch::new();
    let items = format!(
        r#"<ItemGroup><ProjectReference Include="../Core/Core.csproj" /><Reference Include="{}" /></ItemGroup>"#,
        fixture("zoo/Zoo.Core.dll")
    );
    scratch.write("App/App.csproj", project(&items));
    scratch.write("App/App.cs", "public interface IApp : ICore { }");
    scratch.write("Core/Core.csproj", project(""));
    scratch.write("Core/Core.cs", "/// <summary>At the heart.</summary>\npublic interface ICore { }");
    let uids = scratch.run(&["uids", "App/App.csproj", "--with-dependencies"]).stdout;
    assert!(uids.starts_with("IApp\nICore\nZoo.") && !uids.contains("\nSystem"), "{uids}");
    let found = scratch.run(&["find", "ICore", "App/App.csproj", "--with-dependencies"]).stdout;
    assert!(found.contains("At the heart."), "{found}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_friends_key_is_tried_only_for_an_error_that_it_can_mend() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("Core/Core.csproj", project(""));
    let friend = r#"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Lib, PublicKey=00000000000000000400000000000000")]"#;
    scratch.write("Core/Core.cs", format!("{friend} public class Core {{ internal virtual void M() {{ }} }}"));
    scratch.write(
        "Lib/Lib.csproj",
        project(r#"<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>"#),
    );
    scratch.write("Lib/A.cs", "public class A : Core { internal override void M() { } }");
    assert_eq!(watched.run(0, &["uids", "Lib/Lib.csproj"], &[]).0.stdout, "A\nA.#ctor\n");
    scratch.write("Lib/A.cs", "public class A : Gone { }");
    assert_eq!(watched.run(1, &["uids", "Lib/Lib.csproj"], &[]).1, "exec exec");
}

//! The stubs, compiled again by the real SDK, and projects with several frameworks.

use crate::projects::sdk::Watched;
use crate::support::Scratch;

fn project(frameworks: &str) -> String {
    format!(
        "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFrameworks>{frameworks}</TargetFrameworks>\
        <LangVersion>14</LangVersion><AllowUnsafeBlocks>true</AllowUnsafeBlocks></PropertyGroup></Project>"
    )
}

/// Returns the listing, which the compiled stubs must have too.
fn round_trip(frameworks: &str, source: &str) -> String {
    let scratch = Scratch::new();
    ["one", "again"].into_iter().for_each(|folder| scratch.write(&format!("{folder}/Lib.csproj"), project(frameworks)));
    scratch.write("one/Lib.cs", source);
    scratch.run(&["api", "one", "--stubs", "-o", "again/Stubs.cs"]);
    let [original, again] = ["one", "again"].map(|folder| scratch.run(&["api", folder]));
    assert!(!again.stderr.contains("errors"), "{}", again.stderr);
    // In the stubs an interface has no internal members.
    let remark = "\n    {\n        // It has abstract members that other assemblies cannot see.";
    let opened = |text: String, name| text.replace(&format!("{name}{remark}"), &format!("{name}\n    {{"));
    assert_eq!(again.stdout, ["IClosed", "IHalfOpen"].into_iter().fold(original.stdout.clone(), opened));
    assert_eq!(scratch.run(&["diff", "one", "again", "--framework", "all", "--json"]).stdout.trim(), "[]");
    original.stdout
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_stubs_of_awkward_declarations_compile_to_the_same_api() {
    let listing = round_trip("net10.0", include_str!("Corners.cs"));
    for line in [
        "public override T? Any<T>(T? value) where T : default;",
        "public override T? Derived<T, U>(U? value) where T : class where U : class;",
        "public override T Plain<T>();",
        "DefaultParameterValue((long)2)] object a",
        "Corners.Ways k = (Corners.Ways)4);",
        "MemberNotNullWhen(true, \"Other\")] public bool Has { get; }",
        "public static unsafe int Native(",
        "public override int Level { protected set; }",
        "where @record : System.IComparable, System.IDisposable;",
        "[PreserveSig] int Zero();\n        void Call(",
    ] {
        assert!(listing.contains(line), "{line} is not in {listing}");
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_stubs_compile_for_each_framework_with_the_polyfills_that_it_needs() {
    let source = "#nullable enable
        public class Boat
        #if NET
            : System.IAsyncDisposable { public System.Threading.Tasks.ValueTask DisposeAsync() => default;
        #else
            { public string? Tow(string rope) => null;
        #endif
            public int Oars { get; init; }
            public bool TryName([System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out string? name) => throw null!;
        }
        #if !NET
        namespace System.Runtime.CompilerServices { static class IsExternalInit { } }
        namespace System.Diagnostics.CodeAnalysis { class NotNullWhenAttribute(bool result) : Attribute { } }
        #endif";
    let listing = round_trip("netstandard2.0;net10.0", source);
    let heads = "public class Boat : System.IAsyncDisposable // net10.0\npublic class Boat // netstandard2.0\n{\n";
    assert!(listing.contains(heads) && listing.contains("NotNullWhen(true)] out string? name);\n"), "{listing}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn all_frameworks_take_one_start_of_msbuild_and_a_second_run_none() {
    let watched = Watched::new();
    watched.0.write("Lib.csproj", project("netstandard2.0;net10.0"));
    watched.0.write("Lib.cs", "public interface IBoat { }");
    let starts = || watched.run(0, &["api", "."], &[]).1;
    assert_eq!([starts(), starts()], ["msbuild", ""]);
    watched.0.write("Lib.cs", "public interface IShip { }");
    assert_eq!([starts(), starts()], ["exec exec", ""]);
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_framework_that_cannot_be_built_here_is_left_out_and_not_tried_again() {
    let watched = Watched::new();
    watched.0.write("Lib.csproj", project("net99.0;net10.0"));
    watched.0.write("Lib.cs", "public interface IBoat { }");
    let [first, second] = [0, 1].map(|_| watched.run(0, &["api"], &[]));
    for (run, _) in [&first, &second] {
        assert!(run.stdout.contains("// Frameworks: net10.0\n"), "{}", run.stdout);
        assert!(run.stderr.contains("warning: net99.0 of Lib.csproj is left out: NETSDK1045"), "{}", run.stderr);
    }
    assert_eq!(second.1, "");
    let notes = watched.run(0, &["diff", ".", ".", "--framework", "all", "--format", "markdown"], &[]).0.stdout;
    assert!(notes.contains("a patch version, leaving out what cannot be built here (net99.0)."), "{notes}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn an_error_of_the_project_is_not_taken_for_a_framework_that_cannot_be_built() {
    let scratch = Scratch::new();
    scratch.write("Lib.csproj", project("netstandard2.0;net10.0"));
    scratch.write("Lib.cs", "public interface IBoat { System.DateOnly Built { get; } }");
    assert!(scratch.run_expecting(1, &["api"]).stderr.contains("CS0234"));

    let misspelt =
        "<ItemGroup><PackageReference Include=\"No.Such.Package.Exists\" Version=\"1.0\" /></ItemGroup></Project>";
    scratch.write("Lib.csproj", project("netstandard2.0;net10.0").replace("</Project>", misspelt));
    let said = scratch.run_expecting(1, &["api"]).stderr;
    assert!(said.contains("needs packages that could not be restored") && !said.contains("left out"), "{said}");

    let version = r#"<ItemGroup Condition="'$(TargetFramework)' == 'net10.0'">
        <PackageReference Include="Newtonsoft.Json" Version="99.0.0" /></ItemGroup></Project>"#;
    scratch.write("Lib.csproj", project("netstandard2.0;net10.0").replace("</Project>", version));
    assert!(scratch.run_expecting(1, &["api"]).stderr.contains("NU1102"));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_framework_whose_feed_was_not_reached_is_tried_again() {
    let watched = Watched::new();
    let sources =
        r#"<configuration><packageSources><clear /><add key="a" value="gone" /></packageSources></configuration>"#;
    let package = r#"<ItemGroup Condition="'$(TargetFramework)' != 'net10.0'"><PackageReference Include="No.Such" Version="1.0" /></ItemGroup>"#;
    watched.0.write("NuGet.Config", sources);
    watched
        .0
        .write("Lib.csproj", project("netstandard2.0;net10.0").replace("</Project>", &format!("{package}</Project>")));
    watched.0.write("Lib.cs", "public interface IBoat { }");
    for (run, starts) in [0, 1].map(|_| watched.run(0, &["api"], &[])) {
        assert!(run.stderr.contains("netstandard2.0 of Lib.csproj is left out: NU1301"), "{}", run.stderr);
        assert!(starts.starts_with("msbuild"), "{starts}");
    }
}

//! With the real SDK, which is found on the PATH. The right values for pages are those of `docfx metadata` 2.81.

use std::fs;

use serde_json::{Value, json};

use super::sdk::{Watched, project, real_dotnet};
use crate::support::{Scratch, with_uid};

#[test]
#[ignore = "needs the .NET SDK"]
fn each_change_starts_no_more_than_it_must_and_none_is_missed() {
    let watched = Watched::new();
    let scratch = &watched.0;
    let app = r#"<ItemGroup><ProjectReference Include="../Core/Core.csproj" /><Compile Include="../Shared/**/*.cs" /></ItemGroup>
        <Import Project="../local.props" Condition="Exists('../local.props')" />
        <PropertyGroup><DefineConstants>$(DefineConstants);$(FLAVOUR)</DefineConstants></PropertyGroup>"#;
    scratch.write("App/App.csproj", project(app));
    let source = "/// <include file='T.xml' path='t/*'/>\npublic class A { public const int N = Core.N;\n#if SALT\npublic int Salt;\n#endif\n}";
    scratch.write("App/A.cs", source);
    scratch.write("App/T.xml", "<t><summary>First.</summary></t>");
    scratch.write("Core/Core.csproj", project(""));
    scratch.write("Core/Core.cs", "public class Core { public const int N = 1; void M() { } }");
    let step = |starts: &str, name: &str, expected: &str, variables: &[(&str, &str)]| {
        let (run, started) = watched.run(0, &["find", name, "App/App.csproj"], variables);
        assert!(run.stdout.contains(expected), "{expected} is not in {}", run.stdout);
        assert_eq!(started, starts, "for {expected}");
    };
    step("msbuild", "A", "First.", &[]);
    scratch.write("App/A.cs", source);
    scratch.write("App/README.md", "No part of the build.");
    step("", "A.N", "N = 1", &[]);
    scratch.write("App/T.xml", "<t><summary>Second.</summary></t>");
    step("exec", "A", "Second.", &[]);
    scratch.write("Core/Core.cs", "public class Core { public const int N = 1; void M() { M(); } }");
    step("exec", "A.N", "N = 1", &[]);
    scratch.write("Core/Core.cs", "public class Core { public const int N = 2; }");
    step("exec exec", "A.N", "N = 2", &[]);

    // MSBuild alone would take a file from the past for unchanged.
    scratch.write("Core/Core.cs", "public class Core { public const int N = 3; }");
    let file = fs::File::options().write(true).open(scratch.path("Core/Core.cs")).unwrap();
    file.set_modified(std::time::UNIX_EPOCH + std::time::Duration::from_secs(1 << 30)).unwrap();
    scratch.write("Shared/Deep/B.cs", "public class B { }");
    step("msbuild", "A.N", "N = 3", &[]);
    step("", "B", "class B", &[]);
    let files = fs::read_dir(scratch.path("App/obj/dllmeta")).unwrap().map(|entry| entry.unwrap().path());
    let state = files.into_iter().find(|file| file.extension().is_some_and(|ending| ending == "state")).unwrap();
    let recipe = regex::Regex::new(r#""Recipe",\d+"#).unwrap();
    let of_another_release = recipe.replace(&fs::read_to_string(&state).unwrap(), r#""Recipe",1"#).into_owned();
    fs::write(state, of_another_release).unwrap();
    step("msbuild", "B", "class B", &[]);
    step("msbuild", "A.Salt", "int Salt", &[("FLAVOUR", "SALT")]);
    scratch.write("local.props", "<Project><ItemGroup><Compile Remove=\"A.cs\" /></ItemGroup></Project>");
    let (run, started) = watched.run(0, &["uids", "App/App.csproj"], &[("FLAVOUR", "SALT")]);
    assert_eq!((&*run.stdout, &*started), ("B\nB.#ctor\n", "msbuild"));
    assert_eq!(watched.run(0, &["uids", "App/App.csproj", "--rebuild"], &[("FLAVOUR", "SALT")]).1, "msbuild");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn an_error_in_a_body_is_passed_over_and_one_in_a_declaration_is_told() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("A.csproj", project(""));
    scratch.write("A.cs", "namespace N; public class A { public int M() => Nothing; }");
    let (run, started) = watched.run(0, &["generate"], &[]);
    assert!(run.stderr.starts_with("note: A.csproj has errors in the bodies of methods"), "{}", run.stderr);
    assert_eq!(started, "msbuild msbuild exec exec");
    let before = scratch.tree("out");

    scratch.write("A.cs", "namespace N;\npublic class A : Gone { }");
    let said = watched.run(1, &["generate"], &[]).0.stderr;
    assert!(said.starts_with("error: A.csproj does not compile\n  A.cs(2,18): CS0246: The type"), "{said}");
    assert_eq!((said.lines().count(), scratch.tree("out")), (3, before));

    scratch.write("A.cs", "namespace N; public class A { int mended = 1; }");
    let (run, started) = watched.run(0, &["uids", "--private"], &[]);
    assert_eq!((&*run.stdout, &*started), ("N\nN.A\nN.A.#ctor\nN.A.mended\n", "exec"));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_project_that_cannot_be_restored_is_named_and_can_be_left_out() {
    let scratch = Scratch::new();
    scratch.write(
        "NuGet.Config",
        "<configuration><packageSources><clear/><add key=\"k\" value=\"Good\"/></packageSources></configuration>",
    );
    scratch.write(
        "Bad/Bad.csproj",
        project(r#"<ItemGroup><PackageReference Include="No.Such" Version="1.0" /></ItemGroup>"#),
    );
    scratch.write("Good/Good.csproj", project(""));
    scratch.write("Good/G.cs", "public enum G { }");
    let run = scratch.run_expecting(1, &["uids", "*/*.csproj", "--keep-going"]);
    assert_eq!(run.stdout, "G\n");
    assert!(
        run.stderr.contains("error: Bad/Bad.csproj needs packages that could not be restored\n  NU1101: "),
        "{}",
        run.stderr
    );
}

#[test]
#[ignore = "needs the .NET SDK"]
fn odd_characters_in_paths_and_properties_stay_text() {
    let watched = Watched::new();
    let (scratch, folder) = (&watched.0, "a b;c $(D) 100% 'é' &[x]");
    let file = format!("{folder}/A.csproj");
    scratch.write(&file, project(r#"<ItemGroup><Compile Include="$(Extra).txt" /></ItemGroup>"#));
    scratch.write(&format!("{folder}/$(E) %41 'f'.txt"), "#if X && Y\npublic enum A { }\n#endif");
    let arguments =
        ["uids", &file, "-p", "Extra=$(E) %41 'f'", "-p:DefineConstants=X;Y", "-p", "Unused=\" -t:Clean \\"];
    assert_eq!(watched.run(0, &arguments, &[]).0.stdout, "A\n");
    scratch.write(&format!("{folder}/$(E) %41 'f'.txt"), "public enum B { }");
    assert_eq!(watched.run(0, &arguments, &[]).0.stdout, "B\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn each_project_gets_its_nearest_framework_and_sees_that_frameworks_types() {
    let watched = Watched::new();
    let scratch = &watched.0;
    let frameworks =
        "<PropertyGroup><TargetFramework/><TargetFrameworks>net10.0;netstandard2.0</TargetFrameworks></PropertyGroup>";
    scratch.write("Old/Old.csproj", project(frameworks));
    scratch.write("Old/Old.cs", "namespace N { public class Old : System.IO.MemoryStream { } }");
    scratch.write("New/New.csproj", project(""));
    scratch.write("New/New.cs", "namespace N { public class New : System.IO.MemoryStream { } }");
    let methods = "public static void Any(this object o) { } public static void Some(this System.IO.Stream s) { }";
    scratch.write("New/More.cs", format!("namespace N {{ public static class More {{ {methods} }} }}"));
    let entry = |files, dest| json!({"src": [files], "dest": dest, "properties": {"TargetFramework": "net8.0"}});
    scratch.write(
        "docfx.json",
        json!({"metadata": [entry("Old/*.csproj", "old"), entry("*/*.csproj", "api")]}).to_string(),
    );
    let (run, started) = watched.run(0, &["docfx"], &[]);
    assert_eq!(started, "msbuild");
    assert!(
        run.stderr.contains("note: Old/Old.csproj has no net8.0, so its netstandard2.0 is taken"),
        "{}",
        run.stderr
    );
    let reads_exactly = |name| scratch.read(&format!("api/N.{name}.yml")).contains("Stream.ReadExactly");
    assert_eq!((reads_exactly("Old"), reads_exactly("New")), (false, true));
    let extends = |name| ["More.Any", "More.Some"].map(|it| scratch.read(&format!("api/N.{name}.yml")).contains(it));
    assert_eq!((extends("Old"), extends("New")), ([true, false], [true, true]));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn no_build_reads_the_users_own() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", project(""));
    scratch.write("A.cs", "public enum Built { }");
    let build = std::process::Command::new(real_dotnet()).arg("build").current_dir(scratch.path("")).output().unwrap();
    assert!(build.status.success());
    scratch.write("A.cs", "public enum Edited { }");
    assert!(
        scratch.run_expecting(1, &["uids", "--no-build"]).stderr.contains("A.csproj has not been built in Release")
    );
    assert_eq!(scratch.run(&["uids", "--no-build", "-c", "Debug"]).stdout, "Built\n");
}

const SHAPES: &str = r#"using System;
namespace N;
public interface I { /** <summary>Puts.</summary> */ void Put(in int x); }
/// <summary>S</summary><example><code source="../Sample.txt" /></example>
[Obsolete, Serializable]
public class Base : I
{
    public int Late { get; private set; }
    public void Put(in int x) { }
    public void Run(System.Timers.Timer t) { }
    public void Run(System.Threading.Timer t) { }
    [NonSerialized]
    public int Field;
}
public class Derived : Base { }
public readonly record struct Point(int X) { public bool Equals(int x) => true; }
public delegate void Call();
public class MarkAttribute : Attribute { }
public class NoteAttribute(int n) : Attribute { }
public interface IRow { int this[int i] { get; } }
[Mark, Note(1)] public class Row : IRow { int IRow.this[int i] => i; }
public class Cell { [System.Diagnostics.CodeAnalysis.AllowNull] public string Text { get; set; } }
"#;

#[test]
#[ignore = "needs the .NET SDK"]
fn pages_from_source_files_have_what_was_declared_and_where() {
    let scratch = Scratch::new();
    scratch.write("src/Shapes.cs", SHAPES);
    scratch.write("Sample.txt", "var sample = 1;");
    scratch.write(
        "src/M.vb",
        "Namespace V\n  Public Module M\n    Public Event E(x As Integer)\n  End Module\nEnd Namespace",
    );
    scratch.write("src/F.fs", "module F.M\n\n/// Doubles.\nlet twice x = x * 2\n");
    scratch.write(".git/config", "[remote \"origin\"]\n\turl = https://github.com/a/b.git");
    scratch.write(
        "docs/docfx.json",
        r#"{"metadata": [{"src": [{"src": "../src", "files": ["*.cs", "*.vb"]}], "dest": "api"}]}"#,
    );
    let run = |arguments: &[&str]| {
        scratch.command().args(arguments).env("DOCFX_SOURCE_BRANCH_NAME", "next").assert().success()
    };
    run(&["docfx", "docs/docfx.json"]);
    let page = |uid: &str| scratch.yaml(&format!("docs/api/{uid}.yml"));
    let own = |uid: &str| page(uid)["items"][0].clone();

    let items = &page("N.Base")["items"];
    let remote = json!({"path": "src/Shapes.cs", "branch": "next", "repo": "https://github.com/a/b.git"});
    assert_eq!(items[0]["source"], json!({"remote": remote, "id": "Base", "path": "../src/Shapes.cs", "startLine": 4}));
    assert_eq!(items[0]["syntax"]["content"], "[Obsolete]\n[Serializable]\npublic class Base : I");
    assert!(items[0]["example"][0].as_str().unwrap().contains("var sample = 1;"));
    let lines = ["Run(System.Timers.Timer)", "Run(System.Threading.Timer)", "Field"];
    assert_eq!(lines.map(|id| with_uid(items, &format!("N.Base.{id}"))["source"]["startLine"].clone()), [9, 10, 12]);
    assert_eq!(with_uid(items, "N.Base.Put(System.Int32@)")["implements"], json!(["N.I.Put(System.Int32@)"]));
    assert_eq!(with_uid(items, "N.Base.Put(System.Int32@)")["summary"], "Puts.");
    assert_eq!(with_uid(&page("N.Derived")["references"], "N.Base")["isExternal"], Value::Null);
    assert_eq!(own("N.Derived")["children"], json!([]));
    assert_eq!(own("N.Derived")["inheritedMembers"][0], "N.Base.Late");
    assert_eq!(own("N.Point")["syntax"]["content"], "public readonly record struct Point : IEquatable<Point>");
    assert_eq!(
        own("N.Point")["children"],
        json!(["N.Point.#ctor(System.Int32)", "N.Point.Equals(System.Int32)", "N.Point.X"])
    );
    assert_eq!((&own("N.Call")["children"], &own("N.Call")["assemblies"]), (&json!([]), &Value::Null));
    assert_eq!(
        (&own("V.M")["syntax"]["content.vb"], &own("V.M")["source"]["startLine"]),
        (&json!("Public Module M"), &json!(1))
    );
    assert_eq!(own("V")["children"], json!(["V.M"]));
    assert_eq!(own("N.Row")["syntax"]["content"], "[Note(1)]\npublic class Row : IRow");
    assert_eq!(page("N.Cell")["items"][1]["syntax"]["content"], "[AllowNull]\npublic string Text { get; set; }");
    run(&["docfx", "docs/docfx.json", "--private"]);
    assert_eq!(page("N.Row")["items"][1]["name"], "IRow.this[int]");

    run(&["docfx", "docs/docfx.json", "--output-format", "markdown"]);
    assert!(scratch.read("docs/api/N.Base.md").contains("https://github.com/a/b/blob/next/src/Shapes.cs#L5"));
    run(&["docfx", "docs/docfx.json", "--disable-git-features"]);
    assert_eq!(own("N.Base")["source"], Value::Null);
    run(&["docfx", "src/F.fs"]);
    let twice = &scratch.yaml("api/F.M.yml")["items"][1];
    assert_eq!(
        (twice["summary"].as_str().map(str::trim), &twice["source"]["startLine"]),
        (Some("Doubles."), &json!(3))
    );
}

/// Each member returns the number of its line, counted from 0.
const OVERLOADS: &str = "using System; using Whole = long; using Real = double; namespace N; public class C<T> {
    public int Rank(int[] a) => 1;
    public int Rank(int[,,] a) => 2;
    public int Rank(int[,] a) => 3;
    public int Inner(D<int> a) => 4;
    public int Inner(D a) => 5;
    public int Alias(Real a) => 6;
    public int Alias(Whole a) => 7;
    public int Nest(Func<Action<T>, T> a) => 8;
    public int Nest(Func<Action<T, T>> a) => 9;
    public int this[Real a] => 10;
    public int this[Whole a] => 11;
    public static int operator +(C<T> a, Real b) => 12;
    public static int operator +(C<T> a, Whole b) => 13;
    public class D { } public class D<U> { } }";

#[test]
#[ignore = "needs the .NET SDK"]
fn each_overload_has_its_own_line() {
    let scratch = Scratch::new();
    scratch.write("C.cs", OVERLOADS);
    scratch.command().args(["docfx", "C.cs"]).assert().success();
    let items = &scratch.yaml("api/N.C-1.yml")["items"];
    let in_order = [
        "Rank(System.Int32[])",
        "Rank(System.Int32[0:,0:,0:])",
        "Rank(System.Int32[0:,0:])",
        "Inner(N.C{`0}.D{System.Int32})",
        "Inner(N.C{`0}.D)",
        "Alias(System.Double)",
        "Alias(System.Int64)",
        "Nest(System.Func{System.Action{`0},`0})",
        "Nest(System.Func{System.Action{`0,`0}})",
        "Item(System.Double)",
        "Item(System.Int64)",
        "op_Addition(N.C{`0},System.Double)",
        "op_Addition(N.C{`0},System.Int64)",
    ];
    for (id, line) in in_order.into_iter().zip(1..) {
        assert_eq!(with_uid(items, &format!("N.C`1.{id}"))["source"]["startLine"], line, "{id}");
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn conditional_attributes_are_shown_unless_their_symbol_would_change_the_program() {
    const CSHARP: &str = "namespace N; public class C {
        [System.Diagnostics.Contracts.Pure, System.Diagnostics.CodeAnalysis.SuppressMessage(\"a\", \"b\")] public void M() { }\n";
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("it's/A.csproj", project(""));
    scratch.write("vb/V.vbproj", project(""));
    scratch.write("vb/V.vb", "<System.Diagnostics.Contracts.Pure>\nPublic Class C\nEnd Class");
    let members = |input: &str, end: &str| {
        scratch.write("it's/C.cs", [CSHARP, end].concat());
        let (_, starts) = watched.run(0, &["docfx", input], &[]);
        let items = scratch.yaml("api/N.C.yml")["items"].as_array().unwrap().clone();
        (items[1..].iter().map(|item| item["syntax"]["content"].as_str().unwrap()).collect::<String>(), starts)
    };
    let (both, only_pure) = ("[Pure]\n[SuppressMessage(\"a\", \"b\")]\npublic void M()", "[Pure]\npublic void M()");
    let tests_it = " #if DEBUG || CODE_ANALYSIS\npublic int Hidden;\n#endif\n}";
    let has_contract = "void P() { System.Diagnostics.Contracts.Contract.Requires(true); } }";
    let no_pure = "[SuppressMessage(\"a\", \"b\")]\npublic void M()";
    for (end, shown, started) in [
        ("}", both, "msbuild"),
        ("} // CODE_ANALYSIS", both, "exec"),
        (tests_it, only_pure, "msbuild"),
        (has_contract, no_pure, "msbuild"),
        ("} // CODE_ANALYSIS", both, "msbuild"),
    ] {
        assert_eq!(members("it's/A.csproj", end), (shown.to_owned(), started.to_owned()), "{end}");
    }
    watched.run(0, &["docfx", "vb/V.vbproj"], &[]);
    assert_eq!(scratch.yaml("api/V.C.yml")["items"][0]["syntax"]["content"], "[Pure]\npublic class C");

    for (end, shown) in [("}", both), (tests_it, only_pure), (has_contract, no_pure)] {
        scratch.write("it's/C.cs", [CSHARP, end].concat());
        scratch.command().args(["docfx", "it's/C.cs"]).assert().success();
        let page = scratch.yaml("api/N.C.yml");
        assert_eq!(page["items"][0]["children"], json!(["N.C.M"]));
        assert_eq!(page["items"][1]["syntax"]["content"], shown);
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_comment_reaches_an_assembly_that_no_code_uses() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", project(""));
    scratch.write(
        "C.cs",
        "namespace System.Own; public class C {
        /// <inheritdoc cref=\"Console.Beep()\"/><seealso cref=\"Net.Http.HttpClient\"/>
        public void M() { } }",
    );
    scratch.command().arg("docfx").assert().success();
    let page = scratch.yaml("api/System.Own.C.yml");
    assert_eq!(page["items"][1]["summary"], "Plays the sound of a beep through the console speaker.");
    assert_eq!(
        with_uid(&page["references"], "System.Net.Http.HttpClient")["href"],
        "https://learn.microsoft.com/dotnet/api/system.net.http.httpclient"
    );
    for page in [page, scratch.yaml("api/System.Own.yml")] {
        assert_eq!(with_uid(&page["references"], "System.Own")["href"], Value::Null);
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn two_properties_in_one_flag_are_not_taken_for_one_in_silence() {
    let scratch = Scratch::new();
    scratch.write("C.cs", "public class C { }");
    let said = |property| {
        scratch.command().args(["uids", "C.cs", "-p", property]).assert().success().get_output().stderr.clone()
    };
    let [joined, list] = ["A=1;B=secret", "A=X;Y"].map(|property| String::from_utf8(said(property)).unwrap());
    assert!(
        joined.starts_with("note: B is not set, but is part of the text of A\n") && !joined.contains("secret"),
        "{joined}"
    );
    assert!(!list.contains("note"), "{list}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn pages_have_what_a_generator_declares_and_what_another_project_adds() {
    let scratch = Scratch::new();
    scratch.write("A/A.csproj", project(""));
    scratch.write(
        "A/A.cs",
        "using System.Text.Json.Serialization; namespace N; public class Box<T> { } public record Empty;
        [JsonSerializable(typeof(int))] public partial class Context : JsonSerializerContext { }",
    );
    scratch.write("B/B.csproj", project("<ItemGroup><ProjectReference Include=\"../A/A.csproj\"/></ItemGroup>"));
    scratch.write("B/B.cs", "namespace N; public static class More { public static void Open<T>(this Box<T> b) { } }");
    scratch.run(&["docfx", "A/A.csproj", "B/B.csproj"]);
    let own = |name: &str| scratch.yaml(&format!("api/N.{name}.yml"))["items"][0].take();
    assert_eq!((&own("Context")["children"][0], &own("Empty")["children"]), (&json!("N.Context.#ctor"), &json!([])));
    assert_eq!(own("Box-1")["extensionMethods"], json!(["N.Box`1.N.More.Open``1"]));
    // docfx leaves out a line of 0.
    assert_eq!((&own("Box-1")["source"]["id"], own("Box-1")["source"].get("startLine")), (&json!("Box"), None));
}

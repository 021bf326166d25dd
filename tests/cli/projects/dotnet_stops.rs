//! What only shipping needs cannot stop a run.

use super::sdk::{Watched, project, real_dotnet};
use super::write_program;
use crate::support::Scratch;

/// ECMA-335's placeholder of a public key, which needs no private one.
const KEY: &str = "00000000000000000400000000000000";

fn referring_to(name: &str) -> String {
    format!(r#"<ItemGroup><ProjectReference Include="../{name}/{name}.csproj" /></ItemGroup>"#)
}

#[test]
#[ignore = "needs the .NET SDK"]
fn files_that_are_missing_or_of_no_use_here_do_not_matter() {
    let scratch = Scratch::new();
    let lacks = r#"<PropertyGroup><ApplicationIcon>gone.ico</ApplicationIcon><ApplicationManifest>gone.manifest</ApplicationManifest>
          <OutputType>WinExe</OutputType><RuntimeIdentifiers>win-arm64</RuntimeIdentifiers><PublishAot>true</PublishAot></PropertyGroup>
        <ItemGroup><Content Include="gone.json" CopyToOutputDirectory="Always" /><EmbeddedResource Include="gone.txt" />
          <COMReference Include="Shell32" /><ProjectReference Include="../Native/Native.vcxproj" /></ItemGroup>"#;
    scratch.write("Core/Core.csproj", project(lacks));
    scratch.write(
        "Native/Native.vcxproj",
        r#"<Project><Import Project="$(VCTargetsPath)/Microsoft.Cpp.props" /></Project>"#,
    );
    let picture = r#"<data name="P" type="System.Resources.ResXFileRef, System.Windows.Forms"><value>gone.png;System.Byte[], mscorlib</value></data>"#;
    scratch.write("Core/Pictures.resx", format!("<root>{picture}</root>"));
    scratch.write("Core/Core.cs", "public class Core { static void Main() { } }");
    scratch.write("Lib/Lib.csproj", project(&referring_to("Core")));
    scratch.write("Lib/A.cs", "public class A : Core { }");
    assert_eq!(scratch.run(&["uids", "Lib/Lib.csproj"]).stdout, "A\nA.#ctor\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn friends_compile_whether_their_key_is_missing_or_encrypted() {
    let scratch = Scratch::new();
    let signed = "<SignAssembly>true</SignAssembly><AssemblyOriginatorKeyFile>../key.snk</AssemblyOriginatorKeyFile>";
    scratch.write("Directory.Build.props", format!("<Project><PropertyGroup>{signed}</PropertyGroup></Project>"));
    scratch.write(
        "Core/Core.csproj",
        project(&format!(r#"<ItemGroup><InternalsVisibleTo Include="Lib" Key="{KEY}" /></ItemGroup>"#)),
    );
    scratch.write("Core/Core.cs", "interface IHidden { }");
    scratch.write("Lib/Lib.csproj", project(&referring_to("Core")));
    scratch.write("Lib/A.cs", "public struct A : IHidden { }");
    assert_eq!(scratch.run(&["uids", "Lib/Lib.csproj"]).stdout, "A\n");
    scratch.write("key.snk", "\0GITCRYPT\0 and no key");
    assert_eq!(scratch.run(&["uids", "Lib/Lib.csproj"]).stdout, "A\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_framework_that_nothing_asks_for_need_not_restore() {
    let scratch = Scratch::new();
    let frameworks =
        |list| format!("<PropertyGroup><TargetFramework/><TargetFrameworks>{list}</TargetFrameworks></PropertyGroup>");
    scratch.write("Low/Low.csproj", project(&frameworks("net99.0;netstandard2.0;net10.0")));
    scratch.write("Mid/Mid.csproj", project(&(frameworks("netstandard2.0") + &referring_to("Low"))));
    scratch.write("Lib/Lib.csproj", project(&(frameworks("net10.0;net10.0-android") + &referring_to("Mid"))));
    scratch.write("Low/Low.cs", "public class Low { }");
    scratch.write("Lib/A.cs", "public class A : Low { }");
    assert_eq!(scratch.run(&["uids", "Lib/Lib.csproj"]).stdout, "A\nA.#ctor\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_solution_gives_its_folder_and_each_projects_configuration_and_with_no_input_only_its_libraries() {
    let watched = Watched::new();
    let scratch = &watched.0;
    let listed =
        ["Lib", "Tests", "Tool", "Notes"].map(|name| format!(r#"<Project Path="{name}/{name}.csproj" />"#)).concat();
    let core = r#"<Project Path="Core/Core.csproj"><BuildType Project="Ship" /><Platform Project="x64" /></Project>"#;
    scratch.write("All.slnx", format!("<Solution>{core}{listed}</Solution>"));
    let mapped = r#"<ItemGroup><Compile Include="$(SolutionDir)$(Configuration)-$(Platform).cs" /></ItemGroup>"#;
    scratch.write("Ship-x64.cs", "public interface IShip { }");
    scratch.write("Release-AnyCPU.cs", "public interface IAny : IShip { }");
    scratch.write("Core/Core.csproj", project(mapped));
    scratch.write("Lib/Lib.csproj", project(&(referring_to("Core") + mapped)));
    let runner = r#"<ItemGroup><PackageReference Include="Microsoft.NET.Test.Sdk" Version="0.0.1-none" /></ItemGroup>"#;
    scratch.write("Tests/Tests.csproj", project(runner));
    scratch.write("Tool/Tool.csproj", project("<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"));
    scratch.write("Tool/Main.cs", "public static class Tool { static void Main() { } }");
    let no_compiler = r#"<Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" /><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" /><Target Name="CoreCompile" />"#;
    scratch.write("Notes/Notes.csproj", format!("<Project>{no_compiler}</Project>"));
    for starts in ["msbuild msbuild", ""] {
        let (run, started) = watched.run(0, &["uids"], &[]);
        assert_eq!((&*run.stdout, &*started), ("IAny\nIShip\n", starts));
        assert!(run.stderr.contains("note: tests and programs are left out: Tests, Tool\n"), "{}", run.stderr);
        assert!(run.stderr.contains("note: Notes/Notes.csproj compiles nothing"), "{}", run.stderr);
    }
    scratch.write("Tool/Tool.csproj", project(""));
    assert_eq!(watched.run(0, &["uids"], &[]).0.stdout, "IAny\nIShip\nTool\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn source_files_compile_where_dotnet_is_a_script() {
    let scratch = Scratch::new();
    write_program(&scratch, "bin/dotnet", &format!("exec '{}' \"$@\"", real_dotnet().display()));
    scratch.write("A.cs", "public enum A { }");
    let mut command = scratch.command();
    command.args(["uids", "A.cs"]).env("PATH", scratch.path("bin")).env("DOTNET_ROOT", scratch.path("none"));
    command.assert().success().stdout("A\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_compile_error_in_a_copy_with_a_new_name_each_time_ends_the_run() {
    let watched = Watched::new();
    let copies = r#"<Target Name="Twin" BeforeTargets="CoreCompile" Condition="'$(IsTwin)' == ''">
        <PropertyGroup><Twin>A_$([System.Guid]::NewGuid().ToString('N'))_wpftmp.csproj</Twin></PropertyGroup>
        <Copy SourceFiles="A.csproj" DestinationFiles="$(Twin)" /><MSBuild Projects="$(Twin)" Targets="Compile" Properties="IsTwin=1" /></Target>"#;
    watched.0.write("A.csproj", project(copies));
    watched.0.write("A.cs", "public class A : Gone { }");
    let (run, started) = watched.run(1, &["uids", "A.csproj"], &[]);
    assert!(run.stderr.starts_with("error: A.csproj does not compile\n  A.cs(1,18): CS0246"), "{}", run.stderr);
    assert_eq!(started, "msbuild msbuild exec exec");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_run_that_allows_errors_does_without_a_package_and_asks_for_it_again_next_time() {
    let scratch = Scratch::new();
    let only_here = r#"<packageSources><clear/><add key="k" value="."/></packageSources>"#;
    scratch.write("NuGet.Config", format!("<configuration>{only_here}</configuration>"));
    scratch
        .write("A.csproj", project(r#"<ItemGroup><PackageReference Include="No.Such" Version="1.0" /></ItemGroup>"#));
    scratch.write("A.cs", "namespace N; public class A { public Rope Line; }");
    for _ in 0..2 {
        let said = scratch.run(&["docfx", "A.csproj", "--allow-compilation-errors"]).stderr;
        assert!(
            said.contains("A.csproj needs packages that could not be restored, and is compiled without them"),
            "{said}"
        );
        assert!(scratch.read("api/N.A.yml").contains("public Rope Line"));
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn projects_do_without_unknown_types_only_in_a_run_that_allows_it() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("Core/Core.csproj", project(""));
    scratch.write("Core/Two words.cs", "namespace N; public class Core : Behaviour { public Point3 At; }");
    scratch.write("Lib/Lib.csproj", project(&referring_to("Core")));
    scratch.write("Lib/#1.cs", "namespace N; public class A : Core { public void Go(Point3 to) { } }");
    let allowing = ["docfx", "Core/Core.csproj", "Lib/Lib.csproj", "--allow-compilation-errors"];
    watched.run(0, &allowing, &[]);
    assert!(scratch.read("api/N.Core.yml").contains("public Point3 At"));
    assert!(scratch.read("api/N.A.yml").contains("public void Go(Point3 to)"));
    assert_eq!(watched.run(0, &allowing, &[]).1, "");
    let (run, started) = watched.run(1, &["uids", "Lib/Lib.csproj"], &[]);
    assert!(run.stderr.starts_with("error: Core/Core.csproj does not compile\n"), "{}", run.stderr);
    assert_eq!(started, "exec exec");
}

//! A build changes nothing outside its own folder, and leaves a project its own hooks.

use std::collections::BTreeMap;
use std::process::Command;

use super::sdk::{project, real_dotnet};
use crate::support::Scratch;

fn outside_the_build(scratch: &Scratch) -> BTreeMap<String, Vec<u8>> {
    scratch.tree("").into_iter().filter(|(name, _)| !name.contains("obj/dllmeta/")).collect()
}

#[test]
#[ignore = "needs the .NET SDK"]
fn nothing_runs_after_the_compiler_and_no_file_of_the_users_changes() {
    let scratch = Scratch::new();
    let hooks = ["Build", "AfterBuild", "PostBuildEvent", "CopyFilesToOutputDirectory", "AfterCompile", "Compile"].map(|hook| {
        format!(r#"<Target Name="On{hook}" AfterTargets="{hook}"><Touch Files="../{hook}.ran" AlwaysCreate="true" /></Target>"#)
    });
    let late = r#"<PropertyGroup><DocumentationFile>$(AssemblyName).xml</DocumentationFile><OutDir>../shipped/</OutDir>
        <IntermediateOutputPath>work/</IntermediateOutputPath><ErrorLog>log.sarif</ErrorLog>
        <PostBuildEvent>touch "$(MSBuildProjectDirectory)/event.ran"</PostBuildEvent></PropertyGroup>"#;
    scratch.write("Directory.Build.targets", format!("<Project>{late}{}</Project>", hooks.concat()));
    scratch.write("Directory.Build.rsp", "-target:Pack -flp:logfile=../../../all.log -warnAsError -p:Flavour=SALT");
    let locked = "<PropertyGroup><RestorePackagesWithLockFile>true</RestorePackagesWithLockFile></PropertyGroup>";
    scratch.write("Core/Core.csproj", project(locked));
    scratch.write("Core/Core.cs", "/** <summary>Core.</summary> */ public class Core { }");
    let app = r#"<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>
        <PropertyGroup><DefineConstants>$(Flavour)</DefineConstants></PropertyGroup>"#;
    scratch.write("App/App.csproj", project(app));
    for body in ["1", "unfinished"] {
        let source = format!("#if SALT\n/** <inheritdoc/> */ public class A : Core {{ int M() => {body}; }}\n#endif");
        scratch.write("App/A.cs", source);
        let before = outside_the_build(&scratch);
        assert!(scratch.run(&["find", "A", "App/App.csproj", "--rebuild"]).stdout.contains("Core."));
        assert_eq!(outside_the_build(&scratch), before);
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_users_restore_stays_and_is_what_no_restore_takes_until_ours_is_later() {
    let scratch = Scratch::new();
    let debug = r#"<PropertyGroup Condition="'$(Configuration)' == 'Debug'"><Version>2.0.0</Version></PropertyGroup>"#;
    scratch.write("A.csproj", project(debug));
    scratch.write("A.cs", "public enum A { }");
    assert!(scratch.run_expecting(1, &["uids", "--no-restore"]).stderr.contains("A.csproj has not been restored"));
    assert!(
        Command::new(real_dotnet()).arg("restore").current_dir(scratch.path("")).output().unwrap().status.success()
    );
    let before = outside_the_build(&scratch);
    assert_eq!(scratch.run(&["uids", "--no-restore"]).stdout, "A\n");
    let has_own = || scratch.tree("obj/dllmeta").keys().any(|name| name.ends_with("project.assets.json"));
    assert!(!has_own());
    // A build on packages as they lay does not stand for one with a restore.
    assert_eq!(scratch.run(&["uids"]).stdout, "A\n");
    assert!(has_own());
    assert_eq!(outside_the_build(&scratch), before);
    std::fs::remove_file(scratch.path("obj/project.assets.json")).unwrap();
    assert_eq!(scratch.run(&["uids", "--offline", "--rebuild"]).stdout, "A\n");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_projects_own_hooks_and_steps_before_the_compiler_still_work() {
    let scratch = Scratch::new();
    let hooks =
        ["CustomBeforeMicrosoftCommonTargets", "CustomAfterMicrosoftCommonTargets", "CustomAfterDirectoryBuildTargets"];
    let adds = |name: &str| format!(r#"<Project><ItemGroup><Compile Include="../{name}.cs" /></ItemGroup></Project>"#);
    let mut body = String::new();
    for name in hooks {
        scratch.write(&format!("{name}.targets"), adds(name));
        body +=
            &format!("<PropertyGroup><{name}>$(MSBuildProjectDirectory)/../{name}.targets</{name}></PropertyGroup>");
    }
    scratch.write("Lib/obj/Lib.csproj.tool.props", adds("ToolProps"));
    scratch.write("Lib/obj/Lib.csproj.tool.targets", adds("ToolTargets"));
    for name in hooks.iter().chain(&["ToolProps", "ToolTargets"]) {
        scratch.write(&format!("{name}.cs"), format!("public enum {name} {{ }}"));
    }
    scratch.write("Tool/Tool.csproj", project("<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"));
    scratch.write("Tool/Main.cs", r#"System.IO.File.WriteAllText(args[0], "public enum Made { }");"#);
    body += r#"<ItemGroup><ProjectReference Include="../Tool/Tool.csproj" ReferenceOutputAssembly="false" OutputItemType="Tool" /></ItemGroup>
        <Target Name="Make" BeforeTargets="BeforeBuild" DependsOnTargets="PrepareForBuild;ResolveProjectReferences">
          <Exec Command="dotnet @(Tool) $(IntermediateOutputPath)Made.cs" />
          <ItemGroup><Compile Include="$(IntermediateOutputPath)Made.cs" /></ItemGroup></Target>"#;
    scratch.write("Lib/Lib.csproj", project(&body));
    let expected = [hooks[2], hooks[1], hooks[0], "Made", "ToolProps", "ToolTargets"];
    assert_eq!(Vec::from_iter(scratch.run(&["uids", "Lib/Lib.csproj"]).stdout.lines()), expected);
}

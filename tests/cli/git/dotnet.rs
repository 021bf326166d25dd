//! Projects at a commit, with the real SDK.

use std::path::Path;

use super::{Desk, finish};
use crate::projects::sdk::{Watched, project};
use crate::support::{Run, parse_yaml};

/// What it printed, and whether it started `dotnet`.
#[track_caller]
fn run(desk: &Desk, sdk: &Watched, code: i32, line: &str) -> (Run, bool) {
    sdk.0.write(".sdk/starts", "");
    let mut command = desk.dllmeta(line);
    // The cache lies in the work tree, as it may in CI, which also tells the branch that it has checked out.
    command.env("DOTNET_ROOT", sdk.0.path(".sdk")).env("DLLMETA_CACHE", desk.path("repo/cache"));
    (finish(code, command.env("GITHUB_REF_NAME", "feature")), !sdk.0.read(".sdk/starts").is_empty())
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_commit_is_built_once_and_nothing_uncommitted_gets_into_it() {
    let (desk, sdk) = (Desk::new(), Watched::new());
    // As a tool for versions does, it asks git.
    let step = r#"<Target Name="Ask" BeforeTargets="CoreCompile">
        <Exec Command="git describe --tags" ConsoleToMSBuild="true"><Output TaskParameter="ConsoleOutput" PropertyName="Tag" /></Exec>
        <WriteLinesToFile File="$(IntermediateOutputPath)Tag.cs" Lines="namespace N { public class At_$(Tag) {} }" Overwrite="true" />
        <ItemGroup><Compile Include="$(IntermediateOutputPath)Tag.cs" /></ItemGroup></Target>"#;
    desk.git("remote add origin https://github.com/example/pets.git");
    desk.write("repo/src/Lib/Lib.csproj", project(step));
    desk.write("repo/src/Lib/Pets.cs", "namespace N; public class Pets {\n#if LEAK\npublic int Leaked;\n#endif\n}");
    desk.write("repo/src/Tool/Tool.csproj", project("<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>"));
    desk.commit(
        "All.slnx",
        r#"<Solution><Project Path="src/Lib/Lib.csproj"/><Project Path="src/Tool/Tool.csproj"/></Solution>"#,
    );
    desk.git("tag v1");
    desk.commit("README.md", "Later");
    desk.git("tag v2");
    let leak = "<Project><PropertyGroup><DefineConstants>LEAK</DefineConstants></PropertyGroup></Project>";
    desk.write("repo/Directory.Build.props", leak);

    let (first, has_started) = run(&desk, &sdk, 0, "uids git:v1 --no-build");
    assert!(has_started && first.stderr.contains("left out: Tool"), "{}", first.stderr);
    assert_eq!(Vec::from_iter(first.stdout.lines().filter(|uid| !uid.contains('#'))), ["N", "N.At_v1", "N.Pets"]);
    assert!(!run(&desk, &sdk, 0, "docfx git:v1 -o ../api").1);
    let source = &desk.yaml("api/N.Pets.yml")["items"][0]["source"]["remote"];
    assert_eq!([&source["branch"], &source["path"]], [&*desk.git("rev-parse v1"), "src/Lib/Pets.cs"]);
    assert_eq!(desk.git("status --porcelain"), "?? Directory.Build.props");

    for is_first in [true, false] {
        let (compared, has_started) = run(&desk, &sdk, 1, "diff git:v1 . --json");
        let changes: Vec<serde_json::Value> = serde_json::from_str(&compared.stdout).unwrap();
        assert_eq!(
            Vec::from_iter(changes.iter().map(|change| &change["uid"])),
            ["N.At_v1", "N.At_v2", "N.Pets.Leaked"]
        );
        assert_eq!(has_started, is_first);
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_build_that_fails_names_the_commit_and_the_submodule_that_it_lacks() {
    let (desk, sdk) = (Desk::new(), Watched::new());
    desk.write("repo/Lib.csproj", project(""));
    desk.commit("Pets.cs", "public class Pets : Vendored {}");
    desk.git(&format!("update-index --add --cacheinfo 160000,{},vendor", "1".repeat(40)));
    desk.git("commit -m Vendor");
    let said = run(&desk, &sdk, 1, "diff git:HEAD:. . --allow-first-release").0.stderr;
    let words = ["git:HEAD:Lib.csproj does not compile", "  git:HEAD:Pets.cs(1,21)", "git:HEAD:vendor is a submodule"];
    assert!(words.iter().all(|word| said.contains(word)) && said.contains("git submodule update"), "{said}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_build_that_writes_into_a_committed_file_does_not_cost_the_checkout() {
    let (desk, sdk) = (Desk::new(), Watched::new());
    let step = r#"<Target Name="Stamp" BeforeTargets="CoreCompile">
        <WriteLinesToFile File="Stamp.cs" Lines="public class Stamped {}" Overwrite="true" WriteOnlyWhenDifferent="true" /></Target>"#;
    desk.write("repo/Lib.csproj", project(step));
    desk.commit("Stamp.cs", "");
    // As in a work tree, the second build makes sure of a file that was saved during the first.
    let starts = [0; 3].map(|_| run(&desk, &sdk, 0, "uids git:HEAD"));
    assert!(starts[2].0.stdout.contains("Stamped") && !starts[2].1);
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_history_of_a_site_finds_its_projects_where_the_site_does() {
    let (desk, sdk) = (Desk::new(), Watched::new());
    desk.write("repo/src/Lib/Lib.csproj", project(""));
    desk.commit("src/Lib/Pets.cs", "namespace N; public class Pets {}");
    desk.git("tag v1.0");
    desk.write("repo/src/Lib/Toys.cs", "namespace N; public class Toys {}");
    for (old, is_first) in [("git:v1.0", true), ("git:v1.0:src/Lib", false)] {
        assert_eq!(run(&desk, &sdk, 0, &format!("site --history {old} -o ../site")).1, is_first);
        let changes = desk.read("site/api/changes.html");
        assert!(changes.contains("v1.0") && changes.contains("N.Toys.html"), "{changes}");
    }
}

/// Runs the steps of the manual's workflow that call dllmeta, as GitHub would. Returns the names of those that fail.
fn failing_steps(desk: &Desk) -> Vec<String> {
    let page = include_str!("../../../docs/maintaining.md");
    let workflow = parse_yaml(page.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap());
    let folder = Path::new(env!("CARGO_BIN_EXE_dllmeta")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    let fails = |script: &str| {
        let mut bash = desk.confine(assert_cmd::Command::new("bash"), "-eo pipefail -c");
        bash.arg(script).env("PATH", &path).env("GITHUB_STEP_SUMMARY", desk.path("summary.md")).ok().is_err()
    };
    let steps = workflow["jobs"]["check"]["steps"].as_array().unwrap().iter();
    let ours = steps.filter(|step| step["run"].as_str().is_some_and(|run| run.starts_with("dllmeta") && fails(run)));
    ours.map(|step| step["name"].as_str().unwrap().to_owned()).collect()
}

#[test]
#[ignore = "needs the .NET SDK"]
fn the_manuals_workflow_passes_before_the_first_release_and_holds_the_next_to_it() {
    let desk = Desk::new();
    let sources =
        r#"<configuration><packageSources><clear /><add key="a" value="../feed" /></packageSources></configuration>"#;
    desk.write("feed/.keep", "");
    desk.write("repo/NuGet.Config", sources);
    desk.write("repo/src/Zoo/Zoo.csproj", project(""));
    desk.commit("src/Zoo/Cat.cs", "namespace Zoo; public interface ICat { }");
    desk.says(0, "api src/Zoo -o api.txt", &[]);
    let accepted = "diff nuget:Zoo src/Zoo --framework all --allow-first-release --format suppressions";
    desk.commit("api-breaks.xml", finish(0, &mut desk.dllmeta(accepted)).stdout);
    assert_eq!(failing_steps(&desk), [""; 0]);
    assert!(desk.read("summary.md").contains("first release"));

    desk.git("tag v1.0.0");
    let pack = "pack src/Zoo -o ../feed --disable-build-servers";
    finish(0, &mut desk.confine(assert_cmd::Command::new("dotnet"), pack));
    desk.commit("src/Zoo/Cat.cs", "namespace Zoo; public interface IDog { }");
    assert_eq!(failing_steps(&desk), ["The listing is up to date", "Nothing breaks"]);
    assert!(desk.read("repo/notes.md").contains("- public interface ICat"));
    assert!(desk.read("repo/_site/api/changes.html").contains("Zoo.IDog.html"));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_folder_of_callers_keeps_the_programs_of_its_solution() {
    let desk = Desk::with_history();
    let library = r#"<ItemGroup><Reference Include="../../old/Pets.dll" /></ItemGroup>"#;
    let program = "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>";
    desk.write(
        "repo/shop/All.slnx",
        r#"<Solution><Project Path="A/A.csproj"/><Project Path="B/B.csproj"/></Solution>"#,
    );
    desk.write("repo/shop/A/A.csproj", project(""));
    desk.write("repo/shop/B/B.csproj", project(&[library, program].concat()));
    desk.write("repo/shop/B/Main.cs", "System.Console.Write(typeof(Zoo.Versions.Members));");
    desk.copy_fixture("versions/zoo/old", "repo/old");
    std::fs::rename(desk.path("repo/old/Zoo.Versions.dll"), desk.path("repo/old/Pets.dll")).unwrap();
    let listed = finish(1, &mut desk.dllmeta("diff old lib --used-by shop")).stdout;
    assert!(listed.contains("Main.cs"), "{listed}");
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_project_that_gets_its_version_when_it_is_packed_is_unreleased_and_breaks_nothing() {
    let desk = Desk::new();
    desk.write("repo/Zoo.csproj", project(""));
    desk.commit("Cat.cs", "namespace Zoo; public interface ICat { }");
    desk.git("tag v0.1.0");
    finish(
        0,
        &mut desk
            .confine(assert_cmd::Command::new("dotnet"), "pack -p:Version=2.0.0 -o ../feed --disable-build-servers"),
    );
    desk.commit("Dog.cs", "namespace Zoo; public interface IDog { }");
    for history in ["git:v0.1.0", "../feed/Zoo.2.0.0.nupkg"] {
        desk.says(0, &format!("site --history {history}"), &[]);
        let page = desk.read("repo/_site/api/changes.html.md");
        assert!(page.contains("Unreleased") && page.contains("1 added. None of that breaks"), "{page}");
    }
    desk.says(1, "diff ../feed/Zoo.2.0.0.nupkg .", &["Zoo was built with the SDK's default version", "-p Version="]);
    desk.says(0, "diff ../feed/Zoo.2.0.0.nupkg . -p Version=2.1.0", &[]);
}

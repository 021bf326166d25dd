//! Whatever has happened since the last run, the next one gives what a run from nothing gives.

use std::collections::BTreeMap;
use std::fs;
use std::time::{Duration, UNIX_EPOCH};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::sdk::{Watched, project, real_dotnet};
use super::write_program;
use crate::support::{Scratch, fixture};

const APP: &str = r#"<PropertyGroup><Shared>../Shared</Shared>
      <AssemblySearchPaths>../first;../second;{HintPathFromItem};{RawFileName}</AssemblySearchPaths></PropertyGroup>
    <Import Project="$(Shared)/local.props" Condition="Exists('$(Shared)/local.props')" />
    <PropertyGroup><DefineConstants>$(DefineConstants);$(Flavour)</DefineConstants></PropertyGroup>
    <ItemGroup><ProjectReference Include="../Core/Core.csproj" /><Compile Include="$(Shared)/**/*.cs" /><Reference Include="Yard" /></ItemGroup>
    <Target Name="Make" BeforeTargets="CoreCompile"><Exec Command="cp ../made.txt $(IntermediateOutputPath)Made.cs" />
      <ItemGroup><Compile Include="$(IntermediateOutputPath)Made.cs" /></ItemGroup></Target>"#;

/// Its `cref` shows which `Yard` the compiler had.
const SOURCE: &str = "namespace N;\n/// <include file='T.xml' path='t/*'/><seealso cref='Farm.Plough'/>\npublic class A : Core { public const int M = N;
#if SALT\npublic int Salt;\n#endif\n#if PEPPER\npublic int Pepper;\n#endif\n";

/// Each file with the contents that it can have, the first at the start. An empty one means that it is not there.
fn files() -> Vec<(&'static str, Vec<Vec<u8>>)> {
    let texts = |all: &[&str]| all.iter().map(|text| text.as_bytes().to_vec()).collect();
    let defines = |name| format!("<Project><PropertyGroup><Flavour>{name}</Flavour></PropertyGroup></Project>");
    let core = |body| format!("namespace N; public class Core {{ public const int N = {body} }}");
    let yard = |age| fs::read(fixture(&format!("versions/moves/{age}/Yard.dll"))).unwrap();
    let ends = ["}", "int hidden; }", "int Body() => unfinished; }", "Gone Head() => null; }"]
        .map(|end| SOURCE.to_owned() + end);
    vec![
        ("App/App.csproj", texts(&[&project(APP), &project(&APP.replace("$(Flavour)", "PEPPER"))])),
        ("App/A.cs", texts(&ends.each_ref().map(String::as_str))),
        ("App/T.xml", texts(&["<t><summary>One.</summary></t>", "<t><summary>Two.</summary></t>", ""])),
        ("App/Deep/.More.cs", texts(&["", "namespace N; public enum More { }"])),
        (
            "Core/Core.csproj",
            texts(&[&project(""), &project("<PropertyGroup><Nullable>enable</Nullable></PropertyGroup>")]),
        ),
        ("Core/Core.cs", texts(&[&core("1;"), &core("2;"), &core("3; public string Text() => unfinished;")])),
        ("Shared/bin/S.cs", texts(&["", "namespace N; public enum One { }", "namespace N; public enum Two { }"])),
        ("Shared/local.props", texts(&["", &defines("SALT"), &defines("PEPPER")])),
        ("Directory.Build.props", texts(&["", &defines("SALT"), &defines("PEPPER")])),
        ("made.txt", texts(&["namespace N; public enum Old { }", "namespace N; public enum New { }"])),
        ("second/Yard.dll", vec![yard("old"), yard("new"), vec![]]),
        ("first/Yard.dll", vec![vec![], yard("new"), yard("old")]),
    ]
}

#[derive(Debug, Clone)]
enum Edit {
    /// A file gets another of its contents, and perhaps a time in the past, as from an archive.
    Write {
        file: usize,
        step: usize,
        is_backdated: bool,
    },
    Variable(&'static str),
    /// One of the build's own files, by the end of its name, is cut short.
    Damage(&'static str),
}

fn edit() -> impl Strategy<Value = Edit> {
    let write = (0..files().len(), any::<usize>(), any::<bool>());
    let damaged = &[".state", "obj/Core.dll", "ref/Core.dll", "App.xml", "dllmeta.rsp", "App.dll"][..];
    prop_oneof![
        8 => write.prop_map(|(file, step, is_backdated)| Edit::Write { file, step, is_backdated }),
        1 => prop::sample::select(&["", "SALT", "PEPPER"][..]).prop_map(Edit::Variable),
        2 => prop::sample::select(damaged).prop_map(Edit::Damage),
    ]
}

fn put(scratch: &Scratch, name: &str, content: &[u8]) {
    if content.is_empty() { _ = fs::remove_file(scratch.path(name)) } else { scratch.write(name, content) }
}

/// The pages, if the run succeeds.
fn pages(scratch: &Scratch, flavour: &str) -> Option<BTreeMap<String, String>> {
    let mut command = scratch.command();
    let output = command.args(["docfx", "App/App.csproj", "--private"]).env("FLAVOUR", flavour).output().unwrap();
    let text =
        |(name, bytes)| (name, String::from_utf8(bytes).unwrap().replace(scratch.path("").to_str().unwrap(), ""));
    assert!(output.status.success() || String::from_utf8(output.stderr).unwrap().contains("'Gone' could not be found"));
    output.status.success().then(|| scratch.tree("api").into_iter().map(text).collect())
}

/// Each step takes two builds, so the default is short and the same each time. `PROPTEST_CASES` asks for new ones.
fn config() -> ProptestConfig {
    let usual = ProptestConfig { max_shrink_iters: 0, failure_persistence: None, ..ProptestConfig::default() };
    if std::env::var_os("PROPTEST_CASES").is_some() {
        usual
    } else {
        ProptestConfig { cases: 1, rng_seed: RngSeed::Fixed(1), ..usual }
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    #[ignore = "needs the .NET SDK"]
    fn after_any_edits_a_rerun_is_a_run_from_nothing(rounds in prop::collection::vec(prop::collection::vec(edit(), 1..3), 12)) {
        let (kept, mut files, mut flavour) = (Scratch::new(), files(), "");
        files.iter().for_each(|(name, contents)| put(&kept, name, &contents[0]));
        prop_assert!(pages(&kept, flavour).is_some());
        for (round, edits) in rounds.iter().enumerate() {
            for edit in edits {
                match *edit {
                    Edit::Write { file, step, is_backdated } => {
                        let (name, contents) = &mut files[file];
                        let step = 1 + step % (contents.len() - 1);
                        contents.rotate_left(step);
                        put(&kept, name, &contents[0]);
                        if let (true, Ok(file)) = (is_backdated, fs::File::options().write(true).open(kept.path(name))) {
                            file.set_modified(UNIX_EPOCH + Duration::from_secs(1 << 30)).unwrap();
                        }
                    }
                    Edit::Variable(value) => flavour = value,
                    Edit::Damage(ending) => {
                        let own = kept.tree("").into_iter().filter(|(name, _)| name.ends_with(ending));
                        own.for_each(|(name, bytes)| kept.write(&name, &bytes[..bytes.len() / 2]));
                    }
                }
            }
            let fresh = Scratch::new();
            files.iter().for_each(|(name, contents)| put(&fresh, name, &contents[0]));
            prop_assert_eq!(pages(&kept, flavour), pages(&fresh, flavour), "in round {}", round);
        }
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn what_the_build_looked_for_and_did_not_find_is_a_dependency() {
    let (scratch, files) = (Scratch::new(), files());
    files.iter().for_each(|(name, contents)| put(&scratch, name, &contents[0]));
    let mut before = pages(&scratch, "");
    for (name, contents) in
        files.iter().filter(|(name, contents)| contents[0].is_empty() && !name.starts_with("Directory"))
    {
        put(&scratch, name, &contents[1]);
        assert_ne!(std::mem::replace(&mut before, pages(&scratch, "")), before, "{name} changed nothing");
    }
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_compiler_that_ends_without_a_word_is_no_error_in_a_body() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("A.csproj", project(""));
    scratch.write("A.cs", "public struct A { }");
    watched.run(0, &["uids", "--private"], &[]);
    let first_fails = "if [ $1 = exec ] && mkdir \"$0.failed\"; then exit 137; fi";
    write_program(scratch, ".sdk/dotnet", &format!("{first_fails}; exec '{}' \"$@\"", real_dotnet().display()));
    scratch.write("A.cs", "public struct A { int hidden; }");
    let run = watched.run(0, &["uids", "--private"], &[]).0;
    assert_eq!((&*run.stdout, run.stderr.contains("errors")), ("A\nA.hidden\n", false));
    assert!(scratch.path(".sdk/dotnet.failed").exists());
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_reference_in_another_letter_case_is_the_same_project() {
    let watched = Watched::new();
    let scratch = &watched.0;
    scratch.write("Core/Core.csproj", project(""));
    scratch.write(
        "App/App.csproj",
        project(r#"<ItemGroup><ProjectReference Include="../core/Core.csproj" /></ItemGroup>"#),
    );
    scratch.write("Core/C.cs", "public enum C { }");
    // Where the file system ignores case, it is there already.
    let _ = std::os::unix::fs::symlink("Core", scratch.path("core"));
    let starts = [(); 2].map(|()| watched.run(0, &["uids", "App/App.csproj", "Core/Core.csproj"], &[]).1);
    assert_eq!(starts, ["msbuild", ""]);
}

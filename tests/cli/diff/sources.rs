//! Versions that come as source, and have to be built.

use crate::support::{Scratch, fixture};

const NOTHING: &str = "0 breaks, 0 additions and 0 other changes call for a patch version\n";

fn project(scratch: &Scratch, folder: &str, frameworks: &str) {
    let properties = format!("<PropertyGroup><TargetFrameworks>{frameworks}</TargetFrameworks></PropertyGroup>");
    scratch.write(&format!("{folder}/Lib.csproj"), format!("<Project Sdk='Microsoft.NET.Sdk'>{properties}</Project>"));
    scratch.write(&format!("{folder}/A.cs"), "public class A {\n#if NET\npublic void Read() { }\n#endif\n}");
}

#[test]
#[ignore = "needs the .NET 10 SDK"]
fn dotnet_a_dll_does_not_differ_from_its_own_source() {
    let (scratch, cases) = (Scratch::new(), std::fs::read_to_string(fixture("versions/cases/cases.txt")).unwrap());
    let usings = "System System.Collections.Generic System.Diagnostics.CodeAnalysis System.Runtime.CompilerServices \
        System.Runtime.InteropServices";
    let mut source: String = usings.split(' ').map(|name| format!("using {name};\n")).collect();
    source += "#nullable enable\nnamespace Empty {\n";
    for (mark, rest) in cases.lines().filter_map(|line| line.split_once(' ')) {
        match mark {
            "breaks" | "safe" | "same" => source += &format!("}} namespace {rest} {{\n"),
            "+" | "=" => source += &format!("{rest}\n"),
            _ => {}
        }
    }
    scratch.write("Source.cs", source + "}");
    assert_eq!(scratch.run(&["diff", &fixture("versions/cases/new"), "Source.cs"]).stdout, NOTHING);
}

#[test]
#[ignore = "needs the .NET 10 SDK"]
fn dotnet_projects_are_compared_framework_by_framework() {
    let scratch = Scratch::new();
    project(&scratch, "old", "net10.0;netstandard2.0");
    project(&scratch, "new", "netstandard2.0;\n net10.0");
    let run = scratch.run(&["diff", "old/Lib.csproj", "new/Lib.csproj"]);
    assert_eq!(run.stdout, NOTHING);
    assert!(run.stderr.contains("the old net10.0 with the new net10.0, and left out netstandard2.0"), "{}", run.stderr);

    project(&scratch, "new", "net10.0");
    let run = scratch.run_expecting(1, &["diff", "old/Lib.csproj", "new/Lib.csproj"]);
    assert!(run.stdout.contains("netstandard2.0 was dropped"), "{}", run.stdout);
    let run = scratch.run_expecting(2, &["uids", "new/Lib.csproj", "--framework", "nonsense"]);
    assert!(run.stderr.contains("nonsense is no framework"), "{}", run.stderr);
}

//! Settles each case's verdict with the real compiler and runtime.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::cases::Case;
use crate::support::{Scratch, fixture};

/// Prints a line for each case that is named. A caller that cannot be loaded fails alone.
const MAIN: &str = r#"static class Program {
    public static void Log(object? value) => Console.Write(value + ";");
    static void Main(string[] cases) {
        foreach (var name in cases) {
            try { Type.GetType(name + ".Caller", true)!.GetMethod("Run")!.Invoke(null, null); }
            catch (Exception error) { Log(error.GetBaseException().GetType()); }
            Console.WriteLine();
        }
    }
}"#;

struct Lab {
    scratch: Scratch,
    cases: Vec<Case>,
    sdk: PathBuf,
}

fn dotnet(folder: &Path, arguments: &[String]) -> String {
    String::from_utf8(Command::new("dotnet").args(arguments).current_dir(folder).output().unwrap().stdout).unwrap()
}

impl Lab {
    fn new() -> Self {
        let sdks = dotnet(Path::new("."), &["--list-sdks".into()]);
        let (version, folder) = sdks.lines().last().unwrap().split_once(" [").unwrap();
        Self { scratch: Scratch::new(), cases: Case::all(), sdk: Path::new(folder.trim_end_matches(']')).join(version) }
    }

    /// Compiles `VERSION.dll` from the callers that do compile, and gives the diagnostics by case.
    fn compile(&self, version: &str) -> BTreeMap<usize, BTreeSet<String>> {
        let packs = fs::read_dir(self.sdk.join("../../packs/Microsoft.NETCore.App.Ref")).unwrap();
        let pack = packs.map(|pack| pack.unwrap().path().join("ref/net10.0")).find(|pack| pack.is_dir()).unwrap();
        let mut arguments = vec![
            self.sdk.join("Roslyn/bincore/csc.dll").display().to_string(),
            format!("-lib:{}", pack.display()),
            format!("-r:{}", fixture(&format!("versions/cases/{version}/Cases.dll"))),
            format!("-out:{version}.dll"),
        ];
        let references = ["System.Runtime", "System.Collections", "System.Console", "System.Linq.Expressions"];
        arguments.extend(
            references
                .iter()
                .chain(&["Microsoft.CSharp", "System.Memory", "System.Runtime.InteropServices"])
                .map(|name| format!("-r:{name}.dll")),
        );
        arguments.extend(["-nologo", "-nullable:enable", "-unsafe", "Callers.cs"].map(String::from));
        // Whoever used what was experimental has agreed to it.
        arguments.extend((version == "old").then(|| "-nowarn:X1".into()));

        let (mut diagnostics, mut failed) = (BTreeMap::<_, BTreeSet<_>>::new(), BTreeSet::new());
        loop {
            self.scratch.write("Callers.cs", self.source(&failed));
            let known = failed.len();
            for line in dotnet(&self.scratch.path(""), &arguments).lines() {
                let (place, message) =
                    line.strip_prefix("Callers.cs(").and_then(|rest| rest.split_once("): ")).expect(line);
                let case = place.split(',').next().unwrap().parse::<usize>().unwrap() - 2;
                failed.extend(message.starts_with("error").then_some(case));
                diagnostics.entry(case).or_default().insert(message.split(':').next().unwrap().to_owned());
            }
            if failed.len() == known {
                return diagnostics;
            }
        }
    }

    /// Each case has a line, from the second on.
    fn source(&self, without: &BTreeSet<usize>) -> String {
        let mut source = String::from("using System; using System.Collections.Generic; using static Program;\n");
        for (index, case) in self.cases.iter().enumerate() {
            let code = |mark| case.marked(&[mark]).iter().map(|line| &line[1..]).collect::<String>();
            let caller =
                format!("{} static class Caller {{ public static void Run() {{ {} }} }}", code(':'), code('?'));
            let caller = if without.contains(&index) { "" } else { &caller };
            source += &format!("namespace {} {{ {caller} }}\n", case.name);
        }
        source + MAIN
    }

    /// What each case prints.
    fn run(&self, callers: &str, library: &str) -> Vec<String> {
        let config = r#"{"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "10.0.0"}}}"#;
        self.scratch.write(&format!("{callers}.runtimeconfig.json"), config);
        self.scratch.copy_fixture(&format!("versions/cases/{library}"), ".");
        let names = self.cases.iter().map(|case| case.name.clone());
        let arguments: Vec<_> = [format!("{callers}.dll")].into_iter().chain(names).collect();
        dotnet(&self.scratch.path(""), &arguments).lines().map(str::to_owned).collect()
    }
}

#[test]
#[ignore = "needs the .NET 10 SDK"]
fn dotnet_callers_break_in_just_the_cases_that_say_so() {
    let lab = Lab::new();
    assert_eq!(lab.compile("old"), BTreeMap::new());
    let diagnostics = lab.compile("new");
    let (before, upgraded, recompiled) = (lab.run("old", "old"), lab.run("old", "new"), lab.run("new", "new"));
    for (index, case) in lab.cases.iter().enumerate() {
        let (outputs, said) = ([&before[index], &upgraded[index], &recompiled[index]], diagnostics.get(&index));
        assert!(!outputs[0].contains("Exception"), "{}: {outputs:?}", case.name);
        let is_broken = said.is_some() || outputs != [outputs[0]; 3];
        assert_eq!(is_broken, case.verdict == "breaks", "{}: {outputs:?} {said:?}", case.name);
    }
}

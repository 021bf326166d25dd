//! The compiler's server is dllmeta's own, and is at work before the restore ends.

use std::fs;
use std::process::Command;

use super::sdk::{Watched, project, real_dotnet};
use crate::support::Scratch;

/// A folder whose runs have a `SharedCompilationId` of their own, and whose servers keep a log.
struct Apart(Watched);

impl Apart {
    fn new() -> Self {
        let apart = Self(Watched::new());
        apart.scratch().write(".sdk/server.log", "");
        apart
    }

    fn scratch(&self) -> &Scratch {
        &self.0.0
    }

    fn id(&self) -> String {
        self.scratch().path("").file_name().unwrap().to_str().unwrap().replace('.', "")
    }

    fn run(&self, code: i32, arguments: &[&str]) -> String {
        let log = self.scratch().path(".sdk/server.log");
        let variables = [("SharedCompilationId", &*self.id()), ("RoslynCommandLineLogFile", log.to_str().unwrap())];
        self.0.run(code, arguments, &variables).1
    }

    /// The names of those that were asked for, each once.
    fn servers(&self) -> Vec<String> {
        let log = self.scratch().read(".sdk/server.log");
        let mut names: Vec<_> =
            log.split("open named pipe '").skip(1).filter_map(|rest| rest.split('\'').next()).collect();
        names.sort_unstable();
        names.dedup();
        names.into_iter().map(str::to_owned).collect()
    }
}

impl Drop for Apart {
    fn drop(&mut self) {
        let root = real_dotnet().canonicalize().unwrap().with_file_name("sdk");
        let sdk = fs::read_dir(root).unwrap().next().unwrap().unwrap().path();
        for name in self.servers() {
            let mut command = Command::new(real_dotnet());
            command.arg(sdk.join("Roslyn/bincore/VBCSCompiler.dll")).args(["-shutdown", &format!("-pipename:{name}")]);
            let _ = command.output();
        }
    }
}

fn is_running(server: &str) -> bool {
    let listing = Command::new("ps").args(["-A", "-ww", "-o", "args="]).output().unwrap().stdout;
    String::from_utf8_lossy(&listing).contains(&format!("-pipename:{server}"))
}

/// A step before the compiler that waits for the warm-up's assembly, and then runs `command`.
fn after_the_warm_up(command: &str) -> String {
    let wait = "for _ in `seq 600`; do test -s obj/dllmeta/run/sample.dll &amp;&amp; break; sleep 0.1; done";
    format!(r#"<Target Name="Wait" BeforeTargets="CoreCompile"><Exec Command="{wait}; {command}" /></Target>"#)
}

#[test]
#[ignore = "needs the .NET SDK"]
fn one_server_does_all_the_work_and_it_is_none_of_the_users() {
    let [apart, other] = [Apart::new(), Apart::new()];
    let scratch = apart.scratch();
    let body = r#"<PropertyGroup><SharedCompilationId>users</SharedCompilationId></PropertyGroup>
        <ItemGroup><ProjectReference Include="../V/V.vbproj" /></ItemGroup>"#;
    let step = after_the_warm_up("test -s obj/dllmeta/run/sample.dll &amp;&amp; env >../variables");
    scratch.write("A/A.csproj", project(&(step + body)));
    scratch.write("V/V.vbproj", project(""));
    for (source, starts, warm_ups) in [("enum A { }", "msbuild", 1), ("enum B { }", "exec", 0)] {
        scratch.write("A/A.cs", source);
        assert_eq!((&*apart.run(0, &["uids", "A/A.csproj"]), apart.0.warm_ups()), (starts, warm_ups));
    }
    let servers = apart.servers();
    assert!(matches!(&servers[..], [only] if only.starts_with("dllmeta-") && is_running(only)), "{servers:?}");

    // What a build would get that the step started.
    let variables = scratch.read("variables");
    for set in ["SharedCompilationId=dllmeta-", "MSBUILDDISABLENODEREUSE=1", "UseRazorBuildServer=false"] {
        assert!(variables.lines().any(|line| line.starts_with(set)), "no {set}");
    }
    let arguments =
        scratch.tree("A/obj/dllmeta").into_iter().find(|(name, _)| name.ends_with("dllmeta.rsp")).unwrap().1;
    let arguments = String::from_utf8(arguments).unwrap();
    assert!(arguments.contains("Generator.dll") && !arguments.contains("NetAnalyzers.dll"), "{arguments}");

    other.scratch().write("A.cs", "public enum A { }");
    other.run(0, &["uids", "A.cs"]);
    assert!(matches!(&other.servers()[..], [only] if only.starts_with("dllmeta-") && *only != servers[0]));
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_build_that_needs_no_server_starts_none() {
    let apart = Apart::new();
    let scratch = apart.scratch();
    scratch.write("A/A.csproj", project(""));
    scratch.write("A/A.cs", "public enum A { }");
    scratch.write(
        "F/F.fsproj",
        project(r#"<Target Name="Stop" BeforeTargets="Restore;CollectPackageReferences"><Error /></Target>"#),
    );
    apart.run(1, &["uids", "A/A.csproj", "--no-build"]);
    apart.run(0, &["uids", "A/A.csproj", "-p", "UseSharedCompilation=false"]);
    apart.run(1, &["uids", "F/F.fsproj"]);
    assert_eq!(apart.servers(), [""; 0]);
}

#[test]
#[ignore = "needs the .NET SDK"]
fn a_signal_ends_the_server_that_was_warmed_up() {
    let apart = Apart::new();
    let scratch = apart.scratch();
    scratch.write("A.csproj", project(&after_the_warm_up("sleep 1; touch waiting; sleep 600")));
    let mut command = Command::new(env!("CARGO_BIN_EXE_dllmeta"));
    command.arg("uids").current_dir(scratch.path("")).env("SharedCompilationId", apart.id());
    let mut run = command.env("RoslynCommandLineLogFile", scratch.path(".sdk/server.log")).spawn().unwrap();
    let soon = |holds: &dyn Fn() -> bool| {
        (0..2400).any(|_| holds() || (std::thread::sleep(std::time::Duration::from_millis(50)), false).1)
    };
    let is_warm = soon(&|| scratch.path("waiting").exists()) && apart.servers().iter().any(|it| is_running(it));
    Command::new("sh").args(["-c", &format!("kill -TERM {}", run.id())]).status().unwrap();
    assert!(!run.wait().unwrap().success() && is_warm);
    assert!(soon(&|| !is_running(&apart.servers()[0])));
}

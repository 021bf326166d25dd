//! Projects, solutions and source files. The tests in `dotnet` need the .NET SDK, and the others must do without it.

#[cfg(unix)]
mod dotnet;
#[cfg(unix)]
mod dotnet_browsing;
#[cfg(unix)]
mod dotnet_choices;
#[cfg(unix)]
mod dotnet_effects;
#[cfg(unix)]
mod dotnet_reruns;
#[cfg(unix)]
mod dotnet_server;
#[cfg(unix)]
mod dotnet_site;
#[cfg(unix)]
mod dotnet_stops;
mod dotnet_stubs;
#[cfg(unix)]
pub mod sdk;

use crate::support::Scratch;

const PROJECT: &str = "<Project Sdk=\"Microsoft.NET.Sdk\" />";

fn without_sdk(scratch: &Scratch, arguments: &[&str], code: i32) -> String {
    let mut command = scratch.command();
    command.args(arguments).env("DOTNET_ROOT", scratch.path("sdk")).env("PATH", scratch.path("nowhere"));
    String::from_utf8(command.assert().code(code).get_output().stderr.clone()).unwrap()
}

#[test]
fn without_an_sdk_the_error_names_both_ways_out() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    scratch.write("B.cs", "");
    for input in ["A.csproj", "B.cs"] {
        let said = without_sdk(&scratch, &["uids", input], 1);
        assert!(said.contains("help: install the .NET SDK, or name the built DLL instead"), "{said}");
    }
    assert!(!scratch.path("obj").exists());
}

#[test]
fn with_no_input_a_command_takes_the_one_solution_or_else_the_one_project() {
    let scratch = Scratch::new();
    assert!(without_sdk(&scratch, &["uids"], 2).contains("this folder has no solution or project"));
    scratch.write("A.csproj", PROJECT);
    assert!(without_sdk(&scratch, &["generate"], 1).contains("need the .NET SDK"));
    scratch.write("B.vbproj", PROJECT);
    assert!(without_sdk(&scratch, &["docfx"], 2).contains("name one of A.csproj, B.vbproj"));
    scratch.write("All.slnx", "<Solution><Project Path=\"Native.vcxproj\"/></Solution>");
    assert!(without_sdk(&scratch, &["uids"], 2).contains("All.slnx has no project in C#, Visual Basic or F#"));
}

#[test]
fn a_folder_is_never_built_for_the_project_in_it() {
    let scratch = Scratch::new();
    scratch.write("Markdig.cs/A.csproj", PROJECT);
    let said = without_sdk(&scratch, &["uids", "Markdig.cs"], 2).replace('\\', "/");
    assert!(said.contains("no assembly was found") && said.contains("built, name Markdig.cs/A.csproj"), "{said}");
    assert!(without_sdk(&scratch, &["uids", "Gone.csproj"], 3).contains("Gone.csproj does not exist"));
}

#[cfg(unix)]
fn write_program(scratch: &Scratch, name: &str, script: &str) {
    use std::os::unix::fs::PermissionsExt;
    scratch.write(name, format!("#!/bin/sh\n{script}\n"));
    std::fs::set_permissions(scratch.path(name), std::fs::Permissions::from_mode(0o755)).unwrap();
}

#[cfg(unix)]
#[test]
fn an_sdk_of_another_version_is_told_from_a_failed_build() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    write_program(
        &scratch,
        "sdk/dotnet",
        "echo 'A compatible .NET SDK was not found.\nRequested SDK version: 9.9.9'; exit 155",
    );
    let said = without_sdk(&scratch, &["uids"], 1);
    assert!(said.contains("`dotnet` has none that will do: Requested SDK version: 9.9.9"), "{said}");
    write_program(&scratch, "sdk/dotnet", "printf 'Out of \\033[2Jmemory'; exit 134");
    assert_eq!(without_sdk(&scratch, &["uids"], 1), "error: A.csproj does not build\n  Out of \\u{1b}[2Jmemory\n");
}

#[cfg(unix)]
#[test]
fn a_signal_ends_the_build_and_what_that_has_started() {
    use std::process::Command;
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    let pid_file = scratch.path("pid");
    write_program(
        &scratch,
        "sdk/dotnet",
        &format!("sh -c 'echo $$ > \"{}\"; kill -TERM '$PPID'; exec sleep 600' & wait", pid_file.display()),
    );
    let output = scratch.command().arg("uids").env("DOTNET_ROOT", scratch.path("sdk")).output().unwrap();
    assert!(!output.status.success());
    // An orphan that has ended may wait for ever to be collected.
    let pid = scratch.read("pid");
    let is_alive = || {
        let is_there = Command::new("sh").args(["-c", &format!("kill -0 {pid}")]).output().unwrap().status.success();
        is_there && !std::fs::read_to_string(format!("/proc/{}/stat", pid.trim())).is_ok_and(|it| it.contains(") Z "))
    };
    assert!((0..1000).any(|_| !is_alive() || (std::thread::sleep(std::time::Duration::from_millis(20)), false).1));
}

#[cfg(unix)]
#[test]
fn a_root_without_the_sdk_gives_way_to_the_next_and_another_msbuilds_places_are_not_passed_on() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    write_program(&scratch, "runtime/dotnet", "echo 'No .NET SDKs were found.'; exit 145");
    write_program(
        &scratch,
        "bin/dotnet",
        "echo \"Second [$MSBuildSDKsPath$MSBUILD_EXE_PATH] $MSBUILDTERMINALLOGGER\"; exit 1",
    );
    let mut command = scratch.command();
    command.arg("uids").env("DOTNET_ROOT", scratch.path("runtime")).env("PATH", scratch.path("bin"));
    command.envs([("MSBuildSDKsPath", "x"), ("MSBUILD_EXE_PATH", "y"), ("MSBUILDTERMINALLOGGER", "on")]);
    command.assert().code(1).stderr("error: A.csproj does not build\n  Second [] off\n");
}

#[cfg(unix)]
#[test]
fn the_runtime_is_set_for_short_runs_unless_the_user_has_set_it() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    write_program(&scratch, "sdk/dotnet", "echo \"[$DOTNET_TieredPGO] [$DOTNET_TC_CallCountingDelayMs]\"; exit 1");
    let seen = |variables: &[(&str, &str)]| {
        let mut command = scratch.command();
        command.arg("uids").env_clear().env("DOTNET_ROOT", scratch.path("sdk")).envs(variables.iter().copied());
        let said = String::from_utf8(command.output().unwrap().stderr).unwrap();
        said.lines().last().unwrap().trim().to_owned()
    };
    assert_eq!(seen(&[]), "[0] [2710]");
    assert_eq!(seen(&[("DOTNET_TieredPGO", "1"), ("COMPlus_TC_CallCountingDelayMs", "0")]), "[1] []");
}

#[cfg(unix)]
#[test]
fn a_small_build_has_one_node() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    write_program(
        &scratch,
        "sdk/dotnet",
        "while read -r l; do case $l in -max*) echo $l; esac; done <msbuild.rsp; exit 1",
    );
    assert!(without_sdk(&scratch, &["uids"], 1).ends_with("  -maxCpuCount:1\n"));
}

#[cfg(unix)]
#[test]
fn a_build_that_was_killed_blames_no_project() {
    let scratch = Scratch::new();
    scratch.write("A.csproj", PROJECT);
    write_program(&scratch, "sdk/dotnet", "kill -KILL $$");
    let said = without_sdk(&scratch, &["uids"], 1);
    assert!(said.contains("dotnet was ended by signal: 9") && !said.contains("A.csproj"), "{said}");
}

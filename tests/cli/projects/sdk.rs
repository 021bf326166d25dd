//! For the tests with the real SDK, which is found on the PATH.

use std::path::PathBuf;

use super::write_program;
use crate::support::{Run, Scratch};

pub fn project(body: &str) -> String {
    format!(
        "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>{body}</Project>"
    )
}

pub fn real_dotnet() -> PathBuf {
    let path = std::env::var_os("PATH").unwrap();
    std::env::split_paths(&path).map(|folder| folder.join("dotnet")).find(|file| file.is_file()).expect("no dotnet")
}

/// A folder in which each start of `dotnet` is noted.
pub struct Watched(pub Scratch);

impl Watched {
    pub fn new() -> Self {
        let (scratch, real) = (Scratch::new(), real_dotnet());
        let (log, root) = (scratch.path(".sdk/starts"), real.parent().unwrap().display());
        let script = format!("echo $1 >> '{}'; DOTNET_ROOT='{root}' exec '{}' \"$@\"", log.display(), real.display());
        write_program(&scratch, ".sdk/dotnet", &script);
        Self(scratch)
    }

    /// What it printed, and how it started `dotnet`: `msbuild`, or `exec` for a compiler.
    #[track_caller]
    pub fn run(&self, code: i32, arguments: &[&str], variables: &[(&str, &str)]) -> (Run, String) {
        self.0.write(".sdk/starts", "");
        let mut command = self.0.command();
        command.args(arguments).env("DOTNET_ROOT", self.0.path(".sdk")).envs(variables.iter().copied());
        let output = command.assert().code(code).get_output().clone();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        (Run { stdout, stderr }, self.0.read(".sdk/starts").trim().replace('\n', " "))
    }
}

//! For the tests with the real SDK, which is found on the PATH.

use std::path::PathBuf;

use super::write_program;
use crate::support::{Run, Scratch};

const WARM_UP: &str = "@sample.rsp";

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
        let script =
            format!("echo \"$*\" >> '{}'; DOTNET_ROOT='{root}' exec '{}' \"$@\"", log.display(), real.display());
        write_program(&scratch, ".sdk/dotnet", &script);
        Self(scratch)
    }

    /// What it printed, and how it started `dotnet`: `msbuild`, or `exec` for a compiler. A warm-up does not count.
    #[track_caller]
    pub fn run(&self, code: i32, arguments: &[&str], variables: &[(&str, &str)]) -> (Run, String) {
        self.0.write(".sdk/starts", "");
        let mut command = self.0.command();
        command.args(arguments).env("DOTNET_ROOT", self.0.path(".sdk")).envs(variables.iter().copied());
        let output = command.assert().code(code).get_output().clone();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let starts = self.0.read(".sdk/starts");
        let starts = starts.lines().filter(|line| !line.ends_with(WARM_UP)).filter_map(|line| line.split(' ').next());
        (Run { stdout, stderr }, Vec::from_iter(starts).join(" "))
    }

    /// How many the last run had.
    pub fn warm_ups(&self) -> usize {
        self.0.read(".sdk/starts").matches(WARM_UP).count()
    }
}

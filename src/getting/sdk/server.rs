//! dllmeta's own server for the compilers of C# and Visual Basic.
//!
//! A server keeps the settings of the process that started it, and ours are [for short runs](super::dotnet). So the user's
//! builds must not share it. It ends by itself after ten minutes without work.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use super::dotnet::{Dotnet, Ended};
use super::options::{Request, short_key};
use super::process::Running;
use super::{Language, packs, record};
use crate::Result;
use crate::base::input::Journal;
use crate::base::interrupt::Unfinished;

/// How long an interrupt waits for the server to end.
const PATIENCE: Duration = Duration::from_secs(2);

/// The switches of a usual build, so that the sample takes the same way through the compiler.
const SAMPLE_SWITCHES: &str = "/target:library /nostdlib /nullable:enable /warn:0 /skipanalyzers /optimize /deterministic \
    /debug:portable /embed /doc:sample.xml /out:sample.dll /refout:surface.dll sample.cs";

/// The servers of one account, of which there is one for each version of the compiler.
pub(super) struct Servers {
    /// How their names begin.
    pub(super) prefix: String,
}

impl Servers {
    /// Builds that `SharedCompilationId` keeps apart stay apart.
    pub(super) fn of(request: &Request) -> Self {
        let variable = |name| std::env::var_os(name).unwrap_or_default().to_string_lossy().into_owned();
        #[cfg(unix)]
        let account = rustix::process::geteuid().as_raw();
        #[cfg(not(unix))]
        let account = variable("USERNAME");
        let wanted = (variable("SharedCompilationId"), request.properties.get("sharedcompilationid"));
        Self { prefix: format!("dllmeta-{}", short_key(&(account, wanted))) }
    }

    /// The version is that of the SDK or package in which the compiler lies. build.targets has the same rule.
    fn name(&self, compiler: &Path) -> String {
        let mut folders = compiler.iter().rev().filter_map(OsStr::to_str);
        let version = folders.find(|folder| folder.starts_with(|c: char| c.is_ascii_digit()));
        format!("{}-{}", self.prefix, version.unwrap_or_default())
    }

    /// What has `compiler` hand its work to a server, and start that if need be. Roslyn takes these only on the command line.
    pub(super) fn switches(&self, compiler: &Path) -> [OsString; 2] {
        ["/noconfig".into(), format!("/shared:{}", self.name(compiler)).into()]
    }
}

/// Has a server compile a sample while MSBuild restores. Most of a first compilation is the loading of the compiler's code.
///
/// Such a server is no child of MSBuild, and would not end with it. So an interrupt asks it to.
pub(super) struct WarmUp<'a> {
    servers: Servers,
    dotnet: &'a Dotnet,
    folder: &'a Path,
    shutdown: Unfinished<Shutdown>,
}

impl<'a> WarmUp<'a> {
    /// Call it before MSBuild starts, so that an interrupt ends MSBuild first. `folder` takes the sample.
    pub(super) fn new(request: &Request, dotnet: &'a Dotnet, folder: &'a Path) -> Option<Self> {
        let shutdown = Unfinished::new(|| Ok(Shutdown::default())).ok()?;
        Some(Self { servers: Servers::of(request), dotnet, folder, shutdown })
    }

    /// With the compiler of the SDK in the folder `sdk`. A failure costs the build only time.
    pub(super) fn run(&self, sdk: &Path) {
        let compiler = sdk.join(Language::CSharp.compiler());
        let Some(arguments) = sample_arguments(sdk) else { return };
        let mut command = self.dotnet.command();
        command.arg("exec").arg(compiler.with_file_name("VBCSCompiler.dll"));
        command.args(["-shutdown", &format!("-pipename:{}", self.servers.name(&compiler))]);
        let _ = self.shutdown.with(|shutdown| shutdown.replace(Some(command)));
        let _ = self.compile(&compiler, &arguments);
    }

    fn compile(&self, compiler: &Path, arguments: &str) -> Result<Ended> {
        record::write(&self.folder.join("sample.cs"), include_str!("sample.cs"))?;
        record::write(&self.folder.join("sample.rsp"), arguments)?;
        let [no_config, shared] = self.servers.switches(compiler);
        let words = [OsStr::new("exec"), compiler.as_os_str(), &no_config, &shared, OsStr::new("@sample.rsp")];
        self.dotnet.run(&words, &[], self.folder, &self.folder.join("sample.log"), |_| {})
    }
}

/// The server stays for the next run.
impl Drop for WarmUp<'_> {
    fn drop(&mut self) {
        let _ = self.shutdown.with(|shutdown| shutdown.replace(None));
    }
}

/// With the references and source generators of the SDK's own .NET. The generators are slower to load than the compiler.
fn sample_arguments(sdk: &Path) -> Option<String> {
    let journal = Journal::default();
    let pack = packs::of_sdk(sdk, &journal)?;
    let libraries = |switch: &'static str, folder: PathBuf| {
        let files = packs::libraries(&folder, &journal).unwrap_or_default();
        files.into_iter().map(move |file| format!("\n/{switch}:\"{}\"", file.display()))
    };
    let references = libraries("reference", packs::references(&pack, &journal)?);
    let generators = libraries("analyzer", pack.join("analyzers").join("dotnet").join("cs"));
    Some(std::iter::once(SAMPLE_SWITCHES.to_owned()).chain(references).chain(generators).collect())
}

/// A command that runs when this is dropped.
#[derive(Default)]
struct Shutdown(Mutex<Option<Command>>);

impl Shutdown {
    fn replace(&self, command: Option<Command>) -> Option<Command> {
        std::mem::replace(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner), command)
    }
}

impl Drop for Shutdown {
    fn drop(&mut self) {
        if let Some(mut command) = self.replace(None) {
            Running::silently(&mut command, PATIENCE);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_version_of_the_compiler_has_its_own_server() {
        let name = |compiler: &str| Servers { prefix: "own".to_owned() }.name(compiler.as_ref());
        assert_eq!(name("/opt/9/sdk/10.0.100-rc.1/Roslyn/bincore/vbc.dll"), "own-10.0.100-rc.1");
        assert_eq!(name("/packages/toolset/4.8.0/tasks/netcore/bincore/csc.dll"), "own-4.8.0");
    }
}

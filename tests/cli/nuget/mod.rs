//! Packages and references.

mod batch;
mod by_name;
mod failing;
mod feed;
mod gate;
mod info;
mod packs;
mod references;
mod restore;
mod secure;
mod served;
mod with_dependencies;

use std::io::{Cursor, Write};
use std::ops::Deref;

use assert_cmd::Command;

use crate::builder::{Builder, Cell, OBJECT, PLAIN, Table, Token, sig};
use crate::support::{Run, Scratch};

/// An assembly with the class `N.NAME`, whose one method is called `mark`. It may extend that of another assembly.
fn assembly(name: &str, major: u16, mark: &str, base: Option<(&str, u16)>) -> Builder {
    let mut builder = Builder::assembly(name);
    builder.cells(Token(Table::Assembly, 1))[1] = Cell::U16(major);
    let base = base.map_or(OBJECT, |(name, major)| {
        let scope = builder.assembly_ref(name);
        builder.cells(scope)[0] = Cell::U16(major);
        builder.type_ref(scope, &format!("N.{name}"))
    });
    builder.class(&format!("N.{name}"), base);
    builder.method(PLAIN, mark, &sig::method(sig::VOID, &[]));
    builder
}

/// A package that holds an [`assembly`] of its name and major version, whose mark is `In1_2_0` for version 1.2.0.
#[derive(Clone)]
struct Package {
    id: String,
    version: String,
    archive: Vec<u8>,
}

impl Package {
    fn new(id: &str, version: &str) -> Self {
        Self::depending(id, version, None)
    }

    /// Its class extends that of the dependency, of which it asks for this version or a later one.
    fn depending(id: &str, version: &str, on: Option<(&str, &str)>) -> Self {
        let major = |version: &str| version.split('.').next().unwrap().parse().unwrap();
        let mark = format!("In{}", version.replace(['.', '-'], "_"));
        let dll = assembly(id, major(version), &mark, on.map(|(id, version)| (id, major(version)))).build();
        let dependency =
            on.map(|(id, version)| format!(r#"<dependency id="{id}" version="{version}"/>"#)).unwrap_or_default();
        Self::holding(id, version, ".NETStandard2.0", &dependency, dll)
    }

    /// `dependencies` are the elements of the group for `framework`.
    fn holding(id: &str, version: &str, framework: &str, dependencies: &str, dll: Vec<u8>) -> Self {
        Self::of_files(id, version, framework, dependencies, [(format!("lib/netstandard2.0/{id}.dll"), dll)])
    }

    fn of_files(
        id: &str,
        version: &str,
        framework: &str,
        dependencies: &str,
        files: impl IntoIterator<Item = (String, Vec<u8>)>,
    ) -> Self {
        let manifest = format!(
            "<package><metadata><id>{id}</id><version>{version}</version><authors>Zoo</authors><description>A test.</description>\
            <dependencies><group targetFramework=\"{framework}\">{dependencies}</group></dependencies></metadata></package>"
        );
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in [(format!("{id}.nuspec"), manifest.into_bytes())].into_iter().chain(files) {
            zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(&content).unwrap();
        }
        Self { id: id.to_owned(), version: version.to_owned(), archive: zip.finish().unwrap().into_inner() }
    }
}

/// A scratch folder that is also the home, NuGet's cache and .NET. Its `NuGet.Config` clears the sources of any other.
struct Machine(Scratch);

impl Deref for Machine {
    type Target = Scratch;

    fn deref(&self) -> &Scratch {
        &self.0
    }
}

impl Machine {
    /// The folder of the user's `NuGet.Config`.
    const USER: &str = if cfg!(windows) { "home/NuGet" } else { "home/.nuget/NuGet" };

    fn new() -> Self {
        let machine = Self(Scratch::new());
        machine.configure("", "");
        machine
    }

    fn configure(&self, sources: &str, sections: &str) {
        let cleared = "<packageSourceMapping><clear/></packageSourceMapping>";
        let sections = if sections.contains("Mapping") { sections.to_owned() } else { format!("{cleared}{sections}") };
        self.write(
            "NuGet.Config",
            format!("<configuration><packageSources><clear/>{sources}</packageSources>{sections}</configuration>"),
        );
    }

    /// Keeps a program away from the real home, and from any proxy.
    fn confine(&self, mut command: Command) -> Command {
        for name in ["HOME", "USERPROFILE", "APPDATA", "DOTNET_CLI_HOME", "NUGET_COMMON_APPLICATION_DATA"] {
            command.env(name, self.path("home"));
        }
        command.env("NUGET_PACKAGES", self.path("cache")).env("DLLMETA_CACHE", self.path("downloads"));
        command.env_remove("NUGET_FALLBACK_PACKAGES").env("NUGET_ENHANCED_NETWORK_RETRY_DELAY_MILLISECONDS", "1");
        command.env("no_proxy", "*").current_dir(self.path(""));
        command
    }

    fn dllmeta(&self, line: &str) -> Command {
        let mut command = self.confine(self.command());
        command.env("DOTNET_ROOT", self.path("dotnet")).args(line.split_whitespace());
        command
    }

    #[track_caller]
    fn ends(&self, code: i32, line: &str) -> Run {
        finish(code, &mut self.dllmeta(line))
    }

    #[track_caller]
    fn fails(&self, code: i32, line: &str, words: &[&str]) -> String {
        let said = self.ends(code, line).stderr;
        assert!(words.iter().all(|word| said.contains(word)), "{said}");
        said
    }

    /// The mark of the one assembly among the inputs.
    #[track_caller]
    fn mark(&self, inputs: &str) -> String {
        self.ends(0, &format!("uids {inputs}")).stdout.trim_end().rsplit('.').next().unwrap().to_owned()
    }

    /// The marks that the class `N.App` inherits, and what the run said.
    #[track_caller]
    fn inherited(&self, inputs: &str) -> (String, String) {
        self.inherited_by(&mut self.dllmeta(&format!("docfx {inputs}")))
    }

    #[track_caller]
    fn inherited_by(&self, docfx: &mut Command) -> (String, String) {
        let said = finish(0, docfx).stderr;
        let members =
            self.yaml("api/N.App.yml")["items"][0]["inheritedMembers"].as_array().cloned().unwrap_or_default();
        (members.iter().map(|uid| &uid.as_str().unwrap()[2..]).collect::<Vec<_>>().join(" "), said)
    }

    /// As a restore leaves it.
    fn restore(&self, package: &Package, to: &str) {
        let folder = self.path(&format!("{to}/{}/{}", package.id, package.version).to_lowercase());
        zip::ZipArchive::new(Cursor::new(&package.archive)).unwrap().extract(folder).unwrap();
    }

    /// Each `ID/VERSION` that the real SDK takes for a project that refers to version 1.0.0 of these.
    fn dotnet_restore(&self, ids: &[String]) -> Vec<String> {
        let references = ids.iter().map(|id| format!(r#"<PackageReference Include="{id}" Version="1.0.0"/>"#));
        let project = format!(
            r#"<Project Sdk="Microsoft.NET.Sdk">
            <PropertyGroup>
              <TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit><NoWarn>NU1605</NoWarn>
            </PropertyGroup>
            <ItemGroup>{}</ItemGroup></Project>"#,
            String::from_iter(references)
        );
        self.write("User.csproj", project);
        let mut restore = self.confine(Command::new("dotnet"));
        restore.env("DOTNET_CLI_TELEMETRY_OPTOUT", "1").env("DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE", "true");
        restore.args(["restore", "--disable-build-servers"]).assert().success();
        self.json("obj/project.assets.json")["libraries"].as_object().unwrap().keys().cloned().collect()
    }

    fn publish(&self, package: &Package, to: &str) {
        self.write(&format!("{to}/{}.{}.nupkg", package.id, package.version), &package.archive);
    }
}

#[track_caller]
fn finish(code: i32, command: &mut Command) -> Run {
    let output = command.assert().code(code).get_output().clone();
    Run { stdout: String::from_utf8(output.stdout).unwrap(), stderr: String::from_utf8(output.stderr).unwrap() }
}

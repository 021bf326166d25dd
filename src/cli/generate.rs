//! `dllmeta generate`

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use dllmeta::batch::Part;
use dllmeta::{Printable, tsonic};

use super::arguments::{BuildArgs, InputArgs};
use super::batch::{self, BatchArgs};
use super::console::{Console, Outcome};

const EXAMPLES: &str = "\
Examples:
  dllmeta generate lib/Zoo.dll                          Writes out/NAMESPACE/metadata.json
  dllmeta generate -d lib -o types -n Zoo.Animals       One namespace of a folder's assemblies
  dllmeta generate lib --schema bindings                Writes out/NAMESPACE/bindings.json
  dllmeta generate lib --schema package --package-name zoo-types --lib node_modules/@tsonic/dotnet
  dllmeta generate nuget:Serilog.Sinks.File --with-dependencies --schema package --package-name log --lib types/dotnet
  dllmeta generate 'feed/*.nupkg' --each                Writes out/ID.VERSION/NAMESPACE/metadata.json
  dllmeta generate zoo.1.2.3.nupkg --method-names camelCase";

/// In the name of a package, this stands for each input of a batch.
const ID: &str = "{id}";

/// Write Tsonic's sidecars, one for each namespace, or a whole npm package
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Generate {
    /// Where the files go
    #[arg(short, long, value_name = "DIR", default_value = "out", aliases = ["out", "output"])]
    out_dir: PathBuf,

    /// Which files each namespace gets
    #[arg(long, value_enum, default_value = "metadata")]
    schema: Schema,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    package: PackageArgs,

    #[command(flatten)]
    names: NameArgs,

    #[command(flatten)]
    build: BuildArgs,

    #[command(flatten)]
    batch: BatchArgs,
}

#[derive(Args)]
#[command(next_help_heading = "With --schema package")]
struct PackageArgs {
    /// The name that programs import, such as zoo-types or @acme/zoo
    #[arg(long, value_name = "NAME")]
    package_name: Option<String>,

    /// The version to publish it under [default: that of the NuGet package, else of the first assembly]
    #[arg(long, value_name = "VERSION")]
    package_version: Option<String>,

    /// A package whose types are imported and not declared again. Repeatable
    #[arg(long, value_name = "DIR")]
    lib: Vec<PathBuf>,
}

#[derive(Args)]
#[command(next_help_heading = "TypeScript names (CASE is camelCase or none)")]
struct NameArgs {
    /// The folders of namespaces
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    namespace_names: Option<Case>,

    /// Classes, structs, enums and delegates
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    class_names: Option<Case>,

    /// Interfaces
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    interface_names: Option<Case>,

    /// Methods
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    method_names: Option<Case>,

    /// Properties, fields and events
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    property_names: Option<Case>,

    /// The members of enums
    #[arg(long, value_name = "CASE", ignore_case = true, hide_possible_values = true)]
    enum_member_names: Option<Case>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Schema {
    /// metadata.json: C#'s view of each type, with its names in TypeScript
    Metadata,
    /// bindings.json: the runtime's view, which the Tsonic compiler loads
    Bindings,
    /// An npm package for the Tsonic compiler: declarations and bindings
    Package,
}

#[derive(Clone, Copy, ValueEnum)]
enum Case {
    #[value(name = "camelCase", aliases = ["camel-case", "camel"])]
    Camel,
    None,
}

impl Generate {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let casing = |case| match case {
            Some(Case::Camel) => tsonic::Casing::Camel,
            Some(Case::None) | None => tsonic::Casing::Unchanged,
        };
        let mut options = tsonic::Options::default();
        options.schema = match self.schema {
            Schema::Metadata => tsonic::Schema::Metadata,
            Schema::Bindings => tsonic::Schema::Bindings,
            Schema::Package => tsonic::Schema::Package,
        };
        options.package_name = self.package.package_name;
        options.package_version = self.package.package_version;
        options.libs = self.package.lib;
        options.namespace_names = casing(self.names.namespace_names);
        options.class_names = casing(self.names.class_names);
        options.interface_names = casing(self.names.interface_names);
        options.method_names = casing(self.names.method_names);
        options.property_names = casing(self.names.property_names);
        options.enum_member_names = casing(self.names.enum_member_names);

        let output = self.build.output(self.out_dir, console);
        let inputs = self.inputs.inputs_or_default();
        if !self.batch.each {
            return console.report(&tsonic::generate(&inputs, &options, &output)?, &output);
        }
        let (batch, pattern) = (batch::plan(&inputs, console)?, options.package_name.take());
        if let Some(name) = pattern.as_deref().filter(|name| !name.contains(ID)) {
            warn_of_shared_name(name, batch.parts(), console);
        }
        batch::run(&batch, &output, None, console, |part, output| {
            options.package_name = pattern.as_ref().map(|pattern| pattern.replace(ID, &for_npm(&part.id)));
            tsonic::generate(&part.inputs, &options, output)
        })
    }
}

/// npm takes no capital letter in the name of a new package, and few signs.
fn for_npm(id: &str) -> String {
    id.chars()
        .map(|c| if c.is_ascii_alphanumeric() || "._".contains(c) { c.to_ascii_lowercase() } else { '-' })
        .collect()
}

/// One name suits the versions of one library, but a program cannot install two libraries under it.
fn warn_of_shared_name(name: &str, parts: &[Part], console: &Console) {
    let mut ids = parts.iter().filter(|part| part.is_package).map(|part| &part.id);
    if let Some(first) = ids.next()
        && let Some(other) = ids.find(|id| !id.eq_ignore_ascii_case(first))
    {
        let [first, other, name] = [first, other, name].map(Printable::new);
        let help = "put {id} in --package-name, as in @acme/{id}";
        console.warn(format_args!("{first} and {other} both become the package {name}"), help);
    }
}

//! `dllmeta xref map` and `dllmeta xref resolve`

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::{Args, Subcommand, ValueEnum};
use dllmeta::{Inputs, xref};

use super::arguments::{BuildArgs, InputArgs, usage_error};
use super::batch::{self, BatchArgs};
use super::console::{Console, Outcome};

const MAP_EXAMPLES: &str = "\
Examples:
  dllmeta xref map lib/Zoo.dll --base-url https://zoo.example/api/ -o .xrefmap.json
  dllmeta xref map api docs -o xrefmap.yml        Metadata and a docset, in docfx's format
  dllmeta xref map zoo.2.0.0.nupkg --moniker zoo-2.0 -o v2.json
  dllmeta xref map 'nuget:Microsoft.NETCore.App.Ref@10.*' --addresses learn -o dotnet.json
  dllmeta xref map v2.json https://farm.example/xrefmap.yml -o all.json";

const RESOLVE_EXAMPLES: &str = "\
Examples:
  dllmeta xref resolve docs -o resolved --xref zoo.json     Markdown with plain links
  dllmeta xref resolve docs -o resolved --strict            Fails on a broken reference
  dllmeta xref resolve docs/v1 docs/v2 --each -o resolved   Writes resolved/v1 and resolved/v2
  dllmeta xref resolve docs -o site --to json --xref https://zoo.example/api/xrefmap.yml";

/// Write an xref map, or turn a docset's references into links
#[derive(Subcommand)]
pub(super) enum Xref {
    Map(Box<Map>),
    Resolve(Box<Resolve>),
}

/// Write an xref map of assemblies, DocFX metadata, docsets and other maps
#[derive(Args)]
#[command(after_help = MAP_EXAMPLES)]
#[command(mut_arg("paths", |paths| paths.help(
    "Assemblies, packages, DocFX metadata, docsets, and maps or their URLs. The first entry for a UID wins"
)))]
#[command(mut_arg("mappings", |mappings| mappings.hide(true)))]
pub(super) struct Map {
    /// The map, or - for standard output: docfx's YAML if the name ends in .yml, else JSON. With .gz it is compressed
    #[arg(short, long, aliases = ["out-dir", "output"], value_name = "FILE")]
    out: PathBuf,

    /// Whose pages the entries for assemblies lead to
    #[arg(long, value_name = "SITE", default_value = "docfx", ignore_case = true)]
    addresses: Site,

    /// What goes before each relative link
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,

    /// Mark each entry with this version, such as zoo-2.0
    #[arg(long, value_name = "VERSION")]
    moniker: Vec<String>,

    /// The UID of the global namespace in assemblies. Without one its types are left out
    #[arg(long, value_name = "ID")]
    global_namespace_id: Option<String>,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    fetching: FetchArgs,

    #[command(flatten)]
    build: BuildArgs,
}

/// Write a docset again, with its references to UIDs as links
#[derive(Args)]
#[command(after_help = RESOLVE_EXAMPLES)]
pub(super) struct Resolve {
    /// A folder of Markdown and data files. With --each, several
    #[arg(value_name = "DOCSET", required = true)]
    docsets: Vec<PathBuf>,

    /// Where the resolved files go
    #[arg(short, long, aliases = ["out", "output"], value_name = "DIR")]
    out_dir: PathBuf,

    /// A map, its URL, or anything that `xref map` takes. These come before the maps of docfx.yml
    #[arg(long, value_name = "INPUT")]
    xref: Vec<PathBuf>,

    /// What each page becomes
    #[arg(long, value_name = "FORM", default_value = "markdown", ignore_case = true)]
    to: Form,

    /// Exit 1 if there is a warning
    #[arg(long)]
    strict: bool,

    /// Where the assemblies are that those among the maps refer to
    #[arg(long, value_name = "PATH")]
    ref_dir: Vec<PathBuf>,

    /// A folder or V3 feed to take a nuget:ID among the maps from [default: those in NuGet.Config]
    #[arg(long, value_name = "DIR|URL")]
    source: Vec<String>,

    /// Which framework of a package among the maps [default: the newest]
    #[arg(long, value_name = "TFM")]
    framework: Option<String>,

    /// The UID of the global namespace in assemblies. Without one its types are left out
    #[arg(long, value_name = "ID")]
    global_namespace_id: Option<String>,

    /// Carry on without the maps or docsets that cannot be read, remove nothing, and still exit 1
    #[arg(long)]
    keep_going: bool,

    /// Ask no server, and take the cached copies
    #[arg(long)]
    offline: bool,

    #[command(flatten)]
    fetching: FetchArgs,

    #[command(flatten)]
    build: BuildArgs,

    #[command(flatten)]
    batch: BatchArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Site {
    /// Those that `docfx build` makes
    Docfx,
    /// Those of Microsoft Learn, for the libraries of .NET
    Learn,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// The same file with ordinary links
    #[value(alias = "md")]
    Markdown,
    /// {"content": HTML}
    Json,
}

#[derive(Args)]
#[command(next_help_heading = "Maps at URLs")]
struct FetchArgs {
    /// How long a server may stay silent
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u64).range(1..))]
    #[arg(default_value_t = xref::Fetching::default().timeout.as_secs())]
    timeout: u64,
}

impl FetchArgs {
    fn apply(&self, inputs: &Inputs, fetching: &mut xref::Fetching) {
        fetching.offline = inputs.offline;
        fetching.timeout = Duration::from_secs(self.timeout);
    }
}

impl Xref {
    pub(super) fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Map(command) => command.run(console),
            Self::Resolve(command) => command.run(console),
        }
    }
}

impl Map {
    fn run(self, console: &Console) -> Outcome {
        let mut options = xref::MapOptions::default();
        options.addresses = match self.addresses {
            Site::Docfx => xref::Addresses::Docfx,
            Site::Learn => xref::Addresses::Learn,
        };
        options.base_url = self.base_url;
        options.monikers = self.moniker;
        options.global_namespace_id = self.global_namespace_id;
        let inputs = self.inputs.inputs_or_default();
        self.fetching.apply(&inputs, &mut options.fetching);

        let output = self.build.output(self.out, console);
        console.report(&xref::map(&inputs, &options, &output)?, &output)
    }
}

impl Resolve {
    fn run(self, console: &Console) -> Outcome {
        let mut options = xref::ResolveOptions::default();
        options.maps = super::console::watching(Inputs::new(self.xref));
        options.maps.references = self.ref_dir;
        options.maps.framework = self.framework;
        options.maps.keep_going = self.keep_going;
        options.maps.sources = self.source;
        options.maps.offline = self.offline;
        options.global_namespace_id = self.global_namespace_id;
        options.to = match self.to {
            Form::Markdown => xref::Target::Markdown,
            Form::Json => xref::Target::Json,
        };
        self.fetching.apply(&options.maps, &mut options.fetching);

        let output = self.build.output(self.out_dir, console);
        let strict_flag = self.strict.then_some("--strict");
        if self.batch.each {
            let mut docsets = Inputs::new(self.docsets);
            docsets.keep_going = self.keep_going;
            return batch::run(&batch::plan(&docsets, console)?, &output, strict_flag, console, |part, output| {
                xref::resolve(&part.inputs.paths[0], &options, output)
            });
        }
        let [docset] = &self.docsets[..] else { usage_error("several docsets need --each, which gives each a folder") };
        let report = xref::resolve(docset, &options, &output)?;
        let code = console.report(&report, &output)?;
        let fails = strict_flag.is_some_and(|flag| console.fails_on_warnings(&report.warnings, flag));
        Ok(if fails { ExitCode::FAILURE } else { code })
    }
}

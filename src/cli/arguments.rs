//! The arguments that several subcommands share.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use dllmeta::{Inputs, Output, docfx};

use super::console::Console;
use super::projects::ProjectArgs;

/// Which assemblies to read.
#[derive(Args)]
#[command(next_help_heading = "Inputs")]
pub(super) struct InputArgs {
    /// Assemblies, folders, packages, nuget:ID[@VERSION], git:REF[:PATH], projects, solutions, source files or wildcards
    #[arg(value_name = "INPUT")]
    paths: Vec<PathBuf>,

    /// One more assembly
    #[arg(short, long, value_name = "FILE")]
    assembly: Vec<PathBuf>,

    /// One more folder of assemblies
    #[arg(short = 'd', long, value_name = "DIR")]
    assembly_dir: Vec<PathBuf>,

    /// Only these namespaces. * matches any run of characters
    #[arg(short, long, value_name = "A,B", value_delimiter = ',')]
    namespaces: Vec<String>,

    /// All but these namespaces
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    exclude_namespaces: Vec<String>,

    /// Also what the packages and projects depend on, but for the framework
    #[arg(long)]
    with_dependencies: bool,

    /// Where referenced assemblies are, read but not written about
    #[arg(long, value_name = "PATH")]
    ref_dir: Vec<PathBuf>,

    /// Which framework of a package or project, or `all` [default: a package's newest, a project's first]
    #[arg(long, value_name = "TFM")]
    framework: Option<String>,

    /// A folder or V3 feed to take nuget:ID from [default: those in NuGet.Config]
    #[arg(long, value_name = "DIR|URL")]
    source: Vec<String>,

    /// Ask no server, and take what is cached
    #[arg(long)]
    offline: bool,

    /// Also internal and private types and members
    #[arg(long, visible_alias = "include-private-members")]
    private: bool,

    /// A mapping data container with parameter names and documentation. Of several, the later wins
    #[arg(long, value_name = "FILE")]
    mappings: Vec<PathBuf>,

    /// Carry on without the inputs that cannot be read, remove nothing, and still exit 1
    #[arg(long)]
    keep_going: bool,

    #[command(flatten)]
    projects: ProjectArgs,
}

impl InputArgs {
    /// With no path given, those of the solution or project in the current folder.
    pub(super) fn inputs_or_default(self) -> Inputs {
        or_default(self.inputs())
    }

    pub(super) fn inputs(self) -> Inputs {
        let mut inputs = Inputs::new([self.paths, self.assembly, self.assembly_dir].concat());
        let trimmed = |names: &[String]| names.iter().map(|name| name.trim().to_owned()).collect();
        inputs.namespaces = trimmed(&self.namespaces);
        inputs.excluded_namespaces = trimmed(&self.exclude_namespaces);
        inputs.with_dependencies = self.with_dependencies;
        inputs.references = self.ref_dir;
        inputs.framework = self.framework;
        inputs.sources = self.source;
        inputs.offline = self.offline;
        inputs.private = self.private;
        inputs.mappings = self.mappings;
        inputs.keep_going = self.keep_going;
        inputs.build = self.projects.options();
        super::console::watching(inputs)
    }
}

/// For the commands that tell which version brought an item.
#[derive(Args)]
#[command(next_help_heading = "Inputs")]
pub(super) struct HistoryArgs {
    /// An earlier version, such as nuget:Lib@1.0 or git:v1.0, to tell which brought an item. Repeat it for each
    #[arg(long, value_name = "INPUT")]
    pub(super) history: Vec<PathBuf>,
}

pub(super) fn or_default(inputs: Inputs) -> Inputs {
    inputs.or_current_project().unwrap_or_else(|error| usage_error(&error.to_string()))
}

/// Fails if an input has changed since it was opened, so that what was read of it and beside it may be of two versions.
pub(super) fn refuse_overwritten() -> dllmeta::Result<()> {
    Inputs::overwritten().map_or(Ok(()), Err)
}

/// What a build step needs of a command that writes files.
#[derive(Args)]
#[command(next_help_heading = "Build steps")]
pub(super) struct BuildArgs {
    /// Write nothing; name the files that would change, and exit 1 if there are any
    #[arg(long)]
    check: bool,

    /// Write a Make rule that lists every file read
    #[arg(long, value_name = "FILE")]
    depfile: Option<PathBuf>,

    /// The target of that rule, which your recipe touches [default: the output's ledger, or the one file]
    #[arg(long, value_name = "FILE", requires = "depfile")]
    depfile_target: Option<PathBuf>,
}

impl BuildArgs {
    pub(super) fn output(&self, path: impl Into<PathBuf>, console: &Console) -> Output {
        let mut output = Output::new(path);
        output.check = self.check;
        output.depfile.clone_from(&self.depfile);
        output.depfile_target.clone_from(&self.depfile_target);
        console.with_progress(output)
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Dialect {
    /// What docfx 2.81 writes and reads
    Docfx,
    /// The format that DocFX published
    Spec,
}

impl From<Dialect> for docfx::Dialect {
    fn from(dialect: Dialect) -> Self {
        match dialect {
            Dialect::Docfx => Self::Docfx,
            Dialect::Spec => Self::Spec,
        }
    }
}

/// Ends the run as clap does for arguments that do not go together.
pub(super) fn usage_error(message: &str) -> ! {
    clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, format!("{message}\n")).exit()
}

//! `dllmeta docfx`

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use dllmeta::Inputs;
use dllmeta::docfx::{self, EnumOrder, Format, MemberLayout, NamespaceLayout, Options};

use super::arguments::{BuildArgs, Dialect, InputArgs, usage_error};
use super::console::{Console, Outcome};

const EXAMPLES: &str = "\
Examples:
  dllmeta docfx docfx.json                     In place of `docfx metadata`
  dllmeta docfx lib/Zoo.dll -o api --ref-dir /usr/lib/dotnet/packs/Microsoft.NETCore.App.Ref/10.0.0
  dllmeta docfx lib --dialect spec --format json

A flag overrides the option of the same name in docfx.json.";

/// Write DocFX metadata, from assemblies or as a docfx.json says
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Docfx {
    /// Where the pages go [default: api, or as docfx.json says]
    #[arg(short, long, value_name = "DIR", visible_alias = "output")]
    out_dir: Option<PathBuf>,

    /// Which of DocFX's formats
    #[arg(long, default_value = "docfx")]
    dialect: Dialect,

    /// The syntax of the files
    #[arg(long, default_value = "yaml")]
    format: Syntax,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    flags: Flags,

    #[command(flatten)]
    build: BuildArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Syntax {
    #[value(alias = "yml")]
    Yaml,
    Json,
}

#[derive(Args)]
#[command(next_help_heading = "The options of docfx.json")]
struct Flags {
    /// A file of rules on which APIs and attributes to show
    #[arg(long, value_name = "FILE")]
    filter: Option<PathBuf>,

    /// Show what docfx hides by default
    #[arg(long)]
    disable_default_filter: bool,

    /// Also explicit implementations of the members of interfaces
    #[arg(long)]
    include_explicit_interface_implementations: bool,

    /// The UID of the global namespace, without which its types are left out
    #[arg(long, value_name = "NAME")]
    global_namespace_id: Option<String>,

    /// How the table of contents lists namespaces
    #[arg(long, value_name = "LAYOUT", ignore_case = true)]
    namespace_layout: Option<Namespaces>,

    /// Where `docfx build` puts members
    #[arg(long, value_name = "LAYOUT", ignore_case = true)]
    member_layout: Option<Members>,

    /// How an enum lists its members
    #[arg(long, value_name = "ORDER", ignore_case = true)]
    enum_sort_order: Option<Enums>,

    /// Int32 and String, and not int and string
    #[arg(long)]
    use_clr_type_names: bool,

    /// Comments are HTML alone, and not Markdown
    #[arg(long)]
    should_skip_markup: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Namespaces {
    Flattened,
    Nested,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "camelCase")]
enum Members {
    SamePage,
    SeparatePages,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "camelCase")]
enum Enums {
    Alphabetic,
    DeclaringOrder,
}

impl Docfx {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut code = ExitCode::SUCCESS;
        let jobs = jobs(self.inputs.inputs(), self.out_dir)?;
        let (has_several, mut rules) = (jobs.len() > 1, Vec::new());
        for (inputs, mut options, folder) in jobs {
            options.dialect = self.dialect.into();
            options.format = if let Syntax::Json = self.format { Format::Json } else { Format::Yaml };
            self.flags.apply(&mut options);
            let output = self.build.output(folder, console);
            if console.report(&docfx::generate(&inputs, &options, &output)?, &output)? != ExitCode::SUCCESS {
                code = ExitCode::FAILURE;
            }
            // Each job writes its own rule over the depfile.
            if let Some(depfile) = output.depfile.filter(|_| has_several && !output.check) {
                rules.extend(fs::read(&depfile)?);
                fs::write(&depfile, &rules)?;
            }
        }
        Ok(code)
    }
}

/// One for the assemblies that were named, or one for each entry of a `docfx.json`.
fn jobs(given: Inputs, out_dir: Option<PathBuf>) -> anyhow::Result<Vec<(Inputs, Options, PathBuf)>> {
    let is_config = |path: &PathBuf| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
    let jobs = match &given.paths[..] {
        [config] if is_config(config) => docfx::read_config(config)?,
        paths if paths.iter().any(is_config) => {
            usage_error("a docfx.json names its own assemblies, so it takes no other input")
        }
        _ => return Ok(vec![(given, Options::default(), out_dir.unwrap_or_else(|| "api".into()))]),
    };
    if out_dir.is_some() && jobs.len() > 1 {
        usage_error("--out-dir names one folder, and this docfx.json writes to several");
    }
    let with_flags = |job: docfx::Job| {
        let mut inputs = given.clone();
        inputs.paths = job.inputs.paths;
        inputs.references.extend(job.inputs.references);
        inputs.private |= job.inputs.private;
        (inputs, job.options, out_dir.clone().unwrap_or(job.output))
    };
    Ok(jobs.into_iter().map(with_flags).collect())
}

impl Flags {
    fn apply(&self, options: &mut Options) {
        options.filter = self.filter.clone().or(options.filter.take());
        options.global_namespace_id = self.global_namespace_id.clone().or(options.global_namespace_id.take());
        options.disable_default_filter |= self.disable_default_filter;
        options.include_explicit_interface_implementations |= self.include_explicit_interface_implementations;
        options.use_clr_type_names |= self.use_clr_type_names;
        options.should_skip_markup |= self.should_skip_markup;
        options.namespace_layout = match self.namespace_layout {
            Some(Namespaces::Flattened) => NamespaceLayout::Flattened,
            Some(Namespaces::Nested) => NamespaceLayout::Nested,
            None => options.namespace_layout,
        };
        options.member_layout = match self.member_layout {
            Some(Members::SamePage) => MemberLayout::SamePage,
            Some(Members::SeparatePages) => MemberLayout::SeparatePages,
            None => options.member_layout,
        };
        options.enum_sort_order = match self.enum_sort_order {
            Some(Enums::Alphabetic) => EnumOrder::Alphabetic,
            Some(Enums::DeclaringOrder) => EnumOrder::DeclaringOrder,
            None => options.enum_sort_order,
        };
    }
}

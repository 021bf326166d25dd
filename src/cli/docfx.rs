//! `dllmeta docfx`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, ValueEnum};
use dllmeta::docfx::{self, CategoryLayout, Format, Job, Options, OutputFormat};
use dllmeta::{Assemblies, Inputs, Output};

use super::arguments::{BuildArgs, Dialect, InputArgs, or_default, usage_error};
use super::batch::{self, BatchArgs};
use super::console::{Console, Outcome};
use super::metadata::{CONFIG, MetadataArgs, named_config};

const EXAMPLES: &str = "\
Examples:
  dllmeta docfx                                In place of `docfx metadata`
  dllmeta docfx lib/Zoo.dll -o api --ref-dir /usr/lib/dotnet/packs/Microsoft.NETCore.App.Ref/10.0.0
  dllmeta docfx lib --dialect spec --format json
  dllmeta docfx zoo.1.0.0.nupkg zoo.2.0.0.nupkg --each    Writes api/Zoo.1.0.0 and api/Zoo.2.0.0

A flag overrides the option of the same name in docfx.json.";

/// Write DocFX metadata or Markdown, from projects or assemblies, or as a docfx.json says
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Docfx {
    /// Where the pages go [default: api, or as docfx.json says]
    #[arg(short, long, value_name = "DIR", visible_aliases = ["output", "out"])]
    out_dir: Option<PathBuf>,

    /// Which of DocFX's formats
    #[arg(long, default_value = "docfx")]
    dialect: Dialect,

    /// The syntax of the files
    #[arg(long, default_value = "yaml")]
    format: Syntax,

    /// Exit 1 if there is a warning. The pages are still written
    #[arg(long, alias = "warningsAsErrors")]
    warnings_as_errors: bool,

    /// As `docfx metadata` spells --quiet and --verbose
    #[arg(long = "logLevel", hide = true, ignore_case = true)]
    pub(super) log_level: Option<LogLevel>,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    flags: MetadataArgs,

    #[command(flatten)]
    pages: FormatArgs,

    #[command(flatten)]
    build: BuildArgs,

    #[command(flatten)]
    batch: BatchArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Syntax {
    #[value(alias = "yml")]
    Yaml,
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum LogLevel {
    Error,
    #[value(alias = "warning")]
    Info,
    #[value(alias = "diagnostic")]
    Verbose,
}

#[derive(Args)]
#[command(next_help_heading = "The options of docfx.json")]
struct FormatArgs {
    /// Metadata for docfx's templates, plain Markdown, or docfx's API pages
    #[arg(long, alias = "outputFormat", value_name = "FORMAT", ignore_case = true)]
    output_format: Option<Pages>,

    /// How the table of contents of Markdown and API pages groups types
    #[arg(long, alias = "categoryLayout", value_name = "LAYOUT", ignore_case = true)]
    category_layout: Option<Categories>,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "camelCase")]
enum Pages {
    Mref,
    Markdown,
    ApiPage,
}

#[derive(Clone, Copy, ValueEnum)]
enum Categories {
    Flattened,
    Nested,
    None,
}

impl Docfx {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut given = self.inputs.inputs();
        given.build.allow_compilation_errors |= self.flags.allow_compilation_errors;
        let mut folders = jobs(&given, self.out_dir.is_some(), self.batch.each)?;
        for Job { options, .. } in folders.iter_mut().flatten() {
            options.dialect = self.dialect.into();
            options.format = if let Syntax::Json = self.format { Format::Json } else { Format::Yaml };
            self.flags.apply(options);
            self.pages.apply(options);
        }
        let strict_flag = self.warnings_as_errors.then_some("--warnings-as-errors");
        if let Some(Job { inputs, options, output, .. }) = folders.iter().flatten().next().filter(|_| self.batch.each) {
            let output = self.build.output(self.out_dir.as_ref().unwrap_or(output), console);
            return batch::run(&batch::plan(inputs, console)?, &output, strict_flag, console, |part, output| {
                docfx::generate(&part.inputs, options, output)
            });
        }
        Inputs::build_ahead(folders.iter().flatten().map(|job| &job.inputs));
        keep_those_with(&given, &mut folders);

        let mut outputs = Vec::<Output>::new();
        for jobs in &folders {
            let output = self.build.output(self.out_dir.as_ref().unwrap_or(&jobs[0].output), console);
            outputs.push(outputs.first().into_iter().fold(output, Output::sharing_depfile_with));
        }
        let reports = docfx::generate_all(folders.iter().map(Vec::as_slice).zip(&outputs))?;
        let mut code = ExitCode::SUCCESS;
        for (report, output) in reports.iter().zip(&outputs) {
            if console.report(report, output)? != ExitCode::SUCCESS {
                code = ExitCode::FAILURE;
            }
            if strict_flag.is_some_and(|flag| console.fails_on_warnings(&report.warnings, flag)) {
                code = ExitCode::FAILURE;
            }
        }
        Ok(code)
    }
}

/// One job for the inputs that were named, or those of a `docfx.json`, in a list for each output folder.
fn jobs(given: &Inputs, has_out_dir: bool, is_batch: bool) -> anyhow::Result<Vec<Vec<Job>>> {
    let config = match named_config(&given.paths) {
        Some(config) => config,
        None if given.paths.is_empty() && Path::new(CONFIG).exists() => Path::new(CONFIG),
        None => return Ok(vec![vec![Job::new(or_default(given.clone()), Options::default(), "api")]]),
    };
    if is_batch {
        usage_error(
            "a docfx.json gives each of its entries a folder itself, so --each needs the inputs named in its place",
        );
    }
    let mut folders = docfx::read_entries(config)?;
    if has_out_dir && folders.len() > 1 {
        usage_error("--out-dir names one folder, and this docfx.json writes to several");
    }
    for job in folders.iter_mut().flatten() {
        job.inputs = with_flags(std::mem::take(&mut job.inputs), given);
    }
    Ok(folders)
}

/// The inputs of an entry, with what the command line adds or overrides.
fn with_flags(entry: Inputs, given: &Inputs) -> Inputs {
    let mut inputs = given.clone();
    inputs.paths = entry.paths;
    inputs.references.extend(entry.references);
    inputs.private |= entry.private;
    let flags = [("Configuration", &given.build.configuration), ("TargetFramework", &given.framework)];
    let has_flag = |name: &str| flags.iter().any(|(own, value)| value.is_some() && own.eq_ignore_ascii_case(name));
    inputs.build.properties.splice(..0, entry.build.properties.into_iter().filter(|(name, _)| !has_flag(name)));
    inputs.build.no_restore |= entry.build.no_restore;
    inputs.build.allow_compilation_errors |= entry.build.allow_compilation_errors;
    inputs
}

/// A namespace need not be in every entry. If it is in none, all stay, and the first reports it.
fn keep_those_with(given: &Inputs, folders: &mut Vec<Vec<Job>>) {
    if (given.namespaces.is_empty() && given.excluded_namespaces.is_empty()) || folders.iter().flatten().count() < 2 {
        return;
    }
    let has_one = |job: &&Job| {
        let mut inputs = job.inputs.clone();
        (inputs.namespaces, inputs.excluded_namespaces) = Default::default();
        // A job that cannot be opened at all says why when it runs.
        Assemblies::open(&job.inputs).is_ok() || Assemblies::open(&inputs).is_err()
    };
    let kept = folders.iter().map(|jobs| jobs.iter().filter(has_one).cloned().collect::<Vec<_>>());
    let kept: Vec<_> = kept.filter(|jobs| !jobs.is_empty()).collect();
    if !kept.is_empty() {
        *folders = kept;
    }
}

impl FormatArgs {
    fn apply(&self, options: &mut Options) {
        options.output_format = match self.output_format {
            Some(Pages::Mref) => OutputFormat::Mref,
            Some(Pages::Markdown) => OutputFormat::Markdown,
            Some(Pages::ApiPage) => OutputFormat::ApiPage,
            None => options.output_format,
        };
        options.category_layout = match self.category_layout {
            Some(Categories::Flattened) => CategoryLayout::Flattened,
            Some(Categories::Nested) => CategoryLayout::Nested,
            Some(Categories::None) => CategoryLayout::None,
            None => options.category_layout,
        };
    }
}

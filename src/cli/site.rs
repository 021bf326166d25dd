//! `dllmeta site`

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Args;
use dllmeta::Inputs;
use dllmeta::site::{self, Options, Server, Update};

use super::arguments::{BuildArgs, HistoryArgs, InputArgs, usage_error};
use super::batch::{self, BatchArgs};
use super::console::{Console, Outcome};
use super::metadata::{MetadataArgs, named_config};

const EXAMPLES: &str = "\
Examples:
  dllmeta site                                 In place of `docfx docfx.json`
  dllmeta site --serve                         Shows the site, and each edit as you save it
  dllmeta site nuget:Serilog --serve           A package's documentation, to read
  dllmeta site docs/docfx.json --strict        Fails on a broken link
  dllmeta site --history nuget:Zoo@1.0         Adds a page of changes, and \"Added in\"
  dllmeta site lib/Zoo.dll --title Zoo --base-url https://zoo.example/ -o public
  dllmeta site zoo.1.0.0.nupkg zoo.2.0.0.nupkg --each    Writes _site/Zoo.1.0.0 and _site/Zoo.2.0.0

With no input, a docfx.json is looked for here and in docs/. Without one, the site is README.md,
the Markdown under docs/, and the API of the inputs or of the projects here.";

/// Write a documentation site with articles, API pages and search, with or without a docfx.json
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |paths| paths.help(
    "A docfx.json or its folder; or assemblies, folders, packages, nuget:ID[@VERSION], git:REF[:PATH], projects, solutions or wildcards"
)))]
#[command(mut_arg("framework", |framework| framework.help(
    "Which framework of a package or project, or `all` [default: all, or with a docfx.json as in docfx]"
)))]
#[command(mut_arg("history", |history| history.conflicts_with("each")))]
#[command(mut_arg("xref", |xref| xref.help("An xref map, or its URL, that articles and API pages link into")))]
#[command(mut_arg("member_layout", |layout| layout.help("Whether members have pages of their own")))]
pub(super) struct Site {
    /// Where the site goes [default: _site, or as docfx.json says]
    #[arg(short, long, value_name = "DIR", visible_aliases = ["output", "out"])]
    out_dir: Option<PathBuf>,

    /// The site's name [default: as docfx.json says, or that of the project or package]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// Where the site will be published, for sitemap.xml, llms.txt and the 404 page
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,

    /// Where pages with a diagram load Mermaid's script from: a URL, or a path from the site's root
    #[arg(long, value_name = "URL")]
    mermaid_url: Option<String>,

    /// Exit 1 if there is a warning, such as for a broken link. The site is still written
    #[arg(long, aliases = ["warnings-as-errors", "warningsAsErrors"])]
    strict: bool,

    /// Write nothing; show the site to this machine's browser, and build it again when a file changes
    #[arg(long, conflicts_with_all = ["out_dir", "strict", "check", "depfile", "each"])]
    serve: bool,

    /// The port to serve on, or 0 for any [default: 8080, or the next that is free]
    #[arg(long, value_name = "N", requires = "serve")]
    port: Option<u16>,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    history: HistoryArgs,

    #[command(flatten)]
    api: MetadataArgs,

    #[command(flatten)]
    build: BuildArgs,

    #[command(flatten)]
    batch: BatchArgs,
}

impl Site {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut options = options_of(self.inputs.inputs());
        if options.config.is_some() && self.api.shapes_pages() {
            usage_error("a docfx.json says itself how the API is shown: set that option in its `metadata` section");
        }
        options.inputs.history = self.history.history;
        options.inputs.build.allow_compilation_errors |= self.api.allow_compilation_errors;
        self.api.apply(&mut options.api);
        (options.title, options.base_url, options.mermaid_url) = (self.title, self.base_url, self.mermaid_url);

        if self.serve {
            return serve(&options, self.port, console);
        } else if self.batch.each && options.inputs.paths.is_empty() {
            usage_error(
                "--each gives each input a site of its own, so it needs assemblies, packages or projects named",
            );
        }
        let output = self.build.output(self.out_dir.map_or_else(|| options.default_output(), Ok)?, console);
        let strict_flag = self.strict.then_some("--strict");
        if self.batch.each {
            // The batch builds its projects ahead, so it has to know for which frameworks.
            options.inputs.framework.get_or_insert_with(|| "all".to_owned());
            return batch::run(
                &batch::plan(&options.inputs, console)?,
                &output,
                strict_flag,
                console,
                |part, output| {
                    let mut options = options.clone();
                    options.inputs = part.inputs.clone();
                    options.base_url =
                        options.base_url.map(|all| format!("{}/{}/", all.trim_end_matches('/'), part.name));
                    site::generate(&options, output)
                },
            );
        }
        let report = site::generate(&options, &output)?;
        let code = console.report(&report, &output)?;
        let fails = strict_flag.is_some_and(|flag| console.fails_on_warnings(&report.warnings, flag));
        Ok(if fails { ExitCode::FAILURE } else { code })
    }
}

/// Goes on until a signal ends the program.
fn serve(options: &Options, port: Option<u16>, console: &Console) -> Outcome {
    let server = Server::bind(port)?;
    // The address is the result, which a script that has named port 0 needs even with --quiet.
    console.print(|out| writeln!(out, "Serving at http://{}/ until Ctrl-C", server.address()))?;
    server.run(options, |Update { summary, warnings, errors, time, .. }| {
        console.diagnostics(&warnings, &errors);
        if let Some(summary) = summary {
            console.timed(format_args!("Built {summary}"), time);
        }
    })?;
    Ok(ExitCode::SUCCESS)
}

/// The site that the inputs mean. A folder stands for its `docfx.json` if it has one, and else for its assemblies.
fn options_of(mut inputs: Inputs) -> Options {
    let described = match (named_config(&inputs.paths), &inputs.paths[..]) {
        (Some(config), _) => Some(Options::of_config(config)),
        (None, []) => Some(Options::of_folder("")),
        (None, [folder]) => Some(Options::of_folder(folder)).filter(|options| options.config.is_some()),
        (None, _) => None,
    };
    let Some(mut options) = described else { return Options::of_inputs(inputs) };
    inputs.paths.clear();
    options.inputs = inputs;
    options
}

//! Arguments, progress, messages and exit codes. Each subcommand has a file.

mod allocator;
mod api;
mod arguments;
mod batch;
mod console;
mod diff;
mod docfx;
mod find;
mod generate;
mod info;
mod manual;
mod mdc;
mod metadata;
mod paint;
mod projects;
mod response;
mod site;
mod uids;
mod verify;
mod xref;

use std::num::NonZeroUsize;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use console::{Console, Outcome};
use docfx::LogLevel;

/// Room for the deepest nesting that the limits allow, even in a debug build.
const STACK_SIZE: usize = 8 << 20;

const EXAMPLES: &str = "\
Examples:
  dllmeta site --serve                           A documentation site, shown as you write it
  dllmeta generate bin/Release/net10.0 -o out    Tsonic sidecars for a folder of assemblies
  dllmeta docfx docfx.json                       In place of `docfx metadata`
  dllmeta find JsonConvert nuget:Newtonsoft.Json
  dllmeta api src/Zoo -o api.txt --check         The API as a file that a pull request shows
  dllmeta diff nuget:Serilog@2.12.0 nuget:Serilog@4.4.0
  dllmeta verify bin/Release/net10.0             What will throw when the application runs

Exit codes: 0 done, warnings included; 1 failed; 2 wrong usage or no assembly found; 3 an input does not exist.";

/// Reads .NET assemblies, and writes documentation sites, DocFX metadata, API differences, Tsonic packages and xref maps.
#[derive(Parser)]
#[command(name = "dllmeta", version, after_help = EXAMPLES, max_term_width = 120)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// The number of threads [default: one for each core]
    #[arg(short, long, global = true, value_name = "N", help_heading = "Running")]
    jobs: Option<NonZeroUsize>,

    /// Also name each file that is written or removed
    #[arg(short, long, global = true, help_heading = "Running")]
    verbose: bool,

    /// Print only results and errors
    #[arg(short, long, global = true, conflicts_with = "verbose", help_heading = "Running")]
    quiet: bool,

    /// Whom errors and warnings are written for
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human", help_heading = "Running")]
    message_format: console::MessageFormat,
}

#[derive(Subcommand)]
enum Command {
    Generate(generate::Generate),
    Uids(uids::Uids),
    Docfx(docfx::Docfx),
    Site(site::Site),
    Find(find::Find),
    Info(info::Info),
    Api(api::Api),
    Diff(diff::Diff),
    Verify(verify::Verify),
    #[command(subcommand)]
    Xref(xref::Xref),
    #[command(subcommand)]
    Mdc(mdc::Mdc),
    Completions(manual::Completions),
    Man(manual::Man),
}

pub(crate) fn main() -> ExitCode {
    let cli = match Cli::try_parse_from(response::arguments()) {
        Ok(cli) => cli,
        Err(usage) if usage.use_stderr() => {
            batch::refuse_if_misplaced(&usage);
            usage.exit()
        }
        Err(help) => return help.print().map_or_else(|cause| console::unprinted(&cause), |()| ExitCode::SUCCESS),
    };
    cli.message_format.choose();
    let level = if let Command::Docfx(docfx) = &cli.command { docfx.log_level } else { None };
    let console =
        Console::new(cli.quiet || level == Some(LogLevel::Error), cli.verbose || level == Some(LogLevel::Verbose));
    let threads = rayon::ThreadPoolBuilder::new().num_threads(cli.jobs.map_or(0, NonZeroUsize::get));
    let pool =
        threads.stack_size(STACK_SIZE).start_handler(|_| allocator::keep_spares()).build().map_err(anyhow::Error::from);
    console.exit_code(pool.and_then(|pool| pool.install(|| cli.command.run(&console))))
}

fn definitions() -> clap::Command {
    let mut command = Cli::command().bin_name("dllmeta").disable_help_subcommand(true);
    command.build();
    command
}

impl Command {
    fn run(self, console: &Console) -> Outcome {
        match self {
            Self::Generate(command) => command.run(console),
            Self::Uids(command) => command.run(console),
            Self::Find(command) => command.run(console),
            Self::Info(command) => command.run(console),
            Self::Api(command) => command.run(console),
            Self::Diff(command) => command.run(console),
            Self::Verify(command) => command.run(console),
            Self::Docfx(command) => command.run(console),
            Self::Site(command) => command.run(console),
            Self::Xref(command) => command.run(console),
            Self::Mdc(command) => command.run(console),
            Self::Completions(command) => command.run(&definitions(), console),
            Self::Man(command) => command.run(&definitions(), console),
        }
    }
}

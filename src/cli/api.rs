//! `dllmeta api`

use std::io;
use std::path::PathBuf;

use clap::Args;
use dllmeta::Printable;
use dllmeta::listing::{self, Difference, Outcome as Listed};

use super::arguments::{BuildArgs, InputArgs};
use super::console::{Console, Outcome, counted};
use super::paint::{COME, FAINT, GONE, Page, painted};

const EXAMPLES: &str = "\
Examples:
  dllmeta api nuget:Serilog                      Read a library's whole API
  dllmeta api src/Zoo -o api.txt                 Commit it, and each pull request shows what it changes
  dllmeta api src/Zoo -o api.txt --check         In CI: prints the lines that differ, and exits 1
  dllmeta api Zoo.dll --stubs -o Zoo.stubs.cs    Source that compiles to the same API";

/// Print the public API as C#, to review or to compile
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("framework", |arg| arg.help("Which framework of a package or project [default: all]")))]
#[command(mut_arg("check", |arg| arg.help("Write nothing; print the lines that differ, and exit 1 if there are any")))]
pub(super) struct Api {
    /// The file, or - for standard output
    #[arg(short, long, aliases = ["out-dir", "output"], value_name = "FILE", default_value = "-")]
    out: PathBuf,

    /// Give it bodies, so that it compiles to the same API
    #[arg(long)]
    stubs: bool,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    build: BuildArgs,
}

impl Api {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let (output, mut options) = (self.build.output(self.out, console), listing::Options::default());
        options.stubs = self.stubs;
        let Listed { report, differences, .. } =
            listing::generate(&self.inputs.inputs_or_default(), &options, &output)?;
        if differences.is_empty() {
            return console.report(&report, &output);
        }
        console.diagnostics(&report.warnings, &report.failures);
        let printed = Page::print(|page| describe(page, &differences));
        let (path, lines) = (Printable::path(&output.path), counted(differences.len(), "line", "lines"));
        console.error(
            format_args!("{path} differs from the API in {lines}"),
            Some("if the change is meant, run the same command without --check, and commit the file".to_owned()),
        );
        console.end_gate(printed, false, "Out of date, checked", false)
    }
}

fn describe(page: &mut Page, differences: &[Difference]) -> io::Result<()> {
    for lines in differences.chunk_by(|a, b| a.within == b.within) {
        if !lines[0].within.is_empty() {
            page.line(0, painted(FAINT, &format!("@@ {}", lines[0].within.join(" / "))))?;
        }
        for line in lines {
            let (style, mark) = if line.is_new { (COME, '+') } else { (GONE, '-') };
            page.line(0, painted(style, &format!("{mark} {}", line.text)))?;
        }
    }
    Ok(())
}

//! `dllmeta verify`

use std::io;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use dllmeta::verify::{self, Conflict, Finding, Verification};
use indicatif::HumanCount;

use super::arguments::InputArgs;
use super::console::{Console, Outcome};
use super::paint::{CAUTION, CODE, FAINT, PLAIN, Page, STRONG, painted, print_json};

/// The findings that are shown of each conflict, without `--all`.
const FIRST_FEW: usize = 5;

const EXAMPLES: &str = "\
Examples:
  dllmeta verify bin/Release/net10.0                   Exits 1 if something will throw
  dllmeta verify Shop.csproj --runtime win-x64         A project, as it would run on Windows
  dllmeta verify out --format markdown                 For a pull request
  dllmeta verify out --json > known.json               Accept today's findings, then pass --baseline";

/// List what the runtime will fail to find in an application, without running it
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("paths", |paths| paths.help("Folders that were built or published into, programs in them, projects or solutions")))]
#[command(mut_arg("ref_dir", |arg| arg.help("Assemblies that a host supplies, as a program does to its plug-ins")))]
#[command(mut_args(|arg| match arg.get_id().as_str() {
    "assembly" | "assembly_dir" | "namespaces" | "exclude_namespaces" | "with_dependencies" | "private" | "mappings" => arg.hide(true),
    _ => arg,
}))]
pub(super) struct Verify {
    /// What to print
    #[arg(long, default_value = "text")]
    format: Format,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// List every finding and each of its users, and not the first few
    #[arg(long)]
    all: bool,

    /// Excuse the findings in this file, which an earlier --json printed
    #[arg(long, value_name = "FILE")]
    baseline: Vec<PathBuf>,

    /// The platform that the application runs on, such as win-x64 [default: this machine's]
    #[arg(short, long, value_name = "RID")]
    runtime: Option<String>,

    #[command(flatten)]
    inputs: InputArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a terminal
    Text,
    /// An array of findings
    Json,
    /// A section for a pull request
    Markdown,
}

impl Verify {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut inputs = self.inputs.inputs_or_default();
        inputs.build.libraries_only = false;
        let mut options = verify::Options::default();
        (options.baselines, options.runtime) = (self.baseline, self.runtime);

        let verification = verify::check(&inputs, &options)?;
        console.diagnostics(&verification.warnings, &verification.failures);
        let (shown, summary) = (if self.all { usize::MAX } else { FIRST_FEW }, verification.summary());
        if console.wants_errors() {
            verification.conflicts().iter().for_each(|conflict| as_errors(console, conflict, shown));
        }
        let format = if self.json { Format::Json } else { self.format };
        let printed = match format {
            Format::Text if console.wants_errors() => Ok(()),
            Format::Text => Page::print(|page| describe(page, &verification, shown)),
            Format::Json => print_json(console, &verification.findings),
            Format::Markdown => console.print(|out| out.write_all(verification.markdown().as_bytes())),
        };
        console.end_gate(printed, format == Format::Text, &format!("{summary}, checked"), verification.passes())
    }
}

fn describe(page: &mut Page, verification: &Verification, shown: usize) -> io::Result<()> {
    for conflict in verification.conflicts() {
        page.line(0, painted(STRONG, &conflict.headline()))?;
        page.prose(2, CAUTION, &conflict.explanation())?;
        page.line(2, format_args!("{}:", conflict.counts()))?;
        conflict
            .findings
            .iter()
            .take(shown)
            .try_for_each(|finding| describe_finding(page, finding, shown == usize::MAX))?;
        if let Some(more) = more(conflict.findings.len(), shown) {
            page.line(4, painted(FAINT, &format!("{more}, which --all lists")))?;
        }
        page.blank()?;
    }
    page.line(0, painted(STRONG, &verification.summary()))
}

fn describe_finding(page: &mut Page, finding: &Finding, with_all_users: bool) -> io::Result<()> {
    let (name, reason, kind) =
        (painted(CODE, &finding.name), painted(PLAIN, &finding.reason), format!("[{}]", finding.kind));
    page.line(4, format_args!("{name} {reason}  {}", painted(FAINT, &kind)))?;
    let shown = if with_all_users { usize::MAX } else { 1 };
    let more = more(finding.used_by.len(), shown).map(|more| format!(" {more}")).unwrap_or_default();
    finding
        .used_by
        .iter()
        .take(shown)
        .try_for_each(|user| page.line(6, painted(FAINT, &format!("used by {user}{more}"))))
}

/// An error for the conflict, and one for each of its first findings, at the line of its first user.
fn as_errors(console: &Console, conflict: &Conflict, shown: usize) {
    console.error_at(
        None,
        &format!("{}, with {}. {}", conflict.headline(), conflict.counts(), conflict.explanation().replace('\n', " ")),
    );
    for Finding { name, reason, kind, assembly, used_by, .. } in conflict.findings.iter().take(shown) {
        let user = used_by.first();
        let place = user.and_then(|user| user.source_line());
        let user = user.map_or(assembly, |user| &user.uid);
        console.error_at(place.as_ref(), &format!("{name} {reason}, in {user} [{kind}]"));
    }
}

fn more(count: usize, shown: usize) -> Option<String> {
    (count > shown).then(|| format!("and {} more", HumanCount((count - shown) as u64)))
}

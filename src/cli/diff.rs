//! `dllmeta diff`

use std::collections::BTreeSet;
use std::io;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use dllmeta::diff::{self, Change, Comparison};

use super::arguments::{InputArgs, usage_error};
use super::console::{Console, Outcome};
use super::paint::{CAUTION, CODE, COME, FAINT, GONE, HEADING, PLAIN, Page, STRONG, painted, print_json};

const EXAMPLES: &str = "\
Examples:
  dllmeta diff nuget:Serilog@2.12.0 nuget:Serilog@4.4.0        What an upgrade breaks
  dllmeta diff nuget:Zoo@1.0 nuget:Zoo --used-by Shop.csproj   Only what hits your code, and where
  dllmeta diff nuget:Zoo src/Zoo/Zoo.csproj                    A gate in CI: exits 1 on a break
  dllmeta diff git:v2.0 . --framework all                      What this branch breaks, for any framework
  dllmeta diff old/ new/ --format markdown > changes.md        For release notes
  dllmeta diff old/ new/ --format suppressions > known.xml     Accept today's breaks, then pass --suppression-file";

/// List what changed between two versions, and what breaks a caller
#[derive(Args)]
#[command(after_help = EXAMPLES, override_usage = "dllmeta diff [OPTIONS] <OLD> <NEW>")]
#[command(mut_arg("paths", |paths| paths.value_name("OLD NEW").help("The two versions: each an assembly, folder, package, project, git:REF[:PATH] or quoted wildcard")))]
#[command(mut_arg("assembly", |arg| arg.hide(true)), mut_arg("assembly_dir", |arg| arg.hide(true)))]
#[command(mut_arg("mappings", |arg| arg.hide(true)))]
pub(super) struct Diff {
    /// What to print
    #[arg(long, default_value = "text")]
    format: Format,

    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// List only the breaks that are not suppressed
    #[arg(long)]
    breaking: bool,

    /// Your own code, built against OLD: an assembly, folder, project or solution. Only what hits it is listed, and fails the run
    #[arg(long, value_name = "INPUT")]
    used_by: Vec<PathBuf>,

    /// Excuse the breaks that this file of ApiCompat's names
    #[arg(long, value_name = "FILE")]
    suppression_file: Vec<PathBuf>,

    /// Excuse all breaks of these rules, such as nullability or CP0017
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    allow: Vec<String>,

    /// Pass, with a note, if it is certain that there is no OLD yet: no published version, no such tag, or no such PATH at REF
    #[arg(long)]
    allow_first_release: bool,

    #[command(flatten)]
    inputs: InputArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// For a terminal
    Text,
    /// An array of changes
    Json,
    /// A section for release notes or a pull request
    Markdown,
    /// A suppression file that excuses the breaks that are left
    Suppressions,
}

impl Diff {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut old = self.inputs.inputs();
        if old.paths.len() != 2 {
            usage_error(
                "diff takes two inputs, OLD and NEW. For several assemblies, name a folder or quote a wildcard",
            );
        }
        let mut new = old.clone();
        new.paths = old.paths.split_off(1);
        let mut options = diff::Options::default();
        (options.suppression_files, options.allowed_rules) = (self.suppression_file, self.allow);
        options.allow_first_release = self.allow_first_release;
        if !self.used_by.is_empty() {
            options.used_by.insert(old.clone()).paths = self.used_by;
        }

        let mut comparison = diff::compare(&old, &new, &options)?;
        console.diagnostics(&comparison.warnings, &comparison.failures);
        let summary = comparison.summary();
        if self.breaking {
            comparison.changes.retain(|change| change.breaking && !change.suppressed);
        }
        let format = if self.json { Format::Json } else { self.format };
        let printed = match format {
            Format::Text => Page::print(|page| describe(page, &comparison, &summary)),
            Format::Json => print_json(console, &comparison.changes),
            Format::Markdown => console.print(|out| writeln!(out, "{}{summary}.", comparison.markdown())),
            Format::Suppressions => console.print(|out| out.write_all(comparison.suppression_file().as_bytes())),
        };
        let passes = (comparison.passes() || format == Format::Suppressions) && comparison.failures.is_empty();
        let done =
            if comparison.is_first_release { "Read the first release".into() } else { format!("{summary}, compared") };
        console.end_gate(printed, format == Format::Text, &done, passes)
    }
}

fn describe(page: &mut Page, comparison: &Comparison, summary: &str) -> io::Result<()> {
    for section in comparison.sections() {
        page.line(0, painted(HEADING, section.title))?;
        for (name, mut items) in section.types() {
            page.blank()?;
            page.line(0, painted(STRONG, name))?;
            items.try_for_each(|changes| describe_item(page, changes))?;
        }
        page.blank()?;
    }
    page.line(0, painted(STRONG, summary))
}

fn describe_item(page: &mut Page, changes: &[Change]) -> io::Result<()> {
    for change in changes.iter().filter(|change| !change.is_plain_addition()) {
        let name = painted(CODE, change.member_name.as_ref().unwrap_or(&change.type_name));
        let rule = if change.breaking { format!("  [{}]", change.rule) } else { String::new() };
        let only = change.only_for().map(|names| format!(" (only for {})", names.join(", "))).unwrap_or_default();
        let reason = painted(PLAIN, &change.reason);
        page.line(2, format_args!("{name} {reason}{}{}", painted(CAUTION, &only), painted(FAINT, &rule)))?;
    }
    let indent = if changes[0].is_plain_addition() { 2 } else { 4 };
    changes[0]
        .declarations()
        .try_for_each(|(mark, declaration)| describe_declaration(page, indent, mark, declaration))?;
    if let Some(successor) = changes.iter().find_map(|change| change.successor.as_ref()) {
        page.line(4, format_args!("Likely successor: {}", painted(CODE, &successor.name)))?;
        describe_declaration(page, 4, '+', &successor.declaration)?;
    }
    describe_users(page, changes)
}

fn describe_declaration(page: &mut Page, indent: usize, mark: char, declaration: &str) -> io::Result<()> {
    let style = match mark {
        '-' => GONE,
        '+' => COME,
        _ => FAINT,
    };
    declaration.lines().try_for_each(|line| page.line(indent, painted(style, &format!("{mark} {line}"))))
}

/// Those of all the changes of one item together, since they are mostly the same.
fn describe_users(page: &mut Page, changes: &[Change]) -> io::Result<()> {
    const SHOWN: usize = 10;
    let users: BTreeSet<_> = changes.iter().flat_map(|change| change.used_by.iter().flatten()).collect();
    for user in users.iter().take(SHOWN) {
        page.line(4, format_args!("Used by {}", painted(CAUTION, &user.to_string())))?;
    }
    if users.len() > SHOWN {
        page.line(4, format_args!("And by {} more, which --json lists", users.len() - SHOWN))?;
    } else if users.is_empty() && changes.iter().any(|change| change.leaves_no_trace) {
        page.line(4, "May be used, as that leaves no trace in compiled code")?;
    }
    Ok(())
}

//! `dllmeta info`

mod overview;
mod sheet;
mod single;

use std::io;

use clap::Args;
use dllmeta::info;

use super::arguments::InputArgs;
use super::console::{Console, Outcome, counted};
use super::paint::{Page, print_json};

const EXAMPLES: &str = "\
Examples:
  dllmeta info lib/Zoo.dll                         One assembly in full
  dllmeta info bin/Release/net10.0                 A line for each assembly. With -v, each in full
  dllmeta info nuget:Serilog --framework net8.0    A package, and its assemblies for one framework
  dllmeta info Shop.csproj --json";

/// More assemblies than this get a line each.
const SHOWN_IN_FULL: usize = 3;

/// Tell what an assembly or a package is: its frameworks, platform, signing, references and namespaces
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("mappings", |mappings| mappings.hide(true)), mut_arg("ref_dir", |folders| folders.hide(true)))]
pub(super) struct Info {
    /// Print an object with the arrays `packages`, `projects` and `assemblies`
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: InputArgs,
}

impl Info {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let inputs = self.inputs.inputs_or_default();
        let info = info::describe(&inputs)?;
        match self.json {
            true => print_json(console, &info)?,
            false => Page::print(|page| print(page, &info, console.is_verbose, !inputs.build.no_build))?,
        }
        let code = console.diagnostics(&info.warnings, &info.failures);
        console.summary(format_args!("Read {}", counted(info.assemblies.len(), "assembly", "assemblies")));
        Ok(code)
    }
}

/// `is_rebuilt` tells that dllmeta compiled the projects in its own way.
fn print(page: &mut Page, info: &info::Info, is_verbose: bool, is_rebuilt: bool) -> io::Result<()> {
    info.packages.iter().try_for_each(|package| single::package(page, package))?;
    info.projects.iter().try_for_each(|project| single::project(page, project, is_rebuilt))?;
    match is_verbose || info.assemblies.len() <= SHOWN_IN_FULL {
        true => info.assemblies.iter().try_for_each(|assembly| single::assembly(page, assembly)),
        false => overview::print(page, &info.assemblies),
    }
}

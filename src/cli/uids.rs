//! `dllmeta uids`

use clap::Args;
use dllmeta::{Assemblies, Printable};

use super::arguments::{Dialect, InputArgs, refuse_overwritten};
use super::console::{Console, Outcome};

const EXAMPLES: &str = "\
Examples:
  dllmeta uids lib/Zoo.dll | grep Feed
  dllmeta uids nuget:Serilog -n Serilog.Events";

/// Print the UID of every namespace, type and member, sorted
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("mappings", |mappings| mappings.hide(true)))]
pub(super) struct Uids {
    /// Whose spelling: the published format has an indexer's parameters in square brackets
    #[arg(long, default_value = "docfx")]
    dialect: Dialect,

    #[command(flatten)]
    inputs: InputArgs,
}

impl Uids {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let assemblies = Assemblies::open(&self.inputs.inputs_or_default())?;
        let uids = assemblies.uids(self.dialect.into());
        refuse_overwritten()?;
        console.print(|out| uids.iter().try_for_each(|uid| writeln!(out, "{}", Printable::new(uid))))?;
        let code = console.diagnostics(&assemblies.warnings(), &assemblies.failures());
        console.summary(format_args!("Listed {} UIDs", indicatif::HumanCount(uids.len() as u64)));
        Ok(code)
    }
}

//! `dllmeta find`

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Args;
use dllmeta::{Assemblies, Item, Printable};

use super::arguments::InputArgs;
use super::console::{Console, Outcome};

const EXAMPLES: &str = "\
Examples:
  dllmeta find Cat.Speak lib                         Every overload, with its declaration and summary
  dllmeta find 'Speak(int)' lib --from Zoo.Animals.Cat
  dllmeta find Zoo.Animals.Herd lib --json";

/// Show the items that a UID, ID or alias means
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Find {
    /// A UID, a comment ID, or a shorter form such as `List.Add` or `Equals(string, string)`
    name: String,

    /// Look from this item: its children first, then its siblings
    #[arg(long, value_name = "UID")]
    from: Option<String>,

    /// Print an array of items, best first
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: InputArgs,
}

impl Find {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let inputs = self.inputs.inputs();
        let assemblies = Assemblies::open(&inputs)?;
        let items = assemblies.find(&self.name, self.from.as_deref())?;
        console.print(|out| match self.json {
            true => {
                serde_json::to_writer_pretty(&mut *out, &items).map_err(io::Error::from).and_then(|()| writeln!(out))
            }
            false => items.iter().try_for_each(|item| describe(out, item)),
        })?;
        // What is said of the inputs as a whole would bury a short answer, but mappings that match nothing matter.
        let is_wary = console.is_verbose || items.is_empty() || !inputs.mappings.is_empty();
        let warnings = if is_wary { assemblies.warnings() } else { Vec::new() };
        let code = console.diagnostics(&warnings, &assemblies.failures());
        if items.is_empty() {
            let near = assemblies.suggest(&self.name);
            let lines: String = near.iter().map(|uid| format!("\n    {}", Printable::new(uid))).collect();
            let help = (!near.is_empty()).then(|| format!("did you mean{lines}"));
            console.error(format_args!("nothing is called {}", Printable::new(&self.name)), help);
            return Ok(ExitCode::FAILURE);
        }
        console.summary(format_args!("Found {} {}", items.len(), if items.len() == 1 { "item" } else { "items" }));
        Ok(code)
    }
}

fn describe(out: &mut dyn Write, item: &Item) -> io::Result<()> {
    writeln!(out, "{}", Printable::new(&item.declaration))?;
    item.summary.lines().try_for_each(|line| writeln!(out, "    {}", Printable::new(line)))?;
    let assembly = item.assembly.as_ref().map(|name| format!("  (in {})", Printable::new(name))).unwrap_or_default();
    writeln!(out, "    uid: {}{assembly}\n", Printable::new(&item.uid))
}

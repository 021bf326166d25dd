//! `dllmeta find`

mod miss;
mod view;

use std::process::ExitCode;

use clap::Args;
use dllmeta::{Assemblies, Search};

use super::arguments::{HistoryArgs, InputArgs, refuse_overwritten};
use super::console::{Console, Outcome, counted};
use super::paint::{Page, print_json};
use miss::Miss;

const EXAMPLES: &str = "\
Examples:
  dllmeta find JsonConvert nuget:Newtonsoft.Json     A type, with its members and extension members
  dllmeta find Cat.Speak lib                         Every overload, with its parameters and exceptions
  dllmeta find '*Async' lib                          All whose names end so, a line each
  dllmeta find '*' lib --returns Order --takes int   By what it returns and takes
  dllmeta find AddHttpClient Shop.csproj             In the project, or else in what it refers to
  dllmeta find IFeedable lib --derived               What implements it
  dllmeta find Cat Zoo.nupkg --framework all         With the frameworks that have each member
  dllmeta find Cat lib --history nuget:Zoo@1.0       With the version that brought each
  dllmeta find 'Speak(int)' lib --from Zoo.Animals.Cat --json";

/// Look for a namespace, type or member, and show its documentation
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Find {
    /// A UID, a comment ID, or a shorter form such as `List.Add` or `Equals(string, string)`. * matches any run of characters
    #[arg(value_parser = not_blank)]
    name: String,

    /// Look from this item: its children first, then its siblings
    #[arg(long, value_name = "UID")]
    from: Option<String>,

    /// List the members whose result mentions this type, such as `int`, `Order` or `Task<Order>`
    #[arg(long, value_name = "TYPE", value_parser = not_blank, conflicts_with = "derived")]
    returns: Option<String>,

    /// List the members that take this type. Repeat it for those that take several
    #[arg(long, value_name = "TYPE", value_parser = not_blank, conflicts_with = "derived")]
    takes: Vec<String>,

    /// List the types that extend or implement it
    #[arg(long)]
    derived: bool,

    /// Only each match's declaration, summary and UID
    #[arg(long, conflicts_with = "json")]
    short: bool,

    /// Print an array of items, best first
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    inputs: InputArgs,

    #[command(flatten)]
    history: HistoryArgs,
}

/// An unset variable of the shell gives a blank name, and should not pass for a search.
fn not_blank(name: &str) -> Result<String, &'static str> {
    if name.trim().is_empty() { Err("it is empty") } else { Ok(name.to_owned()) }
}

impl Find {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let mut search = Search::new(self.name);
        (search.from, search.returns, search.takes) = (self.from, self.returns, self.takes);
        search.only_lines = !self.json;
        let look = |assemblies: &Assemblies| -> dllmeta::Result<_> {
            if self.derived {
                return Ok(assemblies.find_derived(&search.name, search.from.as_deref())?.map(|items| (items, false)));
            }
            let matches = assemblies.search(&search)?;
            Ok(Some((matches.items, matches.is_list)).filter(|(items, _)| !items.is_empty()))
        };
        let mut inputs = self.inputs.inputs_or_default();
        inputs.history = self.history.history;
        let assemblies = Assemblies::open(&inputs)?;
        let of_opening = assemblies.warnings();
        let (found, wider) = match look(&assemblies)? {
            None => {
                let wider = assemblies.with_references()?;
                (wider.as_ref().map(look).transpose()?.flatten(), wider)
            }
            own => (own, None),
        };
        refuse_overwritten()?;
        let (items, is_list) = found.as_ref().map_or((&[][..], false), |(items, is_list)| (items, *is_list));
        match (self.json, is_list) {
            (true, _) => print_json(console, &items)?,
            (_, true) => Page::print(|page| items.iter().try_for_each(|item| view::line(page, item)))?,
            _ => Page::print(|page| items.iter().try_for_each(|item| view::describe(page, item, self.short)))?,
        }
        // What is said of the inputs as a whole would bury a short answer. But mappings that match nothing matter, and so
        // do the references without which a list of derived types is not whole, and a framework or version that was left out.
        let mut warnings = assemblies.warnings();
        if !console.is_verbose && inputs.mappings.is_empty() {
            let is_all = inputs.framework.as_deref().is_some_and(|name| name.eq_ignore_ascii_case("all"));
            let joins_several = is_all || !inputs.history.is_empty();
            warnings.retain(|warning| if of_opening.contains(warning) { joins_several } else { self.derived });
        }
        let failures = [assemblies.failures(), wider.iter().flat_map(Assemblies::failures).collect()].concat();
        let code = console.diagnostics(&warnings, &failures);
        if found.is_none() {
            let (message, help) =
                Miss { own: &assemblies, wider: wider.as_ref(), search: &search }.explain(self.derived);
            console.error(message, help);
            return Ok(ExitCode::FAILURE);
        }
        if wider.is_some() {
            miss::warn_of_hidden(console, &assemblies, &search);
        }
        let among = if wider.is_some() { " among the references" } else { "" };
        console.summary(format_args!("Found {}{among}", counted(items.len(), "item", "items")));
        Ok(code)
    }
}

//! `dllmeta find`

use std::io;
use std::process::ExitCode;

use clap::Args;
use dllmeta::{Assemblies, Item, Printable, Topic};

use super::arguments::{InputArgs, refuse_overwritten};
use super::console::{Console, Outcome};
use super::paint::{CAUTION, CODE, FAINT, PLAIN, Page, STRONG, painted, print_json};

const EXAMPLES: &str = "\
Examples:
  dllmeta find JsonConvert nuget:Newtonsoft.Json     A type, with its members
  dllmeta find Cat.Speak lib                         Every overload, with its parameters and exceptions
  dllmeta find IFeedable lib --derived               What implements it
  dllmeta find 'Speak(int)' lib --from Zoo.Animals.Cat --json";

/// Show the documentation of a namespace, type or member
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Find {
    /// A UID, a comment ID, or a shorter form such as `List.Add` or `Equals(string, string)`
    #[arg(value_parser = not_blank)]
    name: String,

    /// Look from this item: its children first, then its siblings
    #[arg(long, value_name = "UID")]
    from: Option<String>,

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
}

/// An unset variable of the shell gives a blank name, and should not pass for a search.
fn not_blank(name: &str) -> Result<String, &'static str> {
    if name.trim().is_empty() { Err("it is empty") } else { Ok(name.to_owned()) }
}

impl Find {
    pub(super) fn run(self, console: &Console) -> Outcome {
        let (name, from, inputs) = (&self.name, self.from.as_deref(), self.inputs.inputs_or_default());
        let assemblies = Assemblies::open(&inputs)?;
        let of_opening = assemblies.warnings();
        let found = match self.derived {
            true => assemblies.find_derived(name, from)?,
            false => Some(assemblies.find(name, from)?).filter(|items| !items.is_empty()),
        };
        refuse_overwritten()?;
        let items = found.as_deref().unwrap_or_default();
        match self.json {
            true => print_json(console, &items)?,
            false => Page::print(|page| items.iter().try_for_each(|item| describe(page, item, self.short)))?,
        }
        // What is said of the inputs as a whole would bury a short answer. But mappings that match nothing matter, and so
        // do the references without which a list of derived types is not whole.
        let mut warnings = assemblies.warnings();
        if !console.is_verbose && inputs.mappings.is_empty() {
            warnings.retain(|warning| self.derived && !of_opening.contains(warning));
        }
        let code = console.diagnostics(&warnings, &assemblies.failures());
        if found.is_none() {
            let what = if self.derived { "no type" } else { "nothing" };
            console.error(format_args!("{what} is called {}", Printable::new(name)), help(&assemblies, name, from));
            return Ok(ExitCode::FAILURE);
        }
        console.summary(format_args!("Found {} {}", items.len(), if items.len() == 1 { "item" } else { "items" }));
        Ok(code)
    }
}

fn help(assemblies: &Assemblies, name: &str, from: Option<&str>) -> Option<String> {
    const SHOWN: usize = 5;
    let (hints, mut near) = (assemblies.hints(name, from), assemblies.suggest(name));
    near.retain(|_| hints.hidden.is_empty());
    let advice = [
        ("add --private to see what is internal or private:", hints.hidden),
        ("did you mean", near),
        (
            "it may be inherited from a type whose assembly was not found; name its folder with --ref-dir:",
            hints.missing_bases,
        ),
    ];
    let paragraphs = advice.iter().filter(|(_, uids)| !uids.is_empty()).map(|(text, uids)| {
        uids.iter().take(SHOWN).fold(text.to_string(), |text, uid| format!("{text}\n    {}", Printable::new(uid)))
    });
    paragraphs.reduce(|a, b| format!("{a}\n  {b}"))
}

fn describe(page: &mut Page, item: &Item, is_short: bool) -> io::Result<()> {
    page.declaration(0, STRONG, item.declaration_tokens(), "")?;
    if let Some(message) = &item.obsolete {
        page.prose(4, CAUTION, &if message.is_empty() { "Obsolete.".into() } else { format!("Obsolete: {message}") })?;
    }
    page.prose(4, PLAIN, &item.summary)?;
    let assembly = item.assembly.as_ref().map(|name| format!("  (in {name})")).unwrap_or_default();
    page.line(4, painted(FAINT, &format!("uid: {}{assembly}", item.uid)))?;
    if !is_short {
        let comment = &item.comment;
        topics(page, "Type parameters", &comment.type_parameters)?;
        topics(page, "Parameters", &comment.parameters)?;
        section(page, "Returns", &comment.returns)?;
        topics(page, "Exceptions", &comment.exceptions)?;
        section(page, "Remarks", &comment.remarks)?;
        comment.examples.iter().try_for_each(|example| section(page, "Example", example))?;
        members(page, &item.members)?;
    }
    page.blank()
}

fn heading(page: &mut Page, title: &str) -> io::Result<()> {
    page.blank()?;
    page.line(4, painted(STRONG, title))
}

fn section(page: &mut Page, title: &str, text: &str) -> io::Result<()> {
    if text.is_empty() {
        return Ok(());
    }
    heading(page, title)?;
    page.prose(6, PLAIN, text)
}

fn topics(page: &mut Page, title: &str, topics: &[Topic]) -> io::Result<()> {
    if !topics.is_empty() {
        heading(page, title)?;
    }
    topics.iter().try_for_each(|topic| {
        page.line(6, painted(CODE, topic.display_name()))?;
        page.prose(10, PLAIN, &topic.text)
    })
}

fn members(page: &mut Page, members: &[Item]) -> io::Result<()> {
    if !members.is_empty() {
        heading(page, "Members")?;
    }
    members.iter().try_for_each(|member| {
        // Nearly all are public, and the word would push the rest off the line.
        let mut tokens = Vec::from_iter(member.declaration_tokens());
        if let [(_, first @ "public"), (_, after), ..] = &mut tokens[..] {
            (*first, *after) = ("", after.trim_start());
        }
        let mark = painted(CAUTION, if member.obsolete.is_some() { "  (obsolete)" } else { "" });
        page.declaration(6, PLAIN, tokens.into_iter(), mark)?;
        page.prose(10, PLAIN, member.first_sentence())
    })
}

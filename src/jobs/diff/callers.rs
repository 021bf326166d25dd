//! The code that `--used-by` names: which framework it is on, and what keeps it from being seen whole.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::base::code::STUBS;
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::getting::nuget::{Family, Framework};
use crate::reading::ecma::rows;
use crate::reading::model::{AssemblyName, Model, Module, dotted};
use crate::working::changes::{Callers, Entry, Library, Pair};
use crate::working::open::{self, Opened};
use crate::{Inputs, Result, Warning};

/// All of the callers' code counts, whatever part of the library is compared.
pub(super) fn open(inputs: &Inputs) -> Result<Opened> {
    let (namespaces, excluded_namespaces, mappings) = Default::default();
    let framework = inputs.one_framework().map(str::to_owned);
    let inputs = Inputs {
        framework,
        namespaces,
        excluded_namespaces,
        mappings,
        private: false,
        builds_folders: true,
        ..inputs.clone()
    };
    // A folder stands for its whole solution here, since a break that hits only a program hits the callers.
    let mut opened = open::opened(&inputs.plain_with_programs(&Journal::default())?, &Arc::default())?;
    opened.model.private = true;
    Ok(opened)
}

/// That of the program among them: the newest, and .NET Standard only if there is nothing else.
pub(super) fn framework(callers: &Opened) -> Option<String> {
    let built = callers.targeting.iter().map(|own| own.taken.clone());
    let all = built.chain(callers.model.inputs().filter_map(Module::target_framework));
    let rank = |name: &String| Some(Framework::parse(name)).map(|own| (own.family != Family::Standard, own));
    let known = all.filter_map(|name| super::frameworks::as_option(&name));
    // A project knows its platform and its assembly does not, so the projects go first.
    match callers.targeting.len() {
        0 => known.max_by_key(rank),
        projects => known.take(projects).max_by_key(rank),
    }
}

/// Says which of the callers' frameworks were not the one `compared`.
pub(super) fn note_other_frameworks(callers: &Opened, compared: &str, journal: &Journal) {
    let all = callers.targeting.iter().flat_map(|own| &own.frameworks);
    let others: BTreeSet<_> = all.filter(|name| Framework::parse(name) != Framework::parse(compared)).collect();
    if !others.is_empty() {
        let note =
            Warning::note(format_args!("the callers are taken to be on {compared}, and not on {}", some_of(others)));
        journal.warn(note.with_help("--framework names another"));
    }
}

/// Gives each change its users, and warns of all that would let a gate pass for the wrong reason.
pub(super) fn mark<'a>(
    model: &'a Model,
    library: &'a Library<'a>,
    versions: Pair<&Model>,
    entries: &mut [Entry<'a>],
    journal: &Journal,
) -> Result<()> {
    let callers = Callers::new(model, library)?;
    let mut missing = callers.mark(entries)?;
    let referring: Vec<_> = callers.modules().filter(|&module| callers.refers_to_library(module)).collect();
    let names = |modules: &mut dyn Iterator<Item = &Module>| {
        some_of(BTreeSet::from_iter(modules.map(|module| module.assembly_name.clone())))
    };
    let old = names(&mut versions.old.inputs());
    if callers.modules().next().is_none() {
        let message = format_args!("--used-by names only {}, which is what is compared", names(&mut model.inputs()));
        journal.warn(Warning::new(message).with_help("name the code that calls it"));
    } else if referring.is_empty() {
        let message = format_args!("nothing in {} refers to {old}, so no use is found", names(&mut callers.modules()));
        journal.warn(Warning::new(message).with_help("--used-by takes the code that was compiled against OLD"));
    }

    let hollow = names(&mut callers.modules().filter(|module| has_no_code(module)));
    if !hollow.is_empty() {
        let message = format_args!("uses within methods are not seen in {hollow}, which has only declarations");
        let help = "name the assembly that runs and not its reference assembly, or mend the project's errors";
        journal.warn(Warning::new(message).with_help(help));
    }
    // The framework derives from no package, and where it is what is compared, it is not missing.
    missing.retain(|name| !is_of_framework(name) && !name.starts_with(STUBS));
    if !missing.is_empty() && !referring.is_empty() {
        let message = format_args!("what the callers inherit through {} is not seen", some_of(missing));
        journal.warn(Warning::new(message).with_help("name the folder that holds those assemblies with --ref-dir"));
    }
    note_other_versions(&referring, versions.old, journal);
    Ok(())
}

/// A reference assembly, or what is made of a project with errors.
fn has_no_code(module: &Module) -> bool {
    let is_marked = module.is_reference_assembly();
    is_marked || module.metadata().rows::<rows::AssemblyRef>().any(|row| row.name().starts_with(STUBS))
}

fn is_of_framework(assembly: &str) -> bool {
    matches!(assembly, "mscorlib" | "netstandard" | "System") || assembly.starts_with("System.")
}

/// What changed between the callers' version and the old one is in no comparison.
fn note_other_versions(callers: &[&Module], old: &Model, journal: &Journal) {
    for library in old.inputs().filter(|module| module.has_manifest() && !module.is_of_dotnet()) {
        let is_other = |name: &AssemblyName| {
            name.name.eq_ignore_ascii_case(&library.assembly_name) && name.version != library.version
        };
        let others = callers.iter().filter_map(|caller| {
            let name = caller.metadata().rows().map(AssemblyName::of_reference).find(is_other)?;
            Some(format!("{} was built against {}", caller.assembly_name, dotted(name.version)))
        });
        let others = some_of(others);
        if !others.is_empty() {
            let (name, version) = (&library.assembly_name, dotted(library.version));
            journal.warn(Warning::note(format_args!("the old {name} is {version}, but {others}")));
        }
    }
}

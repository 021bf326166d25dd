//! One application, from its files to its findings.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::checks::Checker;
use super::finding::Finding;
use crate::base::diagnostics::{counted, some_of};
use crate::base::input::{Journal, OpenFile, Source};
use crate::getting::application::{Application, Role};
use crate::reading::ecma::Fault;
use crate::reading::ecma::pe::{self, Headers};
use crate::reading::model::Module;
use crate::working::linking::Linker;
use crate::{Error, ErrorKind, Result, Warning};

pub(super) struct Outcome {
    pub(super) findings: Vec<Finding>,
    pub(super) verified: Vec<PathBuf>,
}

pub(super) fn application(application: &Application, keeps_going: bool, journal: &Journal) -> Result<Outcome> {
    let linker = Linker::new(application, journal);
    let own: Vec<_> = (0..application.files.len()).filter(|&file| application.files[file].role == Role::Own).collect();
    // All threads would wait for the core library, which is also the largest file.
    let open = |&file: &usize| linker.open(file).ok().flatten().filter(|manifest| linker.is_loaded(manifest));
    let (_, manifests) = rayon::join(|| linker.core_library(), || Vec::from_par_iter(own.par_iter().filter_map(open)));

    let mut modules: Vec<_> = manifests.iter().flat_map(|manifest| linker.modules_of(manifest)).collect();
    modules.sort_by_key(|module| Reverse(module.size()));
    let mut results: Vec<_> =
        modules.into_iter().enumerate().par_bridge().map(|(at, own)| (at, module(&linker, own))).collect();
    results.sort_by_key(|&(at, _)| at);

    let mut findings = Vec::new();
    for result in linker.errors().cloned().map(Err).chain(results.into_iter().map(|(_, result)| result)) {
        match result {
            Ok(own) => findings.extend(own),
            Err(error) if keeps_going => journal.fail(error),
            Err(error) => return Err(error),
        }
    }
    note_forgotten(application, journal);
    let verified = manifests.iter().map(|manifest| manifest.source.path().to_owned()).collect();
    Ok(Outcome { findings, verified })
}

fn module<'a>(linker: &'a Linker<'a>, module: &'a Module) -> Result<Vec<Finding>> {
    if module.is_reference_assembly() {
        let error = Error::file(
            ErrorKind::Invalid,
            module.source.path(),
            "is a reference assembly, which has no code and does not load",
        );
        return Err(error.with_help("put the assembly that runs in its place, or mend the errors in its project"));
    }
    let mut checker = Checker::new(linker, module);
    let faults = checker.run()?.into_iter().map(|(fault, used_by)| {
        checker.afford(&fault)?;
        let ((kind, subject, reason), cause) = (checker.describe(&fault), checker.cause(&fault));
        let (assembly, uid, name) = (module.assembly_name.clone(), subject.uid, subject.name);
        checker.shapes.work.spend(uid.len() + name.len() + reason.len() + cause.advice.len());
        Ok(Finding { kind, assembly, uid, name, reason, used_by, suppressed: false, cause })
    });
    faults.collect()
}

/// They may be plug-ins, or left from an earlier build.
fn note_forgotten(application: &Application, journal: &Journal) {
    let is_managed = |file: &&Source| file.open(journal).is_ok_and(|file| Headers::read(&file).is_ok());
    let names: Vec<_> =
        application.forgotten.iter().filter(is_managed).filter_map(|file| file.path().file_name()).collect();
    if !names.is_empty() {
        let count = counted(names.len(), "assembly is", "assemblies are");
        let names = some_of(names.iter().map(|name| name.display()));
        let note = Warning::note(format_args!("{count} in no .deps.json, and not verified: {names}"));
        journal.warn(note.with_help("to verify a plug-in, name its folder, and the application's with --ref-dir"));
    }
}

/// A single-file application has no files to verify, and what lies beside it would seem to lack them.
pub(super) fn refuse_bundle(input: &Path, journal: &Journal) -> Result<()> {
    let is_bundle = |file: &Source| {
        let is_packed = |file: OpenFile| {
            matches!(Headers::read(&file), Err(Fault::Native)) && pe::is_single_file_application(&file)
        };
        !file.has_ending(&["dll", "so", "dylib", "pdb", "json", "xml"]) && file.open(journal).is_ok_and(is_packed)
    };
    let files = journal.list(input).unwrap_or_else(|_| vec![input.to_owned()]);
    let Some(bundle) = files.into_iter().filter(|file| journal.is_file(file)).map(Source::found).find(is_bundle) else {
        return Ok(());
    };
    let error = Error::file(
        ErrorKind::Invalid,
        bundle.path(),
        "is a single-file application, with its assemblies packed into it",
    );
    Err(error.with_help("verify the folder that it was published from, such as bin/Release/net10.0/linux-x64"))
}

//! The files and the arguments of each run of the compiler.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::Compiler;
use super::assemblies::{self, Assemblies};
use super::fault::{self, Fault};
use super::gaps::{Gaps, Loss};
use super::hollow;
use super::mend::Mender;
use super::names::Role;
use super::patch::Patch;
use crate::base::code::STUBS;
use crate::base::input::{Journal, absolute, text};
use crate::getting::sdk::dotnet::Ended;
use crate::getting::sdk::record::{self, Compilation};
use crate::getting::sdk::{Build, messages};
use crate::{Error, Result};

/// The ending of a folder beside an assembly, which has its stubs. What refers to the assembly needs those too.
const ENDING: &str = "stubs";

pub(super) struct Rounds<'a> {
    build: &'a Build,
    compilation: &'a Compilation,
    compiler: Compiler<'a>,
    /// The arguments, but for the source files.
    switches: Vec<String>,
    /// The stubs of the projects that this one refers to.
    inherited: Vec<PathBuf>,
    mender: Mender,
    stubs: Assemblies,
    /// The source of each stub assembly that has been compiled.
    compiled: Vec<String>,
    /// The position of each file, by the path that the compiler was last given for it.
    given: BTreeMap<PathBuf, usize>,
    folder: PathBuf,
}

impl<'a> Rounds<'a> {
    pub(super) fn new(
        build: &'a Build,
        compilation: &'a Compilation,
        arguments: &[String],
        compiler: Compiler<'a>,
    ) -> Result<Self> {
        let (journal, sources) = (Journal::default(), BTreeSet::from_iter(&build.sources));
        let (mut mender, mut switches, mut given) = (Mender::default(), Vec::new(), BTreeMap::new());
        mender.symbols.clone_from(&build.symbols);
        for argument in arguments {
            let path = absolute(&compilation.folder.join(argument.trim_matches('"')));
            if !(sources.contains(&path) || argument.trim_matches('"').ends_with(".cs") && path.is_file()) {
                switches.push(argument.to_owned());
            } else if !given.contains_key(&path) {
                let text = text::decode_lossy(&journal.read(&path)?).trim_start_matches('\u{feff}').to_owned();
                given.insert(path.clone(), mender.files.len());
                mender.files.push(Patch::new(path, text, &build.symbols));
            }
        }
        let beside = |library: &PathBuf| journal.list(&library.with_extension(ENDING)).unwrap_or_default();
        let mut inherited: Vec<_> = compilation.libraries.iter().flat_map(beside).collect();
        inherited.retain(|file| file.extension().is_some_and(|ending| ending == "dll"));
        let (folder, stubs) = (build.assembly.with_extension(ENDING), Assemblies::new(BTreeSet::new()));
        make_anew(&folder)?;
        Ok(Self {
            build,
            compilation,
            compiler,
            switches,
            inherited,
            mender,
            stubs,
            compiled: Vec::new(),
            given,
            folder,
        })
    }

    /// Whether a first round would only repeat the errors of the source as it is.
    pub(super) fn starts_as_given(&self) -> bool {
        self.inherited.is_empty() && !self.mender.files.iter().any(|file| file.is_changed)
    }

    /// The answer is no if nothing can be done about the errors.
    pub(super) fn mend(&mut self, log: &str) -> bool {
        let (errors, mut faults) = (messages::errors(log), BTreeSet::new());
        for message in &errors {
            if let Some((path, line, column)) = fault::place(message)
                && let Some(&file) = self.given.get(&absolute(&self.compilation.folder.join(path)))
            {
                let token = self.mender.files[file].token_at(line, column);
                faults.insert(Fault { file, token, code: message.code.clone(), text: message.text.clone() });
            }
        }
        if !faults.is_empty() {
            self.mender.mend(faults);
            return true;
        }
        // What a source generator writes cannot be patched.
        let had_generators = self.switches.extract_if(.., |own| is_switch(own, "analyzer:")).count() > 0;
        self.mender.gaps.losses.extend(errors.iter().find_map(|message| {
            let ((file, line, _), cause) = (fault::place(message)?, format!("{}: {}", message.code, message.text));
            Some(Loss { file: file.into(), line, what: "what source generators declare".to_owned(), cause })
        }));
        had_generators
    }

    /// Compiles those that have changed. Returns the end of one that failed.
    pub(super) fn compile_stubs(&mut self) -> Result<Option<Ended>> {
        self.stubs = Assemblies::new(self.mender.files.iter().flat_map(|file| file.edits.stubs()).cloned().collect());
        for assembly in 0..self.stubs.count() {
            let (source, out) = (self.stubs.source(assembly), self.stub_assembly(assembly));
            if self.compiled.get(assembly) == Some(&source) {
                continue;
            }
            record::write(&out.with_extension("cs"), &source)?;
            let own =
                "-nologo -nostdlib -target:library -refonly -deterministic -warn:0 -langversion:latest".split(' ');
            let references = self.switches.iter().filter(|own| is_switch(own, "reference:")).cloned();
            let mut arguments: Vec<_> =
                own.map(str::to_owned).chain(references).chain(self.references(assembly)).collect();
            arguments.extend([format!("-out:{}", quoted(&out)), quoted(&out.with_extension("cs"))]);
            let ended = (self.compiler)(&arguments)?;
            if !ended.is_success {
                return Ok(Some(ended));
            }
            self.compiled.truncate(assembly);
            self.compiled.push(source);
        }
        Ok(None)
    }

    pub(super) fn compile_declarations(&mut self) -> Result<Ended> {
        let mut arguments = self.switches.clone();
        arguments
            .extend(["-unsafe", "-warn:0"].map(str::to_owned).into_iter().chain(self.references(self.stubs.count())));
        arguments.extend(self.inherited.iter().map(|file| format!("-reference:__inherited={}", quoted(file))));
        let qualifiers = self.qualifiers();
        self.given.clear();
        for (position, file) in self.mender.files.iter_mut().enumerate().filter(|(_, file)| !file.is_left_out) {
            let mut path = file.original.clone();
            if let Some(copy) = file.copy(&self.stubs, &qualifiers) {
                // No wildcard for source files takes it, wherever the build lies.
                path = self.folder.join(format!("{position}.copy"));
                record::write(&path, format!("\u{feff}{copy}"))?;
            }
            arguments.push(quoted(&path));
            self.given.insert(absolute(&path), position);
        }
        (self.compiler)(&arguments)
    }

    /// Those of the stubs that stand in signatures, by their names. One that the source declares too is not among them.
    fn qualifiers(&self) -> BTreeMap<String, String> {
        let files = &self.mender.files;
        let stubs: BTreeSet<_> = files.iter().flat_map(|file| file.edits.stubs()).collect();
        let plain = stubs.into_iter().rev().filter(|stub| stub.role <= Role::Struct && stub.namespace.is_empty());
        let plain =
            plain.filter(|stub| !files.iter().any(|file| file.syntax.named(stub.simple_name()).next().is_some()));
        plain.map(|stub| (stub.full_name(), self.stubs.qualifier(stub, stub.path.len()))).collect()
    }

    /// Compiles once more for the private members. Where that fails, the reference assembly stays.
    fn add_private_members(&mut self) -> Result<Ended> {
        let assembly = &self.build.assembly;
        let outline = fs::read(assembly).map_err(|cause| Error::io("read", assembly, &cause))?;
        self.mender.files.iter_mut().for_each(|file| hollow::empty_bodies(&file.syntax, &mut file.edits));
        self.switches.retain(|own| !is_switch(own, "refonly"));
        self.switches.push("-target:library".to_owned());
        let ended = self.compile_declarations()?;
        if !ended.is_success {
            record::write(assembly, outline)?;
        }
        self.mender.gaps.has_private_members = ended.is_success;
        Ok(ended)
    }

    /// Goes on from a round without errors.
    pub(super) fn finish(mut self, success: Ended) -> Result<(Ended, Option<Gaps>)> {
        let comments = self.build.assembly.with_extension("xml");
        let text = fs::read_to_string(&comments);
        let ended = self.add_private_members()?;
        if !ended.is_success && !ended.blames_source() {
            return Ok((ended, None));
        }
        // A `cref` that is still not found is kept as text.
        if let Ok(text) = text {
            let aliases = (0..self.stubs.count()).map(|assembly| assemblies::alias(assembly) + "::");
            record::write(&comments, aliases.fold(text, |text, alias| text.replace(&alias, "")))?;
        }
        let copies = self.compilation.copies.iter().map(|(_, to)| to.with_extension(ENDING));
        for folder in copies.filter(|folder| *folder != self.folder) {
            make_anew(&folder)?;
            for file in (0..self.stubs.count()).map(|assembly| self.stub_assembly(assembly)) {
                let to = folder.join(file.file_name().unwrap_or_default());
                fs::copy(&file, &to).map_err(|cause| Error::io("write", &to, &cause))?;
            }
        }
        Ok((success, Some(self.mender.gaps)))
    }

    fn stub_assembly(&self, assembly: usize) -> PathBuf {
        let owner = self.build.assembly.file_stem().unwrap_or_default().to_string_lossy();
        self.folder.join(format!("{STUBS}.{owner}.{assembly}.dll"))
    }

    /// To the first `count` stub assemblies.
    fn references(&self, count: usize) -> impl Iterator<Item = String> {
        (0..count).map(|at| format!("-reference:{}={}", assemblies::alias(at), quoted(&self.stub_assembly(at))))
    }
}

fn is_switch(argument: &str, name: &str) -> bool {
    argument.strip_prefix(['/', '-']).is_some_and(|rest| rest.starts_with(name))
}

fn quoted(path: &Path) -> String {
    format!("\"{}\"", path.display())
}

fn make_anew(folder: &Path) -> Result<()> {
    let _ = fs::remove_dir_all(folder);
    fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))
}

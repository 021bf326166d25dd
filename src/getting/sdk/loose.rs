//! Source files that belong to no project. As in docfx, they see the newest .NET and the references that were given.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::compiler::{self, Failure};
use super::dotnet::{Dotnet, missing_sdk};
use super::options::{Request, short_key};
use super::record::{self, Compilation, Record, Records};
use super::watch::{Seen, Watch};
use super::{Build, Language, conditional, packs};
use crate::base::diagnostics::counted;
use crate::base::input::{Journal, absolute};
use crate::{Error, ErrorKind, Result};

/// What a new library in Visual Basic imports.
const IMPORTS: &str = "Microsoft.VisualBasic,System,System.Collections,System.Collections.Generic,System.Diagnostics,\
    System.Linq,System.Xml.Linq,System.Threading.Tasks";

pub(super) fn build(
    language: Language,
    files: &[PathBuf],
    references: &[PathBuf],
    request: &Request,
    journal: &Journal,
) -> Result<Record> {
    let given: Vec<_> = references.iter().map(|file| absolute(file)).collect();
    let work = record::work_folder(&absolute(Path::new(".")));
    let folder = work.join(format!("sources-{}", short_key(&(files, &given, request.key()))));
    let state = folder.with_extension("state");
    let scratch = Journal::default();
    let is_current = |record: &&Record| {
        record.suits(request) && record.plan.still_holds(&scratch) && record.content.still_holds(&scratch)
    };
    let mut records = Records::load(&state);
    if let Some(record) = records.builds.values().find(is_current).filter(|_| !request.options.rebuild) {
        record.tell(journal);
        return Ok(record.clone());
    }

    let (dotnets, _lock) = (Dotnet::all(&scratch)?, record::lock(&work)?);
    fs::create_dir_all(&folder).map_err(|cause| Error::io("create", &folder, &cause))?;
    let mut record = plan(language, files, given, request, &folder, &dotnets)?;
    let _busy = request.busy_with(&counted(files.len(), "source file", "source files"));
    compiler::run(&mut record, request).map_err(|(Failure::InSource(error) | Failure::InToolchain(error))| {
        let help = "source files see .NET alone: name what else they use with --ref-dir, or `references` in docfx.json";
        let other = error.help().map(|other| format!(". Or {other}")).unwrap_or_default();
        error.with_help(format_args!("{help}{other}"))
    })?;
    records.builds = [(String::new(), record.clone())].into();
    records.save(&state)?;
    record.tell(journal);
    Ok(record)
}

/// Does what MSBuild does for a project: finds the compiler and the references, and writes down the arguments.
fn plan(
    language: Language,
    files: &[PathBuf],
    given: Vec<PathBuf>,
    request: &Request,
    folder: &Path,
    dotnets: &[Dotnet],
) -> Result<Record> {
    let journal = Journal::default();
    let roots = dotnets.iter().filter_map(|dotnet| Some((dotnet, dotnet.root(&folder.join("sdks.log"))?)));
    let with_sdk = roots.into_iter().find(|(_, root)| packs::newest(&root.join("sdk"), &journal).is_some());
    let (dotnet, root) = with_sdk.ok_or_else(|| missing_sdk("`dotnet` has none"))?;
    let (sdks, packs) = (root.join("sdk"), packs::folder(&root));
    let none_in = |place: &Path| missing_sdk(format_args!("there is none in {}", place.display()));
    let sdk = packs::newest(&sdks, &journal).ok_or_else(|| none_in(&sdks))?;
    let pack = packs::newest(&packs, &journal).and_then(|pack| packs::references(&pack, &journal));
    let pack = pack.ok_or_else(|| none_in(&packs))?;

    let mut references = packs::libraries(&pack, &journal)?;
    references.extend((language == Language::FSharp).then(|| sdk.join("FSharp").join("FSharp.Core.dll")));
    let installed: BTreeSet<_> = references.iter().filter_map(|file| Some(file.file_name()?.to_owned())).collect();
    let libraries: Vec<_> =
        given.into_iter().filter(|file| file.file_name().is_some_and(|name| !installed.contains(name))).collect();
    references.extend_from_slice(&libraries);

    let constants = request.properties.get("defineconstants").copied().unwrap_or_default();
    let symbols = constants.split([';', ',']).map(str::trim).filter(|symbol| !symbol.is_empty());
    let symbols = symbols.chain(conditional::symbols(files, &journal));
    let name = match language {
        Language::CSharp => "Sources.dll",
        Language::VisualBasic => "Sources.Vb.dll",
        Language::FSharp => "Sources.Fs.dll",
    };
    let build = Build {
        assets: None,
        assembly: folder.join(name),
        language,
        is_loose: true,
        frameworks: Vec::new(),
        project: PathBuf::new(),
        framework: pack.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        references,
        sources: files.to_vec(),
        symbols: symbols.map(str::to_owned).collect(),
        root_namespace: String::new(),
    };
    let compilation = Compilation {
        host: dotnet.program.clone(),
        compiler: sdk.join(language.compiler()),
        folder: folder.to_owned(),
        arguments: folder.join("dllmeta.rsp"),
        libraries,
        surface: None,
        copies: Vec::new(),
        is_outline: false,
        gaps: None,
    };
    record::write(&compilation.arguments, arguments(&build, name)?)?;
    Ok(Record {
        subject: if let [only] = files { only.clone() } else { "the set of source files".into() },
        build,
        needs: Vec::new(),
        compilation: Some(compilation),
        is_empty: false,
        is_restored: false,
        plan: Seen::now([Watch::Dotnet, Watch::Recipe, Watch::Folder(sdks), Watch::Folder(packs)].into(), &journal),
        content: Seen::default(),
    })
}

fn arguments(build: &Build, name: &str) -> Result<String> {
    let own = match build.language {
        Language::CSharp => "-nostdlib -unsafe -langversion:preview -warn:0 -fullpaths",
        Language::VisualBasic => {
            "-nostdlib -nosdkpath -vbruntime* -optioninfer -nowarn -quiet -define:_MYTYPE=\\\"Empty\\\""
        }
        Language::FSharp => {
            "--noframework --targetprofile:netcore --nocopyfsharpcore --warn:0 --fullpaths --flaterrors"
        }
    };
    // F# takes each line as it stands, and has two dashes.
    let (dash, quote) = if build.language == Language::FSharp { ("--", "") } else { ("-", "\"") };
    let mut lines: Vec<_> = own.split(' ').map(str::to_owned).collect();
    let common = ["nologo", "utf8output", "target:library", "deterministic", "debug:portable"];
    lines.extend(common.map(|switch| [dash, switch].concat()));
    lines.extend([format!("{dash}out:{name}"), format!("{dash}doc:{}", name.replace(".dll", ".xml"))]);
    lines.extend((build.language == Language::VisualBasic).then(|| format!("-imports:{IMPORTS}")));
    let mut add = |switch: &str, value: &str| {
        if value.contains(['\n', '\r']) || (value.contains('"') && !quote.is_empty()) {
            return Err(Error::file(
                ErrorKind::Invalid,
                value.as_ref(),
                "has a character that the compiler cannot be given",
            ));
        }
        lines.push([if switch.is_empty() { "" } else { dash }, switch, quote, value, quote].concat());
        Ok(())
    };
    build.symbols.iter().try_for_each(|symbol| add("define:", symbol))?;
    build.references.iter().try_for_each(|file| add("reference:", &file.to_string_lossy()))?;
    build.sources.iter().try_for_each(|file| add("", &file.to_string_lossy()))?;
    Ok(lines.join("\n"))
}

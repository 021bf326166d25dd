//! Where .NET and .NET Framework are installed.

use std::path::{Path, PathBuf};

use crate::base::input::Journal;

/// Where installers and distributions put .NET, below the root of the file system.
const USUAL: [&str; 8] = [
    "usr/share/dotnet",
    "usr/lib/dotnet",
    "usr/lib64/dotnet",
    "usr/local/share/dotnet",
    "snap/dotnet-sdk/current",
    "opt/homebrew/opt/dotnet/libexec",
    "usr/local/opt/dotnet/libexec",
    "home/linuxbrew/.linuxbrew/opt/dotnet/libexec",
];

/// Where Mono keeps a folder `4.8-api` for each version of .NET Framework.
const MONO: [&str; 3] =
    ["usr/lib/mono", "usr/local/lib/mono", "Library/Frameworks/Mono.framework/Versions/Current/lib/mono"];

#[derive(Default)]
pub(super) struct Homes {
    /// Each has `packs/` or `shared/`.
    pub(super) dotnet: Vec<PathBuf>,
    /// Each has a folder for each version of .NET Framework.
    pub(super) framework: Vec<PathBuf>,
}

impl Homes {
    pub(super) fn find(journal: &Journal) -> Self {
        let variable = |name: &str| journal.variable(name).map(PathBuf::from);
        let system = if cfg!(windows) { Self::on_windows(journal) } else { Self::on_unix(journal, Path::new("/")) };
        let named = ["DOTNET_ROOT".to_owned(), format!("DOTNET_ROOT_{}", architecture().to_uppercase())];
        let brewed = variable("HOMEBREW_PREFIX").map(|prefix| prefix.join("opt/dotnet/libexec"));
        let own = variable(if cfg!(windows) { "USERPROFILE" } else { "HOME" }).map(|user| user.join(".dotnet"));
        let places = named.iter().filter_map(|name| variable(name)).chain(on_path(journal).into_iter().flatten());
        let mut dotnet = Vec::new();
        for home in places.chain(system.dotnet).chain(brewed).chain(own).filter_map(|place| journal.real_path(&place)) {
            if !dotnet.contains(&home) {
                dotnet.push(home);
            }
        }
        Self { dotnet, framework: system.framework }
    }

    pub(super) fn on_unix(journal: &Journal, root: &Path) -> Self {
        let registers = [format!("install_location_{}", architecture()), "install_location".to_owned()];
        let registered = registers.iter().filter_map(|name| {
            let bytes = journal.read(&root.join("etc/dotnet").join(name)).ok()?;
            Some(str::from_utf8(&bytes).ok()?.lines().next()?.trim()).filter(|line| !line.is_empty()).map(PathBuf::from)
        });
        let dotnet = registered.chain(USUAL.map(|place| root.join(place))).collect();
        Self { dotnet, framework: MONO.map(|place| root.join(place)).into() }
    }

    fn on_windows(journal: &Journal) -> Self {
        let below = |variable, place| Some(Path::new(&journal.variable(variable)?).join(place));
        let framework = [
            below("ProgramFiles(x86)", r"Reference Assemblies\Microsoft\Framework\.NETFramework"),
            below("SystemRoot", r"Microsoft.NET\Framework"),
        ];
        Self {
            dotnet: Vec::from_iter(below("ProgramFiles", "dotnet")),
            framework: framework.into_iter().flatten().collect(),
        }
    }
}

/// As .NET spells it.
pub(super) fn architecture() -> &'static str {
    match std::env::consts::ARCH {
        "x86_64" => "x64",
        "aarch64" => "arm64",
        other => other,
    }
}

/// The folder of the program itself, since what is on the path is often a link to it. Homebrew's leads to a script in
/// `bin/`, with .NET in `libexec/` beside that.
fn on_path(journal: &Journal) -> Option<[PathBuf; 2]> {
    let (path, name) = (journal.variable("PATH")?, format!("dotnet{}", std::env::consts::EXE_SUFFIX));
    let program = std::env::split_paths(&path).find_map(|folder| journal.real_path(&folder.join(&name)))?;
    let folder = program.parent()?;
    Some([folder.to_owned(), folder.with_file_name("libexec")])
}

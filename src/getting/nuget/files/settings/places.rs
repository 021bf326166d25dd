//! Where NuGet looks for its settings.

use std::path::{Path, PathBuf};

use crate::base::input::{Directory, Journal};

/// The spellings that NuGet tries in a folder.
const FILE_NAMES: [&str; 3] = ["nuget.config", "NuGet.config", "NuGet.Config"];

/// The files that exist, the nearest first.
pub(super) struct Places {
    /// Of the current folder and each above it.
    pub(super) folders: Vec<PathBuf>,
    pub(super) user: Vec<PathBuf>,
    pub(super) machine: Vec<PathBuf>,
    /// An administrator's `NuGetDefaults.config`.
    pub(super) defaults: Option<PathBuf>,
}

impl Places {
    pub(super) fn find(journal: &Journal) -> Self {
        let variable = |name| journal.variable(name).map(PathBuf::from);
        // Asking for the real path tells the journal which folder is the current one.
        let current = journal.real_path(Path::new(".")).and_then(|_| std::env::current_dir().ok()).unwrap_or_default();
        let (user, machine) = match std::env::consts::OS {
            "windows" => (variable("APPDATA"), variable("ProgramFiles(x86)").or_else(|| variable("ProgramFiles"))),
            system => {
                let usual = if system == "macos" { "/Library/Application Support" } else { "/etc/opt" };
                let machine = variable("NUGET_COMMON_APPLICATION_DATA").or(Some(usual.into()));
                (home(journal).map(|home| home.join(".nuget")), machine)
            }
        };
        let file = |folder: &Path, name: &str| Some(folder.join(name)).filter(|file| journal.is_file(file));
        let all_in = |folder: PathBuf| {
            let files = Directory::on_disk(folder).files(journal, &["config"]).unwrap_or_default();
            files.into_iter().map(|file| file.path().to_owned())
        };
        let [user, machine] = [user, machine].map(|folder| folder.map(|folder| folder.join("NuGet")));
        let of_user = |user: PathBuf| file(&user, "NuGet.Config").into_iter().chain(all_in(user.join("config")));
        Self {
            folders: current.ancestors().filter_map(|own| FILE_NAMES.iter().find_map(|name| file(own, name))).collect(),
            user: user.into_iter().flat_map(of_user).collect(),
            machine: machine.iter().flat_map(|machine| all_in(machine.join("Config"))).collect(),
            defaults: machine.and_then(|machine| file(&machine, "NuGetDefaults.config")),
        }
    }
}

/// Where `.nuget` and `.dotnet` are.
pub(in crate::getting::nuget) fn home(journal: &Journal) -> Option<PathBuf> {
    let user = || journal.variable(if cfg!(windows) { "USERPROFILE" } else { "HOME" });
    journal.variable("DOTNET_CLI_HOME").or_else(user).map(PathBuf::from)
}

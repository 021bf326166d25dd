//! `NuGet.Config`, in the layers that NuGet reads: the machine's, the user's, and each folder's down to the current one.

use std::collections::HashSet;
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};

use crate::base::input::text::Element;
use crate::base::input::{Directory, Journal};
use crate::getting::http::Credentials;
use crate::{Error, ErrorKind, Result};

/// The spellings that NuGet tries in a folder.
const FILE_NAMES: [&str; 3] = ["nuget.config", "NuGet.config", "NuGet.Config"];

const PACKAGES_FOLDER: &str = "globalPackagesFolder";

/// A folder or a URL, which may hold a password.
#[derive(Clone)]
pub(in crate::getting::nuget) struct NamedSource {
    pub(in crate::getting::nuget) name: String,
    pub(in crate::getting::nuget) location: String,
}

/// The items of one section by their keys, those of the nearest file first.
struct Section<T>(Vec<(String, T)>);

#[derive(Default)]
pub(in crate::getting::nuget) struct Settings {
    sources: Section<String>,
    disabled: Section<()>,
    /// The patterns of each source, in lower case.
    mapping: Section<Vec<String>>,
    /// `None` where the password is encrypted, which only its Windows user can undo.
    credentials: Section<Option<Credentials>>,
    folders: Section<PathBuf>,
    fallback_folders: Section<PathBuf>,
}

impl Settings {
    pub(in crate::getting::nuget) fn read(journal: &Journal) -> Result<Self> {
        let mut settings = Self::default();
        for file in files(journal).iter().rev() {
            settings.lay_over(journal, file, &journal.read(file)?)?;
        }
        Ok(settings)
    }

    pub(super) fn lay_over(&mut self, journal: &Journal, file: &Path, bytes: &[u8]) -> Result<()> {
        super::read_xml(file, bytes, |root| self.lay_tree_over(journal, file, root))
    }

    fn lay_tree_over(&mut self, journal: &Journal, file: &Path, root: Element) -> Result<()> {
        if !root.is("configuration") {
            return Err(Error::file(ErrorKind::Invalid, file, "does not have <configuration> as its root"));
        }
        let value = |item: Element| Some(expand(item.attribute("value")?.trim(), |name| journal.variable(name)));
        let secret = |item: Element| Some(expand(item.attribute("value")?, unrecorded));
        let folder =
            |item: Element| Some(file.with_file_name("").join(value(item)?.replace('\\', path::MAIN_SEPARATOR_STR)));
        let location = |item: Element| match secret(item)? {
            url if url.contains("://") => Some(url.trim().to_owned()),
            _ => Some(folder(item)?.to_string_lossy().into_owned()),
        };
        let patterns = |item: Element| {
            Some(item.all("package").filter_map(|one| Some(one.attribute("pattern")?.trim().to_lowercase())).collect())
        };
        let credentials = |item: Element| {
            let setting = |key: &str| {
                secret(
                    item.all("add")
                        .find(|add| add.attribute("key").is_some_and(|own| own.eq_ignore_ascii_case(key)))?,
                )
            };
            let pair = setting("Username").zip(setting("ClearTextPassword"));
            Some(pair.map(|(name, password)| Credentials::basic(name, password)))
        };
        self.sources.lay_over(root.all("packageSources"), Some("add"), location);
        // NuGet does not look at the value.
        self.disabled.lay_over(root.all("disabledPackageSources"), Some("add"), |_| Some(()));
        self.mapping.lay_over(root.all("packageSourceMapping"), Some("packageSource"), patterns);
        self.credentials.lay_over(root.all("packageSourceCredentials"), None, credentials);
        // The other settings there may hold a proxy's password.
        let is_packages_folder =
            |item: Element| item.attribute("key").is_some_and(|key| key.eq_ignore_ascii_case(PACKAGES_FOLDER));
        self.folders
            .lay_over(root.all("config"), Some("add"), |item| is_packages_folder(item).then(|| folder(item))?);
        self.fallback_folders.lay_over(root.all("fallbackPackageFolders"), Some("add"), folder);
        Ok(())
    }

    /// Disabled ones too.
    pub(in crate::getting::nuget) fn sources(&self) -> impl Iterator<Item = NamedSource> {
        self.sources.0.iter().map(|(name, location)| NamedSource { name: name.clone(), location: location.clone() })
    }

    pub(in crate::getting::nuget) fn is_disabled(&self, source: &str) -> bool {
        self.disabled.get(source).is_some()
    }

    /// Whether a package may come from this source: of all patterns that match its ID, the source has the longest.
    pub(in crate::getting::nuget) fn is_mapped(&self, lower_id: &str, source: &str) -> bool {
        let strength = |pattern: &String| match pattern.strip_suffix('*') {
            Some(prefix) => lower_id.starts_with(prefix).then_some(prefix.len()),
            None => (pattern == lower_id).then_some(usize::MAX),
        };
        let best = |patterns: &Vec<String>| patterns.iter().filter_map(strength).max();
        let own = self.mapping.get(source).and_then(best);
        let all = self.mapping.0.iter().map(|(_, patterns)| patterns);
        self.mapping.0.is_empty() || (own.is_some() && own == all.filter_map(best).max())
    }

    /// The environment goes before the files.
    pub(in crate::getting::nuget) fn credentials(&self, source: &str) -> Option<Credentials> {
        let variable = unrecorded(&format!("NuGetPackageSourceCredentials_{source}"));
        variable.and_then(|value| credentials_in(value.to_str()?)).or_else(|| self.credentials.get(source)?.clone())
    }

    pub(in crate::getting::nuget) fn has_unreadable_credentials(&self, source: &str) -> bool {
        self.credentials.get(source).is_some_and(Option::is_none)
    }

    pub(in crate::getting::nuget) fn packages_folder(&self) -> Option<&PathBuf> {
        self.folders.get(PACKAGES_FOLDER)
    }

    pub(in crate::getting::nuget) fn fallback_folders(&self) -> impl Iterator<Item = &PathBuf> {
        self.fallback_folders.0.iter().map(|(_, folder)| folder)
    }
}

impl<T> Default for Section<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Section<T> {
    /// An item is an element `tag` with a `key`. Without a tag, its own name is its key.
    fn lay_over<'a>(
        &mut self,
        sections: impl Iterator<Item = Element<'a>>,
        tag: Option<&str>,
        read: impl Fn(Element) -> Option<T>,
    ) {
        let mut nearer = Vec::new();
        for item in sections.flat_map(Element::children) {
            let key = match tag {
                Some(tag) => item.attribute("key").filter(|_| item.is(tag)).map(str::to_owned),
                None => Some(unescaped_name(item.name())),
            };
            if item.is("clear") {
                nearer.clear();
                self.0.clear();
            } else {
                nearer.extend(key.zip(read(item)));
            }
        }
        let mut seen = HashSet::new();
        self.0.splice(..0, nearer);
        self.0.retain(|(key, _)| seen.insert(key.to_lowercase()));
    }

    fn get(&self, key: &str) -> Option<&T> {
        self.0.iter().find(|(own, _)| own.eq_ignore_ascii_case(key)).map(|(_, value)| value)
    }
}

/// Where `.nuget` and `.dotnet` are.
pub(in crate::getting::nuget) fn home(journal: &Journal) -> Option<PathBuf> {
    let user = || journal.variable(if cfg!(windows) { "USERPROFILE" } else { "HOME" });
    journal.variable("DOTNET_CLI_HOME").or_else(user).map(PathBuf::from)
}

/// The nearest first.
fn files(journal: &Journal) -> Vec<PathBuf> {
    let variable = |name| journal.variable(name).map(PathBuf::from);
    // Asking for the real path tells the journal which folder is the current one.
    let current = journal.real_path(Path::new(".")).and_then(|_| std::env::current_dir().ok()).unwrap_or_default();
    let (user, machine) = match std::env::consts::OS {
        "windows" => (variable("APPDATA"), variable("ProgramFiles(x86)")),
        system => {
            let usual = if system == "macos" { "/Library/Application Support" } else { "/etc/opt" };
            (
                home(journal).map(|home| home.join(".nuget")),
                variable("NUGET_COMMON_APPLICATION_DATA").or(Some(usual.into())),
            )
        }
    };
    let user = user.map(|folder| folder.join("NuGet"));
    let single = |folder: &Path| FILE_NAMES.iter().map(|name| folder.join(name)).find(|file| journal.is_file(file));
    let mut files: Vec<_> = current.ancestors().chain(user.as_deref()).filter_map(single).collect();
    let more =
        user.map(|user| user.join("config")).into_iter().chain(machine.map(|all| all.join("NuGet").join("Config")));
    let more = more.filter_map(|folder| Directory::on_disk(folder).files(journal, &["config"]).ok()).flatten();
    files.extend(more.map(|file| file.path().to_owned()));
    files
}

/// `%NAME%` is a variable on every system, and stays as it is if that is not set.
fn expand(mut text: &str, variable: impl Fn(&str) -> Option<OsString>) -> String {
    let mut expanded = String::new();
    while let Some((before, rest)) = text.split_once('%') {
        let found = rest.split_once('%').and_then(|(name, after)| Some((variable(name)?, after)));
        let (value, after) = found.unwrap_or(("%".into(), rest));
        expanded.extend([before, &value.to_string_lossy()]);
        text = after;
    }
    expanded + text
}

/// For a password or a URL. The journal would store a piece of one that has two `%` in it as a variable's name, and a run
/// that asks a server is never skipped in any case.
fn unrecorded(name: &str) -> Option<OsString> {
    std::env::var_os(name)
}

/// A source's name is an element's name, with `_x0020_` for a character that XML forbids there.
fn unescaped_name(mut name: &str) -> String {
    let mut unescaped = String::new();
    while let Some((before, rest)) = name.split_once("_x") {
        let escape = rest.split_at_checked(4).and_then(|(digits, after)| {
            Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?.to_string(), after.strip_prefix('_')?))
        });
        let (text, after) = escape.unwrap_or(("_x".to_owned(), rest));
        unescaped.extend([before, &text]);
        name = after;
    }
    unescaped + name
}

/// `Username=NAME;Password=SECRET`, which `;ValidAuthenticationTypes=...` may follow.
fn credentials_in(variable: &str) -> Option<Credentials> {
    let (variable, lower) = (variable.trim(), variable.trim().to_ascii_lowercase());
    let password = lower.starts_with("username=").then(|| lower.find("password="))??;
    let end = lower.rfind(";validauthenticationtypes=").unwrap_or(lower.len());
    let name = variable.get("username=".len()..password)?.trim_end().strip_suffix(';')?;
    Some(Credentials::basic(name, variable.get(password + "password=".len()..end)?))
}

//! `NuGet.Config`, in the layers that NuGet reads: the machine's, the user's, and each folder's down to the current one.

mod login;
mod places;
mod section;

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};

pub(in crate::getting::nuget) use login::Login;
use places::Places;
pub(in crate::getting::nuget) use places::home;
use section::{Section, key_of};
use url::Url;

use crate::base::input::Journal;
use crate::base::input::text::Element;
use crate::getting::http::{self, Route};
use crate::{Error, ErrorKind, Result};

#[derive(Clone, Default)]
pub(in crate::getting::nuget) struct NamedSource {
    pub(in crate::getting::nuget) name: String,
    /// A folder or a URL, which may hold a password.
    pub(in crate::getting::nuget) location: String,
    pub(in crate::getting::nuget) is_enabled: bool,
    pub(in crate::getting::nuget) allows_http: bool,
    pub(in crate::getting::nuget) accepts_any_certificate: bool,
    /// Whether the URL depends on the environment in a way that the journal does not know.
    pub(in crate::getting::nuget) has_unrecorded_variable: bool,
    is_v3: bool,
    is_of_machine: bool,
}

/// Whose a file is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Level {
    Machine,
    User,
    Folder,
}

#[derive(Default)]
pub(in crate::getting::nuget) struct Settings {
    sources: Section<NamedSource>,
    /// Those of `NuGetDefaults.config`, which no other file clears or disables.
    default_sources: Vec<NamedSource>,
    disabled: Section<()>,
    /// The patterns of each source, all in lower case.
    mapping: Section<Vec<String>>,
    logins: Section<Login>,
    /// `None` where a nearer file has an empty value.
    packages_folder: Section<Option<PathBuf>>,
    fallback_folders: Section<PathBuf>,
    /// The user's `<config>`, by its keys in lower case.
    user_config: Section<String>,
}

impl Settings {
    pub(in crate::getting::nuget) fn read(journal: &Journal) -> Result<Self> {
        let Places { folders, user, machine, defaults } = Places::find(journal);
        let mut settings = Self::default();
        for (level, files) in [(Level::Machine, machine), (Level::User, user), (Level::Folder, folders)] {
            for file in files.iter().rev() {
                settings.lay_over(journal, file, &journal.read(file)?, level)?;
            }
        }
        if let Some(file) = defaults {
            let mut own = Self::default();
            own.lay_over(journal, &file, &journal.read(&file)?, Level::Machine)?;
            let disabled: Vec<_> = own.disabled.nearest_first().map(|(key, ())| key.to_lowercase()).collect();
            let judged = |source: NamedSource| NamedSource {
                is_enabled: !disabled.contains(&source.name.to_lowercase()),
                ..source
            };
            settings.default_sources = own.sources().into_iter().map(judged).collect();
        }
        Ok(settings)
    }

    pub(super) fn lay_over(&mut self, journal: &Journal, file: &Path, bytes: &[u8], level: Level) -> Result<()> {
        super::read_xml(file, bytes, |root| self.lay_tree_over(journal, file, root, level))
    }

    fn lay_tree_over(&mut self, journal: &Journal, file: &Path, root: Element, level: Level) -> Result<()> {
        if !root.is("configuration") {
            return Err(Error::file(ErrorKind::Invalid, file, "does not have <configuration> as its root"));
        }
        let folder = |item: Element| {
            // To the journal a variable that is empty is not set.
            let value =
                expand(item.attribute("value")?.trim(), |name| journal.variable(name).or_else(|| unrecorded(name)));
            (!value.is_empty()).then(|| file.with_file_name("").join(value.replace('\\', path::MAIN_SEPARATOR_STR)))
        };
        let source = |item: Element| {
            let is = |name, value: &str| item.attribute(name).is_some_and(|own| own.trim().eq_ignore_ascii_case(value));
            let (name, url) = (key_of(item)?, secret(item).filter(|value| value.contains("://")));
            let source = NamedSource {
                name: name.clone(),
                has_unrecorded_variable: url.is_some() && url.as_deref() != item.attribute("value"),
                location: match url {
                    Some(url) => url.trim().to_owned(),
                    None => folder(item).unwrap_or_default().to_string_lossy().into_owned(),
                },
                is_enabled: true,
                allows_http: is("allowInsecureConnections", "true"),
                accepts_any_certificate: is("disableTLSCertificateValidation", "true"),
                is_v3: is("protocolVersion", "3"),
                is_of_machine: level == Level::Machine,
            };
            Some((name, source))
        };
        let patterns = |item: Element| {
            let key = item.attribute("key").filter(|_| item.is("packageSource"))?.trim().to_lowercase();
            Some((
                key,
                item.all("package").filter_map(|one| Some(one.attribute("pattern")?.trim().to_lowercase())).collect(),
            ))
        };
        let config_key = |item: Element| key_of(item).map(|key| key.to_lowercase());
        self.sources.lay_over(root, "packageSources", source);
        // NuGet does not look at the value.
        self.disabled.lay_over(root, "disabledPackageSources", |item| Some((key_of(item)?, ())));
        self.mapping.lay_over(root, "packageSourceMapping", patterns);
        self.logins.lay_over(root, "packageSourceCredentials", |item| Some(Login::of_element(item)));
        self.fallback_folders.lay_over(root, "fallbackPackageFolders", |item| key_of(item).zip(folder(item)));
        // The other settings there may hold a proxy's password, which the journal must not see.
        self.packages_folder.lay_over(root, "config", |item| {
            config_key(item).filter(|key| key == "globalpackagesfolder").map(|key| (key, folder(item)))
        });
        if level == Level::User {
            self.user_config.lay_over(root, "config", |item| config_key(item).zip(secret(item)));
        }
        Ok(())
    }

    /// Disabled ones too. Of those whose keys differ only in case it has the nearest, unless only a further one is V3.
    pub(in crate::getting::nuget) fn sources(&self) -> Vec<NamedSource> {
        let disabled: HashMap<_, _> = self.disabled.nearest_first().collect();
        let (mut sources, mut places) = (Vec::<NamedSource>::new(), HashMap::new());
        for (key, source) in self.sources.nearest_first() {
            let source = NamedSource { is_enabled: !disabled.contains_key(key), ..source.clone() };
            let at = *places.entry(key.to_lowercase()).or_insert(sources.len());
            match sources.get_mut(at) {
                Some(nearer) if source.is_v3 && !nearer.is_v3 => *nearer = source,
                Some(_) => {}
                None => sources.push(source),
            }
        }
        let is_new = |default: &&NamedSource| {
            !places.contains_key(&default.name.to_lowercase())
                && !sources.iter().any(|own| own.location.eq_ignore_ascii_case(&default.location))
        };
        let defaults: Vec<_> = self.default_sources.iter().filter(is_new).cloned().collect();
        let at = sources.iter().position(|source| source.is_of_machine).unwrap_or(sources.len());
        sources.splice(at..at, defaults);
        sources.retain(|source| !source.location.is_empty());
        sources
    }

    /// A source that the user names has the settings of the one that has this key or URL.
    pub(in crate::getting::nuget) fn source_for(&self, given: &str) -> NamedSource {
        let plain =
            |text: &str| Url::parse(text).ok().map(|url| http::without_credentials(&url).as_str().to_lowercase());
        let (sources, url) = (self.sources(), plain(given));
        let by_location = || {
            let known =
                sources.iter().find(|own| own.location == given || (url.is_some() && plain(&own.location) == url));
            NamedSource {
                location: given.to_owned(),
                has_unrecorded_variable: false,
                ..known.cloned().unwrap_or_default()
            }
        };
        sources.iter().find(|own| own.name.to_lowercase() == given.to_lowercase()).cloned().unwrap_or_else(by_location)
    }

    /// Whether a package may come from this source: of all patterns that match its ID, the source has the longest.
    pub(in crate::getting::nuget) fn is_mapped(&self, lower_id: &str, source: &str) -> bool {
        let strength = |pattern: &String| match pattern.split_once('*') {
            Some((prefix, _)) => lower_id.starts_with(prefix).then_some(prefix.len()),
            None => (pattern == lower_id).then_some(usize::MAX),
        };
        let best = |patterns: &Vec<String>| patterns.iter().filter_map(strength).max();
        let own = self.mapping.get(&source.to_lowercase()).and_then(best);
        let all: Vec<_> = self.mapping.nearest_first().map(|(_, patterns)| best(patterns)).collect();
        all.into_iter().max().is_none_or(|strongest| own.is_some() && own == strongest)
    }

    /// The environment goes before the files.
    pub(in crate::getting::nuget) fn login(&self, source: &str) -> Login {
        let variable = unrecorded(&format!("NuGetPackageSourceCredentials_{source}"));
        let login = variable.and_then(|value| Login::of_variable(value.to_str()?));
        login.or_else(|| self.logins.get(source).cloned()).unwrap_or(Login::Absent)
    }

    /// NuGet takes a proxy only from the user's files, so that no repository can have a password sent through its own.
    pub(in crate::getting::nuget) fn route(&self) -> Route {
        let value = |key| Some(self.user_config.get(key)?.trim().to_owned()).filter(|value| !value.is_empty());
        Route { proxy: value("http_proxy"), no_proxy: value("no_proxy").unwrap_or_default(), ..Route::default() }
    }

    pub(in crate::getting::nuget) fn packages_folder(&self) -> Option<&PathBuf> {
        self.packages_folder.get("globalpackagesfolder")?.as_ref()
    }

    pub(in crate::getting::nuget) fn fallback_folders(&self) -> impl Iterator<Item = &PathBuf> {
        self.fallback_folders.nearest_first().map(|(_, folder)| folder)
    }
}

/// The `<add>` with this key in any letter case.
fn setting<'d>(parent: Element<'d>, key: &str) -> Option<Element<'d>> {
    parent.children().find(|&item| key_of(item).is_some_and(|own| own.eq_ignore_ascii_case(key)))
}

/// The value of an `<add>` that may hold a password.
fn secret(item: Element) -> Option<String> {
    Some(expand(item.attribute("value")?, unrecorded))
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

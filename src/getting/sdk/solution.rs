//! The projects that a solution lists, and how it has each of them built.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use super::paths::{native, spelled};
use crate::base::input::text::Element;
use crate::base::input::{Journal, absolute, has_ending, text};
use crate::{Error, ErrorKind, Result};

/// A solution's name for the platform that projects call `AnyCPU`.
const ANY_CPU: &str = "Any CPU";

#[derive(Default, PartialEq)]
pub(super) struct Solution {
    /// Absolute. Of a filter, the solution that it selects from.
    pub(super) path: PathBuf,
    /// Each as a configuration and a platform.
    variants: Vec<(String, String)>,
    projects: Vec<Listed>,
}

#[derive(PartialEq)]
struct Listed {
    path: PathBuf,
    /// Of those that fit, the last counts.
    configurations: Vec<Rule>,
    platforms: Vec<Rule>,
}

/// What a project gets in a variant of the solution. That is `CONFIGURATION|PLATFORM`, and either may be `*`.
#[derive(Clone, PartialEq)]
struct Rule {
    variant: String,
    value: String,
}

/// How one project is built.
pub(super) struct Setting<'a> {
    pub(super) project: &'a Path,
    pub(super) configuration: &'a str,
    pub(super) platform: &'a str,
}

impl Solution {
    /// With the projects that are meant, of any kind, and whether or not they exist.
    pub(super) fn read(path: &Path, journal: &Journal) -> Result<(Self, Vec<PathBuf>)> {
        let bytes = journal.read(path)?;
        if !has_ending(path, &["slnf"]) {
            let solution = Self::parse(path, &bytes)?;
            let projects = solution.projects.iter().map(|listed| listed.path.clone()).collect();
            return Ok((solution, projects));
        }
        let Filter { solution: filter } = text::lenient_json(path, &text::decode(path, &bytes)?)?;
        let whole = path.with_file_name(native(&filter.path));
        let projects = filter.projects.iter().map(|project| beside(&whole, project)).collect();
        let bare = || Ok(Self { path: absolute(&whole), ..Self::default() });
        Ok((if journal.is_file(&whole) { Self::parse(&whole, &journal.read(&whole)?) } else { bare() }?, projects))
    }

    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        let mut solution = Self { path: absolute(path), ..Self::default() };
        if has_ending(path, &["slnx"]) {
            text::xml(path, bytes, |root| solution.add_xml(path, root))?;
        } else {
            // As in `dotnet`, a letter of a legacy code page spoils only the name that it is in.
            solution.add_lines(path, &text::decode(path, bytes).unwrap_or_else(|_| text::decode_lossy(bytes)))?;
        }
        Ok(solution)
    }

    /// `Project("{KIND}") = "NAME", "PATH", "{ID}"`, and later `{ID}.Release|Any CPU.ActiveCfg = Release|x64`.
    fn add_lines(&mut self, path: &Path, text: &str) -> Result<()> {
        if !text.contains("Microsoft Visual Studio Solution File") {
            return Err(Error::file(ErrorKind::Invalid, path, "is not a solution: it lacks Visual Studio's header"));
        }
        let (mut positions, mut section) = (BTreeMap::new(), "");
        for line in text.split(['\n', '\r']).map(str::trim) {
            let Some((key, value)) = line.split_once('=').map(|(key, value)| (key.trim(), value.trim())) else {
                continue;
            };
            if key.starts_with("Project(") {
                let mut texts = value.split('"').skip(3).step_by(2);
                let Some(project) = texts.next() else { continue };
                positions.insert(texts.next().unwrap_or_default().to_uppercase(), self.projects.len());
                self.projects.push(Listed { path: beside(path, project), configurations: vec![], platforms: vec![] });
            } else if let Some(name) = key.strip_prefix("GlobalSection") {
                section = name.trim_matches([' ', '(', ')']);
            } else if section == "SolutionConfigurationPlatforms" {
                self.variants.extend(key.split_once('|').map(|(one, other)| (one.to_owned(), other.to_owned())));
            } else if let Some((id, variant)) = key.strip_suffix(".ActiveCfg").and_then(|key| key.split_once('.'))
                && let Some((&at, (configuration, platform))) =
                    positions.get(&id.to_uppercase()).zip(value.split_once('|'))
            {
                let rule = |value: &str| Rule { variant: variant.to_owned(), value: value.to_owned() };
                self.projects[at].configurations.push(rule(configuration));
                self.projects[at].platforms.push(rule(platform));
            }
        }
        Ok(())
    }

    fn add_xml(&mut self, path: &Path, root: Element) -> Result<()> {
        let settings = || root.all("Configurations");
        let names = |kind: &'static str, usual: &[&'static str]| {
            let listed =
                Vec::from_iter(settings().flat_map(|all| all.all(kind)).filter_map(|one| one.attribute("Name")));
            Vec::from_iter(if listed.is_empty() { usual } else { &listed }.iter().map(|&name| name.to_owned()))
        };
        let platforms = names("Platform", &[ANY_CPU]);
        for configuration in names("BuildType", &["Debug", "Release"]).into_iter().take(VARIANTS) {
            self.variants
                .extend(platforms.iter().take(VARIANTS).map(|platform| (configuration.clone(), platform.clone())));
        }
        for project in root.all_within("Project") {
            let place = project.attribute("Path").ok_or_else(|| project.error(path, "this project has no Path"))?;
            let rules = |kind| {
                let rule = |rule: Element| {
                    let variant = rule.attribute("Solution").unwrap_or("*|*").to_owned();
                    Some(Rule { variant, value: rule.attribute("Project")?.to_owned() })
                };
                project.all(kind).filter_map(rule).collect()
            };
            let (configurations, platforms) = (rules("BuildType"), rules("Platform"));
            self.projects.push(Listed { path: beside(path, place), configurations, platforms });
        }
        Ok(())
    }

    /// What `dotnet build` of the solution tells its projects about it.
    pub(super) fn properties(&self) -> [(&'static str, String); 5] {
        let text = |part: Option<&std::ffi::OsStr>| part.unwrap_or_default().to_string_lossy().into_owned();
        [
            ("SolutionDir", self.path.with_file_name("").display().to_string()),
            ("SolutionPath", self.path.display().to_string()),
            ("SolutionFileName", text(self.path.file_name())),
            ("SolutionName", text(self.path.file_stem())),
            ("SolutionExt", format!(".{}", text(self.path.extension()))),
        ]
    }

    /// For the configuration and the platform among `properties`. None if the solution has no such variant.
    pub(super) fn settings(&self, properties: &BTreeMap<String, &str>) -> Vec<Setting<'_>> {
        let is_wanted = |key: &str, own: &str| properties.get(key).is_none_or(|wanted| is_same(wanted, own));
        let fitting =
            self.variants.iter().filter(|(one, other)| is_wanted("configuration", one) && is_wanted("platform", other));
        // MSBuild's own order of preference.
        let rank = |platform: &str| ["Mixed Platforms", ANY_CPU].iter().position(|usual| is_same(usual, platform));
        let Some((configuration, platform)) = fitting.min_by_key(|(_, platform)| rank(platform).unwrap_or(2)) else {
            return Vec::new();
        };
        let fits = |rule: &&Rule| {
            let (one, other) = rule.variant.split_once('|').unwrap_or((&rule.variant, "*"));
            [(one, configuration), (other, platform)]
                .iter()
                .all(|(own, wanted)| matches!(*own, "*" | "") || is_same(own, wanted))
        };
        let settings = self.projects.iter().map(|listed| {
            let [configuration_rule, platform_rule] =
                [&listed.configurations, &listed.platforms].map(|all| all.iter().rfind(fits));
            Setting {
                project: &listed.path,
                configuration: configuration_rule.map_or(configuration, |rule| &rule.value),
                platform: platform_rule
                    .filter(|rule| !is_same(&rule.value, ANY_CPU))
                    .map_or("AnyCPU", |rule| &rule.value),
            }
        });
        settings.collect()
    }
}

/// So many configurations, and so many platforms, are read. Each of one is paired with each of the other.
const VARIANTS: usize = 256;

#[derive(Deserialize)]
struct Filter {
    solution: Filtered,
}

#[derive(Deserialize)]
struct Filtered {
    path: String,
    /// From the folder of the whole solution.
    projects: Vec<String>,
}

fn beside(solution: &Path, project: &str) -> PathBuf {
    spelled(&solution.parent().unwrap_or(solution).join(native(project)))
}

fn is_same(one: &str, other: &str) -> bool {
    one.replace(' ', "").eq_ignore_ascii_case(&other.replace(' ', ""))
}

#[cfg(test)]
#[cfg(unix)]
mod tests {
    use super::*;

    fn settings(name: &str, text: &[u8], wanted: &[(&str, &str)]) -> Vec<String> {
        let (solution, wanted) = (Solution::parse(Path::new(name), text).unwrap(), wanted.iter());
        let settings = solution.settings(&wanted.map(|&(name, value)| (name.to_owned(), value)).collect());
        Vec::from_iter(
            settings.iter().map(|it| format!("{} {}|{}", it.project.display(), it.configuration, it.platform)),
        )
    }

    #[test]
    fn a_solution_in_lines_maps_its_variant_to_each_projects_own() {
        let text = b"\r\nMicrosoft Visual Studio Solution File, Format Version 12.00\r\n# L\xf6sung\r\n\
            Project(\"{F}\") = \"A, B=\", \"src\\A, B\\A.csproj\", \"{a1}\"\r\nEndProject\r\n\
            GlobalSection(SolutionConfigurationPlatforms) = preSolution\r\n\
            \tRelease|x86 = Release|x86\r\n\tRelease|Any CPU = Release|Any CPU\r\nEndGlobalSection\r\n\
            GlobalSection(ProjectConfigurationPlatforms) = postSolution\r\n\
            \t{A1}.Release|Any CPU.ActiveCfg = Ship|x64\r\n\t{A1}.Release|x86.ActiveCfg = Release|Any CPU\r\n";
        let settings = |wanted| settings("/x/All.sln", text, wanted);
        assert_eq!(settings(&[("configuration", "release")]), ["/x/src/A, B/A.csproj Ship|x64"]);
        assert_eq!(settings(&[("platform", "x86")]), ["/x/src/A, B/A.csproj Release|AnyCPU"]);
        assert!(settings(&[("configuration", "Debug")]).is_empty());
    }

    #[test]
    fn a_solution_in_xml_has_rules_and_defaults() {
        let text = br#"<Solution><Folder><Project Path="R&amp;D\A.csproj">
            <Platform Project="x64"/><BuildType Solution="Release|*" Project="Ship"/></Project></Folder>
            <!-- <Project Path="Old.csproj"/> --><Project Path="B.csproj"/></Solution>"#;
        let settings = |name| settings("/x/All.SLNX", text, &[("configuration", name)]);
        assert_eq!(settings("Release"), ["/x/R&D/A.csproj Ship|x64", "/x/B.csproj Release|AnyCPU"]);
        assert_eq!(settings("Debug")[0], "/x/R&D/A.csproj Debug|x64");
    }

    #[test]
    fn a_solution_that_is_cut_short_is_not_a_smaller_one() {
        let error = |text: &[u8]| Solution::parse(Path::new("A.slnx"), text).err().unwrap().to_string();
        assert_eq!(error(b"<Solution>\n<Project Path=\"A.csproj\"/>"), "A.slnx:2:27: the file is cut short");
        assert_eq!(
            error(b"<Solution><Project File=\"A.csproj\"/></Solution>"),
            "A.slnx:1:11: this project has no Path"
        );
        assert!(Solution::parse(Path::new("A.sln"), b"<Project/>").is_err());
    }
}

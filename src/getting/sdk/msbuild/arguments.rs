//! What MSBuild is told: its response file, and the list of projects.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use super::{Goal, Job, nodes};
use crate::base::input::text;
use crate::getting::sdk::server::Servers;
use crate::getting::sdk::solution::Setting;

/// Nothing of a `Directory.Build.rsp` but its properties is taken, since the rest could choose targets, loggers or files.
const SWITCHES: &str = "-nologo\n-nodeReuse:false\n-verbosity:minimal\n\
    -consoleLoggerParameters:NoSummary;DisableConsoleColor;ForceNoAlign\n-binaryLogger:build.binlog;ProjectImports=ZipFile\n";

/// The imports of the user's own machine are the one hook that no project uses. start.props has the reason for the last.
const HOOKING: [(&str, &str); 3] = [
    ("ImportUserLocationsByWildcardBeforeMicrosoftCommonProps", "true"),
    ("ImportUserLocationsByWildcardBeforeMicrosoftCommonTargets", "true"),
    ("ImportProjectExtensionProps", "false"),
];

/// What would slow the build down, fail it for no good reason, write outside its folder, or leave a server to other builds.
const OVERRIDES: [(&str, &str); 18] = [
    ("ProvideCommandLineArgs", "true"),
    ("DebugType", "portable"),
    ("RunAnalyzers", "false"),
    ("RunAnalyzersDuringBuild", "false"),
    ("EnableNETAnalyzers", "false"),
    ("EnforceCodeStyleInBuild", "false"),
    ("TreatWarningsAsErrors", "false"),
    ("WarningsAsErrors", ""),
    ("MSBuildTreatWarningsAsErrors", "false"),
    ("MSBuildWarningsAsErrors", ""),
    ("GeneratePackageOnBuild", "false"),
    ("DisablePackageBaselineValidation", "true"),
    ("EmitCompilerGeneratedFiles", "false"),
    ("RunPostBuildEvent", "Never"),
    ("NuGetAudit", "false"),
    ("RestoreLockedMode", "false"),
    ("ErrorOnMissingProjectReference", "false"),
    ("UseRazorBuildServer", "false"),
];

pub(super) fn response_file(job: &Job, projects: &[&Path], facts: &Path, hooks: &Path) -> String {
    let request = job.request;
    let mut text = String::from(SWITCHES);
    let _ = writeln!(text, "-maxCpuCount:{}", nodes::count(projects, job.goal));
    text.push_str(if job.restores { "-restore\n" } else { "" });
    text.push_str(&users_properties(&job.folder));
    // A `;` stays one, so that a list is a list.
    let mut set_list =
        |name: &str, value: &str| _ = writeln!(text, "-p:{name}=\"{}\"", escaped(value).replace("%3B", ";"));
    request.properties.iter().for_each(|(name, value)| set_list(name, value));
    set_list("DllmetaNeeded", &Vec::from_iter(job.needed.iter().cloned()).join(";"));

    let mut set = |name: &str, value: &str| _ = writeln!(text, "-p:{name}=\"{}\"", escaped(value));
    if let Some(solution) = &request.solution {
        solution.properties().iter().for_each(|(name, value)| set(name, value));
        let settings = solution.settings(&request.properties);
        if !settings.is_empty() {
            set("CurrentSolutionConfigurationContents", &solution_contents(&settings));
            set("ShouldUnsetParentConfigurationAndPlatform", "true");
        }
    }
    HOOKING.into_iter().chain(OVERRIDES).for_each(|(name, value)| set(name, value));
    set("MSBuildUserExtensionsPath", &hooks.to_string_lossy());
    set("DllmetaFacts", &facts.to_string_lossy());
    set("DllmetaKey", &request.key());
    set("DllmetaServers", &Servers::of(request).prefix);
    set("DllmetaFramework", &request.framework);
    set("DllmetaRestores", &request.restores().to_string());
    set("DllmetaNoBuild", &request.options.no_build.to_string());
    set("BuildProjectReferences", &(!request.options.no_build).to_string());
    set("SkipCompilerExecution", &(job.goal == Goal::Plan).to_string());
    let builder = if request.wants_all_frameworks() { "DllmetaEvery" } else { "DllmetaChoose" };
    set("DllmetaEntry", if job.goal == Goal::Survey { "DllmetaSurvey" } else { builder });
    if !job.lacking.is_empty() {
        // A build would repeat the errors of the restore.
        set("EmitAssetsLogMessages", "false");
    }
    if job.goal == Goal::Survey {
        set("ExcludeRestorePackageImports", "true");
    }
    text
}

/// The switches that set properties in the nearest `Directory.Build.rsp`, one on a line.
fn users_properties(folder: &Path) -> String {
    let file = folder.ancestors().find_map(|above| Some((above, fs::read(above.join("Directory.Build.rsp")).ok()?)));
    let Some((above, bytes)) = file else { return String::new() };
    let place = escaped(&above.join("").to_string_lossy());
    let text = text::decode_lossy(&bytes).replace("%MSBuildThisFileDirectory%", &place);
    property_switches(&text).flat_map(|switch| [switch, "\n"]).collect()
}

fn property_switches(text: &str) -> impl Iterator<Item = &str> {
    let words = text.lines().filter(|line| !line.trim_start().starts_with('#')).flat_map(|line| {
        let mut is_quoted = false;
        line.split(move |c: char| {
            is_quoted ^= c == '"';
            c.is_whitespace() && !is_quoted
        })
    });
    words.filter(|word| {
        let switch = word.trim_start_matches('"').strip_prefix(['-', '/']).and_then(|rest| rest.split_once(':'));
        switch.is_some_and(|(name, _)| matches!(&*name.trim_start_matches('-').to_lowercase(), "p" | "property"))
    })
}

/// How MSBuild tells a project in which configuration to build those that it refers to.
fn solution_contents(settings: &[Setting]) -> String {
    let mut xml = String::from("<SolutionConfiguration>");
    for (index, Setting { project, configuration, platform }) in settings.iter().enumerate() {
        let (project, name) = (project.to_string_lossy(), format!("{configuration}|{platform}"));
        let [project, name] = [&*project, &name].map(quick_xml::escape::escape);
        let id = format!("{{00000000-0000-0000-0000-{index:012X}}}");
        let _ = write!(
            xml,
            r#"<ProjectConfiguration Project="{id}" AbsolutePath="{project}">{name}</ProjectConfiguration>"#
        );
    }
    xml + "</SolutionConfiguration>"
}

pub(super) fn driver(job: &Job, projects: &[&Path]) -> String {
    const ITEM: &str = "RestoreGraphProjectInputItems";
    let request = job.request;
    let settings = request.solution.as_ref().map(|solution| solution.settings(&request.properties)).unwrap_or_default();
    let item = |project: &&Path| {
        let own = settings.iter().find(|setting| setting.project == *project).map(|setting| {
            format!("Configuration={};Platform={}", escaped(setting.configuration), escaped(setting.platform))
        });
        let project = escaped(&project.to_string_lossy());
        format!(r#"<{ITEM} Include="{project}" AdditionalProperties="{}" />"#, own.unwrap_or_default())
    };
    include_str!("driver.proj").replace(&format!("<!-- {ITEM} -->"), &String::from_iter(projects.iter().map(item)))
}

/// With MSBuild's `%XX` for all that it, XML or a response file would take for more than text.
fn escaped(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        if c.is_ascii() && !c.is_ascii_alphanumeric() && !matches!(c, '/' | '.' | '-' | '_' | ':') {
            let _ = write!(out, "%{:02X}", c as u8);
        } else {
            out.push(c);
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_a_value_is_left_for_msbuild_to_expand() {
        assert_eq!(escaped("a b;$(X)%41\"<'é*\n"), "a%20b%3B%24%28X%29%2541%22%3C%27é%2A%0A");
    }

    #[test]
    fn only_the_properties_of_the_users_response_file_are_taken() {
        let text =
            "# -p:Old=1\r\n-warnAsError /P:A=\"x -t:Pack\" -bl:all.binlog\n  --property:B=2\t-t:Pack \"-p:C=y z\"";
        assert_eq!(Vec::from_iter(property_switches(text)), ["/P:A=\"x -t:Pack\"", "--property:B=2", "\"-p:C=y z\""]);
    }
}

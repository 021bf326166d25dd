//! The arguments on how projects are built.

use clap::Args;
use dllmeta::BuildOptions;

/// As `dotnet` spells them.
#[derive(Args, Clone)]
#[command(next_help_heading = "Projects")]
pub(super) struct ProjectArgs {
    /// The configuration to build [default: Release]
    #[arg(short, long, value_name = "NAME")]
    configuration: Option<String>,

    /// A property for MSBuild
    #[arg(short, long, value_name = "K=V", value_parser = property)]
    property: Vec<(String, String)>,

    /// Take the packages as they were last restored
    #[arg(long, alias = "noRestore")]
    no_restore: bool,

    /// Read your own last build, and compile nothing
    #[arg(long)]
    no_build: bool,

    /// Start `dotnet` even if nothing has changed
    #[arg(long)]
    rebuild: bool,
}

impl ProjectArgs {
    pub(super) fn options(self) -> BuildOptions {
        let mut options = BuildOptions::default();
        options.configuration = self.configuration;
        options.properties = self.property;
        options.no_restore = self.no_restore;
        options.no_build = self.no_build;
        options.rebuild = self.rebuild;
        options
    }
}

/// `dotnet` also takes `-p:K=V`. All after the first `=` is the value.
fn property(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.trim_start_matches(':').split_once('=').ok_or("it should be NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

//! `generate --schema package`. What TypeScript and Tsonic make of the result is tested in tests/tsonic-client.

mod calls;
mod declarations;
mod inheritance;
mod libs;
mod publishing;
mod step;

use crate::builder::Builder;
use crate::support::{Scratch, fixture};

/// The command for a package in the folder `name`.
fn command<'a>(name: &'a str, more: &[&'a str]) -> Vec<&'a str> {
    [&["generate", "--schema", "package", "--package-name", name, "-o", name], more].concat()
}

/// A folder with the package `p` in it.
struct Package(Scratch);

impl Package {
    fn of_zoo() -> Self {
        Self::of_fixture("zoo")
    }

    fn of_fixture(folder: &str) -> Self {
        let scratch = Scratch::new();
        scratch.run(&command("p", &[&fixture(folder)]));
        Self(scratch)
    }

    fn of(assembly: &Builder) -> Self {
        let scratch = Scratch::new();
        scratch.write("A.dll", assembly.build());
        scratch.run(&command("p", &["A.dll"]));
        Self(scratch)
    }

    fn declarations(&self, namespace: &str) -> String {
        self.0.read(&format!("p/{namespace}/internal/index.d.ts"))
    }

    /// The lines in the block that begins so, without comments and brands.
    #[track_caller]
    fn block(&self, namespace: &str, start: &str) -> Vec<String> {
        let text = self.declarations(namespace);
        let lines = text.lines().skip_while(|line| !line.starts_with(&format!("export {start}")));
        let lines: Vec<_> = lines.take_while(|line| !line.starts_with('}')).map(str::trim).collect();
        assert!(!lines.is_empty(), "no {start} in {text}");
        let is_member = |line: &&&str| !line.starts_with(['/', '*']) && !line.contains("__tsonic_");
        lines[1..].iter().filter(is_member).map(|&line| line.to_owned()).collect()
    }

    /// The reason for each omission of this type, by its signature.
    fn omissions(&self, namespace: &str, ty: &str) -> Vec<(String, String)> {
        let file = self.0.json(&format!("p/{namespace}/omissions.json"));
        let own = file["intentionalOmissions"].as_array().unwrap().iter().filter(|omission| omission["type"] == ty);
        own.map(|it| (it["signature"].as_str().unwrap().into(), it["reason"].as_str().unwrap().into())).collect()
    }
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}

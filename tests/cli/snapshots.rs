//! What Zoo gives in the outputs for which no other tool has a recorded answer.
//!
//! After a change that is meant, `INSTA_UPDATE=always cargo test --test cli snapshots` writes them again, and `git diff`
//! shows what to review.

use std::collections::BTreeSet;

use dllmeta::{Assemblies, Inputs};
use insta::assert_snapshot;

use crate::builder::Builder;
use crate::support::{Scratch, fixture};

/// A folder with an empty stand-in for each assembly that `input` refers to. Without those the machine's own .NET would be
/// found, and its members and comments would be in the output.
fn without_dotnet(input: &str) -> Scratch {
    let (scratch, assemblies) = (Scratch::new(), Assemblies::open(&Inputs::new([input])).unwrap());
    for reference in assemblies.assemblies().flat_map(|assembly| assembly.references()) {
        scratch.write(&format!("empty/{}.dll", reference.name), Builder::assembly(reference.name).build());
    }
    scratch
}

fn pages(format: &str) -> String {
    let zoo = fixture("zoo");
    let scratch = without_dotnet(&zoo);
    let assemblies = Assemblies::open(&Inputs::new([&zoo])).unwrap();
    // The name of this namespace differs from another only in case, so the name of its file depends on the file system.
    let namespaces = assemblies.types().map(|ty| ty.namespace()).filter(|&name| !matches!(name, "" | "Zoo.omissions"));
    let namespaces = Vec::from_iter(namespaces.collect::<BTreeSet<_>>()).join(",");
    scratch.run(&["docfx", &zoo, "--ref-dir", "empty", "--namespaces", &namespaces, "--output-format", format]);
    let files = scratch.tree("api").into_iter();
    files.map(|(name, bytes)| format!("==== {name}\n{}", String::from_utf8(bytes).unwrap())).collect()
}

/// What `find` prints for each type of `input`, and for each member that has more than a summary.
fn found(input: &str) -> String {
    let (scratch, assemblies) = (without_dotnet(input), Assemblies::open(&Inputs::new([input])).unwrap());
    let mut names = Vec::new();
    for ty in assemblies.types() {
        names.push(format!("T:{}", ty.uid()));
        let is_detailed = |comment: dllmeta::Comment| serde_json::to_string(&comment).unwrap() != "{}";
        let detailed = ty.members().into_iter().filter(|member| !member.is_override());
        names.extend(detailed.filter(|member| member.comment().is_some_and(is_detailed)).map(|member| member.uid()));
    }
    names.iter().map(|name| scratch.run(&["find", name, input, "--ref-dir", "empty"]).stdout).collect()
}

fn differences(pair: &str, format: &str) -> String {
    let (old, new) = (fixture(&format!("versions/{pair}/old")), fixture(&format!("versions/{pair}/new")));
    without_dotnet(&old).run_expecting(1, &["diff", &old, &new, "--ref-dir", "empty", "--format", format]).stdout
}

fn listed(options: &[&str]) -> String {
    let zoo = fixture("zoo");
    without_dotnet(&zoo).run(&[&["api", &zoo, "--ref-dir", "empty"], options].concat()).stdout
}

#[test]
fn listing() {
    assert_snapshot!(listed(&[]));
}

#[test]
fn stubs() {
    assert_snapshot!(listed(&["--stubs"]));
}

#[test]
fn markdown_pages() {
    assert_snapshot!(pages("markdown"));
}

#[test]
fn api_pages() {
    assert_snapshot!(pages("apiPage"));
}

#[test]
fn find_in_zoo() {
    assert_snapshot!(found(&fixture("zoo")));
}

#[test]
fn find_in_extension_blocks() {
    assert_snapshot!(found(&fixture("notes/Notes.dll")));
}

#[test]
fn diff_as_text() {
    assert_snapshot!(differences("zoo", "text"));
}

#[test]
fn diff_as_markdown() {
    assert_snapshot!(differences("zoo", "markdown"));
}

#[test]
fn diff_as_json() {
    assert_snapshot!(differences("zoo", "json"));
}

use super::{Tree, package};
use crate::ErrorKind;
use crate::input::{Inputs, Journal, ReferenceSearch, sources};

fn inputs(tree: &Tree, references: &str) -> Inputs {
    let references = references.split_whitespace().map(|name| tree.path(name)).collect();
    Inputs { references, ..Inputs::new([tree.write("bin/App.dll", "")]) }
}

fn candidates(tree: &Tree, references: &str, name: &str, version: [u16; 4]) -> String {
    let (inputs, journal) = (inputs(tree, references), Journal::default());
    let search = ReferenceSearch::new(&inputs, &sources(&inputs, &journal).unwrap(), &journal).unwrap();
    let search = search.on_machine(&journal, &tree.path("dotnet"), &tree.path("cache"));
    tree.names(search.candidates(&journal, name, version).map(|source| source.path().to_owned()))
}

#[test]
fn places_are_searched_in_order() {
    let order = "refs/lib.DLL p.nupkg/lib/net8.0/Lib.dll one/Lib.dll pack/ref/net8.0/Lib.dll bin/Lib.exe \
        dotnet/packs/Microsoft.WindowsDesktop.App.Ref/8.0.1/ref/net8.0/Lib.dll \
        dotnet/packs/Microsoft.NETCore.App.Ref/8.0.1/ref/net8.0/Lib.dll dotnet/shared/Microsoft.NETCore.App/8.0.1/Lib.dll \
        cache/microsoft.netcore.app.ref/6.0.0/ref/net6.0/Lib.dll cache/lib/1.0.0/lib/net8.0/Lib.dll";
    let tree = Tree::new(&order.replace("p.nupkg", "unused"));
    tree.write("p.nupkg", package("lib/net45/Lib.dll lib/net8.0/Lib.dll"));
    assert_eq!(candidates(&tree, "refs p.nupkg one/Lib.dll pack", "Lib", [8, 0, 0, 0]), order);
}

#[test]
fn the_asked_version_goes_before_the_newest() {
    for (folder, file) in [("dotnet/shared/App", "Lib.Core.dll"), ("cache/lib", "lib/net8.0/Lib.Core.dll")] {
        let files =
            |versions: &str| versions.split(' ').map(|v| format!("{folder}/{v}/{file}")).collect::<Vec<_>>().join(" ");
        let order = files("8.0.11 8.0.2 10.0.0 10.0.0-rc.1 9.0.0");
        assert_eq!(candidates(&Tree::new(&order), "", "Lib.Core", [8, 0, 0, 0]), order);
    }
}

#[test]
fn a_name_never_acts_as_a_path() {
    let tree = Tree::new("Secret.dll refs/sub/Secret.dll bin/sub/Secret.dll cache/a/b 1.0/lib/net8.0/...dll");
    for name in ["../Secret", "sub/Secret", r"sub\Secret", "..", "", tree.path("Secret").to_str().unwrap()] {
        assert_eq!(candidates(&tree, "refs", name, [1, 0, 0, 0]), "", "{name}");
    }
}

#[test]
fn the_machine_is_left_alone_while_nearer_places_answer() {
    let tree = Tree::new("refs/Lib.dll");
    let journal = Journal::default();
    let search = ReferenceSearch::new(&inputs(&tree, "refs"), &[], &journal).unwrap();
    let has_asked = || serde_json::to_string(&journal.observations()).unwrap().contains("DOTNET_ROOT");
    assert!(search.candidates(&journal, "Lib", [0; 4]).next().is_some() && !has_asked());
    assert!(search.candidates(&journal, "Nowhere-0f3a", [0; 4]).next().is_none() && has_asked());
}

#[test]
fn a_missing_reference_path_is_an_error() {
    let error = ReferenceSearch::new(&inputs(&Tree::new(""), "nowhere"), &[], &Journal::default()).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::NotFound);
}

use crate::ErrorKind;
use crate::base::input::tests::{Tree, package};
use crate::base::input::{Journal, Source};
use crate::getting::homes::Homes;
use crate::getting::locate::{Inputs, ReferenceSearch, Wanted, sources};

const PACK: &str = "dotnet/packs/Microsoft.NETCore.App.Ref";

/// A search for the references of `bin/App.dll`, on a machine that has only `dotnet/`, `mono/` and `cache/`.
struct Search {
    tree: Tree,
    journal: Journal,
    search: ReferenceSearch,
}

impl Search {
    /// Each file is `PATH=MAJOR`, with the version of its assembly.
    fn new(built_for: &str, files: &str) -> Self {
        let tree = Tree::new("");
        for (path, major) in files.split_whitespace().map(|file| file.split_once('=').unwrap_or((file, "0"))) {
            tree.write(&path.replace("PACK", PACK), major);
        }
        Self::of(tree, built_for, "")
    }

    fn of(tree: Tree, built_for: &str, references: &str) -> Self {
        let references = references.split_whitespace().map(|name| tree.path(name)).collect();
        let (inputs, journal) =
            (Inputs { references, ..Inputs::new([tree.write("bin/App.dll", "")]) }, Journal::default());
        let built_for: Vec<_> = built_for.split(' ').map(str::to_owned).collect();
        let search = ReferenceSearch::new(&inputs, sources(&inputs, &journal).unwrap(), &built_for, &journal).unwrap();
        let homes = Homes { dotnet: vec![tree.path("dotnet")], framework: vec![tree.path("mono")] };
        Self { search: search.on_machine(&journal, &homes, tree.path("cache")), tree, journal }
    }

    fn stated(&self, name: &str) -> String {
        self.tree.names(self.search.stated(&self.journal, name).map(|source| source.path().to_owned()))
    }

    fn find(&self, name: &str, major: u16, is_direct: bool) -> String {
        let open = |source: &Source| {
            let major = str::from_utf8(&source.read(&self.journal).unwrap()).unwrap().parse().unwrap_or(0);
            Some((source.path().to_owned(), [major, 0, 0, 0]))
        };
        let found = self.search.best(&self.journal, Wanted { name, version: [major, 0, 0, 0], is_direct }, open);
        self.tree.names(found).replace(PACK, "PACK")
    }

    fn best(&self, name: &str, major: u16) -> String {
        self.find(name, major, true)
    }
}

#[test]
fn what_the_user_names_goes_before_what_lies_beside_the_inputs() {
    let order = "refs/lib.DLL p.nupkg/lib/net8.0/Lib.dll one/Lib.dll pack/ref/net8.0/Lib.dll bin/Lib.exe";
    let tree = Tree::new(&order.replace("p.nupkg", "unused"));
    tree.write("p.nupkg", package("lib/net45/Lib.dll lib/net8.0/Lib.dll lib/net9.0/Lib.dll"));
    assert_eq!(Search::of(tree, "net8.0", "refs p.nupkg one/Lib.dll pack").stated("Lib"), order);
}

#[test]
fn the_asked_version_wins_then_the_nearest_later_then_the_nearest_earlier() {
    let files = "PACK/8.0.1/ref/net8.0/Lib.dll=8 dotnet/shared/Microsoft.NETCore.App/8.0.1/Lib.dll=8 \
        dotnet/shared/Microsoft.NETCore.App/11.0.0/Lib.dll=11 cache/microsoft.netcore.app.ref/5.0.0/ref/net5.0/Lib.dll=5 \
        cache/lib/6.0.0/lib/net6.0/Lib.dll=6 cache/lib/10.0.0-preview.9/lib/net8.0/Lib.dll=10 \
        cache/lib/10.0.0-preview.10/lib/net8.0/Lib.dll=10";
    let search = Search::new("net8.0", files);
    for (asked, expected) in [
        (8, "PACK/8.0.1/"),
        (10, "cache/lib/10.0.0-preview.10/"),
        (6, "cache/lib/6.0.0/"),
        (5, "cache/microsoft.netcore.app.ref/5.0.0/"),
        (7, "PACK/8.0.1/"),
        (9, "cache/lib/10.0.0-preview.10/"),
        (12, "dotnet/shared/Microsoft.NETCore.App/11.0.0/"),
    ] {
        let found = search.best("Lib", asked);
        assert!(found.starts_with(expected), "{asked}: {found}");
    }
}

#[test]
fn what_an_old_library_wants_of_the_framework_comes_from_that_of_the_inputs() {
    let files = "PACK/10.0.0/ref/net10.0/Lib.dll=10 PACK/8.0.0/ref/net8.0/Lib.dll=8 cache/lib/4.3.0/ref/netstandard1.3/Lib.dll=4";
    assert_eq!(Search::new("netstandard2.0 net8.0", files).find("Lib", 4, false), "PACK/8.0.0/ref/net8.0/Lib.dll");
    assert_eq!(Search::new("net9.0", files).find("Lib", 4, false), "PACK/10.0.0/ref/net10.0/Lib.dll");
}

#[test]
fn the_desktop_goes_before_the_stand_in_of_the_base_framework() {
    let desktop = "dotnet/packs/Microsoft.WindowsDesktop.App.Ref/8.0.1/ref/net8.0/WindowsBase.dll";
    let search = Search::new("net8.0", &format!("PACK/8.0.1/ref/net8.0/WindowsBase.dll=4 {desktop}=8"));
    assert_eq!(search.find("WindowsBase", 8, false), desktop);
}

#[test]
fn each_family_gets_its_own_reference_assemblies() {
    let facade = "PACK/10.0.0/ref/net10.0/mscorlib.dll";
    let standard = "cache/netstandard.library/2.0.3/build/netstandard2.0/ref/mscorlib.dll";
    let net48 = "cache/microsoft.netframework.referenceassemblies.net48/1.0.3/build/.NETFramework/v4.8";
    let files = format!(
        "{facade}=4 {standard}=4 cache/netstandard.library/2.0.3/lib/netstandard1.0/_._ {net48}/mscorlib.dll=4 \
        {net48}/Facades/System.Runtime.dll=4 mono/4.5-api/mscorlib.dll=4 PACK/10.0.0/ref/net10.0/System.Memory.dll=10"
    );
    for (built_for, expected) in [
        ("net10.0", facade),
        ("net48 net10.0", facade),
        ("netstandard2.0", standard),
        ("netstandard2.1", facade),
        (".NETFramework,Version=v4.7.2", &format!("{net48}/mscorlib.dll")),
        ("net40", "mono/4.5-api/mscorlib.dll"),
    ] {
        let search = Search::new(built_for, &files);
        assert_eq!((search.best("mscorlib", 4).as_str(), search.journal.warnings()), (expected, vec![]), "{built_for}");
    }
    let search = Search::new("net48", &files);
    assert_eq!(search.best("System.Runtime", 4), format!("{net48}/Facades/System.Runtime.dll"));
    assert_eq!(search.best("System.Memory", 4), "");
}

#[test]
fn facades_stand_in_for_a_missing_net_framework_with_a_warning() {
    let search = Search::new("net472", "PACK/10.0.0/ref/net10.0/mscorlib.dll=4");
    assert_eq!(search.best("mscorlib", 4), "PACK/10.0.0/ref/net10.0/mscorlib.dll");
    let warning = &search.journal.warnings()[0];
    assert!(warning.to_string().contains("of net472 were not found, so those of net10.0 stand in"), "{warning}");
    assert_eq!(warning.help().unwrap(), "add --ref-dir nuget:Microsoft.NETFramework.ReferenceAssemblies.net472");
}

#[test]
fn a_package_is_found_whatever_its_id() {
    let files = [
        "cache/nunit/3.0.0/lib/net45/nunit.framework.dll",
        "cache/xunit.extensibility.core/2.0.0/lib/net45/xunit.core.dll",
    ];
    let search = Search::new(
        "net48",
        &format!("{}=3 {}=2 cache/xunit.core/1.0.0/lib/net45/xunit.core.dll=1", files[0], files[1]),
    );
    assert_eq!([search.best("nunit.framework", 3), search.best("xunit.core", 2)], files);
}

#[test]
fn a_reference_prefers_any_ref_that_suits_and_a_placeholder_gives_nothing() {
    let files = "cache/lib/1.0.0/ref/netstandard2.0/Lib.dll=1 cache/lib/1.0.0/lib/net8.0/Lib.dll=1 \
        cache/lib/1.0.0/lib/net45/Lib.dll=1 cache/lib/1.0.0/ref/net9.0/_._";
    assert_eq!(Search::new("net8.0", files).best("Lib", 1), "cache/lib/1.0.0/ref/netstandard2.0/Lib.dll");
    assert_eq!(Search::new("net45", files).best("Lib", 1), "cache/lib/1.0.0/lib/net45/Lib.dll");
    assert_eq!(Search::new("net10.0", files).best("Lib", 1), "");
}

#[test]
fn a_deps_file_gives_the_package_and_its_ref_before_what_runs() {
    let order = "cache/odd.id/2.0.0/ref/net6.0/Lib.dll cache/odd.id/2.0.0/lib/net6.0/Lib.dll";
    let tree = Tree::new(&format!(
        "{order} cache/odd.id/2.0.0/lib/net8.0/Lib.dll cache/odd.id/3.0.0/lib/net6.0/Lib.dll Up.dll"
    ));
    let assets = r#"{"runtime": {"lib/net6.0/Lib.dll": {"assemblyVersion": "2.0.0.0"}, "../../../Up.dll": {}}}"#;
    tree.write(
        "bin/Host.deps.json",
        format!(r#"{{"targets": {{".NETCoreApp,Version=v8.0": {{"Odd.Id/2.0.0": {assets}}}}}}}"#),
    );
    tree.write("bin/Broken.deps.json", "{");
    let search = Search::of(tree, "net8.0", "");
    assert_eq!((search.stated("lib").as_str(), search.stated("Up").as_str()), (order, ""));
    assert!(search.journal.warnings()[0].to_string().contains("Broken.deps.json:1:1"));
}

#[test]
fn an_installation_is_found_where_it_is_registered_and_where_homebrew_puts_it() {
    let tree = Tree::new("");
    tree.write("etc/dotnet/install_location", "/somewhere/else \r\n");
    let homes = Homes::on_unix(&Journal::default(), &tree.path("")).dotnet;
    assert_eq!(homes[0].to_str(), Some("/somewhere/else"));
    assert!(homes.contains(&tree.path("opt/homebrew/opt/dotnet/libexec")));
}

#[test]
fn a_name_never_acts_as_a_path() {
    let tree = Tree::new("Secret.dll refs/sub/Secret.dll bin/sub/Secret.dll cache/a/b 1.0/lib/net8.0/...dll");
    let search = Search::of(tree, "net8.0", "refs");
    for name in ["../Secret", "sub/Secret", r"sub\Secret", "..", "", search.tree.path("Secret").to_str().unwrap()] {
        assert_eq!(search.stated(name) + &search.best(name, 1), "", "{name}");
    }
}

fn with_references(tree: &Tree, journal: &Journal) -> crate::Result<ReferenceSearch> {
    let inputs = Inputs { references: vec![tree.path("refs")], ..Inputs::new([tree.write("bin/App.dll", "")]) };
    ReferenceSearch::new(&inputs, sources(&inputs, journal)?, &[], journal)
}

#[test]
fn the_machine_is_left_alone_while_nearer_places_answer() {
    let (tree, journal) = (Tree::new("refs/Lib.dll"), Journal::default());
    assert!(with_references(&tree, &journal).unwrap().stated(&journal, "Lib").next().is_some());
    assert!(!serde_json::to_string(&journal.observations()).unwrap().contains("Variable"));
}

#[test]
fn a_missing_reference_path_is_an_error() {
    assert_eq!(with_references(&Tree::new(""), &Journal::default()).err().unwrap().kind(), ErrorKind::NotFound);
}

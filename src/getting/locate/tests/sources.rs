use crate::base::input::tests::{Tree, package};
use crate::base::input::{Journal, Source};
use crate::getting::locate::{Inputs, sources};
use crate::{ErrorKind, Result};

const PACKAGE: &str = "P.nuspec lib/net45/A.dll lib/netstandard2.0/A.dll lib/net10.0/A.dll lib/net10.0/a.XML \
    lib/net10.0/de/A.resources.dll lib/net8.0/A.dll ref/net8.0/A.dll lib/net11.0/_._ analyzers/dotnet/cs/B.dll";

fn find(tree: &Tree, paths: &str, framework: Option<&str>) -> Result<Vec<Source>> {
    let inputs = Inputs::new(paths.split(' ').map(|name| tree.path(name)));
    sources(&Inputs { framework: framework.map(str::to_owned), ..inputs }, &Journal::default())
        .map(|located| located.sources)
}

fn names(tree: &Tree, paths: &str, framework: Option<&str>) -> String {
    tree.names(find(tree, paths, framework).unwrap().iter().map(Source::path))
}

#[test]
fn a_folder_gives_the_assemblies_directly_in_it() {
    let tree = Tree::new("b/A.DLL b/b.exe b/c.WinMD b/d.netmodule b/._A.dll b/A.xml b/e.dll/f.dll b/ref/net8.0/A.dll");
    assert_eq!(names(&tree, "b", None), "b/A.DLL b/b.exe b/c.WinMD b/d.netmodule");
}

#[test]
fn a_named_file_is_taken_once_whatever_its_ending() {
    let tree = Tree::new("b/a.dll b/b.dll c.bin");
    let found = find(&tree, "c.bin b b/b.dll b", None).unwrap();
    assert_eq!(tree.names(found.iter().map(Source::path)), "b/a.dll b/b.dll c.bin");
    assert_eq!(found.iter().map(Source::is_named).collect::<Vec<_>>(), [false, true, true]);
}

#[test]
fn a_package_gives_the_same_packed_or_unpacked() {
    let tree = Tree::new(&PACKAGE.split_whitespace().map(|name| format!("p/{name} ")).collect::<String>());
    tree.write("p.NUPKG", package(PACKAGE));
    for root in ["p", "p.NUPKG"] {
        assert_eq!(names(&tree, root, None), format!("{root}/lib/net10.0/A.dll"));
        assert_eq!(names(&tree, root, Some("net8.0")), format!("{root}/ref/net8.0/A.dll"));
        let error = find(&tree, root, Some("net9.0")).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Invalid);
        assert!(error.to_string().ends_with("only for net10.0, net8.0, netstandard2.0, net45"), "{error}");

        let (source, journal) = (find(&tree, root, None).unwrap().remove(0), Journal::default());
        assert!(source.companion(&journal, "xml").unwrap().read(&journal).unwrap().ends_with(b"net10.0/a.XML"));
        assert!(source.companion(&journal, "pdb").is_none());
        for path in ["de/A.resources.dll", "../net45/A.dll", r"de\A.resources.dll", "de", "..", ""] {
            assert!(source.neighbour(&journal, path).is_none(), "{path}");
        }
    }
}

#[test]
fn old_packages_have_escapes_backslashes_or_no_framework() {
    let tree = Tree::new("");
    tree.write("a.nupkg", package(r"Lib\portable-net45%2Bwin8\A%20B.dll lib/../evil.dll"));
    tree.write("b.nupkg", package("lib/B.dll"));
    let found = names(&tree, "a.nupkg b.nupkg", Some("portable-net45+win8"));
    assert_eq!(found, "a.nupkg/Lib/portable-net45+win8/A B.dll b.nupkg/lib/B.dll");
}

#[test]
fn wildcards_stand_for_assemblies_folders_and_packages() {
    let tree = Tree::new("x/A.DLL x/A.xml x/deep/B.dll y/bin/C.dll [z]/D.dll");
    tree.write("y/p.nupkg", package("lib/net8.0/P.dll"));
    assert_eq!(names(&tree, "x/a.*", None), "x/A.DLL");
    assert_eq!(names(&tree, "x/**/*.dll", None), "x/A.DLL x/deep/B.dll");
    assert_eq!(names(&tree, "*/bin ?/*.nupkg", None), "y/bin/C.dll y/p.nupkg/lib/net8.0/P.dll");
    assert_eq!(names(&tree, "[z]/*.dll", None), "[z]/D.dll");
}

#[test]
fn a_missing_path_and_an_empty_folder_are_different_errors() {
    let tree = Tree::new("a.dll empty/a.txt");
    assert_eq!(find(&tree, "a.dll b.dll", None).unwrap_err().kind(), ErrorKind::NotFound);
    assert_eq!(find(&tree, "*.exe", None).unwrap_err().kind(), ErrorKind::NotFound);
    assert_eq!(find(&tree, "empty", None).unwrap_err().kind(), ErrorKind::Usage);
    let journal = Journal::default();
    sources(&Inputs::new([tree.path("a.dll"), tree.path("empty")]), &journal).unwrap();
    assert!(journal.warnings()[0].to_string().ends_with("empty"));
}

#[test]
fn an_unreadable_package_names_its_cause_and_can_be_passed_over() {
    let tree = Tree::new("a.dll");
    let whole = package(PACKAGE);
    let pointer = b"version https://git-lfs.github.com/spec/v1";
    for (content, word) in [(&whole[..200], "truncated"), (b"", "empty"), (b"<html>", "no ZIP"), (pointer, "LFS")] {
        let path = tree.write("p.nupkg", content);
        assert!(find(&tree, "a.dll p.nupkg", None).unwrap_err().to_string().contains(word), "{word}");
        let inputs = Inputs { keep_going: true, ..Inputs::new([tree.path("a.dll"), path]) };
        let journal = Journal::default();
        assert_eq!((sources(&inputs, &journal).unwrap().sources.len(), journal.failures().len()), (1, 1));
    }
}

#[test]
fn an_entry_that_lies_about_its_size_or_content_is_refused() {
    const CHECKSUM: usize = 16;
    const SIZE: usize = 24;
    let tree = Tree::new("");
    for (field, value, kind) in [
        (SIZE, 3_u32, ErrorKind::Invalid),
        (SIZE, 1000, ErrorKind::Invalid),
        (SIZE, 1 << 30, ErrorKind::Invalid),
        (SIZE, (1 << 30) + 1, ErrorKind::Limit),
        (CHECKSUM, 7, ErrorKind::Invalid),
    ] {
        let mut bytes = package("lib/net8.0/A.dll");
        let directory = memchr::memmem::find(&bytes, b"PK\x01\x02").unwrap();
        bytes[directory + field..][..4].copy_from_slice(&value.to_le_bytes());
        tree.write("p.nupkg", bytes);
        let error = find(&tree, "p.nupkg", None).unwrap()[0].read(&Journal::default()).err().unwrap();
        assert!(error.kind() == kind && error.to_string().contains("A.dll"), "{value}: {error}");
    }
}

#[test]
fn a_reference_package_keeps_its_assemblies_under_build() {
    let tree = Tree::new("");
    tree.write(
        "a.nupkg",
        package("lib/netstandard1.0/_._ build/netstandard2.0/ref/A.dll build/netstandard2.0/Task.dll"),
    );
    tree.write("b.nupkg", package("build/.NETFramework/v4.7.2/B.dll build/.NETFramework/v4.7.2/Facades/C.dll"));
    assert_eq!(names(&tree, "a.nupkg", None), "a.nupkg/build/netstandard2.0/ref/A.dll");
    assert_eq!(names(&tree, "b.nupkg", Some("net472")), "b.nupkg/build/.NETFramework/v4.7.2/B.dll");
}

#[test]
fn a_framework_with_a_placeholder_is_said_to_need_nothing() {
    let tree = Tree::new("");
    tree.write("p.nupkg", package(PACKAGE));
    let error = find(&tree, "p.nupkg", Some("net11.0")).unwrap_err().to_string();
    assert!(error.contains("has no assemblies for net11.0, which needs none from it"), "{error}");
}

#[test]
fn an_entry_named_like_a_drive_or_a_root_stays_in_its_package() {
    let tree = Tree::new("");
    tree.write("p.nupkg", package(r"lib/C:/A.dll /lib/net8.0/B.dll \lib\net8.0\C.dll"));
    assert_eq!(names(&tree, "p.nupkg", None), "p.nupkg/lib/C:/A.dll");
}

//! Which folder each input gets.

use super::{FOLDERS, exits, names_in, zoo};
use crate::support::Scratch;

#[test]
fn an_installed_pack_or_runtime_is_a_package_and_another_folder_keeps_its_name() {
    let scratch = Scratch::new();
    for folder in
        ["packs/Zoo.Ref/8.0.1/ref/net8.0", "packs/Zoo.Ref/10.0.2/ref/net10.0", "shared/Microsoft.NETCore.App/8.0.1"]
    {
        scratch.copy_fixture("il", folder);
    }
    scratch.copy_fixture("il", "builds/1.0.0");
    scratch.copy_fixture("il", "cache/zoo.lib/2.0.0/lib/net8.0");
    let manifest = "<package><metadata><id>Zoo.Lib</id><version>2.0</version></metadata></package>";
    scratch.write("cache/zoo.lib/2.0.0/zoo.lib.nuspec", manifest);
    exits(&scratch, 0, "generate packs/*/* shared/Microsoft.NETCore.App/8.0.1/ builds/1.0.0/. cache/*/* --each");
    let expected = ["1.0.0", "Microsoft.NETCore.App.8.0.1", "Zoo.Lib.2.0.0", "Zoo.Ref.10.0.2", "Zoo.Ref.8.0.1"];
    assert_eq!(names_in(&scratch, "out"), expected);

    let mut command = scratch.command();
    command.current_dir(scratch.path("packs/Zoo.Ref/8.0.1")).args(["generate", ".", "../10.0.2", "--each", "-o"]);
    command.arg(scratch.path("dots")).assert().success();
    assert_eq!(names_in(&scratch, "dots"), expected[3..]);
}

#[test]
fn two_of_one_name_are_an_error_and_one_given_twice_counts_once() {
    let scratch = zoo();
    for twin in ["other/Zoo.dll", "more/ZOO.DLL"] {
        scratch.write(twin, std::fs::read(scratch.path("lib/Zoo.dll")).unwrap());
        let said = exits(&scratch, 2, &format!("generate lib/*.dll {twin} --each --keep-going")).stderr;
        assert!(said.contains(&format!("lib/Zoo.dll and {twin} would both be written")), "{said}");
        assert!(!scratch.path("out").exists());
    }
    let run = exits(&scratch, 0, "generate lib/*.dll other/../lib/Zoo.dll --each");
    assert_eq!(run.stderr.matches("Wrote ").count(), 3);
}

#[test]
fn a_wildcard_takes_no_comments_no_native_binary_and_no_earlier_output() {
    let scratch = zoo();
    scratch.write("lib/native.dll", b"\x7fELF");
    for pattern in ["lib/*", "**/*.dll"] {
        let said = exits(&scratch, 0, &format!("generate {pattern} --each")).stderr;
        assert!(said.contains("skipped 1 native binary: native.dll"), "{said}");
        assert_eq!(names_in(&scratch, "out"), FOLDERS);
    }
    assert!(exits(&scratch, 2, "generate lib/nat* --each").stderr.contains("no assembly was found in lib/nat*"));
    assert!(exits(&scratch, 1, "generate lib/native.dll --each").stderr.contains("native binary"));
}

#[cfg(unix)]
#[test]
fn no_name_and_no_link_leads_out_of_the_output() {
    let scratch = Scratch::new();
    for folder in [".dllmeta.tmp", "a\\..\x1b", "escape"] {
        scratch.copy_fixture("il", folder);
    }
    scratch.write("escape/a.nuspec", "<package><metadata><id>../up</id><version>1.0</version></metadata></package>");
    let said = exits(&scratch, 0, "generate .dllmeta.tmp a\\..\x1b escape --each -v").stderr;
    assert!(!said.contains('\x1b'));
    assert_eq!(names_in(&scratch, "out"), ["_2Edllmeta.tmp", "a_5C.._1B", "escape"]);

    std::fs::rename(scratch.path("out/escape"), scratch.path("elsewhere")).unwrap();
    std::os::unix::fs::symlink("../elsewhere", scratch.path("out/escape")).unwrap();
    let before = scratch.tree("elsewhere");
    assert!(exits(&scratch, 1, "generate escape --each --class-names camelCase").stderr.contains("is a link"));
    exits(&scratch, 0, "generate .dllmeta.tmp --each");
    assert!(scratch.tree("elsewhere") == before && scratch.path("elsewhere/.dllmeta-metadata").exists());
}

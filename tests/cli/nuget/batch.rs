//! Packages in a batch.

use super::{Machine, Package};

fn folders(machine: &Machine) -> Vec<String> {
    let files = machine.tree("out").into_keys();
    let mut folders: Vec<_> = files.map(|file| file.split('/').next().unwrap().to_owned()).collect();
    folders.dedup();
    folders
}

#[test]
fn a_folder_has_the_id_as_the_package_spells_it_and_follows_a_floating_version() {
    let machine = Machine::new();
    for version in ["8.0.1", "10.0.2"] {
        machine.publish(&Package::new("Zoo.Ref", version), "feed");
    }
    machine.write("renamed.nupkg", Package::new("Barn", "1.0.0-rc.1").archive);
    let line = "generate nuget:zoo.ref@8.* nuget:ZOO.REF nuget:zoo.ref@10.0.2 renamed.nupkg --source ./feed --each";
    assert!(machine.ends(0, line).stderr.contains("nuget:zoo.ref@8.* is version 8.0.1"));
    assert_eq!(folders(&machine), ["Barn.1.0.0-rc.1", "Zoo.Ref.10.0.2", "Zoo.Ref.8.0.1"]);

    machine.publish(&Package::new("Zoo.Ref", "8.0.3"), "feed");
    assert!(machine.ends(0, line).stderr.contains("Removed 1 file from out"));
    assert_eq!(folders(&machine), ["Barn.1.0.0-rc.1", "Zoo.Ref.10.0.2", "Zoo.Ref.8.0.3"]);
    assert!(machine.read("out/Zoo.Ref.8.0.3/N.Zoo/metadata.json").contains("In8_0_3"));
    assert!(!machine.path("out/Zoo.Ref.8.0.1").exists());

    machine.write("copy.nupkg", Package::new("zoo.ref", "8.0.3").archive);
    machine.fails(2, &format!("{line} copy.nupkg"), &["would both be written to the folder zoo.ref.8.0.3"]);
    machine.fails(3, &format!("{line} nuget:Zoo.Ref@9.* --keep-going"), &["9.*"]);
}

#[test]
fn a_pack_without_a_version_is_named_after_the_newest_for_the_framework() {
    let machine = Machine::new();
    for major in [8, 10] {
        let pack = format!("cache/microsoft.netcore.app.ref/{major}.0.1");
        let manifest = format!("<id>Microsoft.NETCore.App.Ref</id><version>{major}.0.1</version>");
        machine.write(&format!("{pack}/pack.nuspec"), format!("<package><metadata>{manifest}</metadata></package>"));
        machine.copy_fixture("il", &format!("{pack}/ref/net{major}.0"));
    }
    machine.ends(0, "generate nuget:microsoft.netcore.app.ref --framework net8.0 --each");
    assert_eq!(folders(&machine), ["Microsoft.NETCore.App.Ref.8.0.1"]);
}

#[test]
fn a_package_that_cannot_be_opened_stops_the_batch_before_its_first_job() {
    let machine = Machine::new();
    machine.publish(&Package::new("Barn", "1.0.0"), "feed");
    machine.write("feed/Broken.1.0.0.nupkg", "no archive");
    for broken in ["feed/Broken.1.0.0.nupkg", "nuget:Broken@1.*"] {
        let line = format!("generate nuget:Barn {broken} --source ./feed --each -v");
        assert!(!machine.fails(1, &line, &["Broken.1.0.0.nupkg is not a NuGet package"]).contains("[1/2]"));
        machine.fails(1, &format!("{line} --keep-going"), &[&format!("nothing was written for {broken}")]);
        assert_eq!(folders(&machine), ["Barn.1.0.0"]);
    }
}

#[test]
fn each_npm_package_can_be_named_after_its_input() {
    let machine = Machine::new();
    for (id, version) in [("Zoo.Ref", "1.0.0"), ("Zoo.Ref", "2.0.0"), ("Barn", "1.0.0")] {
        machine.publish(&Package::new(id, version), "feed");
    }
    let run = |inputs: &str, name: &str| {
        let line = format!("generate {inputs} --each --schema package --package-name {name}");
        machine.ends(0, &line).stderr.contains("both become the package")
    };
    assert!(!run("feed/Zoo*.nupkg", "zoo") && run("feed/*.nupkg", "zoo") && !run("feed/*.nupkg", "@acme/{id}"));
    let names =
        folders(&machine).into_iter().map(|name| machine.json(&format!("out/{name}/package.json"))["name"].take());
    assert_eq!(Vec::from_iter(names), ["@acme/barn", "@acme/zoo.ref", "@acme/zoo.ref"]);
}

//! `nuget:ID` from the cache and from folders.

use super::{Machine, Package, finish};

#[test]
fn the_cache_gives_its_newest_stable_version_or_else_its_newest() {
    let machine = Machine::new();
    for version in ["2.0.0-preview.9", "2.0.0-preview.10"] {
        machine.restore(&Package::new("Pets", version), "cache");
    }
    machine.write("cache/pets/3.0.0/half-restored.tmp", "");
    assert_eq!(machine.mark("nuget:Pets"), "In2_0_0_preview_10");
    machine.restore(&Package::new("Pets", "1.0.0"), "cache");
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
    assert_eq!(machine.mark("NuGet:pets@2.0-Preview.9"), "In2_0_0_preview_9");
}

#[test]
fn the_settings_may_move_the_cache_and_add_to_it() {
    let machine = Machine::new();
    let sections = r#"<config><add key="globalPackagesFolder" value="moved"/></config>
        <fallbackPackageFolders><add key="more" value="%MORE%/packages"/></fallbackPackageFolders>"#;
    machine.configure("", sections);
    machine.restore(&Package::new("Pets", "1.0.0"), "moved");
    machine.restore(&Package::new("Toys", "1.0.0"), "more/packages");
    let mut command = machine.dllmeta("uids nuget:Pets nuget:Toys");
    let uids = finish(0, command.env_remove("NUGET_PACKAGES").env("MORE", "more")).stdout;
    assert!(uids.contains("N.Pets") && uids.contains("N.Toys"), "{uids}");
    finish(3, command.env("NUGET_FALLBACK_PACKAGES", "other"));
    finish(0, command.env("NUGET_FALLBACK_PACKAGES", "other;;more/packages").env_remove("MORE"));
}

#[test]
fn a_folder_is_a_feed_in_each_of_its_layouts_also_offline() {
    let machine = Machine::new();
    machine.write("feed/PETS.1.0.nupkg", Package::new("Pets", "1.0.0").archive);
    machine.publish(&Package::new("Pets", "2.0.0"), "feed/Pets.2.0.0");
    machine.publish(&Package::new("Pets", "3.0.0"), "feed/pets/3.0.0");
    machine.publish(&Package::new("Pets.9", "1.0.0"), "feed");
    machine.write("feed/Pets.4.0.0-a.symbols.nupkg", "");
    for (version, mark) in [("@1.0.0", "In1_0_0"), ("@2.0.0", "In2_0_0"), ("", "In3_0_0")] {
        assert_eq!(machine.mark(&format!("nuget:Pets{version} --source feed --offline")), mark);
    }
    machine.fails(3, "uids nuget:Pets@5 --source feed", &["only 3.0.0, 2.0.0, 1.0.0\n"]);
    machine.write("feed/pets/3.0.0/Pets.3.0.0.nupkg.sha512", "A".repeat(86) + "==");
    machine.fails(1, "uids nuget:Pets --source feed", &["does not have the hash"]);
    assert!(!machine.path("downloads").exists());
}

#[test]
fn a_new_version_in_a_folder_is_noticed() {
    let machine = Machine::new();
    for (version, verdict) in [("1.0.0", "Wrote"), ("1.0.0", "Up to date"), ("1.1.0", "Wrote")] {
        machine.publish(&Package::new("Pets", version), "feed");
        assert!(machine.ends(0, "generate nuget:Pets --source feed").stderr.contains(verdict), "{version}");
    }
}

#[test]
fn the_settings_of_the_user_and_of_each_folder_above_are_layered() {
    let machine = Machine::new();
    let file = |sources: &str, disabled: &str| {
        let sections = format!(
            "<packageSources>{sources}</packageSources><disabledPackageSources>{disabled}</disabledPackageSources>"
        );
        format!("\u{feff}<?xml version=\"1.0\"?>\r\n<configuration>{sections}</configuration>")
    };
    let user = Machine::USER;
    machine.write(&format!("{user}/NuGet.Config"), file(r#"<add key="user" value="feed"/>"#, ""));
    machine.write("NuGet.Config", file(r#"<add key="top" value="top"/>"#, ""));
    for (version, feed) in [("3.0.0", &*format!("{user}/feed")), ("2.0.0", "top"), ("1.0.0", "a/near")] {
        machine.publish(&Package::new("Pets", version), feed);
    }
    let off = r#"<add key="user" value="true"/>"#;
    for (clear, disabled, mark) in [("", "", "In3_0_0"), ("", off, "In2_0_0"), ("<clear/>", "", "In1_0_0")] {
        machine.write("a/b/nuget.config", file(&format!(r#"{clear}<add key="near" value="..\near"/>"#), disabled));
        let uids = finish(0, machine.dllmeta("uids nuget:Pets --offline").current_dir(machine.path("a/b"))).stdout;
        assert!(uids.contains(mark), "{mark}: {uids}");
    }
}

#[cfg(unix)]
#[test]
fn the_default_sources_of_the_machine_outlast_a_clear() {
    let machine = Machine::new();
    let sections = r#"<packageSources><add key="a" value="a"/><add key="b" value="b"/></packageSources>
        <disabledPackageSources><add key="B" value="true"/></disabledPackageSources>"#;
    machine.write("home/NuGet/NuGetDefaults.config", format!("<configuration>{sections}</configuration>"));
    machine.publish(&Package::new("Pets", "1.0.0"), "home/NuGet/a");
    machine.publish(&Package::new("Pets", "2.0.0"), "home/NuGet/b");
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
}

#[test]
fn a_floating_version_is_the_newest_that_begins_so() {
    let machine = Machine::new();
    for version in ["8.0.2", "8.0.11", "8.1.0-beta", "10.0.0"] {
        machine.publish(&Package::new("Pets", version), "feed");
    }
    assert_eq!(machine.mark("nuget:Pets@8.* --source feed"), "In8_0_11");
    assert_eq!(machine.mark("nuget:Pets@8.*-* --source feed"), "In8_1_0_beta");
    machine.fails(3, "uids nuget:Pets@9.* --source feed", &["Pets has no version 9.* in feed, only 10.0.0"]);
}

#[test]
fn a_mistake_says_what_to_write() {
    let machine = Machine::new();
    machine.fails(3, "uids nuget:Pets", &["no package Pets", "no source", "--source", "NuGet.Config"]);
    for wrong in ["nuget:", "nuget:../Pets", "nuget:Pets/1.0", "nuget:Pets@", "nuget:Pets@1.*.0"] {
        machine.fails(2, &format!("uids {wrong}"), &[wrong, "nuget:ID@1.2.3"]);
    }
    machine.fails(3, "uids nuget:Pets --source nowhere", &["nowhere does not exist", "source of packages"]);
    let manifest =
        r#"<package><metadata><dependencies><dependency id="Pets.Core"/></dependencies></metadata></package>"#;
    machine.write("cache/pets/1.0.0/pets.nuspec", manifest);
    machine.fails(2, "uids nuget:Pets", &["no assembly was found in nuget:Pets", "nuget:Pets.Core"]);
    machine.write("nuget.config", "<configuration>\n<packageSources></configuration>");
    machine.fails(1, "uids nuget:Pets", &["nuget.config:2:"]);
}

#[test]
fn every_command_takes_a_package_by_name() {
    let machine = Machine::new();
    machine.publish(&Package::new("Pets.Json", "1.0.0"), "feed");
    for command in ["generate", "docfx", "find In1_0_0", "xref map -o map.json", "mdc export -o pets.json"] {
        machine.ends(0, &format!("{command} nuget:Pets.Json --source feed --offline"));
    }
    assert!(
        ["out/N.Pets/metadata.json", "api/.manifest", "map.json", "pets.json"]
            .iter()
            .all(|file| machine.read(file).contains("In1_0_0"))
    );
}

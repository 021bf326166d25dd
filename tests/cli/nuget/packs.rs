//! Packs of .NET, runtime packs and tools as inputs.

use super::{Machine, Package, assembly};
use crate::builder::{Builder, OBJECT, Table, Token};

const CORE: &str = "Microsoft.NETCore.App.Ref";
const WEB: &str = "Microsoft.AspNetCore.App.Ref";

fn major(version: &str) -> u16 {
    version.split('.').next().unwrap().parse().unwrap()
}

/// It has the assembly `Lib`, whose mark is `In8_0_1` for version 8.0.1.
fn core_pack(version: &str) -> Package {
    let dll = assembly("Lib", major(version), &format!("In{}", version.replace(['.', '-'], "_")), None).build();
    Package::of_files(CORE, version, "", "", [(format!("ref/net{}.0/Lib.dll", major(version)), dll)])
}

/// It has the assembly `App`, which builds on the `Lib` of its version.
fn web_pack(version: &str) -> Package {
    let dll = assembly("App", major(version), "Own", Some(("Lib", major(version)))).build();
    Package::of_files(WEB, version, "", "", [(format!("ref/net{}.0/App.dll", major(version)), dll)])
}

impl Machine {
    /// As the SDK does, without a manifest.
    fn install(&self, pack: &Package) {
        self.restore(pack, "dotnet/packs");
        let manifest = format!("dotnet/packs/{}/{}/", pack.id, pack.version).to_lowercase() + &pack.id + ".nuspec";
        std::fs::remove_file(self.path(&manifest)).unwrap();
    }
}

#[test]
fn a_pack_gets_the_core_pack_of_its_version_from_the_sources_and_then_from_the_machine() {
    let machine = Machine::new();
    machine.install(&core_pack("10.0.0"));
    for pack in [web_pack("8.0.1"), core_pack("8.0.2"), core_pack("8.0.3"), core_pack("9.0.0")] {
        machine.publish(&pack, "feed");
    }
    let (inherited, said) = machine.inherited(&format!("nuget:{WEB}@8.0.1 --source feed"));
    assert!(inherited == "Lib.In8_0_3" && !said.contains("stand in"), "{inherited}: {said}");
    machine.restore(&core_pack("8.0.0"), "cache");
    assert_eq!(machine.inherited(&format!("nuget:{WEB}@8.0.1 --source feed")).0, "Lib.In8_0_0");
}

#[test]
fn another_version_stands_in_with_a_warning_however_the_pack_is_named() {
    let machine = Machine::new();
    machine.install(&core_pack("10.0.0"));
    machine.install(&web_pack("8.0.1"));
    machine.publish(&web_pack("8.0.1"), "feed");
    machine.write("renamed.nupkg", web_pack("8.0.1").archive);
    let installed = format!("dotnet/packs/{}/8.0.1", WEB.to_lowercase());
    for input in [
        &format!("nuget:{WEB} --source feed"),
        "renamed.nupkg",
        &installed,
        &format!("{installed}/ref/net8.0"),
        &format!("{installed}/ref/net8.0/App.dll"),
    ] {
        let (inherited, said) = machine.inherited(input);
        assert_eq!(inherited, "Lib.In10_0_0");
        assert!(said.contains("warning: the assemblies of net10.0 stand in for those of net8.0"), "{input}: {said}");
        assert!(said.contains(&format!("--ref-dir 'nuget:{CORE}@8.0.*'")), "{said}");
    }
    assert!(!machine.ends(0, "generate renamed.nupkg").stderr.contains("warning"));
    machine.install(&core_pack("8.0.0"));
    let (inherited, said) = machine.inherited("renamed.nupkg");
    assert!(inherited == "Lib.In8_0_0" && !said.contains("stand in"), "{inherited}: {said}");
}

#[test]
fn a_framework_chooses_the_version_of_a_pack() {
    let machine = Machine::new();
    for version in ["8.0.2", "8.0.11", "8.0.12-rc", "10.0.0", "11.0.0-preview"] {
        machine.publish(&core_pack(version), "feed");
    }
    let input = format!("nuget:{CORE} --source feed");
    assert_eq!(machine.mark(&input), "In10_0_0");
    assert_eq!(machine.mark(&format!("{input} --framework net8.0")), "In8_0_11");
    assert_eq!(machine.mark(&format!("{input} --framework net11.0")), "In11_0_0_preview");
    machine.fails(3, &format!("uids {input} --framework net9.0"), &["has no version 9.0.*", "10.0.0"]);

    let compared = |more: &str| machine.ends(1, &format!("diff nuget:{CORE}@8.0.2 {input} {more}")).stdout;
    assert!(compared("").contains("In10_0_0") && compared("--framework net8.0").contains("In8_0_11"));

    for (version, expected) in [("8.0.0", "Lib.In8_0_11"), ("9.0.0", "Lib.In10_0_0")] {
        machine.write("web.nupkg", web_pack(version).archive);
        assert_eq!(machine.inherited(&format!("web.nupkg --ref-dir {input}")).0, expected);
    }
}

#[test]
fn a_runtime_pack_and_a_tool_are_inputs_but_no_dependencies() {
    let machine = Machine::new();
    let file = |path: &str, name, mark| (format!("{path}/{name}.dll"), assembly(name, 1, mark, None).build());
    let runtime = [
        file("runtimes/linux-x64/lib/net8.0", "Lib", "Linux"),
        file("runtimes/linux-x64/native", "System.Private.CoreLib", "Core"),
        file("runtimes/win-x64/lib/net8.0", "Lib", "Windows"),
    ];
    let tool = [
        file("tools/net8.0/any", "Lib", "Older"),
        file("tools/net9.0/linux-x64", "Lib", "Newer"),
        ("tools/net9.0/linux-x64/DotnetToolSettings.xml".to_owned(), Vec::new()),
        file("tools/net10.0/de", "Lib.resources", "Satellite"),
    ];
    let runtime = Package::of_files("Lib", "1.0.0", "", "", runtime);
    machine.publish(&runtime, "feed");
    machine.publish(&Package::of_files("Tool", "1.0.0", "", "", tool), "feed");
    let uids = machine.ends(0, "uids nuget:Lib --source feed").stdout;
    assert!(uids.contains("Lib.Linux") && uids.contains("CoreLib.Core") && !uids.contains("Windows"), "{uids}");
    assert_eq!(machine.mark("feed/Tool.1.0.0.nupkg"), "Newer");
    assert_eq!(machine.mark("feed/Tool.1.0.0.nupkg --framework net8.0"), "Older");
    machine.restore(&runtime, "unpacked");
    machine.ends(0, "xref map unpacked/lib/1.0.0 -o map.json");
    assert!(machine.read("map.json").contains("N.Lib.Linux"));

    machine.publish(&Package::depending("App", "1.0.0", Some(("Lib", "1.0.0"))), "feed");
    assert_eq!(machine.inherited("nuget:App --source feed").0, "");
    assert_eq!(machine.inherited("nuget:App --source feed --ref-dir nuget:Lib").0, "Lib.Linux");
}

#[test]
fn what_is_odd_about_an_assembly_is_a_warning_unless_it_is_one_of_dotnet() {
    /// The key that ECMA-335 gives the standard library.
    const KEY: [u8; 16] = [0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0];
    for (key, warnings) in [(&KEY[..], 0), (&[], 4)] {
        let machine = Machine::new();
        let add = |name: &str, fill: &dyn Fn(&mut Builder)| {
            let mut builder = Builder::assembly(name);
            builder.cells(Token(Table::Assembly, 1))[6] = builder.blob(key);
            fill(&mut builder);
            machine.write(&format!("pack/{name}.dll"), builder.build());
        };
        add("Absent", &|core| _ = core.class("System.Object", crate::builder::NONE));
        add("Empty", &|_| {});
        add("Twin", &|twin| _ = twin.class("N.C", OBJECT));
        add("Facade", &|facade| {
            let target = facade.assembly_ref("Beyond");
            facade.forward("N.Far", target);
        });
        add("Main", &|main| _ = main.class("N.C", OBJECT));
        let comment = r#"<summary><see cref="!:Lost"/><see cref="T:N.Far"/></summary>"#;
        machine.write(
            "pack/Main.xml",
            format!(r#"<doc><members><member name="T:N.C">{comment}</member></members></doc>"#),
        );
        let said = machine.ends(0, "docfx pack").stderr;
        assert_eq!(said.matches("warning:").count(), warnings, "{said}");
        assert!(
            ["Beyond", "Lost", "more than once"].iter().all(|it| said.contains(it)) && !said.contains("Facade"),
            "{said}"
        );
    }
}

#[test]
fn a_ref_dir_without_an_assembly_is_a_warning_unless_it_bundles_others() {
    let machine = Machine::new();
    machine.write("App.dll", assembly("App", 1, "Own", Some(("Lib", 1))).build());
    machine.write("runtime/1.0.0/Lib.dll", assembly("Lib", 1, "Own", None).build());
    let said = machine.ends(0, "uids App.dll --ref-dir runtime").stderr.replace('\\', "/");
    assert!(said.contains("warning: no assembly was found in --ref-dir runtime\n"), "{said}");
    assert!(said.contains("these folders hold some: runtime/1.0.0"), "{said}");

    machine.publish(&Package::new("Lib", "1.0.0"), "feed");
    machine.publish(&Package::of_files("All", "1.0.0", "", r#"<dependency id="Lib" version="1.0.0"/>"#, []), "feed");
    let (inherited, said) = machine.inherited("App.dll --ref-dir nuget:All --source feed");
    assert!(inherited == "Lib.In1_0_0" && !said.contains("no assembly"), "{inherited}: {said}");
}

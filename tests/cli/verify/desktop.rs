//! .NET Framework, where a strong name must match exactly unless a `.config` says otherwise.

use super::made::{Machine, Made};
use crate::builder::{Table, Token, sig};

const KEY: &[u8] = b"not a real key";
const WRONG_VERSION: &[&str] = &["old-assembly App Lib"];

fn token() -> Vec<u8> {
    sha1_smol::Sha1::from(KEY).digest().bytes().into_iter().rev().take(8).collect()
}

fn lib(major: u16) -> Made {
    Made::new("Lib", major).signed(KEY).has(&["Run"])
}

/// It calls version 2 of `Lib`, which has this token.
fn caller(token: &[u8]) -> Made {
    let mut made = Made::new("App", 1).calls(("Lib", 2, token), &["Run"]);
    let attribute = made.0.class("System.Runtime.Versioning.TargetFrameworkAttribute", crate::builder::NONE);
    let constructor = made.0.member_ref(attribute, ".ctor", &sig::method(sig::VOID, &[sig::STRING]));
    made.0.attribute(Token(Table::Assembly, 1), constructor, &sig::text(".NETFramework,Version=v4.8"));
    made
}

fn config(binding: &str, of_lib: &str) -> String {
    let token = String::from_iter(token().iter().map(|byte| format!("{byte:02X}")));
    format!(
        "<configuration><runtime><assemblyBinding xmlns=\"urn:schemas-microsoft-com:asm.v1\">{binding}
           <dependentAssembly><assemblyIdentity name=\"lib\" publicKeyToken=\"{token}\" />{of_lib}</dependentAssembly>
         </assemblyBinding></runtime></configuration>"
    )
}

fn redirect(from: &str, to: &str) -> String {
    config("", &format!("<bindingRedirect oldVersion=\"{from}\" newVersion=\"{to}\" />"))
}

#[test]
fn a_later_version_needs_a_redirect_that_leads_to_it() {
    let machine = Machine::new();
    machine.put("app/App.exe", caller(&token())).put("app/Lib.dll", lib(2)).finds(&["app"], &[]);
    let findings = machine.put("app/Lib.dll", lib(3)).finds(&["app"], WRONG_VERSION);
    let advice =
        r#"In App.exe.config, give Lib a <bindingRedirect oldVersion="0.0.0.0-3.0.0.0" newVersion="3.0.0.0" />."#;
    assert_eq!(findings[0]["advice"], advice);
    for (from, to, expected) in [
        ("0.0.0.0-3.0.0.0", "3.0.0.0", &[][..]),
        ("2.0.0.0", "3.0.0.0", &[]),
        ("0.0.0.0-1.9.0.0", "3.0.0.0", WRONG_VERSION),
        ("0.0.0.0-4.0.0.0", "4.0.0.0", WRONG_VERSION),
    ] {
        machine.write("app/App.exe.config", redirect(from, to)).finds(&["app"], expected);
    }
    machine
        .write("app/App.exe.config", redirect("0.0.0.0-9.0.0.0", "1.0.0.0"))
        .put("app/Lib.dll", lib(1))
        .finds(&["app"], &[]);
    let said = machine.write("app/App.exe.config", redirect("all", "1.0")).run(1, &["app"]).stderr;
    assert!(said.contains("App.exe.config:2:") && said.contains("this redirect needs versions"), "{said}");
}

#[test]
fn a_version_counts_only_with_a_strong_name_and_then_so_does_the_key() {
    let machine = Machine::new();
    machine.put("app/App.exe", caller(&[])).put("app/Lib.dll", lib(1)).finds(&["app"], &[]);
    let findings =
        machine.put("app/App.exe", caller(&[7; 8])).put("app/Lib.dll", lib(2)).finds(&["app"], WRONG_VERSION);
    assert!(findings[0]["reason"].as_str().unwrap().contains("another public key"), "{findings}");
}

#[test]
fn private_paths_and_code_bases_are_searched() {
    let machine = Machine::new();
    machine.put("app/App.exe", caller(&token())).put("app/Lib.dll", lib(3)).put("app/old/v2/Lib.dll", lib(2));
    machine.write("app/App.exe.config", config(r#"<probing privatePath="none;old\v2" />"#, "")).finds(&["app"], &[]);
    machine
        .write("app/App.exe.config", config("", r#"<codeBase version="2.0.0.0" href="old/v2/Lib.dll" />"#))
        .finds(&["app"], &[]);
}

#[test]
fn a_library_may_get_redirects_later_and_a_site_has_them_in_its_web_config() {
    let machine = Machine::new();
    machine.put("site/bin/App.dll", caller(&token())).put("site/bin/Lib.dll", lib(3)).finds(&["site/bin"], &[]);
    machine.write("site/Web.config", config("", "")).finds(&["site/bin"], WRONG_VERSION);
    machine.write("site/Web.config", redirect("0.0.0.0-3.0.0.0", "3.0.0.0")).finds(&["site/bin"], &[]);
}

#[test]
fn the_framework_serves_any_earlier_version_and_shows_its_friends_more_than_its_reference_assemblies_have() {
    let machine = Machine::new();
    let pack = "cache/microsoft.netframework.referenceassemblies.net49/1.0.0/build/.NETFramework/v4.9";
    machine.put("app/App.exe", caller(&token())).put(&format!("{pack}/Lib.dll"), lib(4)).finds(&["app"], &[]);
    machine.put(&format!("{pack}/Lib.dll"), lib(1)).finds(&["app"], &["missing-assembly App Lib"]);
    machine.put(&format!("{pack}/Lib.dll"), Made::new("Lib", 4).signed(KEY).has(&[]));
    machine.finds(&["app"], &["missing-member App N.C.Run"]);
    let standard_key = [0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0];
    machine.put("app/App.exe", caller(&token()).signed(&standard_key)).finds(&["app"], &[]);
}

use std::path::Path;

use super::settings::Level;
use super::{Login, Manifest, Settings};
use crate::base::input::Journal;
use crate::getting::nuget::Framework;
use crate::{ErrorKind, Result};

/// The files' sections, the furthest file first.
fn settings(layers: &[&str]) -> Result<Settings> {
    let mut settings = Settings::default();
    for (at, sections) in layers.iter().enumerate() {
        let (file, xml) = (format!("{at}/NuGet.Config"), format!("<configuration>{sections}</configuration>"));
        settings.lay_over(&Journal::default(), file.as_ref(), xml.as_bytes(), Level::Folder)?;
    }
    Ok(settings)
}

fn sources(layers: &[&str]) -> String {
    let layers: Vec<_> = layers.iter().map(|items| format!("<packageSources>{items}</packageSources>")).collect();
    let settings = settings(&layers.iter().map(String::as_str).collect::<Vec<_>>()).unwrap();
    settings.sources().into_iter().map(|source| source.location).collect::<Vec<_>>().join(" ").replace('\\', "/")
}

#[test]
fn a_nearer_file_goes_first_replaces_a_key_and_may_clear_the_rest() {
    let user = r#"<add key="a" value="x"/><add key="b" value="http://feed.example/index.json?a&amp;b"/>"#;
    let near = r#"<add key="c" value="sub\%NOT_SET_0F3A%"/><add key="A" value="y"/>"#;
    assert_eq!(sources(&[user, near]), "1/sub/%NOT_SET_0F3A% 1/y http://feed.example/index.json?a&b");
    assert_eq!(sources(&[user, r#"<add key="c" value="lost"/><clear/><add key="d" value="z"/>"#]), "1/z");
}

/// As `dotnet nuget list source` of the SDK 10 lists them.
#[test]
fn what_a_file_says_twice_counts_as_in_nuget() {
    let twice = r#"<add key="a" value="first"/><add key="b" value="b"/><add key="a" value="second"/>"#;
    assert_eq!(sources(&[twice]), "0/first 0/b");
    assert_eq!(sources(&["", twice]), "1/b 1/second");
    assert_eq!(
        sources(&[r#"<CLEAR/><Add key="a" value="a"/><clear/><remove key="a"/><add key="b" value=""/>"#]),
        "0/a"
    );
    assert_eq!(
        sources(&[r#"<add key="a" value="a"/></packageSources><packageSources><add key="b" value="b"/>"#]),
        "0/a"
    );
    assert_eq!(sources(&[r#"<add key="A" value="v3" protocolVersion="3"/>"#, r#"<add key="a" value="v2"/>"#]), "0/v3");
}

#[test]
fn letter_case_counts_in_a_sections_name_and_in_the_keys_that_refer_to_a_source() {
    let read = settings(&[
        r#"<packageSources><add key="a" value="a"/><add key="b" value="b"/></packageSources>"#,
        r#"<PackageSources><clear/></PackageSources>
        <disabledPackageSources><add key="A" value="true"/><add key="b" value="false"/></disabledPackageSources>
        <packageSourceCredentials><A/></packageSourceCredentials>"#,
    ])
    .unwrap();
    assert_eq!(Vec::from_iter(read.sources().iter().map(|source| source.is_enabled)), [true, false]);
    assert!(matches!((read.login("a"), read.login("A")), (Login::Absent, Login::Unusable(_))));
}

#[test]
fn a_login_is_used_only_if_it_may_be_basic() {
    let header = |login| match login {
        Login::Basic(own) => own.header_for(&"https://feed.example".parse().unwrap()).cloned(),
        _ => None,
    };
    for (types, expected) in
        [("", Some("Basic bWU6YTti")), ("ntlm, Basic", Some("Basic bWU6YTti")), ("negotiate", None)]
    {
        let read = settings(&[&format!(
            r#"<packageSourceCredentials><_x0031__X0020_a_x0001F600_><add key="username" value="me"/>
            <add key="cleartextpassword" value="a;b"/><add key="ValidAuthenticationTypes" value="{types}"/>
            </_x0031__X0020_a_x0001F600_></packageSourceCredentials>"#
        )]);
        assert_eq!(header(read.unwrap().login("1 a😀")).as_deref(), expected);
        let variable = format!(" username=me; Password=a;b;ValidAuthenticationTypes={types}");
        assert_eq!(header(Login::of_variable(&variable).unwrap()).as_deref(), expected);
    }
}

#[test]
fn the_longest_pattern_decides_where_a_package_comes_from() {
    let mapped = settings(&[r#"<packageSourceMapping>
        <packageSource key="all"><package pattern="*"/><package pattern="Zoo.Public"/></packageSource>
        <packageSource key="own"><package pattern="Zoo.*"/></packageSource>
        <packageSource key=" Mirror"><package pattern="zoo.*.all"/></packageSource>
        </packageSourceMapping>"#])
    .unwrap();
    for (id, expected) in [("zoo.core", "own mirror"), ("zoo.public", "all"), ("zoo", "all")] {
        let allowed = ["all", "own", "mirror", "unmapped"].into_iter().filter(|source| mapped.is_mapped(id, source));
        assert_eq!(allowed.collect::<Vec<_>>().join(" "), expected);
    }
    assert!(settings(&[]).unwrap().is_mapped("zoo", "any"));
}

#[test]
fn a_damaged_file_gives_its_line_and_none_of_its_text() {
    let error = settings(&["\n<add key=\"ClearTextPassword\" value=\"se&cret;\"/>"]).err().unwrap().to_string();
    assert!(error.starts_with("0/NuGet.Config:2:39: an & begins no entity") && !error.contains("cret"), "{error}");
    let attributes = String::from_iter((0..1001).map(|number| format!("a{number}='' ")));
    assert_eq!(settings(&[&format!("<a {attributes}/>")]).err().unwrap().kind(), ErrorKind::Limit);
    assert!(settings(&[&["<a>".repeat(100_000), "</a>".repeat(100_000)].concat()]).is_ok());
}

#[test]
fn dependencies_are_those_of_the_nearest_group_or_of_a_plain_list() {
    let of = |list: &str, target: &str| {
        let xml =
            format!(r#"<package xmlns="urn:any"><metadata><dependencies>{list}</dependencies></metadata></package>"#);
        let manifest = Manifest::parse(Path::new("a.nuspec"), xml.as_bytes()).unwrap();
        let all = manifest.dependencies(Some(&Framework::parse(target))).iter();
        all.map(|(id, range)| format!("{id} {range}")).collect::<String>()
    };
    let groups = r#"<group><dependency id="Any"/></group><group targetFramework="net8.0"/>
        <group targetFramework=".NETStandard2.0"><dependency id="Old" version="[1.0,2.0)"/><dependency id="../x"/></group>"#;
    assert_eq!(["net9.0", "net48", "net40"].map(|target| of(groups, target)), ["", "Old [1.0.0, 2.0.0)", "Any (, )"]);
    assert_eq!(of(r#"<dependency id="Flat" version="1"/>"#, "net8.0"), "Flat [1.0.0, )");
}

#[test]
fn a_code_page_is_read_only_if_it_is_declared() {
    let parse = |encoding: &str| {
        let declaration = format!(r#"<?xml version="1.0" encoding="{encoding}"?>"#);
        let bytes = [declaration.as_bytes(), b"<package><metadata><id>Caf\xe9</id></metadata></package>"].concat();
        Manifest::parse(Path::new("a.nuspec"), &bytes)
    };
    assert_eq!(parse("windows-1252").unwrap().id.unwrap().to_string(), "Café");
    assert!(parse("utf-8").err().unwrap().to_string().contains("not UTF-8"));
}

//! `nuget:ID` from a server.

use std::sync::{Arc, Mutex};

use super::feed::{Feed, answer};
use super::{Machine, Package, finish};

pub(super) const ARCHIVE: &str = "/content/pets/1.0.0/pets.1.0.0.nupkg";

pub(super) fn pets(versions: &str) -> Vec<Package> {
    versions.split(' ').map(|version| Package::new("Pets", version)).collect()
}

pub(super) fn source(key: &str, feed: &Feed) -> String {
    format!(r#"<add key="{key}" value="{}" allowInsecureConnections="true"/>"#, feed.url())
}

pub(super) fn credentials(element: &str, setting: &str, password: &str) -> String {
    let items = format!(r#"<add key="Username" value="me"/><add key="{setting}" value="{password}"/>"#);
    format!("<packageSourceCredentials><{element}>{items}</{element}></packageSourceCredentials>")
}

/// A machine whose one source is a feed of these packages.
pub(super) fn served(packages: &[Package]) -> (Machine, Feed) {
    let (machine, feed) = (Machine::new(), Feed::start(packages));
    machine.configure(&source("feed", &feed), "");
    (machine, feed)
}

#[test]
fn the_newest_is_the_highest_stable_version_that_is_listed() {
    let (machine, feed) = served(&pets("1.9.0 1.10.0 3.0.0-rc.1"));
    feed.add(&Package::new("Pets", "2.0.0"), false);
    assert_eq!(machine.mark("nuget:PETS"), "In1_10_0");
    assert_eq!(machine.mark("nuget:Pets@2"), "In2_0_0");
    assert_eq!(machine.mark("nuget:Pets@3.00.0.0-RC.1+build"), "In3_0_0_rc_1");
    assert_eq!(machine.mark("nuget:Pets"), "In1_10_0");
}

#[test]
fn a_download_is_kept_outside_of_the_nuget_cache_and_needs_no_server_again() {
    let (machine, feed) = served(&pets("1.0.0"));
    machine.mark("nuget:Pets@1.0.0");
    let asked = feed.state().requests.len();
    assert_eq!([machine.mark("nuget:Pets@1.0.0"), machine.mark("nuget:Pets --offline")], ["In1_0_0"; 2]);
    assert_eq!(feed.state().requests.len(), asked);
    let kept = Vec::from_iter(machine.tree("downloads").into_keys());
    assert_eq!(kept, ["packages-1/pets/1.0.0.json", "packages-1/pets/1.0.0.nupkg"]);
    assert!(!machine.path("cache").exists() && !machine.path("home").exists());

    machine.write("downloads/packages-1/pets/1.0.0.nupkg", "damaged");
    assert_eq!(machine.mark("nuget:Pets@1.0.0"), "In1_0_0");
}

#[test]
fn a_new_version_on_the_feed_is_never_missed_for_a_cached_one() {
    let (machine, feed) = served(&pets("1.0.0"));
    machine.restore(&pets("1.0.0")[0], "cache");
    (0..2).for_each(|_| drop(machine.ends(0, "generate nuget:Pets")));
    feed.add(&Package::new("Pets", "1.1.0"), true);
    assert!(machine.ends(0, "generate nuget:Pets").stderr.contains("nuget:Pets is version 1.1.0"));
    assert!(machine.read("out/N/metadata.json").contains("In1_1_0"));

    feed.state().is_down = true;
    let said = machine.ends(0, "uids nuget:Pets").stderr;
    assert!(said.contains("warning: Pets may have a newer version than 1.1.0: cannot fetch"), "{said}");
}

#[test]
fn each_reason_for_not_getting_a_package_has_its_own_message() {
    let (machine, feed) = served(&pets("1.0.0 2.0.0"));
    machine.fails(3, "uids nuget:Pest", &["no package Pest was found in", &feed.url()]);
    machine.fails(3, "uids nuget:Pets@1.5", &["Pets has no version 1.5.0", "only 2.0.0, 1.0.0"]);
    machine.fails(3, "uids nuget:Pets --offline", &["no package Pets", "--offline"]);
    machine.fails(1, &format!("uids nuget:Pets --source {}/v2", feed.origin), &["404", "V3 service index"]);
    feed.state().login = Some("me:secret");
    machine.fails(1, "uids nuget:Pets", &["401", "the feed refused", "packageSourceCredentials"]);
    feed.state().login = None;
    feed.state().answers.insert("/v3/index.json".into(), answer("200 OK", "<service/>"));
    machine.fails(1, "uids nuget:Pets", &["not what a V3 feed gives"]);
    feed.state().is_down = true;
    machine.fails(1, "uids nuget:Pets@1.0.0", &["cannot fetch", "cannot be reached"]);
}

#[test]
fn a_bad_download_leaves_nothing_behind() {
    let (machine, feed) = served(&pets("1.0.0"));
    let whole = feed.state().answers[ARCHIVE].clone();
    let refuses = |answer: Vec<u8>, words| {
        feed.state().answers.insert(ARCHIVE.into(), answer);
        machine.fails(1, "uids nuget:Pets@1.0.0", &[words]);
        assert_eq!(machine.path("downloads/packages-1").read_dir().unwrap().count(), 0);
    };
    let other = || answer("200 OK", Package::new("Pets", "2.0.0").archive);
    refuses(whole[..whole.len() - 9].to_vec(), "cannot fetch");
    refuses(b"HTTP/1.1 200 OK\r\nContent-Length: 2000000000\r\n\r\n".to_vec(), "limit");
    refuses(other(), "does not have the hash");
    feed.state().answers.remove("/catalog/pets.1.0.0.json");
    refuses(other(), "is another package");
    refuses(answer("200 OK", "<html>Please sign in"), "is not a NuGet package");
}

#[test]
fn credentials_come_from_the_settings_the_environment_or_the_url_and_are_never_shown() {
    let (machine, feed) = served(&pets("1.0.0"));
    feed.state().login = Some("me:s&cret");
    let configure = |setting, password| {
        machine.configure(&source("My Feed", &feed), &credentials("My_x0020_Feed", setting, password))
    };
    configure("ClearTextPassword", "wrong-cret");
    let mut said = machine.fails(1, "uids nuget:Pets", &["refused the credentials"]);
    let variable = "NuGetPackageSourceCredentials_My Feed";
    said += &finish(0, machine.dllmeta("uids nuget:Pets").env(variable, "Username=me;Password=s&cret")).stderr;
    configure("Password", "AQAAcret");
    said += &machine.fails(1, "uids nuget:Pets", &["ClearTextPassword"]);
    configure("ClearTextPassword", "%TOKEN%&amp;cret");
    said += &finish(0, machine.dllmeta(&format!("uids nuget:Pets --source {}", feed.url())).env("TOKEN", "s")).stderr;

    let url = feed.url().replace("//", "//me:s%26cret@");
    said += &machine.fails(3, &format!("uids nuget:Pest --source {url}"), &[&feed.url()]);
    said += &machine.ends(0, &format!("generate nuget:Pets@1.0.0 -v --depfile out/d --source {url}")).stderr;
    let stored =
        machine.path("out").read_dir().unwrap().filter_map(|entry| std::fs::read_to_string(entry.unwrap().path()).ok());
    said.extend(stored);
    assert!(!said.contains("cret"), "{said}");
}

#[test]
fn credentials_do_not_follow_a_feed_to_another_origin() {
    let (machine, front, back) = (Machine::new(), Feed::start(&[]), Feed::start(&pets("1.0.0")));
    front.state().login = Some("me:secret");
    front.lead_to(&back.origin);
    machine.configure(&source("front", &front), &credentials("front", "ClearTextPassword", "secret"));
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
    assert!(back.state().requests.iter().all(|(_, has_credentials)| !has_credentials));
}

#[test]
fn a_feed_is_not_asked_for_what_is_mapped_to_another() {
    let (machine, public, own) = (Machine::new(), Feed::start(&pets("9.0.0")), Feed::start(&pets("1.0.0")));
    let mapping = r#"<packageSourceMapping><clear/><packageSource key="public"><package pattern="P*"/></packageSource>
        <packageSource key="own"><package pattern="Pet*"/></packageSource></packageSourceMapping>"#;
    machine.configure(&(source("public", &public) + &source("own", &own)), mapping);
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
    machine.fails(3, "uids nuget:Toys", &["packageSourceMapping"]);
    assert!(public.state().requests.is_empty());
}

/// `App` needs `Mid` from 1.0.0 on, which the feed has only later, and that needs `Base`.
fn chain() -> Vec<Package> {
    let mid = |version| Package::depending("Mid", version, Some(("Base", "2.0.0")));
    let bases = ["1.0.0", "2.0.0", "2.1.0"].map(|version| Package::new("Base", version));
    [[Package::depending("App", "1.0.0", Some(("Mid", "1.0.0"))), mid("1.1.0"), mid("1.2.0")], bases].concat()
}

#[test]
fn dependencies_are_references_in_their_lowest_versions_and_are_fetched_only_when_needed() {
    let (machine, feed) = served(&chain());
    machine.mark("nuget:App");
    assert_eq!(feed.downloads(), "app.1.0.0");
    let (inherited, said) = machine.inherited("nuget:App --offline");
    assert!(inherited.is_empty() && said.contains("1 dependency is missing: Mid"), "{said}");
    assert_eq!(machine.inherited("nuget:App").0, "Mid.In1_1_0 Base.In2_0_0");
    assert_eq!(feed.downloads(), "app.1.0.0 mid.1.1.0 base.2.0.0");
}

/// The library reads this process's environment, so the test runs itself again in a confined one.
#[test]
fn a_download_tells_its_progress() {
    let Ok(url) = std::env::var("FEED_OF_THE_TEST") else {
        let (machine, feed) = served(&pets("1.0.0"));
        let mut again = machine.confine(assert_cmd::Command::new(std::env::current_exe().unwrap()));
        again.arg("a_download_tells_its_progress").env("FEED_OF_THE_TEST", feed.url()).assert().success();
        return assert_eq!(feed.downloads(), "pets.1.0.0");
    };
    let (events, mut inputs) = (Arc::new(Mutex::new(Vec::new())), dllmeta::Inputs::new(["nuget:Pets"]));
    inputs.sources = vec![url];
    let (heard, options) = (Arc::clone(&events), format!("{inputs:?}"));
    let inputs = inputs.with_progress(move |event| heard.lock().unwrap().push(format!("{event:?}")));
    dllmeta::Assemblies::open(&inputs).unwrap();
    let size = pets("1.0.0")[0].archive.len();
    let last = format!(r#"Downloading {{ package: "Pets 1.0.0", received: {size}, total: Some({size}) }}"#);
    assert!(events.lock().unwrap().ends_with(&[last, "Done".to_owned()]), "{events:?}");
    assert_eq!(format!("{inputs:?}"), options);
}

#[test]
#[ignore = "needs the .NET SDK"]
fn dotnet_restore_takes_the_same_versions_from_the_same_feed_and_settings() {
    let (machine, feed) = served(&chain());
    feed.state().login = Some("me:secret");
    // It would fail the restore, were it not disabled by a value that seems to say otherwise.
    let sources = source("My Feed", &feed) + r#"<add key="off" value="nowhere"/>"#;
    let disabled = r#"<disabledPackageSources><add key="off" value="false"/></disabledPackageSources>"#;
    machine.configure(&sources, &(credentials("My_x0020_Feed", "ClearTextPassword", "secret") + disabled));
    assert_eq!(machine.inherited("nuget:App").0, "Mid.In1_1_0 Base.In2_0_0");
    let ours = feed.downloads();

    let theirs = machine.dotnet_restore(&["App".to_owned()]);
    assert_eq!(
        (theirs.join(" ").as_str(), ours.as_str()),
        ("App/1.0.0 Base/2.0.0 Mid/1.1.0", "app.1.0.0 mid.1.1.0 base.2.0.0")
    );

    std::fs::remove_dir_all(machine.path("downloads")).unwrap();
    assert_eq!(machine.inherited("nuget:App --offline").0, "Mid.In1_1_0 Base.In2_0_0");
}

//! `diff nuget:ID` compares with what the sources hold, whatever lies in the caches.

use super::feed::Feed;
use super::{Machine, Package, assembly, finish};

/// A build of `Pets` that lacks what each published one has, and is in `new/` too.
fn local_build(machine: &Machine, version: &str) -> Package {
    let dll = assembly("Pets", 1, "Local", None).build();
    machine.write("new/Pets.dll", &dll);
    Package::holding("Pets", version, "netstandard2.0", "", dll)
}

fn restored_from(machine: &Machine, package: &Package, source: &str) {
    machine.restore(package, "cache");
    let metadata = serde_json::json!({"version": 2, "contentHash": "", "source": source});
    machine.write(&format!("cache/pets/{}/.nupkg.metadata", package.version), metadata.to_string());
}

#[test]
fn a_local_build_in_the_cache_lets_no_break_through() {
    for version in ["1.0.0", "1.1.0"] {
        let (machine, feed) = (Machine::new(), Feed::start(&[Package::new("Pets", "1.0.0")]));
        machine.publish(&Package::new("Pets", "1.0.0"), "feed");
        machine.restore(&local_build(&machine, version), "cache");
        machine.configure(r#"<add key="feed" value="feed"/>"#, "");
        for flags in [String::new(), "--source feed --offline".to_owned(), format!("--source {}", feed.url())] {
            for old in ["nuget:Pets", "nuget:Pets@1.0.0", "nuget:Pets@1.*"] {
                assert!(machine.ends(1, &format!("diff {old} new {flags}")).stdout.contains("In1_0_0"));
            }
        }
        assert_eq!(feed.downloads(), "pets.1.0.0");
    }
}

#[test]
fn the_cache_does_not_answer_for_a_source_that_is_down_or_lacks_the_package() {
    let (machine, feed) = (Machine::new(), Feed::start(&[]));
    restored_from(&machine, &local_build(&machine, "1.0.0"), "artifacts");
    let gate = |old| format!("diff {old} new --source {}", feed.url());
    machine.fails(3, &gate("nuget:Pets"), &["no package Pets was found in http"]);
    machine.fails(
        0,
        &gate("nuget:Pets@1.0.0"),
        &["warning: Pets 1.0.0 is taken from", "may not be what was published"],
    );
    machine.configure(&format!(r#"<add key="feed" value="{}"/>"#, feed.url()), "");
    machine.fails(3, "diff nuget:Pets new", &["no package Pets"]);
    assert_eq!(machine.mark("nuget:Pets"), "Local");
    feed.state().is_down = true;
    machine.fails(1, &gate("nuget:Pets"), &["cannot be reached"]);
    machine.fails(1, &gate("nuget:Pets@1.0.0"), &["cannot be reached"]);
}

#[test]
fn what_was_restored_from_the_source_is_not_downloaded_and_goes_first_offline() {
    let (machine, feed) = (Machine::new(), Feed::start(&[Package::new("Pets", "1.0.0")]));
    restored_from(&machine, &Package::new("Pets", "1.0.0"), &feed.url());
    restored_from(&machine, &local_build(&machine, "1.1.0"), "artifacts");
    for old in ["nuget:Pets@1.0.0", "nuget:Pets --offline", "nuget:Pets"] {
        assert!(feed.state().requests.is_empty());
        assert!(machine.ends(1, &format!("diff {old} new --source {}", feed.url())).stdout.contains("In1_0_0"));
    }
    assert_eq!(feed.downloads(), "");
}

#[test]
fn a_download_from_one_feed_does_not_pass_for_that_of_another() {
    let machine = Machine::new();
    let feeds = [Package::new("Pets", "1.0.0"), local_build(&machine, "1.0.0")].map(|package| Feed::start(&[package]));
    machine.configure(r#"<add key="feed" value="%FEED%"/>"#, "");
    for (at, mark) in [(0, "In1_0_0"), (0, "In1_0_0"), (0, "In1_0_0"), (1, "Local"), (0, "In1_0_0")] {
        finish(0, machine.dllmeta("generate nuget:Pets@1.0.0").env("FEED", feeds[at].url()));
        assert!(machine.read("out/N/metadata.json").contains(mark), "{at}");
    }
    assert_eq!(feeds[0].downloads(), "pets.1.0.0 pets.1.0.0");
}

#[test]
fn a_first_release_passes_only_when_every_source_says_that_it_has_no_version() {
    let (machine, feed) = (Machine::new(), Feed::start(&[Package::new("Toys", "1.0.0")]));
    machine.restore(&local_build(&machine, "0.9.0"), "cache");
    machine.publish(&Package::new("Toys", "1.0.0"), "feed");
    let sources = format!("--source feed --source {}", feed.url());
    let gate = |old: &str, rest: &str| format!("diff {old} new --allow-first-release {rest}");
    machine.fails(
        3,
        &format!("diff nuget:Pets new {sources}"),
        &["no package Pets", "--allow-first-release lets it pass"],
    );
    for old in ["nuget:Pets", "nuget:Pets@1.0.0", "nuget:Pets@1.*"] {
        machine.fails(0, &gate(old, &sources), &["note: ", "so this is taken for the first release"]);
    }
    machine.fails(3, &gate("nuget:Toys@1.0.1", &sources), &["has no version 1.0.1"]);
    machine.fails(3, &gate("nuget:Toys@2.*", &sources), &["has no version 2.*"]);
    machine.fails(3, &gate("nuget:Games", ""), &["there is no source to ask"]);
    machine.fails(3, &gate("nuget:Games", &format!("{sources} --offline")), &["because of --offline"]);
    machine.fails(3, &gate("nuget:Games", "--source feed --source gone"), &["gone"]);
    machine.fails(3, &format!("diff new nuget:Games --allow-first-release {sources}"), &["error: no package Games"]);

    feed.add(&Package::new("Games", "1.0.0"), false);
    machine.fails(3, &gate("nuget:Games", &sources), &["has only unlisted versions"]);
    machine.write("feed/Balls.1.0.0.nupkg", "damaged");
    machine.fails(1, &gate("nuget:Balls", &sources), &["Balls.1.0.0.nupkg"]);
    feed.state().login = Some("user:secret");
    machine.fails(1, &gate("nuget:Pets", &sources), &["401"]);
    feed.state().is_down = true;
    machine.fails(1, &gate("nuget:Pets", &sources), &["cannot be reached"]);
}

//! Feeds that are busy or broken, and downloads that go wrong.

use std::time::{Duration, Instant, SystemTime};

use super::feed::{Feed, answer};
use super::served::{ARCHIVE, pets, served, source};
use super::{Machine, Package, finish};

const KEPT: &str = "downloads/packages-1/pets/1.0.0.nupkg";

/// With a byte changed in the assembly, so that the archive still opens.
fn damaged(package: &Package) -> Vec<u8> {
    let mut archive = package.archive.clone();
    let start = archive.windows(8).position(|name| name == b"Pets.dll").unwrap();
    archive[start + 100] ^= 0xFF;
    archive
}

#[test]
fn a_busy_feed_and_a_dropped_connection_are_tried_again() {
    let (machine, feed) = served(&pets("1.0.0"));
    let whole = feed.state().answers[ARCHIVE].clone();
    let without_length = [b"HTTP/1.1 200 OK\r\n\r\n", &pets("1.0.0")[0].archive[..99]].concat();
    let busy = ["429 Too Many Requests", "502 Bad Gateway"].map(|status| answer(status, ""));
    feed.state().first_answers = [
        ("/v3/index.json", [&busy[..], &[Vec::new(), b"HTTP/1.1 200 OK\r\n\r\n{\"res".to_vec()]].concat()),
        (ARCHIVE, vec![whole[..whole.len() - 9].to_vec(), without_length, busy[1].clone()]),
    ]
    .into();
    assert_eq!(machine.mark("nuget:Pets@1.0.0"), "In1_0_0");
}

#[test]
fn the_wait_is_as_long_as_the_feed_asks_and_bounded() {
    let (machine, feed) = served(&pets("1.0.0"));
    let busy = |wait: &str, times| {
        let answers = vec![answer(&format!("503 Busy\r\nRetry-After: {wait}"), ""); times];
        feed.state().first_answers = [("/v3/index.json", answers)].into();
        feed.state().requests.clear();
    };
    for (wait, tries, words) in [("0", 6, "503"), ("86400", 1, "86400 s"), ("Fri, 31 Dec 9999 23:59:59 GMT", 1, "wait")]
    {
        busy(wait, 100);
        machine.fails(1, "uids nuget:Pets", &[words]);
        assert_eq!(feed.state().requests.len(), tries);
    }
    busy("1", 1);
    let start = Instant::now();
    assert_eq!(machine.mark("nuget:Pets"), "In1_0_0");
    assert!(start.elapsed() >= Duration::from_secs(1));
}

#[test]
fn a_source_that_fails_in_any_way_is_told_and_does_not_hide_the_next() {
    let feeds = [(); 4].map(|()| Feed::start(&pets("1.0.0")));
    feeds[0].state().login = Some("me:secret");
    feeds[1].state().is_down = true;
    feeds[2].state().answers.remove(ARCHIVE);
    feeds[3].state().answers.insert("/registration/pets/index.json".into(), answer("200 OK", "<html>"));
    let others = ["nowhere", "ftp://127.0.0.1/feed", "http://127.0.0.1:port/"].map(str::to_owned);
    for first in feeds.iter().map(Feed::url).chain(others) {
        let machine = Machine::new();
        machine.publish(&pets("1.0.0")[0], "feed");
        for input in ["nuget:Pets", "nuget:Pets@1.0.0"] {
            let run = machine.ends(0, &format!("uids {input} --source {first} --source feed"));
            let place = first.trim_end_matches("v3/index.json");
            assert!(run.stdout.contains("In1_0_0") && run.stderr.contains(place), "{}", run.stderr);
        }
    }
    let machine = Machine::new();
    machine.configure(&(source("a", &feeds[0]) + &source("b", &feeds[1]) + &source("c", &feeds[2])), "");
    machine.fails(1, "uids nuget:Toys", &["401", &feeds[1].origin, &format!("not found in {}", feeds[2].origin)]);
}

#[test]
fn a_damaged_entry_is_not_kept_and_a_bad_file_in_the_cache_heals() {
    let (good, other) = (Package::new("Pets", "1.0.0"), Package::new("Pets", "2.0.0"));
    let (machine, feed) = served(&[Package { archive: damaged(&good), ..good.clone() }]);
    machine.fails(1, "uids nuget:Pets@1.0.0", &["has a damaged entry"]);
    assert!(!machine.path(KEPT).exists());
    feed.add(&good, true);
    for bad in [other.archive.clone(), damaged(&good), other.archive] {
        machine.write(KEPT, bad);
        machine.fails(3, "uids nuget:Pets --offline", &["download of 1.0.0 is damaged", "--offline"]);
        assert_eq!(machine.mark("nuget:Pets@1.0.0"), "In1_0_0");
        assert_eq!(std::fs::read(machine.path(KEPT)).unwrap(), good.archive);
    }
}

#[test]
fn a_download_of_an_earlier_release_still_needs_no_server() {
    let (machine, feed) = served(&[]);
    machine.write(KEPT, &pets("1.0.0")[0].archive);
    assert_eq!([machine.mark("nuget:Pets@1.0.0"), machine.mark("nuget:Pets --offline")], ["In1_0_0"; 2]);
    assert!(feed.state().requests.is_empty());
}

#[test]
fn what_a_killed_run_left_is_cleared_and_a_running_download_is_not() {
    let (machine, _feed) = served(&pets("1.0.0"));
    let files =
        [(".dllmeta-00ff", 2, false), ("pets/.dllmeta-1-0", 48, false), (".dllmeta-ff00", 0, true), ("own", 48, true)];
    let path = |name| format!("downloads/packages-1/{name}");
    for (name, hours, _) in files {
        machine.write(&path(name), "half");
        let file = std::fs::File::options().write(true).open(machine.path(&path(name))).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(hours * 3600)).unwrap();
    }
    finish(0, &mut machine.dllmeta("uids nuget:Pets@1.0.0"));
    for (name, _, stays) in files {
        assert_eq!(machine.path(&path(name)).exists(), stays, "{name}");
    }
}

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::news::{Told, Update};
use super::shared::{Shared, WAITING_PAGES};
use super::watch::{PART, Watch};
use super::{Server, listen, reply};
use crate::base::input::Journal;
use crate::base::input::tests::Tree;
use crate::jobs::site::Options;
use crate::jobs::site::files::Stored;
use crate::{Error, ErrorKind, Place, Warning};

fn site(text: &str) -> Option<Vec<Arc<Stored>>> {
    Some(vec![Arc::new([("index.html".to_owned(), text.as_bytes().into())].into())])
}

#[test]
fn only_names_of_this_machine_are_its_hosts() {
    for host in ["localhost", "LocalHost:8080", "docs.localhost:1", "127.0.0.1:9", "[::1]", "[::1]:8080"] {
        assert!(reply::is_this_machine(host), "{host}");
    }
    for host in ["", "zoo.example", "localhost.zoo.example:8080", "127.0.0.1.zoo.example", "notlocalhost"] {
        assert!(!reply::is_this_machine(host), "{host}");
    }
}

#[test]
fn a_range_is_cut_to_the_file_and_one_that_is_not_understood_is_passed_over() {
    let of_ten = |header| reply::wanted_range(header, 10);
    let ranges = ["bytes=2-4", "bytes=2-", "bytes=-3", "bytes=-30", "bytes=8-18446744073709551615"];
    assert_eq!(ranges.map(of_ten), [2..5, 2..10, 7..10, 0..10, 8..10].map(Some));
    assert!(["bytes=10-", "bytes=20-30", "bytes=-0"].iter().all(|header| of_ten(header).unwrap().is_empty()));
    assert_eq!(["bytes=4-2", "bytes=0-1,4-5", "lines=1-2", "bytes=-"].map(of_ten), [const { None }; 4]);
}

#[test]
fn a_port_that_is_taken_is_passed_over_unless_it_was_named() {
    let first = Server::bind(Some(0)).unwrap();
    let taken = first.address().port();
    let next = listen::first_free(taken).unwrap().local_addr().unwrap();
    assert!(next.ip().is_loopback() && next.port() != taken);
    assert!(Server::bind(Some(taken)).unwrap_err().to_string().starts_with(&format!("cannot listen on port {taken}")));
}

#[test]
fn the_same_files_are_the_same_site_and_a_problem_keeps_them() {
    let shared = Shared::default();
    assert!(shared.publish(site("one"), None));
    let first = shared.edition().unwrap();
    assert!(!shared.publish(site("one"), None) && shared.edition().unwrap().id == first.id);

    assert!(!shared.publish(None, Some("wrong".to_owned())));
    let failed = shared.edition_after(&first.id).unwrap();
    assert!(failed.site_id == first.site_id && failed.id != first.id && failed.file("index.html").is_some());
    assert!(shared.publish(site("two"), None) && shared.edition().unwrap().site_id != first.site_id);
}

#[test]
fn of_too_many_pages_that_wait_one_is_sent_away_and_the_others_hear_of_the_change() {
    let (shared, (sender, answers)) = (Shared::default(), std::sync::mpsc::channel());
    shared.publish(site("one"), None);
    let id = &shared.edition().unwrap().id;
    std::thread::scope(|scope| {
        for _ in 0..=WAITING_PAGES {
            scope.spawn(|| sender.send(shared.edition_after(id).unwrap().id != *id).unwrap());
        }
        assert!(!answers.recv().unwrap());
        shared.publish(site("two"), None);
    });
    assert_eq!(answers.try_iter().filter(|&is_new| is_new).count() as u64, WAITING_PAGES);
}

/// The lines of the new warnings and the count of new errors, if there is news.
fn tell(told: &mut Told, lines: &[usize], error: Option<&str>) -> Option<(Vec<usize>, usize)> {
    let warnings = lines.iter().map(|&line| Warning::new("a broken link").at(Place::line(Path::new("a.md"), line)));
    let errors = Vec::from_iter(error.map(|text| Error::new(ErrorKind::Invalid, text)));
    let summary = errors.is_empty().then(String::new);
    let news = told.news(Update { summary, warnings: warnings.collect(), errors, time: Duration::ZERO }, false)?;
    Some((news.warnings.iter().map(|warning| warning.place().unwrap().line).collect(), news.errors.len()))
}

#[test]
fn a_warning_is_told_once_wherever_it_moves_and_again_if_it_comes_back() {
    let told = &mut Told::default();
    assert_eq!(tell(told, &[3], None), Some((vec![3], 0)));
    assert_eq!(tell(told, &[5], None), None);
    assert_eq!(tell(told, &[2, 5], None), Some((vec![2], 0)));
    assert_eq!(tell(told, &[], None), None);
    assert_eq!(tell(told, &[5], None), Some((vec![5], 0)));
}

#[test]
fn an_error_is_told_once_and_its_end_too_but_not_the_warnings_from_before_it() {
    let told = &mut Told::default();
    tell(told, &[3], None);
    assert_eq!(tell(told, &[], Some("wrong")), Some((vec![], 1)));
    assert_eq!(tell(told, &[], Some("wrong")), None);
    assert_eq!(tell(told, &[], Some("otherwise wrong")), Some((vec![], 1)));
    assert_eq!(tell(told, &[3], None), Some((vec![], 0)));
}

#[test]
fn among_many_articles_one_that_is_shown_is_watched_at_once_and_the_others_in_turn() {
    let (tree, journal) = (Tree::new(""), Journal::default());
    for number in 0..3 * PART {
        let file = tree.write(&format!("docs/{number:03}/index.md"), "before");
        journal.read(&file).unwrap();
    }
    let watch = || Watch::new(journal.observations(), &["guide/100/index.html".to_owned()]);
    let parts = |mut watch: Watch| [(); 4].map(|()| watch.has_change_in_next_part());
    assert!(!watch().has_likely_change() && parts(watch()) == [false; 4]);
    tree.write("docs/100/index.md", "after");
    assert!(watch().has_likely_change());
    assert_eq!(parts(watch()), [false, true, false, false]);
}

#[test]
fn a_listener_can_stop_the_server_even_if_no_site_was_ever_built() {
    let (tree, server, mut errors) = (Tree::new(""), Server::bind(Some(0)).unwrap(), Vec::new());
    let options = Options::of_config(tree.path("docfx.json"));
    let stop = |update: Update| {
        errors.extend(update.errors);
        server.stop();
    };
    server.run(&options, stop).unwrap();
    assert_eq!(Vec::from_iter(errors.iter().map(Error::kind)), [ErrorKind::NotFound]);
    server.run(&options, |_| panic!("a server that was stopped builds nothing")).unwrap();
}

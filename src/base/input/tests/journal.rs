use std::fs::{self, File};

use super::Tree;
use crate::ErrorKind;
use crate::base::input::{Journal, Source, Stamp};
use crate::base::limits;

#[test]
fn files_of_any_size_are_read() {
    let tree = Tree::new("");
    for size in [0, 10, 100_000] {
        let content: Vec<_> = (0..size).map(|at| at as u8).collect();
        assert_eq!(*Journal::default().read(&tree.write("a", &content)).unwrap(), content);
    }
}

#[test]
fn what_was_read_outlasts_its_file_and_no_more_is_read_of_a_file_that_has_changed() {
    let (tree, journal) = (Tree::new(""), Journal::default());
    let path = tree.write("a.dll", [7; 100_000]);
    // A file that was only just written is read at once.
    while Stamp::of(&path).unwrap().is_recent() {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    let file = Source::found(path).open(&journal).unwrap();
    let part = file.part(50_000..200_000).unwrap();
    assert!(journal.check_files().is_ok());
    tree.write("a.dll", [8; 60_000]);
    assert_eq!(*part, [7; 50_000]);
    for error in [file.part(0..10).err(), journal.check_files().err()] {
        assert!(error.unwrap().to_string().contains("a.dll was cut short or changed"));
    }
}

#[test]
fn a_file_that_is_no_longer_in_use_may_change() {
    let (tree, journal) = (Tree::new("a.dll a.json"), Journal::default());
    drop(Source::found(tree.path("a.dll")).read(&journal));
    let _settings = journal.read(&tree.path("a.json"));
    ["a.dll", "a.json"].iter().for_each(|name| drop(tree.write(name, "of the next build")));
    assert!(journal.check_files().is_ok());
}

#[test]
fn a_resolved_path_of_windows_is_spelled_as_other_programs_spell_it() {
    let plain = crate::base::input::journal::without_verbatim;
    assert_eq!(plain(r"\\?\C:\lib\a.dll").as_deref(), Some(r"C:\lib\a.dll"));
    assert_eq!(plain(r"\\?\UNC\server\lib").as_deref(), Some(r"\\server\lib"));
    assert_eq!((plain(r"\\?\Volume{1}\lib"), plain(r"C:\lib")), (None, None));
}

#[test]
fn a_missing_file_a_folder_and_a_huge_file_are_told_apart() {
    let tree = Tree::new("folder/file");
    File::create(tree.path("huge")).unwrap().set_len(limits::FILE_SIZE + 1).unwrap();
    for (name, kind, words) in [
        ("missing", ErrorKind::NotFound, "does not exist"),
        ("folder/file/below", ErrorKind::NotFound, "does not exist"),
        ("folder", ErrorKind::Invalid, "is a folder"),
        ("huge", ErrorKind::Limit, "limit of 1 GiB"),
    ] {
        let error = Journal::default().read(&tree.path(name)).err().unwrap();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error}");
    }
}

#[cfg(unix)]
#[test]
fn a_device_is_read_but_rules_out_a_skip() {
    let journal = Journal::default();
    assert!(journal.read("/dev/null".as_ref()).unwrap().is_empty() && journal.is_volatile());
}

fn is_noticed(look: impl Fn(&Journal, &Tree), change: impl Fn(&Tree)) -> bool {
    let (tree, journal) = (Tree::new("in/a.dll"), Journal::default());
    look(&journal, &tree);
    assert!(journal.observations().still_hold());
    change(&tree);
    !journal.observations().still_hold()
}

#[test]
fn an_edit_shows_though_size_and_time_are_the_same() {
    let edit = |tree: &Tree| {
        let time = tree.path("in/a.dll").metadata().unwrap().modified().unwrap();
        File::options().write(true).open(tree.write("in/a.dll", "IN/A.DLL")).unwrap().set_modified(time).unwrap();
    };
    assert!(is_noticed(|journal, tree| drop(journal.read(&tree.path("in/a.dll"))), edit));
}

#[test]
fn a_file_that_appears_shows_however_it_was_looked_for() {
    let add = |tree: &Tree| drop(tree.write("in/a.xml", ""));
    assert!(is_noticed(|journal, tree| assert!(!journal.is_file(&tree.path("in/a.xml"))), add));
    assert!(is_noticed(|journal, tree| drop(journal.read(&tree.path("in/a.xml"))), add));
    assert!(is_noticed(|journal, tree| drop(journal.list(&tree.path("in"))), add));
    assert!(is_noticed(|journal, tree| drop(journal.file_in(&tree.path("in"), "A.XML")), add));
    assert!(is_noticed(|journal, tree| drop(journal.real_path(&tree.path("in/a.xml"))), add));
}

#[test]
fn changes_that_a_run_would_not_see_do_not_count() {
    let look = |journal: &Journal, tree: &Tree| drop(journal.file_in(&tree.path("in"), "a.xml"));
    assert!(!is_noticed(look, |tree| fs::remove_file(tree.path("in/a.dll")).unwrap()));
    let list = |journal: &Journal, tree: &Tree| drop(journal.list(&tree.path("in")));
    assert!(!is_noticed(list, |tree| drop(tree.write("in/.dllmeta.lock", ""))));
}

#[test]
fn a_word_is_found_in_the_parts_of_a_file_even_where_one_ends() {
    let (tree, journal) = (Tree::new(""), Journal::default());
    let has_word = |content: &[u8]| {
        let test = |offset: usize, part: &[u8]| {
            assert_eq!(part, &content[offset..][..part.len()]);
            memchr::memmem::find(part, b"word").is_some()
        };
        Source::found(tree.write("a", content)).any_part(&journal, 3, test).unwrap()
    };
    let (size, step) = (200_000, 96 << 10);
    assert!(!has_word(&vec![b'.'; size]) && !has_word(b""));
    for at in (step - 4..=step).chain([0, size - 4]) {
        let mut content = vec![b'.'; size];
        content[at..at + 4].copy_from_slice(b"word");
        assert!(has_word(&content), "{at}");
    }
}

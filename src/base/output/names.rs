//! File names that are safe on every system, made from names that are not.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use crate::base::input::BOOKKEEPING;

/// In bytes, on the usual file systems.
const LONGEST: usize = 255;

/// What to do with names that differ only in case.
#[derive(Clone, Copy)]
pub(crate) enum CaseTwins {
    /// The later in ordinal order always gets `~2`, `~3`.
    Numbered,
    /// They are numbered only where the output's file system ignores case.
    KeptIfPossible,
}

/// See [`Folder::safe_names`](super::Folder::safe_names).
pub(crate) fn safe_names(
    names: &[impl AsRef<str>],
    extension: &str,
    reserved: &[&str],
    ignore_case: bool,
) -> Vec<String> {
    let names: Vec<_> = names.iter().map(AsRef::as_ref).collect();
    let key = |name: &str| if ignore_case { folded(name) } else { name.to_owned() };
    let stems: Vec<_> = names.iter().map(|name| escaped(name, extension.is_empty())).collect();
    let mut files: Vec<_> = stems.iter().map(|stem| fitted(stem, extension)).collect();
    // A name that needs no change keeps itself, whatever the others become.
    let mut order: Vec<_> = (0..names.len()).collect();
    order.sort_by_key(|&at| (files[at].strip_suffix(extension) != Some(names[at]), names[at]));
    let mut taken: HashSet<_> = reserved.iter().map(|name| key(name)).collect();
    order.retain(|&at| !taken.insert(key(&files[at])));
    let mut numbers = HashMap::new();
    for at in order {
        let number = numbers.entry(key(&files[at])).or_insert(1_usize);
        loop {
            *number += 1;
            files[at] = fitted(&stems[at], &format!("~{number}{extension}"));
            if taken.insert(key(&files[at])) {
                break;
            }
        }
    }
    files
}

/// The same for two names that some file system takes for one.
pub(crate) fn folded(name: &str) -> String {
    if name.is_ascii() {
        name.to_ascii_lowercase()
    } else {
        name.chars().flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
    }
}

/// `_` and two hexadecimal digits stand for a character. A `%` would have to be escaped again in each link.
fn escaped(name: &str, is_whole_name: bool) -> String {
    let mut stem = String::with_capacity(name.len());
    for (at, c) in name.char_indices() {
        let hides = at == 0 && c == '.';
        let is_dropped_by_windows = is_whole_name && at + 1 == name.len() && matches!(c, '.' | ' ');
        if hides
            || is_dropped_by_windows
            || c.is_control()
            || matches!(c, '/' | '\\' | '<' | '>' | ':' | '"' | '|' | '?' | '*')
        {
            let _ = write!(stem, "_{:02X}", u32::from(c));
        } else {
            stem.push(c);
        }
    }
    let first_word = stem.split('.').next().unwrap_or_default().trim_end_matches(' ');
    if stem.is_empty() || is_device(first_word) {
        stem.insert(first_word.len(), '_');
    }
    stem
}

/// Windows reserves these names, with any extension.
fn is_device(word: &str) -> bool {
    let is_one_of = |word: &str, names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(word));
    let port = word.strip_suffix(|c: char| c.is_ascii_digit() || matches!(c, '¹' | '²' | '³'));
    is_one_of(word, &["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"])
        || port.is_some_and(|port| is_one_of(port, &["COM", "LPT"]))
}

fn fitted(stem: &str, ending: &str) -> String {
    if stem.len() + ending.len() <= LONGEST {
        return [stem, ending].concat();
    }
    let ending = format!("~{}{ending}", stable_hash(stem.as_bytes()));
    [&stem[..stem.floor_char_boundary(LONGEST.saturating_sub(ending.len()))], &ending].concat()
}

/// 64-bit FNV-1a in hexadecimal. It ends up in the names of files, so it must never change.
pub(crate) fn stable_hash(bytes: &[u8]) -> String {
    let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

/// Whether a relative name leads to a file inside the folder, outside its bookkeeping and any hidden folder.
pub(crate) fn stays_inside(name: &str) -> bool {
    let is_plain = |part: &str| {
        let is_special_on_windows =
            || part.contains(':') || part.ends_with(['.', ' ']) || part.split('.').next().is_some_and(is_device);
        !(matches!(part, "" | "." | "..") || part.contains(['\\', '\0']) || (cfg!(windows) && is_special_on_windows()))
    };
    let mut parts = name.rsplit('/');
    let is_bookkeeping =
        |file: &str| file.get(..BOOKKEEPING.len()).is_some_and(|s| s.eq_ignore_ascii_case(BOOKKEEPING));
    parts.next().is_some_and(|file| is_plain(file) && !is_bookkeeping(file))
        && parts.all(|folder| is_plain(folder) && !folder.starts_with('.'))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn ordinary_names_stay_as_they_are() {
        let names =
            ["System.IO", "List-1", "A+B", "a~2", "two words", "Größe.名前", "_root", "100%", "Console", "COM10"];
        assert_eq!(safe_names(&names, "", &[], true), names);
    }

    #[test]
    fn paths_devices_and_hidden_names_are_escaped() {
        for (name, expected) in [
            ("../x", "_2E._2Fx"),
            ("..", "_2E_2E"),
            (r"C:\a", "C_3A_5Ca"),
            ("<M>\x1b", "_3CM_3E_1B"),
            (".dllmeta.lock", "_2Edllmeta.lock"),
            ("aux.Tools", "aux_.Tools"),
            ("COM1", "COM1_"),
            ("end ", "end_20"),
            ("", "_"),
        ] {
            assert_eq!(safe_names(&[name], "", &[], true), [expected]);
        }
        assert_eq!(safe_names(&["Nul", "a."], ".yml", &[], true), ["Nul_.yml", "a..yml"]);
    }

    #[test]
    fn the_later_twin_is_numbered_and_takes_no_other_name() {
        assert_eq!(safe_names(&["zoo", "Zoo", "ZOO", "zoo~2"], "", &[], true), ["zoo~4", "Zoo~3", "ZOO", "zoo~2"]);
        assert_eq!(safe_names(&["a/", "a_2F"], "", &[], true), ["a_2F~2", "a_2F"]);
        assert_eq!(safe_names(&["toc", "Toc"], ".yml", &["toc.yml"], false), ["toc~2.yml", "Toc.yml"]);
    }

    #[test]
    fn a_long_name_is_cut_and_gets_a_hash_that_never_changes() {
        assert_eq!(stable_hash(b"foobar"), "85944171f73967e8", "a test vector of FNV-1a");
        let (fits, long) = ("a".repeat(251), "é".repeat(126));
        let cut = format!("{}~{}.yml", "é".repeat(117), stable_hash(long.as_bytes()));
        assert_eq!(safe_names(&[&fits, &long], ".yml", &[], true), [fits + ".yml", cut]);
    }

    proptest! {
        #[test]
        fn any_names_become_safe_and_distinct(names in prop::collection::vec("[aA./~2_ :ß]{0,3}|[aA]{2}x{250,256}|.*", 0..30)) {
            let files = safe_names(&names.iter().map(String::as_str).collect::<Vec<_>>(), "", &["a"], true);
            let distinct: HashSet<_> = files.iter().map(|file| folded(file)).collect();
            prop_assert!(distinct.len() == names.len() && !distinct.contains("a"));
            for file in files {
                prop_assert!(stays_inside(&file) && file.len() <= 255 && !file.contains('/') && !file.starts_with('.'));
            }
        }
    }
}

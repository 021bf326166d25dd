//! What messages call the folders that dllmeta has made for an input, such as the checkout for `git:v1.0`.
//!
//! Their paths reach a message by many ways, a compiler's output among them. So the names are kept for the whole process,
//! and put in where the text of a message is made.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::path::Path;
use std::sync::{PoisonError, RwLock};

/// Each folder's path with a separator at its end, and its name. The longest comes first, since it is the most exact.
static NAMES: RwLock<Vec<(String, String)>> = RwLock::new(Vec::new());

/// `name` takes the place of the absolute path `folder` and of the separator after it.
pub(crate) fn add(folder: &Path, name: &str) {
    let from_here = std::env::current_dir().ok().and_then(|current| folder.strip_prefix(current).ok());
    let mut names = NAMES.write().unwrap_or_else(PoisonError::into_inner);
    for spelling in from_here.into_iter().chain([folder]).filter(|path| !path.as_os_str().is_empty()) {
        let spelling = spelling.join("").display().to_string();
        names.retain(|(own, _)| *own != spelling);
        names.push((spelling, name.to_owned()));
    }
    names.sort_by_key(|(folder, _)| Reverse(folder.len()));
}

pub(crate) fn applied<'t>(text: impl Into<Cow<'t, str>>) -> Cow<'t, str> {
    let names = NAMES.read().unwrap_or_else(PoisonError::into_inner);
    names.iter().fold(text.into(), |text, (folder, name)| match text.contains(folder) {
        true => text.replace(folder, name).into(),
        false => text,
    })
}

/// The text of a message.
pub(crate) fn text_of(message: impl std::fmt::Display) -> String {
    applied(message.to_string()).into_owned()
}

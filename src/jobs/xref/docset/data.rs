//! The UIDs that a YAML header or a data file defines.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::file::{Defined, File};
use crate::base::input::text;
use crate::jobs::xref::link;
use crate::working::maps::entry::{Entry, scalar, strings};
use crate::working::maps::kind;
use crate::{Error, ErrorKind, Result};

/// Every object of a data file that has a `uid`, in the file's order.
pub(super) fn definitions(root: &Value, file: &File, text: &str) -> Result<Defined> {
    let mut lines = checked_lines("uid", root, text).into_iter();
    let defined = objects_with("uid", root)
        .into_iter()
        .map(|object| definition(object, file, lines.next(), std::ptr::eq(object, root)));
    defined.filter_map(Result::transpose).collect()
}

/// `None` for an object that has no `uid`.
pub(super) fn definition(
    object: &Value,
    file: &File,
    line: Option<usize>,
    is_root: bool,
) -> Result<Option<(Entry, Option<usize>)>> {
    let uid = match &object["uid"] {
        Value::Null => return Ok(None),
        // In a JSON schema, `uid` under `properties` describes a property.
        Value::Object(_) if !is_root => return Ok(None),
        Value::String(uid) if !uid.trim().is_empty() => uid.trim().to_owned(),
        Value::Number(number) if !number.is_f64() => number.to_string(),
        other => {
            let cause = format!("a uid must be text that is not empty, and this is {other}");
            return Err(match line {
                Some(line) => Error::syntax(&file.path, line, 1, cause),
                None => Error::file(ErrorKind::Invalid, &file.path, format_args!("is malformed: {cause}")),
            });
        }
    };
    let bookmark = (!is_root).then(|| uid.to_lowercase().replace(|c: char| !c.is_alphanumeric() && c != '_', "-"));
    let mut entry = Entry::new(&uid);
    let fragment = bookmark.map(|bookmark| format!("#{bookmark}")).unwrap_or_default();
    entry.add("href", Some(&(link::of_path(&file.name) + &fragment)));
    entry.add("name", scalar(&object["name"]).or_else(|| scalar(&object["title"])).as_deref());
    for (key, value) in object.as_object().into_iter().flatten() {
        match key.as_str() {
            "uid" | "href" | "name" | "monikers" => {}
            "alias" => entry.add_list(key, &strings(value)),
            _ => entry.add(key, scalar(value).as_deref()),
        }
    }
    entry.add_list("monikers", &object.get("monikers").map_or_else(|| file.monikers.clone(), strings));
    Ok(Some((entry, line)))
}

/// YAML reads `title: 1.10` as a number, which would come back as 1.1. This puts back what the file says.
pub(super) fn keep_spelling(root: &mut Value, path: &Path, yaml: &str) {
    #[derive(Deserialize)]
    struct Spelled {
        uid: Option<String>,
        name: Option<String>,
        title: Option<String>,
    }
    let is_typed = |key| root[key].is_number() || root[key].is_boolean();
    if ["uid", "name", "title"].into_iter().any(is_typed)
        && kind::ending(path) != "json"
        && let Ok(Spelled { uid, name, title }) = text::yaml(path, yaml)
    {
        for (key, text) in [("uid", uid), ("name", name), ("title", title)] {
            if let (Some(value), Some(text)) = (root.get_mut(key), text) {
                *value = text.into();
            }
        }
    }
}

/// The objects that have the key, in the order in which it stands in the file.
fn objects_with<'a>(key: &str, value: &'a Value) -> Vec<&'a Value> {
    fn visit<'a>(key: &str, value: &'a Value, found: &mut Vec<&'a Value>) {
        value.as_array().into_iter().flatten().for_each(|item| visit(key, item, found));
        for (own, item) in value.as_object().into_iter().flatten() {
            found.extend((own == key).then_some(value));
            visit(key, item, found);
        }
    }
    let mut found = Vec::new();
    visit(key, value, &mut found);
    found
}

/// The line of each property with this key. A parsed value has no positions, so the text is searched, and unless that
/// finds as many as there are, no line is given.
pub(super) fn checked_lines(key: &str, root: &Value, text: &str) -> Vec<usize> {
    Some(lines_of(key, text)).filter(|lines| lines.len() == objects_with(key, root).len()).unwrap_or_default()
}

pub(super) fn lines_of(key: &str, text: &str) -> Vec<usize> {
    let is_key = |line: &str, at: usize| {
        let (before, after) = (&line[..at], &line[at + key.len()..]);
        match after.strip_prefix(['"', '\'']) {
            Some(after) => before.ends_with(['"', '\'']) && after.trim_start().starts_with(':'),
            None => {
                (before.is_empty() || before.ends_with([' ', '{', ','])) && (after == ":" || after.starts_with(": "))
            }
        }
    };
    let text = text::with_line_feeds(text);
    let lines = text.lines().zip(1..);
    lines
        .flat_map(|(line, number)| {
            line.match_indices(key).filter(move |&(at, _)| is_key(line, at)).map(move |_| number)
        })
        .collect()
}

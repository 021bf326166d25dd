//! What is wrong with a docset's UIDs and references, for `.errors.log` and for the terminal.

use std::collections::HashMap;

use rayon::prelude::*;
use serde_json::{Value, json};

use super::docset::Docset;
use super::versions::{Taken, Versions};
use crate::base::diagnostics::some_of;
use crate::base::input::Journal;
use crate::base::lookup::{self, Index, Query};
use crate::{Place, Warning};

/// Sorts by place.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Problem {
    /// Its place among the docset's files.
    pub(super) file: usize,
    pub(super) line: Option<usize>,
    pub(super) column: Option<usize>,
    pub(super) cause: Cause,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Cause {
    NotFound { uid: String, typed: String },
    Duplicate { uid: String, first: String },
    UnsafeLink { uid: String },
    Ambiguous { name: String, chosen: String, rival: String },
}

impl Cause {
    /// The level, the code and the message.
    fn describe(&self) -> (&'static str, &'static str, String) {
        match self {
            Self::NotFound { uid, typed } => {
                ("warning", "uid-not-found", format!("Cannot find uid '{uid}' using xref '{typed}'"))
            }
            Self::Duplicate { uid, first } => {
                ("warning", "duplicate-uid", format!("UID '{uid}' is already defined in '{first}'"))
            }
            Self::UnsafeLink { uid } => ("warning", "unsafe-link", unsafe_link(uid)),
            Self::Ambiguous { name, chosen, rival } => {
                ("info", "ambiguous-uid", format!("'{name}' is taken for '{chosen}', and could also be '{rival}'"))
            }
        }
    }
}

pub(super) fn unsafe_link(uid: &str) -> String {
    format!("The link of uid '{uid}' is left out, because its scheme is not http, https, ftp or mailto")
}

/// Each definition of a UID for a version that an earlier one has.
pub(super) fn duplicates(docset: &Docset) -> Vec<Problem> {
    let mut seen: HashMap<&str, (Taken, usize)> = HashMap::new();
    let clashes = docset.definitions.iter().filter_map(|definition| {
        let uid = definition.entry.uid();
        let (taken, first) = seen.entry(uid).or_insert((Taken::default(), definition.file));
        let cause = || Cause::Duplicate { uid: uid.to_owned(), first: docset.files[*first].name.clone() };
        let clashes = taken.clashes(Versions::of(&definition.entry));
        clashes.then(|| Problem { file: definition.file, line: definition.line, column: None, cause: cause() })
    });
    clashes.collect()
}

/// One JSON array a line: level, code, message, file, and the line and column where they are known.
pub(super) fn log(problems: &[Problem], docset: &Docset) -> String {
    let line = |problem: &Problem| {
        let (level, code, message) = problem.cause.describe();
        let mut row = vec![json!(level), json!(code), json!(message), json!(docset.files[problem.file].name)];
        row.extend(problem.line.into_iter().chain(problem.column).map(Value::from));
        format!("{}\n", Value::from(row))
    };
    problems.iter().map(line).collect()
}

pub(super) fn report(problems: &[Problem], docset: &Docset, index: &Index, journal: &Journal) {
    /// Near names take a pass over every UID, so only the first few problems get them.
    const HELPED: usize = 10;
    problems.par_iter().enumerate().for_each(|(at, problem)| {
        let (level, code, message) = problem.cause.describe();
        let path = &docset.files[problem.file].path;
        let near = match &problem.cause {
            Cause::NotFound { uid, .. } if at < HELPED => lookup::suggestions(&Query::new(uid), index.uids()),
            _ => Vec::new(),
        };
        let warning = match problem.line {
            Some(line) => Warning::new(message).at(Place { column: problem.column, ..Place::line(path, line) }),
            None => Warning::new(format_args!("{}: {message}", path.display())),
        };
        let warning = if level == "info" { warning.into_note() } else { warning }.with_code(code);
        journal.warn(if near.is_empty() {
            warning
        } else {
            warning.with_help(format_args!("did you mean {}?", some_of(near)))
        });
    });
}

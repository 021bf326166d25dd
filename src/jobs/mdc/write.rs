//! Writes a container's JSON, as the specification has it and Parchment's own reader loads it.

use super::{Class, Container, Field, Method, Package, Parameter};
use crate::base::diagnostics::counted;
use crate::base::emit::{Emitter, Format};
use crate::base::output::Draft;
use crate::{Output, Report, Result};

const VERSION: &str = "1.1.0";

/// Parchment's reader takes an index for a signed byte, and refuses a whole file for one that turns negative.
/// Later parameters go under a key that it does not know, and so ignores.
const LAST_INDEX: u8 = 127;

impl Container {
    /// Writes the container as a file of version 1.1.0.
    ///
    /// Parameters past index 127 go under the key `moreParameters`, since Parchment's own reader would refuse the file.
    pub fn write(&self, output: &Output) -> Result<Report> {
        output.write_file(&"mdc container", |journal, draft| {
            // The content comes from memory, so no file's time can tell that it is the same as last time.
            journal.mark_volatile();
            self.render(draft)
        })
    }

    /// Returns the summary.
    pub(super) fn render(&self, draft: &mut Draft) -> Result<String> {
        document(draft, self.packages(), self.classes(), member_count, || class)
    }
}

/// Writes the file, and returns its summary. Both lists are sorted by name.
///
/// Each thread gets a `writer`, which writes the [`class`] of an item. `members` guesses how many that has.
pub(super) fn document<T: Sync, W: FnMut(&mut Emitter, &T) -> usize>(
    draft: &mut Draft,
    packages: &[Package],
    classes: &[T],
    members: impl Fn(&T) -> usize,
    writer: impl Fn() -> W + Sync,
) -> Result<String> {
    const BYTES_PER_MEMBER: usize = 700;
    let of_runs = || {
        let mut write = writer();
        move |json: &mut Emitter, run: &[T]| Ok(run.iter().map(|item| write(json, item)).sum())
    };
    let members = draft.document(Emitter::new(Format::Json), |draft, json| {
        json.key("version").string(VERSION);
        entries(json, "packages", packages, package);
        json.key("classes")
            .list(|json| draft.fill(json, classes, |item| (1 + members(item)) * BYTES_PER_MEMBER, of_runs))
    })?;
    Ok(format!(
        "a container ({}, {}, {})",
        counted(packages.len(), "package", "packages"),
        counted(classes.len(), "class", "classes"),
        counted(members, "member", "members")
    ))
}

fn member_count(class: &Class) -> usize {
    class.fields().len() + class.methods().len()
}

#[inline]
fn entries<T>(json: &mut Emitter, key: &'static str, entries: &[T], write: impl Fn(&mut Emitter, &T)) {
    json.key(key).list(|json| entries.iter().for_each(|entry| json.map(|json| write(json, entry))));
}

fn javadoc(json: &mut Emitter, lines: Option<&[String]>) {
    if let Some(lines) = lines {
        json.key("javadoc").strings(lines);
    }
}

fn package(json: &mut Emitter, package: &Package) {
    json.key("name").string(&package.name);
    javadoc(json, package.javadoc.as_deref());
}

/// Returns the number of its members.
pub(super) fn class(json: &mut Emitter, class: &Class) -> usize {
    json.map(|json| {
        json.key("name").string(&class.name);
        javadoc(json, class.javadoc.as_deref());
        entries(json, "fields", class.fields(), field);
        entries(json, "methods", class.methods(), method);
    });
    member_count(class)
}

fn field(json: &mut Emitter, field: &Field) {
    json.key("name").string(&field.name);
    json.key("descriptor").string(&field.descriptor);
    javadoc(json, field.javadoc.as_deref());
}

fn method(json: &mut Emitter, method: &Method) {
    json.key("name").string(&method.name);
    json.key("descriptor").string(&method.descriptor);
    javadoc(json, method.javadoc.as_deref());
    let all = method.parameters();
    let (loadable, more) = all.split_at(all.partition_point(|parameter| parameter.index <= LAST_INDEX));
    entries(json, "parameters", loadable, parameter);
    json.maps("moreParameters", more, parameter);
}

fn parameter(json: &mut Emitter, parameter: &Parameter) {
    json.key("index").integer(parameter.index);
    json.optional("name", parameter.name.as_ref());
    json.optional("javadoc", parameter.javadoc.as_ref());
}

//! Writes a container's JSON, as the specification has it and Parchment's own reader loads it.

use rayon::prelude::*;

use super::{Class, Container, Field, Method, Package, Parameter};
use crate::base::diagnostics::counted;
use crate::base::emit::{Emitter, Format, Patchwork};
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
        output.write_file(&"mdc container", |journal| {
            // The content comes from memory, so no file's time can tell that it is the same as last time.
            journal.mark_volatile();
            Ok(self.render())
        })
    }

    /// The file's bytes and its summary, as [`Output::write_file`] wants them.
    pub(crate) fn render(&self) -> (Patchwork, String) {
        document(self.packages(), self.classes().par_iter().map(WrittenClass::new).collect())
    }
}

/// A class as it stands in the file. Each is written apart, so that threads can share them.
pub(super) struct WrittenClass {
    json: Vec<u8>,
    members: usize,
}

impl WrittenClass {
    pub(super) fn new(entry: &Class) -> Self {
        let fragment = |list: &mut Emitter| list.fragment_with_capacity(16 << 10);
        let mut json = Emitter::new(Format::Json).map(|file| file.key("classes").list(fragment));
        json.map(|json| class(json, entry));
        // A copy of just its size, as all are held until the end.
        Self { json: json.into_fragment().as_slice().to_vec(), members: entry.fields().len() + entry.methods().len() }
    }
}

/// The file and its summary. Both lists are sorted by name.
pub(super) fn document(packages: &[Package], classes: Vec<WrittenClass>) -> (Patchwork, String) {
    let summary = format!(
        "a container ({}, {}, {})",
        counted(packages.len(), "package", "packages"),
        counted(classes.len(), "class", "classes"),
        counted(classes.iter().map(|class| class.members).sum(), "member", "members")
    );
    let mut json = Emitter::new(Format::Json);
    let gap = json.map(|json| {
        json.key("version").string(VERSION);
        entries(json, "packages", packages, package);
        json.key("classes").list(|json| json.gap(classes.into_iter().map(|class| class.json).collect()))
    });
    (json.finish_around(gap), summary)
}

fn entries<T>(json: &mut Emitter, key: &'static str, entries: &[T], write: fn(&mut Emitter, &T)) {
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

fn class(json: &mut Emitter, class: &Class) {
    json.key("name").string(&class.name);
    javadoc(json, class.javadoc.as_deref());
    entries(json, "fields", class.fields(), field);
    entries(json, "methods", class.methods(), method);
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

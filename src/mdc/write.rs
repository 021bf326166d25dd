//! Writes a container's JSON, as the specification has it and Parchment's own reader loads it.

use super::{Class, Container, Field, Method, Package, Parameter};
use crate::diagnostics::counted;
use crate::emit::{Emitter, Format};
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
    pub(crate) fn render(&self) -> (Vec<u8>, String) {
        let mut json = Emitter::new(Format::Json);
        json.map(|json| {
            json.key("version").string(VERSION);
            entries(json, "packages", self.packages(), package);
            entries(json, "classes", self.classes(), class);
        });
        (json.finish(), self.summary())
    }

    fn summary(&self) -> String {
        let members = self.classes().iter().map(|class| class.fields().len() + class.methods().len()).sum();
        let packages = counted(self.packages().len(), "package", "packages");
        let classes = counted(self.classes().len(), "class", "classes");
        format!("a container ({packages}, {classes}, {})", counted(members, "member", "members"))
    }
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

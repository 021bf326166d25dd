//! Files that are made to do harm. Each gets the right result, or a refusal that names the file and the cause.

mod cycles;
mod damage;
mod expansion;
mod files;
mod names;
mod sharing;

use std::time::Duration;

use serde_json::Value;

use crate::builder::{Builder, Table, Token};
use crate::support::Scratch;

const GENERATE: &[&str] = &["generate", "A.dll", "--private", "-o", "out"];
const BINDINGS: &[&str] = &["generate", "A.dll", "--schema", "bindings", "-o", "bindings"];
const DOCFX: &[&str] = &["docfx", "A.dll", "--format", "json", "-o", "api"];
const MDC: &[&str] = &["mdc", "export", "A.dll", "-o", "mappings.json"];
const PACKAGE: &[&str] = &["generate", "A.dll", "--schema", "package", "--package-name", "a", "-o", "package"];
const MARKDOWN: &[&str] = &["docfx", "A.dll", "--output-format", "markdown", "-o", "pages"];
const DIFF: &[&str] = &["diff", "A.dll", "A.dll"];
const STUBS: &[&str] = &["api", "A.dll", "--stubs", "-o", "stubs.cs"];
const EVERY_OUTPUT: [&[&str]; 8] = [GENERATE, BINDINGS, PACKAGE, DOCFX, MARKDOWN, MDC, DIFF, STUBS];

/// Only so that a run which would never end fails its test. Each takes a small part of this.
const PATIENCE: Duration = Duration::from_secs(120);

/// A folder with `A.dll` in it.
struct Case(Scratch);

impl Case {
    fn new(assembly: &Builder) -> Self {
        Self::of_bytes(&assembly.build())
    }

    fn of_bytes(bytes: &[u8]) -> Self {
        Self(Scratch::new()).with("A.dll", bytes)
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        self.0.write(name, content);
        self
    }

    /// Beside `A.dll`, a documentation file of these IDs and comments.
    fn with_comments(self, comments: impl IntoIterator<Item = (String, String)>) -> Self {
        let members = comments.into_iter().map(|(id, comment)| format!("<member name=\"{id}\">{comment}</member>\n"));
        self.with("A.xml", format!("<doc><members>\n{}</members></doc>", members.collect::<String>()))
    }

    /// The exit code, which a signal has none of, and the messages.
    fn run(&self, arguments: &[&str]) -> (Option<i32>, String) {
        let output = self.0.command().args(arguments).timeout(PATIENCE).output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    }

    #[track_caller]
    fn passes(&self, arguments: &[&str]) -> String {
        let (code, messages) = self.run(arguments);
        assert_eq!(code, Some(0), "{arguments:?}: {messages}");
        messages
    }

    /// Returns the messages of all.
    #[track_caller]
    fn passes_everywhere(&self) -> String {
        EVERY_OUTPUT.map(|arguments| self.passes(arguments)).concat()
    }

    #[track_caller]
    fn is_refused(&self, arguments: &[&str], cause: &str) {
        let (code, messages) = self.run(arguments);
        assert_eq!(code, Some(1), "{arguments:?}: {messages}");
        assert!(messages.contains("error: A.dll is ") && messages.contains(cause), "{arguments:?}: {messages}");
        if let [.., "-o", output] = arguments {
            assert!(!self.0.path(output).exists() || self.0.tree(output).is_empty(), "{output} was written");
        }
    }

    #[track_caller]
    fn is_refused_everywhere(&self, cause: &str) {
        EVERY_OUTPUT.iter().for_each(|arguments| self.is_refused(arguments, cause));
    }

    /// The sidecar's types of the namespace `N`.
    #[track_caller]
    fn types(&self) -> Value {
        self.0.json("out/N/metadata.json")["types"].take()
    }

    /// The items of a DocFX page: the type, and then its members.
    #[track_caller]
    fn items(&self, page: &str) -> Value {
        self.0.json(&format!("api/{page}.json"))["items"].take()
    }
}

/// The type that will be added after `skipped` others.
fn upcoming(assembly: &Builder, skipped: u32) -> Token {
    Token(Table::TypeDef, assembly.next(Table::TypeDef).1 + skipped)
}

fn count(list_or_map: &Value) -> usize {
    list_or_map.as_array().map_or_else(|| list_or_map.as_object().unwrap().len(), Vec::len)
}

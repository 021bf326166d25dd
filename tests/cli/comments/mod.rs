//! Comments as compilers write them, and what docfx's pages make of them.

mod blocks;
mod code;
mod compilers;
mod inheritance;
mod losses;
mod references;

use serde_json::Value;

use crate::support::{Scratch, fixture};

/// The pages of one run.
struct Api {
    items: Vec<Value>,
    references: Vec<Value>,
    messages: String,
}

impl Api {
    /// Runs `docfx` with these arguments, which must write JSON to `api`.
    fn written_by(scratch: &Scratch, arguments: &[&str]) -> Self {
        let messages = scratch.run(&[&["docfx", "--format", "json", "-o", "api"], arguments].concat()).stderr;
        let pages = scratch.tree("api").into_iter().filter(|(name, _)| name != "toc.json");
        let pages: Vec<Value> = pages.map(|(_, page)| serde_json::from_slice(&page).unwrap()).collect();
        let all = |key: &str| pages.iter().flat_map(|page| page[key].as_array().unwrap().clone()).collect();
        Self { items: all("items"), references: all("references"), messages }
    }

    /// Of one assembly of `test-assemblies/notes`, without the others.
    fn of_notes(assembly: &str, options: &[&str]) -> Self {
        let scratch = Scratch::new();
        for file in ["dll", "xml"].map(|extension| format!("{assembly}.{extension}")) {
            scratch.write(&format!("lib/{file}"), std::fs::read(fixture(&format!("notes/{file}"))).unwrap());
        }
        Self::written_by(&scratch, &[&["lib"], options].concat())
    }

    /// The one item whose UID begins so.
    #[track_caller]
    fn item(&self, start: &str) -> &Value {
        let starting: Vec<_> = self.items.iter().filter(|item| text(&item["uid"]).starts_with(start)).collect();
        let exact = starting.iter().copied().find(|item| item["uid"] == start);
        assert!(exact.is_some() || starting.len() == 1, "{} items begin with {start}", starting.len());
        exact.unwrap_or(starting[0])
    }

    #[track_caller]
    fn summary(&self, start: &str) -> &str {
        text(&self.item(start)["summary"])
    }

    #[track_caller]
    fn reference(&self, uid: &str) -> &Value {
        self.references
            .iter()
            .find(|reference| reference["uid"] == uid)
            .unwrap_or_else(|| panic!("no reference is {uid}"))
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// A documentation file of these IDs and comments.
fn xml<'a>(members: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let members = members.into_iter().map(|(id, comment)| format!("<member name=\"{id}\">{comment}</member>\n"));
    format!("<doc><members>\n{}</members></doc>", members.collect::<String>())
}

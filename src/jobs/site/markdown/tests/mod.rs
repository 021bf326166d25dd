//! Where a test is about Markdig's ways, its values are those of docfx 2.81.

mod blocks;
mod extensions;
mod hostile;
mod includes;
mod links;
mod raw;
mod structure;

use super::*;
use crate::base::input::tests::Tree;

/// Every UID is known but for those that begin with `no`. A link to `a.md` says where it was written.
struct Echo;

impl Resolver for Echo {
    fn href(&self, written: &str, place: &Place) -> String {
        let file = place.path.file_stem().unwrap().to_str().unwrap();
        if written == "a.md" { format!("from-{file}-{}", place.line) } else { written.to_owned() }
    }

    fn xref(&self, uid: &str, _: Option<&Place>) -> Option<Target> {
        let [name, name_with_type, full_name] = ["N", "T.N", "S.T<U>.N"].map(str::to_owned);
        (!uid.starts_with("no")).then(|| Target { link: uid.replace('#', "_"), name, name_with_type, full_name })
    }

    fn is_listed(&self, uid: &str) -> bool {
        !uid.starts_with("no") && !uid.starts_with("System") && !uid.starts_with("a#")
    }
}

/// An article at `site/guide/page.md`, in a repository whose root is `site`.
struct Site {
    tree: Tree,
    properties: Properties,
    is_foreign: bool,
}

struct Page {
    document: Document,
    html: String,
    rendered: Rendered,
    /// With the paths from the root.
    warnings: Vec<String>,
}

impl Site {
    fn new(extensions: &str, files: &[(&str, &str)]) -> Self {
        let tree = Tree::new("site/guide/page.md secret.md");
        files.iter().for_each(|(name, text)| drop(tree.write(&format!("site/{name}"), text)));
        let extensions = extensions.split_whitespace().map(str::to_owned).collect();
        let alerts = vec![("TODO".to_owned(), "alert alert-secondary".to_owned())];
        Self { tree, properties: Properties { extensions, alerts, is_for_github: false }, is_foreign: false }
    }

    fn page(&self, text: &str) -> Page {
        let (journal, root, properties) = (&Journal::default(), &self.tree.path("site"), &self.properties);
        let environment = Environment { journal, root, boundary: root, properties, is_foreign: self.is_foreign };
        let document = parse(&environment, &root.join("guide").join("page.md"), text, 1);
        let rendered = document.render(&Echo);
        warn_of_plant_uml(journal, [&document]);
        let said = |warning: &crate::Warning| {
            let line = [Some(warning.to_string()), warning.help()].into_iter().flatten().collect::<Vec<_>>().join(" ");
            line.replace(root.to_str().unwrap(), "~").replace('\\', "/")
        };
        let warnings = journal.warnings().iter().map(said).collect();
        Page { document, html: rendered.html.replace(">\n", ">"), rendered, warnings }
    }
}

fn page(text: &str) -> Page {
    Site::new("", &[]).page(text)
}

fn html(text: &str) -> String {
    page(text).html
}

fn extended(extensions: &str, text: &str) -> String {
    Site::new(extensions, &[]).page(text).html
}

fn foreign(text: &str) -> Page {
    Site { is_foreign: true, ..Site::new("", &[("guide/in.txt", "private")]) }.page(text)
}

/// The rows of the one table in `text`, with `/` between the cells.
fn rows(text: &str) -> Vec<String> {
    let html = html(text).replace("<th>", "<td>").replace("</th>", "</td>").replace("</td><td>", "/");
    html.split("<tr><td>").skip(1).map(|row| row.split("</td></tr>").next().unwrap().to_owned()).collect()
}

mod files;
mod inheritance;

use super::*;
use crate::base::input::Journal;
use crate::jobs::docfx::html::{Documentation, Flavor};

/// A documentation file of these IDs and comments, laid out as the C# compiler lays it out.
pub(crate) fn xml(members: &[(&str, &str)]) -> String {
    let member = |(id, comment): &(&str, &str)| {
        let lines: String = comment.lines().map(|line| format!("            {line}\n")).collect();
        format!("        <member name=\"{id}\">\n{lines}        </member>\n")
    };
    let members: String = members.iter().map(member).collect();
    format!("<?xml version=\"1.0\"?>\n<doc>\n    <members>\n{members}    </members>\n</doc>\n")
}

pub(crate) struct Opened {
    file: XmlFile,
    journal: Journal,
}

pub(crate) fn open(bytes: impl Into<Vec<u8>>) -> Opened {
    let journal = Journal::default();
    Opened { file: XmlFile::new("Zoo.xml", std::sync::Arc::new(bytes.into().into()), &journal), journal }
}

impl Opened {
    pub(crate) fn comment(&self, id: &str) -> Option<Comment<'_>> {
        self.file.get(id)?.parse(&self.journal)
    }

    fn summary(&self, id: &str) -> Option<String> {
        self.comment(id)?.documentation(Flavor::Markdown).summary
    }

    fn warnings(&self) -> Vec<String> {
        self.journal.warnings().iter().map(ToString::to_string).collect()
    }
}

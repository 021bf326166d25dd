//! The extensions of Markdig that a `docfx.json` can add to docfx's own.

use pulldown_cmark::Options;

bitflags::bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub(super) struct Extensions: u32 {
        const ABBREVIATIONS = 1;
        const ATTRIBUTES = 1 << 1;
        const CITATIONS = 1 << 2;
        const CONTAINERS = 1 << 3;
        const DEFINITION_LISTS = 1 << 4;
        const EMPHASIS_EXTRAS = 1 << 5;
        const FIGURES = 1 << 6;
        const FOOTNOTES = 1 << 7;
        /// In a table's code, `\|` is a pipe.
        const GITHUB_TABLES = 1 << 8;
        const GRID_TABLES = 1 << 9;
        const HARD_BREAKS = 1 << 10;
        const SMART_PUNCTUATION = 1 << 11;
        const SMILEYS = 1 << 12;
        const TASK_LISTS = 1 << 13;
        /// No extension of Markdig's: where docfx and GitHub read the same text in two ways, GitHub's counts.
        const AS_ON_GITHUB = 1 << 14;

        /// Markdig's `advanced` leaves the extensions that docfx has set up as they are, and so adds no emphasis.
        const ADVANCED = Self::ABBREVIATIONS.bits() | Self::ATTRIBUTES.bits() | Self::CITATIONS.bits()
            | Self::CONTAINERS.bits() | Self::DEFINITION_LISTS.bits() | Self::FIGURES.bits() | Self::FOOTNOTES.bits()
            | Self::GRID_TABLES.bits() | Self::TASK_LISTS.bits();

        /// What a README that was written for GitHub counts on.
        const GITHUB = Self::FOOTNOTES.bits() | Self::GITHUB_TABLES.bits() | Self::TASK_LISTS.bits()
            | Self::AS_ON_GITHUB.bits();
    }
}

impl Extensions {
    /// `name` is in lower case. `None` if there is no such extension here.
    pub(super) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "abbreviations" => Self::ABBREVIATIONS,
            "advanced" => Self::ADVANCED,
            "attributes" => Self::ATTRIBUTES,
            "citations" => Self::CITATIONS,
            "customcontainers" => Self::CONTAINERS,
            "definitionlists" => Self::DEFINITION_LISTS,
            "emojis" => Self::SMILEYS,
            "emphasisextras" => Self::EMPHASIS_EXTRAS,
            "figures" => Self::FIGURES,
            "footnotes" => Self::FOOTNOTES,
            "gfm-pipetables" => Self::GITHUB_TABLES,
            "gridtables" => Self::GRID_TABLES,
            "hardlinebreak" => Self::HARD_BREAKS,
            "smartypants" => Self::SMART_PUNCTUATION,
            "tasklists" => Self::TASK_LISTS,
            // These are always on, or only add classes for styles that the theme has anyway.
            "alerts" | "autolinks" | "bootstrap" | "common" | "diagrams" | "mathematics" | "medialinks"
            | "nonascii-noescape" | "pipetables" | "yaml" => Self::empty(),
            _ => return None,
        })
    }

    /// What the parser does of them itself. Tables are not among these, since they are first put into its form.
    pub(super) fn options(self) -> Options {
        let mut options = Options::ENABLE_STRIKETHROUGH;
        options.set(Options::ENABLE_DEFINITION_LIST, self.contains(Self::DEFINITION_LISTS));
        options.set(Options::ENABLE_FOOTNOTES, self.contains(Self::FOOTNOTES));
        options.set(Options::ENABLE_SMART_PUNCTUATION, self.contains(Self::SMART_PUNCTUATION));
        options.set(Options::ENABLE_TASKLISTS, self.contains(Self::TASK_LISTS));
        options
    }
}

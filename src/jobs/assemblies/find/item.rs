//! What is shown of a namespace, type or member.

use super::frameworks::{Form, Identity};
use super::tokens::Tokens;
use crate::describing::comments::prose::first_sentence_of_text;
use crate::describing::names::TokenKind;
use crate::{Comment, Provenance};

/// A namespace, type or member that a name means.
#[derive(Debug, Clone, Default, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Item {
    /// As Roslyn and docfx spell it.
    pub uid: String,
    /// Its name in C#, with its namespace and parameter types.
    pub full_name: String,
    /// In C#, without attributes. A member of an `extension` block stands within that block, on several lines.
    pub declaration: String,
    /// As plain text, with a line for each paragraph. Empty if it has none.
    pub summary: String,
    /// The assembly that defines it. A namespace has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assembly: Option<String>,
    /// Where a project has its assembly from, if it was found [among references](crate::Assemblies::with_references).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provenance: Option<Provenance>,
    /// The message of its `[Obsolete]`, which may be empty.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub obsolete: Option<String>,
    /// The frameworks that have it, the newest first. Empty unless all frameworks were read, and some lack it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub frameworks: Vec<String>,
    /// Its declaration once for each form that frameworks give it, the newest first. Empty if they agree.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub forms: Vec<Form>,
    /// The version that brought it, if the oldest of the [history](crate::Inputs::history) lacks it. It is `unreleased`
    /// where only the inputs have it, and their number is not above those of the history.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub since: Option<String>,
    /// All of its comment. Empty for one of [`members`](Self::members), and for a derived type.
    #[serde(flatten)]
    pub comment: Comment,
    /// A type's members and nested types, by kind and name, or a namespace's types.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Item>,
    /// The extension members of the inputs that apply to a type, by their class and name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extensions: Vec<Item>,
    #[serde(skip)]
    pub(super) tokens: Tokens,
    #[serde(skip)]
    pub(super) line: Tokens,
    #[serde(skip)]
    pub(super) member_of: Option<(String, String)>,
    #[serde(skip)]
    pub(super) identity: Option<Box<Identity>>,
}

impl Item {
    /// The first sentence of its summary.
    pub fn first_sentence(&self) -> &str {
        first_sentence_of_text(&self.summary)
    }

    /// The pieces of its declaration in their order, each with its kind, for showing it in colour.
    pub fn declaration_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.tokens.iter()
    }

    /// The pieces of its line in a list, such as `Zoo.Animals.Cat.Speak(int) -> string`.
    pub fn line_tokens(&self) -> impl Iterator<Item = (TokenKind, &str)> {
        self.line.iter()
    }

    /// For one of a type's [`extensions`](Self::extensions): the full name of its class, and its own name.
    pub fn class_and_name(&self) -> Option<(&str, &str)> {
        self.member_of.as_ref().map(|(class, name)| (class.as_str(), name.as_str()))
    }

    pub(super) fn declared(self, write: impl FnOnce(&mut Tokens)) -> Self {
        let mut tokens = Tokens::default();
        write(&mut tokens);
        Self { declaration: tokens.iter().map(|(_, text)| text).collect(), tokens, ..self }
    }
}

//! The attributes by which an author warns callers off an item: `[Obsolete]` and `[Experimental]`.

use crate::reading::model::{AttributeData, Constant, Known, Model, Token, Type};

/// What `[Obsolete]` says. One whose arguments cannot be read says nothing, but still counts.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Obsolete {
    /// Empty if there is none.
    pub(crate) message: String,
    /// Whether the compiler refuses a use, and does not only warn of it.
    pub(crate) is_error: bool,
    pub(crate) diagnostic: Option<DiagnosticId>,
}

/// What `[Experimental]` says. The compiler refuses every use until the caller has suppressed its diagnostic.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Experimental {
    /// Empty if there is none.
    pub(crate) message: String,
    pub(crate) diagnostic: Option<DiagnosticId>,
}

/// The ID under which the compiler reports a use.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct DiagnosticId {
    pub(crate) id: String,
    /// Where the author explains it. It is the input's text, so it may be no URL at all.
    pub(crate) url: Option<String>,
}

impl<'a> Type<'a> {
    /// Whether this type, or the row `on` in it, is obsolete.
    pub(crate) fn obsolete(self, model: &'a Model, on: Token) -> Option<Obsolete> {
        self.decoded(model, on, Known::Obsolete, |data| Obsolete {
            message: text(data.constant(0)).to_owned(),
            is_error: data.constant(1) == Some(&Constant::Boolean(true)),
            diagnostic: DiagnosticId::of(data, text(data.named_constant("DiagnosticId"))),
        })
    }

    /// Whether this type, or the row `on` in it, is experimental.
    pub(crate) fn experimental(self, model: &'a Model, on: Token) -> Option<Experimental> {
        self.decoded(model, on, Known::Experimental, |data| Experimental {
            message: text(data.named_constant("Message")).to_owned(),
            diagnostic: DiagnosticId::of(data, text(data.constant(0))),
        })
    }

    fn decoded<T: Default>(
        self,
        model: &'a Model,
        on: Token,
        known: Known,
        decode: fn(&AttributeData) -> T,
    ) -> Option<T> {
        if !self.module.known(on).has(known) {
            return None;
        }
        let attribute = self.attributes(on).find(|attribute| attribute.is(known))?;
        Some(attribute.read(model).as_ref().map(decode).unwrap_or_default())
    }
}

impl DiagnosticId {
    fn of(attribute: &AttributeData, id: &str) -> Option<Self> {
        let format = Some(text(attribute.named_constant("UrlFormat"))).filter(|format| !format.is_empty());
        (!id.is_empty()).then(|| Self { id: id.to_owned(), url: format.map(|format| format.replacen("{0}", id, 1)) })
    }
}

/// Empty for anything but a string.
fn text<'c>(constant: Option<&'c Constant>) -> &'c str {
    if let Some(Constant::String(text)) = constant { text } else { "" }
}

//! The pieces that the pages of namespaces, types and members share.

use std::borrow::Cow;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::declaration::Declaration;
use super::prose::Html;
use crate::describing::comments::prose::{Block, Mention, Prose, first_sentence};
use crate::jobs::site::html::Heading;
use crate::reading::model::Member;
use crate::working::pages::availability::{Availability, Form};
use crate::working::pages::linker::{Linker, Phrase};
use crate::working::pages::sections::{Fact, result_heading};
use crate::working::pages::source::file_name;
use crate::working::pages::status::{Caution, Status};
use crate::working::pages::texts::{Texts, by_name};

/// What goes inside the `<article>` of one page.
pub(super) struct Article<'p, 'a> {
    pub(super) linker: &'p Linker<'a>,
    pub(super) texts: &'p Texts<'p>,
    pub(super) html: Html,
    pub(super) outline: Vec<Heading>,
    /// Those that are written, and those that are kept for members further down.
    pub(super) ids: FxHashSet<Cow<'p, str>>,
}

/// Whose parts are being written. That decides the level of their headings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Page,
    Member,
}

impl<'p, 'a> Article<'p, 'a> {
    pub(super) fn new(linker: &'p Linker<'a>, texts: &'p Texts<'p>) -> Self {
        Self { linker, texts, html: Html::default(), outline: Vec::new(), ids: FxHashSet::default() }
    }

    /// Opens an element. It gets its `id` unless something else has that, where links to it then lead.
    pub(super) fn open(&mut self, tag: &'static str, id: &str) {
        match self.ids.insert(id.to_owned().into()) {
            true => self.html.tags(["<", tag, " id=\"", id, "\">"]),
            false => self.html.tags(["<", tag, ">"]),
        }
    }

    pub(super) fn title(&mut self, anchor: &str, kind: &'static str, name: &str) {
        self.open("h1", anchor);
        self.html.tags(["<span class=\"kind\">", kind, "</span> "]);
        self.html.text(name);
        self.html.tags(["</h1>\n"]);
    }

    /// A heading of the page in our own words.
    pub(super) fn heading(&mut self, id: &str, words: &'static str) {
        self.open("h2", id);
        self.html.tags([words, "</h2>\n"]);
        self.outline.push(Heading { level: 2, id: id.to_owned(), text: words.to_owned() });
    }

    /// A small heading, which the outline does not have.
    fn label(&mut self, scope: Scope, words: &'static str) {
        match scope {
            Scope::Page => self.html.tags(["<h2 class=\"label\">", words, "</h2>"]),
            Scope::Member => self.html.tags(["<h4>", words, "</h4>"]),
        }
    }

    pub(super) fn facts(&mut self, facts: &[Fact], source: Option<&str>) {
        if facts.is_empty() && source.is_none() {
            return;
        }
        self.html.tags(["<dl class=\"facts\">"]);
        for Fact { label, phrases } in facts {
            self.html.tags(["<div><dt>", label, "</dt><dd>"]);
            self.phrases(phrases, ", ");
            self.html.tags(["</dd></div>"]);
        }
        if let Some(url) = source {
            self.html.tags(["<div><dt>Source</dt><dd>"]);
            self.html.link("a", Some(url), |html| html.text(&file_name(url)));
            self.html.tags(["</dd></div>"]);
        }
        self.html.tags(["</dl>\n"]);
    }

    pub(super) fn phrases(&mut self, phrases: &[Rc<Phrase>], separator: &'static str) {
        for (position, phrase) in phrases.iter().enumerate() {
            self.html.tags([if position > 0 { separator } else { "" }]);
            self.phrase(phrase);
        }
    }

    pub(super) fn phrase(&mut self, phrase: &Phrase) {
        self.html.out.push_str(phrase.html.get_or_init(|| {
            let mut html = Html::default();
            phrase.parts.iter().for_each(|part| mention(&mut html, part));
            html.out
        }));
    }

    /// What follows an item's title: why to think twice, its declaration or else its `forms`, and its summary.
    pub(super) fn introduction(
        &mut self,
        uid: &str,
        status: &Status,
        forms: &[Form<'a>],
        declare: impl FnOnce(&mut Declaration<'_, 'a>),
    ) {
        status.cautions().for_each(|caution| self.caution(&caution));
        let declaration = forms.is_empty().then(|| Declaration::write(self.linker, &mut self.html, declare));
        self.forms(forms);
        if let Some(text) = self.texts.0.get(uid) {
            text.declaration.get_or_init(|| declaration.unwrap_or_default());
            self.html.blocks(&text.prose.summary);
        }
    }

    /// Each declaration under the frameworks that have it. Many would push the summary out of sight, and are folded away.
    pub(super) fn forms(&mut self, forms: &[Form<'a>]) {
        const IN_SIGHT: usize = 2;
        let is_folded = forms.len() > IN_SIGHT;
        for (position, form) in forms.iter().enumerate() {
            if is_folded && position == 1 {
                self.html.tags(["<details class=\"digest\"><summary>In other frameworks</summary>"]);
            }
            self.caption(&form.frameworks);
            Declaration::write(self.linker, &mut self.html, |out| self.linker.declare_form(out, form));
        }
        self.html.tags([if is_folded { "</details>\n" } else { "" }]);
    }

    /// It tells the declaration that follows from others of its item.
    pub(super) fn caption(&mut self, words: &str) {
        self.html.tags(["<p class=\"form\">"]);
        self.html.text(words);
        self.html.tags(["</p>"]);
    }

    pub(super) fn caution(&mut self, caution: &Caution) {
        let &Caution { label, message, consequence, diagnostic } = caution;
        self.html.alert("warning", label, |html| {
            if caution.is_bare() {
                return;
            }
            html.tags(["<p>"]);
            html.text(message);
            html.tags([if message.ends_with(char::is_alphanumeric) { ". " } else { " " }, consequence]);
            if let Some((id, url)) = diagnostic {
                html.tags([" ("]);
                html.link("a", url, |html| html.text(id));
                html.tags([")"]);
            }
            html.tags(["</p>"]);
        });
    }

    /// A table of items that are described elsewhere. `rows` writes each with [`row`](Self::row).
    pub(super) fn overview(&mut self, heading: &'static str, rows: impl FnOnce(&mut Self)) {
        self.table("members", &[heading, "Summary"], rows);
    }

    pub(super) fn table(&mut self, class: &'static str, headings: &[&'static str], rows: impl FnOnce(&mut Self)) {
        self.html.open_table(class);
        self.html.tags(["<thead><tr>"]);
        headings.iter().for_each(|heading| self.html.tags(["<th>", heading, "</th>"]));
        self.html.tags(["</tr></thead>\n"]);
        rows(self);
        self.html.close_table();
    }

    pub(super) fn row(&mut self, name: &str, url: &str, badges: impl FnOnce(&mut Html), summary: &[Block]) {
        self.html.tags(["<tr><td>"]);
        self.html.link("a", Some(url), |html| html.text(name));
        badges(&mut self.html);
        self.html.tags(["</td>"]);
        self.html.within("td", &first_sentence(summary));
        self.html.tags(["</tr>\n"]);
    }

    /// Like the parameters and the result, they are left out if nothing is said of them, since the declaration has the rest.
    pub(super) fn type_parameters(&mut self, scope: Scope, names: &[&str], prose: &Prose) {
        let description = by_name(&prose.type_parameters);
        if names.iter().any(|name| !description(name).is_empty()) {
            self.entries(scope, "Type parameters", names, |article, name| {
                article.html.code(name);
                description(name)
            });
        }
    }

    /// The parameters and the result of a member, or of a delegate's `Invoke`.
    pub(super) fn signature(&mut self, scope: Scope, member: &Member<'a>, prose: &Prose) {
        let (parameters, description) = (member.parameters_with_receiver(), by_name(&prose.parameters));
        if parameters.iter().any(|parameter| !description(parameter.name()).is_empty()) {
            self.entries(scope, "Parameters", parameters, |article, parameter| {
                article.html.code(parameter.name());
                article.html.tags([" "]);
                article.phrase(&article.linker.ty(&parameter.ty));
                article.html.tags([if parameter.is_optional { " <span class=\"badge\">optional</span>" } else { "" }]);
                description(parameter.name())
            });
        }
        if let Some(heading) = result_heading(member).filter(|_| !prose.returns.is_empty()) {
            self.entries(scope, heading, [&member.result.ty], |article, ty| {
                article.phrase(&article.linker.ty(ty));
                &prose.returns
            });
        }
    }

    pub(super) fn exceptions(&mut self, scope: Scope, prose: &Prose) {
        if !prose.exceptions.is_empty() {
            self.entries(scope, "Exceptions", &prose.exceptions, |article, thrown| {
                mention(&mut article.html, &thrown.ty);
                &thrown.when
            });
        }
    }

    /// `term` writes what an item goes by, and returns its description.
    fn entries<'d, T>(
        &mut self,
        scope: Scope,
        label: &'static str,
        items: impl IntoIterator<Item = T>,
        term: impl Fn(&mut Self, T) -> &'d [Block<'d>],
    ) {
        self.label(scope, label);
        self.html.tags(["<dl class=\"parameters\">"]);
        for item in items {
            self.html.tags(["<dt>"]);
            let description = term(self, item);
            self.html.tags(["</dt>"]);
            self.html.within("dd", description);
        }
        self.html.tags(["</dl>\n"]);
    }

    /// Their anchors are docfx's, which follow that of the item.
    pub(super) fn remarks_and_examples(&mut self, scope: Scope, anchor: &str, prose: &Prose) {
        let remarks = if prose.remarks.is_empty() { &[] } else { std::slice::from_ref(&prose.remarks) };
        for (words, ending, texts) in [("Remarks", "_remarks", remarks), ("Examples", "_examples", &prose.examples)] {
            match scope {
                _ if texts.is_empty() => continue,
                Scope::Page => self.heading(&[anchor, ending].concat(), words),
                Scope::Member => {
                    self.open("h4", &[anchor, ending].concat());
                    self.html.tags([words, "</h4>"]);
                }
            }
            texts.iter().for_each(|blocks| self.html.blocks(blocks));
        }
    }

    pub(super) fn see_also(&mut self, scope: Scope, prose: &Prose) {
        match scope {
            _ if prose.see_also.is_empty() => return,
            Scope::Page => self.heading("seealso", "See also"),
            Scope::Member => self.label(scope, "See also"),
        }
        self.html.tags(["<ul>"]);
        for other in &prose.see_also {
            self.html.tags(["<li>"]);
            mention(&mut self.html, other);
            self.html.tags(["</li>"]);
        }
        self.html.tags(["</ul>\n"]);
    }
}

fn mention(html: &mut Html, Mention { name, url }: &Mention) {
    html.link("a", url.as_deref(), |html| html.text(name));
}

/// Marks an item in a heading or a row.
pub(super) fn badges(html: &mut Html, status: &Status) {
    cautions(html, status);
    availability_badges(html, &status.availability);
}

pub(super) fn cautions(html: &mut Html, status: &Status) {
    html.tags([if status.obsolete.is_some() { " <span class=\"badge obsolete\">obsolete</span>" } else { "" }]);
    html.tags([if status.experimental.is_some() { " <span class=\"badge\">experimental</span>" } else { "" }]);
}

pub(super) fn availability_badges(html: &mut Html, availability: &Availability) {
    availability.badges().for_each(|words| long_badge(html, &words));
}

/// One that may take more than a line.
pub(super) fn long_badge(html: &mut Html, words: &str) {
    html.tags([" <span class=\"badge long\">"]);
    html.text(words);
    html.tags(["</span>"]);
}

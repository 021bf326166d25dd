//! The parts of a page that come from a comment, for types and members alike.

use super::text::{Level, Page};
use crate::describing::comments::Section;
use crate::describing::comments::prose::{Block, Lowering, Prose};
use crate::reading::model::Member;
use crate::working::pages::linker::{Linker, Phrase};
use crate::working::pages::sections::{Fact, PageComment, result_heading};

/// Lowers some or all of a comment, with the links that it has on its page.
fn lowered<'a, T>(linker: &Linker<'a>, comment: &PageComment<'a>, lower: impl FnOnce(Lowering) -> T) -> T {
    let reads_markdown = !linker.filter.context.options.should_skip_markup;
    lower(Lowering { resolve: &linker.resolver(comment), reads_markdown })
}

pub(super) fn of<'c, 'a>(linker: &Linker<'a>, comment: &'c PageComment<'a>) -> Prose<'c> {
    lowered(linker, comment, |lowering| lowering.prose(&comment.xml))
}

pub(super) fn summary<'c, 'a>(linker: &Linker<'a>, comment: &'c PageComment<'a>) -> Vec<Block<'c>> {
    lowered(linker, comment, |lowering| lowering.section(&comment.xml, Section::Summary))
}

impl Page {
    pub(super) fn type_parameters(&mut self, level: Level, names: &[&str], prose: &Prose) {
        if !names.is_empty() {
            self.heading(level, "Type Parameters");
            let description = by_name(&prose.type_parameters);
            names.iter().for_each(|name| self.entry(name, None, false, description(name)));
        }
    }

    /// The parameters and the result of a member, or of a delegate's `Invoke`.
    pub(super) fn signature<'a>(&mut self, level: Level, linker: &Linker<'a>, member: &Member<'a>, prose: &Prose) {
        let parameters = member.parameters_with_receiver();
        if !parameters.is_empty() {
            self.heading(level, "Parameters");
            let description = by_name(&prose.parameters);
            for parameter in parameters {
                let (name, ty) = (parameter.name(), linker.ty(&parameter.ty));
                self.entry(name, Some(&ty), parameter.is_optional, description(name));
            }
        }
        if let Some(heading) = result_heading(member) {
            self.heading(level, heading);
            self.entry("", Some(&linker.ty(&member.result.ty)), false, &prose.returns);
        }
    }

    pub(super) fn exceptions(&mut self, level: Level, prose: &Prose) {
        if !prose.exceptions.is_empty() {
            self.heading(level, "Exceptions");
        }
        for thrown in &prose.exceptions {
            self.entry("", Some(&Phrase::of(thrown.ty.clone())), false, &thrown.when);
        }
    }

    pub(super) fn examples_and_remarks(&mut self, level: Level, prose: &Prose) {
        if !prose.examples.is_empty() {
            self.heading(level, "Examples");
            prose.examples.iter().for_each(|example| self.blocks(example));
        }
        if !prose.remarks.is_empty() {
            self.heading(level, "Remarks");
            self.blocks(&prose.remarks);
        }
    }

    pub(super) fn see_also(&mut self, prose: &Prose) {
        self.labelled(Fact::new("See Also", prose.see_also.iter().cloned().map(Phrase::of)), ", ");
    }
}

/// Finds the first description of a name. A method can have thousands of parameters, so they are sorted once.
fn by_name<'p, 'c>(descriptions: &'p [(&str, Vec<Block<'c>>)]) -> impl Fn(&str) -> &'p [Block<'c>] {
    let mut sorted: Vec<_> = descriptions.iter().collect();
    sorted.sort_by_key(|(name, _)| name);
    move |name| {
        let found = sorted.get(sorted.partition_point(|(own, _)| *own < name));
        found.filter(|(own, _)| *own == name).map_or(&[], |(_, blocks)| blocks)
    }
}

//! The parts of a page that come from a comment, for types and members alike.

use super::text::{Level, Page};
use crate::describing::comments::prose::Prose;
use crate::reading::model::Member;
use crate::working::pages::linker::{Linker, Phrase};
use crate::working::pages::sections::{Fact, result_heading};
use crate::working::pages::texts::by_name;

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
        self.labelled(Fact::new("See Also", prose.see_also.iter().cloned().map(Phrase::of)).as_ref(), ", ");
    }
}

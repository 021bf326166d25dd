//! An item's `syntax`: its declarations, parameters and result.

use super::attributes;
use super::writer::PageWriter;
use crate::base::emit::Emitter;
use crate::describing::names::{self, Declarer, Language};
use crate::jobs::docfx::Dialect;
use crate::jobs::docfx::html::Documentation;
use crate::reading::model::{Member, MemberKind, Parameter, Type};

impl<'a> PageWriter<'a> {
    pub(super) fn declarations(&self, ty: Type, write: impl Fn(&Declarer<'_, 'a>, &mut String)) -> [String; 2] {
        let declarer =
            |language| Declarer::new(&self.filter.reader.hierarchy, self.plan.context.docfx_style(language, ty));
        [Language::CSharp, Language::VisualBasic].map(|language| names::text(|out| write(&declarer(language), out)))
    }

    /// `signature` is the member itself, or a delegate's `Invoke`.
    pub(super) fn syntax(
        &mut self,
        out: &mut Emitter,
        [csharp, visual_basic]: &[String; 2],
        signature: Option<&Member<'a>>,
        type_parameters: &[&str],
        documentation: &Documentation,
    ) {
        let is_published = self.dialect() == Dialect::Spec;
        out.key("syntax").map(|out| {
            out.key("content").string(csharp);
            out.optional("content.csharp", is_published.then_some(csharp));
            if let Some(member) = signature
                .filter(|member| !member.as_compiled().parameters.is_empty() || member.kind == MemberKind::Property)
            {
                out.key("parameters").list(|out| {
                    for parameter in member.parameters_with_receiver() {
                        out.map(|out| {
                            out.key("id").string(parameter.name());
                            self.parameter(
                                out,
                                member.as_compiled(),
                                parameter,
                                documentation.parameter(parameter.name()),
                            );
                        });
                    }
                });
            }
            out.maps("typeParameters", type_parameters, |out, name| {
                out.key("id").string(name);
                out.optional("description", documentation.type_parameter(name));
            });
            if let Some(member) = signature.filter(|member| !member.result.ty.is_void()) {
                out.key("return")
                    .map(|out| self.parameter(out, member, &member.result, documentation.returns.as_deref()));
            }
            out.optional("content.vb", Some(visual_basic).filter(|&own| own != csharp || is_published));
        });
    }

    fn parameter(&mut self, out: &mut Emitter, of: &Member<'a>, parameter: &Parameter<'a>, description: Option<&str>) {
        out.key("type").string(&self.mention(&parameter.ty));
        out.optional("description", description);
        if of.kind.is_method() {
            attributes::write(out, &self.filter, &self.filter.attributes(of.owner, parameter.token));
        }
    }
}

//! A namespace's extension methods, which a program brings into scope with `ExtensionMethods<T>`.

use std::ops::Range;

use super::members::{INDENT, Place};
use super::module::Module;
use crate::describing::names;
use crate::jobs::tsonic::package::assignable::is_rest;
use crate::jobs::tsonic::package::extensions::Group;
use crate::jobs::tsonic::package::scope::identifier::{self, identifier};
use crate::jobs::tsonic::package::surface::calls;
use crate::reading::model::Parameter;

pub(crate) const FOLDER: &str = "__internal/extensions";

/// The compiler looks through a type whose name begins like this one.
pub(crate) fn name(namespace: &str) -> String {
    identifier(&format!("ExtensionMethods_{namespace}"))
}

impl<'a> Module<'_, 'a> {
    pub(crate) fn extension_table(&mut self, namespace: &str, groups: &[Group<'a>]) {
        let table = identifier(&format!("__TsonicExtMethods_{namespace}"));
        const MOST_RIVALS: usize = 32;
        self.push_all(["import type { Rewrap } from \"@tsonic/core/lang.js\";\n\ninterface ", &table, " {\n"]);
        // Tsonic guesses types from the overloads of the table's first declaration, and takes `this` for a parameter there.
        // It does not if there are several and none fits the call.
        groups.iter().for_each(|group| self.placeholders(group, 0..2));
        self.push_all(["}\n\ninterface ", &table, " {\n"]);
        for group in groups {
            calls(self.finder, &group.overloads, group.has_several_receivers)
                .iter()
                .for_each(|call| self.method(call, Place::Extension));
            // TypeScript infers a receiver's type arguments from its methods, and matches their overloads from the last. It
            // must not take an extension for the instance method of the same name.
            self.placeholders(group, 2..2 + group.rivals.min(MOST_RIVALS));
        }
        // `Rewrap` finds the tables that are in scope under `__tsonic_ext`.
        self.push("}\n\ntype $Scopes<T> = T extends { __tsonic_ext?: infer Scopes } ? Scopes : {};\n\n");
        self.push_all(["export type ", &name(namespace), "<T> = T extends null | undefined | void ? T\n"]);
        self.push("    : T & { __tsonic_ext?: $Scopes<T> & { ");
        identifier::string(&mut self.out, namespace);
        self.push_all([": { __tsonic_type: ", &table, " } } } & ", &table, ";\n\nexport {};\n"]);
    }

    /// Overloads that no call fits. Each has a number, since those that are alike would be merged.
    fn placeholders(&mut self, group: &Group<'a>, numbers: Range<usize>) {
        const MOST_PARAMETERS: usize = 24;
        let length = |all: &[Parameter]| if all.last().is_some_and(is_rest) { MOST_PARAMETERS } else { all.len() };
        let longest = group.overloads.iter().map(|method| (length(&method.parameters), method.name)).max();
        let Some((count, name)) = longest else { return };
        for number in numbers {
            self.push(INDENT);
            identifier::property_name(&mut self.out, name);
            self.push("(this: [");
            names::push_number(&mut self.out, number);
            self.push("]");
            for position in 0..count.min(MOST_PARAMETERS) {
                self.push(", ");
                self.numbered(position);
                self.push("never");
            }
            self.push("): never;\n");
        }
    }
}

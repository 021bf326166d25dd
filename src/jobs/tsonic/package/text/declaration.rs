//! The declarations of one type, in the shapes that the compiler looks for.
//!
//! A class `List_1` is four: its members in `List_1$instance`, its interfaces in `__List_1$views`, the type `List_1` that
//! joins those, and the constant `List_1` with its constructors and static members.

use std::collections::BTreeMap;

use super::facade::Kin;
use super::jsdoc::JsDoc;
use super::members::{INDENT, Place};
use super::module::Module;
use super::parameters::parameter_names;
use crate::describing::comments::Subject;
use crate::describing::names::{self, clr};
use crate::jobs::tsonic::bindings::semantics::{array_collections, source_primitive};
use crate::jobs::tsonic::package::assignable::{is_expression_tree, is_rest};
use crate::jobs::tsonic::package::scope::carrier;
use crate::jobs::tsonic::package::scope::identifier::{self, identifier};
use crate::jobs::tsonic::package::surface::{Brand, Call, Ending, Indexer, Key, Slot, Surface, calls, is_static_class};
use crate::reading::model::{Constant, Ty, TypeKind};

/// A type as its own declarations write it.
struct Own<'n> {
    name: &'n str,
    /// `<K, V>`, or nothing.
    parameters: String,
}

impl<'a> Module<'_, 'a> {
    pub(crate) fn declaration(&mut self, surface: &Surface<'a>, name: &str, kin: &Kin) {
        let own = Own { name, parameters: self.enter(surface.ty) };
        self.push("\n");
        match surface.ty.kind() {
            TypeKind::Enum => self.enumeration(surface, name),
            TypeKind::Delegate => self.delegate(surface, &own),
            _ if is_static_class(surface.ty) => self.static_class(surface, &own),
            _ => {
                self.instance_side(surface, &own);
                self.views(surface, &own);
                self.alias(surface, &own);
                self.static_side(surface, &own, kin);
            }
        }
    }

    fn type_comment(&mut self, surface: &Surface<'a>) {
        JsDoc::of(self.finder, &Subject::of(surface.ty), &[""; 0]).write(&mut self.out, "");
    }

    fn enumeration(&mut self, surface: &Surface<'a>, name: &str) {
        self.type_comment(surface);
        self.push_all(["export enum ", name, " {\n"]);
        for slot in &surface.statics {
            let Slot::Value { member, .. } = slot else { continue };
            self.comment(member, &[]);
            self.push(INDENT);
            identifier::enum_member_name(&mut self.out, member.name);
            self.push(" = ");
            names::push_number(&mut self.out, member.result.value.as_ref().and_then(Constant::integer).unwrap_or(0));
            self.push(",\n");
        }
        self.push("}\n");
    }

    fn delegate(&mut self, surface: &Surface<'a>, own: &Own) {
        let invoke =
            surface.instance.iter().find_map(|slot| if let Slot::Methods(all) = slot { all.first() } else { None });
        self.type_comment(surface);
        self.push_all(["export type ", own.name, &own.parameters, " = "]);
        self.of_method.clear();
        match invoke {
            Some(member) => {
                self.push("(");
                let ending = if member.parameters.last().is_some_and(is_rest) { Ending::Spread } else { Ending::Plain };
                self.exact_parameters(&Call::new(member, ending));
                self.push(") => ");
                self.ty(&member.result.ty);
            }
            None => self.global("Function"),
        }
        self.push(";\n");
    }

    fn static_class(&mut self, surface: &Surface<'a>, own: &Own) {
        self.type_comment(surface);
        self.push_all(["export abstract class ", own.name, "$instance {\n"]);
        self.slots(&surface.statics, Place::StaticClass);
        self.push_all(["}\nexport type ", own.name, &own.parameters, " = ", own.name, "$instance;\n"]);
    }

    fn instance_side(&mut self, surface: &Surface<'a>, own: &Own) {
        self.push_all(["export interface ", own.name, "$instance", &own.parameters]);
        self.push(if surface.ancestry.extends.is_empty() { "" } else { " extends " });
        self.separated(", ", &surface.ancestry.extends, |this, base| this.supertype(base, "$instance"));
        self.push(" {\n");
        let own_brand = Brand { of: surface.ty, arguments: surface.ty.as_ty().arguments().to_vec() };
        self.brands(surface.ancestry.brands.iter().chain([&own_brand]));
        surface
            .instance
            .iter()
            .filter(|slot| !is_kept_from_arrays(surface, slot))
            .for_each(|slot| self.slot(slot, Place::Plain));
        // Tsonic would call an interface's own iterator as a method. It finds the elements through the sequence anyway.
        let is_sequence =
            ["IEnumerable`1", "IAsyncEnumerable`1"].iter().any(|it| surface.ty.is("System.Collections.Generic", it));
        let is_hidden = surface.ty.is_interface() && !is_sequence;
        let protocols = [("iterator", "IterableIterator"), ("asyncIterator", "AsyncIterableIterator")];
        for (elements, (symbol, iterator)) in surface.elements.iter().zip(protocols) {
            for element in elements {
                self.push(INDENT);
                self.symbol(symbol, is_hidden);
                self.push("(): ");
                self.global(iterator);
                self.push("<");
                self.ty(element);
                self.push(">;\n");
            }
        }
        self.push("}\n");
    }

    /// A method's parameters are compared in both directions, so a brand leaves variance to the type's members.
    /// Tsonic is shown `never`, since it would make a C# class of the method's holder.
    fn brands<'b>(&mut self, brands: impl Iterator<Item = &'b Brand<'a>>)
    where
        'a: 'b,
    {
        for (name, arguments) in brands.map(|it| (brand_name(it), &it.arguments)).collect::<BTreeMap<_, _>>() {
            self.push_all([INDENT, "readonly ", &name, ": "]);
            if arguments.is_empty() {
                self.push("never;\n");
                continue;
            }
            self.support("Rewrap<{ of(");
            self.separated(", ", arguments.iter().enumerate(), |this, (position, argument)| {
                this.numbered(position);
                this.push("[");
                this.ty(argument);
                this.push("]");
            });
            self.push("): void }, never>;\n");
        }
    }

    fn views(&mut self, surface: &Surface<'a>, own: &Own) {
        if !has_views(surface) {
            return;
        }
        self.push_all(["export interface __", own.name, "$views", &own.parameters, " {\n"]);
        for interface in &surface.ancestry.interfaces {
            let Some(entry) = interface.name().and_then(|name| self.finder.find(name)) else { continue };
            self.push_all([INDENT, "As_", &entry.name, "(): "]);
            self.supertype(interface, "");
            self.push(";\n");
        }
        if surface.ty.is("System", "Array") {
            let collections = array_collections(self.finder.model()).map(|of| Brand { of, arguments: Vec::new() });
            self.brands(collections.collect::<Vec<_>>().iter());
        }
        self.slots(&surface.bridges, Place::Bridge);
        self.push("}\n");
    }

    fn alias(&mut self, surface: &Surface<'a>, own: &Own) {
        let ty = surface.ty;
        self.type_comment(surface);
        self.push_all(["export type ", own.name, &own.parameters, " = "]);
        if let Some(primitive) = ty.name().in_system().and_then(source_primitive) {
            self.push_all([carrier(primitive), " & "]);
        } else if let Some(delegate) = self.of_type.first().filter(|_| is_expression_tree(&ty.as_ty())) {
            self.out.extend([delegate, " | "]);
        }
        self.push_all([own.name, "$instance", &own.parameters]);
        if has_views(surface) {
            self.push_all([" & __", own.name, "$views", &own.parameters]);
        }
        for supertype in &surface.ancestry.opaque {
            self.push(" & ");
            self.supertype(supertype, "");
        }
        surface.indexers.iter().for_each(|indexer| self.indexer(indexer));
        for slot in surface.instance.iter().filter(|slot| is_kept_from_arrays(surface, slot)) {
            self.push(" & {\n");
            self.slot(slot, Place::Plain);
            self.push("}");
        }
        surface.awaited.iter().for_each(|result| self.then(Some(result).filter(|it| !it.is_void())));
        self.push(";\n");
    }

    /// It stands apart from `$instance`, which the compiler would take for a dictionary if it had nothing else.
    fn indexer(&mut self, Indexer { key, member, is_writable }: &Indexer<'a>) {
        self.push(" & {\n");
        self.comment(member, &[]);
        self.push_all([INDENT, if *is_writable { "" } else { "readonly " }]);
        match *key {
            Key::Primitive("number") => self.push("[index: number]: "),
            Key::Primitive(_) => self.push("[key: string]: "),
            Key::Parameter(index) => {
                self.push("[$key in ");
                self.global("Extract");
                self.out.extend([
                    "<",
                    self.of_type.get(index).map_or("never", String::as_str),
                    ", string | number>]: ",
                ]);
            }
        }
        self.ty(&member.result.ty);
        self.push(";\n}");
    }

    /// What makes a type awaitable. The overload that cannot be called keeps a `Task<T>` assignable to `Task`.
    fn then(&mut self, result: Option<&Ty<'a>>) {
        self.push(" & {\n");
        for (this, result) in std::iter::once(("", result)).chain(result.map(|_| ("this: never, ", None))) {
            let value = |module: &mut Self| match result {
                Some(result) => module.ty(result),
                None => module.push("void"),
            };
            self.push_all([INDENT, "then<$Value = "]);
            value(self);
            self.push_all([", $Error = never>(", this, "onfulfilled?: ((value: "]);
            value(self);
            for text in [
                ") => $Value | ",
                "<$Value>) | null, onrejected?: ((reason: unknown) => $Error | ",
                "<$Error>) | null): ",
            ] {
                self.push(text);
                self.global("PromiseLike");
            }
            self.push("<$Value | $Error>;\n");
        }
        self.push("}");
    }

    fn static_side(&mut self, surface: &Surface<'a>, own: &Own, kin: &Kin) {
        let ty = surface.ty;
        if !kin.has_value {
            return;
        }
        self.push_all(["export const ", own.name, ": "]);
        self.of_method.clear();
        // One abstract signature forbids `new` with all, so beside a public constructor every other looks public.
        let (is_abstract, constructors) = (!kin.is_creatable, calls(self.finder, &surface.constructors, false));
        for call in constructors.iter().filter(|_| is_abstract) {
            self.push_all(["(abstract new ", &own.parameters, "("]);
            self.parameters(call, &parameter_names(&call.member));
            self.push_all([") => ", own.name, &own.parameters, ") & "]);
        }
        self.push("{\n");
        if ty.is_value_type() && surface.constructors.iter().all(|it| !it.parameters.is_empty()) {
            self.push_all([INDENT, "new", &own.parameters, "(): ", own.name, &own.parameters, ";\n"]);
        }
        for call in constructors.iter().filter(|_| !is_abstract) {
            let names = parameter_names(&call.member);
            self.comment(&call.member, &names);
            self.push_all([INDENT, "new", &own.parameters, "("]);
            self.parameters(call, &names);
            self.push_all(["): ", own.name, &own.parameters, ";\n"]);
        }
        // Without a constructor, this is what lets `instanceof` take the constant and narrow by it.
        if surface.constructors.is_empty() && ty.kind() == TypeKind::Class && own.parameters.is_empty() {
            self.push(INDENT);
            self.symbol("hasInstance", false);
            self.push_all(["(value: unknown): value is ", own.name, ";\n"]);
        }
        self.slots(&surface.statics, Place::Plain);
        self.push("}");
        kin.joined.iter().for_each(|other| self.push_all([" & ", other]));
        self.push(";\n");
    }
}

fn brand_name(Brand { of, .. }: &Brand) -> String {
    identifier(&names::text(|out| {
        out.push_str(if of.is_interface() { "__tsonic_iface_" } else { "__tsonic_type_" });
        clr::full_name(out, of.name());
    }))
}

/// Tsonic's globals import the views of four types, whatever interfaces those have.
fn has_views(surface: &Surface) -> bool {
    let is_global = matches!(surface.ty.name().in_system(), Some("Array" | "String" | "Double" | "Boolean"));
    // It would call the iterator of a type that is nothing but its `$instance` as a method.
    let is_iterable = surface.elements.iter().any(|elements| !elements.is_empty());
    is_global || !surface.ty.is_interface() && (is_iterable || !surface.ancestry.interfaces.is_empty())
}

/// A `T[]` extends `Array$instance` and then `IEnumerable<T>`, and is only the latter if it takes that one's enumerator.
fn is_kept_from_arrays(surface: &Surface, slot: &Slot) -> bool {
    matches!(slot, Slot::Methods(all) if all.iter().any(|it| it.name == "GetEnumerator"))
        && surface.ty.is("System", "Array")
}

//! Makes a container of assemblies.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::write::{self, WrittenClass};
use super::{Class, Container, Field, Method, Package, Parameter};
use crate::base::diagnostics::some_of;
use crate::base::emit::Patchwork;
use crate::base::parallel::{self, Queue};
use crate::describing::comments::{Comment, Library, Reader, Section, Subject};
use crate::describing::mappings::overload::Overload;
use crate::describing::mappings::{javadoc, spelling};
use crate::describing::names;
use crate::describing::source::Builds;
use crate::reading::ecma::rows;
use crate::reading::model::{Listed, Member, MemberKind, Model, Namespace, Token, Type};
use crate::{Result, Warning};

/// The container's bytes and its summary. Each class is written as soon as it is made, and dropped.
pub(super) fn file(model: &Model, builds: &Builds) -> Result<(Patchwork, String)> {
    let (library, namespaces) = (Library::new(model, builds), model.namespaces());
    let types = || namespaces.iter().flat_map(|namespace| &namespace.types);
    let mut named = BTreeMap::<_, Vec<_>>::new();
    for listed in types() {
        named.entry(names::text(|out| spelling::class(out, listed.ty.name()))).or_default().push(listed);
    }
    let jobs: Vec<_> = named.iter().enumerate().collect();
    let queue = Queue::new(&jobs);
    let done = parallel::workers(|| {
        let mut exporter = Exporter { model, reader: Reader::new(&library), cut_methods: Vec::new() };
        let mut classes = Vec::new();
        queue.drain(|&(position, (name, namesakes))| {
            let merged = Container::new([], namesakes.iter().map(|listed| exporter.class(name, listed)));
            classes.extend(merged.classes().iter().map(|class| (position, WrittenClass::new(class))));
            Ok(())
        })?;
        Ok((classes, exporter.cut_methods))
    })?;
    let (classes, cut_methods): (Vec<_>, Vec<_>) = done.into_iter().unzip();
    let mut classes: Vec<_> = classes.into_iter().flatten().collect();
    classes.sort_unstable_by_key(|&(position, _)| position);
    let packages = Container::new(namespaces.iter().map(|namespace| package(&library, namespace)), []);

    warn_of_cut_methods(model, cut_methods.concat());
    library.hint_at_missing_files(types().flat_map(Listed::definitions).map(|ty| ty.module));
    model.warn_of_missing_references("inherited documentation is missing");
    Ok(write::document(packages.packages(), classes.into_iter().map(|(_, class)| class).collect()))
}

fn package(library: &Library, namespace: &Namespace) -> Package {
    let modules = namespace.types.iter().flat_map(Listed::definitions).map(|ty| ty.module);
    let lines = library.namespace_lines(namespace.name, modules);
    let mut package = Package::new(names::text(|out| spelling::package(out, namespace.name)));
    package.javadoc = (!lines.is_empty()).then_some(lines);
    package
}

fn warn_of_cut_methods(model: &Model, mut methods: Vec<String>) {
    if !methods.is_empty() {
        methods.sort_unstable();
        model.journal().warn(Warning::new(format_args!(
            "parameters past index {}, the limit of the format, are left out of {}",
            u8::MAX,
            some_of(methods)
        )));
    }
}

/// Most texts are one line, which needs no copy.
fn joined(lines: Vec<String>) -> String {
    lines.into_iter().reduce(|text, line| text + "\n" + &line).unwrap_or_default()
}

/// One thread's share of the work.
struct Exporter<'a> {
    model: &'a Model,
    reader: Reader<'a>,
    /// The methods that have more parameters than there are indexes.
    cut_methods: Vec<String>,
}

impl<'a> Exporter<'a> {
    fn class(&mut self, name: &str, listed: &Listed<'a>) -> Class {
        self.reader.trim();
        let comment = self.reader.comment_of(&Subject::of(listed.ty)).unwrap_or_default();
        let (mut fields, mut methods) = (Vec::new(), Vec::new());
        for ty in listed.definitions() {
            let members = self.reader.hierarchy.compiled_members(ty);
            let mut overloads = Overload::all_of(ty).map(|overload| (overload.token(), overload)).collect();
            for member in members.all.iter().filter(|member| self.model.lists(member.access)) {
                match member.kind {
                    MemberKind::Field => fields.extend(self.field(ty, member)),
                    _ => self.add_methods(&mut methods, member, &mut overloads, (name, &comment)),
                }
            }
        }
        // Of two entries with one key the later wins, and of two definitions the first should.
        let mut class = Class::new(name, fields.into_iter().rev(), methods.into_iter().rev());
        class.javadoc = javadoc::of_comment(&comment);
        class
    }

    fn comment(&self, member: &Arc<Member<'a>>) -> Comment<'a> {
        self.reader.comment_of(&Subject::Member(Arc::clone(member))).unwrap_or_default()
    }

    fn field(&self, owner: Type<'a>, member: &Arc<Member<'a>>) -> Option<Field> {
        let ty = owner.stored_type(owner.module.metadata().get::<rows::Field>(member.token)?);
        let mut field = Field::new(member.name, names::text(|out| spelling::field(out, &ty)));
        field.javadoc = javadoc::of_comment(&self.comment(member));
        Some(field)
    }

    /// The member itself, or its accessors.
    fn add_methods(
        &mut self,
        methods: &mut Vec<Method>,
        member: &Arc<Member<'a>>,
        overloads: &mut FxHashMap<Token, Overload<'a>>,
        (class_name, class_comment): (&str, &Comment<'a>),
    ) {
        let comment = self.comment(member);
        let own = member.kind.is_method().then_some(member.token);
        let accessors = member.accessors().filter(|accessor| self.model.lists(accessor.access));
        let tokens = own.into_iter().chain(accessors.map(|accessor| accessor.token));
        for overload in tokens.filter_map(|token| overloads.remove(&token)) {
            let described_by = if overload.is_delegate_signature() { class_comment } else { &comment };
            // Only an accessor's parameters are yet to be read.
            let of_accessor = (own != Some(overload.token())).then(|| overload.parameters());
            let all = of_accessor.as_ref().unwrap_or(&member.parameters);
            if all.len() > overload.indexes.len() {
                self.cut_methods.push(format!("{class_name}.{}", overload.name));
            }
            let parameters = all.iter().zip(&overload.indexes).map(|(parameter, &index)| Parameter {
                index,
                name: Some(parameter.given_name).filter(|name| !name.is_empty()).map(str::to_owned),
                javadoc: Some(joined(described_by.lines(Section::Parameter(parameter.name()))))
                    .filter(|text| !text.is_empty()),
            });
            let mut method = Method::new(overload.name, overload.descriptor, parameters);
            method.javadoc = javadoc::of_comment(&comment);
            methods.push(method);
        }
    }
}

//! Makes a container of assemblies.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::write;
use super::{Class, Container, Field, Method, Package, Parameter};
use crate::base::diagnostics::some_of;
use crate::base::emit::Emitter;
use crate::base::output::Draft;
use crate::describing::comments::{Comment, Library, Reader, Section, Subject};
use crate::describing::mappings::overload::Overload;
use crate::describing::mappings::{javadoc, spelling};
use crate::describing::names;
use crate::describing::source::Builds;
use crate::reading::ecma::rows;
use crate::reading::model::{Listed, Member, MemberKind, Model, Namespace, Token, Type};
use crate::{Result, Warning};

/// Returns the summary. Each class is written as soon as it is made, and dropped.
pub(super) fn file(draft: &mut Draft, model: &Model, builds: &Builds) -> Result<String> {
    let (library, namespaces) = (Library::new(model, builds), model.namespaces());
    let types = || namespaces.iter().flat_map(|namespace| &namespace.types);
    let modules = || types().flat_map(Listed::definitions).map(|ty| ty.module);
    let by_name = || {
        let class_name = |listed: &Listed| names::text(|out| spelling::class(out, listed.ty.name()));
        let mut named = Vec::from_iter(types().map(|listed| (class_name(listed), listed)));
        named.sort_by(|a, b| a.0.cmp(&b.0));
        named
    };
    let ((), named) = rayon::join(|| library.open_ahead(modules()), by_name);
    let packages = Container::new(namespaces.iter().map(|namespace| package(&library, namespace)), []);
    let classes = Vec::from_iter(named.chunk_by(|a, b| a.0 == b.0));

    let cut_methods = Mutex::default();
    let writer = || {
        let exporter = Exporter { model, reader: Reader::new(&library), cut_methods: &cut_methods };
        move |json: &mut Emitter, namesakes: &&[_]| exporter.write(json, namesakes)
    };
    let summary = write::document(draft, packages.packages(), &classes, |namesakes| namesakes[0].1.weight(), writer)?;

    warn_of_cut_methods(model, cut_methods.into_inner().unwrap_or_else(PoisonError::into_inner));
    library.hint_at_missing_files(modules());
    model.warn_of_missing_references("inherited documentation is missing");
    Ok(summary)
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
    cut_methods: &'a Mutex<Vec<String>>,
}

impl<'a> Exporter<'a> {
    /// The types that have one name in a container, as one class. Returns the number of its members.
    fn write(&self, json: &mut Emitter, namesakes: &[(String, &Listed<'a>)]) -> usize {
        if let [(name, only)] = namesakes {
            return write::class(json, &self.class(name, only));
        }
        let merged = Container::new([], namesakes.iter().map(|(name, listed)| self.class(name, listed)));
        merged.classes().iter().map(|class| write::class(json, class)).sum()
    }

    fn class(&self, name: &str, listed: &Listed<'a>) -> Class {
        self.reader.trim();
        let comment = self.reader.comment_of(&Subject::of(listed.ty)).unwrap_or_default();
        let (mut fields, mut methods) = (Vec::new(), Vec::with_capacity(listed.ty.raw().methods().len()));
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
        &self,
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
                self.cut_methods
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner)
                    .push(format!("{class_name}.{}", overload.name));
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

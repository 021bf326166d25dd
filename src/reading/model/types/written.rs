//! A type's name as reflection writes it in an attribute: ``Ns.Outer+Inner`1[[Argument, Assembly]][], Assembly``.

use crate::base::diagnostics::grouped;
use crate::base::limits;
use crate::reading::ecma::Fault;
use crate::reading::model::{Model, Module, Shape, Ty, TypeName};

/// `None` if the text is no such name. A type that is not found keeps its written name.
pub(crate) fn parse<'a>(model: &'a Model, module: &'a Module, text: &'a str) -> Result<Option<Ty<'a>>, Fault> {
    let mut parser = Parser { model, module, rest: text, depth: 0, types: 0 };
    let ty = parser.ty(true);
    if parser.is_within_limits() {
        return Ok(ty);
    }
    let (levels, types) = (limits::NESTING, grouped(limits::SIGNATURE_TYPES));
    Err(Fault::limit(format_args!("an attribute names a type of over {levels} levels or {types} parts")))
}

struct Parser<'a> {
    model: &'a Model,
    module: &'a Module,
    rest: &'a str,
    depth: usize,
    types: usize,
}

impl<'a> Parser<'a> {
    fn ty(&mut self, may_name_assembly: bool) -> Option<Ty<'a>> {
        let outer_depth = self.depth;
        let name = self.take_until(&['[', ']', ',', '*', '&']).trim();
        self.descend(1 + name.matches('+').count())?;
        let has_arguments = self.rest.strip_prefix('[').is_some_and(|rest| !rest.starts_with([']', ',', '*']));
        let arguments = if has_arguments { self.arguments()? } else { Vec::new() };
        let suffixes = self.suffixes()?;
        let assembly = (may_name_assembly && self.skip(',')).then(|| self.take_until(&[']']));
        self.depth = outer_depth;

        let named = match self.find(name, assembly.and_then(|full| full.split(',').next()).map(str::trim)) {
            Some(ty) => Ty::named(ty.name(), ty.is_value_type(), arguments),
            None => Ty::named(TypeName::Written(name), false, arguments),
        };
        Some(suffixes.into_iter().fold(named.or_primitive(), |inner, suffix| match suffix {
            Suffix::Pointer => Shape::Pointer(Box::new(inner)).into(),
            Suffix::Array(rank) => Shape::Array { element: Box::new(inner), rank }.into(),
        }))
    }

    fn arguments(&mut self) -> Option<Vec<Ty<'a>>> {
        let mut arguments = Vec::new();
        while self.skip(if arguments.is_empty() { '[' } else { ',' }) {
            let is_bracketed = self.skip('[');
            arguments.push(self.ty(is_bracketed)?);
            (!is_bracketed || self.skip(']')).then_some(())?;
        }
        self.skip(']').then_some(arguments)
    }

    fn suffixes(&mut self) -> Option<Vec<Suffix>> {
        let mut suffixes = Vec::new();
        loop {
            if self.skip('*') {
                suffixes.push(Suffix::Pointer);
            } else if self.skip('[') {
                let shape = self.take_until(&[']']);
                let rank = u8::try_from(shape.matches(',').count() + 1).ok()?;
                suffixes.push(Suffix::Array((!shape.is_empty()).then_some(rank)));
                self.skip(']').then_some(())?;
            } else {
                return Some(suffixes);
            }
            self.descend(1)?;
        }
    }

    /// A name without an assembly is of the attribute's own, or of the core library.
    fn find(&self, name: &str, assembly: Option<&str>) -> Option<crate::reading::model::Type<'a>> {
        let mut path = name.split('+');
        let outermost = path.next()?;
        let (namespace, outermost) = outermost.rsplit_once('.').unwrap_or(("", outermost));
        let home = match assembly {
            Some(assembly) => self.model.assembly_named(assembly, [0; 4]),
            None => Some(self.module),
        };
        let found = home.and_then(|home| self.model.top_level(home, namespace, outermost));
        path.try_fold(found.or_else(|| self.model.core_type(namespace, outermost))?, |outer, name| {
            outer.nested_named(name)
        })
    }

    fn descend(&mut self, levels: usize) -> Option<()> {
        self.depth += levels;
        self.types += 1;
        self.is_within_limits().then_some(())
    }

    fn is_within_limits(&self) -> bool {
        self.depth <= limits::NESTING && self.types <= limits::SIGNATURE_TYPES
    }

    fn skip(&mut self, expected: char) -> bool {
        self.rest.trim_start().strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    fn take_until(&mut self, ends: &[char]) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(ends).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }
}

enum Suffix {
    Pointer,
    Array(Option<u8>),
}

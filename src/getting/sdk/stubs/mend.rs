//! From the errors of one round to the edits for the next. Each remedy takes out as little as it can.

use std::collections::{BTreeMap, BTreeSet};

use super::assemblies::{attribute, mark};
use super::fault::{Cause, Fault};
use super::gaps::{Gaps, Loss};
use super::names::Role;
use super::parts::Part;
use super::patch::{Edits, Patch};
use super::rewrite::{forget_value, make_abstract, make_class, mark_override, take_out_base};
use super::syntax::{Declaration, Kind, Syntax};
use super::unknown;

/// From this round on an error costs its declaration, and from the next its file.
const LAST_ROUNDS: [usize; 2] = [8, 12];

#[derive(Default)]
pub(super) struct Mender {
    pub(super) files: Vec<Patch>,
    pub(super) gaps: Gaps,
    pub(super) symbols: Vec<String>,
    /// How many rounds each error has come in.
    seen: BTreeMap<Fault, usize>,
    round: usize,
}

impl Mender {
    pub(super) fn mend(&mut self, mut faults: BTreeSet<Fault>) {
        self.round += 1;
        if self.round < LAST_ROUNDS[0] && self.complete(&faults) {
            return;
        }
        // The other errors may only follow from unknown names, so they wait for the next round.
        let is_new_name = |fault: &Fault| self.is_of_unknown_name(fault) && !self.seen.contains_key(fault);
        if faults.iter().any(is_new_name) {
            faults.retain(is_new_name);
        }
        for fault in faults {
            let earlier = *self.seen.entry(fault.clone()).and_modify(|count| *count += 1).or_default();
            let late = LAST_ROUNDS.iter().filter(|&&round| self.round >= round).count();
            match (earlier.max(late), self.files[fault.file].syntax.declaration(fault.token).cloned()) {
                (0, _) if fault.cause() == Cause::ErrorDirective => self.files[fault.file].is_changed = true,
                (0, Some(declaration)) => {
                    if !self.remedy(&fault, &declaration) {
                        self.take_out_part(&fault, &declaration);
                    }
                }
                (1, Some(declaration)) => self.take_out(&fault, &declaration),
                _ if std::mem::replace(&mut self.files[fault.file].is_left_out, true) => {}
                _ => self.lose(&fault, "this file"),
            }
        }
    }

    /// A base whose own base was not found spoils every name in the class, so it is taken for unknown too.
    fn is_of_unknown_name(&self, fault: &Fault) -> bool {
        let syntax = &self.files[fault.file].syntax;
        let part = || syntax.declaration(fault.token).map(|own| syntax.part(own, fault.token));
        match fault.cause() {
            Cause::UnknownDependency => matches!(part(), Some(Part::Base(..))),
            cause => matches!(cause, Cause::Unknown | Cause::UnknownInNamespace | Cause::UnknownValue),
        }
    }

    /// Puts in the braces and semicolons that declarations lack, and reads those files again.
    fn complete(&mut self, faults: &BTreeSet<Fault>) -> bool {
        let mut texts = BTreeMap::new();
        for fault in faults.iter().rev() {
            let (Cause::Expected(mark), syntax) = (fault.cause(), &self.files[fault.file].syntax) else { continue };
            let part = syntax.declaration(fault.token).map(|own| syntax.part(own, fault.token));
            let is_lacking = match mark {
                "}" => syntax.lacks_brace(),
                _ => !matches!(part, Some(Part::Block(_))) && self.round == 1,
            };
            if let Some((bytes, _)) = syntax.tokens.get(fault.token).filter(|_| is_lacking) {
                texts.entry(fault.file).or_insert_with(|| syntax.text.clone()).insert_str(bytes.end, mark);
            }
        }
        let is_any = !texts.is_empty();
        for (file, text) in texts {
            self.files[file] = Patch::new(self.files[file].original.clone(), text, &self.symbols);
            self.files[file].is_changed = true;
        }
        is_any
    }

    /// The answer is no if there is none for this error in this place.
    fn remedy(&mut self, fault: &Fault, declaration: &Declaration) -> bool {
        let is_of_unknown_name = self.is_of_unknown_name(fault);
        let Patch { syntax, edits, .. } = &mut self.files[fault.file];
        let (modifier, part) = (|word| syntax.modifier(declaration, word), syntax.part(declaration, fault.token));
        match (fault.cause(), part) {
            _ if edits.is_blank(fault.token) => {}
            _ if is_of_unknown_name => {
                return unknown::mend(syntax, edits, declaration, fault, &mut self.gaps.missing);
            }
            (Cause::Override, _) if let Some(word) = modifier("override") => {
                mark_override(syntax, edits, declaration, word)
            }
            (Cause::NotOverridden, _) => make_abstract(syntax, edits, declaration),
            (Cause::VirtualInSealed, _) if let Some(word) = modifier("override").or(modifier("virtual")) => {
                edits.at(word).replacement = Some("");
            }
            (Cause::Modifier(word), _) if let Some(word) = modifier(word) => edits.at(word).replacement = Some(""),
            (Cause::NoBody, _) => {
                modifier("partial").into_iter().for_each(|word| edits.at(word).replacement = Some(""));
                edits.prefix(declaration.modifiers.start, "extern ");
            }
            (Cause::Unimplemented, Part::Base(base, _)) if !base.is_empty() => {
                edits.prefix(base.start, &mark("Unchecked<"));
                edits.at(base.end - 1).after = ">";
            }
            (Cause::TwoParameterLists, _) => {
                let lists = syntax.level(fault.token..declaration.tail).filter(|&at| syntax.word(at) == "(");
                lists.for_each(|list| edits.blank(list..syntax.after(list)));
            }
            (Cause::Consequence, _) => {}
            (Cause::Explicit, _) => edits.remove(declaration),
            (Cause::DefaultValue, Part::Parameter(Some(value))) => edits.replace(value, "default"),
            (Cause::ConstantValue, _) if let Some(value) = syntax.value(declaration, fault.token) => {
                forget_value(syntax, edits, declaration, value);
            }
            (Cause::NeedsValueType, _) => return self.make_struct(fault.quoted_name(0)) || self.loosen(fault),
            (Cause::NeedsReferenceType, _) if make_class(syntax, edits, declaration, fault.quoted(0)) => {}
            (Cause::Constraint | Cause::NeedsReferenceType, _) => return self.loosen(fault),
            (Cause::Duplicate | Cause::TwoBases, _) if declaration.kind == Kind::Type => {
                let name = syntax.name_of(declaration).to_owned();
                if fault.cause() == Cause::Duplicate { self.join(&name) } else { return self.settle_base(&name) }
            }
            _ => return false,
        }
        true
    }

    /// Visits the declarations of that name in all files.
    fn for_each_named(&mut self, name: &str, mut visit: impl FnMut(usize, &Syntax, &mut Edits, &Declaration)) {
        for (file, Patch { syntax, edits, .. }) in self.files.iter_mut().enumerate() {
            for declaration in syntax.named(name) {
                visit(file, syntax, edits, declaration);
            }
        }
    }

    /// Makes the types of one name parts of one type, as the compiler does for docfx.
    fn join(&mut self, name: &str) {
        self.for_each_named(name, |_, syntax, edits, ty| {
            if ty.kind == Kind::Type && syntax.modifier(ty, "partial").is_none() {
                edits.prefix(ty.modifiers.end, "partial ");
            }
        });
    }

    /// An unknown name that stands first in a part of a class was taken for its base. Those named as interfaces are not.
    fn settle_base(&mut self, name: &str) -> bool {
        let mut is_settled = false;
        self.for_each_named(name, |_, syntax, edits, ty| {
            let first = syntax.bases(ty).map(|list| syntax.item(list.clone(), list.start)).unwrap_or_default();
            if let Some((_, stub)) = edits.stubs_in(first).next()
                && stub.simple_name().strip_prefix('I').is_some_and(|rest| rest.starts_with(char::is_uppercase))
            {
                (stub.role, is_settled) = (Role::Interface, true);
            }
        });
        is_settled
    }

    fn make_struct(&mut self, name: &str) -> bool {
        let stubs = self.files.iter_mut().flat_map(|file| file.edits.stubs_in(0..usize::MAX));
        let stubs =
            stubs.filter(|(_, stub)| matches!(stub.role, Role::Class | Role::Struct) && stub.simple_name() == name);
        stubs.fold(false, |_, (_, stub)| {
            stub.role = Role::Struct;
            true
        })
    }

    /// Takes a constraint off a type of the source, which costs less than each declaration that uses it.
    fn loosen(&mut self, fault: &Fault) -> bool {
        let (parameter, generic) = (fault.quoted(1), fault.quoted_name(2));
        let (mut is_found, mut taken) = (false, Vec::new());
        self.for_each_named(generic, |file, syntax, edits, ty| {
            for clause in syntax.constraints(ty).filter(|clause| syntax.name(clause.start + 1) == Some(parameter)) {
                taken.extend((!edits.is_blank(clause.start)).then_some((file, clause.start)));
                edits.blank(clause);
                is_found = true;
            }
        });
        for (file, token) in taken {
            self.lose(&Fault { file, token, ..fault.clone() }, &format!("a constraint of {generic}"));
        }
        is_found
    }

    /// The last resort for any error.
    fn take_out_part(&mut self, fault: &Fault, declaration: &Declaration) {
        let Patch { syntax, edits, .. } = &mut self.files[fault.file];
        let what = match syntax.part(declaration, fault.token) {
            // docfx shows none of these either.
            _ if declaration.kind == Kind::Using => return edits.blank(declaration.all.clone()),
            Part::Block(block) if !block.is_empty() => return edits.blank(block),
            Part::Expression(value) => return edits.replace(value, "default"),
            Part::Default(value, parameter) => {
                edits.prefix(parameter, &attribute("Filler"));
                return edits.replace(value, "default");
            }
            Part::Constant(value) => return forget_value(syntax, edits, declaration, value),
            Part::Attribute(own, bracket) => {
                edits.blank(own.start..own.end + usize::from(syntax.word(own.end) == ","));
                let is_target = |at| syntax.word(at) == ":" || syntax.word(at + 1) == ":";
                if syntax.level(syntax.within(bracket)).all(|at| edits.is_blank(at) || is_target(at)) {
                    edits.blank(bracket..syntax.after(bracket));
                }
                return;
            }
            Part::Constraint(clause) => {
                edits.blank(clause);
                "a constraint"
            }
            Part::Base(base, list) => {
                take_out_base(syntax, edits, base, list);
                "a base type"
            }
            _ if let Some(list) = syntax.bases(declaration) => {
                take_out_base(syntax, edits, syntax.item(list.clone(), list.start), list);
                "a base type"
            }
            _ => return self.take_out(fault, declaration),
        };
        let what = format!("{what} of {}", syntax.name_of(declaration));
        self.lose(fault, &what);
    }

    fn take_out(&mut self, fault: &Fault, declaration: &Declaration) {
        let Patch { syntax, edits, .. } = &mut self.files[fault.file];
        // The compiler names only the first of a file's statements.
        if syntax.is_statement(declaration) {
            syntax.declarations.iter().filter(|own| syntax.is_statement(own)).for_each(|own| edits.remove(own));
        } else if !edits.is_blank(fault.token) {
            edits.remove(declaration);
            let name =
                Some(syntax.name_of(declaration)).filter(|name| !name.is_empty()).unwrap_or("a declaration").to_owned();
            self.lose(fault, &name);
        }
    }

    fn lose(&mut self, fault: &Fault, what: &str) {
        let Patch { original, syntax, .. } = &self.files[fault.file];
        let line = syntax.tokens.get(fault.token).map_or(1, |&(_, line)| line as usize + 1);
        if self.gaps.losses.last().is_none_or(|last| (&last.file, last.line, &*last.what) != (original, line, what)) {
            let cause = format!("{}: {}", fault.code, fault.text);
            self.gaps.losses.push(Loss { file: original.clone(), line, what: what.to_owned(), cause });
        }
    }
}

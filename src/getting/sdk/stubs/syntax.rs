//! The tokens of a file of C#, with their brackets paired and their declarations found.
//!
//! The text may be wrong in any way. Nothing is checked, and a position past the end is an empty token.

use std::collections::HashMap;
use std::ops::Range;

use crate::base::code::csharp;
use crate::base::code::tokens::is_in_word;

const MODIFIERS: &str = "public private protected internal file static abstract sealed virtual override new readonly \
    const volatile extern unsafe async partial required ref fixed global";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Using,
    Namespace,
    /// A class, struct, interface or record, or an `extension` block.
    Type,
    Enum,
    EnumMember,
    /// Any other, such as a delegate, a statement or the attributes of the assembly.
    Member,
}

/// All positions are those of tokens.
#[derive(Debug, Clone)]
pub(super) struct Declaration {
    pub(super) kind: Kind,
    pub(super) all: Range<usize>,
    /// They follow its attributes.
    pub(super) modifiers: Range<usize>,
    /// The `{`, `=`, `=>` or `;` that ends its header.
    pub(super) tail: usize,
    /// The position of the declaration that it is in.
    pub(super) outer: Option<usize>,
}

pub(super) struct Syntax {
    pub(super) text: String,
    /// The bytes and the line of each token.
    pub(super) tokens: Vec<(Range<usize>, u32)>,
    /// For an opening bracket its match, and for any other token itself. `<` is a bracket if types alone are within.
    partners: Vec<usize>,
    /// For each token the bracket that it is in, or that it closes.
    parents: Vec<Option<usize>>,
    /// Each comes before those in it.
    pub(super) declarations: Vec<Declaration>,
    /// For each token the innermost declaration.
    owners: Vec<Option<usize>>,
    /// The positions of the declarations of types, by their names.
    types: HashMap<String, Vec<usize>>,
}

impl Syntax {
    pub(super) fn new(text: String, symbols: &[String]) -> Self {
        let mut tokens = Vec::new();
        csharp::for_each_token(&text, symbols, |token, bytes| tokens.push((bytes, token.line)));
        let (partners, parents, declarations, owners, types) = Default::default();
        let mut syntax = Self { text, tokens, partners, parents, declarations, owners, types };
        syntax.pair_brackets();
        syntax.find_declarations();
        syntax
    }

    pub(super) fn word(&self, at: usize) -> &str {
        self.tokens.get(at).and_then(|(bytes, _)| self.text.get(bytes.clone())).unwrap_or_default()
    }

    pub(super) fn before(&self, at: usize) -> &str {
        at.checked_sub(1).map_or("", |at| self.word(at))
    }

    /// The token without its `@`, if it is an identifier or a keyword.
    pub(super) fn name(&self, at: usize) -> Option<&str> {
        let name = self.word(at).trim_start_matches('@');
        name.starts_with(|c: char| is_in_word(c) && !c.is_ascii_digit()).then_some(name)
    }

    /// What follows a token, or the match of a bracket.
    pub(super) fn after(&self, at: usize) -> usize {
        self.partners.get(at).map_or(at, |&partner| partner) + 1
    }

    pub(super) fn parent(&self, at: usize) -> Option<usize> {
        *self.parents.get(at)?
    }

    /// The tokens of a range that are in none of its brackets.
    pub(super) fn level(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(range.start), |&at| Some(self.after(at))).take_while(move |&at| at < range.end)
    }

    pub(super) fn find(&self, range: Range<usize>, words: &[&str]) -> Option<usize> {
        self.level(range).find(|&at| words.contains(&self.word(at)))
    }

    pub(super) fn within(&self, bracket: usize) -> Range<usize> {
        bracket + 1..self.after(bracket) - 1
    }

    /// The item of a list that has the token, without the commas.
    pub(super) fn item(&self, list: Range<usize>, at: usize) -> Range<usize> {
        let mut item = list.clone();
        for comma in self.level(list).filter(|&at| self.word(at) == ",") {
            if comma >= at {
                return item.start..comma;
            }
            item.start = comma + 1;
        }
        item
    }

    pub(super) fn declaration(&self, at: usize) -> Option<&Declaration> {
        self.declarations.get((*self.owners.get(at)?)?)
    }

    pub(super) fn outer(&self, declaration: &Declaration) -> Option<&Declaration> {
        self.declarations.get(declaration.outer?)
    }

    pub(super) fn modifier(&self, declaration: &Declaration, word: &str) -> Option<usize> {
        self.find(declaration.modifiers.clone(), &[word])
    }

    /// The last name before its parameters, its bases or its constraints.
    pub(super) fn name_of(&self, declaration: &Declaration) -> &str {
        let start = declaration.modifiers.end;
        let header = self.level(start..declaration.tail);
        let header = header.take_while(|&at| at == start || !matches!(self.word(at), "(" | ":" | "where"));
        header.filter_map(|at| self.name(at)).last().unwrap_or_default()
    }

    /// Whether it is code outside any type.
    pub(super) fn is_statement(&self, own: &Declaration) -> bool {
        let is_attribute = own.modifiers.start == own.all.end;
        own.kind == Kind::Member && own.outer.is_none() && !is_attribute && self.word(own.modifiers.end) != "delegate"
    }

    /// The types and delegates of a name.
    pub(super) fn named(&self, name: &str) -> impl Iterator<Item = &Declaration> {
        self.types.get(name).into_iter().flatten().map(|&position| &self.declarations[position])
    }

    pub(super) fn lacks_brace(&self) -> bool {
        self.partners.contains(&self.tokens.len())
    }

    fn pair_brackets(&mut self) {
        let count = self.tokens.len();
        let (mut partners, mut open) = (Vec::from_iter(0..count), Vec::<usize>::new());
        for at in 0..count {
            let word = self.word(at);
            let is_in_type =
                self.name(at).is_some() || matches!(word, "<" | ">" | "," | "." | "::" | "?" | "*" | "(" | "[");
            while !is_in_type && open.pop_if(|&mut last| self.word(last) == "<").is_some() {}
            // A brace closes all that was left open within it.
            while word == "}" && open.pop_if(|&mut last| self.word(last) != "{").is_some() {}
            match (open.last().map(|&last| self.word(last)), word) {
                (_, "(" | "[" | "{" | "<") => open.push(at),
                (Some("("), ")") | (Some("["), "]") | (Some("{"), "}") | (Some("<"), ">") => {
                    open.pop().into_iter().for_each(|opening| partners[opening] = at);
                }
                _ => {}
            }
        }
        open.drain(..).filter(|&at| self.word(at) == "{").for_each(|at| partners[at] = count);
        for at in 0..count {
            while open.pop_if(|&mut last| partners[last] < at).is_some() {}
            self.parents.push(open.last().copied());
            open.extend((partners[at] > at).then_some(at));
        }
        self.partners = partners;
    }

    fn find_declarations(&mut self) {
        self.owners = vec![None; self.tokens.len()];
        let mut pending = vec![(0..self.tokens.len(), None)];
        while let Some((mut range, outer)) = pending.pop() {
            while !range.is_empty() {
                let (declaration, position) = (self.read(range.clone(), outer), Some(self.declarations.len()));
                let Declaration { kind, ref all, tail, .. } = declaration;
                let has_members = matches!(kind, Kind::Namespace | Kind::Type | Kind::Enum) && self.word(tail) == "{";
                let inner = if has_members { self.within(tail) } else { all.end..all.end };
                (all.start..inner.start).chain(inner.end..all.end).for_each(|at| self.owners[at] = position);
                pending.push((inner, position));
                if matches!(kind, Kind::Type | Kind::Enum) || self.word(declaration.modifiers.end) == "delegate" {
                    self.types.entry(self.name_of(&declaration).to_owned()).or_default().extend(position);
                }
                range.start = all.end;
                self.declarations.push(declaration);
            }
        }
    }

    /// The first declaration of a range.
    fn read(&self, Range { start, end }: Range<usize>, outer: Option<usize>) -> Declaration {
        if self.word(start) == "[" && matches!(self.word(start + 1), "assembly" | "module") {
            let end = self.after(start).min(end);
            return Declaration { kind: Kind::Member, all: start..end, modifiers: end..end, tail: end, outer };
        }
        let head = self.level(start..end).find(|&at| self.word(at) != "[").unwrap_or(end);
        let is_modifier = |at| MODIFIERS.split(' ').any(|modifier| modifier == self.word(at));
        let keyword = (head..end).find(|&at| !is_modifier(at) || self.word(at + 1) == "::").unwrap_or(end);
        let kind = match (self.word(keyword), self.word(keyword + 1)) {
            _ if outer.is_some_and(|outer| self.declarations[outer].kind == Kind::Enum) => Kind::EnumMember,
            ("using", _) => Kind::Using,
            ("alias", _) if self.before(keyword) == "extern" => Kind::Using,
            ("namespace", _) => Kind::Namespace,
            ("class" | "struct" | "interface" | "record", _) | ("extension", "(" | "<") => Kind::Type,
            ("enum", _) => Kind::Enum,
            _ => Kind::Member,
        };
        let ends: &[_] = if kind == Kind::EnumMember { &[","] } else { &[";"] };
        // The name of an operator can have a `=`.
        let is_operator = |at: usize| (at.saturating_sub(5)..at).any(|at| self.word(at) == "operator");
        let is_tail = |&at: &usize| match self.word(at) {
            "=" => !is_operator(at),
            word => matches!(word, "{" | "=>") || ends.contains(&word),
        };
        let tail = self.level(keyword..end).find(is_tail).unwrap_or(end);
        let stop = match self.word(tail) {
            "{" if !matches!(self.word(self.after(tail)), "=" | ";") => self.after(tail),
            _ => self.find(tail..end, ends).map_or(end, |last| last + 1),
        };
        Declaration { kind, all: start..stop.min(end), modifiers: head..keyword, tail, outer }
    }
}

//! The declarations in a file of C#.
//!
//! `tree-sitter-c-sharp` would add 5 MB to the binary, and knows neither `extension` blocks nor which `#if` holds.

mod types;

pub(super) use crate::base::code::csharp::tokens;

use super::outline::{
    CONSTRUCTOR, INDEXER, MemberDeclaration, OPERATOR, Parameter, TypeDeclaration, full_name, type_words,
};
use crate::base::code::tokens::{Cursor, Token};
use crate::base::limits;
use types::{expression, parameters, ty, type_arguments};

const MODIFIERS: [&str; 22] = [
    "public",
    "protected",
    "internal",
    "private",
    "file",
    "static",
    "abstract",
    "virtual",
    "override",
    "sealed",
    "new",
    "readonly",
    "const",
    "volatile",
    "extern",
    "unsafe",
    "async",
    "partial",
    "required",
    "ref",
    "fixed",
    "event",
];

/// The types in the order of the text, each before those nested in it.
pub(super) fn scan(text: &str, symbols: &[String]) -> Vec<TypeDeclaration> {
    let tokens = tokens(text, symbols);
    let mut scanner = Scanner { cursor: Cursor::new(&tokens), types: Vec::new() };
    while !scanner.cursor.is_done() {
        scanner.block(Scope { name: String::new(), is_type: false, depth: 0 });
    }
    scanner.types
}

struct Scanner<'c, 't> {
    cursor: Cursor<'c, 't>,
    types: Vec<TypeDeclaration>,
}

#[derive(Clone)]
struct Scope {
    name: String,
    is_type: bool,
    depth: usize,
}

/// What comes before a declaration's keyword or type.
struct Head {
    line: u32,
    attributes: Vec<String>,
    is_partial: bool,
    is_static: bool,
}

impl Scanner<'_, '_> {
    /// Reads up to and with a `}`. Returns the members, each with whether it is static.
    fn block(&mut self, mut scope: Scope) -> Vec<(MemberDeclaration, bool)> {
        let mut members = Vec::new();
        while !self.cursor.is_done() && !self.cursor.eat("}") {
            let start = self.cursor.at;
            let head = self.head();
            let (next, is_named) = (self.cursor.ahead(1).text, self.cursor.ahead(1).is_word());
            match self.cursor.peek() {
                _ if scope.depth >= limits::NESTING || scope.name.len() > limits::SOURCE_NAME => self.rest(),
                "namespace" => {
                    self.cursor.next();
                    let name = full_name(&scope.name, false, &self.cursor.dotted_name(), 0);
                    if self.cursor.eat("{") {
                        self.block(Scope { name, is_type: false, depth: scope.depth + 1 });
                    } else {
                        scope.name = name;
                    }
                }
                "class" | "struct" | "interface" | "enum" | "record" if is_named => self.declared_type(head, &scope),
                "delegate" if next != "*" => self.declared_type(head, &scope),
                ";" => {}
                "extension" if scope.is_type && matches!(next, "(" | "<") => members.extend(self.extension(&scope)),
                _ if scope.is_type => members.extend(self.member(&head).into_iter().map(|own| (own, head.is_static))),
                _ => self.rest(),
            }
            if self.cursor.at == start {
                self.cursor.next();
            }
        }
        members
    }

    fn head(&mut self) -> Head {
        let cursor = &mut self.cursor;
        let mut head = Head { line: cursor.ahead(0).line, attributes: Vec::new(), is_partial: false, is_static: false };
        while cursor.peek() == "[" {
            match cursor.skip() {
                [Token { text: "assembly" | "module", .. }, Token { text: ":", .. }, ..] => {
                    head.line = cursor.ahead(0).line;
                }
                [_, Token { text: ":", .. }, list @ ..] | list => {
                    head.attributes.extend(Cursor::new(list).attribute_names());
                }
            }
        }
        while MODIFIERS.contains(&cursor.peek()) {
            let modifier = cursor.next().text;
            head.is_partial |= modifier == "partial";
            head.is_static |= modifier == "static";
        }
        head
    }

    fn declared_type(&mut self, head: Head, scope: &Scope) {
        let cursor = &mut self.cursor;
        let keyword = cursor.next().text;
        if keyword == "delegate" {
            let _ = (cursor.eat("ref"), cursor.eat("readonly"), ty(cursor));
        } else if keyword == "record" {
            let _ = cursor.eat("class") || cursor.eat("struct");
        }
        let name = full_name(&scope.name, scope.is_type, cursor.next().name(), type_arguments(cursor));
        let (mut members, mut positional) = (Vec::new(), Vec::new());
        if cursor.peek() == "(" && keyword != "delegate" {
            positional = parameters(cursor);
            let parameters = positional.iter().map(|(parameter, _)| parameter.clone()).collect();
            members.push(MemberDeclaration { parameters, ..MemberDeclaration::new(CONSTRUCTOR, head.line) });
        }
        cursor.until(&["{", ";", "}"]);

        let index = self.types.len();
        let Head { line, attributes, .. } = head;
        self.types.push(TypeDeclaration { full_name: name.clone(), line, attributes, members: Vec::new() });
        if self.cursor.eat("{") {
            let inner = Scope { name, is_type: true, depth: scope.depth + 1 };
            match keyword {
                "enum" => members.extend(self.enum_members()),
                _ => members.extend(self.block(inner).into_iter().map(|(member, _)| member)),
            }
        }
        // A record's parameter is a property, unless the body has one of its name.
        let declared: rustc_hash::FxHashSet<_> = members.iter().map(|member| member.name.clone()).collect();
        let implied = positional.iter().filter(|(own, _)| keyword == "record" && !declared.contains(&own.name));
        let after_constructor = members.len().min(1)..members.len().min(1);
        members.splice(after_constructor, implied.map(|(own, line)| MemberDeclaration::new(&own.name, *line)));
        self.types[index].members = members;
    }

    fn enum_members(&mut self) -> Vec<MemberDeclaration> {
        let (cursor, mut members) = (&mut self.cursor, Vec::new());
        while !cursor.is_done() && !cursor.eat("}") {
            let line = cursor.ahead(0).line;
            while cursor.peek() == "[" {
                cursor.skip();
            }
            members.push(MemberDeclaration::new(cursor.ahead(0).name(), line));
            cursor.until(&[",", "}"]);
            cursor.eat(",");
        }
        members
    }

    /// The members of an `extension` block, as the methods that implement them.
    fn extension(&mut self, scope: &Scope) -> Vec<(MemberDeclaration, bool)> {
        self.cursor.next();
        let (arity, receiver) = (type_arguments(&mut self.cursor), parameters(&mut self.cursor).pop());
        self.cursor.until(&["{", "}"]);
        self.cursor.eat("{");
        let receiver = receiver
            .map(|(receiver, _)| receiver)
            .filter(|own| own.ty.len() + own.qualifiers.len() <= limits::SOURCE_NAME);
        let mut members = self.block(Scope { depth: scope.depth + 1, ..scope.clone() });
        for (member, is_static) in &mut members {
            member.arity += arity;
            member.parameters.splice(..0, receiver.clone().filter(|_| !*is_static));
        }
        members
    }

    /// Several for `int a, b;`, and none for the implementing part of a partial member.
    fn member(&mut self, head: &Head) -> Vec<MemberDeclaration> {
        let mut member = MemberDeclaration::new(CONSTRUCTOR, head.line);
        let conversion = matches!(self.cursor.peek(), "implicit" | "explicit").then(|| self.cursor.next().text);
        let mut name_line = head.line;
        if self.cursor.eat("~") {
            self.cursor.next();
            member.name = "Finalize".to_owned();
        } else if !(self.cursor.ahead(0).is_word() && self.cursor.ahead(1).text == "(" && conversion.is_none()) {
            if conversion.is_none() {
                ty(&mut self.cursor);
            }
            name_line = self.cursor.ahead(0).line;
            self.name(&mut member, conversion);
        } else {
            self.cursor.next();
            member.name = if head.is_static { ".cctor" } else { CONSTRUCTOR }.to_owned();
        }

        let cursor = &mut self.cursor;
        if cursor.peek() == "(" || member.name == INDEXER {
            member.parameters = parameters(cursor).into_iter().map(|(own, _): (Parameter, _)| own).collect();
        } else if matches!(cursor.peek(), "=" | "," | ";" | "[") {
            // A field, or an event like one, is where its name is.
            let mut fields = vec![MemberDeclaration { line: name_line, ..member }];
            expression(cursor);
            while cursor.eat(",") {
                fields.push(MemberDeclaration::new(cursor.ahead(0).name(), cursor.ahead(0).line));
                expression(cursor);
            }
            cursor.eat(";");
            return fields;
        }
        let start = cursor.at;
        self.rest();
        let tail = self.cursor.slice(start..self.cursor.at);
        // `{ get; set; }` is no body.
        let has_body = tail.iter().any(|token| token.text == "=>")
            || tail.iter().filter(|token| token.text == "{").count() > usize::from(!is_method(self.cursor, start));
        if head.is_partial && has_body { Vec::new() } else { vec![member] }
    }

    /// `Name<T>`, `this` or `operator +`, perhaps after an interface.
    fn name(&mut self, member: &mut MemberDeclaration, conversion: Option<&str>) {
        let cursor = &mut self.cursor;
        let (start, mut interface_end) = (cursor.at, cursor.at);
        let mut last = cursor.ahead(0);
        while last.is_word() {
            cursor.next();
            member.arity = if last.text == OPERATOR { 0 } else { type_arguments(cursor) };
            if !(cursor.eat(".") || cursor.eat("::")) {
                break;
            }
            (interface_end, last) = (cursor.at - 1, cursor.ahead(0));
        }
        let mut details = vec![type_words(cursor.slice(start..interface_end))];
        member.name = if last.text == "this" { INDEXER } else { last.name() }.to_owned();
        if last.text == OPERATOR {
            details.extend(cursor.eat("checked").then(|| "checked".to_owned()));
            details.extend(match conversion {
                Some(direction) => [direction.to_owned(), type_words(ty(cursor))],
                None => [cursor.until(&["(", "}"]).iter().map(|token| token.text).collect(), String::new()],
            });
        }
        details.retain(|detail| !detail.is_empty());
        member.detail = details.join(" ");
    }

    /// Reads what is left of a declaration or statement.
    fn rest(&mut self) {
        let cursor = &mut self.cursor;
        cursor.until(&["{", "=>", "=", ";", "}"]);
        if cursor.peek() == "{" {
            cursor.skip();
        }
        if matches!(cursor.peek(), "=>" | "=") {
            cursor.until(&[";", "}"]);
        }
        cursor.eat(";");
    }
}

/// Whether what ends before `at` is a list of parameters in parentheses.
fn is_method(cursor: Cursor, at: usize) -> bool {
    matches!(cursor.slice(at.saturating_sub(1)..at), [Token { text: ")", .. }])
}

//! The declarations in a file of Visual Basic.
//!
//! It goes statement by statement, and need not know where a body ends: nothing in one looks like a member but a local
//! variable.

use rustc_hash::FxHashSet;

use super::outline::{CONSTRUCTOR, MemberDeclaration, OPERATOR, Parameter, TypeDeclaration, full_name, type_words};
use crate::base::code::conditions::Conditions;
use crate::base::code::tokens::{Cursor, Text, Token, is_in_word, is_line_end};
use crate::base::limits;

/// A variable that has only these may be a local one.
const OF_LOCALS: [&str; 3] = ["dim", "const", "static"];

const MODIFIERS: &str = "public protected friend private shared shadows overloads overrides overridable notoverridable \
    mustoverride mustinherit notinheritable partial readonly writeonly default withevents widening narrowing async \
    iterator custom declare ansi unicode auto dim const static";

pub(super) fn scan(text: &str, symbols: &[String], root_namespace: &str) -> Vec<TypeDeclaration> {
    let mut scanner = Scanner { root_namespace, types: Vec::new(), scopes: Vec::new(), too_deep: 0 };
    statements(text, symbols, |statement| scanner.statement(Cursor::new(statement)));
    scanner.types
}

/// The lines of code that come right after a documentation comment.
pub(super) fn commented_lines(text: &str) -> FxHashSet<u32> {
    let (mut text, mut lines, mut is_after_comment) = (Text { rest: text, line: 0 }, FxHashSet::default(), false);
    while !text.rest.is_empty() {
        let line = text.take_while(|_| true).trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if line.starts_with('\'') {
            // A row of apostrophes is an ordinary comment.
            is_after_comment = line.starts_with("'''") && !line.starts_with("''''");
        } else if !line.is_empty() && std::mem::take(&mut is_after_comment) {
            lines.insert(text.line);
        }
        text.bump();
    }
    lines
}

/// Hands on the tokens of each statement, however many lines it has.
fn statements(text: &str, symbols: &[String], mut take: impl FnMut(&[Token])) {
    let (mut text, mut conditions) = (Text { rest: text, line: 0 }, Conditions::new(symbols, true));
    let (mut tokens, mut brackets) = (Vec::<Token>::new(), 0_usize);
    while !text.rest.is_empty() {
        text.take_while(|c| c.is_whitespace() || c == '\u{feff}');
        let (start, line) = (text.rest, text.line);
        if tokens.is_empty() && text.eat("#") {
            conditions.directive(text.take_while(|_| true));
        } else if text.rest.starts_with(is_line_end) || (text.rest.starts_with(':') && !text.rest.starts_with(":=")) {
            let is_colon = text.bump() == Some(':');
            let (first, last) = (tokens.first().map(|token| token.text), tokens.last().map(|token| token.text));
            let goes_on = match last {
                _ if is_colon => brackets > 0 || (first == Some("<") && tokens.len() == 2),
                Some("_") => tokens.pop().is_some(),
                Some(">") => first == Some("<") && !is_global(&tokens),
                Some("," | "(" | "{" | "=" | "." | "<") => true,
                // A lambda can have many statements within one pair of parentheses, and none of them is a declaration.
                _ => brackets > 0 && text.rest.trim_start().starts_with([')', '}', ',']),
            };
            if !goes_on {
                take(&tokens);
                (tokens, brackets) = (Vec::new(), 0);
            }
        } else if !conditions.is_open() || text.eat("'") {
            text.take_while(|_| true);
        } else if text.eat("\"") {
            while text.bump().is_some_and(|c| c != '"') {}
            tokens.push(Token { text: "\"", line });
        } else {
            let is_escaped = text.eat("[");
            match text.take_while(is_in_word) {
                _ if is_escaped => _ = text.eat("]"),
                "" => _ = text.eat(":=") || text.bump().is_some(),
                word if word.eq_ignore_ascii_case("rem") => {
                    text.take_while(|_| true);
                    continue;
                }
                _ => {}
            }
            let token = Token { text: text.since(start), line };
            brackets = (brackets + usize::from(matches!(token.text, "(" | "{")))
                .saturating_sub(usize::from(matches!(token.text, ")" | "}")));
            tokens.push(token);
        }
    }
    take(&tokens);
}

/// `<Assembly: …>` belongs to no declaration.
fn is_global(tokens: &[Token]) -> bool {
    tokens.get(1).is_some_and(|target| ["assembly", "module"].iter().any(|own| target.text.eq_ignore_ascii_case(own)))
}

struct Scanner<'s> {
    root_namespace: &'s str,
    types: Vec<TypeDeclaration>,
    scopes: Vec<Scope>,
    /// The scopes within the last one, which are past a limit.
    too_deep: usize,
}

struct Scope {
    name: String,
    /// Its place among the types, unless it is a namespace.
    index: Option<usize>,
    is_enum: bool,
    /// Those that are fields unless they are local, which must not come before a field of their name.
    variables: Vec<MemberDeclaration>,
}

fn keyword(cursor: &Cursor) -> String {
    cursor.peek().to_ascii_lowercase()
}

impl Scanner<'_> {
    fn statement(&mut self, mut cursor: Cursor) {
        let line = cursor.ahead(0).line;
        let attributes = attributes(&mut cursor);
        let is_in_enum = self.scopes.last().is_some_and(|scope| scope.is_enum);
        let mut modifiers = Vec::new();
        while !is_in_enum && MODIFIERS.split(' ').any(|modifier| cursor.peek().eq_ignore_ascii_case(modifier)) {
            modifiers.push(cursor.next().text.to_ascii_lowercase());
        }
        let has = |modifier: &str| modifiers.iter().any(|own| own == modifier);
        let (word, mut rest) = (keyword(&cursor), cursor);
        rest.next();
        let is_scope =
            |word: &str| matches!(word, "namespace" | "class" | "structure" | "interface" | "module" | "enum");
        match &*word {
            "end" if is_scope(&keyword(&rest)) => self.close(),
            _ if is_in_enum && cursor.ahead(0).is_word() => {
                self.add(MemberDeclaration::new(cursor.ahead(0).name(), line))
            }
            _ if is_scope(&word) => self.open(&word, rest, line, attributes),
            "delegate" => {
                rest.next();
                self.open(&word, rest, line, attributes);
                self.close();
            }
            "sub" | "function" | "property" | "event" if rest.ahead(0).is_word() => {
                let name = rest.next();
                let constructor = if has("shared") { ".cctor" } else { CONSTRUCTOR };
                let name = if name.text.eq_ignore_ascii_case("new") { constructor } else { name.name() };
                let mut member = MemberDeclaration { arity: arity(&mut rest), ..MemberDeclaration::new(name, line) };
                rest.until(&["(", "as", "="]);
                member.parameters = if word == "event" { Vec::new() } else { parameters(&mut rest) };
                self.add(member);
            }
            "operator" => {
                let symbol = String::from_iter(rest.until(&["("]).iter().map(|token| token.text.to_lowercase()));
                let mut member =
                    MemberDeclaration { parameters: parameters(&mut rest), ..MemberDeclaration::new(OPERATOR, line) };
                rest.next();
                member.detail = match ["widening", "narrowing"].into_iter().find(|direction| has(direction)) {
                    Some(direction) => format!("{direction} {}", type_words(rest.until(&[]))),
                    None => symbol,
                };
                self.add(member);
            }
            _ if !modifiers.is_empty() => {
                let may_be_local = modifiers.iter().all(|modifier| OF_LOCALS.contains(&&**modifier));
                while !cursor.is_done() {
                    let variable = MemberDeclaration::new(cursor.ahead(0).name(), cursor.ahead(0).line);
                    match self.scopes.last_mut() {
                        Some(scope) if may_be_local => scope.variables.push(variable),
                        _ => self.add(variable),
                    }
                    cursor.until(&[","]);
                    cursor.next();
                }
            }
            _ => {}
        }
    }

    fn add(&mut self, member: MemberDeclaration) {
        if let Some(index) = self.scopes.last().and_then(|scope| scope.index).filter(|_| self.too_deep == 0) {
            self.types[index].members.push(member);
        }
    }

    fn open(&mut self, word: &str, mut cursor: Cursor, line: u32, attributes: Vec<String>) {
        let outer = self.scopes.last();
        let (mut scope, is_nested) = outer.map_or((self.root_namespace, false), |own| (&own.name, own.index.is_some()));
        if self.scopes.len() >= limits::NESTING || scope.len() > limits::SOURCE_NAME {
            self.too_deep += 1;
            return;
        }
        if keyword(&cursor) == "global" {
            (scope, cursor.at) = ("", cursor.at + 2);
        }
        let name = full_name(scope, is_nested, &cursor.dotted_name(), arity(&mut cursor));
        let index = (word != "namespace").then(|| {
            self.types.push(TypeDeclaration { full_name: name.clone(), line, attributes, members: Vec::new() });
            self.types.len() - 1
        });
        self.scopes.push(Scope { name, index, is_enum: word == "enum", variables: Vec::new() });
    }

    fn close(&mut self) {
        if self.too_deep > 0 {
            self.too_deep -= 1;
        } else if let Some(Scope { index: Some(index), variables, .. }) = self.scopes.pop() {
            self.types[index].members.extend(variables);
        }
    }
}

fn attributes(cursor: &mut Cursor) -> Vec<String> {
    let mut names = Vec::new();
    while cursor.eat("<") {
        names.extend(Cursor::new(cursor.until(&[">"])).attribute_names());
        cursor.next();
    }
    names
}

/// Reads `(Of A, B)`, if that follows.
fn arity(cursor: &mut Cursor) -> usize {
    if cursor.peek() != "(" || !cursor.ahead(1).text.eq_ignore_ascii_case("of") {
        return 0;
    }
    let mut list = Cursor::new(cursor.skip());
    std::iter::from_fn(|| (!list.is_done()).then(|| (list.until(&[","]), list.next()))).count()
}

fn parameters(outer: &mut Cursor) -> Vec<Parameter> {
    let (mut list, mut parameters) = (Cursor::new(if outer.peek() == "(" { outer.skip() } else { &[] }), Vec::new());
    while !list.is_done() {
        attributes(&mut list);
        let mut is_by_ref = false;
        while matches!(&*keyword(&list), "byval" | "byref" | "optional" | "paramarray") {
            is_by_ref |= list.next().text.eq_ignore_ascii_case("byref");
        }
        let name = list.next().name();
        // `items() As Integer` is `items As Integer()`.
        let marks = list.until(&["as", "=", ","]);
        let ty = [list.until(&["=", ","]).get(1..).unwrap_or_default(), marks].concat();
        parameters.push(Parameter::new(name, &ty, is_by_ref));
        list.until(&[","]);
        list.next();
    }
    parameters
}

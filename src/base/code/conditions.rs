//! Which lines `#if` lets through, in C# and in Visual Basic.

use std::collections::HashMap;

use super::tokens::{Text, is_in_word};
use crate::base::limits;

const TRUE: &str = "-1";
const FALSE: &str = "0";

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Open,
    /// No branch of this `#if` has been taken yet.
    Waiting,
    Closed,
}

pub(crate) struct Conditions {
    ignores_case: bool,
    values: HashMap<String, String>,
    branches: Vec<Branch>,
}

impl Conditions {
    /// Each of `symbols` is `NAME` or `NAME=VALUE`.
    pub(crate) fn new(symbols: &[String], ignores_case: bool) -> Self {
        let mut conditions = Self { ignores_case, values: HashMap::new(), branches: Vec::new() };
        symbols.iter().for_each(|symbol| conditions.define(symbol));
        conditions
    }

    pub(crate) fn is_open(&self) -> bool {
        self.branches.last().is_none_or(|&branch| branch == Branch::Open)
    }

    /// Takes a line that began with `#`, without that.
    pub(crate) fn directive(&mut self, line: &str) {
        let mut text = Text { rest: line.trim_start(), line: 0 };
        let (word, is_open) = (text.take_while(is_in_word).to_ascii_lowercase(), self.is_open());
        let rest = text.rest.trim_start();
        let after_if = rest.get(..2).filter(|word| word.eq_ignore_ascii_case("if")).map(|_| &rest[2..]);
        let branch_for = |condition| if self.evaluate(condition) == FALSE { Branch::Waiting } else { Branch::Open };
        let alternative = match (&*word, after_if) {
            ("if", _) => return self.branches.push(if is_open { branch_for(rest) } else { Branch::Closed }),
            ("endif", _) | ("end", Some(_)) => return self.branches.truncate(self.branches.len().saturating_sub(1)),
            ("define" | "const", _) if is_open => return self.define(rest),
            ("undef", _) if is_open => return self.define(&format!("{}=0", words(rest).first().unwrap_or(&""))),
            ("elif" | "elseif", _) => branch_for(rest),
            ("else", condition) => condition.map_or(Branch::Open, branch_for),
            _ => return,
        };
        if let Some(last) = self.branches.last_mut() {
            *last = if *last == Branch::Waiting { alternative } else { Branch::Closed };
        }
    }

    fn define(&mut self, definition: &str) {
        let (name, value) =
            definition.split_once('=').filter(|(name, _)| !name.contains('/')).unwrap_or((definition, "true"));
        if let Some(name) = words(name).first() {
            self.values.insert(self.key(name), self.evaluate(value));
        }
    }

    fn key(&self, name: &str) -> String {
        if self.ignores_case { name.to_lowercase() } else { name.to_owned() }
    }

    fn evaluate(&self, expression: &str) -> String {
        self.binary(&mut &words(expression)[..], 0, 0)
    }

    /// The operators of `level` and those that bind tighter.
    fn binary(&self, words: &mut &[&str], level: usize, depth: usize) -> String {
        const LEVELS: [&[&str]; 3] =
            [&["||", "or", "orelse"], &["&&", "and", "andalso"], &["==", "=", "!=", "<>", "<", "<=", ">", ">="]];
        let Some(operators) = LEVELS.get(level) else { return self.operand(words, depth) };
        let mut left = self.binary(words, level + 1, depth);
        while let Some(operator) =
            words.first().and_then(|word| operators.iter().find(|o| word.eq_ignore_ascii_case(o)))
        {
            words.split_off_first();
            let right = self.binary(words, level + 1, depth);
            let order = left.parse::<f64>().ok().zip(right.parse::<f64>().ok()).map(|(a, b)| a.total_cmp(&b));
            let order = order.unwrap_or_else(|| left.cmp(&right));
            left = truth(match (level, *operator) {
                (0, _) => left != FALSE || right != FALSE,
                (1, _) => left != FALSE && right != FALSE,
                (_, "==" | "=") => order.is_eq(),
                (_, "<") => order.is_lt(),
                (_, "<=") => order.is_le(),
                (_, ">") => order.is_gt(),
                (_, ">=") => order.is_ge(),
                _ => order.is_ne(),
            });
        }
        left
    }

    fn operand(&self, words: &mut &[&str], depth: usize) -> String {
        let Some(&word) = words.split_off_first().filter(|_| depth < limits::NESTING) else { return truth(false) };
        match &*self.key(word) {
            "!" => truth(self.operand(words, depth + 1) == FALSE),
            "not" if self.ignores_case => truth(self.binary(words, 2, depth + 1) == FALSE),
            "(" => {
                let value = self.binary(words, 0, depth + 1);
                words.split_off_first();
                value
            }
            "true" => truth(true),
            _ if word.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '"' | '-')) => word.to_owned(),
            name => self.values.get(name).cloned().unwrap_or_else(|| truth(false)),
        }
    }
}

fn truth(holds: bool) -> String {
    if holds { TRUE } else { FALSE }.to_owned()
}

/// The words and operators of an expression, up to a comment.
fn words(expression: &str) -> Vec<&str> {
    let (mut text, mut words) = (Text { rest: expression.trim_start(), line: 0 }, Vec::new());
    while !text.rest.is_empty() && !text.rest.starts_with(['/', '\'']) {
        let start = text.rest;
        if text.eat("\"") {
            text.take_while(|c| c != '"');
            text.eat("\"");
        } else if text.take_while(|c| is_in_word(c) || matches!(c, '-' | '.')).is_empty()
            && !["||", "&&", "==", "!=", "<>", "<=", ">="].iter().any(|operator| text.eat(operator))
        {
            text.bump();
        }
        words.push(text.since(start));
        text.rest = text.rest.trim_start();
    }
    words
}

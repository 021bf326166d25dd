//! The structure of a pattern: alternatives, quantifiers, groups, anchors and options.

use super::characters::{Cursor, is_word, literal};
use super::groups::Groups;
use super::refusal::{Refusal, deeper, invalid, unsupported};

/// The pattern in the engine's syntax.
pub(super) fn translate(pattern: &str) -> Result<String, Refusal> {
    // A reference may come before its group, so the first pass only finds the groups.
    let groups = Groups::new(&Translator::run(pattern, None)?.1);
    Ok(Translator::run(pattern, Some(&groups))?.0)
}

bitflags::bitflags! {
    /// Named by their letters.
    #[derive(Clone, Copy)]
    struct Options: u8 {
        const I = 1 << 0;
        const M = 1 << 1;
        const N = 1 << 2;
        const S = 1 << 3;
        const X = 1 << 4;
    }
}

/// What a quantifier can follow.
enum Atom {
    Text(String),
    /// It matches no text, and the engine does not repeat it.
    Assertion(String),
    /// `(?i)`, which no quantifier may follow.
    Switch,
}

struct Translator<'p, 'g> {
    rest: Cursor<'p>,
    options: Options,
    depth: usize,
    /// Of the groups that capture, so far.
    names: Vec<Option<&'p str>>,
    /// .NET matches a look-behind from right to left. That shows only in what it captures, refers to or holds on to.
    is_behind: bool,
    captures_behind: bool,
    has_reference: bool,
    /// `None` in the first pass.
    groups: Option<&'g Groups<'p>>,
}

impl<'p, 'g> Translator<'p, 'g> {
    fn run(pattern: &'p str, groups: Option<&'g Groups<'p>>) -> Result<(String, Vec<Option<&'p str>>), Refusal> {
        let mut this = Self {
            rest: Cursor(pattern),
            options: Options::empty(),
            depth: 0,
            names: Vec::new(),
            is_behind: false,
            captures_behind: false,
            has_reference: false,
            groups,
        };
        let alternatives = this.alternatives()?;
        if !this.rest.0.is_empty() {
            return invalid("a `)` closes nothing");
        }
        if this.captures_behind && this.has_reference {
            return unsupported("it has a back-reference, and a look-behind that captures");
        }
        Ok((alternatives.join("|"), this.names))
    }

    /// Up to a `)` or the end.
    fn alternatives(&mut self) -> Result<Vec<String>, Refusal> {
        let (mut all, mut current) = (Vec::new(), String::new());
        loop {
            self.skip_comments()?;
            if self.rest.eat("|") {
                all.push(std::mem::take(&mut current));
            } else if self.rest.0.is_empty() || self.rest.0.starts_with(')') {
                all.push(current);
                return Ok(all);
            } else {
                current += &self.repeated()?;
            }
        }
    }

    fn skip_comments(&mut self) -> Result<(), Refusal> {
        let is_free = self.options.contains(Options::X);
        loop {
            self.rest.take_while(|c| is_free && c.is_ascii_whitespace());
            if is_free && self.rest.eat("#") {
                self.rest.take_while(|c| c != '\n');
            } else if self.rest.eat("(?#") {
                self.rest.take_while(|c| c != ')');
                self.close()?;
            } else {
                return Ok(());
            }
        }
    }

    fn close(&mut self) -> Result<(), Refusal> {
        if self.rest.eat(")") { Ok(()) } else { invalid("a `(` is not closed") }
    }

    /// An atom with its quantifier.
    fn repeated(&mut self) -> Result<String, Refusal> {
        if self.quantifier()?.is_some() {
            return invalid("a quantifier follows nothing, or another quantifier");
        }
        let (atom, is_assertion) = match self.atom()? {
            Atom::Text(text) => (text, false),
            Atom::Assertion(text) => (text, true),
            Atom::Switch => return Ok(String::new()),
        };
        self.skip_comments()?;
        let Some((least, most)) = self.quantifier()? else { return Ok(atom) };
        self.skip_comments()?;
        let is_lazy = self.rest.eat("?");
        Ok(match (is_assertion, least) {
            (true, 0) if is_lazy || most == Some(0) => format!("(?:|{atom})"),
            (true, 0) => format!("(?:{atom}|)"),
            (true, _) => atom,
            (false, _) => {
                let most = most.map(|most| most.to_string()).unwrap_or_default();
                format!("{atom}{{{least},{most}}}{}", if is_lazy { "?" } else { "" })
            }
        })
    }

    /// The least and the most repetitions. Any other brace stands for itself.
    fn quantifier(&mut self) -> Result<Option<(i32, Option<i32>)>, Refusal> {
        let mut ahead = self.rest;
        let bounds = match ahead.take() {
            Some('*') => (0, None),
            Some('+') => (1, None),
            Some('?') => (0, Some(1)),
            Some('{') => {
                let least = ahead.digits();
                let most = if ahead.eat(",") { ahead.digits() } else { least };
                if least.is_empty() || !ahead.eat("}") {
                    return Ok(None);
                }
                match (least.parse(), (!most.is_empty()).then(|| most.parse()).transpose()) {
                    (Ok(least), Ok(most)) if most.is_none_or(|most| least <= most) => (least, most),
                    _ => return invalid("the numbers of a quantifier are too large, or in the wrong order"),
                }
            }
            _ => return Ok(None),
        };
        self.rest = ahead;
        Ok(Some(bounds))
    }

    fn atom(&mut self) -> Result<Atom, Refusal> {
        let assertion = |text: &str| Ok(Atom::Assertion(text.to_owned()));
        let text = match self.rest.take().unwrap_or_default() {
            '(' => return self.group(),
            '\\' => return self.escape(),
            '^' => return assertion(if self.options.contains(Options::M) { "(?m:^)" } else { r"\A" }),
            // .NET's `$` also matches before a final line break, which no UID has.
            '$' => return assertion(if self.options.contains(Options::M) { "(?m:$)" } else { r"\z" }),
            '.' => (if self.options.contains(Options::S) { "(?s:.)" } else { "." }).to_owned(),
            '[' => self.rest.class(self.depth)?,
            other => literal(other),
        };
        Ok(self.in_its_case(text))
    }

    fn in_its_case(&self, text: String) -> Atom {
        Atom::Text(if self.options.contains(Options::I) { format!("(?i:{text})") } else { text })
    }

    fn escape(&mut self) -> Result<Atom, Refusal> {
        let anchors = [("b", r"\b"), ("B", r"\B"), ("A", r"\A"), ("G", r"\A"), ("Z", r"\z"), ("z", r"\z")];
        if let Some((_, anchor)) = anchors.into_iter().find(|(letter, _)| self.rest.eat(letter)) {
            return Ok(Atom::Assertion(anchor.to_owned()));
        }
        let text = match (self.rest.category()?, self.rest) {
            (Some(class), _) => class,
            (None, start) => match self.reference()? {
                Some(place) => {
                    self.forbid_behind("a back-reference")?;
                    self.has_reference = true;
                    format!(r"\k<{place}>")
                }
                None => {
                    self.rest = start;
                    literal(self.rest.escaped()?)
                }
            },
        };
        Ok(self.in_its_case(text))
    }

    /// After a backslash: the place of the group that `\1`, `\k<name>` or `\<name>` refers to.
    fn reference(&mut self) -> Result<Option<usize>, Refusal> {
        let is_bare = self.rest.0.starts_with(|c| matches!(c, '1'..='9'));
        let name = if is_bare {
            self.rest.digits()
        } else {
            self.rest.eat("k");
            let Some(name) = self.quoted_name() else { return Ok(None) };
            name
        };
        match self.place(name)? {
            Some(place) => Ok(Some(place)),
            // It is an octal escape.
            None if is_bare && name.len() > 1 => Ok(None),
            None => invalid(format_args!("there is no group `{name}`")),
        }
    }

    /// `<name>` or `'name'`.
    fn quoted_name(&mut self) -> Option<&'p str> {
        let (_, end) = [("<", ">"), ("'", "'")].into_iter().find(|(start, _)| self.rest.eat(start))?;
        let name = self.name();
        (!name.is_empty() && self.rest.eat(end)).then_some(name)
    }

    fn name(&mut self) -> &'p str {
        Some(self.rest.digits()).filter(|digits| !digits.is_empty()).unwrap_or_else(|| self.rest.take_while(is_word))
    }

    fn place(&self, name: &str) -> Result<Option<usize>, Refusal> {
        self.groups.map_or(Ok(Some(0)), |groups| groups.place(name))
    }

    /// After `(`.
    fn group(&mut self) -> Result<Atom, Refusal> {
        let outer = self.options;
        let mut opening = "(?:";
        if !self.rest.eat("?") {
            if !outer.contains(Options::N) {
                self.names.push(None);
                opening = "(";
            }
        } else if let Some(look) = ["=", "!", "<=", "<!"].into_iter().find(|look| self.rest.eat(look)) {
            return self.look(look).map(Atom::Assertion);
        } else if self.rest.eat(">") {
            self.forbid_behind("an atomic group")?;
            opening = "(?>";
        } else if self.rest.eat("(") {
            self.forbid_behind("a condition")?;
            return self.conditional();
        } else if self.rest.0.starts_with(['<', '\'']) {
            match self.quoted_name() {
                Some(name) if !name.starts_with('0') => self.names.push(Some(name)),
                None if self.rest.0.starts_with('-') => return unsupported("it has a balancing group"),
                _ => return invalid("the name of a group is not valid"),
            }
            opening = "(";
        } else if self.switch_options() && self.rest.eat(")") {
            return Ok(Atom::Switch);
        } else if !self.rest.eat(":") {
            return invalid("`(?` begins no kind of group");
        }
        let body = self.body(outer)?.join("|");
        Ok(if body.is_empty() {
            Atom::Assertion(format!("{opening})"))
        } else {
            Atom::Text(format!("{opening}{body})"))
        })
    }

    /// After `(?` and `kind`, which is `=`, `!`, `<=` or `<!`.
    fn look(&mut self, kind: &str) -> Result<String, Refusal> {
        let (was_behind, earlier_groups) = (self.is_behind, self.names.len());
        self.is_behind |= kind.starts_with('<');
        let alternatives = self.body(self.options)?;
        // The engine would try the assertion for one length only. Literals are escaped, so these marks are syntax.
        let asserts = |text: &str| [r"\b", r"\B", "(?=", "(?!", "(?<"].iter().any(|mark| text.contains(mark));
        if kind.starts_with('<') && alternatives.iter().any(|text| asserts(text) && text.contains([',', '|'])) {
            return unsupported("it has `\\b` or a look-around in a look-behind of no fixed length");
        }
        self.captures_behind |= self.is_behind && self.names.len() > earlier_groups;
        self.is_behind = was_behind;
        Ok(format!("(?{kind}{})", alternatives.join("|")))
    }

    fn forbid_behind(&self, construct: &str) -> Result<(), Refusal> {
        if self.is_behind { unsupported(format_args!("it has {construct} in a look-behind")) } else { Ok(()) }
    }

    /// Reads the `i-x` of `(?i-x)`, and says whether there was any.
    fn switch_options(&mut self) -> bool {
        let (letters, mut is_on) = (self.rest.take_while(|c| "imnsxIMNSX+-".contains(c)), true);
        for letter in letters.chars() {
            match Options::from_name(&letter.to_ascii_uppercase().to_string()) {
                Some(option) => self.options.set(option, is_on),
                None => is_on = letter == '+',
            }
        }
        !letters.is_empty()
    }

    /// The alternatives of a group, and its `)`, after which the options are `outer` again.
    fn body(&mut self, outer: Options) -> Result<Vec<String>, Refusal> {
        self.depth = deeper(self.depth)?;
        let alternatives = self.alternatives()?;
        (self.depth, self.options) = (self.depth - 1, outer);
        self.close().map(|()| alternatives)
    }

    /// After `(?(`: a group's name or a pattern to look ahead for, then what follows if it holds, and if not.
    fn conditional(&mut self) -> Result<Atom, Refusal> {
        let (start, outer) = (self.rest, self.options);
        let name = self.name();
        let place = if !name.is_empty() && self.rest.eat(")") { self.place(name)? } else { None };
        let condition = match place {
            Some(place) => {
                self.has_reference = true;
                place.to_string()
            }
            None if name.starts_with(|c: char| c.is_ascii_digit()) => {
                return invalid(format_args!("there is no group `{name}`"));
            }
            None => {
                self.rest = start;
                let look = ["?=", "?!", "?<=", "?<!"].into_iter().find(|look| self.rest.eat(look)).unwrap_or("?=");
                self.look(&look[1..])?
            }
        };
        match &self.body(outer)?[..] {
            // The engine would take it for an assertion.
            all if all.iter().all(String::is_empty) => unsupported("nothing follows a condition"),
            [yes] => Ok(Atom::Text(format!("(?({condition})(?:{yes})|(?:))"))),
            [yes, no] => Ok(Atom::Text(format!("(?({condition})(?:{yes})|(?:{no}))"))),
            _ => invalid("a condition has more than two alternatives"),
        }
    }
}

//! The part of XPath that `<inheritdoc path="...">` is written in.

use crate::base::limits;
use crate::describing::comments::tree::Node;

/// Alternatives, each some steps from the `<member>`.
pub(super) struct Path<'p>(Vec<Vec<Step<'p>>>);

enum Step<'p> {
    /// What `//` stands for.
    DescendantsOrSelf,
    Children(Test<'p>, Vec<Predicate<'p>>),
    Itself(Test<'p>, Vec<Predicate<'p>>),
}

#[derive(Clone, Copy)]
enum Test<'p> {
    Node,
    Text,
    AnyElement,
    Element(&'p str),
}

enum Predicate<'p> {
    Position(std::ops::RangeInclusive<usize>),
    Last,
    Has(&'p str),
    Equals(&'p str, &'p str),
    Is(Test<'p>),
    HasChild(Test<'p>),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
}

impl Test<'_> {
    fn accepts(self, node: &Node) -> bool {
        match (self, node) {
            (Self::Node, _) | (Self::Text, Node::Text(_)) | (Self::AnyElement, Node::Element(_)) => true,
            (Self::Element(name), Node::Element(element)) => element.name == name,
            _ => false,
        }
    }
}

impl Predicate<'_> {
    /// `node` is at `position` of `count`, from 1.
    fn holds(&self, node: &Node, position: usize, count: usize) -> bool {
        let attribute = |name| node.element().and_then(|element| element.attribute(name));
        match self {
            Self::Position(range) => range.contains(&position),
            Self::Last => position == count,
            Self::Has(name) => attribute(name).is_some(),
            Self::Equals(name, value) => attribute(name) == Some(value),
            Self::Is(test) => test.accepts(node),
            Self::HasChild(test) => node.children().iter().any(|child| test.accepts(child)),
            Self::Not(inner) => !inner.holds(node, position, count),
            Self::All(parts) => parts.iter().all(|part| part.holds(node, position, count)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(node, position, count)),
        }
    }
}

/// A node in document order.
#[derive(Clone, Copy)]
pub(super) struct Place<'n, 'a> {
    pub(super) node: &'n Node<'a>,
    /// 0 for the `<member>`, 1 for its sections.
    pub(super) depth: usize,
    /// The index after its last descendant.
    end: usize,
}

/// `member` and all that is in it.
pub(super) fn flatten<'n, 'a>(member: &'n Node<'a>) -> Vec<Place<'n, 'a>> {
    fn visit<'n, 'a>(node: &'n Node<'a>, depth: usize, places: &mut Vec<Place<'n, 'a>>) {
        let index = places.len();
        places.push(Place { node, depth, end: 0 });
        node.children().iter().for_each(|child| visit(child, depth + 1, places));
        places[index].end = places.len();
    }
    let mut places = Vec::new();
    visit(member, 0, &mut places);
    places
}

impl<'p> Path<'p> {
    /// `None` for what is no XPath, or is beyond this part of it.
    pub(super) fn parse(text: &'p str) -> Option<Self> {
        let mut parser = Parser { rest: text, depth: 0 };
        let branches = parser.separated("|", Parser::branch)?;
        parser.rest.trim().is_empty().then_some(Self(branches))
    }

    /// What it selects of a [flattened](flatten) member, in document order.
    pub(super) fn select<'n, 'a>(&self, places: &[Place<'n, 'a>]) -> Vec<Place<'n, 'a>> {
        let follow = |steps: &Vec<Step>| steps.iter().fold(vec![0], |context, step| step.apply(places, &context));
        let mut selected: Vec<usize> = self.0.iter().flat_map(follow).collect();
        selected.sort_unstable();
        selected.dedup();
        selected.into_iter().map(|index| places[index]).collect()
    }
}

impl Step<'_> {
    /// `context` and the result are sorted indexes into `places`.
    fn apply(&self, places: &[Place], context: &[usize]) -> Vec<usize> {
        let mut found: Vec<usize> = Vec::new();
        for &index in context {
            let end = places[index].end;
            match self {
                Self::DescendantsOrSelf if found.last().is_some_and(|last| *last >= index) => {}
                Self::DescendantsOrSelf => found.extend(index..end),
                Self::Itself(test, predicates) => found.extend(filter(places, [index].into_iter(), *test, predicates)),
                Self::Children(test, predicates) => {
                    let inside = |child: usize| (child < end).then_some(child);
                    let children = std::iter::successors(inside(index + 1), |child| inside(places[*child].end));
                    found.extend(filter(places, children, *test, predicates));
                }
            }
        }
        found.sort_unstable();
        found
    }
}

fn filter(places: &[Place], indexes: impl Iterator<Item = usize>, test: Test, predicates: &[Predicate]) -> Vec<usize> {
    let mut kept: Vec<usize> = indexes.filter(|index| test.accepts(places[*index].node)).collect();
    for predicate in predicates {
        let (mut position, count) = (0, kept.len());
        kept.retain(|index| {
            position += 1;
            predicate.holds(places[*index].node, position, count)
        });
    }
    kept
}

struct Parser<'p> {
    rest: &'p str,
    depth: usize,
}

impl<'p> Parser<'p> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.eat(token).then_some(())
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> Option<&'p str> {
        let text = self.rest.trim_start();
        let (taken, rest) = text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()));
        self.rest = rest;
        (!taken.is_empty()).then_some(taken)
    }

    fn name(&mut self) -> Option<&'p str> {
        self.take_while(|c| c.is_alphanumeric() || c == '_' || c == '-')
    }

    fn number(&mut self) -> Option<usize> {
        self.take_while(|c| c.is_ascii_digit())?.parse().ok()
    }

    fn string(&mut self) -> Option<&'p str> {
        let quote = ["'", "\""].into_iter().find(|quote| self.eat(quote))?;
        let (text, rest) = self.rest.split_once(quote)?;
        self.rest = rest;
        Some(text)
    }

    fn separated<T>(&mut self, separator: &str, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Some(items)
    }

    /// Roslyn starts a path at the member if it has a leading slash, and else above it. Here `summary` works too.
    fn branch(&mut self) -> Option<Vec<Step<'p>>> {
        let text = self.rest.trim_start();
        let above = ["*", "member"].into_iter().find_map(|root| text.strip_prefix(root).filter(|r| r.starts_with('/')));
        self.rest = above.unwrap_or(text);
        let mut steps = Vec::new();
        loop {
            if self.eat("//") {
                steps.push(Step::DescendantsOrSelf);
            } else if !self.eat("/") && !steps.is_empty() {
                return Some(steps);
            }
            if self.eat("descendant::") {
                steps.push(Step::DescendantsOrSelf);
            }
            steps.push(self.step()?);
        }
    }

    fn step(&mut self) -> Option<Step<'p>> {
        if self.eat(".") {
            return Some(Step::Itself(Test::Node, self.predicates()?));
        }
        if self.eat("self::") {
            return Some(Step::Itself(self.test()?, self.predicates()?));
        }
        self.eat("child::");
        Some(Step::Children(self.test()?, self.predicates()?))
    }

    fn test(&mut self) -> Option<Test<'p>> {
        let kinds = [("*", Test::AnyElement), ("node()", Test::Node), ("text()", Test::Text)];
        let kind = kinds.into_iter().find(|(token, _)| self.eat(token));
        kind.map(|(_, test)| test).or_else(|| self.name().map(Test::Element))
    }

    fn predicates(&mut self) -> Option<Vec<Predicate<'p>>> {
        let mut predicates = Vec::new();
        while self.eat("[") {
            predicates.push(self.expression("]")?);
        }
        Some(predicates)
    }

    /// Up to and including the bracket that closes it.
    fn expression(&mut self, close: &str) -> Option<Predicate<'p>> {
        self.depth = Some(self.depth + 1).filter(|depth| *depth <= limits::NESTING)?;
        let any = self.separated("or", |parser| parser.separated("and", Self::condition).map(Predicate::All))?;
        self.depth -= 1;
        self.expect(close).map(|()| Predicate::Any(any))
    }

    fn condition(&mut self) -> Option<Predicate<'p>> {
        if self.eat("not(") {
            Some(Predicate::Not(self.expression(")")?.into()))
        } else if self.eat("(") {
            self.expression(")")
        } else if self.eat("last()") {
            Some(Predicate::Last)
        } else if self.eat("position()") {
            self.position()
        } else if self.eat("self::") {
            self.test().map(Predicate::Is)
        } else if self.eat("@") {
            self.attribute()
        } else if let Some(position) = self.number() {
            Some(Predicate::Position(position..=position))
        } else {
            self.test().map(Predicate::HasChild)
        }
    }

    fn position(&mut self) -> Option<Predicate<'p>> {
        let operator = ["<=", ">=", "!=", "<", ">", "="].into_iter().find(|operator| self.eat(operator))?;
        let not = |predicate| Predicate::Not(Box::new(predicate));
        if self.eat("last()") {
            return match operator {
                "=" => Some(Predicate::Last),
                "<" | "!=" => Some(not(Predicate::Last)),
                _ => None,
            };
        }
        let number = self.number()?;
        Some(match operator {
            "<=" => Predicate::Position(0..=number),
            ">" => not(Predicate::Position(0..=number)),
            ">=" => Predicate::Position(number..=usize::MAX),
            "<" => not(Predicate::Position(number..=usize::MAX)),
            "=" => Predicate::Position(number..=number),
            _ => not(Predicate::Position(number..=number)),
        })
    }

    fn attribute(&mut self) -> Option<Predicate<'p>> {
        let name = self.name()?;
        Some(if self.eat("=") {
            Predicate::Equals(name, self.string()?)
        } else if self.eat("!=") {
            Predicate::All(vec![Predicate::Has(name), Predicate::Not(Predicate::Equals(name, self.string()?).into())])
        } else {
            Predicate::Has(name)
        })
    }
}

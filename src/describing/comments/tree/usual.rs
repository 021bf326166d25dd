//! Reads a comment that is spelled as compilers spell it, in a third of the time that an XML reader takes.
//!
//! It gives up at anything else, right or wrong, and leaves that to [`parse`](super::parse).

use std::borrow::Cow;

use super::{Element, Node, parse};
use crate::base::limits;
use crate::base::scan;

/// The content of the `<member>` at the start of `xml`.
pub(super) fn member(xml: &str) -> Option<Vec<Node<'_>>> {
    let id = xml.strip_prefix("<member name=\"")?;
    let rest = id[scan::position(id, |byte| byte.one_of(b"\""))?..].strip_prefix("\">")?;
    Cursor { rest }.content("member", 1)
}

struct Cursor<'a> {
    rest: &'a str,
}

impl<'a> Cursor<'a> {
    /// Reads up to the end tag of `name`, and that too.
    fn content(&mut self, name: &str, depth: usize) -> Option<Vec<Node<'a>>> {
        const USUAL_NODES: [usize; 2] = [16, 6];
        let mut nodes = Vec::new();
        loop {
            let text = self.text()?;
            let is_last = self.skip("</");
            if nodes.capacity() == 0 {
                nodes = Vec::with_capacity(if is_last { 1 } else { USUAL_NODES[usize::from(depth > 1)] });
            }
            if !text.is_empty() {
                nodes.push(Node::Text(text));
            }
            if is_last {
                return (self.name()? == name && self.skip(">")).then_some(nodes);
            }
            nodes.push(Node::Element(self.element(depth + 1)?));
        }
    }

    fn element(&mut self, depth: usize) -> Option<Element<'a>> {
        (depth <= limits::NESTING && self.skip("<")).then_some(())?;
        let (name, mut attributes) = (self.name()?, Vec::new());
        loop {
            if self.skip(">") {
                return Some(Element { name, attributes, children: self.content(name, depth)? });
            } else if self.skip(" />") || self.skip("/>") {
                return Some(Element { name, attributes, children: Vec::new() });
            }
            let attribute = self.attribute()?;
            if attributes.is_empty() { attributes = vec![attribute] } else { attributes.push(attribute) }
        }
    }

    /// One whose value stands as it is meant.
    #[inline(always)]
    fn attribute(&mut self) -> Option<(&'a str, Cow<'a, str>)> {
        self.skip(" ").then_some(())?;
        let key = self.name()?;
        self.skip("=\"").then_some(())?;
        let value = self.take(scan::position(self.rest, |byte| byte.one_of(b"\"&") | byte.within(0..=0x1f))?);
        self.skip("\"").then_some((key, value.into()))
    }

    #[inline(always)]
    fn name(&mut self) -> Option<&'a str> {
        let length = scan::position(self.rest, |byte| !byte.within(b'a'..=b'z'))?;
        (length > 0).then(|| self.take(length))
    }

    /// Up to the next tag.
    #[inline(always)]
    fn text(&mut self) -> Option<Cow<'a, str>> {
        if self.rest.starts_with("\r\n") {
            self.take(1);
        }
        let end = scan::position(self.rest, |byte| byte.one_of(b"<&\r"))?;
        if self.rest.as_bytes()[end] == b'<' {
            return Some(self.take(end).into());
        }
        parse::text(self.take(scan::position(self.rest, |byte| byte.one_of(b"<"))?), 0).ok()
    }

    #[inline(always)]
    fn skip(&mut self, expected: &str) -> bool {
        self.rest.strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    #[inline(always)]
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn by_reader(xml: &str) -> Option<String> {
        parse::read_member(xml, &mut quick_xml::Reader::from_str(xml)).ok().map(|nodes| format!("{nodes:?}"))
    }

    #[test]
    fn a_comment_from_a_compiler_is_read_here() {
        let xml =
            "<member name=\"T:A\">\r\n <summary>A <see cref=\"T:B\" /> &lt;\r\n <c>é</c><br/></summary></member>\n<";
        assert_eq!(format!("{:?}", member(xml).unwrap()), by_reader(xml).unwrap());
    }

    fn content() -> impl Strategy<Value = String> {
        let text = "(a|é| |\r|\n|\r\n|>|\"|'|;|\\]\\]>|\u{feff}|&lt;|&#13;|&#xA;|&#0;|&b;){0,4}";
        let flaw = "[<&]|</c>|<!--a-->|<c |&a&lt;";
        let attributes = "( (a|b|A)=(\"(x|>|<|'|/|é|\t|&lt;){0,2}\"|'x')){0,2} ?";
        prop_oneof![20 => text, 1 => flaw].prop_recursive(3, 12, 3, move |inner| {
            let element =
                ("c|see|member|h1", attributes, prop::option::of(inner.clone())).prop_map(|(name, own, inner)| {
                    inner.map_or(format!("<{name}{own}/>"), |inner| format!("<{name}{own}>{inner}</{name}>"))
                });
            prop_oneof![element, prop::collection::vec(inner, 0..4).prop_map(|parts| parts.concat())]
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 5000, failure_persistence: None, ..Default::default() })]

        #[test]
        fn what_is_read_here_is_what_the_reader_finds(content in content()) {
            let xml = format!("<member name=\"a>'\">{content}</member>");
            if let Some(nodes) = member(&xml) {
                prop_assert_eq!(Some(format!("{nodes:?}")), by_reader(&xml));
            }
        }
    }
}

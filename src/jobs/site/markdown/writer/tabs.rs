//! Tabs. Each begins with a heading such as `# [Summer](#tab/summer)`, and a rule ends their group.

use pulldown_cmark::{Event, Tag, TagEnd};

use super::blocks::Frame;
use super::{Located, Writer};
use crate::base::limits;
use crate::jobs::site::markdown::draft::{Draft, Position};

pub(super) struct TabGroup {
    /// Counted from 1 in the article.
    number: usize,
    /// Before its first panel.
    start: Position,
    buttons: Draft,
}

/// The ID and the condition of `#tab/id/condition`, which is the ID of a tab in another group.
fn parse(url: &str) -> Option<(&str, &str)> {
    let rest = url.strip_prefix("#tab/")?;
    let (id, condition) = rest.split_once('/').unwrap_or((rest, ""));
    let is_name = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    (id.split('+').all(|name| is_name(name) && !name.is_empty()) && is_name(condition)).then_some((id, condition))
}

impl<'a> Writer<'a> {
    /// Begins a tab if these are the events of such a heading, and says whether they are.
    pub(super) fn tab(&mut self, heading: &[Located<'a>]) -> bool {
        let [(Event::Start(Tag::Link { dest_url, .. }), link), inside @ .., (Event::End(TagEnd::Link), end)] = heading
        else {
            return false;
        };
        let Some((id, condition)) = parse(dest_url).filter(|_| link == end && self.frames.len() < limits::NESTING)
        else {
            return false;
        };
        self.copy.replace(link.start..link.start + 1);
        self.article.open_links += 1;
        self.previous_end = link.start;
        let (label, caption) = self.captioned(inside);
        self.article.open_links -= 1;
        self.copy.replace(self.target_range(link.end));
        // docfx has given the heading an ID by the time that it sees the tab.
        self.identifiers.take(&caption.named_by);
        let mut group = match self.frames.pop_if(|frame| matches!(frame, Frame::Tabs(_))) {
            Some(Frame::Tabs(group)) => {
                self.html().push("</section>\n");
                group
            }
            _ => {
                self.article.tab_groups += 1;
                TabGroup { number: self.article.tab_groups, start: self.html().end(), buttons: Draft::default() }
            }
        };
        let name = format!("{}_{id}{}{condition}", group.number, if condition.is_empty() { "" } else { "_" });
        let (button, panel) = (format!("tab_{name}"), format!("tabpanel_{name}"));
        let start_tag = |out: &mut Draft, opening: &str, own: [(&str, &str); 3]| {
            out.push(opening);
            let all = own.into_iter().chain([("data-tab", id), ("data-condition", condition)]);
            all.filter(|(_, value)| !value.is_empty()).for_each(|(name, value)| out.push_attribute(name, value));
            out.push(">");
        };
        let is_selected = if group.buttons.text.is_empty() { "true" } else { "false" };
        let own = [("id", &*button), ("aria-controls", &panel), ("aria-selected", is_selected)];
        start_tag(&mut group.buttons, "<button type=\"button\" role=\"tab\"", own);
        group.buttons.append(&label);
        group.buttons.push("</button>\n");
        let own = [("id", &*panel), ("aria-labelledby", &button), ("data-label", caption.text.trim())];
        start_tag(self.html(), "<section role=\"tabpanel\"", own);
        [" ", &caption.text, " "].into_iter().for_each(|words| self.words(words));
        self.article.document.anchors.push(panel);
        self.frames.push(Frame::Tabs(group));
        true
    }

    pub(super) fn end_tabs(&mut self, group: TabGroup) {
        let (id, html) = (format!("tabgroup_{}", group.number), self.html());
        let panels = html.split_off(group.start);
        html.text.extend(["<div class=\"tabs\" id=\"", &id, "\"><div role=\"tablist\">"]);
        html.append(&group.buttons);
        html.push("</div>\n");
        html.append(&panels);
        html.push("</section></div>\n");
        self.article.document.anchors.push(id);
    }
}

//! "On this page".

use super::contents::label;
use crate::jobs::site::html::{self, Heading};

/// The most headings that it lists.
const HEADINGS: usize = 200;

/// The items for a page's two highest levels of headings below its title, or only for the highest if those are too many.
/// One heading alone is no outline.
pub(super) fn items(headings: &[Heading]) -> String {
    let headings = match headings {
        [Heading { level: 1, .. }, rest @ ..] => rest,
        all => all,
    };
    let levels = || headings.iter().map(|heading| heading.level);
    let highest = levels().min().unwrap_or(0);
    let fits = |second: &u8| levels().filter(|level| level <= second).count() <= HEADINGS;
    let lowest = levels().filter(|level| *level > highest).min().filter(fits).unwrap_or(highest);
    let listed = || headings.iter().filter(|heading| heading.level <= lowest).take(HEADINGS);

    let mut out = String::new();
    if listed().nth(1).is_none() {
        return out;
    }
    for heading in listed() {
        out.push_str(if heading.level == highest { "<li><a href=\"#" } else { "<li class=\"site-inner\"><a href=\"#" });
        html::escape(&mut out, &heading.id);
        out.extend(["\">", &label(&heading.text), "</a>"]);
    }
    out
}

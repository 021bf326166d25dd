//! Formulas: where one is in prose, and its MathML.

use pulldown_latex::config::DisplayMode;
use pulldown_latex::event::Content;
use pulldown_latex::{Event, Parser, RenderConfig, Storage};

use crate::base::limits;

/// The source of the `$…$` or `$$…$$` that `text` begins with, and the length of all of it.
///
/// It stands apart from words, is on one line, and has white space inside both of its ends or neither. So prices are none.
pub(super) fn span(text: &str, previous: char) -> Option<(&str, usize)> {
    let delimiter = if text.starts_with("$$") { "$$" } else { "$" };
    let rest = text.strip_prefix(delimiter).filter(|_| previous != '$' && !previous.is_alphanumeric())?;
    let (end, _) = rest.match_indices(delimiter).find(|&(at, _)| !rest[..at].ends_with('\\'))?;
    let (source, following) = (&rest[..end], rest[end..].trim_start_matches('$'));
    let is_even = source.starts_with(char::is_whitespace) == source.ends_with(char::is_whitespace);
    (is_even && !source.trim().is_empty() && !source.contains('\n') && !following.starts_with(char::is_alphanumeric))
        .then_some((source.trim(), text.len() - following.len()))
}

/// The `<math>` element, or why there is none.
pub(in crate::jobs::site) fn mathml(source: &str, is_block: bool) -> Result<String, String> {
    if source.len() > limits::FORMULA_SIZE {
        return Err(format!("it is past the limit of {} bytes", limits::FORMULA_SIZE));
    }
    let storage = Storage::new();
    let events: Vec<_> = Parser::new(source, &storage).collect::<Result<_, _>>().map_err(|error| {
        let error = error.to_string();
        error.lines().next().unwrap_or_default().trim_start_matches("parsing error: ").to_owned()
    })?;
    // The renderer escapes only `\text`.
    if events.iter().any(|event| matches!(event, Event::Content(Content::Function(name)) if name.contains(['<', '&'])))
    {
        return Err("the name of an operator has `<` or `&`".to_owned());
    }
    let display_mode = if is_block { DisplayMode::Block } else { DisplayMode::Inline };
    let (mut out, config) = (String::new(), RenderConfig { display_mode, ..RenderConfig::default() });
    pulldown_latex::push_mathml(&mut out, events.into_iter().map(Ok::<_, std::fmt::Error>), config)
        .map_err(|error| error.to_string())?;
    Ok(out.replace("><<", ">&lt;<").replace(">&<", ">&amp;<"))
}

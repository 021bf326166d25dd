//! Formulas: where one is in prose, and its MathML.

use pulldown_latex::config::DisplayMode;
use pulldown_latex::event::Content;
use pulldown_latex::{Event, Parser, RenderConfig, Storage};

use crate::base::limits;

/// The parser recurses for each command that is the argument of another, as in `\hat\hat a`. A formula with more
/// commands than this gets a stack of its own.
const COMMANDS_ON_ANY_STACK: usize = 24;
const STACK_PER_COMMAND: usize = 1 << 16;

/// Macros could make any number of commands, and the parser panics on a `\char` before a letter beyond ASCII.
const REFUSED: [&str; 7] = ["char", "def", "futurelet", "let", "newcommand", "providecommand", "renewcommand"];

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
    // A comment could hide from the checks below what they look for.
    let source = &Vec::from_iter(source.lines().map(without_comment)).join("\n");
    let commands = Vec::from_iter(
        source.split('\\').skip(1).filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next()),
    );
    if let Some(command) = commands.iter().find(|command| REFUSED.contains(command)) {
        return Err(format!("`\\{command}` is not supported"));
    } else if has_odd_column_count(source) {
        return Err("the columns of `alignat` are not a number".to_owned());
    } else if commands.len() <= COMMANDS_ON_ANY_STACK {
        return convert(source, is_block);
    }
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(commands.len() * STACK_PER_COMMAND);
        let converting = thread.spawn_scoped(scope, || convert(source, is_block)).map_err(|error| error.to_string())?;
        converting.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn without_comment(line: &str) -> &str {
    line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\')).map_or(line, |(at, _)| &line[..at])
}

/// The parser panics on a letter beyond ASCII there, too.
fn has_odd_column_count(source: &str) -> bool {
    let is_number =
        |rest: &str| rest.trim_start_matches(['*', '}', '{', ' ']).starts_with(|c: char| c.is_ascii_digit());
    let mut environments = source.split("\\begin").skip(1).map(|rest| rest.trim_start_matches(['{', ' ', '\t', '\n']));
    environments.any(|rest| {
        ["alignat", "alignedat"].iter().any(|name| rest.strip_prefix(name).is_some_and(|rest| !is_number(rest)))
    })
}

fn convert(source: &str, is_block: bool) -> Result<String, String> {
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

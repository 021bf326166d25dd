//! YAML, with bounds on its nesting and its aliases.

use std::path::Path;

use serde::de::{DeserializeOwned, IgnoredAny};
use serde_saphyr::budget::BudgetBreach;
use serde_saphyr::{
    Budget, DuplicateKeyPolicy, Error as YamlError, MergeKeyPolicy, MessageFormatter, NonFiniteFloatPolicy, Options,
    UserMessageFormatter,
};

use super::lines::{TOO_DEEP, past_limit, with_line_feeds};
use crate::base::limits;
use crate::{Error, Result};

/// Parses YAML. An error gives the line and column.
pub(crate) fn yaml<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    parse_yaml(path, text, yaml_options(text.len()))
}

/// As [`yaml`], but as docfx reads a filter: the visitor gets both of two equal keys, and `<<` is a key like any other.
pub(crate) fn lenient_yaml<T: DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    let mut options = yaml_options(text.len());
    options.duplicate_keys = DuplicateKeyPolicy::PassThrough;
    options.merge_keys = MergeKeyPolicy::AsOrdinary;
    parse_yaml(path, text, options)
}

fn parse_yaml<T: DeserializeOwned>(path: &Path, text: &str, options: Options) -> Result<T> {
    serde_saphyr::from_str_with_options(text, options).map_err(|error| {
        let (line, column) = error.location().map_or((1, 1), |at| (at.line() as usize, at.column() as usize));
        let (cause, breach) = (error.original_error(), error.budget_breach());
        let message = UserMessageFormatter.format_message(cause);
        let is_replay = matches!(
            cause,
            YamlError::AliasReplayLimitExceeded { .. } | YamlError::AliasReplayStackDepthExceeded { .. }
        );
        if matches!(breach, Some(BudgetBreach::Depth { .. })) || message == TOO_DEEP {
            past_limit(path, line, &format!("{} levels of nesting", limits::YAML_NESTING))
        } else if breach.is_some() || is_replay {
            past_limit(path, line, "what aliases may repeat")
        } else {
            let error = Error::syntax(path, line, column, message);
            match with_line_feeds(text).lines().nth(line.saturating_sub(1)).and_then(with_quotes) {
                Some(quoted) => error.with_help(format_args!("if the value is text, put it in quotes: {quoted}")),
                None => error,
            }
        }
    })
}

/// A short `key: value` with its value in quotes, if it is no YAML without them, as with `title: Cats: a guide`.
fn with_quotes(line: &str) -> Option<String> {
    let (key, value) = line.trim().trim_start_matches("- ").split_once(": ").filter(|_| line.len() < 1000)?;
    let is_yaml =
        |text: &str| serde_saphyr::from_str_with_options::<IgnoredAny>(text, yaml_options(text.len())).is_ok();
    let quoted = format!("{key}: {}", serde_json::Value::from(value.trim()));
    (!is_yaml(&format!("{key}: {value}")) && is_yaml(&quoted)).then_some(quoted)
}

/// The parser's own bounds suit a configuration file. Here a file may be large, but may not expand far past its size.
fn yaml_options(size: usize) -> Options {
    let mut budget = Budget::default();
    budget.max_depth = limits::YAML_NESTING;
    // The escape `\L` is two bytes that stand for three.
    budget.max_total_scalar_bytes = size + size / 2 + limits::YAML_ALIAS_BYTES;
    (budget.max_events, budget.max_nodes, budget.max_merge_keys) = (usize::MAX, usize::MAX, usize::MAX);
    (budget.max_aliases, budget.max_anchors, budget.enforce_alias_anchor_ratio) = (usize::MAX, usize::MAX, false);
    let mut options = Options::default();
    options.budget = Some(budget);
    options.alias_limits.max_total_replayed_events = limits::YAML_ALIAS_EVENTS;
    options.emit_comments = false;
    options.with_snippet = false;
    // `No`, `On`, `Y` and `.NaN` are names of members.
    options.strict_booleans = true;
    options.non_finite_float_policy = NonFiniteFloatPolicy::AsString;
    options
}

//! Runs the binary as users do. Each module is a topic.
#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a helper that fails should fail its test")]

mod batch;
mod bindings;
mod builder;
mod comments;
mod config;
mod corners;
mod diff;
mod docfx;
mod docfx_answers;
mod find;
mod find_lists;
mod floors;
mod formats;
mod frameworks;
// Wine, where the tests for Windows run, has no git.
#[cfg(unix)]
mod git;
mod hostile;
mod info;
mod inputs;
mod listing;
mod mdc;
mod namespaces;
mod nuget;
mod outputs;
mod package;
mod pages;
mod projects;
mod published;
mod safety;
mod scaling;
mod sidecars;
mod site;
mod snapshots;
mod support;
mod verify;
mod xref_fetch;
mod xref_learn;
mod xref_map;
mod xref_resolve;
mod xref_site;

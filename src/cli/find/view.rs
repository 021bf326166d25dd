//! An item for people to read: in full, or as a line of a list.

use std::collections::BTreeSet;
use std::io;

use dllmeta::{Item, TokenKind, Topic};

use crate::cli::paint::{CAUTION, CODE, FAINT, PLAIN, Page, STRONG, painted};

/// A type with more extension members has only their names. A list has hundreds.
const EXTENSIONS_IN_FULL: usize = 20;

/// What [`Item::since`] is for an item that no release has yet.
const UNRELEASED: &str = "unreleased";

type Tokens<'t> = Vec<(TokenKind, &'t str)>;

pub(super) fn line(page: &mut Page, item: &Item) -> io::Result<()> {
    let provenance = item.provenance.as_ref().map(|own| format!("  ({own})")).unwrap_or_default();
    let mut write = |tokens: Tokens, frameworks| {
        let notes = availability(frameworks, item.since.as_deref()) + &provenance;
        page.declaration(
            0,
            PLAIN,
            tokens.into_iter(),
            format_args!("{}{}", obsolete_mark(item), painted(FAINT, &notes)),
        )
    };
    // A line shows less than a declaration, so the forms may all have the same.
    match item.forms.iter().all(|form| form.line_tokens().eq(item.line_tokens())) {
        true => write(item.line_tokens().collect(), &item.frameworks),
        false => item.forms.iter().try_for_each(|form| write(form.line_tokens().collect(), &form.frameworks)),
    }
}

/// What follows a line, such as `  (net10.0, net8.0)  (since 2.0.0)`.
fn availability(frameworks: &[String], since: Option<&str>) -> String {
    let frameworks = (!frameworks.is_empty()).then(|| frameworks.join(", "));
    let since =
        since.map(|version| if version == UNRELEASED { version.to_owned() } else { format!("since {version}") });
    frameworks.into_iter().chain(since).map(|note| format!("  ({note})")).collect()
}

/// The declaration once for each form, with the frameworks that have it if others do not.
fn declarations(item: &Item) -> Vec<(Tokens<'_>, &[String])> {
    match &item.forms[..] {
        [] => vec![(item.declaration_tokens().collect(), &item.frameworks)],
        forms => forms.iter().map(|form| (form.declaration_tokens().collect(), &form.frameworks[..])).collect(),
    }
}

fn obsolete_mark(item: &Item) -> impl std::fmt::Display {
    painted(CAUTION, if item.obsolete.is_some() { "  (obsolete)" } else { "" })
}

pub(super) fn describe(page: &mut Page, item: &Item, is_short: bool) -> io::Result<()> {
    for (tokens, frameworks) in declarations(item) {
        let frameworks = availability(if item.forms.is_empty() { &[] } else { frameworks }, None);
        page.declaration(0, STRONG, tokens.into_iter(), painted(FAINT, &frameworks))?;
    }
    if let Some(message) = &item.obsolete {
        page.prose(4, CAUTION, &if message.is_empty() { "Obsolete.".into() } else { format!("Obsolete: {message}") })?;
    }
    page.prose(4, PLAIN, &item.summary)?;
    if !item.frameworks.is_empty() {
        page.prose(4, PLAIN, &format!("Only in {}.", item.frameworks.join(", ")))?;
    }
    match item.since.as_deref() {
        Some(UNRELEASED) => page.prose(4, PLAIN, "Not released yet.")?,
        Some(version) => page.prose(4, PLAIN, &format!("Added in {version}."))?,
        None => {}
    }
    let provenance = item.provenance.as_ref().map(|own| format!(", from the {own}")).unwrap_or_default();
    let assembly = item.assembly.as_ref().map(|name| format!("  (in {name}{provenance})")).unwrap_or_default();
    page.line(4, painted(FAINT, &format!("uid: {}{assembly}", item.uid)))?;
    if !is_short {
        let comment = &item.comment;
        topics(page, "Type parameters", &comment.type_parameters)?;
        topics(page, "Parameters", &comment.parameters)?;
        section(page, "Returns", &comment.returns)?;
        topics(page, "Exceptions", &comment.exceptions)?;
        section(page, "Remarks", &comment.remarks)?;
        comment.examples.iter().try_for_each(|example| section(page, "Example", example))?;
        members(page, item)?;
        extensions(page, item)?;
    }
    page.blank()
}

fn heading(page: &mut Page, title: &str) -> io::Result<()> {
    page.blank()?;
    page.line(4, painted(STRONG, title))
}

fn section(page: &mut Page, title: &str, text: &str) -> io::Result<()> {
    if text.is_empty() {
        return Ok(());
    }
    heading(page, title)?;
    page.prose(6, PLAIN, text)
}

fn topics(page: &mut Page, title: &str, topics: &[Topic]) -> io::Result<()> {
    if !topics.is_empty() {
        heading(page, title)?;
    }
    topics.iter().try_for_each(|topic| {
        page.line(6, painted(CODE, topic.display_name()))?;
        page.prose(10, PLAIN, &topic.text)
    })
}

fn members(page: &mut Page, owner: &Item) -> io::Result<()> {
    if !owner.members.is_empty() {
        heading(page, "Members")?;
    }
    owner.members.iter().try_for_each(|item| member(page, 6, item, owner, declarations(item)))
}

fn extensions(page: &mut Page, owner: &Item) -> io::Result<()> {
    fn class(item: &Item) -> Option<&str> {
        item.class_and_name().map(|(class, _)| class)
    }
    let all = &owner.extensions;
    if !all.is_empty() {
        heading(page, "Extension members")?;
    }
    for own in all.chunk_by(|a, b| class(a) == class(b)) {
        let provenance = own[0].provenance.as_ref().map(|own| format!("  ({own})")).unwrap_or_default();
        page.line(
            6,
            format_args!("{}{}", painted(CODE, class(&own[0]).unwrap_or_default()), painted(FAINT, &provenance)),
        )?;
        if all.len() <= EXTENSIONS_IN_FULL {
            in_blocks(page, own, owner)?;
            continue;
        }
        let names = BTreeSet::from_iter(own.iter().filter_map(Item::class_and_name).map(|(_, name)| name));
        page.prose(10, PLAIN, &Vec::from_iter(names).join(", "))?;
    }
    Ok(())
}

/// The members of one `extension` block stand under one head, without braces.
fn in_blocks(page: &mut Page, items: &[Item], owner: &Item) -> io::Result<()> {
    let mut last_head = Vec::new();
    for item in items {
        let (head, _) = head_and_member(item.declaration_tokens().collect());
        let own = declarations(item).into_iter().map(|(tokens, frameworks)| (head_and_member(tokens).1, frameworks));
        if head != last_head && !head.is_empty() {
            page.declaration(8, PLAIN, head.iter().copied(), "")?;
        }
        member(page, if head.is_empty() { 8 } else { 10 }, item, owner, own.collect())?;
        last_head = head;
    }
    Ok(())
}

/// Takes `extension(Cat cat)\n{\n    public void Nap()\n}` apart. Any other declaration has no head.
fn head_and_member(mut head: Tokens<'_>) -> (Tokens<'_>, Tokens<'_>) {
    let opens = |&(kind, text): &(TokenKind, &str)| kind == TokenKind::Punctuation && text.contains('\n');
    let Some(brace) = head.iter().position(opens) else { return (Vec::new(), head) };
    let mut own = head.split_off(brace + 1);
    for (_, text) in head.last_mut().into_iter().chain(own.last_mut()) {
        *text = text.split('\n').next().unwrap_or_default();
    }
    (head, own)
}

/// What holds for its `owner` as a whole is not said again.
fn member(
    page: &mut Page,
    indent: usize,
    member: &Item,
    owner: &Item,
    forms: Vec<(Tokens, &[String])>,
) -> io::Result<()> {
    let since = member.since.as_deref().filter(|_| member.since != owner.since);
    for (mut tokens, frameworks) in forms {
        // Nearly all are public, and the word would push the rest off the line.
        if let [(_, first @ "public"), (_, after), ..] = &mut tokens[..] {
            (*first, *after) = ("", after.trim_start());
        }
        let notes = availability(if frameworks == owner.frameworks { &[] } else { frameworks }, since);
        let end = format_args!("{}{}", obsolete_mark(member), painted(FAINT, &notes));
        page.declaration(indent, PLAIN, tokens.into_iter(), end)?;
    }
    page.prose(indent + 4, PLAIN, member.first_sentence())
}

//! The theme's icons. They are masks in the stylesheet, so a page does not carry them and they take the text's colour.

use std::fmt::Write;

/// The strokes of each icon that the frame uses, on a grid of 24.
const OF_THE_FRAME: [(&str, &str); 15] = [
    ("search", "M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.5 15.5l5 5"),
    ("menu", "M4 6.5h16M4 12h16M4 17.5h11"),
    ("outline", "M4 6.5h16M9 12h11M9 17.5h11M4.5 12h.1M4.5 17.5h.1"),
    ("chevron", "M9.5 6.5l5.5 5.5l-5.5 5.5"),
    (
        "light",
        "M8.3 12a3.7 3.7 0 1 0 7.4 0a3.7 3.7 0 1 0-7.4 0M12 3v1.7M12 19.3v1.7M3 12h1.7M19.3 12h1.7M5.6 5.6l1.2 1.2M17.2 17.2l1.2 1.2M5.6 18.4l1.2-1.2M17.2 6.8l1.2-1.2",
    ),
    ("dark", "M10.5 3.8a8.4 8.4 0 1 0 9.7 9.9a7 7 0 0 1-9.7-9.9z"),
    ("auto", "M3.7 12a8.3 8.3 0 1 0 16.6 0a8.3 8.3 0 1 0-16.6 0M12 4v16M13.5 4.5v15M15 5v14M16.5 6v12M18 7v10M19 9v6"),
    (
        "copy",
        "M10.5 8.5h7.5a2 2 0 0 1 2 2v7.5a2 2 0 0 1-2 2h-7.5a2 2 0 0 1-2-2v-7.5a2 2 0 0 1 2-2zM4.5 15v-8a2.5 2.5 0 0 1 2.5-2.5h8",
    ),
    ("done", "M5 13l4.5 4.5l9.5-10.5"),
    ("edit", "M4.5 19.5l1-4.5l10.5-10.5l3.5 3.5l-10.5 10.5zM13.5 7l3.5 3.5"),
    ("text", "M6 3.5h8l4.5 4.5v12.5h-12.5zM9.5 12h5.5M9.5 16h5.5"),
    ("note", "M3.5 12a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0M12 11.5v4.5M12 8v.1"),
    ("tip", "M9.5 17c0-3-3.5-3.5-3.5-7.7a6 6 0 0 1 12 0c0 4.2-3.5 4.7-3.5 7.7zM10.3 20.5h3.4"),
    ("important", "M6 21v-17h13l-3 4.5l3 4.5h-13"),
    ("warning", "M12 4l9 15.5h-18zM12 10.5v3.5M12 16.8v.1"),
];

/// Those of icon links: how Bootstrap's names for one begin, and its strokes.
const OF_LINKS: [(&[&str], &str); 11] = [
    (
        &["github"],
        "M9.3 21v-3.2q0-1.3.8-2c-3.3-.4-5.4-2-5.4-5.3q0-1.9 1.2-3.2q-.5-1.8.2-3.7q1.8 0 3.4 1.4q2.5-.6 5 0q1.6-1.4 3.4-1.4q.7 1.9.2 3.7q1.2 1.3 1.2 3.2c0 3.3-2.1 4.9-5.4 5.3q.8.7.8 2v3.2M9.3 19c-3.5 1-3.8-1.7-5.6-2.3",
    ),
    (
        &["git", "gitlab", "gitea", "bitbucket", "codeberg"],
        "M5 5.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0M5 18.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0M15 7.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0M7 7.5v9M17 9.5c0 5-10 2.5-10 7",
    ),
    (
        &["chat", "discord", "slack", "telegram"],
        "M6.5 4.5h11a3 3 0 0 1 3 3v6.5a3 3 0 0 1-3 3h-6l-4.5 3.5v-3.5h-.5a3 3 0 0 1-3-3v-6.5a3 3 0 0 1 3-3zM9 10v1.5M15 10v1.5",
    ),
    (&["twitter"], "M4.5 4.5h4l11 15h-4zM18.5 4.5l-5.3 6.2M5.5 19.5l5.3-6.2"),
    (
        &["youtube", "play"],
        "M7 5.5h10a4 4 0 0 1 4 4v5a4 4 0 0 1-4 4h-10a4 4 0 0 1-4-4v-5a4 4 0 0 1 4-4zM10.3 9.5v5l4.2-2.5z",
    ),
    (&["box", "archive", "nuget"], "M12 3l8 4.2v9.6l-8 4.2l-8-4.2v-9.6zM4.3 7.4l7.7 4.1l7.7-4.1M12 11.5v9.3"),
    (
        &["heart", "suit-heart"],
        "M12 20c-5-3.3-8.5-6.5-8.5-10.5a4.5 4.5 0 0 1 8.5-2a4.5 4.5 0 0 1 8.5 2c0 4-3.5 7.2-8.5 10.5z",
    ),
    (&["envelope"], "M3.5 5.5h17v13h-17zM4 6.5l8 6.5l8-6.5"),
    (&["rss"], "M5 4.5a14.5 14.5 0 0 1 14.5 14.5M5 11a8 8 0 0 1 8 8M5 18a1 1 0 1 0 2 0a1 1 0 1 0-2 0"),
    (&["globe"], "M3.5 12a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0h17M12 3.5c-5 4.5-5 12.5 0 17c5-4.5 5-12.5 0-17"),
    (&["house"], "M4.5 20v-9.5l7.5-6.5l7.5 6.5v9.5h-5v-6h-5v6z"),
];

/// The theme's name for the icon that Bootstrap has under `name`. A link without one shows its title.
pub(super) fn find(name: &str) -> Option<&'static str> {
    let is_meant = |start: &&str| name.strip_prefix(*start).is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    OF_LINKS.iter().find(|(starts, _)| starts.iter().any(is_meant)).map(|(starts, _)| starts[0])
}

/// A rule that gives each icon the variable `--icon-NAME`.
pub(super) fn styles() -> String {
    let mut out = String::from(":root {\n");
    for (name, strokes) in OF_THE_FRAME.into_iter().chain(OF_LINKS.map(|(starts, strokes)| (starts[0], strokes))) {
        let _ = writeln!(
            out,
            "--icon-{name}: url(\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' \
             fill='none' stroke='black' stroke-width='1.8' stroke-linecap='round' stroke-linejoin='round'%3E\
             %3Cpath d='{strokes}'/%3E%3C/svg%3E\");"
        );
    }
    out + "}\n"
}

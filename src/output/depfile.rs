//! The Make rule that lists what a run read.

use std::path::Path;

/// Each prerequisite also gets an empty rule, so that Make carries on when it is deleted.
pub(super) fn rule<'a>(target: &Path, prerequisites: impl Iterator<Item = &'a Path>) -> Vec<u8> {
    // Make has no way to spell a line break, a tab or a semicolon in a name.
    let can_be_spelled = |path: &&Path| !path.as_os_str().as_encoded_bytes().iter().any(|c| b"\n\r\t;".contains(c));
    let prerequisites: Vec<_> = prerequisites.filter(can_be_spelled).collect();
    let mut text = escaped(target, Role::Target);
    text.push(b':');
    for path in &prerequisites {
        text.extend(b" \\\n  ");
        text.extend(escaped(path, Role::Prerequisite));
    }
    text.push(b'\n');
    for path in prerequisites {
        text.push(b'\n');
        text.extend(escaped(path, Role::Target));
        text.extend(b":\n");
    }
    text
}

#[derive(Clone, Copy)]
enum Role {
    Target,
    Prerequisite,
}

fn escaped(path: &Path, role: Role) -> Vec<u8> {
    let mut text = Vec::new();
    for &byte in path.as_os_str().as_encoded_bytes() {
        match (byte, role) {
            (b'$', _) => text.extend(b"$$"),
            // Even behind a backslash it would make the line an assignment.
            (b'=', _) => text.extend(b"$(if ,,=)"),
            (b'\\', _) if cfg!(windows) => text.push(b'/'),
            (b':', _) if cfg!(windows) => text.push(byte),
            (b' ' | b'#' | b':' | b'*' | b'?' | b'[', _) | (b'%', Role::Target) | (b'|', Role::Prerequisite) => {
                text.extend([b'\\', byte]);
            }
            _ => text.push(byte),
        }
    }
    // Make takes `libs (1)` for a member of an archive.
    if text.ends_with(b")") && path.is_dir() {
        text.extend(b"/.");
    }
    text
}

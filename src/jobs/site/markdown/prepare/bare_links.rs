//! Addresses in prose that become links without any markup.

const STARTS: [&str; 6] = ["https://", "http://", "www.", "ftp://", "mailto:", "tel:"];

/// The length of the address that `text` begins with.
pub(super) fn length(text: &str, is_in_table: bool) -> Option<usize> {
    let start = STARTS.into_iter().find(|start| text.starts_with(start))?;
    let mut depth = 0_usize;
    let end = text.bytes().enumerate().position(|(at, byte)| match byte {
        b'(' => {
            depth += 1;
            false
        }
        b')' => depth.checked_sub(1).map(|outer| depth = outer).is_none(),
        b'&' => is_entity(&text[at + 1..]),
        b'|' => is_in_table,
        _ => byte <= b' ' || byte == b'<',
    });
    let address = text[..end.unwrap_or(text.len())].trim_end_matches(['?', '!', '.', ',', ':', '*', '_', '~']);
    let rest = address.get(start.len()..).filter(|rest| !rest.is_empty() && depth == 0)?;
    let is_valid = match start {
        "tel:" => true,
        "mailto:" => rest.split_once('@').is_some_and(|(name, host)| !name.is_empty() && begins_with_domain(host)),
        _ => begins_with_domain(rest),
    };
    is_valid.then_some(address.len())
}

fn is_entity(after_ampersand: &str) -> bool {
    let name = after_ampersand.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
    name > 1 && after_ampersand[name..].starts_with(';')
}

/// A domain has a dot, so `http://localhost` stays text.
fn begins_with_domain(text: &str) -> bool {
    let domain = text.split(['/', '?', '#', ':']).next().unwrap_or_default();
    let is_label = |(from_end, label): (usize, &str)| {
        !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || c == '-' || (c == '_' && from_end > 1))
    };
    domain.contains('.') && domain.rsplit('.').enumerate().all(is_label)
}

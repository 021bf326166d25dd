//! The credentials of a source, as `NuGet.Config` and the environment spell them.

use crate::base::input::text::Element;
use crate::getting::http::Credentials;

#[derive(Clone)]
pub(in crate::getting::nuget) enum Login {
    Absent,
    Basic(Credentials),
    /// Why there is nothing to send.
    Unusable(&'static str),
}

impl Login {
    /// The name of the source, and its login.
    pub(super) fn of_element(item: Element) -> (String, Self) {
        let setting = |key| super::secret(super::setting(item, key)?);
        let login = match (setting("Username"), setting("ClearTextPassword")) {
            (Some(name), Some(password)) => {
                Self::new(&name, &password, &setting("ValidAuthenticationTypes").unwrap_or_default())
            }
            // Only its Windows user can decrypt one.
            _ if setting("Password").is_some() => {
                Self::Unusable("an encrypted Password cannot be read, so give a Username and a ClearTextPassword")
            }
            _ => Self::Unusable("its credentials in NuGet.Config need both a Username and a ClearTextPassword"),
        };
        (unescaped_name(item.name()), login)
    }

    /// `Username=NAME;Password=SECRET`, which `;ValidAuthenticationTypes=TYPES` may follow.
    pub(in crate::getting::nuget::files) fn of_variable(text: &str) -> Option<Self> {
        let split = |text: &str, word: &str, is_place: &dyn Fn(&str) -> bool| {
            let lower = text.to_ascii_lowercase();
            let (at, _) = lower.match_indices(word).find(|(at, _)| is_place(&lower[..*at]))?;
            Some((text[..at].to_owned(), text[at + word.len()..].to_owned()))
        };
        let (_, rest) = split(text.trim(), "username=", &str::is_empty)?;
        let (name, rest) = split(&rest, "password=", &|before| before.trim_end().ends_with(';'))?;
        let (password, types) = split(&rest, ";validauthenticationtypes=", &|_| true).unwrap_or((rest, String::new()));
        Some(Self::new(name.trim_end().strip_suffix(';')?, &password, &types))
    }

    /// Basic authentication shows the server the password, which a user who lists only other `types` does not want.
    fn new(name: &str, password: &str, types: &str) -> Self {
        let types: Vec<_> = types.split(',').map(str::trim).filter(|own| !own.is_empty()).collect();
        match types.is_empty() || types.iter().any(|own| own.eq_ignore_ascii_case("basic")) {
            true => Self::Basic(Credentials::basic(name, password)),
            false => Self::Unusable("only basic authentication is spoken, which its ValidAuthenticationTypes rule out"),
        }
    }
}

/// A source's name is an element's name, with `_x0020_` or `_x0001F600_` for a character that XML forbids there.
fn unescaped_name(mut name: &str) -> String {
    let mut unescaped = String::new();
    while let Some((before, rest)) = name.split_once('_') {
        let escape = [4, 8].into_iter().find_map(|length| {
            let (digits, after) = rest.strip_prefix(['x', 'X'])?.split_at_checked(length)?;
            Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, after.strip_prefix('_')?))
        });
        let (character, after) = escape.unwrap_or(('_', rest));
        unescaped.extend(before.chars().chain([character]));
        name = after;
    }
    unescaped + name
}

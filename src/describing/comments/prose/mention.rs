//! The items that a comment refers to.

use crate::describing::comments::cref::short_name;

/// How an item that a comment refers to is shown: as a link, or without a URL as code.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Mention {
    pub(crate) name: String,
    pub(crate) url: Option<String>,
}

/// Finds the item of a comment ID, such as `T:Zoo.Cat`. One that it does not know is shown as code, by a short name.
pub(crate) type Resolver<'r> = dyn Fn(&str) -> Option<Mention> + 'r;

/// What the resolver says of `cref`, or else its short name.
pub(crate) fn mention(resolve: &Resolver, cref: &str) -> Mention {
    resolve(cref).unwrap_or_else(|| Mention { name: short_name(cref), url: None })
}

/// A UID does not say what kind of item it is of.
pub(crate) fn comment_id_of(resolve: &Resolver, uid: &str) -> String {
    if let Some(group) = uid.strip_suffix('*') {
        return format!("Overload:{group}");
    }
    let mut ids = ["T", "M", "P", "F", "E", "N"].into_iter().map(|kind| format!("{kind}:{uid}"));
    ids.find(|id| resolve(id).is_some())
        .unwrap_or_else(|| format!("{}:{uid}", if uid.contains('(') { "M" } else { "T" }))
}

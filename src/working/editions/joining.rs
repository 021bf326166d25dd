//! Makes one list of those that several editions have.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::Presence;

/// One item, as each edition has it.
pub(crate) struct Joined<T> {
    /// The position of the newest edition that has it.
    pub(crate) edition: usize,
    pub(crate) newest: T,
    /// The others, each after the position of its edition.
    pub(crate) older: Vec<(usize, T)>,
}

impl<T> Joined<T> {
    pub(crate) fn presence(&self) -> Presence {
        self.older.iter().map(|(edition, _)| *edition).chain([self.edition]).collect()
    }
}

/// Joins the items that have one key. `lists` come with the positions of their editions, the newest first.
///
/// The first list keeps its order, and an item that only a later one has stands before the next that both have. Where a
/// list has a key twice, its second item goes with the second of the others.
pub(crate) fn joined<T, K: Hash + Eq>(
    lists: impl IntoIterator<Item = (usize, Vec<T>)>,
    key: impl Fn(&T) -> K,
) -> Vec<Joined<T>> {
    let alone = |edition, newest| Joined { edition, newest, older: Vec::new() };
    let mut lists = lists.into_iter().peekable();
    let Some((edition, first)) = lists.next() else { return Vec::new() };
    let mut all = Vec::from_iter(first.into_iter().map(|item| alone(edition, item)));
    if lists.peek().is_none() {
        return all;
    }
    // For each key: where its items are in `all`, the last edition that asked, and how many that has taken.
    let mut known = FxHashMap::<K, (Vec<usize>, usize, usize)>::default();
    all.iter().enumerate().for_each(|(at, own)| known.entry(key(&own.newest)).or_default().0.push(at));
    let mut order = Vec::from_iter(0..all.len());
    for (edition, list) in lists {
        let (mut before, mut waiting) = (FxHashMap::default(), Vec::new());
        for item in list {
            let (places, asker, taken) = known.entry(key(&item)).or_default();
            *taken = if std::mem::replace(asker, edition) == edition { *taken + 1 } else { 1 };
            if let Some(&at) = places.get(*taken - 1) {
                all[at].older.push((edition, item));
                before.extend((!waiting.is_empty()).then(|| (at, std::mem::take(&mut waiting))));
            } else {
                places.push(all.len());
                waiting.push(all.len());
                all.push(alone(edition, item));
            }
        }
        let with_new = |at| before.remove(&at).unwrap_or_default().into_iter().chain([at]);
        order = order.into_iter().flat_map(with_new).chain(waiting).collect();
    }
    let mut all = Vec::from_iter(all.into_iter().map(Some));
    order.into_iter().filter_map(|at| all[at].take()).collect()
}

#[cfg(test)]
mod tests {
    use super::joined;

    /// Each letter with the editions that have it.
    fn of(lists: &[&str]) -> String {
        let all = joined(lists.iter().map(|list| Vec::from_iter(list.chars())).enumerate(), |&letter| letter);
        let editions = |own: &super::Joined<char>| {
            String::from_iter((0..lists.len()).filter(|&at| own.presence().has(at)).map(|at| at.to_string()))
        };
        Vec::from_iter(all.iter().map(|own| format!("{}{}", own.newest, editions(own)))).join(" ")
    }

    #[test]
    fn an_older_item_stands_before_the_next_that_is_shared() {
        assert_eq!(of(&["abd", "xacdy", "zc"]), "x1 a01 b0 z2 c12 d01 y1");
    }

    #[test]
    fn twins_are_joined_in_their_order() {
        assert_eq!(of(&["aa", "a", "aaa"]), "a012 a02 a2");
    }
}

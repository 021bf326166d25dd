//! Which group a name or number means. .NET numbers the unnamed groups first, and the engine all from left to right.

use std::collections::HashMap;

use super::refusal::{Refusal, unsupported};

/// The places, counted from 1, of the groups that answer to each name and number.
pub(super) struct Groups<'p> {
    by_number: HashMap<u32, Vec<usize>>,
    numbers: HashMap<&'p str, u32>,
}

impl<'p> Groups<'p> {
    /// `names` has an item for each group that captures, in the order in which they open. A name may be a number.
    pub(super) fn new(names: &[Option<&'p str>]) -> Self {
        let mut groups = Self { by_number: HashMap::new(), numbers: HashMap::new() };
        let (mut last, mut named) = (0, Vec::new());
        for (place, name) in (1..).zip(names) {
            match name.map(|name| name.parse().map_err(|_| name)) {
                None => {
                    last += 1;
                    groups.by_number.entry(last).or_default().push(place);
                }
                Some(Ok(number)) => groups.by_number.entry(number).or_default().push(place),
                Some(Err(name)) => named.push((place, name)),
            }
        }
        for (place, name) in named {
            let number = *groups.numbers.entry(name).or_insert_with(|| {
                last += 1;
                while groups.by_number.contains_key(&last) {
                    last += 1;
                }
                last
            });
            groups.by_number.entry(number).or_default().push(place);
        }
        groups
    }

    pub(super) fn place(&self, name: &str) -> Result<Option<usize>, Refusal> {
        let number = name.parse().ok().or_else(|| self.numbers.get(name).copied());
        match number.and_then(|number| self.by_number.get(&number)).map(Vec::as_slice) {
            None => Ok(None),
            Some(&[place]) => Ok(Some(place)),
            Some(_) => unsupported(format_args!("it refers to `{name}`, which stands for several groups")),
        }
    }
}
